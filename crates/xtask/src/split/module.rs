//! Reads as much of a wasm module as splitting needs.

use std::collections::BTreeMap;

use anyhow::{Result, bail};
use wasmparser::{
    ConstExpr, CustomSectionReader, DataKind, ElementItems, ElementKind, Export, FunctionBody, Global,
    Import, KnownCustom, MemoryType, Name, Operator, Parser, Payload, TableType, TypeRef, TypeSectionReader,
};

#[derive(Default)]
pub struct Module<'a> {
    pub bytes: &'a [u8],
    pub types: Option<TypeSectionReader<'a>>,
    /// All are functions.
    pub imports: Vec<Import<'a>>,
    /// The type of each function, from the first that is imported.
    pub function_types: Vec<u32>,
    pub tables: Vec<TableType>,
    pub memories: Vec<MemoryType>,
    pub globals: Vec<Global<'a>>,
    pub exports: Vec<Export<'a>>,
    pub start: Option<u32>,
    /// The function in each slot of the first table.
    pub slots: BTreeMap<u32, u32>,
    pub bodies: Vec<FunctionBody<'a>>,
    pub segments: Vec<Segment<'a>>,
    pub names: BTreeMap<u32, &'a str>,
    pub custom: Vec<CustomSectionReader<'a>>,
    /// Where these sections start in the file. Relocations count from there.
    pub code_offset: u64,
    pub data_offset: u64,
}

pub struct Segment<'a> {
    pub address: u32,
    pub bytes: &'a [u8],
    /// Where those start in the file.
    pub offset: u64,
}

impl<'a> Module<'a> {
    pub fn read(bytes: &'a [u8]) -> Result<Self> {
        let mut module = Self { bytes, ..Self::default() };
        for payload in Parser::new(0).parse_all(bytes) {
            module.take(payload?)?;
        }
        Ok(module)
    }

    fn take(&mut self, payload: Payload<'a>) -> Result<()> {
        match payload {
            Payload::TypeSection(section) => self.types = Some(section),
            Payload::ImportSection(section) => {
                for import in section.into_imports() {
                    let import = import?;
                    let TypeRef::Func(ty) = import.ty else {
                        bail!("the import {} is no function", import.name)
                    };
                    self.function_types.push(ty);
                    self.imports.push(import);
                }
            }
            Payload::FunctionSection(section) => self.function_types.extend(all(section)?),
            Payload::TableSection(section) => self.tables = all(section)?.iter().map(|it| it.ty).collect(),
            Payload::MemorySection(section) => self.memories = all(section)?,
            Payload::GlobalSection(section) => self.globals = all(section)?,
            Payload::ExportSection(section) => self.exports = all(section)?,
            Payload::StartSection { func, .. } => self.start = Some(func),
            Payload::ElementSection(section) => {
                for element in all(section)? {
                    let (
                        ElementKind::Active { table_index: None | Some(0), offset_expr },
                        ElementItems::Functions(functions),
                    ) = (element.kind, element.items)
                    else {
                        bail!("an element segment is not a list of functions for the first table");
                    };
                    self.slots.extend((constant(&offset_expr)?..).zip(all(functions)?));
                }
            }
            Payload::CodeSectionStart { unchecked_range, .. } => self.code_offset = unchecked_range.start,
            Payload::CodeSectionEntry(body) => self.bodies.push(body),
            Payload::DataSection(section) => {
                self.data_offset = section.range().start;
                for data in all(section)? {
                    let DataKind::Active { offset_expr, .. } = data.kind else {
                        bail!("a data segment is passive")
                    };
                    let offset = data.range.end - data.data.len() as u64;
                    self.segments.push(Segment {
                        address: constant(&offset_expr)?,
                        bytes: data.data,
                        offset,
                    });
                }
            }
            Payload::CustomSection(section) => {
                if let KnownCustom::Name(subsections) = section.as_known() {
                    for subsection in subsections {
                        if let Name::Function(names) = subsection? {
                            self.names.extend(all(names)?.iter().map(|naming| (naming.index, naming.name)));
                        }
                    }
                }
                self.custom.push(section);
            }
            Payload::Version { .. } | Payload::DataCountSection { .. } | Payload::End(_) => {}
            other => bail!("a section cannot be split: {other:?}"),
        }
        Ok(())
    }

    pub fn function_count(&self) -> u32 {
        self.function_types.len() as u32
    }

    /// An imported function has none.
    pub fn body(&self, function: u32) -> Option<&FunctionBody<'a>> {
        self.bodies.get((function as usize).checked_sub(self.imports.len())?)
    }

    /// The functions that `function` calls directly.
    pub fn callees(&self, function: u32) -> Result<Vec<u32>> {
        let Some(body) = self.body(function) else { return Ok(Vec::new()) };
        let mut callees = Vec::new();
        for operator in body.get_operators_reader()? {
            match operator? {
                Operator::Call { function_index } | Operator::ReturnCall { function_index } => {
                    callees.push(function_index);
                }
                Operator::RefFunc { .. } => bail!("function {function} uses ref.func"),
                _ => {}
            }
        }
        Ok(callees)
    }

    /// What the memory starts as, up to the end of the last segment.
    pub fn memory(&self) -> Vec<u8> {
        let mut memory = Vec::new();
        for segment in &self.segments {
            let (start, end) = (segment.address as usize, segment.address as usize + segment.bytes.len());
            memory.resize(memory.len().max(end), 0);
            memory[start..end].copy_from_slice(segment.bytes);
        }
        memory
    }
}

pub fn all<T>(section: impl IntoIterator<Item = wasmparser::Result<T>>) -> Result<Vec<T>> {
    Ok(section.into_iter().collect::<Result<_, _>>()?)
}

fn constant(expression: &ConstExpr) -> Result<u32> {
    match expression.get_operators_reader().read()? {
        Operator::I32Const { value } => Ok(value as u32),
        other => bail!("an offset is not constant: {other:?}"),
    }
}
