//! Writes a table in each language, so that it can be read back unchanged.

use std::fmt::Write;

use lcdlab_hd44780::Instruction;
use lcdlab_signal::Word;

use crate::Content;

/// A language or file format for tables.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each is named after its language")]
pub enum Format {
    C,
    Rust,
    MicroPython,
    Vhdl,
    Verilog,
    Mem,
    Mif,
    Coe,
    IntelHex,
}

/// A table ready to write: lines of entries, each line with a remark.
struct Listing {
    header: String,
    width: usize,
    lines: Vec<(Vec<u16>, String)>,
}

impl Format {
    /// Every format.
    pub const ALL: &[Self] = &[
        Self::C,
        Self::Rust,
        Self::MicroPython,
        Self::Vhdl,
        Self::Verilog,
        Self::Mem,
        Self::Mif,
        Self::Coe,
        Self::IntelHex,
    ];

    const fn names(self) -> [&'static str; 3] {
        match self {
            Self::C => ["c", "C and Arduino", "h"],
            Self::Rust => ["rust", "Rust", "rs"],
            Self::MicroPython => ["micropython", "MicroPython", "py"],
            Self::Vhdl => ["vhdl-table", "VHDL", "vhd"],
            Self::Verilog => ["verilog-table", "Verilog", "vh"],
            Self::Mem => ["mem", "$readmem file", "mem"],
            Self::Mif => ["mif", "Intel .mif", "mif"],
            Self::Coe => ["coe", "Xilinx .coe", "coe"],
            Self::IntelHex => ["hex", "Intel HEX", "hex"],
        }
    }

    /// The name used in flags.
    pub const fn name(self) -> &'static str {
        self.names()[0]
    }

    /// The name shown to people.
    pub const fn title(self) -> &'static str {
        self.names()[1]
    }

    /// The usual end of a file's name, without the dot.
    pub const fn extension(self) -> &'static str {
        self.names()[2]
    }

    /// The text of a file that holds `content` as the table `name`.
    pub fn write(self, name: &str, content: &Content) -> String {
        let listing = Listing::of(content);
        let name: String = name.chars().map(|c| if c.is_ascii_alphanumeric() { c } else { '_' }).collect();
        let name = if name.starts_with(char::is_alphabetic) { name } else { format!("table{name}") };
        let (header, count, width) = (&listing.header, listing.entries().count(), listing.width);
        let (top, last, bits) = (width - 1, count.saturating_sub(1), if width > 8 { 16 } else { 8 });
        let literal = |_, entry| {
            if width == 5 { format!("0b{entry:05b},") } else { format!("0x{},", listing.digits(entry)) }
        };
        let ends = |index, between, end| if index == last { end } else { between };
        match self {
            Self::C => {
                let body = listing.body("  ", "//", literal);
                format!(
                    "// {header}\n#include <stdint.h>\n\nconst uint{bits}_t {name}[{count}] = {{\n{body}}};\n"
                )
            }
            Self::Rust => {
                let (name, body) = (name.to_uppercase(), listing.body("    ", "//", literal));
                format!(
                    "/// {header}\n#[rustfmt::skip]\npub const {name}: [u{bits}; {count}] = [\n{body}];\n"
                )
            }
            Self::MicroPython => {
                let (open, close) = if width > 8 { ("[", "]") } else { ("bytearray([", "])") };
                format!(
                    "# {header}\n{} = {open}\n{}{close}\n",
                    name.to_uppercase(),
                    listing.body("    ", "#", literal)
                )
            }
            Self::Vhdl => {
                let vector = |entry: u16| match width {
                    5 => format!("\"{entry:05b}\""),
                    8 => format!("x\"{entry:02X}\""),
                    _ => format!("'{}' & x\"{:02X}\"", entry >> 8, entry & 0xFF),
                };
                let body = listing.body("  ", "--", |index, entry| {
                    format!("{index} => {}{}", vector(entry), ends(index, ",", ""))
                });
                let array =
                    format!("type {name}_t is array (0 to {last}) of std_logic_vector({top} downto 0);");
                format!("-- {header}\n{array}\nconstant {name} : {name}_t := (\n{body});\n")
            }
            Self::Verilog => {
                let base = if width == 5 { 'b' } else { 'h' };
                let body = listing.body("  ", "//", |index, entry| {
                    format!("{name}[{index}] = {width}'{base}{};", listing.digits(entry))
                });
                format!("// {header}\nreg [{top}:0] {name} [0:{last}];\ninitial begin\n{body}end\n")
            }
            Self::Mem => {
                let task = if width == 5 { "$readmemb" } else { "$readmemh" };
                format!(
                    "// {header}; for {task}\n{}",
                    listing.body("", "//", |_, entry| listing.digits(entry))
                )
            }
            Self::Mif => {
                let radix = if width == 5 { "BIN" } else { "HEX" };
                let body =
                    listing.body("  ", "--", |index, entry| format!("{index} : {};", listing.digits(entry)));
                let sizes = format!(
                    "WIDTH = {width};\nDEPTH = {count};\nADDRESS_RADIX = UNS;\nDATA_RADIX = {radix};"
                );
                format!("-- {header}\n{sizes}\nCONTENT BEGIN\n{body}END;\n")
            }
            Self::Coe => {
                let radix = if width == 5 { 2 } else { 16 };
                let body = listing.body("", "", |index, entry| listing.digits(entry) + ends(index, ",", ";"));
                format!(
                    "; {header}\nmemory_initialization_radix = {radix};\nmemory_initialization_vector =\n{body}"
                )
            }
            Self::IntelHex => listing.intel_hex(),
        }
    }
}

