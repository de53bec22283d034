use crate::words::words;
use lcdlab_bench::{Device, Diagnosis, Glass, Rig};
use lcdlab_controllers::own;
use lcdlab_core::{Findings, Repair};
use lcdlab_messages::text;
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

pub fn finding(lab: &Lab, diagnosis: &Diagnosis, findings: &Findings, is_on_show: bool) -> Html {
    let problem = &diagnosis.problem;
    let example = problem.example;
    let name = example.rule.name();
    let time = format!("{:.4}", problem.first_at);
    let count = words().count(problem.count);
    let note = if diagnosis.is_in_source {
        text!(FindingInTheSource, name, count)
    } else {
        text!(FindingOnThePins, name, count, time)
    };
    let cause = diagnosis.cause.filter(|_| diagnosis.is_in_source);
    let onclick = lab.on(move |lab, _| match cause {
        Some(cause) => show_source(lab, cause),
        None => reveal(lab, example),
    });
    html! {
        <li key={example.rule.name()} class={classes!(example.severity.name(), is_on_show.then_some("current"))}>
            <button type="button" title={text!(ShowIt)} {onclick}>
                <span class="level">{ level(example.severity) }</span>
                <strong>{ words().label(diagnosis.title) }</strong>
                <small>{ note }</small>
            </button>
            <p>{ prose(&words().paragraph(&diagnosis.explanation)) }{ places(lab, diagnosis) }</p>
            { findings.repair_for(example.rule).map(|repair| offer(lab, repair)).unwrap_or_default() }
            <p><b>{ text!(FixLead) }{ " " }</b>{ prose(&words().paragraph(&diagnosis.fix)) }</p>
            { findings.why_no_repair(example.rule).map(|reason| paragraph("note", &words().text(reason))).unwrap_or_default() }
            { diagnosis.corrected.as_ref().map(|device| corrected(lab, device)).unwrap_or_default() }
        </li>
    }
}

fn places(lab: &Lab, diagnosis: &Diagnosis) -> Html {
    let strobe = if diagnosis.rule() == Rule::NeverReached { text!(ItWaitsAt) } else { text!(ItWasSentAt) };
    let lists = [
        (text!(LookAt), diagnosis.cause.as_slice()),
        (text!(SeeAlso), &diagnosis.suspects),
        (strobe, diagnosis.problem.range.as_slice()),
    ];
    let mut parts = Vec::new();
    for (lead, ranges) in lists {
        for (position, &range) in ranges.iter().enumerate() {
            parts.extend([
                if position == 0 { format!(" {lead} ") } else { ", ".into() }.into(),
                range_link(lab, range),
            ]);
        }
        parts.extend(ranges.first().map(|_| ".".into()));
    }
    in_order(parts)
}

fn level(severity: Severity) -> &'static str {
    match severity {
        Severity::Error => text!(SeverityError),
        Severity::Warning => text!(SeverityWarning),
        Severity::Hint => text!(SeverityHint),
    }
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
    html! { <div class="repair"><p><b>{ text!(RepairLead) }{ " " }</b>{ edits }</p>{ styled_button("primary", text!(Apply), apply) }</div> }
}

fn corrected(lab: &Lab, device: &Device) -> Html {
    let dots = Glass::of(&Rig::new(device.clone()), Time::ZERO, 50).dots();
    let name = text!(AfterTheFix, screen = Legend::of(lab.settings()).read(device));
    html! { <div class="corrected" role="img" aria-label={name}>{ thumbnail(&dots) }<small>{ text!(TheScreenAfterTheFix) }</small></div> }
}
