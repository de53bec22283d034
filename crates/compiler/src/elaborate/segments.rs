//! Makes the registers, and cuts each net into segments that have the same drivers throughout. Logic
//! may then feed one bit of a net from another without seeming to loop.

use std::collections::BTreeSet;
use std::ops::Range;

use lcdlab_engine::{Bits, NodeId, Op, Register, RegisterId, Trigger};
use lcdlab_messages::{Message, message};
use lcdlab_source::SourceRange;

use super::draft::{Draft, Leaf};
use super::net::{Driver, Net, NetId, NetKind};

pub(super) struct Segment {
    pub net: NetId,
    pub bits: Range<u32>,
    /// Never empty.
    pub sources: Vec<(NodeId, SourceRange)>,
    pub origin: Option<NodeId>,
}

/// A register, with everything about it still in terms of nets.
pub(super) struct Clocked {
    pub net: NetId,
    pub bits: Range<u32>,
    pub register: RegisterId,
    pub floating: Option<RegisterId>,
    pub updates: Vec<(Trigger, NodeId)>,
    pub origins: Vec<(Range<u32>, Trigger, NodeId)>,
}

#[derive(Default)]
pub(super) struct Segments {
    pub all: Vec<Segment>,
    /// The positions in `all` of each net's segments.
    pub of_net: Vec<Range<usize>>,
    pub clocked: Vec<Clocked>,
}

impl Segments {
    pub fn cut(draft: &mut Draft) -> Result<Self, Message> {
        let can_float = floating_nodes(draft);
        let mut segments = Self::default();
        for net in draft.net_ids() {
            let (mut clocked, mut drivers): (Vec<_>, Vec<_>) =
                std::mem::take(&mut draft[net].drivers).into_iter().partition(|it| it.trigger.is_some());
            if clocked.is_empty() && drivers.is_empty() {
                clocked.extend(unassigned(draft, net));
            }
            clocked.sort_by_key(|driver| driver.bits.start);
            let mut rest = &clocked[..];
            while let Some(first) = rest.first() {
                let (mut end, mut count) = (first.bits.end, 1);
                while let Some(next) = rest.get(count).filter(|next| next.bits.start < end) {
                    (end, count) = (end.max(next.bits.end), count + 1);
                }
                drivers.push(segments.add_register(
                    draft,
                    net,
                    first.bits.start..end,
                    &rest[..count],
                    &can_float,
                ));
                rest = &rest[count..];
            }
            let start = segments.all.len();
            if draft[net].kind != NetKind::Temporary {
                segments.add_net(draft, net, &drivers)?;
            }
            segments.of_net.push(start..segments.all.len());
        }
        Ok(segments)
    }

    pub fn overlapping(&self, net: NetId, bits: &Range<u32>) -> Range<usize> {
        let own = self.of_net[net.index()].clone();
        let segments = &self.all[own.clone()];
        let first = segments.partition_point(|segment| segment.bits.end <= bits.start);
        own.start + first..own.start + segments.partition_point(|segment| segment.bits.start < bits.end)
    }

    /// Returns the register's output, as a driver of the net.
    fn add_register(
        &mut self,
        draft: &mut Draft,
        net: NetId,
        bits: Range<u32>,
        drivers: &[Driver],
        can_float: &[bool],
    ) -> Driver {
        let (name, place, width) = (draft[net].name.clone(), draft[net].place, bits.end - bits.start);
        let blank = Register {
            name: name.clone(),
            place: place.start(),
            initial: Bits::zeros(width),
            updates: Vec::new(),
        };
        let is_tristate = drivers.iter().any(|driver| can_float[driver.value.0 as usize]);
        let floating = is_tristate.then(|| draft.flat.add_register(blank.clone()));
        let register = draft.flat.add_register(blank);
        if let Some(other) = drivers.iter().find(|it| it.place != drivers[0].place && !draft[net].is_memory) {
            let message = message!(TwoClockedBlocks, name = &name);
            let notice = message.at(other.place).with_help(message!(UseOneBlock));
            draft.flat.remarks.push((register, notice));
        }

        if let Some((_, place)) =
            draft[net].racing_write.filter(|write| Some(write.0) == draft[net].racing_read)
        {
            let message = message!(BlockingRace, name = &name);
            let help = message!(UseNonBlocking);
            draft.flat.remarks.push((register, message.at(place).with_help(help)));
        }

        let mut clocked =
            Clocked { net, bits: bits.clone(), register, floating, updates: Vec::new(), origins: Vec::new() };
        let whole = draft.read(net);
        for (driver, trigger) in drivers.iter().filter_map(|driver| Some((driver, driver.trigger?))) {
            let mut held = |bits: Range<u32>| {
                (!bits.is_empty()).then(|| draft.logic.slice(whole, bits.start, bits.end - bits.start))
            };
            let parts =
                [held(bits.start..driver.bits.start), Some(driver.value), held(driver.bits.end..bits.end)];
            clocked
                .updates
                .push((trigger, draft.logic.concat(&parts.into_iter().flatten().collect::<Vec<_>>())));
            if !draft[net].is_memory {
                let relative = |part: &Range<u32>| part.start - bits.start..part.end - bits.start;
                clocked
                    .origins
                    .extend(driver.origins.iter().map(|(part, origin)| (relative(part), trigger, *origin)));
            }
        }
        self.clocked.push(clocked);
        let value = draft.add_leaf(Leaf::Register(register, floating), width);
        Driver { bits, value, trigger: None, origins: Vec::new(), place: drivers[0].place }
    }

