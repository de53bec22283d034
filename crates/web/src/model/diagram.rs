//! Lays a state diagram out as a column of boxes. Neighbours are joined directly; an edge that skips
//! ahead runs down the right, and one that goes back runs up the left.

use crate::words;
use lcdlab_messages::text;
use std::ops::Range;

use lcdlab_circuit::Board;
use lcdlab_controllers::Diagram;
use lcdlab_core::Arrow;
use lcdlab_engine::Bits;

use super::sorting::sorted_without_repeats;

pub const BOX_WIDTH: i32 = 272;
pub const STEPS_PER_ROW: usize = 11;
pub const STEP_SIZE: (i32, i32) = (23, 18);
const BOX_HEIGHT: i32 = 42;
const GAP: i32 = 20;
const LANE_GAP: i32 = 9;
const LETTER_WIDTH: i32 = 6;
const MAX_STATES: usize = 64;
const MAX_LABEL: usize = 20;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Node {
    pub name: String,
    pub note: String,
    pub steps: Range<u32>,
    /// That of the state register, in the user's own design.
    pub value: u64,
}

/// From one node to another, by their positions.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edge {
    pub from: usize,
    pub to: usize,
    pub when: String,
}

/// A diagram, whether it was written for a built-in design or seen in the user's own.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Chart {
    pub nodes: Vec<Node>,
    pub edges: Vec<Edge>,
}

impl Chart {
    pub fn of(diagram: &Diagram) -> Self {
        let index = |name| diagram.nodes.iter().position(|node| node.name == name).unwrap_or(0);
        let nodes = diagram.nodes.iter().map(|it| Node {
            name: it.name.into(),
            note: words::name(it.note).into(),
            steps: it.steps.clone(),
            value: 0,
        });
        let edges = diagram.edges.iter().map(|it| Edge {
            from: index(it.from),
            to: index(it.to),
            when: words::name(it.when).into(),
        });
        Self { nodes: nodes.collect(), edges: edges.collect() }
    }

    /// The states of one register, and the transitions seen so far. Also the name of the present one.
    pub fn seen(board: &Board, state: usize, arrows: &[Arrow]) -> Option<(Self, String)> {
        let (circuit, simulator) = (board.circuit(), board.simulator());
        let signal = &circuit.signals[*circuit.states.get(state)?];
        let present = simulator.register(signal.register?);
        let transitions = || simulator.transitions().filter(|it| Some(it.register) == signal.register);
        let visited =
            sorted_without_repeats(transitions().flat_map(|it| [it.from, it.to]).chain([present.low()]));
        let mut values =
            sorted_without_repeats(signal.labels.iter().map(|label| label.0).chain(visited.iter().copied()));
        values.truncate(MAX_STATES);

        let node = |&value: &u64| Node {
            name: signal.write(&Bits::new(present.width(), value)),
            note: if visited.contains(&value) {
                format!("{} = {value}", signal.short_name())
            } else {
                text!(StateNotReached, name = signal.short_name(), value)
            },
            steps: 0..0,
            value,
        };
        let index = |value| values.binary_search(&value).ok();
        let when = |from: u64, to: u64| {
            let arrow =
                arrows.iter().find(|arrow| arrow.state == state && arrow.from == from && arrow.to == to);
            shortened(arrow.map_or("", |arrow| &arrow.condition))
        };
        let edges = transitions().filter_map(|it| {
            Some(Edge { from: index(it.from)?, to: index(it.to)?, when: when(it.from, it.to) })
        });
        Some((
            Self { nodes: values.iter().map(node).collect(), edges: edges.collect() },
            signal.write(&present),
        ))
    }
}

