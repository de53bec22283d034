//! Tests of the user's own design: reading them, running them, recording them, and fixing what they find.

use lcdlab_circuit::NamedValue;
use lcdlab_compiler::{Choices, compile_sources};
use lcdlab_controllers::{Preset, Settings, SourceFile, Value, own};
use lcdlab_core::{Analysis, Assignment, Fixes, Test, TestReport};
use lcdlab_messages::{Code, Message};
use lcdlab_parts::Keypad;
use lcdlab_signal::{Rule, Time};
use proptest::prelude::*;

fn solution(position: usize) -> Settings {
    Assignment::all().nth(position).unwrap().solution()
}

fn edited(mut settings: Settings, from: &str, to: &str) -> Settings {
    let mut files = settings.files(&own::FILES).to_vec();
    assert!(files[0].text.contains(from));
    files[0] = SourceFile::new(&files[0].name, &files[0].text.replacen(from, to, 1));
    settings.set(&own::FILES, &Value::Files(files)).unwrap();
    settings
}

fn score(settings: &Settings, test: &str) -> TestReport {
    Test::read(test).unwrap().score(settings.clone().into(), &compile_sources)
}

fn failure(settings: &Settings, test: &str) -> Option<Code> {
    score(settings, test).checks[0].failure.as_ref().map(|failure| failure.code)
}

#[test]
fn each_assignment_has_a_starter_that_fails_and_a_faultless_solution() {
    for assignment in Assignment::all() {
        let (starter, solution) = (assignment.starter(), assignment.solution());
        let text = starter.text(&own::TEST);
        let (begun, done) = (score(&starter, &text), score(&solution, &text));
        assert!((1..5).contains(&begun.score()) && assignment.title().starts_with(&begun.title), "{begun:?}");
        assert_eq!((done.score(), done.out_of()), (10, 10), "{done:?}");

        let test = Test::read(&text).unwrap();
        let analysis = test.compile(solution.into(), &compile_sources).unwrap();
        let mut findings =
            analysis.diagnose_test(&test, &[], &analysis.run_test(&test, &[], Test::BUDGET).unwrap());
        findings.add(&analysis.search(&analysis.search_needed(&findings).unwrap(), &compile_sources));
        assert_eq!(findings.diagnoses, []);
    }
}

#[test]
fn a_mistake_gets_its_place_and_the_nearest_step() {
    let mistakes = [
        ("pres a", 1, Code::TestUnknownStep, Some("press")),
        ("press a 3 tims", 11, Code::TestBadStep, Some("press")),
        ("expect txt \"Hi\"", 8, Code::TestBadStep, Some("expect text")),
        ("expect row 1 numbr 3", 14, Code::TestBadStep, Some("expect row N number")),
        ("expect text \"Hi", 13, Code::TestBadStep, Some("expect text")),
        ("check opens", 7, Code::TestBadStep, Some("check")),
        ("wait 100", 6, Code::TestBadTime, None),
        ("wait 2h", 6, Code::TestBadTime, None),
        ("expect row 0 \"a\"", 12, Code::TestBadCount, None),
        ("keys 12E", 6, Code::TestBadKey, None),
        ("distance 1cm", 10, Code::BadDistance, None),
    ];
    for (line, column, code, nearest) in mistakes {
        let error = Test::read(&format!("# a comment\r\n{line}")).unwrap_err();
        let range = error.range.unwrap();
        assert_eq!((range.line, range.column, error.code), (2, column, code), "{line}");
        let form = error.help.as_deref().and_then(|help| help.text_argument("form"));
        assert_eq!(
            form.map(|form| form.starts_with(nearest.unwrap())),
            nearest.map(|_| true),
            "{line}: {form:?}"
        );
    }
    assert_eq!(Test::read("title Only\n").unwrap_err().code, Code::TestEmpty);
    assert_eq!(Test::read(&"check \"a\"\n".repeat(201)).unwrap_err().code, Code::TestTooManyChecks);
}

