//! A circuit as text, to read and to compare in snapshot tests.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use lcdlab_engine::{Op, Printer, RegisterId};
use lcdlab_source::{SourceFile, SourceRange, SourceText};

use crate::{Assignment, Circuit, Effect, GuardId};

impl Circuit {
    /// The registers of the design with their logic, and then each assignment and removed branch with its guards.
    /// `files` are those that it was compiled from.
    pub fn to_text(&self, files: &[SourceFile]) -> String {
        let mut writer =
            Writer { circuit: self, source: SourceText::of(files), printer: Printer::new(&self.netlist) };
        for (id, register) in (0..).map(RegisterId).zip(&self.netlist.registers) {
            if !register.name.is_empty() {
                writer.printer.register(id);
            }
        }
        for assignment in &self.source_map.assignments {
            writer.assignment(assignment);
        }
        for removed in &self.source_map.removed {
            writer.guarded(format!("removed {}", writer.quote(removed.body)), removed.guard);
        }
        writer.printer.finish()
    }
}

struct Writer<'a> {
    circuit: &'a Circuit,
    source: SourceText<'a>,
    printer: Printer<'a>,
}

impl Writer<'_> {
    fn assignment(&mut self, assignment: &Assignment) {
        let mut target =
            String::from(assignment.signal.map_or("(local)", |it| &self.circuit.signals[it].name));
        let is_from_bit_0 =
            matches!(&self.circuit.netlist[assignment.offset].op, Op::Constant(offset) if offset.is_zero());
        if !is_from_bit_0 {
            target += &format!(" from bit {}", self.printer.node(assignment.offset));
        }
        let effect = match assignment.effect {
            Effect::Blocking => "=",
            Effect::NonBlocking => "<=",
            Effect::Initial => "starts as",
        };
        let value = self.printer.node(assignment.value);
        self.guarded(
            format!("{target} {effect} {value}, by {}", self.quote(assignment.statement)),
            assignment.guard,
        );
    }

    fn guarded(&mut self, heading: String, innermost: Option<GuardId>) {
        let mut lines = Vec::from([heading]);
        for guard in self.circuit.source_map.guards_of(innermost) {
            let word = if guard.needs { "if" } else { "unless" };
            let condition = self.printer.node(guard.condition);
            lines.push(format!("    {word} {condition}, by {}", self.quote(guard.source)));
        }
        self.printer.line(&lines.join("\n"));
    }

    fn quote(&self, range: SourceRange) -> String {
        let words: Vec<&str> = self.source.get(range).unwrap_or_default().split_whitespace().collect();
        format!("line {}: {}", range.line, words.join(" "))
    }
}
