//! What every component can reach, and the things that a user can do with it.

use std::cell::RefCell;
use std::rc::Rc;

use lcdlab_controllers::{DESIGNS, Design, Field, Role, Settings, Value, own};
use lcdlab_project::Link;
use lcdlab_signal::Time;
use wasm_bindgen_futures::spawn_local;
use web_sys::Blob;
use yew::{Callback, Html, UseReducerHandle};

use crate::browser::compiler::Compiler;
use crate::browser::dom;
use crate::browser::storage::{LocalStore, remember_key, remembered_key};
use crate::model::library::Library;
use crate::model::own::files::fresh;
use crate::model::own::is_own;
use crate::model::shell::{Notice, Shell, Show, Tab, Visit};
use crate::model::trace::TraceFile;
use crate::model::work::{Changes, Edit, Merge, Work};
use crate::player::Player;

/// A trace has a place in the browser's history, so that Back returns to the work before it.
const TRACE_FRAGMENT: &str = "trace";

type Handler<E> = Box<dyn Fn(&Lab, E)>;
pub type SharedLibrary = Rc<RefCell<Library<LocalStore>>>;

pub struct Parts {
    pub work: UseReducerHandle<Work>,
    pub shell: UseReducerHandle<Shell>,
    pub player: Player,
    pub library: SharedLibrary,
    pub compiler: Compiler,
}

/// A new one is made whenever the work or the shell changes, and that is how components notice.
#[derive(Clone)]
pub struct Lab(pub Rc<Parts>);

impl std::ops::Deref for Lab {
    type Target = Parts;
    fn deref(&self) -> &Parts {
        &self.0
    }
}

impl PartialEq for Lab {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

/// A document to open, and the saved entry that it came from.
pub struct Opening {
    pub settings: Settings,
    pub focus: Option<&'static Field>,
    pub key: Option<String>,
}

impl Opening {
    pub const fn unsaved(settings: Settings) -> Self {
        Self { settings, focus: None, key: None }
    }

    /// This tab's own work, or else the latest, or else a fresh start; on `design` if one is given.
    pub fn resuming(library: &SharedLibrary, design: Option<&'static Design>) -> Self {
        let mut saved = if dom::is_embedded() { Vec::new() } else { library.borrow().list() };
        saved.retain(|saved| design.is_none_or(|design| saved.settings.design() == design));
        let own = remembered_key().and_then(|key| saved.iter().position(|saved| saved.key == key));
        match saved.into_iter().nth(own.unwrap_or(0)) {
            Some(saved) => Self { settings: saved.settings, focus: None, key: Some(saved.key) },
            None => Self::unsaved(fresh(design.unwrap_or(DESIGNS[0]))),
        }
    }

    /// What the address bar asks for, and a complaint if that cannot be had.
    pub fn from_address(library: &SharedLibrary) -> (Self, Option<Notice>) {
        let fragment = dom::fragment();
        match Link::read(&fragment) {
            Ok(link) if link.only_names_design => {
                (Self::resuming(library, Some(link.settings.design())), None)
            }
            Ok(link) => {
                let key = library
                    .borrow()
                    .list()
                    .into_iter()
                    .find(|saved| saved.settings == link.settings)
                    .map(|saved| saved.key);
                (Self { settings: link.settings, focus: link.focus, key }, None)
            }
            Err(_) if matches!(fragment.as_str(), "" | "embed" | TRACE_FRAGMENT) => {
                (Self::resuming(library, None), None)
            }
            Err(error) => (
                Self::resuming(library, None),
                Some(Notice::Problem(format!("This link did not open: {error}."))),
            ),
        }
    }
}

impl Lab {
    pub fn settings(&self) -> &Settings {
        &self.work.settings
    }

    pub fn on<E: 'static>(&self, handle: impl Fn(&Self, E) + 'static) -> Callback<E> {
        self.bind(Box::new(handle))
    }

