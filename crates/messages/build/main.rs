//! Compiles the Fluent files to codes and tables of templates, so that no program carries a Fluent parser.

mod codes;
mod entry;
mod tables;
mod topic;

use std::path::Path;
use std::{env, fs};

use crate::topic::Group;

/// The folders beside `en`.
const TRANSLATIONS: &[&str] = &["es", "pt-BR"];

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let out = env::var("OUT_DIR")?;
    let write = |name: &str, text: String| fs::write(Path::new(&out).join(name), text);
    let english = topic::read_all("en")?;
    write("codes.rs", codes::rust_for(&english))?;
    write("en.txt", tables::of_group(&english, Group::Messages))?;
    write("en-labels.txt", tables::of_group(&english, Group::Labels))?;
    for language in TRANSLATIONS {
        write(&format!("{language}.txt"), tables::of_translation(&english, &topic::read_all(language)?))?;
    }
    Ok(())
}
