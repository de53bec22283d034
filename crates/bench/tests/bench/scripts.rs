use lcdlab_bench::Lesson;
use lcdlab_controllers::Preset::Safe;
use lcdlab_controllers::{Script, Settings};
use proptest::prelude::*;

use crate::support::*;

fn scripted(source: &str) -> Settings {
    settings(Script::bench_for(source).name, Safe, &[("script", source)])
}

#[test]
fn each_lesson_fails_for_its_reason_and_its_solution_passes() {
    assert_eq!(Lesson::all().count(), 10);
    for lesson in Lesson::all() {
        let root_cause = ran(&lesson.broken(), 2000).run().problems()[0].example.rule;
        assert_eq!(Some(root_cause), lesson.rule(), "{}", lesson.title());
        assert_ne!(art(&ran(&lesson.broken(), 2000)), art(&ran(&lesson.solution(), 2000)));
        assert!(!lesson.is_mended_by(&lesson.broken()) && lesson.is_mended_by(&lesson.solution()));
        assert_eq!(Lesson::of(&lesson.broken()), Some(lesson));
        assert!(
            [lesson.symptom(), lesson.hint(), lesson.moral()].iter().all(|text| text.ends_with(['.', '?']))
        );
    }
}

#[test]
fn a_lesson_is_not_mended_by_deleting_the_script_or_changing_the_module() {
    let lesson = Lesson::all().next().unwrap();
    for (name, text) in [("script", ""), ("oscillator", "2MHz")] {
        let mut attempt = lesson.solution();
        attempt.set_text(name, text).unwrap();
        assert!(!lesson.is_mended_by(&attempt));
    }
}

#[test]
fn scripts_take_any_radix_case_and_nesting() {
    let source = "WAIT 50 ms // settle\r\nCMD 0x38, 0b0000_1100\nrepeat 2\n repeat 2\n  data 65 # A\n end\n text \"\\\"#\"\nend";
    assert_eq!(words(&ran(&scripted(source), 60)), spelled("38 0C 'AA\"#AA\"#'"));
}

#[test]
fn script_errors_name_line_and_column() {
    for (source, error) in [
        ("cmd 1\n  data 0x100", "line 2, column 8: 256 is too large"),
        ("dta 1", "line 1, column 1: `dta` is not a statement"),
        ("wait 5", "line 1, column 6: expected a number and a unit"),
        ("text \"open", "line 1, column 6: this text has no closing quote"),
        ("text \"á\"", "line 1, column 6: this ROM has no \"á\""),
        ("repeat 2\ncmd 1", "line 1, column 1: this repeat has no end"),
        ("end", "line 1, column 1: this end has no repeat"),
        (
            "repeat 999\nrepeat 999\ndata 0\nend\nend",
            "line 1, column 1: this repeat takes the script past the limit",
        ),
        ("chip pcd8544\nnibble 3", "line 2, column 1: `nibble` is not a statement"),
    ] {
        let found = Script::of(&scripted(source)).unwrap_err().to_string();
        assert!(found.starts_with(error), "{found}");
    }
}

#[test]
fn the_pins_can_be_moved_by_hand_after_the_script() {
    let mut bench = ran(&scripted("wait 50ms\ncmd 0x38 0x0C"), 60);
    for name in ["rs", "d6", "d0", "pulse"] {
        set(&mut bench, name, "1");
    }
    wait(&mut bench, 1);
    assert_eq!((rows(&bench).remove(0), faults(&bench)), ("A".into(), vec![]));
}

proptest! {
    #![proptest_config(lcdlab_testing::seeded(512))]

    #[test]
    fn any_script_runs_or_names_a_line_that_exists(
        source in "((cmd|data|nibble|text|utf8|wait|pulse|gap|repeat|end|bus|status|read|reset|chip pcd8544|.)( (0x|0b)?[0-9]{1,3}(us|ps)?| \"[a-zé\\\\]{0,3}\"?){0,2}\n){0,6}",
    ) {
        let settings = scripted(&source);
        match Script::of(&settings) {
            Ok(script) => {
                let bench = ran(&settings, script.duration().as_ns() / 1_000_000 + 1);
                prop_assert_eq!(bench.run().machine().state().name, "BY_HAND");
            }
            Err(error) => prop_assert!((1..=source.lines().count()).contains(&error.line)),
        }
    }
}

#[test]
fn repeats_nest_and_may_be_empty() {
    let script = "wait 50ms\ncmd 0x38 0x0C\nrepeat 2\ntext \"a\"\nrepeat 0\ntext \"x\"\nend\nrepeat 9\nend\nrepeat 3\ntext \"b\"\nend\nend";
    assert_eq!(rows(&ran(&settings("free-hd44780", Safe, &[("script", script)]), 100))[0], "abbbabbb");
}
