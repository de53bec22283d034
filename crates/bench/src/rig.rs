use lcdlab_hd44780::BusWidth;
use lcdlab_signal::{Chip, Detail, Events, Finding, Pins, Rule, Severity, Time};

use crate::Device;
use crate::census::Census;
use crate::diagnosis::watch::Watch;
use crate::problem::Problem;
use crate::ranking;
use crate::source::Source;

/// A chip, and a tally of what it has found.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rig {
    device: Device,
    pins: Pins,
    problems: Vec<Problem>,
    /// Kept only for a recording, whose mistakes may be those of the recording itself.
    census: Option<Census>,
    watch: Watch,
}

impl Rig {
    /// A rig for a source that runs on and on.
    pub const fn new(device: Device) -> Self {
        Self { device, pins: Pins::UNKNOWN, problems: Vec::new(), census: None, watch: Watch::NEW }
    }

    /// A rig for a simulation or capture that ends at `end`, or at whatever time it is asked about.
    pub fn for_trace(device: Device, end: Option<Time>) -> Self {
        Self { census: Some(Census::ending_at(end.unwrap_or(Time::ZERO))), ..Self::new(device) }
    }

    /// Moves the pins, giving all the changes of one instant at once.
    pub fn drive(&mut self, now: Time, pins: Pins) {
        self.drive_from(now, pins, None);
    }

    /// The chip.
    pub const fn device(&self) -> &Device {
        &self.device
    }

    /// The pins as they stand.
    pub const fn pins(&self) -> Pins {
        self.pins
    }

    /// The rules that the chip has seen broken up to `now`, worst and earliest first.
    pub fn problems(&self, now: Time) -> Vec<Problem> {
        let mut problems = self.problems.clone();
        let of_the_recording = self.census.as_ref().and_then(|census| census.finding(now));
        for mut finding in self.device.review(now).iter().copied().chain(of_the_recording) {
            // A source that is still running may yet send the other half, or its start-up sequence.
            if finding.detail == Detail::HalfByte && self.census.is_none() {
                finding.severity = Severity::Hint;
            }
            tally(&mut problems, finding, None);
        }
        // Text beyond the screen is no mistake in a design that goes on to scroll.
        problems.retain(|it| {
            it.example.rule != Rule::OffScreenText || !self.watch.has_scrolled_since(it.first_at)
        });
        ranking::sort(&mut problems);
        problems
    }

    /// The bus of a recording that seems to start after the display was set up.
    pub fn late_start(&self) -> Option<BusWidth> {
        let low_nibble_was_used = self.census.as_ref()?.late_start()?;
        let four_wires = self.device.chip() == Chip::Hd44780 && !low_nibble_was_used;
        Some(if four_wires { BusWidth::Four } else { BusWidth::Eight })
    }

    pub(crate) const fn is_a_trace(&self) -> bool {
        self.census.is_some()
    }

    #[inline]
    pub(crate) fn drive_from(&mut self, now: Time, pins: Pins, source: Option<&Source>) -> Events {
        let before = std::mem::replace(&mut self.pins, pins);
        let events = self.device.set_pins(now, pins);
        self.watch.hear(now, [before, pins], &events, &self.device);
        for &finding in events.findings.iter() {
            tally(&mut self.problems, finding, source);
        }
        if let (Some(census), Some(transfer)) = (&mut self.census, &events.transfer) {
            census.count(transfer, pins);
        }
        events
    }

    pub(crate) const fn watch(&self) -> &Watch {
        &self.watch
    }

    pub(crate) fn example_times(&self) -> impl Iterator<Item = Time> {
        self.problems.iter().map(|problem| problem.example.at)
    }
}

fn tally(problems: &mut Vec<Problem>, finding: Finding, source: Option<&Source>) {
    let first = || source.map_or(Problem::once(finding), |source| source.blamed_for(finding));
    match problems.iter_mut().find(|problem| problem.example.rule == finding.rule) {
        None => problems.push(first()),
        Some(problem) => {
            problem.count += 1;
            if finding.severity > problem.example.severity {
                *problem = Problem { first_at: problem.first_at, count: problem.count, ..first() };
            }
        }
    }
}
