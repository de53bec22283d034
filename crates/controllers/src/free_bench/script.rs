use alloc::rc::Rc;
use alloc::string::String;
use alloc::vec::Vec;

use lcdlab_signal::{Change, Chip, Time};

use super::waveform::Waveform;
use super::{HD44780, PCD8544, parse};
use crate::{Design, Kind, Settings};

/// A mistake in a script, and where it is.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}, column {column}: {problem}")]
#[non_exhaustive]
pub struct ScriptError {
    /// From 1.
    pub line: usize,
    /// From 1, in characters.
    pub column: usize,
    /// What is wrong.
    pub problem: String,
}

/// A free-bench script, unrolled into pin changes.
#[derive(Clone, Debug)]
pub struct Script {
    pub(super) changes: Rc<Vec<Change>>,
    pub(super) lines: Rc<Vec<usize>>,
    duration: Time,
}

impl Script {
    /// The free bench that `source` is for: the HD44780's, unless it says `chip pcd8544`.
    pub fn bench_for(source: &str) -> &'static Design {
        if parse::declared_chip(source) == Some(Chip::Pcd8544) { &PCD8544 } else { &HD44780 }
    }

    /// The script in `settings`. A design without one has an empty script.
    pub fn of(settings: &Settings) -> Result<Self, ScriptError> {
        let design = settings.design();
        let source =
            design.fields().find(|field| field.kind == Kind::Script).map(|field| settings.text(field));
        let operations = parse::operations(&source.unwrap_or_default(), design.chip, &settings.typeface())?;
        Ok(Self::from(Waveform::of(design.chip, &operations)))
    }

    /// How long it runs.
    pub const fn duration(&self) -> Time {
        self.duration
    }

    pub(super) fn empty(chip: Chip) -> Self {
        Self::from(Waveform::of(chip, &[]))
    }

    fn from(waveform: Waveform) -> Self {
        Self { changes: Rc::new(waveform.changes), lines: Rc::new(waveform.lines), duration: waveform.now }
    }
}
