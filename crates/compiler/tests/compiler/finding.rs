//! The top, the clock, the reset and the pins.

use lcdlab_controllers::{Settings, own};
use lcdlab_messages::{Code, message};

use crate::support::{WRITER, circuit, design, errors, first_row, module, notices, with, with_writer};

fn pins(settings: &Settings) -> String {
    circuit(settings).pins.iter().map(|(role, port)| format!("{role}={port}")).collect::<Vec<_>>().join(" ")
}

/// With names that say nothing of its pins.
fn nameless_writer() -> String {
    WRITER.replace(" e,", " p,").replace(" e =", " p =").replace("rs", "q").replace("data", "r")
}

#[test]
fn the_top_is_the_outermost_module_that_has_a_display() {
    let settings = design(&[
        ("a_tb.v", "module a_tb; board b(); initial #5 $finish; endmodule"),
        ("cocotb.v", "module tb(input clk, output e, rs); board b(clk, e, rs); initial $dumpvars; endmodule"),
        ("blink.v", "module blink(input clk, output led); assign led = clk; endmodule"),
        ("writer_bb.v", "module writer(input clk, output e, rs, output [7:0] data); endmodule"),
        ("writer.v", WRITER),
        (
            "board.v",
            "module board(input clk, output E, RS, output [7:0] DB); writer #(\"Top!\") w(clk, E, RS, DB); endmodule",
        ),
    ]);
    assert_eq!((circuit(&settings).top, first_row(&settings)), ("board".into(), "Top!".into()));
    let error = message!(NoSuchTop, name = "bord").with_help(message!(DidYouMean, name = "board"));
    assert_eq!(errors(&with(settings, &own::CHOICES, "top", "bord")), [error]);
}

#[test]
fn a_parameter_of_the_top_takes_a_number_or_a_text() {
    for (value, row) in [("Yes.", "Yes."), ("\"Two!\"", "Two!")] {
        assert_eq!(first_row(&with(design(&[("w.v", WRITER)]), &own::PARAMETERS, "text", value)), row);
    }
    let top = "module top #(N = 0) (input clk, output e, rs, output [7:0] d); writer #(N) w(clk, e, rs, d); endmodule";
    assert_eq!(first_row(&with(with_writer(top), &own::PARAMETERS, "N", "0x41424344")), "ABCD");
}

#[test]
fn the_rate_comes_from_the_surest_source_there_is() {
    let top = |parameter: &str, clock: &str, comment: &str| {
        format!(
            "module top #({parameter} = 24_000_000) (input {clock}, // {comment}\n output e, rs, output [7:0] d); writer w({clock}, e, rs, d); endmodule"
        )
    };
    let rate = |top: String, constraints: &str| {
        circuit(&design(&[("top.v", &top), ("w.v", WRITER), ("top.xdc", constraints)])).clock.hz / 1_000_000
    };
    let constraint =
        "# create_clock -period 5 [get_ports clk_12m]\ncreate_clock -period 8.00 [get_ports clk_12m]";
    assert_eq!(rate(top("CLK_HZ", "clk_12m", "33 MHz"), constraint), 125);
    assert_eq!(rate(top("CLK_HZ", "clk_12m", "33 MHz"), ""), 12);
    assert_eq!(rate(top("CLK_HZ", "clk", "33 MHz"), ""), 24);
    assert_eq!(rate(top("BAUD", "clk", "33 MHz"), ""), 33);
    assert!(notices(&with_writer(&top("BAUD", "clk", ""))).contains(&Code::RateGuessed));
}

#[test]
fn an_oscillator_within_the_chip_is_the_clock() {
    for (oscillator, hertz) in [
        ("SB_HFOSC #(.CLKHF_DIV(\"0b10\")) o(.CLKHF(clk))", 12_000_000),
        ("OSCH #(\"53.2\") o(.OSC(clk))", 53_200_000),
    ] {
        let settings = with_writer(&format!(
            "module top(output e, rs, output [7:0] d); wire clk; {oscillator}; writer w(clk, e, rs, d); endmodule"
        ));
        assert_eq!((circuit(&settings).clock.hz, first_row(&settings)), (hertz, "Hi!!".into()));
    }
}

