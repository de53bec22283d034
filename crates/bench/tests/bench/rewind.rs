use lcdlab_bench::{Bench, History};
use lcdlab_controllers::Preset::{Published, Safe};
use lcdlab_controllers::{DESIGNS, Settings};
use lcdlab_signal::{Fate, Target, Time, Word};
use proptest::prelude::*;

use crate::support::*;

/// Runs to `end`, giving each stimulus that falls due.
fn played(settings: &Settings, stimuli: &[(Time, u64)], end: Time) -> Bench {
    let mut bench = Bench::new(settings);
    for &(at, seed) in stimuli.iter().filter(|(at, _)| *at <= end) {
        while !bench.advance(at, 700) {}
        let (field, text) = stimulus(settings.design(), seed);
        set(&mut bench, field.name, &text);
    }
    bench.advance(end, usize::MAX);
    bench
}

proptest! {
    #![proptest_config(lcdlab_testing::seeded(64))]

    #[test]
    fn rewinding_to_any_time_equals_running_to_it(
        design in prop::sample::select(DESIGNS),
        published: bool,
        stimuli in prop::collection::btree_map(0..2_500_000u64, any::<u64>(), 0..6),
        visits in prop::collection::vec(0..2_500_000_000u64, 1..4),
    ) {
        let settings = Settings::new(design, if published { Published } else { Safe });
        let stimuli: Vec<_> = stimuli.into_iter().map(|(us, seed)| (Time::us(us), seed)).collect();
        let mut bench = played(&settings, &stimuli, Time::ms(2500));
        let end = snapshot(bench.run());
        for at in visits.into_iter().map(Time::ns).chain(stimuli.first().map(|stimulus| stimulus.0)) {
            bench.seek(at);
            prop_assert_eq!(snapshot(bench.run()), snapshot(played(&settings, &stimuli, at).run()));
        }
        bench.advance(Time::ms(2500), usize::MAX);
        prop_assert_eq!(snapshot(bench.run()), end, "playing on untouched repeats the same future");
    }
}

#[test]
fn an_input_in_the_past_makes_a_new_future() {
    let mut bench = ran(&settings("message-rom", Safe, &[]), 200);
    bench.seek(Time::ms(100));
    set(&mut bench, "sw1", "0");
    assert_eq!(bench.history().end(), Time::ms(100));
    wait(&mut bench, 100);
    assert_eq!(rows(&bench)[0], "Seleccionar");
}

#[test]
fn history_is_bounded_but_a_findings_example_stays_in_reach() {
    let mut bench = ran(&settings("message-rom", Published, &[]), 60_000);
    assert!(bench.history().pins().len() <= History::EVENTS && bench.history().start() > Time::secs(20));
    bench.seek(bench.run().problems()[0].example.at);
    let transfers = bench.history().transfers();
    assert_eq!(bench.run().now(), Time::ns(900_100));
    assert_eq!(transfers.get(transfers.count_until(bench.run().now()) - 1).unwrap().1.fate, Fate::LostBusy);
}

#[test]
fn steps_go_from_transfer_to_transfer() {
    let mut bench = Bench::new(&settings("message-rom", Published, &[]));
    assert!(bench.step_forward() && bench.step_forward());
    assert_eq!(bench.run().now(), Time::ns(300_040));
    bench.step_back();
    assert_eq!(bench.run().now(), Time::ns(100_020));
}

#[test]
fn a_step_with_nothing_to_come_stays_where_it_is() {
    let mut bench = ran(&settings("pet-lcd", Safe, &[]), 3000);
    let before = snapshot(bench.run());
    assert!(!bench.step_forward());
    assert_eq!((snapshot(bench.run()), bench.history().end()), (before, Time::ms(3000)));
}

#[test]
fn a_cell_leads_to_the_write_that_put_it_there() {
    let bench = ran(&settings("four-bit", Safe, &[]), 500);
    let word = |address| bench.last_write_to(Target::Ddram(address)).unwrap().word;
    assert_eq!([word(0x01), word(0x0F)], [Word::data(b'e'), Word::command(0x01)]);
}
