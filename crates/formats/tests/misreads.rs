//! Spellings that could pass for another table. Each is read rightly, or with a warning, or refused.

use lcdlab_content::Picture;
use lcdlab_formats::{Choices, Content, Import, ImportError, Source};
use lcdlab_signal::Word;

const HEART: [u8; 8] = [0, 10, 31, 31, 14, 4, 0, 0];

fn import(text: &str) -> Result<Import, ImportError> {
    Source::read(text.as_bytes())?.import(&Choices::default())
}

fn content(text: &str) -> Content {
    import(text).unwrap_or_else(|error| panic!("{error}\n{text}")).content
}

#[test]
fn rows_keep_their_places() {
    for text in [
        "case (a) 1: q = 5'hA; 2, 3: q = 5'h1F; 4: q = 5'hE; 5: q = 5'h4; default: q = 0; endcase",
        "constant h : t := (1 => \"01010\", 2 | 3 => \"11111\", 4 => \"01110\", 5 => \"00100\", others => \"00000\");",
        "type g is array (0 to 7) of std_logic_vector(4 downto 0);\ntype f is array (0 to 0) of g;\n\
         constant h : f := (0 => (1 => 5x\"0A\", 2 to 3 => 5x\"1F\", 4 => 5x\"0E\", 5 => 5x\"04\", others => (others => '0')));",
        "byte h[8] = {[1] = 10, 31, 31, 14, 4};",
        "(\"00000\", \"01010\", \"11111\", \"11111\", \"01110\", \"00100\", \"00000\", \"00000\")",
        "assign r[1] = 10; assign r[2] = 31; assign r[3] = 31; assign r[4] = 14; assign r[5] = 4;",
        "int leds[] = {2, 3, 4, 5, 6, 7, 8, 9};\nint h[] = {0, 0x0A, 0x1F, 0x1F, 0x0E, 0x04, 0, 0};",
        "@1 0a 1f 1f 0e 04",
        "-- a heart\n00 0a 1f 1f 0e 04 00 00",
        "000a1f1f0e040000",
        "DEPTH = 8; WIDTH = 5; DATA_RADIX = DEC; CONTENT % rows % BEGIN 0 : 0 10 -1 -1 14 4 0 0; END;",
        "h = ['00000', '01010', '11111', '11111', '01110', '00100', '00000', '00000']",
        "char *h[] = {\".....\", \".#.#.\", \"#####\", \"#####\", \".###.\", \"..#..\", \".....\"};",
        "byte h[8] = {0};\nvoid f() {\n h[1] = 10; h[2] = 31; h[3] = 31;\n h[4] = 14; h[5] = 4; }",
        "#define FULL\nbyte h[] = {0, 10,\n#ifdef FULL\n 31, 31,\n#else\n 17, 17,\n#endif\n 14, 4, 0, 0};",
        "#define KIND 2\nbyte h[] = {0, 10,\n#if KIND == 1\n 17, 17,\n#elif !defined(OPEN)\n 31, 31,\n#else\n 1, 1,\n#endif\n 14, 4, 0, 0};",
        "#define R 31\n#ifndef R\n#define R 1\n#endif\nbyte h[] = {0, 10, R, R, 14, 4, 0, 0};",
        "#ifndef BIG\n#define R 31\n#else\n#define R 1\n#endif\nbyte h[] = {0, 10, R, R, 14, 4, 0, 0};",
        "#ifdef ICONS\n#define R 31\nbyte h[] = {0, 10, R, R, 14, 4, 0, 0};\n#endif",
        "/*\n#define Q\n*/\n#if 0\n#define Q\n#endif\nbyte h[] = {0, 10,\n#ifdef Q\n1, 1,\n#else\n31, 31,\n#endif\n14, 4, 0, 0};",
        "#define Q\nbyte h[] = {0, 10,\n#undef Q\n#ifndef Q\n#define Q\n31, 31,\n#endif\n14, 4, 0, 0};",
        "assign q = a == 1 ? 5'hA : (2 == a || a == 3) ? 5'h1F : 4 == a ? 5'hE : a == 5 ? 5'h4 : 5'h0;",
        "#ifdef ICONS\nbyte h[] = {0, 10, 31, 31, 14, 4, 0, 0};\n#endif",
        "case (a) 1: q = 5'hA;\n`ifdef OPEN\n 2, 3: q = 5'h11;\n`else\n 2, 3: q = 5 'h 1F;\n`endif\n 4: q = 5'hE; 5: q = 5'h4; default: q = 0; endcase",
        "assign q = (a == 1) ? 5'hA : (a == 2 || a == 3) ? 5'h1F : (a == 4 ? 5'hE : a == 5 ? 5'h4 : 5'h0);",
        "struct Icon icons[] = {{\"heart\", 3, {0, 10, 31, 31, 14, 4, 0, 0}}};",
        "Icon heart = {.slot = 1, .rows = {0, 10, 31, 31, 14, 4, 0, 0}};",
        "icons = {5: [0, 10, 31, 31, 14, 4, 0, 0]}",
        "h = [0, 10] + [31] * 2 + [14, 4] + [0] * 2",
        "h = b'\\x00\\n\\x1f\\x1f\\x0e\\x04\\x00\\x00'",
        "#define HEART {0, 10, 31, 31, \\\n  14, 4, 0, 0}",
        "byte h[] = {0, 0b0000'1010, 31,\n#if 0\n  17,\n#else\n  31,\n#endif\n  14, 4, 0, 0};",
        "B00000\nB01010\nB11111\nB11111\nB01110\nB00100\nB00000\nB00000",
        "h = [[0,0,0,0,0], [0,1,0,1,0], [1,1,1,1,1], [1,1,1,1,1], [0,1,1,1,0], [0,0,1,0,0], [0,0,0,0,0]]",
        "  radix dec\nh dt 0, 10, 31, 31, 14, 4, 0, 0",
    ] {
        assert_eq!(content(text), Content::Glyphs(vec![HEART.into()]), "{text}");
    }
}

