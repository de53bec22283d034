//! Machine code from Wasmtime.

use std::sync::{LazyLock, Mutex};

use lcdlab_engine::Instance;
use wasmtime::{Config, Engine, Memory, Module, Store, TypedFunc};

/// Well within the stack of any thread.
const STACK_BYTES: usize = 256 << 10;

static ENGINE: LazyLock<Option<Engine>> =
    LazyLock::new(|| Engine::new(Config::new().max_wasm_stack(STACK_BYTES)).ok());

struct Native {
    /// Copies of a simulator share their code, and may be on different threads.
    store: Mutex<Store<()>>,
    memory: Memory,
    run: TypedFunc<(), ()>,
}

pub fn load(module: &[u8], _words: usize) -> Option<Box<dyn Instance>> {
    let engine = ENGINE.as_ref()?;
    let module = Module::new(engine, module).ok()?;
    let mut store = Store::new(engine, ());
    let instance = wasmtime::Instance::new(&mut store, &module, &[]).ok()?;
    let memory = instance.get_memory(&mut store, "memory")?;
    let run = instance.get_typed_func(&mut store, "run").ok()?;
    Some(Box::new(Native { store: Mutex::new(store), memory, run }))
}

impl Instance for Native {
    fn run(&self, words: &mut [u64]) -> bool {
        let Ok(mut store) = self.store.lock() else { return false };
        for (bytes, word) in self.memory.data_mut(&mut *store).as_chunks_mut().0.iter_mut().zip(&*words) {
            *bytes = word.to_le_bytes();
        }
        let has_run = self.run.call(&mut *store, ()).is_ok();
        for (bytes, word) in self.memory.data(&*store).as_chunks().0.iter().zip(words) {
            *word = u64::from_le_bytes(*bytes);
        }
        has_run
    }
}
