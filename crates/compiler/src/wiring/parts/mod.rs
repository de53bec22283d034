//! Finds the parts around the display, and wires them to the design.
//!
//! ```text
//! ports --> bundles --> placing --> sockets, indicators --> scanning --> panel
//!                    pads --> polarity --> rests ---------> controls --/
//! ```

mod branches;
mod constants;
mod controls;
mod indicators;
mod placing;
mod polarity;
mod rests;
mod scanning;
mod sockets;

use lcdlab_circuit::{Circuit, Panel, PartKind};
use lcdlab_engine::NodeId;
use lcdlab_messages::Message;

pub use self::placing::Layout;
use self::scanning::Scans;
use super::pads::Pad;
use super::plan::Plan;
use super::request::Request;
use crate::elaborate::Flat;

/// A panel that is being made. Its nodes are added to the design before the clock is separated, and the rest after.
#[derive(Default)]
pub struct Parts {
    layout: Layout,
    panel: Panel,
    scans: Scans,
    /// The bits that are used as buttons are.
    buttons: Vec<String>,
}

impl Parts {
    /// Adds the logic that the parts listen to. `plan` gains the outputs for those that answer the design.
    pub fn wire(flat: &mut Flat, layout: Layout, plan: &mut Plan, request: Request) -> Self {
        let mut parts = Self::default();
        let Self { panel, scans, .. } = &mut parts;
        panel.placed = layout.placements(flat);
        panel.outputs = indicators::outputs(flat, &layout);
        panel.watched = indicators::watched(flat, &request.choices.watched);
        if layout.is_whole {
            indicators::add_digits(flat, &layout, panel, scans);
            indicators::add_leds(flat, &layout, panel);
        }
        let watched = panel.watched.iter().map(|(_, node)| *node);
        let needed: Vec<NodeId> = plan.outputs.iter().copied().chain(watched).collect();
        sockets::add(flat, &layout, &needed, plan, panel, scans);
        Self { layout, ..parts }
    }

    /// The nodes that the board's own simulator must keep right.
    pub fn watched(&self) -> Vec<NodeId> {
        self.panel.watched.iter().map(|(_, node)| *node).collect()
    }

    /// The pins of the digits and the LEDs.
    pub fn indicators(&self) -> Vec<NodeId> {
        let digits = self.panel.digits.iter().map(|group| group.pins);
        digits.chain(self.panel.leds.iter().map(|group| group.lit)).collect()
    }

    pub fn nodes_mut(&mut self) -> Vec<&mut NodeId> {
        let Panel { digits, leds, outputs, watched, .. } = &mut self.panel;
        let mut nodes = self.scans.nodes_mut();
        nodes.extend(digits.iter_mut().map(|group| &mut group.pins));
        nodes.extend(leds.iter_mut().map(|group| &mut group.lit));
        nodes.extend(outputs.iter_mut().chain(watched).map(|(_, node)| node));
        nodes
    }

    /// Whether a keypad or a sonar drives an input, which is then no clock, reset or button.
    pub fn drives(&self, flat: &Flat, pad: &Pad) -> bool {
        let is_a_sensor = |kind| matches!(kind, PartKind::Keypad | PartKind::Sonar);
        let mut bits =
            self.layout.placed.iter().filter(|it| is_a_sensor(it.kind)).flat_map(|it| &it.ports[1]);
        bits.any(|bit| flat.ports[bit.port].register == Some(pad.register) && bit.offset == pad.offset)
    }

    /// Gives the circuit its panel, once it has its inputs. `reset` is the reset with its level.
    pub fn finish(
        &mut self,
        flat: &mut Flat,
        pads: &[Pad],
        reset: Option<(&Pad, bool)>,
        circuit: &mut Circuit,
        request: Request,
    ) -> Result<(), Message> {
        self.panel.partitions = indicators::partitions(flat, &self.indicators());
        circuit.panel = std::mem::take(&mut self.panel);
        self.buttons = rests::choose(flat, pads, reset, circuit, request)?;
        Ok(())
    }

    /// Learns what only a run can show, once the circuit can be run.
    pub fn calibrate(self, circuit: &mut Circuit, request: Request) {
        self.scans.calibrate(circuit, request);
        circuit.panel.controls = controls::all(circuit, &self.layout, &self.buttons);
    }
}
