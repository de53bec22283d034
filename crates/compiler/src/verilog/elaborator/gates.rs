//! Gate primitives.

use lcdlab_engine::{NodeId, Operator};
use lcdlab_messages::message;

use super::{Elaborator, Outcome, fail};
use crate::elaborate::{NetKind, Timing};
use crate::verilog::syntax::{Expression, Instance};

impl<'a> Elaborator<'a> {
    pub fn gate(&mut self, instance: &'a Instance<'a>) -> Outcome<()> {
        let name = instance.module.text;
        let terminals: Vec<&Expression> =
            instance.connections.iter().filter_map(|it| it.value.as_ref()).collect();
        let (outputs, inputs) = match (name, terminals.len()) {
            ("pullup" | "pulldown", _) => return self.pull(&terminals, name == "pullup"),
            ("buf" | "not", count @ 2..) => terminals.split_at(count - 1),
            (_, 3) => terminals.split_at(1),
            (_, 2..) if !name.contains("if") => terminals.split_at(1),
            _ => return fail(instance.module.place, message!(GateTerminals, name)),
        };
        for output in outputs {
            let target = self.target(output)?;
            let width = if instance.range.is_some() { target.of_type.width } else { 1 };
            let inputs =
                inputs.iter().map(|input| self.terminal(input, width)).collect::<Outcome<Vec<_>>>()?;
            let value = self.gate_output(name, &inputs, width);
            let value = self.draft.logic.zero_extend(value, target.of_type.width);
            self.store(&target, value, Timing::Now);
        }
        Ok(())
    }

    fn terminal(&mut self, input: &'a Expression<'a>, width: u32) -> Outcome<NodeId> {
        let (value, logic) = (self.value(input)?, &mut self.draft.logic);
        Ok(if logic.width(value) == 1 { logic.repeat(value, width) } else { logic.zero_extend(value, width) })
    }

    fn gate_output(&mut self, name: &str, inputs: &[NodeId], width: u32) -> NodeId {
        let (floating, logic) = (self.draft.floating(1), &mut self.draft.logic);
        let mut all = |operator| {
            inputs[1..].iter().fold(inputs[0], |result, &input| logic.binary(operator, result, input))
        };
        let value = match name {
            "and" | "nand" => all(Operator::And),
            "or" | "nor" => all(Operator::Or),
            "xor" | "xnor" => all(Operator::Xor),
            _ => inputs[0],
        };
        let value = if name.starts_with('n') || name == "xnor" { logic.not(value) } else { value };
        if !name.contains("if") {
            return value;
        }
        let enables = if name.ends_with('1') { inputs[1] } else { logic.not(inputs[1]) };
        let mut bits = Vec::new();
        for offset in 0..width {
            let (enable, bit) = (logic.slice(enables, offset, 1), logic.slice(value, offset, 1));
            bits.push(logic.mux(enable, bit, floating));
        }
        logic.concat(&bits)
    }

    /// The display's pins have pull-ups of their own, so a port is left as it is.
    fn pull(&mut self, terminals: &[&'a Expression<'a>], is_up: bool) -> Outcome<()> {
        for terminal in terminals {
            for (net, _) in self.target(terminal)?.parts {
                if self.draft[net].kind == NetKind::Wire {
                    self.draft[net].kind = if is_up { NetKind::PulledUp } else { NetKind::PulledDown };
                }
            }
        }
        Ok(())
    }
}
