//! Choosing the pins among decoys, and naming them by hand.

use lcdlab_messages::Code;

use crate::outcome::{pins, read, read_with, refusal};
use crate::senders::{Parallel, Spi};
use crate::wave::{MS, Wave};

/// More than the reader holds back while it chooses.
const OVERFLOWING: u64 = 300_000;

#[test]
fn the_usual_ways_to_name_a_parallel_bus_are_known() {
    for names in [
        "LCD_EN LCD_RS LCD_DATA[7:0]",
        "enable rs dat[7:0]",
        "oLCD_E oLCD_RS oLCD_DB[3:0]",
        "lcde lcdrs SF_D[11:8]",
        "E RS DB4 DB5 DB6 DB7",
        "lcd_e lcd_rs lcd_4 lcd_5 lcd_6 lcd_7",
        "en register_select salida[7:0]",
        "e rs d[0:7]",
    ] {
        let outcome = read(Parallel::new("tb.", names).showing("Hello").vcd());
        outcome.assert_shows("Hello");
        assert_eq!(outcome.notices(), "", "{names}");
    }
}

#[test]
fn the_usual_ways_to_name_a_serial_bus_are_known() {
    for names in [
        ["CLK", "DIN", "DC", "CE", "RST"],
        ["spi_sck", "spi_mosi", "lcd_dc", "spi_cs_n", "lcd_rst_n"],
        ["scl", "sda", "a0", "chip_select", "reset"],
        ["sclk", "sdata", "d_c", "ss", "res"],
    ] {
        let outcome = read(Spi(names).showing(0x5A).vcd());
        outcome.assert_is_filled_with(0x5A);
        assert_eq!((outcome.signal("sce"), outcome.signal("rst")), (Some(names[3]), Some(names[4])));
    }
}

#[test]
fn behaviour_beats_a_better_name() {
    let mut wave = Parallel::new("tb.", "enable rs q[7:0]").showing("Hello");
    wave.free_running("tb.data[7:0]", 7_001, 3_000).free_running("tb.e", 9_001, 2_000);
    read(wave.vcd()).assert_shows("Hello");
}

#[test]
fn a_nested_copy_yields_to_the_top_of_the_design() {
    let mut wave = Parallel::new("tb.dut.driver.", "e rs data[7:0]").showing("Hello");
    Parallel::new("tb.", "e rs data[7:0]").show(&mut wave, "Hello");
    assert_eq!(read(wave.vcd()).signal("e"), Some("tb.e"));
}

#[test]
fn a_drivers_one_clock_request_is_not_taken_for_e() {
    let mut request = Parallel::new("tb.driver.lcd_", "enable rs_in bus[7:0]");
    request.pulse = 20;
    let mut wave = request.showing("Hello");
    Parallel::new("tb.driver.", "e rs db[7:0]").show(&mut wave, "Hello");
    read(wave.vcd()).assert_shows("Hello");
}

#[test]
fn a_request_that_spells_something_else_is_no_second_display() {
    let mut request = Parallel::new("tb.driver.", "en rs data[7:0]");
    request.pulse = 20;
    let mut wave = request.showing("ello");
    Parallel::usual().show(&mut wave, "Hello");
    read(wave.vcd()).assert_shows("Hello");
}

#[test]
fn a_clock_enable_does_not_stand_in_for_an_e_that_has_yet_to_move() {
    let mut wave = Wave::default();
    Parallel::usual().rest(&mut wave);
    wave.free_running("tb.clk_en", 1_000, 500);
    assert_eq!(read(wave.vcd()).rules(), ["no-transfers"]);
}

#[test]
fn passing_over_the_best_named_port_is_said_aloud() {
    let mut wave = Parallel::new("tb.driver.", "e rs data[7:0]").showing("Hello");
    Parallel::usual().rest(&mut wave);
    let outcome = read(wave.vcd());
    outcome.assert_shows("Hello");
    assert!(outcome.notices().contains("--pin e=tb.lcd_e"), "{}", outcome.notices());
}

