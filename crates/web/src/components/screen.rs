use std::rc::Rc;

use lcdlab_bench::{Glass, Tint};
use lcdlab_controllers::Settings;
use lcdlab_controllers::fields::CONTRAST;
use lcdlab_core::Subject;
use lcdlab_signal::Target;
use web_sys::{Element, HtmlCanvasElement};
use yew::prelude::*;

use crate::actions::{asking, inputs};
use crate::browser::dom;
use crate::hooks::{use_frames, use_lab, use_resize};
use crate::lab::Lab;
use crate::model::engine::Engine;
use crate::model::shell::Show;
use crate::model::spoken::Legend;
use crate::paint::module::{Geometry, paint_board, paint_glass, paint_marks};

/// What is on the canvas, so that a frame repaints only what has changed.
#[derive(Default)]
struct Painted {
    room: (f64, f64),
    geometry: Option<Geometry>,
    glass: Option<(Glass, Tint)>,
    legend: Option<(Rc<Settings>, Legend)>,
    name: String,
    marks: Vec<(usize, usize)>,
}

impl Painted {
    fn update(&mut self, canvas: &HtmlCanvasElement, engine: &Engine) {
        let run = engine.damage().map_or(engine.run(), |damage| &damage.later);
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
        let is_new_text = self.legend.take_if(|legend| !Rc::ptr_eq(&legend.0, settings)).is_some();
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
        self.glass.as_ref()?.0.target_at(engine.run().rig().device(), x, y)
    }
}

#[component]
pub fn Screen() -> Html {
    let (lab, stage, canvas, painted) =
        (use_lab(), use_node_ref(), use_node_ref(), use_mut_ref(Painted::default));
    let measure = {
        let (stage, painted) = (stage.clone(), painted.clone());
        lab.on(move |lab, ()| {
            let width = stage.cast::<Element>().map_or(0, |stage| stage.client_width());
            let height = dom::window().inner_height().ok().and_then(|height| height.as_f64()).unwrap_or(0.0);
            // In one column it stays on top of the editor, and so must leave that more room.
            let share = if dom::is_embedded() {
                0.6
            } else if dom::matches_media("(width >= 1000px)") {
                0.5
            } else {
                0.33
            };
            painted.borrow_mut().room = (width.into(), (height * share).max(200.0));
            lab.player.refresh();
        })
    };
    use_resize(stage.clone(), measure);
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
            go_to_write(lab, target);
        }
    });
    html! {
        <div ref={stage} class="stage">
            <canvas ref={canvas} data-testid="screen" role="img" aria-label="Display" title="Click a cell to go to the write that put it there" {onclick} />
        </div>
    }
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
            lab.player.change(|engine| engine.reveal(write.at, None));
            lab.show(Show::Timeline(true));
            inputs::show_sender(lab, write.at);
            lab.tell(format!(
                "Paused at the write that put it there, at {:.6}. Play goes on from here.",
                write.at
            ));
        }
        None => lab.tell("The recording holds no write to that place."),
    }
}
