//! Quartus's flip-flops, memories and PLLs.

use lcdlab_controllers::own;
use lcdlab_messages::Code;

use crate::support::{
    Probe, around, circuit, design, errors, first_row, notices, snippet, with, with_writer,
};

const MIF: &str =
    "WIDTH = 8; DEPTH = 4; ADDRESS_RADIX = UNS; DATA_RADIX = HEX; CONTENT BEGIN 0 : 10; [1..3] : 2A; END;";
const HEX: &str = ":0100000010EF\n:010001002AD4\n:00000001FF\n";

fn with_files(body: &str) -> Probe {
    Probe::of(with(
        design(&[("top.sv", &around(body)), ("rom.mif", MIF), ("rom.hex", HEX)]),
        &own::PINS,
        "reset",
        "none",
    ))
}

#[test]
fn flip_flops_are_taken_in_any_letter_case_with_their_open_inputs_at_rest() {
    let body = "dff p(.d(a[0]), .clk(clk), .q(y[0])); TFFE q(.T(1'b1), .CLK(clk), .ENA(a[0]), .CLRN(!a[1]), .Q(y[1]));
        JKFF r(a[0], a[1], clk, 1'b1, 1'b1, y[2]);";
    let mut probe = Probe::new(body);
    let seen = [
        probe.set("a", 1).clocks(1).y(),
        probe.clocks(1).y(),
        probe.clocks(1).set("a", 2).y(),
        probe.clocks(1).y(),
    ];
    assert_eq!(seen, [0b111, 0b101, 0b101, 0]);
    assert!(notices(&snippet(body)).contains(&Code::TakenAsPrimitive));
}

#[test]
fn a_students_own_flip_flop_that_is_missing_is_not_replaced() {
    assert_eq!(
        errors(&snippet("dff p(.d(a[0]), .clk(clk), .rst(a[1]), .q(y[0]));"))[0].code,
        Code::ModuleMissing
    );
}

#[test]
fn a_rom_has_the_words_of_its_file_after_as_many_clocks_as_it_has_registers() {
    for (file, output, clocks) in
        [("rom.mif", "UNREGISTERED", 1), ("rom.mif", "CLOCK0", 2), ("rom.hex", "CLOCK0", 2)]
    {
        let mut probe = with_files(&format!(
            r#"altsyncram #(.operation_mode("ROM"), .width_a(8), .widthad_a(2), .outdata_reg_a("{output}"),
               .init_file("../{file}"), .lpm_type("altsyncram")) rom(.clock0(clk), .address_a(a[1:0]), .q_a(y[7:0]), .eccstatus());"#
        ));
        assert_eq!(
            [probe.clocks(2).set("a", 1).clocks(clocks - 1).y(), probe.clocks(1).y()],
            [0x10, 0x2A],
            "{file} {output}"
        );
    }
    let mut probe = with_files(
        r#"lpm_rom rom(.address(a[1:0]), .inclock(clk), .q(y[7:0]));
           defparam rom.LPM_WIDTH = 8, rom.LPM_WIDTHAD = 2, rom.LPM_FILE = "rom.mif", rom.LPM_OUTDATA = "UNREGISTERED";"#,
    );
    assert_eq!([probe.set("a", 3).y(), probe.clocks(1).y()], [0x10, 0x2A]);
}

#[test]
fn a_ram_is_written_at_one_port_and_read_at_the_other() {
    let ram = |width_b| {
        format!(
            r#"altsyncram #(.operation_mode("DUAL_PORT"), .width_a(8), .widthad_a(2), .width_b({width_b}), .widthad_b(2),
               .address_reg_b("CLOCK0")) ram(.clock0(clk), .wren_a(a[0]), .address_a(2'd2), .data_a(b), .address_b(2'd2), .q_b(y[7:0]));"#
        )
    };
    let mut probe = Probe::new(&ram(8));
    assert_eq!([probe.set("b", 77).clocks(2).y(), probe.set("a", 1).clocks(2).y()], [0, 77]);
    assert_eq!(errors(&snippet(&ram(16)))[0].code, Code::MemoryOptions);
}

#[test]
fn a_rom_can_be_used_from_vhdl() {
    let vhdl = r#"library ieee; use ieee.std_logic_1164.all; library altera_mf; use altera_mf.altera_mf_components.all;
        entity rom is port (clock : in std_logic; q : out std_logic_vector(7 downto 0)); end;
        architecture syn of rom is begin
          core : altsyncram generic map (operation_mode => "ROM", width_a => 8, widthad_a => 2, init_file => "rom.mif")
            port map (clock0 => clock, address_a => "01", q_a => q);
        end;"#;
    let settings = design(&[("top.sv", &around("rom r(clk, y[7:0]);")), ("rom.vhd", vhdl), ("rom.mif", MIF)]);
    assert_eq!(Probe::of(settings).clocks(1).y(), 0x2A);
}

#[test]
fn a_pll_gives_the_display_its_clock() {
    let altpll = |multiply, divide| {
        format!(
            "altpll #(.inclk0_input_frequency(37037), .clk0_multiply_by({multiply}), .clk0_divide_by({divide}))
               pll(.inclk({{1'b0, clk}}), .clk(made), .locked(locked));"
        )
    };
    let altera_pll = r#"altera_pll #(.reference_clock_frequency("50.0 MHz"), .output_clock_frequency0("40.000000 MHz"))
        pll(.refclk(clk), .rst(1'b0), .outclk(made), .locked(locked));"#;
    for (pll, clock, hz) in [
        (&*altpll(1, 2), "clk", 27_000_000),
        (&altpll(2, 1), "pll_clock", 54_000_000),
        (altera_pll, "pll_clock", 40_000_000),
    ] {
        let settings = with_writer(&format!(
            "module top(input clk, output e, rs, output [7:0] data); wire [4:0] made; wire locked, strobe; {pll}
             writer lcd(made[0], strobe, rs, data); assign e = strobe && locked; endmodule"
        ));
        let circuit = circuit(&settings);
        assert_eq!((&*circuit.clock.name, circuit.clock.hz, &circuit.messages[..]), (clock, hz, &[][..]));
        assert_eq!(first_row(&settings), "Hi!!");
    }
}

#[test]
fn a_second_output_of_a_pll_is_reported_only_if_it_clocks_the_users_logic() {
    for (logic, expected) in [("", 0), ("always @(posedge made[0]) ready <= 0;", 1)] {
        let circuit = circuit(&with_writer(&format!(
            "module top(input clk, output e, rs, output [7:0] data); wire [4:0] made; wire locked, strobe;
               altpll #(.clk0_multiply_by(2), .clk1_divide_by(2)) pll(.inclk({{1'b0, clk}}), .clk(made), .locked(locked));
               reg ready = 1; {logic} writer lcd(made[1], strobe, rs, data); assign e = strobe && locked && ready;
             endmodule"
        )));
        let lines: Vec<u32> = circuit.messages.iter().filter_map(|notice| Some(notice.range?.line)).collect();
        assert_eq!(lines, vec![2; expected]);
    }
}
