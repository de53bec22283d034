//! The repair interface of earlier releases, as a thin wrapper around `lcdlab-core`.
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

use lcdlab_circuit::Circuit;
use lcdlab_compiler::{Choices, CompileError, Refusal};
use lcdlab_controllers::{SettingError, Settings, SourceFile, Value, own};
use lcdlab_core::{Analysis, SearchRequest};
pub use lcdlab_core::{Edit, Repair, SearchResult as Remedies, Site};
use lcdlab_signal::{Rule, Time};

/// `lcdlab_compiler::compile`, or the smaller `compile_verilog`.
pub type Compile = fn(&Settings) -> Result<Circuit, Refusal>;

/// Looks for a wait that never ends, and for a repair of each of `rules`, which a run of `settings` has
/// violated by `now`. The work is bounded, and a sound design costs one compilation at most.
pub fn investigate(settings: &Settings, now: Time, rules: &[Rule], compile: Compile) -> Remedies {
    // The search only needs to know that a trial does not compile, and not why.
    let compile = |files: &[SourceFile], choices: &Choices| {
        let trial = with_trial(settings, files, choices).map_err(|_| CompileError::default())?;
        compile(&trial).map_err(|_| CompileError::default())
    };
    let Ok(analysis) = Analysis::compile(settings.clone().into(), &compile) else {
        return Remedies::default();
    };
    let mut request = SearchRequest::default();
    request.rules = rules.to_vec();
    request.may_stall = true;
    request.until = now;
    analysis.search(&request, &compile)
}

/// Stores the files of a trial, and the choices that a search fixes so that no trial looks for them again.
fn with_trial(
    settings: &Settings,
    files: &[SourceFile],
    choices: &Choices,
) -> Result<Settings, SettingError> {
    let mut trial = settings.clone();
    trial.set(&own::FILES, &Value::Files(files.to_vec()))?;
    let rate = choices.clock_rate.map(|rate| format!("{}Hz", rate.as_hz()));
    trial.set_entry(&own::CHOICES, "top", choices.top.as_deref())?;
    trial.set_entry(&own::CHOICES, "rate", rate.as_deref())?;
    trial.set_entry(
        &own::CHOICES,
        "reset_level",
        choices.reset_level.map(|high| if high { "1" } else { "0" }),
    )?;
    for (role, port) in &choices.display.pins {
        trial.set_entry(&own::PINS, role, Some(port))?;
    }
    Ok(trial)
}
