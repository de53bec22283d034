//! Instances of what is not a Verilog module: a VHDL entity, or something that was not given.

use lcdlab_messages::message;

use super::instances::{ConnectionList, matched};
use super::job::Job;
use super::shapes::Type;
use super::symbols::Signal;
use super::terms::Kind;
use super::{Elaborator, Outcome, fail};
use crate::elaborate::Direction;
use crate::linking::{Order, Terminal};
use crate::verilog::library::UnitKind;
use crate::verilog::syntax::{Connection, Expression, Form, Instance, Name};

impl<'a> Elaborator<'a> {
    pub fn instantiate_foreign(&mut self, instance: &'a Instance<'a>) -> Outcome<()> {
        let Name { text: name, place, .. } = instance.module;
        // Between Verilog modules, letter case matters.
        if self.library.names_of(UnitKind::Module).any(|module| module.eq_ignore_ascii_case(name)) {
            return self.stand_in_for(instance);
        }
        let mut parameters = Vec::new();
        for given in instance.parameters.iter() {
            let text = given.value.as_ref().map(|value| self.as_text(value)).transpose()?;
            parameters.extend(text.map(|text| (given.name.unwrap_or_default().into(), text)));
        }
        let label = instance.name.map_or(name, |label| label.text);
        let path = self[self.scope].path.as_ref().map(|path| format!("{path}{label:.64}."));
        let connected = instance.connections.iter().filter(|connection| connection.value.is_some());
        let order = Order {
            name,
            place,
            ports: &connected.map(|connection| connection.name.unwrap_or_default()).collect::<Vec<_>>(),
            path,
            parameters: &parameters,
            depth: self.depth + Order::CROSSING,
        };
        match self.linker.build(&order, &mut self.draft) {
            None => self.stand_in_for(instance),
            Some(Ok(_)) if instance.range.is_some() => fail(place, message!(ArrayOfEntities)),
            Some(Ok(terminals)) => self.connect_terminals(instance, &terminals),
            Some(Err(errors)) => errors.into_iter().next().map_or(Ok(()), Err),
        }
    }

    fn as_text(&mut self, value: &'a Expression<'a>) -> Outcome<String> {
        let term = self.bind(value)?;
        if let Kind::Real(real) = term.kind {
            return Ok(real.to_string());
        }
        let (of_type, node) = (Type::vector(term.width, term.is_signed), self.alone(term)?);
        Ok(self.written(node, &of_type, matches!(value.form, Form::Text(_))))
    }

    fn connect_terminals(&mut self, instance: &'a Instance<'a>, terminals: &[Terminal]) -> Outcome<()> {
        let names: Vec<&str> = terminals.iter().map(|terminal| terminal.name.as_str()).collect();
        self.draft.logic.effort += (names.len() * instance.connections.len()) as u64;
        let mut given: Vec<Option<&Connection>> = vec![None; names.len()];
        for (position, connection) in instance.connections.iter().enumerate() {
            given[matched(instance, ConnectionList::Ports, &names, position, connection, true)?] =
                Some(connection);
        }
        for (&Terminal { direction, read, written, .. }, connection) in terminals.iter().zip(given) {
            let of_type = Type::vector(self.draft[read].width, false);
            match connection.and_then(|connection| connection.value.as_ref()) {
                Some(value) => {
                    let port = Signal { read, written, of_type, direction: Some(direction) };
                    self.apart(self.scope, |it| it.perform(Job::Connect(vec![port], value)))?;
                }
                None if direction == Direction::Inout => {
                    let driven = self.draft.read(written);
                    self.draft.drive(read, driven);
                }
                None => {}
            }
        }
        Ok(())
    }

    /// Whatever nothing else drives may be one of its outputs.
    fn stand_in_for(&mut self, instance: &'a Instance<'a>) -> Outcome<()> {
        let fault = self.linker.stand_in(instance.module.text, instance.module.place, &mut self.draft);
        for value in instance.connections.iter().filter_map(|connection| connection.value.as_ref()) {
            self.bind(value)?;
            for (net, _) in self.target(value).map(|target| target.parts).unwrap_or_default() {
                self.draft[net].undriven = Some(fault);
            }
        }
        Ok(())
    }
}
