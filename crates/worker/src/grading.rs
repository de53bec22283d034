//! Grades a zip of submissions. The tools take it apart, and a compiler then scores one submission at a time, so
//! that none can stop the rest.

use lcdlab_controllers::own;
use lcdlab_core::{Compile, Grade, Test};
use lcdlab_messages::{Message, message};
use lcdlab_project::{Link, Submission};
use serde::{Deserialize, Serialize};

use crate::packed::Packed;
use crate::testing::test_in;
use crate::{ForCompiler, encode};

/// A class that is ready to be graded.
#[derive(Serialize, Deserialize)]
pub struct Class {
    pub csv_heading: String,
    /// None, if the zip is one design.
    pub entries: Vec<Entry>,
}

#[derive(Serialize, Deserialize)]
pub struct Entry {
    /// What to ask a compiler. It is empty if the files could not be read.
    pub request: Vec<u8>,
    pub has_vhdl: bool,
    /// The grade that stands if there is no answer.
    pub grade: Grade,
}

/// What a compiler is asked.
#[derive(Serialize, Deserialize)]
pub struct Request {
    work: Packed,
    name: String,
    link: String,
}

/// `page` is the address that each link starts with.
pub(crate) fn open(assignment: &Packed, page: &str, name: &str, zip: &[u8]) -> Result<Class, Message> {
    let assignment = assignment.settings()?;
    let test = test_in(&assignment).map_err(|error| message!(TestHasAMistake, error))?;
    let entry = |mut submission: Submission| {
        submission.set_to(&assignment);
        let failed = |reason: Message, link: &str| {
            Grade::new(submission.name.clone(), test.failed_for(&reason), link.into())
        };
        match &submission.design {
            Ok(design) => {
                let link = format!("{page}{}", Link::to(design, Some(&own::TEST)).fragment());
                Entry {
                    has_vhdl: design.files(&own::FILES).iter().any(lcdlab_compiler::is_vhdl),
                    grade: failed(message!(SubmissionCrashed), &link),
                    request: encode(&ForCompiler::Grade(Request {
                        work: Packed::of(design),
                        name: submission.name.clone(),
                        link,
                    })),
                }
            }
            Err(problem) => Entry {
                request: Vec::new(),
                has_vhdl: false,
                grade: failed(message!(SubmissionUnreadable, problem), ""),
            },
        }
    };
    let mut submissions =
        Submission::all_in_zip(name, zip).map_err(|error| message!(Problem, problem = error.to_string()))?;
    if Submission::are_one_design(&submissions) {
        submissions.clear();
    }
    Ok(Class { csv_heading: test.csv_heading(), entries: submissions.into_iter().map(entry).collect() })
}

impl Request {
    pub(crate) fn answer(self, compile: Compile) -> Option<Grade> {
        let settings = self.work.settings().ok()?;
        let report = Test::score(&test_in(&settings).ok()?, settings, compile);
        Some(Grade::new(self.name, report, self.link))
    }
}
