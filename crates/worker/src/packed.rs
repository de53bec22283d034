use lcdlab_compiler::CompileError;
use lcdlab_controllers::{Design, Preset, Settings};
use lcdlab_core::{Analysis, Compile};
use lcdlab_messages::message;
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
        // The page has checked these settings, so only another release could refuse them.
        let settings = self.unpack().map_err(|_| message!(OtherRelease))?;
        Analysis::compile(settings.into(), compile)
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
