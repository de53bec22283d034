//! Tables as people write them, and as we do.

use lcdlab_content::Picture;
use lcdlab_formats::{Choices, Content, Format, ImportError, Kind, Packing, RsRule, Source, comment_safe};
use lcdlab_signal::Word;
use proptest::prelude::*;

const HEART: [u8; 8] = [0, 10, 31, 31, 14, 4, 0, 0];
const HI: [u16; 5] = [0x38, 0x0C, 0x80, 0x148, 0x169];

const HEARTS: &[&str] = &[
    "// año 5x8 {1,2}\nbyte h[8] = {B00000, B01010, 0b11111, 0x1F, 14, 04, 0,};\nvoid setup() { lcd.createChar(3, h); }",
    "int pins[] = {12, 11, 5, 4, 3, 2};\n#define FULL 0x1F\nconst uint8_t h[1][8] PROGMEM = {{0, (1 << 3) | 2, FULL, (byte)31, 14, 4}};",
    "lcd.createChar(0, (byte[]){0x80, 0x8A, 0x9F, 0x9F, 0x8E, 0x84, 0x80, 0x80});",
    "0x00, 0x0A, 0x1F, 0x1F, 0x0E, 0x04, 0x00, 0x00",
    "lcd.custom_char(1, bytearray([0, 10, 31, 31, 14, 4, 0, 0]))  # 8 rows",
    "'''it's a heart'''\nheart = (0, 10, 31, 31, 14, 4, 0, 0)\nlcd.create_char(7, heart)",
    "h = bytearray(b'\\x00\\x0a\\x1f\\x1f\\x0e\\x04\\x00\\x00')",
    "#[rustfmt::skip] const H: [[u8; 8]; 1] = [[0u8, 0b0_1010, 31, 31, 14, 4, 0, 0]];",
    "static H: &'static [u8] = &[0, 10, 31, 31, 14, 4, 0, 0];",
    "FULL equ 1Fh\nheart: .db $00, %01010, FULL, 0x1f ; 4 more\n  .db 01110b, b'00100', 0, 0",
    "type t is array (0 to 7) of std_logic_vector(4 downto 0); -- 5x8\nconstant h : t := (1 => \"01010\", 2 to 3 => \"11111\", 4 => b\"0_1110\", 5 => 5x\"04\", others => \"00000\");",
    "h(1) <= x\"0A\"; h(0) <= x\"00\"; h(2) <= x\"1F\"; h(3) <= x\"1F\"; h(4) <= x\"0E\"; h(5) <= x\"04\"; h(6) <= x\"00\";",
    "reg [7:0] h [0:7];\ninitial begin h[0] = 8'd0; h[1] = 8'b0000_1010; h[2] = 8'h 1F; h[3] = 31; h[4] = 'hE; h[5] = 8'o4; h[6] = 0; h[7] = 0; end",
    "always @* case (a) 0, 6, 7: q = 5'h0; 1: q = 5'hA; 4: q = 5'hE; 5: q = 5'h4; default: q = 5'h1F; endcase",
    "localparam logic [4:0] H [8] = '{5'h0, 5'hA, 5'h1F, 5'h1F, 5'hE, 5'h4, 5'h0, 5'h0};",
    "@00 // slot 0\n00 0a 1f 1f /* more */ 0e 04 00 00",
    "00000\n01010\n11111\n111_11\n01110\n00100\n00000\n00000\n",
    "% a % DEPTH=8; WIDTH=8; ADDRESS_RADIX=HEX; DATA_RADIX=DEC;\nCONTENT BEGIN [0..7] : 0; 1 : 10 31 31 14; 5:4; END;",
    "; 8 rows\nmemory_initialization_radix=16;\nmemory_initialization_vector=00,0a,1f,1f\n0e 04,00,00;",
    ":08000000000A1F1F0E0400009E\n:00000001FF\n",
];

fn import(text: &[u8], change: impl FnOnce(&mut Choices)) -> Result<Content, ImportError> {
    let mut choices = Choices::default();
    change(&mut choices);
    Ok(Source::read(text)?.import(&choices)?.content)
}

