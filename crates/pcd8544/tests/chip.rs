//! The datasheet's behaviours, driven through the pins.

use lcdlab_pcd8544::{Pcd8544, RAM_SIZE};
use lcdlab_signal::{Detail, Finding, Level, Limit, Pin, Pins, Time, Timing};
use proptest::prelude::*;

struct Host {
    lcd: Pcd8544,
    now: Time,
    pins: Pins,
    findings: Vec<Finding>,
}

impl Host {
    fn powered() -> Self {
        let lcd = Pcd8544::new(Timing::Exact);
        let mut host = Self { lcd, now: Time::ZERO, pins: Pins::UNKNOWN, findings: Vec::new() };
        host.set(0, Pin::Rst, true).set(0, Pin::Sclk, false).set(0, Pin::Sce, false);
        host
    }

    fn ready() -> Self {
        let mut host = Self::powered();
        host.reset().commands(&[0x21, 0xC0, 0x13, 0x20, 0x0C]).data(&[0; RAM_SIZE]);
        host
    }

    fn set(&mut self, after_ns: u64, pin: Pin, level: impl Into<Level>) -> &mut Self {
        self.now += Time::ns(after_ns);
        self.pins = self.pins.with(pin, level);
        self.findings.extend(self.lcd.set_pins(self.now, self.pins).findings.iter());
        self
    }

    fn reset(&mut self) -> &mut Self {
        self.set(200, Pin::Rst, false).set(200, Pin::Rst, true)
    }

    fn clock(&mut self) -> &mut Self {
        self.set(125, Pin::Sclk, true).set(125, Pin::Sclk, false)
    }

    fn send(&mut self, dc: bool, bytes: &[u8]) -> &mut Self {
        self.set(0, Pin::Dc, dc);
        for bit in bytes.iter().flat_map(|byte| (0..8).rev().map(move |bit| byte >> bit & 1 == 1)) {
            self.set(0, Pin::Din, bit).clock();
        }
        self
    }

    fn commands(&mut self, bytes: &[u8]) -> &mut Self {
        self.send(false, bytes)
    }

    fn data(&mut self, bytes: &[u8]) -> &mut Self {
        self.send(true, bytes)
    }

    fn corner(&self) -> Vec<String> {
        let dot = |x, y| if self.lcd.registers().dot(x, y) { '#' } else { '.' };
        (0..3).map(|y| (0..4).map(|x| dot(x, y)).collect()).collect()
    }

    fn rules(&self) -> Vec<&'static str> {
        let review = self.lcd.review(self.now + Time::ms(1));
        let mut rules: Vec<_> =
            self.findings.iter().chain(&*review).map(|finding| finding.rule.name()).collect();
        rules.dedup();
        rules
    }
}

#[test]
fn the_four_display_modes_and_power_down() {
    for (command, art) in [
        (0x0C, ["#.#.", ".##.", "..#."]),
        (0x0D, [".#.#", "#..#", "##.#"]),
        (0x08, ["....", "....", "...."]),
        (0x09, ["####", "####", "####"]),
        (0x24, ["....", "....", "...."]),
    ] {
        let mut host = Host::ready();
        assert_eq!(host.data(&[1, 2, 7]).commands(&[command]).corner(), art);
        assert_eq!(host.rules(), [""; 0]);
    }
}

#[test]
fn addresses_step_and_wrap_in_both_modes() {
    for (commands, second) in [
        ([0x20, 0xD3, 0x40], 84),
        ([0x20, 0xD3, 0x45], 0),
        ([0x22, 0x80, 0x40], 84),
        ([0x22, 0x80, 0x45], 1),
        ([0x22, 0xD3, 0x45], 0),
        ([0x20, 0xD4, 0x46], 1),
    ] {
        assert_eq!(Host::ready().commands(&commands).data(&[1, 2]).lcd.registers().ram()[second], 2);
    }
}

#[test]
fn reset_drops_a_part_byte_and_the_flags_but_keeps_the_ram() {
    let mut host = Host::ready();
    host.data(&[7]).clock().reset();
    assert!(host.lcd.registers().modes().power_down);
    assert_eq!(host.commands(&[0x20, 0x0C]).corner(), ["#..."; 3]);
}

#[test]
fn clocks_are_ignored_while_deselected() {
    let mut host = Host::ready();
    host.set(200, Pin::Sce, true).data(&[7]).set(200, Pin::Sce, false).data(&[1]);
    assert_eq!((host.corner(), host.rules()), (vec!["#...".into(), "....".into(), "....".into()], vec![]));
}

