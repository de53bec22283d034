//! Instances, with their generic maps and port maps.

use std::rc::Rc;

use lcdlab_messages::{Message, message};
use lcdlab_source::SourceRange;
use vhdl_lang::ast::{
    AssociationElement, BindingIndication, ComponentDeclaration, ConfigurationSpecification, EntityAspect,
    Expression, InstantiatedUnit, InstantiationList, InstantiationStatement, MapAspect, Name,
};

use super::declarations::{Formal, formals};
use super::names::{actual_of, text_of};
use super::symbols::{Home, Object, Site, Symbol};
use super::types::{Type, Value};
use super::units::{Opened, direction_of};
use super::{Elaborator, Outcome, fail};
use crate::elaborate::{Direction, Timing};
use crate::suggest::suggest;

type Component<'a> = Option<(&'a ComponentDeclaration, Site<'a>)>;

/// One entry of a generic map or a port map.
pub struct Link<'a> {
    /// The name of the generic or the port. It is empty if only the position is known.
    pub formal: String,
    /// The formal as it is written, if that is only part of the port.
    part: Option<&'a Name>,
    pub actual: Option<&'a Expression>,
    /// As the component or the entity declares it.
    pub direction: Option<Direction>,
    pub place: SourceRange,
}

fn root_of(mut name: &Name) -> String {
    loop {
        name = match name {
            Name::Selected(prefix, _) | Name::Slice(prefix, _) => &prefix.item,
            Name::CallOrIndexed(call) => &call.name.item,
            Name::Designator(designator) => return text_of(&designator.item),
            _ => return String::new(),
        };
    }
}

/// `uart` in `work.uart`.
fn last_of(name: &Name) -> String {
    if let Name::Selected(_, last) = name { text_of(&last.item.item) } else { root_of(name) }
}

/// `q` in `unsigned(q)`.
fn converted(name: &Name) -> Option<&Name> {
    let Name::CallOrIndexed(call) = name else { return None };
    let is_conversion = ["unsigned", "signed", "std_logic_vector", "std_ulogic_vector"]
        .contains(&root_of(name).to_lowercase().as_str());
    if let Expression::Name(inner) = actual_of(call.parameters.items.first()?)? {
        is_conversion.then_some(inner)
    } else {
        None
    }
}

impl<'a> Elaborator<'a> {
    pub fn instantiate(
        &mut self,
        instance: &'a InstantiationStatement,
        label: &str,
        place: SourceRange,
    ) -> Outcome<()> {
        let (unit, architecture) = match &instance.unit {
            InstantiatedUnit::Component(unit) => (unit, None),
            InstantiatedUnit::Entity(unit, architecture) => {
                (unit, architecture.as_ref().map(|it| it.item.item.name_utf8()))
            }
            InstantiatedUnit::Configuration(_) => {
                return fail(place, message!(ConfigurationInstances));
            }
        };
        let name = last_of(&unit.item);
        let component = match (&instance.unit, self.look_up(&name.to_lowercase())) {
            (InstantiatedUnit::Component(_), Some(Symbol::Component(component, site))) => {
                Some((component, site))
            }
            _ => None,
        };
        let (name, architecture) = match component {
            Some(_) => self.binding(&name, label, place)?.unwrap_or((name, None)),
            None => (name, architecture),
        };
        let opened = self.open_entity(&name, Some(label), place)?;
        let entity =
            opened.as_ref().map(|opened| (&opened.entity.generic_clause, &opened.entity.port_clause));
        let lists = component.map(|(it, _)| (&it.generic_list, &it.port_list)).or(entity);
        let generics =
            self.links(instance.generic_map.as_ref(), &formals(lists.and_then(|it| it.0.as_ref())));
        let ports = self.links(instance.port_map.as_ref(), &formals(lists.and_then(|it| it.1.as_ref())));
        match opened {
            Some(opened) => {
                self.map_generics(&opened, &generics, component)?;
                self.map_ports(&opened, &ports, component, place)?;
                self.add_architecture(&opened, architecture)
            }
            None => self.instantiate_foreign(&name, label, &generics, &ports, self.at(unit.span)),
        }
    }