fn message(bits: &[u16]) -> Content {
    Content::Message(bits.iter().copied().map(Word::from_bits).collect())
}

#[test]
fn a_glyph_reads_from_every_language_however_it_was_saved() {
    for text in HEARTS {
        let utf16 =
            |unit: fn(u16) -> [u8; 2]| format!("\u{FEFF}{text}").encode_utf16().flat_map(unit).collect();
        let saved: [Vec<u8>; 7] = [
            text.as_bytes().into(),
            format!("\u{FEFF}{}", text.replace('\n', "\r\n")).into(),
            utf16(u16::to_le_bytes),
            utf16(u16::to_be_bytes),
            text.chars().map(|character| character as u8).collect(),
            text.to_uppercase().into(),
            text.to_lowercase().into(),
        ];
        for (variant, bytes) in saved.iter().enumerate() {
            assert_eq!(import(bytes, |_| {}), Ok(Content::Glyphs(vec![HEART.into()])), "{variant}: {text}");
        }
    }
}

#[test]
fn a_message_reads_with_or_without_its_rs_bit() {
    for text in [
        "constant m : arr := (x\"38\", X\"0c\", x\"80\", x\"48\", x\"69\");",
        "constant m : arr := ('0' & x\"38\", \"000001100\", '0' & x\"80\", '1' & x\"48\", \"1\" & std_logic_vector(to_unsigned(character'pos('i'), 8)));",
        "case i is when 0 => rs <= '0'; d <= x\"38\"; when 1 => d <= x\"0C\"; when 2 => d <= x\"80\"; when 3 => rs <= '1'; d <= x\"48\"; when 4 => d <= x\"69\"; when others => null; end case;",
        "with i select d <= x\"38\" when 0, x\"0C\" when 1, x\"80\" when 2, x\"48\" when 3, x\"69\" when 4, x\"20\" when others;",
        "localparam SET = 8'h38, ON = 8'h0C;\nalways @(posedge clk) case (i)\n3'd0: {rs, d} <= {1'b0, SET}; 3'd1: {rs, d} <= {1'b0, ON}; 3'd2: {rs, d} <= 9'h080; 3'd3: {rs, d} <= {1'b1, \"H\"}; 3'd4: {rs, d} <= 9'h169; default: {rs, d} <= 0; endcase",
        "case (i) 0: w = 10'h038; 1: w = 10'h00C; 2: w = 10'h080; 3: w = 10'h248; 4: w = 10'h269; endcase",
        "const uint8_t m[] = {0x38, 0x0C, 0x80, 'H', 'i'};",
        "msg: db 38h, 0Ch, 80h, \"Hi\"",
    ] {
        assert_eq!(import(text.as_bytes(), |_| {}), Ok(message(&HI)), "{text}");
    }
}

#[test]
fn strings_are_text_and_each_takes_a_row() {
    assert_eq!(
        import("char *m[] = {\"8°\", \"a\\\"\"};".as_bytes(), |_| {}),
        Ok(message(&[0x138, 0x1DF, 0xC0, 0x161, 0x122]))
    );
    assert_eq!(import(b"Serial.print(\"no\"); lcd.print(\"Hi\");", |_| {}), Ok(message(&HI[3..])));
}

#[test]
fn guesses_are_reported_and_can_be_overruled() {
    let source =
        Source::read(b"byte a[] = {0x38, 0x0C, 'x'};\nbyte b[] = {0x80, 1, 2, 3, 4, 5, 6, 7};").unwrap();
    assert!(source.table_names().eq(["a", "b"]));
    let mut choices = Choices::default();
    assert!(source.import(&choices).unwrap().guesses[0].contains("2 of its entries"));
    choices.rs = Some(RsRule::AllText);
    assert_eq!(source.import(&choices).unwrap().content, message(&[0x138, 0x10C, 0x178]));

    (choices.table, choices.kind) = (Some(1), Some(Kind::Bitmap));
    for (packing, top_row) in
        [(Packing::Vertical, ".#.#.#.#"), (Packing::Horizontal, "#......."), (Packing::Xbm, ".......#")]
    {
        choices.packing = Some(packing);
        let Content::Bitmap(picture) = source.import(&choices).unwrap().content else {
            panic!("not a bitmap")
        };
        assert!(picture.to_string().starts_with(top_row));
    }
}

