//! The board under the display of the user's own design: what is pressed, and what lights up.

mod controls;
mod indicators;
mod sonar;

use lcdlab_messages::text;
use std::rc::Rc;

use lcdlab_circuit::{Circuit, NamedValue};
use lcdlab_controllers::Settings;
use lcdlab_parts::Keypad;
use yew::prelude::*;

use self::indicators::Indicators;
pub use self::sonar::ShortTrigger;
use super::parts::{boxed, group, in_order, paragraph};
use crate::hooks::{use_engine_at, use_lab};
use crate::model::engine::Engine;
use crate::model::own::Compiled;
use crate::player::Pace;

/// What is drawn, at the moment on show.
#[derive(PartialEq)]
struct Seen {
    good: Rc<Compiled>,
    settings: Rc<Settings>,
    /// Row by row.
    legends: Vec<char>,
    has_sonar: bool,
}

fn seen(engine: &Engine) -> Option<Seen> {
    let board = engine.run().board()?;
    Some(Seen {
        good: engine.build.good.clone()?,
        settings: engine.run().settings()?.clone(),
        legends: board.keypad().into_iter().flat_map(Keypad::legends).collect(),
        has_sonar: board.sonar().is_some(),
    })
}

/// Whether there is anything to draw.
fn has_parts(circuit: &Circuit) -> bool {
    let panel = &circuit.panel;
    !panel.controls.is_empty() || !panel.leds.is_empty() || !panel.placed.is_empty()
}

#[component]
pub fn Panel() -> Html {
    let (lab, seen) = (use_lab(), use_engine_at(Pace::EveryFrame, seen));
    let Some(seen) = Option::as_ref(&seen).filter(|seen| has_parts(&seen.good.circuit)) else {
        return Html::default();
    };
    let inputs = NamedValue::inputs_in(&seen.settings);
    let mut parts = vec![html! { <Indicators /> }];
    parts.extend(controls::all(&lab, &seen.good.circuit, &inputs));
    if seen.has_sonar {
        parts.push(sonar::view(&lab, &inputs));
    }
    let keypad = controls::keypad(&lab, &seen.legends, &inputs);
    group("panel", text!(Board), in_order(vec![boxed("parts", in_order(parts)), keypad]))
}

/// A part with its name printed beneath.
fn part(class: &'static str, content: Html, name: &str) -> Html {
    boxed("part", in_order(vec![boxed(class, content), paragraph("silk", name)]))
}
