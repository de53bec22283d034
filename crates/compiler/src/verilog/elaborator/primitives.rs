//! The system functions and tasks that only the built-in primitives can call.

use lcdlab_engine::NodeId;
use lcdlab_messages::message;
use lcdlab_source::SourceRange;

use super::memories::Format;
use super::{Elaborator, Outcome};
use crate::verilog::syntax::Expression;

const FASTEST_HZ: i64 = 1_000_000_000;

impl<'a> Elaborator<'a> {
    pub fn is_in_a_primitive(&self) -> bool {
        self[self.scope].primitive_used_at.is_some()
    }

    pub fn function_of_primitives(
        &mut self,
        name: &str,
        argument: &'a Expression<'a>,
        place: SourceRange,
    ) -> Outcome<NodeId> {
        if name == "$hertz" {
            let text = self.text_in(argument)?;
            let megahertz: f64 =
                text.trim_end_matches(|it: char| !it.is_ascii_digit()).parse().unwrap_or(0.0);
            return Ok(self.draft.logic.number(32, (megahertz * 1e6).round() as u64));
        }
        let hertz = self.integer(argument)?.clamp(1, FASTEST_HZ) as u64;
        let place = self[self.scope].primitive_used_at.unwrap_or(place);
        Ok(self.draft.add_oscillator(if name == "$pll" { "pll_clock" } else { "oscillator" }, place, hertz))
    }

    pub fn task_of_primitives(&mut self, name: &str, arguments: &'a [Expression<'a>]) -> Outcome<()> {
        match (name, arguments) {
            ("$load", [path, memory]) => self.read_memory(Format::Image, path, memory, &[])?,
            ("$input_rate", [hertz]) => {
                let hertz = self.integer(hertz)?.clamp(1, FASTEST_HZ);
                self.draft.add_pll_input(hertz as u64);
            }
            ("$unsupported", [memory]) => {
                let place = self[self.scope].primitive_used_at.unwrap_or_default();
                let fault = self.draft.add_fault(message!(MemoryOptions).at(place));
                for (net, _) in self.target(memory)?.parts {
                    self.draft[net].spoilt = Some(fault);
                }
            }
            _ => {}
        }
        Ok(())
    }
}