#[test]
fn letter_case_curly_quotes_and_spaced_units_read_like_clean_text() {
    let test = "  WAIT 100 MS\rPress key[1] 2 Times For 0.2 s  # twice\nExpect Text “Presses” Within 1 s\nEXPECT ledr == 2";
    assert_eq!(failure(&solution(0), test), None);
}

#[test]
fn each_step_that_cannot_hold_says_why() {
    let steps = [
        ("expect text \"resse\"", None),
        ("press KEY[1] 10 times\nexpect row 2 number 10\nexpect tens=1\nexpect LEDR[0]=0", None),
        ("press KEY[1] 12 times\nexpect row 2 number 2", Some(Code::CheckRowLacks)),
        ("press KEY[1] 10 times\nexpect row 2 number 0", Some(Code::CheckRowLacks)),
        ("expect screen \"Presses:\" \"0░\"\nexpect no errors", None),
        ("wait 100ms\nexpect screen \"Presses:\"", Some(Code::RowDiffers)),
        ("expect text \"Presses\" within 10ms", Some(Code::CheckScreenLacks)),
        ("expect row 3 \"a\"", Some(Code::CheckNoSuchRow)),
        ("expect display.phase=2 within 50ms\nexpect phase=2 within 1ms", None),
        ("expect ones=1", Some(Code::CheckValueDiffers)),
        ("expect nothing=1", Some(Code::CheckNoSignal)),
        (
            "name add btn KEY[1]\nhold add\nwait 10ms\nrelease KEY[1]\nwait 10ms\nhold add\nexpect ones=2",
            None,
        ),
        ("set KEY[1]=0\nexpect ones=1", None),
        ("press KEY", Some(Code::CheckPressesABus)),
        ("press btn", Some(Code::CheckNoInput)),
        ("keys 1", Some(Code::CheckNoKeypad)),
        ("distance 5cm", Some(Code::CheckNoSonar)),
        ("expect digits \"1\"", Some(Code::CheckNoDigits)),
    ];
    for (test, code) in steps {
        assert_eq!(failure(&solution(0), test), code, "{test}");
    }
    assert_eq!(failure(&solution(1), "keys 2580#\nexpect state=OPEN"), None);
    assert_eq!(failure(&solution(2), "expect no errors"), Some(Code::CheckNoDisplay));
}

fn of_source(source: &str) -> Settings {
    let mut settings = Settings::new(&own::DESIGN, Preset::Safe);
    settings.set(&own::FILES, &Value::Files(vec![SourceFile::new("top.v", source)])).unwrap();
    settings
}

fn rules_found(settings: Settings, test: &str) -> Vec<Rule> {
    let test = Test::read(test).unwrap();
    let analysis = test.compile(settings.into(), &compile_sources).unwrap();
    let mut findings =
        analysis.diagnose_test(&test, &[], &analysis.run_test(&test, &[], Test::BUDGET).unwrap());
    findings.add(&analysis.search(&analysis.search_needed(&findings).unwrap(), &compile_sources));
    findings.diagnoses.iter().map(|diagnosis| diagnosis.rule()).collect()
}

const WRAPS: &str = "module top(input clk, btn, output reg [1:0] leds = 0); reg was = 0;
    always @(posedge clk) begin was <= btn; if (btn && !was) if (leds < 3) leds <= leds + 1; else leds <= 0; end
    endmodule";

#[test]
fn a_design_with_no_display_keeps_none_waiting() {
    assert_eq!(rules_found(of_source(WRAPS), "press btn\nexpect leds=1"), []);
}

#[test]
fn a_screen_that_should_be_blank_is_not_blamed_on_the_wires() {
    assert_eq!(rules_found(solution(0), "wait 200ms\nexpect screen \"\" within 1ms"), [Rule::NotAsExpected]);
}

