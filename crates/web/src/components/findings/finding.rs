use lcdlab_bench::{Device, Diagnosis, Glass, Rig, with_commas};
use lcdlab_controllers::own;
use lcdlab_core::{Findings, Repair};
use lcdlab_signal::{Detail, Finding, Rule, Severity, Time};
use lcdlab_source::SourceRange;
use yew::prelude::*;

use crate::actions::{inputs, running};
use crate::components::own::range_link;
use crate::components::parts::{in_order, paragraph, prose, styled_button, thumbnail};
use crate::lab::Lab;
use crate::model::engine::Engine;
use crate::model::shell::{Show, Visit};
use crate::model::spoken::Legend;
use crate::words::words;

pub fn finding(lab: &Lab, diagnosis: &Diagnosis, findings: &Findings, is_on_show: bool) -> Html {
    let problem = &diagnosis.problem;
    let example = problem.example;
    let name = example.rule.name();
    let note = match (diagnosis.is_in_source, problem.count) {
        (true, 1) => format!("{name}, in the source"),
        (true, count) => format!("{name}, in {count} places in the source"),
        (false, 1) => format!("{name}, once, first at {:.4}", problem.first_at),
        (false, count) => format!("{name}, {} times, first at {:.4}", with_commas(count), problem.first_at),
    };
    let cause = diagnosis.cause.filter(|_| diagnosis.is_in_source);
    let onclick = lab.on(move |lab, _| match cause {
        Some(cause) => show_source(lab, cause),
        None => reveal(lab, example),
    });
    html! {
        <li key={example.rule.name()} class={classes!(example.severity.name(), is_on_show.then_some("current"))}>
            <button type="button" title="Show it" {onclick}>
                <span class="level">{ example.severity.name() }</span>
                <strong>{ words().label(diagnosis.title) }</strong>
                <small>{ note }</small>
            </button>
            <p>{ prose(&words().paragraph(&diagnosis.explanation)) }{ places(lab, diagnosis) }</p>
            { findings.repair_for(example.rule).map(|repair| offer(lab, repair)).unwrap_or_default() }
            <p><b>{ "Fix: " }</b>{ prose(&words().paragraph(&diagnosis.fix)) }</p>
            { findings.why_no_repair(example.rule).map(|reason| paragraph("note", &words().text(reason))).unwrap_or_default() }
            { diagnosis.corrected.as_ref().map(|device| corrected(lab, device)).unwrap_or_default() }
        </li>
    }
}

fn places(lab: &Lab, diagnosis: &Diagnosis) -> Html {
    let strobe = if diagnosis.rule() == Rule::NeverReached { " It waits at " } else { " It was sent at " };
    let lists = [
        (" Look at ", diagnosis.cause.as_slice()),
        (" See also ", &diagnosis.suspects),
        (strobe, diagnosis.problem.range.as_slice()),
    ];
    let mut parts = Vec::new();
    for (lead, ranges) in lists {
        for (position, &range) in ranges.iter().enumerate() {
            parts.extend([if position == 0 { lead } else { ", " }.into(), range_link(lab, range)]);
        }
        parts.extend(ranges.first().map(|_| ".".into()));
    }
    in_order(parts)
}

fn show_source(lab: &Lab, range: SourceRange) {
    let spot = lab.player.engine().build.good.as_ref().and_then(|good| good.spot(range.start()));
    if let Some(spot) = spot {
        lab.show(Show::Source(spot, Visit::Look));
    }
}

fn reveal(lab: &Lab, example: Finding) {
    let span = match example.detail {
        Detail::Timing(_, span) if span.required < Time::ms(1) => Some(span.required * 8),
        _ => None,
    };
    running::show_on_the_timeline(lab, example.at, span);
    if example.severity == Severity::Error {
        lab.player.change(Engine::show_damage);
    }
}

fn offer(lab: &Lab, repair: &Repair) -> Html {
    let edits = repair.message(lab.settings().files(&own::FILES)).map(|edits| prose(&words().text(&edits)));
    let repair = repair.clone();
    let apply = lab.on(move |lab, _| inputs::apply_repair(lab, &repair));
    html! { <div class="repair"><p><b>{ "Tried, and it ends this finding: " }</b>{ edits }</p>{ styled_button("primary", "Apply", apply) }</div> }
}

fn corrected(lab: &Lab, device: &Device) -> Html {
    let dots = Glass::of(&Rig::new(device.clone()), Time::ZERO, 50).dots();
    let name = format!("After the fix. {}", Legend::of(lab.settings()).read(device));
    html! { <div class="corrected" role="img" aria-label={name}>{ thumbnail(&dots) }<small>{ "The screen after the fix" }</small></div> }
}
