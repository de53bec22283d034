//! Processes that test for their edges among their other conditions, as VHDL's do. What a process does
//! with no event is logic, or an asynchronous reset; whatever more it does with one is clocked.

use std::collections::BTreeSet;

use lcdlab_engine::{NodeId, Trigger};
use lcdlab_messages::Message;
use lcdlab_source::SourceRange;
use rustc_hash::FxHashMap;

use super::draft::{Draft, Leaf};
use super::net::{Driver, NetKind};
use super::process::{Piece, Process};

/// One bit whose changes a process can see, and the bit that says that it has just changed.
#[derive(Clone, Copy)]
pub struct Event {
    pub signal: NodeId,
    pub has_happened: NodeId,
}

type Assumptions = FxHashMap<NodeId, NodeId>;
/// For each trigger, or for none, the value and its origin.
type Behaviour = Vec<(Option<Trigger>, NodeId, NodeId)>;

impl Draft {
    pub fn add_event(&mut self, signal: NodeId) -> Event {
        Event { signal, has_happened: self.add_leaf(Leaf::Floating, 1) }
    }

    /// `first_guard` is how many guards the record had before the process.
    pub fn add_process(
        &mut self,
        process: &Process,
        events: &[Event],
        first_guard: usize,
        place: SourceRange,
    ) -> Result<(), Message> {
        let (no, yes) = (self.logic.bit(false), self.logic.bit(true));
        let mut quiet: Assumptions = events.iter().map(|event| (event.has_happened, no)).collect();
        let mut edges = Vec::new();
        for (event, level) in events.iter().flat_map(|event| [(event, yes), (event, no)]) {
            let clock = if level == yes { event.signal } else { self.logic.not(event.signal) };
            let mut without = quiet.clone();
            without.insert(event.signal, level);
            let mut with = without.clone();
            with.insert(event.has_happened, yes);
            edges.push((clock, with, without));
        }

        self.read_guards_at_their_edges(first_guard, &mut edges);

        for net in process.top.0.keys().map(|variable| variable.0).collect::<BTreeSet<_>>() {
            if self[net].kind == NetKind::Temporary {
                continue;
            }
            let mut pieces: Vec<(Piece, Behaviour)> = Vec::new();
            for piece in self.final_pieces(process, net) {
                self.spend(place)?;
                let whole = self.read(net);
                let held = self.logic.slice(whole, piece.start, piece.end - piece.start);
                pieces.push((piece, self.behaviour(piece, held, &mut quiet, &mut edges)));
            }
            let is_alike = |low: &(Piece, Behaviour), high: &(Piece, Behaviour)| {
                low.0.end == high.0.start && low.1.iter().map(|it| it.0).eq(high.1.iter().map(|it| it.0))
            };
            for run in pieces.chunk_by(is_alike) {
                for (index, &(trigger, ..)) in run[0].1.iter().enumerate() {
                    let values: Vec<NodeId> = run.iter().map(|(_, behaviour)| behaviour[index].1).collect();
                    let origins =
                        run.iter().map(|(piece, behaviour)| (piece.start..piece.end, behaviour[index].2));
                    let origins = origins.filter(|_| trigger != Some(Trigger::Override)).collect();
                    let (bits, value) =
                        (run[0].0.start..run[run.len() - 1].0.end, self.logic.concat(&values));
                    self[net].drivers.push(Driver { bits, value, trigger, origins, place });
                }
            }
        }
        Ok(())
    }

    /// Whether the process assigns something, and only while `signal` is at one of its levels.
    pub fn acts_at_one_level(&mut self, process: &Process, signal: NodeId) -> bool {
        let pieces = process.top.0.values().flat_map(|pieces| pieces.values());
        let origins: Vec<NodeId> = pieces.map(|piece| piece.origin).collect();
        let is_idle_at = |level| {
            let mut assumed = Assumptions::from_iter([(signal, self.logic.bit(level))]);
            origins.iter().all(|&origin| self.logic.substitute(origin, &mut assumed) == self.unassigned)
        };
        !origins.is_empty() && [false, true].into_iter().any(is_idle_at)
    }

    /// An event is no signal of the netlist, so a guard that tests for one gets its value at the edge that suits it.
    fn read_guards_at_their_edges(
        &mut self,
        first_guard: usize,
        edges: &mut [(NodeId, Assumptions, Assumptions)],
    ) {
        for guard in &mut self.record.map.guards[first_guard..] {
            let tested = guard.condition;
            for (_, at_the_edge, _) in edges.iter_mut() {
                let condition = self.logic.substitute(tested, at_the_edge);
                if condition != tested {
                    guard.condition = condition;
                    if self.logic.truth(condition) != Some(!guard.needs) {
                        break;
                    }
                }
            }
        }
    }

    fn behaviour(
        &mut self,
        piece: Piece,
        held: NodeId,
        quiet: &mut Assumptions,
        edges: &mut [(NodeId, Assumptions, Assumptions)],
    ) -> Behaviour {
        let between_edges = self.logic.substitute(piece.value, quiet);
        let mut behaviour = Behaviour::new();
        if between_edges == held || self.logic.keeps(between_edges, held) {
            for (clock, with, without) in edges {
                let next = self.logic.substitute(piece.value, with);
                if next != self.logic.substitute(piece.value, without) {
                    behaviour.push((
                        Some(Trigger::Rising(*clock)),
                        next,
                        self.logic.substitute(piece.origin, with),
                    ));
                }
            }
        }
        let origin = self.logic.substitute(piece.origin, quiet);
        if between_edges != held {
            behaviour.push((
                Some(Trigger::Override).filter(|_| !behaviour.is_empty()),
                between_edges,
                origin,
            ));
        }
        behaviour
    }
}
