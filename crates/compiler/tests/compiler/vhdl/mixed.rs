//! Each language uses the other's units.

use lcdlab_controllers::own;

use super::USES;
use crate::support::{WRITER, circuit, design, first_row, with};

fn wrapper() -> String {
    format!(
        "{USES} entity Wrapper is generic (Last : character := '?');
           port (Clk : in std_logic; E, RS : out std_logic; Data : out std_logic_vector(7 downto 0)); end;
         architecture rtl of wrapper is begin
           u: entity work.WRITER generic map (text => \"Mix\" & last) port map (CLK => clk, e => e, rs => rs, data => data);
         end;"
    )
}

#[test]
fn vhdl_uses_verilog_in_any_letter_case() {
    let settings = design(&[("writer.v", WRITER), ("wrapper.vhd", &wrapper())]);
    assert_eq!((circuit(&settings).top.as_str(), first_row(&settings).as_str()), ("Wrapper", "Mix?"));
    assert_eq!(first_row(&with(settings, &own::PARAMETERS, "LAST", "!")), "Mix!");
}

#[test]
fn verilog_uses_vhdl_whatever_the_file_is_called() {
    let top = "module top(input clk, output e, rs, output [7:0] data);
                 wrapper #(.last(\"3\")) u(.clk(clk), .e(e), .rs(rs), .data(data));
               endmodule";
    assert_eq!(first_row(&design(&[("pasted.v", &wrapper()), ("top.v", top), ("writer.v", WRITER)])), "Mix3");
}
