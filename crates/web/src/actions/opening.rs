//! Opens what has been dropped or chosen, going by what is in it.

use lcdlab_messages::text;
use std::rc::Rc;

use lcdlab_circuit::{Panel, PartKind};
use lcdlab_controllers::{DESIGNS, Field, Preset, Script, Settings, SourceFile, own};
use lcdlab_formats::{Source, decode_text};
use lcdlab_project::{is_hdl, misnamed_source, read_file};
use lcdlab_worker::{ForTools, importing};
use wasm_bindgen_futures::spawn_local;
use web_sys::File;

use super::{documents, sources};
use crate::browser::files;
use crate::browser::folders::Handed;
use crate::browser::helper::Helper;
use crate::lab::Lab;
use crate::late;
use crate::model::own::belonging::belong_to;
use crate::model::own::files::{design_of, fresh, is_an_assignment, namesake};
use crate::model::shell::{Dialog, Show, Tab};
use crate::model::sniff::{FileKind, SNIFF_BYTES, sniff};
use crate::model::work::Merge;
use crate::model::{expected, pictures};

const MAX_IMAGE_BYTES: f64 = 40e6;
const MAX_PROJECT_BYTES: usize = 32 << 20;

pub fn open_files(lab: &Lab, handed: Handed) {
    if let Some(name) = handed.name() {
        late::open_with_circuit(lab, name, move |lab| open_or_grade(lab, handed));
    }
}

/// A zip that is dropped on an assignment may be a whole class.
fn open_or_grade(lab: &Lab, handed: Handed) {
    match &handed.files[..] {
        [zip] if is_zip(zip) && is_an_assignment(lab.settings()) => {
            lab.show(Show::Dialog(Some(Dialog::Grade(zip.clone()))))
        }
        _ => open_as_one(lab, handed),
    }
}

fn is_zip(file: &File) -> bool {
    SourceFile::extension(&file.name()) == "zip"
}

pub fn open_as_one(lab: &Lab, handed: Handed) {
    let Some(name) = handed.name() else { return };
    lab.show(Show::Notice(None));
    let lab = lab.clone();
    spawn_local(async move {
        if let Err(problem) = open_handed(&lab, &handed).await {
            refuse(&lab, &name, &problem);
        }
    });
}

/// Opens one file for what it holds, and never as a design to run.
pub fn open_file(lab: &Lab, file: File) {
    late::open_with_circuit(lab, file.name(), |lab| {
        let lab = lab.clone();
        spawn_local(async move {
            if let Err(problem) = open_by_content(&lab, &file).await {
                refuse(&lab, &file.name(), &problem);
            }
        });
    });
}

fn refuse(lab: &Lab, name: &str, problem: &str) {
    lab.show(Show::Dialog(None));
    lab.complain(text!(DidNotOpen, name, problem));
}

/// Adds files to the open design, whatever they are.
pub fn add_files(lab: &Lab, handed: Handed) {
    let lab = lab.clone();
    spawn_local(async move {
        match handed.gather(&lab.tools).await {
            Ok(gathering) => sources::add(&lab, &gathering.finish()),
            Err(problem) => lab.complain(text!(NothingWasAdded, problem)),
        }
    });
}

async fn open_handed(lab: &Lab, handed: &Handed) -> Result<(), String> {
    let single = handed.files.first().filter(|_| handed.files.len() == 1 && !handed.has_folders());
    let present = lab.settings().files(&own::FILES);
    let is_wanted = |file: &File| {
        let named = [SourceFile::new(&file.name(), "")];
        is_hdl(&file.name()) || is_zip(file) || belong_to(present, &named, false)
    };
    if !handed.files.iter().any(is_wanted) && !handed.has_folders() {
        return open_by_content(lab, &handed.files[0]).await;
    }
    let gathering = handed.gather(&lab.tools).await?;
    let (has_hdl, files) = (gathering.has_hdl(), gathering.finish());
    let is_loose = !handed.has_folders() && !handed.files.iter().any(is_zip);
    let is_refused = lab.player.engine().build.refusal.is_some();
    match single {
        _ if is_loose && belong_to(present, &files, is_refused) => sources::add(lab, &files),
        Some(file) if !has_hdl => open_by_content(lab, file).await?,
        None if !has_hdl => return Err(text!(NothingToRun).into()),
        Some(_) if is_loose => run_or_import(lab, design_of(files)?),
        _ => open_design(lab, design_of(files)?),
    }
    Ok(())
}

/// A design that is dropped on an assignment is an answer to it.
fn open_design(lab: &Lab, mut design: Settings) {
    let is_an_answer =
        is_an_assignment(lab.settings()) && design.set(&own::TEST, &lab.settings().get(&own::TEST)).is_ok();
    let present = lab.settings().files(&own::FILES);
    let has_a_namesake = design.files(&own::FILES).iter().any(|new| namesake(present, new).is_some());
    let is_saved = lab.library.borrow().current_key().is_some();
    documents::open_new(lab, design);
    if is_an_answer {
        lab.tell(text!(OpenedAsAnAnswer));
    } else if has_a_namesake && is_saved {
        lab.tell(text!(OpenedAsANewDesign));
    }
}

