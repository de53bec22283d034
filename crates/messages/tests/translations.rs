//! Each translation has every entry, with the same arguments, and reads as it would with the real Fluent.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use fluent_bundle::{FluentArgs, FluentBundle, FluentResource};
use lcdlab_messages::{Argument, Catalogue, Code, Interface, Language, Topic, message};
use proptest::prelude::*;

/// Each file's text, by its path within the language's folder.
fn files_of(language: Language) -> BTreeMap<String, String> {
    let mut files = BTreeMap::new();
    for folder in ["", "labels", "phrases"] {
        for entry in fs::read_dir(Path::new(language.tag()).join(folder)).unwrap() {
            let path = entry.unwrap().path();
            if path.is_file() {
                let name = path.strip_prefix(language.tag()).unwrap().display().to_string();
                files.insert(name, fs::read_to_string(&path).unwrap());
            }
        }
    }
    files
}

/// For each entry, as `FILE: id`, its arguments, and `.page` if it has that.
fn outline_of(language: Language) -> BTreeMap<String, BTreeSet<String>> {
    let mut outline = BTreeMap::<String, BTreeSet<String>>::new();
    for (file, text) in files_of(language) {
        let mut entry = String::new();
        for line in text.lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
            if line.starts_with(char::is_alphabetic) {
                entry = format!("{file}: {}", line.split(' ').next().unwrap());
            }
            let arguments = line.split("{ $").skip(1).filter_map(|rest| rest.split([' ', '}']).next());
            let attribute = line.trim_start().starts_with(".page").then_some(".page");
            outline.entry(entry.clone()).or_default().extend(arguments.chain(attribute).map(String::from));
        }
    }
    outline
}

#[test]
fn every_entry_is_translated_with_the_same_arguments() {
    let english = outline_of(Language::English);
    assert_eq!(english.len(), Code::ALL.len());
    for language in Language::ALL {
        let translated = outline_of(language);
        let entries = english.keys().chain(translated.keys());
        let differing: BTreeSet<_> =
            entries.filter(|&entry| english.get(entry) != translated.get(entry)).collect();
        assert!(differing.is_empty(), "in {}, these differ from the English: {differing:#?}", language.tag());
    }
}

/// With 0 and 1 among the numbers, this holds the plurals to each language's own rules.
#[test]
fn every_message_reads_as_it_does_with_fluent() {
    for language in Language::ALL {
        let mut bundle = FluentBundle::new(vec![language.tag().parse().unwrap()]);
        bundle.set_use_isolating(false);
        for text in files_of(language).into_values() {
            bundle.add_resource(FluentResource::try_new(text).unwrap()).unwrap();
        }
        let outline = outline_of(language);
        let files: BTreeMap<&str, &str> =
            outline.keys().filter_map(|it| it.split_once(": ")).map(|(file, id)| (id, file)).collect();
        let page = Catalogue::for_the_page(Some(Catalogue::of(language, Interface::Page)));
        let command_line = Catalogue::of(language, Interface::CommandLine);
        for (&code, number) in Code::ALL.iter().flat_map(|code| [0, 1, 2, 8, 16].map(|it| (code, it))) {
            let (mut message, mut arguments) = (message!(NoModules), FluentArgs::new());
            message.code = code;
            for (position, name) in (0..).zip(code.argument_names()) {
                // They differ, so that two in each other's places would show.
                let value = if number > 1 { number + 100 * position } else { number };
                message.arguments.push(Argument::Number(value));
                arguments.set(*name, value);
            }
            let entry = bundle.get_message(code.name()).unwrap();
            let usual = entry.value().unwrap();
            let on_the_page = entry.get_attribute("page").map_or(usual, |attribute| attribute.value());
            let expected = |pattern| {
                bundle.format_pattern(pattern, Some(&arguments), &mut Vec::new()).replace('\n', " ")
            };
            // In English, the crates hold the phrases themselves, and only the page has the labels.
            let is_left_out =
                |folder| language == Language::English && files[code.name()].starts_with(folder);
            if !is_left_out("phrases/") {
                assert_eq!(page.text(&message), expected(on_the_page), "{}", code.name());
                if !is_left_out("labels/") {
                    assert_eq!(command_line.text(&message), expected(usual), "{}", code.name());
                }
            }
            let has_a_flag = [" --", "(--"].iter().any(|it| page.text(&message).contains(it));
            assert!(!has_a_flag || code.topic() == Topic::Report, "the page shows a flag in {}", code.name());
        }
    }
}

#[test]
fn a_count_is_singular_only_at_one_and_its_thousands_are_no_decimal_comma() {
    let transfers = |language, count| {
        let words = Catalogue::for_the_page(Some(Catalogue::of(language, Interface::Page)));
        words.text(&message!(CountOfTransfers, count = Argument::Count(count)))
    };
    let expected = [
        ["0 transfers", "1 transfer", "1,001 transfers"],
        ["0 transferencias", "1 transferencia", "1\u{A0}001 transferencias"],
        ["0 transferências", "1 transferência", "1\u{A0}001 transferências"],
    ];
    assert_eq!(Language::ALL.map(|language| [0, 1, 1001].map(|count| transfers(language, count))), expected);
}

#[test]
fn a_notice_that_a_project_holds_in_english_opens_in_the_readers_language() {
    let notice = message!(WaveformCutShort, end = "1.5 ms");
    let stored = Catalogue::english(Interface::Page).text(&notice);
    for words in Language::ALL.map(|language| Catalogue::of(language, Interface::Page)) {
        assert_eq!(words.translate(Topic::Waveforms, &stored), words.text(&notice));
        assert_eq!(words.translate(Topic::Waveforms, "{0} of an older release"), "{0} of an older release");
    }
}

proptest! {
    #![proptest_config(lcdlab_testing::seeded(200))]

    #[test]
    fn a_text_that_is_no_message_of_ours_stays_as_it_is(piece in "[é{}0|: \t]{0,12}", times in prop::sample::select(&[1, 150, 50_000][..])) {
        let text = piece.repeat(times);
        prop_assert_eq!(Catalogue::spanish(Interface::Page).translate(Topic::Errors, &text), text);
    }
}

#[test]
fn a_language_is_known_by_its_tag_whatever_the_country() {
    let found = ["EN-gb", "es_CO.UTF-8", "pt", "pt-PT", "fr", "e", ""]
        .map(|tag| Language::of_tag(tag).map(Language::tag));
    assert_eq!(found, [Some("en"), Some("es"), Some("pt-BR"), Some("pt-BR"), None, None, None]);
}

#[test]
fn the_loader_has_the_catalogues_english_and_can_read_each_translation() {
    let [loader, late, page] = ["www/loader.js", "www/late.js", "index.html"]
        .map(|it| fs::read_to_string(format!("../../{it}")).unwrap());
    for language in Language::ALL {
        let welcome = files_of(language).remove("labels/welcome.ftl").unwrap();
        for line in welcome.lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
            let (id, text) = line.split_once(" = ").expect("each entry is one line");
            let has_it = |source: &&String| source.contains(&format!("\"{id}\"")) && source.contains(text);
            assert!(language != Language::English || [&loader, &late, &page].iter().any(has_it), "{line}");
        }
    }
}
