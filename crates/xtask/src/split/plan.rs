//! Decides which module each function, slot and constant goes to.

use std::collections::{BTreeSet, VecDeque};
use std::fmt::Write;

use anyhow::{Result, ensure};
use rustc_hash::{FxHashMap, FxHashSet};
use wasmparser::ExternalKind;

use super::addresses::{Addresses, Item};
use super::module::Module;

/// A function of a late crate that is no longer than this is no door. Such are the defaults, the drops of what is
/// empty and the accessors, which any run may call.
const SMALL_FUNCTION: usize = 100;

pub struct Part {
    pub name: &'static str,
    /// How the paths of its doors end.
    pub doors: &'static [&'static str],
    /// Every function of these is a door too, unless it is small.
    pub crates: &'static [&'static str],
}

/// A late module by its position, or none for the first.
pub type Home = Option<usize>;

pub struct Plan<'a> {
    pub module: &'a Module<'a>,
    pub addresses: &'a Addresses<'a>,
    pub parts: &'a [Part],
    /// For each function.
    pub callees: Vec<Vec<u32>>,
    /// For each late module, the others that it uses without a door.
    pub needs: Vec<BTreeSet<usize>>,
    paths: Vec<String>,
    doors: FxHashMap<u32, usize>,
    homes: FxHashMap<Item, Home>,
    /// The function by way of which each item was found.
    found_by: FxHashMap<Item, u32>,
}

impl<'a> Plan<'a> {
    pub fn new(module: &'a Module<'a>, addresses: &'a Addresses<'a>, parts: &'a [Part]) -> Result<Self> {
        let functions = 0..module.function_count();
        let path =
            |function| format!("{:#}", rustc_demangle::demangle(module.names.get(&function).unwrap_or(&"")));
        let mut plan = Self {
            module,
            addresses,
            parts,
            callees: functions.clone().map(|function| module.callees(function)).collect::<Result<_>>()?,
            needs: vec![BTreeSet::new(); parts.len()],
            paths: functions.clone().map(path).collect(),
            doors: FxHashMap::default(),
            homes: FxHashMap::default(),
            found_by: FxHashMap::default(),
        };
        plan.doors = functions.filter_map(|function| Some((function, plan.opened_by(function)?))).collect();

        plan.claim(None, plan.roots()?);
        for (index, part) in parts.iter().enumerate() {
            for door in part.doors {
                ensure!(plan.paths.iter().any(|path| is_named(path, door)), "the page has no door `{door}`");
            }
            let doors = (0..module.function_count()).filter(|it| plan.doors.get(it) == Some(&index));
            plan.claim(Some(index), doors.map(Item::Function).collect());
        }
        Ok(plan)
    }

    /// What nothing reaches stays in the first module.
    pub fn home(&self, item: Item) -> Home {
        self.homes.get(&item).copied().flatten()
    }

    pub fn is_door(&self, function: u32) -> bool {
        self.doors.contains_key(&function)
    }

    /// The functions with a body that go to `home`.
    pub fn functions_in(&self, home: Home) -> Vec<u32> {
        let defined = self.module.imports.len() as u32..self.module.function_count();
        defined.filter(|&function| self.home(Item::Function(function)) == home).collect()
    }

    /// The slots that `home` fills, each with its function.
    pub fn slots_in(&self, home: Home) -> impl Iterator<Item = (u32, u32)> {
        let slots = self.module.slots.iter().map(|(&slot, &function)| (slot, function));
        slots.filter(move |&(slot, _)| self.home(Item::Slot(slot)) == home)
    }

    /// The addresses of the constants that go to `home`.
    pub fn data_in(&self, home: Home) -> impl Iterator<Item = std::ops::Range<usize>> {
        let data = self.addresses.data.iter().enumerate();
        data.filter(move |&(index, _)| self.home(Item::Data(index)) == home)
            .map(|(_, data)| data.range.start as usize..data.range.end as usize)
    }

