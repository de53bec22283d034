//! The test of the user's own design, which is run again after each edit.

mod checks;
mod tab;

use std::rc::Rc;

use lcdlab_controllers::{Preset, Role, Settings, own};
use lcdlab_core::TestReport;
use lcdlab_messages::Message;
use lcdlab_worker::{ForCompiler, Packed, encode};
use yew::prelude::*;

pub use self::checks::{mark, task_card};
pub use self::tab::TestsTab;
use crate::browser::helper::compiler_for;
use crate::hooks::{use_answer, use_debounced};
use crate::lab::Lab;
use crate::late;

const PAUSE_MS: u32 = 300;

/// What has come of the test so far.
#[derive(Clone)]
pub struct Tested {
    /// The inner error is a mistake in the test, and the outer one the worker's.
    answer: Option<Rc<Result<Result<TestReport, Message>, String>>>,
    /// Whether that is of the design and the test as they now stand.
    is_current: bool,
}

impl PartialEq for Tested {
    fn eq(&self, other: &Self) -> bool {
        self.answer.as_ref().map(Rc::as_ptr) == other.answer.as_ref().map(Rc::as_ptr)
            && self.is_current == other.is_current
    }
}

impl Tested {
    fn report(&self) -> Option<&TestReport> {
        self.answer.as_deref()?.as_ref().ok()?.as_ref().ok()
    }

    /// How many checks pass, for the tab's handle.
    pub fn tally(&self) -> Option<String> {
        let checks = &self.report()?.checks;
        Some(format!(" {}/{}", checks.iter().filter(|check| check.failure.is_none()).count(), checks.len()))
    }
}

#[hook]
pub fn use_test(lab: &Lab) -> Tested {
    let wanted = (lab.work.opening, late::with_circuit(|| what_is_tested(lab.settings())).flatten());
    let settled = use_debounced(wanted.clone(), PAUSE_MS);
    let answered = use_answer(settled.clone(), |settled| {
        let settings = settled.1.as_ref()?;
        Some((compiler_for(settings), encode(&ForCompiler::Test(Packed::of(settings)))))
    });
    // The results of another document, or of a test that has gone, are not shown at all.
    let answered_for = use_mut_ref(|| 0);
    if answered.is_current {
        answered_for.replace(settled.0);
    }
    let is_of_this = wanted.1.is_some() && *answered_for.borrow() == wanted.0;
    Tested {
        answer: answered.answer.filter(|_| is_of_this),
        is_current: answered.is_current && *settled == wanted,
    }
}

/// Flipping a switch is no reason to run it again.
fn what_is_tested(settings: &Settings) -> Option<Rc<Settings>> {
    if settings.text(&own::TEST).trim().is_empty() {
        return None;
    }
    let mut tested = Settings::new(&own::DESIGN, Preset::Safe);
    for (field, value) in settings.changes() {
        if matches!(field.role, Role::Parameter | Role::Module) || *field == own::TEST {
            _ = tested.set(field, value);
        }
    }
    Some(Rc::new(tested))
}
