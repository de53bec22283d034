use alloc::boxed::Box;
use alloc::vec::Vec;

use lcdlab_source::SourceRange;
use serde::{Deserialize, Serialize};

use crate::{Argument, Code};

/// Something to tell the user, before it has any words. [`message!`](crate::message) makes one.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Message {
    /// What it says.
    pub code: Code,
    /// In the order of [`Code::argument_names`].
    pub arguments: Vec<Argument>,
    /// The source that it is about, if it is about one place.
    pub range: Option<SourceRange>,
    /// What to do about it.
    pub help: Option<Box<Self>>,
}

impl Message {
    #[inline(never)]
    pub(crate) fn new<const N: usize>(code: Code, arguments: [Argument; N]) -> Self {
        Self { code, arguments: arguments.into(), range: None, help: None }
    }

    /// The same, about `range`.
    #[must_use]
    pub const fn at(mut self, range: SourceRange) -> Self {
        self.range = Some(range);
        self
    }

    /// The same, with advice.
    #[must_use]
    pub fn with_help(mut self, help: Self) -> Self {
        self.help = Some(Box::new(help));
        self
    }

    /// The argument called `name`, if that is a text.
    pub fn text_argument(&self, name: &str) -> Option<&str> {
        let position = self.code.argument_names().iter().position(|known| *known == name)?;
        match self.arguments.get(position)? {
            Argument::Text(text) => Some(text),
            _ => None,
        }
    }

    /// Whether it says what `other` says, though perhaps about another place.
    pub fn repeats(&self, other: &Self) -> bool {
        self.code == other.code && self.arguments == other.arguments
    }
}