#[test]
fn a_faulty_optional_pin_is_not_explained_away() {
    let mut wave = Parallel::usual().showing("Hello");
    assert_eq!(read(wave.stuck("tb.lcd_rw", "z").vcd()).rules(), ["unknown-level"]);
    assert_eq!(read(wave.stuck("tb.lcd_rw", "1").vcd()).signal("rw"), Some("tb.lcd_rw"));
    read_with(wave.vcd(), pins("rw=none")).unwrap().assert_shows("Hello");

    assert_eq!(read(Spi::USUAL.showing(1).stuck("tb.sce", "1").vcd()).rules(), ["no-transfers"]);
    let mut wave = Spi(["lcd_sclk", "lcd_din", "lcd_dc", "lcd_sce", "lcd_rst"]).showing(1);
    assert_eq!(read(wave.stuck("lcd_rst", "0").vcd()).rules(), ["no-transfers"]);
}

#[test]
fn the_systems_own_reset_is_not_taken_for_res() {
    let mut wave = Spi(["sclk", "din", "dc", "sce", "other"]).showing(1);
    let outcome = read(wave.rewind().set("rst", 1).wait(100).set("rst", 0).vcd());
    outcome.assert_is_filled_with(1);
    assert_eq!(outcome.signal("rst"), None);
}

#[test]
fn two_displays_are_refused_with_flags_that_work() {
    for (first, second) in [("tb.lcd1_", "tb.lcd2_"), ("tb.left.", "tb.right."), ("tb.lcd_", "tb.aux_")] {
        let mut wave = Parallel::new(first, "e rs data[7:0]").showing("One");
        Parallel::new(second, "e rs d[4] d[5] d[6] d[7]").show(&mut wave, "Two");
        let error = refusal(wave.vcd());
        assert_eq!(error.candidates.len(), 2, "{error}");
        for candidate in &error.candidates {
            let flags = candidate.flags();
            assert!(error.to_string().contains(&flags));
            let text = if flags.contains(first) { "One" } else { "Two" };
            read_with(wave.vcd(), pins(&flags)).unwrap().assert_shows(text);
        }
        read_with(wave.vcd(), pins(&format!("e={second}e"))).unwrap().assert_shows("Two");
    }
}

#[test]
fn two_displays_that_share_all_but_e_are_refused() {
    let (top, bottom) = (Parallel::new("", "e1 rs d[7:0]"), Parallel::new("", "e2 rs d[7:0]"));
    let mut wave = Wave::default();
    wave.set("e2", 0);
    top.show(&mut wave, "One");
    bottom.send(&mut wave, false, &[0x38, 0x0C]);
    bottom.send(&mut wave, true, b"Two");
    assert_eq!(refusal(wave.vcd()).candidates.len(), 2);
}

#[test]
fn both_chips_at_once_are_refused() {
    let mut wave = Spi::USUAL.showing(1);
    Parallel::usual().show(&mut wave, "Hello");
    assert_eq!(refusal(wave.vcd()).candidates.len(), 2);
}

#[test]
fn a_counter_that_fills_the_buffer_first_is_given_up() {
    let mut wave = Parallel::usual().showing("Hello");
    wave.free_running("tb.count[7:0]", 15 * MS / OVERFLOWING, OVERFLOWING);
    read(wave.vcd()).assert_shows("Hello");
}

#[test]
fn a_busy_decoy_does_not_use_up_the_replay_of_other_wirings() {
    let mut wave = Parallel::new("tb.", "strobe rs db[7:0]").showing("Hello");
    for unit in 0..11 {
        for name in ["en", "rs", "rw", "data[7:0]"] {
            wave.stuck(&format!("tb.unit{unit}.{name}"), "0");
        }
    }
    wave.free_running("tb.unit0.en", 60, 250_000);
    read(wave.vcd()).assert_shows("Hello");
}

