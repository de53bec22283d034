//! The names that a design declares, and how each is used. One that is declared and hardly used is a clue.

use std::collections::HashMap;

use lcdlab_engine::Op;
use lcdlab_source::{Place, SourceRange, Syntax};

use crate::fix::outline::{Outline, Role};

#[derive(Clone, Copy, Default)]
pub struct Uses {
    pub as_target: u32,
    pub as_value: u32,
    pub as_label: u32,
    pub elsewhere: u32,
}

pub struct Symbol<'a> {
    pub name: &'a str,
    pub place: Place,
    /// The instance that it is in, or for a constant the instance of the signal that is declared nearest.
    pub scope: &'a str,
    pub width: u32,
    /// Its position among the circuit's signals. A constant has none.
    pub signal: Option<usize>,
    pub value: Option<u64>,
    /// The first signal that has it as the name of a value.
    pub state_of: Option<usize>,
    /// Whether it is a signal whose values have names.
    pub holds_states: bool,
    pub uses: Uses,
}

pub struct Symbols<'a> {
    pub all: Vec<Symbol<'a>>,
    /// By name in lower case.
    positions: HashMap<String, Vec<usize>>,
}

impl Uses {
    pub const fn reads(self) -> u32 {
        self.as_value + self.as_label + self.elsewhere
    }
}

impl Symbol<'_> {
    /// Whether both are states of one machine, or constants that are declared together.
    pub fn is_like(&self, other: &Self) -> bool {
        let are_neighbours =
            self.place.file == other.place.file && self.place.line.abs_diff(other.place.line) <= 1;
        let are_states = self.state_of.is_some() && self.state_of == other.state_of;
        let is_either_loose = self.state_of.is_none() || other.state_of.is_none();
        self.signal.is_none()
            && other.signal.is_none()
            && (are_states || are_neighbours && is_either_loose && self.width == other.width)
    }
}

impl<'a> Symbols<'a> {
    pub fn new(outline: &Outline<'a>) -> Self {
        let mut symbols = Self { all: Vec::new(), positions: HashMap::new() };
        symbols.add_signals(outline);
        symbols.add_constants(outline);
        symbols.add_states(outline);
        for range in outline.sites(Syntax::Name) {
            let Some(position) = symbols.position_at(outline, range) else { continue };
            let uses = &mut symbols.all[position].uses;
            *match outline.role(range) {
                Role::Target => &mut uses.as_target,
                Role::Value if !is_compared(outline, range) => &mut uses.as_value,
                Role::Label(_) => &mut uses.as_label,
                _ => &mut uses.elsewhere,
            } += 1;
        }
        symbols
    }

    /// What the name at `range` stands for.
    pub fn at(&self, outline: &Outline, range: SourceRange) -> Option<&Symbol<'a>> {
        Some(&self.all[self.position_at(outline, range)?])
    }

    fn position_at(&self, outline: &Outline, range: SourceRange) -> Option<usize> {
        let name = outline.text(range);
        let is_it = |&position: &usize| outline.is_vhdl(range) || self.all[position].name == name;
        self.positions.get(&name.to_lowercase())?.iter().copied().filter(is_it).min_by_key(|&position| {
            let place = self.all[position].place;
            (place.file != range.file, place.line > range.line, place.line.abs_diff(range.line))
        })
    }

    fn add(&mut self, symbol: Symbol<'a>) {
        let namesakes = self.positions.entry(symbol.name.to_lowercase()).or_default();
        if namesakes.iter().all(|&position| self.all[position].place != symbol.place) {
            namesakes.push(self.all.len());
            self.all.push(symbol);
        }
    }

    fn add_signals(&mut self, outline: &Outline<'a>) {
        let circuit = outline.names.circuit;
        for (position, signal) in circuit.signals.iter().enumerate() {
            let (scope, name) = signal.name.rsplit_once('.').unwrap_or(("", &signal.name));
            let width = circuit.netlist[signal.node].width;
            self.add(Symbol {
                signal: Some(position),
                holds_states: !signal.labels.is_empty(),
                ..Symbol::new(name, signal.place, scope, width)
            });
        }
    }

    fn add_constants(&mut self, outline: &Outline<'a>) {
        let signals = self.all.len();
        for constant in &outline.names.map.constants {
            let (place, node) = (constant.name.start(), &outline.names.circuit.netlist[constant.value]);
            let in_its_file = self.all[..signals].iter().filter(|signal| signal.place.file == place.file);
            let scope = in_its_file
                .min_by_key(|signal| signal.place.line.abs_diff(place.line))
                .map_or("", |it| it.scope);
            let value = match &node.op {
                Op::Constant(bits) if bits.significant_width() <= 64 => Some(bits.low()),
                _ => None,
            };
            self.add(Symbol { value, ..Symbol::new(outline.text(constant.name), place, scope, node.width) });
        }
    }

    /// Those of an enumeration are not among the constants.
    fn add_states(&mut self, outline: &Outline<'a>) {
        let circuit = outline.names.circuit;
        for holder in 0..self.all.len() {
            let Symbol { signal: Some(signal), place, scope, width, .. } = self.all[holder] else { continue };
            for (value, name) in &circuit.signals[signal].labels {
                let namesakes = self.positions.get(&name.to_lowercase()).into_iter().flatten().copied();
                let constants = namesakes.filter(|&position| self.all[position].signal.is_none());
                let nearest = constants.min_by_key(|&it| {
                    (self.all[it].place.file != place.file, self.all[it].place.line.abs_diff(place.line))
                });
                match nearest {
                    Some(position) => _ = self.all[position].state_of.get_or_insert(signal),
                    None => self.add(Symbol {
                        value: Some(*value),
                        state_of: Some(signal),
                        ..Symbol::new(name, place, scope, width)
                    }),
                }
            }
        }
    }
}

impl<'a> Symbol<'a> {
    fn new(name: &'a str, place: Place, scope: &'a str, width: u32) -> Self {
        Self {
            name,
            place,
            scope,
            width,
            signal: None,
            value: None,
            state_of: None,
            holds_states: false,
            uses: Uses::default(),
        }
    }
}

/// As in `led = state == OPEN`, which enters no state.
fn is_compared(outline: &Outline, name: SourceRange) -> bool {
    let Some(write) = outline.write_around(name) else { return false };
    let before = outline
        .names
        .sites(write.value_range, Syntax::Operator)
        .filter(|operator| operator.end() <= name.start())
        .last();
    before.is_some_and(|operator| {
        let between = outline.text(SourceRange::new(operator.end(), name.start()));
        matches!(outline.text(operator), "==" | "!=" | "=" | "/=") && between.trim().is_empty()
    })
}
