use crate::words;
use lcdlab_messages::{Language, text};
use std::rc::Rc;

use lcdlab_bench::{Glass, Tint};
use lcdlab_controllers::Settings;
use lcdlab_controllers::fields::CONTRAST;
use lcdlab_core::Subject;
use lcdlab_signal::{Target, Time};
use web_sys::{Element, HtmlCanvasElement};
use yew::prelude::*;

use super::parts::paragraph;
use crate::actions::{asking, inputs, running};
use crate::browser::dom;
use crate::hooks::{use_engine, use_frames, use_lab, use_resize};
use crate::lab::Lab;
use crate::model::engine::Engine;

use crate::model::spoken::Legend;
use crate::paint::module::{Geometry, paint_board, paint_glass, paint_marks};

/// A board must stay in view with the findings open, which leave this much of the window.
const SHARE_BESIDE_FINDINGS: f64 = 0.66;
/// In pixels: the header, the margins and the transport.
const AROUND_THE_RIG: f64 = 148.0;
const SMALLEST_HEIGHT: f64 = 125.0;

/// What is on the canvas, so that a frame repaints only what has changed.
#[derive(Default)]
struct Painted {
    room: (f64, f64),
    geometry: Option<Geometry>,
    glass: Option<(Glass, Tint)>,
    legend: Option<(Rc<Settings>, Legend)>,
    name: String,
    language: Language,
    marks: Vec<(usize, usize)>,
}

impl Painted {
    fn update(&mut self, canvas: &HtmlCanvasElement, engine: &Engine) {
        let run = engine.run_on_the_screen();
        let marks = engine.wrong_cells();
        let (rig, settings) = (run.rig(), &engine.settings);
        let glass = (Glass::of(rig, run.now(), settings.number(&CONTRAST) as u8), Tint::of(settings));
        let geometry = Geometry::fitting(
            rig.device().chip(),
            glass.0.size(),
            self.room,
            dom::window().device_pixel_ratio(),
        );
        if self.geometry.replace(geometry) != Some(geometry) {
            paint_board(canvas, &geometry);
            self.glass = None;
        }
        let is_new_language = std::mem::replace(&mut self.language, words::language()) != words::language();
        let is_new_text =
            self.legend.take_if(|legend| is_new_language || !Rc::ptr_eq(&legend.0, settings)).is_some();
        if self.glass.as_ref() == Some(&glass) && !is_new_text && self.marks == marks {
            return;
        }
        paint_glass(canvas, &geometry, &glass.0, glass.1);
        paint_marks(canvas, &geometry, &glass.0, &marks);
        self.marks = marks;
        self.glass = Some(glass);
        let name = self
            .legend
            .get_or_insert_with(|| (Rc::clone(settings), Legend::of(settings)))
            .1
            .read(rig.device());
        if name != self.name && canvas.set_attribute("aria-label", &name).is_ok() {
            self.name = name;
        }
    }

    fn target_at(&self, engine: &Engine, point: (f64, f64)) -> Option<Target> {
        let (x, y) = self.geometry?.dot_at(point)?;
        self.glass.as_ref()?.0.target_at(engine.run_on_the_screen().rig().device(), x, y)
    }
}

#[derive(Properties, PartialEq)]
pub struct ScreenProps {
    /// What holds the display and its board.
    pub rig: NodeRef,
}

/// The width and the height that the display may take.
fn room(stage: &Element, rig: &Element) -> (f64, f64) {
    let window = dom::window().inner_height().ok().and_then(|height| height.as_f64()).unwrap_or(0.0);
    let is_wide = dom::matches_media("(width >= 1000px)");
    let board = rig.last_element_child().filter(|board| board.client_height() > 0);
    let height = match board {
        _ if dom::is_embedded() => (window * 0.6).max(200.0),
        // In one column it stays on top of the editor, and so must leave that more room.
        _ if !is_wide => (window * 0.33).max(200.0),
        None => (window * 0.5).max(200.0),
        Some(board) => {
            let is_below = board.client_width() == rig.client_width();
            let taken = AROUND_THE_RIG + if is_below { f64::from(board.client_height()) } else { 0.0 };
            (window * SHARE_BESIDE_FINDINGS - taken).clamp(SMALLEST_HEIGHT, (window * 0.5).max(200.0))
        }
    };
    (stage.client_width().into(), height)
}

