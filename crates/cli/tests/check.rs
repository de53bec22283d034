//! `lcdlab check`, as a script or a grader runs it.

use std::io::Write;
use std::path::PathBuf;
use std::process::{Child, Command, Output, Stdio};

use lcdlab_controllers::DESIGNS;
use serde_json::{Value, json};

const HEADER: &str = "$timescale 1ns $end $var wire 1 e lcd_e $end $var wire 1 r lcd_rs $end
    $var wire 8 d lcd_data $end $var wire 1 c clk $end $var wire 8 n count $end $enddefinitions $end
    #0 0e 0r b0 d\n";
const SET_UP: &[u8] = &[0x38, 0x0C];
const MS: u64 = 1_000_000;

/// One write every `step` nanoseconds, from `start` on.
fn writes(start: u64, step: u64, commands: &[u8], text: &str) -> String {
    let words = commands.iter().map(|&byte| (0, byte)).chain(text.bytes().map(|byte| (1, byte)));
    let write = |(count, (rs, byte)): (u64, (u8, u8))| {
        let at = start + count * step;
        format!("#{at} {rs}r b{byte:b} d #{} 1e #{} 0e\n", at + 100, at + 600)
    };
    (0..).zip(words).map(write).collect()
}

fn trace(start: u64, step: u64, commands: &[u8], text: &str) -> String {
    format!("{HEADER}{}", writes(start, step, commands, text))
}

fn hello() -> String {
    trace(20 * MS, MS, SET_UP, "Hello")
}

fn scratch(name: &str) -> String {
    PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(format!("check-{name}")).display().to_string()
}

fn start(arguments: &[&str]) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_lcdlab"));
    command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command.spawn().unwrap()
}

struct Answer {
    code: i32,
    json: Value,
    stderr: String,
}

impl Answer {
    fn of(child: Child) -> Self {
        let Output { status, stdout, stderr } = child.wait_with_output().unwrap();
        let json = serde_json::from_slice(&stdout).unwrap_or_default();
        Self { code: status.code().unwrap(), json, stderr: String::from_utf8(stderr).unwrap() }
    }

    fn top_row(&self) -> &str {
        self.json["rows"][0].as_str().expect(&self.stderr).trim_end()
    }

    fn findings(&self, key: &str) -> Vec<Value> {
        self.json["findings"].as_array().expect(&self.stderr).iter().map(|it| it[key].clone()).collect()
    }
}

fn check(input: &str, flags: &[&str]) -> Answer {
    let mut child = start(&[&["check", "-", "--json"], flags].concat());
    // It may rightly stop before it has read everything.
    _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    Answer::of(child)
}

#[test]
fn a_working_design_passes_and_the_pins_are_shown() {
    let answer = check(&hello(), &["--strict"]);
    assert_eq!((answer.code, answer.top_row(), answer.stderr.as_str()), (0, "Hello", ""));
    assert_eq!(answer.json["pins"], json!({ "e": "lcd_e", "rs": "lcd_rs", "data": "lcd_data" }));
}

#[test]
fn a_warning_fails_only_when_strict() {
    let early = trace(MS, MS, SET_UP, "Hello");
    assert_eq!(check(&early, &[]).findings("rule"), ["power-on-wait"]);
    assert_eq!((check(&early, &[]).code, check(&early, &["--strict"]).code), (0, 1));
    assert!(check(&early, &["--cold"]).findings("rule").contains(&json!("write-while-busy")));
}

#[test]
fn a_scaled_down_simulation_fails_until_timing_is_ignored() {
    let hurried = trace(1_000, 1_000, SET_UP, "Hello");
    let answer = check(&hurried, &[]);
    assert_eq!((answer.code, &answer.findings("rule")[0]), (1, &json!("short-simulation")));
    let answer = check(&hurried, &["--ignore-timing", "--strict"]);
    assert_eq!((answer.code, answer.top_row()), (0, "Hello"));
}

#[test]
fn a_late_capture_is_offered_start() {
    let late = trace(0, MS, &[0x80], "Hello");
    assert!(check(&late, &[]).stderr.contains("--start 8bit"));
    let answer = check(&late, &["--start", "8bit", "--strict"]);
    assert_eq!((answer.code, answer.top_row()), (0, "Hello"));
}

#[test]
fn a_late_capture_of_four_wires_is_offered_start_4bit() {
    // The address C3, whose low half looks like a function set, and then `AB`.
    let late = trace(0, MS, &[0xC0, 0x30], "\x40\x10\x40\x20");
    assert!(check(&late, &[]).stderr.contains("--start 4bit"));
    assert_eq!(check(&late, &["--start", "4bit"]).json["rows"][1], "   AB           ");
}

#[test]
fn a_late_capture_of_a_nokia_is_offered_start_ready() {
    let header = "$timescale 1us $end $var wire 1 c sclk $end $var wire 1 i din $end $var wire 1 d dc $end
        $var wire 1 s sce $end $enddefinitions $end #0 0c 1d 0s\n";
    let bit = |count: u64| format!("#{} {}i 0c #{} 1c\n", 2 * count + 1, count % 3 % 2, 2 * count + 2);
    let late = header.to_owned() + &(0..800).map(bit).collect::<String>();
    let advice = check(&late, &[]).stderr;
    assert!(advice.contains("--start ready") && !advice.contains("8bit"), "{advice}");
    assert_eq!(check(&late, &["--start", "ready"]).code, 0);
}

