//! Each language's simulator, linter and synthesiser.

use crate::workshop::Workshop;

#[derive(Clone, Copy)]
pub enum Language {
    Verilog,
    Vhdl,
}

impl Language {
    pub const fn name(self) -> &'static str {
        match self {
            Self::Verilog => "verilog",
            Self::Vhdl => "vhdl",
        }
    }

    /// Runs the test bench until it stops by itself, leaving the display's pins in `lcd.vcd`.
    pub fn simulate(self, shop: &Workshop) {
        match self {
            Self::Verilog => {
                shop.tool("iverilog -g2001 -Wall -o lcd.sim lcd.v lcd_tb.v");
                shop.tool("vvp lcd.sim");
            }
            Self::Vhdl => {
                shop.write("pins.txt", &format!("$ version 1.1\n{}", pins(shop)));
                shop.tool("ghdl -a --std=93 lcd.vhd lcd_tb.vhd");
                shop.tool("ghdl --elab-run --std=93 lcd_tb --vcd=lcd.vcd --read-wave-opt=pins.txt");
            }
        }
    }

    /// Both synthesisers refuse a latch.
    pub fn synthesise(self, shop: &Workshop) {
        match self {
            Self::Verilog => {
                shop.tool("verilator --lint-only -Wall --default-language 1364-2001 lcd.v");
                shop.write("lcd.ys", YOSYS_SCRIPT);
                shop.tool("yosys -q -e . -s lcd.ys");
            }
            Self::Vhdl => assert!(shop.tool("ghdl --synth --std=93 lcd.vhd -e lcd").contains("rising_edge")),
        }
    }
}

const YOSYS_SCRIPT: &str = "read_verilog lcd.v
synth -top lcd -noabc
check -assert
select -assert-none t:*latch* t:*LATCH*
select -assert-min 10 t:*DFF*
";

/// GHDL would otherwise dump every edge of the clock.
fn pins(shop: &Workshop) -> String {
    let is_nokia = shop.text("lcd_tb.vhd").contains("lcd_sclk");
    let names: &[&str] =
        if is_nokia { &["sclk", "din", "dc", "sce", "rst"] } else { &["e", "rs", "rw", "db"] };
    names.iter().map(|name| format!("/lcd_tb/lcd_{name}\n")).collect()
}
