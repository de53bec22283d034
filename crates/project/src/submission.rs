//! The work that a class has handed in: a folder, a zip, a source file or a project file for each student.

use std::collections::{BTreeMap, HashSet};

use lcdlab_controllers::{Preset, Role, Settings, SourceFile, Value, own};
use lcdlab_formats::decode_text;

use crate::sources::{MAX_READ_BYTES, MAX_SOURCE_BYTES, is_generated};
use crate::{Gathering, ProjectError, is_hdl, read_file, zip};

const OTHER_ARCHIVES: [&str; 6] = ["rar", "7z", "tar", "gz", "tgz", "xz"];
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
    /// The path of an archive that is not a zip.
    other_archive: Option<String>,
}

impl Handed {
    /// As [`Gathering::take_wanted`], for the files within a submission, or the one that stands for it.
    pub fn take_wanted<T>(&self, unread: &mut Vec<(String, T)>) -> Vec<(String, T)> {
        unread.retain(|(path, _)| !is_hidden(path));
        let mut wanted = self.sources.take_wanted(unread);
        wanted.extend(unread.extract_if(.., |(path, _)| Self::is_whole(path)));
        wanted
    }

    /// Whether a file by itself is a submission.
    pub fn is_whole(path: &str) -> bool {
        let extension = SourceFile::extension(path);
        is_hdl(path) || ["zip", "json"].iter().chain(&OTHER_ARCHIVES).any(|it| *it == extension)
    }

    /// Adds a file, or notes why it could not be read.
    pub fn add(&mut self, path: &str, bytes: Result<Vec<u8>, String>) {
        if OTHER_ARCHIVES.contains(&SourceFile::extension(path).as_str()) {
            self.other_archive = Some(path.into());
            return;
        }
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
            (None, project) => project.ok_or_else(|| match self.other_archive {
                Some(path) => format!("{path} must be unpacked first, since only a zip can be opened"),
                None => "there is no Verilog or VHDL in it".into(),
            }),
        };
        let stem = name.rsplit_once('.').filter(|_| Self::is_whole(name)).map_or(name, |(stem, _)| stem);
        Submission { name: stem.into(), design }
    }
}

impl Submission {
    /// Those in a zip, in order of name. A single folder around them all does not count.
    pub fn all_in_zip(name: &str, bytes: &[u8]) -> Result<Vec<Self>, ProjectError> {
        let (folders, listing): (Vec<_>, Vec<_>) =
            zip::entries(name, bytes)?.into_iter().partition(|(path, _)| path.ends_with('/'));
        let listed = listing.iter().filter(|(path, _)| !is_hidden(path) && !is_generated(path));
        let paths: Vec<String> = listed.map(|(path, _)| path.replace('\\', "/")).collect();
        let shared = shared_folders(&paths);
        let owner_of = |path: &str| {
            let path = path.replace('\\', "/");
            let path = path.get(shared..).unwrap_or_default();
            let (owner, within) = path.split_once('/').unwrap_or((path, path));
            (owner != path || Handed::is_whole(path)).then(|| (owner.to_owned(), within.to_owned()))
        };

        // A folder with no source is listed too, so that nobody is left out without a word.
        let mut all: BTreeMap<String, Handed> = BTreeMap::new();
        for (folder, _) in paths.iter().filter_map(|path| path[shared..].split_once('/')) {
            all.entry(folder.into()).or_default();
        }
        let mut unread: BTreeMap<String, Vec<(String, &str)>> = BTreeMap::new();
        for (path, _) in listing.iter().filter(|(path, _)| !is_hidden(path)) {
            if let Some((owner, within)) = owner_of(path) {
                all.entry(owner.clone()).or_default();
                unread.entry(owner).or_default().push((within, path));
            }
        }
        // An empty folder is listed too, unless it lies beside the files of a single design.
        if let Some(around) = paths.first().map(|path| &path[..shared]).filter(|_| all.len() > 1) {
            let shown = folders.iter().filter(|(path, _)| !is_hidden(path) && !is_generated(path));
            for (folder, _) in shown.filter_map(|(path, _)| path.strip_prefix(around)?.split_once('/')) {
                all.entry(folder.into()).or_default();
            }
        }
        let mut total = 0;
        loop {
            let mut wanted = HashSet::new();
            for (owner, files) in &mut unread {
                let handed = all.entry(owner.clone()).or_default();
                wanted.extend(handed.take_wanted(files).into_iter().map(|(_, path)| path));
            }
            if wanted.is_empty() {
                break;
            }
            let most_bytes = |path: &str| {
                if SourceFile::extension(path) == "zip" { MAX_READ_BYTES } else { MAX_SOURCE_BYTES }
            };
            zip::for_each_file(
                name,
                bytes,
                &|path, _| wanted.contains(path),
                &most_bytes,
                &mut |path, bytes| {
                    total += bytes.as_ref().map_or(0, Vec::len);
                    if total > MAX_BYTES || all.len() > MAX_SUBMISSIONS {
                        let limit = MAX_BYTES >> 20;
                        return Err(ProjectError::Sources(format!(
                            "the limit is {MAX_SUBMISSIONS} submissions, with {limit} MiB of sources and zips"
                        )));
                    }
                    if let Some((owner, within)) = owner_of(path) {
                        all.entry(owner).or_default().add(&within, bytes.map_err(|error| error.to_string()));
                    }
                    Ok(())
                },
            )?;
        }
        Ok(all.into_iter().map(|(name, handed)| handed.finish(&name)).collect())
    }

    /// Whether they are the files or folders of one design: no two have a module of one name, and one uses another's.
    pub fn are_one_design(all: &[Self]) -> bool {
        let mut owners = BTreeMap::new();
        for (position, submission) in all.iter().enumerate() {
            let words = submission.words();
            // `entity work.x` is a use, and `end entity;` is followed by anything.
            let defines =
                |it: &&[String]| it[0] != "end" && ["module", "entity"].contains(&&*it[1]) && it[2] != "work";
            for unit in words.windows(3).filter(defines) {
                if *owners.entry(unit[2].clone()).or_insert(position) != position {
                    return false;
                }
            }
        }
        all.iter().enumerate().any(|(position, submission)| {
            submission.words().iter().any(|word| owners.get(word).is_some_and(|&owner| owner != position))
        })
    }

    /// Those of its sources in lower case, without line comments. Each file starts with an empty one.
    fn words(&self) -> Vec<String> {
        let files = self.design.iter().flat_map(|design| design.files(&own::FILES));
        let mut words = Vec::new();
        for file in files.filter(|file| is_hdl(&file.name)) {
            let code = file.text.lines().filter_map(|line| line.split("//").next()?.split("--").next());
            let all = code.flat_map(|line| line.split(|it: char| !it.is_ascii_alphanumeric() && it != '_'));
            words.push(String::new());
            words.extend(all.filter(|word| !word.is_empty()).map(str::to_ascii_lowercase));
        }
        words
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

fn is_hidden(path: &str) -> bool {
    path.split(['/', '\\'])
        .any(|part| part.starts_with('.') && !matches!(part, "." | "..") || part == "__MACOSX")
}

/// How many bytes at the start of every path are the same folders.
fn shared_folders(paths: &[String]) -> usize {
    let Some(first) = paths.first() else { return 0 };
    let ends = first.match_indices('/').map(|(position, _)| position + 1);
    ends.take_while(|&end| paths.iter().all(|path| path.starts_with(&first[..end]))).last().unwrap_or(0)
}
