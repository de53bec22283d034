//! From Unicode text to character codes, with CGRAM glyphs for what the ROM lacks.

use alloc::string::{String, ToString};
use alloc::vec::Vec;

use lcdlab_hd44780::{Dots, Rom};

use crate::unicode::{clusters, decomposed};
use crate::{Picture, substitutes};

/// How a message refers to the eight CGRAM slots.
const SLOT_MARKS: [char; 8] = ['⓪', '①', '②', '③', '④', '⑤', '⑥', '⑦'];
/// This plus a code stands for exactly that code, where no ordinary character does.
const RAW_CODES: u32 = 0xE000;

/// One cell of a message.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Letter {
    /// The code to send.
    pub code: u8,
    /// What the user typed for it.
    pub typed: String,
    /// The CGRAM slot that it was given because the ROM lacks it.
    pub borrowed_slot: Option<usize>,
}

/// A message as the chip needs it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Lettered {
    /// The cells of each row that has been typed.
    pub rows: Vec<Vec<Letter>>,
    /// The slots to load: those drawn, mentioned or borrowed.
    pub glyphs: [Option<Dots>; 8],
    /// Characters for which no slot was free.
    pub unfitted: Vec<String>,
    /// Characters for which there are no dots at all.
    pub undrawable: Vec<String>,
    /// Whether some text lies beyond the rows and columns.
    pub is_cropped: bool,
}

impl Lettered {
    /// The codes of one row, without padding.
    pub fn codes(&self, row: usize) -> Vec<u8> {
        self.rows.get(row).into_iter().flatten().map(|letter| letter.code).collect()
    }

    /// How many slots, from the first, hold everything that must be loaded.
    pub fn slots_in_use(&self) -> usize {
        self.glyphs.iter().rposition(Option::is_some).map_or(0, |last| last + 1)
    }
}

/// A character ROM together with the user's own glyphs.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Typeface {
    rom: Rom,
    drawn: [Dots; 8],
    tall: bool,
    /// The decomposed text of each code, in order of preference.
    repertoire: Vec<(String, u8)>,
}

impl Typeface {
    /// `rom` and the glyphs `drawn`, in the 5x10 font if `tall`. A blank glyph leaves its slot free.
    pub fn new(rom: Rom, drawn: [Dots; 8], tall: bool) -> Self {
        Self { rom, drawn, tall, repertoire: repertoire(rom) }
    }

    /// `rom` with every slot free, in the 5x8 font.
    pub fn plain(rom: Rom) -> Self {
        Self::new(rom, Default::default(), false)
    }

    /// The character that stands for a CGRAM slot in a message.
    pub const fn slot_mark(slot: usize) -> char {
        SLOT_MARKS[slot % 8]
    }

    /// How many CGRAM slots the font has.
    pub const fn slots(&self) -> usize {
        if self.tall { 4 } else { 8 }
    }

    /// Dot rows in a character.
    pub const fn height(&self) -> usize {
        if self.tall { 11 } else { 8 }
    }

    /// The code that shows a CGRAM slot.
    const fn slot_code(&self, slot: usize) -> u8 {
        (if self.tall { slot * 2 } else { slot }) as u8
    }

    /// Text that letters as exactly `code`.
    pub fn text_for(&self, code: u8) -> String {
        if let Some(slot) = (0..self.slots()).find(|&slot| self.slot_code(slot) == code) {
            return SLOT_MARKS[slot].to_string();
        }
        let text = self.rom.text(code);
        if clusters(text).count() == 1 && self.code_for(text) == Some(code) {
            return text.into();
        }
        char::from_u32(RAW_CODES + u32::from(code)).into_iter().collect()
    }

    /// The dots that `letter` of `message` shows.
    pub fn dots(&self, message: &Lettered, letter: &Letter) -> Dots {
        match self.slot_of(letter.code) {
            Some(slot) => message.glyphs[slot].unwrap_or_default(),
            None => self.rom.dots(letter.code),
        }
    }

    /// The CGRAM bytes of the first `slots` of `message`, from address 0.
    pub fn cgram(&self, message: &Lettered, slots: usize) -> Vec<u8> {
        let stride = 64 / self.slots();
        let rows = |glyph: &Option<Dots>| glyph.unwrap_or_default().into_iter().chain([0; 5]).take(stride);
        message.glyphs.iter().take(slots).flat_map(rows).collect()
    }

