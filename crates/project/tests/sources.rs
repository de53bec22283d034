//! The user's own design: gathering its files, and storing them.

use std::io::Write;

use lcdlab_controllers::{Preset, Settings, SourceFile, Value, own};
use lcdlab_project::{Gathering, Handed, Link, Submission, read_file, write_file};
use proptest::prelude::*;
use rawzip::{CompressionMethod, ZipArchiveWriter};

fn sample() -> Settings {
    let mut settings = Settings::new(&own::DESIGN, Preset::Safe);
    let files = vec![
        SourceFile::new("rtl/top.v", "module top(input clk);\n  // \"Olá\"\nendmodule\n"),
        SourceFile::new("rom.mem", "48"),
    ];
    settings.set(&own::FILES, &Value::Files(files)).unwrap();
    settings.set_entry(&own::CHOICES, "rate", Some("27MHz")).unwrap();
    settings.set_entry(&own::PINS, "e", Some("JB[6]")).unwrap();
    settings.set_entry(&own::PARAMETERS, "TEXT", Some("\"a=b\"")).unwrap();
    settings.set_entry(&own::INPUTS, "sw", Some("3")).unwrap();
    settings.set_entry(&own::INPUTS, "KEY[1]", Some("1")).unwrap();
    settings.set_entry(&own::PROBES, "lcd.count", Some("")).unwrap();
    settings
}

#[test]
fn stored_samples_still_open() {
    assert_eq!(read_file(include_str!("samples/v1-own.json")), Ok(sample()));
    assert_eq!(Link::read(include_str!("samples/v1-own.url")).unwrap().settings, sample());
    assert_eq!(sample().module(), Settings::for_trace().module());
}

#[test]
fn a_stored_assignment_still_opens() {
    let settings = Link::read(include_str!("samples/v1-assignment.url")).unwrap().settings;
    assert_eq!(settings.text(&own::TEST).trim_end(), "task Light it.\nhold go\nexpect led=0");
    assert_eq!(
        [&own::PARTS, &own::RESTS].map(|list| settings.entry(list, "go")),
        [Some("switch"), Some("1")]
    );
}

#[test]
fn sources_up_to_the_limit_are_stored_and_more_are_refused() {
    let mut settings = sample();
    let files = |lines: usize| Value::Files(vec![SourceFile::new("rom.mem", &"4F\n".repeat(lines))]);
    settings.set(&own::FILES, &files(SourceFile::MAX_TOTAL_BYTES / 3)).unwrap();
    assert_eq!(read_file(&write_file(&settings)).as_ref(), Ok(&settings));
    assert_eq!(Link::read(&Link::to(&settings, None).fragment()).unwrap().settings, settings);
    let error = settings.set(&own::FILES, &files(SourceFile::MAX_TOTAL_BYTES / 3 + 1)).unwrap_err();
    assert!(error.to_string().contains("the limit is 4 MiB"), "{error}");
}

fn zip(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = ZipArchiveWriter::new(Vec::new());
    for (name, bytes) in files {
        if name.ends_with('/') && bytes.is_empty() {
            archive.new_dir(*name).create().unwrap();
            continue;
        }
        let file = archive.new_file(*name).compression_method(CompressionMethod::DEFLATE);
        let (mut entry, config) = file.start().unwrap();
        let mut writer =
            config.wrap(flate2::write::DeflateEncoder::new(&mut entry, flate2::Compression::fast()));
        writer.write_all(bytes).unwrap();
        let (encoder, descriptor) = writer.finish().unwrap();
        encoder.finish().unwrap();
        entry.finish(descriptor).unwrap();
    }
    archive.finish().unwrap()
}

fn project() -> Vec<u8> {
    zip(&[
        ("lab/Top.V", b"\xEF\xBB\xBFinitial $readmemh(\"C:\\\\lab\\\\FONT.hex\", rom);\r\n"),
        ("lab/font.hex", b"7F"),
        ("lab/notes.txt", b"unrelated"),
        ("lab/top.sdc", b"create_clock"),
        ("lab/report.pdf", b"%PDF"),
        ("lab/db/copy.v", b""),
        ("lab/lab.sim/copy.v", b""),
        ("lab/sim/bench.v", b""),
    ])
}

