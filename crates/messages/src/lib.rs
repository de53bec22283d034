//! Errors, notices and findings as data. A [`Message`] is a code, arguments and source ranges. Logic looks at
//! those alone, and a [`Catalogue`] adds the words last.
//!
//! The words are in the Fluent files of `en/`. Each entry there becomes a [`Code`], and each file a [`Topic`].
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
mod located;
mod message;

pub use argument::{Argument, with_commas};
pub use catalogue::{Catalogue, Interface};
#[doc(hidden)]
pub use code::arguments;
pub use code::{Code, Topic};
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
