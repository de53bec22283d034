//! Measures lcdlab beside its peers, in one run. `cargo xtask bench` builds and starts it.

mod busy_designs;
mod first_screen;
mod grading;
mod simulation;
mod traces;
mod verilator;

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;

use anyhow::{Result, ensure};
use lcdlab_controllers::{Design, Preset, Settings};
use wait4::Wait4;

const REPEATS: usize = 5;

/// What one run of a program took.
#[derive(Clone, Copy)]
struct Cost {
    seconds: f64,
    cpu_seconds: f64,
    megabytes: f64,
}

fn main() -> Result<()> {
    if let Some(file) = std::env::args_os().nth(1) {
        return traces::load_with_wellen(file.as_ref());
    }
    let scratch = std::env::current_exe()?.with_file_name("benchmark-scratch");
    std::fs::create_dir_all(&scratch)?;
    let outcome = simulation::compare(&scratch)
        .and_then(|()| busy_designs::compare(&scratch))
        .and_then(|()| first_screen::measure())
        .and_then(|()| grading::measure(&scratch))
        .and_then(|()| traces::compare(&scratch));
    std::fs::remove_dir_all(scratch)?;
    outcome
}

fn published_message_rom() -> Settings {
    Settings::new(Design::named("message-rom").expect("it is built in"), Preset::Published)
}

fn cases(folder: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../cases").join(folder)
}

fn lcdlab() -> Result<Command> {
    Ok(Command::new(std::env::current_exe()?.with_file_name("lcdlab")))
}

/// The median of several whole runs, each of which must end with `status`.
fn cost_of(command: &mut Command, status: i32) -> Result<Cost> {
    let mut costs = Vec::new();
    for _ in 0..REPEATS {
        let start = Instant::now();
        let usage = command.stdout(Stdio::null()).spawn()?.wait4()?;
        ensure!(usage.status.code() == Some(status), "{command:?} ended with {}", usage.status);
        costs.push(Cost {
            seconds: start.elapsed().as_secs_f64(),
            cpu_seconds: (usage.rusage.utime + usage.rusage.stime).as_secs_f64(),
            megabytes: usage.rusage.maxrss as f64 / 1e6,
        });
    }
    costs.sort_by(|a, b| a.seconds.total_cmp(&b.seconds));
    Ok(costs[REPEATS / 2])
}

fn report(what: &str, figure: &str) {
    println!("{what:<58}{figure}");
}
