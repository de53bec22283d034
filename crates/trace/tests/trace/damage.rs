//! Damaged and oversized input ends with a message or a notice.

use std::sync::LazyLock;

use lcdlab_messages::Code;
use lcdlab_trace::Options;
use proptest::prelude::*;
use proptest::sample::Index;

use crate::captures::capture;
use crate::outcome::{read, read_pieces, read_with, refusal};
use crate::wave::{gzip, zip};

static FILES: LazyLock<[Vec<u8>; 4]> = LazyLock::new(|| {
    let wave = capture();
    [wave.vcd().into(), wave.saleae_csv(0.0).into(), gzip(wave.vcd()), wave.session()]
});

fn is_fit_to_print(message: &str) -> bool {
    (10..2000).contains(&message.len()) && !message.contains(|c: char| c.is_control() && c != '\n')
}

/// Feeds `start` and then `piece` over and over, which must be refused long before 64 MiB.
fn endless(start: &[u8], piece: &[u8]) -> String {
    let pieces = [start].into_iter().chain(std::iter::repeat_n(piece, (64 << 20) / piece.len()));
    read_pieces(pieces, Options::default()).map(|outcome| outcome.hookup).unwrap_err().to_string()
}

proptest! {
    #![proptest_config(lcdlab_testing::seeded(600))]

    #[test]
    fn a_truncated_file_gives_its_beginning_or_a_message(format in 0..4usize, cut: Index) {
        let file = &FILES[format][..cut.index(FILES[format].len())];
        match read_with(file, Options::default()) {
            Err(error) => prop_assert!(is_fit_to_print(&error.to_string()), "{error}"),
            Ok(outcome) => {
                let all_but_the_last = &outcome.changes[..outcome.changes.len() - 1];
                prop_assert!(read(&FILES[format]).changes.starts_with(all_but_the_last));
                let is_evident = format == 2 || format == 0 && !file.last().unwrap().is_ascii_whitespace();
                prop_assert!(!is_evident || outcome.has_notice(Code::WaveformCutShort));
            }
        }
    }

    #[test]
    fn a_garbled_file_gives_ordered_changes_or_a_message(
        format in 0..4usize,
        edits in prop::collection::vec((any::<Index>(), any::<u8>()), 1..4),
    ) {
        let mut file = FILES[format].clone();
        edits.iter().for_each(|(at, byte)| *at.get_mut(&mut file) = *byte);
        match read_with(file, Options::default()) {
            Err(error) => prop_assert!(is_fit_to_print(&error.to_string()), "{error}"),
            Ok(outcome) => prop_assert!(outcome.changes.is_sorted_by(|a, b| a.at < b.at)),
        }
    }
}

proptest! {
    #![proptest_config(lcdlab_testing::seeded(16))]

    #[test]
    fn an_endless_line_is_refused(format in 0..2usize, filler in b'!'..=b'~', piece in 100..70_000usize) {
        let message = endless(&FILES[format], &vec![filler; piece]);
        prop_assert!(message.starts_with("line ") && message.contains("limit"), "{message}");
    }

    #[test]
    fn a_gzip_bomb_is_refused(format in 0..2usize, filler in prop::sample::select(&b" \n\0"[..])) {
        let message = endless(&gzip(&FILES[format]), &gzip(vec![filler; 1 << 20]));
        prop_assert!(message.contains("limit"), "{message}");
    }
}

#[test]
fn an_endless_header_is_refused() {
    for piece in ["$scope module a $end\n", "$var wire 1 ! e $end\n"] {
        assert!(endless(b"", piece.as_bytes()).contains("limit"));
    }
    assert!(endless(b"PK\x03\x04", &[0; 4096]).contains("limit of 16 MiB"));
}

#[test]
fn a_session_that_would_unpack_to_gigabytes_is_refused() {
    let metadata = capture().session_metadata().into();
    let mut file = zip(&[("logic-1-1".into(), vec![0; 9]), ("metadata".into(), metadata)]);
    const UNPACKED_SIZE: usize = 24;
    let entry = file.windows(4).position(|bytes| bytes == b"PK\x01\x02").unwrap();
    file[entry + UNPACKED_SIZE..][..4].copy_from_slice(&(3u32 << 30).to_le_bytes());
    assert!(refusal(file).message.code == Code::SigrokTooManySamples);
}

#[test]
fn what_is_no_trace_is_called_what_it_is() {
    for (file, problem) in [
        (&b""[..], "empty"),
        (b"module lcd(input clk);\n  $display(1);\nendmodule\n", "not a waveform"),
        (b"GHDLwave\n\x10\0\x01", "FST and GHW"),
        (b"$timescale 1ns $end\n$var wire", "stops inside its header"),
        (b"$timescale 1 furlong $end\n", "not a timescale"),
        (&zip(&[("notes.txt".into(), vec![])]), "no metadata"),
    ] {
        let error = refusal(file);
        assert!(error.problem.contains(problem), "{error}");
    }
}

#[test]
fn a_bad_word_is_named_by_its_line() {
    let vcd = capture().vcd();
    for (words, problem) in [("oops", "not a time or a value"), ("1?", "no signal"), ("#1 1s0", "earlier")] {
        let error = refusal(format!("{vcd}1s0\n{words}\n"));
        assert!(error.problem.contains(problem), "{error}");
        assert_eq!(error.line, Some(vcd.lines().count() as u64 + 2));
    }
}
