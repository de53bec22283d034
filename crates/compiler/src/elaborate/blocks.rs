//! Turns a finished process into drivers: of logic, of registers, or of initial values.

use std::collections::BTreeSet;

use lcdlab_engine::{NodeId, Op, Trigger};
use lcdlab_messages::{Message, message};
use lcdlab_source::SourceRange;
use rustc_hash::FxHashMap;

use super::draft::Draft;
use super::net::{Driver, NetId, NetKind};
use super::process::{Piece, Process, Timing};

/// An edge that a process waits for.
#[derive(Clone, Copy)]
pub struct Edge {
    /// One bit.
    pub signal: NodeId,
    pub is_rising: bool,
    pub place: SourceRange,
}

/// What a process does to each of its drivers while one signal is at one level.
struct Override {
    edge: Edge,
    level: bool,
    values: Vec<NodeId>,
}

impl Draft {
    pub fn add_logic(&mut self, process: &Process, place: SourceRange) {
        for (net, driver) in self.drivers_of(process, place) {
            self[net].drivers.push(driver);
        }
    }

    /// The nets that a process reads and does not assign.
    fn inputs_of(&mut self, process: &Process) -> Vec<NetId> {
        let pieces = process.top.0.values().flat_map(|pieces| pieces.values());
        let mut nets = self.nets_read_by(pieces.map(|piece| piece.value));
        nets.retain(|&net| {
            [Timing::Now, Timing::Later].iter().all(|&it| !process.top.0.contains_key(&(net, it)))
        });
        nets
    }

    /// Says so if plain logic reads a signal that is not among those `listed`.
    pub fn check_sensitivity(
        &mut self,
        process: &Process,
        listed: Vec<NodeId>,
        place: SourceRange,
        help: Message,
    ) {
        let (listed, inputs) = (self.nets_read_by(listed), self.inputs_of(process));
        let can_change = |&net: &NetId| !self[net].is_memory && !listed.contains(&net);
        if let Some(missing) = inputs.into_iter().find(can_change) {
            let message = message!(SensitivityListIncomplete, name = &self[missing].name);
            self.notice(message.at(place).with_help(help));
        }
    }

    pub fn add_initial_values(&mut self, process: &Process) {
        let mut values = Process::at_power_on();
        let drivers = self.drivers_of(process, SourceRange::default());
        for (net, driver) in &drivers {
            values.write(self, (*net, Timing::Now), driver.bits.start, driver.value, driver.place);
        }
        for net in drivers.iter().map(|(net, _)| *net).collect::<BTreeSet<_>>() {
            self[net].initial = Some(values.read(self, (net, Timing::Now), 0..self[net].width));
        }
    }

    /// An edge whose signal the process never looks at is a clock. The others set or reset, on their level.
    pub fn add_registers(&mut self, process: &Process, edges: &[Edge], place: SourceRange) {
        let drivers = self.drivers_of(process, place);
        let values: Vec<NodeId> = drivers.iter().map(|(_, driver)| driver.value).collect();
        let held: Vec<NodeId> = drivers.iter().map(|(net, driver)| self.held_by(*net, driver)).collect();
        let (mut clocks, mut overrides) = (Vec::new(), Vec::new());
        for &edge in edges {
            match if edges.len() > 1 { self.as_override(edge, &values, &held) } else { None } {
                Some(found) => overrides.push(found),
                None => clocks.push(edge),
            }
        }
        if clocks.is_empty() {
            let weakest =
                (0..overrides.len()).rev().min_by_key(|&index| self.constants(&overrides[index].values));
            clocks.extend(weakest.map(|index| overrides.remove(index).edge));
        }
        for Override { edge, .. } in overrides.iter().filter(|it| it.level != it.edge.is_rising) {
            let message = message!(EdgeContradictsIf);
            self.notice(message.at(edge.place).with_help(message!(SwapTheEdge)));
        }

        if let Some(clock) = clocks.first().map(|clock| self.at_level(clock.signal, clock.is_rising)) {
            for net in self.inputs_of(process) {
                self[net].racing_read = Some(clock);
            }
            for &(net, _) in process.top.0.keys().filter(|variable| variable.1 == Timing::Now) {
                self[net].racing_write = Some((clock, place));
            }
        }

        for (index, (net, driver)) in drivers.into_iter().enumerate() {
            let held = held[index];
            let mut triggers: Vec<NodeId> =
                clocks.iter().map(|it| self.at_level(it.signal, it.is_rising)).collect();
            let (mut is_forced, mut forced) = (self.logic.bit(false), held);
            for Override { edge, level, values } in &overrides {
                let active = self.at_level(edge.signal, *level);
                if values[index] == held {
                    continue;
                } else if self.logic.value(values[index]).is_none()
                    && self.nets_read_by([values[index]]).contains(&net)
                {
                    // It counts the signal's edges. Acting on the level, it would never settle.
                    triggers.push(active);
                } else {
                    is_forced = self.logic.or(is_forced, active);
                    forced = if overrides.len() == 1 { values[index] } else { driver.value };
                }
            }
            let forced = self.logic.mux(is_forced, forced, held);
            let (bits, origins) = (driver.bits.clone(), driver.origins.clone());
            let like = |trigger, value| Driver {
                bits: bits.clone(),
                value,
                trigger: Some(trigger),
                origins: origins.clone(),
                place,
            };
            self[net]
                .drivers
                .extend(triggers.into_iter().map(|clock| like(Trigger::Rising(clock), driver.value)));
            if forced != held {
                self[net].drivers.push(Driver { origins: Vec::new(), ..like(Trigger::Override, forced) });
            }
        }
    }

