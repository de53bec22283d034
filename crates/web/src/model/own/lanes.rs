//! Signals on the timeline. Recording them would stop every jump, so the part in view is run again with
//! a probe on each, a little in every frame.

use std::ops::Range;

use lcdlab_bench::{Bench, Run};
use lcdlab_circuit::{Circuit, Signal};
use lcdlab_controllers::{Settings, own};
use lcdlab_engine::Probe;
use lcdlab_signal::Time;

pub const MAX_PROBES: usize = 8;
/// The view is cut into this many columns, and a column with more changes than this is a crowd.
const COLUMNS: u64 = 200;
const MAX_CHANGES: u32 = 2;

pub struct Lane {
    pub signal: Signal,
    pub width: u32,
    pub is_state: bool,
    /// Each value with its start. None stands for a crowd of changes.
    pub values: Vec<(Time, Option<u64>)>,
    /// The time that `values` account for.
    pub known: Range<Time>,
    column: Time,
    probe: Probe,
}

#[derive(Default)]
pub struct Lanes {
    pub all: Vec<Lane>,
    /// The lane to go on with, so that a slow one does not starve the others.
    turn: usize,
    pub is_behind: bool,
}

impl Lanes {
    /// The main state, and the signals that `settings` ask for.
    pub fn new(run: &Run, settings: &Settings) -> Self {
        let Some(board) = run.board() else { return Self::default() };
        let circuit: &Circuit = board.circuit();
        let state = circuit.states.first().map(|&index| (&circuit.signals[index], true));
        let probes = settings.entries(&own::PROBES);
        let named =
            probes.iter().filter_map(|probe| circuit.signals.iter().find(|signal| signal.name == probe.0));
        let lane = |(signal, is_state): (&Signal, bool)| {
            let width =
                Some(circuit.netlist[signal.node].width).filter(|&width| width <= 64 && signal.is_run)?;
            let probe = board.simulator().probe(signal.node).ok()?;
            let known = Time::ZERO..Time::ZERO;
            Some(Lane {
                signal: signal.clone(),
                width,
                is_state,
                values: Vec::new(),
                known,
                column: Time::ZERO,
                probe,
            })
        };
        let wanted = state.into_iter().chain(named.take(MAX_PROBES).map(|signal| (signal, false)));
        Self { all: wanted.filter_map(lane).collect(), turn: 0, is_behind: false }
    }

    pub fn state(&self) -> Option<&Lane> {
        self.all.first().filter(|lane| lane.is_state)
    }

    /// The recording has been changed.
    pub fn forget(&mut self) {
        for lane in &mut self.all {
            lane.column = Time::ZERO;
        }
    }

    pub fn fill(&mut self, bench: &Bench, view: Range<Time>, has_time: impl Fn() -> bool) {
        let column = ((view.end - view.start) / COLUMNS).max(Time::ps(1));
        let view = view.start.max(bench.history().start())..view.end.min(bench.history().end());
        for lane in &mut self.all {
            lane.look_at(&view, column);
        }
        for _ in 0..self.all.len() {
            self.turn = (self.turn + 1) % self.all.len();
            let lane = &mut self.all[self.turn];
            while lane.known.end < view.end && has_time() {
                lane.extend(bench, view.end, &has_time);
            }
            if !has_time() {
                break;
            }
        }
        self.is_behind = self.all.iter().any(|lane| lane.known.end < view.end);
    }
}

impl Lane {
    /// Keeps what is known if it starts early enough and is about as detailed as it should be.
    fn look_at(&mut self, view: &Range<Time>, column: Time) {
        let is_as_fine = (column / 4..=column * 2).contains(&self.column) && self.column > Time::ZERO;
        if is_as_fine && (self.known.start..=self.known.end).contains(&view.start) {
            let past = self.values.partition_point(|value| value.0 <= view.start).saturating_sub(1);
            self.values.drain(..past);
            self.known.start = view.start;
        } else {
            self.values.clear();
            (self.known, self.column) = (view.start..view.start, column);
        }
    }

    fn extend(&mut self, bench: &Bench, end: Time, has_time: &impl Fn() -> bool) {
        let (mut run, valid_until) = bench.replay_from(self.known.end);
        let end = end.min(valid_until);
        self.listen(&mut run, true);
        let (mut column_end, mut changes) = (Time::ZERO, 0);
        for event in 1u32.. {
            if self.note(&run) {
                if run.now() >= column_end {
                    (column_end, changes) = (run.now() + self.column, 0);
                }
                changes += 1;
            }
            if run.now() >= end || event % 4 == 0 && !has_time() {
                break;
            } else if changes > MAX_CHANGES && run.now() < column_end {
                self.values.truncate(self.values.len() - MAX_CHANGES as usize);
                if let Some(first) = self.values.last_mut() {
                    first.1 = None;
                }
                self.listen(&mut run, false);
                run.run_until(column_end.min(end));
                self.listen(&mut run, true);
                changes = 0;
            } else {
                run.run_to_event(end);
            }
        }
        self.known.end = run.now();
    }

    pub fn listen(&self, run: &mut Run, is_on: bool) {
        if let Some(board) = run.board_mut() {
            board.simulator_mut().attach(&self.probe, is_on);
        }
    }

    /// Says whether the value has changed.
    fn note(&mut self, run: &Run) -> bool {
        let value = run.board().map(|board| board.simulator().probed());
        let is_new = self.values.last().is_none_or(|last| last.1 != value);
        self.values.extend(is_new.then_some((run.now(), value)));
        is_new
    }
}

#[cfg(test)]
mod tests {
    use std::rc::Rc;

    use super::*;
    use crate::model::example_engine;

    #[test]
    fn lanes_are_filled_only_while_they_can_be_seen() {
        let mut engine = example_engine();
        let mut settings = Settings::clone(&engine.settings);
        settings.set_entry(&own::PROBES, "goodbye", Some("")).unwrap();
        engine.follow(Rc::new(settings));
        let are_filled = [false, true].map(|is_shown| {
            engine.shows_lanes = is_shown;
            engine.frame(10.0, || 0.0);
            engine.lanes.all.iter().any(|lane| !lane.values.is_empty())
        });
        assert_eq!(are_filled, [false, true]);
    }

    #[test]
    fn a_lane_shows_what_the_run_held_and_a_counter_is_a_crowd() {
        let mut engine = example_engine();
        let mut settings = Settings::clone(&engine.settings);
        for name in ["goodbye", "delay"] {
            settings.set_entry(&own::PROBES, name, Some("")).unwrap();
        }
        engine.follow(Rc::new(settings.clone()));
        engine.frame(50.0, || 0.0);
        settings.set_entry(&own::INPUTS, "goodbye", Some("1")).unwrap();
        engine.follow(Rc::new(settings));
        engine.frame(10.0, || 0.0);

        engine.lanes.fill(&engine.bench, Time::us(49_900)..Time::us(50_100), || true);
        let [state, goodbye, delay] = &engine.lanes.all[..] else { panic!("there should be three lanes") };
        let next_tick = Time::ms(50) + Time::ns(20);
        assert_eq!(goodbye.values, [(Time::us(49_900), Some(0)), (next_tick, Some(1))]);
        assert!(
            delay.values.len() <= 3 * COLUMNS as usize && delay.values.iter().any(|value| value.1.is_none())
        );
        assert!(state.values.len() > 6);
        for (at, value) in state.values.iter().filter(|value| value.1.is_some()) {
            let run = engine.bench.run_at(*at);
            assert_eq!(Some(run.board().unwrap().simulator().values(&[state.signal.node])[0].low()), *value);
        }
    }
}
