//! Puts what was imported into the open project.

use lcdlab_content::Picture;
use lcdlab_controllers::{Design, Field, Kind, MessageRom, Preset, Settings, Value};
use lcdlab_formats::Content;
use lcdlab_hd44780::Instruction;
use lcdlab_signal::Word;

use super::glyphs;
use super::work::{Changes, showing};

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

/// A new project that has a place for `content`.
pub fn home_for(content: &Content) -> Option<Settings> {
    let name = if matches!(content, Content::Bitmap(_)) { "pet-nokia" } else { "message-rom" };
    Design::named(name).map(|design| Settings::new(design, Preset::Safe))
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
            let slots: Vec<_> = glyphs::fields(settings.design())
                .into_iter()
                .skip_while(|slot| slot.name != field.name)
                .collect();
            (
                slots.iter().zip(glyphs).map(|(&slot, rows)| glyph(slot, rows)).collect(),
                left_out(glyphs.len(), slots.len()),
            )
        }
        (Content::Bitmap(picture), _) => {
            let is_cropped = picture.width() > width || picture.height() > height;
            let loss = is_cropped.then(|| format!("Only the top left {width}x{height} dots fit."));
            (vec![(field, Value::Picture(picture.part(0, 0, width, height)))], loss)
        }
        (Content::Message(words), _) => message(settings, field, words),
    };
    changes.extend(showing(settings, field));
    (changes, loss)
}

fn left_out(glyphs: usize, room: usize) -> Option<String> {
    (glyphs > room).then(|| format!("Only the first {room} of the {glyphs} glyphs fit."))
}

fn glyph(slot: &'static Field, rows: &[u8]) -> (&'static Field, Value) {
    (slot, Value::Picture(Picture::from_glyph(rows).part(0, 0, 5, 11)))
}

/// A ROM becomes text that can be edited. It is kept entry for entry too, if it sets up the display in
/// a way of its own or holds more than the text would send.
fn message(settings: &Settings, field: &'static Field, words: &[Word]) -> (Changes, Option<String>) {
    let Some((commands, verbatim)) = MessageRom::overrides(field) else { return (Vec::new(), None) };
    let (text, has_hidden_text) = text_of(settings, words);
    let mut changes = vec![
        (field, Value::Text(text)),
        (commands, Value::Words(Vec::new())),
        (verbatim, Value::Words(Vec::new())),
    ];
    let mut edited = settings.clone();
    changes.iter().for_each(|(field, value)| _ = edited.set(field, value));

    let generated: Vec<Word> =
        MessageRom::of(&edited, field).iter().flat_map(|rom| rom.entries().map(|entry| entry.0)).collect();
    let switches_on = words.iter().any(|word| (0x0C..=0x0F).contains(&word.bits()));
    let is_plain_text = words.iter().all(|word| word.is_data() || word.byte() >= 0x80);
    if is_plain_text || generated == words {
        return (changes, has_hidden_text.then(|| "Text beyond the edge of the screen is left out.".into()));
    }
    let set_up = if switches_on { &[][..] } else { &generated[..4] };
    changes[2].1 = Value::Words([set_up, words].concat());
    let is_too_long = edited.set(verbatim, &changes[2].1).is_err();
    (changes, is_too_long.then(|| "The ROM is too long to keep whole, so only its text is taken.".into()))
}

fn text_of(settings: &Settings, words: &[Word]) -> (String, bool) {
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
        typeface.text_for(std::mem::replace(&mut ddram[usize::from(layout.address(row, column))], b' '))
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
    fn glyphs_that_do_not_fit_are_reported() {
        let (_, loss) = adopted("message-rom", "glyph6", &Content::Glyphs(vec![vec![1; 8]; 3]));
        assert_eq!(loss.as_deref(), Some("Only the first 2 of the 3 glyphs fit."));
    }
}
