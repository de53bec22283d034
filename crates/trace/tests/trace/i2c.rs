//! Backpacks, alone and in company.

use lcdlab_hd44780::Wiring;
use lcdlab_trace::Options;

use crate::outcome::{read, read_with, refusal};
use crate::senders::{I2c, Parallel, USUAL_BITS};
use crate::wave::Wave;

fn showing(bus: I2c, address: u8, text: &str) -> Wave {
    let mut wave = Wave::default();
    bus.show(&mut wave, address, USUAL_BITS, text);
    wave
}

#[test]
fn every_wiring_is_found_in_both_address_ranges() {
    for (name, bits) in [("lcm1602", USUAL_BITS), ("mjkdz", [6, 4, 0]), ("lcdxio", [4, 6, 0])] {
        for address in [0x20, 0x27, 0x38, 0x3F] {
            let mut wave = Wave::default();
            I2c::USUAL.show(&mut wave, address, bits, "Hello");
            let outcome = read(wave.vcd());
            outcome.assert_shows("Hello");
            assert_eq!(outcome.hookup.backpack, Some((address, Wiring::named(name).unwrap())));
        }
    }
}

#[test]
fn a_usual_board_whose_e_never_moves_is_not_taken_for_another() {
    let mut wave = Wave::default();
    // The strobe goes to the backlight's bit.
    I2c::USUAL.show(&mut wave, 0x27, [0, 3, 4], "Temp: 23.5 C");
    assert_eq!(read(wave.vcd()).hookup.backpack, Some((0x27, Wiring::USUAL)));
}

#[test]
fn a_faulty_exchange_beats_ports_that_only_toggle() {
    let mut wave = Wave::default();
    I2c { scl: "SCLK", sda: "SDAT", high: "1" }.write(&mut wave, 0x27, &[0x08, 0x38, 0x08, 0x48, 0x08]);
    Parallel::new("", "en rs data[7:0]").send(wave.rewind(), true, b"\x01\x02\x03\x04 keys");
    assert_eq!(read(wave.vcd()).hookup.backpack.map(|backpack| backpack.0), Some(0x27));
}

#[test]
fn an_exchange_without_names_beats_an_enable_and_a_bus() {
    let mut wave = Wave::default();
    let nibbles = [3, 3, 3, 2, 2, 8, 0, 12, 0, 6].map(|nibble| nibble << 4 | 8).into_iter();
    let text = b"Hello".iter().flat_map(|byte| [byte & 0xF0 | 9, byte << 4 | 9]);
    let bytes: Vec<u8> = nibbles.chain(text).flat_map(|byte| [byte, byte | 4, byte]).collect();
    I2c { scl: "p1", sda: "p2", high: "1" }.write(&mut wave, 0x27, &bytes);
    Parallel::new("", "en other data[7:0]").send(wave.rewind(), true, b"\x01\x02\x03\x04 keys");
    assert_eq!(read(wave.vcd()).hookup.backpack.map(|backpack| backpack.0), Some(0x27));
}

#[test]
fn a_released_line_is_high_whatever_its_name() {
    for (scl, sda, high) in [("i2c_scl", "i2c_sda", "z"), ("SCLK", "SDAT", "H"), ("D1", "D0", "1")] {
        read(showing(I2c { scl, sda, high }, 0x27, "Hello").vcd()).assert_shows("Hello");
    }
}

#[test]
fn other_devices_are_ignored_even_at_a_backpacks_address() {
    let noise: Vec<u8> = (0..200u8).map(|count| count.wrapping_mul(37)).collect();
    let mut wave = showing(I2c::USUAL, 0x3F, "Hello");
    for address in [0x68, 0x3C, 0x20] {
        I2c::USUAL.write(&mut wave, address, &noise);
    }
    (1..0x78).for_each(|scanned| I2c::USUAL.write(&mut wave, scanned, &[]));
    read(wave.vcd()).assert_shows("Hello");
}

#[test]
fn a_sensor_may_fill_the_buffer_before_the_display_starts() {
    let mut wave = Wave::default();
    (0..700).for_each(|_| I2c::USUAL.write(&mut wave, 0x68, &[0x4E; 8]));
    I2c::USUAL.show(&mut wave, 0x3F, USUAL_BITS, "Hello");
    read(wave.vcd()).assert_shows("Hello");
}

#[test]
fn the_bus_is_preferred_to_the_signals_that_feed_it() {
    let mut wave = showing(I2c::USUAL, 0x27, "Hello");
    let mut request = Parallel::usual();
    request.pulse = 20;
    request.show(&mut wave, "Hello");
    read(wave.vcd()).assert_shows("Hello");
}

#[test]
fn two_backpacks_are_refused_until_an_address_is_given() {
    let mut wave = showing(I2c::USUAL, 0x27, "One");
    I2c::USUAL.show(&mut wave, 0x26, USUAL_BITS, "Two");
    let message = refusal(wave.vcd()).to_string();
    assert!(message.contains("--address 0x26") && message.contains("--address 0x27"), "{message}");
    let mut options = Options::default();
    options.address = Some(0x26);
    read_with(wave.vcd(), options).unwrap().assert_shows("Two");
}

#[test]
fn an_address_shifted_by_mistake_is_pointed_out() {
    let outcome = read(showing(I2c::USUAL, 0x27 << 1, "Hello").vcd());
    assert_eq!(outcome.rules(), ["no-transfers"]);
    assert!(outcome.notices().contains("address 0x4E"), "{}", outcome.notices());
}
