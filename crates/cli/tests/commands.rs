//! `run`, `link`, `designs`, `import` and `export`, through the binary.

mod folder;

use std::path::Path;

use serde_json::json;

use crate::folder::Folder;

const SCRIPT: &str = "wait 50ms\ncmd 0x38\ncmd 0x0C\ntext \"Hi\"\n";
const SKETCH: &str = "byte heart[8] = {0, 10, 31, 31, 14, 4, 0, 0};\nchar warm[] = \"9°\";\n";

#[test]
fn run_shows_the_text_on_the_chosen_module() {
    let folder = Folder::new("run");
    let line = r"run message-rom --for 100ms --size 20x4 --set message1=a\nb\\nc\n\nd@e";
    assert_eq!(folder.rows(line), ["a", "b▯nc", "", "d@e"]);
    let report = folder.json(&format!("{line} --rom a02 --supply 5 --oscillator 350kHz --cold"));
    assert_eq!([&report["time_ns"], &report["codes"][1][1]], [100_000_000, 0x5C]);
    assert!(folder.prints("run four-bit --for 1s").contains("│4-bit ok        │"));
    assert_eq!(folder.json("run pet-nokia --for 1ms")["ram_hex"].as_str().unwrap().len(), 2 * 504);
}

#[test]
fn a_timed_value_waits_for_its_time() {
    let folder = Folder::new("timed");
    let sets = "--set sw2=1@200ms --set sw1=0@100ms --set message2=Later@300ms";
    for (time, row) in
        [("90ms", "Hello, world!"), ("190ms", "Seleccionar"), ("290ms", "Digital lab"), ("1s", "Later")]
    {
        assert_eq!(folder.rows(&format!("run message-rom --for {time} {sets}"))[0], row);
    }
    assert!(
        folder.exits(0, "run message-rom --for 90ms --set sw1=0@1s --json").1.contains("after the run ends")
    );
}

#[test]
fn the_exit_status_gives_the_verdict() {
    let folder = Folder::new("verdict");
    assert!(folder.exits(1, "run message-rom --for 20ms --preset published").0.contains("write-while-busy"));
    let early = "run four-bit --for 1s --preset published --cold";
    assert!(folder.prints(early).contains("power-on-wait"));
    folder.exits(1, &format!("{early} --strict"));

    folder.write("screen.txt", "Hello\r\n4-bit ok\r\n");
    folder.exits(0, "run four-bit --for 1s --expect screen.txt");
    assert!(folder.exits(1, "run four-bit --for 1s --expect screen.txt --set line1=Bye").1.contains("Bye"));
}

#[test]
fn unusable_input_is_named() {
    let folder = Folder::new("unusable");
    folder.write("bad.lcd", "wait 1ms\njump 3\n");
    folder.write("bad.json", "{\"version\": ");
    folder.write("variable.c", "byte g[8] = {0, 10, level, 31, 14, 4, 0, 0};");
    folder.write("huge.c", " ".repeat((2 << 20) + 1));
    folder.write("sketch.ino", SKETCH);
    for (line, cause) in [
        ("run four-bit --for 20", "--for"),
        ("run for-bit --for 1s", "the controllers are pet-lcd"),
        ("run four-bit --for 1s --set colour=red", "colour"),
        ("run four-bit --for 1s --set line1", "NAME=VALUE"),
        ("run four-bit --for 1s --set hold=5@1ms", "takes no @TIME"),
        ("run four-bit --for 1s --size 17x3", "17x3"),
        ("run four-bit --for 1s --png missing/screen.png", "cannot write missing"),
        ("run bad.lcd --for 1s", "line 2"),
        ("run bad.json --for 1s", "bad.json"),
        ("run #p1.damaged --for 1s", "cannot open the link"),
        ("link message-rom --set sw1=0@1s", "belong to `lcdlab run`"),
        ("designs for-bit", "four-bit"),
        ("import missing.c", "cannot open missing.c"),
        ("import variable.c", "variable.c: line 1: `level` is not a constant"),
        ("import huge.c", "2 MiB"),
        ("import sketch.ino --table bell", "it has heart, warm"),
        ("import sketch.ino --table warm --as glyphs", "warm"),
        ("export four-bit --as pdf --out out", "verilog"),
        ("export four-bit --as vhdl --out out --clock 10Hz", "from 1 kHz"),
        ("export pet-nokia --as arduino-i2c --out out", "no I2C backpack"),
        ("export four-bit --as c --out bad.lcd", "cannot make the folder"),
    ] {
        folder.refuses(line, cause);
    }
    folder.write("empty.json", "\n");
    folder.refuses("run empty.json --for 1s", "empty.json: the file is empty");
    assert!(!folder.0.join("out").exists());
}

