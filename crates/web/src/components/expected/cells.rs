//! A box for each cell of a character display, to type over.

use lcdlab_messages::text;
use std::cell::RefCell;
use std::rc::Rc;

use lcdlab_core::Expectation;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;

use super::expect;
use crate::browser::dom;
use crate::components::parts::{boxed, paragraph};
use crate::hooks::use_lab;
use crate::lab::Lab;
use crate::model::expected::Grid;
use crate::model::work::Merge;

const DRAFT_MS: f64 = 200.0;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub text: String,
    /// Rows and columns.
    pub size: (usize, usize),
    /// The cells that the screen has wrong, counted row after row.
    pub wrong: Vec<usize>,
    pub takes_focus: bool,
}

#[derive(Clone)]
struct Editor {
    grid: Grid,
    node: NodeRef,
    /// What was last typed, and when. Keys can come faster than the page is drawn.
    draft: Rc<RefCell<Option<(Grid, f64)>>>,
}

#[component]
pub fn Cells(Props { text, size, wrong, takes_focus }: &Props) -> Html {
    let lab = use_lab();
    let editor = Editor { grid: Grid::of(text, *size), node: use_node_ref(), draft: use_mut_ref(|| None) };
    let tab_stop = use_state(|| 0);
    let cursor = (*tab_stop).min(editor.grid.cells.len() - 1);
    let (first, takes_focus) = (editor.clone(), *takes_focus);
    use_effect_with((), move |()| _ = takes_focus.then(|| first.go_to(0)));
    let cell = |(cell, &character): (usize, &char)| {
        let is_open = character == Expectation::OPEN;
        let label = text!(CellPosition, row = cell / size.1 + 1, column = cell % size.1 + 1);
        let value = if is_open { String::new() } else { character.to_string() };
        let setter = tab_stop.setter();
        let onfocus = move |event: FocusEvent| {
            setter.set(cell);
            event.target_unchecked_into::<HtmlInputElement>().select();
        };
        html! {
            <input aria-label={label} name={cell.to_string()} aria-invalid={wrong.contains(&cell).to_string()} class={is_open.then_some("open")}
                tabindex={if cell == cursor { "0" } else { "-1" }} autocapitalize="off" autocomplete="off" {value} {onfocus} />
        }
    };
    let cells: Vec<Html> = editor.grid.cells.iter().enumerate().map(cell).collect();
    let rows = cells.chunks(size.1).map(|row| boxed("cells", row.iter().cloned().collect()));

    let [typist, presser, paster] = [editor.clone(), editor.clone(), editor.clone()];
    let oninput = lab.on(move |lab, event: InputEvent| {
        let typed = event.data().unwrap_or_default();
        // An accent waits for its letter.
        if !event.is_composing() || typed.ends_with(char::is_alphanumeric) {
            typist.go_to(typist.type_over(lab, cell_of(&event), &typed));
        }
    });
    let onkeydown = lab.on(move |lab, event: KeyboardEvent| presser.press(lab, cell_of(&event), &event));
    // An input would drop the line ends.
    let onpaste = lab.on(move |lab, event: Event| {
        if let Some(pasted) = dom::pasted_text(&event).filter(|text| !text.is_empty()) {
            event.prevent_default();
            paster.go_to(paster.type_over(lab, cell_of(&event), &pasted));
        }
    });
    html! {
        <div>
            <div ref={&editor.node} class="cell-rows" {oninput} {onkeydown} {onpaste}>{ for rows }</div>
            { paragraph("note", text!(HowToTypeCells)) }
        </div>
    }
}

fn cell_of(event: &Event) -> usize {
    event.target_unchecked_into::<HtmlInputElement>().name().parse().unwrap_or(0)
}

impl Editor {
    fn type_over(&self, lab: &Lab, cell: usize, typed: &str) -> usize {
        let recent = self.draft.take().filter(|(_, at)| dom::now_ms() - at < DRAFT_MS);
        let mut grid = recent.map_or_else(|| self.grid.clone(), |(grid, _)| grid);
        let next = grid.type_over(cell, typed);
        expect(lab, grid.text(), Merge::Burst(dom::now_ms()));
        self.draft.replace(Some((grid, dom::now_ms())));
        next
    }

    fn press(&self, lab: &Lab, cell: usize, event: &KeyboardEvent) {
        let columns = self.grid.columns;
        let row_start = cell - cell % columns;
        let next = match event.key().as_str() {
            "ArrowLeft" => cell.saturating_sub(1),
            "ArrowRight" => cell + 1,
            "ArrowUp" => cell.checked_sub(columns).unwrap_or(cell),
            "ArrowDown" => cell + columns,
            "Home" => row_start,
            "End" => row_start + columns - 1,
            "Enter" => row_start + columns,
            "Delete" => self.type_over(lab, cell, ""),
            "Backspace" => {
                self.type_over(lab, cell.saturating_sub(1), " ");
                cell.saturating_sub(1)
            }
            _ => return,
        };
        event.prevent_default();
        self.go_to(next);
    }

    fn go_to(&self, cell: usize) -> Option<()> {
        let inputs = self.node.cast::<Element>()?.query_selector_all("input").ok()?;
        let input: HtmlInputElement = inputs.item(cell as u32)?.unchecked_into();
        input.focus().ok()
    }
}
