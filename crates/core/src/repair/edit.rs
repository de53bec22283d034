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
    pub(crate) fn of_source(place: Place, from: &str, to: String) -> Self {
        Self { site: Site::Source(place), from: from.into(), to, widens: None }
    }

    /// Where it is, if it is in the source.
    pub const fn place(&self) -> Option<Place> {
        if let Site::Source(place) = self.site { Some(place) } else { None }
    }

    /// A file is named only if there are several.
    pub(crate) fn message(&self, files: &[SourceFile]) -> Message {
        let place = match &self.site {
            Site::Field { label, .. } => Argument::from(message!(SettingLabel, label)),
            Site::Source(place) => match files.get(place.file as usize) {
                Some(file) if files.len() > 1 => {
                    message!(LineOfFile, file = SourceFile::base_name(&file.name), line = place.line).into()
                }
                _ => message!(Line, line = place.line).into(),
            },
        };
        let [from, to] =
            [&self.from, &self.to].map(|text| text.split_whitespace().collect::<Vec<_>>().join(" "));
        let mut message = match &self.widens {
            None if from.is_empty() => message!(Add, place, text = to),
            None if to.is_empty() => message!(Remove, place, text = from),
            Some(counter) => message!(ChangeToWiden, place, from, to, counter),
            None => message!(Change, place, from, to),
        };
        message.range = self.place().map(|place| SourceRange::of_text(place, &self.from));
        message
    }

    fn make(&self, files: &mut [SourceFile]) -> Result<(), SettingError> {
        let Some(place) = self.place() else { return Ok(()) };
        let stale = || SettingError::Invalid {
            name: own::FILES.name,
            problem: format!("line {} has changed since the repair was found", place.line),
        };
        let range = SourceRange::of_text(place, &self.from);
        let bytes = SourceText::of(files).bytes(range).ok_or_else(stale)?;
        let text = &mut files[place.file as usize].text;
        if text[bytes.clone()] != self.from {
            return Err(stale());
        }
        *text = [&text[..bytes.start], &self.to, &text[bytes.end..]].concat().into();
        Ok(())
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

pub(super) fn applied(edits: &[Edit], settings: &Settings) -> Result<Settings, SettingError> {
    let mut edited = settings.clone();
    for edit in edits {
        if let Site::Field { name, .. } = &edit.site {
            edited.set_text(name, &edit.to)?;
        }
    }
    if edits.iter().any(|edit| edit.place().is_some()) {
        edited.set(&own::FILES, &Value::Files(made_in(settings.files(&own::FILES), edits)?))?;
    }
    Ok(edited)
}

/// The last is made first, so that none moves another.
pub fn made_in(files: &[SourceFile], edits: &[Edit]) -> Result<Vec<SourceFile>, SettingError> {
    let mut files = files.to_vec();
    let mut left: Vec<&Edit> = edits.iter().collect();
    while let Some(last) = (0..left.len()).max_by_key(|&position| left[position].place()) {
        left.swap_remove(last).make(&mut files)?;
    }
    Ok(files)
}
