//! Names, and what they stand for. They are kept in lower case.

use std::ops::{Index, IndexMut};

use lcdlab_messages::{Message, message};
use lcdlab_source::SourceRange;

use super::packages::Packages;
use super::symbols::{Overload, Scope, ScopeId, Site, Symbol};
use super::{Elaborator, Outcome};
use crate::limits;
use crate::suggest::suggest;
use crate::vhdl::library::Unit;

impl<'a> Index<ScopeId> for Elaborator<'a> {
    type Output = Scope<'a>;
    fn index(&self, scope: ScopeId) -> &Scope<'a> {
        &self.scopes[scope.0]
    }
}

impl IndexMut<ScopeId> for Elaborator<'_> {
    fn index_mut(&mut self, scope: ScopeId) -> &mut Self::Output {
        &mut self.scopes[scope.0]
    }
}

impl<'a> Elaborator<'a> {
    pub fn here(&mut self) -> &mut Scope<'a> {
        &mut self.scopes[self.site.scope.0]
    }

    /// A scope that sees the names of `parent`. Its signals are shown below `label`.
    pub fn add_scope(
        &mut self,
        parent: Site<'a>,
        label: Option<&str>,
        place: SourceRange,
    ) -> Outcome<Site<'a>> {
        if self.scopes.len() > limits::NAMES {
            return Err(message!(TooManyScopes, limit = limits::NAMES).at(place));
        }
        let path =
            self.here().path.as_ref().map(|path| label.map_or(path.clone(), |it| format!("{path}{it:.64}.")));
        self.draft.logic.effort += path.as_ref().map_or(0, |path| path.len() as u64 / 8);
        let is_in_routine = self[parent.scope].is_in_routine;
        self.scopes.push(Scope { parent: Some(parent.scope), path, is_in_routine, ..Scope::default() });
        Ok(Site { scope: ScopeId(self.scopes.len() - 1), ..parent })
    }

    /// The scope of a design unit, which sees nothing of where it is used.
    pub fn add_unit_scope(
        &mut self,
        unit: &'a Unit,
        label: Option<&str>,
        place: SourceRange,
    ) -> Outcome<Site<'a>> {
        self.add_scope(Site { scope: ScopeId::OUTERMOST, unit: Some(unit) }, label, place)
    }

    pub fn define(&mut self, name: &str, symbol: Symbol<'a>) {
        let key = name.to_lowercase();
        match (self.here().symbols.get_mut(&key), symbol) {
            (Some(Symbol::Overloads(known)), Symbol::Overloads(more)) => known.extend(more),
            (_, symbol) => _ = self.here().symbols.insert(key, symbol),
        }
    }

    pub fn enclosing(&self) -> impl Iterator<Item = &Scope<'a>> {
        std::iter::successors(Some(&self[self.site.scope]), |scope| scope.parent.map(|parent| &self[parent]))
    }

    pub fn in_sight(&self) -> Packages {
        self.enclosing().fold(Packages::default(), |all, scope| all.and(scope.standard))
    }

    /// What `key` means here. Subprograms and enumerators of one name are gathered from every scope.
    pub fn look_up(&mut self, key: &str) -> Option<Symbol<'a>> {
        let used = self.enclosing().flat_map(|scope| &scope.used).map(|&package| &self[package]);
        let (mut overloads, mut other, mut effort) = (Vec::new(), None, 0);
        for symbol in
            self.enclosing().chain(used).inspect(|_| effort += 1).filter_map(|scope| scope.symbols.get(key))
        {
            match symbol {
                Symbol::Overloads(more) => overloads.extend(more.iter().cloned()),
                _ => {
                    other = Some(symbol.clone()).filter(|_| overloads.is_empty());
                    break;
                }
            }
        }
        self.draft.logic.effort += effort / 4 + overloads.len() as u64;
        if other.is_some() {
            return other;
        }
        match self.predefined(key, self.in_sight()) {
            Some(Symbol::Overloads(builtin)) => overloads.extend(builtin),
            Some(symbol) if overloads.is_empty() => return Some(symbol),
            _ => {}
        }
        (!overloads.is_empty()).then_some(Symbol::Overloads(overloads))
    }

    pub fn predefined(&mut self, key: &str, packages: Packages) -> Option<Symbol<'a>> {
        if let Some((found, _)) = self.standard.type_named(key, packages) {
            return Some(Symbol::Type(found));
        } else if let Some((function, _)) = packages.function(key) {
            return Some(Symbol::Overloads(vec![Overload::Builtin(function)]));
        } else if ["work", "std", "ieee"].contains(&key) {
            return Some(Symbol::Library);
        }
        self.predefined_literal(key).map(Symbol::Value)
    }

    pub fn symbol(&mut self, name: &str, place: SourceRange) -> Outcome<Symbol<'a>> {
        let key = name.to_lowercase();
        match self.look_up(&key) {
            Some(Symbol::Broken(error)) => Err((*error).clone()),
            Some(symbol) => Ok(symbol),
            None => Err(self.undeclared(name, &key, place)),
        }
    }

    fn undeclared(&mut self, name: &str, key: &str, place: SourceRange) -> Message {
        self.draft.logic.effort += 4096;
        let error = message!(NotDeclared, name).at(place);
        let of_type = self.standard.type_named(key, Packages::ALL).map(|(_, package)| package);
        if let Some(package) = of_type.or(Packages::ALL.function(key).map(|(_, package)| package)) {
            return error.with_help(message!(AddUseClause, package));
        }
        let used = self.enclosing().flat_map(|scope| &scope.used).map(|&package| &self[package]);
        let known = self.enclosing().chain(used).flat_map(|scope| scope.symbols.keys().map(String::as_str));
        let builtin: Vec<&str> = Packages::names().collect();
        let error = suggest(error, name, known.chain(builtin));
        let missing = self.enclosing().find_map(|scope| scope.missing.clone());
        missing.filter(|_| error.help.is_none()).unwrap_or(error)
    }
}
