//! The work that a class has handed in: a folder, a zip, a source file or a project file for each student.

use std::collections::BTreeMap;

use lcdlab_controllers::{Preset, Role, Settings, SourceFile, Value, own};
use lcdlab_formats::decode_text;

use crate::sources::MAX_READ_BYTES;
use crate::{Gathering, ProjectError, is_hdl, read_file, zip};

const MAX_SUBMISSIONS: usize = 2000;
/// Of all the sources in a zip of submissions.
const MAX_BYTES: usize = 192 << 20;

/// One student's design.
#[derive(Debug)]
#[non_exhaustive]
pub struct Submission {
    /// That of its folder, or of its file without the ending.
    pub name: String,
    /// The design, or why there is none.
    pub design: Result<Settings, String>,
}

/// Collects the files of one submission.
#[derive(Debug, Default)]
pub struct Handed {
    sources: Gathering,
    project: Option<Settings>,
    problem: Option<String>,
}

impl Handed {
    /// Whether a file of `size` bytes, at `path` within a submission or standing for one, is worth reading.
    pub fn wants(path: &str, size: u64) -> bool {
        let is_hidden = path
            .split(['/', '\\'])
            .any(|part| part.starts_with('.') && !matches!(part, "." | "..") || part == "__MACOSX");
        !is_hidden
            && (Gathering::wants(path, size)
                || Self::is_whole(path) && Gathering::wants(&format!("{path}.v"), size))
    }

    /// Whether a file by itself is a submission.
    pub fn is_whole(path: &str) -> bool {
        is_hdl(path) || ["zip", "json"].contains(&SourceFile::extension(path).as_str())
    }

    /// Adds a file, or notes why it could not be read.
    pub fn add(&mut self, path: &str, bytes: Result<Vec<u8>, String>) {
        let added = bytes.and_then(|bytes| match SourceFile::extension(path).as_str() {
            "json" => {
                let project =
                    read_file(&decode_text(&bytes)).ok().filter(|project| project.design() == &own::DESIGN);
                self.project = self.project.take().or(project);
                Ok(())
            }
            "zip" => self.sources.add(path, &bytes).map_err(|error| error.to_string()),
            _ => self.sources.add_found(path, &bytes).map_err(|error| error.to_string()),
        });
        self.problem = self.problem.take().or(added.err());
    }

    /// `name` is that of its folder or its file.
    pub fn finish(self, name: &str) -> Submission {
        let design = match (self.problem, self.project) {
            (Some(problem), _) => Err(problem),
            _ if self.sources.has_hdl() => {
                let mut settings = Settings::new(&own::DESIGN, Preset::Safe);
                settings
                    .set(&own::FILES, &Value::Files(self.sources.finish()))
                    .map(|()| settings)
                    .map_err(|error| error.to_string())
            }
            (None, project) => project.ok_or_else(|| "there is no Verilog or VHDL in it".into()),
        };
        let stem = name.rsplit_once('.').filter(|_| Self::is_whole(name)).map_or(name, |(stem, _)| stem);
        Submission { name: stem.into(), design }
    }
}

impl Submission {
    /// Those in a zip, in order of name. A single folder around them all does not count.
    pub fn all_in_zip(name: &str, bytes: &[u8]) -> Result<Vec<Self>, ProjectError> {
        let paths = std::cell::RefCell::new(Vec::new());
        let note = |path: &str, _| {
            let is_listed = !path.ends_with('/') && Handed::wants(&format!("{path}.v"), 0);
            paths.borrow_mut().extend(is_listed.then(|| path.replace('\\', "/")));
            false
        };
        zip::for_each_file(name, bytes, &note, 0, &mut |_, _| Ok(()))?;
        let paths: Vec<String> = paths.into_inner();
        let shared = shared_folders(&paths);

        // A folder with no source is listed too, so that nobody is left out without a word.
        let mut all: BTreeMap<String, Handed> = BTreeMap::new();
        for (folder, _) in paths.iter().filter_map(|path| path[shared..].split_once('/')) {
            all.entry(folder.into()).or_default();
        }
        let mut total = 0;
        zip::for_each_file(name, bytes, &Handed::wants, MAX_READ_BYTES, &mut |path, bytes| {
            let path = path.replace('\\', "/");
            let path = path.get(shared..).unwrap_or_default();
            let (owner, within) = path.split_once('/').unwrap_or((path, path));
            total += bytes.as_ref().map_or(0, Vec::len);
            if total > MAX_BYTES || all.len() > MAX_SUBMISSIONS {
                let limit = MAX_BYTES >> 20;
                return Err(ProjectError::Sources(format!(
                    "the limit is {MAX_SUBMISSIONS} submissions, with {limit} MiB of sources and zips"
                )));
            }
            if owner != path || Handed::is_whole(path) {
                all.entry(owner.into()).or_default().add(within, bytes.map_err(|error| error.to_string()));
            }
            Ok(())
        })?;
        Ok(all.into_iter().map(|(name, handed)| handed.finish(&name)).collect())
    }

    /// Gives it the test and the module of an assignment, in place of any that it has.
    pub fn set_to(&mut self, assignment: &Settings) {
        let Ok(design) = &mut self.design else { return };
        for field in own::DESIGN.fields() {
            if field.role == Role::Module || [own::TEST, own::INPUTS, own::EXPECTED].contains(field) {
                let is_the_teachers = field.role == Role::Module || *field == own::TEST;
                _ = design.set(
                    field,
                    &if is_the_teachers { assignment.get(field) } else { field.default(Preset::Safe) },
                );
            }
        }
        if let Some(rate) = assignment.entry(&own::CHOICES, "rate") {
            _ = design.set_entry(&own::CHOICES, "rate", Some(rate));
        }
    }
}

/// How many bytes at the start of every path are the same folders.
fn shared_folders(paths: &[String]) -> usize {
    let Some(first) = paths.first() else { return 0 };
    let ends = first.match_indices('/').map(|(position, _)| position + 1);
    ends.take_while(|&end| paths.iter().all(|path| path.starts_with(&first[..end]))).last().unwrap_or(0)
}
