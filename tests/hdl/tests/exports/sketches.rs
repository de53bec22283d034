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
