//! Replaces each net by the logic that drives it. A segment that turns out to depend on itself is a
//! latch, or a loop of logic, and gets a register that follows it.

use std::ops::Range;

use lcdlab_circuit::Signal;
use lcdlab_engine::{Bits, NodeId, Op, Register, RegisterId, Trigger, Update};
use lcdlab_messages::{Message, message};
use lcdlab_source::SourceRange;
use rustc_hash::FxHashMap;

use super::draft::{Draft, Leaf};
use super::flat::{Flat, Named, Origin, nodes_in};
use super::net::{NetId, NetKind};
use super::record::Record;
use super::segments::{Clocked, Segments};
use crate::limits;

/// A value, whose floating bits are 0, and a 1 for each of those.
#[derive(Clone, Copy, PartialEq)]
struct Resolved {
    value: NodeId,
    floating: Option<NodeId>,
}

#[derive(Clone, Copy)]
enum Task {
    Node(NodeId),
    Segment(usize),
}

#[derive(Clone, Copy, Default)]
enum Progress {
    #[default]
    Untouched,
    Begun,
    Looped(RegisterId),
    Done(Resolved),
}

struct Resolver {
    draft: Draft,
    segments: Segments,
    flat: Flat,
    nodes: Vec<Option<Resolved>>,
    progress: Vec<Progress>,
    /// Segments in the order that they were finished, and the bits of a net that each register starts as.
    finished: Vec<usize>,
    held: Vec<(RegisterId, NetId, Range<u32>)>,
}

impl Draft {
    pub fn resolve(mut self) -> Result<Flat, Message> {
        let segments = Segments::cut(&mut self)?;
        let mut resolver = Resolver {
            flat: std::mem::take(&mut self.flat),
            nodes: vec![None; self.logic.nodes.len()],
            progress: vec![Progress::Untouched; segments.all.len()],
            finished: Vec::new(),
            held: Vec::new(),
            segments,
            draft: self,
        };
        resolver.everything()?;
        Ok(resolver.flat)
    }
}

impl Resolver {
    fn everything(&mut self) -> Result<(), Message> {
        let mut own_registers = vec![None; self.draft.nets.len()];
        for clocked in std::mem::take(&mut self.segments.clocked) {
            own_registers[clocked.net.index()] = Some(clocked.register);
            self.add_updates(clocked)?;
        }
        for segment in 0..self.segments.all.len() {
            self.perform(Task::Segment(segment), self.draft[self.segments.all[segment].net].place)?;
        }
        for index in std::mem::take(&mut self.finished) {
            let segment = &self.segments.all[index];
            let (bits, place) = (0..segment.bits.end - segment.bits.start, segment.sources[0].1);
            if let (Some(origin), Progress::Done(resolved)) = (segment.origin, self.progress[index]) {
                let statement = self.node(origin, place)?.value;
                self.flat.origins.push(Origin { of: resolved.value, bits, trigger: None, statement });
            }
        }
        for (register, net, bits) in std::mem::take(&mut self.held) {
            own_registers[net.index()].get_or_insert(register);
            self.set_initial(register, net, bits)?;
        }
        for (index, net) in std::mem::take(&mut self.draft.port_nets).into_iter().enumerate() {
            if let Some(resolved) = net.map(|net| self.net(net, 0..self.draft[net].width)) {
                (self.flat.ports[index].value, self.flat.ports[index].floating) =
                    (Some(resolved.value), resolved.floating);
            }
        }
        let is_shown = |kind| !matches!(kind, NetKind::Temporary | NetKind::Tristate);
        for net in self.draft.net_ids().filter(|&net| is_shown(self.draft[net].kind)).collect::<Vec<_>>() {
            let node = self.net(net, 0..self.draft[net].width).value;
            let (register, net) = (own_registers[net.index()], &mut self.draft[net]);
            let (name, labels) = (net.name.clone(), std::mem::take(&mut net.labels));
            if !name.is_empty() {
                let signal = Signal { name, place: net.place.start(), node, register, labels, is_run: false };
                self.flat.signals.push(Named { signal, range: net.range, is_selector: net.is_selector });
            }
        }
        self.finish_source_map();
        Ok(())
    }

