//! The way back from a cell, a transfer, a signal or a line, as a worker has followed it.

use crate::words::words;
use lcdlab_messages::{Message, text};
use std::rc::Rc;

use lcdlab_core::{Question, Reading, Step, Subject, Why};
use lcdlab_signal::Time;
use lcdlab_worker::{ForCompiler, Packed, encode};
use web_sys::Element;
use yew::prelude::*;

use crate::actions::asking;
use crate::browser::dom;
use crate::browser::helper::compiler_for;
use crate::components::own::range_link;
use crate::components::parts::{
    boxed, button, heading, in_order, paragraph, prose, styled_button, while_working,
};
use crate::hooks::{use_answer, use_engine, use_lab};
use crate::lab::Lab;
use crate::model::shell::Show;

#[derive(Properties, PartialEq)]
pub struct WhyProps {
    pub question: Rc<Question>,
}

#[component]
pub fn WhyPanel(WhyProps { question }: &WhyProps) -> Html {
    let lab = use_lab();
    let good = Option::clone(&use_engine(|engine| engine.build.good.clone()));
    let running = lab.player.engine().running_settings();
    let asked = use_answer::<_, Result<Why, Message>, _>(question.clone(), move |question| {
        let settings = running?;
        Some((
            compiler_for(&settings),
            encode(&ForCompiler::Why(Packed::of(&settings), Question::clone(question))),
        ))
    });
    // The answer is about lines and times of the design as it was.
    let first = use_memo(question.clone(), |_| good.clone());
    if *first != good {
        lab.show(Show::Question(None));
    }
    // On a phone it is far down the page. Elsewhere it may be taller than its panel, and its start matters most.
    let node = use_node_ref();
    let panel = node.clone();
    use_effect_with(asked.is_current, move |_| {
        if let Some(panel) = panel.cast::<Element>() {
            panel.scroll_into_view_with_bool(false);
            dom::scroll_within_panel(&panel);
        }
    });
    let no_answer = |reason: &str| paragraph("note", &text!(NoAnswer, problem = reason));
    let content = match asked.answer.as_deref() {
        Some(Ok(Ok(why))) => way_back(&lab, why),
        Some(Ok(Err(error))) => no_answer(&words().text(error)),
        Some(Err(error)) => no_answer(error),
        None => Html::default(),
    };
    let bar = vec![
        heading(text!(WhyHeading)),
        button(text!(Close), lab.on(|lab, _| lab.show(Show::Question(None)))),
    ];
    let parts = vec![boxed("bar", in_order(bar)), while_working(asked.is_current, asked.cancel, content)];
    html! { <div ref={node} class="why" role="group" aria-label={text!(Why)}>{ in_order(parts) }</div> }
}

fn way_back(lab: &Lab, why: &Why) -> Html {
    let mut summary = vec![prose(&words().paragraph(&why.summary)), " ".into()];
    summary
        .extend(why.summary.iter().filter_map(|sentence| sentence.range).map(|range| range_link(lab, range)));
    let mut parts = vec![boxed("summary", in_order(summary))];
    parts.extend(why.steps.iter().map(|it| step(lab, it)));
    if let Some(origin) = &why.origin {
        let link = origin.range.map(|range| range_link(lab, range)).unwrap_or_default();
        parts.push(boxed("step origin", in_order(vec![link, prose(&words().text(origin))])));
    }
    in_order(parts)
}

fn step(lab: &Lab, step: &Step) -> Html {
    let at = step.at();
    let mut parts = vec![
        range_link(lab, step.statement),
        boxed("assigned", equation(&step.assigned).into()),
        styled_button(
            "link",
            &text!(AtTime, time = format_args!("{at:.7}")),
            lab.on(move |lab, _| go_to(lab, at)),
        ),
    ];
    if step.repeats > 1 {
        parts.push(text!(TimesRepeated, count = step.repeats).into());
    }
    let mut details: Vec<Html> = step
        .conditions
        .iter()
        .map(|it| boxed("condition", text!(ConditionIs, condition = it.text, value = it.value).into()))
        .collect();
    for reading in &step.reads {
        let subject = Subject::Signal(reading.signal.clone());
        let before = step.read_at();
        details.push(styled_button(
            "link",
            &equation(reading),
            lab.on(move |lab, _| asking::ask(lab, subject.clone(), before)),
        ));
    }
    parts.push(boxed("details", in_order(details)));
    boxed("step", in_order(parts))
}

fn equation(reading: &Reading) -> String {
    format!("{} = {}", reading.signal, reading.value)
}

fn go_to(lab: &Lab, at: Time) {
    lab.player.change(|engine| engine.reveal(at, None));
}
