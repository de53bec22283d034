//! The one core under the page and the command line. An [`Analysis`] compiles a design, starts runs of it,
//! diagnoses them, searches for causes and repairs, says [why](Analysis::why) a value is as it is, and runs a [`Test`].
//!
//! ```text
//! settings --> Analysis --start--> run --diagnose--> Findings --search_needed--> SearchRequest
//!                  \                                    ^                             |
//!                   +-- trial runs, with edits ---------+------ SearchResult <--------+
//! ```
//!
//! The search is a step of its own, with plain data on both sides, so that the page can hand it to a worker.
//!
//! ```
//! use lcdlab_compiler::compile_sources;
//! use lcdlab_controllers::{Design, Preset, Settings};
//! use lcdlab_core::Analysis;
//! use lcdlab_signal::{Rule, Time};
//!
//! let mut settings = Settings::new(Design::named("message-rom").unwrap(), Preset::Published);
//! let analysis = Analysis::compile(settings.clone().into(), &compile_sources).unwrap();
//! let mut run = analysis.start()?;
//! run.run_until(Time::ms(20));
//!
//! let mut findings = analysis.diagnose(&run, None);
//! if let Some(request) = analysis.search_needed(&findings) {
//!     findings.add(&analysis.search(&request, &compile_sources));
//! }
//! findings.repair_for(Rule::WriteWhileBusy).unwrap().apply(&mut settings)?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod analysis;
mod arrows;
mod breakpoint;
mod checks;
mod compat;
mod expectation;
mod findings;
mod fix;
mod listener;
mod mismatch;
mod names;
mod past;
mod phrase;
mod pieces;
mod repair;
mod search;
mod states;
mod stimulus;
mod testing;
mod waiting;
mod wanted;
mod why;

pub use analysis::{Analysis, Compile};
pub use arrows::Arrow;
pub use breakpoint::Breakpoint;
pub use expectation::Expectation;
pub use findings::Findings;
pub use fix::{Change, Fix, FixRequest, Fixes};
pub use mismatch::{Mismatch, WrongCell};
pub use past::Past;
pub use repair::{Edit, Repair, Site};
pub use search::{Leads, SearchRequest, SearchResult};
pub use stimulus::{Action, Stimulus};
pub use testing::{Assignment, CheckResult, Grade, Test, TestReport, TestRun};
pub use why::{Condition, Coverage, Question, Reading, Step, Subject, Why};
