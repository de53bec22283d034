//! Follows one bit back, from each statement to the one that gave it its operand.

use lcdlab_circuit::Assignment;
use lcdlab_messages::{Message, message};
use lcdlab_source::{SourceRange, Syntax};

use super::answer::Step;
use super::moment::Moment;
use super::operand::{self, Operand};
use super::path::{Bit, Path};
use super::replay::Replay;
use super::writer::{self, Writer};
use super::{constant, describe};
use crate::names::Names;

/// Enough to shift a row of text through a register one bit at a time.
const MAX_STATEMENTS: usize = 200;

pub struct Walk<'a, 'r> {
    pub names: &'a Names<'a>,
    pub replay: &'r mut Replay<'a>,
    pub steps: Vec<Step>,
}

impl<'a> Walk<'a, '_> {
    /// Follows a bit of logic that is in no statement, such as a pin. `signals` are those that it may be a part of.
    pub fn follow_logic(&mut self, mut moment: Moment<'a>, bit: Bit, signals: &[usize]) -> Option<Message> {
        let path = Path::new(&self.names.circuit.netlist, &mut moment, bit);
        self.follow(moment, operand::among(self.names, &path, signals)?.operand)
    }

    /// Gives the origin, unless the way is lost.
    pub fn follow(&mut self, mut moment: Moment<'a>, mut operand: Operand) -> Option<Message> {
        let names = self.names;
        // The signals that have been passed at this moment, so that the way never turns round.
        let mut passed = Vec::new();
        let mut word_width = None;
        for _ in 0..MAX_STATEMENTS {
            let write = match operand {
                Operand::Variable(write) => write,
                Operand::Signal(signal, bit) => {
                    let write = match writer::of(names, self.replay, &mut moment, signal, bit)? {
                        Writer::Now(write) => write,
                        Writer::Earlier(write, then) => {
                            moment = *then;
                            passed.clear();
                            write
                        }
                        Writer::Nothing(origin) => return Some(origin),
                    };
                    passed.push(signal);
                    write
                }
            };
            let assignment = &names.map.assignments[write.position];
            let start = Bit { node: assignment.value, offset: write.bit };
            let path = Path::new(&names.circuit.netlist, &mut moment, start);
            word_width = path.word_width().or(word_width);
            let next = operand::of_statement(names, &mut moment, write.position, &path, &passed);

            let is_a_sum = path.computes_within(next.map_or(path.length(), |next| next.distance));
            let computes = match next {
                Some(next) => is_a_sum || self.makes_a_byte(assignment, next.operand),
                None => is_a_sum || self.is_a_folded_sum(assignment),
            };
            let near = names.path_of(passed.last().copied());
            let step = describe::step(names, &mut moment, assignment, write.bit, near, computes);
            if is_a_sum && self.steps.iter().any(|earlier| earlier.statement == step.statement) {
                return Some(message!(FromCounter, name = &step.assigned.signal).at(step.statement));
            }
            let Some(next) = next else {
                self.add(step);
                return constant::origin(names, assignment.statement, &path, word_width);
            };
            if !self.is_plain_wire(assignment, next.operand) {
                self.add(step);
            }
            operand = next.operand;
        }
        None
    }

    fn add(&mut self, step: Step) {
        match self.steps.last_mut() {
            Some(last) if last.statement == step.statement => last.repeats += 1,
            _ => self.steps.push(step),
        }
    }

    /// As where a digit becomes a character. A single bit is only being shifted or chosen.
    fn makes_a_byte(&self, assignment: &Assignment, operand: Operand) -> bool {
        let circuit = self.names.circuit;
        let Operand::Signal(source, _) = operand else { return false };
        (2..7).contains(&circuit.netlist[circuit.signals[source].node].width)
            && circuit.netlist[assignment.value].width >= 8
    }

    /// Its operands are constant, so the netlist has only the result.
    fn is_a_folded_sum(&self, assignment: &Assignment) -> bool {
        let names = self.names;
        let in_bounds = |site: SourceRange| {
            names.sites(assignment.statement, Syntax::Range).any(|bounds| bounds.contains(site))
        };
        let mut operators = names.sites(assignment.statement, Syntax::Operator).filter(|&it| !in_bounds(it));
        names.is_constant(assignment.value)
            && operators.any(|it| matches!(names.text(it).as_str(), "+" | "/" | "%" | "mod"))
    }

    fn is_plain_wire(&self, assignment: &Assignment, operand: Operand) -> bool {
        let (Some(target), Operand::Signal(source, _)) = (assignment.signal, operand) else { return false };
        let signals = &self.names.circuit.signals;
        signals[target].node == signals[source].node
            && signals[target].register.is_none()
            && assignment.guard.is_none()
    }
}
