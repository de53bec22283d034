//! Work on its way out: to the clipboard, as a link, or as a zip.

use lcdlab_project::Link;
use lcdlab_worker::ForTools;
use lcdlab_worker::exporting::File;
use wasm_bindgen_futures::spawn_local;

use crate::browser::{dom, files};
use crate::lab::Lab;
use crate::model::shell::{Notice, Show};
use crate::model::trace::could_be_a_link;

/// Chrome opens addresses of up to 2 MB, and other browsers less.
const LONGEST_LINK: usize = 1_000_000;

pub fn copy(lab: &Lab, text: String, what: &'static str) {
    let lab = lab.clone();
    spawn_local(async move {
        if dom::copy(&text).await {
            lab.tell(format!("Copied {what}."));
        } else {
            lab.complain("The browser would not let the page copy. Select the text and copy it yourself.");
        }
    });
}

/// Nothing, if the work is too large for one.
pub fn fragment(lab: &Lab) -> Option<String> {
    let fragment =
        could_be_a_link(lab.settings()).then(|| Link::to(lab.settings(), lab.work.focus).fragment());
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

pub fn download_zip(lab: &Lab, all: Vec<File>) {
    let lab = lab.clone();
    spawn_local(async move {
        match lab.tools.use_tools::<Vec<u8>>(&ForTools::Zip(all), &[]).await {
            Ok(zip) => files::download("lcd.zip", &zip),
            Err(problem) => lab.complain(format!("There is no zip: {problem}.")),
        }
    });
}
