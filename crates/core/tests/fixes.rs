//! The search for a fix: each test makes a slip in a working design, and shows the edit that is offered first.

use lcdlab_bench::Lesson;
use lcdlab_circuit::NamedValue;
use lcdlab_compiler::compile_sources;
use lcdlab_controllers::{Preset, Settings, SourceFile, Value, own};
use lcdlab_core::{Action, Analysis, Expectation, Findings, Repair, Stimulus};
use lcdlab_messages::Code;
use lcdlab_signal::{Rule, Time};

const END: Time = Time::ms(500);
const SCREEN: &str = "Lab\n7";

const VERILOG: &str = r#"module top #(CLK_HZ = 1000) (input clk, go, output reg e, rs, output reg [7:0] data);
  localparam BOOT = 0, START = 1, TEXT = 2, ROW = 3, DIGIT = 4, DONE = 5;
  localparam [31:0] WORDS = 32'h38_0C_06_01;
  localparam [23:0] NAME = "Lab";
  reg [2:0] state, n;
  reg [5:0] pause;
  reg [1:0] phase;
  reg ready;
  wire [3:0] count = 7;
  always @(posedge clk) begin
    e <= ready && phase == 1 && state != DONE;
    if (ready) phase <= phase + 1;
    case (state)
      BOOT: if (pause == 50) begin
        ready <= 1;
        state <= START;
      end else pause <= pause + 1;
      START: begin
        rs <= 0;
        data <= WORDS[31 - 8 * n -: 8];
        if (phase == 3) begin n <= n + 1; if (n == 3) begin n <= 0; state <= TEXT; end end
      end
      TEXT: begin
        rs <= 1;
        data <= NAME[23 - 8 * n -: 8];
        if (phase == 3) begin n <= n + 1; if (n == 2) state <= ROW; end
      end
      ROW: begin rs <= 0; data <= 8'hC0; if (phase == 3) state <= DIGIT; end
      DIGIT: begin rs <= 1; data <= 8'h30 + count; if (phase == 3) state <= DONE; end
    endcase
  end
endmodule"#;

const VHDL: &str = r#"library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all;
entity top is generic (CLK_HZ : integer := 1000);
  port (clk : in std_logic; e, rs : out std_logic; data : out std_logic_vector(3 downto 0)); end;
architecture rtl of top is
  type nibbles is array (0 to 19) of std_logic_vector(3 downto 0);
  constant ROM : nibbles := (x"3", x"3", x"3", x"2", x"2", x"8", x"0", x"C", x"0", x"1",
    x"4", x"C", x"6", x"1", x"6", x"2", x"C", x"0", x"3", x"7");
  type state_t is (boot, put, high, low, done);
  signal state : state_t := boot;
  signal index : integer range 0 to 19 := 0;
  signal pause : integer range 0 to 50 := 0;
begin
  process (clk) begin if rising_edge(clk) then
    case state is
      when boot =>
        if pause < 50 then pause <= pause + 1; else state <= put; end if;
      when put =>
        data <= ROM(index);
        if index >= 10 and index / 2 /= 8 then rs <= '1'; else rs <= '0'; end if;
        state <= high;
      when high =>
        e <= '1';
        state <= low;
      when low =>
        e <= '0';
        if index = 19 then state <= done; else index <= index + 1; state <= put; end if;
      when done => null;
    end case;
  end if; end process;
end;"#;

fn design(files: &[(&str, &str)]) -> Settings {
    let mut settings = Settings::new(&own::DESIGN, Preset::Safe);
    let files = files.iter().map(|(name, text)| SourceFile::new(name, text)).collect();
    settings.set(&own::FILES, &Value::Files(files)).unwrap();
    settings
}

/// `source` with each slip made once.
fn slipped(source: &str, slips: &[(&str, &str)]) -> Settings {
    let mut text = source.to_owned();
    for (right, wrong) in slips {
        assert!(text.contains(right), "{right}");
        text = text.replacen(right, wrong, 1);
    }
    design(&[(if source == VHDL { "top.vhd" } else { "top.v" }, &text)])
}

