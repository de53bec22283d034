use std::ops::ControlFlow;
use std::rc::Rc;

use lcdlab_circuit::{Board, NamedValue};
use lcdlab_controllers::{Field, Machine, Playback, Settings, recorded};
use lcdlab_signal::{Change, Chip, Events, Pins, Rule, Time, Transfer};

use crate::source::Source;
use crate::{Circumstances, Device, Diagnosis, InputLog, Problem, Rig};

/// A design driving a chip. It keeps no recording, so it runs for any length of time in fixed memory.
#[derive(Clone, Debug)]
pub struct Run {
    pub(crate) source: Source,
    rig: Rig,
    settings: Option<Rc<Settings>>,
    input_log: InputLog,
    period: Time,
    listens: bool,
    next_edge: Time,
    now: Time,
}

impl Run {
    /// The latest time that a run can reach: 200 days.
    pub const END_OF_TIME: Time = Time::secs(200 * 86_400);

    /// A design on its own board, before the first clock.
    pub fn new(settings: &Settings) -> Self {
        if let Some(end) = recorded::end(settings) {
            let device = Device::new(settings.design().chip, settings.module());
            return Self::driven_by(Source::Machine(settings.build()), Rig::for_trace(device, Some(end)));
        }
        Self::of_source(settings.build(), settings.design().chip, settings)
    }

    /// A machine that was made elsewhere, on the module that `settings` describe.
    pub fn of_source(machine: Box<dyn Machine>, chip: Chip, settings: &Settings) -> Self {
        Self::on_module(Source::Machine(machine), chip, settings)
    }

    /// The user's own design, on the module that `settings` describe.
    pub fn of_board(board: Board, settings: &Settings) -> Self {
        Self::of_board_with(board, settings, NamedValue::inputs_in(settings))
    }

    /// The same, for a board that was started with `inputs` and not with those of `settings`.
    pub fn of_board_with(board: Board, settings: &Settings, inputs: Vec<NamedValue>) -> Self {
        let chip = board.circuit().chip();
        let mut run = Self::on_module(Source::Board(Box::new(board)), chip, settings);
        run.input_log.add(Time::ZERO, inputs);
        run
    }

    fn on_module(source: Source, chip: Chip, settings: &Settings) -> Self {
        let run = Self::driven_by(source, Rig::new(Device::new(chip, settings.module())));
        Self { settings: Some(Rc::new(settings.clone())), ..run }
    }

    pub(crate) fn of_trace(changes: Rc<Vec<Change>>, end: Time, device: Device) -> Self {
        Self::driven_by(Source::Machine(Box::new(Playback::new(changes))), Rig::for_trace(device, Some(end)))
    }

    fn driven_by(source: Source, rig: Rig) -> Self {
        Self {
            period: source.period(),
            listens: source.reads_the_bus(),
            source,
            rig,
            settings: None,
            input_log: InputLog::default(),
            next_edge: Time::ZERO,
            now: Time::ZERO,
        }
    }

    /// The present.
    pub const fn now(&self) -> Time {
        self.now
    }

    /// The time from one clock edge to the next.
    pub const fn period(&self) -> Time {
        self.period
    }

    /// The built-in design or recording that drives the pins, if one does.
    pub fn built_in(&self) -> Option<&dyn Machine> {
        if let Source::Machine(machine) = &self.source { Some(&**machine) } else { None }
    }

    /// How much work the user's own design has taken. Any other source takes none.
    pub fn work(&self) -> u64 {
        self.board().map_or(0, |board| board.simulator().work())
    }

    /// The user's own design, if that drives the pins.
    pub fn board(&self) -> Option<&Board> {
        if let Source::Board(board) = &self.source { Some(board) } else { None }
    }

    /// The same, to attach a probe to.
    pub fn board_mut(&mut self) -> Option<&mut Board> {
        if let Source::Board(board) = &mut self.source { Some(board) } else { None }
    }

    /// The chip and its pins.
    pub const fn rig(&self) -> &Rig {
        &self.rig
    }

    /// The settings in force. A trace has none.
    pub const fn settings(&self) -> Option<&Rc<Settings>> {
        self.settings.as_ref()
    }

    /// What has been set on the inputs of the user's own design.
    pub const fn input_log(&self) -> &InputLog {
        &self.input_log
    }

