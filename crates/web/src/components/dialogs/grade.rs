//! Grades a zip of submissions by the open test.

use std::cell::RefCell;
use std::rc::Rc;

use lcdlab_worker::grading::{Class, Row};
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
use crate::components::testing::check_mark;
use crate::hooks::use_lab;
use crate::lab::Lab;

#[derive(Default)]
struct Grading {
    rows: Vec<Row>,
    /// How many there will be, once that is known.
    count: usize,
    csv: String,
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

    let Grading { rows, count, csv, problem } = &*grading.borrow();
    let state = match problem {
        Some(problem) => paragraph("problem", &format!("Nothing was graded: {problem}.")),
        None if rows.len() < *count || *count == 0 => {
            html! { <progress aria-label="Grading" max={count.max(&1).to_string()} value={rows.len().to_string()} /> }
        }
        None => {
            let csv = csv.clone();
            styled_button(
                "primary",
                "Download CSV",
                Callback::from(move |_| files::download("grades.csv", csv.as_bytes())),
            )
        }
    };
    let zip = zip.clone();
    let as_one = styled_button(
        "link",
        "Not a class? Open it as one design",
        lab.on(move |lab, _| open_as_one(lab, &zip)),
    );
    let tally = paragraph("note", &format!("{} of {count} graded", rows.len()));
    in_order(vec![
        row([state, tally, as_one]),
        table("Grades", &["Name", "Score", "Checks", "Why", "Work"], rows.iter().map(cells).collect()),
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
        helpers[0].use_tools::<Result<Class, String>>(&request, &folders::contents(zip).await?).await??;
    if class.entries.len() < 2 {
        open_as_one(lab, zip);
        return Ok(());
    }
    // Without a byte-order mark, Excel takes accents for another encoding.
    state.replace(Grading {
        count: class.entries.len(),
        csv: ["\u{FEFF}", &class.csv_heading].concat(),
        ..Grading::default()
    });
    for entry in class.entries {
        render.force_update();
        let mut row = None;
        if !entry.request.is_empty() {
            let helper = &helpers[usize::from(entry.has_vhdl)];
            row = helper.answer::<Option<Row>>(compiler(entry.has_vhdl), entry.request).await.ok().flatten();
        }
        let (row, mut state) = (row.unwrap_or(entry.row), state.borrow_mut());
        state.csv += &row.csv;
        state.rows.push(row);
    }
    Ok(())
}

fn open_as_one(lab: &Lab, zip: &File) {
    opening::open_as_one(lab, Handed::file(zip.clone()));
}

fn cells(Row { name, score, marks, reasons, link, .. }: &Row) -> Vec<Html> {
    let link = html! { <a href={link.clone()} hidden={link.is_empty()} target="_blank" rel="noopener" aria-label={["Open ", name].concat()}>{ "Open" }</a> };
    vec![
        name.into(),
        score.into(),
        boxed("marks", marks.iter().map(|(name, passes)| check_mark(name, Some(*passes))).collect()),
        reasons.iter().map(|reason| paragraph("note", reason)).collect(),
        link,
    ]
}
