//! The things that can be set on a design. Each has one text form, for flags, files and links alike.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::sync::Arc;
use alloc::vec::Vec;

use lcdlab_content::Picture;
use lcdlab_signal::{Change, Frequency, Word};

use crate::{Preset, SourceFile, changes, files};

const MAX_TEXT_BYTES: usize = 4096;
const MAX_SCREEN_BYTES: usize = 8192;
const MAX_SCRIPT_BYTES: usize = 256 * 1024;
const MAX_WORDS: usize = 4096;

/// What a change to a field does to a run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Role {
    /// A switch or level on the board, which the machine reads as it runs.
    Input,
    /// Something done once. It is never stored.
    Action,
    /// Text or artwork, which the running machine sends again.
    Content,
    /// Part of the machine; changing it starts the run again.
    Parameter,
    /// Part of the display; changing it starts the run again.
    Module,
    /// How the page shows the run, which it leaves alone.
    Look,
}

/// The values that a field takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the variants' fields are plain bounds and sizes")]
pub enum Kind {
    /// 0 or 1.
    Switch,
    /// 0 or 1, springing back to its default.
    Button,
    /// An action with no argument.
    Trigger,
    /// A whole number.
    Number { min: u64, max: u64 },
    /// A count of the machine's clocks.
    Clocks { min: u64 },
    /// A frequency, held in hertz.
    Frequency { min: u64, max: u64 },
    /// One of these, held as its index.
    Choice(&'static [&'static str]),
    /// A digit, a letter or a space, held as its code.
    Character,
    /// `row,column` on a 16x2, held as `row * 16 + column`.
    Position,
    /// Text for the whole glass.
    Message,
    /// Text for one row.
    Line,
    /// Nine-bit words in hex, with RS in bit 8.
    Words,
    /// A CGRAM glyph, held 5x11 whatever the font.
    Glyph,
    /// A picture of this many 5x8 character cells.
    Cells { across: usize, down: usize },
    /// A picture of this many dots.
    Sprite { width: usize, height: usize },
    /// A free-bench script.
    Script,
    /// Names, or `NAME=VALUE` pairs, one to a line.
    List,
    /// Source files. In the text form each starts with a form feed and a line with its name.
    Files,
    /// Changes of the pins.
    Recording,
    /// A screen, a row to a line: characters, or for a Nokia `#` and `.`.
    Screen,
    /// A test of the user's own design, a step to a line.
    Test,
}

/// What a field holds.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Value {
    /// For every kind that is a number, a level or a choice.
    Number(u64),
    /// For messages, lines, scripts, lists and screens.
    Text(String),
    /// For [`Kind::Words`].
    Words(Vec<Word>),
    /// For glyphs, cells and sprites.
    Picture(Picture),
    /// For [`Kind::Files`].
    Files(Vec<SourceFile>),
    /// For [`Kind::Recording`].
    Recording(Arc<Vec<Change>>),
}

/// One thing that can be set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Field {
    /// The name used in flags, files and links.
    pub name: &'static str,
    /// The name shown on the page.
    pub label: &'static str,
    /// The heading it goes under on the board.
    pub group: &'static str,
    /// What changing it does.
    pub role: Role,
    /// The values it takes.
    pub kind: Kind,
    /// The switch that must be in this position for the field to matter.
    pub only_if: Option<(&'static str, bool)>,
    /// The inputs that bring this content on to the glass.
    pub shown_by: &'static [(&'static str, u64)],
    safe: &'static str,
    published: &'static str,
}

impl Field {
    pub(crate) const fn new(
        role: Role,
        name: &'static str,
        label: &'static str,
        kind: Kind,
        default: &'static str,
    ) -> Self {
        Self {
            name,
            label,
            group: "",
            role,
            kind,
            only_if: None,
            shown_by: &[],
            safe: default,
            published: default,
        }
    }

    pub(crate) const fn published(self, published: &'static str) -> Self {
        Self { published, ..self }
    }

    pub(crate) const fn by_default(self, default: &'static str) -> Self {
        Self { safe: default, published: default, ..self }
    }

    pub(crate) const fn in_group(self, group: &'static str) -> Self {
        Self { group, ..self }
    }

    pub(crate) const fn only_if(self, switch: &'static str, position: bool) -> Self {
        Self { only_if: Some((switch, position)), ..self }
    }

    pub(crate) const fn shown_by(self, shown_by: &'static [(&'static str, u64)]) -> Self {
        Self { shown_by, ..self }
    }

    /// The value that it has until it is set.
    pub fn default(&self, preset: Preset) -> Value {
        let text = if preset == Preset::Safe { self.safe } else { self.published };
        self.kind.parse(text).expect("a test reads every default")
    }
}

impl Kind {
    /// The width and height in dots, for the kinds that are pictures.
    pub const fn size(self) -> Option<(usize, usize)> {
        match self {
            Self::Glyph => Some((5, 11)),
            Self::Cells { across, down } => Some((across * 5, down * 8)),
            Self::Sprite { width, height } => Some((width, height)),
            _ => None,
        }
    }

