//! No source panics, overflows the stack, or takes memory and time without bound.

use lcdlab_messages::Code;
use proptest::prelude::*;

use crate::boards::POLLER;
use crate::mangling::{assert_runs_or_is_refused_at_a_real_place, damage, mangled};
use crate::support::{Probe, WRITER, around, compile, design, errors, in_a_small_stack, snippet};

#[test]
fn what_is_past_a_limit_is_refused_at_its_place() {
    let doubling: String = (0..30).map(|n| format!("`define M{} `M{n} `M{n}\n", n + 1)).collect();
    let chain = |link: fn(u32) -> String| (0..2000).map(link).collect::<String>();
    for (body, expected) in [
        (format!("assign y = {}a;", "(".repeat(9999)), Code::NestedTooDeeply),
        (format!("assign y = {}a;", "~ {".repeat(9999)), Code::NestedTooDeeply),
        (format!("assign y = {}a;", "a ? a[".repeat(9999)), Code::NestedTooDeeply),
        (format!("always @* {}", "if (a) begin ".repeat(9999)), Code::NestedTooDeeply),
        ("if (1) ".repeat(9999), Code::NestedTooDeeply),
        (format!("typedef {}", "struct packed {".repeat(9999)), Code::NestedTooDeeply),
        (format!("typedef bit t0; {}", chain(|n| format!("typedef t{n} [0:0] t{};", n + 1))), Code::TypeTooDeep),
        (format!("{} localparam p2000 = 1;", chain(|n| format!("localparam p{n} = p{};", n + 1))), Code::ElaborationTooDeep),
        ("function f(input x); f = !f(x); endfunction assign y = f(a);".into(), Code::ElaborationTooDeep),
        ("task t; begin : b reg r; if (a) case (b) 0: for (int i = 0; i < 1; i++) t; endcase end endtask always @* t;".into(), Code::ElaborationTooDeep),
        ("again u(); endmodule module again; if (1) again v(), w(); endmodule".into(), Code::ElaborationTooDeep),
        ("tree #(40) u(); endmodule module tree #(N = 0); if (N) tree #(N - 1) v(), w(); endmodule".into(), Code::TooManyScopes),
        ("\n`define LOOP `LOOP\n`LOOP".into(), Code::MacrosTooDeep),
        (format!("\n`define M0 ;\n{doubling}`M30"), Code::TooManyTokens),
        ("always @* for (int i = 0; 1; i++) y = i;".into(), Code::LoopTooLong),
        ("always @* while (a) y = 1;".into(), Code::LoopWaitsForSignal),
        ("always @* repeat (99999) repeat (99999) y = 1;".into(), Code::TooManySteps),
        ("always @* repeat (99999) repeat (99999) y = y * a + b;".into(), Code::TooMuchLogic),
        ("for (genvar i = 0; i < 2; i = i) begin end".into(), Code::LoopRepeats),
        ("wire [99999:0] w;".into(), Code::VectorTooWide),
        ("reg [63:0] m [0:999999];".into(), Code::MemoryTooLarge),
        ("assign y = {2000000000{a}};".into(), Code::VectorTooWide),
        ("assign y = 99999999999'd1;".into(), Code::NumberSize),
        ("assign y = {999{a}} / {999{b}};".into(), Code::ArithmeticTooWide),
        ("for (genvar i = 0; i < 9999; i++) reg [63:0] m [0:99999];".into(), Code::TooManySteps),
    ] {
        let errors = in_a_small_stack(|| errors(&snippet(&body)));
        assert_eq!((errors[0].code, errors[0].range.map(|range| range.file)), (expected, Some(0)), "{body:.80}");
    }
}

#[test]
fn a_file_that_includes_itself_is_refused() {
    assert!(in_a_small_stack(|| compile(&snippet("\n`include \"top.sv\"\n")).is_err()));
}

#[test]
fn long_chains_and_the_deepest_nesting_allowed_are_fine() {
    let each = |link: fn(u32) -> String| (0..5000).map(link).collect::<String>();
    for body in [
        format!("assign y = {} 0;", each(|n| format!("{{a, b}} == {n} ? {} :", n + 7))),
        format!("always @* {} y = 0;", each(|n| format!("if ({{a, b}} == {n}) y = {}; else ", n + 7))),
        format!("assign y = {} 7;", each(|_| "a + b ^ ".into())),
        format!(
            "wire [7:0] w0 = a + 7; {} assign y = w5000;",
            each(|n| format!("wire [7:0] w{} = w{n} + b;", n + 1))
        ),
        format!("assign y = {}a + 7{};", "b + (".repeat(90), ")".repeat(90)),
        format!("always @* {} y = 7; {}", "if (a != 9) begin ".repeat(90), "end ".repeat(90)),
    ] {
        assert_eq!(in_a_small_stack(|| Probe::new(&body).y()), 7, "{body:.80}");
    }
}

const TYPES: &str = r#"
`define TWICE(x) {2{x}}
import p::*; s_t s; logic [7:0] m [2][3]; tri1 t; bufif1 (t, a[0], b[0]); localparam real R = 1.5e3;
function automatic int f(int n, e_t k = B); foreach (a[i]) if (a[i]) return i ** n; return k; endfunction
for (genvar i = 0; i < 2; i++) begin : g writer #("abcd") w [1:0] (.clk, .e()); end
initial begin m = '{default: 1}; $readmemh("m.hex", m, 0, 1); end
always_ff @(posedge clk or negedge a[7]) if (!a[7]) s <= '{A, -1};
  else casez (b) 8'b1???_????: m[a][b % 3] <= `TWICE(s.step) >>> a; default: s.kind <= e_t'(f(2) / int'(R)); endcase
assign y = {m[1][a][b +: 2], s inside {[1:4]}, t, $clog2(9)'(s)};
endmodule package p; typedef enum logic [2:0] {A, B = 5} e_t; typedef struct packed { e_t kind; bit signed [3:0] step; } s_t; endpackage"#;

proptest! {
    #![proptest_config(lcdlab_testing::seeded(3000))]

    #[test]
    fn a_mangled_source_runs_or_is_refused_at_a_real_place(
        is_poller: bool,
        damage in damage(&["0", "-1", "2147483647", "64'hFFFFFFFFFFFFFFFF", "65", "é", "\\", "`", "'", "\"", "/*", "\n"]),
    ) {
        let top = mangled(&if is_poller { POLLER.into() } else { around(TYPES) }, damage);
        assert_runs_or_is_refused_at_a_real_place(&design(&[("top.sv", &top), ("writer.v", WRITER), ("m.hex", "1 2 @1 3")]));
    }
}

#[test]
fn the_source_that_is_mangled_runs_as_it_stands() {
    let top = around(TYPES);
    assert!(compile(&design(&[("top.sv", &top), ("writer.v", WRITER), ("m.hex", "1 2 @1 3")])).is_ok());
}
