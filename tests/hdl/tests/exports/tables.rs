//! Each language's own compiler finds the same numbers in an exported table as `lcdlab import` does.

use serde_json::Value;

use crate::HOSTILE;
use crate::workshop::Workshop;

const GLYPH: &str = "glyph0=#....\\n.#...\\n..#..\\n...#.\\n....#\\n#####\\n.....\\n#.#.#";

/// Exports a table of each kind. `print` gets its name and length, and has a compiler list its entries.
fn verify(format: &str, extension: &str, print: impl Fn(&Workshop, &str, usize) -> String) {
    let shop = Workshop::new(&format!("tables-{format}"));
    let export = format!("export --as {format} --out .");
    let message = format!("message1={HOSTILE}");
    shop.lcdlab(
        &export,
        &["message-rom", "--size", "40x2", "--rom", "a02", "--set", GLYPH, "--set", &message],
    );
    shop.lcdlab(&export, &["pet-nokia"]);
    for name in ["glyphs", "message1", "screen"] {
        let expected = entries(&shop.json(&format!("import {name}.{extension}"), &[]));
        let printed = print(&shop, name, expected.len());
        let found: Vec<u16> = printed.split_whitespace().map(|entry| entry.parse().expect(entry)).collect();
        assert_eq!(found, expected, "{name}");
    }
}

fn entries(import: &Value) -> Vec<u16> {
    if let Some(hex) = import["ram_hex"].as_str() {
        return (0..hex.len())
            .step_by(2)
            .map(|at| u16::from_str_radix(&hex[at..at + 2], 16).unwrap())
            .collect();
    }
    let words = import.get("words").unwrap_or(&import["glyphs"][0]);
    serde_json::from_value(words.clone()).unwrap()
}

#[test]
fn c() {
    verify("c", "h", |shop, name, _| {
        let each = format!(
            "for (size_t i = 0; i < sizeof {name} / sizeof *{name}; i++) printf(\"%d \", {name}[i]);"
        );
        shop.write(
            "main.c",
            &format!("#include <stdio.h>\n#include \"{name}.h\"\nint main(void) {{ {each} }}\n"),
        );
        shop.tool("gcc -Wall -Wextra -trigraphs -o main main.c");
        shop.tool("./main")
    });
}

#[test]
fn rust() {
    verify("rust", "rs", |shop, name, _| {
        let each = format!("for entry in {name}::{} {{ println!(\"{{entry}}\"); }}", name.to_uppercase());
        shop.write("main.rs", &format!("mod {name};\nfn main() {{ {each} }}\n"));
        shop.tool("rustc main.rs");
        shop.tool("./main")
    });
}

#[test]
fn python() {
    verify("micropython", "py", |shop, name, _| {
        shop.write("main.py", &format!("import {name}\nprint(*{name}.{})\n", name.to_uppercase()));
        shop.tool("python3 main.py")
    });
}

fn print_in_verilog(shop: &Workshop, declaration: &str, name: &str, length: usize) -> String {
    let each = format!("initial #1 for (i = 0; i < {length}; i = i + 1) $display(\"%0d\", {name}[i]);");
    shop.write("main.v", &format!("module main;\n{declaration}\ninteger i;\n{each}\nendmodule\n"));
    shop.tool("iverilog -g2001 -Wall -o main.sim main.v");
    shop.tool("vvp main.sim")
}

#[test]
fn verilog() {
    verify("verilog-table", "vh", |shop, name, length| {
        print_in_verilog(shop, &format!("`include \"{name}.vh\""), name, length)
    });
}

#[test]
fn readmem() {
    verify("mem", "mem", |shop, name, length| {
        let task = if name == "glyphs" { "$readmemb" } else { "$readmemh" };
        assert!(shop.text(&format!("{name}.mem")).contains(task));
        let declaration = format!("reg [11:0] rom [0:{}];\ninitial {task}(\"{name}.mem\", rom);", length - 1);
        print_in_verilog(shop, &declaration, "rom", length)
    });
}

#[test]
fn vhdl() {
    verify("vhdl-table", "vhd", |shop, name, _| {
        let table = shop.text(&format!("{name}.vhd"));
        let bench = include_str!("benches/print_table.vhd").replace("TABLE", name);
        shop.write("main.vhd", &bench.replace("  -- declarations\n", &table));
        shop.tool("ghdl -c --std=93 main.vhd -r main")
    });
}
