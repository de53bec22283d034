//! Reads the files of the user's own design: loose ones, folders and zips.

use std::path::{Component, Path, PathBuf};

use anyhow::{Context, Result, ensure};
use lcdlab_controllers::{Design, Preset, Settings, SourceFile, Value, own};
use lcdlab_project::{Gathering, is_hdl, restore_exported_settings};
use walkdir::WalkDir;

use crate::files;

/// A zip of a whole project also holds what its tools have made.
pub const MAX_FILE_BYTES: u64 = 256 << 20;

/// What the files are called in the design.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Naming {
    AsGiven,
    /// Without the folders that lead to them, which tell of the user's machine.
    ForSharing,
}

/// The settings that hold these files, unless the one source is something else, such as a controller.
pub fn gather(sources: &[String], naming: Naming) -> Result<Option<Settings>> {
    let is_of_a_design = |source: &String| {
        let is_design_file = is_hdl(source) || SourceFile::extension(source) == "zip";
        Design::named(source).is_none()
            && !source.contains("://")
            && (is_design_file || Path::new(source).is_dir())
    };
    if !sources.iter().any(is_of_a_design) {
        ensure!(
            sources.len() == 1,
            "only your own design comes in several files, and none of these ends in .v, .sv or .vhd"
        );
        return Ok(None);
    }
    let mut gathering = Gathering::default();
    for source in sources {
        let path = Path::new(source);
        let name = if naming == Naming::ForSharing { name_for_sharing(path, sources) } else { path.into() };
        if path.is_dir() {
            add_folder(&mut gathering, path, &name)
                .with_context(|| format!("cannot read the folder {source}"))?;
        } else {
            gathering.add(&name.to_string_lossy(), &files::read_up_to(path, MAX_FILE_BYTES)?)?;
        }
    }
    let mut settings = Settings::new(&own::DESIGN, Preset::Safe);
    settings.set(&own::FILES, &Value::Files(gathering.finish()))?;
    restore_exported_settings(&mut settings);
    Ok(Some(settings))
}

/// A path within the current folder stays. Any other keeps only as much of its end as tells it from the other sources.
fn name_for_sharing(path: &Path, sources: &[String]) -> PathBuf {
    if path.components().all(|part| matches!(part, Component::Normal(_) | Component::CurDir)) {
        return path.into();
    }
    let mut name = PathBuf::new();
    for part in path.components().rev().take_while(|part| matches!(part, Component::Normal(_))) {
        name = Path::new(&part).join(&name).components().collect();
        if sources.iter().map(Path::new).all(|other| other == path || !other.ends_with(&name)) {
            break;
        }
    }
    name
}

fn add_folder(gathering: &mut Gathering, folder: &Path, name: &Path) -> Result<()> {
    let mut unread = files_within(folder)?;
    let root = folder.canonicalize()?;
    loop {
        let wanted = gathering.take_wanted(&mut unread);
        if wanted.is_empty() {
            return Ok(());
        }
        for (within, path) in wanted {
            if path.canonicalize()?.starts_with(&root) {
                gathering.add_found(
                    &name.join(within).to_string_lossy(),
                    &files::read_start(&path, Gathering::BYTES_TO_READ as u64)?,
                )?;
            } else {
                files::tell(&format!(
                    "note: {} is a link to a file outside the folder, so it is not read",
                    path.display()
                ));
            }
        }
    }
}

/// Each with its path within the folder. Links to folders are not followed.
pub fn files_within(folder: &Path) -> Result<Vec<(String, PathBuf)>> {
    let mut all = Vec::new();
    for entry in WalkDir::new(folder).sort_by_file_name() {
        let path = entry?.into_path();
        if path.is_file() {
            all.push((path.strip_prefix(folder)?.to_string_lossy().into_owned(), path));
        }
    }
    Ok(all)
}
