//! Nets and their drivers, before it is known what each net stands for.

use std::ops::{Index, IndexMut};

use lcdlab_circuit::{Assignment, Effect};
use lcdlab_engine::{Bits, NodeId, Op, Register, RegisterId};
use lcdlab_messages::{Message, message};
use lcdlab_source::SourceRange;

use super::flat::{AbsentUnit, Direction, Flat, Oscillator, Port};
use super::net::{Driver, Net, NetId, NetKind};
use super::record::{OpenGuards, Record};
use crate::limits;
use crate::logic::Logic;

/// An origin is the number of a statement in the source map.
const ORIGIN_WIDTH: u32 = 32;
const MAX_NOTICES: usize = 20;
const MAX_CONSTANTS: usize = 2000;
const MAX_LABELS: usize = 256;

/// In a draft, a register node stands for one of these.
#[derive(Clone, Copy)]
pub(super) enum Leaf {
    Net(NetId),
    Floating,
    /// What an `inout` of the top reads: what the design drives, or else what the outside does.
    Pad {
        inside: NodeId,
        outside: NodeId,
    },
    /// With the register that says which of its bits are `z`, if any can be.
    Register(RegisterId, Option<RegisterId>),
}

pub struct Draft {
    pub logic: Logic,
    pub record: Record,
    /// The origin of a value that no statement has assigned.
    pub(super) unassigned: NodeId,
    pub(super) nets: Vec<Net>,
    pub(super) leaves: Vec<Leaf>,
    pub(super) flat: Flat,
    /// The net that each of the top's ports drives.
    pub(super) port_nets: Vec<Option<NetId>>,
}

impl Draft {
    pub fn new() -> Self {
        let mut draft = Self {
            logic: Logic::default(),
            record: Record::default(),
            unassigned: NodeId(0),
            nets: Vec::new(),
            leaves: vec![Leaf::Floating],
            flat: Flat::default(),
            port_nets: Vec::new(),
        };
        draft.unassigned = draft.add_input("", SourceRange::default(), ORIGIN_WIDTH).1;
        draft
    }

    pub fn add_net(&mut self, name: String, place: SourceRange, width: u32, kind: NetKind) -> NetId {
        let id = NetId(self.nets.len() as u32);
        self.nets.push(Net { name, place, width, kind, leaf: self.leaves.len() as u32, ..Net::default() });
        self.leaves.push(Leaf::Net(id));
        id
    }

    /// The net's value, whatever that turns out to be.
    pub fn read(&mut self, net: NetId) -> NodeId {
        self[net].is_read = true;
        self.logic.register(RegisterId(self[net].leaf), self[net].width)
    }

    /// The value `z`.
    pub fn floating(&mut self, width: u32) -> NodeId {
        self.logic.register(RegisterId(0), width)
    }

    /// `count` copies of a value, in which a `z` stays a `z`.
    pub fn repeat(&mut self, value: NodeId, count: u32) -> NodeId {
        let is_floating = |node| matches!(self.leaf_at(node), Some(Leaf::Floating));
        let can_float = match self.logic[value].op {
            Op::Mux { then, otherwise, .. } => is_floating(then) || is_floating(otherwise),
            _ => is_floating(value),
        };
        if can_float {
            self.logic.concat(&vec![value; count as usize])
        } else {
            self.logic.repeat(value, count)
        }
    }

    /// Which bits of a value are plainly `z`.
    pub fn floating_bits(&self, node: NodeId) -> Bits {
        let mut bits = Bits::zeros(self.logic.width(node));
        for offset in (0..bits.width()).filter(|_| self.logic.value(node).is_none()).take(1024) {
            let is_floating =
                matches!(self.leaf_at(self.logic.source_of_bit(node, offset).0), Some(Leaf::Floating));
            bits.set_field(offset.into(), &Bits::new(1, is_floating.into()));
        }
        bits
    }

    /// Drives a whole net with plain logic.
    pub fn drive(&mut self, net: NetId, value: NodeId) {
        let (bits, place) = (0..self[net].width, self[net].place);
        self[net].drivers.push(Driver { bits, value, trigger: None, origins: Vec::new(), place });
    }

    /// Drives a whole port of an instance with the expression at `place`.
    pub fn connect(&mut self, port: NetId, value: NodeId, place: SourceRange) {
        self.record_whole(port, value, Effect::Blocking, place);
        self.drive(port, value);
    }

    /// Gives a net the value at power-on that its declaration has at `place`.
    pub fn set_initial(&mut self, net: NetId, value: NodeId, place: SourceRange) {
        self.record_whole(net, value, Effect::Initial, place);
        self[net].initial = Some(value);
    }

    fn record_whole(&mut self, net: NetId, value: NodeId, effect: Effect, place: SourceRange) {
        if self.record.has_room_for(place, Some(net)) {
            let assignment = Assignment::new(place, self.logic.number(64, 0), value, effect);
            self.record.add_assignment(assignment, Some(net), &mut OpenGuards::default());
        }
    }

    /// Makes a port of the top. The outside drives `read`, and the design drives `driven`.
    pub fn add_port(&mut self, name: &str, direction: Direction, read: NetId, driven: NetId) {
        let Net { place, width, range, .. } = self[read];
        let mut register = None;
        if direction != Direction::Output {
            let (input, outside) = self.add_input(name, place, width);
            register = Some(input);
            let inside = self.read(driven);
            let seen = if direction == Direction::Inout {
                self.add_leaf(Leaf::Pad { inside, outside }, width)
            } else {
                outside
            };
            self.drive(read, seen);
        }
        self.port_nets.push(Some(driven).filter(|_| direction != Direction::Input));
        self.flat.ports.push(Port {
            name: name.into(),
            place,
            width,
            range,
            register,
            value: None,
            floating: None,
        });
    }

