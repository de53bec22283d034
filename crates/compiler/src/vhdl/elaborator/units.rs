//! Packages and `use` clauses; and entities with their architectures.

use lcdlab_messages::message;
use lcdlab_source::SourceRange;
use vhdl_lang::ast::{
    AnyDesignUnit, AnyPrimaryUnit, AnySecondaryUnit, ArchitectureBody, ContextItem, Declaration,
    EntityDeclaration, InterfaceDeclaration, Mode, Name, UseClause,
};

use super::declarations::{Formal, formals};
use super::names::text_of;
use super::symbols::{Home, Object, ScopeId, Site, Symbol};
use super::types::{Type, Value};
use super::values::completed;
use super::{Elaborator, Outcome, fail};
use crate::elaborate::Direction;
use crate::linking::{Order, Terminal};
use crate::vhdl::library::{Unit, UnitKind};

/// An entity whose scope has been made, and whose generics and ports come next.
pub struct Opened<'a> {
    pub entity: &'a EntityDeclaration,
    pub site: Site<'a>,
}

pub fn direction_of(port: &Formal) -> Direction {
    match port.mode.mode.as_ref().map(|mode| mode.item) {
        Some(Mode::Out | Mode::Buffer) => Direction::Output,
        Some(Mode::InOut) => Direction::Inout,
        _ => Direction::Input,
    }
}

impl<'a> Elaborator<'a> {
    fn context(&mut self, items: &'a [ContextItem]) {
        for item in items {
            match item {
                ContextItem::Use(clause) => self.use_clause(clause),
                ContextItem::Library(clause) => {
                    for library in &clause.name_list {
                        self.define(&library.item.item.name_utf8(), Symbol::Library);
                    }
                }
                // The usual context is IEEE's own.
                ContextItem::Context(_) => {
                    self.here().standard.add("std_logic_1164");
                    self.here().standard.add("numeric_std");
                }
            }
        }
    }

    /// One name of a package brings all of it. A package that is missing matters only if a name is then undeclared.
    pub fn use_clause(&mut self, clause: &'a UseClause) {
        for name in &clause.name_list {
            let (mut parts, mut rest, place) = (Vec::new(), &name.item, self.at(name.span));
            while let Name::Selected(prefix, _) | Name::SelectedAll(prefix) = rest {
                parts.extend(if let Name::Selected(_, suffix) = rest {
                    Some(text_of(&suffix.item.item))
                } else {
                    None
                });
                rest = &prefix.item;
            }
            let Some(package) =
                parts.pop().filter(|package| !self.here().standard.add(&package.to_lowercase()))
            else {
                continue;
            };
            match self.package(&package, place) {
                Ok(scope) => {
                    self.here().used.push(scope);
                    self.define(&package, Symbol::Package(scope));
                }
                Err(error) => _ = self.here().missing.get_or_insert(error),
            }
        }
    }

    pub fn package(&mut self, name: &str, place: SourceRange) -> Outcome<ScopeId> {
        let key = name.to_lowercase();
        if let Some(known) = self.packages.get(&key) {
            return known.clone();
        }
        self.packages.insert(key.clone(), fail(place, message!(PackageUsesItself, name)));
        let scope = self.deeper(place, |it| it.apart(it.site, |it| it.load_package(name, place)));
        self.packages.insert(key, scope.clone());
        scope
    }

    /// What cannot be built, such as a file, is an error only where it is used.
    fn load_package(&mut self, name: &str, place: SourceRange) -> Outcome<ScopeId> {
        let unit = self.library.find(UnitKind::Package, name, place.file).pop().transpose()?;
        let Some(unit @ Unit { tree: AnyDesignUnit::Primary(AnyPrimaryUnit::Package(package)), .. }) = unit
        else {
            return Err(message!(PackageMissing, name).at(place).with_help(message!(AddItsFile)));
        };
        let site = self.add_unit_scope(unit, None, place)?;
        let body = self.library.find(UnitKind::PackageBody, name, unit.file).pop().transpose()?;
        let body = body.and_then(|unit| match &unit.tree {
            AnyDesignUnit::Secondary(AnySecondaryUnit::PackageBody(body)) => {
                Some((Site { unit: Some(unit), ..site }, body))
            }
            _ => None,
        });
        self.within(site, |it| it.context(&package.context_clause));
        let mut declarations: Vec<_> = package.decl.iter().map(|declaration| (site, declaration)).collect();
        if let Some((site, body)) = body {
            self.within(site, |it| it.context(&body.context_clause));
            declarations.extend(body.decl.iter().map(|declaration| (site, declaration)));
        }
        // A constant may call a function whose body comes later.
        declarations
            .sort_by_key(|(_, declaration)| !matches!(declaration.item, Declaration::SubprogramBody(_)));
        for (site, declaration) in declarations {
            _ = self.within(site, |it| it.declare(declaration));
        }
        Ok(site.scope)
    }

