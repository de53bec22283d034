//! Files and links: round trips, refusals, and the samples that every later release must open.

use std::io::Write;

use base64::Engine;
use lcdlab_content::Picture;
use lcdlab_controllers::{DESIGNS, Design, Kind, Preset, Role, Settings, Value};
use lcdlab_project::{Link, ProjectError, read_file, write_file};
use proptest::prelude::*;

fn sample() -> Settings {
    let mut settings = Settings::new(Design::named("message-rom").unwrap(), Preset::Published);
    for (name, text) in [
        ("message2", "Olá ⓪\n\"two\""),
        ("message2_commands", "038 00E"),
        ("glyph0", ".#.#./#####"),
        ("sw1", "0"),
        ("sw2", "1"),
        ("clock", "12.5MHz"),
        ("size", "20x4"),
    ] {
        settings.set_text(name, text).unwrap();
    }
    settings
}

#[test]
fn version_1_samples_still_open() {
    assert_eq!(read_file(include_str!("samples/v1.json")), Ok(sample()));
    let link = Link::read(include_str!("samples/v1.url")).unwrap();
    assert_eq!((link.settings, link.focus.unwrap().name), (sample(), "message2"));
}

/// A changed default would silently change every stored project. It needs a new version and a migration.
#[test]
fn version_1_defaults_are_unchanged() {
    for line in include_str!("samples/v1-defaults.tsv").lines() {
        let [design, name, safe, published] = line.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{line}")
        };
        let field = Design::named(design).unwrap().field(name).unwrap();
        for (preset, pinned) in
            [(Preset::Safe, safe), (Preset::Published, if published == "=" { safe } else { published })]
        {
            let pinned: String = serde_json::from_str(pinned).unwrap();
            assert_eq!(field.kind.parse(&pinned), Ok(field.default(preset)), "{design} {name}");
        }
    }
}

#[test]
fn a_bare_design_is_a_link() {
    assert!(Link::read("http://host/lab/#design=Pet-Nokia&embed").unwrap().only_names_design);
}

#[test]
fn a_comment_may_head_a_file_and_keeps_the_line_numbers() {
    for heading in ["// Lab 3\n", "# Lab 3\r\n\n", "\u{FEFF}/* Lab\n3 */ "] {
        assert_eq!(read_file(&format!("{heading}{}", write_file(&sample()))), Ok(sample()));
    }
    let error = read_file("// Lab 3\n{\n\"lcdlab\": 1,,").unwrap_err().to_string();
    assert!(error.contains("line 3 column 13"), "{error}");
}

#[test]
fn refusals_are_plain() {
    assert_eq!(Link::read("#p2.AAAA"), Err(ProjectError::Newer(2)));
    assert_eq!(read_file(r#"{"lcdlab": 9, "new": 1}"#), Err(ProjectError::Newer(9)));
    for (text, cause) in [
        ("{\n\"lcdlab\": 1,,", "line 2 column 13"),
        (r#"{"lcdlab": 1, "design": "x"}"#, "no design called \"x\""),
        (r#"{"lcdlab": 1, "design": "four-bit", "line1": "x"}"#, "\"line1\" does not belong"),
        (r#"{"lcdlab": 1, "design": "four-bit", "settings": {"hold": -1}}"#, "hold: expected a count"),
    ] {
        let error = read_file(text).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn a_link_that_unpacks_without_end_is_refused() {
    let mut zlib = flate2::write::ZlibEncoder::new(Vec::new(), flate2::Compression::fast());
    zlib.write_all(&vec![b' '; 2 << 20]).unwrap();
    let packed = base64::engine::general_purpose::URL_SAFE_NO_PAD.encode(zlib.finish().unwrap());
    assert_eq!(Link::read(&format!("#p1.{packed}")), Err(ProjectError::TooLarge));
}

fn arbitrary_settings() -> impl Strategy<Value = Settings> {
    let changes =
        prop::collection::vec((any::<prop::sample::Index>(), any::<u64>(), "[^\r]{0,20}(\n.{0,9})?"), 0..8);
    (prop::sample::select(DESIGNS), any::<bool>(), changes).prop_map(|(design, published, changes)| {
        let mut settings = Settings::new(design, if published { Preset::Published } else { Preset::Safe });
        let fields: Vec<_> = design.fields().filter(|field| field.role != Role::Action).collect();
        for (index, number, text) in changes {
            let field = index.get(&fields);
            let value = match (field.kind, field.kind.size()) {
                (_, Some((width, height))) => Value::Picture(Picture::from_fn(width, height, |x, y| {
                    number >> ((x * 7 + y) % 64) & 1 == 1
                })),
                (Kind::Message | Kind::Line | Kind::Script, _) => Value::Text(text),
                (Kind::Words, _) => Value::Words(Vec::new()),
                (Kind::Frequency { min, max } | Kind::Number { min, max }, _) => {
                    Value::Number(min + number % (max - min))
                }
                (Kind::Clocks { min }, _) => Value::Number(min + number % 1000),
                _ => Value::Number(number % 2),
            };
            settings.set(field, &value).unwrap();
        }
        settings
    })
}

proptest! {
    #![proptest_config(lcdlab_testing::seeded(128))]

    #[test]
    fn files_and_links_restore_everything(settings in arbitrary_settings()) {
        prop_assert_eq!(&read_file(&write_file(&settings))?, &settings);
        prop_assert_eq!(Link::read(&Link::to(&settings, None).fragment())?.settings, settings);
    }

    #[test]
    fn one_glyph_or_message_makes_a_short_link(rows: [u8; 8], text in "[a-zA-Z0-9 áñç]{16}\n[a-zA-Z0-9 áñç]{16}") {
        for (name, text) in [("glyph3", Picture::from_glyph(&rows).to_string()), ("message2", text)] {
            let mut settings = Settings::new(Design::named("message-rom").unwrap(), Preset::Safe);
            for (name, text) in [(name, text.as_str()), ("sw1", "0"), ("sw2", "1")] {
                settings.set_text(name, text)?;
            }
            prop_assert!(Link::to(&settings, settings.design().field(name)).fragment().len() < 200);
        }
    }

    #[test]
    fn a_damaged_link_never_opens_as_something_else(at: prop::sample::Index, patch in "[A-Za-z0-9_%-]{0,2}", cut: bool) {
        let mut fragment = Link::to(&sample(), None).fragment();
        let at = at.index(fragment.len());
        fragment.replace_range(at..if cut { fragment.len() } else { at + 1 }, &patch);
        prop_assert!(Link::read(&fragment).ok().is_none_or(|link| link.settings == sample()));
    }

    #[test]
    fn a_file_cut_short_is_refused(at: prop::sample::Index) {
        let file = write_file(&sample());
        prop_assert!(read_file(&String::from_utf8_lossy(&file.as_bytes()[..at.index(file.len() - 2)])).is_err());
    }
}

#[test]
fn an_expected_screen_is_kept_in_files_and_links() {
    let mut settings = Settings::new(Design::named("own").unwrap(), Preset::Safe);
    settings.set_text("expected", " Olá ░░  \n\n").unwrap();
    assert_eq!(read_file(&write_file(&settings)).as_ref(), Ok(&settings));
    assert_eq!(Link::read(&format!("#{}", Link::to(&settings, None).fragment())).unwrap().settings, settings);
}
