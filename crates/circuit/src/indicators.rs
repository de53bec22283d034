//! What the LEDs, the digits and the other outputs of a board show.

use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;

use lcdlab_engine::{NodeId, Simulator};
use lcdlab_parts::{Digits, Glow, Leds, Segments};
use lcdlab_signal::Time;

use crate::observer::Observer;
use crate::{Board, DigitGroup, LedGroup};

/// Enough for some periods of any PWM.
const MAX_LED_CHANGES: usize = 256;
/// Enough for one scan of digits that are dimmed by PWM too.
const MAX_DIGIT_CHANGES: usize = 4096;

/// Which logic a board runs for its LEDs and digits, whatever that costs. The rest is given up if it is too slow.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Priority {
    /// The display keeps its speed. With no display, all is run.
    Display,
    /// The digits are always right.
    Digits,
}

impl Board {
    /// Starts to run the logic behind the LEDs and the digits. Call it before the first tick.
    pub fn observe(&mut self, priority: Priority) {
        let circuit = self.circuit().clone();
        let inputs = self.switch_values();
        for nodes in &circuit.panel.partitions {
            let has_digits = circuit.panel.digits.iter().any(|group| nodes.contains(&group.pins));
            let is_needed = match priority {
                Priority::Display => !circuit.has_display(),
                Priority::Digits => has_digits,
            };
            let lag = if has_digits { Digits::PERSISTENCE } else { Leds::WINDOW };
            let Some(mut observer) = Observer::new(&circuit, nodes, &inputs, lag, !is_needed) else {
                continue;
            };
            for &(register, _) in &inputs {
                observer.set(0, register, &self.simulator().register(register));
            }
            self.observers.push(observer);
        }
    }

    /// How each LED of a group looks, from the right, if their logic is run.
    pub fn glows(&self, group: &LedGroup) -> Option<Vec<Glow>> {
        let changes = self.recent_changes(group.lit, Leds::WINDOW, MAX_LED_CHANGES)?;
        let mut leds = Leds::new(group.names.len() as u32, changes[0].0, changes[0].1);
        for &(at, levels) in &changes[1..] {
            leds.hear(at, levels);
        }
        Some(leds.glows(self.now()))
    }

    /// What each digit of a group shows, from the right, if their logic is run.
    pub fn segments(&self, group: &DigitGroup) -> Option<Vec<Segments>> {
        let Some(selects) = group.selects else {
            let changes = self.recent_changes(group.pins, Time::ZERO, 1)?;
            return Some(vec![group.encoding.segments(changes.last()?.1)]);
        };
        let changes = self.recent_changes(group.pins, Digits::PERSISTENCE, MAX_DIGIT_CHANGES)?;
        let mut digits = Digits::new(group.encoding, selects, changes[0].0, changes[0].1);
        for &(at, levels) in &changes[1..] {
            digits.hear(at, levels);
        }
        Some(digits.shown(self.now()))
    }

    /// All the digits as they read, with their points. There is nothing if it has none, or if any is not run.
    pub fn digits_text(&self) -> Option<String> {
        let mut text = String::new();
        for group in self.circuit().panel.digits.iter().rev() {
            for segments in self.segments(group)?.into_iter().rev() {
                text.push(segments.character());
                text.extend(segments.has_point().then_some('.'));
            }
        }
        (!text.is_empty()).then_some(text)
    }

    /// The value of each output whose logic is run, other than the display's.
    pub fn outputs(&self) -> Vec<(&str, u64)> {
        let circuit = self.circuit();
        let live = self.observers.iter().filter(|observer| !observer.has_given_up);
        let observers: Vec<Observer> = live.map(|observer| observer.at(self.ticks)).collect();
        let mut outputs = Vec::new();
        for (name, node) in &circuit.panel.outputs {
            let cone = circuit.netlist.cone([*node]);
            let runs_it = |simulator: &&Simulator| cone.registers().all(|register| simulator.runs(register));
            let mut simulators =
                [self.simulator()].into_iter().chain(observers.iter().map(|it| &it.simulator));
            outputs.extend(
                simulators
                    .find(runs_it)
                    .map(|simulator| (name.as_str(), simulator.values(&[*node])[0].low())),
            );
        }
        outputs
    }

    /// At least one value.
    fn recent_changes(&self, node: NodeId, window: Time, most: usize) -> Option<Vec<(Time, u64)>> {
        let tick = self.circuit().tick();
        let start = self.ticks.saturating_sub(window.as_ps() / tick.as_ps());
        let observer = self.observers.iter().find(|observer| observer.observes(node))?.at(start);
        Some(
            observer
                .changes(node, self.ticks, most)
                .into_iter()
                .map(|(at, value)| (tick * at, value))
                .collect(),
        )
    }
}