    fn held_by(&mut self, net: NetId, driver: &Driver) -> NodeId {
        let whole = self.read(net);
        self.logic.slice(whole, driver.bits.start, driver.bits.end - driver.bits.start)
    }

    fn at_level(&mut self, signal: NodeId, level: bool) -> NodeId {
        if level { signal } else { self.logic.not(signal) }
    }

    /// The active level is the one that the edge leads to, unless it is plainly the other that resets.
    fn as_override(&mut self, edge: Edge, values: &[NodeId], held: &[NodeId]) -> Option<Override> {
        let [after, before] = [edge.is_rising, !edge.is_rising].map(|level| {
            let (signal, level_of_signal) = match self.logic[edge.signal].op {
                Op::Not(inverse) => (inverse, !level),
                _ => (edge.signal, level),
            };
            let mut assumed = FxHashMap::from_iter([(signal, self.logic.bit(level_of_signal))]);
            let values = values.iter().map(|&value| self.logic.substitute(value, &mut assumed)).collect();
            Override { edge, level, values }
        });
        if after.values == before.values {
            return None;
        }
        let [constants_before, constants_after] = [&before, &after].map(|it| self.constants(&it.values));
        let sets_more = constants_before > 2 * constants_after + 1
            || constants_before == values.len() && constants_after == 0;
        // The clocked branch may set many constants too, but a reset's branch does less work.
        let [work_before, work_after] = [&before, &after].map(|it| {
            let is_computed =
                |(value, held): &(&NodeId, &NodeId)| value != held && self.logic.value(**value).is_none();
            it.values.iter().zip(held).filter(is_computed).count()
        });
        let is_contradicted = sets_more && work_before < work_after;
        Some(if is_contradicted { before } else { after })
    }

    fn constants(&self, values: &[NodeId]) -> usize {
        values.iter().filter(|&&value| self.logic.value(value).is_some()).count()
    }

    /// One driver for each unbroken run of bits that the process assigns.
    fn drivers_of(&mut self, process: &Process, place: SourceRange) -> Vec<(NetId, Driver)> {
        let mut drivers = Vec::new();
        let nets: BTreeSet<NetId> = process.top.0.keys().map(|variable| variable.0).collect();
        for net in nets {
            if self[net].kind == NetKind::Temporary {
                continue;
            }
            for run in self.final_pieces(process, net).chunk_by(|low, high| low.end == high.start) {
                let values: Vec<NodeId> = run.iter().map(|piece| piece.value).collect();
                let origins = run.iter().map(|piece| (piece.start..piece.end, piece.origin)).collect();
                let (bits, value) = (run[0].start..run[run.len() - 1].end, self.logic.concat(&values));
                drivers.push((net, Driver { bits, value, trigger: None, origins, place }));
            }
        }
        drivers
    }

    /// Where a net is assigned both ways, the delayed assignment wins whenever it was reached.
    pub(super) fn final_pieces(&mut self, process: &Process, net: NetId) -> Vec<Piece> {
        let (now, later) = match [Timing::Now, Timing::Later].map(|timing| process.top.0.get(&(net, timing)))
        {
            [Some(now), Some(later)] => (now, later),
            either => {
                return either.into_iter().flatten().flat_map(|pieces| pieces.values().copied()).collect();
            }
        };
        let all = now.values().chain(later.values());
        let boundaries: BTreeSet<u32> = all.flat_map(|piece| [piece.start, piece.end]).collect();
        let mut pieces = Vec::new();
        for (&start, &end) in boundaries.iter().zip(boundaries.iter().skip(1)) {
            let [now, later] =
                [Timing::Now, Timing::Later].map(|it| process.gather(self, None, (net, it), start..end));
            if now.origin != self.unassigned || later.origin != self.unassigned {
                let is_skipped = self.logic.equal(later.origin, self.unassigned);
                let value = self.logic.mux(is_skipped, now.value, later.value);
                pieces.push(Piece {
                    value,
                    origin: self.logic.mux(is_skipped, now.origin, later.origin),
                    ..now
                });
            }
        }
        pieces
    }
}
