//! What the glyph, face and sprite tabs share.

use crate::words;
use lcdlab_content::Picture;
use lcdlab_controllers::{Field, Kind, Value};
use lcdlab_messages::text;
use yew::prelude::*;

use crate::actions::inputs;
use crate::components::parts::{Icon, button, choice, group, icon_button, row, thumbnail};
use crate::lab::Lab;
use crate::model::pictures::{in_hand, showing};
use crate::model::shell::{Dialog, Show};
use crate::model::work::Merge;

/// The part of a field's picture that shows: a glyph holds eleven rows whatever the font.
pub fn visible(lab: &Lab, field: &Field) -> Picture {
    let picture = lab.settings().picture(field);
    if field.kind == Kind::Glyph {
        picture.part(0, 0, 5, lab.settings().typeface().height())
    } else {
        picture
    }
}

pub fn draw(lab: &Lab, field: &'static Field, picture: &Picture, merge: Merge) {
    let mut whole = lab.settings().picture(field);
    whole.paste(picture, (0, 0));
    lab.edit(
        [(field, Value::Picture(whole))].into_iter().chain(showing(lab.settings(), field)).collect(),
        merge,
    );
    lab.focus(field);
}

/// The one of `fields` that is in hand, and the buttons that choose among them.
pub fn slots(lab: &Lab, fields: &[&'static Field]) -> Option<(&'static Field, Html)> {
    let field = in_hand(lab.settings(), lab.work.focus, fields)?;
    let slot = |&other: &&'static Field| {
        let choose = lab.on(move |lab, _| inputs::choose_picture(lab, other));
        choice(words::name(other.label), thumbnail(&visible(lab, other)), other == field, choose)
    };
    Some((field, group("slots", text!(Pictures), fields.iter().map(slot).collect())))
}

/// `more` goes before Paste.
pub fn operations(lab: &Lab, field: &'static Field, picture: &Picture, more: Option<Html>) -> Html {
    let becomes = |picture: Picture| lab.on(move |lab, _| draw(lab, field, &picture, Merge::Never));
    let (width, height) = (picture.width(), picture.height());
    let shifts = [
        (Icon::Left, text!(ShiftLeft), -1, 0),
        (Icon::Up, text!(ShiftUp), 0, -1),
        (Icon::Down, text!(ShiftDown), 0, 1),
        (Icon::Right, text!(ShiftRight), 1, 0),
    ];
    let changes = [
        (text!(Invert), picture.inverted()),
        (text!(Mirror), picture.mirrored()),
        (text!(Flip), picture.flipped()),
        (text!(ClearPicture), Picture::blank(width, height)),
    ];
    let paste =
        lab.shell.copied.as_ref().map(|copy| button(text!(Paste), becomes(copy.part(0, 0, width, height))));
    let import = button(
        text!(ImportEllipsis),
        lab.on(|lab, _| lab.show(Show::Dialog(Some(Dialog::Import("".into()))))),
    );
    let shifts = shifts.map(|(icon, label, right, down)| {
        icon_button(icon, label, Some(becomes(picture.shifted(right, down))))
    });
    row(shifts
        .into_iter()
        .chain(changes.map(|(label, picture)| button(label, becomes(picture))))
        .chain(more)
        .chain(paste)
        .chain([import]))
}
