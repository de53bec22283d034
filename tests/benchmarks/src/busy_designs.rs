//! The designs in `tests/cases/speed`, which do more than wait, in lcdlab and in Verilator.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;

use crate::{cases, cost_of, lcdlab, report, verilator};

const CLOCK_HZ: f64 = 50e6;
const OUR_SECONDS: f64 = 5.0;
const THEIR_SECONDS: f64 = 0.2;
const DRIVERS: [&str; 2] = ["lcd_driver", "panel"];
/// Those that are slowest when they are run as one loop in the interpreter.
const HARDEST: [&str; 6] = [
    "cpu_fibonacci",
    "dabble_registered_fast",
    "dividers_parallel",
    "lfsr_free",
    "mix_dice_game",
    "mix_uart_pwm",
];

pub fn compare(scratch: &Path) -> Result<()> {
    let mut ratios = Vec::new();
    for name in names()? {
        let (ours, theirs) = speeds(&name, scratch)?;
        let ratio = ours / theirs;
        report(
            &format!("{name}.v"),
            &format!("{ours:.1}x real time, Verilator {theirs:.2}x: {ratio:.1}x Verilator"),
        );
        ratios.push((name, ratio));
    }
    let all = || ratios.iter().map(|(_, ratio)| *ratio);
    let (least, most) = (all().fold(f64::MAX, f64::min), all().fold(0.0, f64::max));
    report(&format!("All {} designs", ratios.len()), &format!("{least:.1}x to {most:.0}x Verilator"));
    let hardest = ratios.iter().filter(|(name, _)| HARDEST.contains(&name.as_str()));
    let mean = hardest.map(|(_, ratio)| ratio.ln()).sum::<f64>() / HARDEST.len() as f64;
    report("The six hardest, geometric mean", &format!("{:.0}x Verilator", mean.exp()));
    Ok(())
}

fn names() -> Result<Vec<String>> {
    let mut names = Vec::new();
    for entry in std::fs::read_dir(cases("speed"))? {
        let file = entry?.file_name().to_string_lossy().into_owned();
        names.extend(file.strip_suffix(".v").filter(|name| !DRIVERS.contains(name)).map(String::from));
    }
    names.sort();
    Ok(names)
}

/// Ours and Verilator's, in simulated seconds for each second of CPU time.
fn speeds(name: &str, scratch: &Path) -> Result<(f64, f64)> {
    let source = |name: &str| cases("speed").join(format!("{name}.v"));
    let files: Vec<PathBuf> = match name {
        "dice" => vec![source(name), source("panel"), verilator::file("dice_top.v")],
        _ => vec![source(name), source("lcd_driver")],
    };
    let mut ours = lcdlab()?;
    ours.arg("run").args(&files).args(["--for", &format!("{OUR_SECONDS}s")]);
    let mut theirs = Command::new(verilator::build("top", &files, "clocks.cpp", scratch)?);
    theirs.arg((THEIR_SECONDS * CLOCK_HZ).to_string());
    Ok((
        OUR_SECONDS / cost_of(&mut ours, 0)?.cpu_seconds,
        THEIR_SECONDS / cost_of(&mut theirs, 0)?.cpu_seconds,
    ))
}