#[test]
fn a_zip_gives_its_sources_its_constraints_and_the_files_that_they_mention() {
    let mut gathering = Gathering::default();
    gathering.add("lab.zip", &project()).unwrap();
    let files = gathering.finish();
    let names: Vec<&str> = files.iter().map(|file| &*file.name).collect();
    assert_eq!(names, ["lab/Top.V", "lab/top.sdc", "lab/sim/bench.v", "lab/font.hex"]);
    assert!(files[0].text.starts_with("initial") && files[0].text.ends_with(";\n"));
}

#[test]
fn a_zip_that_unpacks_without_end_is_refused() {
    let error = Gathering::default().add("bomb.zip", &zip(&[("a.v", &vec![b' '; 65 << 20])])).unwrap_err();
    assert_eq!(error.to_string(), "with a.v, the files pass the limit of 4 MiB");
}

#[test]
fn only_named_data_is_read_whatever_its_ending_and_however_much_else_there_is() {
    let unrelated: Vec<String> = (0..5000).map(|number| format!("logs/{number}.txt")).collect();
    let mut files: Vec<(&str, &[u8])> = unrelated.iter().map(|name| (name.as_str(), &b"1"[..])).collect();
    files.extend([
        ("an\u{303}o.rom8", &b"41"[..]),
        ("names.def", "`define ROM \"a\u{F1}o.rom8\"".as_bytes()),
        ("top.v", b"// 7\" wide\n`include \"names.def\"\n$dumpfile(\"top.vcd\");"),
        ("top.vcd", b"$date"),
        ("top.qsf", b"\"1.txt\""),
    ]);
    let mut gathering = Gathering::default();
    gathering.add("lab.zip", &zip(&files)).unwrap();
    let names: Vec<String> = gathering.finish().iter().map(|file| file.name.to_string()).collect();
    assert_eq!(names, ["top.v", "names.def", "an\u{303}o.rom8", "top.qsf"]);
}

#[test]
fn a_source_comes_back_byte_for_byte_through_a_file_and_a_link() {
    let in_utf16 = "\u{FEFF}// año\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>();
    for bytes in [
        &b"// \xCF\xD4\xCA\xBE\x85\x5C\r\nmodule top;\r\n"[..],
        "\u{FEFF}// año\n".as_bytes(),
        &in_utf16,
        b"a\rb\r",
        b"",
    ] {
        let mut gathering = Gathering::default();
        gathering.add("top.v", bytes).unwrap();
        let mut settings = Settings::new(&own::DESIGN, Preset::Safe);
        settings.set(&own::FILES, &Value::Files(gathering.finish())).unwrap();
        let link = Link::to(&read_file(&write_file(&settings)).unwrap(), None).fragment();
        assert_eq!(Link::read(&link).unwrap().settings.files(&own::FILES)[0].to_bytes(), bytes);
    }
}

#[test]
fn sources_that_the_project_does_not_list_yield_to_the_limits() {
    let unrelated: Vec<String> = (0..1000).map(|number| format!("old/copy{number}.v")).collect();
    let many: Vec<(&str, &[u8])> = unrelated.iter().map(|name| (name.as_str(), &b"//"[..])).collect();
    let netlist = vec![b' '; 5 << 20];
    for mut files in [many, vec![("netlist.v", &netlist[..])]] {
        files.extend([("top.v", &b"module top;"[..]), ("top.qsf", b"-name VERILOG_FILE top.v")]);
        let mut gathering = Gathering::default();
        gathering.add("lab.zip", &zip(&files)).unwrap();
        let names: Vec<String> = gathering.finish().iter().map(|file| file.name.to_string()).collect();
        assert_eq!(names, ["top.v", "top.qsf"]);
    }
}