fn shortened(label: &str) -> String {
    match label.char_indices().nth(MAX_LABEL) {
        Some((end, _)) => format!("{}…", &label[..end]),
        None => label.into(),
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Route {
    pub path: String,
    pub label_at: (i32, i32),
    pub label_ends_there: bool,
}

/// The boxes run from x = 0 to [`BOX_WIDTH`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Layout {
    pub across: Range<i32>,
    pub boxes: Vec<Range<i32>>,
    pub routes: Vec<Route>,
}

/// A phase with more steps than this shows only the present one.
pub const fn shows_steps(count: usize) -> bool {
    count > 0 && count <= 4 * STEPS_PER_ROW
}

pub fn lay_out(diagram: &Chart) -> Layout {
    let mut boxes: Vec<Range<i32>> = Vec::new();
    for node in &diagram.nodes {
        let rows =
            if shows_steps(node.steps.len()) { node.steps.len().div_ceil(STEPS_PER_ROW) as i32 } else { 0 };
        let top = boxes.last().map_or(0, |last| last.end + GAP);
        boxes.push(top..top + BOX_HEIGHT + rows * STEP_SIZE.1);
    }
    let ends = |edge: &Edge| (edge.from, edge.to);
    // Edges that fan out of one state, or into one, share a lane.
    let hub = |edge: &Edge| (ends(edge).1 > ends(edge).0, ends(edge).0.min(ends(edge).1));
    let side_edges = || diagram.edges.iter().filter(|edge| ends(edge).1 != ends(edge).0 + 1);
    let mut hubs = sorted_without_repeats(side_edges().map(hub));
    hubs.reverse();
    let reach = |forward: bool, lane: usize| {
        let longest =
            side_edges().filter(|edge| hub(edge).0 == forward).map(|edge| edge.when.len() as i32).max();
        longest.map_or(0, |letters| 20 + letters * LETTER_WIDTH + lane as i32 * LANE_GAP)
    };
    let lanes = |forward: bool| hubs.iter().filter(move |hub| hub.0 == forward);

    let route = |edge: &Edge| {
        let (from, to) = ends(edge);
        if to == from + 1 {
            let (x, y) = (BOX_WIDTH / 2, boxes[from].end);
            return Route {
                path: format!("M{x} {y}V{}", boxes[to].start),
                label_at: (x + 9, y + 14),
                label_ends_there: false,
            };
        }
        let forward = to > from;
        let out = reach(forward, lanes(forward).position(|&lane| lane == hub(edge)).unwrap_or(0));
        let (side, lane) = if forward { (BOX_WIDTH, BOX_WIDTH + out) } else { (0, -out) };
        // Of two edges back from one state, the shorter leaves higher, so that their labels stay apart.
        let has_longer = !forward && side_edges().any(|other| ends(other).0 == from && ends(other).1 < to);
        let (leaves, enters) = (boxes[from].start + if has_longer { 16 } else { 34 }, boxes[to].start + 14);
        let label_at = if forward { (side + 12, enters - 4) } else { (-8, leaves - 4) };
        Route {
            path: format!("M{side} {leaves}H{lane}V{enters}H{side}"),
            label_at,
            label_ends_there: !forward,
        }
    };
    let routes = diagram.edges.iter().map(route).collect();
    Layout {
        across: -reach(false, lanes(false).count()) - 2..BOX_WIDTH + reach(true, lanes(true).count()) + 2,
        boxes,
        routes,
    }
}

#[cfg(test)]
mod tests {
    use lcdlab_controllers::{DESIGNS, Preset, Settings};

    use super::*;

    #[test]
    fn every_design_lays_out_with_its_boxes_apart_and_its_edges_distinct() {
        for design in DESIGNS {
            let layout = lay_out(&Chart::of(&Settings::new(design, Preset::Safe).build().diagram()));
            assert!(layout.boxes.windows(2).all(|pair| pair[0].end < pair[1].start));
            let is_unique = |route: &Route| {
                layout
                    .routes
                    .iter()
                    .filter(|other| {
                        other.path == route.path || other.label_at == route.label_at && route.label_ends_there
                    })
                    .count()
                    == 1
            };
            assert!(layout.routes.iter().all(is_unique) && layout.across.len() < 560, "{design:?}");
        }
    }
}
