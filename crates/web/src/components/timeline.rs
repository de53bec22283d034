use crate::words::words;
use lcdlab_messages::text;
use std::ops::Range;

use lcdlab_signal::Time;
use web_sys::HtmlCanvasElement;
use yew::prelude::*;

use super::loading::details_view;
use super::parts::{Icon, button, choice, icon_button};
use super::strip::Strip;
use super::transfers::Transfers;
use crate::browser::dom;
use crate::hooks::{use_engine, use_frames, use_lab, use_resize};
use crate::model::engine::Engine;
use crate::model::shell::Show;
use crate::model::view::{snapped, time_at};
use crate::paint::timeline::{GUTTER, Surface, paint};

/// A pointer that moves less than this, in pixels, has clicked; and a click this near an edge means the edge.
const SLACK: f64 = 5.0;

/// A press on the canvas: where, on which window, and whether it has become a drag.
struct Press {
    share: f64,
    window: Range<Time>,
    is_drag: bool,
}

fn window_of(engine: &Engine) -> Range<Time> {
    engine.view.window(engine.bench.history(), engine.now())
}

/// How far across the lanes a pointer is, and the share of them that [`SLACK`] makes.
fn share_at(canvas: &NodeRef, event: &MouseEvent) -> Option<(f64, f64)> {
    let width = f64::from(canvas.cast::<HtmlCanvasElement>()?.client_width());
    let lanes = (width - GUTTER).max(1.0);
    Some(((dom::pointer_on(canvas, event)?.0 * width - GUTTER) / lanes, SLACK / lanes))
}

/// The timeline and the transfers, or a line in their place.
#[component]
pub fn Analyser() -> Html {
    let lab = use_lab();
    let count = *use_engine(|engine| engine.bench.history().transfers().len() as u64);
    let player = lab.player.clone();
    use_effect_with(lab.shell.shows_timeline, move |&is_open| {
        player.change(|engine| engine.shows_lanes = is_open)
    });
    let strip = Strip {
        class: "timeline",
        name: text!(Timeline),
        resizer: text!(HeightOfTheTimeline),
        summary: html! { <small>{ text!(CountOfTransfers, count = words().count(count)) }</small> },
        is_open: lab.shell.shows_timeline,
        ontoggle: lab.on(|lab, is_open| lab.show(Show::Timeline(is_open))),
    };
    strip.around(|| details_view(|| html! { <div class="analyser"><Timeline /><Transfers /></div> }))
}

#[component]
fn Timeline() -> Html {
    let (lab, canvas) = (use_lab(), use_node_ref());
    use_painting(&canvas);
    let press = use_mut_ref(|| None::<Press>);
    let pointer = |handle: fn(&mut Engine, &mut Option<Press>, (f64, f64), &PointerEvent)| {
        let (canvas, press) = (canvas.clone(), press.clone());
        lab.on(move |lab, event: PointerEvent| {
            let is_relevant = press.borrow().is_some() || event.type_() == "pointerdown";
            if let Some(share) = share_at(&canvas, &event).filter(|_| is_relevant) {
                lab.player.change(|engine| handle(engine, &mut press.borrow_mut(), share, &event));
            }
        })
    };
    let node = canvas.clone();
    let onwheel = lab.on(move |lab, event: WheelEvent| {
        let is_meant = event.ctrl_key()
            || node.cast::<web_sys::Element>().is_some_and(|canvas| canvas.matches(":focus") == Ok(true));
        if let Some((share, _)) = share_at(&node, &event).filter(|_| is_meant) {
            event.prevent_default();
            lab.player.change(|engine| turn_wheel(engine, share, &event));
        }
    });
    let onkeydown = lab.on(|lab, event: KeyboardEvent| {
        if !event.ctrl_key()
            && !event.meta_key()
            && lab.player.change(|engine| press_key(engine, &event.key(), event.shift_key()))
        {
            event.prevent_default();
        }
    });
    html! {
        <div class="lanes">
            <Toolbar />
            <canvas
                ref={&canvas} tabindex="0" role="application" aria-label={text!(TimelineKeys)} {onwheel} {onkeydown}
                onpointerdown={pointer(pointer_down)} onpointermove={pointer(pointer_move)} onpointerup={pointer(pointer_up)}
                onpointercancel={pointer(|_, press, _, _| *press = None)}
            />
        </div>
    }
}

#[hook]
fn use_painting(canvas: &NodeRef) {
    let (lab, surface, last) = (use_lab(), use_mut_ref(|| None::<Surface>), use_mut_ref(|| 0.0));
    let (node, measured) = (canvas.clone(), surface.clone());
    use_resize(
        canvas.clone(),
        lab.on(move |lab, ()| {
            measured.replace(node.cast().and_then(|canvas| Surface::of(&canvas)));
            lab.player.refresh();
        }),
    );
    let (node, is_calm) =
        (canvas.clone(), *use_memo((), |()| dom::matches_media("(prefers-reduced-motion: reduce)")));
    use_frames(move |engine| {
        // With reduced motion the live view turns a page each second, and does not scroll.
        if is_calm
            && engine.is_playing()
            && engine.view.is_following()
            && dom::now_ms() - *last.borrow() < 1000.0
        {
            return;
        }
        last.replace(dom::now_ms());
        node.cast()
            .zip(surface.borrow().as_ref())
            .and_then(|(canvas, surface)| paint(&canvas, surface, engine));
    });
}

