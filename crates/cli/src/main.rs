//! The `lcdlab` command.

mod args;
mod commands;
mod files;
mod own_design;
mod report;
mod set;
mod source;

use std::process::ExitCode;

use clap::Parser;

use crate::args::{Cli, Command};

/// Whether the display did what it should.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Verdict {
    Pass,
    Fail,
}

fn main() -> ExitCode {
    let outcome = match Cli::parse().command {
        Command::Run(args) => commands::run(&args),
        Command::Check(args) => commands::check(&args),
        Command::Import(args) => commands::import(&args).map(|()| Verdict::Pass),
        Command::Export(args) => commands::export(&args).map(|()| Verdict::Pass),
        Command::Link(args) => commands::link(&args).map(|()| Verdict::Pass),
        Command::Designs { name } => commands::designs(name.as_deref()).map(|()| Verdict::Pass),
    };
    match outcome {
        Ok(Verdict::Pass) => ExitCode::SUCCESS,
        Ok(Verdict::Fail) => ExitCode::from(1),
        Err(error) => {
            files::tell(&format!("error: {error:#}"));
            ExitCode::from(2)
        }
    }
}
