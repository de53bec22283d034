//! A compiled design on the bench: the chip's answers, findings, rewinding and states.

use lcdlab_bench::{Bench, Run};
use lcdlab_circuit::Board;
use lcdlab_controllers::{DESIGNS, Preset, Settings, SourceLine, own};
use lcdlab_export::Target;
use lcdlab_signal::{Rule, Time};

use crate::support::{design, run, with};

/// Sends each word as soon as the busy flag is low, or, with `PATIENT` at 0, at once.
pub const POLLER: &str = r#"module poller #(PATIENT = 1) (input clk_1mhz, shout, output reg e, rs, rw, inout [7:0] db);
  localparam WAKE = 0, ASK = 1, LISTEN = 2, PUT = 3, STROBE = 4, REST = 5;
  localparam [47:0] WORDS = {24'h380C01, "Bus"};
  reg [2:0] state, index;
  reg [15:0] count;
  reg [7:0] word;
  assign db = rw ? 8'hzz : word;
  always @(posedge clk_1mhz) case (state)
    WAKE: if (&count) state <= PUT; else count <= count + 1;
    ASK: begin {rs, rw} <= 2'b01; e <= rw; if (e) state <= LISTEN; end
    LISTEN: if (!db[7] || !PATIENT) begin e <= 0; state <= PUT; end
    PUT: if (index < 6) begin {rs, rw} <= {index > 2, 1'b0}; state <= STROBE;
      word <= WORDS[47 - 8 * index -: 8] ^ {shout && index > 3, 5'd0}; end
    STROBE: begin e <= 1; state <= REST; end
    REST: begin e <= 0; index <= index + 1; state <= ASK; end
  endcase
endmodule
"#;

/// Writes a byte to a backpack, reads it back, and shows `!` if it was acknowledged and came back.
const ECHO: &str = r#"module echo #(ADDRESS = 7'h3F) (input clk_100khz, inout scl, sda);
  localparam [43:0] NIBBLES = 44'h3332_0C_01_210;
  reg [12:0] pause = 5000;
  reg [1:0] quarter, strobe;
  reg [4:0] slot, nibble;
  reg pull, low, checked, reads, refused;
  reg [7:0] back;
  wire [7:0] port = {NIBBLES[43 - 4 * nibble -: 4], 1'b1, strobe == 2'd1, 1'b0, nibble >= 5'd8};
  wire [19:0] frame = {1'b0, ADDRESS[6:0], reads, 1'b1, reads ? 8'hFF : port, 2'b10};
  assign scl = low ? 1'b0 : 1'bz, sda = pull ? 1'b0 : 1'bz;
  always @(posedge clk_100khz)
    if (pause) pause <= pause - 1;
    else if (nibble < 10) begin
      quarter <= quarter + 1;
      case (quarter)
        0: pull <= slot < 20 && !frame[19 - slot];
        1: low <= 0;
        2: if (slot == 9) refused <= sda; else if (slot > 9 && slot < 18) back <= {back, sda};
        3: if (slot < 20) begin low <= slot != 19; slot <= slot + 1; end
           else begin
             slot <= 0; reads <= !reads;
             if (reads && !refused && back == port) begin
               strobe <= strobe == 2 ? 0 : strobe + 1;
               if (strobe == 2) begin nibble <= nibble + 1; pause <= 500; end
             end
           end
      endcase
    end
endmodule
"#;

fn board(run: &Run) -> &Board {
    run.board().unwrap()
}

fn row(run: &Run) -> String {
    run.rig().device().rows()[0].trim_end().into()
}

#[test]
fn a_design_that_holds_e_high_sees_the_busy_flag_fall() {
    let run = run(&design(&[("poller.v", POLLER)]), Time::ms(70));
    assert_eq!((row(&run), run.problems()), ("Bus".into(), vec![]));
}

#[test]
fn a_finding_names_the_line_of_its_strobe_and_the_board_the_line_of_its_data() {
    let settings = with(design(&[("notes.txt", ""), ("poller.v", POLLER)]), &own::PARAMETERS, "PATIENT", "0");
    let run = run(&settings, Time::ms(70));
    let problem = run.problems()[0];
    assert_eq!(
        (problem.example.rule, problem.source),
        (Rule::WriteWhileBusy, Some(SourceLine { file: 1, line: 15 }))
    );
    assert_eq!(board(&run).data_line(), Some(SourceLine { file: 1, line: 7 }));
}

#[test]
fn a_backpack_acknowledges_its_own_address_and_can_be_read() {
    let settings = design(&[("echo.v", ECHO)]);
    assert_eq!(row(&run(&settings, Time::secs(1))), "!");
    assert_eq!(row(&run(&with(settings.clone(), &own::CHOICES, "address", "0x27"), Time::secs(1))), "");
    assert_eq!(row(&run(&with(settings, &own::PARAMETERS, "ADDRESS", "0x4E"), Time::secs(1))), "");
}

#[test]
fn any_moment_of_a_recording_is_what_a_straight_run_gives() {
    let settings = design(&[("poller.v", POLLER)]);
    let mut bench = Bench::of_run(run(&settings, Time::ZERO));
    while !bench.advance(Time::ms(70), 7) {}
    let nodes: Vec<_> = board(bench.run()).circuit().signals.iter().map(|signal| signal.node).collect();
    for time in (0..40).map(|step| Time::ms(68) - Time::us(67) * step) {
        bench.seek(time);
        let straight = run(&settings, time);
        assert_eq!(bench.run().rig(), straight.rig());
        assert_eq!(
            board(bench.run()).simulator().values(&nodes),
            board(&straight).simulator().values(&nodes)
        );
    }
    bench.load(&with(settings, &own::INPUTS, "shout", "1"));
    bench.advance(Time::ms(70), usize::MAX);
    assert_eq!(row(bench.run()), "BUS");
}

#[test]
fn the_state_is_known_by_its_names_with_the_transitions_that_were_made() {
    let run = run(&design(&[("poller.v", POLLER)]), Time::ms(70));
    let (circuit, simulator) = (board(&run).circuit(), board(&run).simulator());
    let state = &circuit.signals[circuit.states[0]];
    let name = |value| state.labels.iter().find(|label| label.0 == value).unwrap().1.as_str();
    let seen: Vec<String> =
        simulator.transitions().map(|it| format!("{}>{}", name(it.from), name(it.to))).collect();
    assert_eq!(seen, ["WAKE>PUT", "ASK>LISTEN", "LISTEN>PUT", "PUT>STROBE", "STROBE>REST", "REST>ASK"]);
}

#[test]
fn every_verilog_export_runs_with_nothing_set_and_no_finding() {
    for built_in in DESIGNS {
        let files =
            Target::Verilog.export(&Settings::new(built_in, Preset::Safe), Default::default()).unwrap();
        let files: Vec<(&str, &str)> = files.iter().map(|file| (&*file.name, &*file.text)).collect();
        let run = run(&design(&files), Time::ms(300));
        assert_eq!((run.problems(), &board(&run).circuit().messages), (vec![], &vec![]), "{}", built_in.name);
        assert_eq!(run.rig().device().chip(), built_in.chip);
    }
}
