//! The open document, with undo and redo.

use std::rc::Rc;

use lcdlab_controllers::{Field, Kind, Preset, Settings, Value};
use yew::Reducible;

const MAX_UNDO: usize = 500;

pub type Changes = Vec<(&'static Field, Value)>;

/// How an edit joins the one before it in the undo history.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Merge {
    Never,
    /// Typing or sliding at this time, in milliseconds: a pause starts a new step.
    Burst(f64),
    /// The rest of a drag.
    Always,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Work {
    pub settings: Rc<Settings>,
    /// The text or picture in hand, on which a link will open.
    pub focus: Option<&'static Field>,
    /// The message or line that was last in hand.
    pub last_text: Option<&'static Field>,
    /// Counts the documents opened, so that opening an equal one still starts afresh.
    pub opening: u32,
    pub is_edited: bool,
    undo: Vec<Rc<Settings>>,
    redo: Vec<Rc<Settings>>,
    last_edit: Option<(&'static str, f64)>,
}

pub enum Edit {
    Set(Changes, Merge),
    Preset(Preset),
    Focus(&'static Field),
    Open(Settings, Option<&'static Field>),
    /// What has been read from a file takes the place of the document that waited for it.
    Fill(Settings),
    Undo,
    Redo,
}

impl Work {
    pub fn new(settings: Settings, focus: Option<&'static Field>) -> Self {
        Self {
            settings: Rc::new(settings),
            focus,
            last_text: focus.filter(is_text),
            opening: 0,
            is_edited: false,
            undo: Vec::new(),
            redo: Vec::new(),
            last_edit: None,
        }
    }

    pub fn can_undo(&self) -> bool {
        !self.undo.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.redo.is_empty()
    }

    fn apply(&mut self, edit: Edit) {
        let mut settings = Settings::clone(&self.settings);
        match edit {
            Edit::Set(changes, merge) => {
                changes.iter().for_each(|(field, value)| _ = settings.set(field, value));
                self.replace(settings, changes.first().map_or("", |change| change.0.name), merge);
            }
            Edit::Preset(preset) => {
                settings.set_preset(preset);
                self.replace(settings, "", Merge::Never);
            }
            Edit::Focus(field) => {
                self.focus = Some(field);
                self.last_text = self.focus.filter(is_text).or(self.last_text);
            }
            Edit::Open(settings, focus) => {
                *self = Self { opening: self.opening + 1, ..Self::new(settings, focus) }
            }
            Edit::Fill(settings) => {
                *self = Self { opening: self.opening + 1, is_edited: true, ..Self::new(settings, None) }
            }
            Edit::Undo => {
                Self::travel(&mut self.settings, &mut self.undo, &mut self.redo, &mut self.last_edit)
            }
            Edit::Redo => {
                Self::travel(&mut self.settings, &mut self.redo, &mut self.undo, &mut self.last_edit)
            }
        }
    }

    fn replace(&mut self, settings: Settings, name: &'static str, merge: Merge) {
        const PAUSE_MS: f64 = 900.0;
        let last = self.last_edit.filter(|last| last.0 == name);
        if settings == *self.settings {
            // A drag that began without changing anything must not join the drag before it.
            self.last_edit = self.last_edit.filter(|_| merge != Merge::Never);
            return;
        }
        let (joins, at) = match merge {
            Merge::Never => (false, f64::NEG_INFINITY),
            Merge::Burst(at) => (last.is_some_and(|last| at - last.1 < PAUSE_MS), at),
            Merge::Always => (last.is_some(), f64::NEG_INFINITY),
        };
        let old = std::mem::replace(&mut self.settings, Rc::new(settings));
        if !joins {
            self.undo.push(old);
            self.undo.drain(..self.undo.len().saturating_sub(MAX_UNDO));
        }
        self.redo.clear();
        self.last_edit = Some((name, at));
        self.is_edited = true;
    }

    fn travel(
        present: &mut Rc<Settings>,
        from: &mut Vec<Rc<Settings>>,
        to: &mut Vec<Rc<Settings>>,
        last_edit: &mut Option<(&str, f64)>,
    ) {
        to.extend(from.pop().map(|settings| std::mem::replace(present, settings)));
        *last_edit = None;
    }
}

const fn is_text(field: &&Field) -> bool {
    matches!(field.kind, Kind::Message | Kind::Line)
}

impl Reducible for Work {
    type Action = Edit;

    fn reduce(mut self: Rc<Self>, edit: Edit) -> Rc<Self> {
        Rc::make_mut(&mut self).apply(edit);
        self
    }
}

/// The labels of the edited fields that another preset would replace.
pub fn replaced_by(settings: &Settings, preset: Preset) -> Vec<&'static str> {
    let mut after = settings.clone();
    after.set_preset(preset);
    settings
        .changes()
        .filter(|(field, value)| after.get(field) != **value)
        .map(|(field, _)| field.label)
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::settings;

    fn after(edits: &[(&str, Merge)], undos: usize) -> Work {
        let mut work = Work::new(settings("four-bit", &[("line1", "")]), None);
        let line = work.settings.design().field("line1").unwrap();
        edits
            .iter()
            .for_each(|&(text, merge)| work.apply(Edit::Set(vec![(line, Value::Text(text.into()))], merge)));
        (0..undos).for_each(|_| work.apply(Edit::Undo));
        work
    }

    fn line(work: &Work) -> String {
        work.settings.text(work.settings.design().field("line1").unwrap())
    }

    #[test]
    fn a_burst_of_typing_is_one_step() {
        let typing = [("a", Merge::Burst(0.0)), ("ab", Merge::Burst(100.0)), ("abc", Merge::Burst(5000.0))];
        assert_eq!([0, 1, 2, 3].map(|undos| line(&after(&typing, undos))), ["abc", "ab", "", ""]);
    }

    #[test]
    fn each_drag_is_one_step_even_if_it_begins_with_no_change() {
        let drags =
            [("a", Merge::Never), ("ab", Merge::Always), ("ab", Merge::Never), ("abc", Merge::Always)];
        assert_eq!([1, 2].map(|undos| line(&after(&drags, undos))), ["ab", ""]);
    }

    #[test]
    fn redo_returns_what_undo_took() {
        let mut work = after(&[("a", Merge::Never)], 1);
        work.apply(Edit::Redo);
        assert_eq!((line(&work).as_str(), work.can_redo()), ("a", false));
    }
}