fn searched(settings: &Settings, expected: Option<&str>, stimuli: &[Stimulus], end: Time) -> Findings {
    let mut analysis = Analysis::compile(settings.clone().into(), &compile_sources).unwrap();
    let mut run = analysis.start().unwrap();
    analysis.play(&mut run, stimuli, end, |_, _| {}).unwrap();
    let mut findings = analysis.diagnose(&run, expected.map(Expectation::read).as_ref());
    findings.add(&analysis.search(&analysis.search_needed(&findings).unwrap(), &compile_sources));
    if let Some(request) = analysis.fix_needed(&findings) {
        findings.add_fixes(analysis.find_fixes(&request, &compile_sources, &mut |_| {}));
    }
    findings
}

fn written(repair: &Repair) -> String {
    let edit = |edit: &lcdlab_core::Edit| {
        format!("{}: {} -> {}", edit.place().unwrap().line, edit.from, edit.to.trim())
    };
    repair.edits.iter().map(edit).collect::<Vec<_>>().join(", ")
}

/// The best fix, once it has been seen to give the screen and to be the first finding's cause.
fn fix_with(settings: &Settings, expected: &str, stimuli: &[Stimulus]) -> String {
    let findings = searched(settings, Some(expected), stimuli, END);
    let repair = &findings.fixes().all.first().unwrap_or_else(|| panic!("{:?}", findings.fixes())).repair;
    assert_eq!(findings.diagnoses[0].cause.map(|cause| cause.start()), repair.edits[0].place());
    let mut fixed = settings.clone();
    repair.apply(&mut fixed).unwrap();
    assert_eq!(searched(&fixed, Some(expected), stimuli, END * 8).mismatch, None);
    written(repair)
}

fn fix(source: &str, slips: &[(&str, &str)]) -> String {
    fix_with(&slipped(source, slips), SCREEN, &[])
}

fn press(from_ms: u64, to_ms: u64) -> [Stimulus; 2] {
    [(from_ms, "1"), (to_ms, "0")].map(|(ms, value)| Stimulus {
        at: Time::ms(ms),
        action: Action::Input(NamedValue { name: "go".into(), value: value.into() }),
    })
}

fn notes(findings: &Findings) -> Vec<Code> {
    findings.fixes().notes.iter().map(|note| note.code).collect()
}

