//! Logic analysers' formats, and the wrappings and encodings that files arrive in.

use lcdlab_messages::Code;
use lcdlab_signal::{Time, Timing};
use lcdlab_trace::Options;

use crate::outcome::{read, read_pieces, refusal};
use crate::senders::Parallel;
use crate::wave::{Wave, gzip};

pub fn capture() -> Wave {
    Parallel::new("", "E RS D4 D5 D6 D7").showing("Hello")
}

#[test]
fn every_format_gives_the_same_pins_and_knows_its_sample_period() {
    let (wave, simulated) = (capture(), read(capture().vcd()));
    simulated.assert_shows("Hello");
    for file in [wave.sigrok_csv().into_bytes(), wave.saleae_csv(0.0).into_bytes(), wave.session()] {
        let outcome = read(file);
        assert_eq!(outcome.changes, simulated.changes);
        assert!(matches!(outcome.hookup.timing, Timing::Sampled(period) if period >= Time::us(1)));
    }
}

#[test]
fn a_breach_within_one_sample_is_not_reported() {
    let mut wave = capture();
    for _ in 0..2 {
        wave.wait(2_000).set("E", 1).wait(2_000).set("E", 0).set("D4", 0);
    }
    assert_eq!(read(wave.vcd()).rules(), ["data-hold"]);
    assert_eq!(read(wave.wait(2_000).session()).rules(), [""; 0]);
}

#[test]
fn saleae_times_before_the_trigger_are_negative() {
    assert_eq!(read(capture().saleae_csv(-0.017)).changes, read(capture().vcd()).changes);
}

#[test]
fn a_table_may_have_been_through_a_spreadsheet() {
    let csv = capture().saleae_csv(0.0);
    let each_line = |edit: fn(&str) -> String| csv.lines().map(|line| edit(line) + "\n").collect::<String>();
    for variant in [
        csv.replace(',', ";").replace('.', ","),
        csv.replace(',', "\t"),
        csv.replace(',', ", "),
        csv.replace('\n', "\r"),
        csv.trim_end().into(),
        format!("My capture\n\n{csv}"),
        each_line(|line| format!("\"{}\"", line.replace(',', "\",\""))),
        each_line(|line| format!("{line},")),
        each_line(|line| line.rsplit(',').collect::<Vec<_>>().join(",")),
        each_line(|line| format!("{line},{}", if line.starts_with('T') { "Supply" } else { "4.98" })),
    ] {
        read(variant).assert_shows("Hello");
    }
}

#[test]
fn a_bad_row_is_named_by_its_line() {
    for (rows, message) in [
        ("NaN,0,0,0,0,0,0\n", "line 2: `NaN` is not a time"),
        ("0,0,0,0,0,0,0\n1,0,2,0,0,0,0\n", "line 3: `2` is not 0 or 1"),
        ("0,0,0,0,0,0,0\n1,0,0\n", "line 3: this row has 2 channels, and the heading has 6"),
        ("2,0,0,0,0,0,0\n1,0,0,0,0,0,0\n", "line 3: the time `1` is earlier"),
    ] {
        let error = refusal(format!("Time [s],E,RS,D4,D5,D6,D7\n{rows}")).to_string();
        assert!(error.starts_with(message), "{error}");
    }
    assert!(refusal("E,RS\n0,1\n").message.code == Code::CsvWithoutTimes);
}

#[test]
fn gzip_marks_utf16_and_crlf_change_nothing_even_a_byte_at_a_time() {
    for text in [capture().vcd(), capture().saleae_csv(0.0)] {
        let (marked, (head, tail)) = (format!("\u{FEFF}{text}"), text.split_at(100));
        let little_endian: Vec<u8> = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
        for file in [
            gzip(&text),
            [gzip(head), gzip(tail)].concat(),
            text.replace('\n', "\r\n").into_bytes(),
            marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            gzip(&little_endian),
            little_endian,
            marked.into_bytes(),
        ] {
            assert_eq!(read_pieces(file.chunks(1), Options::default()), Ok(read(&text)));
        }
    }
}

/// The capture's rows at 500 kHz, each with whatever `around` puts before and after its levels.
fn rows(around: impl Fn(u64, &str) -> String) -> String {
    let levels = |sample: u8| (0..6).map(|bit| (sample >> bit & 1).to_string()).collect::<Vec<_>>().join(",");
    (0..).zip(capture().samples(2_000)).map(|(count, sample)| around(count, &levels(sample)) + "\n").collect()
}

#[test]
fn every_way_to_give_the_time_gives_the_same_pins() {
    let comments = "; Channels (6/8): E, RS, D4, D5, D6, D7\n; Samplerate: 500 kHz\n";
    let plain = read(comments.to_owned() + &rows(|_, levels| levels.into()));
    plain.assert_shows("Hello");
    let timed = rows(|count, levels| format!("{},{levels}", 2 * count));
    let both = rows(|count, levels| format!("{},{levels},0", 2 * count));
    let dated = rows(|count, levels| format!("2024-12-31T23:59:59.{:06}+01:00,{levels}", 2 * count));
    for (heading, rows) in [
        ("Time,E,RS,D4,D5,D6,D7\n", &timed),
        ("microseconds,logic,logic,logic,logic,logic,logic,Trigger\n", &both),
        ("", &timed),
        ("", &both),
        ("", &rows(|_, levels| format!("{levels},0"))),
        ("Time [samples],E,RS,D4,D5,D6,D7\n", &rows(|count, levels| format!("{count},{levels}"))),
        ("Time [s],E,RS,D4,D5,D6,D7\n", &dated),
    ] {
        assert_eq!(read([comments, heading, rows].concat()).changes, plain.changes, "{heading}{rows:.40}");
    }
}

#[test]
fn what_cannot_be_read_is_called_by_its_name() {
    let analogue = "[device 1]\nsamplerate=1 MHz\ntotal analog=1\nanalog1=CH1\n";
    for (file, problem) in [
        ("Time [s],E,RS,D4,D5,D6,D7\n".into(), "no rows"),
        ("Sample,E,RS,D4,D5,D6,D7\n0,0,0,0,0,0,0\n".into(), "counts samples"),
        ("$var port 1 <0 lcd_e $end\n".into(), "extended VCD"),
        (crate::wave::zip(&[("metadata".into(), analogue.into())]), "only analogue"),
    ] {
        assert!(refusal(&file).problem.contains(problem), "{}", refusal(&file));
    }
}
