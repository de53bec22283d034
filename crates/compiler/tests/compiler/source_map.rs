//! What a circuit keeps of its source. `UPDATE_EXPECT=1` rewrites the snapshots.

use std::sync::Arc;

use expect_test::{Expect, expect};
use lcdlab_circuit::{Assignment, Board, Effect, NamedValue};
use lcdlab_controllers::{Settings, own};
use lcdlab_engine::Bits;
use lcdlab_source::SourceText;
use proptest::prelude::*;

use crate::support::{circuit, design, snippet, with};

/// Any outputs will do for the display.
fn unit(name: &str, text: &str) -> Settings {
    let mut settings = design(&[(name, text)]);
    for (role, port) in [("e", "y[0]"), ("rs", "y[1]"), ("data", "y[7:4]"), ("reset", "none")] {
        settings = with(settings, &own::PINS, role, port);
    }
    settings
}

fn check(name: &str, text: &str, expected: Expect) {
    let settings = unit(name, text);
    expected.assert_eq(&circuit(&settings).to_text(settings.files(&own::FILES)));
}

const VERILOG: &str =
    "module top #(parameter FAST = 0) (input clk, rst, input [1:0] op, output reg [7:0] y = 3);
  always @(posedge clk)
    if (rst) y <= 0;
    else if (FAST) y <= y + 2;
    else case (op)
      0, 1: y[op] <= 1;
      default: if (!FAST) y[7:4] <= 9;
    endcase
endmodule";

