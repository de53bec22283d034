//! The late modules, as `www/late.js` offers them.

use wasm_bindgen::prelude::wasm_bindgen;
use wasm_bindgen_futures::JsFuture;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = lcdlabLate, js_name = has, catch)]
    fn has_module(name: &str) -> Result<bool, wasm_bindgen::JsValue>;
    #[wasm_bindgen(js_namespace = lcdlabLate, js_name = load)]
    fn load_modules(names: &str) -> js_sys::Promise;
    #[wasm_bindgen(js_namespace = lcdlabLate, js_name = loadNow)]
    fn load_all_now(function: u32);
}

/// Without the loader, as in tests, the page is whole.
pub fn is_loaded(name: &str) -> bool {
    !cfg!(target_arch = "wasm32") || has_module(name).unwrap_or(true)
}

pub async fn load(names: &[&str]) -> Result<(), String> {
    if names.iter().all(|name| is_loaded(name)) {
        return Ok(());
    }
    let loaded = JsFuture::from(load_modules(&names.join(" "))).await;
    loaded.map(drop).map_err(|problem| problem.as_string().unwrap_or_default())
}

/// The build has this called before any late function whose module nobody waited for.
#[wasm_bindgen]
pub fn missed_door(function: u32) {
    load_all_now(function);
}