#[test]
fn no_fix_is_sought_for_a_row_that_the_display_lacks() {
    let is_fix_needed = |test: &str| {
        let test = Test::read(test).unwrap();
        let analysis = test.compile(solution(0).into(), &compile_sources).unwrap();
        let tested = analysis.run_test(&test, &[], Test::BUDGET).unwrap();
        analysis.fix_needed(&analysis.diagnose_test(&test, &[], &tested)).is_some()
    };
    assert!(is_fix_needed("expect row 2 \"a\""));
    assert!(!is_fix_needed("expect row 3 \"a\""));
}

#[test]
fn the_top_is_the_module_with_the_ports_that_the_test_names() {
    let leftover = &solution(0).files(&own::FILES)[1].text.clone();
    assert_eq!(failure(&of_source(&format!("{leftover}\n{WRAPS}")), "press btn\nexpect leds=1"), None);
}

#[test]
fn a_failed_check_tells_of_a_trigger_that_is_too_short() {
    let ranger = "module top(input clk, echo, output trig, output reg near = 0); reg [19:0] t = 0;
        always @(posedge clk) begin t <= t + 1; near <= near | echo; end assign trig = t[19:6] == 1; endmodule";
    let reason = score(&of_source(ranger), "expect near=1").checks[0].failure.clone().unwrap();
    assert_eq!(reason.help.map(|help| help.code), Some(Code::CheckTriggerTooShort));
}

#[test]
fn a_slow_check_loses_only_itself() {
    let test = Test::read("check \"slow\"\nwait 1h\ncheck \"quick\"\nexpect text \"Presses\"").unwrap();
    let analysis = test.compile(solution(0).into(), &compile_sources).unwrap();
    let report = analysis.run_test(&test, &[], 5_000_000).unwrap().report;
    let codes: Vec<_> = report.checks.iter().map(|check| check.failure.as_ref().map(|it| it.code)).collect();
    assert_eq!(codes, [Some(Code::CheckTooSlow), None]);
}

fn fixes(settings: Settings) -> Fixes {
    let test = Test::read(&settings.text(&own::TEST)).unwrap();
    let analysis = test.compile(settings.into(), &compile_sources).unwrap();
    let findings = analysis.diagnose_test(&test, &[], &analysis.run_test(&test, &[], Test::BUDGET).unwrap());
    analysis.find_fixes(&analysis.fix_needed(&findings).unwrap(), &compile_sources, &mut |_| {})
}

#[test]
fn a_failed_check_gets_the_fix_that_passes_it() {
    let slips = [
        (0, "ones == 9 ? 0", "ones == 8 ? 0"),
        (1, "? OPEN : WRONG", "? WRONG : WRONG"),
        (1, "led_open = state == OPEN", "led_open = state != OPEN"),
        (2, "when length < 30", "when length > 30"),
    ];
    for (position, right, wrong) in slips {
        let mut settings = edited(solution(position), right, wrong);
        let found = fixes(settings.clone());
        found
            .all
            .first()
            .unwrap_or_else(|| panic!("{wrong}: {found:?}"))
            .repair
            .apply(&mut settings)
            .unwrap();
        assert_eq!(
            settings.files(&own::FILES)[0].text,
            solution(position).files(&own::FILES)[0].text,
            "{wrong}"
        );
    }
}

fn on_a_whole_board(settings: Settings) -> Analysis {
    let mut choices = Choices::default();
    choices.has_whole_board = true;
    choices.allows_no_display = true;
    Analysis::compile_with(settings.into(), &choices, &compile_sources).unwrap()
}

/// Each move is the time in milliseconds, and all that is then set.
fn recorded(
    settings: Settings,
    before: &str,
    moves: &[(u64, &[(&str, &str)])],
    end: u64,
) -> Result<String, Message> {
    let analysis = on_a_whole_board(settings);
    let mut run = analysis.start().unwrap();
    for (at, set) in moves {
        run.run_until(Time::ms(*at));
        run.set_inputs(set.iter().map(|(name, value)| NamedValue::new(name, value)).collect());
    }
    analysis.record_check(before, run.input_log(), Time::ms(end), &compile_sources)
}

