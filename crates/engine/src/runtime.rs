//! The door to whatever can run WebAssembly, and when it is worth going through.

use alloc::boxed::Box;
use core::fmt;
use core::sync::atomic::{AtomicUsize, Ordering};

use once_cell::race::OnceBox;

use crate::program::Program;
use crate::wasm::{self, Exchange};

/// What compiling costs, as [`crate::Simulator::work`] counts.
const WORK_TO_START: u64 = 1_000_000;
const WORK_PER_INSTRUCTION: u64 = 8_000;

/// A WebAssembly module that is ready to run. It imports nothing, and exports a memory named `memory` and a function
/// named `run`, which has no parameters and no result.
pub trait Instance: Send + Sync {
    /// Copies `words` to the start of its memory, calls `run`, and copies them back. Says whether that worked.
    fn run(&self, words: &mut [u64]) -> bool;
}

/// Makes an instance of a module, if it can. Each run will copy this many `words`.
pub type Loader = fn(module: &[u8], words: usize) -> Option<Box<dyn Instance>>;

static LOADER: OnceBox<Loader> = OnceBox::new();

/// Lets every simulator compile what it cannot jump over. Without this they interpret it, with the same results.
/// Only the first call counts.
pub fn use_runtime(loader: Loader) {
    _ = LOADER.set(Box::new(loader));
}

/// A program's machine code, which is made once interpreting has cost as much as making it would.
#[derive(Default)]
pub(crate) struct Cache {
    /// Of all the simulators that share the program.
    work_done: AtomicUsize,
    instance: OnceBox<Option<Box<dyn Instance>>>,
}

impl Program {
    pub fn work_to_compile(&self) -> u64 {
        WORK_TO_START + WORK_PER_INSTRUCTION * self.code.instructions.len() as u64
    }

    /// Counts some work, and says whether there is machine code now, or it is time to make some.
    pub fn warm_up(&self, work: u64) -> bool {
        if let Some(instance) = self.compiled.instance.get() {
            return instance.is_some();
        }
        let done = (self.compiled.work_done.load(Ordering::Relaxed) as u64).saturating_add(work);
        self.compiled.work_done.store(usize::try_from(done).unwrap_or(usize::MAX), Ordering::Relaxed);
        done >= self.work_to_compile() && self.may_be_compiled()
    }

    pub fn may_be_compiled(&self) -> bool {
        LOADER.get().is_some() && wasm::fits(self)
    }

    pub fn has_been_compiled(&self) -> bool {
        self.compiled.instance.get().is_some()
    }

    /// Compiles it, the first time.
    pub fn instance(&self) -> Option<&dyn Instance> {
        let load = || LOADER.get()?(&wasm::compile(&self.eager()?)?, Exchange::of(self).size());
        self.compiled.instance.get_or_init(|| Box::new(load())).as_deref()
    }
}

impl fmt::Debug for Cache {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.debug_struct("Cache").finish_non_exhaustive()
    }
}
