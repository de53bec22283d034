//! The way back from a value, through each kind of logic.

mod support;

use lcdlab_circuit::NamedValue;
use lcdlab_core::{Action, Breakpoint, Coverage, Question, Stimulus, Subject, Why};
use lcdlab_messages::Code;
use lcdlab_signal::Time;

use crate::support::{ran, verilog, vhdl};

const THIRD_CELL: Subject = Subject::Cell { row: 0, column: 2 };

fn why(files: &[(&str, &str)], subject: Subject) -> Why {
    let (analysis, run) = ran(files);
    analysis.why(&Question::new(subject, &run, run.now())).unwrap()
}

fn origin(why: &Why) -> (Code, u32) {
    let origin = why.origin.as_ref().unwrap();
    (origin.code, origin.range.map_or(0, |range| range.line))
}

#[test]
fn a_cell_leads_to_where_its_letter_is_written_in_verilog() {
    for (body, expected) in [
        (
            "localparam A = \"ab\",\n B = \"cd\";\n wire [31:0] all = {A, B}; wire [7:0] letter = all[31 - 8 * index -: 8];",
            (Code::FromConstant, 3),
        ),
        (
            "reg [7:0] letter; always @(posedge clk) case (index)\n 1: letter <= \"l\";\n 2: letter <= \"l\";\n 3: letter <= \"o\"; endcase",
            (Code::FromLiteral, 4),
        ),
        (
            "function [7:0] f(input [1:0] i); if (i != 2)\n f = \"a\"; else\n f = \"b\"; endfunction\n wire [7:0] letter = f(index);",
            (Code::FromLiteral, 4),
        ),
        (
            "reg [7:0] rom [0:3]; initial begin rom[1] = \"a\";\n rom[2] = \"a\";\n rom[3] = \"a\"; end wire [7:0] letter = rom[index];",
            (Code::FromLiteral, 3),
        ),
        (
            "reg [7:0] ram [0:3]; always @(posedge clk) if (boot == 9) ram[boot[1:0]] <= \"a\"; else if (boot == 10)\n ram[boot[1:0]] <= \"b\";\n wire [7:0] letter = ram[index];",
            (Code::FromLiteral, 3),
        ),
        (
            "reg [7:0] letter; always @(posedge boot[2]) if (boot == 44)\n letter <= \"a\";",
            (Code::FromLiteral, 3),
        ),
        (
            "reg [7:0] letter; always @(posedge boot[2] or posedge rst) if (rst)\n letter <= \"a\"; else if (sw[0]) letter <= 0;",
            (Code::FromLiteral, 3),
        ),
        (
            "reg [7:0] letter; always @* if (boot == 5)\n letter = \"a\"; else if (boot == 3) letter = \"b\";",
            (Code::FromLiteral, 3),
        ),
        (
            "reg [7:0] letter, c; always @(posedge clk) begin\n c = \"a\";\n letter <= c; c = \"b\"; end",
            (Code::FromLiteral, 3),
        ),
        (
            "reg [7:0] letter; always @(posedge clk) if (boot == 9)\n letter <= \"a\"; else\n letter <= letter;",
            (Code::FromLiteral, 3),
        ),
        ("wire [7:0] letter = \"0\" + boot;", (Code::FromCounter, 7)),
        ("wire [7:0] letter = sw | 8'h40;", (Code::FromInput, 1)),
    ] {
        assert_eq!(origin(&why(&[("top.v", &verilog(body))], THIRD_CELL)), expected, "{body}");
    }
}

#[test]
fn a_cell_leads_to_its_entry_of_a_vhdl_table() {
    let table = "type rom_t is array (0 to 3) of unsigned(7 downto 0); constant ROM : rom_t := (x\"61\",\n x\"61\",\n x\"61\",\n x\"61\");";
    let why = why(&[("top.vhd", &vhdl(table, "letter <= ROM(index);"))], THIRD_CELL);
    assert_eq!(origin(&why), (Code::FromConstant, 4));
}

