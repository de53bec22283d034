//! Errors, notices and findings as data. A [`Message`] is a code, arguments and source ranges. Logic looks at
//! those alone, and a [`Catalogue`] adds the words last.
//!
//! The words are in the Fluent files of `en/`, with a folder beside it for each translation. Each entry there becomes a [`Code`], and each file a [`Topic`].
//! Both follow the catalogue from one release to the next, so other programs must not rely on their names.
//!
//! ```
//! use lcdlab_messages::{Catalogue, Code, Interface, message};
//!
//! let error = message!(NotDeclared, name = "cuont");
//! assert_eq!(error.code, Code::NotDeclared);
//! assert_eq!(Catalogue::english(Interface::Page).text(&error), "`cuont` is not declared");
//! ```
#![no_std]

extern crate alloc;

mod argument;
mod catalogue;
mod code;
mod language;
mod located;
mod message;
mod template;

pub use argument::{Argument, with_commas};
pub use catalogue::{Catalogue, Interface};
#[doc(hidden)]
pub use code::arguments;
pub use code::{Code, Topic};
pub use language::Language;
pub use located::Located;
pub use message::Message;

/// Makes a [`Message`] from its code and its arguments by name. As in a struct, `name` is short for `name = name`.
#[macro_export]
macro_rules! message {
    ($code:ident $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::arguments::$code { $($name: $crate::message!(@argument $name $($value)?)),* }.into_message()
    };
    (@argument $name:ident) => { $crate::Argument::from($name) };
    (@argument $name:ident $value:expr) => { $crate::Argument::from($value) };
}

/// The words for a code, from the catalogue that `crate::words::words()` gives in the caller's crate. With no arguments
/// they are a `&'static str`. Otherwise they are a `String`, and each argument is borrowed and displayed, as by `format!`.
#[macro_export]
#[allow(clippy::crate_in_macro_def, reason = "each front end has its own language")]
macro_rules! text {
    ($code:ident) => {
        crate::words::words().label($crate::arguments::$code {}.code())
    };
    ($code:ident $(, $name:ident $(= $value:expr)?)+ $(,)?) => {
        crate::words::words().text(&$crate::message!($code $(, $name = $crate::text!(@argument $name $($value)?))+))
    };
    (@argument $name:ident) => { $crate::Argument::whole(&$name) };
    (@argument $name:ident $value:expr) => { $crate::Argument::whole(&$value) };
}
