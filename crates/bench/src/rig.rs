use std::cmp::Reverse;

use lcdlab_controllers::{Machine, SourceLine, State};
use lcdlab_hd44780::BusWidth;
use lcdlab_signal::{Chip, Detail, Events, Fate, Finding, Pins, Rule, Severity, Time, Transfer};

use crate::Device;

/// Every breach of one rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Problem {
    /// The first of the most severe breaches.
    pub example: Finding,
    /// The state that sent the example, where that is known.
    pub sender: Option<State>,
    /// The statement that made the example's strobe, in the user's own design.
    pub source: Option<SourceLine>,
    /// When the first breach was.
    pub first_at: Time,
    /// How many breaches there were.
    pub count: u64,
}

/// A chip, and a tally of what it has found.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rig {
    device: Device,
    pins: Pins,
    problems: Vec<Problem>,
    /// Kept only for a recording, whose mistakes may be those of the recording itself.
    census: Option<Census>,
}

impl Rig {
    /// A rig for a source that runs on and on.
    pub const fn new(device: Device) -> Self {
        Self { device, pins: Pins::UNKNOWN, problems: Vec::new(), census: None }
    }

    /// A rig for a simulation or capture that ends at `end`, or at whatever time it is asked about.
    pub fn for_trace(device: Device, end: Option<Time>) -> Self {
        Self {
            census: Some(Census { end: end.unwrap_or(Time::ZERO), ..Census::default() }),
            ..Self::new(device)
        }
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

    /// The rules broken up to `now`, root cause first.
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
        problems.sort_by_key(|problem| {
            let Finding { rule, severity, .. } = problem.example;
            let is_symptom = matches!(rule, Rule::DisplayOff | Rule::OneLineMode | Rule::UndefinedGlyph);
            (rule != Rule::ShortSimulation, Reverse(severity), is_symptom, problem.first_at)
        });
        problems
    }

    /// The bus of a recording that seems to start after the display was set up.
    pub fn late_start(&self) -> Option<BusWidth> {
        let census = self.census.as_ref().filter(|census| census.data_before_set_up >= 2)?;
        let four_wires = self.device.chip() == Chip::Hd44780 && !census.low_nibble_was_used;
        Some(if four_wires { BusWidth::Four } else { BusWidth::Eight })
    }

    #[inline]
    pub(crate) fn drive_from(&mut self, now: Time, pins: Pins, machine: Option<&dyn Machine>) -> Events {
        self.pins = pins;
        let events = self.device.set_pins(now, pins);
        for &finding in events.findings.iter() {
            tally(&mut self.problems, finding, machine);
        }
        if let (Some(census), Some(transfer)) = (&mut self.census, &events.transfer) {
            census.count(transfer, pins);
        }
        events
    }

    pub(crate) fn example_times(&self) -> impl Iterator<Item = Time> {
        self.problems.iter().map(|problem| problem.example.at)
    }
}

fn tally(problems: &mut Vec<Problem>, finding: Finding, machine: Option<&dyn Machine>) {
    let first = || Problem {
        example: finding,
        sender: machine.map(Machine::sender).filter(|state| !state.name.is_empty()),
        source: machine.and_then(Machine::strobe_line),
        first_at: finding.at,
        count: 1,
    };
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

/// Counts that tell a scaled-down simulation or a late capture from a faulty design.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
struct Census {
    end: Time,
    transfers: u64,
    lost: u64,
    lost_in_a_rush: u64,
    is_behind_clear: bool,
    lost_behind_quick_work: bool,
    first_at: Time,
    last_at: Time,
    is_set_up: bool,
    data_before_set_up: u64,
    follows_address: bool,
    low_nibble_was_used: bool,
}

impl Census {
    const RUSH: Time = Time::us(18);

    fn count(&mut self, transfer: &Transfer, pins: Pins) {
        if transfer.fate == Fate::Read {
            return;
        }
        if self.transfers == 0 {
            self.first_at = transfer.at;
        }
        if matches!(transfer.fate, Fate::LostBusy | Fate::LostShortPulse) {
            self.lost += 1;
            self.lost_behind_quick_work |= !self.is_behind_clear;
            self.lost_in_a_rush += u64::from(transfer.at - self.last_at < Self::RUSH);
        }
        if transfer.fate == Fate::Written {
            self.is_behind_clear = transfer.busy > Time::ms(1);
        }
        (self.transfers, self.last_at) = (self.transfers + 1, transfer.at);

        // On both chips a function set starts with the bits 001, but so may the low half of an address.
        self.low_nibble_was_used |= pins.data() & 0x0F != 0;
        let command = Some(transfer.word.byte()).filter(|_| !transfer.word.is_data());
        let is_low_half = self.follows_address && !self.low_nibble_was_used;
        self.is_set_up |= matches!(command, Some(0x20..0x40)) && !is_low_half;
        self.follows_address = matches!(command, Some(0x80..));
        self.data_before_set_up += u64::from(!self.is_set_up && transfer.word.is_data());
    }

    fn finding(&self, now: Time) -> Option<Finding> {
        if self.transfers == 0 {
            return (now >= self.end).then(|| Finding::new(Rule::NoTransfers, now, Detail::None));
        }
        let mostly_rushed = 3 * self.lost_in_a_rush > 2 * self.transfers;
        let early_and_lossy =
            self.first_at < Time::ms(1) && self.lost_behind_quick_work && 3 * self.lost > self.transfers;
        let is_scaled = self.lost >= 3 && (mostly_rushed || early_and_lossy);
        is_scaled.then(|| Finding::new(Rule::ShortSimulation, self.first_at, Detail::None))
    }
}
