use std::rc::Rc;

use lcdlab_bench::{Circumstances, Device, Diagnosis, InputLog, Rig, Run};
use lcdlab_circuit::NamedValue;
use lcdlab_hd44780::{BackpackReport, BusWidth};
use lcdlab_messages::Message;
use lcdlab_signal::{Rule, Time};
use lcdlab_source::SourceRange;

use crate::analysis::Analysis;
use crate::checks::MAX_SUSPECTS;
use crate::expectation::Expectation;
use crate::fix::{FixRequest, Fixes};
use crate::mismatch::Mismatch;
use crate::repair::Repair;
use crate::search::{Leads, SearchRequest, SearchResult};
use crate::testing::{Goal, Test, TestRun};
use crate::waiting;
use crate::why::Lead;

/// Everything that is wrong with a run, with the cause first, and the repairs that have been found so far.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Findings {
    /// One for each rule that is violated.
    pub diagnoses: Vec<Diagnosis>,
    /// How far the run had got.
    pub until: Time,
    /// The bus of a recording that seems to start after the display was initialized.
    pub late_start: Option<BusWidth>,
    /// How the screen differs from the one that is expected, if it does.
    pub mismatch: Option<Mismatch>,
    inputs: InputLog,
    expectation: Option<Expectation>,
    /// The `expect` of a test that `expectation` stands for.
    goal: Option<Rc<Goal>>,
    searched: SearchResult,
    fixes: Fixes,
}

impl Analysis {
    /// Diagnoses a run of this design as it stands.
    pub fn diagnose(&self, run: &Run, expectation: Option<&Expectation>) -> Findings {
        let findings = Findings::new(run.rig(), run.now(), expectation, &|mut circumstances| {
            circumstances.clock = self.clock();
            if self.circuit().is_some_and(|circuit| !circuit.has_display()) {
                Vec::new()
            } else {
                run.examine(circumstances)
            }
        });
        Findings { inputs: run.input_log().clone(), ..findings }
    }

    /// Diagnoses the run of a test, which was given `inputs`. Its first failed check is a finding, and what a fix must pass.
    pub fn diagnose_test(&self, test: &Test, inputs: &[NamedValue], tested: &TestRun) -> Findings {
        let goal = tested.goal(test, inputs);
        let screen = goal.as_ref().map(|goal| goal.screen(tested.run.rig().device()));
        let is_about_the_screen = goal.as_ref().is_some_and(Goal::is_about_the_screen);
        let mut findings = self.diagnose(&tested.run, screen.as_ref().filter(|_| is_about_the_screen));
        if let Some(failure) = tested.failure() {
            let mismatch = findings.mismatch.get_or_insert_default();
            mismatch.failed_check = Some(failure);
            mismatch.stands_alone = !is_about_the_screen && !tested.failed_on_an_error();
            findings.expectation = screen;
            findings.goal = goal.map(Rc::new);
            findings.rank();
        }
        findings
    }

    /// What a search could add to `findings`, if anything.
    pub fn search_needed(&self, findings: &Findings) -> Option<SearchRequest> {
        let mut all = Lead::all_in(&findings.diagnoses);
        let is_unexplained =
            findings.diagnoses.iter().any(|it| it.rule() == Rule::NotAsExpected && it.follows.is_none());
        if let Some(mismatch) = findings.mismatch.as_ref().filter(|_| is_unexplained) {
            all.extend(mismatch.lead(findings.until));
        }
        SearchRequest::new(
            self,
            &findings.diagnoses,
            findings.until,
            Leads {
                all,
                inputs: findings.inputs.clone(),
                expectation: findings.expectation.clone(),
                // Then a repair counts only if it gives the screen, and the search for a fix tries them all.
                skips_repairs: self.fix_needed(findings).is_some(),
                is_blank: waiting::is_suggested_by(&findings.diagnoses),
            },
        )
    }

    /// What to ask [`Self::find_fixes`], if the user's own design does not show what is expected.
    pub fn fix_needed(&self, findings: &Findings) -> Option<FixRequest> {
        self.circuit()?;
        Some(FixRequest {
            wrong: findings.mismatch.as_ref()?.cells.clone(),
            expectation: findings.expectation.clone()?,
            inputs: findings.inputs.clone(),
            until_ps: findings.until.as_ps(),
            leeway_ps: findings.goal.as_ref().map_or(0, |goal| (findings.until - goal.began).as_ps()),
            goal: findings.goal.clone(),
        })
    }
}

impl Findings {
    /// Diagnoses a waveform that was streamed into `rig` and not kept, as it stood at `now`.
    pub fn of_trace(
        rig: &Rig,
        now: Time,
        backpack: Option<BackpackReport>,
        expectation: Option<&Expectation>,
    ) -> Self {
        Self::new(rig, now, expectation, &|mut circumstances| {
            circumstances.backpack = backpack;
            rig.examine(now, circumstances)
        })
    }

