use std::rc::Rc;

use gloo_events::{EventListener, EventListenerOptions};
use gloo_timers::callback::Timeout;
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

use crate::browser::dom::window;

/// Calls the latest `callback` for each event of this name, for as long as the component lives.
#[hook]
pub fn use_window_event(name: &'static str, callback: Callback<Event>) {
    let latest = use_mut_ref(Callback::default);
    latest.replace(callback);
    use_effect_with((), move |()| {
        let options = EventListenerOptions::enable_prevent_default();
        let listener = EventListener::new_with_options(&window(), name, options, move |event| {
            let callback = latest.borrow().clone();
            callback.emit(event.clone());
        });
        move || drop(listener)
    });
}

/// Calls the first `callback` it is given whenever the element's size, the zoom or the colour scheme changes.
#[hook]
pub fn use_resize(node: NodeRef, callback: Callback<()>) {
    use_effect_with(node, move |node| {
        let scheme = window().match_media("(prefers-color-scheme: dark)").ok().flatten();
        let listen = |target: &web_sys::EventTarget, name| {
            let callback = callback.clone();
            EventListener::new(target, name, move |_| callback.emit(()))
        };
        let listeners = (scheme.map(|scheme| listen(&scheme, "change")), listen(&window(), "resize"));
        let closure = Closure::<dyn Fn()>::new(move || callback.emit(()));
        let observer = ResizeObserver::new(closure.as_ref().unchecked_ref()).ok();
        if let (Some(observer), Some(element)) = (&observer, node.cast::<Element>()) {
            observer.observe(&element);
        }
        move || {
            if let Some(observer) = observer {
                observer.disconnect();
            }
            drop((closure, listeners));
        }
    });
}

/// `value`, once it has stayed the same for `delay_ms`.
#[hook]
pub fn use_debounced<T: Clone + PartialEq + 'static>(value: T, delay_ms: u32) -> Rc<T> {
    let settled = use_state_eq(|| Rc::new(value.clone()));
    let setter = settled.setter();
    use_effect_with(value, move |value| {
        let value = Rc::new(value.clone());
        let timeout = Timeout::new(delay_ms, move || setter.set(value));
        move || drop(timeout)
    });
    Rc::clone(&settled)
}
