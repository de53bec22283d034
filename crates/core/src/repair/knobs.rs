//! The numbers that could set a wait, and how likely each is to.

use lcdlab_circuit::Circuit;
use lcdlab_controllers::{Field, Kind, own};
use lcdlab_engine::Op;
use lcdlab_signal::{Frequency, Time};
use lcdlab_source::{Place, SourceRange, SourceSite, SourceText, Syntax};

use super::edit::{Edit, Site};
use super::literal::Literal;
use crate::analysis::Analysis;

const TIMING_WORDS: &[&str] =
    &["delay", "wait", "time", "cycle", "clock", "clk", "tick", "div", "count", "cnt", "pulse", "period"];
/// How many sites before a number, on its line, are looked at for names that say what it is.
const CONTEXT: usize = 40;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Knob {
    Field(&'static Field, u64),
    Number(Number),
}

/// A number in the user's source.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Number {
    place: Place,
    written: String,
    literal: Literal,
    /// Whether it is in the value of a constant, so that its author meant it to be changed.
    is_named: bool,
    is_a_divisor: bool,
    /// That constant, and the names before it on its line, in lower case.
    names: Vec<String>,
}

impl Knob {
    pub fn all(analysis: &Analysis, clock: Frequency) -> Vec<Self> {
        let settings = analysis.settings();
        let delays = settings.design().fields().filter(|field| matches!(field.kind, Kind::Clocks { .. }));
        let mut knobs: Vec<Self> = delays.map(|field| Self::Field(field, settings.number(field))).collect();
        if let Some(circuit) = analysis.circuit() {
            let numbers =
                numbers_among(&circuit.source_map.sites, &SourceText::of(settings.files(&own::FILES)));
            let may_turn = |number: &Number| {
                !number.is_the_rate_of(clock)
                    && !number.is_a_state_of(circuit)
                    && !number.is_a_level_in(circuit)
            };
            knobs.extend(numbers.into_iter().filter(may_turn).map(Self::Number));
        }
        knobs
    }

    pub const fn value(&self) -> u64 {
        match self {
            Self::Field(_, value) => *value,
            Self::Number(number) => number.literal.value,
        }
    }

    pub fn edit(&self, value: u64) -> Option<Edit> {
        Some(match self {
            Self::Field(field, from) => Edit {
                site: Site::Field { name: field.name.into(), label: field.label.into() },
                from: from.to_string(),
                to: value.to_string(),
                widens: None,
            },
            Self::Number(number) => {
                Edit::of_source(number.place, &number.written, number.literal.with_value(value)?)
            }
        })
    }

    /// Whether it may set a wait although it adds next to nothing to it now.
    pub const fn may_be_a_missing_wait(&self) -> bool {
        match self {
            Self::Field(..) => true,
            Self::Number(number) => number.is_named && number.literal.value < 2,
        }
    }

    /// Lower for a knob that, at `value`, is likelier to be what makes a wait of `measured`.
    pub fn unlikeliness(&self, value: u64, measured: Time, clock: Frequency) -> u32 {
        let doubt = match self {
            Self::Field(..) => 6 * u32::from(value < 2),
            Self::Number(number) => number.doubt(value),
        };
        distance(value, measured, clock) + doubt
    }
}

impl Number {
    fn doubt(&self, value: u64) -> u32 {
        // As in `CLK_HZ / 1_000_000`, which says what a microsecond is.
        let converts_units = self.is_a_divisor && [1_000, 1_000_000].contains(&self.literal.value);
        let is_tiny = value < 2 || value < 8 && !self.is_named;
        10 * u32::from(!self.is_named)
            + 6 * u32::from(!self.mentions(TIMING_WORDS))
            + 6 * u32::from(is_tiny)
            + 24 * u32::from(converts_units)
            + 30 * u32::from(self.literal.is_a_pattern())
    }

    fn mentions(&self, words: &[&str]) -> bool {
        self.names.iter().any(|name| words.iter().any(|word| name.contains(word)))
    }

    /// States are numbered one after another. Turning one would merge it with the next.
    fn is_a_state_of(&self, circuit: &Circuit) -> bool {
        let value = self.literal.value;
        circuit.states.iter().map(|&state| &circuit.signals[state].labels).any(|labels| {
            let is_a_label =
                labels.iter().any(|(code, name)| *code == value && self.names.contains(&name.to_lowercase()));
            self.is_named && is_a_label && labels.iter().any(|(code, _)| *code == value + 1)
        })
    }