#[test]
fn the_resets_level_comes_from_its_use_and_it_is_pulsed() {
    for (port, logic, name, level) in [
        ("rst", "always @(posedge clk) if (!rst) text <= \"Set!\";", "rst", false),
        ("rst_n", "always @(posedge clk) if (rst_n) text <= \"Set!\";", "rst_n", true),
        (
            "[3:0] KEY",
            "always @(posedge clk, negedge KEY[2]) if (!KEY[2]) text <= \"Set!\"; else if (!KEY[0]) text <= ~text;",
            "KEY[2]",
            false,
        ),
        (
            "reset",
            "reg [15:0] slow; always @(posedge clk) slow <= slow + 1; always @(posedge slow[15]) if (reset) text <= \"Set!\";",
            "reset",
            true,
        ),
    ] {
        let top = format!(
            "module top(input clk, input {port}, output e, rs, output [7:0] d); reg [31:0] text; {logic}
             wire [7:0] at; writer #(32'h03020100) w(clk, e, rs, at); assign d = rs ? text >> 8 * at : at; endmodule"
        );
        let mut settings = with_writer(&top);
        if name.contains('[') {
            settings = with(settings, &own::PINS, "reset", name);
        }
        let reset = circuit(&settings).reset.unwrap();
        assert_eq!((reset.name.as_str(), reset.level, first_row(&settings).as_str()), (name, level, "Set!"));
    }
}

#[test]
fn an_input_that_clears_most_registers_is_the_reset_whatever_its_name() {
    let clearing = WRITER.replace("input clk,", "input clk, input [1:0] KEY,");
    let clearing =
        clearing.replace("if (step < 15)", "if (!KEY[1]) {step, timer} <= 0; else if (step < 15 && KEY[0])");
    let settings = design(&[("w.v", &clearing)]);
    let reset = circuit(&settings).reset.unwrap();
    assert_eq!((reset.name.as_str(), reset.level, first_row(&settings).as_str()), ("KEY[1]", false, "Hi!!"));
}

#[test]
fn behind_a_debouncer_the_level_is_the_one_that_lets_the_design_run() {
    let settings = with_writer(
        "module top(input clk, rst, output e, rs, output [7:0] d); reg [7:0] steady; reg half;
         always @(posedge clk) begin steady <= rst ? steady + (steady != 255) : 0; half <= half ^ steady[7]; end
         writer w(half, e, rs, d); endmodule",
    );
    assert_eq!((circuit(&settings).reset.unwrap().level, first_row(&settings)), (false, "Hi!!".into()));
}

#[test]
fn the_level_that_stops_the_strobe_is_no_guess_however_little_else_it_resets() {
    let stages: String =
        (1..20).map(|it| format!("reg [31:0] s{it}; always @(posedge clk) s{it} <= s{};", it - 1)).collect();
    let settings = module(
        "input rst, output reg e, output rs, output [7:0] d",
        &format!(
            "reg [31:0] s0; always @(posedge clk) s0 <= s0 * 69069 + 1; {stages}
             always @(posedge clk, negedge rst) if (!rst) e <= 0; else e <= s19 == 2;
             assign {{rs, d}} = s19[31:23];"
        ),
    );
    assert!(!circuit(&settings).reset.unwrap().level);
    assert!(!notices(&settings).contains(&Code::ResetLevelGuessed));
}

