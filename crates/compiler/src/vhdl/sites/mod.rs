//! Finds what can be edited in the syntax tree of a design unit.

mod declarations;
mod expressions;
mod statements;

use lcdlab_source::{SourceSite, Syntax};
use vhdl_lang::TokenSpan;
use vhdl_lang::ast::{AnyDesignUnit, AnyPrimaryUnit, AnySecondaryUnit};

use super::library::Unit;

struct Collector<'u> {
    unit: &'u Unit,
    sites: Vec<SourceSite>,
}

pub fn of(unit: &Unit) -> Vec<SourceSite> {
    let mut collector = Collector { unit, sites: Vec::new() };
    match &unit.tree {
        AnyDesignUnit::Primary(AnyPrimaryUnit::Entity(entity)) => {
            collector.interface(entity.generic_clause.as_ref());
            collector.interface(entity.port_clause.as_ref());
            collector.declarations(&entity.decl);
        }
        AnyDesignUnit::Primary(AnyPrimaryUnit::Package(package)) => collector.declarations(&package.decl),
        AnyDesignUnit::Primary(_) => {}
        AnyDesignUnit::Secondary(AnySecondaryUnit::Architecture(body)) => {
            collector.declarations(&body.decl);
            collector.concurrent(&body.statements);
        }
        AnyDesignUnit::Secondary(AnySecondaryUnit::PackageBody(body)) => collector.declarations(&body.decl),
    }
    collector.sites
}

impl Collector<'_> {
    fn add(&mut self, span: impl Into<TokenSpan>, syntax: Syntax) {
        self.sites.push(SourceSite::new(self.unit.range(span.into()), syntax));
    }
}
