//! Changes to the files of the user's own design.

use lcdlab_controllers::{Settings, SourceFile, Value, own};
use lcdlab_messages::text;
use lcdlab_project::restore_exported_settings;

use crate::browser::dom;
use crate::lab::Lab;
use crate::model::own::belonging::{holds_the_whole_design, resembles};
use crate::model::own::files::{self, forget_choices, is_an_assignment, namesake};
use crate::model::shell::Show;
use crate::model::work::Merge;

/// Says whether they were taken.
pub fn set_files(lab: &Lab, files: &Value) -> bool {
    with_files(lab, files).map(|settings| lab.edit_to(&settings, Merge::Never)).is_some()
}

fn with_files(lab: &Lab, files: &Value) -> Option<Settings> {
    let mut settings = lab.settings().clone();
    if let Err(error) = settings.set(&own::FILES, files) {
        lab.complain(text!(NotKept, problem = error));
        return None;
    }
    Some(settings)
}

/// Lets the saved entry stay as it is, so that what follows gets one of its own. Says whether there is such an entry.
fn keep_the_earlier(lab: &Lab) -> bool {
    let mut library = lab.library.borrow_mut();
    let is_saved = library.current_key().is_some();
    library.attach(None);
    is_saved
}

/// Takes the new text of the file in the editor.
pub fn type_into(lab: &Lab, file: &SourceFile, text: &str) {
    let all = lab.settings().files(&own::FILES);
    let typed = file.changed_to(&file.name, text);
    if !resembles(&file.text, text) {
        return replace_whole(lab, file, typed);
    }
    lab.show(Show::File(file.name.clone()));
    if let Some(settings) = with_files(lab, &files::merged(all, &[typed])) {
        lab.edit_to(&settings, Merge::Burst(dom::now_ms()));
    }
}

/// Another text has been pasted over a file, or all of it deleted.
fn replace_whole(lab: &Lab, old: &SourceFile, new: SourceFile) {
    let all = lab.settings().files(&own::FILES);
    let new = files::named_for_its_language(new, all);
    let Some(mut settings) = with_files(lab, &files::replaced(all, &old.name, &new)) else { return };
    let was_blank = old.text.trim().is_empty();
    let is_kept = !was_blank && keep_the_earlier(lab);
    // After a cut and a paste, the text that last ran tells whether it is the same design.
    let last_good = lab.player.engine().build.good.clone();
    let last_files = last_good.as_ref().map_or(&[][..], |good| good.settings.files(&own::FILES));
    let is_as_before = last_files.iter().any(|last| resembles(&last.text, &new.text));
    if !new.text.trim().is_empty() && !is_as_before && holds_the_whole_design(old, all) {
        let had_choices = !is_an_assignment(&settings) && forget_choices(&mut settings);
        restore_exported_settings(&mut settings);
        if had_choices && is_kept {
            lab.tell(text!(AnotherDesignEarlierSaved));
        } else if had_choices {
            lab.tell(text!(AnotherDesignUndo));
        }
    }
    if was_blank {
        lab.library.borrow_mut().return_to(&settings);
    }
    lab.show(Show::File(new.name));
    lab.edit_to(&settings, Merge::Never);
}

/// Each takes the place of any file with its name.
pub fn add(lab: &Lab, more: &[SourceFile]) {
    // The files took a while to read, and the user may have typed since.
    let latest = lab.player.engine().settings.clone();
    let all = latest.files(&own::FILES);
    lab.show(Show::Dialog(None));
    let Some(settings) = with_files(lab, &files::merged(all, more)) else { return };
    let (mut added, mut replaced, mut is_much_lost) = (Vec::new(), Vec::new(), false);
    for new in more {
        match namesake(all, new).map(|position| &all[position]) {
            None => added.push(&*new.name),
            Some(old) if old.text == new.text => {}
            Some(old) => {
                replaced.push(&*old.name);
                is_much_lost |= !resembles(&old.text, &new.text);
            }
        }
    }
    let mut sentences = Vec::new();
    if !added.is_empty() {
        sentences.push(text!(FilesAdded, names = abridged(&added)));
    }
    if !replaced.is_empty() {
        let names = abridged(&replaced);
        sentences.push(if is_much_lost && keep_the_earlier(lab) {
            text!(FilesReplacedEarlierSaved, names)
        } else {
            text!(FilesReplaced, names)
        });
    }
    lab.edit_to(&settings, Merge::Never);
    lab.tell(if sentences.is_empty() { text!(FilesAlreadyThere).into() } else { sentences.join(" ") });
}

fn abridged(names: &[&str]) -> String {
    match names.split_at_checked(6) {
        Some((first, rest @ [_, ..])) => text!(NamesAndMore, names = first.join(", "), count = rest.len()),
        _ => names.join(", "),
    }
}

pub fn remove(lab: &Lab, name: &str) {
    let mut all = lab.settings().files(&own::FILES).to_vec();
    all.retain(|file| &*file.name != name);
    set_files(lab, &Value::Files(all));
    lab.tell(text!(FileRemoved, name));
}