    fn finish_source_map(&mut self) {
        let Record { mut map, targets, .. } = std::mem::take(&mut self.draft.record);
        // By name, since an `inout` is read from one net and written to another.
        let positions: FxHashMap<&str, usize> =
            self.flat.signals.iter().map(|named| named.signal.name.as_str()).zip(0..).collect();
        for (assignment, target) in map.assignments.iter_mut().zip(targets) {
            assignment.signal = target.and_then(|net| positions.get(self.draft[net].name.as_str()).copied());
        }
        let resolved: Result<(), Message> = nodes_in(&mut map).try_for_each(|node| {
            *node = self.node(*node, SourceRange::default())?.value;
            Ok(())
        });
        // A design that only just fits the limits must still run.
        if resolved.is_err() {
            map.assignments.clear();
            map.removed.clear();
            map.guards.clear();
            map.constants.clear();
            map.data_files.clear();
            map.omits_copies = true;
        }
        map.sites.sort_unstable();
        map.sites.dedup();
        self.flat.source_map = map;
    }

    fn add_updates(&mut self, clocked: Clocked) -> Result<(), Message> {
        let place = self.draft[clocked.net].place;
        for (trigger, value) in clocked.updates {
            let (trigger, next) = (self.trigger(trigger, place)?, self.node(value, place)?);
            self.flat.register_mut(clocked.register).updates.push(Update { trigger, value: next.value });
            if let Some(floating) = clocked.floating {
                let value = self.floating_bits(next);
                self.flat.register_mut(floating).updates.push(Update { trigger, value });
            }
        }
        for (bits, trigger, origin) in clocked.origins {
            let trigger = Some(self.trigger(trigger, place)?);
            let statement = self.node(origin, place)?.value;
            let of = self.flat.read(clocked.register);
            self.flat.origins.push(Origin { of, bits, trigger, statement });
        }
        self.held.push((clocked.register, clocked.net, clocked.bits));
        Ok(())
    }

    fn set_initial(&mut self, register: RegisterId, net: NetId, bits: Range<u32>) -> Result<(), Message> {
        if let Some(initial) = self.draft[net].initial {
            let whole = self.node(initial, self.draft[net].place)?.value;
            let part = self.flat.logic.slice(whole, bits.start, bits.end - bits.start);
            let mut value = self.flat.as_netlist(|it| it.evaluate(&[part], |held| it[held].initial.clone()));
            self.flat.register_mut(register).initial = value.remove(0);
        }
        Ok(())
    }

    fn trigger(&mut self, trigger: Trigger, place: SourceRange) -> Result<Trigger, Message> {
        Ok(if let Trigger::Rising(clock) = trigger {
            Trigger::Rising(self.node(clock, place)?.value)
        } else {
            trigger
        })
    }

    fn node(&mut self, node: NodeId, place: SourceRange) -> Result<Resolved, Message> {
        self.perform(Task::Node(node), place)?;
        Ok(self.known(node))
    }

    fn known(&self, node: NodeId) -> Resolved {
        self.nodes[node.0 as usize].expect("a task is finished after those that it needs")
    }

    /// A depth-first walk with a stack of its own.
    fn perform(&mut self, task: Task, place: SourceRange) -> Result<(), Message> {
        let mut pending = vec![(task, false)];
        while let Some((task, is_ready)) = pending.pop() {
            if self.flat.logic.effort > limits::EFFORT || self.flat.logic.nodes.len() > limits::NODES {
                return Err(message!(DriverTooLarge, limit = limits::NODES).at(place));
            }
            match (task, is_ready) {
                (Task::Node(node), _) if self.nodes[node.0 as usize].is_some() => {}
                (Task::Node(node), true) => self.nodes[node.0 as usize] = Some(self.finish_node(node)),
                (Task::Segment(index), true) => self.finish_segment(index),
                (Task::Segment(index), false) if !matches!(self.progress[index], Progress::Untouched) => {}
                (_, false) => {
                    pending.push((task, true));
                    pending.extend(self.begin(task).into_iter().map(|needed| (needed, false)));
                }
            }
        }
        Ok(())
    }

