//! Glyphs in messages, and from one design to another.

use lcdlab_content::Typeface;
use lcdlab_controllers::fields::GLYPHS;
use lcdlab_controllers::{Design, Field, Kind, Settings, Value};

use super::work::{Changes, showing};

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
    let is_chosen = |field: &&Field| {
        showing(settings, field).iter().all(|(switch, level)| settings.get(switch) == *level)
    };
    let message = of_kind(Kind::Message).find(is_chosen).or(of_kind(Kind::Message).last());
    message.into_iter().chain(of_kind(Kind::Line)).collect()
}

/// Puts a slot's mark at the end of the first row that has room, or else in the last cell of the glass.
pub fn inserted(settings: &Settings, slot: usize) -> Option<(&'static Field, Value)> {
    let (layout, texts) = (settings.module().layout, texts_on_show(settings));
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
    let is_there =
        texts_on_show(settings).iter().any(|field| settings.text(field).contains(Typeface::slot_mark(slot)));
    if let Some((field, text)) = inserted(settings, slot).filter(|_| !is_there) {
        _ = settings.set(field, &text);
    }
}

/// Puts the glyphs that `to` lacks into its blank slots, their own if they can. Also says how many found none.
pub fn carried(from: &Settings, to: &Settings) -> (Changes, usize) {
    let slots = fields(to.design());
    let mut free: Vec<_> = slots.iter().copied().filter(|slot| to.picture(slot).is_blank()).collect();
    let (mut changes, mut left_behind) = (Vec::new(), 0);
    for field in fields(from.design()) {
        let picture = from.picture(field);
        if picture.is_blank() || slots.iter().any(|slot| to.picture(slot) == picture) {
            continue;
        } else if free.is_empty() {
            left_behind += 1;
        } else {
            let place = free.iter().position(|slot| slot.name == field.name).unwrap_or(0);
            changes.push((free.remove(place), Value::Picture(picture)));
        }
    }
    (changes, left_behind)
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
            let inserted = inserted(&settings("message-rom", &[("size", "8x2"), ("message1", text)]), 1);
            assert_eq!(inserted.unwrap().1, Value::Text(expected.into()));
        }
    }

    #[test]
    fn carried_glyphs_overwrite_nothing() {
        let from = settings("message-rom", &[("glyph0", "#"), ("glyph3", "##"), ("glyph4", "###")]);
        let (changes, left_behind) = carried(&from, &settings("four-bit", &[("glyph0", "###")]));
        assert_eq!(
            (changes.iter().map(|change| change.0.name).collect(), left_behind),
            (vec!["glyph1", "glyph3"], 0)
        );
        assert_eq!(carried(&from, &settings("marquee", &[])).1, 1);
    }
}
