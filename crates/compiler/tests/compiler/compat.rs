//! A program that was written against the earlier interface.

use std::sync::Arc;

use lcdlab_bench::{Circumstances, Run};
use lcdlab_circuit::Board;
use lcdlab_compiler::{compile, compile_verilog};
use lcdlab_controllers::{SourceLine, own};
use lcdlab_engine::Place;
use lcdlab_signal::{Rule, Time};

use crate::support::design;

const HASTY: &str = "module top(input clk_1mhz, output reg e, rs, output reg [7:0] d);
  wire lost;
  always @(posedge clk_1mhz) begin
    e <= !e;
    {rs, d} <= 9'h01 + lost;
  end
endmodule";

#[test]
fn a_circuit_has_its_words_and_lines_and_its_board_is_a_machine() {
    let settings = design(&[("notes.txt", ""), ("top.v", HASTY)]);
    let circuit = Arc::new(compile_verilog(&settings).unwrap());
    assert_eq!(circuit.clock.reason, "the name `clk_1mhz`");
    assert_eq!(
        circuit.notices[0].headline(settings.files(&own::FILES)),
        "top.v:2:8: nothing drives `lost`, so it is 0"
    );

    let board = Board::new(circuit.clone(), &settings).unwrap();
    let mut run = Run::of_source(Box::new(board), circuit.chip(), &settings);
    run.run_until(Time::ms(1));
    let first = run.diagnose(Circumstances::default()).remove(0);
    assert_eq!(
        (first.rule(), first.problem.source),
        (Rule::PowerOnWait, Some(SourceLine { file: 1, line: 4 }))
    );

    let board = Board::of(run.machine()).unwrap();
    assert_eq!(board.data_line(), Some(SourceLine { file: 1, line: 5 }));
    let origins = board.simulator().values(&[circuit.strobe_origin.unwrap(), circuit.data_origin.unwrap()]);
    assert_eq!([origins[0].low(), origins[1].low()], [1 << 32 | 4, 1 << 32 | 5]);
}

#[test]
fn a_refusal_has_its_words_and_its_place() {
    let settings = design(&[("top.v", &HASTY.replace("+ lost", "+ losst"))]);
    let refusal = compile(&settings).unwrap_err();
    let error = &refusal.errors[0];
    assert_eq!(
        (error.place, &refusal.tops[..]),
        (Some(Place { file: 0, line: 5, column: 24 }), &["top".into()][..])
    );
    assert_eq!(
        (&*error.message, error.help.as_deref()),
        ("`losst` is not declared", Some("did you mean `lost`?"))
    );
    assert!(error.in_full(settings.files(&own::FILES)).contains(" ^^^^^\n"));
}
