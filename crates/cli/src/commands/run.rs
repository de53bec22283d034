use anyhow::{Result, ensure};
use lcdlab_bench::{Run, lettering_notices};
use lcdlab_controllers::{Role, Value};
use lcdlab_signal::{Change, Time};
use lcdlab_trace::VcdWriter;

use crate::report::{Expectation, Report};
use crate::source::Work;
use crate::{Verdict, args, files};

pub fn run(args: &args::Run) -> Result<Verdict> {
    ensure!(args.duration <= Run::END_OF_TIME, "--for: the longest run is 200 days");
    let mut work = Work::of(&args.source)?;
    let expectation = Expectation::read(&args.output)?;
    let mut run = Run::new(&work.settings);
    match &args.vcd {
        None => play(&mut run, &mut work, args.duration, Run::run_until),
        Some(path) => files::write_with(path, |file| {
            let mut vcd = VcdWriter::new(file, work.settings.design().chip, &work.settings.module_values())?;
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

    let late = work.stimuli.iter().filter(|stimulus| stimulus.at > args.duration);
    let mut notices: Vec<String> =
        late.map(|late| format!("{} is set at {}, after the run ends.", late.field.name, late.at)).collect();
    notices.extend(lettering_notices(&work.settings));
    let report = Report {
        rig: run.rig(),
        now: run.now(),
        settings: &work.settings,
        clock: work.settings.clock(),
        hookup: None,
        notices,
    };
    report.deliver(&args.output, expectation)
}

fn play(run: &mut Run, work: &mut Work, end: Time, mut run_until: impl FnMut(&mut Run, Time)) {
    for stimulus in work.stimuli.iter().filter(|stimulus| stimulus.at <= end) {
        run_until(run, stimulus.at);
        match stimulus.value {
            Value::Number(argument) if stimulus.field.role == Role::Action => {
                run.act(stimulus.field, argument)
            }
            _ if work.settings.set(stimulus.field, &stimulus.value).is_ok() => run.load(&work.settings),
            _ => {}
        }
    }
    run_until(run, end);
}
