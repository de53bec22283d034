//! Findings that name a line: what cannot happen, and where a wrong value came from.

mod support;

use lcdlab_compiler::compile_sources;
use lcdlab_core::{Expectation, Findings};
use lcdlab_messages::Code;
use lcdlab_signal::{Rule, Severity};

use crate::support::{ran, verilog, vhdl};

fn findings(name: &str, source: &str, expected: Option<&str>) -> Findings {
    let (analysis, run) = ran(&[(name, source)]);
    let mut findings = analysis.diagnose(&run, expected.map(Expectation::read).as_ref());
    let request = analysis.search_needed(&findings).unwrap();
    findings.add(&analysis.search(&request, &compile_sources));
    // The letters of these designs change without regard to the strobe.
    findings.diagnoses.retain(|diagnosis| diagnosis.problem.example.span().is_none());
    findings
}

fn first(findings: &Findings) -> Option<(Code, Option<u32>)> {
    findings.diagnoses.first().map(|first| (first.explanation[0].code, first.cause.map(|cause| cause.line)))
}

/// `letter` starts as an "a", and `rest` is on line 3.
fn clocked(declarations: &str, rest: &str) -> String {
    verilog(&format!(
        "reg [7:0] letter = \"a\"; localparam A = 0, B = 1, C = 2; {declarations} always @(posedge clk) begin\n {rest} end"
    ))
}

#[test]
fn what_cannot_happen_is_named_with_its_line() {
    for (declarations, rest, code, line) in [
        ("reg go;", "if (rst) go <= 0;\n if (go) letter <= \"b\";", Code::FlagNeverChanges, 4),
        ("reg [3:0] n;", "n <= n == 9 ? 0 : n + 1;\n if (n == 10) letter <= \"b\";", Code::ValueTooLarge, 4),
        (
            "reg [1:0] s;",
            "case (s) A: s <= C;\n B: begin letter <= \"b\"; s <= C; end\n C: s <= A; endcase",
            Code::StateNeverEntered,
            4,
        ),
        (
            "reg [1:0] s;",
            "case (s) 0: s <= 2;\n 1: letter <= \"b\";\n 2: s <= 0; endcase",
            Code::ValueSkipped,
            4,
        ),
        ("", "if (sw < 5)\n case (sw)\n 7: letter <= \"b\"; endcase", Code::ExcludedByGuard, 4),
        ("localparam D = 1;", "case (sw) B: letter <= 98;\n D: letter <= 99; endcase", Code::SameCode, 2),
        ("", "case (sw) 1: letter <= \"b\";\n 1: letter <= \"c\"; endcase", Code::ExcludedByGuard, 4),
        (
            "reg [7:0] n;",
            "n <= n + 1; if (sw[0]) letter <= \"c\";\n if (n == 300) letter <= \"b\";",
            Code::CounterWraps,
            2,
        ),
        (
            "reg [7:0] n;",
            "if (n == 0) begin n <= 300; letter <= \"b\"; end else n <= n - 1;",
            Code::LoadCutShort,
            2,
        ),
        (
            "always @(posedge clk) if (sw[1]) letter <= \"c\";",
            "if (sw[0]) letter <= \"b\";",
            Code::RefusedTwoBlocks,
            2,
        ),
        ("wire [15:0] two = \"bc\";", "letter <= two[8 * sw[0] + 7 : 8 * sw[0]];", Code::RefusedPart, 3),
    ] {
        let found = findings("top.v", &clocked(declarations, rest), None);
        assert_eq!(first(&found), Some((code, Some(line))), "{rest}");
        assert!(found.diagnoses[0].is_in_source && found.diagnoses[0].severity() == Severity::Warning);
    }
}

#[test]
fn spare_code_is_left_alone() {
    for (declarations, rest) in [
        (
            "reg [1:0] s;",
            "case (s) A: s <= C; B: s <= A; C: begin s <= A; letter <= \"b\"; end default: letter <= \"c\"; endcase",
        ),
        (
            "reg [3:0] n;",
            "n <= n == 1 ? 0 : n + 1; case (n) 0: letter <= \"a\"; 1: letter <= \"b\"; 2: letter <= \"c\"; endcase",
        ),
        ("parameter SHOW = 0; reg go;", "go <= SHOW; if (go) letter <= \"b\";"),
        ("parameter SHOW = 0; reg go;", "go <= 0; if (SHOW) go <= 1; if (go) letter <= \"b\";"),
        (
            "reg [1:0] order;",
            "order <= sw[0] ? C : A; case (order) A: letter <= \"a\"; B: letter <= \"b\"; C: letter <= \"c\"; endcase",
        ),
        (
            "parameter SHOW = 0; reg [1:0] s;",
            "case (s) A: s <= SHOW ? B : C; B: begin letter <= 98; s <= C; end C: s <= A; endcase",
        ),
        (
            "reg [1:0] s;",
            "case (s) A: s <= `ifdef SHOW B `else C `endif ; B: begin letter <= 98; s <= C; end C: s <= A; endcase",
        ),
        ("reg [3:0] n;", "n <= n + 1; if (n == 16) n <= 0; if (n == 3) letter <= \"b\";"),
        ("reg go; reg [7:0] unused;", "if (rst) go <= 0; if (go) unused <= unused + 1;"),
        ("integer i;", "for (i = 0; i < 2; i = i + 1) if (sw == 1) if (sw == i) letter <= \"b\";"),
    ] {
        assert_eq!(findings("top.v", &clocked(declarations, rest), None).diagnoses, [], "{rest}");
    }
}