#[component]
pub fn Screen(ScreenProps { rig }: &ScreenProps) -> Html {
    let (lab, stage, canvas, painted) =
        (use_lab(), use_node_ref(), use_node_ref(), use_mut_ref(Painted::default));
    let (chip, is_absent) =
        *use_engine(|engine| (engine.run().rig().device().chip(), engine.lacks_a_display()));
    let is_outdated = *use_engine(|engine| engine.is_compiling() && !engine.is_standing_by());
    let measure = {
        let (stage, rig, painted) = (stage.clone(), rig.clone(), painted.clone());
        lab.on(move |lab, ()| {
            if let Some((stage, rig)) = stage.cast().zip(rig.cast()) {
                painted.borrow_mut().room = room(&stage, &rig);
                lab.player.refresh();
            }
        })
    };
    use_resize(stage.clone(), measure.clone());
    use_resize(rig.clone(), measure);
    let (node, state) = (canvas.clone(), painted.clone());
    use_frames(move |engine| {
        if let Some(canvas) = node.cast() {
            state.borrow_mut().update(&canvas, engine);
        }
    });

    let node = canvas.clone();
    let onclick = lab.on(move |lab, event: MouseEvent| {
        let target = dom::pointer_on(&node, &event)
            .and_then(|point| painted.borrow().target_at(&lab.player.engine(), point));
        if let Some(target) = target.filter(|_| !dom::is_embedded()) {
            go_to_write_on_the_screen(lab, target);
        }
    });
    html! {
        <div ref={stage} class="stage" data-chip={chip.name()} hidden={is_absent}>
            <canvas ref={canvas} data-testid="screen" role="img" aria-label={text!(Display)} title={text!(ClickACell)} {onclick} />
            { if is_outdated { paragraph("compiling", text!(Compiling)) } else { Html::default() } }
        </div>
    }
}

/// After an error, the screen is that of a later moment.
fn go_to_write_on_the_screen(lab: &Lab, target: Target) {
    let damage = lab.player.engine().damage().map(|damage| {
        let cell = damage.later.rig().device().cell_showing(target);
        (damage.later.now(), cell.and_then(|cell| damage.write_to(cell)))
    });
    if let Some((_, Some(at))) = damage {
        asking::ask(lab, Subject::Transfer, at);
        return pause_at(lab, at, text!(PausedAtTheLostWrite, time = format_args!("{at:.6}")));
    } else if let Some((later, None)) = damage {
        lab.player.change(|engine| engine.seek(later));
    }
    go_to_write(lab, target);
}

fn pause_at(lab: &Lab, at: Time, notice: String) {
    running::show_on_the_timeline(lab, at, None);
    inputs::show_sender(lab, at);
    lab.tell(notice);
}

pub fn go_to_write(lab: &Lab, target: Target) {
    let write = lab.player.engine().bench.last_write_to(target);
    let cell = lab.player.engine().run().rig().device().cell_showing(target);
    let now = lab.player.engine().now();
    match (cell, write) {
        (Some((row, column)), _) => asking::ask(lab, Subject::Cell { row, column }, now),
        (None, Some(write)) => asking::ask(lab, Subject::Transfer, write.at),
        (None, None) => {}
    }
    match write {
        Some(write) => {
            pause_at(lab, write.at, text!(PausedAtTheWrite, time = format_args!("{:.6}", write.at)))
        }
        None => lab.tell(text!(NoWriteRecorded)),
    }
}
