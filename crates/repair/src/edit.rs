use std::cmp::Reverse;
use std::fmt;
use std::ops::Range;

use lcdlab_controllers::{SettingError, Settings, SourceFile, Value, own};
use lcdlab_engine::Place;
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

/// Edits that together were seen to mend a finding.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Repair {
    /// At least one, with the main one first.
    pub edits: Vec<Edit>,
}

impl Edit {
    pub(crate) fn of_source(files: &[SourceFile], file: u32, bytes: Range<usize>, to: String) -> Self {
        let text = &files[file as usize].text;
        let before = &text[..bytes.start];
        let line = before.matches('\n').count() as u32 + 1;
        let column = before.chars().rev().take_while(|&it| it != '\n').count() as u32 + 1;
        Self { site: Site::Source(Place { file, line, column }), from: text[bytes].into(), to, widens: None }
    }

    /// Where it is, if it is in the source.
    pub const fn place(&self) -> Option<Place> {
        if let Site::Source(place) = self.site { Some(place) } else { None }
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
        let file = files.get_mut(place.file as usize).ok_or_else(stale)?;
        let (before, rest) = file.text.split_at(offset_of(&file.text, place).ok_or_else(stale)?);
        let after = rest.strip_prefix(&self.from).ok_or_else(stale)?;
        file.text = [before, &self.to, after].concat().into();
        settings.set(&own::FILES, &Value::Files(files))
    }
}

impl Repair {
    /// Makes all of the edits, or none.
    pub fn apply(&self, settings: &mut Settings) -> Result<(), SettingError> {
        *settings = applied(&self.edits, settings)?;
        Ok(())
    }

    /// As "line 4: change 50000 to 114000". A file is named only if `settings` have several.
    pub fn describe(&self, settings: &Settings) -> String {
        let files = settings.files(&own::FILES);
        let in_words = |edit: &Edit| {
            let file =
                edit.place().and_then(|place| files.get(place.file as usize)).filter(|_| files.len() > 1);
            file.map_or(edit.to_string(), |file| format!("{}, {edit}", SourceFile::base_name(&file.name)))
        };
        self.edits.iter().map(in_words).collect::<Vec<_>>().join("; and ")
    }
}

impl fmt::Display for Edit {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.site {
            Site::Source(place) => write!(out, "line {}", place.line)?,
            Site::Field { label, .. } => out.write_str(label)?,
        }
        write!(out, ": change {} to {}", self.from, self.to)?;
        self.widens.as_ref().map_or(Ok(()), |counter| write!(out, ", to widen {counter}"))
    }
}

/// The last is made first, so that none moves another.
pub(crate) fn applied(edits: &[Edit], settings: &Settings) -> Result<Settings, SettingError> {
    let (mut edits, mut edited) = (edits.to_vec(), settings.clone());
    edits.sort_by_key(|edit| Reverse(edit.place()));
    for edit in edits {
        edit.make(&mut edited)?;
    }
    Ok(edited)
}

pub(crate) fn offset_of(text: &str, place: Place) -> Option<usize> {
    let lines_before = text.split_inclusive('\n').take(place.line.checked_sub(1)? as usize);
    let start: usize = lines_before.map(str::len).sum();
    let (offset, _) = text[start..].char_indices().nth(place.column.checked_sub(1)? as usize)?;
    Some(start + offset)
}