    /// The rules broken so far, root cause first.
    pub fn problems(&self) -> Vec<Problem> {
        self.rig.problems(self.now)
    }

    /// Says why the screen is wrong, as [`Rig::examine`] does.
    pub fn examine(&self, circumstances: Circumstances) -> Vec<Diagnosis> {
        let backpack = circumstances.backpack.or(self.source.backpack());
        let mut diagnoses = self.rig.examine(self.now, Circumstances { backpack, ..circumstances });
        // The rig only learns of scrolling at the first shift.
        if self.built_in().and_then(Machine::motion).is_some_and(|motion| motion.shift.is_some()) {
            diagnoses.retain(|diagnosis| diagnosis.rule() != Rule::OffScreenText);
        }
        diagnoses
    }

    /// Gives the design the inputs and content of `settings`, from its next clock on.
    pub fn load(&mut self, settings: &Settings) {
        self.source.load(settings);
        if self.board().is_some() {
            self.input_log.add(self.now, NamedValue::inputs_in(settings));
        }
        self.settings = Some(Rc::new(settings.clone()));
    }

    /// Gives the user's own design these inputs, from its next clock on.
    pub fn set_inputs(&mut self, inputs: Vec<NamedValue>) {
        if let Source::Board(board) = &mut self.source {
            board.set_inputs(&inputs);
            self.input_log.add(self.now, inputs);
        }
    }

    /// Has a built-in design do one of its actions.
    pub fn act(&mut self, action: &Field, argument: u64) {
        if let Source::Machine(machine) = &mut self.source {
            machine.act(action, argument);
        }
    }

    /// Runs every clock edge up to and including `end`.
    pub fn run_until(&mut self, end: Time) {
        self.run_watching(end, |_, _| {});
    }

    /// Runs to the next edge that does more than count, or else to `end`.
    pub fn run_to_event(&mut self, end: Time) {
        self.advance(end, |_, _| ControlFlow::Break(()));
    }

    /// The same, giving the transfer that ended there, if one did.
    pub fn next_event(&mut self, end: Time) -> Option<Transfer> {
        let mut transfer = None;
        self.advance(end, |_, events| {
            transfer = events.and_then(|events| events.transfer);
            ControlFlow::Break(())
        });
        transfer
    }

    /// Sets the inputs that `log` sets at the present time, and says when it next sets any.
    pub fn set_inputs_from(&mut self, log: &InputLog) -> Time {
        let now = self.now;
        for (at, values) in log.changes().skip(1) {
            if at > now {
                return at;
            }
            if at == now
                && let Some(board) = self.board_mut()
            {
                board.set_inputs(values);
            }
        }
        Time::NEVER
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
        let mut edges_left = if self.next_edge <= end { self.edges_until(end) } else { 0 };
        while edges_left > 0 {
            let limit = if self.listens { self.answer(edges_left) } else { edges_left };
            let event = self.source.advance(limit);
            let edges = event.unwrap_or(limit);
            edges_left -= edges;
            self.next_edge += self.period * edges;
            if event.is_none() {
                continue;
            }
            self.now = self.next_edge - self.period;

            let pins = self.source.pins();
            let flow = if pins == self.rig.pins() {
                after_tick(self, None)
            } else {
                let events = self.rig.drive_from(self.now, pins, Some(&self.source));
                after_tick(self, Some(&events))
            };
            if flow.is_break() {
                return;
            }
        }
        self.now = self.now.max(end);
    }

    fn edges_until(&self, end: Time) -> u64 {
        (end - self.next_edge).as_ps() / self.period.as_ps() + 1
    }

    /// Gives the design what the chip drives, and says for how many of the next `edges` that holds.
    fn answer(&mut self, edges: u64) -> u64 {
        let output_at = |edge: u64| self.rig.device().output(self.next_edge + self.period * edge);
        let answer = output_at(0);
        self.source.set_bus(answer);
        if answer.is_none() || output_at(edges - 1) == answer {
            return edges;
        }
        // The busy flag falls, and the address follows; neither comes back.
        let (mut same, mut different) = (0, edges - 1);
        while different - same > 1 {
            let middle = same.midpoint(different);
            if output_at(middle) == answer { same = middle } else { different = middle }
        }
        different
    }
}
