//! Drives the engine from animation frames, outside Yew's render cycle. While it is paused and left
//! alone, no frame is asked for.

use std::cell::{Cell, Ref, RefCell};
use std::rc::{Rc, Weak};

use gloo_render::{AnimationFrame, request_animation_frame};

use crate::browser::dom::now_ms;
use crate::model::engine::Engine;

/// Panels are read rather than watched, so five times a second is enough while playing.
const PANEL_INTERVAL_MS: f64 = 200.0;

/// How often a listener is called while playing.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Pace {
    EveryFrame,
    Panel,
}

type Watcher = dyn Fn(&Engine);
/// It is called for as long as its owner keeps it.
pub type Listener = Rc<Watcher>;

struct Shared {
    engine: RefCell<Engine>,
    listeners: RefCell<Vec<(Pace, Weak<Watcher>)>>,
    frame: RefCell<Option<AnimationFrame>>,
    last_frame_ms: Cell<Option<f64>>,
    panels_due_ms: Cell<f64>,
}

#[derive(Clone)]
pub struct Player(Rc<Shared>);

impl PartialEq for Player {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Player {
    pub fn new(engine: Engine) -> Self {
        let (listeners, frame, last_frame_ms, panels_due_ms) = Default::default();
        Self(Rc::new(Shared { engine: RefCell::new(engine), listeners, frame, last_frame_ms, panels_due_ms }))
    }

    pub fn engine(&self) -> Ref<'_, Engine> {
        self.0.engine.borrow()
    }

    /// Changes the engine. Everything that shows it is brought up to date in the next frame.
    pub fn change<T>(&self, change: impl FnOnce(&mut Engine) -> T) -> T {
        let result = change(&mut self.0.engine.borrow_mut());
        self.refresh();
        result
    }

    pub fn refresh(&self) {
        self.0.panels_due_ms.set(0.0);
        self.ask_for_frame();
    }

    pub fn listen(&self, pace: Pace, listener: &Listener) {
        self.0.listeners.borrow_mut().push((pace, Rc::downgrade(listener)));
        self.refresh();
    }

    fn ask_for_frame(&self) {
        let shared = Rc::downgrade(&self.0);
        let on_frame = move |timestamp| {
            if let Some(shared) = shared.upgrade() {
                Self(shared).frame(timestamp);
            }
        };
        self.0.frame.borrow_mut().get_or_insert_with(|| request_animation_frame(on_frame));
    }

    fn frame(&self, timestamp: f64) {
        let _this_frame = self.0.frame.take();
        let elapsed = self.0.last_frame_ms.take().map_or(0.0, |last| timestamp - last);
        self.0.engine.borrow_mut().frame(elapsed, now_ms);

        let engine = self.engine();
        let panels_are_due = !engine.is_playing() || timestamp >= self.0.panels_due_ms.get();
        if panels_are_due {
            self.0.panels_due_ms.set(timestamp + PANEL_INTERVAL_MS);
        }
        self.0.listeners.borrow_mut().retain(|(_, listener)| listener.strong_count() > 0);
        let listeners = self.0.listeners.borrow().clone();
        let due = listeners.iter().filter(|(pace, _)| panels_are_due || *pace == Pace::EveryFrame);
        due.filter_map(|(_, listener)| listener.upgrade()).for_each(|listener| listener(&engine));
        if engine.is_playing() {
            self.0.last_frame_ms.set(Some(timestamp));
        }
        if engine.is_playing() || engine.lanes.is_behind {
            self.ask_for_frame();
        }
    }
}
