//! Reads the chosen file in a worker, again whenever its pins change.

use std::cell::Cell;
use std::rc::Rc;

use lcdlab_messages::message;
use lcdlab_worker::tracing::{Answer, Failure};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::browser::files;
use crate::browser::helper::Helper;
use crate::lab::Lab;
use crate::model::shell::Show;
use crate::model::trace::{TraceFile, with_choices_of};
use crate::model::work::Edit;

#[derive(Clone, PartialEq)]
pub enum Progress {
    Reading(u32),
    Cancelled,
    Failed(Failure),
    /// With the file's signals, if it is at hand.
    Read(Vec<String>),
}

/// Also gives what cancels it.
#[hook]
pub fn use_reading(lab: &Lab) -> (Progress, Callback<MouseEvent>) {
    let (progress, stop) =
        (use_state_eq(|| Progress::Read(Vec::new())), use_mut_ref(Callback::<()>::default));
    let (reader, setter, stopper) = (lab.clone(), progress.setter(), stop.clone());
    use_effect_with(lab.shell.trace.clone(), move |file| {
        let (helper, is_wanted) = (Helper::default(), Rc::new(Cell::new(true)));
        let (worker, flag) = (helper.clone(), Rc::clone(&is_wanted));
        stopper.replace(Callback::from(move |()| {
            flag.set(false);
            worker.stop();
        }));
        setter.set(if file.is_some() { Progress::Reading(0) } else { Progress::Read(Vec::new()) });
        if let Some(file) = file.clone() {
            let report = Callback::from(move |progress| {
                if is_wanted.get() {
                    setter.set(progress);
                }
                is_wanted.get()
            });
            spawn_local(read(reader, file, helper, report));
        }
        move || stopper.borrow().emit(())
    });
    let setter = progress.setter();
    let cancel = move |_| {
        stop.borrow().emit(());
        setter.set(Progress::Cancelled);
    };
    ((*progress).clone(), cancel.into())
}

/// `report` says whether the file is still wanted.
async fn read(lab: Lab, file: TraceFile, helper: Helper, report: Callback<Progress, bool>) {
    let answer =
        files::read_trace(&file, &helper, |share| _ = report.emit(Progress::Reading((share * 100.0) as u32)))
            .await;
    helper.stop();
    let failure = |problem: String| Failure::new(message!(NotRead, problem));
    let read = match answer {
        Ok(Answer::Read { work, signals }) => {
            work.unpack().map(|settings| (settings, signals)).map_err(failure)
        }
        Ok(Answer::Failed(refusal)) => Err(refusal),
        Ok(Answer::More | Answer::Enough) => return,
        Err(problem) => Err(failure(problem)),
    };
    match read {
        Ok((settings, signals)) if report.emit(Progress::Read(signals.clone())) => {
            let settings = with_choices_of(&lab.player.engine().settings, settings);
            lab.work.dispatch(Edit::Fill(settings));
            lab.show(Show::Timeline(true));
        }
        Ok(_) => {}
        Err(failure) => _ = report.emit(Progress::Failed(failure)),
    }
}