/// One file that has a table and drives no display or other part is there to be imported.
fn run_or_import(lab: &Lab, settings: Settings) {
    let lab = lab.clone();
    lab.tell(text!(Opening));
    // The open design may be waiting for the page's own compiler.
    let compiler = Helper::default();
    compiler.clone().compile(&settings.clone(), move |outcome| {
        compiler.stop();
        let has_no_display = match outcome {
            Ok(circuit) => {
                circuit.is_some_and(|circuit| !circuit.has_display() && !can_be_played(&circuit.panel))
            }
            Err(refusal) => refusal.tops.is_empty() || !refusal.outputs.is_empty(),
        };
        spawn_local(async move {
            let code =
                settings.files(&own::FILES).first().map_or(String::new(), |file| file.text.to_string());
            let request = ForTools::Import(importing::Request {
                code: code.clone(),
                chosen: Default::default(),
                is_rom_a02: false,
            });
            let has_tables = |answer: importing::Answer| !answer.tables.is_empty();
            if has_no_display && lab.tools.use_tools(&request, &[]).await.is_ok_and(has_tables) {
                lab.show(Show::Notice(None));
                lab.show(Show::Dialog(Some(Dialog::Import(code.into()))));
            } else {
                open_design(&lab, settings);
            }
        });
    });
}

fn can_be_played(panel: &Panel) -> bool {
    !panel.placed.is_empty() || panel.controls.iter().any(|control| control.kind == PartKind::Button)
}

async fn open_by_content(lab: &Lab, file: &File) -> Result<(), String> {
    if let Some(problem) = misnamed_source(&file.name()) {
        return Err(problem);
    }
    let kind = sniff(&file.name(), &files::read(file, 0.0, SNIFF_BYTES).await.ok_or_else(files::unreadable)?);
    let limit = if kind == FileKind::Project { MAX_PROJECT_BYTES } else { Source::MAX_BYTES };
    let text = async || {
        if file.size() > limit as f64 {
            return Err(text!(OtherFileTooLarge, limit = limit >> 20));
        }
        Ok(decode_text(&files::read(file, 0.0, limit).await.ok_or_else(files::unreadable)?))
    };
    match kind {
        FileKind::Trace => documents::open_trace(lab, file.name(), file.clone().into()),
        FileKind::Code => lab.show(Show::Dialog(Some(Dialog::Import(text().await?.into())))),
        FileKind::Project => {
            documents::open_new(lab, read_file(&text().await?).map_err(|error| error.to_string())?)
        }
        FileKind::Script => {
            let script = text().await?;
            let mut settings = Settings::new(Script::bench_for(&script), Preset::Safe);
            settings.set_text("script", &script).map_err(|error| error.to_string())?;
            documents::open_new(lab, settings);
        }
        FileKind::Image if file.size() > MAX_IMAGE_BYTES => {
            return Err(text!(ImageTooLarge).into());
        }
        FileKind::Image => open_photo(lab, files::read_photo(file).await.ok_or(text!(ImageDamaged))?),
    }
    Ok(())
}

/// An image goes to the expected picture or the sprite in hand, or else to the full picture of the design that has sprites.
fn open_photo(lab: &Lab, photo: lcdlab_content::Photo) {
    if expected::is_a_picture(lab.settings()) {
        lab.show(Show::Tab(Some(Tab::Expected)));
        lab.show(Show::Dialog(None));
        return lab.show(Show::Photo(Some(Rc::new(photo))));
    }
    let is_sprite = |field: &&Field| Tab::of(field) == Some(Tab::Sprites);
    let Some((design, picture)) =
        DESIGNS.iter().find_map(|&design| Some((design, design.fields().filter(is_sprite).last()?)))
    else {
        return;
    };
    let sprites: Vec<&Field> = design.fields().filter(is_sprite).collect();
    let is_open = lab.settings().design() == design;
    let are_in_sight = is_open && lab.shell.tab.is_none_or(|tab| tab == Tab::Sprites);
    let in_hand = pictures::in_hand(lab.settings(), lab.work.focus, &sprites).filter(|_| are_in_sight);
    if !is_open {
        documents::open_design(lab, design);
    }
    let sprite = in_hand.unwrap_or(picture);
    lab.focus(sprite);
    lab.edit(pictures::showing(&fresh(design), sprite), Merge::Never);
    lab.show(Show::Dialog(None));
    lab.show(Show::Tab(Some(Tab::Sprites)));
    lab.show(Show::Photo(Some(Rc::new(photo))));
}
