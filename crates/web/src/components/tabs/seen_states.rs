use yew::prelude::*;

use super::state_diagram::{Now, chart};
use crate::components::parts::{paragraph, select};
use crate::hooks::use_engine;
use crate::model::diagram::Chart;

/// A state register of the user's own design, with the transitions that it has made.
#[component]
pub fn SeenStates() -> Html {
    let chosen = use_state(|| 0);
    let wanted = *chosen;
    let seen = use_engine(move |engine| {
        let board = engine.run().board()?;
        let circuit = board.circuit();
        let names: Vec<String> =
            circuit.states.iter().map(|&index| circuit.signals[index].name.clone()).collect();
        let index = if wanted < names.len() { wanted } else { 0 };
        Some((names, index, Chart::seen(board, index)?))
    });
    let Some((names, index, (seen, present))) = &*seen else {
        return paragraph("note", "No register looks like a state: one that a case statement chooses by.");
    };
    let names: Vec<&str> = names.iter().map(String::as_str).collect();
    html! {
        <div class="stack">
            { select("State register", &names, *index, Callback::from(move |index| chosen.set(index))) }
            { chart(seen, Now { name: present, step: None }, None) }
        </div>
    }
}
