//! The task, and how each check has done.

use crate::words::words;
use lcdlab_controllers::own;
use lcdlab_core::{CheckResult, TestReport};
use lcdlab_messages::{Topic, text};
use lcdlab_project::Link;
use yew::prelude::*;

use super::Tested;
use crate::actions::documents::{self, Opening};
use crate::browser::dom;
use crate::components::parts::{boxed, group, heading, in_order, paragraph, picture, row, styled_button};
use crate::hooks::use_lab;
use crate::lab::Lab;
use crate::model::library::Saved;
use crate::model::shell::{Show, Tab};

pub fn mark(check: &CheckResult, is_current: bool) -> Html {
    let (class, sign, state) = match is_current.then_some(check.failure.is_none()) {
        None => ("mark", "…", text!(CheckRunning)),
        Some(true) => ("mark passed", "✓", text!(CheckPasses)),
        Some(false) => ("mark failed", "✗", text!(CheckFails)),
    };
    picture(class, [of_an_assignment(&check.name), ": ", state].concat(), sign.into())
}

/// Only the assignments that come with lcdlab have a translation.
fn of_an_assignment(text: &str) -> &str {
    words().phrase(Topic::Assignments, text)
}

fn points(report: &TestReport) -> String {
    text!(PointsScored, score = report.score(), count = report.out_of())
}

pub fn task(report: &TestReport) -> Html {
    let title =
        if report.title.is_empty() { Html::default() } else { heading(of_an_assignment(&report.title)) };
    in_order(
        [title]
            .into_iter()
            .chain(report.task.iter().map(|text| paragraph("", of_an_assignment(text))))
            .collect(),
    )
}

/// What a student sees above the source.
pub fn task_card(lab: &Lab, tested: &Tested) -> Html {
    let Some(report) = tested.report().filter(|report| !report.task.is_empty()) else {
        return Html::default();
    };
    let mut line: Vec<Html> = report.checks.iter().map(|check| mark(check, tested.is_current)).collect();
    line.push(styled_button("link", &points(report), lab.on(|lab, _| lab.show(Show::Tab(Some(Tab::Tests))))));
    line.push(html! { <EarlierWork /> });
    group("lesson task stack", text!(Assignment), in_order(vec![task(report), row(line)]))
}

/// An assignment's link opens its starter each time, so this leads back to what has been made of it.
#[component]
fn EarlierWork() -> Html {
    let lab = use_lab();
    let earlier = use_memo(lab.work.opening, |_| {
        let is_another_version = |saved: &Saved| {
            saved.settings.get(&own::TEST) == lab.settings().get(&own::TEST)
                && saved.settings != *lab.settings()
        };
        let is_from_a_link = Link::read(&dom::fragment()).is_ok_and(|link| !link.only_names_design);
        if is_from_a_link { lab.library.borrow().list().find(is_another_version) } else { None }
    });
    let Some(saved) = Option::clone(&earlier) else { return Html::default() };
    styled_button(
        "primary",
        text!(ContinueMySavedWork),
        lab.on(move |lab, _| documents::open(lab, Opening::saved(saved.clone()))),
    )
}

/// `fix` goes under the first check that fails.
pub fn list(lab: &Lab, report: &TestReport, is_current: bool, mut fix: Html) -> Html {
    let mut lines = Vec::new();
    for check in &report.checks {
        let mut details = vec![paragraph("title", of_an_assignment(&check.name))];
        if let Some(failure) = &check.failure {
            let reason = words().located(failure).in_a_line(&[]);
            details.push(paragraph("", &text!(LineOfTheTest, line = check.line, reason)));
        }
        let has_run = is_current && check.inputs.changes().next().is_some();
        if check.failure.is_some() && has_run {
            details.push(std::mem::take(&mut fix));
        }
        let (inputs, end) = (check.inputs.clone(), check.end());
        let show = lab.on(move |lab, _| lab.player.change(|engine| engine.replay(&inputs, end)));
        let label = if check.failure.is_some() { text!(GoToTheFailure) } else { text!(PlayIt) };
        let show = if has_run { styled_button("link", label, show) } else { Html::default() };
        lines.push(boxed(
            "check",
            in_order(vec![mark(check, is_current), boxed("stack", in_order(details)), show]),
        ));
    }
    let is_done = is_current && report.is_passed();
    lines.push(paragraph(
        if is_done { "success" } else { "note" },
        &if is_done { text!(EveryCheckPasses, points = points(report)) } else { points(report) + "." },
    ));
    group("checks", text!(Checks), in_order(lines))
}
