//! Each rule is still reported when the pins must be found among decoys: a fault must not make the
//! finder prefer some other wiring.

use crate::outcome::read;
use crate::senders::{Parallel, Spi};
use crate::wave::{MS, US, Wave};

const E: &str = "tb.lcd_e";
const RS: &str = "tb.lcd_rs";
const DATA: &str = "tb.lcd_data[7:0]";

/// Each a wait in nanoseconds, a signal and its new value.
type Steps<'a, T> = &'a [(u64, &'a str, T)];

#[track_caller]
fn assert_breaks(wave: &mut Wave, rule: &str) {
    let span = wave.now + MS;
    for (decoy, steps) in [("tb.clk", 4001), ("tb.en", 301), ("tb.count[7:0]", 997), ("tb.state[3:0]", 89)] {
        wave.free_running(decoy, span / steps, steps);
    }
    let outcome = read(wave.vcd());
    assert!(outcome.rules().contains(&rule), "{rule}: {:?} {}", outcome.rules(), outcome.hookup.flags());
}

#[test]
fn faults_in_the_timing_of_a_parallel_bus() {
    let faults: [(&str, Steps<&str>); 8] = [
        ("e-pulse-width", &[(US, E, "1"), (200, E, "0")]),
        ("e-cycle", &[(US, E, "1"), (250, E, "0"), (100, E, "1"), (250, E, "0")]),
        ("write-while-busy", &[(US, E, "1"), (US, E, "0"), (US, E, "1"), (US, E, "0")]),
        ("rs-setup", &[(US, RS, "0"), (20, E, "1"), (US, E, "0")]),
        ("rs-hold", &[(US, E, "1"), (US, E, "0"), (5, RS, "0")]),
        ("data-setup", &[(US, E, "1"), (US, DATA, "1000001"), (50, E, "0")]),
        ("data-hold", &[(US, E, "1"), (US, E, "0"), (0, DATA, "0")]),
        ("unknown-level", &[(US, DATA, "x"), (US, E, "1"), (US, E, "0")]),
    ];
    for (rule, steps) in faults {
        let mut wave = Parallel::usual().showing("Hello");
        steps.iter().for_each(|&(ns, path, digits)| _ = wave.wait(ns).set_digits(path, digits));
        assert_breaks(&mut wave, rule);
    }
}

#[test]
fn faults_in_what_a_parallel_bus_sends() {
    let faults: [(&str, &[u8], &[u8]); 8] = [
        ("display-off", &[0x38, 0x06], b"Hello"),
        ("one-line-mode", &[0x30, 0x0C, 0xC0], b"Hello"),
        ("text-into-cgram", &[0x38, 0x0C, 0x40], b"Hello"),
        ("undefined-glyph", &[0x38, 0x0C], &[1]),
        ("utf8-text", &[0x38, 0x0C], "é".as_bytes()),
        ("address-gap", &[0x38, 0x0C, 0xB0], b"Hello"),
        ("off-screen-text", &[0x38, 0x0C, 0x90], b"Hello"),
        ("undefined-instruction", &[0x38, 0x0C, 0x00], b"Hello"),
    ];
    for bus in [Parallel::usual(), Parallel::new("tb.", "e rs data[7:0]")] {
        for (rule, commands, text) in faults {
            let mut wave = Wave::default();
            bus.rest(&mut wave);
            bus.send(&mut wave, false, commands);
            bus.send(&mut wave, true, text);
            assert_breaks(&mut wave, rule);
        }
    }
}

#[test]
fn faults_of_a_whole_run() {
    let bus = Parallel::new("tb.lcd_", "e rs d[3:0]");
    let mut slipped = bus.showing("Hello");
    bus.strobe(&mut slipped, false, 0);
    bus.send(&mut slipped, true, b"!");
    assert_breaks(&mut slipped, "nibble-sync");

    let mut silent = Wave::default();
    bus.rest(&mut silent);
    assert_breaks(&mut silent, "no-transfers");

    for rule in ["power-on-wait", "short-simulation"] {
        let mut hurried = Wave::default();
        hurried.set(E, 0);
        [0x38, 0x0C, 0x06].into_iter().for_each(|byte| Parallel::usual().strobe(&mut hurried, false, byte));
        b"Hello".iter().for_each(|&byte| Parallel::usual().strobe(&mut hurried, true, byte));
        assert_breaks(&mut hurried, rule);
    }
}

#[test]
fn faults_in_what_a_serial_bus_sends() {
    let faults: [(&str, &[u8]); 5] = [
        ("display-off", &[0x21, 0xC0, 0x20]),
        ("extended-mode", &[0x21, 0xC0, 0x0C]),
        ("address-range", &[0x21, 0xC0, 0x20, 0x0C, 0x46]),
        ("unwritten-ram", &[0x21, 0xC0, 0x20, 0x0C]),
        ("contrast", &[0x21, 0x90, 0x20, 0x0C]),
    ];
    for (rule, commands) in faults {
        let mut wave = Spi::USUAL.reset();
        Spi::USUAL.send(&mut wave, false, commands);
        Spi::USUAL.send(&mut wave, true, &[0x7E]);
        assert_breaks(&mut wave, rule);
    }
}

#[test]
fn faults_in_the_timing_of_a_serial_bus() {
    let [sclk, din, _, sce, res] = Spi::USUAL.0;
    let faults: [(&str, Steps<u8>); 5] = [
        ("sclk-timing", &[(US, sce, 0), (US, sclk, 1), (50, sclk, 0)]),
        ("spi-setup-hold", &[(US, sce, 0), (US, din, 0), (50, sclk, 1)]),
        ("sce-timing", &[(US, sce, 0), (20, sclk, 1)]),
        ("partial-byte", &[(US, sce, 0), (US, sclk, 1), (US, sce, 1)]),
        ("no-reset", &[(US, res, 0), (20, res, 1)]),
    ];
    for (rule, steps) in faults {
        let mut wave = Spi::USUAL.showing(1);
        steps.iter().for_each(|&(ns, path, level)| _ = wave.wait(ns).set(path, level));
        assert_breaks(&mut wave, rule);
    }
}

#[test]
fn bytes_that_are_all_one_bit_short_are_partial() {
    let mut wave = Spi::USUAL.reset();
    [0x21, 0xC0, 0x20, 0x0C].into_iter().for_each(|byte| Spi::USUAL.bits(&mut wave, false, byte, 7));
    assert_breaks(&mut wave, "partial-byte");
}
