use std::cell::Cell;
use std::rc::Rc;

use lcdlab_controllers::{Role, Value};
use lcdlab_hd44780::{BusWidth, Wiring};
use lcdlab_signal::Chip;
use lcdlab_trace::{Hookup, Options, ROLES, TraceError};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::machine::settings_form;
use crate::browser::{dom, files};
use crate::components::parts::{
    boxed, button, facts, fold, heading, in_order, labelled, paragraph, row, select, styled_button, switch,
};
use crate::hooks::{use_engine, use_lab};
use crate::lab::Lab;
use crate::model::shell::Show;
use crate::model::trace::{Assumptions, Trace, TraceFile};
use crate::model::work::Merge;

#[derive(Clone, PartialEq)]
enum Progress {
    Reading(u32),
    Stopped(&'static str),
    Failed(TraceError),
    Read(Rc<Trace>),
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub file: TraceFile,
}

#[component]
pub fn TraceTab(Props { file }: &Props) -> Html {
    let (lab, assumptions) = (use_lab(), use_state(Assumptions::default));
    let (progress, cancel) = use_reading(file);
    let trace = if let Progress::Read(trace) = &progress { Some(Rc::clone(trace)) } else { None };
    let player = lab.player.clone();
    use_effect_with(trace.map(|trace| (trace, *assumptions)), move |trace| {
        trace.iter().for_each(|trace| {
            player.change(|engine| engine.open(Rc::clone(&engine.settings), Some(trace.clone())))
        });
    });
    let late_start = *use_engine(|engine| engine.latest().rig().late_start());

    let body: Vec<Html> = match &progress {
        Progress::Reading(percent) => {
            vec![row([
                html! { <progress aria-label="Reading the trace" max="100" value={percent.to_string()} /> },
                button("Cancel", cancel),
            ])]
        }
        Progress::Stopped(why) => vec![paragraph("caution", why)],
        Progress::Failed(error) => {
            let place = error.line.map(|line| format!("Line {line}: ")).unwrap_or_default();
            let choices = error
                .candidates
                .iter()
                .map(|hookup| styled_button("link", &hookup.flags(), choosing(&lab, file, hookup)));
            let form = (!error.signals.is_empty()).then(|| pin_form(&lab, file, &error.signals, None));
            [paragraph("problem", &format!("{place}{}", error.problem))]
                .into_iter()
                .chain(choices)
                .chain(form)
                .collect()
        }
        Progress::Read(trace) => {
            let (of, file) = (Rc::clone(trace), file.clone());
            let backpack = trace
                .hookup
                .backpack
                .map(|(address, wiring)| ("backpack", format!("{address:#04X}, {}", wiring.name())));
            let mut parts = vec![paragraph(
                "",
                &format!(
                    "{} on these pins, for {:.4}. The file stays on your machine.",
                    trace.hookup.chip.name().to_uppercase(),
                    trace.summary.end
                ),
            )];
            parts.extend(trace.summary.notices.iter().map(|notice| paragraph("caution", notice)));
            parts.push(boxed("pins", facts(trace.hookup.pins.iter().cloned().chain(backpack))));
            parts.push(fold(
                "Change the pins",
                lab.on_render(move |lab| pin_form(lab, &file, &of.summary.signals, Some(&of.hookup))),
            ));
            parts.push(assumption_form(&assumptions, late_start));
            parts.extend(
                (trace.hookup.chip == Chip::Hd44780)
                    .then(|| settings_form(&lab, "Display module", Role::Module)),
            );
            parts
        }
    };
    [heading(&file.name), in_order(body)].into_iter().collect()
}

/// Reads the file again whenever it or its pins change.
#[hook]
fn use_reading(file: &TraceFile) -> (Progress, Callback<MouseEvent>) {
    let (lab, progress, wanted) =
        (use_lab(), use_state_eq(|| Progress::Reading(0)), use_mut_ref(Rc::<Cell<bool>>::default));
    let (setter, flag) = (progress.setter(), wanted.clone());
    use_effect_with(file.clone(), move |file| {
        let (file, is_wanted) = (file.clone(), Rc::new(Cell::new(true)));
        flag.replace(Rc::clone(&is_wanted));
        setter.set(Progress::Reading(0));
        spawn_local(async move {
            let report = |share: f64| {
                is_wanted.get().then(|| setter.set(Progress::Reading((share * 100.0) as u32))).is_some()
            };
            match files::read_trace(&file, report).await {
                _ if !is_wanted.get() => {}
                None => setter.set(Progress::Stopped(
                    "The browser could not read the file. If it has changed on disk, open it again.",
                )),
                Some(Err(error)) => setter.set(Progress::Failed(error)),
                Some(Ok((recording, summary))) => {
                    let trace = Trace::new(recording, summary).map(Rc::new);
                    trace.iter().for_each(|trace| adopt_module(&lab, &trace.hookup));
                    setter.set(
                        trace.map_or(Progress::Stopped("The display's pins were not found."), Progress::Read),
                    );
                }
            }
        });
        move || flag.borrow().set(false)
    });
    let setter = progress.setter();
    let cancel = move |_| {
        wanted.borrow().set(false);
        setter.set(Progress::Stopped("Cancelled."));
    };
    ((*progress).clone(), cancel.into())
}

fn adopt_module(lab: &Lab, hookup: &Hookup) {
    let values: Vec<(_, Value)> =
        hookup.module.iter().filter_map(|(name, text)| lab.settings().parse(name, text).ok()).collect();
    lab.edit(values.into_iter().filter(|(field, _)| field.role == Role::Module).collect(), Merge::Never);
}

fn reread(lab: &Lab, file: &TraceFile, change: impl FnOnce(&mut Options)) {
    let mut file = file.clone();
    change(&mut file.options);
    lab.show(Show::Trace(Some(file)));
}

fn choosing(lab: &Lab, file: &TraceFile, hookup: &Hookup) -> Callback<MouseEvent> {
    let (file, hookup) = (file.clone(), hookup.clone());
    lab.on(move |lab, _| {
        reread(lab, &file, |options| {
            options.pins =
                hookup.pins.iter().map(|(role, signal)| (role.to_string(), signal.clone())).collect();
            (options.address, options.wiring) = hookup.backpack.unzip();
        });
    })
}

fn pin_form(lab: &Lab, file: &TraceFile, signals: &[String], found: Option<&Hookup>) -> Html {
    let pin = |&role: &&'static str| {
        let value =
            file.options.pins.iter().find(|pin| pin.0 == role).map(|pin| pin.1.clone()).unwrap_or_default();
        let placeholder =
            found.and_then(|hookup| hookup.pins.iter().find(|pin| pin.0 == role)).map(|pin| pin.1.clone());
        let file = file.clone();
        let onchange = lab.on(move |lab, event: Event| {
            reread(lab, &file, |options| {
                options.pins.retain(|pin| pin.0 != role);
                options.pins.extend(
                    Some((role.into(), dom::value_of(&event).trim().to_string()))
                        .filter(|pin| !pin.1.is_empty()),
                );
            });
        });
        labelled(
            role,
            html! { <input type="text" list="signals" spellcheck="false" {placeholder} {value} {onchange} /> },
        )
    };
    let wirings: Vec<&str> =
        ["found by itself"].into_iter().chain(Wiring::ALL.iter().map(|wiring| wiring.name())).collect();
    let chosen = Wiring::ALL
        .iter()
        .position(|&wiring| Some(wiring) == file.options.wiring)
        .map_or(0, |index| index + 1);
    let own = file.clone();
    let choose = lab.on(move |lab, index: usize| {
        reread(lab, &own, |options| options.wiring = Wiring::ALL.get(index.wrapping_sub(1)).copied())
    });
    html! {
        <>
            { paragraph("note", "Name a signal for any role, or none to leave it open. The rest are found.") }
            { boxed("form", ROLES.iter().map(pin).chain([select("Backpack wiring", &wirings, chosen, choose)]).collect()) }
            <datalist id="signals">{ for signals.iter().map(|signal| html! { <option value={signal.clone()} /> }) }</datalist>
        </>
    }
}

