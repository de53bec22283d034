//! Every choice that was made about the user's own design, each of which can be made otherwise.

use crate::words::words;
use lcdlab_messages::{Code, text};
use std::rc::Rc;

use lcdlab_circuit::Circuit;
use lcdlab_controllers::own;
use lcdlab_hd44780::Wiring;
use lcdlab_signal::Pin;
use yew::prelude::*;

use super::entries::{choose, text};
use super::part_choices;
use crate::components::parts::{boxed, fold, heading, in_order, paragraph, select};
use crate::hooks::{use_engine, use_lab};
use crate::lab::Lab;
use crate::model::own::Compiled;
use crate::model::work::Merge;

const BUSES: [(Code, &[&str]); 3] = [
    (Code::Hd44780Parallel, &["e", "rs", "rw", "data"]),
    (Code::Hd44780I2cBackpack, &["scl", "sda"]),
    (Code::Nokia5110, &["sclk", "din", "dc", "sce", "rst", "light"]),
];

#[component]
pub fn WiringTab() -> Html {
    let (lab, asked_bus) = (use_lab(), use_state(|| None::<usize>));
    let (good, refusal) = &*use_engine(|engine| {
        // What was found in another source says nothing of this one.
        let is_of_these_files =
            |good: &Rc<Compiled>| good.settings.files(&own::FILES) == engine.settings.files(&own::FILES);
        (
            engine.build.good.clone().filter(is_of_these_files),
            engine.build.refusal.as_ref().map(|it| it.0.clone()),
        )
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
    let mut pins = vec![select(text!(Bus), &BUSES.map(|bus| words().label(bus.0)), bus, choose_bus)];
    pins.extend(BUSES[bus].1.iter().map(|role| pin(&lab, circuit, role, outputs)));
    let has_a_choice =
        ["wiring", "address"].iter().any(|name| lab.settings().entry(&own::CHOICES, name).is_some());
    let i2c = circuit.connector.i2c.as_ref();
    if i2c.is_some() || has_a_choice {
        let wirings: Vec<String> = Wiring::ALL.iter().map(|wiring| wiring.name().into()).collect();
        pins.push(choose(
            &lab,
            text!(Backpack),
            (&own::CHOICES, "wiring"),
            i2c.map_or("", |i2c| &i2c.wiring),
            &wirings,
        ));
        let found = i2c
            .and_then(|i2c| i2c.address)
            .map_or(text!(AnyAddress).into(), |address| format!("{address:#04X}"));
        pins.push(text(&lab, text!(I2cAddress), (&own::CHOICES, "address"), found, None));
    }
    let (compiled, all_outputs) = (good.clone(), outputs.clone());
    let single_lines = lab.on_render(move |lab| {
        let circuit = compiled.as_ref().map_or(Default::default(), |good| good.circuit.clone());
        boxed(
            "form",
            Pin::DATA.iter().rev().map(|line| pin(lab, &circuit, line.role(), &all_outputs)).collect(),
        )
    });

    let parameters = parameters(&lab, circuit);
    in_order(vec![
        refusal
            .as_ref()
            .map(|refusal| paragraph("problem", &words().text(&refusal.errors[0])))
            .unwrap_or_default(),
        heading(text!(TopClockAndReset)),
        boxed("form", in_order(board(&lab, circuit, tops))),
        heading(text!(TheDisplaysPins)),
        boxed("form", in_order(pins)),
        if bus == 0 { fold(text!(DataLinesOneByOne), single_lines) } else { Html::default() },
        part_choices::view(&lab, circuit),
        if parameters.is_empty() { Html::default() } else { heading(text!(ParametersOfTheTop)) },
        boxed("form", parameters.into_iter().collect()),
    ])
}

/// One that has been set keeps its field even if the design does not compile, since it may be the cause.
fn parameters(lab: &Lab, circuit: &Circuit) -> Vec<Html> {
    let mut all: Vec<(&str, &str)> =
        circuit.parameters.iter().take(64).map(|(name, value)| (&**name, &**value)).collect();
    for (name, _) in lab.settings().entries(&own::PARAMETERS) {
        if all.iter().all(|known| known.0 != name) {
            all.push((name, ""));
        }
    }
    let field = |(name, value): (&str, &str)| {
        let aside = lab.settings().entry(&own::PARAMETERS, name).map(|_| text!(OverridesTheSource).into());
        html! { <key={name}>{ text(lab, name, (&own::PARAMETERS, name), value.into(), aside) }</> }
    };
    all.into_iter().map(field).collect()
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
        choose(lab, text!(Top), (&own::CHOICES, "top"), &circuit.top, tops),
        choose(lab, text!(Clock), (&own::PINS, "clock"), &circuit.clock.name, &inputs),
        text(
            lab,
            text!(ClockRate),
            (&own::CHOICES, "rate"),
            rate,
            circuit.rate_origin.as_ref().map(|origin| text!(RateOrigin, origin = words().text(origin))),
        ),
        choose(lab, text!(Reset), (&own::PINS, "reset"), reset.map_or("", |reset| &reset.name), &inputs),
        choose(lab, text!(ResetLevel), (&own::CHOICES, "reset_level"), &level, &["0".into(), "1".into()]),
    ]
}

fn pin(lab: &Lab, circuit: &Circuit, role: &'static str, outputs: &[String]) -> Html {
    let label = Pin::all().find(|pin| pin.role() == role).map_or(text!(Data).into(), |pin| pin.to_string());
    let found = circuit.pins.iter().find(|pin| pin.0 == role).map_or("", |pin| &pin.1);
    if role == "data" {
        let is_line_by_line = circuit.pins.iter().any(|pin| pin.0 == "d7");
        let found = if is_line_by_line { text!(OneByOne) } else { found };
        return text(lab, &label, (&own::PINS, role), found.into(), Some(text!(DataPortExample).into()));
    }
    let is_vector = |name: &String| {
        outputs.iter().any(|bit| bit.strip_prefix(name).is_some_and(|rest| rest.starts_with('[')))
    };
    let options: Vec<String> =
        outputs.iter().take(256).filter(|name| !is_vector(name)).cloned().chain(["none".into()]).collect();
    choose(lab, &label, (&own::PINS, role), found, &options)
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
