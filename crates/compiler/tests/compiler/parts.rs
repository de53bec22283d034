//! Finding the parts around the display, and running them.

use std::sync::Arc;

use lcdlab_circuit::{Board, NamedValue, Priority};
use lcdlab_controllers::{Settings, own};
use lcdlab_messages::Code;
use lcdlab_parts::{Keypad, Sonar};

use crate::support::{circuit, errors, module, notices, whole_board, with, with_writer};

/// A board on a clock of 1 MHz.
struct Played(Board);

impl Played {
    fn new(settings: &Settings) -> Self {
        let mut board = Board::power_on(Arc::new(whole_board(settings)), &[]).unwrap();
        board.observe(Priority::Display);
        Self(board)
    }

    fn run_with(&mut self, set: &[(&str, &str)], ticks: u64) -> &Board {
        self.0.set_inputs(&set.iter().map(|(name, value)| NamedValue::new(name, value)).collect::<Vec<_>>());
        let mut left = ticks;
        while left > 0 {
            left -= self.0.run(left);
        }
        &self.0
    }

    fn parts(&self) -> Vec<String> {
        self.0
            .circuit()
            .panel
            .placed
            .iter()
            .map(|it| format!("{}={}", it.kind.name(), it.ports.join(",")))
            .collect()
    }
}

fn output(board: &Board, name: &str) -> u64 {
    board.outputs().into_iter().find(|output| output.0 == name).unwrap().1
}

/// Gives `{turn, sensed}` for the key that is down, where `sensed` has a 1 for its line.
const SCANNER: &str = "reg [9:0] t; wire [1:0] turn = t[9:8]; wire [3:0] hot = 1 << turn;
    always @(posedge clk) begin t <= t + 1; if (t[7] && sensed != 0) found <= {turn, sensed}; end";

#[test]
fn a_keypad_is_scanned_from_either_side_by_low_high_or_z() {
    let (row_1_column_2, column_2_row_1) = (0b01_0100, 0b10_0010);
    let keypads = [
        ("output [3:0] filas, input [3:0] columnas", "assign filas = ~hot; wire [3:0] sensed = ~columnas;", "filas,columnas", row_1_column_2),
        ("output [3:0] row, input [2:0] col", "assign row = hot; wire [3:0] sensed = col;", "row,col", row_1_column_2),
        ("output [3:0] colunas, input [3:0] linhas", "assign colunas = ~hot; wire [3:0] sensed = ~linhas;", "colunas,linhas", column_2_row_1),
        ("output [0:3] rows, input [0:3] cols", "assign rows = ~(8 >> turn); wire [3:0] sensed = ~{cols[3], cols[2], cols[1], cols[0]};", "rows,cols", row_1_column_2),
        (
            "output row1, row2, row3, row4, input [3:0] kp_col",
            "assign {row4, row3, row2, row1} = {hot[3] ? 1'b0 : 1'bz, hot[2] ? 1'b0 : 1'bz, hot[1] ? 1'b0 : 1'bz, hot[0] ? 1'b0 : 1'bz};
             wire [3:0] sensed = ~kp_col;",
            "row1+row2+row3+row4,kp_col",
            row_1_column_2,
        ),
        ("output R1, R2, R3, R4, input [3:0] C", "assign {R4, R3, R2, R1} = ~hot; wire [3:0] sensed = ~C;", "R1+R2+R3+R4,C", row_1_column_2),
        (
            "inout [7:0] JA",
            "wire [3:0] col = ~hot; assign JA[3:0] = col; wire [3:0] row = JA[7:4]; wire [3:0] sensed = ~row;",
            "JA[3:0],JA[7:4]",
            column_2_row_1,
        ),
    ];
    for (ports, wiring, placed, found) in keypads {
        let (early, late) = SCANNER.split_once("always").unwrap();
        let mut played = Played::new(&module(
            &format!("{ports}, output reg [5:0] found"),
            &format!("{early} {wiring} always{late}"),
        ));
        assert_eq!(played.parts(), [format!("keypad={placed}")]);
        assert_eq!(output(played.run_with(&[], 5000), "found"), 0, "{ports}");
        assert_eq!(output(played.run_with(&[(&Keypad::key('6'), "1")], 5000), "found"), found, "{ports}");
    }
}

#[test]
fn a_result_and_an_operand_are_no_keypad() {
    assert_eq!(
        Played::new(&module("input [3:0] a, c, output [3:0] r", "assign r = a + c;")).parts(),
        [""; 0]
    );
}

const TABLE: &str = "function [6:0] lit(input [3:0] n); case (n) 0: lit = 'h3F; 1: lit = 'h06; 2: lit = 'h5B; 3: lit = 'h4F;
    4: lit = 'h66; 5: lit = 'h6D; 6: lit = 'h7D; 7: lit = 'h07; 8: lit = 'h7F; default: lit = 'h6F; endcase endfunction
    reg [11:0] t; always @(posedge clk) t <= t + 1; wire [1:0] turn = t[11:10]; wire [6:0] s = lit(4 - turn);";

