use lcdlab_bench::{Advice, Problem, Run, with_commas};
use lcdlab_signal::{Detail, Severity, Time};
use yew::prelude::*;

use super::own::spot_link;
use super::parts::{fold, paragraph, table, thumbnail};
use crate::hooks::{use_engine, use_lab};
use crate::lab::Lab;
use crate::model::engine::Engine;
use crate::model::shell::Visit;
use crate::model::spoken::Legend;

/// How many transfers after an error its damage is shown.
const AFTERMATH: usize = 24;

#[component]
pub fn Findings() -> Html {
    let lab = use_lab();
    let judged = use_engine(|engine| (!engine.is_standing_by()).then(|| engine.latest().problems()));
    let problems = judged.as_deref().unwrap_or_default();
    let (now, clock) =
        *use_engine(|engine| (Some(engine.now()).filter(|_| !engine.is_playing()), engine.clock()));
    let item = |problem: &Problem| {
        let advice = Advice::about(problem, lab.player.engine().run().rig().device(), clock);
        finding(&lab, problem, &advice, now == Some(problem.example.at))
    };
    let worst = problems.iter().map(|problem| problem.example.severity).max();
    html! {
        <section class="findings card" aria-label="Findings">
            <h2>{ "Findings " }<span class={classes!("count", worst.map(Severity::name))}>{ problems.len() }</span></h2>
            <div class="scroll">
                if judged.is_some() && problems.is_empty() { { paragraph("success", "Nothing is wrong: every transfer so far keeps to the datasheet.") } }
                <ul>{ for problems.iter().map(item) }</ul>
                { fold("Timing margins", Callback::from(|()| html! { <Margins /> })) }
            </div>
        </section>
    }
}

fn finding(lab: &Lab, problem: &Problem, advice: &Advice, is_on_show: bool) -> Html {
    let example = problem.example;
    let span = match example.detail {
        Detail::Timing(_, span) if span.required < Time::ms(1) => Some(span.required * 8),
        _ => None,
    };
    let times =
        if problem.count == 1 { "once".into() } else { format!("{} times", with_commas(problem.count)) };
    let good = lab.player.engine().build.good.clone();
    let spot = good.zip(problem.source).and_then(|(good, source)| good.spot(source.file, source.line, 1));
    let source = spot
        .map(|spot| html! { <p>{ "Strobed at " }{ spot_link(lab, &spot, Visit::Edit) }</p> })
        .unwrap_or_default();
    html! {
        <li key={example.rule.name()} class={classes!(example.severity.name(), is_on_show.then_some("current"))}>
            <button type="button" title="Show it on the timeline" onclick={lab.on(move |lab, _| lab.player.change(|engine| engine.reveal(example.at, span)))}>
                <span class="level">{ example.severity.name() }</span>
                <strong>{ advice.title }</strong>
                <small>{ format!("{}, {times}, first at {:.4}", example.rule.name(), problem.first_at) }</small>
            </button>
            if is_on_show && example.severity == Severity::Error { { damage(lab) } }
            { source }
            <p>{ advice.message.clone() }</p>
            <p><b>{ "Fix: " }</b>{ advice.fix.clone() }</p>
        </li>
    }
}

/// At the instant of a lost write the glass is often still blank, so this shows what it comes to.
fn damage(lab: &Lab) -> Html {
    let engine = lab.player.engine();
    let (later, glass) = aftermath(&engine);
    let (at, name) = (later.now(), Legend::of(&engine.settings).read(later.rig().device()));
    html! {
        <button type="button" class="damage" aria-label={format!("Go to the damage. {name}")} onclick={lab.on(move |lab, _| lab.player.change(|engine| engine.seek(at)))}>
            { thumbnail(&glass) }<small>{ format!("The screen that comes of it, at {at:.3}") }</small>
        </button>
    }
}

fn aftermath(engine: &Engine) -> (Run, lcdlab_content::Picture) {
    let transfers = engine.bench.history().transfers();
    let at =
        transfers.get(transfers.count_until(engine.now()) + AFTERMATH).map_or(Time::NEVER, |entry| entry.0);
    let later = engine.bench.run_at(at);
    let dots = lcdlab_bench::Glass::of(later.rig(), later.now(), 50).dots();
    (later, dots)
}

#[component]
fn Margins() -> Html {
    let margins = use_engine(|engine| engine.latest().rig().device().margins());
    let row = |&(limit, span): &(lcdlab_signal::Limit, lcdlab_signal::Span)| {
        let verdict = if span.measured < span.required { "✖ short" } else { "✓" };
        let meaning = format!("{} ({})", limit.meaning(), limit.symbol());
        [meaning, format!("{:.3}", span.measured), format!("{:.3}", span.required), verdict.into()]
            .map(Html::from)
            .into()
    };
    table("Timing margins", &["Limit", "Worst", "Needed", "Met"], margins.iter().map(row).collect())
}
