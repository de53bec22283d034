//! One test for each habit of a tool that writes VCD.

use lcdlab_messages::Code;
use lcdlab_signal::{Level, Pin, Time, Timing};

use crate::outcome::{Outcome, read, refusal};

const VARS: &str = "$var wire 1 e lcd_e $end $var wire 1 r lcd_rs $end $var wire 8 d lcd_data [7:0] $end";

fn file(header: &str, body: &str) -> String {
    format!("{header}\n$enddefinitions $end\n{body}\n")
}

fn read_body(body: &str) -> Outcome {
    read(file(&format!("$timescale 1ns $end {VARS}"), body))
}

/// E, RS and DB7 to DB0 at the end, such as `10 0100xxxx`.
fn last_levels(outcome: &Outcome) -> String {
    let digit = |pin| match outcome.changes.last().unwrap().pins.level(pin) {
        Level::Low => '0',
        Level::High => '1',
        Level::Unknown => 'x',
    };
    [digit(Pin::E), digit(Pin::Rs), ' '].into_iter().chain(Pin::DATA.into_iter().rev().map(digit)).collect()
}

#[test]
fn icarus_drops_a_vectors_leading_digits() {
    for (digits, levels) in [("101", "00000101"), ("x1", "xxxxxxx1"), ("z", "xxxxxxxx"), ("0x", "0000000x")] {
        assert_eq!(last_levels(&read_body(&format!("#0 0e 0r b{digits} d"))), format!("00 {levels}"));
    }
}

#[test]
fn icarus_reopens_a_scope_for_each_dumpvars() {
    let scopes =
        VARS.split_inclusive("$end").map(|var| format!("$scope module tb $end {var} $upscope $end\n"));
    assert_eq!(read(file(&scopes.collect::<String>(), "0e")).signal("data"), Some("tb.lcd_data"));
}

#[test]
fn icarus_counts_in_seconds_without_a_timescale_directive() {
    let header = format!("$timescale\n\t1s\n$end {VARS}");
    assert!(read(file(&header, "#0 0e #10 1e")).has_notice(Code::VcdInSeconds));
    assert!(refusal(file(&header, "#0 0e #100000000 1e")).message.code == Code::VcdTimeTooLate);
}

#[test]
fn icarus_makes_all_unknown_at_dumpoff_which_is_no_strobe() {
    let outcome =
        read_body("$dumpvars 0e 0r b1 d $end #5 1e #9 $dumpoff xe xr bx d $end #20 $dumpon 0e $end");
    assert_eq!(outcome.rules()[0], "no-transfers");
}

#[test]
fn icarus_lists_parameters_and_reals_that_are_no_pins() {
    let header = format!("$var parameter 8 p LCD_DB $end $var real 1 q lcd_rw $end {VARS}");
    let outcome = read(file(&header, "#0 b1 p r1.5e3 q 0e"));
    assert_eq!((outcome.signal("data"), outcome.signal("rw")), (Some("lcd_data"), None));
}

#[test]
fn ghdl_writes_nine_states_in_femtoseconds() {
    let outcome = read(file(&format!("$timescale\n  1 fs\n$end {VARS}"), "#0 Ue #2000000 He Lr bUXZW-LH1 d"));
    assert_eq!((last_levels(&outcome).as_str(), outcome.summary.end), ("10 xxxxx011", Time::ns(2)));
}

#[test]
fn ghdl_leaves_comments_and_nvc_strings_for_other_types() {
    let header = format!("$comment state is not handled $end $var string 0 s state $end {VARS}");
    assert_eq!(last_levels(&read(file(&header, "#0 sidle s 1e $comment 0e $end 1r"))), "11 xxxxxxxx");
}

#[test]
fn verilator_gives_one_code_to_a_signal_at_every_level() {
    let header = format!(" $scope module TOP $end {VARS} $scope module dut $end {VARS} $upscope $end");
    assert_eq!(read(file(&header, "#0 0e")).signal("e"), Some("TOP.lcd_e"));
}

#[test]
fn codes_may_look_like_times_values_or_commands() {
    let header = "$var wire 1 $ e $end $var wire 1 b1 rs $end $var wire 8 #1 data $end";
    assert_eq!(last_levels(&read(file(header, "#0 1$ 0b1 b11 #1"))), "10 00000011");
}

#[test]
fn questa_splits_a_vector_into_bits_from_the_top() {
    let bits: String = (0..8).rev().map(|bit| format!("$var wire 1 c{bit} db [{bit}] $end\n")).collect();
    let header = format!("$var reg 1 e e $end $var reg 1 r rs $end {bits}");
    assert_eq!(last_levels(&read(file(&header, "#0 1c7 1c6 0c5 0c1 1c0"))), "xx 110xxx01");
}

#[test]
fn vivado_escapes_names_and_joins_the_range_to_them() {
    let header = r"$var wire 1 e \lcd_e $end $var wire 1 r lcd_rs $end $var wire 4 d \lcd_db[7:4] $end";
    let outcome = read(file(header, "#0 b1001 d"));
    assert_eq!((last_levels(&outcome).as_str(), outcome.signal("e")), ("xx 1001xxxx", Some("lcd_e")));
}

#[test]
fn simavr_gives_values_before_any_time_and_counts_in_tens() {
    let outcome = read(file(&format!("$timescale 10ns $end {VARS}"), "$dumpvars xe 1r $end #7 1e"));
    assert_eq!(
        outcome.changes.iter().map(|change| change.at).collect::<Vec<_>>(),
        [Time::ZERO, Time::ns(70)]
    );
}

#[test]
fn sigrok_talks_before_the_header_and_states_its_rate_in_a_comment() {
    let header = format!(
        "META samplerate: 200000\n$version libsigrok 0.5.2 $end\n\
         $comment\n Acquisition with 6/8 channels at 200 kHz\n$end $timescale 1 us $end {VARS}"
    );
    assert_eq!(read(file(&header, "#0 0e 0r")).hookup.timing, Timing::Sampled(Time::us(5)));
}

#[test]
fn a_glitch_within_one_timestamp_is_not_seen() {
    assert_eq!(read_body("#0 0e #5 1e 0e #5 1e 0e #9").changes.len(), 1);
}

#[test]
fn a_missing_timescale_is_taken_as_nanoseconds_aloud() {
    let outcome = read(file(VARS, "#0 0e #7"));
    assert_eq!(outcome.summary.end, Time::ns(7));
    assert!(outcome.has_notice(Code::VcdWithoutTimescale));
}

#[test]
fn a_dump_that_was_off_is_read_on_only_if_the_pins_stood_still() {
    let with_gap = |data: &str| {
        read_body(&format!(
            "#0 0e 0r b1 d #5 1e #6 0e #9 $dumpoff xe xr bx d $end #20 $dumpon 0e 0r {data} d $end #30 1e #31 0e #40"
        ))
    };
    let (still, moved) = (with_gap("b1"), with_gap("b11"));
    assert_eq!((still.changes.len(), moved.changes.len()), (5, 3));
    assert_eq!(moved.summary.end.as_ps() * 40, still.summary.end.as_ps() * 9);
    assert!(still.has_notice(Code::DumpOff) && moved.has_notice(Code::DumpOffHidesTransfers));
}

#[test]
fn variables_that_hold_real_times_are_no_pins() {
    let header =
        format!("$timescale 1ns $end {VARS} $var realtime 1 t lcd_rw $end $var shortreal 4 u lcd_db $end");
    assert_eq!(read(file(&header, "#0 0e 0r b1 d r1.5 t r2e3 u #5 1e")).signal("rw"), None);
}
