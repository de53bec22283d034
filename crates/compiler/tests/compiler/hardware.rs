//! Where a synthesiser and a simulator differ, the board decides.

use lcdlab_messages::Code;

use crate::support::{Probe, circuit, errors, module, notices, notices_of_logic, snippet};

#[test]
fn registers_start_at_zero_or_as_they_are_initialised() {
    let body = "reg [3:0] p, q = 2, r; initial r <= q + 1; always @(posedge clk) {p, q, r} <= {q, r, p}; assign y = {p, q, r};";
    assert_eq!([Probe::new(body).y(), Probe::new(body).clocks(1).y()], [0x023, 0x230]);
}

#[test]
fn a_delayed_assignment_wins_over_an_immediate_one_only_when_it_is_reached() {
    let mut probe = Probe::new("always @(posedge clk) begin if (y == 2) y <= 10; y = y + 1; end");
    assert_eq!([(); 4].map(|()| probe.clocks(1).y()), [1, 2, 10, 11]);
}

#[test]
fn an_asynchronous_reset_acts_on_its_level_with_no_clock() {
    let mut probe = Probe::new(
        "always @(posedge clk, negedge a[0], posedge a[1]) if (!a[0]) y <= 7; else if (a[1]) y <= 9; else y <= y + 1;",
    );
    assert_eq!(
        [probe.y(), probe.set("a", 1).clocks(3).y(), probe.set("a", 2).y(), probe.set("a", 3).y()],
        [7, 10, 7, 9]
    );
}

#[test]
fn a_reset_follows_its_if_when_its_edge_says_otherwise() {
    let body = "always @(posedge clk or negedge a[0]) if (a[0]) y <= 7; else y <= y + 1;";
    assert_eq!([Probe::new(body).clocks(3).y(), Probe::new(body).set("a", 1).y()], [3, 7]);
    assert!(notices(&snippet(body)).contains(&Code::EdgeContradictsIf));
}

#[test]
fn a_button_in_the_list_that_counts_is_an_edge() {
    let mut probe =
        Probe::new("always @(posedge clk or posedge a[0]) if (a[0]) y <= y + 1; else if (b) y <= 0;");
    assert_eq!(probe.set("a", 1).set("a", 0).set("a", 1).y(), 2);
}

#[test]
fn both_edges_of_the_clock_and_of_a_divided_clock_work() {
    let mut probe = Probe::new(
        "reg [7:0] up, down, slow; always @(posedge clk) up <= up + 1; always @(negedge clk) down <= up;
         always @(negedge up[1]) slow <= slow + 1; assign y = {up, down, slow};",
    );
    assert_eq!(probe.clocks(9).y(), 0x09_09_02);
}

#[test]
fn a_latch_holds_and_a_list_that_leaves_something_out_is_followed_anyway() {
    let body = "always @(a) if (a[0]) y = b;";
    assert_eq!(Probe::new(body).set("a", 1).set("b", 4).set("a", 0).set("b", 9).y(), 4);
    assert!(notices(&snippet(body)).contains(&Code::SensitivityListIncomplete));
}

#[test]
fn bits_of_one_vector_may_feed_each_other() {
    let body = "wire [8:0] carry; assign carry[0] = 1; assign carry[8:1] = carry[7:0] & a; assign y = carry;";
    assert_eq!(Probe::new(body).set("a", 0b1011).y(), 0b111);
}

#[test]
fn tri_state_drivers_share_a_net() {
    let mut probe = Probe::new(
        "tri1 [7:0] bus; reg [7:0] held = 0; always @(posedge clk) held <= a[1] ? 8'h22 : 8'hzz;
         assign bus = held; side u(a[0], bus, y); endmodule
         module side(input on, inout [7:0] pins, output [7:0] seen); assign pins = on ? 8'h11 : 'bz, seen = pins; endmodule",
    );
    assert_eq!([0, 1, 2].map(|a| probe.set("a", a).clocks(1).y()), [0xFF, 0x11, 0x22]);
}

#[test]
fn a_large_memory_is_written_and_read_a_word_at_a_time() {
    let mut probe = Probe::new(
        "reg [15:0] ram [0:65535]; initial for (int i = 0; i < 65536; i++) ram[i] = ~i;
         always @(posedge clk) begin if (a[0]) ram[{b, a}] <= 1; if (a[1]) ram[3][15:8] <= b; y <= ram[{b, a}]; end",
    );
    assert_eq!([probe.set("a", 1).set("b", 2).clocks(1).y(), probe.clocks(1).y()], [0xFDFE, 1]);
    assert_eq!(probe.set("a", 2).clocks(1).set("a", 3).set("b", 0).clocks(1).y(), 0x02FC);
}

