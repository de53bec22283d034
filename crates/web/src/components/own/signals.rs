//! The registers of the user's own design as they stand, and a search among all its signals.

use lcdlab_circuit::{Radix, Signal};
use lcdlab_controllers::own;
use lcdlab_core::Subject;
use lcdlab_messages::text;
use yew::prelude::*;

use crate::actions::{asking, inputs};
use crate::browser::dom;
use crate::components::parts::{choice, labelled, paragraph, select, styled_button, table};
use crate::hooks::{use_engine, use_lab};
use crate::lab::Lab;
use crate::model::engine::Engine;
use crate::model::own::Spot;
use crate::model::own::lanes::MAX_PROBES;
use crate::model::shell::{Show, Visit};

const MAX_ROWS: usize = 80;

#[derive(PartialEq)]
struct Row {
    name: String,
    /// None if it is not run.
    value: Option<String>,
    spot: Option<Spot>,
    fits_a_lane: bool,
}

/// With nothing sought, the registers that are run and whatever is on the timeline. Also how many there are.
fn rows(engine: &Engine, sought: &str, radix: Radix) -> Option<(Vec<Row>, usize)> {
    let (board, good) = (engine.run().board()?, engine.build.good.as_ref()?);
    let (circuit, probes, sought) =
        (board.circuit(), engine.settings.entries(&own::PROBES), sought.trim().to_ascii_lowercase());
    let is_shown = |signal: &&Signal| match &*sought {
        "" => signal.register.is_some() && signal.is_run || probes.iter().any(|probe| probe.0 == signal.name),
        sought => signal.name.to_ascii_lowercase().contains(sought),
    };
    let all: Vec<&Signal> = circuit.signals.iter().filter(is_shown).collect();
    let values =
        board.simulator().values(&all.iter().take(MAX_ROWS).map(|signal| signal.node).collect::<Vec<_>>());
    let rows = all.iter().zip(values).map(|(signal, value)| Row {
        name: signal.name.clone(),
        value: signal.is_run.then(|| signal.write_in(radix, &value)),
        spot: good.spot(signal.place),
        fits_a_lane: value.width() <= 64,
    });
    Some((rows.collect(), all.len()))
}

#[component]
pub fn Signals() -> Html {
    let (lab, sought) = (use_lab(), use_state(String::new));
    let (text, radix) = ((*sought).clone(), lab.shell.radix);
    let Some((rows, count)) = &*use_engine(move |engine| rows(engine, &text, radix)) else {
        return Html::default();
    };
    let (value, setter) = ((*sought).clone(), sought.setter());
    let oninput = move |event: InputEvent| setter.set(dom::value_of(&event));
    let more = text!(MoreSignals, count = count.saturating_sub(MAX_ROWS));
    html! {
        <div class="signals stack">
            { labelled(text!(FindASignal), html! { <input type="text" aria-label={text!(FindASignal)} spellcheck="false" {value} {oninput} /> }) }
            { radix_choice(&lab) }
            { table(text!(Signals), &[text!(Signal), text!(Value), text!(Timeline)], rows.iter().map(|row| cells(&lab, row)).collect()) }
            { if *count > MAX_ROWS { paragraph("note", &more) } else { Html::default() } }
        </div>
    }
}

fn radix_choice(lab: &Lab) -> Html {
    const RADICES: [Radix; 5] = [Radix::Automatic, Radix::Decimal, Radix::Hex, Radix::Binary, Radix::Text];
    let chosen = RADICES.iter().position(|&radix| radix == lab.shell.radix).unwrap_or(0);
    let choose = lab.on(|lab, index: usize| lab.show(Show::Radix(RADICES[index % RADICES.len()])));
    select(
        text!(ShowValuesAs),
        &[text!(AutomaticRadix), text!(Decimal), text!(Hex), text!(Binary), text!(Text)],
        chosen,
        choose,
    )
}

fn cells(lab: &Lab, row: &Row) -> Vec<Html> {
    let (spot, name) = (row.spot.clone(), row.name.clone());
    let visit = lab.on(move |lab, _| {
        if let Some(spot) = spot.clone() {
            lab.show(Show::Source(spot, Visit::Edit));
        }
    });
    let is_probed = lab.settings().entry(&own::PROBES, &row.name).is_some();
    let toggle = lab.on(move |lab, _| {
        let engine = lab.player.engine();
        let is_full = engine.lanes.all.iter().filter(|lane| !lane.is_state).count() >= MAX_PROBES;
        drop(engine);
        if is_full && !is_probed {
            return lab.complain(text!(TimelineIsFull, limit = MAX_PROBES));
        }
        inputs::set_entry(lab, &own::PROBES, &name, (!is_probed).then_some(""));
    });
    let subject = Subject::Signal(row.name.clone());
    let why = lab.on(move |lab, _| asking::ask_now(lab, subject.clone()));
    let probe = choice(
        &text!(SignalOnTheTimeline, name = row.name),
        if is_probed { text!(Shown) } else { text!(AddToTheTimeline) }.into(),
        is_probed,
        toggle,
    );
    vec![
        styled_button("link", &row.name, visit),
        match &row.value {
            Some(value) => styled_button("link value", value, why),
            None => text!(SignalCannotReachTheDisplay).into(),
        },
        if row.fits_a_lane { probe } else { text!(Over64Bits).into() },
    ]
}
