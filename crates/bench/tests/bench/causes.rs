//! Each cause and habit is named first, and the design that means it is left alone.

use lcdlab_bench::{Circumstances, Diagnosis, Run};
use lcdlab_controllers::{Preset, Script};
use lcdlab_messages::{Code, message};
use lcdlab_signal::{Severity, Time};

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
        (LCD, "cmd 0x04 0x8F\ntext \"olleH\"".into()),
        (LCD, "repeat 4\ncmd 1\nwait 300ms\ntext \"Blink\"\nwait 300ms\nend".into()),
        (LCD, "text \"19\"\nwait 1s\ncmd 0x80\ntext \"2\"".into()),
        (LCD, "text \"Longer than the glass is wide\"\ncmd 0x18".into()),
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
