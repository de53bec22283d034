//! Which document is open. Each one that is opened gets an entry in the browser's history.

use crate::words::words;
use lcdlab_bench::Lesson;
use lcdlab_controllers::{DESIGNS, Design, Field, Settings, recorded};
use lcdlab_export::Target;
use lcdlab_messages::text;
use lcdlab_project::Link;
use lcdlab_worker::exporting::{self, Hardware};
use lcdlab_worker::{ForTools, Packed};
use wasm_bindgen_futures::spawn_local;
use web_sys::Blob;

use crate::browser::{dom, history};
use crate::lab::{Lab, SharedLibrary};
use crate::late;
use crate::model::comments;
use crate::model::library::Saved;
use crate::model::own::files::{as_source, fresh};
use crate::model::own::is_own;
use crate::model::shell::{Notice, Show, Tab};
use crate::model::trace::{TraceFile, is_trace};
use crate::model::work::Edit;

/// A document to open, and the saved entry that it came from.
#[derive(Clone)]
pub struct Opening {
    pub settings: Settings,
    pub tab: Option<Tab>,
    pub focus: Option<&'static Field>,
    pub key: Option<String>,
}

impl Opening {
    pub const fn unsaved(settings: Settings) -> Self {
        Self { settings, tab: None, focus: None, key: None }
    }

    pub fn saved(saved: Saved) -> Self {
        Self { key: Some(saved.key), ..Self::unsaved(saved.settings) }
    }

    /// The latest work on `design` that is the user's own and no lesson, or else a fresh start.
    pub fn resuming(library: &SharedLibrary, design: &'static Design) -> Self {
        let is_wanted =
            |saved: &Saved| saved.settings.design() == design && Lesson::of(&saved.settings).is_none();
        latest_saved(library, &is_wanted).map_or_else(|| Self::unsaved(fresh(design)), Self::saved)
    }

    /// What this entry of the history asks for, and a complaint if that cannot be had.
    pub fn from_address(library: &SharedLibrary) -> (Self, Option<Notice>) {
        let (fragment, key) = (dom::fragment(), history::key());
        let shown_here =
            key.as_ref().filter(|_| !dom::is_embedded()).and_then(|key| library.borrow().read(key));
        match Link::read(&fragment) {
            Ok(link) if link.only_names_design => {
                let design = link.settings.design();
                let opening = match shown_here.filter(|saved| saved.settings.design() == design) {
                    Some(saved) => Self::saved(saved),
                    None if key.is_some() => Self::unsaved(fresh(design)),
                    None => Self::resuming(library, design),
                };
                (opening, None)
            }
            Ok(Link { settings, focus, .. }) => {
                let key = library.borrow().key_of(&settings);
                (Self { settings, tab: focus.and_then(Tab::of), focus, key }, None)
            }
            Err(error) => {
                let latest = if key.is_none() { latest_saved(library, &|_| true) } else { shown_here };
                let welcome = || Self { tab: Some(Tab::Start), ..Self::unsaved(fresh(DESIGNS[0])) };
                let is_a_link = !matches!(fragment.as_str(), "" | "embed" | "trace");
                let complaint = is_a_link.then(|| Notice::Problem(text!(LinkDidNotOpen, problem = error)));
                (latest.map_or_else(welcome, Self::saved), complaint)
            }
        }
    }
}

fn latest_saved(library: &SharedLibrary, is_wanted: &dyn Fn(&Saved) -> bool) -> Option<Saved> {
    if dom::is_embedded() { None } else { library.borrow().list().find(is_wanted) }
}

/// Opens what the present entry of the history stands for.
pub fn arrive(lab: &Lab, opening: Opening) {
    lab.library.borrow_mut().attach(opening.key.as_deref());
    let is_an_inspector = |tab: &Tab| {
        matches!(tab, Tab::Machine | Tab::Memory)
            && !is_own(&opening.settings)
            && !is_trace(&opening.settings)
    };
    lab.show(Show::Opened(opening.tab.or(lab.shell.tab.filter(is_an_inspector))));
    lab.work.dispatch(Edit::Open(opening.settings, opening.focus));
}

pub fn open(lab: &Lab, opening: Opening) {
    history::push(&format!("design={}", opening.settings.design().name), opening.key.as_deref());
    arrive(lab, opening);
}

pub fn open_design(lab: &Lab, design: &'static Design) {
    open(lab, Opening::resuming(&lab.library, design));
}

/// Opens work from outside the browser, which is then saved in it.
pub fn open_new(lab: &Lab, settings: Settings) {
    let key = lab.library.borrow().key_of(&settings);
    open(lab, Opening { key, ..Opening::unsaved(settings) });
}

/// Opens a lesson or an assignment as its link would.
pub fn open_exercise(lab: &Lab, settings: Settings) {
    let settings = comments::translated(settings, &words());
    let key = lab.library.borrow().key_of(&settings);
    history::push(&Link::to(&settings, None).fragment(), key.as_deref());
    arrive(lab, Opening { key, ..Opening::unsaved(settings) });
    // Its task comes first, and a phone has scrolled past there to reach the list.
    dom::window().scroll_to_with_x_and_y(0.0, 0.0);
}

/// Opens the starter of one of the assignments that ship.
pub fn open_assignment(lab: &Lab, position: usize) {
    let lab = lab.clone();
    spawn_local(async move {
        let starter = lab.tools.use_tools::<Option<Packed>>(&ForTools::Assignment(position), &[]).await;
        match starter.and_then(|starter| starter.ok_or_else(String::new)?.unpack()) {
            Ok(settings) => open_exercise(&lab, settings),
            Err(problem) => lab.complain(text!(AssignmentDidNotOpen, problem)),
        }
    });
}

pub fn open_trace(lab: &Lab, name: String, blob: Blob) {
    open(lab, Opening::unsaved(fresh(&recorded::HD44780)));
    lab.show(Show::Trace(Some(TraceFile { name, blob, chosen: Default::default() })));
}

/// Opens the export of the built-in design as the user's own.
pub fn open_as_source(lab: &Lab, language: Target) {
    late::open_with_circuit(lab, text!(TheSource).into(), move |lab| export_and_open(lab, language));
}

fn export_and_open(lab: &Lab, language: Target) {
    let lab = lab.clone();
    let request = exporting::Request {
        work: Packed::of(lab.settings()),
        target: language.name().into(),
        hardware: Hardware::default(),
    };
    spawn_local(async move {
        let answer = lab.tools.use_tools::<exporting::Answer>(&ForTools::Export(request), &[]).await;
        match answer.flatten().and_then(|exported| as_source(lab.settings(), &exported.files)) {
            Ok(settings) => open_new(&lab, settings),
            Err(problem) => lab.complain(text!(NoSourceToOpen, problem)),
        }
    });
}
