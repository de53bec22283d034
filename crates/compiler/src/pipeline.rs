//! Tries the likeliest tops in turn, taking each from source to circuit.

use lcdlab_circuit::Circuit;
use lcdlab_messages::{Argument, Message, message};
use lcdlab_source::SourceFile;
use serde::{Deserialize, Serialize};

use crate::choices::Choices;
use crate::elaborate::{Draft, Flat};
use crate::linking::{Linker, Order};
use crate::tops::{self, Top};
use crate::wiring::{self, Request, Unwired};
use crate::{suggest, verilog, vhdl};

/// How many modules are tried as the top, while they compile but have no display.
const MAX_TOPS_TRIED: usize = 4;

/// Why a design cannot run, and what could be chosen instead.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct CompileError {
    /// At least one.
    pub errors: Vec<Message>,
    /// Every module that could be the top, likeliest first.
    pub tops: Vec<String>,
    /// What a display pin could be connected to, if the trouble is with the pins.
    pub outputs: Vec<String>,
}

impl From<Message> for CompileError {
    fn from(error: Message) -> Self {
        Self { errors: vec![error], ..Self::default() }
    }
}

/// Compiles `files`, in either language, and finds whatever `choices` leave open.
pub fn compile_sources(files: &[SourceFile], choices: &Choices) -> Result<Circuit, CompileError> {
    if !files.iter().any(vhdl::is_vhdl) {
        return compile_verilog_sources(files, choices);
    }
    link(&Linker(vec![&vhdl::Library::read(files), &verilog::Library::read(files)?]), files, choices)
}

/// As [`compile_sources`], but VHDL files are ignored. A program that calls only this is much smaller.
pub fn compile_verilog_sources(files: &[SourceFile], choices: &Choices) -> Result<Circuit, CompileError> {
    link(&Linker(vec![&verilog::Library::read(files)?]), files, choices)
}

fn link(linker: &Linker, files: &[SourceFile], choices: &Choices) -> Result<Circuit, CompileError> {
    let tops = tops::tops(linker, files, &choices.wanted_ports);
    let names: Vec<String> = tops.iter().map(|top| top.name.clone()).collect();
    match compile_likeliest(linker, &tops, files, choices) {
        Ok(mut circuit) => {
            circuit.tops = names;
            Ok(circuit)
        }
        Err(refusal) => Err(CompileError { tops: names, ..refusal }),
    }
}

fn compile_likeliest(
    linker: &Linker,
    tops: &[Top],
    files: &[SourceFile],
    choices: &Choices,
) -> Result<Circuit, CompileError> {
    let refuse = |errors| CompileError { errors, ..CompileError::default() };
    let chosen = choices.top.as_deref();
    let is_a_rival = |top: &&Top| top.is_likely && top.wanted_ports == tops[0].wanted_ports;
    let candidates: Vec<&Top> = match chosen {
        Some(name) => vec![named_top(tops, name)?],
        None => tops.iter().take(1).chain(tops.iter().skip(1).filter(is_a_rival)).collect(),
    };
    let first = candidates.first().copied();
    let finish = |mut circuit: Circuit, top: &Top| {
        circuit.top = top.name.clone();
        circuit.top_place = top.place.start();
        circuit.messages.extend(other_tops(top, tops).filter(|_| chosen.is_none()));
        circuit
    };
    let mut first_refusal = None;
    for top in candidates.into_iter().take(MAX_TOPS_TRIED) {
        let wired = elaborate(linker, top, choices).map_err(|mut errors| {
            errors.extend(other_tops(top, tops).filter(|_| chosen.is_none()));
            Unwired::Broken(errors)
        });
        match wired.and_then(|flat| wiring::wire(flat, Request { files, choices, top: top.place })) {
            Ok(circuit) => return Ok(finish(circuit, top)),
            Err(Unwired::Broken(errors)) if first_refusal.is_none() => return Err(refuse(errors)),
            Err(Unwired::Broken(_)) => break,
            Err(Unwired::NoDisplay(error, outputs)) => {
                first_refusal.get_or_insert(CompileError { outputs, ..refuse(vec![error]) });
            }
        }
    }
    let (Some(top), Some(refusal)) = (first, first_refusal) else {
        let fault = linker.0.iter().find_map(|front_end| front_end.first_fault());
        return Err(fault.unwrap_or_else(|| message!(NoModules)).into());
    };
    // A user who has begun to choose the display's pins needs to hear what is missing.
    if !choices.allows_no_display || !choices.display.pins.is_empty() {
        return Err(refusal);
    }
    let flat = elaborate(linker, top, choices).map_err(refuse)?;
    let mut circuit = wiring::wire_without_display(flat, Request { files, choices, top: top.place })?;
    if top.is_likely {
        circuit.messages.splice(..0, refusal.errors);
    }
    Ok(finish(circuit, top))
}

fn elaborate(linker: &Linker, top: &Top, choices: &Choices) -> Result<Flat, Vec<Message>> {
    let parameters: Vec<(String, String)> =
        choices.parameters.iter().map(|it| (it.name.clone(), it.value.clone())).collect();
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

fn named_top<'t, 'l>(tops: &'t [Top<'l>], name: &str) -> Result<&'t Top<'l>, Message> {
    let exact = tops.iter().find(|top| top.name == name);
    exact.or_else(|| tops.iter().find(|top| top.name.eq_ignore_ascii_case(name))).ok_or_else(|| {
        let error = message!(NoSuchTop, name);
        suggest::suggest(error, name, tops.iter().map(|top| top.name.as_str()))
    })
}

fn other_tops(chosen: &Top, tops: &[Top]) -> Option<Message> {
    let rivals = tops.iter().filter(|top| top.is_outermost && top.name != chosen.name);
    let rivals: Vec<&str> = rivals
        .filter(|top| top.is_likely || !chosen.is_outermost)
        .map(|top| top.name.as_str())
        .take(6)
        .collect();
    (!rivals.is_empty()).then(|| message!(OtherTops, top = &chosen.name, others = Argument::either(rivals)))
}
