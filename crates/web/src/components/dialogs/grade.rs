//! Grades a zip of submissions by the open test.

use crate::words::words;
use lcdlab_messages::{Message, text};
use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

use lcdlab_core::Grade;
use lcdlab_worker::grading::{Class, Entry};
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

/// Each loads the compilers for itself.
const MAX_GRADERS: usize = 4;

/// A worker for each compiler, so that neither is started again and again.
type Grader = [Helper; 2];

#[derive(Default)]
struct Grading {
    /// One for each submission, once those are known.
    rows: Vec<Option<Grade>>,
    /// Those that no grader has taken, each with its row.
    waiting: VecDeque<(usize, Entry)>,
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
    let (own_lab, state) = (lab.clone(), grading.clone());
    use_effect_with(zip.clone(), move |zip| {
        state.take();
        let graders: Vec<Grader> =
            (0..dom::cores().clamp(1, MAX_GRADERS)).map(|_| Grader::default()).collect();
        let (zip, own) = (zip.clone(), graders.clone());
        spawn_local(async move {
            let problem = start(&own_lab, &zip, &own, &state, &render).await.err();
            state.borrow_mut().problem = problem;
            render.force_update();
        });
        move || graders.iter().flatten().for_each(Helper::stop)
    });

    let Grading { rows, csv_heading, problem, .. } = &*grading.borrow();
    let count = rows.len();
    let rows: Vec<&Grade> = rows.iter().flatten().collect();
    let state = match problem {
        Some(problem) => paragraph("problem", &text!(NothingWasGraded, problem)),
        None if rows.len() < count || count == 0 => {
            html! { <progress aria-label={text!(Grading)} max={count.max(1).to_string()} value={rows.len().to_string()} /> }
        }
        None => {
            let lines: String = rows.iter().map(|grade| grade.csv_row(&words())).collect();
            // Without a byte-order mark, Excel takes accents for another encoding.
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
    let tally = if count == 0 {
        Html::default()
    } else {
        paragraph("note", &text!(GradedSoFar, done = rows.len(), count))
    };
    let headings = [text!(Name), text!(Score), text!(Checks), text!(ReasonsColumn), text!(WorkColumn)];
    in_order(vec![
        row([state, tally, as_one]),
        boxed("grades", table(text!(Grades), &headings, rows.into_iter().map(cells).collect())),
    ])
}

async fn start(
    lab: &Lab,
    zip: &File,
    graders: &[Grader],
    state: &Rc<RefCell<Grading>>,
    render: &UseForceUpdateHandle,
) -> Result<(), String> {
    let request =
        ForTools::Class { assignment: Packed::of(lab.settings()), page: dom::url_with(""), name: zip.name() };
    let class =
        graders[0][0].use_tools::<Result<Class, Message>>(&request, &folders::contents(zip).await?).await?;
    let class = class.map_err(|error| words().text(&error))?;
    if class.entries.len() < 2 {
        open_as_one(lab, zip);
        return Ok(());
    }
    state.replace(Grading {
        rows: vec![None; class.entries.len()],
        waiting: class.entries.into_iter().enumerate().collect(),
        csv_heading: class.csv_heading,
        problem: None,
    });
    for grader in graders {
        spawn_local(grade_those_waiting(grader.clone(), state.clone(), render.clone()));
    }
    Ok(())
}

async fn grade_those_waiting(grader: Grader, state: Rc<RefCell<Grading>>, render: UseForceUpdateHandle) {
    let take_next = || state.borrow_mut().waiting.pop_front();
    while let Some((row, entry)) = take_next() {
        let mut grade = None;
        if !entry.request.is_empty() {
            let helper = &grader[usize::from(entry.has_vhdl)];
            grade =
                helper.answer::<Option<Grade>>(compiler(entry.has_vhdl), entry.request).await.ok().flatten();
        }
        if let Some(row) = state.borrow_mut().rows.get_mut(row) {
            *row = Some(grade.unwrap_or(entry.grade));
        }
        render.force_update();
    }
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
