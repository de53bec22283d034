//! One glyph, as people paste it into a program.

use super::remarks::row_art;

/// A language for one glyph's rows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each is named after its language")]
pub enum GlyphLanguage {
    Arduino,
    C,
    MicroPython,
    Rust,
    Verilog,
    Vhdl,
}

impl GlyphLanguage {
    /// Every language, with the name shown to people.
    pub const ALL: &[(&str, Self)] = &[
        ("Arduino", Self::Arduino),
        ("C", Self::C),
        ("MicroPython", Self::MicroPython),
        ("Rust", Self::Rust),
        ("Verilog", Self::Verilog),
        ("VHDL", Self::Vhdl),
    ];

    /// The declaration of `rows` under `name`, which is made fit to be one.
    pub fn write(self, name: &str, rows: &[u8]) -> String {
        let (name, count, last) = (identifier(name), rows.len(), rows.len().saturating_sub(1));
        let (start, end, comment) = match self {
            Self::Arduino => (format!("byte {name}[{count}] = {{"), "};", "//"),
            Self::C => (format!("const uint8_t {name}[{count}] = {{"), "};", "//"),
            Self::MicroPython => (format!("{name} = bytearray(["), "])", "#"),
            Self::Rust => (format!("const {}: [u8; {count}] = [", name.to_ascii_uppercase()), "];", "//"),
            Self::Verilog => (format!("reg [4:0] {name} [0:{last}];\ninitial begin"), "end", "//"),
            Self::Vhdl => (
                format!(
                    "type {name}_t is array (0 to {last}) of std_logic_vector(4 downto 0);\nconstant {name} : {name}_t := ("
                ),
                ");",
                "--",
            ),
        };
        let line = |(index, row): (usize, &u8)| {
            let entry = match (self, row & 0x1F) {
                (Self::Verilog, row) => format!("{name}[{index}] = 5'b{row:05b};"),
                (Self::Vhdl, row) => format!("\"{row:05b}\"{}", if index == last { " " } else { "," }),
                (_, row) => format!("0b{row:05b},"),
            };
            format!("  {entry}  {comment} {}\n", row_art(*row))
        };
        format!("{start}\n{}{end}\n", rows.iter().enumerate().map(line).collect::<String>())
    }
}

fn identifier(name: &str) -> String {
    // The words that one of the languages keeps for itself, and that could name a picture.
    const RESERVED: &[&str] = &[
        "signal", "cross", "open", "block", "new", "wait", "next", "exit", "in", "out", "on", "range",
        "file", "time", "wire", "event", "loop", "return", "break", "switch", "case", "default", "char",
        "byte", "end", "box", "bus", "port", "select", "table", "cell", "small", "large", "true", "false",
    ];
    let words: Vec<&str> =
        name.split(|it: char| !it.is_ascii_alphanumeric()).filter(|word| !word.is_empty()).collect();
    match words.join("_") {
        name if name.is_empty() => "glyph".into(),
        name if name.starts_with(|it: char| it.is_ascii_digit())
            || RESERVED.contains(&name.to_ascii_lowercase().as_str()) =>
        {
            format!("glyph_{name}")
        }
        name => name,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Choices, Content, Source};

    #[test]
    fn a_glyph_reads_back_from_every_language_whatever_it_is_called() {
        let heart = [0, 10, 31, 31, 14, 4, 0, 0];
        for ((_, language), name) in GlyphLanguage::ALL
            .iter()
            .flat_map(|it| ["heart", "*/ 2\n\"", "signal", ""].map(|name| (it, name)))
        {
            let code = language.write(name, &heart);
            let read = Source::read(code.as_bytes()).and_then(|source| source.import(&Choices::default()));
            assert_eq!(read.map(|import| import.content), Ok(Content::Glyphs(vec![heart.into()])), "{code}");
        }
        assert!(
            GlyphLanguage::Arduino
                .write("open heart", &heart)
                .starts_with("byte open_heart[8] = {\n  0b00000,")
        );
    }
}