#[test]
fn a_guessed_level_is_said_to_be_one_whether_the_pins_are_found_by_name_or_by_trial() {
    let nameless = nameless_writer();
    for (ports, writer) in [("e, rs, output [7:0] d", WRITER), ("p, q, output [7:0] r", &nameless)] {
        let reset_of = |clock: &str| {
            let top = format!(
                "module top(input clk, rst, output {ports}); reg [7:0] steady; reg half, toggle;
                 always @(posedge clk) toggle <= !toggle;
                 always @(posedge clk) begin steady <= rst ? steady + (steady != 255) : 1; half <= {clock}; end
                 writer w(half, {}); endmodule",
                ports.replace("output [7:0]", "")
            );
            let settings = design(&[("top.v", &top), ("w.v", writer)]);
            assert_eq!(first_row(&settings), "Hi!!");
            (circuit(&settings).reset.unwrap().level, notices(&settings).contains(&Code::ResetLevelGuessed))
        };
        assert_eq!(reset_of("half ^ steady[7]"), (false, false), "{ports}");
        assert_eq!(reset_of("toggle ^ (steady == 3)"), (false, true), "{ports}");
    }
}

#[test]
fn pins_are_found_among_the_bits_of_wider_ports() {
    let by_inner_names = with_writer(
        "module top(input [7:0] in, output [15:0] out); writer w(in[3], out[14], out[1], out[11:4]); endmodule",
    );
    assert_eq!(
        (pins(&by_inner_names), circuit(&by_inner_names).clock.name),
        ("e=out[14] rs=out[1] data=out[11:4]".into(), "in[3]".into())
    );

    let nameless = nameless_writer();
    let top =
        "module top(input clk, output [7:0] JA, output [6:4] JB); writer w(clk, JB[6], JB[4], JA); endmodule";
    let by_behaviour = design(&[("top.v", top), ("w.v", &nameless)]);
    assert_eq!(
        (pins(&by_behaviour), first_row(&by_behaviour)),
        ("e=JB[6] rs=JB[4] data=JA".into(), "Hi!!".into())
    );
}

#[test]
fn a_restless_port_beside_the_display_is_passed_over_and_not_run() {
    let settings = with_writer(
        "module top(input clk, output e, rs, output reg [7:0] leds = 1, output [7:0] pmod);
         always @(posedge clk) leds <= leds * 5 + 1; writer w(clk, e, rs, pmod); endmodule",
    );
    assert_eq!(pins(&settings), "e=e rs=rs data=pmod");
    assert!(!circuit(&settings).signals.iter().find(|signal| signal.name == "leds").unwrap().is_run);
}

