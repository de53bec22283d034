use serde::{Deserialize, Serialize};

use crate::SourceRange;

/// A piece of source that an edit could replace, as a parser saw it. Sites nest as the syntax does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SourceSite {
    /// Where it is written. For what a macro stands for, that is in the macro's definition.
    pub range: SourceRange,
    /// What it is.
    pub syntax: Syntax,
}

/// The kinds of site, which are the same in both languages.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Syntax {
    /// A number with its size and base, a character or a string.
    Literal,
    /// A name where it is used.
    Name,
    /// The name of a parameter, a generic, a constant or a macro, where it is given its value.
    Constant {
        /// The whole value.
        value: SourceRange,
    },
    /// The name of a signal, a variable or a port, where it is declared.
    Signal {
        /// The range that sets its size, if the declaration has one.
        size: Option<Size>,
    },
    /// A unary or binary operator.
    Operator,
    /// What an `if`, a `?:`, a `when`, a `while` or a `case` tests.
    Condition,
    /// Two bounds, such as `7:0` or `0 to 99`, in a type or a slice.
    Range,
    /// A whole statement.
    Statement,
}

/// The bounds that say how much a signal can hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the fields are the bounds, as they are written")]
pub enum Size {
    /// The numbers of its bits, as in `[7:0]` or `(7 downto 0)`.
    Bits { left: SourceRange, right: SourceRange },
    /// The largest value of an integer, as in `range 0 to 99`.
    Values { largest: SourceRange },
}

impl SourceSite {
    /// A site.
    pub const fn new(range: SourceRange, syntax: Syntax) -> Self {
        Self { range, syntax }
    }
}
