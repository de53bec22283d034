//! Runs the parts that answer a design.

use alloc::sync::Arc;
use alloc::vec;
use alloc::vec::Vec;

use lcdlab_engine::{Bits, Simulator};
use lcdlab_parts::{Part, ResetPulse};
use lcdlab_signal::Time;

use crate::{Circuit, InputBit, NamedValue, Socket};

#[derive(Clone, Debug)]
pub(crate) struct Sockets {
    wiring: Arc<Vec<Socket>>,
    pub parts: Vec<Part>,
    pub is_listening: bool,
    /// The positions of the inputs that the user has given a value, which only the reset pulse may drive.
    set_inputs: Vec<usize>,
}

impl Sockets {
    pub fn new(circuit: &Circuit) -> Self {
        let mut wiring = circuit.panel.sockets.clone();
        if let Some(reset) = &circuit.reset {
            let part = Part::ResetPulse(ResetPulse::new(reset.level, circuit.tick() * reset.ticks));
            wiring.push(Socket { part, heard: None, drives: vec![(0, reset.bit)] });
        }
        let parts = wiring.iter().map(|socket| socket.part.clone()).collect();
        Self { wiring: Arc::new(wiring), parts, is_listening: false, set_inputs: Vec::new() }
    }

    pub fn adjust(&mut self, circuit: &Circuit, settings: &[NamedValue]) {
        self.set_inputs = circuit.inputs_named_in(settings);
        for part in &mut self.parts {
            part.behaviour_mut().adjust(&|name| NamedValue::find(settings, name));
        }
    }

    /// Lets each part hear its pins, and says whether any now drives something else.
    pub fn run(&mut self, now: Time, simulator: &mut Simulator) -> bool {
        let mut has_changed = false;
        self.is_listening = false;
        for (socket, part) in self.wiring.iter().zip(&mut self.parts) {
            let before = driven_word(socket, part);
            let levels = socket.heard.map_or(0, |(output, _)| simulator.output(output));
            part.behaviour_mut().hear(now, levels);
            if let Some((output, gate)) = socket.heard {
                let is_listening = part.behaviour().is_listening();
                self.is_listening |= is_listening;
                if simulator.register(gate).is_zero() == is_listening {
                    simulator.set(gate, &Bits::new(1, is_listening.into()));
                    part.behaviour_mut().hear(now, simulator.output(output));
                }
            }
            has_changed |= driven_word(socket, part) != before;
        }
        has_changed
    }

    pub fn next_wake(&self) -> Time {
        self.parts.iter().map(|part| part.behaviour().next_wake()).min().unwrap_or(Time::NEVER)
    }

    /// Each input that a part drives, with its level.
    pub fn driven(&self) -> Vec<(InputBit, bool)> {
        let mut driven = Vec::new();
        for (socket, part) in self.wiring.iter().zip(&self.parts) {
            for &(pin, bit) in &socket.drives {
                if matches!(part, Part::ResetPulse(_)) || !self.set_inputs.contains(&bit.input) {
                    driven.extend(part.behaviour().drive(pin).map(|level| (bit, level)));
                }
            }
        }
        driven
    }
}

/// Two bits for each pin that a part can drive: whether it does, and the level.
fn driven_word(socket: &Socket, part: &Part) -> u64 {
    let of_pin = |pin| part.behaviour().drive(pin).map_or(0, |level| 2 | u64::from(level));
    socket.drives.iter().fold(0, |word, &(pin, _)| word << 2 | of_pin(pin))
}
