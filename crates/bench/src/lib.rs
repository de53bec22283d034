//! Wires a source to a chip.
//!
//! A [`Rig`] is a chip and its findings. A [`Run`] is a design driving a rig. A [`Bench`] is a run
//! with a recording that it can rewind. [`Rig::examine`] says why a screen is wrong.
//!
//! ```
//! use lcdlab_bench::Run;
//! use lcdlab_controllers::{Design, Preset, Settings};
//! use lcdlab_signal::{Rule, Time};
//!
//! let mut run = Run::new(&Settings::new(Design::named("message-rom").unwrap(), Preset::Published));
//! run.run_until(Time::ms(20));
//! let root_cause = &run.problems()[0];
//! assert_eq!((root_cause.example.rule, root_cause.count), (Rule::WriteWhileBusy, 7));
//! ```

mod advice;
mod bench;
mod census;
mod compat;
mod device;
mod diagnosis;
mod glass;
mod history;
mod input_log;
mod labels;
mod lesson;
mod notices;
mod problem;
mod ranking;
mod rig;
mod run;
mod source;
mod track;

pub use bench::{Bench, sets_contents_of};
pub use compat::{Advice, Verdict, lettering_notices, losses_in};
pub use device::Device;
pub use diagnosis::{Circumstances, Diagnosis, EndlessWait};
pub use glass::{Glass, Image, Tint};
pub use history::History;
pub use input_log::InputLog;
pub use labels::{describe_transfer, describe_word};
pub use lcdlab_messages::with_commas;
pub use lesson::Lesson;
pub use notices::{lettering_losses, losses_in_settings, would_fit_rom_a02};
pub use problem::Problem;
pub use rig::Rig;
pub use run::Run;
pub use track::{Stretch, Track};
