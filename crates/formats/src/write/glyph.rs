//! One glyph, as people paste it into a program.

use lcdlab_lexers::{verilog_keywords, vhdl};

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
        let (name, count, last) = (identifier(name, self), rows.len(), rows.len().saturating_sub(1));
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

fn is_reserved(name: &str, language: GlyphLanguage) -> bool {
    /// With those of C++, and the names that every sketch has.
    const C: &str = "and asm auto bit bool boolean break byte case catch char class const continue default delay delete do double else \
        enum extern false float for friend goto if inline int lcd long loop map max min namespace new not operator or private \
        protected public register return round setup short signed sizeof static struct switch template this throw tone true try \
        typedef union unsigned using virtual void volatile while word xor HIGH LOW INPUT OUTPUT PI NULL";
    const PYTHON: &str = "and as assert async await break bytearray class continue def del elif else except finally for from global if \
        import in is lambda nonlocal not or pass raise return try while with yield False None True";
    /// Those that no design here could use, and so the lexer need not know.
    const MORE_VERILOG: &str = "alias before bind cell class config cover cross design expect final large library medium new null program \
        property ref small soft table this type use virtual with";
    let is_in = |list: &str| list.split(' ').any(|word| word == name);
    match language {
        GlyphLanguage::Arduino | GlyphLanguage::C => is_in(C),
        GlyphLanguage::MicroPython => is_in(PYTHON),
        GlyphLanguage::Rust => false,
        GlyphLanguage::Verilog => verilog_keywords::all().any(|word| word == name) || is_in(MORE_VERILOG),
        GlyphLanguage::Vhdl => vhdl::keywords().any(|word| word.eq_ignore_ascii_case(name)),
    }
}

fn identifier(name: &str, language: GlyphLanguage) -> String {
    let words: Vec<&str> =
        name.split(|it: char| !it.is_ascii_alphanumeric()).filter(|word| !word.is_empty()).collect();
    match words.join("_") {
        name if name.is_empty() => "glyph".into(),
        name if name.starts_with(|it: char| it.is_ascii_digit()) || is_reserved(&name, language) => {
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
    fn no_languages_keyword_is_a_name() {
        for (_, language) in GlyphLanguage::ALL.iter().filter(|it| it.1 != GlyphLanguage::Rust) {
            assert_eq!(
                ["for", "while", "bell"].map(|name| identifier(name, *language)),
                ["glyph_for", "glyph_while", "bell"]
            );
        }
    }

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