    /// Reads a value from its text form, or says what was expected.
    pub fn parse(self, text: &str) -> Result<Value, String> {
        if let Some((width, height)) = self.size() {
            return Picture::parse(width, height, text)
                .map(Value::Picture)
                .map_err(|error| error.to_string());
        }
        let limited = |limit: usize| match text.len() {
            length if length > limit => Err(format!("the text is {length} bytes, and the limit is {limit}")),
            _ => Ok(Value::Text(text.replace("\r\n", "\n"))),
        };
        match self {
            Self::Message | Self::Line => limited(MAX_TEXT_BYTES),
            Self::Screen => limited(MAX_SCREEN_BYTES),
            Self::Script | Self::List | Self::Test => limited(MAX_SCRIPT_BYTES),
            Self::Files => files::parse(text).map(Value::Files),
            Self::Recording => changes::parse(text).map(|changes| Value::Recording(Arc::new(changes))),
            Self::Words => parse_words(text).map(Value::Words),
            _ => {
                self.number(text).map(Value::Number).ok_or_else(|| format!("expected {}", self.expectation()))
            }
        }
    }

    /// The text form of `value`.
    pub fn write(self, value: &Value) -> String {
        match (self, value) {
            (Self::Frequency { .. }, Value::Number(hz)) => Frequency::hz(*hz).to_string(),
            (Self::Choice(names), Value::Number(index)) => {
                names.get(*index as usize).map_or("", |name| name).into()
            }
            (Self::Character, Value::Number(code)) => char::from(*code as u8).into(),
            (Self::Position, Value::Number(cell)) => format!("{},{}", cell / 16, cell % 16),
            (_, Value::Number(number)) => number.to_string(),
            (_, Value::Text(text)) => text.clone(),
            (_, Value::Words(words)) => {
                words.iter().map(|word| format!("{:03X}", word.bits())).collect::<Vec<_>>().join(" ")
            }
            (_, Value::Picture(picture)) => picture.to_string(),
            (_, Value::Files(files)) => files::write(files),
            (_, Value::Recording(recording)) => changes::write(recording),
        }
    }

    fn number(self, text: &str) -> Option<u64> {
        let word = text.trim().to_ascii_lowercase();
        let within = |number: u64, min, max| Some(number).filter(|number| (min..=max).contains(number));
        match self {
            Self::Switch | Self::Button | Self::Trigger => match word.as_str() {
                "1" | "on" | "true" | "yes" => Some(1),
                "0" | "off" | "false" | "no" => Some(0),
                _ => None,
            },
            Self::Number { min, max } => within(parse_integer(&word)?, min, max),
            Self::Clocks { min } => within(parse_count(&word)?, min, Self::MAX_CLOCKS),
            Self::Frequency { min, max } => within(word.parse::<Frequency>().ok()?.as_hz(), min, max),
            Self::Choice(names) => {
                let by_name = names.iter().position(|name| name.eq_ignore_ascii_case(&word));
                // Names that are themselves numbers, such as volts, must not be mistaken for indices.
                let has_indices = names.iter().all(|name| name.starts_with(char::is_alphabetic));
                let by_index =
                    || within(parse_integer(&word).filter(|_| has_indices)?, 0, names.len() as u64 - 1);
                by_name.map(|index| index as u64).or_else(by_index)
            }
            Self::Character => match text.as_bytes() {
                &[code] if code.is_ascii_alphanumeric() || code == b' ' => Some(code.into()),
                _ => None,
            },
            Self::Position => {
                let (row, column) = word.split_once(',')?;
                Some(
                    within(parse_integer(row.trim())?, 0, 1)? * 16
                        + within(parse_integer(column.trim())?, 0, 15)?,
                )
            }
            _ => None,
        }
    }

    const MAX_CLOCKS: u64 = 100_000_000_000;

    fn expectation(self) -> String {
        match self {
            Self::Number { min, max } => format!("a whole number from {min} to {max}"),
            Self::Clocks { min } => {
                format!("a count of clocks from {min} to {}, or a time such as 1.6ms", Self::MAX_CLOCKS)
            }
            Self::Frequency { min, max } => {
                format!("a frequency with its unit, from {} to {}", Frequency::hz(min), Frequency::hz(max))
            }
            Self::Choice(names) => format!("one of {}", names.join(", ")),
            Self::Character => "one digit, letter or space".into(),
            Self::Position => "row,column with the row 0 or 1 and the column 0 to 15".into(),
            _ => "0 or 1".into(),
        }
    }
}

/// Decimal, `0x` hex or `0b` binary, with any underscores.
pub(crate) fn parse_integer(text: &str) -> Option<u64> {
    let digits = text.replace('_', "").to_ascii_lowercase();
    match digits.split_at_checked(2) {
        Some(("0x", hex)) => u64::from_str_radix(hex, 16).ok(),
        Some(("0b", binary)) => u64::from_str_radix(binary, 2).ok(),
        _ => digits.parse().ok(),
    }
}

/// As a finding writes it: `75,926 cycles`.
fn parse_count(text: &str) -> Option<u64> {
    const SEPARATORS: [char; 3] = [',', ' ', '\u{A0}'];
    let number = ["cycles", "clocks", "ciclos"]
        .iter()
        .find_map(|unit| text.strip_suffix(unit))
        .unwrap_or(text)
        .trim_end();
    let is_grouped = number.split(SEPARATORS).skip(1).all(|group| group.len() == 3);
    parse_integer(&number.replace(SEPARATORS, "")).filter(|_| is_grouped)
}

fn parse_words(text: &str) -> Result<Vec<Word>, String> {
    let entries = text.split(|c: char| c.is_whitespace() || c == ',').filter(|entry| !entry.is_empty());
    let word = |(index, entry): (usize, &str)| match u16::from_str_radix(entry, 16) {
        _ if index == MAX_WORDS => Err(format!("the limit is {MAX_WORDS} entries")),
        Ok(bits @ ..0x200) => Ok(Word::from_bits(bits)),
        _ => Err(format!("entry {}: expected hex from 000 to 1FF", index + 1)),
    };
    entries.enumerate().map(word).collect()
}
