//! A checked waveform as stored work.

use std::sync::Arc;

use lcdlab_controllers::{Preset, Settings, Value, recorded};
use lcdlab_hd44780::{BusWidth, Start};
use lcdlab_project::{Link, read_file, write_file};
use lcdlab_signal::{Change, Level, Pin, Pins, Time};
use proptest::prelude::*;

const SAMPLE: &str = include_str!("samples/v1-trace.json");

#[test]
fn stored_samples_still_open() {
    let settings = read_file(SAMPLE).unwrap();
    assert_eq!(Link::read(include_str!("samples/v1-trace.url")).unwrap().settings, settings);
    let letter = Pins::UNKNOWN.with_data(b'H').with(Pin::Rs, true).with(Pin::E, true);
    assert_eq!(recorded::changes(&settings)[2], Change { at: Time::ns(1100), pins: letter });
    assert_eq!(recorded::changes(&settings)[4].pins.unknown_data(), 0x0F);
    assert_eq!(recorded::end(&settings), Some(Time::us(2)));
    assert_eq!(settings.module().start, Start::Initialised(BusWidth::Eight));
}

#[test]
fn a_damaged_change_is_named() {
    let error = read_file(&SAMPLE.replace("100000:348", "100000;348")).unwrap_err().to_string();
    assert!(error.contains("change 3: expected WAIT:HIGHS"), "{error}");
}

fn arbitrary_changes() -> impl Strategy<Value = Vec<Change>> {
    let level = prop::sample::select(&[Level::Low, Level::High, Level::Unknown][..]);
    let step = (0..1u64 << 40, prop::sample::select(Pin::all().collect::<Vec<_>>()), level);
    prop::collection::vec(step, 0..60).prop_map(|steps| {
        let mut last = Change { at: Time::ZERO, pins: Pins::UNKNOWN };
        let next = |(wait, pin, level)| {
            last = Change { at: last.at + Time::ps(wait), pins: last.pins.with(pin, level) };
            last
        };
        steps.into_iter().map(next).collect()
    })
}

proptest! {
    #![proptest_config(lcdlab_testing::seeded(300))]

    #[test]
    fn every_level_of_every_pin_is_kept(changes in arbitrary_changes()) {
        let mut settings = Settings::new(&recorded::PCD8544, Preset::Safe);
        settings.set(&recorded::RECORDING, &Value::Recording(Arc::new(changes.clone())))?;
        prop_assert_eq!(&*recorded::changes(&read_file(&write_file(&settings))?), &changes);
        let link = Link::read(&Link::to(&settings, None).fragment())?;
        prop_assert_eq!(&*recorded::changes(&link.settings), &changes);
    }

    #[test]
    fn any_recording_is_read_or_refused_at_a_change(text in "([0-9]{0,21}(:[0-9a-g]{0,9}){0,3} ){0,6}") {
        let outcome = Settings::new(&recorded::HD44780, Preset::Safe).set_text("recording", &text);
        prop_assert!(outcome.err().is_none_or(|error| error.to_string().contains("change ")));
    }
}
