//! What the page loads later and runs in web workers. Each job has a file, with its request, its answer
//! and its work. Both sides are from one release, so nothing else may rely on the encoding.

#![allow(missing_docs, reason = "it is a part of the page, and not a library")]

pub mod exporting;
pub mod grading;
pub mod importing;
mod packed;
pub mod searching;
mod testing;
pub mod tracing;

use std::sync::Arc;

use lcdlab_bench::InputLog;
use lcdlab_circuit::Circuit;
use lcdlab_compiler::CompileError;
use lcdlab_core::{Assignment, Compile, Coverage, FixRequest, Question};
use lcdlab_messages::message;
use lcdlab_project::Gathering;
use lcdlab_signal::Time;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

pub use crate::packed::Packed;

/// What compiling comes to. Only the user's own design has a circuit.
pub type Outcome = Result<Option<Arc<Circuit>>, CompileError>;

/// What a compiler's worker is asked.
#[derive(Serialize, Deserialize)]
pub enum ForCompiler {
    /// Gives an [`Outcome`].
    Compile(Packed),
    /// Gives a `SearchResult`.
    Search(searching::Request),
    /// Gives `Fixes`, and reports its progress.
    Fix(Packed, FixRequest),
    /// Gives a `Result<Why, Message>`.
    Why(Packed, Question),
    /// Gives a `Vec<SourceRange>`, which is empty if that is not known.
    NeverRun(Packed, Coverage),
    /// Runs the design's test. Gives a `Result<TestReport, Message>`.
    Test(Packed),
    /// Gives `Fixes` for its first failed check, and reports its progress.
    FixTest(Packed),
    /// Gives a `Result<String, Message>`: its test, with a check that repeats these inputs up to this picosecond.
    Record(Packed, InputLog, u64),
    /// Gives an `Option<grading::Row>`.
    Grade(grading::Request),
}

/// What the other worker is asked.
#[derive(Serialize, Deserialize)]
pub enum ForTools {
    /// Gives an [`importing::Answer`].
    Import(importing::Request),
    /// Gives an [`exporting::Answer`].
    Export(exporting::Request),
    /// With the name and the bytes of each file. Gives the bytes of a zip.
    Zip(Vec<(String, Vec<u8>)>),
    /// Gives a [`tracing::Answer`].
    Trace(tracing::Request),
    /// With the page's address, before the zip of this name. Gives a `Result<grading::Class, Message>`.
    Class { assignment: Packed, page: String, name: String },
    /// Gives an `Option<Packed>`: the starter of the assignment at this position.
    Assignment(usize),
    /// With its name, before a zip. Gives a `Result<Vec<(String, Vec<u8>)>, String>`: the name and bytes of each file of its design.
    Unzip(String),
}

pub fn encode(message: &impl Serialize) -> Vec<u8> {
    postcard::to_allocvec(message).unwrap_or_default()
}

pub fn decode<T: DeserializeOwned>(bytes: &[u8]) -> Option<T> {
    postcard::from_bytes(bytes).ok()
}

pub fn respond_as_compiler(request: &[u8], compile: Compile, progress: &mut dyn FnMut(u32)) -> Vec<u8> {
    match decode(request) {
        Some(ForCompiler::Compile(work)) => {
            let outcome: Outcome = work.compile(compile).map(|analysis| analysis.circuit().cloned());
            encode(&outcome)
        }
        Some(ForCompiler::Search(request)) => encode(&request.answer(compile)),
        Some(ForCompiler::Fix(work, request)) => {
            let fixes =
                work.compile(compile).map(|analysis| analysis.find_fixes(&request, compile, progress));
            encode(&fixes.unwrap_or_default())
        }
        Some(ForCompiler::NeverRun(work, coverage)) => encode(
            &work
                .compile(compile)
                .ok()
                .and_then(|analysis| analysis.never_run(&coverage))
                .unwrap_or_default(),
        ),
        Some(ForCompiler::Why(work, question)) => {
            let analysis = work.compile(compile).map_err(|_| message!(OtherRelease));
            encode(&analysis.and_then(|analysis| analysis.why(&question)))
        }
        Some(ForCompiler::Test(work)) => encode(&testing::run(&work, compile)),
        Some(ForCompiler::FixTest(work)) => encode(&testing::fix(&work, compile, progress)),
        Some(ForCompiler::Record(work, inputs, end)) => {
            encode(&testing::record(&work, &inputs, Time::ps(end), compile))
        }
        Some(ForCompiler::Grade(request)) => encode(&request.answer(compile)),
        None => Vec::new(),
    }
}

pub fn respond_as_tools(request: &[u8], reading: &mut tracing::Reading) -> Vec<u8> {
    let Ok((request, rest)) = postcard::take_from_bytes(request) else { return Vec::new() };
    match request {
        ForTools::Import(request) => encode(&request.answer()),
        ForTools::Export(request) => encode(&request.answer()),
        ForTools::Zip(files) => encode(&exporting::zip(&files).unwrap_or_default()),
        ForTools::Trace(request) => encode(&reading.answer(request, rest)),
        ForTools::Class { assignment, page, name } => encode(&grading::open(&assignment, &page, &name, rest)),
        ForTools::Assignment(position) => {
            encode(&Assignment::all().nth(position).map(|it| Packed::of(&it.starter())))
        }
        ForTools::Unzip(name) => encode(&unzip(&name, rest)),
    }
}

fn unzip(name: &str, zip: &[u8]) -> Result<Vec<(String, Vec<u8>)>, String> {
    let mut gathering = Gathering::default();
    gathering.add(name, zip).map_err(|error| error.to_string())?;
    Ok(gathering.finish().iter().map(|file| (file.name.to_string(), file.to_bytes())).collect())
}

#[cfg(test)]
mod tests {
    use lcdlab_compiler::{Choices, compile_sources};
    use lcdlab_controllers::{Preset, Settings, SourceFile, Value, own};

    use super::*;

    #[test]
    fn circuits_and_refusals_arrive_as_they_were_made() {
        for body in ["assign {e, rs, d} = {10{clk}};", "assign e = typo;"] {
            let source = format!("module top(input clk, output e, rs, output [7:0] d); {body} endmodule");
            let mut settings = Settings::new(&own::DESIGN, Preset::Safe);
            settings.set(&own::FILES, &Value::Files(vec![SourceFile::new("top.v", &source)])).unwrap();
            settings.set_entry(&own::CHOICES, "rate", Some("1kHz")).unwrap();
            let answer = respond_as_compiler(
                &encode(&ForCompiler::Compile(Packed::of(&settings))),
                &compile_sources,
                &mut |_| {},
            );
            let mut choices = Choices::stored_in(&settings).unwrap();
            choices.has_whole_board = true;
            let direct = compile_sources(settings.files(&own::FILES), &choices);
            assert_eq!(decode::<Outcome>(&answer), Some(direct.map(|circuit| Some(Arc::new(circuit)))));
        }
    }
}
