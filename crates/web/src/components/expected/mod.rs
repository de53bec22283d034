//! "Not what you wanted?": the screen that the user expects, and the search for a fix.

mod cells;
mod fixes;

use crate::words::words;
use lcdlab_content::Picture;
use lcdlab_controllers::{Value, own};
use lcdlab_core::Mismatch;
use lcdlab_messages::text;
use lcdlab_pcd8544::{HEIGHT, WIDTH};
use web_sys::HtmlElement;
use yew::prelude::*;

use self::cells::Cells;
pub use self::fixes::{FixSearch, use_fix_search};
use super::editors::SpriteEditor;
use super::parts::{boxed, button, group, heading, in_order, paragraph, row, styled_button};
use crate::browser::dom;
use crate::hooks::{use_engine, use_lab};
use crate::lab::Lab;
use crate::model::engine::Engine;
use crate::model::expected;
use crate::model::own::is_own;
use crate::model::shell::{Show, Tab};
use crate::model::work::Merge;

/// What the panel needs to know of the run.
#[derive(PartialEq)]
struct Seen {
    is_running: bool,
    has_error: bool,
    /// Rows and columns. A Nokia has none.
    size: (usize, usize),
    is_compared: bool,
    mismatch: Option<Mismatch>,
    /// Whether the design has inputs, and none has been touched since it started.
    awaits_input: bool,
}

fn seen(engine: &Engine) -> Seen {
    let report = engine.diagnosis.report.as_ref();
    let has_inputs = engine.run().board().is_some_and(|board| board.circuit().switches().next().is_some());
    Seen {
        is_running: !engine.is_standing_by() && !engine.lacks_a_display(),
        has_error: engine.build.refusal.is_some(),
        size: expected::size_of(engine.run().rig().device()),
        is_compared: report.is_some_and(|report| report.is_compared),
        mismatch: report.and_then(|report| report.findings.mismatch.clone()),
        awaits_input: has_inputs && engine.run().input_log().changes().nth(1).is_none(),
    }
}

#[component]
pub fn Expected() -> Html {
    let (lab, seen, node) = (use_lab(), use_engine(seen), use_node_ref());
    let search = use_fix_search(&lab, fixes::for_the_screen, text!(FixGivesTheScreen));
    let was_opened_here = use_mut_ref(|| false);
    let outcome = node.clone();
    use_effect_with(search.has_ended(), move |&has_ended| {
        if let Some(outcome) = outcome.cast().filter(|_| has_ended) {
            dom::scroll_within_panel(&outcome);
        }
    });
    let text = lab.settings().text(&own::EXPECTED);
    if !is_own(lab.settings()) || !seen.is_running || dom::is_embedded() {
        return Html::default();
    }
    if text.is_empty() {
        let open = lab.on(move |lab, _| {
            was_opened_here.replace(true);
            start(lab);
        });
        return boxed("invitation", styled_button("link", text!(NotWhatYouWanted), open));
    }

    let editor = if expected::is_a_picture(lab.settings()) {
        let open_it = lab.on(|lab, _| lab.show(Show::Tab(Some(Tab::Expected))));
        styled_button("link", text!(DrawTheExpectedPicture), open_it)
    } else if seen.size.0 > 0 && seen.mismatch.as_ref().is_none_or(|mismatch| mismatch.misfit.is_none()) {
        let cells = seen.mismatch.iter().flat_map(|mismatch| &mismatch.cells);
        let wrong: Vec<usize> = cells.map(|cell| cell.row * seen.size.1 + cell.column).collect();
        html! { <Cells {text} size={seen.size} {wrong} takes_focus={was_opened_here.take()} /> }
    } else {
        Html::default()
    };
    let remove =
        styled_button("link", text!(RemoveButton), lab.on(|lab, _| expect(lab, String::new(), Merge::Never)));
    let bar = boxed("bar", in_order(vec![heading(text!(ItShouldShow)), remove]));
    // Each of its buttons gives way to something else, and the keyboard must not lose its place.
    let holder = node.clone();
    let onclick = move |event: MouseEvent| {
        let is_on_a_button =
            event.target_unchecked_into::<HtmlElement>().matches("button:not(.link)") == Ok(true);
        holder.cast::<HtmlElement>().filter(|_| is_on_a_button).map(|holder| holder.focus());
    };
    let live = html! { <div ref={node} class="stack" aria-live="polite" tabindex="-1" {onclick}>{ verdict(&lab, &seen, &search) }</div> };
    group("expected scroll stack", text!(ExpectedScreen), in_order(vec![bar, editor, live]))
}

fn verdict(lab: &Lab, seen: &Seen, search: &FixSearch) -> Html {
    match &seen.mismatch {
        _ if seen.has_error => paragraph("note", text!(CorrectTheErrorFirst)),
        _ if !seen.is_compared => paragraph("note", text!(WaitingForTheScreen)),
        None => paragraph("success", text!(TheScreenShowsThisNow)),
        Some(Mismatch { misfit: Some(misfit), .. }) => row([
            paragraph("caution", &text!(MadeForAnotherDisplay, problem = words().text(misfit))),
            button(text!(StartFromThisScreen), lab.on(|lab, _| start(lab))),
        ]),
        Some(_) if seen.awaits_input => search.view(lab, text!(DifferencesFramedPressAgain)),
        Some(_) => search.view(lab, text!(WhatDiffersIsFramed)),
    }
}

#[component]
pub fn ExpectedPicture() -> Html {
    let lab = use_lab();
    let text = lab.settings().text(&own::EXPECTED);
    let picture = Picture::parse(WIDTH, HEIGHT, &text).unwrap_or_else(|_| Picture::blank(WIDTH, HEIGHT));
    let onchange = lab.on(|lab, (picture, merge): (Picture, Merge)| expect(lab, picture.to_string(), merge));
    html! { <SpriteEditor label={text!(ExpectedPicture)} {picture} {onchange} /> }
}

/// Starts from what is on show.
fn start(lab: &Lab) {
    // An answer holds the findings open, in the room that the cells and the fix need.
    lab.show(Show::Question(None));
    let text = expected::as_shown(lab.player.engine().run());
    if text.lines().count() == HEIGHT {
        lab.show(Show::Tab(Some(Tab::Expected)));
    }
    expect(lab, text, Merge::Never);
}

fn expect(lab: &Lab, text: String, merge: Merge) {
    lab.edit(vec![(&own::EXPECTED, Value::Text(text))], merge);
}
