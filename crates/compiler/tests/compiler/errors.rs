//! The wording of errors, as a student reads them.

use lcdlab_controllers::own;
use lcdlab_source::SourceText;

use crate::support::{WORDS, around, design, errors, errors_in_words, snippet};

#[test]
fn an_error_shows_its_line_and_suggests_a_name() {
    let source = "module top(input clk, output reg e);\n\treg [3:0] count;\n\talways @(posedge clk) count <= cuont + 1;\nendmodule";
    let settings = design(&[("rtl/top.v", source)]);
    let error = WORDS.located(&errors(&settings)[0]);
    let expected = "rtl/top.v:3:33: `cuont` is not declared
  |
3 |     always @(posedge clk) count <= cuont + 1;
  |                                    ^^^^^
help: did you mean `count`?";
    assert_eq!(error.in_full(settings.files(&own::FILES)), expected);
}

/// Each body has one mistake, on its second line, and gets one error.
#[test]
fn one_mistake_gives_one_error_at_its_line() {
    for (body, expected) in [
        (
            "reg [7:0] cuont;\nalways @* count = a; always @* y = count; wire w = count;",
            "did you mean `cuont`?",
        ),
        ("reg [7:0] count;\nalways @(posedge clk) cuont <= 1'b0; assign y = cuont;", "did you mean `count`?"),
        ("\nlocalparam P = Q; wire [P:0] v, w; assign y = v + w + P;", "`Q` is not declared"),
        ("\nassign y = a\nassign w = b;", "expected `;`"),
        ("\nalwyas @(posedge clk) y <= a;", "did you mean `always`?"),
        ("\nalways @(posege clk) y <= a;", "did you mean `posedge`?"),
        ("\nalways @* begn y = a; end", "did you mean `begin`?"),
        ("always @* begin y = a;\nalways @* w = a;", "the `begin` at line 1 is still open"),
        ("\nalways @* y = a; end", "this `end` has no `begin`"),
        ("\nalways @* if (a = 1) y = 0;", "to compare, write `==`"),
        ("\ny = a;", "needs `assign`"),
        ("\nassign y = 0x38;", "'h38"),
        ("\nassign y = 4'b1021;", "`2` is not a binary digit"),
        ("\nassign y = “a”;", "word processor"),
        ("\nassign y = \"a;", "no closing quote"),
        ("\nassign y = `WIDHT;", "the macro `WIDHT is not defined"),
        ("\n`include \"/etc/passwd\"", "the file passwd was not given"),
        (
            "reg [7:0] m [2]; assign y = m[a];\ninitial $readmemh(\"/etc/hostname\", m);",
            "the file hostname was not given",
        ),
        ("\nassign y = a[b:0];", "[start +: width]"),
        ("\nassign y = a[0:3];", "runs the other way"),
        ("\nassign a = b;", "`a` is an input"),
        ("assign y = a;\nassign y = b;", "driven both here and at line 1"),
        ("\nalways @* y = y + 1;", "`y` never settles"),
        ("\nlocalparam P = a;", "cannot depend on a signal"),
        ("\nlocalparam P = P + 1;", "in terms of itself"),
        ("\ninnr u(a, y); endmodule module inner(input x, output z); endmodule", "did you mean `inner`?"),
        (
            "\ninner u(.data_n(a)); endmodule module inner(input data_in); endmodule",
            "did you mean `data_in`?",
        ),
        ("\nalways @(posedge clk or a) y <= 1;", "no `posedge` or `negedge`"),
        ("always @(posedge clk) begin y <= 1;\n@(posedge clk) y <= 0; end", "wait only at its start"),
        ("\nalways @* fork y = 1; join", "`fork`"),
        ("\nassign y = $random;", "`$random`"),
        ("\nalways @(posedge clk);\ny <= a;", "this `;` ends the `always`"),
        ("\nalways @* begin if (a);\ny = 1; else y = 2; end", "this `;` ends the `if`"),
        (
            "always @* case (a) 0: begin y = 1;\nONE: begin y = 2; end\n2: y = 3; endcase",
            "the `begin` at line 1 is still open",
        ),
        ("always @* case (a) 0: y = 1;\nif (b) y = 2; endcase", "needs `begin` and `end`"),
        ("`define N 27;\nassign y = `N + 1;", "this macro ends in `;`"),
        ("\n// synthesis translate_off\n", "has no `translate_on`"),
        ("\nReg [7:0] r;", "did you mean `reg`?"),
        ("\nassign y = a * 1.5;", "by a real number"),
        ("\nlocalparam N = 40us / 20ns;", "times as values are not supported"),
        (
            "(* ram_init_file = \"f.mif\" *)\nreg [7:0] m [0:3]; assign y = m[a];",
            "`ram_init_file` is not supported",
        ),
        ("\nreal r;", "`real` variable"),
        ("\nunion packed { logic p; } u;", "unions are not supported"),
        (
            "bus b1(); assign y = b1.valid; endmodule interface bus; logic valid; endinterface",
            "interfaces are not supported",
        ),
    ] {
        let errors = errors_in_words(&snippet(body));
        assert!(
            errors.len() == 1 && errors[0].starts_with("top.sv:2:") && errors[0].contains(expected),
            "{body}\n{errors:?}"
        );
    }
}

#[test]
fn an_error_covers_the_whole_of_what_is_wrong() {
    for (body, expected) in [
        ("assign y = a + 4 'b1021;", "4 'b1021"),
        ("localparam P = (a[1] +\n b) * 2;", "(a[1] +\n b) * 2"),
        ("assign {y[0], a[1:0]} = 0;", "a[1:0]"),
        ("\n`define BAD nothing + 1\nassign y = `BAD;", "`BAD"),
    ] {
        let settings = snippet(body);
        let range = errors(&settings)[0].range.unwrap();
        assert_eq!(SourceText::of(settings.files(&own::FILES)).get(range), Some(expected));
    }
}

#[test]
fn separate_mistakes_are_all_reported_in_order() {
    let errors = errors_in_words(&snippet("assign y = first;\nwire [second:0] w;"));
    assert!(errors.len() == 2 && errors[0].contains("first") && errors[1].contains("second"), "{errors:?}");
}

#[test]
fn a_bad_word_in_a_memory_file_is_named_in_that_file() {
    let top = around("reg [7:0] m [4]; assign y = m[a]; initial $readmemb(\"m.mem\", m);");
    let errors = errors_in_words(&design(&[("top.v", &top), ("m.mem", "01\n10 7F")]));
    assert_eq!(errors, ["m.mem:2:4: expected a word in binary, or @ and an address, but found `7F`"]);
}

#[test]
fn files_with_nothing_to_run_say_why() {
    for (text, expected) in [
        ("", "there is no module"),
        ("module tb; initial $finish; endmodule", "`tb` has no outputs"),
        ("entity e is end; architecture a of e is begin end;", "`e` has no outputs"),
        ("modul top(output e); endmodule", "did you mean `module`?"),
        (
            "module blink(input clk, output reg led); always @(posedge clk) led <= !led; endmodule",
            "among the outputs led",
        ),
    ] {
        let errors = errors_in_words(&design(&[("a.v", text)]));
        assert!(errors[0].contains(expected), "{errors:?}");
    }
}
