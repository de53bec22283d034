//! Repairs that have been tried. Every number in a design is a knob: each is turned a little, the one that
//! moves the short wait is turned until the slowest module is content, and the design is run again.
//!
//! ```text
//! settings --> trial --> breach --> knobs --> search --> confirm --> repair
//!          \-> narrow waits --> widen the counter --> confirm --> stall
//! ```
//!
//! ```
//! use lcdlab_controllers::{Design, Preset, Settings};
//! use lcdlab_signal::{Rule, Time};
//!
//! let mut settings = Settings::new(Design::named("message-rom").unwrap(), Preset::Published);
//! let remedies = lcdlab_repair::investigate(&settings, Time::ms(20), &[Rule::WriteWhileBusy], lcdlab_compiler::compile);
//! remedies.repair_for(Rule::WriteWhileBusy).unwrap().apply(&mut settings)?;
//!
//! let mut run = lcdlab_bench::Run::new(&settings);
//! run.run_until(Time::secs(1));
//! assert!(run.problems().iter().all(|problem| problem.example.rule != Rule::WriteWhileBusy));
//! # Ok::<(), lcdlab_controllers::SettingError>(())
//! ```

mod edit;
mod knobs;
mod literal;
mod remedies;
mod search;
mod stall;
mod timing;
mod trial;
mod widen;
mod workshop;

use lcdlab_controllers::Settings;
use lcdlab_signal::{Rule, Time};

pub use crate::edit::{Edit, Repair, Site};
pub use crate::remedies::Remedies;
pub use crate::workshop::Compile;
use crate::workshop::Workshop;

/// Looks for a wait that never ends, and for a repair of each of `rules`, which a run of `settings` has
/// broken by `now`. The work is bounded, and a sound design costs one compilation at most.
pub fn investigate(settings: &Settings, now: Time, rules: &[Rule], compile: Compile) -> Remedies {
    let mut remedies = Remedies::default();
    let Some(mut workshop) = Workshop::open(settings, compile) else { return remedies };
    remedies.stall = stall::find(&mut workshop, now);
    for &rule in rules {
        if let Some(repair) = timing::repair(&mut workshop, rule, now) {
            remedies.repairs.push((rule.name().into(), repair));
        }
    }
    remedies
}
