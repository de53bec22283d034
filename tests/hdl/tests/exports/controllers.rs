//! An exported controller breaks no rule on the slowest display, and draws what the playground does.

use serde_json::json;

use crate::HOSTILE;
use crate::hdl::Language;
use crate::workshop::Workshop;

const SLOWEST_DISPLAY: &str = "--strict --cold --supply 3.3 --oscillator 190kHz";
const HEART: &str = "glyph0=.....\\n.#.#.\\n#####\\n#####\\n.###.\\n..#..\\n.....\\n.....";
const TALL_ARROW: &str =
    "glyph1=..#..\\n.###.\\n#.#.#\\n..#..\\n..#..\\n..#..\\n..#..\\n..#..\\n..#..\\n.###.";

struct Case<'a> {
    design: &'a str,
    size: &'a str,
    sets: &'a [&'a str],
    board: &'a str,
    /// When the playground's own controller has the whole screen up.
    drawn_at: &'a str,
}

const PLAIN: Case =
    Case { design: "message-rom", size: "16x2", sets: &[], board: "--clock 1MHz", drawn_at: "1s" };

impl Case<'_> {
    fn source(&self) -> Vec<&str> {
        let sets = self.sets.iter().flat_map(|set| ["--set", set]);
        [self.design, "--size", self.size].into_iter().chain(sets).collect()
    }

    fn export(&self, language: Language, shop: &Workshop) {
        shop.lcdlab(&format!("export --as {} --out . {}", language.name(), self.board), &self.source());
    }

    fn verify(&self, language: Language, shop: &Workshop) {
        self.export(language, shop);
        language.synthesise(shop);
        language.simulate(shop);
        self.compare_waveform(shop);
        self.compare_own_run(language, shop);
    }

    /// The export, run from source for as long as its test bench ran, makes the same screen.
    fn compare_own_run(&self, language: Language, shop: &Workshop) {
        // The reset that lcdlab gives is a few clocks longer than the test bench's.
        let end = shop.json("check lcd.vcd", &[])["time_ns"].as_u64().unwrap() + 20_000;
        let (extension, before, after, radix) = match language {
            Language::Verilog => ("v", ".sw(", ')', ""),
            Language::Vhdl => ("vhd", "sw => \"", '"', "0b"),
        };
        let run = format!(
            "run lcd.{extension} lcd_tb.{extension} {SLOWEST_DISPLAY} --size {} --for {end}ns --png own.png",
            self.size
        );
        let bench = shop.text(&format!("lcd_tb.{extension}"));
        let switches = bench.split_once(before).and_then(|(_, rest)| rest.split_once(after));
        let switches = switches.map_or(String::new(), |(value, _)| format!("--set sw={radix}{value}"));
        assert_eq!(shop.json(&format!("{run} {switches}"), &[])["findings"], json!([]));
        assert!(shop.read("own.png") == shop.read("played.png"), "the dots differ");
    }

    fn compare_waveform(&self, shop: &Workshop) {
        let check = format!("check lcd.vcd {SLOWEST_DISPLAY} --size {} --png exported.png", self.size);
        let exported = shop.json(&check, &[]);
        assert_eq!(exported["findings"], json!([]));

        let played = shop.json(&format!("run --for {} --png played.png", self.drawn_at), &self.source());
        assert_eq!((&exported["codes"], &exported["ram_hex"]), (&played["codes"], &played["ram_hex"]));
        assert!(shop.read("exported.png") == shop.read("played.png"), "the dots differ");
    }
}

/// Makes `NAME::verilog` and `NAME::vhdl`, each of which gives the case to the function.
macro_rules! in_both_languages {
    ($function:path => $($name:ident: $case:expr;)*) => {$(
        mod $name {
            use super::*;

            #[test]
            fn verilog() {
                $function(&$case, Language::Verilog, &Workshop::new(concat!(stringify!($name), "-verilog")));
            }

            #[test]
            fn vhdl() {
                $function(&$case, Language::Vhdl, &Workshop::new(concat!(stringify!($name), "-vhdl")));
            }
        }
    )*};
}

