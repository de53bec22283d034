//! The six ROMs, made from the texts and glyphs.

use alloc::vec::Vec;

use lcdlab_content::Lettered;
use lcdlab_signal::Word;

use crate::description::Phase;
use crate::{Field, Kind, Role, Settings};

macro_rules! messages {
    ($($name:literal $label:literal $default:literal [$($on:literal)*],)*) => {
        pub(super) const TEXTS: [Field; 6] = [$(
            Field::new(Role::Content, $name, $label, Kind::Message, $default).shown_by(&switches([$($on),*])),
        )*];
        pub(super) const COMMANDS: [Field; 6] =
            [$(Field::new(Role::Content, concat!($name, "_commands"), "Commands", Kind::Words, ""),)*];
        pub(super) const VERBATIM: [Field; 6] =
            [$(Field::new(Role::Content, concat!($name, "_rom"), "Imported ROM", Kind::Words, ""),)*];
    };
}

messages! {
    "message1" "Message 1" "Hello, world!\nFlip a switch →" [1 0 0 0 0],
    "message2" "Message 2" "Digital lab\nBench 2 is ready" [0 1 0 0 0],
    "message3" "Message 3" "Room: 21°C\nHumidity: 48%" [0 0 1 0 0],
    "message4" "Message 4" "Hasta mañana\nBoa noite" [0 0 0 1 0],
    "message5" "Message 5" "All tests pass\nTime for lunch" [0 0 0 0 1],
    "idle" "Idle message" "Seleccionar" [0 0 0 0 0],
}

const fn switches(on: [u64; 5]) -> [(&'static str, u64); 5] {
    [("sw1", on[0]), ("sw2", on[1]), ("sw3", on[2]), ("sw4", on[3]), ("sw5", on[4])]
}

const SET_UP: Phase = ("SET_UP", "function set, display on, entry mode, Clear");
const GLYPHS: Phase = ("GLYPHS", "load the custom glyphs");
const IMPORTED: Phase = ("ENTRIES", "the imported entries, in order");
const ROWS: [Phase; 4] = [
    ("ROW_1", "its address, then its characters"),
    ("ROW_2", "its address, then its characters"),
    ("ROW_3", "its address, then its characters"),
    ("ROW_4", "its address, then its characters"),
];

/// Where an entry of a ROM comes from, and so what editing it changes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the fields are plain positions")]
pub enum EntrySource {
    /// This item of the message's commands.
    Command(usize),
    /// The command that selects CGRAM.
    GlyphAddress,
    /// A row of a glyph.
    GlyphRow { slot: usize, row: usize },
    /// A cell of the text.
    Cell { row: usize, column: usize },
    /// This item of an imported ROM.
    Imported(usize),
}

/// One message's ROM, entry by entry. It is never empty.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MessageRom {
    entries: Vec<(Word, EntrySource, &'static Phase)>,
    loop_start: usize,
}

impl MessageRom {
    /// The ROM of the message in `text`, if that is one of `message-rom`'s fields.
    pub fn of(settings: &Settings, text: &Field) -> Option<Self> {
        all(settings).into_iter().nth(index_of(text)?)
    }

    /// The fields that override a message's commands, and its whole ROM.
    pub fn overrides(text: &Field) -> Option<(&'static Field, &'static Field)> {
        index_of(text).map(|index| (&COMMANDS[index], &VERBATIM[index]))
    }

    /// Each entry that is sent, and where it comes from.
    pub fn entries(&self) -> impl Iterator<Item = (Word, EntrySource)> {
        self.entries.iter().map(|&(word, source, _)| (word, source))
    }

    pub(super) fn len(&self) -> usize {
        self.entries.len()
    }

    pub(super) const fn loop_start(&self) -> usize {
        self.loop_start
    }

    pub(super) fn word(&self, index: usize) -> Word {
        self.entries[index].0
    }

    pub(super) fn phase(&self, index: usize) -> Phase {
        *self.entries[index].2
    }

    /// Where to go on after replacing `old` at `index`. Set-up is sent again only if it changed.
    pub(super) fn resume_from(&self, old: &Self, index: usize) -> usize {
        let same_set_up = self.entries[..self.loop_start] == old.entries[..old.loop_start];
        let same_shape = self.entries.iter().map(|entry| entry.1).eq(old.entries.iter().map(|entry| entry.1));
        match (same_set_up, same_shape) {
            (false, _) => 0,
            (true, false) => index.min(self.loop_start),
            (true, true) => index,
        }
    }

    fn imported(words: &[Word]) -> Self {
        let is_set_up = |word: &&Word| !word.is_data() && word.byte() < 0x40;
        let set_up = words.iter().take_while(is_set_up).count();
        // Without an address to return to, the text would creep along the glass; then all of it repeats.
        let loop_start = if words.get(set_up).is_some_and(|word| !word.is_data()) { set_up } else { 0 };
        let entry = |(index, &word)| {
            (word, EntrySource::Imported(index), if index < loop_start { &SET_UP } else { &IMPORTED })
        };
        Self { entries: words.iter().enumerate().map(entry).collect(), loop_start }
    }

    fn generated(settings: &Settings, message: &Lettered, slots: usize, own_commands: &[Word]) -> Self {
        let (layout, typeface) = (settings.module().layout, settings.typeface());
        let mut commands = 0..;
        let mut command = |byte: u8, phase| {
            let index = commands.next().unwrap_or_default();
            (
                own_commands.get(index).copied().unwrap_or(Word::command(byte)),
                EntrySource::Command(index),
                phase,
            )
        };

        let function_set =
            0x30 | u8::from(layout.needs_two_lines()) << 3 | u8::from(typeface.height() > 8) << 2;
        let mut entries = Vec::from([function_set, 0x0C, 0x06, 0x01].map(|byte| command(byte, &SET_UP)));
        let loop_start = entries.len();
        if slots > 0 {
            entries.push((Word::command(0x40), EntrySource::GlyphAddress, &GLYPHS));
            let stride = 64 / typeface.slots();
            entries.extend(typeface.cgram(message, slots).into_iter().enumerate().map(|(address, byte)| {
                (
                    Word::data(byte),
                    EntrySource::GlyphRow { slot: address / stride, row: address % stride },
                    &GLYPHS,
                )
            }));
        }
        for (row, phase) in ROWS.iter().enumerate().take(layout.rows()) {
            let codes = message.codes(row);
            for column in 0..layout.columns() {
                let address = layout.address(row, column);
                if column == 0 || address != layout.address(row, column - 1) + 1 {
                    entries.push(command(0x80 | address, phase));
                }
                let code = codes.get(column).copied().unwrap_or(b' ');
                entries.push((Word::data(code), EntrySource::Cell { row, column }, phase));
            }
        }
        Self { entries, loop_start }
    }
}

fn index_of(text: &Field) -> Option<usize> {
    TEXTS.iter().position(|field| field.name == text.name)
}

/// All six load as many glyphs as the neediest, so that a switch can change ROM at any entry.
pub(super) fn all(settings: &Settings) -> [MessageRom; 6] {
    let messages = TEXTS.map(|text| settings.lettered(&text));
    let slots = messages.iter().map(Lettered::slots_in_use).max().unwrap_or(0);
    core::array::from_fn(|index| match settings.words(&VERBATIM[index]) {
        words if words.is_empty() => {
            MessageRom::generated(settings, &messages[index], slots, &settings.words(&COMMANDS[index]))
        }
        words => MessageRom::imported(&words),
    })
}
