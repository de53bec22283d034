//! Checkpoints of a run, so that a question about it need not start again from power-on.

use std::ops::Range;

use lcdlab_bench::Run;
use lcdlab_messages::Message;
use lcdlab_signal::{Pins, Time};

use crate::analysis::Analysis;
use crate::stimulus::Stimulus;

const CHECKPOINTS: u64 = 512;

/// What [`Analysis::play_with_checkpoints`] keeps.
#[derive(Clone, Debug, Default)]
pub struct Past {
    /// In order of time.
    pub(crate) checkpoints: Vec<Run>,
    /// The stretches in which no pin changed, in order. Each starts just after its first time and includes its last.
    pub(crate) quiet: Vec<Range<Time>>,
}

impl Analysis {
    /// As [`Self::play`], from power-on, for a run that will be asked about.
    pub fn play_with_checkpoints(
        &mut self,
        run: &mut Run,
        mut stimuli: &[Stimulus],
        end: Time,
        watch: &mut dyn FnMut(Time, Pins),
    ) -> Result<Past, Message> {
        let mut past = Past::default();
        let step = Time::ps(end.as_ps().div_ceil(CHECKPOINTS).max(1));
        loop {
            let (start, until) = (run.now(), (run.now() + step).min(end));
            // A checkpoint comes before any input that is set just then.
            let (due, later) = stimuli.split_at(stimuli.partition_point(|it| it.at < until || until == end));
            stimuli = later;
            let mut is_quiet = true;
            self.play(run, due, until, |at, pins| {
                is_quiet = false;
                watch(at, pins);
            })?;
            match past.quiet.last_mut() {
                Some(last) if is_quiet && last.end == start => last.end = until,
                _ if is_quiet => past.quiet.push(start..until),
                _ => {}
            }
            if until == end {
                return Ok(past);
            }
            past.checkpoints.push(run.clone());
        }
    }
}
