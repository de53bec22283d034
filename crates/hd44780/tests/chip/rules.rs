use lcdlab_hd44780::{Config, Layout, Start, Supply};
use lcdlab_signal::{Detail, Level, Pin, Pins, Severity, Time, Timing};
use proptest::prelude::*;

use crate::host::{Host, config};

const CLEAN: [&str; 0] = [];

/// Writes `A` with the given nanoseconds of RS set-up, pulse, data set-up and hold.
fn timed_write(supply: Supply, [setup, pulse, data_setup, hold]: [u64; 4]) -> Host {
    let mut host = Host::powered(config(|config| config.supply = supply));
    let idle = host.commands(&[0x38, 0x0C]).pins;
    let high = idle.with(Pin::Rs, true).with(Pin::E, true);
    host.drive(Time::ZERO, idle.with(Pin::Rs, true))
        .drive(Time::ns(setup), high)
        .drive(Time::ns(pulse - data_setup), high.with_data(b'A'))
        .drive(Time::ns(data_setup), high.with_data(b'A').with(Pin::E, false))
        .drive(Time::ns(hold), idle);
    host
}

#[test]
fn each_limit_passes_exactly_and_fails_a_nanosecond_short() {
    for (supply, exact) in [(Supply::V5, [40, 230, 80, 10]), (Supply::V3_3, [60, 450, 195, 20])] {
        assert_eq!(timed_write(supply, exact).rules(), CLEAN);
        for (index, rule) in ["rs-setup", "e-pulse-width", "data-setup", "rs-hold"].into_iter().enumerate() {
            let mut short = exact;
            short[index] -= 1;
            let host = timed_write(supply, short);
            assert_eq!(host.rules()[0], rule);
            assert!(host.rows()[0].starts_with('A'), "a warning loses nothing");
        }
    }
}

#[test]
fn a_pulse_under_half_the_limit_is_lost() {
    let host = timed_write(Supply::V5, [40, 114, 80, 10]);
    assert_eq!(host.findings()[0].severity, Severity::Error);
    assert!(host.rows()[0].starts_with(' '));
}

#[test]
fn data_that_changes_as_e_falls_is_latched_from_before() {
    let mut host = Host::ready("8x1");
    let bus = host.pins.with(Pin::Rs, true).with_data(b'A');
    host.drive(Time::us(1), bus)
        .drive(Time::us(1), bus.with(Pin::E, true))
        .drive(Time::us(1), bus.with_data(b'B'));
    assert_eq!((host.rows(), host.rules()), (vec!["A       ".into()], vec!["data-hold"]));
}

#[test]
fn strobes_too_close_together_break_the_cycle_time() {
    let mut host = Host::ready("8x1");
    let bus = host.pins.with(Pin::Rw, true);
    for (ns, e) in [(0, false), (100, true), (240, false), (240, true)] {
        host.drive(Time::ns(ns), bus.with(Pin::E, e));
    }
    assert_eq!(host.rules(), ["e-cycle"]);
}

#[test]
fn a_write_while_busy_is_dropped_without_moving_the_nibble_phase() {
    let mut host = Host::ready_on_four_bits();
    host.pause = Time::ms(1);
    host.commands(&[0x01]).nibbles(true, &[7]).data(b"B");
    assert_eq!((&host.rows()[0][..2], host.rules()), ("B ", vec!["write-while-busy"]));
}

#[test]
fn ignoring_timing_accepts_every_strobe() {
    let mut host =
        Host::powered(config(|config| (config.timing, config.start) = (Timing::Ignored, Start::Cold)));
    (host.now, host.pause) = (Time::ZERO, Time::ZERO);
    host.commands(&[0x38, 0x0C, 0x01]).data(b"ok");
    assert_eq!((&host.rows()[0][..2], host.rules()), ("ok", vec![]));
}

#[test]
fn a_cold_chip_is_busy_for_ten_milliseconds() {
    let mut host = Host::powered(config(|config| config.start = Start::Cold));
    host.now = Time::ms(9);
    assert_eq!(host.commands(&[0x38, 0x0C]).rules(), ["power-on-wait", "write-while-busy"]);
}

#[test]
fn a_captured_busy_flag_that_falls_early_is_believed() {
    for (flags, rules) in [([0x80, 0x00], &CLEAN[..]), ([0x00, 0x00], &["write-while-busy"])] {
        let mut host = Host::ready("8x1");
        host.pause = Time::us(300);
        host.commands(&[0x02]);
        for flag in flags {
            host.strobe(host.pins.with(Pin::Rw, true).with_data(flag));
        }
        assert_eq!(host.data(b"A").rules(), rules);
    }
}