#[test]
fn escapes_are_bytes_in_a_glyph_and_a_default_fills_its_last_rows() {
    assert_eq!(
        content("g = b'\\t\\r\\n\\a\\b\\f\\v\\0'"),
        Content::Glyphs(vec![vec![9, 13, 10, 7, 8, 12, 11, 0]])
    );
    let bar = "case (a) 0, 1, 2, 3, 4: q = 5'h11; default: q = 5'h1F; endcase";
    assert_eq!(content(bar), Content::Glyphs(vec![vec![17, 17, 17, 17, 17, 31, 31, 31]]));
}

#[test]
fn messages_keep_their_rs_and_their_characters() {
    for (text, words) in [
        ("byte m[][2] = {{0, 0x80}, {1, 'H'}};", &[0x80, 0x148][..]),
        (
            "byte m[] = {'N', 'o', '3', 0x38, 0x38, 0x0C, 0x06, 0x01};",
            &[0x14E, 0x16F, 0x133, 0x38, 0x38, 0x0C, 0x06, 0x01],
        ),
        (":020000000038C6\n:020002000148B3\n:02000400016990\n:00000001FF", &[0x38, 0x148, 0x169]),
        (":060000003800480169010F\n:00000001FF", &[0x38, 0x148, 0x169]),
        ("lcd.putstr('\\u00b0\\r\\nA')", &[0x1DF, 0xC0, 0x141]),
        ("lcd.write_str(\"\\u{b0}C\");", &[0x1DF, 0x143]),
        ("Serial.print(F(\"no\")); lcd_puts(\"Hi\");", &[0x148, 0x169]),
        ("constant s : string := \"a\"\"b\";", &[0x161, 0x122, 0x162]),
        (
            "with i select rs <= '0' when 0, '1' when others;\nwith i select d <= x\"80\" when 0, x\"48\" when 1;",
            &[0x80, 0x148],
        ),
        (
            "function f(i : natural) return t is begin\n\
             case i is when 0 => return '0' & x\"80\"; when 1 => return '1' & x\"48\"; end case;",
            &[0x80, 0x148],
        ),
        (
            "case i is when 0 => if n <= 5 then d <= '0' & x\"80\"; end if; when 1 => d <= '1' & x\"48\"; end case;",
            &[0x80, 0x148],
        ),
        ("localparam A = 1, B = 8;\ncase (s) A: w <= 9'h080; B: w <= 9'h148; endcase", &[0x80, 0x148]),
        (
            "// for a 16x2\nchar m[] = {'a','a','a','a','a','a','a','a','a','a','a','a','a','a','a','a'};",
            &[0x161; 16],
        ),
    ] {
        assert_eq!(
            content(text),
            Content::Message(words.iter().copied().map(Word::from_bits).collect()),
            "{text}"
        );
    }
}

