mod pins;
mod reading;

use crate::words::words;
use lcdlab_controllers::Value;
use lcdlab_controllers::recorded::{self, FACTS, IGNORE_TIMING};
use lcdlab_hd44780::BusWidth;
use lcdlab_messages::{Topic, text};
use lcdlab_signal::Chip;
use lcdlab_trace::ROLES;
use lcdlab_worker::tracing::{Chosen, Failure};
use yew::prelude::*;

use self::pins::{pin_form, read_again};
use self::reading::{Progress, use_reading};
use crate::actions::{documents, opening};
use crate::browser::files;
use crate::components::control::control;
use crate::components::parts::{
    boxed, button, facts, file_button, fold, heading, in_order, paragraph, row, styled_button,
};
use crate::hooks::{use_engine, use_lab};
use crate::lab::Lab;
use crate::model::trace::sample_vcd;

#[component]
pub fn TraceTab() -> Html {
    let lab = use_lab();
    let (progress, cancel) = use_reading(&lab);
    let late_start = *use_engine(|engine| engine.diagnosis.report.as_ref()?.findings.late_start);
    let name =
        lab.shell.trace.as_ref().map(|file| file.name.as_str()).or(lab.settings().entry(&FACTS, "file"));
    let body = match progress {
        _ if name.is_none() => Vec::new(),
        Progress::Reading(percent) => {
            vec![row([
                html! { <progress aria-label={text!(ReadingTheTrace)} max="100" value={percent.to_string()} /> },
                button(text!(Cancel), cancel),
            ])]
        }
        Progress::Cancelled => vec![paragraph("caution", text!(Cancelled))],
        Progress::Failed(failure) => refusal(&lab, &failure),
        Progress::Read(signals) => [what_was_read(&lab, signals), assumptions(&lab, late_start)].concat(),
    };
    let sample = lab.on(|lab, _| {
        if let Some(blob) = files::blob_of(&sample_vcd()) {
            documents::open_trace(lab, "sample.vcd".into(), blob);
        }
    });
    let sample = name.is_none().then(|| button(text!(TryASampleTrace), sample));
    let invitation = [
        row([file_button(text!(OpenAWaveform), lab.on(opening::open_file))].into_iter().chain(sample)),
        paragraph("note", text!(OpenableWaveforms)),
    ];
    html! { <>{ heading(name.unwrap_or(text!(JobWaveform))) }{ in_order(body) }{ for invitation }</> }
}

fn refusal(lab: &Lab, failure: &Failure) -> Vec<Html> {
    let candidate = |(flags, wanted): &(String, Chosen)| {
        let wanted = wanted.clone();
        styled_button("link", flags, lab.on(move |lab, _| read_again(lab, |chosen| *chosen = wanted.clone())))
    };
    let form = (!failure.signals.is_empty()).then(|| pin_form(lab, &failure.signals));
    [paragraph("problem", &words().text(&failure.problem))]
        .into_iter()
        .chain(failure.candidates.iter().map(candidate))
        .chain(form)
        .collect()
}

fn what_was_read(lab: &Lab, signals: Vec<String>) -> Vec<Html> {
    let settings = lab.settings();
    let (chip, end) =
        (settings.design().chip.name().to_ascii_uppercase(), recorded::end(settings).unwrap_or_default());
    let pins = ROLES
        .iter()
        .chain(&["address", "wiring"])
        .filter_map(|&role| Some((role, settings.entry(&FACTS, role)?.into())));
    let mut parts = vec![
        paragraph("", &text!(ChipOnThesePins, chip, time = format_args!("{end:.4}"))),
        boxed("pins", facts(pins)),
    ];
    parts.extend(
        settings
            .entries(&FACTS)
            .iter()
            .filter(|fact| fact.0 == "notice")
            .map(|notice| paragraph("caution", &words().translate(Topic::Waveforms, notice.1))),
    );
    if !signals.is_empty() {
        parts.push(fold(text!(ChangeThePins), lab.on_render(move |lab| pin_form(lab, &signals))));
    }
    parts
}

fn assumptions(lab: &Lab, late_start: Option<BusWidth>) -> Vec<Html> {
    let design = lab.settings().design();
    let Some(start) = design.field("start") else { return Vec::new() };
    let controls = [&IGNORE_TIMING, start].map(|field| control(lab, field, lab.settings().get(field)));
    let offer = late_start.filter(|_| !lab.settings().is_on(start)).map(|bus| {
        let choice = if bus == BusWidth::Eight && design.chip == Chip::Hd44780 { 2 } else { 1 };
        let accept =
            button(text!(AssumeInitialized), lab.on(move |lab, _| lab.set(start, Value::Number(choice))));
        row([paragraph("caution", text!(CaptureMayBeLate)), accept])
    });
    vec![boxed("form", controls.into_iter().collect()), offer.unwrap_or_default()]
}
