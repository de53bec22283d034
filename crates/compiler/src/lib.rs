//! Compiles the user's own design to a circuit, with a synthesiser's semantics.
//!
//! ```text
//! files --> front end --> draft --> flat design --> wiring --> circuit
//!           (verilog)     (elaborate)               top, clock, reset, pins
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
mod limits;
mod logic;
mod suggest;
mod verilog;
mod wiring;

use lcdlab_circuit::{Circuit, Diagnostic};
use lcdlab_controllers::{Settings, own};
use serde::{Deserialize, Serialize};

use crate::verilog::{Library, Top};
pub use crate::verilog::{Style, highlight};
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
    let library = Library::read(settings.files(&own::FILES))?;
    let tops = verilog::tops(&library);
    let names: Vec<String> = tops.iter().map(|top| top.unit.name.into()).collect();
    match compile_likeliest(&library, &tops, settings) {
        Ok(mut circuit) => {
            circuit.tops = names;
            Ok(circuit)
        }
        Err(refusal) => Err(Refusal { tops: names, ..refusal }),
    }
}

fn compile_likeliest(library: &Library, tops: &[Top], settings: &Settings) -> Result<Circuit, Refusal> {
    let refuse = |errors| Refusal { errors, ..Refusal::default() };
    let chosen = settings.entry(&own::CHOICES, "top");
    let candidates: Vec<&Top> = match chosen {
        Some(name) => vec![named_top(tops, name)?],
        None => tops.iter().take(1).chain(tops.iter().skip(1).filter(|top| top.is_likely)).collect(),
    };
    let mut first_refusal = None;
    for top in candidates.into_iter().take(MAX_TOPS_TRIED) {
        let flat = match verilog::elaborate(library, top.unit, &settings.entries(&own::PARAMETERS)) {
            Ok(flat) => flat,
            Err(mut errors) => {
                errors.extend(other_tops(top, tops).filter(|_| chosen.is_none()));
                return Err(first_refusal.unwrap_or_else(|| refuse(errors)));
            }
        };
        match wiring::wire(flat, top.unit.place, settings) {
            Ok(mut circuit) => {
                (circuit.top, circuit.top_place) = (top.unit.name.into(), top.unit.place);
                circuit.notices.extend(other_tops(top, tops).filter(|_| chosen.is_none()));
                return Ok(circuit);
            }
            Err(Unwired::Broken(errors)) => return Err(first_refusal.unwrap_or_else(|| refuse(errors))),
            Err(Unwired::NoDisplay(error, outputs)) => {
                first_refusal.get_or_insert(Refusal { outputs, ..refuse(vec![error]) });
            }
        }
    }
    Err(first_refusal.unwrap_or_else(|| refuse(vec![library.why_no_top()])))
}

fn named_top<'t, 'l, 'a>(tops: &'t [Top<'l, 'a>], name: &str) -> Result<&'t Top<'l, 'a>, Diagnostic> {
    let exact = tops.iter().find(|top| top.unit.name == name);
    exact.or_else(|| tops.iter().find(|top| top.unit.name.eq_ignore_ascii_case(name))).ok_or_else(|| {
        let error =
            Diagnostic::general(format!("there is no module with outputs called `{name:.80}` to be the top"));
        suggest::suggest(error, name, tops.iter().map(|top| top.unit.name))
    })
}

fn other_tops(chosen: &Top, tops: &[Top]) -> Option<Diagnostic> {
    let rivals = tops.iter().filter(|top| top.is_outermost && top.unit.name != chosen.unit.name);
    let rivals: Vec<&str> =
        rivals.filter(|top| top.is_likely || !chosen.is_outermost).map(|top| top.unit.name).take(6).collect();
    let message =
        format!("`{}` is taken as the top; it could also be {}", chosen.unit.name, rivals.join(" or "));
    (!rivals.is_empty()).then(|| Diagnostic::general(message))
}
