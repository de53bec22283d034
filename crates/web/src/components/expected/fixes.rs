//! Has a worker search for a fix, and shows what it finds.

use crate::words::words;
use lcdlab_messages::text;
use std::rc::Rc;

use lcdlab_content::Picture;
use lcdlab_controllers::Settings;
use lcdlab_core::{Change, Fix, Fixes};
use lcdlab_worker::{ForCompiler, Packed, encode};
use yew::prelude::*;

use crate::actions::inputs;
use crate::browser::helper::compiler_for;
use crate::components::own::range_link;
use crate::components::parts::{
    boxed, button, fold, group, in_order, paragraph, row, styled_button, thumbnail,
};
use crate::hooks::{Answered, use_answer};
use crate::lab::Lab;
use crate::model::expected::LEEWAY;
use crate::model::shell::Show;

pub struct FixSearch {
    answered: Answered<Fixes>,
    /// Whether it was started for the design and the screen exactly as they now stand.
    is_asked: bool,
    start: Callback<MouseEvent>,
    cancel: Callback<MouseEvent>,
    /// Of the best fix.
    title: &'static str,
}

/// `request` gives what to ask the compiler.
#[hook]
pub fn use_fix_search(lab: &Lab, request: fn(&Lab) -> Option<Vec<u8>>, title: &'static str) -> FixSearch {
    let asked = use_state(|| None::<(Rc<Settings>, Rc<Vec<u8>>)>);
    let current = Option::clone(&asked).filter(|(settings, _)| Rc::ptr_eq(settings, &lab.work.settings));
    let answered = use_answer(current.clone(), |current| {
        current.as_ref().map(|(settings, request)| (compiler_for(settings), request.to_vec()))
    });
    let [starter, canceller] = [asked.setter(), asked.setter()];
    FixSearch {
        answered,
        title,
        is_asked: current.is_some(),
        start: lab.on(move |lab, _| {
            lab.show(Show::Question(None));
            starter.set(request(lab).map(|request| (lab.work.settings.clone(), Rc::new(request))))
        }),
        cancel: Callback::from(move |_| canceller.set(None)),
    }
}

pub fn for_the_screen(lab: &Lab) -> Option<Vec<u8>> {
    let engine = lab.player.engine();
    let settings = engine.running_settings().filter(|running| *running == lab.work.settings)?;
    let mut request = engine.analysis().fix_needed(&engine.diagnosis.report.as_ref()?.findings)?;
    request.allow(LEEWAY);
    Some(encode(&ForCompiler::Fix(Packed::of(&settings), request)))
}

impl FixSearch {
    pub const fn has_ended(&self) -> bool {
        self.is_asked && self.answered.is_current
    }

    /// `note` stands beside the button that starts it.
    pub fn view(&self, lab: &Lab, note: &str) -> Html {
        if self.is_asked && !self.has_ended() {
            let bar = html! { <progress aria-label={text!(FixInProgress)} max="100" value={self.answered.progress.to_string()} /> };
            return row([
                paragraph("", text!(TryingSmallEdits)),
                bar,
                button(text!(Cancel), self.cancel.clone()),
            ]);
        }
        let start =
            row([styled_button("primary", text!(FindTheFix), self.start.clone()), paragraph("note", note)]);
        match self.answered.answer.as_deref().filter(|_| self.has_ended()) {
            Some(Ok(fixes)) if !fixes.all.is_empty() => found(lab, fixes, self.title),
            Some(Ok(fixes)) => in_order(vec![start, found(lab, fixes, self.title)]),
            Some(Err(error)) => {
                in_order(vec![start, paragraph("problem", &text!(TheSearchStopped, problem = error))])
            }
            None => start,
        }
    }
}

fn found(lab: &Lab, fixes: &Fixes, title: &'static str) -> Html {
    let mut parts = Vec::new();
    if !fixes.notes.is_empty() {
        parts.push(paragraph("caution", &words().paragraph(&fixes.notes)));
    }
    if let Some((best, others)) = fixes.all.split_first() {
        parts.push(offer(lab, best, title));
        if !others.is_empty() {
            let others: Html = others.iter().map(|other| offer(lab, other, text!(SoDoesThis))).collect();
            parts.push(fold(text!(OtherFixes), Callback::from(move |()| others.clone())));
        }
    }
    if !fixes.suspects.is_empty() {
        let links = fixes.suspects.iter().map(|&suspect| range_link(lab, suspect));
        parts.push(row([paragraph("", text!(GuessedPlaces))].into_iter().chain(links)));
    }
    in_order(parts)
}

fn offer(lab: &Lab, fix: &Fix, title: &'static str) -> Html {
    let repair = fix.repair.clone();
    let apply =
        styled_button("primary", text!(Apply), lab.on(move |lab, _| inputs::apply_repair(lab, &repair)));
    let width = fix.dots.first().map_or(0, String::len);
    let screen = Picture::from_fn(width, fix.dots.len(), |x, y| fix.dots[y].as_bytes().get(x) == Some(&b'#'));
    let mut parts = vec![boxed("bar", in_order(vec![paragraph("title", title), apply]))];
    parts.extend(fix.changes.iter().map(|change| diff(lab, change)));
    parts.push(boxed(
        "bar",
        in_order(vec![
            paragraph("", &words().paragraph(&fix.reasons)),
            if width > 0 { thumbnail(&screen) } else { Html::default() },
        ]),
    ));
    group("fix", text!(Fix), in_order(parts))
}

fn diff(lab: &Lab, change: &Change) -> Html {
    let mut lines = vec![range_link(lab, change.range)];
    for (position, text) in change.before.iter().enumerate() {
        lines.push(line("removed", "− ", text, change.after.get(position)));
    }
    for (position, text) in change.after.iter().enumerate() {
        lines.push(line("added", "+ ", text, change.before.get(position)));
    }
    boxed("diff", in_order(lines))
}

/// Marks the words in which `text` differs from `other`.
fn line(class: &'static str, sign: &'static str, text: &str, other: Option<&String>) -> Html {
    let words: Vec<&str> = text.split_inclusive(' ').collect();
    let others: Vec<&str> = other.map_or("", |other| other).split_inclusive(' ').collect();
    let start = words.iter().zip(&others).take_while(|(a, b)| a == b).count();
    let same_end =
        words[start..].iter().rev().zip(others[start..].iter().rev()).take_while(|(a, b)| a == b).count();
    let end = words.len() - same_end;
    html! { <div {class}>{ sign }{ words[..start].concat() }<mark>{ words[start..end].concat() }</mark>{ words[end..].concat() }</div> }
}
