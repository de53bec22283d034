//! Every choice that was made about the user's own design, each of which can be made otherwise.

use lcdlab_circuit::Circuit;
use lcdlab_controllers::{Field, own};
use lcdlab_hd44780::Wiring;
use lcdlab_signal::{Frequency, Pin};
use yew::prelude::*;

use crate::actions::inputs::set_entry;
use crate::components::control::TextField;
use crate::components::parts::{boxed, fold, heading, in_order, paragraph, select};
use crate::hooks::{use_engine, use_lab};
use crate::lab::Lab;
use crate::model::work::Merge;
use crate::words::words;

const BUSES: [(&str, &[&str]); 3] = [
    ("HD44780, parallel", &["e", "rs", "rw", "data"]),
    ("HD44780, I2C backpack", &["scl", "sda"]),
    ("Nokia 5110", &["sclk", "din", "dc", "sce", "rst", "light"]),
];

#[component]
pub fn WiringTab() -> Html {
    let (lab, asked_bus) = (use_lab(), use_state(|| None::<usize>));
    let (good, refusal) = &*use_engine(|engine| {
        (engine.build.good.clone(), engine.build.refusal.as_ref().map(|it| it.0.clone()))
    });
    let blank = Circuit::default();
    let circuit = good.as_ref().map_or(&blank, |good| &good.circuit);
    let tops = refusal.as_ref().map_or(&circuit.tops, |refusal| &refusal.tops);
    let outputs =
        refusal.as_ref().map(|it| &it.outputs).filter(|it| !it.is_empty()).unwrap_or(&circuit.outputs);

    let chosen_pins = lab.settings().entries(&own::PINS);
    let has_role = |role: &&str| {
        circuit.pins.iter().any(|pin| pin.0 == *role) || chosen_pins.iter().any(|pin| pin.0 == *role)
    };
    let bus = asked_bus.or_else(|| BUSES.iter().position(|bus| bus.1.iter().any(has_role))).unwrap_or(0);
    let choose_bus = lab.on(move |lab, bus: usize| {
        asked_bus.set(Some(bus % BUSES.len()));
        forget_display_pins(lab);
    });
    let mut pins = vec![select("Bus", &BUSES.map(|bus| bus.0), bus, choose_bus)];
    pins.extend(BUSES[bus].1.iter().map(|role| pin(&lab, circuit, role, outputs)));
    if let Some(i2c) = &circuit.connector.i2c {
        let wirings: Vec<String> = Wiring::ALL.iter().map(|wiring| wiring.name().into()).collect();
        pins.push(choose(&lab, "Backpack", (&own::CHOICES, "wiring"), &i2c.wiring, &wirings));
        let found = i2c.address.map_or("any".into(), |address| format!("{address:#04X}"));
        pins.push(text(&lab, "I2C address", (&own::CHOICES, "address"), found, None));
    }
    let (compiled, all_outputs) = (good.clone(), outputs.clone());
    let single_lines = lab.on_render(move |lab| {
        let circuit = compiled.as_ref().map_or(Default::default(), |good| good.circuit.clone());
        boxed(
            "form",
            Pin::DATA.iter().rev().map(|line| pin(lab, &circuit, line.role(), &all_outputs)).collect(),
        )
    });

    let parameter =
        |(name, value): &(String, String)| text(&lab, name, (&own::PARAMETERS, name), value.clone(), None);
    in_order(vec![
        refusal
            .as_ref()
            .map(|refusal| paragraph("problem", &words().text(&refusal.errors[0])))
            .unwrap_or_default(),
        heading("Top, clock and reset"),
        boxed("form", in_order(board(&lab, circuit, tops))),
        heading("The display's pins"),
        boxed("form", in_order(pins)),
        if bus == 0 { fold("Data lines one by one", single_lines) } else { Html::default() },
        if circuit.parameters.is_empty() { Html::default() } else { heading("Parameters of the top") },
        boxed("form", circuit.parameters.iter().take(64).map(parameter).collect()),
    ])
}