    /// The entity and architecture that `for label: component use entity` gives.
    fn binding(
        &self,
        component: &str,
        label: &str,
        place: SourceRange,
    ) -> Outcome<Option<(String, Option<String>)>> {
        let applies = |binding: &&&ConfigurationSpecification| {
            let is_listed = match &binding.spec.instantiation_list {
                InstantiationList::Labels(labels) => {
                    labels.iter().any(|it| it.item.name_utf8().eq_ignore_ascii_case(label))
                }
                _ => true,
            };
            is_listed && last_of(&binding.spec.component_name.item).eq_ignore_ascii_case(component)
        };
        let Some(binding) = self.enclosing().flat_map(|scope| &scope.bindings).take(256).find(applies) else {
            return Ok(None);
        };
        match &binding.bind_ind {
            BindingIndication {
                entity_aspect: Some(EntityAspect::Entity(entity, architecture)),
                generic_map: None,
                port_map: None,
                ..
            } => Ok(Some((last_of(&entity.item), architecture.as_ref().map(|it| it.item.name_utf8())))),
            _ => fail(place, message!(BindingWithMaps)),
        }
    }

    fn links(&self, map: Option<&'a MapAspect>, formals: &[Formal]) -> Vec<Link<'a>> {
        let link = |(position, association): (usize, &'a AssociationElement)| {
            let written =
                association.formal.as_ref().map(|formal| converted(&formal.item).unwrap_or(&formal.item));
            let formal = written
                .map(root_of)
                .or_else(|| Some(formals.get(position)?.name.clone()))
                .unwrap_or_default();
            Link {
                direction: formals
                    .iter()
                    .take(1024)
                    .find(|it| it.name.eq_ignore_ascii_case(&formal))
                    .map(direction_of),
                formal,
                part: written.filter(|name| !matches!(name, Name::Designator(_))),
                actual: actual_of(association),
                place: self
                    .at(association.formal.as_ref().map_or(association.actual.span, |formal| formal.span)),
            }
        };
        map.iter().flat_map(|map| &map.list.items).enumerate().map(link).collect()
    }

    fn map_generics(
        &mut self,
        opened: &Opened<'a>,
        links: &[Link<'a>],
        component: Component<'a>,
    ) -> Outcome<()> {
        let generics = formals(opened.entity.generic_clause.as_ref());
        check_generics(links, &generics.iter().map(|it| it.name.as_str()).collect::<Vec<_>>())?;
        let of_component = formals(component.and_then(|(it, _)| it.generic_list.as_ref()));
        for generic in &generics {
            self.draft.logic.effort += (links.len() + of_component.len()) as u64 / 4;
            let of_type = self.within(opened.site, |it| it.subtype(&generic.mode.subtype_indication))?;
            let link = links.iter().find(|link| link.formal.eq_ignore_ascii_case(&generic.name));
            let default = of_component
                .iter()
                .find(|it| it.name.eq_ignore_ascii_case(&generic.name))
                .and_then(|it| it.mode.expression.as_ref());
            let given = match (link.and_then(|link| Some((link.actual?, link.place))), component) {
                (Some((actual, place)), _) => Some(
                    self.evaluate(actual, place, Some(&of_type))
                        .and_then(|it| self.fitted(it, &of_type, place))?,
                ),
                // A default that depends on the component's other generics is the entity's too.
                (None, Some((_, site))) => {
                    self.within(site, |it| it.initial(default, &of_type)).unwrap_or(None)
                }
                (None, None) => None,
            };
            self.within(opened.site, |it| it.add_generic(generic, given))?;
        }
        Ok(())
    }

    fn map_ports(
        &mut self,
        opened: &Opened<'a>,
        links: &[Link<'a>],
        component: Component<'a>,
        place: SourceRange,
    ) -> Outcome<()> {
        let ports = formals(opened.entity.port_clause.as_ref());
        let names: Vec<&str> = ports.iter().map(|it| it.name.as_str()).collect();
        self.check_ports(&opened.entity.ident.tree.item.name_utf8(), links, &names)?;
        let of_component = formals(component.and_then(|(it, _)| it.port_list.as_ref()));
        for port in &ports {
            self.draft.logic.effort += links.len() as u64 / 4;
            let own: Vec<&Link> = links
                .iter()
                .filter(|link| link.formal.eq_ignore_ascii_case(&port.name) && link.actual.is_some())
                .collect();
            let declared = self.within(opened.site, |it| it.subtype(&port.mode.subtype_indication))?;
            let actual = match own[..] {
                [&Link { part: None, actual: Some(actual), place, .. }] if !declared.is_constrained() => {
                    Some(self.evaluate(actual, place, Some(&declared))?.of_type)
                }
                _ => None,
            };
            if own.is_empty() && !declared.is_constrained() && port.mode.expression.is_none() {
                return fail(place, message!(UnconstrainedPortOpen, name = &port.name));
            }
            let whole = self.within(opened.site, |it| it.add_port(port, actual.as_deref()))?;
            self.connect_all(&whole, &port.name, &own, false)?;
            // An input that is left open takes the component's default before the entity's.
            if let Some((_, site)) = component
                && own.is_empty()
                && direction_of(port) == Direction::Input
                && let Some(twin) = of_component.iter().find(|it| it.name.eq_ignore_ascii_case(&port.name))
                && let Ok(Some(default)) =
                    self.within(site, |it| it.initial(twin.mode.expression.as_ref(), &whole.of_type))
            {
                self.initialise(&whole, Some(&default), place)?;
            }
        }
        Ok(())
    }

    /// Quartus accepts a port that is gone from the entity, so long as it is left open.
    fn check_ports(&mut self, entity: &str, links: &[Link], names: &[&str]) -> Outcome<()> {
        for stray in stray_links(links, names) {
            if stray.formal.is_empty() {
                return fail(stray.place, message!(TooManyEntityPorts, count = names.len()));
            } else if stray.actual.is_some() {
                return Err(misspelt(message!(NoSuchEntityPort, name = &stray.formal), stray, names));
            }
            self.draft.notice(message!(StalePort, module = entity, name = &stray.formal).at(stray.place));
        }
        Ok(())
    }

    pub fn connect_all(
        &mut self,
        port: &Object,
        name: &str,
        links: &[&Link<'a>],
        is_foreign: bool,
    ) -> Outcome<()> {
        if let (Home::Signal { read, written, direction: Some(Direction::Inout) }, []) = (port.home, links) {
            let driven = self.draft.read(written);
            self.draft.drive(read, driven);
        }
        for link in links {
            let part = match link.part {
                None => port.clone(),
                Some(part) => {
                    let site = self.add_scope(self.site, None, link.place)?;
                    self.within(site, |it| {
                        it.define(name, Symbol::Object(port.clone()));
                        it.denoted(part, link.place, None).and_then(|symbol| it.as_object(symbol, link.place))
                    })?
                }
            };
            self.apart(self.site, |it| {
                let first_guard = it.draft.record.guard_count();
                link.actual.map_or(Ok(()), |actual| it.connect(&part, actual, is_foreign, link.place))?;
                it.draft.add_process(&it.process, &it.events, first_guard, link.place)
            })?;
        }
        Ok(())
    }

    /// A port of another language has bits, and no type to hold the other side to.
    fn connect(
        &mut self,
        port: &Object,
        actual: &'a Expression,
        is_foreign: bool,
        place: SourceRange,
    ) -> Outcome<()> {
        let Home::Signal { read, written, direction } = port.home else { return Ok(()) };
        let bits_of = |it: &mut Self, value: &Value, of_type: &Rc<Type>| {
            if is_foreign {
                Ok(it.position_of(value, of_type.width().max(1)))
            } else {
                it.stored(value, of_type, place)
            }
        };
        if direction != Some(Direction::Output) && port.of_type.bits() > 0 {
            let value = self.evaluate(actual, place, Some(&port.of_type))?;
            let bits = bits_of(self, &value, &port.of_type)?;
            port.part.write(self.draft, &mut self.process, (read, Timing::Later), bits, place);
        }
        if direction != Some(Direction::Input) {
            let target = self.actual_target(actual, place)?;
            let value = self
                .read(&Object { home: Home::Signal { read: written, written, direction }, ..port.clone() });
            let bits = bits_of(self, &value, &target.of_type)?;
            self.write(&target, bits, place)?;
        }
        Ok(())
    }

    pub fn actual_target(&mut self, actual: &'a Expression, place: SourceRange) -> Outcome<Object> {
        let Expression::Name(name) = actual else {
            return fail(place, message!(OutputNeedsSignal));
        };
        self.denoted(converted(name).unwrap_or(name), place, None)
            .and_then(|symbol| self.as_object(symbol, place))
    }
}

fn check_generics(links: &[Link], names: &[&str]) -> Outcome<()> {
    match stray_links(links, names).next() {
        Some(stray) if stray.formal.is_empty() => {
            fail(stray.place, message!(TooManyGenerics, count = names.len()))
        }
        Some(stray) => Err(misspelt(message!(NoSuchGeneric, name = &stray.formal), stray, names)),
        None => Ok(()),
    }
}

fn stray_links<'l, 'a>(links: &'l [Link<'a>], names: &[&str]) -> impl Iterator<Item = &'l Link<'a>> {
    links.iter().take(1024).filter(|link| !names.iter().any(|name| name.eq_ignore_ascii_case(&link.formal)))
}

fn misspelt(error: Message, link: &Link, names: &[&str]) -> Message {
    suggest(error.at(link.place), &link.formal, names.iter().copied())
}
