//! A user's text stays text in an Arduino sketch.

use crate::HOSTILE;
use crate::workshop::Workshop;

fn sketch(shop: &Workshop, target: &str, text: &str) -> String {
    shop.lcdlab(
        &format!("export message-rom --size 40x2 --rom a02 --as {target} --out . --set"),
        &[&format!("message1={text}")],
    );
    shop.text("lcd/lcd.ino")
}

fn printed_literal(line: &str) -> Option<&str> {
    line.trim().strip_prefix("lcd.print(F(")?.strip_suffix("));")
}

/// What the C preprocessor leaves of a sketch, without the lines that print.
fn code_of(shop: &Workshop, sketch: &str) -> String {
    let is_kept = |line: &&str| !line.starts_with("#include") && printed_literal(line).is_none();
    shop.write("code.c", &sketch.lines().filter(is_kept).collect::<Vec<_>>().join("\n"));
    shop.tool("gcc -E -P -trigraphs -Wall code.c")
}

#[test]
fn hostile_text_changes_no_code() {
    let shop = Workshop::new("sketch-code");
    for target in ["arduino", "arduino-i2c"] {
        let [hostile, plain] = [HOSTILE, "plain"].map(|text| code_of(&shop, &sketch(&shop, target, text)));
        assert!(plain.contains("void showMessage1() {"));
        assert_eq!(hostile, plain);
    }
}

#[test]
fn hostile_text_compiles_to_the_codes_on_the_glass() {
    let shop = Workshop::new("sketch-strings");
    let sketch = sketch(&shop, "arduino", HOSTILE);
    let rows: Vec<&str> = sketch.lines().filter_map(printed_literal).take(2).collect();
    shop.write(
        "rows.c",
        &format!("#include <stdio.h>\nint main(void) {{ fputs({}, stdout); }}\n", rows.join(" ")),
    );
    shop.tool("gcc -trigraphs -Wall -o rows rows.c");

    let played = shop
        .json("run message-rom --size 40x2 --rom a02 --for 1s", &["--set", &format!("message1={HOSTILE}")]);
    let codes: Vec<Vec<u8>> = serde_json::from_value(played["codes"].clone()).unwrap();
    assert_eq!(shop.tool("./rows").as_bytes(), codes.concat());
}

/// Builds the exported sketch, and leaves what it sends in `sent.txt`.
fn run_sketch(shop: &Workshop, source: &[&str]) {
    shop.lcdlab("export --as arduino --out .", source);
    shop.write("LiquidCrystal.h", include_str!("benches/LiquidCrystal.h"));
    shop.tool("g++ -Wall -I. -o sketch -x c++ lcd/lcd.ino");
    shop.write("sent.txt", &shop.tool("./sketch"));
}

#[test]
fn a_sketch_draws_what_the_playground_does() {
    let shop = Workshop::new("sketch-dots");
    // Rows of 0 after a command that is no address, a cursor that is moved, and text that runs to the left.
    let rom = "message1_rom=038 00C 001 006 048 10A 100 00C 100 11F 100 104 100 100 0C3 101 014 141 004 142 143 006";
    for (size, set) in
        [("16x2", rom), ("20x4", "message1=ação\\nção\\n3\\n4"), ("16x4", "message1=1\\n2\\n3\\n4")]
    {
        let source = ["message-rom", "--size", size, "--set", set];
        run_sketch(&shop, &source);
        shop.lcdlab("run --for 1s --png played.png", &source);
        shop.lcdlab("run sent.txt --for 1s --png sent.png --size", &[size]);
        assert!(shop.read("sent.png") == shop.read("played.png"), "{set}");
    }
}

#[test]
fn a_glyph_is_declared_once_however_many_messages_show_it() {
    let shop = Workshop::new("sketch-glyphs");
    run_sketch(&shop, &["message-rom", "--set", "message1=ç", "--set", "message2=çç"]);
    let sketch = shop.text("lcd/lcd.ino");
    assert!(sketch.matches("createChar(").count() > sketch.matches("byte glyph").count());
}

#[test]
fn the_marquee_scrolls_and_animates_as_a_sketch() {
    let shop = Workshop::new("sketch-marquee");
    run_sketch(&shop, &["marquee", "--set", "line1=⓪ Hi", "--set", "direction=right", "--set", "speed=4"]);
    assert_eq!(shop.json("run sent.txt --for 2s", &[])["rows"][0], "   ▯ Hi         ");
    assert_eq!(
        shop.text("sent.txt").matches("cmd 64\n").count(),
        2 + 4,
        "twice to draw, and then five frames a second"
    );
}
