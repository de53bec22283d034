//! How long it takes from a project's files to its first screen, and to the end of the search for causes and repairs.

use std::io::{self, Read};
use std::process::{Command, Stdio};
use std::time::Instant;

use anyhow::{Context, Result};
use serde_json::Value;

use crate::{REPEATS, cases, lcdlab, report};

/// Times each case in `tests/cases/projects` that is not refused.
pub fn measure() -> Result<()> {
    let folder = cases("projects");
    let cases: Vec<Value> = serde_json::from_slice(&std::fs::read(folder.join("cases.json"))?)?;
    let (mut screens, mut ends) = (Vec::new(), Vec::new());
    for case in cases.iter().filter(|case| case["refuses"].is_null()) {
        let args = case["args"].as_array().context("a case has no args")?;
        let mut run = lcdlab()?;
        run.current_dir(&folder).args(args.iter().filter_map(Value::as_str));
        let times: Vec<(f64, f64)> = (0..REPEATS).map(|_| milliseconds(&mut run)).collect::<Result<_>>()?;
        let (screen, end) = times.into_iter().unzip();
        screens.push(median(screen));
        ends.push(median(end));
    }
    report(&format!("From files to a screen, {} projects", screens.len()), &range(screens));
    report("The same, with causes and repairs", &range(ends));
    Ok(())
}

/// Until it prints, and until it ends.
fn milliseconds(command: &mut Command) -> Result<(f64, f64)> {
    let start = Instant::now();
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::null()).spawn()?;
    let mut output = child.stdout.take().context("it has no output")?;
    output.read_exact(&mut [0])?;
    let screen = start.elapsed();
    io::copy(&mut output, &mut io::sink())?;
    child.wait()?;
    Ok((1e3 * screen.as_secs_f64(), 1e3 * start.elapsed().as_secs_f64()))
}

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

fn range(values: Vec<f64>) -> String {
    let least = values.iter().copied().fold(f64::MAX, f64::min);
    let most = values.iter().copied().fold(0.0, f64::max);
    format!("{least:.0} to {most:.0} ms, median {:.0} ms", median(values))
}
