//! The `lcdlab` command.

mod args;
mod commands;
mod files;
mod gather;
mod outputs;
mod own_design;
mod progress;
mod report;
mod set;
mod source;
mod status;
mod test_file;
mod why;
mod words;

use std::process::ExitCode;

use clap::Parser;

use crate::args::{Cli, Command};
use crate::status::Status;

fn main() -> ExitCode {
    lcdlab_jit::enable();
    let cli = Cli::parse();
    words::set_language(cli.lang);
    let outcome = match cli.command {
        Command::Run(args) => commands::run(&args),
        Command::Check(args) => commands::check(&args),
        Command::Import(args) => commands::import(&args).map(|()| Status::Pass),
        Command::Export(args) => commands::export(&args).map(|()| Status::Pass),
        Command::Link(args) => commands::link(&args).map(|()| Status::Pass),
        Command::Grade(args) => commands::grade(&args).map(|()| Status::Pass),
        Command::Designs { name } => commands::designs(name.as_deref()).map(|()| Status::Pass),
    };
    match outcome {
        Ok(Status::Pass) => ExitCode::SUCCESS,
        Ok(Status::Fail) => ExitCode::from(1),
        Err(error) => {
            files::tell(&format!("error: {}", words::explain(&error)));
            ExitCode::from(2)
        }
    }
}
