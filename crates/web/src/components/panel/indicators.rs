//! LEDs and seven-segment digits.

use lcdlab_circuit::{DigitGroup, LedGroup};
use lcdlab_messages::text;
use lcdlab_parts::{Glow, Segments};
use yew::prelude::*;

use super::part;
use crate::components::parts::{in_order, picture};
use crate::hooks::use_engine_at;
use crate::player::Pace;

/// From `a` to `g`, and then the point, in a box of 30 by 46.
const SEGMENTS: [&str; 8] = [
    "M8 4l2-2h12l2 2-2 2H10z",
    "M25 5l2 2-1 13-2 2-2-2 1-13z",
    "M23 24l2 2-1 13-2 2-2-2 1-13z",
    "M5 42l2-2h12l2 2-2 2H7z",
    "M5 24l2 2-1 13-2 2-2-2 1-13z",
    "M7 5l2 2-1 13-2 2-2-2 1-13z",
    "M7 23l2-2h11l2 2-2 2H9z",
    "M25 42a2 2 0 1 0 4 0a2 2 0 1 0-4 0",
];

#[component]
pub fn Indicators() -> Html {
    let (good, lights) =
        &*use_engine_at(Pace::EveryFrame, |engine| (engine.build.good.clone(), engine.looker.lights.clone()));
    let Some(good) = good else { return Html::default() };
    let panel = &good.circuit.panel;
    let mut parts = Vec::new();
    if !panel.digits.is_empty() {
        parts.push(digits(&panel.digits, &lights.digits));
    }
    parts.extend(panel.leds.iter().zip(&lights.leds).map(|(group, glows)| leds(group, glows)));
    in_order(parts)
}

fn digits(groups: &[DigitGroup], shown: &[Vec<Segments>]) -> Html {
    let all: Vec<Segments> = shown.iter().flatten().rev().copied().collect();
    let mut text = String::new();
    for digit in &all {
        text.push(digit.character());
        text.extend(digit.has_point().then_some('.'));
    }
    let name = match groups {
        _ if shown.iter().any(Vec::is_empty) => text!(TooSlowToRun, name = groups[0].name),
        [right, .., left] => [&left.name, " … ", &right.name].concat(),
        _ => groups[0].name.clone(),
    };
    part(
        "bank",
        picture("digits", text!(DigitsShown, digits = text), all.into_iter().map(digit).collect()),
        &name,
    )
}

fn digit(Segments(lit): Segments) -> Html {
    let lit: String =
        (0..8).filter(|segment| lit >> segment & 1 != 0).map(|segment| SEGMENTS[segment]).collect();
    html! { <svg viewBox="0 0 30 46"><path d={SEGMENTS.concat()} /><path class="lit" d={lit} /></svg> }
}

fn leds(group: &LedGroup, glows: &[Glow]) -> Html {
    let lower = group.name.to_ascii_lowercase();
    let class =
        if ["green", "verde", "ledg"].iter().any(|word| lower.contains(word)) { "led green" } else { "led" };
    let led = |(name, glow): (&String, &Glow)| {
        let state = match glow.percent {
            0 => text!(LedOff).into(),
            100 => text!(LedOn).into(),
            percent => format!("{percent}%"),
        };
        // The eye takes a little light for much more.
        let opacity = format!("{}%", (100 * u32::from(glow.percent)).isqrt());
        picture(
            class,
            format!("{name}: {state}"),
            html! { <svg viewBox="0 0 2 2"><circle cx="1" cy="1" r="1" {opacity} /></svg> },
        )
    };
    let name = match glows.iter().find_map(|glow| glow.tone_hz) {
        _ if glows.is_empty() => text!(TooSlowToRun, name = group.name),
        Some(hz) => format!("{} ♪ {hz} Hz", group.name),
        None => group.name.clone(),
    };
    part("bank", group.names.iter().zip(glows).rev().map(led).collect(), &name)
}
