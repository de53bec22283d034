//! The shapes in which students keep a screen's text, a picture or a font.

use lcdlab_content::Picture;
use lcdlab_formats::{Choices, Content, Source};
use lcdlab_signal::Word;
use proptest::prelude::*;

fn content(file: impl AsRef<[u8]>) -> Content {
    let import = Source::read(file.as_ref()).and_then(|source| source.import(&Choices::default()));
    import.unwrap_or_else(|error| panic!("{error}\n{}", String::from_utf8_lossy(file.as_ref()))).content
}

fn two_rows(first: &str, second: &str) -> Content {
    let words =
        first.bytes().map(Word::data).chain([Word::command(0xC0)]).chain(second.bytes().map(Word::data));
    Content::Message(words.collect())
}

fn in_hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02X}\n")).collect()
}

#[test]
fn text_without_commands_fills_both_rows() {
    let (first, second) = ("Temperature     ", "21 degrees      ");
    for file in [
        format!("constant TEXT : string(1 to 32) := \"{first}{second}\";"),
        format!(
            "-- row 1, row 2\n/* made by hand,\n today, */\n{}",
            in_hex([first, second].concat().replace("  ", "\0\0").as_bytes())
        ),
        format!("module m #(parameter LINE2 = \"{second}\", LINE1 = \"{first}\") ();\nendmodule"),
        format!(
            "constant INIT : t := (x\"38\", x\"0C\", x\"06\");\nconstant fila_0 : string := \"{first}\";\nconstant fila_1 : string := \"{second}\";"
        ),
        format!("parameter LINE1 = \"{first}\", LINE2 = \"{second}\";"),
        format!("wire [255:0] text = {{\"{first}\", \"{second}\"}};"),
        format!("char line1[] = \"{first}\";\nchar line2[] = \"{second}\";"),
    ] {
        assert_eq!(content(&file), two_rows(first, second), "{file}");
    }
}

#[test]
fn zeros_are_padding_unless_they_are_a_glyph() {
    let words = |bytes: &[u8]| match content(in_hex(bytes)) {
        Content::Message(words) => words.iter().map(|word| word.byte()).collect::<Vec<_>>(),
        other => panic!("{other:?}"),
    };
    assert_eq!(words(&[&b"\x38\x0CHello"[..], &[0; 505]].concat()), b"\x38\x0CHello");
    let with_a_glyph = b"\x38\x0C\x40\x00\x0A\x1F\x1F\x0E\x04\x00\x00\x80Hi\x00";
    assert_eq!(words(with_a_glyph), with_a_glyph);
}

fn screen() -> Picture {
    Picture::from_fn(84, 48, |x, y| y != 5 && (x * x + 3 * y) % 7 < 2)
}

/// Each row of the screen that is not blank, or each of all.
fn rows(are_all: bool, write: impl Fn(usize, &str) -> String, separator: &str) -> String {
    let art = screen().to_string().replace('#', "1").replace('.', "0");
    let rows = art.lines().enumerate().filter(|(_, row)| are_all || row.contains('1'));
    rows.map(|(y, row)| write(y, row)).collect::<Vec<_>>().join(separator)
}

fn bmp() -> Vec<u8> {
    let header: [u32; 13] = [54 + 84 * 48 * 3, 0, 54, 40, 84, 48, 24 << 16 | 1, 0, 84 * 48 * 3, 0, 0, 0, 0];
    let picture = screen();
    let pixels = (0..84 * 48).flat_map(|at| [if picture.get(at % 84, 47 - at / 84) { 0 } else { 255 }; 3]);
    b"BM".iter().copied().chain(header.into_iter().flat_map(u32::to_le_bytes)).chain(pixels).collect()
}

#[test]
fn a_screen_is_read_in_every_usual_shape() {
    let spaced =
        |row: &str, separator: &str| row.chars().map(String::from).collect::<Vec<_>>().join(separator);
    let hex = |row: &str| format!("{:X}", u128::from_str_radix(row, 2).unwrap());
    for file in [
        in_hex(&[screen().banks(), vec![0; 8]].concat()),
        rows(true, |_, row| spaced(row, "\n"), "\n"),
        rows(true, |_, row| row.into(), "\n"),
        format!("byte p[48][84] = {{{}}};", rows(true, |_, row| format!("{{{}}}", spaced(row, ",")), ",\n")),
        format!("p = [{}]", rows(true, |_, row| format!("'{row}'"), ",\n")),
        format!(
            "case (y)\n{}\ndefault: q = 84'b0; endcase",
            rows(false, |y, row| format!("6'd{y}: q = 84'b{row};"), "\n")
        ),
        format!(
            "reg [83:0] p [0:47]; initial begin {} end",
            rows(false, |y, row| format!("p[{y}] = 84'h{};", hex(row)), "\n")
        ),
        format!("constant p : t := ({});", rows(true, |_, row| format!("\"{row}\""), ",\n")),
        format!(
            "constant p : t := ({}, others => (others => '0'));",
            rows(false, |y, row| format!("{y} => \"{row}\""), ",\n")
        ),
    ] {
        assert_eq!(content(&file), Content::Bitmap(screen()), "{file:.200}");
    }
    assert_eq!(content(bmp()), Content::Bitmap(screen()));
}

#[test]
fn a_font_is_its_characters_side_by_side() {
    let font = Picture::from_banks(10, 8, &[0x3E, 0x51, 0x49, 0x45, 0x3E, 0x42, 0x7F, 0x40, 0, 0]);
    for file in [
        "const byte t[][5] = {{0x3E, 0x51, 0x49, 0x45, 0x3E}, {0x42, 0x7F, 0x40, 0, 0}};",
        "const byte t[][5] = {0x3E, 0x51, 0x49, 0x45, 0x3E, 0x42, 0x7F, 0x40, 0, 0};",
        "const letter t[] = {{'0', {0x3E, 0x51, 0x49, 0x45, 0x3E}, 5}, {'1', {0x42, 0x7F, 0x40}, 3}};",
    ] {
        assert_eq!(content(file), Content::Bitmap(font.clone()), "{file}");
    }
}

proptest! {
    #![proptest_config(lcdlab_testing::seeded(2000))]

    #[test]
    fn a_damaged_bmp_is_a_picture_within_the_limit_or_an_error(
        damage in prop::collection::vec((10..54usize, prop::sample::select(&[0, 1, 2, 4, 8, 16, 32, 127, 128, 255][..])), 1..4),
        length in 8..13_000usize,
    ) {
        let mut bytes = bmp();
        damage.into_iter().for_each(|(at, byte)| bytes[at] = byte);
        bytes.truncate(if length % 2 == 0 { length } else { usize::MAX });
        if let Ok(import) = Source::read(&bytes).and_then(|source| source.import(&Choices::default())) {
            prop_assert!(matches!(import.content, Content::Bitmap(picture) if picture.width().max(picture.height()) <= 1024));
        }
    }
}
