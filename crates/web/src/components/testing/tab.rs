use crate::words::words;
use lcdlab_controllers::{Value, own};
use lcdlab_messages::{Code, Message, text};
use lcdlab_worker::{ForCompiler, Packed, encode};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::{Tested, checks};
use crate::browser::helper::{Helper, compiler_for};
use crate::components::editors::numbered_text;
use crate::components::expected::use_fix_search;
use crate::components::parts::{file_button, fold, heading, in_order, paragraph, row, styled_button, table};
use crate::components::tabs::assignments;
use crate::hooks::use_lab;
use crate::lab::Lab;
use crate::model::shell::{Dialog, Show};
use crate::model::work::Merge;

const STEPS: &[(&str, Code)] = &[
    ("title TEXT, task TEXT", Code::AboutTitleStep),
    ("name add KEY[1] btn", Code::AboutNameStep),
    ("check \"NAME\" 2", Code::AboutCheckStep),
    ("wait 200ms, set SW=5, distance 25cm", Code::AboutWaitStep),
    ("press add 3 times for 1s bouncing", Code::AboutPressStep),
    ("hold add, release add, keys 1590#", Code::AboutKeysStep),
    ("expect text \"Hi\", expect row 2 \"Hi\"", Code::AboutExpectText),
    ("expect row 2 number 12", Code::AboutExpectNumber),
    ("expect screen \"ROW\" \"ROW\"", Code::AboutExpectScreen),
    ("expect digits \"0012\", expect led=5", Code::AboutExpectDigits),
    ("expect … within 5s", Code::AboutWithin),
    ("expect no errors", Code::AboutExpectNoErrors),
];

#[derive(Properties, PartialEq)]
pub struct TestsProps {
    pub tested: Tested,
}

#[component]
pub fn TestsTab(TestsProps { tested }: &TestsProps) -> Html {
    let (lab, is_recording) = (use_lab(), use_state(|| false));
    let search = use_fix_search(
        &lab,
        |lab| Some(encode(&ForCompiler::FixTest(Packed::of(lab.settings())))),
        text!(ThisPassesTheCheck),
    );
    let text = lab.settings().text(&own::TEST);
    let results = match tested.answer.as_deref() {
        Some(Ok(Ok(report))) => in_order(vec![
            checks::task(report),
            checks::list(&lab, report, tested.is_current, search.view(&lab, "")),
        ]),
        Some(Ok(Err(mistake))) => paragraph("problem", &mistake_text(mistake)),
        Some(Err(error)) => paragraph("problem", &text!(TheTestDidNotRun, problem = error)),
        None if text.trim().is_empty() => paragraph("", text!(AboutTests)),
        None => paragraph("note", text!(RunningTheTest)),
    };
    let grade = lab.on(|lab, zip| lab.show(Show::Dialog(Some(Dialog::Grade(zip)))));
    let grade = if text.trim().is_empty() { Html::default() } else { file_button(text!(GradeAZip), grade) };
    let setter = is_recording.setter();
    let recorder = if *is_recording {
        paragraph("note", text!(RecordingACheck))
    } else {
        styled_button("primary", text!(RecordACheck), lab.on(move |lab, _| record(lab, setter.clone())))
    };
    let actions = row([recorder, grade]);
    let teaching = lab.on_render(|lab| {
        in_order(vec![
            paragraph("", text!(HowToSetAnAssignment)),
            paragraph("", text!(OrStartFromThese)),
            assignments(lab),
        ])
    });
    let teaching = if text.trim().is_empty() {
        in_order(vec![heading(text!(ForTeachers)), teaching.emit(())])
    } else {
        fold(text!(ForTeachers), teaching)
    };
    let steps = |()| {
        table(
            text!(Steps),
            &[text!(TestStep), text!(Meaning)],
            STEPS
                .iter()
                .map(|&(step, meaning)| vec![paragraph("step", step), words().label(meaning).into()])
                .collect(),
        )
    };
    let has_a_mistake = matches!(tested.answer.as_deref(), Some(Ok(Err(_))));
    in_order(vec![
        results,
        actions,
        numbered_text(&lab, &own::TEST, has_a_mistake),
        fold(text!(Steps), steps.into()),
        teaching,
    ])
}

fn mistake_text(mistake: &Message) -> String {
    let problem = words().located(mistake).in_a_line(&[]);
    match mistake.range {
        Some(range) => text!(MistakeInTestAtLine, line = range.line, problem),
        None => text!(MistakeInTest, problem),
    }
}

/// Adds a check that repeats the run up to the moment on show.
fn record(lab: &Lab, is_recording: UseStateSetter<bool>) {
    let engine = lab.player.engine();
    if engine.running_settings().is_none_or(|running| running != lab.work.settings) {
        return lab.complain(text!(NotRecordedNotRunning));
    }
    let request = encode(&ForCompiler::Record(
        Packed::of(lab.settings()),
        engine.run().input_log().clone(),
        engine.now().as_ps(),
    ));
    let lab = lab.clone();
    is_recording.set(true);
    spawn_local(async move {
        let helper = Helper::default();
        let answer = helper.answer::<Result<String, Message>>(compiler_for(lab.settings()), request).await;
        helper.stop();
        is_recording.set(false);
        let is_unchanged = lab.player.engine().settings.get(&own::TEST) == lab.settings().get(&own::TEST);
        match answer.and_then(|text| text.map_err(|error| words().text(&error))) {
            Ok(text) if is_unchanged => lab.edit(vec![(&own::TEST, Value::Text(text))], Merge::Never),
            Ok(_) => lab.complain(text!(NotRecordedTestEdited)),
            Err(problem) => lab.complain(text!(NothingWasRecorded, problem)),
        }
    });
}
