use anyhow::{Context, Result, anyhow, ensure};
use indicatif::{ProgressBar, ProgressFinish};
use lcdlab_bench::Run;
use lcdlab_compiler::compile_sources;
use lcdlab_controllers::own;
use lcdlab_core::{Analysis, Expectation, Past, Question, Stimulus};
use lcdlab_messages::{Argument, message};
use lcdlab_signal::{Change, Pins, Time};
use lcdlab_trace::VcdWriter;

use crate::report::{self, Report};
use crate::source::Work;
use crate::status::Status;
use crate::words::{WORDS, source_errors};
use crate::{args, files, why};

pub fn run(args: &args::Run) -> Result<Status> {
    ensure!(args.duration <= Run::END_OF_TIME, "--for: the longest run is 200 days");
    let Work { settings, circuit, stimuli, .. } = Work::of(&args.source)?;
    let expectation = report::expectation(&args.output)?.or_else(|| Expectation::stored_in(&settings));
    let mut analysis = Analysis::precompiled(settings.into(), circuit);
    let subject =
        args.why.as_ref().map(|text| why::subject(text, &mut analysis)).transpose().context("--why")?;
    let (run, past) = play(&mut analysis, &stimuli, args)?;
    let why = subject.map(|subject| analysis.why_after(&Question::new(subject, &run, run.now()), past));
    let why = why.transpose().map_err(|error| anyhow!("--why: {}", WORDS.text(&error)))?;

    let mut findings = analysis.diagnose(&run, expectation.as_ref());
    if let Some(mut request) = analysis.search_needed(&findings) {
        if args.no_repair {
            request.skip_repairs();
        }
        findings.add(&analysis.search(&request, &compile_sources));
    }
    if let Some(request) = analysis.fix_needed(&findings).filter(|_| !args.no_repair) {
        // It draws only on a terminal.
        let bar = ProgressBar::new(100).with_finish(ProgressFinish::AndClear);
        findings.add_fixes(
            analysis.find_fixes(&request, &compile_sources, &mut |percent| bar.set_position(percent.into())),
        );
    }
    let mut notices = Vec::new();
    for late in stimuli.iter().filter(|stimulus| stimulus.at > args.duration) {
        notices.push(message!(SetAfterTheEnd, name = late.name(), time = Argument::symbol(&late.at)));
    }
    notices.extend(analysis.notices());
    let report = Report {
        rig: run.rig(),
        settings: analysis.settings(),
        findings,
        circuit: analysis.circuit().map(|circuit| &**circuit),
        hookup: None,
        notices,
        why,
    };
    report.deliver(&args.output, expectation.is_some())
}

fn play(analysis: &mut Analysis, stimuli: &[Stimulus], args: &args::Run) -> Result<(Run, Past)> {
    let sources = analysis.settings().files(&own::FILES).to_vec();
    let mut run = analysis.start().map_err(|error| source_errors(&[error], &sources))?;
    let (chip, module) = (run.rig().device().chip(), analysis.settings().module_values());
    let mut play = |watch: &mut dyn FnMut(Time, Pins)| match args.why {
        Some(_) => analysis.play_with_checkpoints(&mut run, stimuli, args.duration, watch),
        None => analysis.play(&mut run, stimuli, args.duration, watch).map(|()| Past::default()),
    };
    let mut played = Ok(Past::default());
    match &args.vcd {
        None => played = play(&mut |_, _| {}),
        Some(path) => files::write_with(path, |file| {
            let mut vcd = VcdWriter::new(file, chip, &module)?;
            let mut written = Ok(());
            played = play(&mut |at, pins| {
                if written.is_ok() {
                    written = vcd.change(Change { at, pins });
                }
            });
            written.and(vcd.finish(args.duration).map(drop))
        })?,
    }
    let past = played.map_err(|error| source_errors(&[error], &sources))?;
    Ok((run, past))
}
