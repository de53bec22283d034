//! Has a worker do the core's search for causes and repairs.

use lcdlab_core::{Findings, SearchRequest, SearchResult};
use lcdlab_worker::{ForCompiler, encode, searching};
use yew::prelude::*;

use crate::browser::helper::compiler_for;
use crate::hooks::{use_answer, use_debounced};
use crate::lab::Lab;
use crate::late;
use crate::model::own::is_own;

/// What has been confirmed for the design exactly as it now stands.
#[hook]
pub fn use_search(lab: &Lab, findings: Option<&Findings>) -> Option<SearchResult> {
    let engine = lab.player.engine();
    let settings = &lab.work.settings;
    let is_what_runs =
        !is_own(settings) || engine.build.refusal.is_none() && !engine.build.is_outdated_by(settings);
    let findings = if is_what_runs { findings } else { None };
    let request =
        findings.and_then(|findings| late::with_details(|| engine.analysis().search_needed(findings))?);
    drop(engine);

    // Times move on as the run does, and are no reason to ask again.
    let topic = |request: &SearchRequest| (request.rules.clone(), request.leads.rules(), age(request));
    let settled = use_debounced((settings.clone(), request.as_ref().map(topic)), 100);
    let found = use_answer::<_, SearchResult, _>(settled.clone(), move |asked| {
        let (settings, _) = &**asked;
        let request = request?;
        Some((
            compiler_for(settings),
            encode(&ForCompiler::Search(searching::Request::new(settings, &request))),
        ))
    });
    // An answer stays while the same design is asked about again.
    let kept = use_mut_ref(|| None);
    if found.is_current {
        let result = found.answer.and_then(|answer| Result::clone(&answer).ok());
        kept.replace(result.map(|result| (settled.0.clone(), result)));
    }
    match &*kept.borrow() {
        Some((of, result)) if of == settings && findings.is_some() => Some(result.clone()),
        _ => None,
    }
}

/// A stall may begin at any time, so it is looked for again each time that the run is eight times as long.
fn age(request: &SearchRequest) -> Option<u32> {
    request.may_stall.then(|| (request.until.as_ns() / 1_000_000).clamp(1, 1 << 15).ilog(8))
}