#[test]
fn each_converter_s_bitmap_gives_the_same_picture() {
    let picture = Picture::from_fn(32, 24, |x, y| (x * x + 3 * y) % 7 < 3);
    let listed = |bytes: &[u8]| bytes.iter().map(|byte| format!("{byte:#04x}, ")).collect::<String>();
    let byte =
        |at: usize| (0..8).fold(0, |byte, x| byte << 1 | u8::from(picture.get(at % 4 * 8 + x, at / 4)));
    let rows: Vec<u8> = (0..96).map(byte).collect();
    let xbm = listed(&rows.iter().map(|byte| byte.reverse_bits()).collect::<Vec<_>>());
    let escaped: String = rows.iter().map(|byte| format!("\\x{byte:02x}")).collect();
    let (banks, rows) = (listed(&picture.banks()), listed(&rows));
    for text in [
        format!("// File generated by LCD Assistant\nconst unsigned char logo [] = {{\n32, 24,\n{banks}}};"),
        format!("// 'logo', 32x24px\nconst unsigned char epd_bitmap_logo [] PROGMEM = {{\n{rows}}};"),
        format!("#define logo_width 32\n#define logo_height 24\nstatic char logo_bits[] = {{\n{xbm}}};"),
        format!(
            "const byte logo[] = {{{rows}}};\nvoid f() {{ display.drawBitmap(0, 0, logo, 32, 24, BLACK); }}"
        ),
        format!(
            "logo = bytearray(b'{escaped}')\nfb = framebuf.FrameBuffer(logo, 32, 24, framebuf.MONO_HLSB)"
        ),
    ] {
        assert_eq!(content(&text), Content::Bitmap(picture.clone()), "{text}");
    }
}

#[test]
fn what_is_assumed_is_said() {
    for (text, guess) in [
        ("0 10 11 11 14 4 0 0", "hexadecimal"),
        ("h dt 0, 10, 11, 11, 14, 4, 0, 0", "hexadecimal"),
        ("type t is array (1 downto 0) of byte;\nconstant m : t := (x\"48\", x\"69\");", "order written"),
        ("case (i) 0: w = 9'h080; 2: w = 9'h148; endcase", "without an entry"),
        (
            "byte g[8] = {0xFF, 1, 2, 3, 4, 5, 6, 7};\nvoid f() { lcd.createChar(0, g); }",
            "more than five dots",
        ),
        (
            "byte a[] = {1, 1, 1, 1, 1, 1, 1, 1};\nbyte b[] = {1, TWO_ROWS, 1};",
            "`b` is left out: line 2: `TWO_ROWS`",
        ),
    ] {
        let guesses = import(text).unwrap().guesses.join("\n");
        assert!(guesses.contains(guess), "{text}\n{guesses}");
    }
}

