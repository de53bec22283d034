//! Exports, run through real simulators, synthesisers and compilers; and our own simulator beside Icarus.
//!
//! These need Debian's `iverilog`, `ghdl`, `verilator`, `yosys`, `g++` and `python3`, and fail without them.
//! Debian has no LiquidCrystal, so a sketch is built against a stand-in of our own.

mod against_ghdl;
mod against_icarus;
mod binary_waves;
mod compiled;
mod controllers;
mod hdl;
mod random_verilog;
mod sketches;
mod tables;
mod workshop;

/// Text that would end a string or a comment, join two lines, or be taken for a template's own marks.
const HOSTILE: &str = "\"'*/ /* // -- ??/ `x $y %\\n@ROM@ @if a @end \\";
