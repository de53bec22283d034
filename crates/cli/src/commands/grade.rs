use std::io::Write;
use std::num::NonZero;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::thread;

use anyhow::{Context, Result, anyhow, ensure};
use indicatif::{ProgressBar, ProgressFinish};
use lcdlab_compiler::compile_sources;
use lcdlab_controllers::{Preset, Settings, own};
use lcdlab_core::{Grade, Test};
use lcdlab_messages::message;
use lcdlab_project::{Handed, Submission};
use walkdir::WalkDir;

use crate::gather::{MAX_FILE_BYTES, files_within};
use crate::report::grades;
use crate::{args, files, outputs, test_file};

/// A stack that overflows would end every thread, and a deep expression needs a deep one.
const STACK_BYTES: usize = 256 << 20;

/// A submission that has been read, or is still to be.
enum Entry {
    Read(Submission),
    At(PathBuf),
}

pub fn grade(args: &args::Grade) -> Result<()> {
    outputs::check_result("--csv", args.csv.as_ref())?;
    let mut assignment = Settings::new(&own::DESIGN, Preset::Safe);
    let test = test_file::load(&args.test, &mut assignment)?;
    args.module.apply_to(&mut assignment)?;
    assignment.set_entry(&own::CHOICES, "rate", args.clock.map(|rate| rate.to_string()).as_deref())?;
    let entries = entries_in(&args.folder)?;
    ensure!(!entries.is_empty(), "{} has no folder, zip or source file to grade", args.folder.display());

    let grade = |entry: Entry| {
        let mut submission = entry.read();
        submission.set_to(&assignment);
        grade_one(submission, &test, &args.page)
    };
    let all = on_every_core(entries, &grade)?;
    if let Some(path) = &args.csv {
        files::write_with(path, |file| file.write_all(grades::csv(&test, &all).as_bytes()))?;
    }
    files::print(&if args.json { grades::json(&all).to_string() } else { grades::table(&all) })
}

fn grade_one(Submission { name, design, .. }: Submission, test: &Test, page: &args::Page) -> Grade {
    match design {
        Ok(design) => {
            let link = page.link_to(&design, Some(&own::TEST));
            let report = catch_unwind(AssertUnwindSafe(|| test.score(design.into(), &compile_sources)));
            Grade::new(name, report.unwrap_or_else(|_| test.failed_for(&message!(SubmissionCrashed))), link)
        }
        Err(problem) => {
            Grade::new(name, test.failed_for(&message!(SubmissionUnreadable, problem)), String::new())
        }
    }
}

/// The rows are in the order of the entries.
fn on_every_core(entries: Vec<Entry>, grade: &(dyn Fn(Entry) -> Grade + Sync)) -> Result<Vec<grades::Row>> {
    // It draws only on a terminal.
    let bar = ProgressBar::new(entries.len() as u64).with_finish(ProgressFinish::AndClear);
    let queue = Mutex::new(entries.into_iter().enumerate());
    let work = || {
        let mut rows = Vec::new();
        while let Some((position, entry)) = queue.lock().ok().and_then(|mut queue| queue.next()) {
            rows.push((position, grades::Row::of(&grade(entry))));
            bar.inc(1);
        }
        rows
    };
    let mut rows = Vec::new();
    thread::scope(|scope| {
        let cores = thread::available_parallelism().map_or(1, NonZero::get);
        let threads: Vec<_> = (0..cores)
            .map(|_| thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, work))
            .collect();
        for thread in threads {
            rows.extend(thread?.join().map_err(|_| anyhow!("a thread that was grading failed"))?);
        }
        anyhow::Ok(())
    })?;
    rows.sort_by_key(|(position, _)| *position);
    Ok(rows.into_iter().map(|(_, row)| row).collect())
}

fn entries_in(folder: &Path) -> Result<Vec<Entry>> {
    if folder.is_file() {
        let is_a_zip = folder.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("zip"));
        ensure!(
            is_a_zip,
            "{} is neither a folder nor a zip; test one design with `run --test`",
            folder.display()
        );
        let all =
            Submission::all_in_zip(&files::name_of(folder), &files::read_up_to(folder, MAX_FILE_BYTES)?)?;
        return Ok(all.into_iter().map(Entry::Read).collect());
    }
    let mut entries = Vec::new();
    for entry in WalkDir::new(folder).min_depth(1).max_depth(1).sort_by_file_name() {
        let entry = entry.with_context(|| format!("cannot read the folder {}", folder.display()))?;
        let name = entry.file_name().to_string_lossy();
        if !name.starts_with('.') && name != "__MACOSX" && (entry.path().is_dir() || Handed::is_whole(&name))
        {
            entries.push(Entry::At(entry.into_path()));
        }
    }
    Ok(entries)
}

impl Entry {
    /// Links within a submission are not followed, since they could lead to the teacher's own files.
    fn read(self) -> Submission {
        let root = match self {
            Self::Read(submission) => return submission,
            Self::At(root) => root,
        };
        let name = root.file_name().unwrap_or_default().to_string_lossy();
        let mut handed = Handed::default();
        let listing =
            if root.is_dir() { files_within(&root) } else { Ok(vec![(name.to_string(), root.clone())]) };
        let mut unread = listing.unwrap_or_else(|error| {
            handed.add(&name, Err(error.to_string()));
            Vec::new()
        });
        unread.retain(|(_, path)| !path.is_symlink() || *path == root);
        loop {
            let wanted = handed.take_wanted(&mut unread);
            if wanted.is_empty() {
                return handed.finish(&name);
            }
            for (within, path) in wanted {
                handed.add(
                    &within,
                    files::read_up_to(&path, MAX_FILE_BYTES).map_err(|error| format!("{error:#}")),
                );
            }
        }
    }
}