fn pointer_down(
    engine: &mut Engine,
    press: &mut Option<Press>,
    (share, _): (f64, f64),
    event: &PointerEvent,
) {
    _ = event.target_unchecked_into::<web_sys::Element>().set_pointer_capture(event.pointer_id());
    *press = Some(Press { share, window: window_of(engine), is_drag: false });
}

fn pointer_move(
    engine: &mut Engine,
    press: &mut Option<Press>,
    (share, slack): (f64, f64),
    _: &PointerEvent,
) {
    if let Some(press) = press.as_mut().filter(|press| press.is_drag || (press.share - share).abs() > slack) {
        press.is_drag = true;
        engine.view.pan(&press.window, press.share - share);
    }
}

fn pointer_up(engine: &mut Engine, press: &mut Option<Press>, (_, slack): (f64, f64), event: &PointerEvent) {
    let Some(Press { share, window, .. }) = press.take().filter(|press| !press.is_drag && press.share >= 0.0)
    else {
        return;
    };
    let time =
        snapped(engine.bench.history(), time_at(&window, share), time_at(&window, slack) - window.start);
    engine.view.show(window);
    if event.shift_key() {
        engine.view.cursors = [engine.view.cursors[0].or(Some(engine.now())), Some(time)];
    } else {
        engine.seek(time);
    }
}

fn turn_wheel(engine: &mut Engine, share: f64, event: &WheelEvent) {
    let window = window_of(engine);
    if event.delta_x().abs() > event.delta_y().abs() {
        engine.view.pan(&window, event.delta_x() / 800.0);
    } else {
        let pixels = if event.delta_mode() == 0 { event.delta_y() } else { event.delta_y() * 30.0 };
        let factor = 1.0 + pixels.abs().min(200.0) / 250.0;
        engine.view.zoom(&window, if pixels > 0.0 { factor } else { 1.0 / factor }, time_at(&window, share));
    }
}

/// Says whether the key means anything here.
fn press_key(engine: &mut Engine, key: &str, shift: bool) -> bool {
    let (window, now) = (window_of(engine), engine.now());
    let pins = engine.bench.history().pins();
    let edge = |index: usize| pins.get(index).map_or(now, |change| change.0);
    match key {
        "ArrowLeft" | "ArrowRight" if shift => {
            engine.view.pan(&window, if key == "ArrowLeft" { -0.25 } else { 0.25 })
        }
        "ArrowLeft" => engine.seek(edge(pins.count_until(now - Time::ps(1)).saturating_sub(1))),
        "ArrowRight" => engine.seek(edge(pins.count_until(now))),
        "+" | "=" => engine.view.zoom(&window, 0.5, now),
        "-" => engine.view.zoom(&window, 2.0, now),
        "a" | "A" => engine.view.cursors[0] = Some(now),
        "b" | "B" => engine.view.cursors[1] = Some(now),
        _ => return false,
    }
    true
}

#[component]
fn Toolbar() -> Html {
    let lab = use_lab();
    let (is_following, cursors, clock) =
        *use_engine(|engine| (engine.view.is_following(), engine.view.cursors, engine.analysis().clock()));
    let key = |key: &'static str| {
        lab.on(move |lab, _| _ = lab.player.change(|engine| press_key(engine, key, false)))
    };
    let follow = |engine: &mut Engine| {
        if engine.view.is_following() {
            engine.view.hold_still(engine.bench.history(), engine.bench.run().now());
        } else {
            engine.view.follow();
        }
    };
    let show_all = |engine: &mut Engine| {
        let (start, end) = (engine.bench.history().start(), engine.bench.history().end());
        engine.view.show(start..end + (end - start) / 50);
    };
    let measure = match cursors {
        [Some(a), Some(b)] => {
            let span = (a - b).max(b - a);
            match clock {
                Some(clock) => {
                    text!(SpanWithCycles, span, count = words().count(clock.cycles_covering(span)))
                }
                None => text!(SpanBetweenCursors, span),
            }
        }
        _ => text!(HowToMeasure).into(),
    };
    html! {
        <div class="row toolbar">

            { icon_button(Icon::ZoomOut, text!(ZoomOut), Some(key("-"))) }
            { icon_button(Icon::ZoomIn, text!(ZoomIn), Some(key("+"))) }
            { button(text!(ZoomToAll), lab.on(move |lab, _| lab.player.change(show_all))) }
            { choice(text!(FollowLive), text!(Follow).into(), is_following, lab.on(move |lab, _| lab.player.change(follow))) }
            { choice(text!(CursorA), "A".into(), cursors[0].is_some(), key("a")) }
            { choice(text!(CursorB), "B".into(), cursors[1].is_some(), key("b")) }
            <output aria-label={text!(Measurement)}>{ measure }</output>
        </div>
    }
}
