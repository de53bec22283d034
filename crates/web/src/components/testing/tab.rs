use lcdlab_controllers::{Value, own};
use lcdlab_messages::Message;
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
use crate::words::words;

const STEPS: &[(&str, &str)] = &[
    ("title TEXT, task TEXT", "What a student is shown"),
    ("name add KEY[1] btn", "add stands for the first of these ports that the design has"),
    ("check \"NAME\" 2", "Starts from power-on, with the steps before the first check; worth 2 points"),
    ("wait 200ms, set SW=5, distance 25cm", "Time, an input, and the sonar"),
    ("press add 3 times for 1s bouncing", "Down for 100 ms unless it says, and then up for 100 ms"),
    ("hold add, release add, keys 1590#", "Each key is a press"),
    ("expect text \"Hi\", expect row 2 \"Hi\"", "The screen, or that row, holds the text"),
    ("expect row 2 number 12", "The row holds that number"),
    ("expect screen \"ROW\" \"ROW\"", "The whole screen"),
    ("expect digits \"0012\", expect led=5", "The digits; any output or signal"),
    ("expect … within 5s", "An expect passes as soon as it holds, and otherwise fails after 2 s"),
    ("expect no errors", "Runs for 200 ms more, with no error on the display's pins"),
];

const FOR_TEACHERS: &str = "To set an assignment, open your solution and write or record its checks. Add a title line and a task \
    line, take out of the source what students must write, and click Share. That link is the assignment. To grade, drop a zip of \
    their folders, zips or files on it.";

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
        "This passes the check",
    );
    let text = lab.settings().text(&own::TEST);
    let results = match tested.answer.as_deref() {
        Some(Ok(Ok(report))) => in_order(vec![
            checks::task(report),
            checks::list(&lab, report, tested.is_current, search.view(&lab, "")),
        ]),
        Some(Ok(Err(mistake))) => paragraph("problem", &mistake_text(mistake)),
        Some(Err(error)) => paragraph("problem", &format!("The test did not run: {error}.")),
        None if text.trim().is_empty() => paragraph(
            "",
            "A test presses the buttons for you, and runs again after each edit. Play the board, and then record what you did.",
        ),
        None => paragraph("note", "Running the test…"),
    };
    let grade = lab.on(|lab, zip| lab.show(Show::Dialog(Some(Dialog::Grade(zip)))));
    let grade = if text.trim().is_empty() {
        Html::default()
    } else {
        file_button("Grade a zip of submissions…", grade)
    };
    let setter = is_recording.setter();
    let recorder = if *is_recording {
        paragraph("note", "Recording… What you did is being played again, to check it.")
    } else {
        styled_button(
            "primary",
            "Record what I did as a check",
            lab.on(move |lab, _| record(lab, setter.clone())),
        )
    };
    let actions = row([recorder, grade]);
    let teaching = lab.on_render(|lab| {
        in_order(vec![
            paragraph("", FOR_TEACHERS),
            paragraph("", "Or start from one of these:"),
            assignments(lab),
        ])
    });
    let teaching = if text.trim().is_empty() {
        in_order(vec![heading("For teachers"), teaching.emit(())])
    } else {
        fold("For teachers", teaching)
    };
    let steps = |()| {
        table(
            "Steps",
            &["Step", "Meaning"],
            STEPS.iter().map(|&(step, meaning)| vec![paragraph("step", step), meaning.into()]).collect(),
        )
    };
    let has_a_mistake = matches!(tested.answer.as_deref(), Some(Ok(Err(_))));
    in_order(vec![
        results,
        actions,
        numbered_text(&lab, &own::TEST, has_a_mistake),
        fold("Steps", steps.into()),
        teaching,
    ])
}

fn mistake_text(mistake: &Message) -> String {
    let line = mistake.range.map_or(String::new(), |range| format!(" at line {}", range.line));
    format!("The test has a mistake{line}: {}.", words().located(mistake).in_a_line(&[]))
}

/// Adds a check that repeats the run up to the moment on show.
fn record(lab: &Lab, is_recording: UseStateSetter<bool>) {
    let engine = lab.player.engine();
    if engine.running_settings().is_none_or(|running| running != lab.work.settings) {
        return lab.complain("Nothing was recorded: the source as it stands is not running.");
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
            Ok(_) => lab.complain("Nothing was recorded: the test was edited meanwhile."),
            Err(problem) => lab.complain(format!("Nothing was recorded: {problem}.")),
        }
    });
}