#[test]
fn presses_are_recorded_as_the_shortest_steps_that_pass() {
    let (two, five) = (Keypad::key('2'), Keypad::key('5'));
    let typed = recorded(
        solution(1),
        "",
        &[(900, &[(&two, "1")]), (1030, &[]), (1500, &[(&five, "1")]), (1620, &[])],
        3000,
    );
    assert_eq!(
        typed.unwrap(),
        "check \"recording 1\"\nwait 900ms\nkeys 25\nexpect screen \"Locked\" \"--25\"\n"
    );

    let add = [("press KEY[1]", "1")];
    let counted = recorded(
        solution(0),
        "expect ones=0",
        &[(300, &add), (450, &[]), (700, &add), (800, &[]), (1000, &add), (1900, &[])],
        2500,
    );
    let steps =
        "wait 300ms\npress KEY[1] 2 times\npress KEY[1] for 900ms\nexpect screen \"Presses:\" \"03\"\n";
    assert_eq!(counted.unwrap(), format!("check \"test\"\nexpect ones=0\n\ncheck \"recording 2\"\n{steps}"));

    let dragged = recorded(
        solution(2),
        "",
        &[(100, &[("sonar distance", "70")]), (120, &[("sonar distance", "20")])],
        900,
    );
    assert_eq!(dragged.unwrap(), "check \"recording 1\"\nwait 120ms\ndistance 20cm\nexpect leds=3\n");
}

#[test]
fn a_recording_keeps_its_times_where_they_matter() {
    let ticking = edited(
        solution(0),
        "  assign LEDR",
        "  reg [17:0] quarter = 0;\n  always @(posedge clk_1mhz) quarter <= quarter + 1;\n  assign LEDR",
    );
    let stopwatch = edited(ticking, "down && !was_down", "&quarter");
    let text =
        recorded(stopwatch.clone(), "", &[(1500, &[("press KEY[0]", "1")]), (1650, &[])], 5100).unwrap();
    assert!(
        text.contains("wait 1500ms\npress KEY[0] for 150ms\nwait 3250ms\n")
            && score(&stopwatch, &text).is_passed(),
        "{text}"
    );
}

#[test]
fn a_blank_screen_names_the_input_that_brings_text() {
    let rules = |settings: Settings| {
        let analysis = on_a_whole_board(settings);
        let mut run = analysis.start().unwrap();
        run.run_until(Time::ms(100));
        let mut findings = analysis.diagnose(&run, None);
        findings.add(&analysis.search(&analysis.search_needed(&findings).unwrap(), &compile_sources));
        findings
            .diagnoses
            .iter()
            .map(|it| (it.rule(), it.explanation[0].text_argument("name").map(String::from)))
            .collect::<Vec<_>>()
    };
    let blank_until = |condition: &str| {
        edited(
            solution(0),
            "\"Presses:        \", row2",
            &format!("{condition} ? row2 : {{16{{\" \"}}}}, {{16{{\" \"}}}}"),
        )
    };
    assert_eq!(
        rules(blank_until("ones != 0")),
        [(Rule::WaitingForInput, Some("KEY[1]".into())), (Rule::BlankScreen, None)]
    );
    assert_eq!(rules(blank_until("tens != 0")), [(Rule::BlankScreen, None)]);
}

proptest! {
    #![proptest_config(lcdlab_testing::seeded(2000))]

    #[test]
    fn no_text_makes_the_reader_panic(
        words in prop::collection::vec("expect|press|check|row|number|keys|set|name|within|for|times|[0-9]{1,11}(ms|cm| s)?|\"|“|=|#|\\\\|\n|\r|\\PC{1,3}", 0..12),
        gap in "[ \t\u{A0}]?",
    ) {
        let text = words.join(&gap);
        if let Err(Message { range: Some(range), .. }) = Test::read(&text) {
            prop_assert!(range.line as usize <= text.split(['\n', '\r']).count());
        }
    }
}
