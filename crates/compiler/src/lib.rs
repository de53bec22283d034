//! Compiles the user's own design to a circuit, with a synthesiser's semantics.
//!
//! ```text
//! files --> front end --> draft --> flat design --> wiring --> circuit
//!           (verilog,     (elaborate)               top, clock, reset, pins
//!            vhdl)
//! ```
//!
//! ```
//! use lcdlab_controllers::{Preset, Settings, SourceFile, Value, own};
//!
//! let source = "module top(input clk_12mhz, output e, rs, output [7:0] data);
//!                 reg [20:0] count;
//!                 always @(posedge clk_12mhz) count <= count + 1;
//!                 assign e = count[20], rs = 0, data = 8'h0F;
//!               endmodule";
//! let mut settings = Settings::new(&own::DESIGN, Preset::Safe);
//! settings.set(&own::FILES, &Value::Files(vec![SourceFile::new("top.v", source)]))?;
//! assert_eq!(lcdlab_compiler::compile(&settings).unwrap().clock.hz, 12_000_000);
//! # Ok::<(), lcdlab_controllers::SettingError>(())
//! ```

mod elaborate;
mod files;
mod highlight;
mod limits;
mod linking;
mod logic;
mod style;
mod suggest;
mod tops;
mod verilog;
mod vhdl;
mod wiring;

use lcdlab_circuit::{Circuit, Diagnostic};
use lcdlab_controllers::{Settings, own};
use serde::{Deserialize, Serialize};

use crate::elaborate::{Draft, Flat};
pub use crate::highlight::highlight;
use crate::linking::{Linker, Order};
pub use crate::style::Style;
use crate::tops::Top;
pub use crate::vhdl::is_vhdl;
use crate::wiring::Unwired;

/// How many modules are tried as the top, while they compile but have no display.
const MAX_TOPS_TRIED: usize = 4;

/// Why a design cannot run, and what could be chosen instead.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Refusal {
    /// At least one.
    pub errors: Vec<Diagnostic>,
    /// Every module that could be the top, likeliest first.
    pub tops: Vec<String>,
    /// What a display pin could be connected to, if the trouble is with the pins.
    pub outputs: Vec<String>,
}

impl From<Diagnostic> for Refusal {
    fn from(error: Diagnostic) -> Self {
        Self { errors: vec![error], ..Self::default() }
    }
}

/// Compiles the files of `settings`, which are of [`own::DESIGN`], and finds whatever they leave open.
pub fn compile(settings: &Settings) -> Result<Circuit, Refusal> {
    let files = settings.files(&own::FILES);
    if !files.iter().any(is_vhdl) {
        return compile_verilog(settings);
    }
    link(&Linker(vec![&vhdl::Library::read(files), &verilog::Library::read(files)?]), settings)
}

/// As [`compile`], but VHDL files are passed over. A program that calls only this is much smaller.
pub fn compile_verilog(settings: &Settings) -> Result<Circuit, Refusal> {
    link(&Linker(vec![&verilog::Library::read(settings.files(&own::FILES))?]), settings)
}

fn link(linker: &Linker, settings: &Settings) -> Result<Circuit, Refusal> {
    let tops = tops::tops(linker, settings.files(&own::FILES));
    let names: Vec<String> = tops.iter().map(|top| top.name.clone()).collect();
    match compile_likeliest(linker, &tops, settings) {
        Ok(mut circuit) => {
            circuit.tops = names;
            Ok(circuit)
        }
        Err(refusal) => Err(Refusal { tops: names, ..refusal }),
    }
}

fn compile_likeliest(linker: &Linker, tops: &[Top], settings: &Settings) -> Result<Circuit, Refusal> {
    let refuse = |errors| Refusal { errors, ..Refusal::default() };
    let chosen = settings.entry(&own::CHOICES, "top");
    let candidates: Vec<&Top> = match chosen {
        Some(name) => vec![named_top(tops, name)?],
        None => tops.iter().take(1).chain(tops.iter().skip(1).filter(|top| top.is_likely)).collect(),
    };
    let mut first_refusal = None;
    for top in candidates.into_iter().take(MAX_TOPS_TRIED) {
        let flat = match elaborate(linker, top, settings) {
            Ok(flat) => flat,
            Err(mut errors) => {
                errors.extend(other_tops(top, tops).filter(|_| chosen.is_none()));
                return Err(first_refusal.unwrap_or_else(|| refuse(errors)));
            }
        };
        match wiring::wire(flat, top.place, settings) {
            Ok(mut circuit) => {
                (circuit.top, circuit.top_place) = (top.name.clone(), top.place);
                circuit.notices.extend(other_tops(top, tops).filter(|_| chosen.is_none()));
                return Ok(circuit);
            }
            Err(Unwired::Broken(errors)) => return Err(first_refusal.unwrap_or_else(|| refuse(errors))),
            Err(Unwired::NoDisplay(error, outputs)) => {
                first_refusal.get_or_insert(Refusal { outputs, ..refuse(vec![error]) });
            }
        }
    }
    Err(first_refusal.unwrap_or_else(|| {
        let fault = linker.0.iter().find_map(|front_end| front_end.first_fault());
        fault.unwrap_or_else(|| Diagnostic::general("there is no module or entity in the files")).into()
    }))
}

fn elaborate(linker: &Linker, top: &Top, settings: &Settings) -> Result<Flat, Vec<Diagnostic>> {
    let given = settings.entries(&own::PARAMETERS);
    let parameters: Vec<(String, String)> =
        given.iter().map(|&(name, value)| (name.into(), value.into())).collect();
    let order = Order {
        name: &top.name,
        asker: top.place.file,
        path: Some(String::new()),
        parameters: &parameters,
        depth: 0,
    };
    let mut draft = Draft::new();
    for port in top.front_end.build(&order, &mut draft, linker).transpose()?.unwrap_or_default() {
        draft.add_port(&port.name, port.direction, port.read, port.written);
    }
    draft.resolve().map_err(|error| vec![error])
}

fn named_top<'t, 'l>(tops: &'t [Top<'l>], name: &str) -> Result<&'t Top<'l>, Diagnostic> {
    let exact = tops.iter().find(|top| top.name == name);
    exact.or_else(|| tops.iter().find(|top| top.name.eq_ignore_ascii_case(name))).ok_or_else(|| {
        let error =
            Diagnostic::general(format!("there is no module with outputs called `{name:.80}` to be the top"));
        suggest::suggest(error, name, tops.iter().map(|top| top.name.as_str()))
    })
}

fn other_tops(chosen: &Top, tops: &[Top]) -> Option<Diagnostic> {
    let rivals = tops.iter().filter(|top| top.is_outermost && top.name != chosen.name);
    let rivals: Vec<&str> = rivals
        .filter(|top| top.is_likely || !chosen.is_outermost)
        .map(|top| top.name.as_str())
        .take(6)
        .collect();
    let message = format!("`{}` is taken as the top; it could also be {}", chosen.name, rivals.join(" or "));
    (!rivals.is_empty()).then(|| Diagnostic::general(message))
}
