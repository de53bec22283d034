//! The page's language, and its words. The first load has only the English labels: each language's catalogue is a late
//! module, named by its tag. `www/language.js` chooses the language that the page starts in.

use std::cell::Cell;
use std::hint::black_box;

use lcdlab_messages::{Catalogue, Interface, Language, Topic};

thread_local! {
    static LANGUAGE: Cell<Language> = const { Cell::new(Language::English) };
    /// With whether it is whole, or only the English labels.
    static WORDS: Cell<Option<(Catalogue, bool)>> = const { Cell::new(None) };
}

pub fn language() -> Language {
    LANGUAGE.get()
}

/// Until its module is loaded, the labels stay in English.
pub fn set_language(language: Language) {
    LANGUAGE.set(language);
    WORDS.take();
}

/// Code that is not behind a door may use only the labels. Every door waits for the rest.
pub fn words() -> Catalogue {
    let known = WORDS.get();
    if let Some((words, true)) = known {
        return words;
    }
    let is_loaded = crate::modules::is_loaded(language().tag());
    let words = match known {
        Some((labels, _)) if !is_loaded => labels,
        _ => Catalogue::for_the_page(is_loaded.then(late_catalogue)),
    };
    WORDS.set(Some((words, is_loaded)));
    words
}

/// What the crates call a design, a setting or one of its choices.
pub fn name(english: &str) -> &str {
    words().phrase(Topic::Designs, english)
}

/// The same for several, with commas between.
pub fn names(english: &[&str]) -> String {
    english.iter().map(|it| name(it)).collect::<Vec<_>>().join(", ")
}

fn late_catalogue() -> Catalogue {
    match language() {
        Language::Spanish => spanish(),
        Language::Portuguese => portuguese(),
        _ => english(),
    }
}

// The build finds these by name. Without `black_box`, the compiler would copy the text's address into each caller.
#[inline(never)]
fn english() -> Catalogue {
    black_box(Catalogue::english(Interface::Page))
}

#[inline(never)]
fn spanish() -> Catalogue {
    black_box(Catalogue::spanish(Interface::Page))
}

#[inline(never)]
fn portuguese() -> Catalogue {
    black_box(Catalogue::portuguese(Interface::Page))
}
