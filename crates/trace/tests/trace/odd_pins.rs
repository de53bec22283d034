//! Pins that are bits of ports, or oddly named.

use lcdlab_messages::Code;

use crate::outcome::{pins, read, read_with, refusal};
use crate::senders::{I2c, Parallel, Spi, USUAL_BITS};
use crate::wave::Wave;

#[test]
fn a_parallel_bus_is_found_among_the_bits_of_ports() {
    let four = Parallel::new("", "a b c d f g").showing("Hello");
    for order in [["b", "a", "c", "d", "f", "g", "-", "-"], ["g", "f", "d", "c", "-", "b", "-", "a"]] {
        let mut wave = four.packed("tb.uo_out[7:0]", &order);
        let outcome = read(wave.free_running("tb.leds[7:0]", 90_001, 200).vcd());
        outcome.assert_shows("Hello");
        read_with(wave.vcd(), pins(&outcome.hookup.flags())).unwrap().assert_shows("Hello");
    }
    let eight = Parallel::new("", "a b JA[7:0]").showing("Hello").packed("JB[6:4]", &["b", "-", "a"]);
    read(eight.vcd()).assert_shows("Hello");
    assert_eq!(read(eight.vcd()).signal("e"), Some("JB[6]"));
}

#[test]
fn serial_buses_are_found_among_the_bits_of_ports() {
    let nokia = Spi::USUAL
        .showing(0x5A)
        .packed("gpio[0:6]", &["tb.dc", "-", "tb.res", "tb.sclk", "tb.sce", "tb.din", "-"]);
    read(nokia.vcd()).assert_is_filled_with(0x5A);
    assert_eq!(read(nokia.vcd()).signal("rst"), Some("gpio[4]"));

    let mut backpack = Wave::default();
    I2c::USUAL.show(&mut backpack, 0x27, USUAL_BITS, "Hello");
    read(backpack.packed("pmod[3:0]", &["-", "tb.sda", "tb.scl", "-"]).vcd()).assert_shows("Hello");
}

#[test]
fn ports_that_drive_no_display_are_refused() {
    let mut wave = Wave::default();
    wave.free_running("tb.leds[7:0]", 1_000, 2_000).free_running("tb.segments[6:0]", 7_001, 300);
    assert!(refusal(wave.vcd()).message.code == Code::WaveformPinsNotFound);
}

#[test]
fn one_of_two_enables_in_a_vector_is_found() {
    let wave = Parallel::usual().showing("Hello").packed("tb.lcd_e[1:0]", &["-", "tb.lcd_e"]);
    read(wave.vcd()).assert_shows("Hello");
}

#[test]
fn one_oddly_named_pin_is_told_from_its_behaviour() {
    for names in ["oe rs lcd_db[7:0]", "lcd_en sel lcd_db[7:0]"] {
        let mut wave = Parallel::new("tb.", names).showing("Hello");
        let outcome = read(wave.free_running("tb.clk", 9_000, 2_000).stuck("tb.button", "0").vcd());
        outcome.assert_shows("Hello");
        assert!(outcome.has_notice(Code::PinFoundByBehaviour));
    }
    read(Spi(["dclk", "din", "dc", "sce", "res"]).showing(0x5A).vcd()).assert_is_filled_with(0x5A);
}

/// Shows "Hello", with `flag` high for the strobes of `between`, which follow each letter.
fn with_a_flag(between: &[u8]) -> Wave {
    let bus = Parallel::usual();
    let mut wave = bus.showing("");
    for letter in "Hello".bytes() {
        bus.send(wave.set("tb.flag", 0), true, &[letter]);
        bus.send(wave.set("tb.flag", 1), false, between);
    }
    wave.rewind().set("tb.flag", 0);
    wave
}

#[test]
fn an_oddly_named_rw_is_told_by_its_polling_and_no_other_flag_is_taken_for_it() {
    let polled = read(with_a_flag(&[0x80, 0x80, 0x01]).vcd());
    polled.assert_shows("Hello");
    assert!(polled.hookup.flags().contains("rw=tb.flag"), "{}", polled.hookup.flags());
    for commands in [&[0x80][..], &[0x18]] {
        assert!(!read(with_a_flag(commands).vcd()).hookup.flags().contains("rw="));
    }
}

#[test]
fn names_that_were_run_together_are_known() {
    let outcome = read(Spi(["spiclk", "spido", "odc", "csn", "rstout"]).showing(0x5A).vcd());
    outcome.assert_is_filled_with(0x5A);
    assert_eq!((outcome.signal("rst"), outcome.notices().as_str()), (Some("rstout"), ""));

    let mut wave = Wave::default();
    I2c { scl: "oscl", sda: "osda", high: "1" }.show(&mut wave, 0x27, USUAL_BITS, "Hello");
    assert_eq!(read(wave.vcd()).notices(), "");
}

#[test]
fn a_reset_that_stays_low_is_used_or_else_mentioned() {
    let mut wave = Spi(["sclk", "din", "dc", "sce", "rst"]).showing(1);
    assert_eq!(read(wave.stuck("rst", "0").vcd()).signal("rst"), Some("rst"));
    let with_a_system = read(wave.free_running("clk", 50_000, 100).vcd());
    assert_eq!(with_a_system.signal("rst"), None);
    assert!(with_a_system.notices().contains("--pin rst=rst"));
}

#[test]
fn a_light_sensor_is_not_the_backlight() {
    for (name, is_backlight) in
        [("light", false), ("light_sensor", false), ("lcd_light", true), ("backlight", true)]
    {
        let outcome = read(Spi::USUAL.showing(1).stuck(&format!("tb.{name}"), "0").vcd());
        assert_eq!(outcome.signal("light").is_some(), is_backlight, "{name}");
    }
}
