//! The level of an input while nobody touches it.

use std::sync::Arc;

use lcdlab_circuit::{Board, Circuit, NamedValue, PartKind};
use lcdlab_controllers::own;
use lcdlab_messages::Code;

use crate::support::{design, module, whole_board, with};

fn value_of(circuit: &Circuit, name: &str, set: &[(&str, &str)]) -> u64 {
    let set: Vec<NamedValue> = set.iter().map(|(name, value)| NamedValue::new(name, value)).collect();
    circuit.values_of_inputs(&set)[circuit.input_named(name).unwrap().0.input].low()
}

fn counter(input: &str, body: &str) -> Circuit {
    whole_board(&module(&format!("input {input}, output reg [3:0] led"), body))
}

fn codes(circuit: &Circuit) -> Vec<Code> {
    circuit.messages.iter().map(|message| message.code).collect()
}

/// Each has `$` for the input as it is when pressed, and `!$` is folded.
const BUTTONS: &[&str] = &[
    "always @(posedge clk) if ($) led <= led + 1;",
    "reg was; always @(posedge clk) begin was <= $; if ($ && !was) led <= led + 1; end",
    "reg [2:0] s; always @(posedge clk) begin s <= {s[1:0], $}; if (s[2:1] == 2'b01) led <= led + 1; end",
    "reg was; always @(posedge clk) begin was <= boton; if ($) begin if (was != boton) led <= led + 1; end end",
    "reg was; always @(posedge clk) begin was <= $; if ($) begin if (!was) led <= led + 1; end end",
    "wire pressed = $; always @(posedge pressed) led <= led + 1;",
    "reg steady, was; reg [9:0] n; wire down = !($) ^ 1'b1;
     always @(posedge clk) begin
       if (down == steady) n <= 0; else if (&n) steady <= down; else n <= n + 1;
       was <= steady; if (steady & ~was) led <= led + 1;
     end",
    "reg [15:0] n; reg done; always @(posedge clk)
       if (rst) begin n <= 0; done <= 0; led <= 0; end
       else if (!($)) begin n <= 0; done <= 0; end else if (n < 5000) n <= n + 1;
       else if (!done) begin done <= 1; led <= led + 1; end",
    "reg [9:0] n; always @(posedge clk) begin
       if (!($)) n <= 0; else if (n < 900) n <= n + 1;
       if (n == 899) led <= led + 1;
     end",
    "reg s, steady; reg [9:0] n; wire idle = steady == s;
     always @(posedge clk) begin
       s <= $; if (idle) n <= 0; else begin n <= n + 1; if (&n) steady <= ~steady; end
       if (~idle & &n & ~steady) led <= led + 1;
     end",
    "reg waits; always @(posedge clk) case (waits)
       0: if ($) begin waits <= 1; led <= led + 1; end
       1: if (!($)) waits <= 0;
     endcase",
];

#[test]
fn a_button_rests_at_the_level_that_its_use_shows() {
    for body in BUTTONS {
        for (pressed, rest) in [("boton", 0), ("!boton", 1)] {
            let circuit = counter("boton, rst", &body.replace('$', pressed));
            assert_eq!(value_of(&circuit, "boton", &[]), rest, "{pressed} in {body}");
            assert_eq!(codes(&circuit).contains(&Code::ActiveLowByUse), rest == 1);
            assert_eq!(circuit.panel.controls[0].kind, PartKind::Button);
        }
    }
}

#[test]
fn a_use_that_could_be_either_leaves_it_at_0() {
    let either = [
        (
            "btn",
            "reg [9:0] n; always @(posedge clk) if (btn) n <= 0; else if (n < 900) n <= n + 1; else begin n <= 0; led <= ~led; end",
        ),
        (
            "btnC",
            "reg [9:0] n; reg up; always @(posedge clk) if (btnC) begin n <= 0; up <= 0; end
             else if (!up) begin n <= n + 1; if (n == 900) begin up <= 1; n <= 0; end end else led <= led + 1;",
        ),
        (
            "btnC",
            "reg [9:0] n; reg up; always @(posedge clk) if (!btnC) begin
               if (!up) begin n <= n + 1; if (n == 900) up <= 1; end else led <= led + 1;
             end else begin n <= 0; up <= 0; led <= 0; end",
        ),
        ("btn_pause", "always @(posedge clk) if (!btn_pause) led <= led + 1;"),
        ("mode", "always @(posedge clk) if (!mode) led <= led + 1;"),
        (
            "btn",
            "reg runs; always @(posedge clk) begin if (btn) runs <= 1; else if (&led) runs <= 0; if (!runs) led <= 0; else led <= led + 1; end",
        ),
    ];
    for (name, body) in either {
        assert_eq!(value_of(&counter(&format!("{name}, rst"), body), name, &[]), 0, "{body}");
    }
}

#[test]
fn a_name_beats_the_use_and_a_choice_beats_both() {
    let settings =
        module("input [1:0] KEY, output reg [3:0] led", "always @(posedge clk) if (KEY[1]) led <= led + 1;");
    let named = whole_board(&settings);
    assert_eq!((value_of(&named, "KEY", &[]), codes(&named)), (3, vec![Code::NameAndUseDisagree]));
    let chosen = whole_board(&with(settings, &own::RESTS, "KEY[1]", "0"));
    assert_eq!((value_of(&chosen, "KEY", &[]), codes(&chosen)), (1, vec![]));
}

#[test]
fn a_port_that_is_set_starts_at_0_but_a_press_or_a_switch_leaves_its_other_bits_alone() {
    let circuit = counter("[2:0] KEY", "always @(posedge clk) if (!KEY[1]) led <= led + KEY;");
    assert_eq!(value_of(&circuit, "KEY", &[("KEY[1]", "1")]), 0b010);
    assert_eq!(value_of(&circuit, "KEY", &[("KEY[1]", "")]), 0b000);
    assert_eq!(value_of(&circuit, "KEY", &[(&NamedValue::press("KEY[1]"), "1")]), 0b101);
    let mut set = Vec::new();
    circuit.set_input_in(&mut set, "KEY[0]", "0");
    assert_eq!(circuit.values_of_inputs(&set)[1].low(), 0b110);
}

#[test]
fn an_input_has_its_level_from_the_very_start() {
    let source = "module top(input clk, input [1:0] KEY, output reg led = 0);
        always @(posedge KEY[1]) led <= 1; endmodule";
    let board = Board::power_on(Arc::new(whole_board(&design(&[("top.v", source)]))), &[]).unwrap();
    assert_eq!(board.outputs(), [("led", 0)]);
}

#[test]
fn an_input_that_is_named_for_what_it_does_is_a_button_too() {
    let circuit = counter("iniciar", "always @(posedge clk) if (iniciar == 0) led <= 1;");
    assert_eq!((value_of(&circuit, "iniciar", &[]), codes(&circuit)), (1, vec![Code::ActiveLowByUse]));
}

#[test]
fn a_clear_of_a_counter_with_an_enable_is_no_debouncer() {
    for edges in ["posedge clk", "posedge clk or posedge boton"] {
        let body = format!(
            "reg [23:0] q; reg en; always @(posedge clk) begin en <= 1; led <= q[23:20]; end
             always @({edges}) if (boton) q <= 0; else if (en) q <= q + 1;"
        );
        assert_eq!(value_of(&counter("boton, rst", &body), "boton", &[]), 0, "{edges}");
    }
}