#[test]
fn a_script_runs_from_a_file_or_a_pipe() {
    let folder = Folder::new("script");
    let utf16: Vec<u8> = format!("\u{FEFF}{SCRIPT}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    folder.write("hi.lcd", utf16);
    assert_eq!(folder.rows("run hi.lcd --for 60ms"), ["Hi", ""]);
    assert_eq!(
        folder.piped("run - --for 60ms", SCRIPT).stdout,
        folder.prints("run hi.lcd --for 60ms").as_bytes()
    );
    folder.write("nokia.lcd", "chip pcd8544\nreset\n");
    assert_eq!(folder.json("run nokia.lcd --for 1ms")["device"], "pcd8544");
}

#[test]
fn a_link_and_a_project_file_hold_the_same_work() {
    let folder = Folder::new("link");
    let work = "four-bit --size 20x2 --set line1=Hola";
    let link = folder.prints(&format!("link {work} --base https://example.org/lab/#old"));
    assert!(
        link.starts_with("https://example.org/lab/#") && !link.contains("#old") && link.lines().count() == 1
    );
    folder.write("link.txt", &link);
    folder.prints(&format!("export {work} --as project --out ."));

    let expected = folder.json(&format!("run {work} --for 1s"));
    assert_eq!(expected["rows"][0], format!("{:20}", "Hola"));
    for source in [&link, "link.txt", "project.json"] {
        assert_eq!(folder.json(&format!("run {source} --for 1s")), expected, "{source}");
    }
    assert_eq!(folder.rows("run project.json --for 1s --set line2=tú")[0], "Hola");
}

#[test]
fn a_run_s_waveform_and_its_export_give_the_run_s_picture() {
    let folder = Folder::new("png");
    folder.prints("run message-rom --for 100ms --png run.png --vcd run.vcd");
    folder.prints("check run.vcd --png check.png");
    folder.prints("export message-rom --as png --out .");
    folder.prints("run message-rom --for 100ms --png other.png --set message1=Other");
    let picture = folder.read("run.png");
    assert!(picture.starts_with(b"\x89PNG"));
    assert!(picture == folder.read("check.png") && picture == folder.read("screen.png"));
    assert!(picture != folder.read("other.png"));
}

#[test]
fn every_listed_design_describes_itself_and_exports() {
    let folder = Folder::new("designs");
    let list = folder.prints("designs");
    let names: Vec<&str> = list.lines().filter_map(|line| line.split(' ').next()).collect();
    assert!(names.contains(&"message-rom") && names.contains(&"pet-nokia"));
    for name in names {
        assert!(folder.prints(&format!("designs {name}")).contains("safe / published"));
        for format in ["verilog", "vhdl", "arduino", "c"] {
            for path in folder.prints(&format!("export {name} --as {format} --out {name}")).lines() {
                let text = String::from_utf8(folder.read(path)).unwrap();
                let is_template_mark = |after: &str| after.starts_with(char::is_alphabetic);
                assert!(!text.split('@').skip(1).any(is_template_mark), "{path}");
            }
        }
    }
}

#[test]
fn export_writes_the_promised_files_for_the_given_board() {
    let folder = Folder::new("export");
    for (format, extension, port) in [("verilog", "v", "[7:4] lcd_db"), ("vhdl", "vhd", "(7 downto 4)")] {
        let written =
            folder.prints(&format!("export message-rom --as {format} --out a/b --clock 12MHz --bus 4"));
        let names: Vec<_> = written.lines().map(|path| Path::new(path).file_name().unwrap()).collect();
        assert_eq!(
            names,
            [&format!("lcd.{extension}"), &format!("lcd_tb.{extension}"), "de10_lite.qsf", "wiring.txt"]
        );
        let controller = String::from_utf8(folder.read(&format!("a/b/lcd.{extension}"))).unwrap();
        assert!(controller.contains("= 12000000") && controller.contains(port));
    }
}

#[test]
fn export_says_when_its_defaults_differ_from_the_design() {
    let folder = Folder::new("export-defaults");
    let notes = |flags: &str| folder.exits(0, &format!("export four-bit --as verilog --out . {flags}")).1;
    assert!(notes("").contains("--bus 4") && notes("").contains("--clock 100"), "{}", notes(""));
    assert!(!notes("--bus 4 --board basys3").contains("differ"));
    assert!(String::from_utf8(folder.read("basys3.xdc")).unwrap().contains("PACKAGE_PIN W5"));
}

#[test]
fn an_exported_message_imports_from_every_format() {
    let folder = Folder::new("round-trip");
    let words = json!([0x38, 0x0C, 0x80, 0x148, 0x169]);
    for format in ["c", "rust", "micropython", "vhdl-table", "verilog-table", "mem", "mif", "coe", "hex"] {
        let written = folder.prints(&format!(
            "export message-rom --set message1_rom=038,00C,080,148,169 --as {format} --out ."
        ));
        let path = written.lines().find(|path| path.contains("message1")).unwrap();
        assert_eq!(
            folder.json(&format!("import {path}")),
            json!({"kind": "message", "words": words}),
            "{format}"
        );
    }
}

#[test]
fn import_previews_its_choice_and_lets_it_be_changed() {
    let folder = Folder::new("import");
    folder.write("sketch.ino", SKETCH);
    let (preview, notes) = folder.exits(0, "import sketch.ino");
    assert!(preview.starts_with("..... 00\n.#.#. 0A\n"), "{preview}");
    assert!(notes.contains("Read heart") && notes.contains("heart, warm"), "{notes}");
    assert_eq!(folder.piped("import -", SKETCH).stdout, preview.as_bytes());

    assert_eq!(folder.json("import sketch.ino")["glyphs"], json!([[0, 10, 31, 31, 14, 4, 0, 0]]));
    assert_eq!(folder.json("import sketch.ino --as message")["words"], json!([0x139, 0x1DF]));
    assert_eq!(folder.json("import sketch.ino --table WARM --rom a02")["words"], json!([0x139, 0x1B0]));
    assert_eq!(folder.json("import sketch.ino --table heart --as message --rs text")["words"][1], 0x10A);
    assert_eq!(
        folder.json("import sketch.ino --table heart --as bitmap --size 4x16 --packing vertical"),
        json!({"kind": "bitmap", "width": 4, "height": 16, "ram_hex": "000a1f1f0e040000"})
    );
}

#[test]
fn a_nokia_that_differs_from_its_expected_hex_names_the_byte() {
    let folder = Folder::new("expect-hex");
    let ram = folder.json("run pet-nokia --for 1s")["ram_hex"].as_str().unwrap().to_uppercase();
    folder.write("same.txt", format!("{} \r\n{}", &ram[..168], &ram[168..]));
    folder.exits(0, "run pet-nokia --for 1s --expect same.txt");
    folder.write("other.txt", format!("{}A5{}", &ram[..170], &ram[172..]));
    let (report, differences) = folder.exits(1, "run pet-nokia --for 1s --expect other.txt");
    assert!(
        report.contains("error[not-as-expected]") && differences.contains("X = 1, Y = 1 should be 0xA5"),
        "{report}"
    );
}
