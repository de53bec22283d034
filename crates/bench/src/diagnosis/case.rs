use std::cell::OnceCell;
use std::sync::Arc;

use lcdlab_hd44780::Hd44780;
use lcdlab_pcd8544::Pcd8544;
use lcdlab_signal::{Rule, Severity, Time};

use super::circumstances::Circumstances;
use super::evidence::Evidence;
use super::replay::Outcome;
use super::verdict::Verdict;
use crate::{Advice, Device, Problem};

/// The evidence, and the verdicts so far. Each cause in turn may add to them or weigh them again.
pub(super) struct Case<'a> {
    pub device: &'a Device,
    pub evidence: &'a Evidence,
    /// Whether nothing more will come.
    pub is_a_trace: bool,
    pub now: Time,
    pub circumstances: Circumstances<'a>,
    pub verdicts: Vec<Verdict>,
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
        let in_words = |problem| Verdict::of(problem, Advice::about(&problem, device, circumstances.clock));
        let verdicts = problems.into_iter().map(in_words).collect();
        Self { device, evidence, is_a_trace: false, now, circumstances, verdicts, as_meant: OnceCell::new() }
    }

    pub const fn characters(&self) -> Option<&'a Hd44780> {
        if let Device::Hd44780(lcd) = self.device { Some(lcd) } else { None }
    }

    pub const fn graphics(&self) -> Option<&'a Pcd8544> {
        if let Device::Pcd8544(lcd) = self.device { Some(lcd) } else { None }
    }

    pub fn has(&self, rule: Rule) -> bool {
        self.verdicts.iter().any(|verdict| verdict.rule() == rule)
    }

    pub fn verdict(&mut self, rule: Rule) -> Option<&mut Verdict> {
        self.verdicts.iter_mut().find(|verdict| verdict.rule() == rule)
    }

    pub fn has_error(&self) -> bool {
        self.verdicts.iter().any(|verdict| verdict.severity() == Severity::Error)
    }

    /// Adds a verdict in place of any of its rule, with the rules whose findings follow from it.
    pub fn add(&mut self, verdict: Verdict, explains: &[Rule]) {
        self.verdicts.retain(|other| other.rule() != verdict.rule());
        self.blame(verdict.rule(), |other| explains.contains(&other.rule()));
        self.verdicts.push(verdict);
    }

    pub fn blame(&mut self, cause: Rule, follows: impl Fn(&Verdict) -> bool) {
        for verdict in self.verdicts.iter_mut().filter(|verdict| follows(verdict)) {
            verdict.follow(cause);
        }
    }

    /// Whether the glass is blank, garbled or not as expected. Only then is anything replayed.
    pub fn looks_wrong(&self) -> bool {
        match self.circumstances.is_expected {
            Some(is_expected) => !is_expected(self.device),
            None => self.has_error() || !self.evidence.sense.looks_right(self.device),
        }
    }

    /// What the start of the recording comes to on a chip that is never too slow.
    pub fn as_meant(&self) -> &Outcome {
        self.as_meant.get_or_init(|| self.evidence.tape.outcome(self.device))
    }
}
