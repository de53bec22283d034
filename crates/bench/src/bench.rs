use std::ops::ControlFlow;
use std::rc::Rc;

use lcdlab_controllers::{Field, Settings, recorded};
use lcdlab_signal::{Change, Fate, Target, Time, Transfer, Word};

use crate::{Device, History, Run};

/// A run that records itself and can go back to any moment that it still holds.
#[derive(Debug)]
pub struct Bench {
    run: Run,
    history: History,
    /// Where a trace ends.
    limit: Time,
}

impl Bench {
    /// A step gives up if the source sends nothing for this long, or for this many events.
    const PATIENCE: (Time, usize) = (Time::secs(60), 100_000);

    /// A design on its own board, at time 0.
    pub fn new(settings: &Settings) -> Self {
        match recorded::end(settings) {
            Some(end) => Self::holding(
                Run::new(settings),
                recorded::changes(settings).len(),
                end.min(Run::END_OF_TIME),
            ),
            None => Self::of_run(Run::new(settings)),
        }
    }

    /// Records `run` from where it stands.
    pub fn of_run(run: Run) -> Self {
        Self::holding(run, History::EVENTS, Run::END_OF_TIME)
    }

    /// A trace, played to its `end` and held whole.
    pub fn of_trace(changes: Rc<Vec<Change>>, end: Time, device: Device) -> Self {
        let (events, end) = (changes.len(), end.min(Run::END_OF_TIME));
        Self::holding(Run::of_trace(changes, end, device), events, end)
    }

    fn holding(run: Run, events: usize, limit: Time) -> Self {
        let mut bench = Self { history: History::starting_at(&run, events), run, limit };
        bench.record_until(Time::ZERO, |_, _| false);
        bench
    }

    /// The moment on show.
    pub const fn run(&self) -> &Run {
        &self.run
    }

    /// The run at a moment of the recording, leaving the one on show alone.
    pub fn run_at(&self, time: Time) -> Run {
        let mut run = self.history.checkpoint_for(time).clone();
        run.run_until(time.min(self.history.end()));
        run
    }

    /// As [`Self::run_at`], with the time up to which that run can go on and still follow the recording.
    pub fn replay_from(&self, time: Time) -> (Run, Time) {
        (self.run_at(time), self.history.next_checkpoint_after(time))
    }

    /// The recording.
    pub const fn history(&self) -> &History {
        &self.history
    }

    /// The time beyond which it cannot run.
    pub const fn limit(&self) -> Time {
        self.limit
    }

    /// Whether the moment on show is before the end of the recording.
    pub fn is_rewound(&self) -> bool {
        self.run.now() < self.history.end()
    }

    /// Moves towards `time`, running at most `budget` new events. Says whether it got there.
    pub fn advance(&mut self, time: Time, budget: usize) -> bool {
        let time = time.min(self.limit);
        self.replay_to(time.clamp(self.run.now(), self.history.end()));
        let mut left = budget;
        self.record_until(time, |_, cost| {
            left = left.saturating_sub(cost);
            left == 0
        });
        self.run.now() >= time
    }

    /// Shows the moment `time`, or the nearest that is held. The example of every finding stays within
    /// reach, but going back to one that has left the recording starts the recording again from there.
    pub fn seek(&mut self, time: Time) {
        if let Some((keepsake, until)) =
            self.history.keepsake_for(time).filter(|_| time < self.history.start())
        {
            self.history.restart_at(&keepsake);
            self.run = keepsake;
            self.record_until(until, |_, _| false);
        }
        self.replay_to(time.clamp(self.history.start(), self.history.end()));
    }

    /// Goes to the next transfer. Says whether there was one.
    pub fn step_forward(&mut self) -> bool {
        self.step_forward_within(Self::PATIENCE.1)
    }

    /// The same, giving up after `events`, for a source whose events take long.
    pub fn step_forward_within(&mut self, events: usize) -> bool {
        let transfers = self.history.transfers();
        if let Some(&(at, _)) = transfers.get(transfers.count_until(self.run.now())) {
            self.replay_to(at);
            return true;
        }
        let (start, patience, mut budget) = (self.run.now(), Self::PATIENCE.0, events.max(1));
        let (end, mut found) = (self.history.end(), false);
        self.replay_to(end);
        self.record_until((end + patience).min(self.limit), |transfer, cost| {
            (found, budget) = (transfer.is_some(), budget.saturating_sub(cost));
            found || budget == 0
        });
        if !found {
            self.history.forget_after(end);
            self.run = self.history.checkpoint_for(start).clone();
            self.replay_to(start);
        }
        found
    }

    /// Goes to the transfer before this moment, or else to the start of the recording.
    pub fn step_back(&mut self) {
        let transfers = self.history.transfers();
        let previous = transfers.count_until(self.run.now() - Time::ps(1)).checked_sub(1);
        let at = previous.and_then(|index| transfers.get(index)).map_or(Time::ZERO, |entry| entry.0);
        self.replay_to(at.max(self.history.start()));
    }

    /// Changes inputs or content from this moment on. Any later recording gives way to the new future.
    pub fn load(&mut self, settings: &Settings) {
        self.intervene(|run| run.load(settings));
    }

    /// Has the machine do an action. Any later recording gives way to the new future.
    pub fn act(&mut self, action: &Field, argument: u64) {
        self.intervene(|run| run.act(action, argument));
    }

    /// The latest transfer up to this moment that set the contents of `target`, if it is still held.
    pub fn last_write_to(&self, target: Target) -> Option<Transfer> {
        let sets_it = |transfer: &Transfer| sets_contents_of(transfer, target);
        let transfers = self.history.transfers();
        transfers.range(0..transfers.count_until(self.run.now())).rev().map(|entry| entry.1).find(sets_it)
    }

    fn intervene(&mut self, change: impl FnOnce(&mut Run)) {
        self.history.forget_after(self.run.now());
        change(&mut self.run);
        self.history.checkpoint(&self.run);
    }

    fn replay_to(&mut self, time: Time) {
        let checkpoint = self.history.checkpoint_for(time);
        if time < self.run.now() || checkpoint.now() > self.run.now() {
            self.run = checkpoint.clone();
        }
        self.run.run_until(time);
    }

    /// `stop` is also told how many events each one counts as: one that took much work counts as several.
    fn record_until(&mut self, time: Time, mut stop: impl FnMut(Option<&Transfer>, usize) -> bool) {
        const WORK_PER_EVENT: u64 = 4096;
        let mut work = self.run.work();
        self.run.advance(time, |run, events| {
            let before = std::mem::replace(&mut work, run.work());
            let cost = ((work - before) / WORK_PER_EVENT).max(1) as usize;
            self.history.record(run, events, cost);
            if stop(events.and_then(|events| events.transfer.as_ref()), cost) {
                ControlFlow::Break(())
            } else {
                ControlFlow::Continue(())
            }
        });
        self.history.extend_to(self.run.now());
    }
}

/// Whether the chip took `transfer`, and it wrote or cleared `target`.
pub fn sets_contents_of(transfer: &Transfer, target: Target) -> bool {
    let clears = matches!(target, Target::Ddram(_)) && transfer.word == Word::command(0x01);
    transfer.fate == Fate::Written && (transfer.target == target || clears)
}