const VHDL: &str = "library ieee; use ieee.std_logic_1164.all, ieee.numeric_std.all;
entity top is generic (FAST : boolean := false);
  port (clk, rst : in std_logic; op : in unsigned(1 downto 0); y : buffer unsigned(7 downto 0) := x\"03\");
end;
architecture rtl of top is begin
  process (clk, rst) begin
    if rst = '1' then y <= x\"00\";
    elsif rising_edge(clk) and op /= 3 then
      if FAST then y <= y + 2;
      else case op is
        when \"00\" | \"01\" => y(to_integer(op)) <= '1';
        when others => y(7 downto 4) <= x\"9\";
      end case; end if;
    end if;
  end process;
end;";

#[test]
fn verilog_assignments_keep_their_guards_also_where_folding_has_decided_them() {
    check(
        "top.v",
        VERILOG,
        expect![[r#"
            input clk: 1 = 1'h0
            input rst: 1 = 1'h0
            input op: 2 = 2'h0
            %1: 1 = equal op, 2'h0
            %2: 1 = equal op, 2'h1
            %3: 1 = or %1, %2
            %4: 64 = concat op, 62'h0
            %5: 8 = insert y, %4, 1'h1
            %6: 8 = insert y, 64'h4, 4'h9
            %7: 8 = mux %3, %5, %6
            %8: 8 = mux rst, 8'h0, %7
            register y: 8 = 8'h3, on tick %8
            %9: 1 = not clk$1
            register clk$1: 1 = 1'h0, on tick %9
            y starts as 8'h3, by line 1: y = 3
            y <= 8'h0, by line 3: y <= 0
                if rst, by line 3: rst
            y from bit %4 <= 1'h1, by line 6: y[op] <= 1
                unless rst, by line 3: rst
                unless 1'h0, by line 4: FAST
                if %3, by line 6: 0, 1
            y from bit 64'h4 <= 4'h9, by line 7: y[7:4] <= 9
                unless rst, by line 3: rst
                unless 1'h0, by line 4: FAST
                unless %3, by line 6: 0, 1
                if 1'h1, by line 7: !FAST
            removed line 4: y <= y + 2;
                unless rst, by line 3: rst
                if 1'h0, by line 4: FAST
        "#]],
    );
}

#[test]
fn vhdl_assignments_do_too_and_a_test_for_an_edge_reads_as_at_that_edge() {
    check(
        "top.vhd",
        VHDL,
        expect![[r#"
            input clk: 1 = 1'h0
            input rst: 1 = 1'h0
            input op: 2 = 2'h0
            %1: 1 = equal op, 2'h3
            %2: 1 = equal op, 2'h0
            %3: 1 = equal op, 2'h1
            %4: 1 = or %2, %3
            %5: 64 = concat op, 62'h0
            %6: 8 = insert y, %5, 1'h1
            %7: 8 = insert y, 64'h4, 4'h9
            %8: 8 = mux %4, %6, %7
            %9: 8 = mux %1, y, %8
            %10: 8 = mux rst, 8'h0, %9
            %11: 8 = mux rst, 8'h0, y
            register y: 8 = 8'h3, on tick %10, override %11
            %12: 1 = not clk$1
            register clk$1: 1 = 1'h0, on tick %12
            y starts as 8'h3, by line 3: y : buffer unsigned(7 downto 0) := x"03"
            y <= 8'h0, by line 7: y <= x"00"
                if rst, by line 7: rst = '1'
            %13: 1 = not %1
            y from bit %5 <= 1'h1, by line 11: y(to_integer(op)) <= '1'
                unless rst, by line 7: rst = '1'
                if %13, by line 8: rising_edge(clk) and op /= 3
                unless 1'h0, by line 9: FAST
                if %4, by line 11: "00" | "01"
            y from bit 64'h4 <= 4'h9, by line 12: y(7 downto 4) <= x"9"
                unless rst, by line 7: rst = '1'
                if %13, by line 8: rising_edge(clk) and op /= 3
                unless 1'h0, by line 9: FAST
                unless %4, by line 11: "00" | "01"
                if 1'h1, by line 12: others
            removed line 9: y <= y + 2;
                unless rst, by line 7: rst = '1'
                if %13, by line 8: rising_edge(clk) and op /= 3
                if 1'h0, by line 9: FAST
        "#]],
    );
}

#[test]
fn functions_ports_and_early_exits_are_kept() {
    let source = "module top(input [7:0] a, output [7:0] y);
  inner u(.x(a), .y(y));
endmodule
module inner(input [7:0] x, output [7:0] y);
  function [7:0] clamp(input [7:0] v);
    if (v[7]) return 127;
    return v;
    clamp = 0;
  endfunction
  assign y = clamp(x);
endmodule";
    check(
        "top.sv",
        source,
        expect![[r#"
            input a: 8 = 8'h0
            (local) = a, by line 10: x
            %1: 1 = slice a, 7
            (local) = 8'h7F, by line 6: return 127;
                if %1, by line 6: v[7]
            (local) = a, by line 7: return v;
                unless %1, by line 6: return 127;
            %2: 8 = mux %1, 8'h7F, a
            u.y = %2, by line 10: y = clamp(x)
            u.x = a, by line 2: a
            y = %2, by line 2: y
            removed line 8: clamp = 0;
                unless %1, by line 6: return 127;
                unless 1'h1, by line 7: return v;
        "#]],
    );
}

#[test]
fn every_arm_after_one_that_is_always_taken_is_removed() {
    let source = "module top(input a, output reg [7:0] y);
  always @* if (1) y = {8{a}}; else if (a) y = 1; else y = 2;
endmodule";
    check(
        "top.v",
        source,
        expect![[r#"
            input a: 1 = 1'h0
            %1: 8 = mux a, 8'hFF, 8'h0
            y = %1, by line 2: y = {8{a}}
                if 1'h1, by line 2: 1
            removed line 2: y = 1;
                unless 1'h1, by line 2: 1
            removed line 2: y = 2;
                unless 1'h1, by line 2: 1
        "#]],
    );
}

#[test]
fn a_long_loop_lists_its_first_turns_and_leaves_room_for_other_statements() {
    let settings = snippet(
        "always @* begin y = 0; for (int i = 0; i < 50000; i++) y[i % 32] = a[i % 8]; if (b) y = 7; end",
    );
    let map = circuit(&settings).source_map;
    let text = SourceText::of(settings.files(&own::FILES));
    let copies =
        |statement| map.assignments.iter().filter(|it| text.get(it.statement) == Some(statement)).count();
    assert_eq!((map.omits_copies, copies("y[i % 32] = a[i % 8]"), copies("y = 7")), (true, 1024, 1));
}

#[test]
fn the_strobe_is_traced_to_one_statement_among_several_on_its_line() {
    let source = "module top(input clk, output reg [7:0] y);
      always @(posedge clk) if (y[0]) y <= 8'h10; else y <= 8'h21; endmodule";
    let settings = unit("top.v", source);
    let text = SourceText::of(settings.files(&own::FILES));
    let mut board = Board::power_on(Arc::new(circuit(&settings)), &[]).unwrap();
    let statements = [(); 3].map(|()| {
        board.run(1);
        board.strobe_statement().and_then(|range| text.get(range))
    });
    assert_eq!(statements, [None, Some("y <= 8'h21"), Some("y <= 8'h10")]);
}

/// The value of `y` after the next clock, from the source map alone.
fn predicted(board: &Board, y: usize) -> Bits {
    let (map, simulator) = (&board.circuit().source_map, board.simulator());
    let value_of = |node| simulator.values(&[node]).remove(0);
    let runs = |assignment: &&Assignment| {
        map.guards_of(assignment.guard).iter().all(|guard| value_of(guard.condition).is_zero() != guard.needs)
    };
    let mut value = value_of(board.circuit().signals[y].node);
    let of_y = map.assignments.iter().filter(|it| it.signal == Some(y) && it.effect == Effect::NonBlocking);
    for assignment in of_y.filter(runs) {
        value.set_field(value_of(assignment.offset).low() as i64, &value_of(assignment.value));
    }
    value
}

fn assert_the_map_predicts(settings: &Settings, inputs: &[Vec<(&str, u8)>]) {
    let mut board = Board::power_on(Arc::new(circuit(settings)), &[]).unwrap();
    let y = board.circuit().signals.iter().position(|signal| signal.name == "y").unwrap();
    board.run(1);
    for values in inputs {
        let named = |&(name, value): &(&str, u8)| NamedValue { name: name.into(), value: value.to_string() };
        board.set_inputs(&values.iter().map(named).collect::<Vec<_>>());
        let expected = predicted(&board, y);
        board.run(1);
        assert_eq!(board.simulator().values(&[board.circuit().signals[y].node]), [expected], "{values:?}");
    }
}

fn statement() -> impl Strategy<Value = String> {
    let condition = prop::sample::select(vec!["a[0]", "a[1] & b[0]", "a < b", "y[2]", "0", "1", "a[3] | 1"]);
    let assignment = prop::sample::select(vec![
        "y <= y + a;",
        "y[7:4] <= b[3:0];",
        "y[a[2:0]] <= b[1];",
        "{y[1:0], y[9:8]} <= a;",
        "disable body;",
        ";",
    ]);
    assignment.prop_map(String::from).prop_recursive(4, 24, 3, move |inner| {
        let three = [inner.clone(), inner.clone(), inner.clone()];
        prop_oneof![
            three.clone().prop_map(|[a, b, c]| format!("begin {a} {b} {c} end")),
            (condition.clone(), condition.clone(), three.clone()).prop_map(|(p, q, [a, b, c])| format!(
                "if ({p}) begin {a} end else if ({q}) begin {b} end else {c}"
            )),
            three.prop_map(|[a, b, c]| format!("case (b[1:0]) 0, 3: {a} 1: {b} 2: {c} endcase")),
            inner.prop_map(|a| format!("for (int i = 0; i < 3; i++) begin if (b[i]) break; {a} end")),
        ]
    })
}

proptest! {
    #![proptest_config(lcdlab_testing::seeded(200))]

    #[test]
    fn the_last_assignment_whose_guards_hold_gives_the_next_value(
        body in statement(),
        inputs in prop::collection::vec(any::<(u8, u8)>(), 12),
    ) {
        let settings = snippet(&format!("always @(posedge clk) begin : body y[31:16] <= {{a, b}}; {body} end"));
        let inputs: Vec<_> = inputs.into_iter().map(|(a, b)| vec![("a", a), ("b", b)]).collect();
        assert_the_map_predicts(&settings, &inputs);
    }
}

#[test]
fn the_same_holds_in_vhdl() {
    let inputs: Vec<_> =
        (0..24).map(|step| vec![("rst", u8::from(step % 7 == 5)), ("op", step % 4)]).collect();
    assert_the_map_predicts(&unit("top.vhd", VHDL), &inputs);
}
