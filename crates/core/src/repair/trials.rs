//! Builds and runs a design again and again with edits, within a budget.
//!
//! The budget counts work, and not seconds, so that the answer is the same everywhere. Its unit is one instruction
//! of the simulator.

use std::rc::Rc;
use std::sync::Arc;

use lcdlab_bench::InputLog;
use lcdlab_circuit::Circuit;
use lcdlab_compiler::{Choices, PortChoice};
use lcdlab_controllers::own;
use lcdlab_hd44780::Wiring;
use lcdlab_messages::Topic;
use lcdlab_signal::Time;
use lcdlab_source::SourceFile;

use super::edit::{self, Edit, Repair};
use super::side_logic::SideLogic;
use super::trial::Trial;
use crate::analysis::{Analysis, Compile};
use crate::expectation::Expectation;

const WORK_PER_BUILD: u64 = 120_000;
const WORK_PER_SOURCE_BYTE: u64 = 50;
const WORK_PER_NODE: u64 = 200;
/// For an edit that takes the compiler to one of its limits, such as with an endless loop.
const WORK_UP_TO_A_LIMIT: u64 = 50_000_000;
/// However large a design is, the budget has room for this many builds of it.
const LEAST_BUILDS: u64 = 48;

pub struct Trials<'a> {
    pub original: Analysis,
    pub inputs: &'a InputLog,
    /// What is held still in each trial.
    pub held: SideLogic,
    /// The user's files, with those that the design seems not to use left empty.
    files: Vec<SourceFile>,
    /// Whether they have been shown to give the same design. Many searches end before they build anything.
    are_files_checked: bool,
    /// The top, the clock and the pins as they were found, so that no trial looks for them again.
    found: Choices,
    compile: Compile<'a>,
    build_work: u64,
    budget: u64,
    spent: u64,
}

impl<'a> Trials<'a> {
    pub fn new(original: &Analysis, inputs: &'a InputLog, compile: Compile<'a>, budget: u64) -> Self {
        let mut trials = Self {
            original: original.clone(),
            inputs,
            held: SideLogic::default(),
            files: original.settings().files(&own::FILES).to_vec(),
            are_files_checked: false,
            found: Choices::stored_in(original.settings()).unwrap_or_default(),
            compile,
            build_work: WORK_PER_BUILD,
            budget,
            spent: 0,
        };
        if let Some(circuit) = original.circuit() {
            trials.keep_the_choices_of(circuit);
            trials.leave_out_unused_files(circuit);
            let bytes: usize =
                trials.files.iter().filter(|it| it.kind().is_hdl()).map(|it| it.text.len()).sum();
            trials.build_work += bytes as u64 * WORK_PER_SOURCE_BYTE;
            trials.build_work += circuit.netlist.nodes.len() as u64 * WORK_PER_NODE;
            trials.build_work = trials.build_work.min(budget / LEAST_BUILDS);
        }
        trials
    }

    /// The same for the design once `edits` are made, with a share of this budget.
    pub fn after(&mut self, edits: &[Edit], budget: u64) -> Option<Self> {
        Some(Self::new(&self.build_as_the_user_would(edits)?, self.inputs, self.compile, budget))
    }

    pub const fn spent(&self) -> u64 {
        self.spent
    }

    pub const fn left(&self) -> u64 {
        self.budget.saturating_sub(self.spent)
    }

    pub const fn build_work(&self) -> u64 {
        self.build_work
    }

    pub const fn spend(&mut self, work: u64) {
        self.spent += work;
    }

    /// Whether to stop looking, and keep what is left for confirming.
    pub const fn is_budget_low(&self) -> bool {
        self.left() <= self.budget / 4
    }

    /// Runs the design with `edits` until it has made so many strobes, or else until `end`.
    pub fn run(&mut self, edits: &[Edit], strobes: usize, end: Time) -> Option<Trial> {
        let edited = self.build(edits)?;
        self.measure(&edited, strobes, end)
    }

    /// The same, built as it will be once the user has made the edits.
    pub fn confirm(&mut self, edits: &[Edit], strobes: usize, end: Time) -> Option<Trial> {
        let edited = self.build_as_the_user_would(edits)?;
        self.measure(&self.held.held_still_in(&edited), strobes, end)
    }

    /// Whether the screen is as expected at `end`, once `repair` is made.
    pub fn gives(&mut self, repair: &Repair, expectation: &Expectation, end: Time) -> bool {
        let Some(mut trial) = self.build_as_the_user_would(&repair.edits).and_then(|it| self.start(&it))
        else {
            return false;
        };
        self.go_on(&mut trial, end, self.left(), &mut |_| false);
        expectation.mismatch(trial.device()).is_none()
    }

