//! `cargo xtask`: each task first sets up what it needs, and says what it is doing.

mod checks;
mod ordering;
mod setup;
mod shell;
mod site;
mod size;
mod split;
mod timings;

use std::process::ExitCode;

use anyhow::Result;
use clap::Parser;

use crate::setup::{Tool, Wasm};
use crate::shell::{Run, cargo, say};

/// Sets up the tools, and serves, builds, tests or benchmarks lcdlab.
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Serve the page on loopback, building it again when the source changes
    Serve {
        #[arg(long, default_value_t = 8080)]
        port: u16,
    },
    /// Write the site to dist/
    Build,
    /// Run every linter and test
    Test {
        /// Run only these stages
        stages: Vec<checks::Stage>,
    },
    /// Measure speed, memory and size, beside Verilator and wellen
    Bench,
}

fn main() -> ExitCode {
    let outcome = match Task::parse() {
        Task::Serve { port } => serve(port),
        Task::Build => site::build(),
        Task::Test { stages } => checks::run(&stages),
        Task::Bench => bench(),
    };
    outcome
        .inspect_err(|error| eprintln!("error: {error:#}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

fn serve(port: u16) -> Result<()> {
    let wasm = Wasm::with(&[Tool::WasmBindgen, Tool::Trunk])?;
    say(&format!("Building the page; it will be at http://127.0.0.1:{port}/"));
    let dist = shell::target_dir().join("served");
    wasm.command("trunk")?.args(["serve", "--port", &port.to_string(), "--dist"]).arg(dist).run()
}

fn bench() -> Result<()> {
    setup::require(&[setup::VERILATOR, setup::CPP_COMPILER, setup::MAKE])?;
    let browser = setup::browser()?;
    setup::node_modules()?;
    site::build()?;
    size::check(&site::dist())?;
    say("Measuring natively");
    cargo(&["build", "--release", "--package", "lcdlab", "--package", "lcdlab-benchmarks"]).run()?;
    std::process::Command::new(shell::target_dir().join("release/lcdlab-benchmarks")).run()?;
    say("Measuring in the browser");
    shell::npm(&["run", "--silent", "bench"])?.env("LCDLAB_BROWSER", browser).run()
}
