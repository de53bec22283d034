//! The browser's history. Each entry remembers the saved work that it showed, so that Back and a reload return to it.

use super::dom::{fragment, is_embedded, url_with, window};

/// The key of the saved work, which is empty if there was none. A newly typed or followed address has no key at all.
pub fn key() -> Option<String> {
    window().history().ok()?.state().ok()?.as_string()
}

pub fn replace(fragment: &str, key: Option<&str>) {
    if let Some(history) = to_change(fragment, key) {
        _ = history.replace_state_with_url(&key.unwrap_or_default().into(), "", Some(&url(fragment)));
    }
}

pub fn push(fragment: &str, key: Option<&str>) {
    if let Some(history) = to_change(fragment, key) {
        _ = history.push_state_with_url(&key.unwrap_or_default().into(), "", Some(&url(fragment)));
    }
}

fn url(fragment: &str) -> String {
    url_with(fragment).trim_end_matches('#').into()
}

fn to_change(wanted: &str, wanted_key: Option<&str>) -> Option<web_sys::History> {
    let is_there = fragment() == wanted && key().as_deref() == Some(wanted_key.unwrap_or_default());
    window().history().ok().filter(|_| !is_there && !is_embedded())
}
