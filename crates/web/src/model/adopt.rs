//! Puts what was imported into the open project.

use lcdlab_content::{Picture, Typeface};
use lcdlab_controllers::{Design, Field, Kind, MessageRom, Role, Settings, Value};
use lcdlab_formats::Content;
use lcdlab_hd44780::Instruction;
use lcdlab_messages::text;
use lcdlab_signal::Word;

use super::glyphs::{self, Placement};
use super::pictures::showing;
use super::work::Changes;

/// The fields that `content` can go into.
pub fn destinations(design: &Design, content: &Content) -> Vec<&'static Field> {
    let takes = |field: &&Field| {
        matches!(
            (content, field.kind),
            (Content::Glyphs(_), Kind::Glyph | Kind::Cells { .. })
                | (Content::Message(_), Kind::Message)
                | (Content::Bitmap(_), Kind::Sprite { .. })
        )
    };
    design.fields().filter(takes).collect()
}

/// A design that has a place for `content`.
pub fn home_for(content: &Content) -> Option<&'static Design> {
    Design::named(if matches!(content, Content::Bitmap(_)) { "pet-nokia" } else { "message-rom" })
}

/// The position among `fields` of the one that suits `content` best.
pub fn likeliest(
    settings: &Settings,
    fields: &[&'static Field],
    in_hand: Option<&'static Field>,
    content: &Content,
) -> usize {
    let suits = |field: &Field| match content {
        Content::Bitmap(picture) => field.kind.size() == Some((picture.width(), picture.height())),
        Content::Glyphs(_) => field.kind == Kind::Glyph && settings.picture(field).is_blank(),
        Content::Message(_) => false,
    };
    let in_hand = fields.iter().position(|&field| Some(field) == in_hand);
    let suited = in_hand.into_iter().chain(0..fields.len()).find(|&position| suits(fields[position]));
    suited.or(in_hand).unwrap_or(0)
}

/// The labels of what the user has made and `changes` would replace.
pub fn overwritten(settings: &Settings, changes: &Changes) -> Vec<&'static str> {
    let is_lost = |(field, old): &(&Field, &Value)| {
        field.role == Role::Content && changes.iter().any(|(changed, new)| changed == field && new != *old)
    };
    settings.changes().filter(is_lost).map(|(field, _)| field.label).collect()
}

/// The changes that put `content` into `field`, and a sentence if some of it does not fit.
pub fn adopt(settings: &Settings, field: &'static Field, content: &Content) -> (Changes, Option<String>) {
    let (width, height) = field.kind.size().unwrap_or_default();
    let (mut changes, loss) = match (content, field.kind) {
        (Content::Glyphs(glyphs), Kind::Cells { across, down }) => {
            let mut picture = Picture::blank(width, height);
            for (tile, rows) in glyphs.iter().enumerate() {
                picture.paste(
                    &Picture::from_glyph(&rows[..rows.len().min(8)]),
                    (tile % across * 5, tile / across * 8),
                );
            }
            (vec![(field, Value::Picture(picture))], left_out(glyphs.len(), across * down))
        }
        (Content::Glyphs(glyphs), _) => {
            let slots = slots_for(glyphs.len(), field, settings);
            (
                slots
                    .iter()
                    .zip(glyphs)
                    .map(|(&slot, rows)| (slot, Value::Picture(glyphs::from_rows(rows))))
                    .collect(),
                left_out(glyphs.len(), slots.len()),
            )
        }
        (Content::Bitmap(picture), _) => {
            let is_cropped = picture.width() > width || picture.height() > height;
            let loss = is_cropped.then(|| text!(PictureCropped, width, height));
            (vec![(field, Value::Picture(picture.part(0, 0, width, height)))], loss)
        }
        (Content::Message(words), _) => message(settings, field, words),
    };
    let is_a_glyph = |field: &&Field| field.kind == Kind::Glyph && matches!(content, Content::Glyphs(_));
    let last = changes.iter().map(|change| change.0).rfind(is_a_glyph).unwrap_or(field);
    changes.extend(showing(settings, last));
    (changes, loss)
}