#[test]
fn a_slipped_nibble_is_an_error_unless_the_start_up_sequence_follows() {
    assert_eq!(Host::ready_on_four_bits().nibbles(false, &[0]).data(b"A").rules()[0], "nibble-sync");

    let mut host = Host::ready_on_four_bits();
    host.nibbles(true, &[4]).nibbles(false, &[3, 3, 3, 2]).commands(&[0x28, 0x01]).data(b"ok");
    assert_eq!((&host.rows()[0][..2], host.rules()), ("ok", vec![]));
}

#[test]
fn half_a_byte_left_waiting_is_a_slip() {
    let mut host = Host::ready_on_four_bits();
    assert_eq!(host.nibbles(false, &[0]).rules(), CLEAN);
    host.now += Time::secs(1);
    assert_eq!(host.findings()[0].detail, Detail::HalfByte);
}

#[test]
fn text_on_four_wires_in_eight_bit_mode_is_a_slip() {
    let mut host = Host::powered(Config::default());
    assert_eq!(host.nibbles(true, &[4, 8]).findings()[0].detail, Detail::StillEightBit);
}

#[test]
fn unknown_levels_matter_only_on_lines_that_are_latched() {
    let mut host = Host::ready("8x1");
    host.strobe(host.pins.with(Pin::D2, Level::Unknown));
    assert_eq!(host.findings()[0].detail, Detail::Pin(Pin::D2));
    assert_eq!(Host::ready_on_four_bits().data(b"a").rules(), CLEAN);
}

#[test]
fn misuse_is_named() {
    let scenarios: [(&[u8], &[u8], &[&str]); 11] = [
        (&[0x38], b"a", &["display-off"]),
        (&[0x30, 0x0C, 0xC0], b"a", &["one-line-mode"]),
        (&[0x38, 0x0C, 0x40], b"a", &["text-into-cgram"]),
        (&[0x38, 0x0C, 0x40], b"\x1F\xFF", &[]),
        (&[0x38, 0x0C], b"\x00", &["undefined-glyph"]),
        (&[0x38, 0x0C], "21°C".as_bytes(), &["utf8-text"]),
        (&[0x38, 0x0C], b"\xC3\xBD\xC4", &[]),
        (&[0x38, 0x0C, 0xA8], b"a", &["address-gap"]),
        (&[0x38, 0x0C, 0x90], b"a", &["off-screen-text"]),
        (&[0x38, 0x0C, 0x90, 0x07], b"a", &[]),
        (&[0x38, 0x00], b"", &["undefined-instruction"]),
    ];
    for (commands, text, rules) in scenarios {
        assert_eq!(
            Host::powered(Config::default()).commands(commands).data(text).rules(),
            rules,
            "{commands:X?}"
        );
    }
}

#[test]
fn off_screen_text_suggests_the_next_row() {
    let findings = Host::ready("16x2").commands(&[0x90]).data(b"a").findings();
    assert_eq!(findings[0].detail, Detail::Address { sent: 0x10, meant: 0x40 });
}

proptest! {
    #![proptest_config(lcdlab_testing::seeded(256))]

    #[test]
    fn the_start_up_sequence_recovers_from_any_noise(
        layout in prop::sample::select(Layout::ALL),
        noise in prop::collection::vec((0..60_000u64, any::<u16>()), 0..400),
    ) {
        let mut host = Host::powered(config(|config| config.layout = layout));
        for (ns, bits) in noise {
            let control = [Pin::E, Pin::Rs, Pin::Rw].into_iter().zip(8..);
            let pins = control.fold(Pins::UNKNOWN, |pins, (pin, bit)| pins.with(pin, bits >> bit & 1 == 1));
            host.drive(Time::ns(ns), if bits >> 12 == 0 { pins } else { pins.with_data(bits as u8) });
        }
        host.drive(Time::ms(5), host.pins.with(Pin::E, false).with_data(0)).now += Time::ms(5);
        host.four_bit = true;
        host.nibbles(false, &[3, 3, 3, 2]).commands(&[0x28, 0x0C, 0x06, 0x01]).data(b"ok");
        prop_assert!(host.rows()[0].starts_with("ok "));
    }
}
