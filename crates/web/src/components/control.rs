//! The control for any field, chosen by its kind.

use lcdlab_controllers::{Field, Kind, Role, Value};
use yew::prelude::*;

use super::parts::{button, labelled, select, slider, switch};
use crate::browser::dom;
use crate::hooks::use_lab;
use crate::lab::Lab;

/// A control that sets `field`, which now has `value`, or does its action.
pub fn control(lab: &Lab, field: &'static Field, value: Value) -> Html {
    match field.kind {
        Kind::Button => html! { <PushButton key={field.name} {field} /> },
        _ if field.role == Role::Action => html! { <Action key={field.name} {field} /> },
        _ => {
            html! { <div key={field.name} class="control">{ input(lab, field, field.label, value, lab.on(move |lab, value| lab.set_input(field, value))) }</div> }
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
            select(label, names, number as usize, onchange.reform(|index| Value::Number(index as u64)))
        }
        Kind::Number { min, max } if matches!(field.role, Role::Input | Role::Look) => {
            slider(label, number, [min, max], onchange.reform(Value::Number))
        }
        kind => {
            let clock = lab.settings().clock().filter(|_| matches!(kind, Kind::Clocks { .. }));
            let aside = clock.map(|clock| format!("clocks, {:.3}", clock.cycles(number)));
            html! { <TextField {label} {kind} text={kind.write(&value)} {aside} {onchange} /> }
        }
    }
}

#[derive(Properties, PartialEq)]
struct TextFieldProps {
    label: &'static str,
    kind: Kind,
    text: String,
    aside: Option<String>,
    onchange: Callback<Value>,
}

/// What is typed stays until it makes sense, and takes effect on Enter or on leaving.
#[component]
fn TextField(props: &TextFieldProps) -> Html {
    let draft = use_state(|| None::<String>);
    let problem = draft.as_ref().and_then(|text| props.kind.parse(text).err());
    let (typing, kind, onchange) = (draft.setter(), props.kind, props.onchange.clone());
    let settling = typing.clone();
    let oninput = move |event: InputEvent| typing.set(Some(dom::value_of(&event)));
    let onchange = move |event: Event| {
        if let Ok(value) = kind.parse(&dom::value_of(&event)) {
            settling.set(None);
            onchange.emit(value);
        }
    };
    let value = draft.as_ref().unwrap_or(&props.text).clone();
    let field = html! {
        <span class="field">
            <input type="text" aria-label={props.label} spellcheck="false" aria-invalid={problem.is_some().to_string()} {value} {oninput} {onchange} />
            <small class={problem.is_some().then_some("invalid")} aria-live="polite">{ problem.or_else(|| props.aside.clone()) }</small>
        </span>
    };
    labelled(props.label, field)
}

#[derive(Properties, PartialEq)]
struct FieldProps {
    field: &'static Field,
}

/// Down for as long as it is held, by pointer or by key.
#[component]
fn PushButton(props: &FieldProps) -> Html {
    let (lab, field) = (use_lab(), props.field);
    let hold = |is_down: bool| lab.on(move |lab, ()| lab.player.change(|engine| engine.hold(field, is_down)));
    let by_key = |is_down| {
        let hold = hold(is_down);
        move |event: KeyboardEvent| {
            if matches!(event.key().as_str(), " " | "Enter") {
                event.prevent_default();
                hold.emit(());
            }
        }
    };
    let (press, release) = (hold(true), hold(false));
    let lift = release.reform(|_: PointerEvent| ());
    // A screen reader sends a click and no pointer events.
    let tap = (press.clone(), release.clone());
    let onclick = move |event: MouseEvent| {
        [&tap.0, &tap.1].into_iter().filter(|_| event.detail() == 0).for_each(|half| half.emit(()))
    };
    html! {
        <button
            type="button" class="push" {onclick} onkeydown={by_key(true)} onkeyup={by_key(false)} onblur={release.reform(|_| ())}
            onpointerdown={press.reform(|_| ())} onpointerup={&lift} onpointerleave={&lift} onpointercancel={&lift}
            oncontextmenu={|event: MouseEvent| event.prevent_default()}
        >
            { field.label }
        </button>
    }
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
    let label = match field.kind {
        Kind::Trigger => return button(field.label, act),
        Kind::Character => "Character",
        Kind::Position => "Row,column",
        _ => "Value",
    };
    html! { <div class="action" role="group" aria-label={field.label}>{ button(field.label, act) }{ input(&lab, field, label, value, choose) }</div> }
}
