//! Which function or constant takes the address of which. In the code an address is a number like any other, so this
//! comes from the linker's relocations. wasm-bindgen renumbers the functions, but moves no slot and no constant.

use std::ops::Range;

use anyhow::{Context, Result, ensure};
use rustc_hash::FxHashMap;
use wasmparser::{KnownCustom, Linking, RelocationEntry, RelocationType, SymbolInfo};

use super::module::{Module, all};

/// What can go to one module or another.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Item {
    Function(u32),
    Slot(u32),
    /// By its position in [`Addresses::data`].
    Data(usize),
}

pub struct Data {
    pub range: Range<u32>,
    pub is_constant: bool,
    /// The addresses that it holds.
    pub takes: Vec<Item>,
}

#[derive(Default)]
pub struct Addresses<'a> {
    pub data: Vec<Data>,
    /// By the name of the function that takes them.
    pub taken_by: FxHashMap<&'a str, Vec<Item>>,
}

impl<'a> Addresses<'a> {
    pub fn read(linked: &Module<'a>) -> Result<Self> {
        let mut addresses = Self::default();
        let targets = addresses.read_symbols(linked)?;
        let target = |entry: &RelocationEntry| match entry.ty {
            RelocationType::TypeIndexLeb | RelocationType::FunctionIndexLeb => None,
            _ => targets[entry.index as usize],
        };

        for entry in relocations(linked, "reloc.CODE")? {
            let offset = linked.code_offset + u64::from(entry.offset);
            let body = linked.bodies.partition_point(|body| body.range().end <= offset);
            let name = linked.names.get(&((linked.imports.len() + body) as u32));
            addresses
                .taken_by
                .entry(name.context("a function has no name")?)
                .or_default()
                .extend(target(&entry));
        }

        let mut pointers = Vec::new();
        for entry in relocations(linked, "reloc.DATA")? {
            let offset = linked.data_offset + u64::from(entry.offset);
            let segment = linked.segments.iter().rfind(|segment| segment.offset <= offset);
            let segment = segment.context("a relocation is in no segment")?;
            let address = segment.address + (offset - segment.offset) as u32;
            ensure!(
                addresses.data.iter().any(|data| data.range.contains(&address)),
                "the pointer at {address} belongs to no symbol"
            );
            pointers.extend(target(&entry).map(|item| (address, item)));
        }
        pointers.sort_unstable();
        for data in &mut addresses.data {
            let [start, end] =
                [data.range.start, data.range.end].map(|bound| pointers.partition_point(|it| it.0 < bound));
            data.takes = pointers[start..end].iter().map(|&(_, item)| item).collect();
        }
        Ok(addresses)
    }

    /// Lists the data, and gives what the address of each symbol stands for.
    fn read_symbols(&mut self, linked: &Module) -> Result<Vec<Option<Item>>> {
        let (mut symbols, mut segments) = (Vec::new(), Vec::new());
        for section in &linked.custom {
            let KnownCustom::Linking(linking) = section.as_known() else { continue };
            for subsection in linking.subsections() {
                match subsection? {
                    Linking::SymbolTable(table) => symbols = all(table)?,
                    Linking::SegmentInfo(table) => segments = all(table)?,
                    _ => {}
                }
            }
        }
        let slots: FxHashMap<u32, u32> =
            linked.slots.iter().map(|(&slot, &function)| (function, slot)).collect();
        let mut target = |symbol: SymbolInfo| match symbol {
            SymbolInfo::Func { index, .. } => slots.get(&index).map(|&slot| Item::Slot(slot)),
            SymbolInfo::Data { symbol: Some(symbol), .. } if symbol.size > 0 => {
                // What starts as zeros may have no segment.
                let start = linked.segments.get(symbol.index as usize)?.address + symbol.offset;
                let is_constant = segments[symbol.index as usize].name.starts_with(".rodata");
                self.data.push(Data { range: start..start + symbol.size, is_constant, takes: Vec::new() });
                Some(Item::Data(self.data.len() - 1))
            }
            _ => None,
        };
        Ok(symbols.into_iter().map(&mut target).collect())
    }
}

fn relocations(linked: &Module, name: &str) -> Result<Vec<RelocationEntry>> {
    match linked.custom.iter().find(|section| section.name() == name).map(|section| section.as_known()) {
        Some(KnownCustom::Reloc(section)) => all(section.entries()),
        _ => anyhow::bail!("the page has no {name}; it must be linked with --emit-relocs"),
    }
}
