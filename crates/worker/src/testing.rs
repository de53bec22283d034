//! Runs the test that is kept with a design, finds a fix for it, and records a check.

use lcdlab_bench::InputLog;
use lcdlab_controllers::{Settings, own};
use lcdlab_core::{Compile, Fixes, Test, TestReport};
use lcdlab_messages::{Message, message};
use lcdlab_signal::Time;

use crate::packed::Packed;

pub(crate) fn test_in(settings: &Settings) -> Result<Test, Message> {
    Test::read(&settings.text(&own::TEST))
}

pub(crate) fn run(work: &Packed, compile: Compile) -> Result<TestReport, Message> {
    let settings = work.settings()?;
    Ok(test_in(&settings)?.score(settings, compile))
}

/// For the first check that fails.
pub(crate) fn fix(work: &Packed, compile: Compile, progress: &mut dyn FnMut(u32)) -> Fixes {
    let mut search = || {
        let settings = work.settings().ok()?;
        let test = test_in(&settings).ok()?;
        let analysis = test.compile(settings, compile).ok()?;
        let tested = analysis.run_test(&test, &[], Test::BUDGET).ok()?;
        let request = analysis.fix_needed(&analysis.diagnose_test(&test, &[], &tested))?;
        Some(analysis.find_fixes(&request, compile, progress))
    };
    search().unwrap_or_else(|| {
        let mut none = Fixes::default();
        none.notes.push(message!(FixOfACheckOutOfReach));
        none
    })
}

pub(crate) fn record(
    work: &Packed,
    inputs: &InputLog,
    end: Time,
    compile: Compile,
) -> Result<String, Message> {
    let analysis = work
        .compile(compile)
        .map_err(|refusal| refusal.errors.into_iter().next().unwrap_or(message!(NoModules)))?;
    analysis.record_check(&analysis.settings().text(&own::TEST), inputs, end, compile)
}
