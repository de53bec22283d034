use alloc::rc::Rc;
use alloc::vec::Vec;

use lcdlab_signal::{Change, Chip, Time};

use super::error::ScriptError;
use super::parse;
use super::waveform::Waveform;
use crate::{Kind, Settings};

/// A free-bench script, unrolled into pin changes.
#[derive(Clone, Debug)]
pub struct Script {
    pub(super) changes: Rc<Vec<Change>>,
    pub(super) lines: Rc<Vec<usize>>,
    duration: Time,
}

impl Script {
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
