//! Declarations, in the order that they are written.

use std::rc::Rc;

use lcdlab_circuit::NamedConstant;
use lcdlab_engine::NodeId;
use lcdlab_messages::message;
use lcdlab_source::SourceRange;
use vhdl_lang::TokenId;
use vhdl_lang::ast::{
    AliasDeclaration, ConditionalExpression, Declaration, InterfaceDeclaration, InterfaceList,
    ModeIndication, ObjectClass, ObjectDeclaration, SimpleModeIndication, SubprogramBody,
    SubprogramSpecification,
};

use super::names::text_of;
use super::symbols::{Home, Object, Overload, Symbol};
use super::types::{Kind, Type, Value};
use super::values::completed;
use super::{Elaborator, Outcome, Spanned, fail};
use crate::elaborate::{Direction, NetId, NetKind, Part};

/// A port, a generic or a parameter.
pub struct Formal<'a> {
    pub name: String,
    pub token: TokenId,
    pub mode: &'a SimpleModeIndication,
}

pub fn formals(list: Option<&InterfaceList>) -> Vec<Formal<'_>> {
    let mut formals = Vec::new();
    for item in list.iter().flat_map(|list| &list.items) {
        if let InterfaceDeclaration::Object(object) = item
            && let ModeIndication::Simple(mode) = &object.mode
        {
            formals.extend(object.idents.iter().map(|it| Formal {
                name: it.tree.item.name_utf8(),
                token: it.tree.token,
                mode,
            }));
        }
    }
    formals
}

fn names_in(declaration: &Declaration) -> Vec<String> {
    match declaration {
        Declaration::Object(object) => object.idents.iter().map(|it| it.tree.item.name_utf8()).collect(),
        Declaration::Type(declaration) => vec![declaration.ident.tree.item.name_utf8()],
        Declaration::Alias(alias) => vec![text_of(&alias.designator.tree.item)],
        _ => Vec::new(),
    }
}

impl<'a> Elaborator<'a> {
    /// If it fails, whatever mentions its names later only repeats its error.
    pub fn declare(&mut self, declaration: &'a Spanned<Declaration>) -> Outcome<()> {
        let place = self.at(declaration.span);
        self.deeper(place, |it| it.work_out(&declaration.item, place)).inspect_err(|error| {
            for name in names_in(&declaration.item) {
                self.define(&name, Symbol::Broken(Rc::new(error.clone())));
            }
        })
    }

    fn work_out(&mut self, declaration: &'a Declaration, place: SourceRange) -> Outcome<()> {
        match declaration {
            Declaration::Object(object) => self.objects(object, place)?,
            Declaration::Type(declaration) => {
                let name = declaration.ident.tree.item.name_utf8();
                let of_type = self.definition(&name, &declaration.def, place)?;
                self.define(&name, Symbol::Type(of_type));
            }
            Declaration::Component(component) => {
                self.define(&component.ident.tree.item.name_utf8(), Symbol::Component(component, self.site))
            }
            Declaration::SubprogramBody(body) => self.declare_routine(body),
            Declaration::Alias(alias) => self.alias(alias, place)?,
            Declaration::Use(clause) => self.use_clause(clause),
            Declaration::Configuration(binding) => self.here().bindings.push(binding),
            // The makers' attributes only steer placement and encoding.
            Declaration::Attribute(_) | Declaration::SubprogramDeclaration(_) => {}
            Declaration::File(_) => {
                return fail(place, message!(Files));
            }
            _ => return fail(place, message!(GenericPackages)),
        }
        Ok(())
    }

    pub fn declare_routine(&mut self, body: &'a SubprogramBody) {
        let name = match &body.specification {
            SubprogramSpecification::Function(function) => function.designator.tree.item.to_string(),
            SubprogramSpecification::Procedure(procedure) => procedure.designator.tree.item.to_string(),
        };
        self.define(&name, Symbol::Overloads(vec![Overload::Routine(body, self.site)]));
    }

    fn alias(&mut self, alias: &'a AliasDeclaration, place: SourceRange) -> Outcome<()> {
        let mut symbol = self.denoted(&alias.name.item, place, None)?;
        if let Some(indication) = &alias.subtype_indication {
            let (object, declared) = (self.as_object(symbol, place)?, self.subtype(indication)?);
            let (of_type, value) = (completed(&declared, &object.of_type), self.read(&object));
            self.stored(&value, &of_type, place)?;
            symbol =
                Symbol::Object(if of_type.array().is_some() { Object { of_type, ..object } } else { object });
        }
        self.define(&text_of(&alias.designator.tree.item), symbol);
        Ok(())
    }

