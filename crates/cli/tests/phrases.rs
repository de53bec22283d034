//! The catalogue has every English text that the crates show, and none that they no longer do.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use lcdlab_bench::Lesson;
use lcdlab_circuit::PartKind;
use lcdlab_controllers::{DESIGNS, Design, Kind, Preset, Script, Settings, own, recorded};
use lcdlab_core::Assignment;
use lcdlab_export::Target;
use lcdlab_messages::{Catalogue, Interface, Topic};
use lcdlab_pcd8544::DisplayMode;
use lcdlab_signal::{Frequency, Limit, Time};
use regex::Regex;

const SPANISH: Catalogue = Catalogue::spanish(Interface::Page);

/// The text of each entry in a file of `en/phrases`.
fn entries_of(file: &str) -> BTreeSet<String> {
    let text = fs::read_to_string(format!("../messages/en/phrases/{file}.ftl")).unwrap();
    let text = text.replace("\n    ", " ");
    let entries =
        text.lines().filter(|line| !line.starts_with('#')).filter_map(|line| line.split_once(" = "));
    entries.map(|(_, text)| text.into()).collect()
}

fn assert_has_exactly(file: &str, shown: BTreeSet<String>) {
    let entries = entries_of(file);
    let missing: Vec<_> = shown.difference(&entries).collect();
    let unused: Vec<_> = entries.difference(&shown).collect();
    assert!(
        missing.is_empty() && unused.is_empty(),
        "{file}.ftl lacks {missing:#?} and need not have {unused:#?}"
    );
}

/// A custom glyph and an imported ROM each add a state to the designs that take them.
fn with_more_states(settings: &Settings) -> Settings {
    let mut settings = settings.clone();
    for (name, text) in [("glyph0", "#"), ("line1", "⓪"), ("message1_rom", "001")] {
        _ = settings.set_text(name, text);
    }
    settings
}

fn texts_of(design: &'static Design) -> Vec<String> {
    let settings = Settings::new(design, Preset::Safe);
    let mut texts = vec![design.title, design.about, design.presets];
    for field in design.fields() {
        texts.extend([field.label, field.group]);
        if let Kind::Choice(names) = field.kind {
            texts.extend(names);
        }
    }
    let mut exports = Vec::new();
    if DESIGNS.contains(&design) {
        for machine in [&settings, &with_more_states(&settings)].map(Settings::build) {
            texts.extend(machine.diagram().nodes.iter().map(|node| node.note));
            texts.extend(machine.diagram().edges.iter().map(|edge| edge.when));
            texts
                .extend(machine.modules().iter().map(|module| module.name).filter(|name| name.contains(' ')));
        }
        exports.extend(Target::all().map(|target| target.about(&settings)));
    }
    texts.into_iter().map(String::from).chain(exports).collect()
}

#[test]
fn designs_and_their_settings() {
    let designs = DESIGNS.iter().copied().chain([&own::DESIGN, &recorded::HD44780, &recorded::PCD8544]);
    let mut shown: BTreeSet<String> = designs.flat_map(texts_of).collect();
    let modes = [DisplayMode::Blank, DisplayMode::AllOn, DisplayMode::Normal, DisplayMode::Inverse];
    shown.extend(modes.map(|mode| mode.to_string()));
    shown.extend(Target::all().map(|target| target.title().into()));
    shown.extend(Limit::ALL.iter().map(|limit| limit.meaning().into()));
    shown.extend(PartKind::ALL.iter().map(|kind| kind.name().into()));
    shown.extend(lcdlab_formats::Kind::ALL.map(|kind| kind.name().into()));
    shown.extend(lcdlab_content::gallery().map(|(name, _)| name.into()));
    // Symbols, such as `RS`, `16x2` and `i = 9`, have no word in them.
    let word = Regex::new(r"\b[A-Za-z][a-z]{2,}\b|\b(on|or|at)\b").unwrap();
    shown.retain(|text| word.is_match(text));
    assert_has_exactly("designs", shown);
}

#[test]
fn lessons() {
    let texts = Lesson::of_every_kind().flat_map(|it| [it.title(), it.symptom(), it.hint(), it.moral()]);
    assert_has_exactly("lessons", texts.map(String::from).collect());
}

#[test]
fn assignments() {
    let line = Regex::new(r#"(?m)^(?:title (.*)|task (.*)|check "(.*)")"#).unwrap();
    let mut shown = BTreeSet::new();
    for assignment in Assignment::all() {
        shown.insert(assignment.title().to_owned());
        let test = assignment.starter().text(&own::TEST);
        shown.extend(line.captures_iter(&test).map(|found| found.extract::<1>().1[0].to_owned()));
    }
    assert_has_exactly("assignments", shown);
}

/// An entry stops being recognised as soon as its crate words it differently.
#[test]
fn the_words_of_each_error_and_transfer_are_still_in_the_source() {
    let mut source = String::new();
    for entry in walkdir::WalkDir::new("..").into_iter().flatten() {
        let path = entry.path();
        if path.extension().is_some_and(|it| it == "rs")
            && path.iter().any(|folder| Path::new(folder) == "src")
        {
            source += &fs::read_to_string(path).unwrap().replace("\\\\", "\\").replace("\\\"", "\"");
        }
    }
    // These are put together from two pieces.
    let joints = Regex::new(r"\{ \$\w+ \}|^expected |such as |limits are |^status: |\\.").unwrap();
    for text in entries_of("errors").union(&entries_of("transfers")) {
        assert!(joints.split(text).all(|piece| source.contains(piece)), "no crate says {text:?}");
    }
}

#[test]
fn errors_are_recognised_with_their_causes_and_keep_the_users_text() {
    let mut errors = Vec::new();
    for design in DESIGNS {
        let settings = Settings::new(design, Preset::Safe);
        let names = design.fields().map(|field| field.name).chain(["nothing"]);
        errors.extend(names.filter_map(|name| Some(settings.parse(name, "¿?").err()?.to_string())));
    }
    for script in
        ["repeat 2", "end", "\"a\"", "bus 5", "jump", "cmd", "wait", "end 1", "cmd 999", "cmd x", "text a"]
    {
        let mut settings = Settings::new(Script::bench_for(script), Preset::Safe);
        settings.set_text("script", script).unwrap();
        errors.push(Script::of(&settings).err().unwrap().to_string());
    }
    for file in [
        "[]",
        "{}",
        r#"{"lcdlab":9}"#,
        r#"{"lcdlab":1}"#,
        r#"{"lcdlab":1,"design":"x"}"#,
        r#"{"lcdlab":1,"x":0}"#,
    ] {
        errors.push(lcdlab_project::read_file(file).unwrap_err().to_string());
    }
    errors.push("999999999s".parse::<Time>().unwrap_err().to_string());
    errors.push("fast".parse::<Frequency>().unwrap_err().to_string());

    let english = Regex::new(r"\b(expected|the|is|it|this|needs|with)\b").unwrap();
    for error in errors {
        let translated = SPANISH.translate(Topic::Errors, &error);
        assert!(translated != error && !english.is_match(&translated), "{error} became {translated}");
    }
    let theirs = "with the bus is 4 or 8, the files pass the limit of 4 MiB";
    assert!(SPANISH.translate(Topic::Errors, theirs).contains("the bus is 4 or 8"));
}