/// The changes for a new text in a message. It takes the place of any imported ROM, but not of that ROM's glyphs.
pub fn typed(settings: &Settings, field: &'static Field, text: &str) -> Changes {
    let mut changes = vec![(field, Value::Text(text.into()))];
    if let Some((_, verbatim)) = MessageRom::overrides(field) {
        changes.push((verbatim, Value::Words(Vec::new())));
        changes.extend(
            Placement::of(&glyphs::loaded_by(&settings.words(verbatim), &settings.typeface()), settings)
                .changes,
        );
    }
    changes
}

fn left_out(glyphs: usize, room: usize) -> Option<String> {
    (glyphs > room).then(|| text!(GlyphsLeftOut, room, glyphs))
}

/// `first` and the blank slots after it. One that is drawn on is taken only if there are no more of those.
fn slots_for(count: usize, first: &'static Field, settings: &Settings) -> Vec<&'static Field> {
    let all = glyphs::fields(settings.design());
    let mut slots = all.clone();
    slots.rotate_left(all.iter().position(|&slot| slot == first).unwrap_or(0));
    let is_free = |slot: &&Field| *slot == first || settings.picture(slot).is_blank();
    let (free, drawn): (Vec<_>, Vec<_>) = slots.into_iter().partition(is_free);
    if count <= free.len() {
        return free;
    }
    let spared = drawn.get(count - free.len()..).unwrap_or_default();
    all.into_iter().filter(|slot| !spared.contains(slot)).collect()
}

/// A ROM becomes text that can be edited. It is kept entry for entry too, if it sets up the display in
/// a way of its own or holds more than the text would send.
fn message(settings: &Settings, field: &'static Field, words: &[Word]) -> (Changes, Option<String>) {
    let Some((commands, verbatim)) = MessageRom::overrides(field) else { return (Vec::new(), None) };
    let placement = Placement::of(&glyphs::loaded_by(words, &settings.typeface()), settings);
    let (text, has_hidden_text) = text_of(settings, words, &placement.slots);
    let mut changes = vec![
        (field, Value::Text(text)),
        (commands, Value::Words(Vec::new())),
        (verbatim, Value::Words(Vec::new())),
    ];
    changes.extend(placement.changes);
    let mut edited = settings.clone();
    changes.iter().for_each(|(field, value)| _ = edited.set(field, value));

    let generated: Vec<Word> =
        MessageRom::of(&edited, field).iter().flat_map(|rom| rom.entries().map(|entry| entry.0)).collect();
    let switches_on = words.iter().any(|word| (0x0C..=0x0F).contains(&word.bits()));
    let is_plain_text = words.iter().all(|word| word.is_data() || word.byte() >= 0x80);
    if is_plain_text || generated == words {
        return (changes, has_hidden_text.then(|| text!(TextLeftOut).into()));
    }
    let set_up = if switches_on { &[][..] } else { &generated[..4] };
    changes[2].1 = Value::Words([set_up, words].concat());
    let is_too_long = edited.set(verbatim, &changes[2].1).is_err();
    let loss = match placement.left_out {
        _ if is_too_long => Some(text!(RomTooLongToKeep).into()),
        0 => None,
        count => Some(text!(NoSlotForRomGlyphs, count)),
    };
    (changes, loss)
}

/// `slots` says where each of its glyphs now is.
fn text_of(settings: &Settings, words: &[Word], slots: &[usize]) -> (String, bool) {
    let (layout, typeface) = (settings.module().layout, settings.typeface());
    let (mut ddram, mut address) = ([b' '; 128], Some(0));
    for word in words {
        match (word.is_data(), Instruction::decode(word.byte()), address) {
            (true, _, Some(at)) => (ddram[usize::from(at)], address) = (word.byte(), Some((at + 1) % 128)),
            (false, Instruction::SetDdramAddress(at), _) => address = Some(at),
            (false, Instruction::SetCgramAddress(_), _) => address = None,
            (false, Instruction::Clear | Instruction::Home, _) => address = Some(0),
            _ => {}
        }
    }
    let mut take = |row, column| {
        let code = std::mem::replace(&mut ddram[usize::from(layout.address(row, column))], b' ');
        let glyph = usize::from(code % 8);
        match slots.get(glyph) {
            Some(&slot) if code < 16 && slot != glyph && typeface.slots() == 8 => {
                Typeface::slot_mark(slot).into()
            }
            _ => typeface.text_for(code),
        }
    };
    let rows: Vec<String> = (0..layout.rows())
        .map(|row| {
            (0..layout.columns()).map(|column| take(row, column)).collect::<String>().trim_end().into()
        })
        .collect();
    (rows.join("\n").trim_end().into(), ddram != [b' '; 128])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::settings;

    fn adopted(design: &str, name: &str, content: &Content) -> (Settings, Option<String>) {
        let mut settings = settings(design, &[]);
        let (changes, loss) = adopt(&settings, settings.design().field(name).unwrap(), content);
        changes.iter().for_each(|(field, value)| settings.set(field, value).unwrap());
        (settings, loss)
    }

    #[test]
    fn every_exported_table_is_adopted_unchanged() {
        let edits = [
            ("message-rom", "message1", "Olá\nmundo"),
            ("message-rom", "message1", "plain"),
            ("pet-lcd", "face0", "#.#"),
            ("pet-nokia", "sprite_food", "##"),
        ];
        for (design, name, text) in edits {
            let table = |settings: &Settings| {
                lcdlab_export::tables(settings).unwrap().into_iter().find(|table| table.0 == name).unwrap().1
            };
            let exported = table(&settings(design, &[(name, text)]));
            assert_eq!(table(&adopted(design, name, &exported).0), exported);
        }
    }

    #[test]
    fn plain_text_becomes_a_message_and_is_switched_to() {
        let content = Content::Message(vec![Word::data(b'a'), Word::command(0xC1), Word::data(b'b')]);
        let expected = settings("message-rom", &[("message2", "a\n b"), ("sw1", "0"), ("sw2", "1")]);
        assert_eq!(adopted("message-rom", "message2", &content), (expected, None));
    }

    #[test]
    fn glyphs_take_the_blank_slots_before_any_that_is_drawn_on() {
        let drawn = settings("message-rom", &[("glyph0", "#"), ("glyph2", "#")]);
        let slots = glyphs::fields(drawn.design());
        for (count, replaced, loss) in [
            (6, &[][..], None),
            (7, &["Glyph 2"], None),
            (9, &["Glyph 0", "Glyph 2"], Some("Only the first 8 of the 9 glyphs fit.")),
        ] {
            let content = Content::Glyphs(vec![vec![1; 8]; count]);
            let (changes, said) =
                adopt(&drawn, slots[likeliest(&drawn, &slots, Some(slots[0]), &content)], &content);
            assert_eq!((&overwritten(&drawn, &changes)[..], said.as_deref()), (replaced, loss));
        }
    }

    #[test]
    fn a_roms_glyph_moves_to_a_blank_slot_and_its_text_follows() {
        let mut drawn = settings("message-rom", &[("glyph0", "#")]);
        let rom = [
            &[Word::command(0x40)],
            &[Word::data(0x1F); 8][..],
            &[Word::command(0x80), Word::data(0), Word::data(b'!')],
        ]
        .concat();
        let text = drawn.design().field("message1").unwrap();
        adopt(&drawn, text, &Content::Message(rom))
            .0
            .iter()
            .for_each(|(field, value)| drawn.set(field, value).unwrap());
        assert_eq!(
            (drawn.text(text).as_str(), &glyphs::drawn_in(&drawn)[1]),
            ("①!", &glyphs::from_rows(&[0x1F; 8]))
        );
    }
}
