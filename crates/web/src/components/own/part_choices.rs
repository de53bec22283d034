//! Which part is on each port, and the level of each button while nobody presses it.

use crate::words::{self, words};
use lcdlab_circuit::{Circuit, PartKind};
use lcdlab_controllers::{Value, own};
use lcdlab_messages::{Code, text};
use yew::prelude::*;

use super::entries::{choose, choose_by_name};
use crate::components::control::TextField;
use crate::components::parts::{boxed, heading, in_order, styled_button};
use crate::lab::Lab;
use crate::model::work::Merge;

const MAX_PORTS: usize = 32;

/// The parts that have two groups of ports, with what those are.
const PAIRS: [(PartKind, Code, Code); 3] = [
    (PartKind::Keypad, Code::Keypad, Code::KeypadPorts),
    (PartKind::Digits, Code::MultiplexedDigits, Code::DigitsPorts),
    (PartKind::Sonar, Code::Sonar, Code::SonarPorts),
];

pub fn view(lab: &Lab, circuit: &Circuit) -> Html {
    let panel = &circuit.panel;
    let mut parts: Vec<Html> = PAIRS
        .iter()
        .map(|&(kind, label, aside)| pair(lab, circuit, kind, words().label(label), words().label(aside)))
        .collect();
    let of_port = |name: &str, found: PartKind, kinds: [PartKind; 3]| {
        choose_by_name(
            lab,
            &text!(PartOn, name),
            (&own::PARTS, name),
            found.name(),
            &kinds.map(|kind| kind.name().into()),
            words::name,
        )
    };
    let mut levels = Vec::new();
    for of_an_input in panel.controls.chunk_by(|a, b| a.bit.input == b.bit.input).take(MAX_PORTS) {
        let name = &circuit.inputs[of_an_input[0].bit.input].name;
        parts.push(of_port(name, of_an_input[0].kind, [PartKind::Button, PartKind::Switch, PartKind::None]));
        for button in of_an_input.iter().filter(|it| {
            it.kind == PartKind::Button && circuit.reset.as_ref().is_none_or(|reset| reset.bit != it.bit)
        }) {
            let found = if panel.rests[button.bit.input].bit(button.bit.offset) { "1" } else { "0" };
            levels.push(choose(
                lab,
                &text!(LevelWhenNotPressed, name = button.name),
                (&own::RESTS, &button.name),
                found,
                &["0".into(), "1".into()],
            ));
        }
    }
    for (name, _) in panel.outputs.iter().take(MAX_PORTS) {
        let placed = panel.placed.iter().find(|placed| placed.ports.contains(name)).map(|placed| placed.kind);
        let has_leds =
            panel.leds.iter().any(|group| group.name.starts_with(name) || group.names.contains(name));
        let found = placed.unwrap_or(if has_leds { PartKind::Leds } else { PartKind::None });
        parts.push(of_port(name, found, [PartKind::Leds, PartKind::Digits, PartKind::None]));
    }
    parts.extend(levels);

    // A choice may name a port that the source no longer has.
    let lists = [&own::PARTS, &own::RESTS];
    let forget = lab.on(move |lab, _| {
        lab.edit(lists.map(|list| (list, Value::Text(String::new()))).into(), Merge::Never)
    });
    let has_choices = lists.iter().any(|list| !lab.settings().text(list).is_empty());
    let forget = if has_choices {
        styled_button("link", text!(FindAllThePartsAgain), forget)
    } else {
        Html::default()
    };
    in_order(vec![heading(text!(TheBoardsParts)), boxed("form", in_order(parts)), forget])
}

fn pair(lab: &Lab, circuit: &Circuit, kind: PartKind, label: &'static str, aside: &str) -> Html {
    let entries = lab.settings().entries(&own::PARTS);
    let chosen = entries
        .iter()
        .rfind(|(ports, own)| *own == kind.name() && ports.contains(','))
        .map_or("", |entry| entry.0)
        .to_owned();
    let found = circuit.panel.placed.iter().find(|placed| placed.kind == kind && placed.ports.len() > 1);
    let placeholder =
        Some(AttrValue::from(found.map_or(text!(NoneFound).into(), |placed| placed.ports.join(", "))));
    let check = Callback::from(|text: String| {
        (!text.trim().is_empty() && !text.contains(',')).then(|| text!(TwoPortsNeeded).into())
    });
    let text = chosen.clone();
    let onchange = lab.on(move |lab, ports: String| {
        let mut settings = lab.settings().clone();
        _ = settings.set_entry(&own::PARTS, &chosen, None);
        _ = settings.set_entry(&own::PARTS, ports.trim(), ports.contains(',').then_some(kind.name()));
        lab.edit(vec![(&own::PARTS, settings.get(&own::PARTS))], Merge::Never);
    });
    html! { <TextField {label} {check} {text} {placeholder} aside={Some(aside.to_owned())} {onchange} /> }
}
