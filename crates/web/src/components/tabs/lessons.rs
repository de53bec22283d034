use lcdlab_bench::Lesson;
use lcdlab_controllers::{Kind, Settings};
use yew::prelude::*;

use crate::components::parts::{button, fold, heading, paragraph, row, styled_button};
use crate::hooks::{use_debounced, use_lab};
use crate::lab::Lab;
use crate::model::work::Merge;

fn start(lab: &Lab, lesson: Lesson) -> Callback<MouseEvent> {
    lab.on(move |lab, _| lab.open_unsaved(lesson.broken(), None))
}

#[component]
pub fn Lessons() -> Html {
    let lab = use_lab();
    let item = |lesson: Lesson| html! { <li>{ styled_button("link", lesson.title(), start(&lab, lesson)) }{ paragraph("note", lesson.symptom()) }</li> };
    html! {
        <>
            { paragraph("", "Each lesson is a broken script on the free bench. Mend it, and the page will notice.") }
            <ol class="lessons">{ for Lesson::all().map(item) }</ol>
        </>
    }
}

#[component]
pub fn LessonCard() -> Html {
    let lab = use_lab();
    let attempt = use_debounced(lab.work.settings.clone(), 250);
    let is_mended =
        use_memo(attempt, |attempt| Lesson::of(attempt).is_some_and(|lesson| lesson.is_mended_by(attempt)));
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
    let body = match *is_mended {
        true => [paragraph("success", &format!("Mended! {}", lesson.moral())), row(next)],
        false => [paragraph("", lesson.symptom()), fold("Hint", help)],
    };
    html! { <div class="lesson stack" role="status">{ heading(&format!("Lesson {}: {}", lesson.number(), lesson.title())) }{ for body }</div> }
}