    /// Returns the tasks that it needs.
    fn begin(&mut self, task: Task) -> Vec<Task> {
        match task {
            Task::Segment(index) => {
                self.progress[index] = Progress::Begun;
                self.segments.all[index].sources.iter().map(|source| Task::Node(source.0)).collect()
            }
            Task::Node(node) => match (self.bits_of_net(node), self.draft.leaf_at(node)) {
                (Some((net, bits)), _) => self.segments.overlapping(net, &bits).map(Task::Segment).collect(),
                (_, Some(Leaf::Pad { inside, outside })) => vec![Task::Node(inside), Task::Node(outside)],
                _ => self.draft.logic[node].op.operands().into_iter().map(Task::Node).collect(),
            },
        }
    }

    fn bits_of_net(&self, node: NodeId) -> Option<(NetId, Range<u32>)> {
        let (whole, offset) =
            if let Op::Slice { of, offset } = self.draft.logic[node].op { (of, offset) } else { (node, 0) };
        Some((self.draft.net_at(whole)?, offset..offset + self.draft.logic.width(node)))
    }

    fn finish_node(&mut self, id: NodeId) -> Resolved {
        if let Some((net, bits)) = self.bits_of_net(id) {
            return self.net(net, bits);
        }
        let node = self.draft.logic[id].clone();
        match self.draft.leaf_at(id) {
            Some(Leaf::Register(value, floating)) => {
                return Resolved {
                    value: self.flat.read(value),
                    floating: floating.map(|it| self.flat.read(it)),
                };
            }
            Some(Leaf::Pad { inside, outside }) => {
                let (inside, outside) = (self.known(inside), self.known(outside).value);
                let floating = self.floating_bits(inside);
                let admitted = self.flat.logic.and(floating, outside);
                return Resolved { value: self.flat.logic.or(admitted, inside.value), floating: None };
            }
            Some(_) => {
                let floating = Some(self.flat.logic.constant(Bits::ones(node.width)));
                return Resolved { value: self.flat.logic.number(node.width, 0), floating };
            }
            None => {}
        }
        let operands: Vec<Resolved> = node.op.operands().iter().map(|&operand| self.known(operand)).collect();
        let values: Vec<NodeId> = operands.iter().map(|operand| operand.value).collect();
        let value = self.flat.logic.remake(&node, &values);
        let passes_z = matches!(node.op, Op::Mux { .. } | Op::Concat(_) | Op::Slice { .. });
        if !passes_z || operands.iter().all(|operand| operand.floating.is_none()) {
            return Resolved { value, floating: None };
        }
        let mut floating: Vec<NodeId> = operands.iter().map(|&operand| self.floating_bits(operand)).collect();
        if let Op::Mux { .. } = node.op {
            floating[0] = values[0];
        }
        let floating = self.flat.logic.remake(&node, &floating);
        self.resolved(value, floating)
    }

    fn net(&mut self, net: NetId, bits: Range<u32>) -> Resolved {
        let (mut values, mut floating) = (Vec::new(), Vec::new());
        for index in self.segments.overlapping(net, &bits) {
            let (whole, own) = (self.segment(index), self.segments.all[index].bits.clone());
            let (start, end) = (own.start.max(bits.start), own.end.min(bits.end));
            values.push(self.flat.logic.slice(whole.value, start - own.start, end - start));
            floating.push(match whole.floating {
                Some(all) => self.flat.logic.slice(all, start - own.start, end - start),
                None => self.flat.logic.number(end - start, 0),
            });
        }
        let (value, floating) = (self.flat.logic.concat(&values), self.flat.logic.concat(&floating));
        self.resolved(value, floating)
    }

