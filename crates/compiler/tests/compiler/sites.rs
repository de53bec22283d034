//! The sites that the parsers hand over. `UPDATE_EXPECT=1` rewrites the snapshots.

use std::collections::BTreeMap;

use expect_test::{Expect, expect};
use lcdlab_controllers::own;
use lcdlab_source::{Size, SourceRange, SourceText, Syntax};

use crate::support::{circuit, design};

/// Lists the text of each site, by kind.
fn check(files: &[(&str, &str)], expected: Expect) {
    let settings = design(files);
    let source = SourceText::of(settings.files(&own::FILES));
    let text =
        |range: SourceRange| source.get(range).unwrap().split_whitespace().collect::<Vec<_>>().join(" ");
    let mut kinds = BTreeMap::<String, Vec<String>>::new();
    for site in &circuit(&settings).source_map.sites {
        let (kind, detail) = match site.syntax {
            Syntax::Constant { value } => ("Constant".into(), format!(" is {}", text(value))),
            Syntax::Signal { size: Some(Size::Bits { left, right }) } => {
                ("Signal".into(), format!(" has bits {} to {}", text(left), text(right)))
            }
            Syntax::Signal { size: Some(Size::Values { largest }) } => {
                ("Signal".into(), format!(" goes to {}", text(largest)))
            }
            Syntax::Signal { .. } => ("Signal".into(), String::new()),
            other => (format!("{other:?}"), String::new()),
        };
        kinds.entry(kind).or_default().push(text(site.range) + &detail);
    }
    expected.assert_eq(
        &kinds.iter().map(|(kind, all)| format!("{kind}: {}\n", all.join(" ¦ "))).collect::<String>(),
    );
}

#[test]
fn verilog_sites_lead_into_macros_and_skip_comments_and_unused_modules() {
    let top = "`define STEP 8'd 2
module top #(parameter W = 8) (input clk, output e, rs, output reg [W-1:0] /* [1] año */ d);
  assign {e, rs} = d[1:0];
  always @(posedge clk) if (!e) d <= rs ? \"A\" : d + `STEP;
endmodule";
    check(
        &[("top.v", top), ("spare.v", "module spare; wire w = 99; endmodule")],
        expect![[r#"
        Condition: !e ¦ rs
        Constant: STEP is 8'd 2 ¦ W is 8
        Literal: 8'd 2 ¦ 8 ¦ 1 ¦ 0 ¦ 1 ¦ 0 ¦ "A"
        Name: top ¦ W ¦ e ¦ rs ¦ d ¦ clk ¦ e ¦ d ¦ rs ¦ d ¦ `STEP
        Operator: - ¦ = ¦ ! ¦ <= ¦ +
        Range: W-1:0 ¦ 1:0
        Signal: clk ¦ e ¦ rs ¦ d has bits W-1 to 0
        Statement: assign {e, rs} = d[1:0]; ¦ @(posedge clk) if (!e) d <= rs ? "A" : d + `STEP; ¦ if (!e) d <= rs ? "A" : d + `STEP; ¦ d <= rs ? "A" : d + `STEP;
    "#]],
    );
}

#[test]
fn vhdl_sites_are_of_the_same_kinds() {
    let package = "package p is constant LAST : integer := 16#63#; end;";
    let top = "library ieee; use ieee.std_logic_1164.all, work.p.all;
entity top is port (clk : in std_logic; e, rs : out std_logic; d : out std_logic_vector(7 downto 0)); end;
architecture rtl of top is
  signal range_cnt : integer range 0 to LAST; -- range 1 to 2 →
begin
  d <= x\"41\"; rs <= '1';
  with range_cnt select e <= '1' when 3 to 5, '0' when others;
  process begin wait until rising_edge(clk); range_cnt <= (range_cnt + 1) mod LAST; end process;
end;";
    check(
        &[("p.vhd", package), ("top.vhd", top)],
        expect![[r#"
        Condition: range_cnt ¦ rising_edge(clk)
        Constant: LAST is 16#63#
        Literal: 16#63# ¦ 7 ¦ 0 ¦ 0 ¦ x"41" ¦ '1' ¦ '1' ¦ 3 ¦ 5 ¦ '0' ¦ 1
        Name: integer ¦ std_logic ¦ std_logic ¦ std_logic_vector ¦ integer ¦ LAST ¦ d ¦ rs ¦ range_cnt ¦ e ¦ rising_edge ¦ clk ¦ range_cnt ¦ range_cnt ¦ LAST
        Operator: + ¦ mod
        Range: 7 downto 0 ¦ 0 to LAST
        Signal: clk ¦ e ¦ rs ¦ d has bits 7 to 0 ¦ range_cnt goes to LAST
        Statement: d <= x"41"; ¦ rs <= '1'; ¦ with range_cnt select e <= '1' when 3 to 5, '0' when others; ¦ process begin wait until rising_edge(clk); range_cnt <= (range_cnt + 1) mod LAST; end process; ¦ wait until rising_edge(clk); ¦ range_cnt <= (range_cnt + 1) mod LAST;
    "#]],
    );
}
