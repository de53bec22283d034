//! Each cause and habit is named first, and the design that means it is left alone.

use lcdlab_bench::{Circumstances, Device, Diagnosis, Rig, Run};
use lcdlab_controllers::{Preset, Script};
use lcdlab_messages::{Code, message};
use lcdlab_signal::{Chip, Pin, Pins, Rule, Severity, Time};

use crate::support::{ran, settings};

const LCD: &str = "wait 50ms\ncmd 0x38 0x0C 0x06\n";
const NOKIA: &str = "chip pcd8544\nreset\ncmd 0x21 0xBC 0x13 0x20 0x0C\nrepeat 504\ndata 0\nend\n";

fn diagnoses(script: &str, size: &str) -> Vec<Diagnosis> {
    let mut settings = settings(Script::bench_for(script).name, Preset::Safe, &[("script", script)]);
    Script::of(&settings).unwrap();
    _ = settings.set_text("size", size);
    ran(&settings, 3000).run().examine(Circumstances::default())
}

fn glyphs(count: usize) -> String {
    (1..=count).map(|glyph| format!("repeat 8\ndata {glyph}\nend\n")).collect()
}

#[test]
fn the_cause_comes_first() {
    for (start, rest, rule, code) in [
        (LCD, "text \"Hi\"\ndata 13 10", "control-character", Code::LineEndAsText),
        (LCD, "cmd 0x07\ntext \"Hello, world, once more\"", "off-screen-text", Code::EntryModeShifts),
        (LCD, "repeat 40\ncmd 1\nwait 2ms\ntext \"Hi\"\nwait 10ms\nend", "flicker", Code::Flicker),
        (LCD, "text \"10\"\nwait 1s\ncmd 0x80\ntext \"9\"", "leftover-text", Code::LeftoverText),
        (
            LCD,
            &format!("cmd 0x40\n{}cmd 0x80\ndata 0", glyphs(9)),
            "glyph-overwritten",
            Code::GlyphOverwritten,
        ),
        (LCD, &format!("cmd 0x40\n{}data 0", glyphs(1)), "text-into-cgram", Code::CodeIntoCgram),
        (LCD, "text \"HHeelllloo\"", "repeated-writes", Code::RepeatedWrites),
        (
            LCD,
            &format!("cmd 0x41\n{}cmd 0x80\ndata 1", glyphs(1)),
            "glyph-overwritten",
            Code::GlyphAddressUnshifted,
        ),
        ("wait 50ms\n", "cmd 0x28 0x0C 0x06\ntext \"Eight wires\"", "nibble-sync", Code::FourBitOnEightWires),
        (LCD, "data 0 0 0\ntext \"Hi\"", "undefined-glyph", Code::UndefinedGlyph),
        (LCD, "text \"Hi\"\ncmd 1", "blank-screen", Code::ClearedLast),
        (LCD, "text \"Hi\"\ncmd 8", "blank-screen", Code::SwitchedOff),
        (NOKIA, "text \"Hi\"\ncmd 9", "blank-screen", Code::AllOnMode),
        (NOKIA, "reset\ntext \"Hi\"", "display-off", Code::LateReset),
        (NOKIA, "cmd 0x8A\nrepeat 252\ndata 1 2\nend", "frame-wraps", Code::FrameWraps),
    ] {
        let found = diagnoses(&format!("{start}{rest}"), "16x2");
        assert_eq!(found.first().map(|first| first.rule().name()), Some(rule), "{rest}");
        assert_eq!(found[0].explanation[0].code, code, "{rest}");
    }
    assert_eq!(
        diagnoses(&format!("{LCD}text \"This runs past the first row\""), "20x4")[0].rule().name(),
        "row-order"
    );
}

#[test]
fn a_design_that_means_it_is_left_alone() {
    for (start, rest) in [
        (LCD, format!("cmd 0x40\n{}cmd 0x80\ndata 10 13", glyphs(8))),
        (LCD, "text \"Bookkeeper 11:22\"".into()),
        (LCD, format!("cmd 0x40\n{}cmd 0x43\ndata 1 2\ncmd 0x80\ndata 0", glyphs(1))),
        (LCD, "cmd 0x04 0x8F\ntext \"olleH\"".into()),
        (LCD, "repeat 4\ncmd 1\nwait 300ms\ntext \"Blink\"\nwait 300ms\nend".into()),
        (LCD, "text \"19\"\nwait 1s\ncmd 0x80\ntext \"2\"".into()),
        (LCD, "text \"Longer than the screen is wide\"\ncmd 0x18".into()),
        (NOKIA, "cmd 0x8A\nrepeat 504\ndata 1\nend".into()),
    ] {
        assert_eq!(diagnoses(&format!("{start}{rest}"), "16x2"), [], "{rest}");
    }
}

