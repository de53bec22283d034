//! Shows that a slow run is alive, and says what makes it slow.

use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use lcdlab_bench::Run;
use lcdlab_core::{Analysis, Stimulus};
use lcdlab_messages::{Message, message};
use lcdlab_signal::{Pins, Time};
use lcdlab_source::{SourceFile, SourceRange};

use crate::files;
use crate::words::words;

const SLOW: Duration = Duration::from_secs(2);
const STEP: Duration = Duration::from_millis(100);

/// It draws only on a terminal.
pub struct Progress {
    bar: ProgressBar,
    started: Instant,
    has_named_the_cause: bool,
}

impl Progress {
    pub fn start() -> Self {
        let style = ProgressStyle::with_template("{spinner} {elapsed} {msg}")
            .unwrap_or_else(|_| ProgressStyle::default_spinner());
        let bar = ProgressBar::new_spinner().with_style(style).with_finish(ProgressFinish::AndClear);
        bar.enable_steady_tick(STEP);
        Self { bar, started: Instant::now(), has_named_the_cause: false }
    }

    /// As [`Analysis::play`], in steps that each take about as long as the eye allows.
    pub fn play(
        &mut self,
        analysis: &mut Analysis,
        run: &mut Run,
        mut stimuli: &[Stimulus],
        end: Time,
        watch: &mut dyn FnMut(Time, Pins),
    ) -> Result<(), Message> {
        let mut step = Time::ms(1).as_ps();
        loop {
            let until = Time::ps(run.now().as_ps().saturating_add(step)).min(end);
            let due = stimuli.split_off(..stimuli.partition_point(|it| it.at <= until)).unwrap_or_default();
            let before = Instant::now();
            analysis.play(run, due, until, &mut *watch)?;
            if until == end {
                return Ok(());
            }
            if before.elapsed() < STEP {
                step = step.saturating_mul(2);
            }
            self.bar.set_message(format!("{until} of {end}"));
            self.name_the_cause(run, analysis.settings().files(&lcdlab_controllers::own::FILES));
        }
    }

    /// Says once, if the run has been slow, which register stops the jumps.
    pub fn name_the_cause(&mut self, run: &Run, sources: &[SourceFile]) {
        if self.has_named_the_cause || self.started.elapsed() < SLOW {
            return;
        }
        let Some((board, register)) =
            run.board().and_then(|board| Some((board, board.simulator().hindrance()?)))
        else {
            return;
        };
        let register = &board.circuit().netlist[register];
        let notice = message!(RunIsSlow, name = &register.name).at(SourceRange::point(register.place));
        self.bar.suspend(|| files::tell(&format!("note: {}", words().located(&notice).in_a_line(sources))));
        self.has_named_the_cause = true;
    }
}
