//! Starts the page.

use wasm_bindgen::prelude::wasm_bindgen;

fn main() {
    std::panic::set_hook(Box::new(|panic| {
        web_sys::console::error_1(&panic.to_string().into());
        // The loader listens for this, and tells the user.
        if let (Some(window), Ok(event)) = (web_sys::window(), web_sys::Event::new("lcdlab-panic")) {
            _ = window.dispatch_event(&event);
        }
    }));
}

/// The loader calls this once the late modules can be asked for.
#[wasm_bindgen]
pub fn show() {
    let root = web_sys::window().and_then(|window| window.document()?.get_element_by_id("app"));
    yew::Renderer::<lcdlab_web::App>::with_root(root.expect("index.html has the app's element")).render();
}
