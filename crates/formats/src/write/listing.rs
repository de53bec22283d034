//! One table, and its spelling in each language.

use std::fmt::Write;

use lcdlab_content::Picture;
use lcdlab_signal::Word;

use super::remarks::{annotate, row_art};
use crate::Content;

/// A table ready to write: lines of entries, each line with a remark.
pub(super) struct Listing {
    header: String,
    /// In bits: 5 for glyphs, which are written in binary, 8 for a bitmap and 9 for a message.
    width: usize,
    lines: Vec<(Vec<u16>, String)>,
}

impl Listing {
    pub fn of(content: &Content) -> Self {
        match content {
            Content::Glyphs(glyphs) => Self::of_glyphs(glyphs),
            Content::Message(words) => Self::of_message(words),
            Content::Bitmap(picture) => Self::of_bitmap(picture),
        }
    }

    fn of_glyphs(glyphs: &[Vec<u8>]) -> Self {
        let (font, stride) = if glyphs.iter().any(|rows| rows.len() > 8) { ("5x10", 16) } else { ("5x8", 8) };
        let line = |index: usize| {
            let (slot, y) = (index / stride, index % stride);
            let row = glyphs[slot].get(y).map_or(0, |row| row & 0x1F);
            (vec![row.into()], if y == 0 { format!("{}  glyph {slot}", row_art(row)) } else { row_art(row) })
        };
        let header = format!("lcdlab glyphs, {font}: {stride} rows each, top first");
        Self { header, width: 5, lines: (0..glyphs.len() * stride).map(line).collect() }
    }

    fn of_message(words: &[Word]) -> Self {
        let lines = words.iter().map(|word| vec![word.bits()]).zip(annotate(words)).collect();
        Self { header: "lcdlab message, with RS in bit 8".into(), width: 9, lines }
    }

    fn of_bitmap(picture: &Picture) -> Self {
        let (bytes, width, height) = (picture.banks(), picture.width(), picture.height());
        let line = |bytes: &[u8]| (bytes.iter().copied().map(u16::from).collect(), String::new());
        let lines = bytes.chunks(width.max(1)).flat_map(|bank| bank.chunks(6)).map(line).collect();
        let header = format!("lcdlab bitmap, {width}x{height}, vertical bytes with bit 0 on top");
        Self { header, width: 8, lines }
    }

    pub fn c(&self, name: &str) -> String {
        let declaration = format!("const uint{}_t {name}[{}]", self.integer_bits(), self.count());
        let body = self.body("  ", "//", |_, entry| self.literal(entry));
        format!("// {}\n#include <stdint.h>\n\n{declaration} = {{\n{body}}};\n", self.header)
    }

    pub fn rust(&self, name: &str) -> String {
        let declaration = format!("pub const {name}: [u{}; {}]", self.integer_bits(), self.count());
        let body = self.body("    ", "//", |_, entry| self.literal(entry));
        format!("/// {}\n#[rustfmt::skip]\n{declaration} = [\n{body}];\n", self.header)
    }

    pub fn micropython(&self, name: &str) -> String {
        let (open, close) = if self.width > 8 { ("[", "]") } else { ("bytearray([", "])") };
        let body = self.body("    ", "#", |_, entry| self.literal(entry));
        format!("# {}\n{name} = {open}\n{body}{close}\n", self.header)
    }

    pub fn vhdl(&self, name: &str) -> String {
        let vector = |entry: u16| match self.width {
            5 => format!("\"{entry:05b}\""),
            8 => format!("x\"{entry:02X}\""),
            _ => format!("'{}' & x\"{:02X}\"", entry >> 8, entry & 0xFF),
        };
        let (last, top) = (self.last(), self.width - 1);
        let comma = |index| if index == last { "" } else { "," };
        let body =
            self.body("  ", "--", |index, entry| format!("{index} => {}{}", vector(entry), comma(index)));
        let array = format!("type {name}_t is array (0 to {last}) of std_logic_vector({top} downto 0);");
        format!("-- {}\n{array}\nconstant {name} : {name}_t := (\n{body});\n", self.header)
    }

