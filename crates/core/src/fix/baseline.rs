//! The design as it is: what it sends, what is found in it, and where it first goes wrong.

use lcdlab_bench::{Device, Diagnosis};
use lcdlab_controllers::own;
use lcdlab_signal::{Fate, Target, Time, Transfer};

use super::attempt::Attempt;
use super::result::FixRequest;
use crate::analysis::Analysis;
use crate::checks;
use crate::expectation::Cells;
use crate::mismatch::WrongCell;
use crate::names::Names;
use crate::repair::{SideLogic, Trial, Trials};
use crate::testing::Goal;
use crate::why::{Cause, Lead, causes_of};

/// A run that costs more builds than this is worth speeding up.
const SLOW_RUN: u64 = 8;

pub struct Baseline {
    pub cells: Cells,
    pub attempt: Attempt,
    pub wrong: Vec<WrongCell>,
    pub diagnoses: Vec<Diagnosis>,
    /// Where the values that they are about came from.
    pub causes: Vec<Cause>,
    /// No trial may stop before this, since something new happens until then.
    pub settles_at: Time,
    first_wrong: Option<(usize, WrongCell)>,
}

impl Baseline {
    /// Nothing, if the design is too slow. `wrong` are the cells that a whole run leaves wrong, if that is known.
    pub fn new(trials: &mut Trials, request: &FixRequest, wrong: Option<&[WrongCell]>) -> Option<Self> {
        let design = trials.original.clone();
        let device = trials.start(&design)?.device().clone();
        let mut cells = request.expectation.cells(&device);
        if let (Some(phrase), Device::Hd44780(lcd)) =
            (request.goal.as_deref().and_then(Goal::phrase), &device)
        {
            cells.pattern = Some(phrase.pattern(lcd));
        }
        let last_input = request.inputs.changes().last().map_or(Time::ZERO, |(at, _)| at);
        let is_as_known = |trial: &Trial| wrong.is_none_or(|wrong| cells.wrong_ones(trial.device()) == wrong);
        let run = |trials: &mut Trials, allowance: u64| {
            let mut attempt = Attempt::start(trials, &trials.held.held_still_in(&design), &cells)?;
            let may_stop = |trial: &Trial| trial.now() > last_input && is_as_known(trial);
            attempt.run_until_settled(trials, &cells, request.until(), allowance, &may_stop);
            Some(attempt).filter(|attempt| attempt.trial.is_whole)
        };

        let mut attempt = run(trials, SLOW_RUN * trials.build_work());
        // What a press sets going is what is wrong, as a rule, so then nothing is held still.
        if attempt.is_none() && request.goal.is_none() {
            trials.held = SideLogic::of(design.circuit()?);
            if !trials.held.is_empty() {
                attempt = run(trials, trials.left() / 16).filter(|attempt| is_as_known(&attempt.trial));
            }
        }
        if attempt.is_none() {
            trials.held = SideLogic::default();
            attempt = run(trials, trials.left() / 6);
        }
        let attempt = attempt?;
        let diagnoses = diagnoses_of(trials, &design, &attempt.trial);
        let names = Names::new(design.circuit()?, design.settings().files(&own::FILES));
        let mut baseline = Self {
            first_wrong: None,
            causes: causes_of(
                &trials.held.held_still_in(&design),
                &names,
                &Lead::all_in(&diagnoses),
                trials.inputs,
            ),
            wrong: cells.wrong_ones(attempt.trial.device()),
            diagnoses,
            settles_at: attempt.watch.last_news.0.max(last_input),
            cells,
            attempt,
        };
        baseline.first_wrong = baseline.find_the_first_wrong_write();
        // A counter may show a wrong digit long after it first showed that digit rightly.
        let wrong_at = baseline.first_wrong_write().map_or(Time::ZERO, |(transfer, _)| transfer.at);
        baseline.settles_at = baseline.settles_at.max(wrong_at);
        Some(baseline)
    }

    pub const fn trial(&self) -> &Trial {
        &self.attempt.trial
    }

    /// The first write that put a wrong code where it still shows, with the cell.
    pub fn first_wrong_write(&self) -> Option<(&Transfer, WrongCell)> {
        self.first_wrong.map(|(strobe, cell)| (&self.trial().strobes[strobe], cell))
    }

    /// A counter may have shown that code earlier, and rightly, so only the writes since its last other code count.
    fn find_the_first_wrong_write(&self) -> Option<(usize, WrongCell)> {
        let mut is_settled = vec![true; self.cells.wanted.len()];
        let mut first = None;
        let strobes = self.trial().strobes.iter().enumerate().rev();
        for (strobe, transfer) in strobes.filter(|(_, transfer)| transfer.fate == Fate::Written) {
            let Some(cell) = self.cells.cell_of(self.trial().device(), transfer.target) else { continue };
            match self.spoils(transfer) {
                Some(wrong) if is_settled[cell] => first = Some((strobe, wrong)),
                _ => is_settled[cell] = false,
            }
        }
        first
    }

    /// The cell that `transfer` has left wrong, if it has.
    pub fn spoils(&self, transfer: &Transfer) -> Option<WrongCell> {
        let cell = self.cells.cell_of(self.trial().device(), transfer.target)?;
        let place = (cell / self.cells.columns, cell % self.cells.columns);
        self.wrong.iter().copied().find(|it| (it.row, it.column) == place && it.shown == transfer.word.byte())
    }

    /// Up to when it was putting right codes on the screen. That is one write before the last that it got right,
    /// since the statements that go wrong may run while the byte before is still being sent.
    pub fn right_until(&self) -> Option<Time> {
        let wrong_at = self.first_wrong_write().map_or(Time::NEVER, |(transfer, _)| transfer.at);
        let device = self.trial().device();
        let mut is_written = vec![false; self.cells.wanted.len()];
        let mut times = Vec::new();
        for transfer in self.writes().take_while(|transfer| transfer.at < wrong_at) {
            if let Some(cell) = self.cells.cell_of(device, transfer.target)
                && self.cells.is_right(device, cell)
                && self.cells.accepts(device, cell, transfer.word.byte())
                && !std::mem::replace(&mut is_written[cell], true)
            {
                times.push(transfer.at);
            }
        }
        times.into_iter().nth_back(1)
    }

    /// Those to the display's memory, up to the last that was new.
    pub fn writes(&self) -> impl Iterator<Item = &Transfer> {
        let is_a_write = |it: &&Transfer| {
            it.fate == Fate::Written && matches!(it.target, Target::Ddram(_) | Target::Ram(_))
        };
        self.trial().strobes[..self.attempt.watch.last_news.1].iter().filter(is_a_write)
    }
}

/// What is found on the pins of a trial, and in its source.
pub fn diagnoses_of(trials: &mut Trials, design: &Analysis, trial: &Trial) -> Vec<Diagnosis> {
    trials.spend(4 * trials.build_work());
    let mut diagnoses = design.diagnose(&trial.run, None).diagnoses;
    if let Some(circuit) = design.circuit() {
        for fault in checks::faults(&Names::new(circuit, design.settings().files(&own::FILES))) {
            fault.add_to(&mut diagnoses);
        }
    }
    diagnoses
}
