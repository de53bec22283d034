//! "Not what you wanted?": the screen that the user expects, and the search for a fix.

mod cells;
mod fixes;

use lcdlab_content::Picture;
use lcdlab_controllers::{Value, own};
use lcdlab_pcd8544::{HEIGHT, WIDTH};
use yew::prelude::*;

use self::cells::Cells;
use self::fixes::use_fix_search;
use super::editors::SpriteEditor;
use super::parts::{boxed, group, heading, in_order, paragraph, styled_button};
use crate::browser::dom;
use crate::hooks::{use_engine, use_lab};
use crate::lab::Lab;
use crate::model::expected;
use crate::model::own::is_own;
use crate::model::work::Merge;

#[component]
pub fn Expected() -> Html {
    let lab = use_lab();
    let (is_running, size, wrong) = &*use_engine(|engine| {
        let report = engine.diagnosis.report.as_ref().filter(|report| report.is_compared);
        let wrong =
            report.map(|report| report.findings.mismatch.as_ref().map_or(Vec::new(), |it| it.cells.clone()));
        (!engine.is_standing_by(), expected::size_of(engine.run().rig().device()), wrong)
    });
    let search = use_fix_search(&lab);
    let text = lab.settings().text(&own::EXPECTED);
    if !is_own(lab.settings()) || !is_running || dom::is_embedded() {
        return Html::default();
    }
    if text.is_empty() {
        return boxed(
            "invitation",
            styled_button("link", "Not what you wanted?", lab.on(|lab, _| start(lab))),
        );
    }

    let editor = if size.0 == 0 {
        let picture = Picture::parse(WIDTH, HEIGHT, &text).unwrap_or_else(|_| Picture::blank(WIDTH, HEIGHT));
        let onchange =
            lab.on(|lab, (picture, merge): (Picture, Merge)| expect(lab, picture.to_string(), merge));
        html! { <SpriteEditor label="Expected picture" {picture} {onchange} /> }
    } else {
        let wrong: Vec<usize> = wrong.iter().flatten().map(|cell| cell.row * size.1 + cell.column).collect();
        html! { <Cells {text} size={*size} {wrong} /> }
    };
    let verdict = match wrong.as_ref().map(Vec::len) {
        None => paragraph("note", "Waiting for the screen…"),
        Some(0) => paragraph("success", "The screen is as you asked."),
        Some(count) => search.controls(count),
    };
    let remove = styled_button("link", "Remove", lab.on(|lab, _| expect(lab, String::new(), Merge::Never)));
    let bar = boxed("bar", in_order(vec![heading("It should show"), remove]));
    let outcome =
        if wrong.as_ref().is_some_and(Vec::is_empty) { Html::default() } else { search.outcome(&lab) };
    let live = html! { <div class="stack" aria-live="polite">{ verdict }{ outcome }</div> };
    // A Nokia's drawing is tall, and would push the button out of sight.
    let parts = if size.0 == 0 { vec![bar, live, editor] } else { vec![bar, editor, live] };
    group("expected scroll stack", "Expected screen", in_order(parts))
}

/// Starts from what is on show.
fn start(lab: &Lab) {
    let text = expected::as_shown(lab.player.engine().run().rig().device());
    expect(lab, text, Merge::Never);
}

fn expect(lab: &Lab, text: String, merge: Merge) {
    lab.edit(vec![(&own::EXPECTED, Value::Text(text))], merge);
}
