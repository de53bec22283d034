//! How the ports of the top meet the display.

use lcdlab_circuit::{Connector, I2c, InputBit, Line, Reset};
use lcdlab_engine::NodeId;
use lcdlab_signal::Pin;

use super::bundle::{self, PortBit};
use super::structure;
use crate::elaborate::Flat;

#[derive(Clone, Copy)]
pub struct Wire {
    pub pin: Pin,
    pub bit: PortBit,
}

/// What is wanted from a design.
#[derive(Default)]
pub struct Plan {
    pub outputs: Vec<NodeId>,
    /// The simulator's outputs that come after those.
    pub heard_by_parts: Vec<NodeId>,
    /// What makes the strobe, as far as it is known which that is.
    pub strobe: Vec<NodeId>,
    pub strobe_origin: Option<NodeId>,
    pub data_origin: Option<NodeId>,
    /// A reset with which the display has already been seen to work, at a level that was no guess.
    pub proven_reset: Option<Reset>,
    pub(super) connector: Connector,
}

impl Plan {
    pub fn for_display(flat: &mut Flat, wires: &[Wire], i2c: Option<I2c>) -> Self {
        let mut plan = Self::default();
        plan.connector.i2c = i2c;
        plan.strobe = wires.first().map_or(Vec::new(), |strobe| structure::nodes_of(flat, strobe.bit));
        for group in wires.chunk_by(|a, b| Pin::DATA.contains(&a.pin) && Pin::DATA.contains(&b.pin)) {
            let (value, floating) =
                plan.add_outputs(flat, &group.iter().map(|wire| wire.bit).collect::<Vec<_>>());
            plan.connector.lines.push(Line { pin: group[0].pin, value, floating });
        }
        for &Wire { pin, bit } in wires.iter().filter(|wire| flat.ports[wire.bit.port].register.is_some()) {
            let input = flat.input_position(bit.port);
            plan.connector.sensed.push((pin, InputBit { input, offset: bit.offset }));
        }
        plan
    }

    /// Returns the positions of the outputs for the bits' value, and for which of them float.
    pub fn add_outputs(&mut self, flat: &mut Flat, bits: &[PortBit]) -> (usize, Option<usize>) {
        let (value, floating) = bundle::nodes(flat, bits);
        let (position, can_float) = (self.outputs.len(), flat.logic.truth(floating) != Some(false));
        self.outputs.extend([value].into_iter().chain(can_float.then_some(floating)));
        (position, can_float.then_some(position + 1))
    }
}
