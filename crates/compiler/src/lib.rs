//! Compiles the user's own design to a circuit, with a synthesiser's semantics.
//!
//! ```text
//! files --> front end --> draft --> flat design --> wiring --> circuit
//!           (verilog,     (elaborate)               top, clock, reset, pins
//!            vhdl)
//! ```
//!
//! ```
//! use lcdlab_compiler::{Choices, compile_sources};
//! use lcdlab_source::SourceFile;
//!
//! let source = "module top(input clk_12mhz, output e, rs, output [7:0] data);
//!                 reg [20:0] count;
//!                 always @(posedge clk_12mhz) count <= count + 1;
//!                 assign e = count[20], rs = 0, data = 8'h0F;
//!               endmodule";
//! let circuit = compile_sources(&[SourceFile::new("top.v", source)], &Choices::default()).unwrap();
//! assert_eq!(circuit.clock.hz, 12_000_000);
//! ```

mod choices;
mod compat;
mod elaborate;
mod fences;
mod files;
mod highlight;
mod limits;
mod linking;
mod logic;
mod namesakes;
mod pipeline;
mod style;
mod suggest;
mod tool_projects;
mod tops;
mod verilog;
mod vhdl;
mod wiring;

pub use crate::choices::{Choices, PortChoice};
pub use crate::compat::{Refusal, compile, compile_verilog};
pub use crate::highlight::highlight;
pub use crate::pipeline::{CompileError, compile_sources, compile_verilog_sources};
pub use crate::style::Style;
pub use crate::vhdl::is_vhdl;