#[test]
fn what_cannot_be_known_is_refused_by_name() {
    for (text, culprit) in [
        ("const int LEVEL = 4;\nbyte g[8] = {0, level, 0, 0, 0, 0, 0, 1};", "`level`"),
        ("byte g[8] = {a, b, c, d, e, f, g, h};", "`a`"),
        ("byte g[] = {1,\n#if A > B\n 31,\n#else\n 4,\n#endif\n 1, 1, 1, 1, 1, 1};", "`#if`"),
        ("g = [1, 2, 3, 4] + rest", "`rest`"),
        ("const G: [[u8; N]; 2] = [[1; 8], [2; N]];", "`N`"),
        ("constant g : t := (\"01010\", \"0X010\");", "0X010"),
        ("g: .byte 1\n  .rept 7\n  .byte 2\n  .endr", "`.rept`"),
        ("case (i) 0: w = 9'h080; 1: if (a) w = 9'h148; else w = 9'h169; endcase", "`w` gets two values"),
    ] {
        let error = import(text).unwrap_err().to_string();
        assert!(error.contains(culprit), "{text}\n{error}");
    }
}

#[test]
fn tables_of_one_name_can_each_be_chosen() {
    let source = Source::read(b"void a() { byte g[] = {1, 2}; }\nvoid b() { byte g[] = {3, 4}; }").unwrap();
    assert!(source.table_names().eq(["g", "g#2"]));
}

fn size_of(text: &str) -> (usize, usize) {
    let Content::Bitmap(picture) = content(text) else { panic!("{text}") };
    (picture.width(), picture.height())
}

#[test]
fn a_font_of_columns_is_a_picture_one_bank_high() {
    let font = "char letters[][5] = {{0x7E, 0x09, 0x09, 0x09, 0x7E}, {0x7F, 0x08, 0x08, 0x08, 0x7F}};";
    assert_eq!(
        content(font),
        Content::Bitmap(Picture::from_banks(10, 8, &[0x7E, 9, 9, 9, 0x7E, 0x7F, 8, 8, 8, 0x7F]))
    );
}

#[test]
fn a_sprite_keeps_the_size_in_its_call() {
    let sketch = |rows: usize| {
        format!(
            "byte ball[] = {{{}}};\nvoid f() {{ lcd.drawBitmap(xball, 0, ball, 16, 6, 1); }}",
            "-1, 0x81, ".repeat(rows)
        )
    };
    assert_eq!([size_of(&sketch(6)), size_of(&sketch(7))], [(16, 6); 2]);
    assert!(
        import(&sketch(4)).unwrap().guesses.concat().contains("16x6 takes 12 as 6 rows of 2 whole bytes")
    );
}

#[test]
fn a_memory_keeps_its_addresses_and_its_wide_words() {
    assert_eq!(content("@8 00 0a 1f 1f 0e 04 00 00"), Content::Glyphs(vec![vec![0; 8], HEART.into()]));
    let row = format!("{}\n", "80000000000000000000F");
    let Content::Bitmap(picture) = content(&row.repeat(48)) else { panic!() };
    assert_eq!(
        (picture.width(), picture.get(0, 47), picture.get(1, 47), picture.get(83, 0)),
        (84, true, false, true)
    );
}

#[test]
fn a_sprite_takes_its_size_from_any_usual_call() {
    let bytes: Vec<String> = (0..32).map(|byte| (7 * byte).to_string()).collect();
    for call in [
        "#define SHIP_W 32\nconst int SHIP_H = 8;\nvoid f() { d.drawBitmap(1, 2, ship, SHIP_W, SHIP_H, BLACK); }",
        "void f() { u8g2.drawXBMP(16, 16, 32, 8, ship); }",
        "void f() { u8g.drawBitmapP(16, 16, 4, 8, ship); }",
    ] {
        let text = format!("const byte ship[] = {{{}}};\n{call}", bytes.join(", "));
        let Content::Bitmap(picture) = content(&text) else { panic!("{call}") };
        assert_eq!((picture.width(), picture.height()), (32, 8), "{call}");
    }
}

#[test]
fn what_cannot_be_followed_is_said() {
    let changed =
        import("byte h[8];\nvoid f() { h[1] = 10; h[2] = 31; h[3] = 31; h[4] = 14; h[1] |= 1; }").unwrap();
    assert!(format!("{changed:?}").contains("goes on to change an entry"));
    assert!(import("@FFFFFFFFFFFFFFFF\n01 02").unwrap_err().to_string().contains("too high"));
}