    /// A line for each function and constant.
    pub fn report(&self) -> String {
        let mut report = String::from("function\tmodule\tbytes\tname\treached from\n");
        let mut line = |item, number: &str, bytes: usize, name: &str| {
            let home = self.home(item).map_or("first", |part| self.parts[part].name);
            let user = self
                .found_by
                .get(&item)
                .map_or(String::new(), |&it| format!("{it} {}", self.paths[it as usize]));
            _ = writeln!(report, "{number}\t{home}\t{bytes}\t{name}\t{user}");
        };
        for (function, path) in (0..).zip(&self.paths) {
            line(Item::Function(function), &function.to_string(), self.size(function), path);
        }
        for (index, data) in self.addresses.data.iter().enumerate() {
            line(Item::Data(index), "", data.range.len(), &format!("data at {}", data.range.start));
        }
        report
    }

    fn size(&self, function: u32) -> usize {
        self.module.body(function).map_or(0, |body| body.as_bytes().len())
    }

    fn opened_by(&self, function: u32) -> Option<usize> {
        let path = &self.paths[function as usize];
        let its_crate = path.trim_start_matches('<').split("::").next().unwrap_or_default();
        self.parts.iter().position(|part| {
            part.doors.iter().any(|door| is_named(path, door))
                || part.crates.contains(&its_crate) && self.size(function) > SMALL_FUNCTION
        })
    }

    /// What the first module has whether or not its own code uses it.
    fn roots(&self) -> Result<Vec<Item>> {
        let module = self.module;
        let exported = module.exports.iter().filter(|it| it.kind == ExternalKind::Func).map(|it| it.index);
        let imported = 0..module.imports.len() as u32;
        let mut roots: Vec<Item> = exported.chain(module.start).chain(imported).map(Item::Function).collect();

        // A late module that is loaded twice at once must not set a variable back.
        let variables = self.addresses.data.iter().enumerate().filter(|(_, data)| !data.is_constant);
        roots.extend(variables.map(|(index, _)| Item::Data(index)));

        // wasm-bindgen removes the functions that describe closures, and its script uses their addresses.
        let remaining: FxHashSet<&str> = module.names.values().copied().collect();
        let mut removed: Vec<_> =
            self.addresses.taken_by.iter().filter(|it| !remaining.contains(it.0)).collect();
        ensure!(removed.len() < self.addresses.taken_by.len() / 2, "wasm-bindgen has renamed the functions");
        removed.sort_unstable();
        roots.extend(removed.into_iter().flat_map(|(_, items)| items));
        Ok(roots)
    }

    /// Gives `home` all that `roots` reach, short of another module's doors and of what is taken.
    fn claim(&mut self, home: Home, roots: Vec<Item>) {
        let mut waiting: VecDeque<(Item, Option<u32>)> = roots.into_iter().map(|item| (item, None)).collect();
        while let Some((item, user)) = waiting.pop_front() {
            if let Some(user) = user {
                self.found_by.entry(item).or_insert(user);
            }
            if let Item::Function(function) = item
                && self.doors.get(&function).is_some_and(|&part| Some(part) != home)
            {
                continue;
            }
            if let Some(&other) = self.homes.get(&item) {
                if let (Some(part), Some(other)) = (home, other)
                    && part != other
                {
                    self.needs[part].insert(other);
                }
                continue;
            }
            self.homes.insert(item, home);
            let user = if let Item::Function(function) = item { Some(function) } else { user };
            waiting.extend(self.used_by(item).into_iter().map(|used| (used, user)));
        }
    }

    fn used_by(&self, item: Item) -> Vec<Item> {
        match item {
            Item::Function(function) => {
                let taken =
                    self.module.names.get(&function).and_then(|name| self.addresses.taken_by.get(name));
                let called = self.callees[function as usize].iter().copied().map(Item::Function);
                called.chain(taken.into_iter().flatten().copied()).collect()
            }
            Item::Slot(slot) => {
                self.module.slots.get(&slot).copied().map(Item::Function).into_iter().collect()
            }
            Item::Data(index) => self.addresses.data[index].takes.clone(),
        }
    }
}

/// Newer compilers put a generic function's types after its name.
fn is_named(path: &str, ending: &str) -> bool {
    path.split_once(ending)
        .is_some_and(|(_, rest)| rest.is_empty() || rest.starts_with("::<") && rest.ends_with('>'))
}