#[test]
fn digits_read_the_same_however_they_are_wired() {
    let wirings = [
        ("output [6:0] seg, output [3:0] an", "assign seg = ~s, an = ~(1 << turn);", "1234"),
        ("output [6:0] y, output [3:0] z", "assign y = s, z = 1 << turn;", "1234"),
        (
            "output [7:0] seg_data, seg_sel",
            "assign seg_data = {s[0], s[1], s[2], s[3], s[4], s[5], s[6], turn == 2}, seg_sel = ~(1 << turn);",
            "    12.34",
        ),
        (
            "output CA, CB, CC, CD, CE, CF, CG, DP, output [3:0] AN",
            "assign {DP, CG, CF, CE, CD, CC, CB, CA} = ~{1'b0, s}, AN = ~(1 << turn);",
            "1234",
        ),
        (
            "output reg [6:0] seg, output dp, output [3:0] an",
            "always @(posedge clk) seg <= ~s; assign dp = turn != 2, an = ~(1 << turn);",
            "12.34",
        ),
        ("output [6:0] segmentos, output [1:0] sel", "assign segmentos = s, sel = turn;", "1234"),
        (
            "output [6:0] seg, output [3:0] an",
            "assign seg = ~s, an = t[3:0] < 2 ? ~(1 << turn) : 15;",
            "1234",
        ),
        (
            "input [3:0] SW, output [6:0] HEX0, HEX1, HEX2",
            "assign HEX0 = ~lit(SW + 7), HEX1 = ~lit(SW), HEX2 = 127;",
            "07",
        ),
        (
            "input [3:0] SW, output [0:6] unidades, decenas",
            "assign unidades = lit(SW + 2), decenas = lit(SW + 4);",
            "42",
        ),
    ];
    for (ports, wiring, text) in wirings {
        let mut played = Played::new(&module(ports, &format!("{TABLE} {wiring}")));
        assert_eq!(played.run_with(&[], 200_000).digits_text().as_deref(), Some(text), "{ports}: {wiring}");
    }
}

#[test]
fn a_sonar_answers_its_trigger_unless_its_echo_is_set() {
    let ruler = module(
        "input eco, output disparo, output reg [15:0] length",
        "reg [14:0] t; reg [15:0] n; assign disparo = t > 0 && t <= 10;
         always @(posedge clk) begin t <= t + 1; n <= &t ? 0 : n + eco; if (&t) length <= n; end",
    );
    let mut played = Played::new(&ruler);
    assert_eq!(output(played.run_with(&[], 70_000), "length"), 5800);
    assert_eq!(output(played.run_with(&[(Sonar::DISTANCE, "7")], 70_000), "length"), 7 * 58);
    assert_eq!(output(played.run_with(&[("eco", "0")], 70_000), "length"), 0);
}

#[test]
fn an_led_has_the_brightness_of_its_duty_and_a_buzzer_its_tone() {
    let lamps = module(
        "output [1:0] led, output lamp_n, buzzer, lcd_on",
        "reg [9:0] t; always @(posedge clk) t <= t == 999 ? 0 : t + 1; assign led = {t < 250, 1'b1}, lamp_n = 0, buzzer = t < 500, lcd_on = 1;",
    );
    let mut played = Played::new(&lamps);
    let board = played.run_with(&[], 100_001);
    let glows = board.circuit().panel.leds.iter().flat_map(|group| board.glows(group).unwrap());
    let seen: Vec<_> = glows.map(|glow| ((glow.percent + 1) / 5 * 5, glow.tone_hz)).collect();
    assert_eq!(seen, [(100, None), (25, Some(1000)), (100, None), (50, Some(1000))]);
}

fn beside_a_display(body: &str) -> Settings {
    with_writer(&format!(
        "module top(input clk_50mhz, output e, rs, output [7:0] data, output reg [1:0] led);
           writer show(clk_50mhz, e, rs, data); {body} endmodule"
    ))
}

#[test]
fn a_lamp_costs_the_display_nothing_and_one_that_cannot_keep_up_is_given_up() {
    let pwm = "reg [7:0] t; always @(posedge clk_50mhz) begin t <= t == 250 ? 0 : t + 1; led <= t < 100; end";
    let noise = "reg [31:0] r = 1; always @(posedge clk_50mhz) begin r <= r * 69069 + 1; led <= r >> 30; end";
    let work_and_light = |body: &str| {
        let mut played = Played::new(&beside_a_display(body));
        let board = played.run_with(&[], 50_000_000);
        (board.simulator().work(), board.glows(&board.circuit().panel.leds[0]).map(|glows| glows[0].percent))
    };
    let [(beside_pwm, pwm), (beside_noise, noise)] = [pwm, noise].map(work_and_light);
    assert!(
        beside_pwm.max(beside_noise) < 5_000_000,
        "{beside_pwm} and {beside_noise}, for 50 million ticks"
    );
    assert_eq!((pwm.map(|percent| percent.abs_diff(40) <= 1), noise), (Some(true), None));
}

#[test]
fn the_command_line_wires_only_what_the_display_needs() {
    let settings = beside_a_display("always @(posedge clk_50mhz) led <= led + 1;");
    assert_eq!([circuit(&settings), whole_board(&settings)].map(|circuit| circuit.panel.leds.len()), [0, 1]);
    assert_eq!(errors(&module("output led", "assign led = clk;"))[0].code, Code::PinsNotFound);
}

#[test]
fn a_chosen_part_must_suit_its_ports() {
    let settings = module("input [3:0] a, output [3:0] b", "assign b = a;");
    assert_eq!(Played::new(&with(settings.clone(), &own::PARTS, "b,a", "keypad")).parts(), ["keypad=b,a"]);
    for (ports, kind, code) in [
        ("a,b", "keypad", Code::BadKeypad),
        ("b", "digits", Code::BadDigits),
        ("b[4]", "leds", Code::NoSuchPortForAPart),
        ("b", "lamp", Code::BadPart),
    ] {
        assert_eq!(errors(&with(settings.clone(), &own::PARTS, ports, kind))[0].code, code);
    }
}

#[test]
fn what_an_instance_drives_on_an_input_is_ignored_with_a_notice() {
    let source = "module top(input clk_50mhz, ping, output e, rs, output [7:0] data); writer show(clk_50mhz, e, rs, data); one drive(ping); endmodule
        module one(output y); assign y = 1; endmodule";
    assert_eq!(notices(&with_writer(source)), [Code::InputDrivenByInstance]);
}
