//! A trace on the page, from the file chosen to the pins that were read from it.

use std::rc::Rc;

use lcdlab_bench::{Bench, Device, Run};
use lcdlab_controllers::{Design, Preset, Settings};
use lcdlab_hd44780::{BusWidth, Start};
use lcdlab_signal::{Change, Chip, Time, Timing};
use lcdlab_trace::{Hookup, Options, Recording, Summary, VcdWriter};

/// The file is kept, so that it can be read again with other pins.
#[derive(Clone, Debug, PartialEq)]
pub struct TraceFile {
    pub name: String,
    pub blob: web_sys::Blob,
    pub options: Options,
}

#[derive(Debug)]
pub struct Trace {
    pub hookup: Hookup,
    pub summary: Summary,
    changes: Rc<Vec<Change>>,
}

impl PartialEq for Trace {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.changes, &other.changes)
    }
}

/// What the user has told the checker to assume.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Assumptions {
    pub ignore_timing: bool,
    pub start: Option<BusWidth>,
}

impl Trace {
    pub fn new(recording: Recording, mut summary: Summary) -> Option<Self> {
        if let Some(last) = recording.changes.last().filter(|_| recording.is_full) {
            summary.end = last.at;
            summary.notices.push(format!(
                "The page holds the first million changes, up to {:.4}. The command line checks any length.",
                last.at
            ));
        }
        Some(Self { hookup: recording.hookup?, summary, changes: Rc::new(recording.changes) })
    }

    pub fn bench(&self, settings: &Settings, assumptions: Assumptions) -> Bench {
        let mut config = settings.module();
        config.timing = if assumptions.ignore_timing { Timing::Ignored } else { self.hookup.timing };
        config.start = assumptions.start.map_or(config.start, Start::Initialised);
        Bench::of_trace(Rc::clone(&self.changes), self.summary.end, Device::new(self.hookup.chip, config))
    }
}

/// What the bench still holds, as a VCD file.
pub fn recording_as_vcd(bench: &Bench, settings: &Settings) -> Vec<u8> {
    let pins = bench.history().pins().range(0..usize::MAX).map(|&(at, pins)| Change { at, pins });
    vcd(bench.run().rig().device().chip(), settings, pins, bench.history().end())
}

/// The first passes of `message-rom` as published, flaws and all.
pub fn sample_vcd() -> Vec<u8> {
    let Some(design) = Design::named("message-rom") else { return Vec::new() };
    let (settings, end, mut changes) = (Settings::new(design, Preset::Published), Time::ms(16), Vec::new());
    Run::new(&settings).run_watching(end, |at, pins| changes.push(Change { at, pins }));
    vcd(design.chip, &settings, changes.into_iter(), end)
}

fn vcd(chip: Chip, settings: &Settings, mut changes: impl Iterator<Item = Change>, end: Time) -> Vec<u8> {
    let written = VcdWriter::new(Vec::new(), chip, &settings.module_values()).and_then(|mut writer| {
        changes.try_for_each(|change| writer.change(change)).and_then(|()| writer.finish(end))
    });
    written.unwrap_or_default()
}