fn assumption_form(assumptions: &UseStateHandle<Assumptions>, late_start: Option<BusWidth>) -> Html {
    const STARTS: [Option<BusWidth>; 3] = [None, Some(BusWidth::Four), Some(BusWidth::Eight)];
    let (present, setter) = (**assumptions, assumptions.setter());
    let set = Callback::from(move |assumptions| setter.set(assumptions));
    let chosen = STARTS.iter().position(|&start| start == present.start).unwrap_or(0);
    let controls = [
        switch(
            "Ignore timing, for shortened delays",
            present.ignore_timing,
            set.reform(move |ignore_timing| Assumptions { ignore_timing, ..present }),
        ),
        select(
            "The trace starts",
            &["at power-on", "after 4-bit set-up", "after 8-bit set-up"],
            chosen,
            set.reform(move |index: usize| Assumptions { start: STARTS[index % 3], ..present }),
        ),
    ];
    let offer = late_start.filter(|_| present.start.is_none()).map(|bus| {
        let accept =
            button("Assume it was set up", set.reform(move |_| Assumptions { start: Some(bus), ..present }));
        row([
            paragraph("caution", "Data comes before any set-up, so the capture may have begun late."),
            accept,
        ])
    });
    [heading("Assumptions"), boxed("form", controls.into_iter().collect()), offer.unwrap_or_default()]
        .into_iter()
        .collect()
}
