use alloc::boxed::Box;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use lcdlab_content::{Lettered, Picture, Typeface};
use lcdlab_hd44780::{Config, Layout, Rom, Start, Supply};
use lcdlab_signal::{Frequency, Time, Word};

use crate::changed::Changed;
use crate::design::Settings;
use crate::fields::{COLD, FONT, GLYPHS, OSCILLATOR, ROM, SIZE, SUPPLY};
use crate::{Design, Field, Kind, Machine, Preset, Role, SourceFile, Value, files, recorded};

/// The most characters that one line of the chip's memory holds.
const LINE_LENGTH: usize = 40;

/// Why something could not be set.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the messages say it")]
pub enum SettingError {
    #[error("{design} has no setting called {name:?}; it has {known}")]
    Unknown { design: &'static str, name: String, known: String },
    #[error("{name}: {problem}")]
    Invalid { name: &'static str, problem: String },
}

impl Settings {
    /// A design as its preset has it.
    pub const fn new(design: &'static Design, preset: Preset) -> Self {
        Self { design, preset, changed: Changed::NONE }
    }

    /// The module that a trace is played into, until told otherwise: a 16x2 at 5 V.
    pub fn for_trace() -> Self {
        let mut changed = Changed::NONE;
        changed.insert(SUPPLY.name, Value::Number(0));
        Self { changed, ..Self::new(&crate::free_bench::HD44780, Preset::Safe) }
    }

    /// The design.
    pub const fn design(&self) -> &'static Design {
        self.design
    }

    /// The preset.
    pub const fn preset(&self) -> Preset {
        self.preset
    }

    /// Changes preset. The parameters that the presets disagree on take the new one's values.
    pub fn set_preset(&mut self, preset: Preset) {
        for field in self.design.fields().filter(|field| field.default(preset) != field.default(self.preset))
        {
            self.changed.remove(field.name);
        }
        self.preset = preset;
    }

    /// The fields that differ from the preset, in the design's order.
    pub fn changes(&self) -> impl Iterator<Item = (&'static Field, &Value)> {
        self.design.fields().filter_map(|field| Some((field, self.changed.get(field.name)?)))
    }

    /// The fields whose value differs in `other`, which is of the same design.
    pub fn differences<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = &'static Field> + 'a {
        self.design.fields().filter(move |field| {
            if self.preset == other.preset {
                self.changed.get(field.name) != other.changed.get(field.name)
            } else {
                self.get(field) != other.get(field)
            }
        })
    }

    /// Finds the field called `name` and reads a value for it, changing nothing.
    pub fn parse(&self, name: &str, text: &str) -> Result<(&'static Field, Value), SettingError> {
        let field = self.field(name)?;
        let in_clocks = match (field.kind, text.parse::<Time>(), self.clock()) {
            (Kind::Clocks { .. }, Ok(time), Some(clock)) => Some(clock.cycles_covering(time).to_string()),
            _ => None,
        };
        let value = field
            .kind
            .parse(in_clocks.as_deref().unwrap_or(text))
            .map_err(|problem| SettingError::Invalid { name: field.name, problem })?;
        Ok((field, value))
    }

    /// Sets the field called `name` from its text form.
    pub fn set_text(&mut self, name: &str, text: &str) -> Result<(), SettingError> {
        let (field, value) = self.parse(name, text)?;
        self.set(field, &value)
    }

    /// Sets a field of this design, if `value` is one that it takes.
    pub fn set(&mut self, field: &Field, value: &Value) -> Result<(), SettingError> {
        let (field, value) = match value {
            // Files skip the text form, so that copies of the settings go on sharing them.
            Value::Files(list) if self.field(field.name)?.kind == Kind::Files => {
                let field = self.field(field.name)?;
                files::check(list).map_err(|problem| SettingError::Invalid { name: field.name, problem })?;
                (field, value.clone())
            }
            Value::Recording(_) if self.field(field.name)?.kind == Kind::Recording => {
                (self.field(field.name)?, value.clone())
            }
            _ => self.parse(field.name, &field.kind.write(value))?,
        };
        if field.role == Role::Action {
            let problem = "this is an action, which happens during a run and is not stored".to_string();
            return Err(SettingError::Invalid { name: field.name, problem });
        }
        if value == field.default(self.preset) {
            self.changed.remove(field.name);
        } else {
            self.changed.insert(field.name, value);
        }
        Ok(())
    }

    /// The value of a field. One that the design lacks has its default.
    pub fn get(&self, field: &Field) -> Value {
        self.changed.get(field.name).cloned().unwrap_or_else(|| field.default(self.preset))
    }

    /// The value of a field that holds a number; else 0.
    pub fn number(&self, field: &Field) -> u64 {
        if let Value::Number(number) = self.get(field) { number } else { 0 }
    }

    /// Whether a switch or button is at 1.
    pub fn is_on(&self, field: &Field) -> bool {
        self.number(field) != 0
    }

    /// The text form of a field's value.
    pub fn text(&self, field: &Field) -> String {
        field.kind.write(&self.get(field))
    }

    /// The value of a field that holds a picture; else an empty one.
    pub fn picture(&self, field: &Field) -> Picture {
        if let Value::Picture(picture) = self.get(field) { picture } else { Picture::blank(0, 0) }
    }

    /// The value of a field that holds words; else none.
    pub fn words(&self, field: &Field) -> Vec<Word> {
        if let Value::Words(words) = self.get(field) { words } else { Vec::new() }
    }

    /// The value of a field that holds files; else none.
    pub fn files(&self, field: &Field) -> &[SourceFile] {
        if let Some(Value::Files(files)) = self.changed.get(field.name) { files } else { &[] }
    }

    /// The entries of a list, each as a name and what follows its `=`.
    pub fn entries(&self, field: &Field) -> Vec<(&str, &str)> {
        let Some(Value::Text(list)) = self.changed.get(field.name) else { return Vec::new() };
        list.lines().map(|line| line.split_once('=').unwrap_or((line, ""))).collect()
    }

    /// What a list gives for `name`.
    pub fn entry(&self, field: &Field, name: &str) -> Option<&str> {
        self.entries(field).into_iter().rfind(|entry| entry.0 == name).map(|entry| entry.1)
    }

    /// Takes `name` out of a list, and with a value puts it in again at the end.
    pub fn set_entry(&mut self, field: &Field, name: &str, value: Option<&str>) -> Result<(), SettingError> {
        let mut entries = self.entries(field);
        entries.retain(|entry| entry.0 != name);
        entries.extend(value.map(|value| (name, value)));
        let line = |(name, value): (&str, &str)| [name, value].join("=").replace('\n', "\\n");
        let lines: Vec<String> = entries.into_iter().map(line).collect();
        self.set(field, &Value::Text(lines.join("\n")))
    }

    /// The machine's clock, if it has one that does not depend on source code.
    pub fn clock(&self) -> Option<Frequency> {
        self.design.field("clock").map(|field| self.frequency(field))
    }

    /// The HD44780 module that these settings describe.
    pub fn module(&self) -> Config {
        let mut config = Config::default();
        config.layout = Layout::named(&self.text(&SIZE)).unwrap_or_default();
        config.rom = if self.text(&ROM) == "a02" { Rom::A02 } else { Rom::A00 };
        let supply = self.design.field(SUPPLY.name).unwrap_or(&SUPPLY);
        config.supply = if self.text(supply) == "5" { Supply::V5 } else { Supply::V3_3 };
        config.oscillator = self.frequency(&OSCILLATOR);
        config.start = if self.is_on(&COLD) { Start::Cold } else { Start::Warm };
        recorded::assume(self, &mut config);
        config
    }

    /// The name and text form of each of the module's settings.
    pub fn module_values(&self) -> Vec<(&'static str, String)> {
        self.design
            .fields()
            .filter(|field| field.role == Role::Module)
            .map(|field| (field.name, self.text(field)))
            .collect()
    }

    /// The module's ROM together with the glyphs drawn here.
    pub fn typeface(&self) -> Typeface {
        let module = self.module();
        let tall = self.text(&FONT) == "5x10" && !module.layout.needs_two_lines();
        Typeface::new(module.rom, GLYPHS.map(|glyph| self.picture(&glyph).glyph_at(0, 0)), tall)
    }

    /// A message as the machine sends it. Lines share the glass and its slots, so any one gives them all.
    pub fn lettered(&self, field: &Field) -> Lettered {
        let layout = self.module().layout;
        if field.kind == Kind::Message {
            return self.typeface().letter(&self.text(field), layout.columns(), layout.rows());
        }
        let lines = self.design.fields().filter(|field| field.kind == Kind::Line);
        let lines: Vec<String> = lines.map(|line| self.text(line).replace('\n', " ")).collect();
        self.typeface().letter(&lines.join("\n"), LINE_LENGTH, lines.len())
    }

    /// The machine, before its first clock.
    pub fn build(&self) -> Box<dyn Machine> {
        (self.design.build)(self)
    }

    fn field(&self, name: &str) -> Result<&'static Field, SettingError> {
        self.design.field(name).ok_or_else(|| SettingError::Unknown {
            design: self.design.name,
            name: name.chars().take(40).collect(),
            known: self.design.fields().map(|field| field.name).collect::<Vec<_>>().join(", "),
        })
    }

    pub(crate) fn frequency(&self, field: &Field) -> Frequency {
        Frequency::hz(self.number(field))
    }
}
