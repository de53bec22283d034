//! Turns an edit of one ROM entry into an edit of the text, glyph or command that it comes from.

use lcdlab_content::Picture;
use lcdlab_controllers::fields::GLYPHS;
use lcdlab_controllers::{EntrySource, Field, MessageRom, Settings, Value};
use lcdlab_signal::Word;

/// None for an entry that the editor makes by itself: the CGRAM address, and borrowed glyphs.
pub fn edited(
    settings: &Settings,
    text: &'static Field,
    source: EntrySource,
    word: Word,
) -> Option<(&'static Field, Value)> {
    let (commands, verbatim) = MessageRom::overrides(text)?;
    let replaced = |mut words: Vec<Word>, index: usize| {
        *words.get_mut(index)? = word;
        Some(Value::Words(words))
    };
    match source {
        EntrySource::Imported(index) => Some((verbatim, replaced(settings.words(verbatim), index)?)),
        EntrySource::Command(index) => {
            let rom = MessageRom::of(settings, text)?;
            let present =
                rom.entries().filter(|entry| matches!(entry.1, EntrySource::Command(_))).map(|entry| entry.0);
            // Later commands stay as they are made, so that they still follow the module's size.
            Some((
                commands,
                replaced(present.take(settings.words(commands).len().max(index + 1)).collect(), index)?,
            ))
        }
        EntrySource::Cell { row, column } => {
            Some((text, Value::Text(with_cell(settings, text, (row, column), word.byte()))))
        }
        EntrySource::GlyphRow { slot, row } if is_editable(settings, source) => {
            let mut picture = settings.picture(&GLYPHS[slot]);
            picture.paste(&Picture::from_glyph(&[word.byte()]), (0, row));
            Some((&GLYPHS[slot], Value::Picture(picture)))
        }
        _ => None,
    }
}

pub fn is_editable(settings: &Settings, source: EntrySource) -> bool {
    match source {
        EntrySource::GlyphAddress => false,
        EntrySource::GlyphRow { slot, row } => row < 11 && !settings.picture(&GLYPHS[slot]).is_blank(),
        _ => true,
    }
}

fn with_cell(settings: &Settings, field: &Field, (row, column): (usize, usize), code: u8) -> String {
    let typeface = settings.typeface();
    let mut grid: Vec<Vec<String>> =
        settings.text(field).split('\n').map(|line| typeface.cells(line)).collect();
    grid.resize(grid.len().max(row + 1), Vec::new());
    let cells = &mut grid[row];
    cells.resize(cells.len().max(column + 1), " ".into());
    cells[column] = typeface.text_for(code);
    grid.iter().map(|cells| cells.concat()).collect::<Vec<_>>().join("\n")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_editable_entry_takes_the_byte_it_is_given() {
        let settings = crate::model::settings("message-rom", &[("message1", "é"), ("glyph0", "#/#")]);
        let text = settings.design().field("message1").unwrap();
        let entries =
            |settings: &Settings| MessageRom::of(settings, text).unwrap().entries().collect::<Vec<_>>();
        let mut editable = 0;
        for (index, (old, source)) in entries(&settings)
            .into_iter()
            .enumerate()
            .filter(|entry| entry.1.1 != EntrySource::Cell { row: 0, column: 0 })
        {
            let word = Word::new(old.is_data(), 0x15);
            let Some((field, value)) = edited(&settings, text, source, word) else { continue };
            let mut changed = settings.clone();
            changed.set(field, &value).unwrap();
            assert_eq!(entries(&changed)[index].0, word);
            editable += 1;
        }
        assert_eq!(editable, 6 + 8 + 31);
    }
}
