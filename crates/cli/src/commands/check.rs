use std::io::Read;
use std::path::Path;

use anyhow::{Context, Result};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use lcdlab_bench::{Device, Rig};
use lcdlab_controllers::Settings;
use lcdlab_core::Findings;
use lcdlab_hd44780::{BusWidth, Start};
use lcdlab_messages::{Argument, Message, message};
use lcdlab_signal::{Change, Chip, Rule, Time, Timing};
use lcdlab_trace::{Hookup, Options, Reader, Sink, needs_wellen, read_with_wellen};

use crate::report::{self, Report};
use crate::status::Status;
use crate::{args, files};

const PIECE_BYTES: usize = 128 << 10;

/// Feeds the chip as the trace is read, keeping nothing else.
struct Checker<'a> {
    args: &'a args::Check,
    settings: Settings,
    connected: Option<(Hookup, Rig)>,
    notices: Vec<Message>,
    is_past_the_end: bool,
}

impl Sink for &mut Checker<'_> {
    fn begin(&mut self, hookup: &Hookup) {
        let flagged = self.settings.clone();
        hookup.module.iter().for_each(|(name, text)| _ = self.settings.set_text(name, text));
        _ = self.args.module.apply_to(&mut self.settings);
        if self.settings.module() != flagged.module() {
            let values: Vec<String> =
                self.settings.module_values().iter().map(|(name, text)| format!("{name} {text}")).collect();
            self.notices.push(message!(ModuleFromTrace, settings = values));
        }

        let mut config = self.settings.module();
        config.timing = if self.args.ignore_timing { Timing::Ignored } else { hookup.timing };
        config.start = self.args.start.map_or(config.start, Start::Initialised);
        self.connected = Some((hookup.clone(), Rig::for_trace(Device::new(hookup.chip, config), None)));
    }

    fn change(&mut self, change: Change) {
        self.is_past_the_end = self.args.at.is_some_and(|at| change.at > at);
        if let Some((_, rig)) = self.connected.as_mut().filter(|_| !self.is_past_the_end) {
            rig.drive(change.at, change.pins);
        }
    }
}

pub fn check(args: &args::Check) -> Result<Status> {
    crate::outputs::check_result("--png", args.output.png.as_ref())?;
    let mut settings = Settings::for_trace();
    args.module.apply_to(&mut settings)?;
    let expectation = report::expectation(&args.output)?;
    let mut options = Options::default();
    options.pins = args.pins.clone();
    options.address = args.address;
    options.wiring = args.wiring;

    let mut checker =
        Checker { args, settings, connected: None, notices: Vec::new(), is_past_the_end: false };
    let input = files::open(&args.trace)?;
    let (end, reader_notices) =
        read(&args.trace, input, options, &mut checker).with_context(|| files::name_of(&args.trace))?;
    let (hookup, rig) = checker.connected.context("the display's pins were not found")?;
    let now = args.at.unwrap_or(end);
    let backpack = hookup.backpack_report();
    let mut findings = Findings::of_trace(&rig, now, backpack, expectation.as_ref());
    if checker.is_past_the_end && findings.diagnoses.iter().any(|it| it.rule() == Rule::NoTransfers) {
        // The pins move after `--at`, so it is too early to say that nothing is ever sent.
        findings.forget_all_but_the_mismatch();
    }
    let mut notices = [checker.notices, reader_notices].concat();
    if now > end {
        notices.push(message!(TraceEndsEarly, end = Argument::symbol(&end), time = Argument::symbol(&now)));
    }
    if args.start.is_none()
        && let Some(bus) = findings.late_start
    {
        let flag = match (hookup.chip, bus) {
            (Chip::Pcd8544, _) => "ready",
            (_, BusWidth::Four) => "4bit",
            _ => "8bit",
        };
        notices.push(message!(CaptureStartsLate, bus = flag));
    }
    Report {
        rig: &rig,
        settings: &checker.settings,
        findings,
        board: None,
        test: None,
        hookup: Some(&hookup),
        notices,
        why: None,
    }
    .deliver(&args.output, expectation.is_some())
}

/// Gives the time at which the trace ends, which is never if `--at` came first, and the notices.
fn read(
    path: &Path,
    mut input: Box<dyn Read>,
    options: Options,
    mut checker: &mut Checker,
) -> Result<(Time, Vec<Message>)> {
    let mut start = Vec::new();
    (&mut input).take(16).read_to_end(&mut start)?;
    if needs_wellen(&start) && path.is_file() {
        // A damaged file can make wellen panic; that is caught and reported, so the usual message is noise.
        std::panic::set_hook(Box::new(|_| {}));
        let summary = read_with_wellen(path, options, &mut checker);
        drop(std::panic::take_hook());
        return Ok(summary.map(|summary| (summary.end, summary.messages))?);
    }

    let mut input = progress_bar(path).wrap_read(start.as_slice().chain(input));
    let (mut reader, mut piece) = (Reader::new(options, checker), vec![0; PIECE_BYTES]);
    while !reader.sink().is_past_the_end {
        match input.read(&mut piece)? {
            0 => return Ok(reader.finish().map(|(_, summary)| (summary.end, summary.messages))?),
            length => reader.feed(&piece[..length])?,
        }
    }
    Ok((Time::NEVER, reader.messages().into()))
}

/// It draws only on a terminal.
fn progress_bar(path: &Path) -> ProgressBar {
    let (bar, template) = match path.metadata().ok().filter(std::fs::Metadata::is_file) {
        Some(file) => (ProgressBar::new(file.len()), "{bar:30} {bytes} of {total_bytes}"),
        None => (ProgressBar::new_spinner(), "{spinner} {bytes}"),
    };
    let style = ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar());
    bar.with_style(style).with_finish(ProgressFinish::AndClear)
}