#[test]
fn misuse_is_named() {
    let scenarios: [(&[u8], &[&str]); 8] = [
        (&[0x21, 0x0C], &["extended-mode"]),
        (&[0x21, 0xC0, 0xB2], &["extended-mode"]),
        (&[0x21, 0xC0], &[]),
        (&[0xD4], &["address-range"]),
        (&[0x46], &["address-range"]),
        (&[0x14], &["undefined-instruction"]),
        (&[0x21, 0x90, 0x20], &["contrast"]),
        (&[0x00], &[]),
    ];
    for (commands, rules) in scenarios {
        assert_eq!(Host::ready().commands(commands).data(&[1]).rules(), rules, "{commands:X?}");
    }
    assert_eq!(Host::powered().data(&[1]).rules(), ["no-reset", "display-off"]);
    assert_eq!(Host::powered().reset().commands(&[0x20, 0x0C]).rules(), ["unwritten-ram", "contrast"]);
    assert_eq!(Host::ready().clock().set(200, Pin::Sce, true).rules(), ["partial-byte"]);
}

#[test]
fn unwritten_ram_is_not_held_against_a_host_that_is_still_clearing() {
    let mut host = Host::powered();
    host.reset().commands(&[0x21, 0xC0, 0x20, 0x0C]).data(&[0; 9]);
    assert!(host.lcd.review(host.now).is_empty());
    assert_eq!(host.rules(), ["unwritten-ram"]);
}

#[test]
fn pins_that_rise_to_idle_at_start_up_are_no_partial_byte() {
    assert!(Host::powered().set(200, Pin::Sclk, true).set(200, Pin::Sce, true).rules().is_empty());
    assert_eq!(Host::powered().clock().clock().set(200, Pin::Sce, true).rules(), ["partial-byte"]);
}

#[test]
fn an_unknown_bit_loses_its_byte() {
    let mut host = Host::ready();
    host.set(0, Pin::Din, Level::Unknown);
    (0..8).for_each(|_| _ = host.clock());
    assert_eq!(host.rules(), ["unknown-level"]);
}

#[test]
fn each_short_span_names_its_limit() {
    type Edges<'a> = &'a [(u64, Pin, bool)];
    let scenarios: [(Edges, Limit); 8] = [
        (&[(200, Pin::Sclk, true), (99, Pin::Sclk, false)], Limit::SclkHigh),
        (&[(200, Pin::Sclk, true), (200, Pin::Sclk, false), (99, Pin::Sclk, true)], Limit::SclkLow),
        (&[(200, Pin::Sclk, true), (100, Pin::Sclk, false), (149, Pin::Sclk, true)], Limit::SclkCycle),
        (&[(200, Pin::Din, true), (99, Pin::Sclk, true)], Limit::DinSetup),
        (&[(200, Pin::Sclk, true), (99, Pin::Din, true)], Limit::DinHold),
        (&[(200, Pin::Sce, true), (99, Pin::Sce, false)], Limit::SceHigh),
        (&[(200, Pin::Sce, true), (200, Pin::Sce, false), (59, Pin::Sclk, true)], Limit::SceSetup),
        (&[(200, Pin::Rst, false), (99, Pin::Rst, true)], Limit::ResetLow),
    ];
    for (edges, limit) in scenarios {
        let mut host = Host::ready();
        edges.iter().for_each(|&(after, pin, level)| _ = host.set(after, pin, level));
        assert!(
            matches!(host.findings[..], [Finding { detail: Detail::Timing(found, _), .. }] if found == limit)
        );
    }
}

#[test]
fn a_low_vop_is_pale_but_readable() {
    let shade = |vop: u8| Host::ready().commands(&[0x21, 0x80 | vop]).lcd.registers().shade(true);
    assert!(shade(0) == 0 && shade(16) > 128 && shade(16) < shade(64));
}

proptest! {
    #![proptest_config(lcdlab_testing::seeded(128))]

    #[test]
    fn a_reset_recovers_from_any_noise(noise in prop::collection::vec((0..300u64, 0..5usize, any::<bool>()), 0..900)) {
        let mut host = Host::powered();
        for (after, pin, level) in noise {
            host.set(after, [Pin::Sclk, Pin::Sclk, Pin::Din, Pin::Dc, Pin::Sce][pin], level);
        }
        host.set(200, Pin::Sclk, false).set(200, Pin::Sce, false).reset().data(&[0x5A]);
        prop_assert_eq!(host.lcd.registers().ram()[0], 0x5A);
    }
}
