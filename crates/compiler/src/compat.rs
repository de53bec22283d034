//! The interface of earlier releases, as thin wrappers. Nothing else in the workspace uses it.

use std::sync::Arc;

use lcdlab_circuit::{Circuit, Diagnostic};
use lcdlab_controllers::{Settings, own};
use lcdlab_engine::{Bits, Node, NodeId, Op, Operator};
use lcdlab_messages::Message;
use lcdlab_source::SourceFile;
use serde::{Deserialize, Serialize};

use crate::choices::Choices;
use crate::pipeline::{CompileError, compile_sources, compile_verilog_sources};

/// A line is packed as its file times 2³², plus its number.
const PACKED_LINE_WIDTH: u32 = 44;

/// A [`CompileError`] in English.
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

/// As [`compile_sources`], with the files and choices of `settings`, and every message in English too.
pub fn compile(settings: &Settings) -> Result<Circuit, Refusal> {
    compile_with(settings, compile_sources)
}

/// The same for [`compile_verilog_sources`].
pub fn compile_verilog(settings: &Settings) -> Result<Circuit, Refusal> {
    compile_with(settings, compile_verilog_sources)
}

fn compile_with(
    settings: &Settings,
    compile: fn(&[SourceFile], &Choices) -> Result<Circuit, CompileError>,
) -> Result<Circuit, Refusal> {
    let choices = Choices::stored_in(settings).map_err(|error| Diagnostic::from(&error))?;
    let mut circuit = compile(settings.files(&own::FILES), &choices).map_err(|error| Refusal {
        errors: error.errors.iter().map(Diagnostic::from).collect(),
        tops: error.tops,
        outputs: error.outputs,
    })?;
    circuit.notices = circuit.messages.iter().map(Diagnostic::from).collect();
    circuit.clock.reason = circuit.rate_origin.as_ref().map(Message::to_string).unwrap_or_default();
    circuit.strobe_origin = circuit.source_map.strobe.map(|statement| line_of(statement, &mut circuit));
    circuit.data_origin = circuit.source_map.data.map(|statement| line_of(statement, &mut circuit));
    Ok(circuit)
}

/// Adds logic that looks up the packed line of a statement by its number.
fn line_of(statement: NodeId, circuit: &mut Circuit) -> NodeId {
    let statements = &circuit.source_map.statements;
    let mut table = Bits::zeros(PACKED_LINE_WIDTH * (statements.len() as u32 + 1));
    for (number, range) in (1..).zip(statements) {
        let packed = u64::from(range.file) << 32 | u64::from(range.line);
        table.set_field(number * i64::from(PACKED_LINE_WIDTH), &Bits::new(PACKED_LINE_WIDTH, packed));
    }
    let padding = 64 - circuit.netlist[statement].width;
    let nodes = &mut Arc::make_mut(&mut circuit.netlist).nodes;
    let mut add = |width, op| {
        nodes.push(Node { op, width });
        NodeId(nodes.len() as u32 - 1)
    };
    let table = add(table.width(), Op::Constant(table));
    let zeros = add(padding, Op::Constant(Bits::zeros(padding)));
    let number = add(64, Op::Concat(vec![statement, zeros]));
    let stride = add(64, Op::Constant(Bits::new(64, PACKED_LINE_WIDTH.into())));
    let offset = add(64, Op::Binary(Operator::Multiply, number, stride));
    add(PACKED_LINE_WIDTH, Op::Extract { of: table, offset })
}
