use anyhow::{Result, anyhow, bail, ensure};
use lcdlab_bench::{Circumstances, Run, lettering_notices};
use lcdlab_circuit::Board;
use lcdlab_controllers::{Role, Value, own};
use lcdlab_repair::Remedies;
use lcdlab_signal::{Change, Time};
use lcdlab_trace::VcdWriter;

use crate::report::{Expectation, Report};
use crate::source::{Effect, Work};
use crate::status::Status;
use crate::{args, files};

pub fn run(args: &args::Run) -> Result<Status> {
    ensure!(args.duration <= Run::END_OF_TIME, "--for: the longest run is 200 days");
    let mut work = Work::of(&args.source)?;
    let expectation = Expectation::read(&args.output)?;
    let files = work.settings.files(&own::FILES).to_vec();
    let mut run = match &work.circuit {
        None => Run::new(&work.settings),
        Some(circuit) => {
            let board = Board::new(circuit.clone(), &work.settings)
                .map_err(|error| anyhow!(error.in_full(&files)))?;
            Run::of_source(Box::new(board), circuit.chip(), &work.settings)
        }
    };
    match &args.vcd {
        None => play(&mut run, &mut work, args.duration, Run::run_until),
        Some(path) => files::write_with(path, |file| {
            let mut vcd = VcdWriter::new(file, run.rig().device().chip(), &work.settings.module_values())?;
            let mut written = Ok(());
            play(&mut run, &mut work, args.duration, |run, end| {
                run.run_watching(end, |at, pins| {
                    if written.is_ok() {
                        written = vcd.change(Change { at, pins });
                    }
                });
            });
            written.and(vcd.finish(args.duration).map(drop))
        })?,
    }

    if let Some(failure) = Board::of(run.machine()).and_then(Board::failure) {
        bail!(failure.in_full(&files));
    }

    let late = work.stimuli.iter().filter(|stimulus| stimulus.at > args.duration);
    let mut notices: Vec<String> =
        late.map(|late| format!("{} is set at {}, after the run ends.", late.name, late.at)).collect();
    notices.extend(lettering_notices(&work.settings));
    notices.extend(
        work.circuit.iter().flat_map(|circuit| &circuit.notices).map(|notice| notice.in_a_line(&files)),
    );
    let mut circumstances = Circumstances::default();
    circumstances.clock = work.circuit.as_ref().map(|circuit| circuit.rate()).or(work.settings.clock());
    let mut verdicts = Expectation::diagnose(expectation.as_ref(), circumstances, |it| run.diagnose(it));
    let rules = Remedies::worth_seeking(&verdicts);
    let remedies = if rules.is_empty() && work.circuit.as_ref().is_none_or(|it| it.narrow_waits.is_empty()) {
        Remedies::default()
    } else {
        lcdlab_repair::investigate(&work.settings, run.now(), &rules, lcdlab_compiler::compile)
    };
    remedies.add_to(&mut verdicts);
    let report = Report {
        rig: run.rig(),
        now: run.now(),
        settings: &work.settings,
        verdicts,
        remedies,
        circuit: work.circuit.as_deref(),
        hookup: None,
        notices,
    };
    report.deliver(&args.output, expectation)
}

fn play(run: &mut Run, work: &mut Work, end: Time, mut run_until: impl FnMut(&mut Run, Time)) {
    for stimulus in work.stimuli.iter().filter(|stimulus| stimulus.at <= end) {
        run_until(run, stimulus.at);
        let changed = match &stimulus.effect {
            Effect::Field(field, Value::Number(argument)) if field.role == Role::Action => {
                run.act(field, *argument);
                continue;
            }
            Effect::Field(field, value) => work.settings.set(field, value),
            Effect::Input(text) => work.settings.set_entry(&own::INPUTS, &stimulus.name, Some(text)),
        };
        if changed.is_ok() {
            run.load(&work.settings);
        }
    }
    run_until(run, end);
}
