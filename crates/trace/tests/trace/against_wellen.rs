//! Our VCD reader and wellen must see the same pins in any generated file, however it is cut up.

use std::collections::BTreeMap;
use std::io::Cursor;

use lcdlab_signal::{Change, Level, Pin, Pins, Time};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use crate::outcome::{pins, read_pieces};

/// Each signal's name and width, and its pins from the right. The last two are decoys.
const SIGNALS: [(&str, usize, &[Pin]); 6] = [
    ("a", 1, &[Pin::E]),
    ("b", 1, &[Pin::Rs]),
    ("c", 1, &[Pin::Rw]),
    ("v", 8, &Pin::DATA),
    ("clk", 1, &[]),
    ("wide", 70, &[]),
];

fn vcd() -> impl Strategy<Value = String> {
    let timescale = (select(&[1, 10, 100][..]), select(&["ps", "ns", " us", " ms"][..]));
    let codes = prop::collection::btree_set("[!-~]{1,3}", SIGNALS.len());
    let change = (0..SIGNALS.len(), "[01xz][01xzXZhl]{0,69}");
    let instants = vec((0..5_000u64, vec(change, 0..5)), 1..200);
    let line_end = select(&["\n", "\r\n", " \n\n"][..]);
    (timescale, codes, instants, line_end).prop_map(|((factor, unit), codes, instants, line_end)| {
        let codes: Vec<String> = codes.into_iter().collect();
        let mut lines = vec![format!("$timescale {factor}{unit} $end"), "$scope module tb $end".into()];
        let declare = |((name, width, _), code)| format!("$var wire {width} {code} {name} $end");
        lines.extend(SIGNALS.into_iter().zip(&codes).map(declare));
        lines.extend(["$upscope $end", "$enddefinitions $end", "#0"].map(String::from));
        let mut now = 0;
        for (step, changes) in instants {
            now += step;
            lines.push(format!("#{now}"));
            lines.extend(changes.into_iter().map(|(signal, digits)| match SIGNALS[signal].1 {
                1 => format!("{}{}", &digits[digits.len() - 1..], codes[signal]),
                width => format!("b{digits:.width$} {}", codes[signal]),
            }));
        }
        lines.join(line_end) + line_end
    })
}

fn changes_by_wellen(vcd: &str) -> (Vec<Change>, Time) {
    let mut waves = wellen::simple::read_from_reader(Cursor::new(vcd.as_bytes().to_vec())).unwrap();
    let hierarchy = waves.hierarchy();
    let ids: Vec<_> = hierarchy.all_vars().map(|var| hierarchy[var].signal_ref()).collect();
    let scale = hierarchy.timescale().unwrap();
    let tick = u64::from(scale.factor) * 10u64.pow((scale.unit.to_exponent().unwrap() + 12) as u32);
    waves.load_signals(&ids);

    let mut instants = BTreeMap::from([(0, Vec::new())]);
    for (id, (_, _, pins)) in ids.into_iter().zip(SIGNALS) {
        for (index, value) in waves.get_signal(id).unwrap().iter_changes() {
            let digits = value.to_bit_string().unwrap();
            let levels = digits.chars().rev().map(|digit| match digit {
                '0' | 'l' => Level::Low,
                '1' | 'h' => Level::High,
                _ => Level::Unknown,
            });
            instants.entry(waves.time_table()[index as usize]).or_default().extend(pins.iter().zip(levels));
        }
    }
    let mut pins = Pins::UNKNOWN;
    let settle = |(ticks, levels): (u64, Vec<(&Pin, Level)>)| {
        pins = levels.into_iter().fold(pins, |pins, (&pin, level)| pins.with(pin, level));
        Change { at: Time::ps(ticks * tick), pins }
    };
    let mut changes: Vec<Change> = instants.into_iter().map(settle).collect();
    changes.dedup_by_key(|change| change.pins);
    (changes, Time::ps(waves.time_table().last().unwrap() * tick))
}

proptest! {
    #![proptest_config(lcdlab_testing::seeded(200))]

    #[test]
    fn both_readers_agree(vcd in vcd(), lengths in vec(1..40usize, 1..9)) {
        let mut rest = vcd.as_bytes();
        let pieces = lengths.iter().cycle().map_while(|&length| {
            rest.split_off(..length.min(rest.len())).filter(|piece| !piece.is_empty())
        });
        let ours = read_pieces(pieces, pins("e=a rs=b rw=c data=v")).unwrap();
        prop_assert_eq!((ours.changes, ours.summary.end), changes_by_wellen(&vcd));
        prop_assert!(ours.summary.notices.is_empty());
    }
}
