//! The words of messages. The first load has none: each language is a late module, which holds only its catalogue.

use std::hint::black_box;

use lcdlab_messages::{Catalogue, Interface};

/// The late module of the page's language.
pub const MODULE: &str = "english";

/// Only for code behind a door, since every door waits for [`MODULE`].
pub fn words() -> Catalogue {
    english()
}

/// The build finds this by name. Without `black_box`, the compiler would copy the text's address into each caller.
#[inline(never)]
fn english() -> Catalogue {
    black_box(Catalogue::english(Interface::Page))
}