#[test]
fn a_loss_is_weighed_by_what_comes_of_it() {
    let first = |rest: &str| diagnoses(&format!("{LCD}{rest}"), "16x2").remove(0);
    assert_eq!(first("cmd 1 0x06\nwait 2ms\ntext \"Hi\"").severity(), Severity::Warning);
    let marginal = first("gap 33us\ntext \"Hi\"");
    assert_eq!(marginal.severity(), Severity::Error);
    assert!(marginal.explanation.contains(&message!(WorksOnFastModules)));
}

#[test]
fn the_marquee_has_no_finding_before_its_first_shift() {
    let mut run = Run::new(&settings("marquee", Preset::Safe, &[]));
    run.run_until(Time::ms(100));
    assert_eq!(run.examine(Circumstances::default()), []);
}

#[test]
fn the_rows_of_a_20x4_are_noticed_only_on_a_16x4() {
    let script = format!("{LCD}cmd 0x94\ntext \"Three\"\ncmd 0xD4\ntext \"Four\"");
    assert_eq!(diagnoses(&script, "16x4")[0].explanation, [message!(WiderModule)]);
    assert_eq!(diagnoses(&script, "20x4"), []);
}

#[test]
fn a_warning_is_not_said_to_garble_a_screen_that_is_sound() {
    let found = diagnoses("wait 12ms\ncmd 0x38 0x0C 0x06", "16x2");
    assert!(found[0].explanation.contains(&message!(OftenWorks)), "{found:?}");
}

/// The first finding of a recording of `script`, with each change of its pins altered.
fn altered(script: &str, alter: impl Fn(Pins) -> Pins) -> Option<Diagnosis> {
    let settings = settings("free-hd44780", Preset::Safe, &[("script", script)]);
    let mut rig = Rig::for_trace(Device::new(Chip::Hd44780, settings.module()), None);
    Run::new(&settings).run_watching(Time::secs(1), |at, pins| rig.drive(at, alter(pins)));
    rig.examine(Time::secs(1), Circumstances::default()).into_iter().next()
}

#[test]
fn a_pin_is_blamed_though_the_initialization_arrives() {
    let script = format!("{LCD}text \"Pack my box wit\"");
    let said = |alter: fn(Pins) -> Pins| altered(&script, alter).map(|first| first.explanation[0].code);
    assert_eq!(said(|pins| pins.with(Pin::Rw, pins.is_high(Pin::Rs))), Some(Code::LeftReading));
    assert_eq!(said(|pins| pins.with(Pin::D1, true)), Some(Code::StaysHigh));
    assert_eq!(said(|pins| pins), None);
}

#[test]
fn a_recording_with_full_waits_is_no_short_simulation() {
    let first = |wait: &str| {
        altered(&format!("wait {wait}\ngap 2us\ncmd 0x38 0x0C\ntext \"Hello, world\""), |pins| pins)
            .unwrap()
            .rule()
    };
    assert_eq!([first("10us"), first("50ms")], [Rule::ShortSimulation, Rule::WriteWhileBusy]);
}

#[test]
fn data_that_changes_with_the_rising_edge_names_the_spi_mode() {
    let mut rig = Rig::for_trace(Device::new(Chip::Pcd8544, Default::default()), None);
    let bytes = [0x21, 0xBC, 0x13, 0x20, 0x0C];
    let bits = bytes.into_iter().flat_map(|byte: u8| (0..8).rev().map(move |bit| byte >> bit & 1 != 0));
    let mut pins =
        [Pin::Sce, Pin::Dc, Pin::Din].into_iter().fold(Pins::UNKNOWN, |pins, pin| pins.with(pin, false));
    for (us, bit) in (1..).zip(bits) {
        for (ns, pin, level) in [(20, Pin::Din, bit), (500, Pin::Sclk, false), (1000, Pin::Sclk, true)] {
            pins = pins.with(pin, level);
            rig.drive(Time::us(us) + Time::ns(ns), pins);
        }
    }
    let found = rig.examine(Time::ms(1), Circumstances::default());
    assert_eq!(
        (found[0].rule(), &found[0].fix[..]),
        (Rule::SpiSetupHold, &[message!(DinOnWrongEdgeFix)][..])
    );
}
