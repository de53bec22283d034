mod finding;
mod margins;
mod remedies;

use lcdlab_bench::Verdict;
use lcdlab_controllers::Script;
use lcdlab_signal::Severity;
use yew::prelude::*;

use self::finding::finding;
use self::margins::Margins;
use self::remedies::use_remedies;
use super::parts::{fold, paragraph};
use super::strip::Strip;
use crate::hooks::{use_engine, use_lab};

#[component]
pub fn Findings() -> Html {
    let (lab, chosen) = (use_lab(), use_state(|| None));
    let (report, on_show, has_error) = &*use_engine(|engine| {
        let has_error = engine.build.remarks(engine.run()).iter().any(|remark| remark.is_error);
        (engine.diagnosis.report.clone(), Some(engine.now()).filter(|_| !engine.is_playing()), has_error)
    });
    let script_runs = *use_memo(lab.work.settings.clone(), |settings| Script::of(settings).is_ok());
    let remedies = use_remedies(&lab, report.as_deref());
    let mut verdicts =
        report.as_ref().filter(|_| script_runs).map_or(Vec::new(), |report| report.verdicts.clone());
    remedies.add_to(&mut verdicts);

    let gist = match (report, verdicts.first()) {
        _ if !script_runs => "The script does not run",
        _ if *has_error => "The source has an error",
        (None, _) => "",
        (_, Some(first)) => first.advice.title,
        (Some(report), _) if report.is_awaiting_text => "Waiting for the first text",
        _ => "Nothing is wrong",
    };
    let worst = verdicts.iter().map(Verdict::severity).max();
    // It opens by itself for what matters, until the user has said otherwise of this document.
    let (opening, setter) = (lab.work.opening, chosen.setter());
    let is_open =
        chosen.filter(|&(of, _)| of == opening).map_or(worst > Some(Severity::Hint), |(_, is_open)| is_open);
    let strip = Strip {
        name: "Findings",
        resizer: "Height of the findings",
        summary: html! { <><span class={classes!("count", worst.map(Severity::name))}>{ verdicts.len() }</span>{ " " }<small>{ gist }</small></> },
        is_open,
        ontoggle: Callback::from(move |is_open| setter.set(Some((opening, is_open)))),
    };
    let item = |verdict: &Verdict| {
        finding(
            &lab,
            verdict,
            remedies.repair_for(verdict.rule()),
            *on_show == Some(verdict.problem.example.at),
        )
    };
    let caveat = if *has_error && !verdicts.is_empty() {
        paragraph("note", "These are from the last run that was possible.")
    } else {
        Html::default()
    };
    strip.around(|| {
        html! {
            <div class="scroll">
                { caveat }
                <ul>{ for verdicts.iter().map(item) }</ul>
                { fold("Timing margins", Callback::from(|()| html! { <Margins /> })) }
            </div>
        }
    })
}
