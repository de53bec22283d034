use lcdlab_bench::{Circumstances, Device, Diagnosis, InputLog, Rig, Run};
use lcdlab_hd44780::{BackpackReport, BusWidth};
use lcdlab_signal::{Rule, Time};
use lcdlab_source::SourceRange;

use crate::analysis::Analysis;
use crate::mismatch::Mismatch;
use crate::repair::Repair;
use crate::search::{Leads, SearchRequest, SearchResult};
use crate::why::Lead;

/// Says whether a chip shows what the user expects.
pub type IsExpected<'a> = &'a dyn Fn(&Device) -> bool;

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
    inputs: InputLog,
    mismatch: Option<Mismatch>,
    searched: SearchResult,
}

impl Analysis {
    /// Diagnoses a run of this design as it stands.
    pub fn diagnose(&self, run: &Run, is_expected: Option<IsExpected>) -> Findings {
        let mut circumstances = Circumstances::default();
        circumstances.clock = self.clock();
        circumstances.is_expected = is_expected;
        Findings {
            inputs: run.input_log().clone(),
            ..Findings::new(run.examine(circumstances), run.rig(), run.now())
        }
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
            Leads { all, inputs: findings.inputs.clone() },
        )
    }
}

impl Findings {
    /// Diagnoses a waveform that was streamed into `rig` and not kept, as it stood at `now`.
    pub fn of_trace(
        rig: &Rig,
        now: Time,
        backpack: Option<BackpackReport>,
        is_expected: Option<IsExpected>,
    ) -> Self {
        let mut circumstances = Circumstances::default();
        circumstances.backpack = backpack;
        circumstances.is_expected = is_expected;
        Self::new(rig.examine(now, circumstances), rig, now)
    }

    /// Says that the screen is not as expected. Call it before any search.
    pub fn add_mismatch(&mut self, mismatch: Mismatch) {
        self.mismatch = Some(mismatch);
        self.rank();
    }

    /// Takes in what a search has found. Call it once.
    pub fn add(&mut self, result: &SearchResult) {
        if let Some(wait) = result.endless_wait() {
            wait.add_to(&mut self.diagnoses);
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

    fn rank(&mut self) {
        self.diagnoses.retain(|diagnosis| diagnosis.rule() != Rule::NotAsExpected);
        Diagnosis::rank(&mut self.diagnoses);
        if let Some(mismatch) = &self.mismatch {
            self.diagnoses.push(mismatch.diagnosis(self.until, &self.diagnoses));
            Diagnosis::rank(&mut self.diagnoses);
        }
    }

    /// The repair that was confirmed for a rule, if one was.
    pub fn repair_for(&self, rule: Rule) -> Option<&Repair> {
        self.searched.repair_for(rule)
    }

    fn new(diagnoses: Vec<Diagnosis>, rig: &Rig, until: Time) -> Self {
        // A fault in the wires hides the initialization too.
        let is_miswired = diagnoses.iter().any(Diagnosis::is_about_wiring);
        let late_start = if is_miswired { None } else { rig.late_start() };
        Self { diagnoses, until, late_start, ..Self::default() }
    }
}
