//! Compiles the Fluent files in `en/` to codes and a table of templates, so that no program carries a Fluent parser.

mod codes;
mod entry;

use std::path::Path;
use std::{env, fs};

use crate::entry::Entry;

/// What a run can say without a compiler, a reader or a search.
const TOPICS_OF_RUNS: &[&str] = &["causes", "notices", "page", "timing", "titles", "usage"];

/// One file of the catalogue.
struct Topic {
    name: String,
    entries: Vec<Entry>,
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed=en");
    let mut paths = Vec::new();
    for file in fs::read_dir("en")? {
        paths.push(file?.path());
    }
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "ftl"));
    paths.sort();

    let mut topics = Vec::new();
    for path in paths {
        let entries = entry::read_all(&fs::read_to_string(&path)?)
            .map_err(|problem| format!("{}: {problem}", path.display()))?;
        let name = path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
        topics.push(Topic { name, entries });
    }

    let out = env::var("OUT_DIR")?;
    fs::write(Path::new(&out).join("en.txt"), templates(&topics, |_| true))?;
    fs::write(
        Path::new(&out).join("en-runs.txt"),
        templates(&topics, |name| TOPICS_OF_RUNS.contains(&name)),
    )?;
    fs::write(Path::new(&out).join("codes.rs"), codes::rust_for(&topics))?;
    Ok(())
}

/// A line for each code, which is empty unless its topic is wanted.
fn templates(topics: &[Topic], is_wanted: impl Fn(&str) -> bool) -> String {
    let mut lines = Vec::new();
    for topic in topics {
        lines.extend(
            topic
                .entries
                .iter()
                .map(|entry| if is_wanted(&topic.name) { entry.template.as_str() } else { "" }),
        );
    }
    lines.join("\n")
}
