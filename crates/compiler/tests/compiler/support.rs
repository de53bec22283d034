use std::sync::Arc;

use lcdlab_bench::Run;
use lcdlab_circuit::{Board, Circuit, Input, NamedValue};
use lcdlab_compiler::{Choices, CompileError, compile_sources};
use lcdlab_controllers::{Field, Preset, Settings, SourceFile, Value, own};
use lcdlab_messages::{Catalogue, Code, Interface, Message};
use lcdlab_signal::Time;

/// Writes `text` through an 8-bit bus, one word each 2²⁰ clocks after the first.
pub const WRITER: &str = r#"
module writer #(parameter [31:0] TEXT = "Hi!!") (input clk, output e, rs, output [7:0] data);
  localparam [55:0] WORDS = {24'h380C01, TEXT};
  reg [17:0] timer;
  reg [3:0] step;
  wire [3:0] word = step - 8;
  always @(posedge clk) if (step < 15) {step, timer} <= {step, timer} + 1;
  assign e = step >= 8 && step < 15 && timer[17:8] == 1;
  assign rs = word >= 3, data = WORDS[55 - 8 * word[2:0] -: 8];
endmodule
"#;

pub fn design(files: &[(&str, &str)]) -> Settings {
    let mut settings = Settings::new(&own::DESIGN, Preset::Safe);
    let files = files.iter().map(|(name, text)| SourceFile::new(name, text)).collect();
    settings.set(&own::FILES, &Value::Files(files)).unwrap();
    settings
}

pub fn with_writer(top: &str) -> Settings {
    design(&[("top.v", top), ("writer.v", WRITER)])
}

pub fn with(mut settings: Settings, field: &Field, name: &str, value: &str) -> Settings {
    settings.set_entry(field, name, Some(value)).unwrap();
    settings
}

pub const WORDS: Catalogue = Catalogue::english(Interface::CommandLine);

pub fn compile(settings: &Settings) -> Result<Circuit, CompileError> {
    compile_sources(settings.files(&own::FILES), &Choices::stored_in(settings)?)
}

pub fn circuit(settings: &Settings) -> Circuit {
    compile(settings).unwrap_or_else(|_| panic!("{}", errors_in_words(settings).join("\n")))
}

/// With every part, whether or not it has a display.
pub fn whole_board(settings: &Settings) -> Circuit {
    let mut choices = Choices::stored_in(settings).unwrap();
    choices.has_whole_board = true;
    choices.allows_no_display = true;
    compile_sources(settings.files(&own::FILES), &choices).unwrap()
}

/// A top with these ports beside its clock, and with `body` in it.
pub fn module(ports: &str, body: &str) -> Settings {
    design(&[(
        "top.v",
        &format!("module top(input clk_1mhz, {ports}); wire clk = clk_1mhz; {body} endmodule"),
    )])
}

pub fn errors(settings: &Settings) -> Vec<Message> {
    compile(settings).expect_err("it should be refused").errors
}

pub fn errors_in_words(settings: &Settings) -> Vec<String> {
    errors(settings).iter().map(|error| WORDS.located(error).in_a_line(settings.files(&own::FILES))).collect()
}

pub fn notices(settings: &Settings) -> Vec<Code> {
    circuit(settings).messages.iter().map(|notice| notice.code).collect()
}

/// Those of a snippet, which may well need no clock.
pub fn notices_of_logic(settings: &Settings) -> Vec<Code> {
    notices(settings).into_iter().filter(|&code| code != Code::NoClock).collect()
}

fn board(settings: &Settings) -> Board {
    Board::power_on(Arc::new(circuit(settings)), &NamedValue::inputs_in(settings)).unwrap()
}

pub fn run(settings: &Settings, until: Time) -> Run {
    let mut run = Run::of_board(board(settings), settings);
    run.run_until(until);
    run
}

pub fn first_row(settings: &Settings) -> String {
    run(settings, Time::ms(500)).rig().device().rows()[0].trim_end().into()
}

/// A top with `body` in it, whose `y` reaches the display. Anything after `endmodule` comes after it.
pub fn around(body: &str) -> String {
    let (inside, outside) = body.split_once("endmodule").unwrap_or((body, ""));
    format!(
        "module top(input clk_50mhz, input [7:0] a, b, output e, rs, output [7:0] data); wire clk = clk_50mhz; \
         logic [31:0] y; {inside}\nassign data = y, {{e, rs}} = y >> 8 ^ ^y; endmodule {outside}"
    )
}

pub fn snippet(body: &str) -> Settings {
    with(design(&[("top.sv", &around(body))]), &own::PINS, "reset", "none")
}

/// A snippet on a board, clocked by hand.
pub struct Probe {
    board: Board,
    settings: Settings,
}

impl Probe {
    pub fn new(body: &str) -> Self {
        Self::of(snippet(body))
    }

    pub fn of(settings: Settings) -> Self {
        let mut board = board(&settings);
        board.run(1);
        Self { board, settings }
    }

    pub fn set(&mut self, name: &str, value: u64) -> &mut Self {
        assert!(
            Input::read_value(&value.to_string(), self.board.circuit().input_named(name).unwrap().1).is_ok()
        );
        self.settings.set_entry(&own::INPUTS, name, Some(&value.to_string())).unwrap();
        self.board.set_inputs(&NamedValue::inputs_in(&self.settings));
        self
    }

    pub fn clocks(&mut self, count: u32) -> &mut Self {
        for _ in 0..count << u32::from(self.board.circuit().clock.has_two_phases) {
            self.board.run(1);
        }
        self
    }

    pub fn y(&self) -> u64 {
        assert_eq!(self.board.error(), None);
        let y = self.board.circuit().signals.iter().find(|signal| signal.name == "y").unwrap();
        self.board.simulator().values(&[y.node])[0].low()
    }
}

/// As much as a WebAssembly module has.
pub fn in_a_small_stack<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    std::thread::scope(|scope| {
        std::thread::Builder::new().stack_size(1 << 20).spawn_scoped(scope, work).unwrap().join().unwrap()
    })
}
