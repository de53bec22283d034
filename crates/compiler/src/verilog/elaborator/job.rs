//! What is built once every name has been declared.

use lcdlab_source::SourceRange;

use super::symbols::Signal;
use crate::verilog::syntax::{Assignment, Expression, Instance, Name, Statement};

/// Something that may mention any name in the design, and so must wait until all are known.
pub enum Job<'a> {
    Assign(&'a Assignment<'a>),
    /// A wire's value in its declaration.
    Drive(Signal, &'a Expression<'a>, SourceRange),
    Always(&'a str, &'a Statement<'a>),
    Initial(&'a Statement<'a>),
    /// One port of each instance of an array, leftmost first, and what it is connected to.
    Connect(Vec<Signal>, &'a Expression<'a>),
    /// The same, for `.*`.
    ConnectNamesake(Vec<Signal>, Name<'a>),
    Gate(&'a Instance<'a>),
    Unknown(&'a Instance<'a>),
}
