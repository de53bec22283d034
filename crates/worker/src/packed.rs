use std::rc::Rc;

use lcdlab_compiler::{Choices, CompileError};
use lcdlab_controllers::{Design, Preset, Settings, SourceFile};
use lcdlab_core::{Analysis, Compile};
use lcdlab_messages::{Message, message};
use serde::{Deserialize, Serialize};

/// Settings, in their text forms.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Packed {
    design: String,
    is_published: bool,
    texts: Vec<(String, String)>,
}

impl Packed {
    pub fn of(settings: &Settings) -> Self {
        let texts =
            settings.changes().map(|(field, value)| (field.name.into(), field.kind.write(value))).collect();
        Self {
            design: settings.design().name.into(),
            is_published: settings.preset() == Preset::Published,
            texts,
        }
    }

    pub(crate) fn compile(&self, compile: Compile) -> Result<Analysis, CompileError> {
        let with_the_board = |files: &[SourceFile], choices: &Choices| {
            let mut choices = choices.clone();
            choices.has_whole_board = true;
            choices.allows_no_display = true;
            compile(files, &choices)
        };
        Analysis::compile(self.settings()?, &with_the_board)
    }

    /// The page has checked these settings, so only another release could refuse them.
    pub(crate) fn settings(&self) -> Result<Rc<Settings>, Message> {
        self.unpack().map(Rc::new).map_err(|_| message!(OtherRelease))
    }

    pub fn unpack(&self) -> Result<Settings, String> {
        let design = Design::named(&self.design).ok_or("there is no such design")?;
        let mut settings =
            Settings::new(design, if self.is_published { Preset::Published } else { Preset::Safe });
        for (name, text) in &self.texts {
            settings.set_text(name, text).map_err(|error| error.to_string())?;
        }
        Ok(settings)
    }
}
