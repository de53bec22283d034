//! Machine code from the browser.

use js_sys::wasm_bindgen::{JsCast, JsValue};
use js_sys::{BigUint64Array, Function, Object, Reflect, Uint8Array, WebAssembly};
use lcdlab_engine::Instance;

struct InBrowser {
    /// The words that are copied in and out. The memory never grows, so a view of it stays good.
    view: BigUint64Array,
    run: Function,
}

pub fn load(module: &[u8], words: usize) -> Option<Box<dyn Instance>> {
    let module = WebAssembly::Module::new(&Uint8Array::from(module)).ok()?;
    let exports = WebAssembly::Instance::new(&module, &Object::new()).ok()?.exports();
    let export = |name: &str| Reflect::get(&exports, &name.into()).ok();
    let buffer = export("memory")?.unchecked_into::<WebAssembly::Memory>().buffer();
    let view = BigUint64Array::new_with_byte_offset_and_length(&buffer, 0, words as u32);
    Some(Box::new(InBrowser { view, run: export("run")?.unchecked_into() }))
}

impl Instance for InBrowser {
    fn run(&self, words: &mut [u64]) -> bool {
        self.view.copy_from(words);
        let has_run = self.run.call0(&JsValue::UNDEFINED).is_ok();
        self.view.copy_to(words);
        has_run
    }
}
