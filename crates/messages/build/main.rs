//! Compiles the Fluent files in `en/` to codes and a table of templates, so that no program carries a Fluent parser.

mod codes;
mod entry;

use std::path::Path;
use std::{env, fs};

use crate::entry::Entry;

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
    let entries = topics.iter().flat_map(|topic| &topic.entries);
    let templates: Vec<&str> = entries.map(|entry| entry.template.as_str()).collect();
    fs::write(Path::new(&out).join("en.txt"), templates.join("\n"))?;
    fs::write(Path::new(&out).join("codes.rs"), codes::rust_for(&topics))?;
    Ok(())
}
