//! The bus interface: from edges on E to reads, writes and busy time.

use lcdlab_signal::{
    Detail, Events, Fate, Findings, Limit, Pin, Pins, Rule, Span, Stopwatch, Target, Time, Timing, Transfer,
    Word,
};

use crate::bus_timing::{BusTiming, data_lines};
use crate::config::Durations;
use crate::pairing::{Pairing, Strobe};
use crate::usage::{self, Usage};
use crate::{BusWidth, Config, Instruction, Registers, Start};

const BUSY_FLAG: u8 = 0x80;

/// The work that the chip last started.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Work {
    /// None for the power-on reset.
    word: Option<Word>,
    since: Time,
    takes: Time,
    address_before: u8,
    flag_seen_high: bool,
}

/// An HD44780U and its glass.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Hd44780 {
    config: Config,
    durations: Durations,
    registers: Registers,
    pins: Pins,
    /// The lines among DB3 to DB0 that nothing has ever driven, which their pull-ups hold at 1.
    unconnected: u8,
    work: Option<Work>,
    pairing: Pairing,
    timing: BusTiming,
    usage: Usage,
}

impl Hd44780 {
    /// A module at time 0.
    pub fn new(config: Config) -> Self {
        let mut registers = Registers::after_reset();
        let running = matches!(config.start, Start::Initialised(_));
        if let Start::Initialised(bus) = config.start {
            registers.modes.eight_bit = bus == BusWidth::Eight;
            registers.modes.two_lines = config.layout.needs_two_lines();
            registers.modes.display = true;
            registers.cgram_written = u64::MAX;
        }
        let reset = Work {
            word: None,
            since: Time::ZERO,
            takes: Durations::POWER_ON_RESET,
            address_before: 0,
            flag_seen_high: false,
        };
        Self {
            config,
            durations: Durations::at(config.oscillator),
            registers,
            pins: Pins::UNKNOWN,
            unconnected: 0x0F,
            work: (config.start == Start::Cold).then_some(reset),
            pairing: Pairing::default(),
            timing: BusTiming::new(config.supply.limits(), Stopwatch::new(config.timing), running),
            usage: Usage::new(running),
        }
    }

    /// Moves the pins to `pins` at `now`. Give all the changes of one instant in one call: an edge
    /// latches the other pins as they stood before it.
    #[inline]
    pub fn set_pins(&mut self, now: Time, pins: Pins) -> Events {
        let mut events = Events::default();
        let before = core::mem::replace(&mut self.pins, pins);
        if before.is_high(Pin::E) && !pins.is_high(Pin::E) {
            if pins.is_low(Pin::E) {
                events.transfer = self.latch(now, before, &mut events.findings);
            } else {
                self.timing.abandon_strobe();
            }
        }
        self.unconnected &= pins.unknown_data();
        self.timing.lines_changed(
            now,
            before.changes(pins),
            self.registers.modes.eight_bit,
            &mut events.findings,
        );
        if before.is_low(Pin::E) && pins.is_high(Pin::E) {
            self.timing.e_rose(now, &mut events.findings);
        }
        events
    }

    /// What the chip drives on DB7 to DB0 at `now`: something only while E and R/W are high.
    /// On a 4-bit bus the current half is in the high nibble.
    pub fn output(&self, now: Time) -> Option<u8> {
        let byte = self.readable(now, self.pins.is_high(Pin::Rs));
        let half = if self.is_between_nibbles() { byte << 4 } else { byte };
        (self.pins.is_high(Pin::E) && self.pins.is_high(Pin::Rw)).then_some(half)
    }

    /// The findings that hold if the run ends at `now`. Later transfers may still mend them.
    pub fn review(&self, now: Time) -> Findings {
        let mut findings = Findings::default();
        self.pairing.review(now, &mut findings);
        self.usage
            .review(usage::Chip { registers: &self.registers, layout: self.config.layout }, &mut findings);
        findings
    }

    /// A copy that accepts every strobe from now on.
    #[must_use]
    pub fn ignoring_timing(&self) -> Self {
        let mut copy = self.clone();
        copy.config.timing = Timing::Ignored;
        copy.timing.stopwatch.stop_judging();
        copy
    }

    /// Which module this is.
    pub const fn config(&self) -> &Config {
        &self.config
    }

    /// The memories and flags.
    pub const fn registers(&self) -> &Registers {
        &self.registers
    }

    /// How much longer the busy flag stays set.
    pub fn busy_for(&self, now: Time) -> Time {
        self.work.map_or(Time::ZERO, |work| work.since + work.takes - now)
    }

    /// Whether half a byte is waiting for its other half.
    pub const fn is_between_nibbles(&self) -> bool {
        self.pairing.first_half().is_some()
    }

    /// The closest call for each timing limit so far.
    pub fn margins(&self) -> impl Iterator<Item = (Limit, Span)> {
        self.timing.stopwatch.margins()
    }

    pub(crate) fn blink_is_dark(&self, now: Time) -> bool {
        (now.as_ps() / self.durations.blink_phase.as_ps()).is_multiple_of(2)
    }

