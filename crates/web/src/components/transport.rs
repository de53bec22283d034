use crate::words::words;
use lcdlab_messages::text;
use lcdlab_signal::Time;
use web_sys::Element;
use yew::prelude::*;

use super::parts::{Icon, boxed, button, icon_button, select};
use crate::actions::running;
use crate::hooks::{use_engine, use_frames, use_lab};
use crate::model::engine::{Engine, SPEEDS};
use crate::model::trace::is_trace;
use crate::model::watching;

#[component]
pub fn Transport() -> Html {
    let (lab, clock) = (use_lab(), use_node_ref());
    let (is_playing, speed, has_transfers) =
        *use_engine(|engine| (engine.is_playing(), engine.pacer.speed, !engine.lacks_a_display()));
    let node = clock.clone();
    use_frames(move |engine| {
        if let Some(clock) = node.cast::<Element>() {
            _ = clock.set_attribute("data-ns", &engine.now().as_ns().to_string());
            clock.set_text_content(Some(&reading(engine.now())));
        }
    });

    let step = |forwards: bool| {
        has_transfers.then(|| {
            lab.on(move |lab, _| {
                if !lab.player.change(|engine| engine.step(forwards)) && forwards {
                    lab.tell(text!(NoNextTransfer));
                }
            })
        })
    };
    let (icon, label) = if is_playing { (Icon::Pause, text!(Pause)) } else { (Icon::Play, text!(Play)) };
    let choose_speed = lab
        .on(|lab, speed: usize| lab.player.change(|engine| engine.pacer.speed = speed.min(SPEEDS.len() - 1)));
    let fine_step = |label, find: fn(&Engine) -> Option<Time>| {
        let onclick = lab.on(move |lab, _| {
            lab.player.change(Engine::pause);
            if !lab.player.change(|engine| engine.step_to(find)) {
                lab.tell(text!(NoNextState));
            }
        });
        if is_trace(lab.settings()) { Html::default() } else { button(label, onclick) }
    };
    html! {
        <div class="transport row" role="group" aria-label={text!(Transport)}>
            { boxed("play", icon_button(icon, label, Some(lab.on(|lab, _| lab.player.change(Engine::toggle))))) }
            { icon_button(Icon::Restart, text!(RestartFromPowerOn), Some(lab.on(|lab, _| running::restart(lab)))) }
            { select(text!(Speed), &SPEEDS.map(|speed| words().label(speed.1)), speed, choose_speed) }
            <Pace />
            <span ref={clock} class="clock" data-testid="time" role="timer" aria-label={text!(SimulatedTime)} />
            <div class="row steps">
                <span class="note">{ text!(Step) }</span>
                { icon_button(Icon::StepBack, text!(StepBackOneTransfer), step(false)) }
                { icon_button(Icon::StepForward, text!(StepOneTransfer), step(true)) }
                { fine_step(text!(OneClock), watching::next_clock) }
                { fine_step(text!(NextState), watching::next_state) }
            </div>
        </div>
    }
}

#[component]
fn Pace() -> Html {
    let text = use_engine(|engine| match engine.pacer.reached {
        _ if !engine.is_playing() && engine.bench.is_rewound() => text!(Rewound).into(),
        _ if !engine.is_playing() => text!(Paused).into(),
        Some(speed) => text!(SpeedReached, ratio = ratio(speed)),
        None => String::new(),
    });
    html! { <span class="pace">{ (*text).clone() }</span> }
}

fn ratio(speed: f64) -> String {
    if speed > 0.67 {
        format!("{}×", speed.round() as u64)
    } else {
        format!("1/{}×", (1.0 / speed.max(1e-9)).round() as u64)
    }
}

/// Seconds to the nanosecond, in groups of three, so that the digits keep still.
fn reading(time: Time) -> String {
    let ns = time.as_ns();
    format!("{}.{:03} {:03} {:03} s", ns / 1_000_000_000, ns / 1_000_000 % 1000, ns / 1000 % 1000, ns % 1000)
}
