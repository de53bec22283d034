//! Modules: the top, instances, their parameters and their ports.

use std::collections::BTreeMap;
use std::rc::Rc;

use lcdlab_engine::NodeId;
use lcdlab_messages::{Message, message};
use lcdlab_source::SourceRange;

use super::job::Job;
use super::shapes::{Axis, Type};
use super::symbols::{Override, ScopeId, Signal, Symbol};
use super::{Elaborator, Outcome, fail};
use crate::elaborate::Direction;
use crate::linking::{Order, Terminal};
use crate::suggest::suggest;
use crate::verilog::library::{Unit, UnitKind};
use crate::verilog::syntax::{Connection, Expression, Form, Instance, Module, Name};
use crate::verilog::{keywords, literal, primitives};

impl<'a> Elaborator<'a> {
    /// For the top, or for an instance in another language.
    pub fn build_to_order(
        &mut self,
        unit: &'a Unit<'a>,
        order: &Order,
        values: &'a [(&'a str, Expression<'a>)],
    ) -> Outcome<Vec<Terminal>> {
        let library = self.library;
        for loose in library.units.iter().filter(|unit| unit.kind == UnitKind::Loose) {
            // What is wrong in a file is reported when one of its modules is used.
            if let Ok(shared) = self.tree(loose) {
                self.declare_items(&shared.body.items)?;
            }
        }
        self[ScopeId::SHARED].path.clone_from(&order.path);
        let module = self.parsed(unit)?;
        let overrides = values.iter().map(|(name, value)| (*name, (value, ScopeId::SHARED))).collect();
        if !unit.is_primitive {
            check_ports(order, module)?;
        }
        let scope = self.add_module(unit, order.place, None, overrides, Vec::new())?;
        let mut terminals = Vec::new();
        for name in &module.ports {
            let Signal { read, written, direction, .. } = self.port(scope, name)?;
            terminals.push(Terminal {
                name: name.text.into(),
                direction: direction.unwrap_or(Direction::Input),
                read,
                written,
            });
        }
        for parameter in module.parameters().filter(|_| order.is_top()) {
            let is_text = matches!(parameter.value, Some(Expression { form: Form::Text(_), .. }));
            let value = match self.member(scope, &parameter.name)? {
                Symbol::Real(real) => real.to_string(),
                Symbol::Constant(node, of_type) => self.written(node, &of_type, is_text),
                _ => continue,
            };
            self.draft.add_parameter(parameter.name.text, value);
        }
        Ok(terminals)
    }

    pub fn written(&mut self, node: NodeId, of_type: &Type, is_text: bool) -> String {
        let whole = self.draft.logic.resize(node, 64, of_type.is_signed);
        match (self.draft.logic.value(node), self.draft.logic.value(whole)) {
            (Some(value), _) if is_text => format!("\"{}\"", literal::text_of(value)),
            (Some(value), _) if value.width() > 64 => format!("{}'h{value:X}", value.width()),
            (_, Some(whole)) if of_type.is_signed => (whole.low() as i64).to_string(),
            (_, whole) => whole.map_or(String::new(), |whole| whole.low().to_string()),
        }
    }

    fn parsed(&mut self, unit: &'a Unit<'a>) -> Outcome<&'a Module<'a>> {
        if let Some(loose) = self.library.loose_in(unit.file) {
            self.tree(loose)?;
        }
        self.tree(unit)
    }

    fn add_module(
        &mut self,
        unit: &'a Unit<'a>,
        used_at: SourceRange,
        label: Option<&str>,
        overrides: Vec<(&'a str, Override<'a>)>,
        defparams: Vec<(Vec<&'a str>, Override<'a>)>,
    ) -> Outcome<ScopeId> {
        let (module, id) = (self.parsed(unit)?, self.add_scope(ScopeId::SHARED, label, unit.place)?);
        if self.modules_met.insert(unit.index) {
            for notice in module.notices.iter().cloned().chain(self.library.rival_of(unit)) {
                self.draft.notice(notice);
            }
        }
        if unit.is_primitive && !self.is_in_a_primitive() {
            self[id].primitive_used_at = Some(used_at);
            if primitives::has_a_common_name(unit.name) {
                self.draft.notice(message!(TakenAsPrimitive, name = unit.name).at(used_at));
            }
        }
        let scope = &mut self[id];
        scope.path.take_if(|_| unit.is_primitive);
        scope.allows_implicit_nets = unit.allows_implicit_nets;
        scope.overrides.extend(overrides);
        scope.defparams = defparams;
        self.fill_scope(id, &module.body, unit.place).map(|()| id)
    }