    fn add_net(&mut self, draft: &mut Draft, net: NetId, drivers: &[Driver]) -> Result<(), Message> {
        let drivers = if draft[net].spoilt.is_some() { &[] } else { drivers };
        let pieces =
            drivers.iter().flat_map(|it| it.origins.iter().map(|origin| &origin.0).chain([&it.bits]));
        let boundaries: BTreeSet<u32> =
            pieces.flat_map(|bits| [bits.start, bits.end]).chain([0, draft[net].width]).collect();
        let first = self.all.len();
        for (&start, &end) in boundaries.iter().zip(boundaries.iter().skip(1)) {
            self.all.push(Segment { net, bits: start..end, sources: Vec::new(), origin: None });
        }
        let segments = &mut self.all[first..];
        for driver in drivers {
            let start = segments.partition_point(|segment| segment.bits.start < driver.bits.start);
            for segment in
                segments[start..].iter_mut().take_while(|segment| segment.bits.end <= driver.bits.end)
            {
                draft.spend(driver.place)?;
                let Range { start, end } = segment.bits;
                segment.sources.push((
                    draft.logic.slice(driver.value, start - driver.bits.start, end - start),
                    driver.place,
                ));
                let origin =
                    driver.origins.get(driver.origins.partition_point(|(bits, _)| bits.end <= start));
                segment.origin = origin.map(|origin| origin.1).or(segment.origin);
            }
        }
        for segment in segments.iter_mut().filter(|segment| segment.sources.is_empty()) {
            segment.sources.push((undriven(draft, net, &segment.bits), draft[net].place));
        }
        Ok(())
    }
}

/// For a net that nothing drives: says so if it is read. If its initial value depends on signals, this
/// returns a driver that holds that value, so that it does not go on following them.
fn unassigned(draft: &mut Draft, net: NetId) -> Option<Driver> {
    let Net { ref name, place, width, kind, is_read, initial, undriven, .. } = draft[net];
    if is_read && kind == NetKind::Wire && !name.is_empty() && undriven.is_none() && initial.is_none() {
        draft.notice(message!(Undriven, name).at(place));
    }
    initial.filter(|&initial| !draft.nets_read_by([initial]).is_empty())?;
    Some(Driver {
        bits: 0..width,
        value: draft.read(net),
        trigger: Some(Trigger::Override),
        origins: Vec::new(),
        place,
    })
}

fn undriven(draft: &mut Draft, net: NetId, bits: &Range<u32>) -> NodeId {
    let width = bits.end - bits.start;
    match (draft[net].spoilt, draft[net].initial, draft[net].undriven, draft[net].kind) {
        (None, None, _, NetKind::PulledUp) => draft.floating(width),
        (Some(fault), ..) | (_, None, Some(fault), _) => draft.logic.repeat(fault, width),
        (_, Some(initial), ..) => draft.logic.slice(initial, bits.start, width),
        (.., NetKind::Tristate) => draft.floating(width),
        _ => draft.logic.number(width, 0),
    }
}

/// Whether each node can plainly be `z`.
fn floating_nodes(draft: &Draft) -> Vec<bool> {
    let mut can_float: Vec<bool> = Vec::new();
    for (id, node) in (0..).map(NodeId).zip(&draft.logic.nodes) {
        can_float.push(match node.op {
            Op::Register(_) => matches!(draft.leaf_at(id), Some(Leaf::Floating)),
            Op::Mux { .. } | Op::Concat(_) | Op::Slice { .. } => {
                node.op.operands().iter().any(|it| can_float[it.0 as usize])
            }
            _ => false,
        });
    }
    can_float
}
