use std::rc::Rc;

use yew::prelude::*;

use crate::lab::Lab;
use crate::model::engine::Engine;
use crate::player::{Listener, Pace};

#[hook]
pub fn use_lab() -> Lab {
    use_context().expect("App provides the lab")
}

/// Calls the latest `listener` for as long as the component lives.
#[hook]
fn use_listener(pace: Pace, listener: Listener) {
    let player = use_lab().player.clone();
    let latest = use_mut_ref(|| Rc::clone(&listener));
    latest.replace(listener);
    use_effect_with((), move |()| {
        let relay: Listener = Rc::new(move |engine| {
            let listener = latest.borrow().clone();
            listener(engine);
        });
        player.listen(pace, &relay);
        move || drop(relay)
    });
}

/// Calls `paint` in every frame, without rendering the component.
#[hook]
pub fn use_frames<F: Fn(&Engine) + 'static>(paint: F) {
    use_listener(Pace::EveryFrame, Rc::new(paint));
}

/// Something read from the engine. The component renders again when it changes.
#[hook]
pub fn use_engine<T: PartialEq + 'static, F: Fn(&Engine) -> T + 'static>(read: F) -> Rc<T> {
    use_engine_at(Pace::Panel, read)
}

/// The same, as often as `pace` says.
#[hook]
pub fn use_engine_at<T: PartialEq + 'static, F: Fn(&Engine) -> T + 'static>(pace: Pace, read: F) -> Rc<T> {
    let (player, render) = (use_lab().player.clone(), use_force_update());
    let value = Rc::new(read(&player.engine()));
    let shown = Rc::clone(&value);
    use_listener(
        pace,
        Rc::new(move |engine| {
            if read(engine) != *shown {
                render.force_update();
            }
        }),
    );
    value
}
