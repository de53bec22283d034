//! The findings of the run on the page. A diagnosis may replay the pins many times, so it is not made in every frame.

use std::rc::Rc;

use lcdlab_bench::{Circumstances, Run, Verdict};
use lcdlab_signal::{Frequency, Rule, Time};

const INTERVAL_MS: f64 = 500.0;
/// A slow diagnosis gets this share of the time.
const SHARE: f64 = 0.05;
/// A run that is still going may be about to draw: for so long if it is quiet, and if it is sending.
const PATIENCE: (Time, Time) = (Time::ms(500), Time::secs(4));

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Report {
    pub verdicts: Vec<Verdict>,
    /// Whether the screen is blank, and it is too early to say why.
    pub is_awaiting_text: bool,
    pub until: Time,
}

#[derive(Default)]
pub struct Diagnosis {
    pub report: Option<Rc<Report>>,
    was_playing: bool,
    due_ms: f64,
    blank_since: Option<Time>,
}

impl Diagnosis {
    pub fn is_due(&self, end: Time, is_playing: bool, now_ms: f64) -> bool {
        let is_current =
            self.report.as_ref().is_some_and(|report| report.until == end) && self.was_playing == is_playing;
        !is_current && (!is_playing || now_ms >= self.due_ms)
    }

    pub fn make(&mut self, run: &Run, rate: Option<Frequency>, is_playing: bool, clock: &dyn Fn() -> f64) {
        let (began, mut circumstances) = (clock(), Circumstances::default());
        circumstances.clock = rate;
        let mut verdicts = run.diagnose(circumstances);
        let blank = verdicts.iter().position(|verdict| verdict.rule() == Rule::BlankScreen);
        self.blank_since = blank.map(|_| self.blank_since.unwrap_or(run.now()));
        let is_early = |&index: &usize| {
            run.now() - verdicts[index].problem.first_at < PATIENCE.0
                && self.blank_since.is_some_and(|since| run.now() - since < PATIENCE.1)
        };
        let withheld = blank.filter(is_early).filter(|_| is_playing).map(|index| verdicts.remove(index));
        let is_awaiting_text = withheld.is_some();
        self.report = Some(Rc::new(Report { verdicts, is_awaiting_text, until: run.now() }));
        self.was_playing = is_playing;
        // The first moments hold most of the mistakes, so they are looked at sooner.
        let interval =
            if run.now() < Time::ms(200) || is_awaiting_text { INTERVAL_MS / 5.0 } else { INTERVAL_MS };
        self.due_ms = began + interval.max((clock() - began) / SHARE);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::settings;

    #[test]
    fn a_blank_screen_is_explained_once_it_has_had_time_or_the_run_is_paused() {
        let mut run = Run::new(&settings("free-hd44780", &[("script", "wait 50ms\ncmd 0x38 0x0C")]));
        let mut findings = |ms, is_playing| {
            let mut diagnosis = Diagnosis::default();
            run.run_until(Time::ms(ms));
            diagnosis.make(&run, None, is_playing, &|| 0.0);
            diagnosis.report.unwrap().verdicts.len()
        };
        assert_eq!([findings(100, true), findings(100, false), findings(1000, true)], [0, 1, 1]);
    }
}
