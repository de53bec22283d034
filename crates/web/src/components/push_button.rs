//! A button that is down for as long as it is held, by pointer or by key.

use web_sys::Element;
use yew::prelude::*;

/// Such a button never hears its key come up once the focus has moved on.
const HELD_BY_KEY: &str = "data-held-by-key";

pub struct PushButton<'a> {
    pub class: &'static str,
    pub label: &'a str,
    pub face: Html,
    /// Whether it is down, if it shows that. Such a button stays down when it is pressed with Shift.
    pub is_down: Option<bool>,
    pub hold: Callback<bool>,
}

impl PushButton<'_> {
    pub fn view(self) -> Html {
        let can_latch = self.is_down.is_some();
        let hold = self.hold;
        let by_key = |is_down: bool| {
            let hold = hold.clone();
            move |event: KeyboardEvent| {
                if matches!(event.key().as_str(), " " | "Enter") {
                    event.prevent_default();
                    _ = event
                        .target_unchecked_into::<Element>()
                        .toggle_attribute_with_force(HELD_BY_KEY, is_down && !event.shift_key());
                    if is_down || !(can_latch && event.shift_key()) {
                        hold.emit(is_down);
                    }
                }
            }
        };
        let by_pointer = |is_down: bool| {
            let hold = hold.clone();
            Callback::from(move |event: PointerEvent| {
                let only_passes_by = event.type_() == "pointerleave" && event.buttons() == 0;
                if is_down || !(can_latch && (event.shift_key() || only_passes_by)) {
                    hold.emit(is_down);
                }
            })
        };
        let lift = by_pointer(false);
        // A screen reader sends a click and no pointer events.
        let (tap, leave) = (hold.clone(), hold.clone());
        let onclick = move |event: MouseEvent| {
            if event.detail() == 0 {
                tap.emit(true);
                tap.emit(false);
            }
        };
        // A second finger takes the focus from the first button, which must stay down.
        let onblur = move |event: FocusEvent| {
            let button: Element = event.target_unchecked_into();
            if !can_latch || button.has_attribute(HELD_BY_KEY) {
                _ = button.remove_attribute(HELD_BY_KEY);
                leave.emit(false);
            }
        };
        let label = AttrValue::from(self.label.to_owned());
        html! {
            <button
                type="button" class={self.class} aria-label={&label} title={label} data-down={(self.is_down == Some(true)).then_some("")}
                {onclick} onkeydown={by_key(true)} onkeyup={by_key(false)} {onblur}
                onpointerdown={by_pointer(true)} onpointerup={&lift} onpointerleave={&lift} onpointercancel={&lift}
                oncontextmenu={|event: MouseEvent| event.prevent_default()}
            >
                { self.face }
            </button>
        }
    }
}
