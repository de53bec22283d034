//! The Verilog and SystemVerilog front end.
//!
//! ```text
//! text --> lexer --> preprocessor --> library --> parser --> elaborator --> draft
//! ```

mod elaborator;
mod highlight;
mod keywords;
mod lexer;
mod library;
mod literal;
mod parser;
mod preprocessor;
mod syntax;
mod tops;

pub use self::elaborator::elaborate;
pub use self::highlight::{Style, comments, highlight};
pub use self::library::Library;
pub use self::tops::{Top, tops};
