//! Writes the first module: the page without its late parts, with a stub for each door.

use anyhow::{Context, Result};
use wasm_encoder::reencode::Reencode;
use wasm_encoder::{
    BlockType, ConstExpr, DataSection, ElementSection, Elements, ExportKind, ExportSection, Function,
    GlobalSection, GlobalType, ImportSection, MemorySection, StartSection, TableSection, ValType,
};

use super::addresses::Item;
use super::links::{Callee, Links, Numbering};
use super::module::all;
use super::plan::Plan;

/// The page's export that loads every late module at once.
const MISSED_DOOR: &str = "missed_door";

pub fn write(plan: &Plan, links: &Links) -> Result<Vec<u8>> {
    let (module, own) = (plan.module, plan.functions_in(None));
    let imported = 0..module.imports.len() as u32;
    let mut numbering = Numbering::of(imported.chain(own.iter().chain(&links.stubs).copied()));

    let mut imports = ImportSection::new();
    for import in &module.imports {
        numbering.parse_import(&mut imports, *import)?;
    }

    let (mut functions, mut code) = numbering.copy(module, &own)?;
    let missed_door = module.exports.iter().find(|export| export.name == MISSED_DOOR);
    let missed_door = numbering.0[&missed_door.context("the page does not export missed_door")?.index];
    let types = all(module.types.clone().context("the page has no types")?.into_iter_err_on_gc_types())?;
    for &door in &links.stubs {
        let ty = module.function_types[door as usize];
        functions.function(ty);
        code.function(&stub(plan, links, door, types[ty as usize].params().len() as u32, missed_door)?);
    }
    // It fills the slots of the late modules until they do.
    let mut trap = Function::new([]);
    trap.instructions().unreachable().end();
    functions.function(0);
    code.function(&trap);
    let mut slots = vec![numbering.0.len() as u32; links.table_size as usize];
    let added = links.slots_in(plan, None).map(|(slot, callee)| (slot, callee.function()));
    for (slot, function) in plan.slots_in(None).chain(added) {
        slots[slot as usize] = numbering.0[&function];
    }
    let mut elements = ElementSection::new();
    elements.active(None, &ConstExpr::i32_const(1), Elements::Functions(slots[1..].into()));

    let (mut tables, mut memories, mut globals) =
        (TableSection::new(), MemorySection::new(), GlobalSection::new());
    let mut exports = ExportSection::new();
    for export in &module.exports {
        numbering.parse_export(&mut exports, *export)?;
    }
    for (index, &table) in module.tables.iter().enumerate() {
        let mut table = numbering.table_type(table)?;
        if index == 0 {
            table.minimum = links.table_size.into();
            table.maximum = Some(table.minimum);
        }
        tables.table(table);
        exports.export(&links.table_name(index), ExportKind::Table, index as u32);
    }
    for &memory in &module.memories {
        memories.memory(numbering.memory_type(memory)?);
    }
    for global in &module.globals {
        exports.export(&format!("global{}", globals.len()), ExportKind::Global, globals.len());
        numbering.parse_global(&mut globals, global.clone())?;
    }
    for part in plan.parts {
        exports.export(&format!("has-{}", part.name), ExportKind::Global, globals.len());
        globals.global(
            GlobalType { val_type: ValType::I32, mutable: true, shared: false },
            &ConstExpr::i32_const(0),
        );
    }

    let mut out = wasm_encoder::Module::new();
    out.section(&numbering.types(module)?).section(&imports).section(&functions);
    out.section(&tables).section(&memories).section(&globals).section(&exports);
    if let Some(start) = module.start {
        out.section(&StartSection { function_index: numbering.0[&start] });
    }
    out.section(&elements).section(&code).section(&data(plan));
    Ok(out.finish())
}

/// The loader sets a global for each late module that it has loaded.
fn stub(plan: &Plan, links: &Links, door: u32, parameters: u32, missed_door: u32) -> Result<Function> {
    let part = plan.home(Item::Function(door)).context("a door is in the first module")?;
    let mut stub = Function::new([]);
    let mut code = stub.instructions();
    code.global_get((plan.module.globals.len() + part) as u32).i32_eqz();
    code.if_(BlockType::Empty).i32_const(door as i32).call(missed_door).end();
    for parameter in 0..parameters {
        code.local_get(parameter);
    }
    code.i32_const(links.slots[&Callee::Direct(door)] as i32);
    code.call_indirect(0, plan.module.function_types[door as usize]).end();
    Ok(stub)
}

/// With zeros in place of the late constants. Constants may overlap, so its own are put back last.
fn data(plan: &Plan) -> DataSection {
    let whole = plan.module.memory();
    let mut memory = whole.clone();
    let within = |range: std::ops::Range<usize>| range.start.min(whole.len())..range.end.min(whole.len());
    for range in (0..plan.parts.len()).flat_map(|part| plan.data_in(Some(part))).map(within) {
        memory[range].fill(0);
    }
    for range in plan.data_in(None).map(within) {
        memory[range.clone()].copy_from_slice(&whole[range]);
    }
    let start = memory.iter().position(|&byte| byte != 0).unwrap_or(0);
    let mut section = DataSection::new();
    section.active(0, &ConstExpr::i32_const(start as i32), memory[start..].iter().copied());
    section
}
