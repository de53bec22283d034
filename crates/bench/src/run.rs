use std::ops::ControlFlow;
use std::rc::Rc;

use lcdlab_controllers::{Field, Machine, Playback, Settings};
use lcdlab_signal::{Change, Events, Pins, Time};

use crate::{Device, Problem, Rig};

/// A machine driving a chip. It keeps no recording, so it runs for any length of time in fixed memory.
#[derive(Clone, Debug)]
pub struct Run {
    machine: Box<dyn Machine>,
    rig: Rig,
    settings: Option<Rc<Settings>>,
    period: Time,
    next_edge: Time,
    now: Time,
}

impl Run {
    /// The latest time that a run can reach: 200 days.
    pub const END_OF_TIME: Time = Time::secs(200 * 86_400);

    /// A design on its own board, before the first clock.
    pub fn new(settings: &Settings) -> Self {
        let run = Self::of_machine(settings.build(), Rig::new(Device::of(settings)));
        Self { settings: Some(Rc::new(settings.clone())), ..run }
    }

    pub(crate) fn of_trace(changes: Rc<Vec<Change>>, end: Time, device: Device) -> Self {
        Self::of_machine(Box::new(Playback::new(changes)), Rig::for_trace(device, Some(end)))
    }

    fn of_machine(machine: Box<dyn Machine>, rig: Rig) -> Self {
        Self {
            period: machine.period(),
            machine,
            rig,
            settings: None,
            next_edge: Time::ZERO,
            now: Time::ZERO,
        }
    }

    /// The present.
    pub const fn now(&self) -> Time {
        self.now
    }

    /// The source.
    pub fn machine(&self) -> &dyn Machine {
        &*self.machine
    }

    /// The chip and its pins.
    pub const fn rig(&self) -> &Rig {
        &self.rig
    }

    /// The settings in force. A trace has none.
    pub const fn settings(&self) -> Option<&Rc<Settings>> {
        self.settings.as_ref()
    }

    /// The rules broken so far, root cause first.
    pub fn problems(&self) -> Vec<Problem> {
        self.rig.problems(self.now)
    }

    /// Gives the machine the inputs and content of `settings`, from its next clock on.
    pub fn load(&mut self, settings: &Settings) {
        self.machine.load(settings);
        self.settings = Some(Rc::new(settings.clone()));
    }

    /// Has the machine do one of its actions.
    pub fn act(&mut self, action: &Field, argument: u64) {
        self.machine.act(action, argument);
    }

    /// Runs every clock edge up to and including `end`.
    pub fn run_until(&mut self, end: Time) {
        self.run_watching(end, |_, _| {});
    }

    /// As [`Self::run_until`], telling `watch` of each change on the pins.
    pub fn run_watching(&mut self, end: Time, mut watch: impl FnMut(Time, Pins)) {
        self.advance(end, |run, events| {
            if events.is_some() {
                watch(run.now, run.rig.pins());
            }
            ControlFlow::Continue(())
        });
    }

    /// Calls `after_tick` for each edge that could not be skipped, with events if the pins moved.
    #[inline]
    pub(crate) fn advance(
        &mut self,
        end: Time,
        mut after_tick: impl FnMut(&Self, Option<&Events>) -> ControlFlow<()>,
    ) {
        let end = end.min(Self::END_OF_TIME);
        while self.next_edge <= end {
            let idle = self.machine.idle_clocks();
            let wake = self.next_edge + self.period * idle;
            if wake > end {
                let clocks = (end - self.next_edge).as_ps() / self.period.as_ps() + 1;
                self.machine.skip(clocks);
                self.next_edge += self.period * clocks;
                break;
            }
            self.machine.skip(idle);
            self.machine.tick();
            (self.now, self.next_edge) = (wake, wake + self.period);

            let pins = self.machine.pins();
            let flow = if pins == self.rig.pins() {
                after_tick(self, None)
            } else {
                let sender = || Some(self.machine.sender()).filter(|state| !state.name.is_empty());
                let events = self.rig.drive_from(wake, pins, sender);
                after_tick(self, Some(&events))
            };
            if flow.is_break() {
                return;
            }
        }
        self.now = self.now.max(end);
    }
}