#[test]
fn a_choice_overrides_what_is_found() {
    let settings = with_writer(
        "module top(input clk, output [1:0] lcd_e, output lcd_rs, output [7:0] lcd_d); wire e; wire [7:0] d;
         writer w(clk, e, lcd_rs, d); assign lcd_d = d, lcd_e = {e && d != \"i\", e}; endmodule",
    );
    let rows = ["lcd_e[0]", "lcd_e[1]"].map(|port| first_row(&with(settings.clone(), &own::PINS, "e", port)));
    assert_eq!(rows, ["Hi!!", "H!!"]);
    assert!(
        errors(&with(settings, &own::PINS, "clock", "clock"))[0]
            .repeats(&message!(NoSuchClock, name = "clock"))
    );
}

#[test]
fn a_button_that_reaches_the_reset_through_registers_is_the_reset() {
    let through = |logic: &str| {
        let source = WRITER.replace("input clk,", "input clk, input [1:0] KEY, input preset,");
        source.replace(
            "always @(posedge clk) if",
            &format!(
                "reg [1:0] sync; {logic} always @(posedge clk) if (!sync[1]) {{step, timer}} <= 0; else if"
            ),
        )
    };
    for logic in [
        "always @(posedge clk) sync <= {sync, KEY[0]};",
        "always @(posedge clk, negedge KEY[0]) if (!KEY[0]) sync <= 0; else sync <= {sync, 1'b1};",
    ] {
        let settings = design(&[("w.v", &through(logic).replace("step < 15)", "step < 15 + preset)"))]);
        assert_eq!(
            (circuit(&settings).reset.unwrap().name, first_row(&settings)),
            ("KEY[0]".into(), "Hi!!".into()),
            "{logic}"
        );
    }
}

#[test]
fn a_second_reset_is_let_go_too() {
    let source = WRITER.replace("input clk,", "input clk, rst_n, sys_rst_n,");
    let settings = design(&[(
        "w.v",
        &source
            .replace("if (step < 15)", "if (!(rst_n & sys_rst_n)) {step, timer} <= 0; else if (step < 15)"),
    )]);
    assert!(first_row(&settings) == "Hi!!" && notices(&settings).contains(&Code::SecondReset));
}

#[test]
fn of_modules_with_one_name_the_real_one_runs_in_any_order() {
    let (old, stub) = (
        WRITER.replace("Hi!!", "Old!"),
        "module writer(input clk, output e, rs, output [7:0] data); endmodule",
    );
    let mut files = [("old/writer.v", old.as_str()), ("writer_stub.v", stub), ("rtl/writer.v", WRITER)];
    for _ in 0..files.len() {
        files.rotate_left(1);
        let notice = message!(DuplicateModule, name = "writer", file = "old/writer.v");
        assert_eq!(first_row(&design(&files)), "Hi!!");
        assert!(circuit(&design(&files)).messages.iter().any(|it| it.repeats(&notice)));
    }
}

#[test]
fn a_rate_that_is_of_something_else_is_not_taken() {
    let other = [("b/other.v", "module other; endmodule"), ("b/other.lpf", "FREQUENCY PORT \"clk\" 25 MHZ;")];
    assert_eq!(circuit(&design(&[("a/w.v", WRITER), other[0], other[1]])).clock.hz, 50_000_000);
    for (comment, hertz) in [("divided down to 1 kHz", 50_000_000), ("12,5 MHz", 12_500_000)] {
        let source =
            WRITER.replace("[7:0] data);", &format!("[7:0] data); // {comment}\n reg half; // 25MHz"));
        assert_eq!(circuit(&design(&[("w.v", &source)])).clock.hz, hertz);
    }
}

#[test]
fn noise_on_ports_without_names_is_no_display() {
    let lfsr =
        "reg [31:0] a = 1, b = 5; reg [11:0] c; wire [31:0] next = {a[30:0], a[31] ^ a[21] ^ a[1] ^ a[0]};";
    for (ports, body) in [
        ("output [15:0] q", "always @(posedge clk) a <= next; assign q = a;"),
        (
            "output [31:0] q",
            "always @(posedge clk) begin a <= next; b <= b + a; end assign q = a & b | b >> 3;",
        ),
        (
            "output [39:0] q, output [23:0] p",
            "always @(posedge clk) begin c <= c + 1; if (c == 0) begin a <= next; b <= b * 3 + a; end end
             assign q = {a, b} >> b[3:0], p = b + a;",
        ),
    ] {
        let design = module(ports, &format!("{lfsr} {body}"));
        assert_eq!(errors(&design)[0].code, Code::PinsNotFound, "{body}");
    }
}

#[test]
fn a_counter_is_no_display_whatever_its_ports_are_called() {
    let settings = with_writer(
        "module top(input clk_50mhz, output [7:0] data, output en, rs_led, output [9:0] ja);
           reg [23:0] count; always @(posedge clk_50mhz) count <= count + 1;
           assign data = count[23:16], en = count[15], rs_led = count[20];
           block inner(clk_50mhz, ja); endmodule
         module block(input clk, output [9:0] q); wire [9:0] w; writer u(clk, w[9], w[8], w[7:0]);
           reg [9:0] late; always @(posedge clk) late <= w; assign q = late; endmodule",
    );
    assert_eq!(pins(&settings), "e=ja[9] rs=ja[8] data=ja[7:0]");
}
