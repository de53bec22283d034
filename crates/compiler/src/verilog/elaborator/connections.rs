//! What passes through the ports of instances.

use lcdlab_engine::NodeId;
use lcdlab_messages::{Code, message};

use super::symbols::{Signal, Symbol};
use super::target::Target;
use super::{Elaborator, Outcome, fail};
use crate::elaborate::{Direction, Timing};
use crate::limits;
use crate::verilog::syntax::{Expression, Form, Name};

impl<'a> Elaborator<'a> {
    /// Connects one port of each instance of an array. They share a connection of their own width, and
    /// divide up one of their combined width.
    pub fn connect(&mut self, ports: &[Signal], connection: &'a Expression<'a>) -> Outcome<()> {
        let (direction, of_type) = (ports[0].direction, ports[0].of_type.clone());
        let combined = ports.len() as u64 * u64::from(of_type.width);
        if combined > limits::MEMORY.into() {
            return Err(message!(PortsTooWide, limit = limits::MEMORY).at(connection.place));
        }
        if direction != Some(Direction::Output) {
            let is_divided = ports.len() > 1 && u64::from(self.bind(connection)?.width) == combined;
            let value =
                if is_divided { self.value(connection)? } else { self.assigned(connection, &of_type)? };
            for (position, port) in (0..).zip(ports.iter().rev()) {
                let part = self.draft.logic.slice(
                    value,
                    if is_divided { position * of_type.width } else { 0 },
                    of_type.width,
                );
                self.draft.connect(port.read, part, connection.place);
            }
        }
        if direction != Some(Direction::Input) {
            match self.target(connection) {
                Ok(target) => {
                    if target.of_type.width == 1 && combined > 1 {
                        let message = message!(NarrowConnection, bits = combined);
                        self.draft.notice(message.at(connection.place));
                    }
                    self.drive_from(ports, &target);
                }
                // An `inout` may be tied to a value, and then it is only read.
                Err(_) if direction == Some(Direction::Inout) => {}
                // Quartus lets the outside win.
                Err(error)
                    if error.code == Code::InputAssigned && !matches!(connection.form, Form::Concat(..)) =>
                {
                    let name = error.text_argument("name").unwrap_or_default();
                    self.draft.notice(message!(InputDrivenByInstance, name).at(connection.place));
                }
                Err(error) => return Err(error),
            }
        }
        Ok(())
    }

    /// For `.*`.
    pub fn connect_namesake(&mut self, ports: &[Signal], name: &Name<'a>) -> Outcome<()> {
        let (value, is_signed, target) = match self.symbol(name)? {
            Symbol::Signal(outer) => (
                self.draft.read(outer.read),
                outer.of_type.is_signed,
                Some(Target::whole(&outer, name.place)),
            ),
            Symbol::Constant(value, of_type) => (value, of_type.is_signed, None),
            _ => return fail(name.place, message!(NotASignal, name = name.text)),
        };
        for port in ports.iter().filter(|port| port.direction != Some(Direction::Output)) {
            let value = self.draft.logic.resize(value, port.of_type.width, is_signed);
            self.draft.connect(port.read, value, name.place);
        }
        if let Some(target) = target.filter(|_| ports[0].direction != Some(Direction::Input)) {
            self.drive_from(&ports[..1], &target);
        }
        Ok(())
    }

    fn drive_from(&mut self, ports: &[Signal], target: &Target) {
        let parts: Vec<NodeId> = ports.iter().rev().map(|port| self.draft.read(port.written)).collect();
        let value = self.draft.logic.concat(&parts);
        let value = self.draft.logic.resize(value, target.of_type.width, ports[0].of_type.is_signed);
        self.store(target, value, Timing::Now);
    }
}
