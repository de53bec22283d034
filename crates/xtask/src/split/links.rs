//! How the modules find each other's functions: in slots that are added to the shared table, which costs the first
//! module less than a name for each would.

use std::collections::{BTreeMap, BTreeSet};
use std::hash::{DefaultHasher, Hash, Hasher};

use anyhow::Result;
use rustc_hash::FxHashMap;
use wasm_encoder::reencode::{self, Reencode};
use wasm_encoder::{CodeSection, FunctionSection, TypeSection};
use wasmparser::ExternalKind;

use super::addresses::Item;
use super::module::Module;
use super::plan::{Home, Plan};

/// What a module calls in place of a function that it lacks.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Callee {
    /// The function itself, whose module is sure to be there.
    Direct(u32),
    /// The first module's stub for this door.
    Stub(u32),
}

pub struct Links {
    /// For each late module, the functions that it uses and lacks.
    pub imports: Vec<BTreeSet<u32>>,
    /// The doors that are used from outside their modules.
    pub stubs: BTreeSet<u32>,
    pub slots: BTreeMap<Callee, u32>,
    pub table_size: u32,
    /// It is in the name of the table, so that modules of two builds do not link.
    build: u64,
}

impl Links {
    pub fn new(plan: &Plan) -> Self {
        let imports: Vec<_> = (0..plan.parts.len()).map(|part| lacked_by(plan, Some(part))).collect();
        let exported =
            plan.module.exports.iter().filter(|it| it.kind == ExternalKind::Func).map(|it| it.index);
        let mut stubs: BTreeSet<u32> = lacked_by(plan, None);
        stubs.extend(imports.iter().flatten().copied().chain(exported).filter(|&it| plan.is_door(it)));

        let mut shared: BTreeSet<Callee> = stubs.iter().copied().map(Callee::Direct).collect();
        shared.extend(imports.iter().flatten().map(|&function| Callee::of(plan, function)));
        // Each module then fills one run of them.
        let mut shared = Vec::from_iter(shared);
        shared.sort_by_key(|callee| callee.home(plan));
        let first_free = plan.module.tables[0].initial as u32;
        let table_size = first_free + shared.len() as u32;

        let mut hasher = DefaultHasher::new();
        (plan.module.bytes, plan.report()).hash(&mut hasher);
        Self {
            imports,
            stubs,
            slots: shared.into_iter().zip(first_free..).collect(),
            table_size,
            build: hasher.finish(),
        }
    }

    /// The added slots that `home` fills.
    pub fn slots_in<'a>(&'a self, plan: &'a Plan, home: Home) -> impl Iterator<Item = (u32, Callee)> {
        let slots = self.slots.iter().map(|(&callee, &slot)| (slot, callee));
        slots.filter(move |(_, callee)| callee.home(plan) == home)
    }

    /// The name under which the first module exports a table.
    pub fn table_name(&self, table: usize) -> String {
        format!("table{table}-{:016x}", self.build)
    }
}

impl Callee {
    pub fn of(plan: &Plan, function: u32) -> Self {
        if plan.is_door(function) { Self::Stub(function) } else { Self::Direct(function) }
    }

    pub const fn function(self) -> u32 {
        let (Self::Direct(function) | Self::Stub(function)) = self;
        function
    }

    fn home(self, plan: &Plan) -> Home {
        match self {
            Self::Direct(function) => plan.home(Item::Function(function)),
            Self::Stub(_) => None,
        }
    }
}

fn lacked_by(plan: &Plan, home: Home) -> BTreeSet<u32> {
    let called = plan.functions_in(home).into_iter().flat_map(|it| plan.callees[it as usize].iter().copied());
    let used = called.chain(plan.slots_in(home).map(|(_, function)| function));
    used.filter(|&function| plan.home(Item::Function(function)) != home).collect()
}

/// The number of each function of the whole page in one of its modules.
pub struct Numbering(pub FxHashMap<u32, u32>);

impl Numbering {
    pub fn of(functions: impl Iterator<Item = u32>) -> Self {
        Self(functions.zip(0..).collect())
    }

    /// Copies every type, since wasm-opt drops those that are not used.
    pub fn types(&mut self, module: &Module) -> Result<TypeSection> {
        let mut types = TypeSection::new();
        if let Some(section) = module.types.clone() {
            self.parse_type_section(&mut types, section)?;
        }
        Ok(types)
    }

    pub fn copy(&mut self, module: &Module, functions: &[u32]) -> Result<(FunctionSection, CodeSection)> {
        let (mut declarations, mut code) = (FunctionSection::new(), CodeSection::new());
        for (&function, body) in functions.iter().filter_map(|it| Some((it, module.body(*it)?))) {
            declarations.function(module.function_types[function as usize]);
            self.parse_function_body(&mut code, body.clone())?;
        }
        Ok((declarations, code))
    }
}

impl Reencode for Numbering {
    type Error = std::convert::Infallible;

    fn function_index(&mut self, function: u32) -> Result<u32, reencode::Error> {
        Ok(self.0[&function])
    }
}
