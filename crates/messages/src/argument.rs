use alloc::boxed::Box;
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt::Display;

use lcdlab_source::SourceRange;
use serde::{Deserialize, Serialize};

use crate::{Message, message};

/// A name or a piece of someone's file can be of any length, and a message must not be.
const MAX_CHARACTERS: usize = 200;

/// A fact that a message is about. It holds no words of ours, so it is the same in every language.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Argument {
    /// A name, a symbol, a quantity with its unit, or a piece of the user's text.
    Text(String),
    /// A number, written as in source code.
    Number(i64),
    /// A number of things, written with its thousands set apart.
    Count(u64),
    /// Other source that the message speaks of, written as the number of its line.
    Line(SourceRange),
    /// Several, written with commas between.
    List(Vec<Self>),
    /// Another message, such as the cause of this one.
    Message(Box<Message>),
}

impl Argument {
    /// A value that is written the same in every language, such as a time, a pin or an operator.
    pub fn symbol(value: &dyn Display) -> Self {
        value.to_string().into()
    }

    /// A text that is not cut short, such as a message that has its words already.
    #[inline(never)]
    pub fn whole(value: &dyn Display) -> Self {
        Self::Text(value.to_string())
    }

    /// A byte as the datasheets write it: `0x0C`.
    pub fn hex(byte: u8) -> Self {
        Self::Text(format!("{byte:#04X}"))
    }

    /// Alternatives, as "a, b or c".
    pub fn either(choices: impl IntoIterator<Item = impl Into<Self>>) -> Self {
        let mut choices: Vec<Self> = choices.into_iter().map(Into::into).collect();
        match choices.pop() {
            Some(last) if choices.is_empty() => last,
            Some(last) => message!(Either, others = choices, last).into(),
            None => choices.into(),
        }
    }
}

/// A count with its thousands set apart, such as `75,926`.
pub fn with_commas(count: u64) -> String {
    match count / 1000 {
        0 => count.to_string(),
        thousands => format!("{},{:03}", with_commas(thousands), count % 1000),
    }
}

impl From<&str> for Argument {
    fn from(text: &str) -> Self {
        match text.char_indices().nth(MAX_CHARACTERS) {
            Some((end, _)) => Self::Text([&text[..end], "…"].concat()),
            None => Self::Text(text.into()),
        }
    }
}

impl From<&String> for Argument {
    fn from(text: &String) -> Self {
        text.as_str().into()
    }
}

impl From<String> for Argument {
    fn from(text: String) -> Self {
        text.as_str().into()
    }
}

impl From<char> for Argument {
    fn from(character: char) -> Self {
        Self::Text(character.into())
    }
}

impl From<SourceRange> for Argument {
    fn from(range: SourceRange) -> Self {
        Self::Line(range)
    }
}

impl From<Message> for Argument {
    fn from(message: Message) -> Self {
        Self::Message(Box::new(message))
    }
}

impl<T: Into<Self>> From<Vec<T>> for Argument {
    fn from(list: Vec<T>) -> Self {
        Self::List(list.into_iter().map(Into::into).collect())
    }
}

macro_rules! from_numbers {
    ($($number:ty),*) => {$(
        impl From<$number> for Argument {
            fn from(number: $number) -> Self {
                Self::Number(number.into())
            }
        }
    )*};
}

from_numbers!(u8, u16, u32, i32, i64);

impl From<u64> for Argument {
    fn from(number: u64) -> Self {
        i64::try_from(number).map_or(Self::Count(number), Self::Number)
    }
}

impl From<usize> for Argument {
    fn from(number: usize) -> Self {
        (number as u64).into()
    }
}
