use crate::words::words;
use lcdlab_bench::Lesson;
use lcdlab_controllers::{Kind, Settings};
use lcdlab_core::Assignment;
use lcdlab_messages::{Topic, text};
use yew::prelude::*;

use crate::actions::documents;
use crate::components::parts::{button, fold, heading, paragraph, row, styled_button};
use crate::hooks::{use_debounced, use_engine, use_lab};
use crate::lab::Lab;
use crate::model::comments;
use crate::model::engine::Engine;
use crate::model::work::Merge;

fn of_a_lesson(english: &str) -> &str {
    words().phrase(Topic::Lessons, english)
}

fn start(lab: &Lab, lesson: Lesson) -> Callback<MouseEvent> {
    lab.on(move |lab, _| documents::open_exercise(lab, lesson.broken()))
}

#[component]
pub fn Lessons() -> Html {
    let lab = use_lab();
    let item = |lesson: Lesson| {
        let tick = lab
            .library
            .borrow()
            .is_solved(lesson.number())
            .then(|| html! { <span class="showing">{ " " }{ text!(Solved) }</span> });
        html! { <li>{ styled_button("link", of_a_lesson(lesson.title()), start(&lab, lesson)) }{ tick.unwrap_or_default() }{ paragraph("note", of_a_lesson(lesson.symptom())) }</li> }
    };
    html! {
        <>
            { paragraph("", text!(AboutLessons)) }
            <ol class="lessons">{ for Lesson::of_every_kind().map(item) }</ol>
            { heading(text!(Assignments)) }
            { paragraph("", text!(AboutAssignments)) }
            { assignments(&lab) }
        </>
    }
}

/// A link to each of those that ship.
pub fn assignments(lab: &Lab) -> Html {
    let link = |(position, assignment): (usize, Assignment)| {
        styled_button(
            "link",
            words().phrase(Topic::Assignments, assignment.title()),
            lab.on(move |lab, _| documents::open_assignment(lab, position)),
        )
    };
    Assignment::all().enumerate().map(link).collect()
}

#[component]
pub fn LessonCard() -> Html {
    let lab = use_lab();
    let attempt = use_debounced(lab.work.settings.clone(), 250);
    let is_script_fixed = use_memo(attempt, |attempt| {
        Lesson::of(attempt).is_some_and(|it| !it.is_in_hdl() && it.is_mended_by(attempt))
    });
    let is_design_fixed = use_engine(shows_the_lessons_screen);
    let Some(lesson) = Lesson::of(lab.settings()) else { return Html::default() };
    let is_fixed = *is_script_fixed || *is_design_fixed;
    if is_fixed && !lab.library.borrow().is_solved(lesson.number()) {
        lab.library.borrow().mark_solved(lesson.number());
    }

    let take_script = |from: fn(Lesson) -> Settings| {
        lab.on(move |lab, _| {
            let source = comments::translated(from(lesson), &words());
            let scripts =
                source.design().fields().filter(|field| matches!(field.kind, Kind::Script | Kind::Files));
            lab.edit(scripts.map(|field| (field, source.get(field))).collect(), Merge::Never);
        })
    };
    let (solve, break_again) = (take_script(Lesson::solution), take_script(Lesson::broken));
    let help = Callback::from(move |()| {
        let buttons =
            [button(text!(ShowASolution), solve.clone()), button(text!(StartAgain), break_again.clone())];
        [paragraph("", of_a_lesson(lesson.hint())), row(buttons)].into_iter().collect()
    });
    let next = Lesson::of_every_kind()
        .nth(lesson.number())
        .map(|next| styled_button("primary", text!(NextLesson), start(&lab, next)));
    let body = if is_fixed {
        [paragraph("success", &text!(LessonFixed, moral = of_a_lesson(lesson.moral()))), row(next)]
    } else {
        [paragraph("", of_a_lesson(lesson.symptom())), fold(text!(LessonHint), help)]
    };
    let leave = styled_button(
        "link",
        if lesson.is_in_hdl() { text!(BackToMyOwnDesign) } else { text!(BackToMyOwnScript) },
        lab.on(|lab, _| documents::open_design(lab, lab.settings().design())),
    );
    html! { <div class="lesson stack" role="status">{ heading(&text!(LessonHeading, number = lesson.number(), title = of_a_lesson(lesson.title()))) }{ for body }{ leave }</div> }
}

fn shows_the_lessons_screen(engine: &Engine) -> bool {
    let Some(lesson) = Lesson::of(&engine.settings).filter(|lesson| lesson.is_in_hdl()) else { return false };
    let rows = engine.run().rig().device().rows();
    let is_right = rows
        .iter()
        .map(|row| row.trim_end())
        .eq(lesson.screen().chain(std::iter::repeat("")).take(rows.len()));
    is_right && !engine.build.is_outdated_by(&engine.settings) && engine.run().problems().is_empty()
}
