//! What each construct means. Random expressions and processes are held to Icarus in `tests/hdl`.

use lcdlab_messages::Code;

use crate::support::{Probe, around, design, notices, snippet};

/// With `a` at 5 and `b` at 200, each body gives its `y`.
fn check(cases: &[(&str, u64)]) {
    for &(body, expected) in cases {
        assert_eq!(Probe::new(body).set("a", 5).set("b", 200).y(), expected, "{body}");
    }
}

#[test]
fn numbers_and_texts() {
    check(&[
        ("assign y = 8 'h A_5;", 0xA5),
        ("assign y = 4'd20;", 4),
        ("assign y = 4'sb1000;", 0xFFFF_FFF8),
        ("assign y = 'o17 + 8'b1x1z;", 25),
        ("assign y = '1;", 0xFFFF_FFFF),
        ("assign y = 50_000_000_000 / 1000;", 50_000_000),
        ("assign y = a==8'd5?1:2;", 1),
        (r#"assign y = "\101\x42\n\"";"#, 0x4142_0A22),
        ("assign y = 2.5 * 3;", 8),
        ("assign y = b == 0.1 * 2000 ? 1e3 : a < 5.2;", 1000),
        ("localparam real T = 1e-6; localparam integer N = 27e6 * T; assign y = N;", 27),
        ("assign y = $rtoi($ceil(40e-6 * 12.11e6)) + $clog2(1025);", 485 + 11),
    ]);
}

#[test]
fn the_preprocessor() {
    check(&[
        ("\n`define W 8\n`define HEX 2A\nassign y = `W'h`HEX;", 42),
        (
            "\n`define MAX(p, q = 9) ((p) > (q) ? \\\n (p) : (q))\nassign y = `MAX(`MAX(a, 7), {2'd1, 2'd0}) + `MAX(1,);",
            16,
        ),
        (
            "\n`define A\n`ifndef A\n`ifdef B\n`else\n?\n`endif\n`elsif A\nassign y = 1;\n`else\n`error\n`endif",
            1,
        ),
        ("\n`define A\n`undef A\n`ifdef A\n?\n`elsif SYNTHESIS\nassign y = 2;\n`endif", 2),
        (
            "// synthesis translate_off\nassign y = 9;\n/* synopsys translate_on */ (* keep *) assign y = 3;",
            3,
        ),
    ]);
}

#[test]
fn includes_and_macros_are_found_in_any_file_and_any_order() {
    let top =
        around("\n`include \"C:\\lab\\Text.VH\"\n`ifdef BOARD\nassign y = `ONE + `TWO + THREE;\n`endif");
    let mut files = vec![
        ("top.v", top.as_str()),
        ("board.v", "`define BOARD\n`define ONE 1"),
        ("other.v", "`define TWO 2\nmodule other; broken beyond repair endmodule"),
        ("inc/text.vh", "localparam THREE = 3;"),
    ];
    for _ in 0..files.len() {
        files.rotate_left(1);
        assert_eq!(Probe::of(design(&files)).y(), 6);
    }
}

#[test]
fn parts_and_arrays() {
    check(&[
        ("wire [0:7] up = b; assign y = {up[0:1], up[a -: 2], up[a +: 2]};", 0b11_10_00),
        ("wire [11:4] at = b; assign y = {at[a + 6], at[a +: 3], at[a - 2]};", 0b1_1000),
        ("wire [7:0] grid [1:2][0:3]; assign grid[2][1] = b; assign y = grid[a - 3][a[1:0]][7:4];", 12),
        ("wire [3:0][7:0] word = \"abcd\"; assign y = {word[a[1:0]], word[3:2]};", 0x63_6162),
        ("always @* begin y = 0; y[a * 2 +: 4] = 4'hF; y[b] = 1; end", 0xF << 10),
        ("wire [63:0] all = \"abcdefgh\"; assign y = all[8 * (a + 1) - 1 : 8 * a];", 99),
        ("logic [7:0] copy = a; assign y = copy;", 0),
        ("assign y = {a, b}[11:4];", 0x5C),
        ("assign y = {{0{a}}, {2{a[2:0]}}};", 0o55),
    ]);
}

#[test]
fn statements() {
    check(&[
        ("always @* casez (b) 8'b0???_????: y = 1; 8'b11?0_1???: y = 2; default: y = 3; endcase", 2),
        (
            "localparam P = 3'b1?1; always @* casex (a[2:0]) 3'b0xx: y = 1; P: y = 2; default y = 3; endcase",
            2,
        ),
        ("always @* case (a) 8'b0000_01x1: y = 1; 4, 5: y = 2; default: y = 3; endcase", 2),
        ("always @* case (1'b1) a[1]: y = 1; a[2]: y = 2; a[0]: y = 3; endcase", 2),
        ("integer i; always @* begin y = 0; for (i = 7; i >= 0; i = i - 1) y = y * 2 + b[7 - i]; end", 0x13),
        ("always @* begin y = 1; repeat (3) y = y * a; while (0) y = 0; end", 125),
        ("always @* begin y = 0; for (int i = 0; i < a[2:0]; i++) y += b; end", 1000),
        (
            "always @* begin : find y = 99; for (int i = 0; i < 8; i++) if (b[i]) begin y = i; disable find; end end",
            3,
        ),
        (
            "always_comb begin y = 0; foreach (b[i]) begin if (!b[i]) continue; if (i < 5) break; y += i; end end",
            13,
        ),
        ("always_comb begin y = 0; do y++; while (0); unique if (a) y <<= 4; end", 16),
    ]);
}

#[test]
fn functions_and_tasks() {
    check(&[
        ("function [3:0] low; input [7:0] v; low = v; endfunction assign y = low(b) + low(a);", 13),
        (
            "function automatic int f(int n); return n < 2 ? 1 : n * f(n - 1); endfunction wire [f(3):0] w = -1; assign y = w;",
            127,
        ),
        (
            "function int top(logic [7:0] v, int none = 77); for (int i = 7; i >= 0; i--) if (v[i]) return i; return none; \
          endfunction assign y = top(a) * 100 + top(.v(0));",
            277,
        ),
        (
            "task swap(inout [7:0] p, q); reg [7:0] t; begin t = p; p = q; q = t; end endtask \
          always @* begin y = {a, b}; swap(y[7:0], y[15:8]); end",
            0xC805,
        ),
    ]);
}

#[test]
fn hierarchy_and_generate() {
    let scale = "endmodule module scale #(parameter BY = 1, W = 8) (x, z); input [W-1:0] x; output [15:0] z; assign z = x * BY; endmodule";
    check(&[
        (&format!("scale #(3) u(a, y); {scale}"), 15),
        (&format!("scale #(.W(2)) u(.z(y), .x(a)); defparam u.BY = 7; {scale}"), 7),
        (&format!("wire [7:0] x = b; wire [15:0] z; scale (.*); assign y = z; {scale}"), 200),
        (&format!("scale #(2) pair [1:0] ({{a, b}}, y); {scale}"), 10 << 16 | 400),
        (&format!("scale u(.x(a), .z()); assign y = u.z + 1; {scale}"), 6),
        (
            "genvar i; for (i = 0; i < 4; i = i + 1) begin : step wire [7:0] sum; if (i == 0) assign sum = a; \
          else assign sum = step[i - 1].sum + i; end assign y = step[3].sum;",
            11,
        ),
        (
            "generate case (2) 1: assign y = 1; 2: begin assign y = 2; end default: nothing n(); endcase endgenerate",
            2,
        ),
        (
            "nand (y[0], a[0], a[2]); xor g(y[1], a[0], a[1], b[0]); not #2 (y[2], y[3], a[1]); or o [3:0] (y[7:4], a[3:0], b[3:0]);",
            0xDE,
        ),
        ("BUFG u(.I(a[0]), .O(y[0])); OBUF #(.DRIVE(12)) v(.I(a[2]), .O(y[1]));", 3),
    ]);
}

#[test]
fn system_verilog_types() {
    let package = "endmodule package p; typedef enum logic [2:0] {A, B = 5, C} e_t; \
        typedef struct packed { e_t kind; logic signed [3:0] step; } s_t; endpackage";
    check(&[
        (&format!("assign y = p::C + $bits(p::s_t); {package}"), 13),
        (
            &format!(
                "import p::*; s_t s; always_comb begin s = '{{step: -2, default: B}}; y = s.kind + 32'(s.step); end {package}"
            ),
            3,
        ),
        (&format!("import p::e_t, p::B; assign y = e_t'(a) == B; {package}"), 1),
        (
            &format!(
                "p::e_t v; assign v = p::e_t'(a), y = {{v.next(), v.prev, v.last()}} + v.num(); {package}"
            ),
            0o606 + 3,
        ),
        ("string s = \"Hey\"; assign y = s[1];", 101),
        ("localparam byte T [3] = '{1, 2, -3}; assign y = T[a - 3];", 0xFFFF_FFFD),
        ("localparam logic [3:0] T [2][2] = '{'{1, 2}, '{2{4'd7}}}; assign y = {T[0][1], T[a[0]][0]};", 0x27),
        ("parameter [9:0] T [0:1] = {{2'b10, 8'h48}, 10'd1}; assign y = T[0];", 0x248),
        ("localparam string S = \"Hey\"; assign y = S[a[0]] + S.len();", 104),
        (
            "logic [7:0] t [2]; assign t = '{a, b}; last u(t, y); endmodule \
          module last(input logic [7:0] all [2], output int z); assign z = all[1]; endmodule",
            200,
        ),
        ("assign y = {a inside {1, [4:6]}, b inside {8'b11??_0???}, 4'(b), signed'(b) < 0};", 0b101_0001),
        ("always_comb case (b) inside [0:99]: y = 1; [100:255]: y = 2; endcase", 2),
    ]);
}

#[test]
fn plain_verilog_may_use_the_newer_keywords_as_names() {
    let inner = "module final(input [7:0] bit, output reg [7:0] byte); reg do; always @* begin do = 1; byte = bit + do; end endmodule";
    check(&[(&format!("final u(a, y); endmodule {inner}"), 6)]);
}

#[test]
fn memory_files() {
    let top = around(
        "reg [11:0] words [0:7]; reg [3:0] bits [1:4]; assign y = {words[a], bits[b]};
         initial begin $readmemh(\"../w.hex\", words); $readmemb(\"b.txt\", bits, 3, 2); end",
    );
    let hex = "// start\n1_23 /* then */ abc\n@6 FxF";
    let mut probe = Probe::of(design(&[("top.v", &top), ("w.hex", hex), ("b.txt", "0001\r\n0010")]));
    let read = [(0, 3), (1, 2), (5, 1), (6, 4)].map(|(a, b)| probe.set("a", a).set("b", b).y());
    assert_eq!(read, [0x1231, 0xABC2, 0, 0xF0F0]);
}

#[test]
fn an_x_is_a_wildcard_wherever_a_casex_meets_it() {
    let chooses = |label: &str| format!("always @* casex (a[3:0]) {label}: y = 1; default: y = 2; endcase");
    let constants = "localparam [1:0] ANY = 2'bxx; localparam LOW = {2'b01, ANY}, HIGH = 4'b1xxx;";
    for (label, expected) in
        [("LOW", 1), ("HIGH", 2), ("{ANY, 2'b01}", 1), ("{1'b0, {3{1'bx}}}", 1), ("{1'b0, {3{1'b?}}}", 1)]
    {
        check(&[(&format!("{constants} {}", chooses(label)), expected)]);
    }
}

#[test]
fn a_signal_is_compared_with_a_real_exactly() {
    check(&[
        ("assign y = {a < 5.1, a <= 4.9, a > 4.9, a >= 5.1};", 0b1010),
        ("assign y = {5.1 > a, 4.9 >= a, 4.9 < a, 5.1 <= a};", 0b1010),
    ]);
}

#[test]
fn values_that_are_declared_outside_a_module_or_on_a_port_count() {
    check(&[
        ("assign y = p::C + p::v; endmodule package p; const int C = 30; logic [3:0] v = 4; endpackage", 34),
        ("assign y = C; endmodule timeunit 1ns; const logic [7:0] C = 9;", 9),
        ("m u(.q(y)); endmodule module m(input [7:0] d = 7, output [31:0] q); assign q = d; endmodule", 7),
        ("m u(a, y); endmodule module m(input [7:0] d = 7, output [31:0] q); assign q = d; endmodule", 5),
    ]);
}

#[test]
fn an_open_input_that_is_pulled_up_reads_one() {
    let body = "part u(.q(y)); endmodule module part(enable, q); input enable; tri1 enable; output [31:0] q = enable; endmodule";
    assert_eq!(Probe::new(body).y(), 1);
}

#[test]
fn the_start_values_of_members_are_not_lost_in_silence() {
    let settings = snippet(
        "struct {logic [7:0] low = 8'h12;} pair; always @(posedge clk) pair.low <= a; assign y = pair.low;",
    );
    assert!(notices(&settings).contains(&Code::MemberStartValue));
}
