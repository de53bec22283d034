//! Says when the display is not simply showing the run as it stands.

use lcdlab_messages::text;
use yew::prelude::*;

use super::loading::circuit_view;
use super::own::RunStatus;
use super::parts::styled_button;
use crate::hooks::{use_engine, use_lab};
use crate::model::engine::Engine;
use crate::model::own::is_own;
use crate::model::watching::has_finished_blank;

#[component]
pub fn Status() -> Html {
    let lab = use_lab();
    let (damage, is_finished) = *use_engine(|engine| {
        (
            engine.damage().map(|damage| (damage.later.now(), !damage.cells.is_empty())),
            has_finished_blank(&engine.bench),
        )
    });
    let line =
        |class: &'static str, text: String, button: Html| html! { <p {class}>{ text }{ " " }{ button }</p> };
    let line = match damage {
        Some((at, has_marks)) => {
            let time = format!("{at:.3}");
            let text =
                if has_marks { text!(DamageWithMarks, time) } else { text!(ScreenAfterTheError, time) };
            let go = lab.on(move |lab, _| lab.player.change(|engine| engine.seek(at)));
            line("problem", text, styled_button("link", text!(GoThere), go))
        }
        None if is_finished => {
            let replay = |engine: &mut Engine| {
                engine.restart();
                engine.play();
            };
            let again = styled_button("link", text!(Replay), lab.on(move |lab, _| lab.player.change(replay)));
            line("success", text!(DesignHasFinished).into(), again)
        }
        None => Html::default(),
    };
    let of_the_run =
        if is_own(lab.settings()) { circuit_view(|| html! { <RunStatus /> }) } else { Html::default() };
    html! { <>{ of_the_run }<div class="run-status" role="status" aria-label={text!(StateOfTheDisplay)}>{ line }</div></> }
}
