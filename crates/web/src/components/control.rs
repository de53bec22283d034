//! The control for any field, chosen by its kind.

use crate::words::{self, words};
use lcdlab_messages::{Topic, text};
use std::rc::Rc;

use lcdlab_controllers::{Field, Kind, Role, Value};
use yew::prelude::*;

use super::parts::{button, labelled, prose, select, slider, switch};
use super::push_button::PushButton;
use crate::actions::inputs;
use crate::browser::dom;
use crate::hooks::use_lab;
use crate::lab::Lab;

/// A control that sets `field`, which now has `value`, or does its action.
pub fn control(lab: &Lab, field: &'static Field, value: Value) -> Html {
    let label = words::name(field.label);
    match field.kind {
        Kind::Button => {
            let hold = lab.on(move |lab, is_down| lab.player.change(|engine| engine.hold(field, is_down)));
            let button = PushButton { class: "push", label, face: label.into(), is_down: None, hold };
            html! { <key={field.name}>{ button.view() }</> }
        }
        _ if field.role == Role::Action => html! { <Action key={field.name} {field} /> },
        _ => {
            html! { <div key={field.name} class="control">{ input(lab, field, label, value, lab.on(move |lab, value| inputs::set_input(lab, field, value))) }</div> }
        }
    }
}

fn input(
    lab: &Lab,
    field: &'static Field,
    label: &'static str,
    value: Value,
    onchange: Callback<Value>,
) -> Html {
    let number = if let Value::Number(number) = value { number } else { 0 };
    match field.kind {
        Kind::Switch => switch(label, number != 0, onchange.reform(|on: bool| Value::Number(on.into()))),
        Kind::Choice(names) => {
            let names: Vec<&str> = names.iter().map(|name| words::name(name)).collect();
            select(label, &names, number as usize, onchange.reform(|index| Value::Number(index as u64)))
        }
        Kind::Number { min, max } if matches!(field.role, Role::Input | Role::Look) => {
            slider(label, number, [min, max], onchange.reform(Value::Number))
        }
        kind => {
            let clock = lab.settings().clock().filter(|_| matches!(kind, Kind::Clocks { .. }));
            let aside =
                clock.map(|clock| text!(CountOfClocks, time = format_args!("{:.3}", clock.cycles(number))));
            // The settings know the clock, and so can read a time as a count of clocks.
            let settings = Rc::clone(&lab.work.settings);
            let read = Callback::from(move |text: String| {
                settings.parse(field.name, &text).map(|read| read.1).or_else(|_| kind.parse(&text))
            });
            let reader = read.clone();
            let check = Callback::from(move |text: String| reader.emit(text).err());
            let onchange = Callback::from(move |text: String| {
                if let Ok(value) = read.emit(text) {
                    onchange.emit(value);
                }
            });
            html! { <TextField {label} {check} text={kind.write(&value)} {aside} {onchange} /> }
        }
    }
}

#[derive(Properties, PartialEq)]
pub struct TextFieldProps {
    pub label: AttrValue,
    /// Says what is wrong with a text, if anything.
    pub check: Callback<String, Option<String>>,
    pub text: String,
    #[prop_or_default]
    pub placeholder: Option<AttrValue>,
    #[prop_or_default]
    pub aside: Option<String>,
    pub onchange: Callback<String>,
}

/// What is typed stays until it makes sense, and takes effect on Enter or on leaving.
#[component]
pub fn TextField(props: &TextFieldProps) -> Html {
    let draft = use_state(|| None::<String>);
    let problem = draft.as_ref().and_then(|text| props.check.emit(text.clone()));
    let problem = problem.map(|problem| words().translate(Topic::Errors, &problem));
    let remark = use_node_ref();
    let node = remark.clone();
    use_effect_with(problem.is_some(), move |&is_wrong| {
        if let Some(remark) = node.cast().filter(|_| is_wrong) {
            dom::scroll_within_panel(&remark);
        }
    });
    let (typing, check, onchange) = (draft.setter(), props.check.clone(), props.onchange.clone());
    let settling = typing.clone();
    let oninput = move |event: InputEvent| typing.set(Some(dom::value_of(&event)));
    let onchange = move |event: Event| {
        let text = dom::value_of(&event);
        if check.emit(text.clone()).is_none() {
            settling.set(None);
            onchange.emit(text);
        }
    };
    let value = draft.as_ref().unwrap_or(&props.text).clone();
    let field = html! {
        <span class="field">
            <input type="text" aria-label={&props.label} placeholder={props.placeholder.clone()} spellcheck="false" aria-invalid={problem.is_some().to_string()} {value} {oninput} {onchange} />
            <small ref={remark} class={problem.is_some().then_some("invalid")} aria-live="polite">{ problem.or_else(|| props.aside.clone()).map(|text| prose(&text)) }</small>
        </span>
    };
    labelled(&props.label, field)
}

#[derive(Properties, PartialEq)]
struct FieldProps {
    field: &'static Field,
}

#[component]
fn Action(props: &FieldProps) -> Html {
    let (lab, field) = (use_lab(), props.field);
    let argument = use_mut_ref(|| field.default(lab.settings().preset()));
    let render = use_force_update();
    let (chosen, value) = (argument.clone(), argument.borrow().clone());
    let act = lab.on(move |lab, _| {
        if let Value::Number(argument) = *chosen.borrow() {
            lab.player.change(|engine| engine.act(field, argument));
        }
    });
    let choose = Callback::from(move |value| {
        argument.replace(value);
        render.force_update();
    });
    let name = words::name(field.label);
    let label = match field.kind {
        Kind::Trigger => return button(name, act),
        Kind::Character => text!(Character),
        Kind::Position => text!(RowCommaColumn),
        _ => text!(Value),
    };
    html! { <div class="action" role="group" aria-label={name}>{ button(name, act) }{ input(&lab, field, label, value, choose) }</div> }
}
