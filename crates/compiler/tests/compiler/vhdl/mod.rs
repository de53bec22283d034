mod errors;
mod hardware;
mod language;
mod limits;
mod mixed;

use lcdlab_controllers::{Settings, own};

use crate::support::{Probe, design, with};

const USES: &str =
    "library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all; use ieee.math_real.all;";

/// A top whose integer `y` reaches the display, from `[units ###] declarations begin! statements`.
fn around(body: &str) -> String {
    let (units, body) = body.split_once("###").unwrap_or(("", body));
    let (declarations, statements) = body.split_once("begin!").unwrap_or(("", body));
    format!(
        "{} {USES} entity top is port (clk_50mhz : in std_logic; a, b : in unsigned(7 downto 0); \
         e, rs : out std_logic; data : out unsigned(7 downto 0)); end; architecture rtl of top is \
         alias clk is clk_50mhz; signal y : integer; {declarations} begin {statements}\n\
         data <= unsigned(to_signed(y, 8)); e <= xor to_signed(y, 32); rs <= data(0); end;",
        units.replace("USES", USES)
    )
}

fn snippet(body: &str) -> Settings {
    with(design(&[("top.vhd", &around(body))]), &own::PINS, "reset", "none")
}

fn probe(body: &str) -> Probe {
    Probe::of(snippet(body))
}
