//! Finds, adds, renames and removes the files of a design.

use lcdlab_controllers::{SourceFile, own};
use lcdlab_messages::text;
use yew::prelude::*;

use super::status::spot_link;
use crate::actions::{opening, sources};
use crate::browser::dom;
use crate::components::control::TextField;
use crate::components::parts::{boxed, button, files_button, folder_button, in_order, labelled, row};
use crate::hooks::use_lab;
use crate::lab::Lab;
use crate::model::own::{Spot, files};
use crate::model::shell::{Dialog, Show, Visit};

const MAX_LINES_FOUND: usize = 50;
/// A file that lies deeper is listed by its whole path.
const MAX_DEPTH: usize = 16;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The one in the editor.
    pub file: SourceFile,
}

#[component]
pub fn FileMenu(Props { file }: &Props) -> Html {
    let (lab, typed) = (use_lab(), use_state(String::new));
    let (value, sought) = ((*typed).clone(), typed.trim().to_ascii_lowercase());
    let oninput = move |event: InputEvent| typed.set(dom::value_of(&event));
    let search = labelled(
        text!(Find),
        html! { <input type="text" aria-label={text!(Find)} placeholder={text!(AFileOrAText)} spellcheck="false" {value} {oninput} /> },
    );

    let all = lab.settings().files(&own::FILES);
    let named = all.iter().filter(|each| each.name.to_ascii_lowercase().contains(&sought));
    let paths: Vec<_> = named.map(|each| (&*each.name, each)).collect();
    let lines = if sought.is_empty() { Vec::new() } else { lines_with(&lab, &sought) };
    let found = if paths.is_empty() && lines.is_empty() {
        text!(NothingWasFound).into()
    } else {
        html! { <>{ tree(&lab, &paths, file) }<ul>{ for lines }</ul></> }
    };
    in_order(vec![
        row([search].into_iter().chain(additions(&lab))),
        boxed("file-tree", found),
        changes(&lab, file),
    ])
}

/// Takes each file with its path from this folder on.
fn tree(lab: &Lab, paths: &[(&str, &SourceFile)], open: &SourceFile) -> Html {
    let (mut items, mut folders) = (Vec::new(), Vec::new());
    for &(path, file) in paths {
        let Some((folder, _)) = path.split_once('/').filter(|_| file.name.matches('/').count() <= MAX_DEPTH)
        else {
            let name = file.name.clone();
            let onclick = lab.on(move |lab, _| lab.show(Show::File(name.clone())));
            items.push(html! { <button type="button" class="link" aria-current={(file.name == open.name).to_string()} {onclick}>{ path }</button> });
            continue;
        };
        if !folders.contains(&folder) {
            folders.push(folder);
            let within = paths
                .iter()
                .filter_map(|&(path, file)| Some((path.strip_prefix(folder)?.strip_prefix('/')?, file)));
            items.push(html! { <details open=true><summary>{ folder }</summary>{ tree(lab, &within.collect::<Vec<_>>(), open) }</details> });
        }
    }
    html! { <ul>{ for items.into_iter().map(|item| html! { <li>{ item }</li> }) }</ul> }
}

fn lines_with(lab: &Lab, sought: &str) -> Vec<Html> {
    let mut found = Vec::new();
    for file in lab.settings().files(&own::FILES) {
        for (line, text) in (1..).zip(file.text.lines()) {
            let Some(at) = text.to_ascii_lowercase().find(sought) else { continue };
            if found.len() == MAX_LINES_FOUND {
                found.push(html! { <li>{ text!(MoreLinesFound) }</li> });
                return found;
            }
            let spot = Spot { file: file.name.clone(), line, column: text[..at].chars().count() as u32 + 1 };
            found.push(
                html! { <li>{ spot_link(lab, &spot, Visit::Edit) }{ format!(" {:.120}", text.trim()) }</li> },
            );
        }
    }
    found
}

fn additions(lab: &Lab) -> [Html; 3] {
    let add = lab.on(|lab, _| {
        let all = lab.settings().files(&own::FILES);
        let new = SourceFile::new(&files::unused_name(all), "");
        lab.show(Show::File(new.name.clone()));
        sources::set_files(lab, &files::merged(all, &[new]));
    });
    [
        button(text!(NewFile), add),
        files_button(text!(AddFiles), lab.on(opening::add_files)),
        folder_button(text!(AddAFolder), lab.on(opening::add_files)),
    ]
}

fn changes(lab: &Lab, file: &SourceFile) -> Html {
    let names = lab.settings().files(&own::FILES).iter().map(|each| each.name.clone());
    let others: Vec<_> = names.filter(|name| *name != file.name).collect();
    let check = Callback::from(move |name: String| match name.trim() {
        "" => Some(text!(AFileNeedsAName).into()),
        name => others.iter().any(|other| &**other == name).then(|| text!(NameIsTaken).into()),
    });
    let old = file.clone();
    let rename = lab.on(move |lab, name: String| {
        let new = old.changed_to(name.trim(), &old.text);
        if sources::set_files(lab, &files::replaced(lab.settings().files(&own::FILES), &old.name, &new)) {
            lab.show(Show::File(new.name));
        }
    });
    let name = file.name.clone();
    // The second half of a double click would find the next file under it.
    let remove = lab.on(move |lab, event: MouseEvent| {
        if event.detail() < 2 {
            sources::remove(lab, &name);
        }
    });
    let text = file.text.clone();
    let import = lab.on(move |lab, _| lab.show(Show::Dialog(Some(Dialog::Import((*text).into())))));
    row([
        html! { <TextField label={text!(Name)} {check} text={file.name.to_string()} onchange={rename} /> },
        button(text!(RemoveButton), remove),
        button(text!(ImportItsTables), import),
    ])
}
