//! The user's own design: its files, what the compiler made of them, and what is shown of it.

pub mod belonging;
pub mod files;
pub mod lanes;
pub mod lights;
pub mod listing;
pub mod typing;
pub mod values;
pub mod waveform;

use crate::words::words;
use std::rc::Rc;
use std::sync::Arc;

use lcdlab_bench::{Bench, Run};
use lcdlab_circuit::{Board, Circuit};
use lcdlab_compiler::CompileError;
use lcdlab_controllers::{Role, Settings, SourceFile, own};
use lcdlab_messages::{Code, Located, Message};
use lcdlab_signal::Time;
use lcdlab_source::Place;
use lcdlab_worker::Outcome;

pub fn is_own(settings: &Settings) -> bool {
    settings.design() == &own::DESIGN
}

/// A place in a file, by the file's name, since files come and go while it is shown.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Spot {
    pub file: Arc<str>,
    pub line: u32,
    pub column: u32,
}

/// An error or a notice, ready to be shown.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Remark {
    pub spot: Option<Spot>,
    pub message: String,
    pub help: Option<String>,
    pub is_error: bool,
}

impl Remark {
    fn of(message: &Message, settings: &Settings, is_error: bool) -> Self {
        let Located { range, text, help, .. } = words().located(message);
        let spot = range.and_then(|range| spot(settings.files(&own::FILES), range.start()));
        Self { spot, message: text, help, is_error }
    }
}

fn spot(files: &[SourceFile], Place { file, line, column }: Place) -> Option<Spot> {
    Some(Spot { file: files.get(file as usize)?.name.clone(), line, column })
}

/// A circuit, and what it was made from.
#[derive(Debug)]
pub struct Compiled {
    pub circuit: Arc<Circuit>,
    pub settings: Rc<Settings>,
}

/// Copies are equal only if they are the same one, so that comparing them is quick.
impl PartialEq for Compiled {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Compiled {
    pub fn spot(&self, place: Place) -> Option<Spot> {
        spot(self.settings.files(&own::FILES), place)
    }

    /// The statement that put the data on the bus for the transfer at `at`.
    pub fn sender_at(&self, bench: &Bench, at: Time) -> Option<Spot> {
        let before = bench.run_at(at - Time::ps(1));
        self.spot(before.board()?.data_statement()?.start())
    }
}

/// What has come of compiling so far.
#[derive(Default)]
pub struct Build {
    /// The last that could run.
    pub good: Option<Rc<Compiled>>,
    /// Why the latest source cannot, and that source.
    pub refusal: Option<(CompileError, Rc<Settings>)>,
}

impl Build {
    /// Whether `settings` differ from the latest that were compiled in a way that needs the compiler.
    pub fn is_outdated_by(&self, settings: &Settings) -> bool {
        let latest =
            self.refusal.as_ref().map(|refusal| &refusal.1).or(self.good.as_ref().map(|good| &good.settings));
        let has_changed =
            latest.is_none_or(|latest| latest.differences(settings).any(|it| it.role == Role::Parameter));
        let probes = settings.entries(&own::PROBES);
        let signals =
            self.good.iter().filter(|_| self.refusal.is_none()).flat_map(|good| &good.circuit.signals);
        has_changed
            || signals
                .filter(|signal| !signal.is_run)
                .any(|signal| probes.iter().any(|it| it.0 == signal.name))
    }

    /// Whether the compiler could not be loaded or has stopped, which says nothing of the source.
    pub fn has_failed(&self) -> bool {
        let code = self.refusal.as_ref().and_then(|(refusal, _)| Some(refusal.errors.first()?.code));
        matches!(code, Some(Code::WorkerNotLoaded | Code::WorkerStopped | Code::OtherRelease))
    }

    /// Says whether there was one.
    pub fn forget_failure(&mut self) -> bool {
        self.has_failed() && self.refusal.take().is_some()
    }

    /// Says whether there is now another circuit to run.
    pub fn take(&mut self, settings: Rc<Settings>, outcome: Outcome) -> bool {
        match outcome {
            Ok(None) => false,
            Ok(Some(circuit)) => {
                let same = self.good.take().map(|good| good.circuit.clone()).filter(|old| *old == circuit);
                let is_new = same.is_none();
                self.good = Some(Rc::new(Compiled { circuit: same.unwrap_or(circuit), settings }));
                self.refusal = None;
                is_new
            }
            Err(refusal) => {
                self.refusal = Some((refusal, settings));
                false
            }
        }
    }

    /// The errors in the latest source, or else whatever has stopped `run`, and the notices.
    pub fn remarks(&self, run: &Run) -> Vec<Remark> {
        if let Some((refusal, settings)) = &self.refusal {
            return refusal.errors.iter().map(|error| Remark::of(error, settings, true)).collect();
        }
        let Some(good) = &self.good else { return Vec::new() };
        let failure = run.board().and_then(Board::error);
        let notices = good.circuit.messages.iter().map(|notice| Remark::of(notice, &good.settings, false));
        failure.iter().map(|failure| Remark::of(failure, &good.settings, true)).chain(notices).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::{compiled, example_engine};

    #[test]
    fn the_example_is_faultless_on_the_slowest_module() {
        let mut engine = example_engine();
        let mut settings = Settings::clone(&engine.settings);
        settings.set_text("oscillator", "190kHz").unwrap();
        settings.set_text("supply", "3.3").unwrap();
        assert!(!engine.build.is_outdated_by(&settings));
        engine.follow(Rc::new(settings));
        engine.frame(100.0, || 0.0);
        assert_eq!(engine.run().rig().device().rows()[0], "Hello, Verilog! ");
        assert_eq!((engine.run().problems(), engine.build.remarks(engine.run())), (vec![], vec![]));
    }

    #[test]
    fn a_broken_source_leaves_the_last_good_run_going_and_fixing_it_does_not_restart() {
        let mut engine = example_engine();
        let good = engine.settings.clone();
        let mut broken = Settings::clone(&good);
        let text = good.files(&own::FILES)[0].text.replace("delay - 1", "dealy - 1");
        broken.set(&own::FILES, &files::merged(&[], &[SourceFile::new("hello.v", &text)])).unwrap();
        engine.frame(100.0, || 0.0);
        for (settings, errors) in [(Rc::new(broken), 1), (good, 0)] {
            assert!(engine.build.is_outdated_by(&settings));
            engine.follow(settings.clone());
            engine.take_compiled(settings.clone(), compiled(&settings));
            assert!(engine.now() >= Time::ms(100) && engine.build.remarks(engine.run()).len() == errors);
        }
    }
}