    fn latch(&mut self, now: Time, pins: Pins, out: &mut Findings) -> Option<Transfer> {
        let eight_bit = self.registers.modes.eight_bit;
        let (rs, read) = (pins.is_high(Pin::Rs), pins.is_high(Pin::Rw));
        let unknown_pin = self.unknown_pin(pins, read);
        let strobe = Strobe {
            at: now,
            rs,
            read,
            byte: pins.data() | self.unconnected,
            unknown: unknown_pin.is_some(),
        };
        // E that is high from the start is mostly a port coming out of reset, not a transfer.
        let rise = self.timing.open_rise();
        if rise.is_none() && (read || strobe.unknown) {
            return None;
        }
        let transfer = |byte, fate| Transfer::new(rise.unwrap_or(Time::ZERO), now, Word::new(rs, byte), fate);
        let on_the_bus = if eight_bit { strobe.byte } else { strobe.byte & 0xF0 };

        if !self.timing.e_fell(now, (!read).then_some(data_lines(eight_bit)), out) {
            return Some(transfer(on_the_bus, Fate::LostShortPulse));
        }
        if let Some(pin) = unknown_pin {
            out.report(Rule::UnknownLevel, now, Detail::Pin(pin));
        } else if read && !rs {
            self.believe_captured_flag(now, pins);
        } else if !(eight_bit && Word::new(rs, strobe.byte) == Word::command(0)) && self.is_refused(now, out)
        {
            return Some(transfer(on_the_bus, Fate::LostBusy));
        }

        let Some(whole) = self.pairing.accept(strobe, eight_bit, out) else {
            return Some(transfer(on_the_bus, Fate::FirstHalf));
        };
        if whole.unknown {
            return Some(transfer(whole.byte, Fate::LostUnknown));
        }
        let mut done = if read {
            transfer(self.readable(now, rs), Fate::Read)
        } else {
            transfer(whole.byte, Fate::Written)
        };
        let mut unreported = Findings::default();
        let was_meant = rise.is_some() && !self.pairing.is_resynchronising();
        self.carry_out(&mut done, if was_meant { out } else { &mut unreported });
        Some(done)
    }

    #[inline]
    fn unknown_pin(&self, pins: Pins, read: bool) -> Option<Pin> {
        let listened_to = match (read, self.registers.modes.eight_bit) {
            (true, _) => 0,
            (false, true) => !self.unconnected,
            (false, false) => 0xF0,
        };
        let data = (pins.unknown_data() & listened_to).checked_ilog2().map(|bit| Pin::DATA[bit as usize]);
        [Pin::Rs, Pin::Rw].into_iter().find(|&pin| pins.unknown().contains(pin)).or(data)
    }

    fn is_refused(&mut self, now: Time, out: &mut Findings) -> bool {
        let Some(work) = self.work else { return false };
        let span = Span { measured: now - work.since, required: work.takes };
        let busy = self.timing.stopwatch.measure(Limit::Execution, span);
        if busy {
            out.report(Rule::WriteWhileBusy, now, Detail::Busy(work.word, span));
        }
        busy
    }

    /// A capture of real hardware holds the real chip's busy flag, and that chip may be faster than
    /// this one. A low flag is believed if it was seen high first, or if the fastest part could be done.
    fn believe_captured_flag(&mut self, now: Time, pins: Pins) {
        let Some(work) = self.work.as_mut().filter(|_| self.pairing.first_half().is_none()) else { return };
        let elapsed = now - work.since;
        let soonest = work.takes / Durations::FASTEST_OSCILLATOR.as_hz() * self.config.oscillator.as_hz();
        work.flag_seen_high |= pins.is_high(Pin::D7);
        if pins.is_low(Pin::D7) && (work.flag_seen_high || elapsed >= soonest) {
            work.takes = work.takes.min(elapsed);
        }
    }

    fn carry_out(&mut self, transfer: &mut Transfer, out: &mut Findings) {
        let (now, word) = (transfer.at, transfer.word);
        let address_before = self.registers.address_counter().1;
        let layout = self.config.layout;
        (transfer.target, transfer.busy) = match (transfer.fate, word.is_data()) {
            (Fate::Read, false) => (Target::Instruction, Time::ZERO),
            (Fate::Read, true) => (self.registers.finish_read(), self.durations.ordinary),
            (_, true) => {
                if self.registers.modes.eight_bit && self.unconnected == 0x0F {
                    self.usage.data_on_half_a_bus(now, out);
                }
                let target = self.registers.write_data(word.byte());
                self.usage.data(
                    now,
                    word.byte(),
                    target,
                    usage::Chip { registers: &self.registers, layout },
                    out,
                );
                (target, self.durations.ordinary)
            }
            (_, false) => {
                let instruction = Instruction::decode(word.byte());
                self.registers.execute(instruction);
                self.usage.instruction(
                    now,
                    instruction,
                    usage::Chip { registers: &self.registers, layout },
                    out,
                );
                (Target::Instruction, self.time_taken_by(instruction))
            }
        };
        if transfer.busy > Time::ZERO {
            let takes = transfer.busy;
            self.work =
                Some(Work { word: Some(word), since: now, takes, address_before, flag_seen_high: false });
        }
    }

    fn time_taken_by(&self, instruction: Instruction) -> Time {
        match instruction {
            Instruction::Undefined => Time::ZERO,
            _ if instruction.is_slow() => self.durations.clear_or_home,
            _ => self.durations.ordinary,
        }
    }

    /// The data register, or the status. After data, the address shown lags the busy flag by tADD.
    fn readable(&self, now: Time, rs: bool) -> u8 {
        if rs {
            return self.registers.data_register();
        }
        let lagging = self.work.filter(|work| {
            work.word.is_some_and(Word::is_data) && now < work.since + work.takes + self.durations.t_add
        });
        let address = lagging.map_or(self.registers.address_counter().1, |work| work.address_before);
        if self.busy_for(now) > Time::ZERO { BUSY_FLAG | address } else { address }
    }
}
