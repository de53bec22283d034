//! Gives VHDL its meaning. Everything is declared before it is used, so one pass does it.

mod aggregates;
mod attributes;
mod builtins;
mod calls;
mod concurrent;
mod declarations;
mod expressions;
mod foreign;
mod generics;
mod instances;
mod literals;
mod names;
mod operators;
mod packages;
mod scopes;
mod statements;
mod subtypes;
mod symbols;
mod types;
mod units;
mod values;
mod vectors;
mod wildcards;

use lcdlab_messages::Message;
use lcdlab_source::SourceRange;
use rustc_hash::FxHashMap;
use vhdl_lang::ast::token_range::WithTokenSpan;
use vhdl_lang::{TokenId, TokenSpan};

use self::packages::Standard;
use self::symbols::{Scope, ScopeId, Site};
use super::library::{Library, Unit};
use super::sites;
use crate::elaborate::{Draft, Errors, Event, Process};
use crate::limits;
use crate::linking::{Built, Linker, Order};

type Outcome<T> = Result<T, Message>;
type Spanned<T> = WithTokenSpan<T>;

struct Elaborator<'a> {
    library: &'a Library<'a>,
    linker: &'a Linker<'a>,
    draft: &'a mut Draft,
    standard: Standard,
    scopes: Vec<Scope<'a>>,
    packages: FxHashMap<String, Outcome<ScopeId>>,
    errors: Errors,
    depth: u32,
    site: Site<'a>,
    process: Process,
    /// The signals whose edges the process in hand has tested for.
    events: Vec<Event>,
    units_used: Vec<&'a Unit>,
}

pub fn build<'a>(
    library: &'a Library<'a>,
    order: &Order,
    draft: &'a mut Draft,
    linker: &'a Linker<'a>,
) -> Built {
    let mut elaborator = Elaborator {
        library,
        linker,
        draft,
        standard: Standard::new(),
        scopes: vec![Scope::default()],
        packages: FxHashMap::default(),
        errors: Errors::default(),
        depth: order.depth,
        site: Site { scope: ScopeId::OUTERMOST, unit: None },
        process: Process::default(),
        events: Vec::new(),
        units_used: Vec::new(),
    };
    let terminals = elaborator.build_to_order(order);
    for unit in elaborator.units_used {
        elaborator.draft.record.add_sites(&sites::of(unit));
    }
    elaborator.errors.or(terminals)
}

impl<'a> Elaborator<'a> {
    fn at(&self, span: TokenSpan) -> SourceRange {
        self.site.unit.map_or(SourceRange::default(), |unit| unit.range(span))
    }

    fn at_token(&self, token: TokenId) -> SourceRange {
        self.site.unit.map_or(SourceRange::default(), |unit| unit.place(token))
    }

    /// For what is not legal, though its meaning is plain.
    fn lenient(&mut self, place: SourceRange, problem: Message, help: Message) {
        self.draft.notice(problem.at(place).with_help(help));
    }

    /// Does one declaration or concurrent statement. Its error is noted, and the next goes on.
    fn attempt(&mut self, work: impl FnOnce(&mut Self) -> Outcome<()>) {
        if self.errors.wants_more()
            && let Err(error) = self.apart(self.site, work)
        {
            self.errors.note(error);
        }
    }

    /// Works at `site`, apart from any process that is under way.
    fn apart<T>(&mut self, site: Site<'a>, work: impl FnOnce(&mut Self) -> T) -> T {
        let (process, events) = (std::mem::take(&mut self.process), std::mem::take(&mut self.events));
        let result = self.within(site, work);
        (self.process, self.events) = (process, events);
        result
    }

    fn within<T>(&mut self, site: Site<'a>, work: impl FnOnce(&mut Self) -> T) -> T {
        if let Some(unit) = site.unit
            && !self.units_used.iter().rev().any(|&known| std::ptr::eq(known, unit))
        {
            self.units_used.push(unit);
        }
        let outer = std::mem::replace(&mut self.site, site);
        let result = work(self);
        self.site = outer;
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
