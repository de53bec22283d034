//! An expected screen, as text, against what a chip shows.

use lcdlab_bench::{Device, Glass, Run};
use lcdlab_controllers::{Preset, Script, Settings};
use lcdlab_core::Expectation;
use lcdlab_messages::Code;
use lcdlab_signal::Time;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn run_of(script: &str) -> Run {
    let mut settings = Settings::new(Script::bench_for(script), Preset::Safe);
    settings.set_text("script", script).unwrap();
    Run::new(&settings)
}

fn showing(script: &str) -> Device {
    let mut run = run_of(script);
    run.run_until(Time::secs(1));
    run.rig().device().clone()
}

fn data(codes: &[u8]) -> String {
    codes.iter().map(|code| format!("data {code}\n")).collect()
}

fn characters(codes: &[u8]) -> Device {
    showing(&format!("wait 50ms\ncmd 0x38 0x0C\n{}", data(codes)))
}

fn nokia(bytes: &[u8]) -> Device {
    showing(&format!(
        "chip pcd8544\nreset\ncmd 0x21 0xBC 0x20 0x0C\nrepeat 504\ndata 0\nend\n{}",
        data(bytes)
    ))
}

fn differences(expected: &str, device: &Device) -> Vec<Code> {
    let mismatch = Expectation::read(expected).mismatch(device).unwrap_or_default();
    mismatch.rows.iter().map(|difference| difference.code).collect()
}

#[test]
fn each_way_of_differing_is_named() {
    let text = characters(b"Hi\x00");
    assert_eq!([differences("Hi▯", &text), differences("░i░░\r\n", &text)], [[], []]);
    assert_eq!(differences("Hi", &text), [Code::RowDiffers]);
    assert_eq!(differences("Hi▯\n\nthird", &text), [Code::TooManyRows]);
    assert_eq!(differences("Hi▯             x", &text), [Code::RowTooLong]);
    assert_eq!(differences("#.\n#", &nokia(&[1])), [Code::RamDiffers]);
    assert_eq!(differences("Hi", &nokia(&[])), [Code::RowIsNotDots]);
}

#[test]
fn a_screen_that_is_being_drawn_again_is_met_within_a_moment() {
    let mut run = run_of("wait 50ms\ncmd 0x38 0x0C\nwait 20ms\ntext \"Hi\"\ncmd 1");
    run.run_until(Time::ms(55));
    assert_eq!([10, 100].map(|ms| Expectation::read("Hi").is_met_within(&run, Time::ms(ms))), [false, true]);
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 64, rng_seed: RngSeed::Fixed(21), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn what_a_chip_shows_meets_itself(codes in prop::collection::vec(any::<u8>(), 0..16)) {
        let (text, picture) = (characters(&codes), nokia(&codes));
        prop_assert_eq!(differences(&text.rows().join("\n"), &text), []);
        prop_assert_eq!(differences(&Glass::of_device(&picture).art().join("\n"), &picture), []);
    }

    #[test]
    fn any_text_with_a_mark_in_it_differs_from_a_blank_screen(text in "(\\PC{0,90}\n){0,60}") {
        for device in [characters(&[]), nokia(&[])] {
            prop_assert_ne!(differences(&format!("#{text}"), &device), []);
        }
    }
}