    fn objects(&mut self, declaration: &'a ObjectDeclaration, place: SourceRange) -> Outcome<()> {
        let declared = self.subtype(&declaration.subtype_indication)?;
        let initial = self.initial(declaration.expression.as_ref(), &declared)?;
        // The makers' tools let a signal take its bounds from its value too.
        let of_type = initial.as_ref().map_or(declared, |value| value.of_type.clone());
        for ident in &declaration.idents {
            let (name, place) = (ident.tree.item.name_utf8(), self.at_token(ident.tree.token));
            let object = match (declaration.class, &initial) {
                (ObjectClass::Constant, Some(value)) => {
                    self.define_constant(&name, value.clone(), place);
                    self.keep_wildcards(&name, declaration)?;
                    continue;
                }
                // Its value comes in the package's body.
                (ObjectClass::Constant, None) => continue,
                (ObjectClass::Signal, _) => self.add_signal(&name, of_type.clone(), None, place)?,
                _ => self.add_variable(&name, of_type.clone(), place)?,
            };
            let value_place = declaration.expression.as_ref().map_or(place, |value| self.at(value.span));
            self.initialise(&object, initial.as_ref(), place.to(value_place))?;
            self.define(&name, Symbol::Object(object));
        }
        self.draft.spend(place)
    }

    pub fn initial(
        &mut self,
        expression: Option<&'a Spanned<ConditionalExpression>>,
        of_type: &Rc<Type>,
    ) -> Outcome<Option<Value>> {
        let Some(expression) = expression else { return Ok(None) };
        let value = self.simple(expression, Some(of_type))?;
        self.fitted(value, of_type, self.at(expression.span)).map(Some)
    }

    pub fn define_constant(&mut self, name: &str, value: Value, place: SourceRange) {
        if self.draft.logic.value(value.node).is_some() {
            self.draft.record.add_constant(NamedConstant::new(place, value.node));
        }
        if !self.here().is_in_routine
            && let Ok(number) = self.as_real(&value, SourceRange::default())
        {
            match value.of_type.kind {
                Kind::Time => self.draft.add_constant(&format!("{name} ns"), number / 1e6),
                _ => self.draft.add_constant(name, number),
            }
        }
        self.define(name, Symbol::Value(value));
    }

    /// With no value it starts at 0, as on the board; or at its first value, if its range has no 0.
    pub fn initialise(&mut self, object: &Object, value: Option<&Value>, place: SourceRange) -> Outcome<()> {
        let bits: NodeId = match value {
            Some(value) => self.stored(value, &object.of_type, place)?,
            None if let Some(start) = object.of_type.start_value() => self.draft.logic.constant(start),
            None => return Ok(()),
        };
        match object.home {
            Home::Variable(net) if self.draft[net].kind == NetKind::Temporary => {
                self.write(object, bits, place)?
            }
            Home::Variable(net) | Home::Signal { written: net, .. } => {
                self.draft.set_initial(net, bits, place)
            }
            Home::Bits(_) => {}
        }
        Ok(())
    }

    pub fn add_variable(&mut self, name: &str, of_type: Rc<Type>, place: SourceRange) -> Outcome<Object> {
        let kind = if self.here().is_in_routine { NetKind::Temporary } else { NetKind::Variable };
        let net = self.add_net(name, &of_type, kind, place)?;
        Ok(Object { home: Home::Variable(net), part: Part::whole(of_type.width()), of_type })
    }

    pub fn add_signal(
        &mut self,
        name: &str,
        of_type: Rc<Type>,
        direction: Option<Direction>,
        place: SourceRange,
    ) -> Outcome<Object> {
        let read = self.add_net(name, &of_type, NetKind::Wire, place)?;
        let written = if direction == Some(Direction::Inout) {
            self.add_net(name, &of_type, NetKind::Tristate, place)?
        } else {
            read
        };
        Ok(Object {
            home: Home::Signal { read, written, direction },
            part: Part::whole(of_type.width()),
            of_type,
        })
    }

    fn add_net(&mut self, name: &str, of_type: &Type, kind: NetKind, place: SourceRange) -> Outcome<NetId> {
        if !of_type.is_constrained() {
            return fail(place, message!(NeedsBounds, name));
        }
        let path = self.here().path.as_ref().filter(|_| kind != NetKind::Temporary && of_type.bits() > 0);
        let path = path.map_or(String::new(), |path| format!("{path}{name:.64}"));
        self.draft.logic.effort += (path.len() / 8) as u64 + of_type.bits() / 64;
        let id = self.draft.add_net(path, place, of_type.width().max(1), kind);
        let net = &mut self.draft[id];
        let bounds = of_type.array().and_then(|array| array.bounds).filter(|_| of_type.bits() > 0);
        net.range = bounds.and_then(|it| Some((it.left.try_into().ok()?, it.right.try_into().ok()?)));
        net.is_memory = of_type.array().is_some() && !of_type.is_vector();
        if let Kind::Enum(literals) = &of_type.kind {
            (net.is_selector, net.labels) = (true, (0..1024).zip(literals.iter().cloned()).collect());
        }
        Ok(id)
    }
}
