//! What the source tab shows of a run: the lines that have not run, and what can be asked of a line.

use lcdlab_messages::text;
use std::rc::Rc;

use lcdlab_core::{Breakpoint, Coverage, Subject};
use lcdlab_source::SourceRange;
use lcdlab_worker::{ForCompiler, Packed, encode};
use web_sys::HtmlTextAreaElement;
use web_sys::wasm_bindgen::JsCast;
use yew::prelude::*;

use crate::actions::asking;
use crate::browser::dom;
use crate::browser::helper::compiler_for;
use crate::components::parts::{button, in_order};
use crate::hooks::{use_answer, use_debounced, use_engine};
use crate::lab::Lab;
use crate::model::own::typing;

/// The statements that have not run up to the moment on show. They are looked for only while the run is paused.
#[hook]
pub fn use_never_run() -> Vec<SourceRange> {
    let paused = use_engine(|engine| {
        if engine.is_playing() {
            return None;
        }
        Some((engine.running_settings()?, Rc::new(Coverage::up_to(engine.run()))))
    });
    let settled = use_debounced(Option::clone(&paused), 300);
    let found = use_answer::<_, Vec<SourceRange>, _>(settled, |asked| {
        let (settings, coverage) = Option::as_ref(asked)?;
        let request = ForCompiler::NeverRun(Packed::of(settings), Coverage::clone(coverage));
        Some((compiler_for(settings), encode(&request)))
    });
    match found.answer.as_deref() {
        Some(Ok(ranges)) if paused.is_some() => ranges.clone(),
        _ => Vec::new(),
    }
}

/// For the line of the caret, in the file at position `file`.
pub fn line_buttons(lab: &Lab, file: u32) -> Html {
    let why = lab.on(move |lab, _| asking::ask_now(lab, Subject::Line { file, line: line_of_caret() }));
    let stop = lab.on(move |lab, _| {
        let line = line_of_caret();
        let breakpoint =
            lab.player.engine().run().board().and_then(|it| Breakpoint::on_line(it.circuit(), file, line));
        match breakpoint {
            Some(breakpoint) => {
                lab.player.change(|engine| engine.set_breakpoint(text!(LineNumber, line), breakpoint))
            }
            None => lab.tell(text!(LineCannotStop, line)),
        }
    });
    in_order(vec![button(text!(WhyNotThisLine), why), button(text!(StopAtThisLine), stop)])
}

fn line_of_caret() -> u32 {
    let area = dom::window().document().and_then(|page| page.query_selector(".editor textarea").ok()?);
    let Some(area) = area.and_then(|it| it.dyn_into::<HtmlTextAreaElement>().ok()) else { return 1 };
    let text = area.value();
    let caret = typing::to_bytes(&text, area.selection_start().ok().flatten().unwrap_or(0));
    text[..caret].matches('\n').count() as u32 + 1
}
