//! Choosing a trace's pins by hand.

use lcdlab_controllers::recorded::FACTS;
use lcdlab_hd44780::Wiring;
use lcdlab_messages::text;
use lcdlab_trace::ROLES;
use lcdlab_worker::tracing::Chosen;
use yew::prelude::*;

use crate::browser::dom;
use crate::components::parts::{boxed, labelled, paragraph, select};
use crate::lab::Lab;
use crate::model::shell::Show;

pub fn read_again(lab: &Lab, change: impl FnOnce(&mut Chosen)) {
    if let Some(mut file) = lab.shell.trace.clone() {
        change(&mut file.chosen);
        lab.show(Show::Trace(Some(file)));
    }
}

pub fn pin_form(lab: &Lab, signals: &[String]) -> Html {
    let chosen = lab.shell.trace.as_ref().map(|file| file.chosen.clone()).unwrap_or_default();
    let pin = |&role: &&'static str| {
        let value = chosen.pins.iter().find(|pin| pin.0 == role).map(|pin| pin.1.clone()).unwrap_or_default();
        let placeholder = lab.settings().entry(&FACTS, role).map(String::from);
        let onchange = lab.on(move |lab, event: Event| {
            let signal = dom::value_of(&event).trim().to_string();
            read_again(lab, |chosen| {
                chosen.pins.retain(|pin| pin.0 != role);
                chosen.pins.extend((!signal.is_empty()).then(|| (role.into(), signal)));
            });
        });
        labelled(
            role,
            html! { <input type="text" list="signals" spellcheck="false" {placeholder} {value} {onchange} /> },
        )
    };
    let wirings: Vec<&str> =
        [text!(FoundByItself)].into_iter().chain(Wiring::ALL.iter().map(|wiring| wiring.name())).collect();
    let choose = lab.on(|lab, index: usize| read_again(lab, |chosen| chosen.wiring = index.checked_sub(1)));
    let wiring = select(text!(BackpackWiring), &wirings, chosen.wiring.map_or(0, |index| index + 1), choose);
    html! {
        <>
            { paragraph("note", text!(HowToNamePins)) }
            { boxed("form", ROLES.iter().map(pin).chain([wiring]).collect()) }
            <datalist id="signals">{ for signals.iter().map(|signal| html! { <option value={signal.clone()} /> }) }</datalist>
        </>
    }
}
