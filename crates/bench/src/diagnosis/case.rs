use std::cell::OnceCell;
use std::sync::Arc;

use lcdlab_hd44780::Hd44780;
use lcdlab_pcd8544::Pcd8544;
use lcdlab_signal::{Pin, Rule, Severity, Time};

use super::circumstances::Circumstances;
use super::evidence::Evidence;
use super::replay::Outcome;
use super::result::Diagnosis;
use crate::{Device, Problem, advice};

/// The evidence, and the diagnoses so far. Each cause in turn may add to them or weigh them again.
pub(super) struct Case<'a> {
    pub device: &'a Device,
    pub evidence: &'a Evidence,
    /// Whether nothing more will come.
    pub is_a_trace: bool,
    pub now: Time,
    pub circumstances: Circumstances<'a>,
    pub diagnoses: Vec<Diagnosis>,
    as_meant: OnceCell<Arc<Outcome>>,
}

impl<'a> Case<'a> {
    pub fn open(
        device: &'a Device,
        evidence: &'a Evidence,
        problems: Vec<Problem>,
        now: Time,
        circumstances: Circumstances<'a>,
    ) -> Self {
        let diagnoses =
            problems.into_iter().map(|it| advice::about(it, device, circumstances.clock)).collect();
        Self { device, evidence, is_a_trace: false, now, circumstances, diagnoses, as_meant: OnceCell::new() }
    }

    pub const fn characters(&self) -> Option<&'a Hd44780> {
        if let Device::Hd44780(lcd) = self.device { Some(lcd) } else { None }
    }

    pub const fn graphics(&self) -> Option<&'a Pcd8544> {
        if let Device::Pcd8544(lcd) = self.device { Some(lcd) } else { None }
    }

    pub fn has(&self, rule: Rule) -> bool {
        self.diagnoses.iter().any(|diagnosis| diagnosis.rule() == rule)
    }

    pub fn diagnosis(&mut self, rule: Rule) -> Option<&mut Diagnosis> {
        self.diagnoses.iter_mut().find(|diagnosis| diagnosis.rule() == rule)
    }

    pub fn has_error(&self) -> bool {
        self.diagnoses.iter().any(|diagnosis| diagnosis.severity() == Severity::Error)
    }

    /// Adds a diagnosis in place of any of its rule, with the rules whose findings follow from it.
    pub fn add(&mut self, diagnosis: Diagnosis, explains: &[Rule]) {
        self.diagnoses.retain(|other| other.rule() != diagnosis.rule());
        self.blame(diagnosis.rule(), |other| explains.contains(&other.rule()));
        self.diagnoses.push(diagnosis);
    }

    pub fn blame(&mut self, cause: Rule, follows: impl Fn(&Diagnosis) -> bool) {
        for diagnosis in self.diagnoses.iter_mut().filter(|diagnosis| follows(diagnosis)) {
            diagnosis.follow(cause);
        }
    }

    /// Whether the screen is blank, garbled or not as expected. Only then is anything replayed.
    pub fn looks_wrong(&self) -> bool {
        match self.circumstances.is_expected {
            Some(is_expected) => !is_expected(self.device),
            None => self.has_error() || !self.evidence.sense.looks_right(self.device),
        }
    }

    /// Whether a replay could find anything.
    pub fn is_suspect(&self) -> bool {
        let is_still = |pin: &&Pin| self.evidence.levels.only_level(**pin).is_some();
        self.looks_wrong()
            || self.evidence.sense.data == 0
            || Pin::DATA[..4].iter().filter(is_still).count() == 1
    }

    /// Looks for a cause that only a replay shows.
    pub fn replay(&mut self, examine: impl FnOnce(&mut Self)) {
        if self.is_suspect() {
            self.door_to_replay(examine);
        }
    }

    /// The page's build finds this by name, and leaves what is behind it out of the first load.
    #[inline(never)]
    fn door_to_replay(&mut self, examine: impl FnOnce(&mut Self)) {
        examine(self);
    }

    /// What the start of the recording comes to on a chip that is never too slow.
    pub fn as_meant(&self) -> &Outcome {
        self.as_meant.get_or_init(|| self.evidence.tape.outcome(self.device))
    }
}
