//! Glyphs in messages, and from one design to another.

use lcdlab_content::{Picture, Typeface};
use lcdlab_controllers::fields::GLYPHS;
use lcdlab_controllers::{Design, Field, Kind, Settings, Value};

use lcdlab_hd44780::Instruction;
use lcdlab_signal::Word;

use super::pictures::is_on_show;
use super::work::Changes;

pub fn fields(design: &Design) -> Vec<&'static Field> {
    design.fields().filter(|field| field.kind == Kind::Glyph).collect()
}

/// The frames of an animation all take slot 0.
pub fn slot_of(field: &Field) -> usize {
    GLYPHS.iter().position(|slot| slot.name == field.name).unwrap_or(0)
}

/// The message that the switches choose, or else the lines.
pub fn texts_on_show(settings: &Settings) -> Vec<&'static Field> {
    let of_kind = |kind| settings.design().fields().filter(move |field| field.kind == kind);
    let message =
        of_kind(Kind::Message).find(|field| is_on_show(settings, field)).or(of_kind(Kind::Message).last());
    message.into_iter().chain(of_kind(Kind::Line)).collect()
}

/// Puts a slot's mark at the end of the first row of `texts` that has room, or else in their last cell.
pub fn inserted(
    settings: &Settings,
    texts: &[&'static Field],
    slot: usize,
) -> Option<(&'static Field, Value)> {
    let layout = settings.module().layout;
    let rows_of = |field: &'static Field| {
        let mut rows: Vec<String> = settings.text(field).split('\n').map(String::from).collect();
        rows.resize(rows.len().max(if field.kind == Kind::Line { 1 } else { layout.rows() }), String::new());
        rows
    };
    let places = texts.iter().flat_map(|&field| {
        rows_of(field).into_iter().enumerate().map(move |(index, row)| (field, index, row))
    });
    let places: Vec<_> = places.take(layout.rows()).collect();
    let (field, index, row) =
        places.iter().find(|place| place.2.chars().count() < layout.columns()).or(places.last())?;
    let mut rows = rows_of(field);
    rows[*index].insert(
        row.char_indices().nth(layout.columns() - 1).map_or(row.len(), |(at, _)| at),
        Typeface::slot_mark(slot),
    );
    Some((field, Value::Text(rows.join("\n").trim_end_matches('\n').into())))
}

/// Makes sure that the glyph in hand is on the glass.
pub fn bring_on_show(settings: &mut Settings, slot: usize) {
    let texts = texts_on_show(settings);
    let is_there = texts.iter().any(|field| settings.text(field).contains(Typeface::slot_mark(slot)));
    if let Some((field, text)) = inserted(settings, &texts, slot).filter(|_| !is_there) {
        _ = settings.set(field, &text);
    }
}

/// Where some glyphs go in a project, without replacing any of its own.
pub struct Placement {
    pub changes: Changes,
    /// The slot that each ends up in.
    pub slots: Vec<usize>,
    pub left_out: usize,
}

impl Placement {
    /// Each glyph stays at its position if that slot is blank, and else takes the first that is.
    pub fn of(glyphs: &[Picture], settings: &Settings) -> Self {
        let fields = fields(settings.design());
        let present: Vec<Picture> = fields.iter().map(|field| settings.picture(field)).collect();
        let mut free: Vec<usize> = (0..fields.len()).filter(|&slot| present[slot].is_blank()).collect();
        let mut placement = Self { changes: Vec::new(), slots: (0..glyphs.len()).collect(), left_out: 0 };
        for (position, glyph) in glyphs.iter().enumerate() {
            if glyph.is_blank() || present.get(position) == Some(glyph) {
                continue;
            } else if let Some(slot) = present.iter().position(|own| own == glyph) {
                placement.slots[position] = slot;
            } else if free.is_empty() {
                placement.left_out += 1;
            } else {
                let slot = free.remove(free.iter().position(|&slot| slot == position).unwrap_or(0));
                placement.slots[position] = slot;
                placement.changes.push((fields[slot], Value::Picture(glyph.clone())));
            }
        }
        placement
    }
}

pub fn drawn_in(settings: &Settings) -> Vec<Picture> {
    fields(settings.design()).iter().map(|field| settings.picture(field)).collect()
}

/// As a glyph's field holds it.
pub fn from_rows(rows: &[u8]) -> Picture {
    Picture::from_glyph(rows).part(0, 0, 5, 11)
}

/// What a ROM's entries leave in CGRAM, slot by slot.
pub fn loaded_by(words: &[Word], typeface: &Typeface) -> Vec<Picture> {
    let (mut cgram, mut address) = ([0; 64], None);
    for word in words {
        match (word.is_data(), Instruction::decode(word.byte()), address) {
            (true, _, Some(at)) => {
                cgram[at % 64] = word.byte();
                address = Some(at + 1);
            }
            (false, Instruction::SetCgramAddress(at), _) => address = Some(usize::from(at)),
            (false, Instruction::SetDdramAddress(_) | Instruction::Clear | Instruction::Home, _) => {
                address = None
            }
            _ => {}
        }
    }
    cgram
        .chunks(64 / typeface.slots())
        .map(|rows| from_rows(&rows[..typeface.height().min(rows.len())]))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::settings;

    #[test]
    fn a_mark_goes_where_there_is_room_and_loses_no_text() {
        for (text, expected) in
            [("Hi", "Hi①"), ("12345678", "12345678\n①"), ("12345678\nabcdefgh", "12345678\nabcdefg①h")]
        {
            let settings = settings("message-rom", &[("size", "8x2"), ("message1", text)]);
            let inserted = inserted(&settings, &texts_on_show(&settings), 1);
            assert_eq!(inserted.unwrap().1, Value::Text(expected.into()));
        }
    }

    #[test]
    fn carried_glyphs_overwrite_nothing() {
        let from = settings("message-rom", &[("glyph0", "#"), ("glyph3", "##"), ("glyph4", "###")]);
        let placement = Placement::of(&drawn_in(&from), &settings("four-bit", &[("glyph0", "###")]));
        let changed: Vec<_> = placement.changes.iter().map(|change| change.0.name).collect();
        assert_eq!(
            (changed, &placement.slots[..5], placement.left_out),
            (vec!["glyph1", "glyph3"], &[1, 1, 2, 3, 0][..], 0)
        );
        assert_eq!(Placement::of(&drawn_in(&from), &settings("marquee", &[])).left_out, 1);
    }
}
