//! Grades a zip of submissions by the open test.

use crate::words::words;
use lcdlab_messages::{Message, text};
use std::cell::RefCell;
use std::rc::Rc;

use lcdlab_core::Grade;
use lcdlab_worker::grading::Class;
use lcdlab_worker::{ForTools, Packed};
use wasm_bindgen_futures::spawn_local;
use web_sys::File;
use yew::functional::UseForceUpdateHandle;
use yew::prelude::*;

use crate::actions::opening;
use crate::browser::folders::{self, Handed};
use crate::browser::helper::{Helper, compiler};
use crate::browser::{dom, files};
use crate::components::parts::{boxed, in_order, paragraph, row, styled_button, table};
use crate::components::testing::mark;
use crate::hooks::use_lab;
use crate::lab::Lab;

#[derive(Default)]
struct Grading {
    rows: Vec<Grade>,
    /// How many there will be, once that is known.
    count: usize,
    csv_heading: String,
    problem: Option<String>,
}

#[derive(Properties, PartialEq)]
pub struct GradeProps {
    pub zip: File,
}

#[component]
pub fn GradeDialog(GradeProps { zip }: &GradeProps) -> Html {
    let (lab, render) = (use_lab(), use_force_update());
    let grading = use_mut_ref(Grading::default);
    let (grader, state) = (lab.clone(), grading.clone());
    use_effect_with(zip.clone(), move |zip| {
        state.take();
        // One for each compiler, so that neither is started again and again.
        let helpers = [Helper::default(), Helper::default()];
        let (zip, own) = (zip.clone(), helpers.clone());
        spawn_local(async move {
            let problem = grade(&grader, &zip, &own, &state, &render).await.err();
            state.borrow_mut().problem = problem;
            render.force_update();
        });
        move || helpers.iter().for_each(Helper::stop)
    });

    let Grading { rows, count, csv_heading, problem } = &*grading.borrow();
    let state = match problem {
        Some(problem) => paragraph("problem", &text!(NothingWasGraded, problem)),
        None if rows.len() < *count || *count == 0 => {
            html! { <progress aria-label={text!(Grading)} max={count.max(&1).to_string()} value={rows.len().to_string()} /> }
        }
        None => {
            let lines: String = rows.iter().map(|grade| grade.csv_row(&words())).collect();
            let csv = ["\u{FEFF}", csv_heading, &lines].concat();
            styled_button(
                "primary",
                text!(DownloadCsv),
                Callback::from(move |_| files::download("grades.csv", csv.as_bytes())),
            )
        }
    };
    let zip = zip.clone();
    let as_one = styled_button("link", text!(OpenAsOneDesign), lab.on(move |lab, _| open_as_one(lab, &zip)));
    let tally = paragraph("note", &text!(GradedSoFar, done = rows.len(), count));
    in_order(vec![
        row([state, tally, as_one]),
        table(
            text!(Grades),
            &[text!(Name), text!(Score), text!(Checks), text!(ReasonsColumn), text!(WorkColumn)],
            rows.iter().map(cells).collect(),
        ),
    ])
}

async fn grade(
    lab: &Lab,
    zip: &File,
    helpers: &[Helper; 2],
    state: &Rc<RefCell<Grading>>,
    render: &UseForceUpdateHandle,
) -> Result<(), String> {
    let request = ForTools::Class(Packed::of(lab.settings()), dom::url_with(""));
    let class =
        helpers[0].use_tools::<Result<Class, Message>>(&request, &folders::contents(zip).await?).await?;
    let class = class.map_err(|error| words().text(&error))?;
    if class.entries.len() < 2 {
        open_as_one(lab, zip);
        return Ok(());
    }
    // Without a byte-order mark, Excel takes accents for another encoding.
    state.replace(Grading {
        count: class.entries.len(),
        csv_heading: class.csv_heading,
        ..Grading::default()
    });
    for entry in class.entries {
        render.force_update();
        let mut grade = None;
        if !entry.request.is_empty() {
            let helper = &helpers[usize::from(entry.has_vhdl)];
            grade =
                helper.answer::<Option<Grade>>(compiler(entry.has_vhdl), entry.request).await.ok().flatten();
        }
        state.borrow_mut().rows.push(grade.unwrap_or(entry.grade));
    }
    Ok(())
}

fn open_as_one(lab: &Lab, zip: &File) {
    opening::open_as_one(lab, Handed::file(zip.clone()));
}

fn cells(grade: &Grade) -> Vec<Html> {
    let Grade { name, report, link, .. } = grade;
    let link = html! { <a href={link.clone()} hidden={link.is_empty()} target="_blank" rel="noopener" aria-label={text!(OpenSubmission, name)}>{ text!(Open) }</a> };
    vec![
        name.into(),
        format!("{}/{}", report.score(), report.out_of()).into(),
        boxed("marks", report.checks.iter().map(|check| mark(check, true)).collect()),
        grade.reasons(&words()).iter().map(|reason| paragraph("note", reason)).collect(),
        link,
    ]
}
