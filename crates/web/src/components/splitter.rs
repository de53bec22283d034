//! A bar between two panels, moved by pointer or by key. It sets a share on the element that it divides.

use web_sys::HtmlElement;
use yew::prelude::*;

use crate::browser::dom;

const SHARES: [f64; 2] = [15.0, 75.0];
const STEP: f64 = 4.0;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Divides {
    /// The share is the left panel's.
    Columns,
    /// The share is the lower panel's.
    Rows,
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub label: &'static str,
    pub divides: Divides,
}

#[component]
pub fn Splitter(&Props { label, divides }: &Props) -> Html {
    let (node, share) = (use_node_ref(), use_state_eq(|| 45.0));
    let (bar, setter) = (node.clone(), share.setter());
    // Moves the bar to the pointer, or else by some percent.
    let shift = Callback::from(move |(pointer, percent): (Option<(f64, f64)>, f64)| {
        let Some(bar) = bar.cast::<HtmlElement>() else { return };
        let Some(whole) = bar
            .parent_element()
            .and_then(|parent| wasm_bindgen::JsCast::dyn_into::<HtmlElement>(parent).ok())
        else {
            return;
        };
        let (own, room) = (bar.get_bounding_client_rect(), whole.get_bounding_client_rect());
        let (x, y) = pointer.unwrap_or((own.left(), own.bottom()));
        let (name, wanted) = match divides {
            Divides::Columns => ("--left", (x - room.left()) / room.width()),
            Divides::Rows => ("--lower", (room.bottom() - y) / room.height()),
        };
        let wanted = (100.0 * wanted + percent).clamp(SHARES[0], SHARES[1]).round();
        dom::set_style(&whole, name, &format!("{}%", wanted as u32));
        _ = whole.set_attribute("data-sized", "");
        setter.set(wanted);
    });
    let by_pointer = shift.clone();
    let onpointermove = move |event: PointerEvent| {
        if event.target_unchecked_into::<HtmlElement>().has_pointer_capture(event.pointer_id()) {
            by_pointer.emit((Some((event.client_x().into(), event.client_y().into())), 0.0));
        }
    };
    let onpointerdown = |event: PointerEvent| {
        _ = event.target_unchecked_into::<HtmlElement>().set_pointer_capture(event.pointer_id())
    };
    let onkeydown = move |event: KeyboardEvent| match event.key().as_str() {
        "ArrowRight" | "ArrowUp" => shift.emit((None, STEP)),
        "ArrowLeft" | "ArrowDown" => shift.emit((None, -STEP)),
        _ => {}
    };
    let orientation = if divides == Divides::Columns { "vertical" } else { "horizontal" };
    html! {
        <div ref={node} class="splitter" role="separator" tabindex="0" aria-label={label} aria-orientation={orientation}
            aria-valuenow={(*share as u32).to_string()} {onpointerdown} {onpointermove} {onkeydown} />
    }
}
