use std::rc::Rc;

use lcdlab_project::Link;
use yew::prelude::*;

use super::use_window_event;
use crate::browser::dom;
use crate::browser::storage::remember_key;
use crate::lab::{Lab, Opening};
use crate::model::shell::Show;

const NOT_SAVED: &str = "The browser's storage is full or blocked, so your work is not being saved there. For now it is \
                         kept in this page's address: use Share, or Export and Project file, to keep it for good.";

/// Saves each edit at once, so that nothing can be lost, and opens links that are put in the address bar.
#[hook]
pub fn use_persistence(lab: &Lab) {
    let is_failing = use_mut_ref(|| false);
    let saver = lab.clone();
    use_effect_with(Rc::clone(&lab.work.settings), move |settings| {
        if !saver.work.is_edited || saver.shell.trace.is_some() || dom::is_embedded() {
            return;
        }
        let is_saved = saver.library.borrow_mut().save(
            settings,
            js_sys::Date::now() as u64,
            (js_sys::Math::random() * 1e6) as u32,
        );
        if is_saved {
            remember_key(saver.library.borrow().current_key());
            dom::replace_fragment(&format!("design={}", settings.design().name));
        } else {
            dom::replace_fragment(&Link::to(settings, saver.work.focus).fragment());
        }
        if !is_failing.replace(!is_saved) && !is_saved {
            saver.complain(NOT_SAVED);
        }
    });

    let open_link = lab.on(|lab, _| {
        let (opening, notice) = Opening::from_address(&lab.library);
        if notice.is_none() {
            lab.open(opening);
        }
        lab.show(Show::Notice(notice));
    });
    use_window_event("hashchange", open_link);
}
