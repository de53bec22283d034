//! From files to a circuit.

use lcdlab_circuit::Circuit;
use lcdlab_messages::{Message, message};
use lcdlab_source::SourceFile;
use serde::{Deserialize, Serialize};

use crate::choices::Choices;
use crate::linking::Linker;
use crate::namesakes::Sources;
use crate::tool_projects::ToolProject;
use crate::tops::{self, Attempts};
use crate::{fences, verilog, vhdl};

/// Why a design cannot run, and what could be chosen instead.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct CompileError {
    /// At least one.
    pub errors: Vec<Message>,
    /// Every module that could be the top, likeliest first. One whose name is taken is written `FILE:NAME`.
    pub tops: Vec<String>,
    /// What a display pin could be connected to, if the trouble is with the pins.
    pub outputs: Vec<String>,
}

impl From<Message> for CompileError {
    fn from(error: Message) -> Self {
        Self { errors: vec![error], ..Self::default() }
    }
}

type Compiled = Result<Circuit, CompileError>;

/// Compiles `files`, in either language, and finds whatever `choices` leave open.
pub fn compile_sources(files: &[SourceFile], choices: &Choices) -> Result<Circuit, CompileError> {
    if !files.iter().any(vhdl::is_vhdl) {
        return compile_verilog_sources(files, choices);
    }
    with_sources(files, &|sources| {
        link(
            &Linker(vec![&vhdl::Library::read(sources), &verilog::Library::read(sources)?]),
            sources,
            choices,
        )
    })
}

/// As [`compile_sources`], but VHDL files are ignored. A program that calls only this is much smaller.
pub fn compile_verilog_sources(files: &[SourceFile], choices: &Choices) -> Result<Circuit, CompileError> {
    with_sources(files, &|sources| link(&Linker(vec![&verilog::Library::read(sources)?]), sources, choices))
}

fn with_sources(files: &[SourceFile], compile: &dyn Fn(Sources) -> Compiled) -> Compiled {
    let projects = &ToolProject::all_in(files);
    let Some((files, fence)) = fences::files_without_fences(files) else {
        return compile(Sources { files, projects });
    };
    let mut circuit = compile(Sources { files: &files, projects })?;
    circuit.messages.push(message!(FencesIgnored).at(fence));
    Ok(circuit)
}

fn link(linker: &Linker, sources: Sources, choices: &Choices) -> Compiled {
    let tops = tops::ranked(linker, sources, &choices.wanted_ports);
    let labels: Vec<String> = tops.iter().map(|top| top.label.clone()).collect();
    match (Attempts { linker, sources, choices, tops: &tops }).compile_likeliest() {
        Ok(mut circuit) => {
            circuit.tops = labels;
            Ok(circuit)
        }
        Err((errors, outputs)) => Err(CompileError { errors, tops: labels, outputs }),
    }
}
