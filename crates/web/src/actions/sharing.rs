//! Work on its way out: to the clipboard, as a link, or as a zip.

use lcdlab_messages::text;
use lcdlab_project::{Link, write_file};
use lcdlab_worker::ForTools;
use wasm_bindgen_futures::spawn_local;

use crate::browser::{dom, files};
use crate::lab::Lab;
use crate::model::own::files::line_of_test;
use crate::model::shell::{Notice, Show};
use crate::model::trace::is_small_enough_to_keep;

/// Chrome opens addresses of up to 2 MB, and other browsers less.
const LONGEST_LINK: usize = 1_000_000;

pub fn copy(lab: &Lab, text: String, confirmation: &'static str) {
    let lab = lab.clone();
    spawn_local(async move {
        if dom::copy(&text).await {
            lab.tell(confirmation);
        } else {
            lab.complain(text!(CopyRefused));
        }
    });
}

/// Nothing, if the work is too large for one.
pub fn fragment(lab: &Lab) -> Option<String> {
    let fragment =
        is_small_enough_to_keep(lab.settings()).then(|| Link::to(lab.settings(), lab.work.focus).fragment());
    fragment.filter(|fragment| fragment.len() <= LONGEST_LINK)
}

pub fn share(lab: &Lab) {
    let Some(url) = fragment(lab).map(|fragment| dom::url_with(&fragment)) else {
        return lab.show(Show::Notice(Some(Notice::TooLarge)));
    };
    let lab = lab.clone();
    spawn_local(async move {
        let is_copied = dom::copy(&url).await;
        lab.show(Show::Notice(Some(Notice::Link { url, is_copied })));
    });
}

/// After the name that the work is saved under, or else its assignment, its top or its design.
pub fn file_name(lab: &Lab, extension: &str) -> String {
    let library = lab.library.borrow();
    let names = [
        library.current_key().map(|key| library.name(key)),
        line_of_test(lab.settings(), "title"),
        lab.player.engine().build.good.as_ref().map(|good| good.circuit.top.clone()),
    ];
    let is_unfit = |it: char| it.is_control() || "/\\:*?\"<>|".contains(it);
    let fit = |name: String| name.replace(is_unfit, "_").trim_matches(['.', ' ']).to_owned();
    let name = names.into_iter().flatten().map(fit).find(|name| !name.is_empty());
    format!("{:.60}.{extension}", name.as_deref().unwrap_or(lab.settings().design().name))
}

pub fn download_project(lab: &Lab) {
    files::download(&file_name(lab, "json"), write_file(lab.settings()).as_bytes());
}

/// Takes the name and the bytes of each file.
pub fn download_zip(lab: &Lab, all: Vec<(String, Vec<u8>)>) {
    let lab = lab.clone();
    spawn_local(async move {
        match lab.tools.use_tools::<Vec<u8>>(&ForTools::Zip(all), &[]).await {
            Ok(zip) => files::download(&file_name(&lab, "zip"), &zip),
            Err(problem) => lab.complain(text!(ThereIsNoZip, problem)),
        }
    });
}