in_both_languages! { Case::verify =>
    eight_wires_at_1_mhz: PLAIN;
    four_wires_at_125_mhz: Case { board: "--clock 125MHz --bus 4", ..PLAIN };
    glyphs_on_20x4_at_an_odd_clock: Case {
        size: "20x4",
        sets: &[HEART, "message1=⓪ ação\\nrow 2\\nrow 3\\nthe last of four rows"],
        board: "--clock 3.579545MHz --bus 4",
        ..PLAIN
    };
    tall_font_on_8x1: Case { size: "8x1", sets: &["font=5x10", TALL_ARROW, "message1=g①j"], ..PLAIN };
    split_row_of_16x1_by_switch_4: Case { size: "16x1", sets: &["sw1=0", "sw4=1"], ..PLAIN };
    two_switches_give_the_idle_message: Case { size: "16x4", sets: &["sw5=1"], board: "--clock 2MHz --bus 4", ..PLAIN };
    hostile_text_on_40x2: Case { size: "40x2", sets: &[&format!("message1={HOSTILE}")], ..PLAIN };
    imported_rom_on_four_wires: Case {
        sets: &["message1_rom=038 00C 001 006 0C3 148 169"],
        board: "--clock 1MHz --bus 4",
        ..PLAIN
    };
    no_switches_and_a_cursor_at_12_mhz: Case { design: "four-bit", board: "--clock 12MHz", drawn_at: "300ms", ..PLAIN };
    on_the_display_of_a_de2_115: Case { board: "--clock 1MHz --board de2-115", ..PLAIN };
    no_switches_with_glyphs: Case { design: "pet-lcd", board: "--clock 1MHz --bus 4", drawn_at: "2s", ..PLAIN };
    nokia_at_1_mhz: Case { design: "pet-nokia", drawn_at: "5s", ..PLAIN };
    nokia_at_125_mhz: Case { design: "pet-nokia", board: "--clock 125MHz", drawn_at: "5s", ..PLAIN };
}

/// Starts on message 2, resets between the halves of a byte, and flips to message 1 while redrawing.
fn disturb(case: &Case, language: Language, shop: &Workshop) {
    case.export(language, shop);
    match language {
        Language::Verilog => shop.write("lcd_tb.v", include_str!("benches/disturb.v")),
        Language::Vhdl => shop.write("lcd_tb.vhd", include_str!("benches/disturb.vhd")),
    }
    language.simulate(shop);
    case.compare_waveform(shop);
}

in_both_languages! { disturb =>
    reset_and_switches_at_awkward_moments: Case { board: "--clock 1MHz --bus 4", ..PLAIN };
    a_short_rom_leaves_nothing_of_the_message_before: Case {
        sets: &["message1_rom=038 00C 006 001 080 148 169"],
        board: "--clock 1MHz --bus 4",
        ..PLAIN
    };
}

#[test]
fn each_board_assigns_every_port_to_a_pin_of_its_own() {
    let shop = Workshop::new("boards");
    for (flags, file, pins) in [
        ("message-rom --board de2-115", "de2_115.qsf", 20),
        ("four-bit --board de2-115 --bus 4", "de2_115.qsf", 11),
        ("message-rom --board basys3", "basys3.xdc", 19),
        ("pet-nokia --board basys3", "basys3.xdc", 8),
    ] {
        shop.lcdlab(&format!("export {flags} --as verilog --out ."), &[]);
        let (text, module) = (shop.text(file), shop.text("lcd.v"));
        let assigned: Vec<&str> = text.lines().filter_map(|line| Some(line.split_once("PIN")?.1)).collect();
        let places: std::collections::BTreeSet<_> =
            assigned.iter().map(|rest| rest[1..].split(' ').next()).collect();
        assert_eq!((assigned.len(), places.len()), (pins, pins), "{flags}");
        for rest in assigned {
            let port =
                rest.rsplit(' ').next().unwrap().trim_start_matches('{').split(['[', '}']).next().unwrap();
            assert!(module.split(");").next().unwrap().contains(&format!(" {port}")), "{flags}: {port}");
        }
    }
}
