mod finding;
mod margins;
mod search;
mod why;

use crate::words::words;
use lcdlab_bench::{Diagnosis, Lesson};
use lcdlab_controllers::{Script, own};
use lcdlab_messages::{Code, text};
use lcdlab_signal::Severity;
use yew::prelude::*;

use self::finding::finding;
use self::margins::Margins;
use self::search::use_search;
use self::why::WhyPanel;
use super::loading::{circuit_view, details_view, loading};
use super::parts::{fold, paragraph};
use super::strip::Strip;
use crate::browser::dom;
use crate::hooks::{use_engine, use_lab};
use crate::late::{self, Part};
use crate::model::own::is_own;
use crate::model::shell::{Annotations, Show, Tab};

#[component]
pub fn Findings() -> Html {
    let (lab, chosen) = (use_lab(), use_state(|| None));
    let (report, on_show, has_error) = &*use_engine(|engine| {
        let has_error = engine.build.remarks(engine.run()).iter().any(|remark| remark.is_error);
        (engine.diagnosis.report.clone(), Some(engine.now()).filter(|_| !engine.is_playing()), has_error)
    });
    let (is_compiling, has_failed) = *use_engine(|engine| (engine.is_compiling(), engine.build.has_failed()));
    let script_runs = *use_memo(lab.work.settings.clone(), |settings| Script::of(settings).is_ok());
    let searched = use_search(&lab, report.as_ref().map(|report| &report.findings));
    let mut findings = match report {
        Some(report) if script_runs => report.findings.clone(),
        _ => Default::default(),
    };
    if let Some(result) = &searched {
        late::with_details(|| findings.add(result));
    }
    let diagnoses = &findings.diagnoses;

    let annotations = Annotations {
        marks: diagnoses.iter().filter_map(|diagnosis| diagnosis.cause).collect(),
        arrows: searched.as_ref().map_or(Vec::new(), |result| result.arrows.clone()),
    };
    if annotations != *lab.shell.annotations {
        lab.show(Show::Annotations(annotations));
    }

    let has_more_to_say = *use_engine(|engine| engine.diagnosis.awaits_replay()) || !diagnoses.is_empty();
    let is_loading = has_more_to_say && !Part::Details.is_loaded();
    let gist = match (report, diagnoses.first()) {
        _ if !script_runs => text!(TheScriptDoesNotRun),
        _ if is_loading || is_compiling && !Part::Circuit.is_loaded() => "",
        _ if is_compiling => text!(Compiling),
        _ if has_failed => text!(SourceNotChecked),
        _ if *has_error => text!(TheSourceHasAnError),
        (None, _) => "",
        (_, Some(first)) => late::with_details(|| words().label(first.title)).unwrap_or_default(),
        (Some(report), _) if report.is_awaiting_text => text!(WaitingForTheFirstText),
        _ if lab.player.engine().lacks_a_display() => {
            if searched.is_some() {
                text!(NoFaultInSource)
            } else {
                ""
            }
        }
        _ if searched.is_some() && is_own(lab.settings()) => text!(NoFaultOnPinsOrInSource),
        _ => text!(NoFaultOnPins),
    };
    let worst = diagnoses.iter().map(Diagnosis::severity).max();
    // It opens by itself for what matters, until the user has said otherwise of this document.
    let (opening, setter) = (lab.work.opening, chosen.setter());
    let matters = worst > Some(Severity::Hint)
        || diagnoses.iter().any(|it| it.cause.is_some() || it.title == Code::TitleWaitingForInput);
    // An expected screen needs the room.
    let has_room = lab.settings().text(&own::EXPECTED).is_empty();
    let is_open = chosen.filter(|&(of, _)| of == opening).map_or(matters && has_room, |(_, is_open)| is_open);
    let question = lab.shell.question.clone();
    // On a phone they come last. They are what a link is opened for, but must not take the page from someone who types.
    let opens_by_itself = is_open
        && !lab.work.is_edited
        && chosen.is_none()
        && lab.shell.tab.is_none_or(|tab| tab != Tab::Start)
        && Lesson::of(lab.settings()).is_none();
    use_effect_with((opens_by_itself.then_some(opening), question.clone()), |(opening, question)| {
        if opening.is_some() || question.is_some() {
            dom::reveal(".findings");
        }
    });
    let strip = Strip {
        class: "findings",
        name: text!(Findings),
        resizer: text!(HeightOfTheFindings),
        summary: html! { <><span class={classes!("count", worst.map(Severity::name))}>{ diagnoses.len() }</span>{ " " }<small>{ gist }</small></> },
        is_open: is_open || question.is_some(),
        ontoggle: lab.on(move |lab, is_open| {
            lab.show(Show::Question(None));
            setter.set(Some((opening, is_open)));
        }),
    };
    let item = |diagnosis: &Diagnosis| {
        finding(&lab, diagnosis, &findings, *on_show == Some(diagnosis.problem.example.at))
    };
    let caveat = if (*has_error || is_compiling) && !diagnoses.is_empty() {
        paragraph("note", text!(FindingsAreOutdated))
    } else {
        Html::default()
    };
    let list = || {
        html! {
            <div class="scroll">
                { question.map(|question| circuit_view(|| html! { <WhyPanel {question} /> })).unwrap_or_default() }
                { caveat }
                <ul>{ for diagnoses.iter().map(item) }</ul>
                { fold(text!(TimingMargins), Callback::from(|()| html! { <Margins /> })) }
            </div>
        }
    };
    let stand_in = if is_loading && !strip.is_open { loading(Part::Details) } else { Html::default() };
    html! { <>{ strip.around(|| details_view(list)) }{ stand_in }</> }
}