#[test]
fn a_wrong_byte_is_solved_for_wherever_it_is_written() {
    assert_eq!(fix(VERILOG, &[("8'hC0", "8'h40")]), "28: 8'h40 -> 8'hC0");
    assert_eq!(fix(VERILOG, &[("38_0C", "38_08")]), "3: 32'h38_08_06_01 -> 32'h38_0C_06_01");
    assert_eq!(fix(VERILOG, &[("8'h30", "8'h31")]), "29: 8'h31 -> 8'h30");
    assert_eq!(fix(VERILOG, &[("Lab", "Lib")]), r#"4: "Lib" -> "Lab""#);
}

#[test]
fn both_halves_of_a_byte_are_changed_together() {
    let swapped = [(r#"x"0", x"C""#, r#"x"C", x"0""#)];
    assert_eq!(fix(VHDL, &swapped), r#"6: x"C" -> x"0", 6: x"0" -> x"C""#);
}

#[test]
fn a_word_of_a_data_file_is_changed() {
    let source = VERILOG.replace(
        "localparam [23:0] NAME = \"Lab\";",
        "reg [7:0] rom [0:2]; initial $readmemh(\"name.hex\", rom);",
    );
    let source = source.replace("NAME[23 - 8 * n -: 8]", "rom[n]");
    let settings = design(&[("top.v", &source), ("name.hex", "// 62\n4c\n61 63 // b\n")]);
    assert_eq!(fix_with(&settings, SCREEN, &[]), "3: 63 -> 62");
}

#[test]
fn names_operators_limits_and_widths_are_put_right() {
    assert_eq!(fix(VERILOG, &[("state <= ROW", "state <= DIGIT")]), "26: DIGIT -> ROW");
    assert_eq!(fix(VERILOG, &[("if (ready) phase", "if (!ready) phase")]), "12: ! -> ");
    assert_eq!(fix(VERILOG, &[("n == 2", "n == 1")]), "26: 1 -> 2");
    assert_eq!(fix(VERILOG, &[("[5:0] pause", "[4:0] pause")]), "6: 4 -> 5");
    assert_eq!(fix(VHDL, &[("10 and", "10 or")]), "19: or -> and");
    assert_eq!(fix(VHDL, &[("state <= low", "state <= done")]), "23: done -> low");
}

#[test]
fn a_missing_statement_is_added_and_one_too_many_is_removed() {
    assert_eq!(fix(VERILOG, &[("        rs <= 1;\n", "")]), "24:  -> rs <= 1;");
    assert_eq!(fix(VHDL, &[("index <= index + 1; ", "")]), "26:  -> index <= index + 1;");
    assert_eq!(
        fix(VERILOG, &[("NAME[23 - 8 * n -: 8];", "NAME[23 - 8 * n -: 8]; data <= WORDS[7:0];")]),
        "25: data <= WORDS[7:0]; -> "
    );
}

#[test]
fn two_faults_are_fixed_together() {
    assert_eq!(fix(VERILOG, &[("Lab", "Lib"), ("8'h30", "8'h31")]).split(", ").count(), 2);
}

#[test]
fn text_that_is_right_is_not_rewritten_to_make_up_for_its_place() {
    let source = VERILOG
        .replace("[23:0] NAME = \"Lab\"", "[31:0] NAME = \"Lab \"")
        .replace("NAME[23", "NAME[31")
        .replace("n == 2", "n == 3");
    let findings = searched(&slipped(&source, &[]), Some(" Lab\n7"), &[], END);
    let mut edits = findings.fixes().all.iter().flat_map(|fix| &fix.repair.edits);
    assert!(findings.fixes().tried > 100 && edits.all(|edit| !edit.from.contains("Lab")));
}

#[test]
fn open_cells_may_show_anything() {
    assert_eq!(
        fix_with(&slipped(VERILOG, &[("Lab", "Lib"), ("= 7", "= 8")]), "Lab\n░", &[]),
        r#"4: "Lib" -> "Lab""#
    );
}

#[test]
fn the_users_presses_are_replayed_and_a_missing_press_is_named() {
    let settings = slipped(VERILOG, &[("if (pause == 50) begin", "if (go) begin")]);
    let unpressed = searched(&settings, Some(SCREEN), &[], END);
    assert_eq!((notes(&unpressed), unpressed.fixes().all.len()), (vec![Code::InputGivesTheScreen], 0));

    let settings = slipped(VERILOG, &[("if (pause == 50) begin", "if (go) begin"), ("8'hC0", "8'hC1")]);
    assert_eq!(fix_with(&settings, SCREEN, &press(100, 110)), "28: 8'hC1 -> 8'hC0");
}

#[test]
fn a_run_that_is_too_short_gets_no_edit_and_a_screen_out_of_reach_gets_suspects() {
    let early = searched(&slipped(VERILOG, &[]), Some(SCREEN), &[], Time::ms(60));
    assert_eq!((notes(&early), early.fixes().tried), (vec![Code::FixNotNeeded], 0));
    let other = searched(&slipped(VERILOG, &[]), Some("Lab and so much\n7 and so on"), &[], END);
    assert_eq!((notes(&other), other.fixes().all.len()), (vec![Code::FixNotFound], 0));
    assert!(!other.fixes().suspects.is_empty());
}

#[test]
fn a_fix_has_its_diff_and_its_reason() {
    let findings = searched(&slipped(VERILOG, &[("        rs <= 1;\n", "")]), Some(SCREEN), &[], END);
    let fix = &findings.fixes().all[0];
    assert_eq!(
        (&fix.changes[0].before[..], &fix.changes[0].after[..]),
        (&[][..], &["rs <= 1;".to_owned()][..])
    );
    assert_eq!(fix.reasons.iter().map(|reason| reason.code).collect::<Vec<_>>(), [Code::FixChangesCourse]);
}

#[test]
fn a_finding_that_knows_the_right_value_is_repaired_with_no_expected_screen() {
    let repair = |slip: (&str, &str), rule| {
        let findings = searched(&slipped(VERILOG, &[slip]), None, &[], END);
        findings.repair_for(rule).map(written).unwrap_or_default()
    };
    assert_eq!(repair(("38_0C", "38_08"), Rule::DisplayOff), "3: 32'h38_08_06_01 -> 32'h38_0C_06_01");
    assert_eq!(repair(("06_01", "01_04"), Rule::OffScreenText), "3: 32'h38_0C_01_04 -> 32'h38_0C_01_06");
    assert_eq!(repair(("38_0C", "30_0C"), Rule::OneLineMode), "3: 32'h30_0C_06_01 -> 32'h38_0C_06_01");
    assert_eq!(repair(("8'hC0", "8'h40"), Rule::TextIntoCgram), "28: 8'h40 -> 8'hC0");
}

#[test]
fn the_fix_for_each_lesson_in_hdl_is_its_solution() {
    let lessons: Vec<Lesson> = Lesson::of_every_kind().filter(|lesson| lesson.is_in_hdl()).collect();
    assert_eq!(lessons.len(), 2);
    for lesson in lessons {
        let screen = lesson.screen().collect::<Vec<_>>().join("\n");
        let mut settings = lesson.broken();
        searched(&settings, Some(&screen), &[], END).fixes().all[0].repair.apply(&mut settings).unwrap();
        assert_eq!((&settings, Lesson::of(&settings)), (&lesson.solution(), Some(lesson)));
        assert_eq!(searched(&settings, Some(&screen), &[], END).diagnoses, []);
    }
}

#[test]
fn a_fix_says_that_an_error_remains() {
    let hasty = slipped(VERILOG, &[("= 1000", "= 3000"), ("8'hC0", "8'hE0")]);
    let findings = searched(&hasty, Some("ab\n7"), &[], END);
    assert_eq!(findings.fixes().all[0].reasons.last().map(|it| it.code), Some(Code::FixLeavesAnError));
}

#[test]
fn a_missing_arm_is_added() {
    let pulse = "case (phase)\n 1: e <= ready && state != DONE;\n 3: pause <= 50;\n endcase";
    assert_eq!(fix(VERILOG, &[("e <= ready && phase == 1 && state != DONE;", pulse)]), "13:  -> 2: e <= 0;");
}

#[test]
fn a_screen_that_is_blank_or_does_not_fit_is_not_searched_for() {
    for (expected, note) in [("", Code::FixOfABlank), ("Lab and then far too much", Code::FixOutOfReach)] {
        let findings = searched(&slipped(VERILOG, &[]), Some(expected), &[], END);
        assert_eq!((notes(&findings), findings.fixes().tried), (vec![note], 0));
    }
}

#[test]
fn no_step_of_the_initialization_is_given_up_to_move_the_text() {
    let findings = searched(&slipped(VERILOG, &[]), Some(" Lab\n7"), &[], END);
    assert_eq!(notes(&findings), [Code::FixNotFound]);
}

#[test]
fn a_digit_is_put_right_where_it_is_worked_out_and_not_by_its_offset() {
    assert_eq!(fix(VERILOG, &[("count = 7", "count = 37 % 9")]), "9: 9 -> 10");
}

#[test]
fn a_function_set_for_eight_wires_on_four_is_repaired() {
    let findings = searched(&slipped(VHDL, &[(r#"x"2", x"8""#, r#"x"3", x"8""#)]), None, &[], END);
    assert_eq!(findings.repair_for(Rule::NibbleSync).map(written).unwrap_or_default(), r#"6: x"3" -> x"2""#);
}

#[test]
fn a_strobe_that_never_falls_is_named() {
    let findings = searched(&slipped(VHDL, &[("e <= '0';", "")]), None, &[], END);
    assert_eq!(findings.diagnoses[0].title, Code::TitleLeftHigh);
}

#[test]
fn a_short_string_is_padded_and_a_radix_or_a_missing_term_is_put_right() {
    let wide =
        VERILOG.replace("[23:0] NAME = \"Lab\"", "[31:0] NAME = \"Lab \"").replace("NAME[23", "NAME[31");
    assert_eq!(fix(&wide, &[("Lab ", "Lab")]), r#"4: "Lab" -> "Lab ""#);
    assert_eq!(fix(VERILOG, &[("8'h30", "8'd30")]), "29: 8'd30 -> 8'h30");
    assert_eq!(fix(VERILOG, &[("8'h30 + count", "count")]), "29: count -> count + 48");
}

#[test]
fn swapped_connections_and_a_missing_edge_are_put_right() {
    let split = "wire [3:0] count, tens; split s(7, tens, count);";
    let source = VERILOG.replace("wire [3:0] count = 7;", split)
        + "\nmodule split(input [7:0] value, output [3:0] high, low); assign high = value / 10, low = value % 10; endmodule";
    assert_eq!(fix(&source, &[("tens, count)", "count, tens)")]), "9: count -> tens, 9: tens -> count");

    let counter = "reg [3:0] count = 6; reg was; always @(posedge clk) begin was <= go; if (go) count <= count + 1; end";
    let settings = slipped(VERILOG, &[("wire [3:0] count = 7;", counter)]);
    assert_eq!(fix_with(&settings, SCREEN, &press(10, 15)), "9: go -> go && !was");
}

#[test]
fn a_missing_begin_and_end_is_added() {
    let block = "if (phase == 3) begin n <= n + 1; if (n == 2) state <= ROW; end";
    let bare = "if (phase == 3)\n          n <= n + 1;\n          if (n == 2) state <= ROW;";
    assert_eq!(fix(VERILOG, &[(block, bare)]), "27:  -> begin, 28:  -> end");
}

#[test]
fn a_string_that_is_read_backwards_is_turned_round() {
    assert_eq!(fix(VERILOG, &[("23 - 8 * n -: 8", "8 * n +: 8")]), "25: [8 * n +: -> [23 - 8 * n -:");
}

#[test]
fn a_digit_gets_its_remainder_and_a_sum_its_carry() {
    let digit = "wire [7:0] value = 173; wire [7:0] count = value / 10;";
    assert_eq!(fix(VERILOG, &[("wire [3:0] count = 7;", digit)]), "9: 10 -> 10 % 10");
    let sum = "wire [1:0] a = 3, b = 3; wire [2:0] sum = {a + b}; wire [3:0] count = sum | 1;";
    assert_eq!(fix(VERILOG, &[("wire [3:0] count = 7;", sum)]), "9: {a + b} -> a + b");
}

#[test]
fn a_default_that_comes_last_is_named_and_moved_up() {
    let pulse = VERILOG.replace(
        "e <= ready && phase == 1 && state != DONE;",
        "if (ready && phase == 1 && state != DONE) e <= 1;",
    );
    let late = slipped(&pulse, &[("endcase", "endcase\n    e <= 0;")]);
    let finding = &searched(&late, None, &[], END).diagnoses[0];
    assert_eq!(
        (finding.explanation[0].code, finding.cause.map(|it| it.line)),
        (Code::AlwaysOverridden, Some(31))
    );
    assert_eq!(fix_with(&late, SCREEN, &[]), "31: e <= 0; -> , 11:  -> e <= 0;");
}

#[test]
fn a_digit_that_counts_to_ten_is_put_right_though_it_shows_only_later() {
    let clock = "reg [3:0] count; reg [9:0] ms;
        always @(posedge clk) begin ms <= ms == 999 ? 0 : ms + 1; if (ms == 999) count <= count == 10 ? 0 : count + 1; end";
    let source = VERILOG.replace("state <= DONE", "state <= ROW");
    let findings = searched(
        &slipped(&source, &[("wire [3:0] count = 7;", clock)]),
        Some("Lab\n2"),
        &[],
        Time::ms(12_500),
    );
    assert_eq!(written(&findings.fixes().all[0].repair), "10: 10 -> 9");
}
