//! The doors to code that the first load lacks.
//!
//! `cargo xtask build` moves whatever is reached only through [`with_details`] or [`with_circuit`] to a module of its
//! own, and `www/late.js` loads it. Any other build is whole, and its doors stand open.

use wasm_bindgen::prelude::wasm_bindgen;
use wasm_bindgen_futures::spawn_local;

use crate::lab::Lab;
use crate::model::shell::Show;
use crate::words;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    /// The tabs, dialogs, findings and timeline.
    Details,
    /// The user's own design, and opening files.
    Circuit,
}

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = lcdlabLate, js_name = has, catch)]
    fn has_module(name: &str) -> Result<bool, wasm_bindgen::JsValue>;
    #[wasm_bindgen(js_namespace = lcdlabLate, js_name = load)]
    fn load_modules(names: &str) -> js_sys::Promise;
    #[wasm_bindgen(js_namespace = lcdlabLate, js_name = loadNow)]
    fn load_all_now(function: u32);
}

impl Part {
    const fn modules(self) -> &'static [&'static str] {
        match self {
            Self::Details => &[words::MODULE, "details"],
            Self::Circuit => &[words::MODULE, "details", "circuit"],
        }
    }

    pub fn is_loaded(self) -> bool {
        // Without the loader, as in the component tests, the page is whole.
        self.modules().iter().all(|name| has_module(name).unwrap_or(true))
    }

    /// Has the page drawn again once it is there, or says why it is not.
    pub async fn load(self, lab: &Lab) -> Result<(), String> {
        if !self.is_loaded() {
            let loading = wasm_bindgen_futures::JsFuture::from(load_modules(&self.modules().join(" ")));
            loading.await.map_err(|problem| problem.as_string().unwrap_or_default())?;
            lab.show(Show::Loaded);
        }
        Ok(())
    }
}

/// Does `work` if [`Part::Details`] is loaded.
pub fn with_details<T>(work: impl FnOnce() -> T) -> Option<T> {
    Part::Details.is_loaded().then(|| door_to_details(work))
}

/// Does `work` if [`Part::Circuit`] is loaded.
pub fn with_circuit<T>(work: impl FnOnce() -> T) -> Option<T> {
    Part::Circuit.is_loaded().then(|| door_to_circuit(work))
}

/// Does `work` as soon as [`Part::Circuit`] is loaded, or says why `subject` did not open.
pub fn open_with_circuit(lab: &Lab, subject: String, work: impl FnOnce(&Lab) + 'static) {
    let lab = lab.clone();
    spawn_local(async move {
        match Part::Circuit.load(&lab).await {
            Ok(()) => door_to_circuit(|| work(&lab)),
            Err(problem) => {
                lab.show(Show::Dialog(None));
                lab.complain(format!("{subject} did not open: {problem}."));
            }
        }
    });
}

// The build finds these two by name.
#[inline(never)]
fn door_to_details<T>(work: impl FnOnce() -> T) -> T {
    work()
}

#[inline(never)]
fn door_to_circuit<T>(work: impl FnOnce() -> T) -> T {
    work()
}

/// The build has this called before any late function whose module nobody waited for.
#[wasm_bindgen]
pub fn missed_door(function: u32) {
    load_all_now(function);
}
