//! Weighs the built site as a browser downloads it.

use std::fs;
use std::io::Write;
use std::path::Path;

use anyhow::{Result, ensure};
use flate2::Compression;
use flate2::write::GzEncoder;

use crate::split;

/// Bytes, gzipped. Lower it when the page gets lighter.
const FIRST_LOAD_LIMIT: usize = 395_000;
/// The same for a link or saved work, which `www/loader.js` opens with these modules too.
const LINK_LIMIT: usize = 585_000;
const MODULES_OF_A_LINK: [&str; 2] = ["late-details.wasm", "late-en.wasm"];

/// The workers, which the page loads on first use, by how their files' names start.
const WORKERS: [(&str, &str); 3] = [
    ("tools", "The waveform reader, importers and exporters"),
    ("verilog", "The Verilog compiler"),
    ("vhdl", "The compiler for both languages"),
];
const WORKER_SCRIPTS: [&str; 2] = ["worker.js", "service-worker.js"];

/// Prints the sizes, and fails if the first load has grown past its limit.
pub fn check(dist: &Path) -> Result<()> {
    let mut files = Vec::new();
    for entry in fs::read_dir(dist)? {
        let entry = entry?;
        if entry.path().is_file() {
            files.push((
                entry.file_name().to_string_lossy().into_owned(),
                gzipped_size(&fs::read(entry.path())?)?,
            ));
        }
    }
    let first_load = first_load(&files);
    println!("{:58}{first_load} bytes, of {FIRST_LOAD_LIMIT}", "The first load, gzipped");
    let of_a_link = files.iter().filter(|(name, _)| MODULES_OF_A_LINK.contains(&name.as_str()));
    let link = first_load + of_a_link.map(|(_, size)| size).sum::<usize>();
    println!("{:58}{link} bytes, of {LINK_LIMIT}", "With a link to a built-in design");
    for (start, label) in WORKERS {
        let bytes: usize =
            files.iter().filter(|(name, _)| name.starts_with(start)).map(|(_, size)| size).sum();
        println!("{label:58}{} KB", bytes.div_ceil(1000));
    }
    files.sort();
    for (name, bytes) in files.iter().filter(|(name, _)| name.starts_with(split::PREFIX)) {
        println!("{:58}{} KB", format!("The page's {name}"), bytes.div_ceil(1000));
    }
    ensure!(
        first_load <= FIRST_LOAD_LIMIT,
        "the first load is {} bytes over its limit; move what the first screen does not need behind a door",
        first_load - FIRST_LOAD_LIMIT
    );
    ensure!(link <= LINK_LIMIT, "a link to a built-in design is {} bytes over its limit", link - LINK_LIMIT);
    Ok(())
}

/// Everything but the late modules and the workers. A journey holds the first screen to these files.
fn first_load(files: &[(String, usize)]) -> usize {
    let is_first = |name: &str| {
        !WORKER_SCRIPTS.contains(&name)
            && !name.starts_with(split::PREFIX)
            && WORKERS.iter().all(|(start, _)| !name.starts_with(start))
    };
    files.iter().filter(|(name, _)| is_first(name)).map(|(_, size)| size).sum()
}

fn gzipped_size(bytes: &[u8]) -> Result<usize> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::best());
    encoder.write_all(bytes)?;
    Ok(encoder.finish()?.len())
}
