use wasm_bindgen::JsCast;
use web_sys::Storage;

use super::dom::window;
use crate::model::library::Store;

/// What `www/storage.js` offers, or without the loader plain local storage. The browser may have blocked either.
pub struct LocalStore(Option<Storage>);

impl LocalStore {
    pub fn open() -> Self {
        let offered = window().get("lcdlabStorage").map(JsCast::unchecked_into);
        Self(offered.or_else(|| window().local_storage().ok().flatten()))
    }
}

impl Store for LocalStore {
    fn keys(&self) -> Vec<String> {
        let Some(storage) = &self.0 else { return Vec::new() };
        (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok()?).collect()
    }

    fn get(&self, key: &str) -> Option<String> {
        self.0.as_ref()?.get_item(key).ok()?
    }

    fn set(&self, key: &str, value: &str) -> bool {
        self.0.as_ref().is_some_and(|storage| storage.set_item(key, value).is_ok())
    }

    fn remove(&self, key: &str) {
        if let Some(storage) = &self.0 {
            _ = storage.remove_item(key);
        }
    }
}
