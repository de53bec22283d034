use std::cmp::Reverse;

use lcdlab_controllers::{SettingError, Settings, Value, own};
use lcdlab_messages::{Argument, Message, message};
use lcdlab_source::{Place, SourceFile, SourceRange, SourceText};
use serde::{Deserialize, Serialize};

/// Where an edit is made.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Site {
    /// In the user's source.
    Source(Place),
    /// In a setting of a built-in design.
    Field {
        /// Its name in flags.
        name: String,
        /// Its name on the page.
        label: String,
    },
}

/// One text in place of another.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Edit {
    /// Where.
    pub site: Site,
    /// What stands there.
    pub from: String,
    /// What should.
    pub to: String,
    /// The counter that this makes wider, if it is a declaration.
    pub widens: Option<String>,
}

/// Edits that together were seen to fix a finding.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Repair {
    /// At least one, with the main one first.
    pub edits: Vec<Edit>,
}

impl Edit {
    pub(super) fn of_source(place: Place, from: &str, to: String) -> Self {
        Self { site: Site::Source(place), from: from.into(), to, widens: None }
    }

    /// Where it is, if it is in the source.
    pub const fn place(&self) -> Option<Place> {
        if let Site::Source(place) = self.site { Some(place) } else { None }
    }

    /// A file is named only if there are several.
    pub(crate) fn message(&self, files: &[SourceFile]) -> Message {
        let place = match &self.site {
            Site::Field { label, .. } => Argument::from(label),
            Site::Source(place) => match files.get(place.file as usize) {
                Some(file) if files.len() > 1 => {
                    message!(LineOfFile, file = SourceFile::base_name(&file.name), line = place.line).into()
                }
                _ => message!(Line, line = place.line).into(),
            },
        };
        let (from, to) = (&self.from, &self.to);
        let mut message = match &self.widens {
            Some(counter) => message!(ChangeToWiden, place, from, to, counter),
            None => message!(Change, place, from, to),
        };
        message.range = self.place().map(|place| SourceRange::of_text(place, from));
        message
    }

    fn make(&self, settings: &mut Settings) -> Result<(), SettingError> {
        let place = match &self.site {
            Site::Field { name, .. } => return settings.set_text(name, &self.to),
            Site::Source(place) => *place,
        };
        let mut files = settings.files(&own::FILES).to_vec();
        let stale = || SettingError::Invalid {
            name: own::FILES.name,
            problem: format!("line {} has changed since the repair was found", place.line),
        };
        let range = SourceRange::of_text(place, &self.from);
        let bytes = SourceText::of(&files).bytes(range).ok_or_else(stale)?;
        let text = &mut files[place.file as usize].text;
        if text[bytes.clone()] != self.from {
            return Err(stale());
        }
        *text = [&text[..bytes.start], &self.to, &text[bytes.end..]].concat().into();
        settings.set(&own::FILES, &Value::Files(files))
    }
}

impl Repair {
    /// Makes all of the edits, or none.
    pub fn apply(&self, settings: &mut Settings) -> Result<(), SettingError> {
        *settings = applied(&self.edits, settings)?;
        Ok(())
    }

    /// What to change, as in "line 4: change 50000 to 114000". `files` are the design's.
    pub fn message(&self, files: &[SourceFile]) -> Option<Message> {
        let changes = self.edits.iter().map(|edit| edit.message(files));
        changes.reduce(|first, second| message!(BothChanges, first, second))
    }
}

/// The last is made first, so that none moves another.
pub(super) fn applied(edits: &[Edit], settings: &Settings) -> Result<Settings, SettingError> {
    let (mut edits, mut edited) = (edits.to_vec(), settings.clone());
    edits.sort_by_key(|edit| Reverse(edit.place()));
    for edit in edits {
        edit.make(&mut edited)?;
    }
    Ok(edited)
}
