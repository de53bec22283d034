//! Builds a design with Verilator, as fast as it makes them.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Result, ensure};

const FLAGS: &str =
    "--cc --exe --build -O3 --x-assign fast --x-initial fast --noassert -Wno-fatal -Wno-lint -Wno-style";

pub fn file(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("verilator").join(name)
}

/// Returns the program. Builds in one folder share Verilator's own library.
pub fn build(top: &str, sources: &[PathBuf], harness: &str, folder: &Path) -> Result<PathBuf> {
    let mut build = Command::new("verilator");
    build.args(FLAGS.split(' ')).args(["-MAKEFLAGS", "OPT_FAST=-O3", "--top-module", top]);
    build.arg("--Mdir").arg(folder).args(sources).arg(file(harness));
    let output = build.stdout(Stdio::null()).output()?;
    ensure!(output.status.success(), "Verilator failed: {}", String::from_utf8_lossy(&output.stderr));
    Ok(folder.join(format!("V{top}")))
}
