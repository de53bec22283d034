//! Names, and what they stand for. A declaration is worked out when its name is first used, so the
//! order of declarations does not matter.

use std::ops::{Index, IndexMut};
use std::rc::Rc;

use lcdlab_messages::{Message, message};
use lcdlab_source::SourceRange;

use super::symbols::{Scope, ScopeId, Symbol};
use super::{Elaborator, Outcome, fail};
use crate::limits;
use crate::suggest::suggest;
use crate::verilog::library::UnitKind;
use crate::verilog::syntax::Name;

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
    /// A scope that sees the names of `parent`. Its signals are shown below `label`.
    pub fn add_scope(
        &mut self,
        parent: ScopeId,
        label: Option<&str>,
        place: SourceRange,
    ) -> Outcome<ScopeId> {
        if self.scopes.len() > limits::NAMES {
            return Err(message!(TooManyScopes, limit = limits::NAMES).at(place));
        }
        let path = self[self.scope]
            .path
            .as_ref()
            .map(|path| label.map_or(path.clone(), |it| format!("{path}{it:.64}.")));
        self.draft.logic.effort += path.as_ref().map_or(0, |path| path.len() as u64 / 8);
        let Scope { allows_implicit_nets, is_in_routine, .. } = self[parent];
        self.scopes.push(Scope {
            parent: Some(parent),
            path,
            allows_implicit_nets,
            is_in_routine,
            primitive_used_at: self[self.scope].primitive_used_at,
            ..Scope::default()
        });
        Ok(ScopeId(self.scopes.len() - 1))
    }

    pub fn define(&mut self, name: &'a str, symbol: Symbol<'a>) {
        let scope = self.scope;
        self[scope].symbols.insert(name, symbol);
    }

    pub fn symbol(&mut self, name: &Name<'a>) -> Outcome<Symbol<'a>> {
        match self.home_of_name(name)? {
            Some(home) => self.member(home, name),
            None => Err(self.undeclared(name, self.scope)),
        }
    }

    pub fn home_of_name(&mut self, name: &Name<'a>) -> Outcome<Option<ScopeId>> {
        match name.package {
            Some(package) => self.package(package, name.place).map(Some),
            None => self.home_of(name.text),
        }
    }

    /// The scope that declares what `name` means here.
    pub fn home_of(&mut self, name: &str) -> Outcome<Option<ScopeId>> {
        let mut next = Some(self.scope);
        while let Some(scope) = next {
            if self[scope].symbols.contains_key(name) {
                return Ok(Some(scope));
            }
            self.draft.logic.effort += self[scope].imports.len() as u64;
            for import in
                self[scope].imports.clone().into_iter().filter(|it| it.text == "*" || it.text == name)
            {
                let package = self.package(import.package.unwrap_or_default(), import.place)?;
                if self[package].symbols.contains_key(name) {
                    return Ok(Some(package));
                }
            }
            next = self[scope].parent;
        }
        Ok(None)
    }

    pub fn member(&mut self, home: ScopeId, name: &Name<'a>) -> Outcome<Symbol<'a>> {
        let symbol = match self[home].symbols.get(name.text).cloned() {
            None => return Err(self.undeclared(name, home)),
            Some(Symbol::BeingWorkedOut) => {
                return fail(name.place, message!(CircularDefinition, name = name.text));
            }
            Some(pending @ (Symbol::Declared(..) | Symbol::Enumerator(..))) => {
                self[home].symbols.insert(name.text, Symbol::BeingWorkedOut);
                let outcome = self.deeper(name.place, |it| it.apart(home, |it| it.work_out(pending)));
                let symbol = outcome.unwrap_or_else(|error| Symbol::Broken(Rc::new(error)));
                self[home].symbols.insert(name.text, symbol.clone());
                symbol
            }
            Some(symbol) => symbol,
        };
        if let Symbol::Broken(error) = symbol { Err((*error).clone()) } else { Ok(symbol) }
    }

    fn undeclared(&self, name: &Name, scope: ScopeId) -> Message {
        let visible = std::iter::successors(Some(scope), |&scope| self[scope].parent)
            .chain(self.packages.values().copied());
        let known = visible
            .flat_map(|scope| self[scope].symbols.keys().copied())
            .chain(["reg", "wire", "logic", "integer"]);
        suggest(message!(NotDeclared, name = name.text).at(name.place), name.text, known)
    }

    fn package(&mut self, name: &'a str, place: SourceRange) -> Outcome<ScopeId> {
        if let Some(&known) = self.packages.get(name) {
            return Ok(known);
        }
        let library = self.library;
        let unit = library.find(UnitKind::Package, name, place.file).ok_or_else(|| {
            let error = message!(PackageMissing, name).at(place).with_help(message!(AddItsFile));
            suggest(error, name, library.names_of(UnitKind::Package))
        })?;
        let (items, scope) = (&self.tree(unit)?.body.items, self.add_scope(ScopeId::SHARED, None, place)?);
        self.packages.insert(name, scope);
        self[scope].is_outside_modules = true;
        self.within(scope, |it| it.declare_items(items)).map(|()| scope)
    }
}
