//! A failed check, as a finding and as what the search for a fix must achieve.

use std::sync::Arc;

use lcdlab_bench::{Device, InputLog};
use lcdlab_circuit::{Circuit, NamedValue, Priority};
use lcdlab_engine::{Bits, Node, NodeId, Op};
use lcdlab_messages::{Code, Message, message};
use lcdlab_signal::Time;

use super::player::Player;
use super::running::TestRun;
use super::test::{Action, Expected, Test};
use crate::analysis::Analysis;
use crate::expectation::Expectation;
use crate::phrase::Phrase;

/// How long a quick look waits for an `expect` that has the usual patience.
const QUICK_PATIENCE: Time = Time::ms(500);

/// An `expect` that does not hold.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Goal {
    pub test: Test,
    /// Those that were set from outside the test.
    inputs: Vec<NamedValue>,
    what: Expected,
    pub began: Time,
    within: Time,
    /// The checks that a fix must pass: the failed one, and those that pass already.
    required: Vec<bool>,
    /// What the whole test took.
    pub work: u64,
}

impl TestRun {
    /// What to say of the first failed check.
    pub(crate) fn failure(&self) -> Option<Message> {
        let check = self.report.first_failure()?;
        Some(message!(CheckFailed, name = &check.name, line = check.line, reason = check.failure.clone()?))
    }

    pub(crate) fn failed_on_an_error(&self) -> bool {
        self.failed.as_ref().is_some_and(|(step, _)| step.action == Action::ExpectNoErrors)
    }

    /// There is none if the check failed for want of a port, a row or time.
    pub(crate) fn goal(&self, test: &Test, inputs: &[NamedValue]) -> Option<Goal> {
        let (step, began) = self.failed.as_ref()?;
        let Action::Expect { what, within } = &step.action else { return None };
        if self.report.first_failure()?.failure.as_ref()?.code == Code::CheckNoSuchRow {
            return None;
        }
        let mut required: Vec<bool> =
            self.report.checks.iter().map(|check| check.failure.is_none()).collect();
        *required.iter_mut().find(|is_passed| !**is_passed)? = true;
        let goal = Goal {
            test: test.clone(),
            inputs: inputs.to_vec(),
            what: what.clone(),
            began: *began,
            within: *within,
            required,
            work: self.work,
        };
        (self.run.now() == *began + *within && self.run.input_log().reaches(self.run.now())).then_some(goal)
    }
}

impl Goal {
    pub const fn phrase(&self) -> Option<&Phrase> {
        if let Expected::Phrase(phrase) = &self.what { Some(phrase) } else { None }
    }

    pub const fn is_about_the_screen(&self) -> bool {
        matches!(self.what, Expected::Screen(_) | Expected::Phrase(_))
    }

    /// The screen to aim at. A phrase stands where `device` is nearest to showing it, and all else is left open.
    pub fn screen(&self, device: &Device) -> Expectation {
        let (Device::Hd44780(lcd), false) = (device, matches!(self.what, Expected::Screen(_))) else {
            return if let Expected::Screen(screen) = &self.what {
                screen.clone()
            } else {
                Expectation::read("")
            };
        };
        let layout = lcd.config().layout;
        let open = |count: usize| Expectation::OPEN.to_string().repeat(count);
        let mut rows = vec![open(layout.columns()); layout.rows()];
        if let Some(phrase) = self.phrase()
            && let Some((row, column)) = phrase.pattern(lcd).likeliest_place(device)
        {
            let after = layout.columns().saturating_sub(column + phrase.text.chars().count());
            rows[row] = [open(column), phrase.text.clone(), open(after)].concat();
        }
        Expectation::read(&rows.join("\n"))
    }

    /// Whether the digits or the signal come right, with the same inputs at the same times. Also gives the work.
    /// The display is left out, since it is most of the work of a run.
    pub fn seems_met_by(&self, design: &Analysis, log: &InputLog, most_work: u64) -> (bool, u64) {
        let Some(circuit) = design.circuit() else { return (false, 0) };
        let design = Analysis::precompiled(design.settings.clone(), Some(Arc::new(without_display(circuit))));
        let first = log.changes().next().map_or(Vec::new(), |(_, inputs)| inputs.to_vec());
        let priority = matches!(self.what, Expected::Digits(_)).then_some(Priority::Digits);
        let Ok(mut player) = Player::new(&design, &self.test, first, priority) else { return (false, 0) };
        player.most_work = most_work;
        let mut replay = || {
            for (at, inputs) in log.changes().skip(1) {
                player.run_until(at)?;
                player.run.set_inputs(inputs.to_vec());
            }
            player.run_until(self.began)?;
            player.expect(
                &self.what,
                if self.within > Time::secs(2) { self.within } else { self.within.min(QUICK_PATIENCE) },
            )
        };
        (replay().is_ok(), player.work())
    }

    /// How many checks `design` fails, unless one of them is required. Also gives the work.
    pub fn checks_failed_by(&self, design: &Analysis) -> (Option<usize>, u64) {
        let priority = self.test.looks_at_digits().then_some(Priority::Digits);
        let Ok(tested) = design.run_test_with(&self.test, &self.inputs, 8 * self.work + 1_000_000, priority)
        else {
            return (None, 0);
        };
        let failed =
            tested.report.checks.iter().zip(&self.required).filter(|(check, _)| check.failure.is_some());
        let are_required: Vec<bool> = failed.map(|(_, &is_required)| is_required).collect();
        ((!are_required.contains(&true)).then_some(are_required.len()), tested.work)
    }
}

fn without_display(circuit: &Circuit) -> Circuit {
    let mut circuit = circuit.clone();
    if circuit.connector.sensed.is_empty() {
        let nodes = &mut Arc::make_mut(&mut circuit.netlist).nodes;
        nodes.push(Node { op: Op::Constant(Bits::zeros(1)), width: 1 });
        let of_the_display = circuit.interest.outputs.len() - circuit.panel.sockets.len();
        circuit.interest.outputs[..of_the_display].fill(NodeId(nodes.len() as u32 - 1));
        circuit.interest.kept = circuit.panel.watched.iter().map(|(_, node)| *node).collect();
    }
    circuit
}
