//! The values that a missing statement might give a signal.

use std::collections::HashSet;

use lcdlab_source::{SourceRange, Syntax};

use super::slices;
use super::symbols::{Symbol, Symbols};
use crate::fix::outline::{Outline, Write};
use crate::repair::Literal;

const MAX_VALUES: usize = 24;
/// The level that a flag is never given, or a state that is never entered.
const UNUSED: u32 = 0;
/// What the signal is given in many places, or the count that a counter lacks.
const LIKELY: u32 = 2;
const USUAL: u32 = 4;
/// One of many such values.
const POSSIBLE: u32 = 6;
const FAR_FETCHED: u32 = 10;

/// A signal that a statement could be added for.
pub struct Assignable<'a> {
    pub symbol: &'a Symbol<'a>,
    pub writes: Vec<&'a Write<'a>>,
    /// Each with its cost.
    pub values: Vec<(String, u32)>,
    /// Whether it is only ever given one constant, or nothing.
    pub is_stuck: bool,
}

impl<'a> Assignable<'a> {
    /// `bytes` are those that the display needs and is not sent.
    pub fn new(
        outline: &'a Outline<'a>,
        symbols: &Symbols,
        symbol: &'a Symbol<'a>,
        bytes: &[u64],
    ) -> Option<Self> {
        let circuit = outline.names.circuit;
        let signal = symbol.signal?;
        let all = || outline.writes.iter().filter(move |write| write.signal == Some(signal));
        let writes: Vec<&Write> = all().filter(|write| !write.is_initial).collect();
        let is_an_input = circuit.inputs.iter().any(|input| input.name == circuit.signals[signal].name);
        let is_driven_elsewhere =
            writes.is_empty() && !outline.names.is_constant(circuit.signals[signal].node);
        if is_an_input
            || is_driven_elsewhere
            || writes.iter().any(|write| !write.target.eq_ignore_ascii_case(symbol.name))
        {
            return None;
        }
        let is_a_constant = |write: &Write| {
            outline.names.signals_in(write.value_range, &circuit.signals[signal].name).is_empty()
        };
        let is_stuck = writes.iter().all(|write| write.value == writes[0].value && is_a_constant(write));
        let style = all().find_map(|write| Literal::read_any(write.value));
        let mut assignable = Self { symbol, writes, values: Vec::new(), is_stuck };
        assignable.add_constants(outline, symbols, style.as_ref(), bytes);
        assignable.add_expressions(outline, symbols);
        assignable.values.sort_by_key(|&(_, cost)| cost);
        let mut seen = HashSet::new();
        assignable.values.retain(|(value, _)| seen.insert(value.clone()));
        assignable.values.truncate(MAX_VALUES);
        Some(assignable)
    }

    fn is_given(&self, value: &str) -> bool {
        self.writes
            .iter()
            .any(|write| write.value.replace(' ', "").eq_ignore_ascii_case(&value.replace(' ', "")))
    }

    fn add_constants(
        &mut self,
        outline: &Outline,
        symbols: &Symbols,
        style: Option<&Literal>,
        bytes: &[u64],
    ) {
        let Symbol { width, place, .. } = *self.symbol;
        let is_vhdl = outline.is_vhdl(SourceRange::point(place));
        let written = |value: u64| match style {
            Some(style) => style.changed_to(value),
            None if is_vhdl && width == 1 => Some(format!("'{value}'")),
            None if is_vhdl && width == 4 => Some(format!("x\"{value:X}\"")),
            None if is_vhdl && width == 8 => Some(format!("x\"{value:02X}\"")),
            None if value > 1 => Some(format!("{width}'h{value:02X}")),
            None => Some(value.to_string()),
        };
        let named: Vec<&Symbol> = self
            .writes
            .iter()
            .filter_map(|write| symbols.at(outline, write.value_range))
            .filter(|it| it.signal.is_none())
            .collect();
        let is_a_state = named.iter().any(|constant| constant.state_of.is_some());
        let mut numbers: Vec<(u64, u32)> = match width {
            _ if is_a_state => Vec::new(),
            1 => vec![(0, USUAL), (1, USUAL)],
            4 => (1..16).map(|nibble| (nibble, POSSIBLE)).chain([(0, USUAL)]).collect(),
            8..=10 => bytes.iter().map(|&byte| (byte, USUAL)).chain([(0, POSSIBLE)]).collect(),
            _ => vec![(0, USUAL)],
        };
        // A machine whose states are plain numbers.
        if !is_a_state
            && (2..=5).contains(&width)
            && self.writes.iter().filter(|write| Literal::read_any(write.value).is_some()).count() > 2
        {
            numbers.extend((0..1 << width).map(|code| (code, POSSIBLE)));
        }
        if is_vhdl && width > 1 && style.is_none() && !is_a_state {
            // Its type is not known, and it may be a vector or an integer.
            self.values.extend([("(others => '0')".into(), USUAL), ("0".into(), USUAL)]);
        }
        for (number, cost) in numbers {
            if let Some(value) = written(number) {
                let is_new_level = width == 1 && !self.is_given(&value);
                self.values.push((value, if is_new_level { UNUSED } else { cost }));
            }
        }
        for constant in symbols.all.iter().filter(|it| it.signal.is_none()) {
            let is_of_its_kind = named.iter().any(|known| known.is_like(constant));
            let is_wanted = constant.width == width
                && constant.place.file == place.file
                && constant.value.is_some_and(|value| bytes.contains(&value));
            if is_of_its_kind || is_wanted {
                let cost = match constant.uses.as_value {
                    0 => UNUSED,
                    _ if is_wanted => USUAL,
                    _ => POSSIBLE,
                };
                self.values.push((constant.name.into(), cost));
            }
        }
    }

    fn add_expressions(&mut self, outline: &Outline, symbols: &Symbols) {
        let Symbol { name, width, scope, place, .. } = *self.symbol;
        if width > 1 {
            let counts = self
                .writes
                .iter()
                .any(|write| write.value.starts_with(name) && write.value.contains(['+', '-']));
            self.values.push((format!("{name} + 1"), if counts { POSSIBLE } else { LIKELY }));
            self.values.push((format!("{name} - 1"), if counts { FAR_FETCHED } else { USUAL }));
        }
        for write in self.writes.iter().filter(|write| !write.value.contains('\n')).take(8 * MAX_VALUES) {
            let is_common = self.writes.iter().filter(|other| other.value == write.value).nth(2).is_some();
            self.values.push((write.value.into(), if is_common { LIKELY } else { USUAL }));
            for slice in outline.names.sites(write.value_range, Syntax::Range) {
                for moved in [width.into(), -i64::from(width)]
                    .into_iter()
                    .filter_map(|step| slices::moved(outline, slice, step))
                {
                    self.values.push((write.value.replacen(outline.text(slice), &moved, 1), USUAL));
                }
            }
        }
        let is_vhdl = outline.is_vhdl(SourceRange::point(place));
        for other in
            symbols.all.iter().filter(|it| it.signal.is_some() && it.scope == scope && it.name != name)
        {
            if other.width == width {
                let cost = if other.uses.reads() == 0 { USUAL } else { FAR_FETCHED };
                self.values.push((other.name.into(), cost));
            } else if width == 1 && (9..=10).contains(&other.width) {
                // RS, above the byte.
                let (word, bit) = (other.name, other.width - 1);
                let top_bit = if is_vhdl { format!("{word}({bit})") } else { format!("{word}[{bit}]") };
                self.values.push((top_bit, POSSIBLE));
            }
        }
    }
}
