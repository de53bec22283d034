//! Has a worker look for repairs.

use lcdlab_repair::Remedies;
use lcdlab_signal::Time;
use lcdlab_worker::{ForCompiler, Packed, encode, investigating};
use yew::prelude::*;

use crate::browser::helper::compiler_for;
use crate::hooks::{use_answer, use_debounced};
use crate::lab::Lab;
use crate::model::diagnosis::Report;
use crate::model::own::is_own;
use crate::model::trace::is_trace;

/// What has been confirmed for the design exactly as it now stands.
#[hook]
pub fn use_remedies(lab: &Lab, report: Option<&Report>) -> Remedies {
    let engine = lab.player.engine();
    let settings = &lab.work.settings;
    let is_what_runs =
        !is_own(settings) || engine.build.refusal.is_none() && !engine.build.is_outdated_by(settings);
    let report = report.filter(|_| is_what_runs && !is_trace(settings));
    let rules = report.map_or(Vec::new(), |report| Remedies::worth_seeking(&report.verdicts));
    let may_stall = report.is_some()
        && engine.build.good.as_ref().is_some_and(|good| !good.circuit.narrow_waits.is_empty());
    let until = report.map_or(Time::ZERO, |report| report.until);
    drop(engine);

    // A stall may begin at any time, so that is looked for again each time that the run is eight times as long.
    let age = may_stall.then(|| (until.as_ns() / 1_000_000).clamp(1, 1 << 15).ilog(8));
    let question = (settings.clone(), rules, age);
    let settled = use_debounced(question.clone(), 100);
    let found = use_answer::<_, Remedies, _>(settled.clone(), move |asked| {
        let (settings, rules, age) = &**asked;
        (!rules.is_empty() || age.is_some()).then(|| {
            let rules = rules.iter().map(|rule| rule.name().into()).collect();
            let request = investigating::Request { work: Packed::of(settings), now_ps: until.as_ps(), rules };
            (compiler_for(settings), encode(&ForCompiler::Investigate(request)))
        })
    });
    // An answer stays while the same design is asked about again.
    let kept = use_mut_ref(|| None);
    if found.is_current {
        kept.replace(
            found
                .answer
                .and_then(|answer| Result::clone(&answer).ok())
                .map(|remedies| (settled.0.clone(), remedies)),
        );
    }
    kept.borrow()
        .clone()
        .filter(|(of, _)| of == settings && report.is_some())
        .map(|(_, remedies)| remedies)
        .unwrap_or_default()
}
