//! What one cell of a screen must hold. On a Nokia, a cell is a byte of its RAM.

use lcdlab_bench::Device;
use lcdlab_content::Typeface;
use lcdlab_hd44780::Hd44780;

/// Stands for a character cell that may show anything.
pub const OPEN: char = '░';
const GLYPH_CODES: u8 = 0x10;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wanted {
    Anything,
    Code(u8),
    /// For the mark of a custom glyph.
    AnyGlyph,
    /// For any other character that the ROM lacks, which only a custom glyph can show.
    NotInTheRom,
}

impl Wanted {
    /// So `°` matches the ROM's look-alike, and a character that the ROM lacks matches any custom glyph.
    pub fn in_text(lcd: &Hd44780, text: &str) -> Vec<Self> {
        let rom = lcd.config().rom;
        let typeface = Typeface::plain(rom);
        let of_cell = |text: &String| match typeface.code_for(text) {
            _ if text.starts_with(OPEN) => Self::Anything,
            Some(code) => Self::Code(code),
            None if text == rom.text(0) => Self::AnyGlyph,
            None => Self::NotInTheRom,
        };
        typeface.cells(text).iter().map(of_cell).collect()
    }

    pub fn accepts(self, device: &Device, code: u8) -> bool {
        match (self, device) {
            (Self::Anything, _) => true,
            (Self::AnyGlyph | Self::NotInTheRom, _) => code < GLYPH_CODES,
            // Several codes look the same, such as the blank ones.
            (Self::Code(wanted), Device::Hd44780(lcd)) if wanted >= GLYPH_CODES => {
                code == wanted || lcd.config().rom.text(code) == lcd.config().rom.text(wanted)
            }
            (Self::Code(wanted), _) => code == wanted,
        }
    }
}
