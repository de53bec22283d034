//! From bus operations to edges on the pins.

use alloc::vec::Vec;

use lcdlab_signal::{Change, Chip, Pin, Pins, Time, Word};

use super::parse::Operation;

/// How long the other pins are steady on either side of E or SCE.
const MARGIN: Time = Time::ns(200);

pub(super) struct Waveform {
    chip: Chip,
    pub changes: Vec<Change>,
    /// The line that made each change.
    pub lines: Vec<usize>,
    pub now: Time,
    line: usize,
    pins: Pins,
    four_bit: bool,
    pulse: Time,
    gap: Time,
}

impl Waveform {
    /// The pins at rest. The data bus is not driven until it is used, so that four wires stay four.
    pub fn idle(chip: Chip) -> Pins {
        let (low, high): (&[Pin], &[Pin]) = match chip {
            Chip::Hd44780 => (&[Pin::E, Pin::Rs, Pin::Rw], &[]),
            Chip::Pcd8544 => (&[Pin::Sclk, Pin::Din, Pin::Dc], &[Pin::Sce, Pin::Rst]),
        };
        low.iter().chain(high).fold(Pins::UNKNOWN, |pins, pin| pins.with(*pin, high.contains(pin)))
    }

    pub fn of(chip: Chip, operations: &[(usize, Operation)]) -> Self {
        let mut waveform = Self {
            chip,
            changes: Vec::new(),
            lines: Vec::new(),
            now: Time::ZERO,
            line: operations.first().map_or(1, |first| first.0),
            pins: Pins::UNKNOWN,
            four_bit: false,
            pulse: Time::us(1),
            gap: if chip == Chip::Hd44780 { Time::us(60) } else { Time::us(1) },
        };
        waveform.hold(Self::idle(chip), MARGIN);
        for &(line, operation) in operations {
            waveform.line = line;
            waveform.perform(operation);
        }
        waveform.hold(waveform.pins, Time::ZERO);
        waveform
    }

    fn perform(&mut self, operation: Operation) {
        let writing = |word: Word| self.pins.with(Pin::Rw, false).with(Pin::Rs, word.is_data());
        match operation {
            Operation::Bus { four_bit } => self.four_bit = four_bit,
            Operation::Pulse(time) => self.pulse = time.max(Time::ps(1)),
            Operation::Gap(time) => self.gap = time,
            Operation::Wait(time) => self.hold(self.pins, time),
            Operation::Write(word) if self.chip == Chip::Pcd8544 => self.shift_out(word),
            Operation::Write(word) if self.four_bit => {
                self.strobes(
                    &[word.byte() >> 4, word.byte()].map(|nibble| writing(word).with_nibble(nibble)),
                );
            }
            Operation::Write(word) => self.strobes(&[writing(word).with_data(word.byte())]),
            Operation::Nibble(word) => self.strobes(&[writing(word).with_nibble(word.byte())]),
            Operation::Read { rs } => {
                let bus = self.pins.with(Pin::Rw, true).with(Pin::Rs, rs).without_data();
                self.strobes(&[bus; 2][..=usize::from(self.four_bit)]);
            }
            Operation::Reset => {
                self.hold(self.pins.with(Pin::Rst, false), self.pulse);
                self.hold(self.pins.with(Pin::Rst, true), self.pulse);
            }
        }
    }

    fn strobes(&mut self, buses: &[Pins]) {
        for &bus in buses {
            self.hold(bus, MARGIN);
            self.hold(bus.with(Pin::E, true), self.pulse);
            self.hold(bus, MARGIN + self.gap);
        }
    }

    fn shift_out(&mut self, word: Word) {
        for bit in (0..8).rev() {
            let bus = self.pins.with(Pin::Sce, false).with(Pin::Dc, word.is_data());
            let bus = bus.with(Pin::Din, word.byte() >> bit & 1 != 0);
            self.hold(bus.with(Pin::Sclk, false), self.pulse);
            self.hold(bus.with(Pin::Sclk, true), self.pulse);
        }
        self.hold(self.pins.with(Pin::Sclk, false).with(Pin::Sce, true), self.gap.max(Time::ps(1)));
    }

    fn hold(&mut self, pins: Pins, duration: Time) {
        self.changes.push(Change { at: self.now, pins });
        self.lines.push(self.line);
        (self.pins, self.now) = (pins, self.now + duration);
    }
}
