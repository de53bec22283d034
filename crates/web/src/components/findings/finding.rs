use lcdlab_bench::{Device, Diagnosis, Glass, Rig, with_commas};
use lcdlab_controllers::own;
use lcdlab_core::Repair;
use lcdlab_signal::{Detail, Finding, Rule, Severity, Time};
use lcdlab_worker::WORDS;
use yew::prelude::*;

use crate::components::own::spot_link;
use crate::components::parts::{styled_button, thumbnail};
use crate::lab::Lab;
use crate::model::shell::{Show, Visit};
use crate::model::spoken::Legend;
use crate::model::work::Merge;

pub fn finding(lab: &Lab, diagnosis: &Diagnosis, repair: Option<&Repair>, is_on_show: bool) -> Html {
    let problem = &diagnosis.problem;
    let example = problem.example;
    let times =
        if problem.count == 1 { "once".into() } else { format!("{} times", with_commas(problem.count)) };
    let good = lab.player.engine().build.good.clone();
    let spot = good.zip(problem.range).and_then(|(good, range)| good.spot(range.start()));
    let lead = if example.rule == Rule::NeverReached { " It waits at " } else { " Strobed at " };
    let source = spot.map(|spot| html! { <>{ lead }{ spot_link(lab, &spot, Visit::Edit) }</> });
    html! {
        <li key={example.rule.name()} class={classes!(example.severity.name(), is_on_show.then_some("current"))}>
            <button type="button" title="Show it on the display and the timeline" onclick={lab.on(move |lab, _| reveal(lab, example))}>
                <span class="level">{ example.severity.name() }</span>
                <strong>{ WORDS.label(diagnosis.title) }</strong>
                <small>{ format!("{}, {times}, first at {:.4}", example.rule.name(), problem.first_at) }</small>
            </button>
            <p>{ WORDS.paragraph(&diagnosis.explanation) }{ source.unwrap_or_default() }</p>
            { repair.map(|repair| offer(lab, repair)).unwrap_or_default() }
            <p><b>{ "Fix: " }</b>{ WORDS.paragraph(&diagnosis.fix) }</p>
            { diagnosis.corrected.as_ref().map(|device| corrected(lab, device)).unwrap_or_default() }
        </li>
    }
}

fn reveal(lab: &Lab, example: Finding) {
    let span = match example.detail {
        Detail::Timing(_, span) if span.required < Time::ms(1) => Some(span.required * 8),
        _ => None,
    };
    lab.show(Show::Timeline(true));
    lab.player.change(|engine| {
        engine.reveal(example.at, span);
        if example.severity == Severity::Error {
            engine.show_damage();
        }
    });
}

fn offer(lab: &Lab, repair: &Repair) -> Html {
    let words = repair.message(lab.settings().files(&own::FILES)).map(|edits| WORDS.text(&edits));
    let repair = repair.clone();
    let apply = lab.on(move |lab, _| {
        let mut repaired = lab.settings().clone();
        match repair.apply(&mut repaired) {
            Ok(()) => lab.edit(
                lab.settings().differences(&repaired).map(|field| (field, repaired.get(field))).collect(),
                Merge::Never,
            ),
            Err(error) => lab.complain(format!("Nothing was changed; {error}.")),
        }
    });
    html! { <div class="repair"><p><b>{ "Tried, and it works: " }</b>{ words }</p>{ styled_button("primary", "Apply", apply) }</div> }
}

fn corrected(lab: &Lab, device: &Device) -> Html {
    let dots = Glass::of(&Rig::new(device.clone()), Time::ZERO, 50).dots();
    let name = format!("After the fix. {}", Legend::of(lab.settings()).read(device));
    html! { <div class="corrected" role="img" aria-label={name}>{ thumbnail(&dots) }<small>{ "The screen after the fix" }</small></div> }
}