fn board(lab: &Lab, circuit: &Circuit, tops: &[String]) -> Vec<Html> {
    let narrow =
        circuit.inputs.iter().filter(|input| input.at_rest.width() <= 64 && input.element_width() == 1);
    let bits = narrow.flat_map(|input| (0..input.at_rest.width()).rev().map(|offset| input.name_at(offset)));
    let inputs: Vec<String> = bits.take(256).chain(["none".into()]).collect();
    let reset = circuit.reset.as_ref();
    let level = reset.map_or(String::new(), |reset| u8::from(reset.level).to_string());
    let rate = if circuit.clock.hz == 0 { String::new() } else { circuit.rate().to_string() };
    vec![
        choose(lab, "Top", (&own::CHOICES, "top"), &circuit.top, tops),
        choose(lab, "Clock", (&own::PINS, "clock"), &circuit.clock.name, &inputs),
        text(
            lab,
            "Clock rate",
            (&own::CHOICES, "rate"),
            rate,
            circuit.rate_origin.as_ref().map(|origin| format!("from {}", words().text(origin))),
        ),
        choose(lab, "Reset", (&own::PINS, "reset"), reset.map_or("", |reset| &reset.name), &inputs),
        choose(lab, "Reset level", (&own::CHOICES, "reset_level"), &level, &["0".into(), "1".into()]),
    ]
}

fn pin(lab: &Lab, circuit: &Circuit, role: &'static str, outputs: &[String]) -> Html {
    let label = Pin::all().find(|pin| pin.role() == role).map_or("Data".into(), |pin| pin.to_string());
    let found = circuit.pins.iter().find(|pin| pin.0 == role).map_or("", |pin| &pin.1);
    if role == "data" {
        let is_line_by_line = circuit.pins.iter().any(|pin| pin.0 == "d7");
        let found = if is_line_by_line { "one by one" } else { found };
        return text(
            lab,
            &label,
            (&own::PINS, role),
            found.into(),
            Some("a port, or 4 or 8 of its bits: JA[7:4]".into()),
        );
    }
    let is_vector = |name: &String| {
        outputs.iter().any(|bit| bit.strip_prefix(name).is_some_and(|rest| rest.starts_with('[')))
    };
    let options: Vec<String> =
        outputs.iter().take(256).filter(|name| !is_vector(name)).cloned().chain(["none".into()]).collect();
    choose(lab, &label, (&own::PINS, role), found, &options)
}

/// An entry of a list: one of `options`, or left to be found.
fn choose(
    lab: &Lab,
    label: &str,
    (list, name): (&'static Field, &'static str),
    found: &str,
    options: &[String],
) -> Html {
    let (chosen, mut options) = (lab.settings().entry(list, name), options.to_vec());
    options.extend(chosen.filter(|chosen| options.iter().all(|option| option != chosen)).map(String::from));
    let automatic = match (chosen, found) {
        (Some(_), _) => "automatic".into(),
        (None, "") => "none found".into(),
        (None, found) => format!("{found} (found)"),
    };
    let position =
        options.iter().position(|option| Some(option.as_str()) == chosen).map_or(0, |index| index + 1);
    let names: Vec<&str> =
        [automatic.as_str()].into_iter().chain(options.iter().map(String::as_str)).collect();
    let values = options.clone();
    let onchange = lab.on(move |lab, index: usize| {
        set_entry(
            lab,
            list,
            name,
            index.checked_sub(1).and_then(|index| values.get(index)).map(String::as_str),
        );
    });
    select(label, &names, position, onchange)
}

/// An entry of a list as text. While it is empty, what was found shows through.
fn text(
    lab: &Lab,
    label: &str,
    (list, name): (&'static Field, &str),
    found: String,
    aside: Option<String>,
) -> Html {
    let (text, is_rate, name) = (
        lab.settings().entry(list, name).unwrap_or_default().to_owned(),
        name == "rate" && list == &own::CHOICES,
        name.to_owned(),
    );
    let check = Callback::from(move |text: String| {
        text.parse::<Frequency>()
            .err()
            .filter(|_| is_rate && !text.trim().is_empty())
            .map(|error| error.to_string())
    });
    let onchange = lab.on(move |lab, text: String| {
        set_entry(lab, list, &name, Some(text.trim()).filter(|text| !text.is_empty()))
    });
    html! { <TextField label={label.to_owned()} {check} {text} placeholder={Some(AttrValue::from(found))} {aside} {onchange} /> }
}

fn forget_display_pins(lab: &Lab) {
    let mut settings = lab.settings().clone();
    for (role, _) in
        lab.settings().entries(&own::PINS).into_iter().filter(|(role, _)| !["clock", "reset"].contains(role))
    {
        _ = settings.set_entry(&own::PINS, role, None);
    }
    lab.edit(vec![(&own::PINS, settings.get(&own::PINS))], Merge::Never);
}