#[test]
fn nameless_channels_are_told_by_behaviour() {
    for names in ["D1 D0 D2 D3 D4 D5", "D5 D4 D3 D2 D1 D0"] {
        let mut wave = Wave::default();
        (0..8).for_each(|channel| _ = wave.set(&format!("logic.D{channel}"), 0));
        Parallel::new("logic.", names).show(&mut wave, "Hello");
        let outcome = read(wave.free_running("logic.D7", 500, 30_000).vcd());
        outcome.assert_shows("Hello");
        assert!(outcome.has_notice(Code::PinsFoundByBehaviour));
        assert_eq!(outcome.signal("rw"), None);
    }
    read(Spi(["D2", "D0", "D4", "D1", "D3"]).showing(0x5A).vcd()).assert_is_filled_with(0x5A);
}

#[test]
fn pins_can_be_bits_of_one_port() {
    let mut wave = Wave::default();
    for (rs, nibble) in [(0, 2), (0, 2), (0, 8), (0, 0), (0, 12), (1, 4), (1, 1)] {
        for e in [0, 1, 0] {
            wave.wait(8 * MS).set("avr.PORTD[7:0]", nibble << 4 | e << 3 | rs << 2);
        }
    }
    assert_eq!(read(wave.vcd()).signal("e"), Some("avr.PORTD[3]"));
    read_with(wave.vcd(), pins("e=portd[3] rs=PORTD[2] data=PORTD[7:4]")).unwrap().assert_shows("A");
}

#[test]
fn a_wrong_pin_is_explained() {
    let vcd = Parallel::usual().showing("Hello").stuck("tb.dut.lcd_e", "0").vcd();
    for (flags, problem) in [
        ("clock=lcd_rs", "`clock` is not a role"),
        ("e=strobe", "no signal is called `strobe`"),
        ("e=d_e", "no signal is called `d_e`"),
        ("e=lcd_e", "could be any of tb.lcd_e, tb.dut.lcd_e"),
        ("e=lcd_data", "add an index"),
        ("data=lcd_data[2:0]", "has 3 bits"),
        ("d4=lcd_data[4]", "all of d4 to d7"),
        ("e=tb.lcd_e sda=lcd_rs", "different buses"),
    ] {
        let error = read_with(&vcd, pins(flags)).unwrap_err();
        assert!(error.problem.contains(problem), "{flags}: {error}");
        assert_eq!(error.signals.len(), 4);
    }
}

#[test]
fn an_enable_that_samples_the_displays_bus_is_no_second_display() {
    for names in ["e rs data[7:0]", "enable rs d[3:0]", "lcd_e lcd_rs lcd_d[7:0]"] {
        for step in [1_700, 11_000, 23_000, 170_000] {
            let mut wave = Parallel::new("tb.", names).showing("Hello");
            wave.free_running("tb.en", step, 20 * MS / step);
            read(wave.vcd()).assert_shows("Hello");
        }
    }
}

#[test]
fn lines_named_like_e_are_preferred_to_the_register_behind_them() {
    let mut wave = Parallel::new("", "lcd_e_ls lcd_rs_ls c_lcd_data[3:0]").showing("Hello");
    let lines = "e_ls rs_ls db4_ls db5_ls db6_ls db7_ls";
    Parallel::new("lcd_", lines).show(&mut wave, "Hello");
    assert_eq!(read(wave.vcd()).signal("d4"), Some("lcd_db4_ls"));
}

#[test]
fn data_is_found_among_channels_that_were_not_renamed() {
    let mut wave = Parallel::new("", "E RS D2 D3 D4 D5").showing("Hello");
    read(wave.stuck("D6", "0").stuck("D7", "0").vcd()).assert_shows("Hello");
}

#[test]
fn sce_is_kept_while_a_free_running_sclk_fills_the_buffer() {
    for sce in ["lcd_sce", "sce"] {
        let bus = Spi(["spi_sclk", "spi_mosi", "dc", sce, "res"]);
        let mut wave = bus.reset();
        (1..OVERFLOWING + 3).for_each(|step| _ = wave.wait(500).set("spi_sclk", step % 2 == 1));
        bus.send(wave.wait(500), false, &[0x21, 0xC0, 0x20, 0x0C]);
        bus.send(&mut wave, true, &[0x5A; 504]);
        read(wave.vcd()).assert_is_filled_with(0x5A);
    }
}