    /// Shared by every handler of one kind of event, which keeps the page small.
    #[inline(never)]
    fn bind<E: 'static>(&self, handle: Handler<E>) -> Callback<E> {
        let lab = self.clone();
        Callback::from(move |event| handle(&lab, event))
    }

    /// Content that is made only when it is wanted.
    pub fn on_render(&self, render: impl Fn(&Self) -> Html + 'static) -> Callback<(), Html> {
        let lab = self.clone();
        Callback::from(move |()| render(&lab))
    }

    pub fn edit(&self, changes: Changes, merge: Merge) {
        self.work.dispatch(Edit::Set(changes, merge));
    }

    /// Sets one field, joining a quick run of changes into one step of undo.
    pub fn set(&self, field: &'static Field, value: Value) {
        self.edit(vec![(field, value)], Merge::Burst(dom::now_ms()));
    }

    /// Moves one control of the board. In the past, the others stay as they stood then.
    pub fn set_input(&self, field: &'static Field, value: Value) {
        let then = self
            .player
            .engine()
            .run()
            .settings()
            .filter(|_| self.player.engine().bench.is_rewound())
            .cloned();
        let Some(then) = then.filter(|_| field.role == Role::Input) else { return self.set(field, value) };
        let is_other_switch = |other: &&Field| {
            other.role == Role::Input && other.kind != lcdlab_controllers::Kind::Button && *other != field
        };
        let mut changes = vec![(field, value)];
        changes.extend(
            then.differences(self.settings()).filter(is_other_switch).map(|other| (other, then.get(other))),
        );

        let mut settings = self.settings().clone();
        changes.iter().for_each(|(field, value)| _ = settings.set(field, value));
        self.player.change(|engine| {
            engine.follow(Rc::new(settings));
            engine.load();
        });
        self.edit(changes, Merge::Never);
    }

    pub fn focus(&self, field: &'static Field) {
        self.work.dispatch(Edit::Focus(field));
    }

    pub fn show(&self, show: Show) {
        self.shell.dispatch(show);
    }

    pub fn tell(&self, text: impl Into<String>) {
        self.show(Show::Notice(Some(Notice::Done(text.into()))));
    }

    pub fn complain(&self, text: impl Into<String>) {
        self.show(Show::Notice(Some(Notice::Problem(text.into()))));
    }

    pub fn open(&self, opening: Opening) {
        self.library.borrow_mut().attach(opening.key.as_deref());
        remember_key(opening.key.as_deref());
        let tab = opening.focus.and_then(Tab::of).or(self
            .shell
            .tab
            .filter(|&tab| matches!(tab, Tab::Machine | Tab::Memory) && !is_own(&opening.settings)));
        [Show::Tab(tab), Show::Dialog(None), Show::Trace(None), Show::Photo(None)]
            .into_iter()
            .for_each(|show| self.show(show));
        self.work.dispatch(Edit::Open(opening.settings, opening.focus));
    }

    /// Opens work that exists nowhere else in the browser, and puts it in the address bar so that a
    /// reload keeps it.
    pub fn open_unsaved(&self, settings: Settings, focus: Option<&'static Field>) {
        dom::replace_fragment(&Link::to(&settings, focus).fragment());
        self.open(Opening { settings, focus, key: None });
    }

    pub fn open_design(&self, design: &'static Design) {
        dom::replace_fragment(&format!("design={}", design.name));
        self.open(Opening::resuming(&self.library, Some(design)));
    }

    pub fn open_trace(&self, name: String, blob: Blob) {
        dom::push_fragment(TRACE_FRAGMENT);
        self.open(Opening::unsaved(Settings::for_trace()));
        self.show(Show::Tab(None));
        self.show(Show::Trace(Some(TraceFile { name, blob, options: Default::default() })));
    }

    /// Changes the files of the user's own design, or says why they cannot be.
    pub fn set_files(&self, files: Value, typed_at: Option<f64>) {
        match self.settings().clone().set(&own::FILES, &files) {
            Ok(()) => self.edit(vec![(&own::FILES, files)], typed_at.map_or(Merge::Never, Merge::Burst)),
            Err(error) => self.complain(format!("That was not kept; {error}.")),
        }
    }

    /// Puts an entry in one of the own design's lists, or takes it out.
    pub fn set_entry(&self, list: &'static Field, name: &str, value: Option<&str>) {
        let engine = self.player.engine();
        let past = engine.run().settings().filter(|_| list.role == Role::Input && engine.bench.is_rewound());
        let mut settings = past.map_or(self.settings(), Rc::as_ref).clone();
        drop(engine);
        match settings.set_entry(list, name, value) {
            Ok(()) => self.set_input(list, settings.get(list)),
            Err(error) => self.complain(format!("That was not kept; {error}.")),
        }
    }

    /// Shows the statement behind the transfer at this time, if the design is the user's own.
    pub fn show_sender(&self, at: Time) {
        let engine = self.player.engine();
        let spot = engine.build.good.as_ref().and_then(|good| good.sender_at(&engine.bench, at));
        drop(engine);
        if let Some(spot) = spot {
            self.show(Show::Source(spot, Visit::Look));
        }
    }

    pub fn copy(&self, text: String, what: &'static str) {
        let lab = self.clone();
        spawn_local(async move {
            match dom::copy(&text).await {
                true => lab.tell(format!("Copied {what}.")),
                false => lab.complain(
                    "The browser would not let the page copy. Select the text and copy it yourself.",
                ),
            }
        });
    }
}
