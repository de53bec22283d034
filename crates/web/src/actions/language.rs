//! Choosing the page's language.

use lcdlab_messages::{Language, text};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::browser::dom;
use crate::lab::Lab;
use crate::model::shell::Show;
use crate::{modules, words};

#[wasm_bindgen]
extern "C" {
    /// Remembers it, and gives it to the document and to `www/loader.js`.
    #[wasm_bindgen(js_name = lcdlabChooseLanguage, catch)]
    fn choose_for_the_loader(tag: &str) -> Result<(), wasm_bindgen::JsValue>;
}

/// Takes the one that the loader has chosen.
pub fn follow_the_document() {
    words::set_language(Language::of_tag(&dom::root_attribute("lang")).unwrap_or_default());
}

pub async fn choose(lab: &Lab, language: Language) -> Result<(), String> {
    modules::load(&[language.tag()]).await?;
    words::set_language(language);
    if choose_for_the_loader(language.tag()).is_err() {
        lab.complain(text!(LanguageNotKept));
    }
    lab.show(Show::Loaded);
    lab.player.refresh();
    Ok(())
}
