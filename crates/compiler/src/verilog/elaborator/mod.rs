//! Gives a syntax tree its meaning, in three passes over each scope: names are declared; `generate`
//! and instances are expanded; and once the whole hierarchy stands, assignments and processes are run.

mod assignments;
mod calls;
mod cases;
mod connections;
mod declarations;
mod expressions;
mod foreign;
mod gates;
mod instances;
mod job;
mod loops;
mod memories;
mod primitives;
mod processes;
mod scopes;
mod selections;
mod shapes;
mod statements;
mod structure;
mod symbols;
mod system;
mod target;
mod terms;
mod types;
mod wildcards;

use std::cell::OnceCell;

use lcdlab_messages::{Message, message};
use lcdlab_source::SourceRange;
use rustc_hash::{FxHashMap, FxHashSet};

use self::job::Job;
use self::symbols::{Scope, ScopeId};
use super::library::{Library, Unit};
use super::parser;
use super::syntax::{Expression, Form, Module};
use crate::elaborate::{Draft, Errors, Process};
use crate::limits;
use crate::linking::{Built, Linker, Order};
use crate::verilog::token::{Token, tokens};

type Outcome<T> = Result<T, Message>;

struct Elaborator<'a> {
    library: &'a Library<'a>,
    /// Each unit of the library, once it has been needed.
    trees: &'a [OnceCell<Outcome<Module<'a>>>],
    linker: &'a Linker<'a>,
    draft: Draft,
    scopes: Vec<Scope<'a>>,
    packages: FxHashMap<&'a str, ScopeId>,
    modules_met: FxHashSet<usize>,
    /// What is left for the last pass.
    jobs: Vec<(ScopeId, Job<'a>)>,
    errors: Errors,
    depth: u32,
    scope: ScopeId,
    process: Process,
}

pub fn build(library: &Library, unit: &Unit, order: &Order, draft: &mut Draft, linker: &Linker) -> Built {
    let mut texts: Vec<(&str, String)> = Vec::new();
    let tree = library.parse(unit);
    for (position, parameter) in tree.iter().flat_map(Module::parameters).enumerate() {
        let is_text = matches!(parameter.value, Some(Expression { form: Form::Text(_), .. }));
        let is_taken = |given: &str| tree.iter().flat_map(Module::names).any(|other| other == given);
        let text = order.parameter(parameter.name.text, position, is_taken);
        texts.extend(text.map(|text| (parameter.name.text, as_verilog(text, is_text))));
    }
    let mut values = Vec::new();
    for (name, text) in &texts {
        let value: Vec<Token> = tokens(text, u32::MAX).collect();
        let refusal = |error: Message| vec![message!(BadParameterValue, name = *name, problem = error)];
        values.push((*name, parser::expression(&value).map_err(refusal)?));
    }
    let trees: Vec<_> = library.units.iter().map(|_| OnceCell::new()).collect();
    trees[unit.index].get_or_init(|| tree);

    let mut elaborator = Elaborator {
        library,
        trees: &trees,
        linker,
        draft: std::mem::replace(draft, Draft::new()),
        scopes: vec![Scope { is_outside_modules: true, ..Scope::default() }],
        packages: FxHashMap::default(),
        modules_met: FxHashSet::default(),
        jobs: Vec::new(),
        errors: Errors::default(),
        depth: order.depth,
        scope: ScopeId::SHARED,
        process: Process::default(),
    };
    let terminals = elaborator.build_to_order(unit, order, &values);
    for (scope, job) in std::mem::take(&mut elaborator.jobs) {
        elaborator.attempt(scope, |it| it.perform(job));
    }
    *draft = elaborator.draft;
    for module in trees.iter().filter_map(|tree| tree.get()?.as_ref().ok()) {
        draft.record.add_sites(&module.sites);
    }
    draft.record.add_sites(&library.macro_sites);
    elaborator.errors.or(terminals)
}

/// People also write numbers as C does, and texts without quotes.
fn as_verilog(value: &str, is_text: bool) -> String {
    match value.split_at_checked(2) {
        _ if is_text && !value.starts_with('"') => format!("\"{}\"", value.replace('"', "\\\"")),
        Some(("0x" | "0X", digits)) => format!("'h{digits}"),
        Some(("0b" | "0B", digits)) => format!("'b{digits}"),
        _ => value.into(),
    }
}

impl<'a> Elaborator<'a> {
    fn tree(&self, unit: &Unit<'a>) -> Outcome<&'a Module<'a>> {
        self.trees[unit.index].get_or_init(|| self.library.parse(unit)).as_ref().map_err(Clone::clone)
    }

    /// Does one item. Its error is noted, unless it only repeats another, and the next item goes on.
    fn attempt(&mut self, scope: ScopeId, work: impl FnOnce(&mut Self) -> Outcome<()>) {
        if self.errors.wants_more()
            && let Err(error) = self.apart(scope, work)
        {
            self.errors.note(error);
        }
    }

    /// Works in `scope`, apart from any process that is under way.
    fn apart<T>(&mut self, scope: ScopeId, work: impl FnOnce(&mut Self) -> T) -> T {
        let process = std::mem::take(&mut self.process);
        let result = self.within(scope, work);
        self.process = process;
        result
    }

    fn within<T>(&mut self, scope: ScopeId, work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.scope, scope);
        let result = work(self);
        self.scope = outer;
        result
    }

    /// Every recursion passes through here, so none is too deep or too long.
    fn deeper<T>(&mut self, place: SourceRange, work: impl FnOnce(&mut Self) -> Outcome<T>) -> Outcome<T> {
        self.draft.spend(place)?;
        limits::check_depth(self.depth, place)?;
        self.depth += 1;
        let result = work(self);
        self.depth -= 1;
        result
    }
}

fn fail<T>(place: SourceRange, message: Message) -> Outcome<T> {
    Err(message.at(place))
}
