//! The design's `core` module, which chooses what to draw and when.

use alloc::collections::VecDeque;

use super::config::{ACTION_ICONS, Drawing, STATUS_ICONS};
use super::sprites::{Art, Sprite};
use crate::Module;
use crate::pet::{Activity, Pet};

const MAX_REQUESTS: usize = 256;

/// What the screen is to show.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Scene {
    /// Food, rest, health, fun and mood.
    pub levels: [u8; 5],
    pub icon: Option<Sprite>,
    pub face: Option<Sprite>,
}

impl Scene {
    pub const fn of(pet: &Pet) -> Self {
        let icon = match pet.activity {
            Activity::Resting => None,
            Activity::Eating => Some(Sprite::Feed),
            Activity::Playing => Some(Sprite::Play),
            Activity::Sleeping => Some(Sprite::Sleep),
            Activity::Healing => Some(Sprite::Heal),
        };
        let face = match pet.mood() {
            _ if pet.is_dead() => Sprite::Dead,
            4.. => Sprite::Happy,
            3 => Sprite::Neutral,
            _ => Sprite::Sad,
        };
        Self { levels: [pet.food, pet.rest, pet.health, pet.fun, pet.mood()], icon, face: Some(face) }
    }
}

#[derive(Clone, Debug, Default)]
pub(super) struct Director {
    requests: VecDeque<Drawing>,
    /// The scene that has been asked for. After start-up there are no bars, icon or face.
    asked: Scene,
    last: Option<Drawing>,
}

impl Director {
    pub fn has_work(&self, wanted: Option<Scene>) -> bool {
        !self.requests.is_empty() || wanted.is_some_and(|wanted| wanted != self.asked)
    }

    /// Called while config stands by. `wanted` is none while the picture has the screen.
    pub fn next(&mut self, wanted: Option<Scene>) -> Option<Drawing> {
        if let Some(wanted) = wanted.filter(|_| self.requests.is_empty()) {
            self.catch_up(wanted);
        }
        let drawing = self.requests.pop_front()?;
        match drawing {
            Drawing::StartUp => self.asked = Scene::default(),
            Drawing::Scene => self.asked.face = None,
            _ => {}
        }
        self.last = Some(drawing);
        self.last
    }

    pub fn request(&mut self, drawing: Drawing) {
        if self.requests.len() >= MAX_REQUESTS {
            return;
        }
        if matches!(drawing, Drawing::Icon(icon) if ACTION_ICONS.contains(&icon)) {
            self.requests.push_back(Drawing::ClearZone);
        }
        self.requests.push_back(drawing);
    }

    /// Asks, once each, for whatever shows an edit from `old` to `new`.
    pub fn show_edits(&mut self, old: &Art, new: &Art, shows_picture: bool) {
        let is_edited = |sprite| old.patch(sprite) != new.patch(sprite);
        let shows_edit = |drawing: &Drawing| match *drawing {
            Drawing::Picture => shows_picture && old.picture != new.picture,
            _ if shows_picture => false,
            Drawing::Scene => is_edited(Sprite::Rabbit) || STATUS_ICONS.into_iter().any(is_edited),
            Drawing::Icon(sprite) | Drawing::Face(sprite) => is_edited(sprite),
            _ => false,
        };
        for drawing in
            [Drawing::Scene, Drawing::Picture].into_iter().chain(Drawing::NUMBERED).filter(shows_edit)
        {
            if !self.requests.contains(&drawing) {
                self.request(drawing);
            }
        }
    }

    fn catch_up(&mut self, wanted: Scene) {
        let asked = core::mem::replace(&mut self.asked, wanted);
        if wanted.icon != asked.icon {
            self.request(wanted.icon.map_or(Drawing::ClearZone, Drawing::Icon));
        }
        let changed =
            (0..5).filter(|&bar| wanted.levels[bar] != asked.levels[bar]).fold(0, |set, bar| set | 1 << bar);
        if changed != 0 {
            self.request(Drawing::Bars(changed));
        }
        if let Some(face) = wanted.face.filter(|_| wanted.face != asked.face) {
            self.request(Drawing::Face(face));
        }
    }

    pub fn module(&self, mascota: bool, done: bool, backlight: bool) -> Module {
        let state = match (mascota, done) {
            (false, _) => "WAIT_MASCOTA",
            (true, false) => "WAIT_DONE",
            (true, true) => "CHOOSE",
        };
        let numbered = match self.last.unwrap_or(Drawing::StartUp) {
            _ if done => Drawing::StandBy,
            Drawing::Bars(_) => Drawing::ALL_BARS,
            drawing => drawing,
        };
        let draw = Drawing::NUMBERED.iter().position(|&drawing| drawing == numbered).unwrap_or(0);
        let module =
            Module::new("core").in_state(state).with("draw", draw).with("waiting", self.requests.len());
        module.with_bit("backlight", backlight)
    }
}
