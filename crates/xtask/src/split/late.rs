//! Writes a late module. Starting it puts its functions in the shared table, and its constants in the shared memory.

use std::collections::BTreeMap;
use std::ops::Range;

use anyhow::Result;
use wasm_encoder::reencode::Reencode;
use wasm_encoder::{ConstExpr, DataSection, ElementSection, Elements, EntityType, ImportSection};

use super::links::{Callee, Links, Numbering};
use super::plan::Plan;

/// Constants this near each other share a segment, which costs more than the bytes between them.
const SMALL_GAP: usize = 8;

pub fn write(plan: &Plan, links: &Links, part: usize) -> Result<Vec<u8>> {
    let (module, own) = (plan.module, plan.functions_in(Some(part)));
    let mut numbering = Numbering::of(links.imports[part].iter().chain(&own).copied());

    // `www/late.js` answers to these names.
    let mut imports = ImportSection::new();
    for &function in &links.imports[part] {
        let slot = links.slots[&Callee::of(plan, function)];
        imports.import(
            "slot",
            &slot.to_string(),
            EntityType::Function(module.function_types[function as usize]),
        );
    }
    for (index, &table) in module.tables.iter().enumerate() {
        let mut table = numbering.table_type(table)?;
        if index == 0 {
            table.minimum = links.table_size.into();
            table.maximum = Some(table.minimum);
        }
        imports.import("first", &links.table_name(index), table);
    }
    imports.import("first", "memory", numbering.memory_type(module.memories[0])?);
    for (index, global) in module.globals.iter().enumerate() {
        imports.import("first", &format!("global{index}"), numbering.global_type(global.ty)?);
    }

    let added = links.slots_in(plan, Some(part)).map(|(slot, callee)| (slot, callee.function()));
    let slots: BTreeMap<u32, u32> = plan.slots_in(Some(part)).chain(added).collect();
    let mut elements = ElementSection::new();
    for run in Vec::from_iter(slots).chunk_by(|a, b| a.0 + 1 == b.0) {
        let functions: Vec<u32> = run.iter().map(|(_, function)| numbering.0[function]).collect();
        elements.active(None, &ConstExpr::i32_const(run[0].0 as i32), Elements::Functions(functions.into()));
    }

    let (functions, code) = numbering.copy(module, &own)?;
    let mut out = wasm_encoder::Module::new();
    out.section(&numbering.types(module)?).section(&imports).section(&functions);
    out.section(&elements).section(&code).section(&data(plan, part));
    Ok(out.finish())
}

fn data(plan: &Plan, part: usize) -> DataSection {
    let mut constants: Vec<Range<usize>> = plan.data_in(Some(part)).collect();
    constants.sort_by_key(|range| range.start);
    let mut runs: Vec<Range<usize>> = Vec::new();
    for range in constants {
        match runs.last_mut() {
            Some(run) if range.start <= run.end + SMALL_GAP => run.end = run.end.max(range.end),
            _ => runs.push(range),
        }
    }
    let (memory, mut section) = (plan.module.memory(), DataSection::new());
    for run in runs {
        let bytes = memory.iter().copied().take(run.end).skip(run.start);
        section.active(0, &ConstExpr::i32_const(run.start as i32), bytes);
    }
    section
}
