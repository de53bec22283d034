use web_sys::Storage;

use super::dom::window;
use crate::model::library::Store;

const TAB_KEY: &str = "lcdlab.tab";

/// Local storage, which the browser may have blocked.
pub struct LocalStore(Option<Storage>);

impl LocalStore {
    pub fn open() -> Self {
        Self(window().local_storage().ok().flatten())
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
        self.0.iter().for_each(|storage| _ = storage.remove_item(key));
    }
}

/// The entry that this tab had open before it was reloaded.
pub fn remembered_key() -> Option<String> {
    window().session_storage().ok()??.get_item(TAB_KEY).ok()?
}

pub fn remember_key(key: Option<&str>) {
    if let Ok(Some(storage)) = window().session_storage() {
        _ = storage.set_item(TAB_KEY, key.unwrap_or_default());
    }
}
