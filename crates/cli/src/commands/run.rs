use anyhow::{Context, Result, anyhow, bail, ensure};
use indicatif::{ProgressBar, ProgressFinish};
use lcdlab_bench::Run;
use lcdlab_circuit::{NamedValue, Priority};
use lcdlab_compiler::compile_sources;
use lcdlab_controllers::own;
use lcdlab_core::{Analysis, Expectation, Findings, Past, Question, Stimulus, Test, TestReport};
use lcdlab_messages::{Argument, Message, message};
use lcdlab_signal::{Change, Chip, Pins, Time};
use lcdlab_trace::VcdWriter;

use crate::gather::Naming;
use crate::progress::Progress;
use crate::report::{self, Report};
use crate::source::Work;
use crate::status::Status;
use crate::words::{source_errors, words};
use crate::{args, files, outputs, why};

/// A run that has ended.
struct Ended {
    run: Run,
    past: Past,
    findings: Findings,
    test: Option<TestReport>,
}

pub fn run(args: &args::Run) -> Result<Status> {
    ensure!(
        args.duration.is_none_or(|duration| duration <= Run::END_OF_TIME),
        "--for: the longest run is 200 days"
    );
    outputs::check_result("--vcd", args.vcd.as_ref())?;
    outputs::check_result("--png", args.output.png.as_ref())?;
    let Work { settings, circuit, stimuli, test, .. } =
        Work::of(&args.source, args.duration.is_none(), Naming::AsGiven)?;
    let mut expectation = report::expectation(&args.output)?;
    if circuit.as_ref().is_some_and(|circuit| !circuit.has_display()) {
        ensure!(
            expectation.is_none() && args.vcd.is_none(),
            "the design has no display, so it takes no --expect or --vcd"
        );
    } else if test.is_none() {
        expectation = expectation.or_else(|| Expectation::stored_in(&settings));
    }
    let mut analysis = Analysis::precompiled(settings.into(), circuit);
    let subject =
        args.why.as_ref().map(|text| why::subject(text, &mut analysis)).transpose().context("--why")?;
    let Ended { run, past, findings, test } = match (&test, args.duration) {
        (Some((test, inputs)), _) => {
            ensure!(expectation.is_none(), "--expect: with a test, write `expect screen` in the test");
            ensure!(
                stimuli.is_empty(),
                "--set: with a test, write `wait` and `set` in the test, and not @TIME"
            );
            run_test(&analysis, test, inputs, args)?
        }
        (None, Some(duration)) => run_for(&mut analysis, &stimuli, duration, expectation.as_ref(), args)?,
        (None, None) => bail!("say how long to run, with --for TIME, or give a test with --test FILE"),
    };
    let why = subject.map(|subject| analysis.why_after(&Question::new(subject, &run, run.now()), past));
    let why = why.transpose().map_err(|error| anyhow!("--why: {}", words().text(&error)))?;

    let mut notices = Vec::new();
    for late in stimuli.iter().filter(|stimulus| stimulus.at > run.now()) {
        notices.push(message!(SetAfterTheEnd, name = late.name(), time = Argument::symbol(&late.at)));
    }
    notices.extend(analysis.notices());
    let mut report = Report {
        rig: run.rig(),
        settings: analysis.settings(),
        findings,
        board: run.board(),
        test,
        hookup: None,
        notices,
        why,
    };
    report.deliver_the_screen(&args.output)?;
    search(&analysis, &mut report.findings, args.no_repair);
    report.deliver_the_rest(&args.output, expectation.is_some())
}

fn search(analysis: &Analysis, findings: &mut Findings, no_repair: bool) {
    if let Some(mut request) = analysis.search_needed(findings) {
        if no_repair {
            request.skip_repairs();
        }
        findings.add(&analysis.search(&request, &compile_sources));
    }
    if let Some(request) = analysis.fix_needed(findings).filter(|_| !no_repair) {
        // It draws only on a terminal.
        let bar = ProgressBar::new(100).with_finish(ProgressFinish::AndClear);
        findings.add_fixes(
            analysis.find_fixes(&request, &compile_sources, &mut |percent| bar.set_position(percent.into())),
        );
    }
}

fn run_for(
    analysis: &mut Analysis,
    stimuli: &[Stimulus],
    end: Time,
    expectation: Option<&Expectation>,
    args: &args::Run,
) -> Result<Ended> {
    let inputs = NamedValue::inputs_in(analysis.settings());
    let mut run = analysis
        .start_observed(inputs, Some(Priority::Digits))
        .map_err(|error| in_source(error, analysis))?;
    let (chip, module) = (run.rig().device().chip(), analysis.settings().module_values());
    let mut progress = Progress::start();
    let played = with_vcd(args, chip, &module, end, |watch| match args.why {
        Some(_) => analysis.play_with_checkpoints(&mut run, stimuli, end, watch),
        None => progress.play(analysis, &mut run, stimuli, end, watch).map(|()| Past::default()),
    })?;
    progress.name_the_cause(&run, analysis.settings().files(&own::FILES));
    let past = played.map_err(|error| in_source(error, analysis))?;
    Ok(Ended { findings: analysis.diagnose(&run, expectation), run, past, test: None })
}

fn run_test(analysis: &Analysis, test: &Test, inputs: &[NamedValue], args: &args::Run) -> Result<Ended> {
    let mut progress = Progress::start();
    let mut tested = analysis.run_test(test, inputs, u64::MAX).map_err(|error| in_source(error, analysis))?;
    if let Some(duration) = args.duration.filter(|_| tested.report.is_passed()) {
        tested.run.run_until(duration);
    }
    let run = &tested.run;
    progress.name_the_cause(run, analysis.settings().files(&own::FILES));
    if args.vcd.is_some() {
        let replay = |watch: &mut dyn FnMut(Time, Pins)| analysis.replay(run.input_log(), run.now(), watch);
        let replayed = with_vcd(
            args,
            run.rig().device().chip(),
            &analysis.settings().module_values(),
            run.now(),
            replay,
        )?;
        replayed.map_err(|error| in_source(error, analysis))?;
    }
    let findings = analysis.diagnose_test(test, inputs, &tested);
    Ok(Ended { run: tested.run, past: Past::default(), findings, test: Some(tested.report) })
}

/// Lets `play` run, and saves the pins that it tells of if `--vcd` asks for that.
fn with_vcd<T>(
    args: &args::Run,
    chip: Chip,
    module: &[(&'static str, String)],
    end: Time,
    play: impl FnOnce(&mut dyn FnMut(Time, Pins)) -> T,
) -> Result<T> {
    let Some(path) = &args.vcd else { return Ok(play(&mut |_, _| {})) };
    files::write_with(path, |file| {
        let mut vcd = VcdWriter::new(file, chip, module)?;
        let mut written = Ok(());
        let played = play(&mut |at, pins| {
            if written.is_ok() {
                written = vcd.change(Change { at, pins });
            }
        });
        written.and(vcd.finish(end).map(|_| played))
    })
}

fn in_source(error: Message, analysis: &Analysis) -> anyhow::Error {
    source_errors(&[error], analysis.settings().files(&own::FILES))
}