#[test]
fn a_latch_is_named_only_if_its_path_can_be_taken() {
    let latch = |last: u32, operator: &str| {
        let body = format!(
            "reg [1:0] n; reg [7:0] letter; always @(posedge clk) n <= n == {last} ? 0 : n + 1;
             always @* case (n) 0: letter = \"a\"; 1: letter {operator} \"b\"; 2: letter = \"c\"; endcase"
        );
        first(&findings("top.v", &verilog(&body), None))
    };
    assert_eq!([latch(3, "="), latch(2, "="), latch(2, "<=")], [Some((Code::Latch, Some(3))), None, None]);
    let in_vhdl =
        vhdl("", "process (index) begin if index < 3 then letter <= x\"61\" + index; end if; end process;");
    assert_eq!(first(&findings("top.vhd", &in_vhdl, None)), Some((Code::Latch, Some(3))));
}

#[test]
fn dead_code_that_keeps_the_screen_blank_is_an_error() {
    let source = verilog("wire [7:0] letter = 65; reg go; always @(posedge clk) if (rst) go <= 0;")
        .replace("else if (step < 7)", "else if (go)");
    let found = findings("top.v", &source, None).diagnoses;
    assert_eq!(
        (found[0].rule(), found[0].severity(), found[1].follows),
        (Rule::NeverRuns, Severity::Error, Some(Rule::NeverRuns))
    );
}

#[test]
fn a_wrong_value_is_blamed_on_where_it_is_made() {
    let digit = verilog("reg [3:0] score = 7;\n wire [7:0] letter = score;");
    assert_eq!(first(&findings("top.v", &digit, None)), Some((Code::UndefinedGlyph, Some(3))));
    let shifted = verilog("wire [8:0] word = 9'h00E;\n wire [7:0] letter = word[8:1];");
    assert_eq!(first(&findings("top.v", &shifted, None)), Some((Code::UndefinedGlyph, None)));
    let display_off = verilog("wire [7:0] letter = 65;").replace("380C01", "380801");
    assert_eq!(first(&findings("top.v", &display_off, None)), Some((Code::CharactersOff, Some(3))));
    let tied = verilog("wire [7:0] letter = 65 + index;\n wire never = 0;")
        .replace("rs = step > 2, data = rs ?", "rs = never, data = step > 2 ?");
    assert_eq!(first(&findings("top.v", &tied, None)), Some((Code::StaysLow, Some(3))));
}

#[test]
fn an_unexpected_cell_has_a_cause_only_if_its_letter_is_the_one_thing_wrong() {
    let source = verilog("wire [31:0] text =\n \"abcd\";\n wire [7:0] letter = text[31 - 8 * index -: 8];");
    let cause = |expected| first(&findings("top.v", &source, Some(expected)));
    assert_eq!(cause("axcd"), Some((Code::NotAsExpected, Some(3))));
    assert_eq!(cause("bccd"), Some((Code::NotAsExpected, None)));
}

#[test]
fn transitions_have_their_conditions() {
    let source = clocked(
        "reg [1:0] state;",
        "case (state) A: if (sw[0]) state <= B; else state <= C; B: state <= A; C: letter <= 98; endcase",
    );
    let (analysis, run) = ran(&[("top.v", &source)]);
    let request = analysis.search_needed(&analysis.diagnose(&run, None)).unwrap();
    let arrows = analysis.search(&request, &compile_sources).arrows;
    let arrows: Vec<_> =
        arrows.iter().filter(|it| it.state == 0).map(|it| (it.from, it.to, it.condition.as_str())).collect();
    assert_eq!(arrows, [(0, 1, "sw[0]"), (0, 2, "not (sw[0])"), (1, 0, "")]);
}