    /// As in `e <= 1`. Made larger, it would be cut to 0.
    fn is_a_level_in(&self, circuit: &Circuit) -> bool {
        circuit.source_map.assignments.iter().any(|assignment| {
            let value = &circuit.netlist[assignment.value];
            value.width == 1
                && matches!(value.op, Op::Constant(_))
                && assignment.statement.contains(SourceRange::point(self.place))
        })
    }

    /// To misstate the clock's rate would lengthen the waits, and be a lie.
    fn is_the_rate_of(&self, clock: Frequency) -> bool {
        let value = self.literal.value;
        let is_scaled = [1_000, 1_000_000].iter().any(|unit| value * unit == clock.as_hz());
        value == clock.as_hz() && self.mentions(&["clk", "clock", "freq", "hz"])
            || is_scaled && self.is_named && self.mentions(&["freq", "mhz", "khz"])
    }
}

/// How far `value` is from `measured`, in quarters of an octave, as a count of clocks or else of a unit of time.
fn distance(value: u64, measured: Time, clock: Frequency) -> u32 {
    const FAR: u32 = 16;
    let quarter_octaves = |count: u64| (u128::from(count.clamp(1, 1 << 31)).pow(4)).ilog2();
    let distance_in = |unit: Time| match measured.as_ps() / unit.as_ps() {
        0 => FAR,
        count => quarter_octaves(count).abs_diff(quarter_octaves(value)),
    };
    let mut nearest = distance_in(clock.period()).min(FAR);
    for unit in [Time::ns(1), Time::us(1), Time::ms(1)] {
        nearest = nearest.min(distance_in(unit) + 2);
    }
    nearest
}

/// Every whole number that is not in the bounds of a type or a slice. `sites` are in the order of the source.
fn numbers_among(sites: &[SourceSite], text: &SourceText) -> Vec<Number> {
    let mut numbers = Vec::new();
    let bounds: Vec<SourceRange> =
        sites.iter().filter(|site| site.syntax == Syntax::Range).map(|site| site.range).collect();
    let mut bounds = bounds.into_iter().peekable();
    let mut end_of_bounds = Place::default();
    // The name and the value of the latest constant.
    let mut constant: Option<(SourceRange, SourceRange)> = None;
    for (position, site) in sites.iter().enumerate() {
        while let Some(range) = bounds.next_if(|range| range.start() <= site.range.start()) {
            end_of_bounds = end_of_bounds.max(range.end());
        }
        if let Syntax::Constant { value } = site.syntax {
            constant = Some((site.range, value));
        }
        if site.syntax != Syntax::Literal || site.range.start() < end_of_bounds {
            continue;
        }
        let Some(written) = text.get(site.range) else { continue };
        let Some(literal) = Literal::read(written) else { continue };

        let before = words_before(site, &sites[..position]);
        let owner = constant.filter(|(_, value)| value.contains(site.range)).map(|(name, _)| name);
        let names = before.iter().filter(|it| it.syntax != Syntax::Operator).map(|it| it.range).chain(owner);
        numbers.push(Number {
            place: site.range.start(),
            written: written.into(),
            literal,
            is_named: owner.is_some(),
            is_a_divisor: before.first().is_some_and(|last| text.get(last.range) == Some("/")),
            names: names.filter_map(|name| text.get(name)).map(str::to_lowercase).collect(),
        });
    }
    numbers
}

/// The names and operators among `earlier` that are on the line of `site`, nearest first.
fn words_before(site: &SourceSite, earlier: &[SourceSite]) -> Vec<SourceSite> {
    let is_on_its_line =
        |other: &&SourceSite| other.range.file == site.range.file && other.range.line == site.range.line;
    let is_a_word = |other: &&SourceSite| {
        matches!(
            other.syntax,
            Syntax::Name | Syntax::Constant { .. } | Syntax::Signal { .. } | Syntax::Operator
        )
    };
    earlier.iter().rev().take(CONTEXT).take_while(is_on_its_line).filter(is_a_word).copied().collect()
}