    fn port(&mut self, scope: ScopeId, name: &Name<'a>) -> Outcome<Signal> {
        match self[scope].symbols.contains_key(name.text).then(|| self.member(scope, name)).transpose()? {
            Some(Symbol::Signal(signal)) if signal.direction.is_some() => Ok(signal),
            _ => fail(name.place, message!(PortWithoutDirection, name = name.text)),
        }
    }

    pub fn instantiate(&mut self, instance: &'a Instance<'a>) -> Outcome<()> {
        for value in instance.connections.iter().filter_map(|connection| connection.value.as_ref()) {
            self.declare_implicitly(value)?;
        }
        let Name { text, place, .. } = instance.module;
        let Some(unit) = self.module_of(instance) else {
            self.defer(if keywords::is_reserved(text) {
                Job::Gate(instance)
            } else {
                Job::Unknown(instance)
            });
            return Ok(());
        };
        let name = instance.name.map_or(text, |name| name.text);
        // Whatever mentions a broken instance only repeats its error.
        let module = self
            .parsed(unit)
            .inspect_err(|error| self.name_instance(name, Symbol::Broken(Rc::new(error.clone()))))?;
        let mut overrides = self.overrides(instance, module, unit.is_primitive)?;
        let mut defparams = Vec::new();
        for (path, value) in self[self.scope].defparams.iter().filter(|(path, _)| path[0] == name) {
            match path[1..] {
                [given] => {
                    let names = module.parameters().map(|parameter| parameter.name.text);
                    let mut in_any_case =
                        names.filter(|name| unit.is_primitive && name.eq_ignore_ascii_case(given));
                    overrides.push((in_any_case.next().unwrap_or(given), *value));
                }
                _ => defparams.push((path[1..].to_vec(), *value)),
            }
        }

        let mut copies = Vec::new();
        if let Some(range) = &instance.range {
            let ((left, right), mut scopes) = (self.bounds(range)?, BTreeMap::new());
            for index in (Axis { left, right, element: Type::vector(1, false) }).indices() {
                let copy = self.add_module(
                    unit,
                    place,
                    Some(&format!("{name}[{index}]")),
                    overrides.clone(),
                    defparams.clone(),
                )?;
                copies.push(copy);
                scopes.insert(index, copy);
            }
            self.name_instance(name, Symbol::Scopes(Rc::new(scopes)));
        } else {
            copies.push(self.add_module(unit, place, Some(name), overrides, defparams)?);
            self.name_instance(name, Symbol::Scope(copies[0]));
        }
        self.connect_ports(instance, module, &copies, unit.is_primitive)
    }

    /// The user's own unit, in either language, comes before a maker's primitive of its name.
    fn module_of(&mut self, instance: &Instance) -> Option<&'a Unit<'a>> {
        let (library, Name { text, place, .. }) = (self.library, instance.module);
        let connected = instance.connections.iter().filter(|connection| connection.value.is_some());
        let ports: Vec<&str> = connected.map(|connection| connection.name.unwrap_or_default()).collect();
        if self.is_in_a_primitive() {
            return library.primitive(text, &ports);
        }
        library.find(UnitKind::Module, text, place.file).or_else(|| {
            self.draft.logic.effort += library.units.len() as u64;
            library.primitive(text, &ports).filter(|_| !self.linker.declares(text))
        })
    }

    /// An instance that is named like a signal leaves the name to the signal.
    fn name_instance(&mut self, name: &'a str, symbol: Symbol<'a>) {
        if !self[self.scope].symbols.contains_key(name) {
            self.define(name, symbol);
        }
    }

