//! Which of several units with one name is meant, whatever the order of the files.

use std::cmp::Reverse;

use lcdlab_source::SourceFile;

use crate::files::{is_current, name_of, nearness};
use crate::tool_projects::ToolProject;

/// The files of a design, with what the makers' project files among them say.
#[derive(Clone, Copy)]
pub struct Sources<'a> {
    pub files: &'a [SourceFile],
    pub projects: &'a [ToolProject],
}

impl<'a> Sources<'a> {
    /// How much the unit `name` in `file` is to be preferred when a unit in `asker` uses that name.
    pub fn preference(self, name: &str, file: u32, asker: u32) -> impl Ord + use<'a> {
        let is_listed = self.projects.iter().any(|project| project.lists(file) && project.lists(asker));
        let is_as_current = is_current(name_of(self.files, file)) || !is_current(name_of(self.files, asker));
        (
            file == asker,
            is_listed,
            is_as_current,
            nearness(self.files, file, asker),
            self.standing(name, file),
        )
    }

    /// The same, when nothing uses it.
    pub fn standing(self, name: &str, file: u32) -> impl Ord + use<'a> {
        let path = name_of(self.files, file);
        let is_listed = self.projects.iter().any(|project| project.lists(file));
        let stem = SourceFile::base_name(path).split('.').next().unwrap_or_default();
        (is_listed, is_current(path), stem.eq_ignore_ascii_case(name), Reverse((path.len(), path)))
    }
}