    /// For a moment at which it is too early to judge the pins.
    pub fn forget_all_but_the_mismatch(&mut self) {
        self.diagnoses.clear();
        self.rank();
    }

    /// Takes in what a search has found. Call it once.
    pub fn add(&mut self, result: &SearchResult) {
        if let Some(wait) = result.endless_wait() {
            wait.add_to(&mut self.diagnoses);
        }
        if let Some(waiting) = &result.waiting {
            waiting.add_to(&mut self.diagnoses);
        }
        for fault in &result.faults {
            fault.add_to(&mut self.diagnoses);
        }
        self.rank();
        for cause in &result.causes {
            cause.add_to(&mut self.diagnoses);
        }
        for diagnosis in &mut self.diagnoses {
            if let Some(edit) = result.repair_for(diagnosis.rule()).and_then(|repair| repair.edits.first())
                && let Some(place) = edit.place()
            {
                diagnosis.cause = Some(SourceRange::of_text(place, &edit.from));
            }
        }
        self.searched = result.clone();
    }

    /// Why no repair is offered for a rule, if one was looked for.
    pub fn why_no_repair(&self, rule: Rule) -> Option<&Message> {
        self.searched.why_no_repair(rule)
    }

    /// Takes in what the search for a fix has found, after any other search. The finding that the best fix ends
    /// comes first, with that fix's line as its cause.
    pub fn add_fixes(&mut self, fixes: Fixes) {
        self.fixes = fixes;
        let Some((best, others)) = self.fixes.all.split_first() else {
            let mismatch = self.diagnoses.iter_mut().find(|it| it.rule() == Rule::NotAsExpected);
            if let Some(mismatch) = mismatch.filter(|it| it.cause.is_none()) {
                mismatch.suspects.clone_from(&self.fixes.suspects);
                mismatch.suspects.truncate(MAX_SUSPECTS);
            }
            return;
        };
        let cause = best.changes.first().map(|change| change.range);
        let suspects =
            others.iter().filter_map(|fix| fix.changes.first()).map(|change| change.range).collect();
        self.rank();
        let mut rule = Rule::NotAsExpected;
        for _ in 0..self.diagnoses.len() {
            rule =
                self.diagnoses.iter().find(|it| it.rule() == rule).and_then(|it| it.follows).unwrap_or(rule);
        }
        if let Some(position) = self.diagnoses.iter().position(|diagnosis| diagnosis.rule() == rule) {
            self.diagnoses[..=position].rotate_right(1);
            self.diagnoses[0].cause = cause;
            self.diagnoses[0].suspects = suspects;
        }
    }

    /// What the search for a fix has found, which belongs with the first finding.
    pub const fn fixes(&self) -> &Fixes {
        &self.fixes
    }

    fn rank(&mut self) {
        self.diagnoses.retain(|diagnosis| diagnosis.rule() != Rule::NotAsExpected);
        Diagnosis::rank(&mut self.diagnoses);
        if let Some(mismatch) = &self.mismatch {
            let unrelated = self.fixes.all.first().map_or(&[][..], |fix| &fix.remaining);
            self.diagnoses.push(mismatch.diagnosis(self.until, &self.diagnoses, unrelated));
            Diagnosis::rank(&mut self.diagnoses);
        }
    }

    /// The repair that was confirmed for a rule, if one was.
    pub fn repair_for(&self, rule: Rule) -> Option<&Repair> {
        self.searched.repair_for(rule)
    }

    fn new(
        rig: &Rig,
        until: Time,
        expectation: Option<&Expectation>,
        examine: &dyn Fn(Circumstances) -> Vec<Diagnosis>,
    ) -> Self {
        let cells = expectation.map(|expectation| expectation.cells(rig.device()));
        let mismatch_of = |device: &Device| expectation?.mismatch_of(cells.as_ref()?, device);
        let is_expected = |device: &Device| mismatch_of(device).is_none();
        let mut circumstances = Circumstances::default();
        // Any wrong wiring would give a blank screen.
        if cells.as_ref().is_some_and(|cells| !cells.are_blank(rig.device()) || is_expected(rig.device())) {
            circumstances.is_expected = Some(&is_expected);
        }
        let diagnoses = examine(circumstances);
        // A fault in the wires hides the initialization too.
        let is_miswired = diagnoses.iter().any(Diagnosis::is_about_wiring);
        let late_start = if is_miswired { None } else { rig.late_start() };
        let mut findings = Self {
            diagnoses,
            until,
            late_start,
            mismatch: mismatch_of(rig.device()),
            expectation: expectation.cloned(),
            ..Self::default()
        };
        if findings.mismatch.is_some() {
            findings.rank();
        }
        findings
    }
}
