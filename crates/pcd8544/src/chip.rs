//! The serial interface: from edges on SCLK to bytes.

use lcdlab_signal::{
    Detail, Events, Fate, Findings, Limit, Pin, Pins, Rule, Span, Stopwatch, Target, Time, Timing, Transfer,
    Word,
};

use crate::serial_timing::SerialTiming;
use crate::usage::Usage;
use crate::{Instruction, Modes, Registers};

/// The byte that is being shifted in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
struct Incoming {
    start: Time,
    bits: u8,
    count: u8,
    unknown: Option<Pin>,
}

/// A PCD8544 and its glass.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pcd8544 {
    registers: Registers,
    pins: Pins,
    incoming: Incoming,
    /// Until when the next byte of the same burst may be expected.
    active_until: Time,
    /// RES has been low, or its absence has been reported.
    reset_is_settled: bool,
    timing: SerialTiming,
    usage: Usage,
}

impl Pcd8544 {
    /// A display at power-on, with noise in its RAM.
    pub fn new(timing: Timing) -> Self {
        Self {
            registers: Registers::at_power_on(),
            pins: Pins::UNKNOWN,
            incoming: Incoming::default(),
            active_until: Time::ZERO,
            reset_is_settled: false,
            timing: SerialTiming::new(Stopwatch::new(timing)),
            usage: Usage::default(),
        }
    }

    /// A display that is already set up, cleared and on, as in a capture that starts late.
    pub fn initialised(timing: Timing) -> Self {
        let (registers, usage) = (Registers::initialised(), Usage::initialised());
        Self { registers, usage, reset_is_settled: true, ..Self::new(timing) }
    }

    /// Moves the pins to `pins` at `now`. Give all the changes of one instant in one call: an edge
    /// latches the other pins as they stood before it. An unknown RES counts as high.
    pub fn set_pins(&mut self, now: Time, pins: Pins) -> Events {
        let mut events = Events::default();
        let out = &mut events.findings;
        let before = core::mem::replace(&mut self.pins, pins);
        let rose = |pin| before.is_low(pin) && pins.is_high(pin);
        let fell = |pin| before.is_high(pin) && pins.is_low(pin);

        if pins.is_low(Pin::Rst) {
            (self.registers.modes, self.incoming) = (Modes::AFTER_RESET, Incoming::default());
            self.reset_is_settled = true;
            if fell(Pin::Rst) {
                self.timing.reset_fell(now);
            }
            return events;
        }
        if before.is_low(Pin::Rst) {
            self.timing.reset_rose(now, out);
        } else if rose(Pin::Sclk) && before.is_low(Pin::Sce) {
            events.transfer = self.shift_in(now, before, out);
        } else if rose(Pin::Sclk) {
            self.timing.clock_ignored(now, out);
        } else if fell(Pin::Sclk) {
            self.timing.clock_fell(now, out);
        }
        self.timing.lines_changed(now, before.changes(pins), out);
        if fell(Pin::Sce) {
            self.timing.sce_fell(now, out);
        } else if rose(Pin::Sce) {
            self.timing.sce_rose(now, out);
            events.transfer = events.transfer.or(self.abandon_byte(now, before, out));
        }
        events
    }

    /// The findings that hold if the run ends at `now`. Later transfers may still mend them.
    pub fn review(&self, now: Time) -> Findings {
        let mut findings = Findings::default();
        self.usage.review(&self.registers, now < self.active_until, &mut findings);
        findings
    }

    /// The RAM and flags.
    pub const fn registers(&self) -> &Registers {
        &self.registers
    }

    /// How many bits of the next byte have arrived.
    pub const fn bits_received(&self) -> u8 {
        self.incoming.count
    }

    /// The closest call for each timing limit so far.
    pub fn margins(&self) -> impl Iterator<Item = (Limit, Span)> {
        self.timing.stopwatch.margins()
    }

    fn shift_in(&mut self, now: Time, pins: Pins, out: &mut Findings) -> Option<Transfer> {
        let unknown = |pin| Some(pin).filter(|&pin| pins.unknown().contains(pin));
        let incoming = &mut self.incoming;
        if incoming.count == 0 {
            incoming.start = now;
        }
        incoming.bits = incoming.bits << 1 | u8::from(pins.is_high(Pin::Din));
        incoming.count += 1;
        incoming.unknown = incoming.unknown.or(unknown(Pin::Din));
        self.timing.bit_latched(now, incoming.count == 8, out);
        if incoming.count < 8 {
            return None;
        }

        let byte = core::mem::take(incoming);
        self.active_until = now + (now - byte.start) * 2;
        let word = Word::new(pins.is_high(Pin::Dc), byte.bits);
        if let Some(pin) = byte.unknown.or(unknown(Pin::Dc)) {
            out.report(Rule::UnknownLevel, now, Detail::Pin(pin));
            return Some(Transfer::new(byte.start, now, word, Fate::LostUnknown));
        }
        if !self.reset_is_settled && pins.is_high(Pin::Rst) {
            self.reset_is_settled = true;
            out.report(Rule::NoReset, now, Detail::None);
        }
        let mut transfer = Transfer::new(byte.start, now, word, Fate::Written);
        transfer.target = self.carry_out(now, word, out);
        Some(transfer)
    }

    fn carry_out(&mut self, now: Time, word: Word, out: &mut Findings) -> Target {
        if word.is_data() {
            self.usage.data(now, word.byte(), self.registers.modes, out);
            return Target::Ram(self.registers.write_data(word.byte()));
        }
        let extended = self.registers.modes.extended;
        let instruction = Instruction::decode(word.byte(), extended);
        self.registers.execute(instruction);
        self.usage.instruction(now, instruction, self.registers.modes, out);
        if extended { Target::ExtendedInstruction } else { Target::Instruction }
    }

    fn abandon_byte(&mut self, now: Time, pins: Pins, out: &mut Findings) -> Option<Transfer> {
        let Incoming { start, bits, count, .. } = core::mem::take(&mut self.incoming);
        // SCLK and SCE going to their idle levels at start-up look like one bit, and nothing was meant.
        let is_start_up = count == 1 && self.active_until == Time::ZERO;
        (count > 0 && !is_start_up).then(|| {
            out.report(Rule::PartialByte, now, Detail::Count(count.into()));
            Transfer::new(
                start,
                now,
                Word::new(pins.is_high(Pin::Dc), bits << (8 - count)),
                Fate::LostPartial,
            )
        })
    }
}
