//! A wait that its counter is too narrow to end. Only trial runs show whether it holds up the display, so this
//! cause is added after the others.

use lcdlab_circuit::NarrowWait;
use lcdlab_messages::{Argument, Code, message};
use lcdlab_signal::{Rule, Time};
use lcdlab_source::SourceRange;

use crate::diagnosis::result::Diagnosis;
use crate::ranking;

const CONSEQUENCES: &[Rule] = &[Rule::NoTransfers, Rule::BlankScreen, Rule::StuckPin, Rule::DisplayOff];

/// A wait that has been seen to hold up the display.
#[derive(Clone, Copy, Debug)]
pub struct EndlessWait<'a> {
    /// The counter, and what it is compared with.
    pub wait: &'a NarrowWait,
    /// The comparison.
    pub comparison: SourceRange,
    /// When the display was last sent anything new.
    pub since: Time,
}

impl EndlessWait<'_> {
    /// Adds it to `diagnoses`, as the cause of those that it explains.
    pub fn add_to(self, diagnoses: &mut Vec<Diagnosis>) {
        for other in diagnoses.iter_mut().filter(|other| Self::explains(other.rule())) {
            other.blame_on(Rule::NeverReached);
        }
        diagnoses.push(self.diagnosis());
        ranking::sort(diagnoses);
    }

    pub(crate) fn explains(rule: Rule) -> bool {
        CONSEQUENCES.contains(&rule)
    }

    pub(crate) fn diagnosis(self) -> Diagnosis {
        let Self { wait, comparison, since } = self;
        let name = wait.counter.rsplit('.').next().unwrap_or_default();
        let wraps = message!(
            CounterWraps,
            name,
            width = wait.width,
            largest = Argument::Count((1 << wait.width) - 1)
        );
        let fix = message!(WidenTheCounter, name, bits = wait.needed_width);
        let mut diagnosis = Diagnosis::new(Rule::NeverReached, since, Code::TitleEndlessWait, wraps, fix);
        diagnosis.explanation.push(match wait.limit {
            Some(limit) => message!(WaitsForConstant, comparison, limit = Argument::Count(limit)),
            None => message!(WaitsForSignal, comparison, bits = wait.needed_width),
        });
        diagnosis.problem = diagnosis.problem.at(comparison);
        diagnosis.cause = Some(comparison);
        diagnosis
    }
}