#[test]
fn whatever_is_ignored_or_assumed_is_said() {
    for (body, notice) in [
        ("assign #5 y = a;", Code::DelaysIgnored),
        ("always y = a;", Code::AlwaysWithoutEvent),
        ("initial $display(\"%d\", a);", Code::SystemTaskIgnored),
        ("initial forever @(posedge clk) y = 1;", Code::InitialWaits),
        ("always @* assert (a) else $error;", Code::AssertionsIgnored),
        ("specify (a => y) = 1; endspecify", Code::SpecifyIgnored),
        ("pll u(.in(clk), .out(fast));", Code::UnusedModuleMissing),
        ("assign flag = a; assign y = flag;", Code::ImplicitWire),
        ("always @(posedge clk) begin done <= 1'b1; y <= done; end", Code::ImplicitRegister),
        ("wire [7:0] lost; assign y = lost;", Code::Undriven),
        ("assign y = a[9];", Code::IndexOutOfRange),
        ("wire [15:0] text = \"abc\";", Code::TextCutShort),
        ("logic [7:0] copy = a; assign y = copy;", Code::OnlyInitialValue),
        ("reg [7:0] r; always @(posedge clk) r = a; always @(posedge clk) y <= r;", Code::BlockingRace),
        ("wire w; wire w;", Code::DeclaredTwice),
        ("wire [7:0] w; always @* w = a;", Code::WireInProcess),
        ("always @(posedge clk) y <= a; always @(posedge clk) if (b) y <= 0;", Code::TwoClockedBlocks),
        ("assign y = a === 8'hzz;", Code::ComparedWithX),
    ] {
        assert!(notices(&snippet(body)).contains(&notice), "{body}");
    }
    assert_eq!(notices(&snippet("always @(posedge clk) y <= y + a;")), []);
}

#[test]
fn what_cannot_reach_the_display_may_be_faulty() {
    let body = "wire ring = ~ring; wire both = a[0]; assign both = b[0]; reg [7:0] rom [0:1];
        initial $readmemh(\"gone.mem\", rom); assign y = a;";
    assert_eq!(Probe::new(body).set("a", 3).y(), 3);
}

#[test]
fn an_index_loses_the_bits_that_its_array_does_not_need() {
    let memory = "reg [7:0] m [0:3]; initial begin m[0] = 10; m[1] = 11; m[2] = 12; m[3] = 13; end";
    let read = format!("{memory} assign y = m[a[1:0] + 2];");
    assert_eq!(Probe::new(&read).set("a", 3).y(), 11);
    assert_eq!(notices_of_logic(&snippet(&read)), [Code::IndexWraps]);
    assert_eq!(
        notices_of_logic(&snippet(&format!("{memory} assign y = m[a[0] + 2] + m[a % 3] + m[3 - a[1:0]];"))),
        []
    );

    let written = format!("{memory} always @(posedge clk) m[a] <= 99; assign y = m[1];");
    assert_eq!(Probe::new(&written).set("a", 5).clocks(1).y(), 99);
    let no_such_bit = "reg [3:0] v; always @(posedge clk) v[a] <= 1; assign y = v;";
    assert_eq!(Probe::new(no_such_bit).set("a", 5).clocks(1).y() & 2, 0);
}

#[test]
fn a_pulse_that_clears_its_own_counter_still_clocks_the_next() {
    let body = "reg [3:0] units; wire carry = units == 10;
        always @(posedge clk or posedge carry) if (carry) units <= 0; else units <= units + 1;
        always @(posedge carry) y <= y + 1;";
    assert_eq!(Probe::new(body).clocks(35).y(), 3);
}

#[test]
fn drivers_that_let_go_share_a_net() {
    let body = "wire [7:0] bus; assign bus = a[0] ? 8'd7 : {8{1'bz}}; assign bus = a[0] ? {8{1'bz}} : b; assign y = bus;";
    assert_eq!([0, 1].map(|a| Probe::new(body).set("a", a).set("b", 40).y()), [40, 7]);
    assert_eq!(notices_of_logic(&snippet(body)), [Code::TristateInside]);
}

#[test]
fn a_port_that_is_gone_is_accepted_only_if_it_is_left_open() {
    let body = |gone| {
        format!("m u(.q(y), .gone({gone})); endmodule module m(output [31:0] q); assign q = 1; endmodule")
    };
    assert_eq!(notices_of_logic(&snippet(&body(""))), [Code::StalePort]);
    assert_eq!(errors(&snippet(&body("a")))[0].code, Code::NoSuchPort);
}

#[test]
fn a_reset_is_the_level_that_stops_the_design_however_few_registers_it_sets() {
    for events in ["posedge clk or posedge rst", "posedge clk"] {
        let body = format!(
            "reg [7:0] n; reg p, q, r, s; assign data = n, {{e, rs}} = {{p ^ q, r ^ s}};
             always @({events}) if (rst) n <= 0; else begin p <= 0; q <= 1; r <= 1; s <= 1; n <= n + 1; end"
        );
        let design = module("input rst, output e, rs, output [7:0] data", &body);
        let circuit = circuit(&design);
        assert_eq!(
            (circuit.reset.map(|reset| reset.level), circuit.messages),
            (Some(true), vec![]),
            "{events}"
        );
    }
}
