//! `message-rom` as published, in lcdlab with every check on and in Verilator with none.

use std::path::Path;
use std::process::{Command, Stdio};

use anyhow::{Result, ensure};

use crate::{cost_of, lcdlab, report};

const OUR_SECONDS: f64 = 1000.0;
const THEIR_SECONDS: f64 = 1.0;

pub fn compare(scratch: &Path) -> Result<()> {
    let sources = Path::new(env!("CARGO_MANIFEST_DIR")).join("verilator");
    let mut build = Command::new("verilator");
    build.args([
        "--cc",
        "--exe",
        "--build",
        "-O3",
        "--x-assign",
        "fast",
        "--x-initial",
        "fast",
        "--noassert",
    ]);
    build
        .args(["-MAKEFLAGS", "OPT_FAST=-O3", "--Mdir"])
        .arg(scratch)
        .args(["message_rom.v", "main.cpp"].map(|file| sources.join(file)));
    ensure!(build.stdout(Stdio::null()).status()?.success(), "Verilator could not build the design");

    let theirs = THEIR_SECONDS / cost_of(&mut Command::new(scratch.join("Vmessage_rom")), 0)?.seconds;
    let run = ["run", "message-rom", "--preset", "published", "--for", &format!("{OUR_SECONDS}s")];
    let ours = OUR_SECONDS / cost_of(lcdlab()?.args(run), 1)?.seconds;
    report("message-rom as published, Verilator -O3", &format!("{theirs:.2}x real time"));
    report(
        "message-rom as published, lcdlab, all checks on",
        &format!("{ours:.0}x real time, {:.0}x Verilator", ours / theirs),
    );
    Ok(())
}
