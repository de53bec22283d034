//! The catalogue's wording.

use std::fs;
use std::path::Path;

use lcdlab_messages::{Argument, Catalogue, Code, Interface, Message, Topic, message};
use lcdlab_source::{Place, SourceFile, SourceRange};

const PAGE: Catalogue = Catalogue::english(Interface::Page);
const COMMAND_LINE: Catalogue = Catalogue::english(Interface::CommandLine);

/// The text of every file under `folder` with this extension.
fn texts_under(folder: &Path, extension: &str) -> Vec<String> {
    let mut texts = Vec::new();
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() && !path.ends_with("tests") {
            texts.extend(texts_under(&path, extension));
        } else if path.extension().is_some_and(|own| own == extension) {
            texts.push(fs::read_to_string(path).unwrap());
        }
    }
    texts
}

/// Every message, with the same number for each of its arguments.
fn all_with(number: i64) -> impl Iterator<Item = Message> {
    Code::ALL.iter().map(move |&code| {
        let mut message = message!(NoModules);
        message.code = code;
        message.arguments = vec![Argument::Number(number); code.argument_names().len()];
        message
    })
}

#[test]
fn every_message_is_used() {
    let source = texts_under(Path::new(".."), "rs").concat().replace(char::is_whitespace, "");
    let is_used = |code: &&Code| {
        let uses = ["message!(CODE,", "message!(CODE)", "text!(CODE,", "text!(CODE)", "Code::CODE"];
        uses.iter().any(|it| source.contains(&it.replace("CODE", &format!("{code:?}"))))
    };
    // The others are found by their English, or by the loader, and have tests of their own.
    let phrases = texts_under(Path::new("en/phrases"), "ftl").join("\n");
    let is_a_phrase = |code: &Code| phrases.lines().any(|it| it.starts_with(&format!("{} =", code.name())));
    let named = Code::ALL.iter().filter(|code| !is_a_phrase(code) && code.topic() != Topic::Welcome);
    assert_eq!(named.filter(|code| !is_used(code)).collect::<Vec<_>>(), [&Code::NoModules; 0]);
}

#[test]
fn the_page_has_its_own_advice_in_place_of_a_flag() {
    let suggestion = message!(OtherPortsPossible, flags = "--pin e=en", pins = vec!["e=en", "rs=a0"]);
    assert!(
        PAGE.text(&suggestion).ends_with("e=en, rs=a0.")
            && COMMAND_LINE.text(&suggestion).ends_with("--pin e=en")
    );
}

#[test]
fn the_words_are_those_of_a_textbook() {
    let unusual = ["glass", "mend", "breach", "set-up", "start-up", "passed over", "rests ", "(s)"];
    let page = Catalogue::for_the_page(Some(PAGE));
    for message in all_with(2) {
        let text = format!("{} {}", page.text(&message), COMMAND_LINE.text(&message)).to_lowercase();
        assert!(!unusual.iter().any(|word| text.contains(word)), "{text}");
    }
}

#[test]
fn titles_take_no_arguments_and_findings_are_whole_sentences() {
    for message in all_with(2) {
        match message.code.topic() {
            Topic::Titles => assert_eq!(PAGE.label(message.code), PAGE.text(&message)),
            Topic::Timing | Topic::Usage | Topic::Causes => {
                let text = PAGE.text(&message);
                assert!(!text.starts_with(char::is_lowercase) && text.ends_with('.'), "{text}");
            }
            _ => {}
        }
    }
}

#[test]
fn what_the_user_wrote_stays_text_and_is_cut_short() {
    assert_eq!(message!(NotDeclared, name = "{0}|\t{1").to_string(), "`{0}|\t{1` is not declared");
    assert_eq!(
        message!(NotDeclared, name = "é".repeat(999)).to_string(),
        format!("`{}…` is not declared", "é".repeat(200))
    );
}

#[test]
fn the_first_line_of_a_range_is_underlined() {
    let files = [SourceFile::new("a.v", "\tx = año +  \n 1;")];
    let shown = |text| {
        let range = SourceRange::of_text(Place { file: 0, line: 1, column: 6 }, text);
        COMMAND_LINE.located(&message!(NotConstant).at(range)).in_full(&files)
    };
    for (text, underline) in [("año", "^^^"), ("año +  \n 1", "^^^^^"), ("", "^")] {
        assert!(
            shown(text).ends_with(&format!("1 |     x = año +  \n  |         {underline}")),
            "{}",
            shown(text)
        );
    }
}

#[test]
fn the_page_has_its_labels_before_any_catalogue_is_loaded() {
    let [first, whole] = [None, Some(PAGE)].map(Catalogue::for_the_page);
    assert_eq!([first, whole, PAGE].map(|words| words.label(Code::Share)), ["Share", "Share", ""]);
    assert_eq!([first, whole].map(|words| words.label(Code::TitleLatch)), ["", "A latch"]);
}
