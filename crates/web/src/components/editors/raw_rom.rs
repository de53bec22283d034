use crate::words::words;
use lcdlab_bench::describe_word;
use lcdlab_controllers::{EntrySource, Field, MessageRom, Value};
use lcdlab_messages::{Topic, text};
use lcdlab_signal::Word;
use yew::prelude::*;

use crate::browser::dom;
use crate::components::parts::{button, table};
use crate::lab::Lab;
use crate::model::rom_edit::{edited, is_editable};
use crate::model::work::Merge;

/// A message's ROM entry by entry, with each byte open to editing.
pub fn raw_rom(lab: &Lab, field: &'static Field) -> Html {
    let (Some(rom), Some((commands, _))) =
        (MessageRom::of(lab.settings(), field), MessageRom::overrides(field))
    else {
        return Html::default();
    };
    let character_rom = lab.settings().module().rom;
    let row = |(number, (word, source)): (usize, (Word, EntrySource))| {
        let change = lab.on(move |lab, word| {
            lab.edit(edited(lab.settings(), field, source, word).into_iter().collect(), Merge::Never)
        });
        let set_byte = change.clone();
        let onchange = lab.on(move |lab, event: Event| match dom::hex_byte_of(&event) {
            Ok(byte) => set_byte.emit(Word::new(word.is_data(), byte)),
            Err(_) => lab.complain(text!(EntryNotAByte, number)),
        });
        let level = u8::from(word.is_data()).to_string();
        let rs = match source {
            EntrySource::Command(_) | EntrySource::Imported(_) => {
                let onclick = change.reform(move |_| Word::new(!word.is_data(), word.byte()));
                html! { <button type="button" aria-label={text!(RsOfEntry, number, level)} {onclick}>{ level.clone() }</button> }
            }
            _ => level.into(),
        };
        let (label, readonly) = (text!(ByteOfEntry, number), !is_editable(lab.settings(), source));
        let byte = html! { <input type="text" class="byte" aria-label={label} {readonly} value={format!("{:02X}", word.byte())} {onchange} /> };
        let meaning = match source {
            EntrySource::GlyphRow { slot, row } => text!(GlyphAndRow, slot, row),
            _ => words().translate(Topic::Transfers, &describe_word(word, character_rom)),
        };
        vec![number.into(), rs, byte, meaning.into()]
    };
    let restore = (!lab.settings().words(commands).is_empty()).then(|| {
        button(
            text!(RestoreTheUsualCommands),
            lab.on(move |lab, _| lab.edit(vec![(commands, Value::Words(Vec::new()))], Merge::Never)),
        )
    });
    restore
        .into_iter()
        .chain([table(
            text!(RomEntries),
            &[text!(Entry), "RS", text!(Byte), text!(Meaning)],
            (1..).zip(rom.entries()).map(row).collect(),
        )])
        .collect()
}