impl Listing {
    fn of(content: &Content) -> Self {
        match content {
            Content::Glyphs(glyphs) => {
                let tall = glyphs.iter().any(|rows| rows.len() > 8);
                let (font, stride) = if tall { ("5x10", 16) } else { ("5x8", 8) };
                let line = |slot: usize, y: usize| {
                    let row = glyphs[slot].get(y).map_or(0, |row| row & 0x1F);
                    let art: String =
                        (0..5).rev().map(|x| if row >> x & 1 != 0 { '#' } else { '.' }).collect();
                    (vec![row.into()], if y == 0 { format!("{art}  glyph {slot}") } else { art })
                };
                let lines =
                    (0..glyphs.len() * stride).map(|index| line(index / stride, index % stride)).collect();
                Self {
                    header: format!("lcdlab glyphs, {font}: {stride} rows each, top first"),
                    width: 5,
                    lines,
                }
            }
            Content::Message(words) => {
                let lines = words
                    .iter()
                    .zip(annotate(words))
                    .map(|(word, remark)| (vec![word.bits()], remark))
                    .collect();
                Self { header: "lcdlab message, with RS in bit 8".into(), width: 9, lines }
            }
            Content::Bitmap(picture) => {
                let bytes = picture.banks();
                let lines = bytes.chunks(picture.width().max(1)).flat_map(|bank| bank.chunks(6));
                let lines = lines
                    .map(|bytes| (bytes.iter().copied().map(u16::from).collect(), String::new()))
                    .collect();
                let (width, height) = (picture.width(), picture.height());
                Self {
                    header: format!("lcdlab bitmap, {width}x{height}, vertical bytes with bit 0 on top"),
                    width: 8,
                    lines,
                }
            }
        }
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

    /// Nine-bit words go one to a record, addressed by word, as Quartus expects.
    fn intel_hex(&self) -> String {
        let (size, step) = if self.width > 8 { (2, 1) } else { (16, 16) };
        let bytes: Vec<u8> = self
            .entries()
            .flat_map(|entry| entry.to_be_bytes().into_iter().skip(usize::from(self.width <= 8)))
            .collect();
        // A table of just two bytes would look like one word, so its bytes go in separate records.
        let (size, step) = if self.width <= 8 && bytes.len() == 2 { (1, 1) } else { (size, step) };
        let record = |(data, address): (&[u8], usize)| {
            let fields = [&[data.len() as u8][..], &(address as u16).to_be_bytes(), &[0], data].concat();
            let checksum = fields.iter().fold(0u8, |sum, &byte| sum.wrapping_sub(byte));
            fields.iter().chain([&checksum]).fold(String::from(":"), |line, byte| format!("{line}{byte:02X}"))
                + "\n"
        };
        bytes.chunks(size).zip((0..).step_by(step)).map(record).collect::<String>() + ":00000001FF\n"
    }
}

/// A remark for each entry of an HD44780 ROM, safe in any language's line comment.
pub fn annotate(words: &[Word]) -> Vec<String> {
    let mut in_cgram = false;
    let remark = |word: &Word| match (word.is_data(), word.byte()) {
        (false, byte) => {
            let instruction = Instruction::decode(byte);
            in_cgram = matches!(instruction, Instruction::SetCgramAddress(_))
                || in_cgram && (4..0x40).contains(&byte);
            instruction.to_string()
        }
        (true, row) if in_cgram => format!("{:05b}", row & 0x1F).replace('0', ".").replace('1', "#"),
        (true, code @ ..0x10) => format!("glyph {code}"),
        (true, code @ 0x20..0x7E) => format!("'{}'", char::from(code)),
        (true, code) => format!("character {code:#04X}"),
    };
    words.iter().map(remark).collect()
}

/// A user's text in quotes, in plain ASCII on one line, so that it cannot end a line comment, continue it
/// or open a block comment.
pub fn comment_safe(text: &str) -> String {
    let safe = |character: char| match character {
        '\n' => " | ".into(),
        ' '..='~' => character.to_string(),
        _ => format!("<U+{:04X}>", u32::from(character)),
    };
    let text: String = text.chars().map(safe).collect();
    format!("\"{}\"", text.replace("/*", "/ *").replace("*/", "* /").replace("??", "? ?"))
}