#[test]
fn the_way_crosses_modules_skips_their_ports_and_ends_in_a_data_file() {
    let rom = "module rom(input [1:0] at, output [7:0] q); reg [7:0] words [0:3];
        initial $readmemh(\"text.hex\", words);
        assign q = words[at]; endmodule";
    let top = verilog("wire [7:0] letter; rom text(index, letter);");
    let why = why(&[("top.v", &top), ("rom.v", rom), ("text.hex", "61 62\n// more\n63\n64")], THIRD_CELL);
    let steps: Vec<&str> = why.steps.iter().map(|step| step.assigned.signal.as_str()).collect();
    assert_eq!(steps, ["data", "text.q", "text.words"]);
    assert_eq!((origin(&why), why.origin.unwrap().range.unwrap().file), ((Code::FromDataFile, 3), 2));
}

#[test]
fn a_shift_register_is_one_step() {
    let body = "reg [31:0] text; wire [7:0] letter = text[31:24]; always @(posedge clk) if (boot == 9)
        text <= \"abcd\"; else if (rs && phase == 3)
        text <= text << 8;";
    let why = why(&[("top.v", &verilog(body))], THIRD_CELL);
    let steps: Vec<(u32, u32)> = why.steps.iter().map(|step| (step.statement.line, step.repeats)).collect();
    assert_eq!(steps[steps.len() - 2..], [(4, 2), (3, 1)]);
    assert_eq!(why.steps[steps.len() - 1].conditions[0].text, "boot == 9");
}

#[test]
fn inputs_that_changed_during_the_run_are_played_again() {
    let body = "reg [7:0] letter; always @(posedge clk) if (sw[0])\n letter <= \"a\"; else if (boot == 9)\n letter <= \"b\";";
    let (mut analysis, _) = ran(&[("top.v", &verilog(body))]);
    let mut run = analysis.start().unwrap();
    let set = |ms, value: &str| Stimulus {
        at: Time::ms(ms),
        action: Action::Input(NamedValue { name: "sw".into(), value: value.into() }),
    };
    analysis.play(&mut run, &[set(30, "1"), set(33, "0")], Time::ms(200), |_, _| {}).unwrap();
    let why = analysis.why(&Question::new(THIRD_CELL, &run, run.now())).unwrap();
    assert_eq!((origin(&why), why.steps[1].at()), ((Code::FromLiteral, 3), Time::ms(33)));
}

const WAITING: &str =
    "localparam IDLE = 0, BUSY = 1; reg [1:0] state; reg [7:0] letter; always @(posedge clk) case (state)
    IDLE: if (sw[1])
      state <= BUSY;
    BUSY: begin letter <= \"a\"; state <= IDLE; end endcase";

#[test]
fn a_line_that_does_not_run_and_a_state_that_is_not_left_name_the_condition() {
    let source = verilog(WAITING);
    let files = [("top.v", source.as_str())];
    let stopped_by =
        |why: &Why| why.summary.iter().find_map(|sentence| sentence.range).map(|range| range.line);
    let of_line = why(&files, Subject::Line { file: 0, line: 4 });
    assert_eq!((stopped_by(&of_line), origin(&of_line).0), (Some(3), Code::FromInput));
    assert_eq!(stopped_by(&why(&files, Subject::Signal("state".into()))), Some(3));
    assert_eq!(stopped_by(&why(&files, Subject::Line { file: 0, line: 5 })), Some(5));
}

#[test]
fn the_lines_that_never_ran_are_listed_and_a_run_stops_at_one_that_does() {
    let (analysis, run) = ran(&[("top.v", &verilog(WAITING))]);
    let lines: Vec<u32> =
        analysis.never_run(&Coverage::up_to(&run)).unwrap().iter().map(|range| range.line).collect();
    assert_eq!(lines, [4, 5, 5]);

    let circuit = analysis.circuit().unwrap();
    let first_hit =
        |line| Breakpoint::on_line(circuit, 0, line).unwrap().first_hit(analysis.start().unwrap(), run.now());
    assert_eq!([4, 11].map(first_hit), [None, Some(Time::ms(58))]);
}

#[test]
fn a_subject_that_does_not_exist_is_refused() {
    let (analysis, run) = ran(&[("top.v", &verilog("wire [7:0] letter = 65;"))]);
    let subjects = [
        Subject::Cell { row: 2, column: 0 },
        Subject::Signal("nothing".into()),
        Subject::Line { file: 9, line: 0 },
    ];
    let codes =
        subjects.map(|subject| analysis.why(&Question::new(subject, &run, run.now())).unwrap_err().code);
    assert_eq!(codes, [Code::NoSuchCell, Code::SignalNotRun, Code::NoAssignmentOnLine]);
}

#[test]
fn a_state_that_assigns_itself_leads_to_where_it_was_entered() {
    let body = "localparam IDLE = 0, DONE = 1; reg [1:0] state; wire [7:0] letter = 65 + state; always @(posedge clk) case (state)
        IDLE: if (boot == 9) state <= DONE;
        DONE: state <= DONE; endcase";
    assert_eq!(why(&[("top.v", &verilog(body))], Subject::Signal("state".into())).steps[0].statement.line, 3);
}

#[test]
fn checkpoints_give_the_same_answer_as_a_run_from_power_on() {
    let (mut analysis, _) =
        ran(&[("top.v", &verilog("reg [7:0] letter; always @(posedge clk) if (step < 2) letter <= sw;"))]);
    let mut run = analysis.start().unwrap();
    let stimuli = [Stimulus {
        at: Time::ms(25),
        action: Action::Input(NamedValue { name: "sw".into(), value: "65".into() }),
    }];
    let past = analysis.play_with_checkpoints(&mut run, &stimuli, Time::ms(512), &mut |_, _| {}).unwrap();
    let question = Question::new(THIRD_CELL, &run, run.now());
    let answer = analysis.why_after(&question, past).unwrap();
    assert_eq!((origin(&answer).0, &answer), (Code::FromInput, &analysis.why(&question).unwrap()));
}