    pub fn open_entity(
        &mut self,
        name: &str,
        label: Option<&str>,
        place: SourceRange,
    ) -> Outcome<Option<Opened<'a>>> {
        self.draft.logic.effort += self.library.outlines.len() as u64;
        let unit = self.library.find(UnitKind::Entity, name, place.file).pop().transpose()?;
        let Some(unit @ Unit { tree: AnyDesignUnit::Primary(AnyPrimaryUnit::Entity(entity)), .. }) = unit
        else {
            return Ok(None);
        };
        let site = self.add_unit_scope(unit, label, place)?;
        if let Some(notice) = self.library.rival_of(name, unit.place(entity.ident.tree.token)) {
            self.draft.notice(notice);
        }
        self.within(site, |it| it.context(&entity.context_clause));
        let mut generics = entity.generic_clause.iter().flat_map(|list| &list.items);
        if generics.any(|generic| !matches!(generic, InterfaceDeclaration::Object(_))) {
            return fail(unit.place(entity.ident.tree.token), message!(TypeGenerics));
        }
        Ok(Some(Opened { entity, site }))
    }

    /// Defines a generic, in the entity's scope: with a value if `given` has one for its type, or else its default.
    pub fn add_generic(&mut self, generic: &Formal<'a>, given: Option<Value>) -> Outcome<Value> {
        let (of_type, place) =
            (self.subtype(&generic.mode.subtype_indication)?, self.at_token(generic.token));
        let value = match given {
            Some(value) => Some(self.fitted(value, &of_type, place)?),
            None => self.initial(generic.mode.expression.as_ref(), &of_type)?,
        };
        let value = value.ok_or_else(|| {
            message!(GenericWithoutValue, name = &generic.name).at(place).with_help(message!(GiveItADefault))
        })?;
        self.define_constant(&generic.name, value.clone(), place);
        Ok(value)
    }

    /// Defines a port, in the entity's scope. One without bounds takes those of what it is connected to.
    pub fn add_port(&mut self, port: &Formal<'a>, actual: Option<&Type>) -> Outcome<Object> {
        let (declared, place) = (self.subtype(&port.mode.subtype_indication)?, self.at_token(port.token));
        let of_type = actual.map_or(declared.clone(), |actual| completed(&declared, actual));
        let initial = self.initial(port.mode.expression.as_ref(), &of_type)?;
        let of_type = initial.as_ref().map_or(of_type, |value| value.of_type.clone());
        let object = self.add_signal(&port.name, of_type, Some(direction_of(port)), place)?;
        let value_place = port.mode.expression.as_ref().map_or(place, |value| self.at(value.span));
        self.initialise(&object, initial.as_ref(), place.to(value_place))?;
        self.define(&port.name, Symbol::Object(object.clone()));
        Ok(object)
    }

    /// The architecture of that name, or else the last.
    pub fn add_architecture(
        &mut self,
        Opened { entity, site }: &Opened<'a>,
        wanted: Option<String>,
    ) -> Outcome<()> {
        let (name, place) = (
            entity.ident.tree.item.name_utf8(),
            self.within(*site, |it| it.at_token(entity.ident.tree.token)),
        );
        let mut chosen: Option<(&Unit, &ArchitectureBody)> = None;
        for unit in self.library.find(UnitKind::Architecture, &name, place.file).into_iter().rev() {
            if let unit @ Unit { tree: AnyDesignUnit::Secondary(AnySecondaryUnit::Architecture(body)), .. } =
                unit?
                && wanted
                    .as_ref()
                    .is_none_or(|wanted| body.ident.tree.item.name_utf8().eq_ignore_ascii_case(wanted))
            {
                chosen = Some((unit, body));
                break;
            }
        }
        let Some((unit, body)) = chosen else {
            let error = match wanted {
                Some(architecture) => message!(NoSuchArchitecture, entity = name, architecture),
                None => message!(NoArchitecture, entity = name),
            };
            return fail(place, error);
        };
        self.within(*site, |it| it.region(&entity.decl, &[]));
        self.within(Site { unit: Some(unit), ..*site }, |it| {
            it.context(&body.context_clause);
            it.region(&body.decl, &body.statements);
        });
        Ok(())
    }

    /// For the top, or for an instance in another language.
    pub fn build_to_order(&mut self, order: &Order) -> Outcome<Vec<Terminal>> {
        self.here().path.clone_from(&order.path);
        let Some(opened) = self.open_entity(order.name, None, order.place)? else {
            return Ok(Vec::new());
        };
        let terminals = self.within(opened.site, |it| {
            for (position, generic) in formals(opened.entity.generic_clause.as_ref()).iter().enumerate() {
                let (of_type, place) =
                    (it.subtype(&generic.mode.subtype_indication)?, it.at_token(generic.token));
                let given = order
                    .parameter(&generic.name, position, |_| false)
                    .map(|text| it.read_generic(text, &of_type, place));
                let value = it.add_generic(generic, given.transpose()?)?;
                if order.is_top() {
                    let text = it.written(&value);
                    it.draft.add_parameter(&generic.name, text);
                }
            }
            let mut terminals = Vec::new();
            for port in formals(opened.entity.port_clause.as_ref()) {
                if let Home::Signal { read, written, .. } = it.add_port(&port, None)?.home {
                    terminals.push(Terminal {
                        direction: direction_of(&port),
                        name: port.name,
                        read,
                        written,
                    });
                }
            }
            Outcome::Ok(terminals)
        })?;
        self.add_architecture(&opened, None).map(|()| terminals)
    }
}
