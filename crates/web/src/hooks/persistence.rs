use crate::words::words;
use lcdlab_messages::text;
use std::rc::Rc;

use lcdlab_bench::Lesson;
use yew::prelude::*;

use super::events::use_window_event;
use crate::actions::documents::{self, Opening};
use crate::actions::sharing;
use crate::browser::{dom, history};
use crate::lab::Lab;
use crate::model::comments;
use crate::model::own::files::fresh;
use crate::model::shell::Show;
use crate::model::trace::is_small_enough_to_keep;

/// Saves whatever is opened and each edit at once, so that nothing can be lost, and follows the browser's history.
#[hook]
pub fn use_persistence(lab: &Lab) {
    let last_complaint = use_mut_ref(|| None);
    let keep = lab.on(move |lab, ()| {
        if lab.work.is_edited {
            lab.show(Show::Edited);
        }
        let complaint = if is_worth_keeping(lab) { save(lab) } else { None };
        let is_news = last_complaint.replace(complaint) != complaint || !lab.work.is_edited;
        if let Some(text) = complaint.filter(|_| is_news) {
            lab.complain(text);
        }
    });
    use_window_event("lcdlab-not-saved", keep.reform(|_| ()));
    use_effect_with((Rc::clone(&lab.work.settings), lab.work.opening), move |_| keep.emit(()));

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

/// A design or a lesson as it starts can be had again at any time.
fn is_worth_keeping(lab: &Lab) -> bool {
    let settings = lab.settings();
    let is_as_it_starts = || {
        *settings == fresh(settings.design())
            || Lesson::of(settings).is_some_and(|it| comments::translated(it.broken(), &words()) == *settings)
    };
    !dom::is_embedded() && (lab.work.is_edited || !is_as_it_starts())
}

/// Gives what the user should be told.
fn save(lab: &Lab) -> Option<&'static str> {
    let (settings, mut library) = (lab.settings(), lab.library.borrow_mut());
    let (now_ms, nonce) = (js_sys::Date::now() as u64, (js_sys::Math::random() * 1e6) as u32);
    if is_small_enough_to_keep(settings) && library.save(settings, now_ms, nonce) {
        // A link stays in the address for as long as it is true.
        let fragment =
            if lab.work.is_edited { format!("design={}", settings.design().name) } else { dom::fragment() };
        history::replace(&fragment, library.current_key());
        return None;
    } else if !lab.work.is_edited && library.key_of(settings).is_some() {
        return None;
    }
    let link = sharing::fragment(lab);
    if let Some(link) = &link {
        history::replace(link, None);
    }
    if link == Some(dom::fragment()) {
        return Some(text!(NotSaved));
    }
    // The address may hold an earlier state, which a reload would pass off as this one.
    history::replace(&format!("design={}", settings.design().name), library.current_key());
    Some(text!(NotSavedOrKept))
}