    pub fn verilog(&self, name: &str) -> String {
        let (width, base) = (self.width, self.by_base('b', 'h'));
        let assignment = |index, entry| format!("{name}[{index}] = {width}'{base}{};", self.digits(entry));
        let declaration = format!("reg [{}:0] {name} [0:{}];", width - 1, self.last());
        let body = self.body("  ", "//", assignment);
        format!("// {}\n{declaration}\ninitial begin\n{body}end\n", self.header)
    }

    pub fn mem(&self) -> String {
        let body = self.body("", "//", |_, entry| self.digits(entry));
        format!("// {}; for {}\n{body}", self.header, self.by_base("$readmemb", "$readmemh"))
    }

    pub fn mif(&self) -> String {
        let (width, count, radix) = (self.width, self.count(), self.by_base("BIN", "HEX"));
        let sizes =
            format!("WIDTH = {width};\nDEPTH = {count};\nADDRESS_RADIX = UNS;\nDATA_RADIX = {radix};");
        let body = self.body("  ", "--", |index, entry| format!("{index} : {};", self.digits(entry)));
        format!("-- {}\n{sizes}\nCONTENT BEGIN\n{body}END;\n", self.header)
    }

    pub fn coe(&self) -> String {
        let (last, radix) = (self.last(), self.by_base(2, 16));
        let body =
            self.body("", "", |index, entry| self.digits(entry) + if index == last { ";" } else { "," });
        format!(
            "; {}\nmemory_initialization_radix = {radix};\nmemory_initialization_vector =\n{body}",
            self.header
        )
    }

    /// Nine-bit words go one to a record, addressed by word, as Quartus expects.
    pub fn intel_hex(&self) -> String {
        let records: String = if self.width > 8 {
            self.entries()
                .enumerate()
                .map(|(address, word)| hex_record(address, &word.to_be_bytes()))
                .collect()
        } else {
            let bytes: Vec<u8> = self.entries().map(|entry| entry as u8).collect();
            // A table of just two bytes would look like one word, so its bytes go in separate records.
            let size = if bytes.len() == 2 { 1 } else { 16 };
            bytes.chunks(size).enumerate().map(|(index, data)| hex_record(index * size, data)).collect()
        };
        records + ":00000001FF\n"
    }

    fn count(&self) -> usize {
        self.entries().count()
    }

    fn last(&self) -> usize {
        self.count().saturating_sub(1)
    }

    const fn integer_bits(&self) -> usize {
        if self.width > 8 { 16 } else { 8 }
    }

    fn by_base<T>(&self, binary: T, hexadecimal: T) -> T {
        if self.width == 5 { binary } else { hexadecimal }
    }

    fn literal(&self, entry: u16) -> String {
        format!("{}{},", self.by_base("0b", "0x"), self.digits(entry))
    }

    fn entries(&self) -> impl Iterator<Item = u16> {
        self.lines.iter().flat_map(|(entries, _)| entries).copied()
    }

    fn digits(&self, entry: u16) -> String {
        match self.width {
            5 => format!("{entry:05b}"),
            8 => format!("{entry:02X}"),
            _ => format!("{entry:03X}"),
        }
    }

    /// Remarks are left out if there is no `comment` mark.
    fn body(&self, indent: &str, comment: &str, spell: impl Fn(usize, u16) -> String) -> String {
        let (mut text, mut indices) = (String::new(), 0..);
        for (entries, remark) in &self.lines {
            let spelled: Vec<String> =
                entries.iter().zip(&mut indices).map(|(&entry, index)| spell(index, entry)).collect();
            let remark = if remark.is_empty() || comment.is_empty() {
                String::new()
            } else {
                format!("  {comment} {remark}")
            };
            _ = writeln!(text, "{indent}{}{remark}", spelled.join(" "));
        }
        text
    }
}

fn hex_record(address: usize, data: &[u8]) -> String {
    let fields = [&[data.len() as u8][..], &(address as u16).to_be_bytes(), &[0], data].concat();
    let checksum = fields.iter().fold(0u8, |sum, &byte| sum.wrapping_sub(byte));
    let digits: String = fields.iter().map(|byte| format!("{byte:02X}")).collect();
    format!(":{digits}{checksum:02X}\n")
}
