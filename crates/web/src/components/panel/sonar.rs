//! The HC-SR04, and how far away its object is.

use lcdlab_circuit::NamedValue;
use lcdlab_messages::text;
use lcdlab_parts::Sonar;
use yew::prelude::*;

use super::part;
use crate::actions::inputs::set_control;
use crate::components::parts::{boxed, in_order, paragraph, slider, switch};
use crate::hooks::{use_engine, use_lab};
use crate::lab::Lab;

pub fn view(lab: &Lab, inputs: &[NamedValue]) -> Html {
    let distance = NamedValue::find(inputs, Sonar::DISTANCE).and_then(Sonar::read_distance);
    let distance = distance.unwrap_or(Sonar::default().centimetres());
    let range = [Sonar::RANGE.start(), Sonar::RANGE.end()].map(|&end| end.into());
    let oninput = lab.on(|lab, centimetres: u64| set_control(lab, Sonar::DISTANCE, &centimetres.to_string()));
    part(
        "bank sonar",
        in_order(vec![
            boxed("module", Html::default()),
            slider(text!(DistanceInCm), distance.into(), range, oninput),
        ]),
        "HC-SR04, cm",
    )
}

/// Says when the sonar is silent because its trigger is too short. Some real ones answer all the same.
#[component]
pub fn ShortTrigger() -> Html {
    let lab = use_lab();
    let seen = use_engine(|engine| {
        let sonar = engine.run().board()?.sonar()?;
        Some((sonar.short_trigger()?, sonar.accepts_any_trigger()))
    });
    let Some((length, is_answered)) = *seen else { return Html::default() };
    let onchange = lab.on(|lab, is_on| set_control(lab, Sonar::ANY_TRIGGER, if is_on { "1" } else { "0" }));
    let text = text!(ShortTrigger, length = format_args!("{length:.3}"));
    boxed(
        "row caution short-trigger",
        in_order(vec![paragraph("", &text), switch(text!(AnswerItAnyway), is_answered, onchange)]),
    )
}
