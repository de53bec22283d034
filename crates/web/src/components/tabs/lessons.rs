use lcdlab_bench::Lesson;
use lcdlab_controllers::{Kind, Settings};
use yew::prelude::*;

use crate::actions::documents;
use crate::components::parts::{button, fold, heading, paragraph, row, styled_button};
use crate::hooks::{use_debounced, use_lab};
use crate::lab::Lab;
use crate::model::work::Merge;

fn start(lab: &Lab, lesson: Lesson) -> Callback<MouseEvent> {
    lab.on(move |lab, _| documents::open_unsaved(lab, lesson.broken()))
}

#[component]
pub fn Lessons() -> Html {
    let lab = use_lab();
    let item = |lesson: Lesson| {
        let tick = lab
            .library
            .borrow()
            .is_solved(lesson.number())
            .then(|| html! { <span class="showing">{ " ✓ solved" }</span> });
        html! { <li>{ styled_button("link", lesson.title(), start(&lab, lesson)) }{ tick.unwrap_or_default() }{ paragraph("note", lesson.symptom()) }</li> }
    };
    html! {
        <>
            { paragraph("", "Each lesson is a broken script on the free bench. Fix it, and the page will notice.") }
            <ol class="lessons">{ for Lesson::all().map(item) }</ol>
        </>
    }
}

#[component]
pub fn LessonCard() -> Html {
    let lab = use_lab();
    let attempt = use_debounced(lab.work.settings.clone(), 250);
    let is_mended = use_memo(attempt, |attempt| {
        let solved = Lesson::of(attempt).filter(|lesson| lesson.is_mended_by(attempt));
        solved.inspect(|lesson| lab.library.borrow().mark_solved(lesson.number())).is_some()
    });
    let Some(lesson) = Lesson::of(lab.settings()) else { return Html::default() };

    let take_script = |from: fn(Lesson) -> Settings| {
        lab.on(move |lab, _| {
            let source = from(lesson);
            let scripts = source.design().fields().filter(|field| field.kind == Kind::Script);
            lab.edit(scripts.map(|field| (field, source.get(field))).collect(), Merge::Never);
        })
    };
    let (solve, break_again) = (take_script(Lesson::solution), take_script(Lesson::broken));
    let help = Callback::from(move |()| {
        let buttons = [button("Show a solution", solve.clone()), button("Start again", break_again.clone())];
        [paragraph("", lesson.hint()), row(buttons)].into_iter().collect()
    });
    let next = Lesson::all()
        .nth(lesson.number())
        .map(|next| styled_button("primary", "Next lesson", start(&lab, next)));
    let body = if *is_mended {
        [paragraph("success", &format!("Fixed! {}", lesson.moral())), row(next)]
    } else {
        [paragraph("", lesson.symptom()), fold("Hint", help)]
    };
    let leave = styled_button(
        "link",
        "Back to my own script",
        lab.on(|lab, _| documents::open_design(lab, lab.settings().design())),
    );
    html! { <div class="lesson stack" role="status">{ heading(&format!("Lesson {}: {}", lesson.number(), lesson.title())) }{ for body }{ leave }</div> }
}
