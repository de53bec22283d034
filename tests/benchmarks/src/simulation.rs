//! The same designs in lcdlab with every check on, and in Verilator and Icarus with none.

use std::path::Path;
use std::process::Command;

use anyhow::{Result, ensure};

use crate::{cost_of, lcdlab, report, verilator};

const OUR_SECONDS: f64 = 1000.0;
const THEIR_SECONDS: f64 = 1.0;

pub fn compare(scratch: &Path) -> Result<()> {
    let source = verilator::file("message_rom.v");
    let program = verilator::build("message_rom", std::slice::from_ref(&source), "main.cpp", scratch)?;
    let theirs = THEIR_SECONDS / cost_of(&mut Command::new(program), 0)?.seconds;
    let run = ["run", "message-rom", "--preset", "published", "--for", &format!("{OUR_SECONDS}s")];
    let ours = OUR_SECONDS / cost_of(lcdlab()?.args(run), 1)?.seconds;
    report("message-rom as published, Verilator -O3", &format!("{theirs:.2}x real time"));
    report(
        "message-rom as published, lcdlab, all checks on",
        &format!("{ours:.0}x real time, {:.0}x Verilator", ours / theirs),
    );
    let mut from_source = lcdlab()?;
    from_source.arg("run").arg(source).args(["--for", &format!("{OUR_SECONDS}s")]);
    let ours = OUR_SECONDS / cost_of(&mut from_source, 1)?.seconds;
    report(
        "message_rom.v from source, lcdlab, all checks on",
        &format!("{ours:.0}x real time, {:.0}x Verilator", ours / theirs),
    );
    with_nothing_to_jump(scratch)
}

fn with_nothing_to_jump(scratch: &Path) -> Result<()> {
    const THEIR_CLOCKS: f64 = 2e6;
    const OUR_CLOCKS: f64 = 50e6;
    let (designs, simulation) =
        (Path::new(env!("CARGO_MANIFEST_DIR")).join("designs"), scratch.join("scrambler"));
    let mut build = Command::new("iverilog");
    build.arg("-o").arg(&simulation).args(["scrambler.v", "scrambler_tb.v"].map(|file| designs.join(file)));
    ensure!(build.status()?.success(), "Icarus could not build the design");

    let theirs = THEIR_CLOCKS / cost_of(Command::new("vvp").arg(simulation), 0)?.seconds;
    let mut run = lcdlab()?;
    run.arg("run").arg(designs.join("scrambler.v")).args(["--for", "1s"]);
    let ours = OUR_CLOCKS / cost_of(&mut run, 1)?.seconds;
    report("A design with nothing to jump, Icarus", &format!("{:.2} million clocks a second", theirs / 1e6));
    report(
        "A design with nothing to jump, lcdlab",
        &format!("{:.1} million clocks a second, {:.1}x Icarus", ours / 1e6, ours / theirs),
    );
    Ok(())
}
