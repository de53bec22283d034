//! The findings of the run on the page. A diagnosis may replay the pins many times, so it is not made in every frame.

use std::rc::Rc;

use lcdlab_bench::Run;
use lcdlab_core::{Analysis, Expectation, Findings};
use lcdlab_signal::{Rule, Time};

use super::expected::LEEWAY;

const INTERVAL_MS: f64 = 500.0;
/// A slow diagnosis gets this share of the time.
const SHARE: f64 = 0.05;
/// A run that is still going may be about to draw: for so long if it is quiet, and if it is sending.
const PATIENCE: (Time, Time) = (Time::ms(500), Time::secs(4));
/// A design that has just started is given this long before its screen is called wrong.
const FIRST_SCREEN: Time = Time::ms(300);
/// In real time. The virtual pet needs about half a second, and a busy machine more.
const MS_TO_DRAW: f64 = 2000.0;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Report {
    pub findings: Findings,
    /// Whether the screen is blank, and it is too early to say why.
    pub is_awaiting_text: bool,
    /// Whether the screen has been compared with an expected one.
    pub is_compared: bool,
}

#[derive(Default)]
pub struct Diagnoser {
    pub report: Option<Rc<Report>>,
    is_outdated: bool,
    was_playing: bool,
    due_ms: f64,
    blank_since: Option<Time>,
    put_off_since_ms: Option<f64>,
    awaits_replay: bool,
}

impl Diagnoser {
    /// For when something other than the run has changed what the findings are.
    pub const fn make_again(&mut self) {
        self.is_outdated = true;
    }

    /// For a frame in which a diagnosis is due, but would need the code that replays, which is not loaded.
    pub fn put_off(&mut self, is_playing: bool, now_ms: f64) {
        let since_ms = *self.put_off_since_ms.get_or_insert(now_ms);
        self.awaits_replay |= !is_playing || now_ms - since_ms > MS_TO_DRAW;
    }

    /// Whether that has gone on for longer than a design takes to draw its first screen.
    pub const fn awaits_replay(&self) -> bool {
        self.awaits_replay
    }

    pub fn is_due(&self, end: Time, is_playing: bool, now_ms: f64) -> bool {
        let is_current = self.report.as_ref().is_some_and(|report| report.findings.until == end)
            && self.was_playing == is_playing;
        self.is_outdated || !is_current && (!is_playing || now_ms >= self.due_ms)
    }

    pub fn make(&mut self, analysis: &Analysis, run: &Run, is_playing: bool, clock: &dyn Fn() -> f64) {
        let began = clock();
        let has_had_time = !is_playing || run.now() >= FIRST_SCREEN;
        let expectation = Expectation::stored_in(analysis.settings()).filter(|_| has_had_time);
        let is_being_redrawn =
            is_playing && expectation.as_ref().is_some_and(|it| it.is_met_within(run, LEEWAY));
        let mut findings = analysis.diagnose(run, expectation.as_ref().filter(|_| !is_being_redrawn));
        let mut is_awaiting_text = false;
        if let Some(blank) = findings.diagnoses.iter().position(|it| it.rule() == Rule::BlankScreen) {
            let blank_since = *self.blank_since.get_or_insert(run.now());
            let quiet_since = findings.diagnoses[blank].problem.first_at;
            is_awaiting_text =
                is_playing && run.now() - quiet_since < PATIENCE.0 && run.now() - blank_since < PATIENCE.1;
            if is_awaiting_text {
                findings.diagnoses.remove(blank);
            }
        } else {
            self.blank_since = None;
        }
        self.report =
            Some(Rc::new(Report { findings, is_awaiting_text, is_compared: expectation.is_some() }));
        self.is_outdated = false;
        self.put_off_since_ms = None;
        self.awaits_replay = false;
        self.was_playing = is_playing;
        // The first moments hold most of the mistakes, so they are looked at sooner.
        let interval =
            if run.now() < FIRST_SCREEN || is_awaiting_text { INTERVAL_MS / 5.0 } else { INTERVAL_MS };
        self.due_ms = began + interval.max((clock() - began) / SHARE);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::settings;

    #[test]
    fn the_code_that_replays_is_asked_for_after_a_time_whatever_the_frame_rate() {
        let mut diagnosis = Diagnoser::default();
        (0..1000).for_each(|ms| diagnosis.put_off(true, ms.into()));
        assert!(!diagnosis.awaits_replay());
        diagnosis.put_off(true, 3000.0);
        assert!(diagnosis.awaits_replay());
    }

    #[test]
    fn a_blank_screen_is_explained_once_it_has_had_time_or_the_run_is_paused() {
        let script = settings("free-hd44780", &[("script", "wait 50ms\ncmd 0x38 0x0C")]);
        let analysis = Analysis::precompiled(script.into(), None);
        let mut run = analysis.start().unwrap();
        let mut findings = |ms, is_playing| {
            let mut diagnosis = Diagnoser::default();
            run.run_until(Time::ms(ms));
            diagnosis.make(&analysis, &run, is_playing, &|| 0.0);
            diagnosis.report.unwrap().findings.diagnoses.len()
        };
        assert_eq!([findings(100, true), findings(100, false), findings(1000, true)], [0, 1, 1]);
    }
}
