//! The waveform reader, the importers and the exporters, for `www/worker.js` to call.

use std::cell::RefCell;

use lcdlab_worker::tracing::Reading;
use wasm_bindgen::prelude::wasm_bindgen;

thread_local! {
    static READING: RefCell<Reading> = RefCell::default();
}

/// Answers one request from the page.
#[wasm_bindgen]
pub fn respond(request: &[u8]) -> Vec<u8> {
    READING.with_borrow_mut(|reading| lcdlab_worker::respond_as_tools(request, reading))
}

fn main() {}
