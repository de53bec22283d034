//! Whole programs, in which the tables stand among code and other data.

use lcdlab_formats::{Choices, Content, Import, Kind, Source};
use lcdlab_signal::Word;

const HEART: [u8; 8] = [0, 10, 31, 31, 14, 4, 0, 0];
const BELL: [u8; 8] = [4, 14, 14, 14, 31, 0, 4, 0];
const ROOF: [u8; 8] = [4, 14, 31, 0, 0, 0, 0, 0];
const HI: &[u16] = &[0x148, 0x169];
const SET_UP_AND_HI: &[u16] = &[0x38, 0x0C, 0x80, 0x148, 0x169];

struct Program {
    text: &'static str,
    language: &'static str,
    glyphs: &'static [[u8; 8]],
    message: &'static [u16],
}

const SOFTWARE: &str = "C, Python or Rust";
const ASSEMBLER: Program = Program { text: "", language: "assembler", glyphs: &[HEART, BELL], message: HI };
const SCRIPT: Program = Program { language: SOFTWARE, ..ASSEMBLER };
const VHDL: Program = Program { language: "VHDL", message: SET_UP_AND_HI, ..ASSEMBLER };
const PROGRAMS: &[Program] = &[
    Program { text: include_str!("files/weather.ino"), glyphs: &[HEART, BELL, ROOF], ..SCRIPT },
    Program { text: include_str!("files/pico.py"), ..SCRIPT },
    Program { text: include_str!("files/firmware.rs.txt"), ..SCRIPT },
    Program { text: include_str!("files/avr.asm"), ..ASSEMBLER },
    Program { text: include_str!("files/pic.asm"), message: &[], ..ASSEMBLER },
    Program { text: include_str!("files/8051.a51"), ..ASSEMBLER },
    Program { text: include_str!("files/arm.s"), ..ASSEMBLER },
    Program { text: include_str!("files/entity.vhd"), ..VHDL },
    Program { text: include_str!("files/states.vhd"), glyphs: &[], ..VHDL },
    Program { text: include_str!("files/module.v"), language: "Verilog", ..VHDL },
];

fn import(text: &str, kind: Option<Kind>) -> Import {
    let mut choices = Choices::default();
    choices.kind = kind;
    let import = Source::read(text.as_bytes()).and_then(|source| source.import(&choices));
    import.unwrap_or_else(|error| panic!("{error}\n{text}"))
}

#[test]
fn the_language_is_told_whatever_the_variables_are_called() {
    for Program { text, language, .. } in PROGRAMS {
        assert_eq!(Source::read(text.as_bytes()).unwrap().language(), *language, "{text}");
    }
    for text in [
        "void f() { lcd.begin(16, 2); int content, depth; }\nbyte g[] = {1, 2};",
        "byte g[] = {1, 2};\nfloat step() {\n  return dt * 2;\n}",
        "initial = 3; g = [1, 2]",
    ] {
        assert_eq!(Source::read(text.as_bytes()).unwrap().language(), SOFTWARE, "{text}");
    }
}

#[test]
fn every_glyph_is_found_and_nothing_else() {
    for Program { text, glyphs, .. } in PROGRAMS.iter().filter(|program| !program.glyphs.is_empty()) {
        for kind in [None, Some(Kind::Glyphs)] {
            let expected = Content::Glyphs(glyphs.iter().map(Vec::from).collect());
            assert_eq!(import(text, kind).content, expected, "{text}");
        }
    }
}

#[test]
fn the_message_is_found_with_its_rs() {
    for Program { text, message, .. } in PROGRAMS.iter().filter(|program| !program.message.is_empty()) {
        let expected = Content::Message(message.iter().copied().map(Word::from_bits).collect());
        assert_eq!(import(text, Some(Kind::Message)).content, expected, "{text}");
    }
}