    fn overrides(
        &mut self,
        instance: &'a Instance<'a>,
        module: &'a Module<'a>,
        takes_any: bool,
    ) -> Outcome<Vec<(&'a str, Override<'a>)>> {
        let names: Vec<&str> = module.parameters().map(|parameter| parameter.name.text).collect();
        let mut overrides = Vec::new();
        for (position, given) in instance.parameters.iter().enumerate() {
            match matched(instance, ConnectionList::Parameters, &names, position, given, takes_any) {
                Ok(index) => {
                    overrides.extend(given.value.as_ref().map(|value| (names[index], (value, self.scope))))
                }
                Err(_) if takes_any => {}
                Err(error) => return Err(error),
            }
        }
        Ok(overrides)
    }

    fn connect_ports(
        &mut self,
        instance: &'a Instance<'a>,
        module: &'a Module<'a>,
        copies: &[ScopeId],
        takes_any: bool,
    ) -> Outcome<()> {
        let names: Vec<&str> = module.ports.iter().map(|port| port.text).collect();
        self.draft.logic.effort += (names.len() * instance.connections.len() / 8) as u64;
        let (mut given, mut wildcard) = (vec![None; names.len()], None);
        for (position, connection) in instance.connections.iter().enumerate() {
            match matched(instance, ConnectionList::Ports, &names, position, connection, takes_any) {
                _ if connection.name == Some(".*") => wildcard = Some(connection.place),
                Ok(index) => given[index] = Some(connection),
                Err(_) if takes_any => {}
                Err(_) if let (Some(name), None) = (connection.name, &connection.value) => {
                    let notice = message!(StalePort, module = instance.module.text, name);
                    self.draft.notice(notice.at(connection.place));
                }
                Err(error) => return Err(error),
            }
        }
        for (name, connection) in module.ports.iter().zip(given) {
            let ports = copies.iter().map(|&copy| self.port(copy, name)).collect::<Outcome<Vec<_>>>()?;
            match (connection.map(|connection| connection.value.as_ref()), wildcard) {
                (Some(Some(value)), _) => self.defer(Job::Connect(ports, value)),
                (None, Some(place)) => self.defer(Job::ConnectNamesake(ports, Name { place, ..*name })),
                _ => {
                    for port in ports.iter().filter(|port| port.direction == Some(Direction::Inout)) {
                        let driven = self.draft.read(port.written);
                        self.draft.drive(port.read, driven);
                    }
                }
            }
        }
        Ok(())
    }
}

/// For an instance in another language.
fn check_ports(order: &Order, module: &Module) -> Outcome<()> {
    let names = || module.ports.iter().map(|port| port.text);
    let is_unknown =
        |given: &&&str| !given.is_empty() && !names().any(|name| name.eq_ignore_ascii_case(given));
    match order.ports.iter().take(1024).find(is_unknown) {
        Some(name) => {
            Err(suggest(ConnectionList::Ports.unknown(order.name, name).at(order.place), name, names()))
        }
        None => Ok(()),
    }
}

/// The position among `names` of what a connection is for.
pub fn matched(
    instance: &Instance,
    list: ConnectionList,
    names: &[&str],
    position: usize,
    connection: &Connection,
    ignores_case: bool,
) -> Outcome<usize> {
    let (module, place): (&str, SourceRange) = (instance.module.text, connection.place);
    match connection.name {
        None if position < names.len() => Ok(position),
        None => fail(place, list.too_many(module, names.len())),
        Some(name) => {
            let position = names
                .iter()
                .position(|known| *known == name || ignores_case && known.eq_ignore_ascii_case(name));
            position.ok_or_else(|| suggest(list.unknown(module, name).at(place), name, names.iter().copied()))
        }
    }
}

/// What an instance gives its module.
#[derive(Clone, Copy)]
pub enum ConnectionList {
    Parameters,
    Ports,
}

impl ConnectionList {
    fn too_many(self, module: &str, count: usize) -> Message {
        match self {
            Self::Parameters => message!(TooManyParameters, module, count),
            Self::Ports => message!(TooManyPorts, module, count),
        }
    }

    fn unknown(self, module: &str, name: &str) -> Message {
        match self {
            Self::Parameters => message!(NoSuchParameter, module, name),
            Self::Ports => message!(NoSuchPort, module, name),
        }
    }
}
