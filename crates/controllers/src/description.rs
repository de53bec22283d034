//! How a machine describes itself.

use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt::{self, Debug, Display};
use core::ops::Range;

use lcdlab_signal::{Time, Word};
use lcdlab_source::SourceRange;

/// A screen that is drawn once, and then kept moving.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Motion {
    /// What draws it, once the display is set up.
    pub drawing: Vec<Word>,
    /// Whether the display shifts to the right, and how often.
    pub shift: Option<(bool, Time)>,
    /// The rows that glyph 0 takes in turn, if it shows.
    pub frames: Vec<[u8; 8]>,
    /// How long each frame stays.
    pub frame_time: Time,
}

/// A line of the user's own source code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SourceLine {
    /// The file's position among the design's files.
    pub file: u32,
    /// From 1.
    pub line: u32,
}

impl From<SourceRange> for SourceLine {
    fn from(range: SourceRange) -> Self {
        Self { file: range.file, line: range.line }
    }
}

/// A place in a diagram.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct State {
    /// The node's name.
    pub name: &'static str,
    /// The numbered step within the node, where it has steps.
    pub step: Option<u32>,
}

impl State {
    pub(crate) const fn named(name: &'static str) -> Self {
        Self { name, step: None }
    }

    pub(crate) const fn numbered(name: &'static str, step: usize) -> Self {
        Self { name, step: Some(step as u32) }
    }
}

impl Display for State {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(self.name)?;
        self.step.map_or(Ok(()), |step| write!(out, " #{step}"))
    }
}

/// One part of a machine.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Module {
    /// Its name.
    pub name: &'static str,
    /// Its own state, if it has one.
    pub state: Option<String>,
    /// Its registers, as names and written values.
    pub registers: Vec<(&'static str, String)>,
    /// Whether it belongs beside the board's controls too.
    pub on_board: bool,
}

impl Module {
    pub(crate) const fn new(name: &'static str) -> Self {
        Self { name, state: None, registers: Vec::new(), on_board: false }
    }

    pub(crate) fn in_state(self, state: impl Display) -> Self {
        Self { state: Some(state.to_string()), ..self }
    }

    pub(crate) fn on_board(self) -> Self {
        Self { on_board: true, ..self }
    }

    pub(crate) fn with(mut self, name: &'static str, value: impl Display) -> Self {
        self.registers.push((name, value.to_string()));
        self
    }

    pub(crate) fn with_bit(self, name: &'static str, bit: bool) -> Self {
        self.with(name, u8::from(bit))
    }

    pub(crate) fn with_byte(self, name: &'static str, byte: u8) -> Self {
        self.with(name, format_args!("{byte:#04X}"))
    }
}

/// A state, or a phase of numbered steps.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Node {
    /// The name that [`State`] refers to.
    pub name: &'static str,
    /// What happens there.
    pub note: &'static str,
    /// Its numbered steps, if any.
    pub steps: Range<u32>,
}

/// A transition.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Edge {
    /// The node left.
    pub from: &'static str,
    /// The node entered.
    pub to: &'static str,
    /// The condition. Empty when the work of `from` is simply done.
    pub when: &'static str,
}

/// A machine's states, in reading order, and its transitions. A reset leads from anywhere to the first.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagram {
    /// The states.
    pub nodes: Vec<Node>,
    /// The transitions.
    pub edges: Vec<Edge>,
}

/// A state's name, and what happens there.
pub(crate) type Phase = (&'static str, &'static str);

impl Diagram {
    pub(crate) fn new(phases: &[Phase], edges: &[(&'static str, &'static str, &'static str)]) -> Self {
        let nodes = phases.iter().map(|&(name, note)| Node { name, note, steps: 0..0 }).collect();
        Self { nodes, edges: edges.iter().map(|&(from, to, when)| Edge { from, to, when }).collect() }
    }

    /// A chain of phases, from the phase of each step in turn. Steps are numbered from `first`.
    pub(crate) fn chain(first: u32, steps: impl IntoIterator<Item = Phase>) -> Self {
        let mut diagram = Self::default();
        for (number, (name, note)) in (first..).zip(steps) {
            match diagram.nodes.last_mut() {
                Some(node) if node.name == name => node.steps.end = number + 1,
                previous => {
                    diagram.edges.extend(previous.map(|node| Edge { from: node.name, to: name, when: "" }));
                    diagram.nodes.push(Node { name, note, steps: number..number + 1 });
                }
            }
        }
        diagram
    }
}
