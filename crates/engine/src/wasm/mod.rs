//! Translates a program to WebAssembly.
//!
//! The module's one function runs ticks until the limit or a sign. A tick that does something rare, such as
//! arithmetic on more than 64 bits, is handed back: the module says so, and the interpreter runs that tick.

mod arithmetic;
mod blocks;
mod control;
mod layout;
mod liveness;
mod ticks;
mod usage;
mod writer;
mod writes;

use alloc::vec::Vec;

use wasm_encoder::{
    CodeSection, ConstExpr, DataSection, ExportKind, ExportSection, FunctionSection, MemorySection,
    MemoryType, Module, TypeSection,
};

use self::layout::Layout;
pub(crate) use self::layout::{Exchange, header};
use self::writer::Writer;
use crate::program::Program;

/// Larger programs are interpreted, since compiling them would take seconds.
const MAX_INSTRUCTIONS: usize = 30_000;
const MAX_SLOTS: usize = 1 << 17;
const PAGE_BYTES: u64 = 1 << 16;

pub(crate) fn fits(program: &Program) -> bool {
    program.code.instructions.len() <= MAX_INSTRUCTIONS && program.code.slots.len() <= MAX_SLOTS
}

pub(crate) fn compile(program: &Program) -> Option<Vec<u8>> {
    if !fits(program) {
        return None;
    }
    let layout = Layout::of(program);
    let mut types = TypeSection::new();
    types.ty().function([], []);

    // A routine's function has the routine's number, and `run` comes last.
    let routines = program.code.routines.len() as u32;
    let (mut functions, mut code) = (FunctionSection::new(), CodeSection::new());
    for function in 0..=routines {
        let mut writer = Writer::new(program, &layout);
        match program.code.routines.get(function as usize) {
            Some(&start) => writer.code_from(start),
            None => writer.ticks(),
        }
        functions.function(0);
        code.function(&writer.finish());
    }

    let pages = layout.bytes().div_ceil(PAGE_BYTES);
    let mut memories = MemorySection::new();
    memories.memory(MemoryType {
        minimum: pages,
        maximum: Some(pages),
        memory64: false,
        shared: false,
        page_size_log2: None,
    });
    let mut exports = ExportSection::new();
    exports.export("memory", ExportKind::Memory, 0).export("run", ExportKind::Func, routines);
    let constants = &program.code.slots[program.state_size()..];
    let bytes: Vec<u8> = constants.iter().flat_map(|word| word.to_le_bytes()).collect();
    let mut data = DataSection::new();
    data.active(0, &ConstExpr::i32_const(8 * layout.scratch as i32), bytes);

    let mut module = Module::new();
    module.section(&types).section(&functions).section(&memories).section(&exports);
    module.section(&code).section(&data);
    Some(module.finish())
}