    fn segment(&mut self, index: usize) -> Resolved {
        let register = match self.progress[index] {
            Progress::Done(resolved) => return resolved,
            Progress::Looped(register) => register,
            _ => {
                let segment = &self.segments.all[index];
                let (net, initial) =
                    (&self.draft[segment.net], Bits::zeros(segment.bits.end - segment.bits.start));
                let latch = Register {
                    name: net.name.clone(),
                    place: segment.sources[0].1.start(),
                    initial,
                    updates: Vec::new(),
                };
                let register = self.flat.add_register(latch);
                self.held.push((register, segment.net, segment.bits.clone()));
                self.progress[index] = Progress::Looped(register);
                register
            }
        };
        Resolved { value: self.flat.read(register), floating: None }
    }

    fn finish_segment(&mut self, index: usize) {
        let mut resolved = self.combine_drivers(index);
        if let Progress::Looped(register) = self.progress[index] {
            self.flat
                .register_mut(register)
                .updates
                .push(Update { trigger: Trigger::Latch, value: resolved.value });
            resolved.value = self.flat.read(register);
        }
        self.progress[index] = Progress::Done(resolved);
        self.finished.push(index);
    }

    fn combine_drivers(&mut self, index: usize) -> Resolved {
        let segment = &self.segments.all[index];
        let (net, sources) = (segment.net, segment.sources.clone());
        let (kind, mut all) = (self.draft[net].kind, self.known(sources[0].0));
        for &(source, place) in &sources[1..] {
            let other = self.known(source);
            let is_wired = matches!(kind, NetKind::WiredAnd | NetKind::WiredOr);
            if all.floating.is_none() && other.floating.is_none() && all != other && !is_wired {
                return self.conflict(index, place);
            }
            let (own_floating, other_floating) = (self.floating_bits(all), self.floating_bits(other));
            let logic = &mut self.flat.logic;
            let (mut value, floating) =
                (logic.or(all.value, other.value), logic.and(own_floating, other_floating));
            if kind == NetKind::WiredAnd {
                for (driven, released) in [(all.value, own_floating), (other.value, other_floating)] {
                    let allows_one = logic.or(driven, released);
                    value = logic.and(value, allows_one);
                }
            }
            all = self.resolved(value, floating);
        }
        if sources.len() > 1 && kind == NetKind::Wire && !self.draft.port_nets.contains(&Some(net)) {
            self.note_shared_bus(net, &sources);
        }
        match (kind, all.floating) {
            (NetKind::PulledUp, Some(floating)) => {
                Resolved { value: self.flat.logic.or(all.value, floating), ..all }
            }
            (NetKind::PulledDown, _) => Resolved { floating: None, ..all },
            _ => all,
        }
    }

    fn note_shared_bus(&mut self, net: NetId, sources: &[(NodeId, SourceRange)]) {
        let notice = message!(TristateInside, name = &self.draft[net].name).at(sources[1].1);
        let all_let_go = sources.iter().all(|source| self.known(source.0).floating.is_some());
        if all_let_go && self.flat.notices.iter().all(|known| known.code != notice.code) {
            self.flat.notices.push(notice);
        }
    }

    fn conflict(&mut self, index: usize, second: SourceRange) -> Resolved {
        let segment = &self.segments.all[index];
        let (name, first) = (&self.draft[segment.net].name, segment.sources[0].1);
        let (first, second) = (first.min(second), first.max(second));
        let error = message!(TwoDrivers, name, other = first).at(second).with_help(message!(UseOneDriver));
        let initial = Bits::zeros(segment.bits.end - segment.bits.start);
        let register = self.flat.add_register(Register {
            name: name.clone(),
            place: second.start(),
            initial,
            updates: Vec::new(),
        });
        self.flat.faults.push((register, error));
        Resolved { value: self.flat.read(register), floating: None }
    }

    fn floating_bits(&mut self, of: Resolved) -> NodeId {
        of.floating.unwrap_or_else(|| self.flat.logic.number(self.flat.logic.width(of.value), 0))
    }

    fn resolved(&self, value: NodeId, floating: NodeId) -> Resolved {
        Resolved { value, floating: Some(floating).filter(|&it| self.flat.logic.truth(it) != Some(false)) }
    }
}
