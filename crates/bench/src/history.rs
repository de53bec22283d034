use std::collections::VecDeque;

use lcdlab_controllers::State;
use lcdlab_signal::{Events, Pins, Severity, Time, Transfer};

use crate::{Run, Track};

/// The recent past of a run: lanes to draw, and checkpoints to replay from.
#[derive(Debug)]
pub struct History {
    pins: Track<Pins>,
    states: Track<State>,
    transfers: Track<Transfer>,
    marks: Track<Severity>,
    end: Time,
    /// Never empty. One is made for each input, so nothing but time passes between two.
    checkpoints: VecDeque<Run>,
    max_checkpoints: usize,
    ticks_since_checkpoint: usize,
    /// Forgotten checkpoints that lead to a finding's example, each with the time up to which it holds.
    keepsakes: Vec<(Run, Time)>,
}

impl History {
    /// How many events are kept: clock edges that did more than count. An input stands for 512.
    pub const EVENTS: usize = 1 << 19;
    const TICKS_PER_CHECKPOINT: usize = 512;
    /// A machine with large memories gets fewer checkpoints, and so a shorter past.
    const CHECKPOINT_BYTES: usize = 128 << 20;

    pub(crate) fn starting_at(run: &Run, events: usize) -> Self {
        let affordable = Self::CHECKPOINT_BYTES / run.source.footprint().max(1);
        let mut history = Self {
            pins: Track::new(),
            states: Track::new(),
            transfers: Track::new(),
            marks: Track::new(),
            end: run.now(),
            checkpoints: VecDeque::from([run.clone()]),
            max_checkpoints: (events / Self::TICKS_PER_CHECKPOINT).min(affordable) + 2,
            ticks_since_checkpoint: 0,
            keepsakes: Vec::new(),
        };
        history.restart_at(run);
        history
    }

    /// The earliest time that is still held.
    pub fn start(&self) -> Time {
        self.checkpoints[0].now()
    }

    /// The latest time that has been run.
    pub const fn end(&self) -> Time {
        self.end
    }

    /// The pins at each change.
    pub const fn pins(&self) -> &Track<Pins> {
        &self.pins
    }

    /// The source's state at each change.
    pub const fn states(&self) -> &Track<State> {
        &self.states
    }

    /// Each transfer, at the time it was latched.
    pub const fn transfers(&self) -> &Track<Transfer> {
        &self.transfers
    }

    /// The worst finding of each instant that had any.
    pub const fn marks(&self) -> &Track<Severity> {
        &self.marks
    }

    #[inline]
    pub(crate) fn record(&mut self, run: &Run, events: Option<&Events>, cost: usize) {
        let (now, state) = (run.now(), run.source.state());
        if self.states.last().is_none_or(|last| last.step != state.step || last.name != state.name) {
            self.states.push(now, state);
        }
        if let Some(events) = events {
            self.pins.push(now, run.rig().pins());
            if let Some(transfer) = events.transfer {
                self.transfers.push(now, transfer);
            }
            if let Some(worst) = events.findings.iter().map(|finding| finding.severity).max() {
                self.marks.push(now, worst);
            }
        }
        self.ticks_since_checkpoint += cost;
        if self.ticks_since_checkpoint >= Self::TICKS_PER_CHECKPOINT {
            self.checkpoint(run);
        }
    }

    pub(crate) fn extend_to(&mut self, end: Time) {
        self.end = self.end.max(end);
    }

    pub(crate) fn checkpoint(&mut self, run: &Run) {
        self.ticks_since_checkpoint = 0;
        // Of several inputs at one instant, only the state after the last can ever be returned to.
        if self.checkpoints.back().is_some_and(|last| last.now() == run.now()) {
            self.checkpoints.pop_back();
        }
        self.checkpoints.push_back(run.clone());
        if self.checkpoints.len() > self.max_checkpoints {
            self.forget_oldest(run);
        }
    }

    /// The last checkpoint at or before `time`.
    pub(crate) fn checkpoint_for(&self, time: Time) -> &Run {
        &self.checkpoints[self.checkpoints.partition_point(|run| run.now() <= time).saturating_sub(1)]
    }

    pub(crate) fn next_checkpoint_after(&self, time: Time) -> Time {
        self.checkpoints
            .get(self.checkpoints.partition_point(|run| run.now() <= time))
            .map_or(self.end, Run::now)
    }

    pub(crate) fn keepsake_for(&self, time: Time) -> Option<(Run, Time)> {
        self.keepsakes.iter().find(|(run, until)| (run.now()..=*until).contains(&time)).cloned()
    }

    pub(crate) fn forget_after(&mut self, time: Time) {
        self.pins.forget_after(time);
        self.states.forget_after(time);
        self.transfers.forget_after(time);
        self.marks.forget_after(time);
        self.checkpoints.retain(|run| run.now() <= time);
        self.keepsakes.retain(|(_, until)| *until <= time);
        self.end = time;
    }

    pub(crate) fn restart_at(&mut self, run: &Run) {
        self.keepsakes.retain(|(_, until)| *until <= run.now());
        self.pins = Track::new();
        self.states = Track::new();
        self.transfers = Track::new();
        self.marks = Track::new();
        self.pins.push(run.now(), run.rig().pins());
        self.states.push(run.now(), run.source.state());
        self.checkpoints = VecDeque::from([run.clone()]);
        self.ticks_since_checkpoint = 0;
        self.end = run.now();
    }

    fn forget_oldest(&mut self, present: &Run) {
        let Some(oldest) = self.checkpoints.pop_front() else { return };
        let start = self.start();
        if present.rig().example_times().any(|at| (oldest.now()..start).contains(&at)) {
            self.keepsakes.push((oldest, start));
        }
        self.pins.forget_before(start);
        self.states.forget_before(start);
        self.transfers.forget_before(start);
        self.marks.forget_before(start);
    }
}
