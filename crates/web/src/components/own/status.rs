use lcdlab_controllers::SourceFile;
use lcdlab_messages::text;
use lcdlab_source::SourceRange;
use yew::prelude::*;

use crate::components::parts::{prose, styled_button};
use crate::hooks::{use_engine, use_lab};
use crate::lab::Lab;
use crate::model::engine::Engine;
use crate::model::own::{Spot, is_own};
use crate::model::shell::{Show, Visit};

pub fn spot_link(lab: &Lab, spot: &Spot, visit: Visit) -> Html {
    let (label, spot) = (format!("{}:{}", SourceFile::base_name(&spot.file), spot.line), spot.clone());
    styled_button("link", &label, lab.on(move |lab, _| lab.show(Show::Source(spot.clone(), visit))))
}

/// A link to a range of the source that is running.
pub fn range_link(lab: &Lab, range: SourceRange) -> Html {
    let spot = lab.player.engine().build.good.as_ref().and_then(|good| good.spot(range.start()));
    spot.map(|spot| spot_link(lab, &spot, Visit::Edit)).unwrap_or_default()
}

/// Its class, its words, and the place that it is about.
fn status(engine: &Engine) -> Option<(&'static str, String, Option<Spot>)> {
    let error = engine.build.remarks(engine.run()).into_iter().find(|remark| remark.is_error);
    match (error, &engine.build.good) {
        _ if !is_own(&engine.settings) => None,
        _ if engine.is_compiling() && engine.is_standing_by() => {
            Some(("note", text!(Compiling).into(), None))
        }
        (None, None) => None,
        (Some(error), _) if engine.build.has_failed() => {
            Some(("caution", text!(SourceNotCompiled, problem = error.message), None))
        }
        (Some(error), _) if engine.is_standing_by() => {
            Some(("caution", text!(NotRunning, problem = error.message), error.spot))
        }
        (Some(error), _) if engine.build.refusal.is_none() => {
            Some(("caution", text!(RunStopped, problem = error.message), error.spot))
        }
        (Some(error), _) => Some(("caution", text!(LastGoodRun).into(), error.spot)),
        (None, Some(_)) if !engine.is_playing() && engine.has_a_button_down() => {
            Some(("note", text!(PressWhilePaused).into(), None))
        }
        (None, Some(_)) if engine.lacks_a_display() && engine.pacer.hindrance.is_none() => {
            Some(("note", text!(BoardAlone).into(), None))
        }
        (None, Some(_)) if !engine.is_playing() => None,
        (None, Some(good)) => {
            let register = &good.circuit.netlist[engine.pacer.hindrance?];
            let text = text!(RunIsHindered, name = register.name);
            Some(("note", text, good.spot(register.place)))
        }
    }
}

/// Says when the display is not simply showing the source as it stands, at the speed that was asked for.
#[component]
pub fn RunStatus() -> Html {
    let (lab, status) = (use_lab(), use_engine(status));
    let breakpoint = use_engine(|engine| engine.breakpoint.as_ref().map(|(name, _)| name.clone()));
    let line = Option::as_ref(&status).map(|(class, text, spot)| {
        let link = spot.as_ref().map(|spot| spot_link(&lab, spot, Visit::Edit));
        html! { <p class={*class}>{ prose(text) }{ " " }{ link.unwrap_or_default() }</p> }
    });
    let stop = Option::as_ref(&breakpoint).map(|name| {
        let remove = styled_button(
            "link",
            text!(RemoveButton),
            lab.on(|lab, _| lab.player.change(|engine| engine.breakpoint = None)),
        );
        html! { <p class="note">{ text!(TheRunStopsAt, name) }{ " " }{ remove }</p> }
    });
    html! { <div class="run-status" role="status" aria-label={text!(StateOfTheRun)}>{ line.unwrap_or_default() }{ stop.unwrap_or_default() }</div> }
}
