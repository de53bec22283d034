//! The numbers that could set a wait, likeliest first.

use std::ops::Range;

use lcdlab_compiler::{Style, highlight};
use lcdlab_controllers::{Field, Kind, Settings, SourceFile, own};
use lcdlab_signal::{Frequency, Time};
use lcdlab_source::SourceKind;

use crate::literal::Literal;
use crate::{Edit, Site};

const NAMING_WORDS: &[&str] = &["parameter", "localparam", "`define", "constant", "generic"];
const TIMING_WORDS: &[&str] =
    &["delay", "wait", "time", "cycle", "clock", "clk", "tick", "div", "count", "cnt", "pulse", "period"];

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Knob {
    Field(&'static Field, u64),
    Number { file: u32, bytes: Range<usize>, literal: Literal, line: String },
}

impl Knob {
    pub fn all(settings: &Settings, clock: Frequency) -> Vec<Self> {
        let delays = settings.design().fields().filter(|field| matches!(field.kind, Kind::Clocks { .. }));
        let mut knobs: Vec<Self> = delays.map(|field| Self::Field(field, settings.number(field))).collect();
        for (index, file) in (0..).zip(settings.files(&own::FILES)) {
            if file.kind().is_hdl() || file.kind() == SourceKind::Unknown {
                knobs.extend(numbers_in(index, file).filter(|knob| !knob.is_the_rate_of(clock)));
            }
        }
        knobs
    }

    pub const fn value(&self) -> u64 {
        match self {
            Self::Field(_, value) => *value,
            Self::Number { literal, .. } => literal.value,
        }
    }

    pub fn edit(&self, settings: &Settings, value: u64) -> Option<Edit> {
        Some(match self {
            Self::Field(field, from) => Edit {
                site: Site::Field { name: field.name.into(), label: field.label.into() },
                from: from.to_string(),
                to: value.to_string(),
                widens: None,
            },
            Self::Number { file, bytes, literal, .. } => {
                Edit::of_source(settings.files(&own::FILES), *file, bytes.clone(), literal.with_value(value)?)
            }
        })
    }

    /// Whether its author gave it a name, and so meant it to be changed.
    fn is_named(&self) -> bool {
        self.mentions(NAMING_WORDS)
    }

    /// Whether it may set a wait although it adds next to nothing to it now.
    pub fn may_be_a_missing_wait(&self) -> bool {
        matches!(self, Self::Field(..)) || self.value() < 2 && self.is_named()
    }

    /// As in `CLK_HZ / 1_000_000`, which says what a microsecond is.
    fn converts_units(&self) -> bool {
        let is_a_divisor = matches!(self, Self::Number { line, .. } if line.trim_end().ends_with('/'));
        is_a_divisor && [1_000, 1_000_000].contains(&self.value())
    }

    /// Lower for a knob that, at `value`, is likelier to be what makes a wait of `measured`.
    pub fn unlikeliness(&self, value: u64, measured: Time, clock: Frequency) -> u32 {
        let quarter_octaves = |count: u64| (u128::from(count.clamp(1, 1 << 31)).pow(4)).ilog2();
        let counts = [clock.period(), Time::ns(1), Time::us(1), Time::ms(1)]
            .map(|unit| measured.as_ps() / unit.as_ps());
        let distances =
            counts.map(
                |count| if count == 0 { 16 } else { quarter_octaves(count).abs_diff(quarter_octaves(value)) },
            );
        let distance = distances[0].min(distances[1..].iter().min().map_or(0, |least| least + 2)).min(16);
        let is_a_pattern = matches!(self, Self::Number { literal, .. } if literal.is_a_pattern());
        let doubts = [
            (!self.is_named(), 10),
            (!self.mentions(TIMING_WORDS), 6),
            (value < 2 || value < 8 && !self.is_named(), 6),
            (self.converts_units(), 24),
            (is_a_pattern, 30),
        ];
        distance + doubts.iter().filter(|doubt| doubt.0).map(|doubt| doubt.1).sum::<u32>()
    }

    fn mentions(&self, words: &[&str]) -> bool {
        match self {
            Self::Field(..) => true,
            Self::Number { line, .. } => words.iter().any(|word| line.contains(word)),
        }
    }

    /// To misstate the clock's rate would lengthen the waits, and be a lie.
    fn is_the_rate_of(&self, clock: Frequency) -> bool {
        let is_scaled = [1_000, 1_000_000].iter().any(|unit| self.value() * unit == clock.as_hz());
        self.value() == clock.as_hz() && self.mentions(&["clk", "clock", "freq", "hz"])
            || is_scaled && self.mentions(&["freq", "mhz", "khz"]) && self.is_named()
    }
}

fn numbers_in(index: u32, file: &SourceFile) -> impl Iterator<Item = Knob> {
    let text = &file.text;
    let mut tokens: Vec<Range<usize>> = Vec::new();
    for (bytes, _) in highlight(file).filter(|(_, style)| matches!(style, Style::Number | Style::Text)) {
        match tokens.last_mut() {
            // Verilog's size is a token of its own.
            Some(size)
                if text[bytes.clone()].starts_with('\'') && text[size.end..bytes.start].trim().is_empty() =>
            {
                size.end = bytes.end;
            }
            // So is the base of a bit string in VHDL.
            _ if text[bytes.clone()].starts_with('"')
                && text[..bytes.start].ends_with(['x', 'X', 'o', 'O', 'b', 'B']) =>
            {
                tokens.push(bytes.start - 1..bytes.end);
            }
            _ => tokens.push(bytes),
        }
    }
    tokens.into_iter().filter_map(move |bytes| {
        let literal = Literal::read(&text[bytes.clone()])?;
        let (before, after) = (&text[..bytes.start], &text[bytes.end..]);
        let before: Vec<char> = before.chars().rev().take(200).take_while(|&it| it != '\n').collect();
        let before = before.iter().rev().collect::<String>().to_lowercase();
        (!is_a_bound(before.trim_end(), after.trim_start())).then_some(Knob::Number {
            file: index,
            bytes,
            literal,
            line: before,
        })
    })
}

/// Whether a number between these texts is an end of a range.
fn is_a_bound(before: &str, after: &str) -> bool {
    let is_in_brackets = before.rfind('[') > before.rfind(']');
    let precedes = |word: &str| after.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word));
    is_in_brackets && (before.ends_with(':') || precedes(":"))
        || precedes("downto")
        || before.ends_with("downto")
        || before.ends_with("range")
        || before.contains("range") && before.ends_with(" to")
}
