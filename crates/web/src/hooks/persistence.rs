use std::rc::Rc;

use yew::prelude::*;

use super::events::use_window_event;
use crate::actions::documents::{self, Opening};
use crate::actions::sharing;
use crate::browser::{dom, history};
use crate::lab::Lab;
use crate::model::shell::Show;
use crate::model::trace::fits_in_storage;

const NOT_SAVED: &str = "The browser's storage is full or blocked, so your work is not being saved there. For now it is \
    kept in this page's address: use Share, or Export and Project file, to keep it for good.";
const NOT_KEPT: &str =
    "This is too large for the browser to keep, so a reload would lose it. Use Export and Project file.";

/// Saves each edit at once, so that nothing can be lost, and follows the browser's history.
#[hook]
pub fn use_persistence(lab: &Lab) {
    let (saver, last_complaint) = (lab.clone(), use_mut_ref(|| None));
    use_effect_with(Rc::clone(&lab.work.settings), move |_| {
        if saver.work.is_edited && !dom::is_embedded() {
            saver.show(Show::Edited);
            let complaint = save(&saver);
            if let Some(text) = complaint.filter(|_| last_complaint.replace(complaint) != complaint) {
                saver.complain(text);
            }
        }
    });
    let follow = lab.on(|lab, _| {
        let (opening, notice) = Opening::from_address(&lab.library);
        if notice.is_none() {
            history::replace(&dom::fragment(), opening.key.as_deref());
            documents::arrive(lab, opening);
        }
        lab.show(Show::Notice(notice));
    });
    use_window_event("popstate", follow);
}

/// Gives what the user should be told.
fn save(lab: &Lab) -> Option<&'static str> {
    let (settings, mut library) = (lab.settings(), lab.library.borrow_mut());
    let (now_ms, nonce) = (js_sys::Date::now() as u64, (js_sys::Math::random() * 1e6) as u32);
    if fits_in_storage(settings) && library.save(settings, now_ms, nonce) {
        history::replace(&format!("design={}", settings.design().name), library.current_key());
        return None;
    }
    let Some(fragment) = sharing::fragment(lab) else { return Some(NOT_KEPT) };
    history::replace(&fragment, None);
    fits_in_storage(settings).then_some(NOT_SAVED)
}