#[test]
fn at_shows_an_earlier_screen() {
    let answer = check(&hello(), &["--at", "23.5ms"]);
    assert_eq!((answer.top_row(), &answer.json["time_ns"]), ("He", &json!(23_500_000)));
    assert!(check(&hello(), &["--at", "1s"]).stderr.contains("The trace ends at"));
}

#[test]
fn at_before_the_first_transfer_is_no_error_unless_none_ever_comes() {
    assert_eq!(check(&hello(), &["--at", "1ms"]).code, 0);
    assert_eq!(check(HEADER, &["--at", "1ms"]).findings("rule"), ["no-transfers"]);
}

#[test]
fn stopping_early_keeps_the_notices() {
    let long = trace(20 * MS, MS, SET_UP, &"a".repeat(500)).replace("$timescale 1ns $end", "");
    let answer = check(&long, &["--at", "30ms", "--pin", "data=lcd_data"]);
    assert!(answer.stderr.contains("no timescale"), "{}", answer.stderr);
}

#[test]
fn expect_decides_the_exit_code() {
    let path = scratch("expected.txt");
    for (rows, code) in [("Hello\r\n", 0), ("Hello\nworld\n", 1)] {
        std::fs::write(&path, rows).unwrap();
        let answer = check(&hello(), &["--expect", &path]);
        assert_eq!((answer.code, answer.stderr.contains("row 2 should be")), (code, code == 1));
    }
}

#[test]
fn size_and_png_are_honoured() {
    let path = scratch("glass.png");
    _ = std::fs::remove_file(&path);
    let answer = check(&hello(), &["--size", "20x4", "--png", &path]);
    assert_eq!(answer.json["rows"][3], " ".repeat(20));
    assert!(std::fs::read(path).unwrap().starts_with(b"\x89PNG"));
}

#[test]
fn unusable_input_exits_with_2_and_the_cause() {
    let damaged = scratch("damaged.ghw");
    std::fs::write(&damaged, b"GHDLwave\n\x10\0\x01\x01\x04\x01\0STR").unwrap();
    for (answer, cause) in [
        (check("Dear diary, today", &[]), "standard input: this is not a waveform"),
        (check(&hello(), &["--pin", "e=strobe"]), "no signal is called `strobe`"),
        (check(&hello(), &["--pin", "e"]), "ROLE=SIGNAL"),
        (check(&hello(), &["--size", "17x3"]), "17x3"),
        (Answer::of(start(&["check", &scratch("absent.vcd")])), "cannot open"),
        (Answer::of(start(&["check", &damaged])), "damaged or cut short"),
    ] {
        assert_eq!((answer.code, &answer.json), (2, &Value::Null), "{cause}");
        assert!(answer.stderr.contains(cause) && !answer.stderr.contains("panic"), "{}", answer.stderr);
    }
}

#[test]
fn every_controllers_recording_reads_back_as_it_ran() {
    for design in DESIGNS {
        for preset in ["safe", "published"] {
            let (name, path) = (design.name, scratch(&format!("{}-{preset}.vcd", design.name)));
            let ran = Answer::of(start(&[
                "run", name, "--preset", preset, "--for", "2s", "--json", "--vcd", &path,
            ]));
            let checked = Answer::of(start(&["check", &path, "--json"]));
            std::fs::remove_file(path).unwrap();
            for key in ["device", "time_ns", "rows", "codes", "ram_hex"] {
                assert_eq!(checked.json[key], ran.json[key], "{name} {preset}: {key} {}", checked.stderr);
            }
            for key in ["rule", "severity", "count", "first_ns", "measured_ns"] {
                assert_eq!(checked.findings(key), ran.findings(key), "{name} {preset}: {key}");
            }
            assert_eq!(checked.code, ran.code);
        }
    }
}

#[test]
#[cfg(target_os = "linux")]
fn three_hundred_megabytes_through_a_pipe_need_under_32() {
    let mut child = start(&["check", "-", "--json"]);
    let mut pipe = std::io::BufWriter::new(child.stdin.take().unwrap());
    pipe.write_all(HEADER.as_bytes()).unwrap();
    let cycles = "1c\nb10110011 n\n0c\nb1001100 n\n".repeat(100);
    let blocks = (300 << 20) / cycles.len() as u64;
    (0..blocks).for_each(|block| write!(pipe, "#{}\n{cycles}", block * 200).unwrap());
    pipe.write_all(writes(blocks * 200, MS, SET_UP, "Hello").as_bytes()).unwrap();
    pipe.flush().unwrap();

    let status = std::fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:")).unwrap();
    let kilobytes: u64 = peak.trim_end_matches("kB").trim().parse().unwrap();
    drop(pipe);
    assert_eq!(Answer::of(child).top_row(), "Hello");
    assert!(kilobytes < 32_000, "{kilobytes} kB");
}