    /// Its circuit has the edits, and its settings may not.
    pub fn build(&mut self, edits: &[Edit]) -> Option<Analysis> {
        let Some(original) = self.original.circuit() else { return self.build_as_the_user_would(edits) };
        if edits.iter().filter_map(|edit| edit.widens.as_ref()).any(|name| original.outputs.contains(name)) {
            // A wider port has other pins.
            return self.build_as_the_user_would(edits).map(|edited| self.held.held_still_in(&edited));
        }
        if edits.is_empty() {
            return Some(self.held.held_still_in(&self.original));
        }
        self.pay_for_a_build()?;
        self.check_the_files();
        let circuit = match (self.compile)(&edit::made_in(&self.files, edits).ok()?, &self.found) {
            Ok(circuit) => circuit,
            Err(refusal) => {
                if refusal.errors.iter().any(|error| error.code.topic() == Topic::Limits) {
                    self.spend(WORK_UP_TO_A_LIMIT);
                }
                return None;
            }
        };
        let edited = Analysis::precompiled(self.original.settings.clone(), Some(Arc::new(circuit)));
        Some(self.held.held_still_in(&edited))
    }

    pub fn build_as_the_user_would(&mut self, edits: &[Edit]) -> Option<Analysis> {
        self.pay_for_a_build()?;
        Analysis::compile(Rc::new(edit::applied(edits, self.original.settings()).ok()?), self.compile).ok()
    }

    pub fn start(&self, design: &Analysis) -> Option<Trial> {
        Some(Trial::new(design.start_again(self.inputs).ok()?, self.inputs))
    }

    /// As [`Trial::go_on`], for up to `allowance` more work.
    pub fn go_on(
        &mut self,
        trial: &mut Trial,
        end: Time,
        allowance: u64,
        is_enough: &mut dyn FnMut(&Trial) -> bool,
    ) {
        let before = trial.work();
        trial.go_on(end, before + allowance, is_enough);
        self.spend(trial.work() - before);
    }

    fn measure(&mut self, design: &Analysis, strobes: usize, end: Time) -> Option<Trial> {
        let mut trial = self.start(design)?;
        let allowance = self.left().min(self.budget / 8);
        self.go_on(&mut trial, end, allowance, &mut |trial| trial.strobes.len() >= strobes);
        Some(trial)
    }

    fn pay_for_a_build(&mut self) -> Option<()> {
        (self.left() > 0).then(|| self.spend(self.build_work))
    }

    fn keep_the_choices_of(&mut self, circuit: &Circuit) {
        let choices = &mut self.found;
        let file = self.files.get(circuit.top_place.file as usize).map_or("", |file| &file.name);
        choices.top = Some(format!("{file}:{}", circuit.top));
        choices.clock_rate = Some(circuit.rate());
        choices.reset_level = circuit.reset.as_ref().map(|reset| reset.level);
        if circuit.reset.is_none() {
            choices.reset = PortChoice::Unconnected;
        }
        choices.probes.clear();
        if let Some(i2c) = &circuit.connector.i2c {
            choices.is_backpack_known = true;
            choices.display.address = i2c.address;
            choices.display.wiring = Wiring::named(&i2c.wiring);
        }
        let pins = &mut choices.display.pins;
        pins.retain(|(role, _)| circuit.pins.iter().all(|(found, _)| found != role));
        pins.extend(circuit.pins.iter().cloned());
    }

    /// A project holds test benches and old copies, and parsing them again is most of a build.
    fn leave_out_unused_files(&mut self, circuit: &Circuit) {
        for (position, file) in (0..).zip(&mut self.files) {
            if file.kind().is_hdl() && circuit.source_map.sites.iter().all(|site| site.range.file != position)
            {
                *file = SourceFile::new(&file.name, "");
            }
        }
    }

    /// Takes all the files back if one that was left out turns out to matter.
    fn check_the_files(&mut self) {
        let all = self.original.settings().files(&own::FILES);
        if std::mem::replace(&mut self.are_files_checked, true) || all == self.files {
            return;
        }
        let netlist_of = |files: &[SourceFile]| (self.compile)(files, &self.found).ok().map(|it| it.netlist);
        if netlist_of(&self.files) != netlist_of(all) {
            self.files = all.to_vec();
        }
    }
}