    /// The output of an oscillator or a PLL within the chip.
    pub fn add_oscillator(&mut self, name: &str, place: SourceRange, hz: u64) -> NodeId {
        let name = match self.flat.oscillators.len() {
            0 => name.into(),
            others => format!("{name}{}", others + 1),
        };
        let (register, node) = self.add_input(&name, place, 1);
        self.flat.oscillators.push(Oscillator { name, place, register, hz });
        node
    }

    /// A bit that stands for something unknown. It is an error only if it can reach the display.
    pub fn add_fault(&mut self, error: Message) -> NodeId {
        let (register, node) = self.add_input("", SourceRange::default(), 1);
        self.flat.faults.push((register, error));
        node
    }

    /// The bit that the outputs of a unit that was not given are made of.
    pub fn add_absent_unit(&mut self, name: &str, place: SourceRange) -> NodeId {
        let (register, node) = self.add_input("", SourceRange::default(), 1);
        self.flat.absent_units.push(AbsentUnit { name: name.into(), place, register });
        node
    }

    pub fn add_pll_input(&mut self, hz: u64) {
        self.flat.pll_input_hz.get_or_insert(hz);
    }

    pub fn add_parameter(&mut self, name: &str, value: String) {
        self.flat.parameters.push((name.into(), value));
    }

    /// Any named constant may say how fast the clock is.
    pub fn add_constant(&mut self, name: &str, value: f64) {
        if self.flat.constants.len() < MAX_CONSTANTS {
            self.flat.constants.push((name.into(), value));
        }
    }

    /// Remembers what a constant value of `net` is called, unless it has a name already.
    pub fn add_label(&mut self, net: NetId, value: NodeId, label: &str) {
        let Some(value) = self.logic.value(value).map(Bits::low) else { return };
        let Net { name, labels, .. } = &mut self[net];
        if !name.is_empty() && labels.len() < MAX_LABELS && labels.iter().all(|known| known.0 != value) {
            labels.push((value, label.into()));
        }
    }

    pub fn notice(&mut self, notice: Message) {
        if self.has_room_for_notices() && self.flat.notices.iter().all(|known| !known.repeats(&notice)) {
            self.flat.notices.push(notice);
        }
    }

    pub fn has_room_for_notices(&self) -> bool {
        self.flat.notices.len() < MAX_NOTICES
    }

    /// Counts a step of work, and refuses a design that has grown past the limits.
    pub fn spend(&mut self, place: SourceRange) -> Result<(), Message> {
        self.logic.effort += 4;
        if self.logic.nodes.len() > limits::NODES {
            Err(message!(TooMuchLogic, limit = limits::NODES).at(place))
        } else if self.nets.len() > limits::NAMES {
            Err(message!(TooManySignals, limit = limits::NAMES).at(place))
        } else if self.logic.effort > limits::EFFORT {
            Err(message!(TooManySteps, limit = limits::EFFORT).at(place))
        } else {
            Ok(())
        }
    }

    /// The nets that `roots` read.
    pub fn nets_read_by(&mut self, roots: impl IntoIterator<Item = NodeId>) -> Vec<NetId> {
        let fan_in = self.logic.fan_in(roots);
        self.logic.effort += fan_in.len() as u64;
        let mut nets: Vec<NetId> = fan_in.into_iter().filter_map(|node| self.net_at(node)).collect();
        nets.sort();
        nets
    }

    pub(super) fn leaf_at(&self, node: NodeId) -> Option<Leaf> {
        self.logic.as_register(node).map(|leaf| self.leaves[leaf.0 as usize])
    }

    pub fn net_at(&self, node: NodeId) -> Option<NetId> {
        if let Some(Leaf::Net(net)) = self.leaf_at(node) { Some(net) } else { None }
    }

    pub(super) fn net_ids(&self) -> impl Iterator<Item = NetId> + use<> {
        (0..self.nets.len() as u32).map(NetId)
    }

    pub(super) fn origin(&mut self, place: SourceRange) -> NodeId {
        let number = self.record.number_of(place);
        self.logic.number(ORIGIN_WIDTH, number.into())
    }

    pub(super) fn add_leaf(&mut self, leaf: Leaf, width: u32) -> NodeId {
        self.leaves.push(leaf);
        self.logic.register(RegisterId(self.leaves.len() as u32 - 1), width)
    }

    fn add_input(&mut self, name: &str, place: SourceRange, width: u32) -> (RegisterId, NodeId) {
        let register = Register {
            name: name.into(),
            place: place.start(),
            initial: Bits::zeros(width),
            updates: Vec::new(),
        };
        let register = self.flat.add_register(register);
        (register, self.add_leaf(Leaf::Register(register, None), width))
    }
}

impl Index<NetId> for Draft {
    type Output = Net;
    fn index(&self, net: NetId) -> &Net {
        &self.nets[net.index()]
    }
}

impl IndexMut<NetId> for Draft {
    fn index_mut(&mut self, net: NetId) -> &mut Net {
        &mut self.nets[net.index()]
    }
}