    /// Letters `text`, composed or decomposed, on a grid of this size.
    pub fn letter(&self, text: &str, columns: usize, rows: usize) -> Lettered {
        let mut message = Lettered::default();
        let mut grid: Vec<Vec<String>> = text.lines().map(|line| self.cells(line)).collect();
        let is_outside = |row: usize, column: usize| row >= rows || column >= columns;
        message.is_cropped = grid.iter().enumerate().any(|(row, cells)| {
            cells.iter().enumerate().any(|(column, cell)| is_outside(row, column) && cell != " ")
        });
        grid.truncate(rows);
        grid.iter_mut().for_each(|cells| cells.truncate(columns));

        let mentioned = grid.iter().flatten().filter_map(|cell| self.slot_of(self.code_for(cell)?));
        let drawn =
            (0..self.slots()).filter(|&slot| self.drawn[slot][..self.height()].iter().any(|&row| row != 0));
        for slot in mentioned.chain(drawn) {
            message.glyphs[slot] = Some(self.drawn[slot]);
        }
        let mut borrowed = Vec::new();
        for cells in grid {
            let row = cells.into_iter().map(|typed| self.place(typed, &mut message, &mut borrowed)).collect();
            message.rows.push(row);
        }
        message
    }

    /// One line of text as a picture, six dots to a character.
    pub fn render(text: &str) -> Picture {
        let typeface = Self::plain(Rom::A00);
        let dots = |cell: &String| {
            typeface.code_for(cell).map(|code| Rom::A00.dots(code)).or_else(|| typeface.invent(cell))
        };
        let glyphs: Vec<Dots> =
            typeface.cells(text).iter().map(|cell| dots(cell).unwrap_or(Rom::A00.dots(b'?'))).collect();
        Picture::from_fn(glyphs.len() * 6, 8, |x, y| glyphs[x / 6][y] << 1 >> (5 - x % 6) & 1 != 0)
    }

    /// The text of each cell of `line`. A voiced kana takes two.
    pub fn cells(&self, line: &str) -> Vec<String> {
        let split = |cluster: &str| match decomposed(cluster) {
            kana if kana.ends_with(['\u{3099}', '\u{309A}']) => kana.chars().map(String::from).collect(),
            _ => Vec::from([cluster.into()]),
        };
        clusters(line).flat_map(split).collect()
    }

    /// The code for one cell's text, if no slot has to be borrowed for it.
    pub fn code_for(&self, cell: &str) -> Option<u8> {
        let wanted = decomposed(cell);
        find(&self.repertoire, &wanted).or_else(|| {
            let mut characters = wanted.chars();
            let only = characters.next().filter(|_| characters.next().is_none())?;
            let slot = SLOT_MARKS[..self.slots()].iter().position(|&mark| mark == only);
            let raw = u32::from(only).checked_sub(RAW_CODES).and_then(|code| u8::try_from(code).ok());
            slot.map(|slot| self.slot_code(slot)).or(raw).or_else(|| substitutes::look_alike(self.rom, only))
        })
    }

    fn slot_of(&self, code: u8) -> Option<usize> {
        (code < 0x10).then(|| usize::from(code & 7) / (8 / self.slots()))
    }

    fn place(&self, typed: String, message: &mut Lettered, borrowed: &mut Vec<(String, usize)>) -> Letter {
        if let Some(code) = self.code_for(&typed) {
            return Letter { code, typed, borrowed_slot: None };
        }
        let key = decomposed(&typed);
        let invented = self.invent(&typed);
        let known = borrowed.iter().find(|(text, _)| *text == key).map(|(_, slot)| *slot);
        let free = || (0..self.slots()).find(|&slot| message.glyphs[slot].is_none());
        if let Some(slot) = invented.and(known.or_else(free)) {
            message.glyphs[slot] = invented;
            borrowed.push((key, slot));
            return Letter { code: self.slot_code(slot), typed, borrowed_slot: Some(slot) };
        }

        let is_slot = typed.starts_with(SLOT_MARKS);
        let lost =
            if invented.is_some() || is_slot { &mut message.unfitted } else { &mut message.undrawable };
        if !lost.iter().any(|other| decomposed(other) == key) {
            lost.push(typed.clone());
        }
        let bare_letter = key.bytes().next().filter(u8::is_ascii_alphabetic);
        Letter { code: bare_letter.unwrap_or(b'?'), typed, borrowed_slot: None }
    }

    fn invent(&self, cell: &str) -> Option<Dots> {
        let wanted = decomposed(cell);
        let other = if self.rom == Rom::A00 { Rom::A02 } else { Rom::A00 };
        let (dots, baseline) = substitutes::draw(&wanted).map(|dots| (dots, Rom::A00)).or_else(|| {
            let code = find(&repertoire(other), &wanted)
                .or_else(|| substitutes::look_alike(other, wanted.chars().next()?));
            Some((other.dots(code?), other))
        })?;
        Some(substitutes::rebased(dots, baseline, self.rom))
    }
}

fn repertoire(rom: Rom) -> Vec<(String, u8)> {
    (0x20..=0xFF).chain(0x10..0x20).map(|code| (decomposed(rom.text(code)), code)).collect()
}

fn find(repertoire: &[(String, u8)], wanted: &str) -> Option<u8> {
    repertoire.iter().find(|(text, _)| text == wanted).map(|(_, code)| *code)
}
