use lcdlab_core::{Breakpoint, Subject};
use lcdlab_messages::text;
use web_sys::Element;
use yew::prelude::*;

use super::state_diagram::{Now, chart};
use crate::actions::asking;
use crate::components::own::{Signals, SourceTab};
use crate::components::parts::{boxed, button, in_order, paragraph, row, select, switch};
use crate::hooks::{use_engine, use_lab};
use crate::lab::Lab;
use crate::model::diagram::Chart;

/// The states of the user's own design, beside its signals or its source.
#[component]
pub fn OwnMachineTab() -> Html {
    // It is drawn again when the language changes.
    let _lab = use_lab();
    let shows_source = use_state(|| false);
    let setter = shows_source.setter();
    let choice = switch(text!(ShowTheSource), *shows_source, Callback::from(move |is_on| setter.set(is_on)));
    let beside = if *shows_source {
        html! { <SourceTab /> }
    } else {
        html! { <Signals /> }
    };
    boxed(
        "machine",
        in_order(vec![
            html! { <SeenStates /> },
            boxed("scroll stack beside", in_order(vec![choice, beside])),
        ]),
    )
}

/// A state register, with the transitions that it has made.
#[component]
fn SeenStates() -> Html {
    let (lab, chosen) = (use_lab(), use_state(|| 0));
    let wanted = *chosen;
    let arrows = lab.shell.annotations.clone();
    let seen = use_engine(move |engine| {
        let board = engine.run().board()?;
        let circuit = board.circuit();
        let names: Vec<String> =
            circuit.states.iter().map(|&index| circuit.signals[index].name.clone()).collect();
        let index = if wanted < names.len() { wanted } else { 0 };
        Some((names, index, Chart::seen(board, index, &arrows.arrows)?))
    });
    let Some((names, index, (seen, present))) = &*seen else {
        return paragraph("note", text!(NoStateRegister));
    };
    let subject = Subject::Signal(names[*index].clone());
    let names: Vec<&str> = names.iter().map(String::as_str).collect();
    let ask = lab.on(move |lab, _| asking::ask_now(lab, subject.clone()));
    let on_the_present_state = ask.filter_reform(|event: MouseEvent| {
        let target: Element = event.target_dyn_into()?;
        target.closest(".node.lit").ok()?.map(|_| event)
    });
    let controls = [
        select(text!(StateRegister), &names, *index, Callback::from(move |index| chosen.set(index))),
        stop_on_entering(&lab, *index, seen),
        button(text!(WhyThisState), ask),
    ];
    let parts = in_order(vec![row(controls), chart(seen, Now { name: present, step: None }, None)]);
    html! { <div class="stack" onclick={move |event| _ = on_the_present_state.emit(event)}>{ parts }</div> }
}

fn stop_on_entering(lab: &Lab, state: usize, chart: &Chart) -> Html {
    let nodes = chart.nodes.clone();
    let choose = lab.on(move |lab, choice: usize| {
        let Some(node) = choice.checked_sub(1).and_then(|index| nodes.get(index)) else { return };
        let circuit = lab.player.engine().run().board().map(|board| board.circuit().clone());
        if let Some(breakpoint) =
            circuit.and_then(|it| Breakpoint::on_value(&it, *it.states.get(state)?, node.value))
        {
            lab.player.change(|engine| engine.set_breakpoint(node.name.clone(), breakpoint));
        }
    });
    let mut names = vec![text!(ChooseAState)];
    names.extend(chart.nodes.iter().map(|node| node.name.as_str()));
    select(text!(StopOnEntering), &names, 0, choose)
}