#[test]
fn json_of_too_many_parts_is_refused_but_the_most_lines_are_not() {
    let parts = "{\"a\":0},".repeat(100_000);
    let file = format!(r#"{{"lcdlab": 1, "design": "own", "settings": {{"files": [{parts} {{}}]}}}}"#);
    assert!(read_file(&file).unwrap_err().to_string().contains("more parts"));

    let mut settings = sample();
    let lines = "a\n".repeat(SourceFile::MAX_TOTAL_BYTES / 4);
    settings.set(&own::FILES, &Value::Files(vec![SourceFile::new("a.v", &lines)])).unwrap();
    assert!(read_file(&write_file(&settings)) == Ok(settings));
}

proptest! {
    #![proptest_config(lcdlab_testing::seeded(500))]

    #[test]
    fn a_damaged_zip_is_named_or_gives_only_whole_files(at: prop::sample::Index, byte: u8) {
        let (mut damaged, mut gathering) = (project(), Gathering::default());
        *at.get_mut(&mut damaged) = byte;
        match gathering.add("lab.zip", &damaged) {
            Err(error) => prop_assert!(["lab.zip is a damaged zip", "lab.zip has a password"].iter().any(|it| error.to_string().starts_with(it))),
            Ok(()) => {
                let font = gathering.finish().into_iter().find(|file| file.name.ends_with("font.hex"));
                prop_assert!(font.is_none_or(|font| &*font.text == "7F"));
            }
        }
    }

    #[test]
    fn any_files_survive_a_file_and_a_link(files in prop::collection::vec((".{1,12}", "(?s).{0,60}"), 0..4)) {
        let mut settings = sample();
        let files = files.iter().map(|(name, text)| SourceFile::new(name, text)).collect();
        settings.set(&own::FILES, &Value::Files(files)).unwrap();
        prop_assert_eq!(&read_file(&write_file(&settings)).unwrap(), &settings);
        prop_assert_eq!(Link::read(&Link::to(&settings, None).fragment()).unwrap().settings, settings);
    }
}

#[test]
fn a_zip_of_a_class_has_a_submission_for_each_folder_zip_source_and_project() {
    let (source, project) = (&b"module top; endmodule"[..], write_file(&sample()));
    let class = zip(&[
        ("lab 3/zoe/rtl/top.v", source),
        ("lab 3/zoe/db/old.v", source),
        ("lab 3/ana.zip", &zip(&[("top.v", source)])),
        ("lab 3/bo.vhd", source),
        ("lab 3/cy.json", project.as_bytes()),
        ("lab 3/di.zip", b"PK\x03\x04 cut short"),
        ("lab 3/ed/report.pdf", b"%PDF"),
        ("lab 3/fa.rar", b"Rar!"),
        ("lab 3/", b""),
        ("lab 3/gil/", b""),
        ("lab 3/zoe/backup.7z", b"7z"),
        ("lab 3/notes.txt", b"not a student"),
        ("__MACOSX/lab 3/._bo.vhd", b"\0"),
    ]);
    let all = Submission::all_in_zip("class.zip", &class).unwrap();
    let files: Vec<_> = all
        .iter()
        .map(|it| (it.name.as_str(), it.design.as_ref().ok().map(|it| it.files(&own::FILES).len())))
        .collect();
    assert_eq!(
        files,
        [
            ("ana", Some(1)),
            ("bo", Some(1)),
            ("cy", Some(2)),
            ("di", None),
            ("ed", None),
            ("fa", None),
            ("gil", None),
            ("zoe", Some(1))
        ]
    );
}

#[test]
fn files_that_need_each_other_are_one_design_and_no_class() {
    let is_one = |first: &str, second: &str| {
        let files = zip(&[("a.v", first.as_bytes()), ("b.v", second.as_bytes())]);
        Submission::are_one_design(&Submission::all_in_zip("work.zip", &files).unwrap())
    };
    let top = "module top; panel show(); endmodule";
    assert!(is_one(top, "module panel; endmodule"));
    assert!(!is_one(top, "module other; endmodule // after top"));
    assert!(!is_one(top, &format!("{top} module panel; endmodule")));
}

#[test]
fn a_submission_cannot_bring_its_own_test() {
    let (mut own_test, mut assignment) = (sample(), Settings::new(&own::DESIGN, Preset::Safe));
    own_test.set_text("test", "wait 1ms").unwrap();
    assignment.set_text("test", "expect led=1").unwrap();
    let mut handed = Handed::default();
    handed.add("work.json", Ok(write_file(&own_test).into_bytes()));
    let mut submission = handed.finish("work.json");
    submission.set_to(&assignment);
    let design = submission.design.unwrap();
    assert_eq!(
        [&own::TEST, &own::INPUTS, &own::PINS].map(|field| design.text(field)),
        ["expect led=1", "", "e=JB[6]"]
    );
}

proptest! {
    #![proptest_config(lcdlab_testing::seeded(300))]

    #[test]
    fn any_paths_in_a_zip_of_a_class_are_read_without_a_panic(paths in prop::collection::vec("[aé./\\\\]{1,6}(\\.v|\\.zip|\\.json)?", 0..5)) {
        let files: Vec<(&str, &[u8])> = paths.iter().filter(|path| !path.ends_with(['/', '\\'])).map(|path| (path.as_str(), &b"x"[..])).collect();
        prop_assert!(Submission::all_in_zip("class.zip", &zip(&files)).unwrap().len() <= files.len());
    }
}