#[test]
fn several_glyph_tables_are_taken_together() {
    let both = import(format!("byte a[8] = {{1,1,1,1,1,1,1,1}};\n{}", HEARTS[0]).as_bytes(), |_| {});
    assert_eq!(both, Ok(Content::Glyphs(vec![vec![1; 8], HEART.into()])));
}

#[test]
fn refusals_name_the_cause_and_the_line() {
    for (text, error) in [
        ("\nbyte g[8] = {0, 10, level + 1, 31, 14, 4, 0, 0};", "line 2: `level` is not a constant"),
        ("initial begin r[0] = 8'h01; r[1] = 8'hzz; r[2] = 0; end", "line 1: `8'hzz` is not a constant"),
        ("byte g[8] = {0, 10,", "line 1: this { is never closed"),
        ("byte g[] = {1, 70000};", "line 1: in `g`, entry 2 is 0x11170, too large"),
        (":0100000000FE\n", "line 1: this record's length or checksum is wrong"),
        ("const A: [u8; 9] = [0; 99999999999];", "line 1: more than the limit"),
        ("DEPTH=1; CONTENT BEGIN [0..FFFFFFFFFF] : 0; END;", "line 1: more than the limit"),
        ("Dear all, see you soon.", "no table of constants was found"),
    ] {
        let found = import(text.as_bytes(), |_| {}).unwrap_err().to_string();
        assert!(found.starts_with(error), "{found}");
    }
}

#[test]
fn text_in_a_comment_stays_in_the_comment() {
    assert_eq!(comment_safe("a*/\n/*é\\"), "\"a* / | / *<U+00E9>\\\"");
}

fn contents() -> impl Strategy<Value = Content> {
    let glyphs = |rows: usize| {
        prop::collection::vec(prop::collection::vec(0..32u8, rows), 1..5).prop_map(Content::Glyphs)
    };
    let bitmap = (1..=84usize, 1..=48usize, prop::collection::vec(any::<u8>(), 504));
    prop_oneof![
        glyphs(8),
        glyphs(11),
        prop::collection::vec(0..512u16, 1..60).prop_map(|bits| message(&bits)),
        prop::collection::vec(0..512u16, 1..3).prop_map(|bits| message(&bits)),
        bitmap.prop_map(|(width, height, bytes)| Content::Bitmap(Picture::from_banks(width, height, &bytes))),
    ]
}

proptest! {
    #![proptest_config(lcdlab_testing::seeded(600))]

    #[test]
    fn whatever_is_exported_imports_unchanged(content in contents(), format in prop::sample::select(Format::ALL)) {
        let text = format.write("message1", &content);
        // Intel HEX has no comments to say what it holds.
        let told = |choices: &mut Choices| if format == Format::IntelHex {
            choices.kind = Some(content.kind());
            choices.size = match &content {
                Content::Bitmap(picture) => Some((picture.width(), picture.height())),
                Content::Glyphs(glyphs) => Some((5, glyphs[0].len())),
                Content::Message(_) => None,
            };
        };
        prop_assert_eq!(import(text.as_bytes(), told), Ok(content.clone()), "{}", text);
    }

    #[test]
    fn a_garbled_file_gives_content_or_a_short_error(
        text in prop::sample::select(HEARTS),
        edits in prop::collection::vec((any::<prop::sample::Index>(), "[ -~é\n]{0,2}", 0..4usize), 1..6),
        kind in prop::option::of(prop::sample::select(&Kind::ALL[..])),
    ) {
        let mut bytes = text.as_bytes().to_vec();
        for (at, patch, cut) in edits {
            let at = at.index(bytes.len());
            bytes.splice(at..(at + cut).min(bytes.len() - 1), patch.bytes());
        }
        match import(&bytes, |choices| choices.kind = kind) {
            Ok(content) => prop_assert!(kind.is_none_or(|kind| kind == content.kind())),
            Err(error) => prop_assert!(error.to_string().len() < 200),
        }
    }
}
