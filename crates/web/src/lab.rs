//! What every component can reach: the document, the shell, the player, the library and the workers.

use std::cell::RefCell;
use std::rc::Rc;

use lcdlab_controllers::{Field, Settings, Value};
use yew::{Callback, Html, UseReducerHandle};

use crate::browser::dom;
use crate::browser::helper::Helper;
use crate::browser::storage::LocalStore;
use crate::model::library::Library;
use crate::model::shell::{Notice, Shell, Show};
use crate::model::work::{Changes, Edit, Merge, Work};
use crate::player::Player;

type Handler<E> = Box<dyn Fn(&Lab, E)>;
pub type SharedLibrary = Rc<RefCell<Library<LocalStore>>>;

pub struct Parts {
    pub work: UseReducerHandle<Work>,
    pub shell: UseReducerHandle<Shell>,
    pub player: Player,
    pub library: SharedLibrary,
    pub compiler: Helper,
    pub tools: Helper,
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

    /// Makes the open document equal to `settings`, which are of its design.
    pub fn edit_to(&self, settings: &Settings, merge: Merge) {
        let changes = self.settings().differences(settings).map(|field| (field, settings.get(field)));
        self.edit(changes.collect(), merge);
    }

    /// Sets one field, joining a quick run of changes into one step of undo.
    pub fn set(&self, field: &'static Field, value: Value) {
        self.edit(vec![(field, value)], Merge::Burst(dom::now_ms()));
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
}
