//! Changes to a design that have to mind the moment on show, or may be refused.

use crate::words;
use lcdlab_messages::text;
use std::rc::Rc;

use lcdlab_controllers::{Field, Kind, Preset, Role, Value, own};
use lcdlab_core::Repair;
use lcdlab_signal::Time;

use crate::lab::Lab;
use crate::model::engine::as_stored;
use crate::model::pictures::{drawing_of, showing};
use crate::model::shell::{Show, Visit};
use crate::model::work::{Edit, Merge, replaced_by};

/// Moves one control of the board. In the past, the others stay as they stood then.
pub fn set_input(lab: &Lab, field: &'static Field, value: Value) {
    let then =
        lab.player.engine().run().settings().filter(|_| lab.player.engine().bench.is_rewound()).cloned();
    let Some(then) = then.filter(|_| field.role == Role::Input) else { return lab.set(field, value) };
    let is_other_switch =
        |other: &&Field| other.role == Role::Input && other.kind != Kind::Button && *other != field;
    let mut changes = vec![(field, value)];
    changes.extend(
        then.differences(lab.settings()).filter(is_other_switch).map(|other| (other, then.get(other))),
    );

    let mut settings = lab.settings().clone();
    changes.iter().for_each(|(field, value)| _ = settings.set(field, value));
    lab.player.change(|engine| {
        engine.follow(Rc::new(settings));
        engine.load();
    });
    lab.edit(changes, Merge::Never);
}

/// Takes a picture in hand, and brings it on to the screen.
pub fn choose_picture(lab: &Lab, field: &'static Field) {
    lab.focus(field);
    lab.show(Show::Photo(None));
    if field.kind == Kind::Glyph {
        return;
    }
    let changes = showing(lab.settings(), field);
    if let Some((action, argument)) = drawing_of(lab.settings().design(), field) {
        let mut settings = lab.settings().clone();
        changes.iter().for_each(|(field, value)| _ = settings.set(field, value));
        lab.player.change(|engine| {
            engine.follow(Rc::new(settings));
            if !engine.bench.is_rewound() {
                engine.act(action, argument);
            }
        });
    }
    lab.edit(changes, Merge::Never);
}

/// Puts an entry in one of the own design's lists, or takes it out.
pub fn set_entry(lab: &Lab, list: &'static Field, name: &str, value: Option<&str>) {
    let mut settings = lab.settings().clone();
    match settings.set_entry(list, name, value) {
        Ok(()) => lab.set(list, settings.get(list)),
        Err(error) => lab.complain(text!(NotKept, problem = error)),
    }
}

/// Sets a switch, a field or the sonar of the user's own design. The others stay as they are on show.
pub fn set_control(lab: &Lab, name: &str, value: &str) {
    let Some(good) = lab.player.engine().build.good.clone() else { return };
    let mut inputs = lab.player.engine().switches_on_show();
    good.circuit.set_input_in(&mut inputs, name, value);
    let inputs = as_stored(&inputs);
    lab.player.change(|engine| engine.set_switches(&inputs));
    lab.set(&own::INPUTS, inputs);
}

/// Shows the statement behind the transfer at this time, if the design is the user's own.
pub fn show_sender(lab: &Lab, at: Time) {
    let engine = lab.player.engine();
    let spot = engine.build.good.as_ref().and_then(|good| good.sender_at(&engine.bench, at));
    drop(engine);
    if let Some(spot) = spot {
        lab.show(Show::Source(spot, Visit::Look));
    }
}

pub fn choose_preset(lab: &Lab, preset: Preset) {
    let replaced = replaced_by(lab.settings(), preset);
    lab.work.dispatch(Edit::Preset(preset));
    if !replaced.is_empty() {
        lab.tell(text!(PresetReplacesValues, names = words::names(&replaced)));
    }
}

/// It is one step of undo.
pub fn apply_repair(lab: &Lab, repair: &Repair) {
    let mut repaired = lab.settings().clone();
    match repair.apply(&mut repaired) {
        Ok(()) => lab.edit_to(&repaired, Merge::Never),
        Err(error) => lab.complain(text!(NothingWasChanged, problem = error)),
    }
}
