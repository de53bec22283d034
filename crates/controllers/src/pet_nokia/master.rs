//! The SPI master: mode 0, most significant bit first.

use lcdlab_signal::{Pin, Pins, Word};

use super::parameters::{HALF_PERIOD, SCE_GAP};
use crate::{Module, Settings};

#[derive(Clone, Debug)]
pub(super) struct Master {
    half_period: u64,
    sce_gap: u64,
    word: Word,
    /// Bits still to be clocked in. At 0 the chip is deselected.
    bits_left: u8,
    /// Clocks until the next edge.
    counter: u64,
    sclk: bool,
    /// High for one clock once a byte is taken, to ask for the next.
    pub avail: bool,
}

impl Master {
    pub fn new(settings: &Settings) -> Self {
        let (half_period, sce_gap) = (settings.number(&HALF_PERIOD), settings.number(&SCE_GAP));
        Self {
            half_period,
            sce_gap,
            word: Word::command(0),
            bits_left: 0,
            counter: sce_gap,
            sclk: false,
            avail: false,
        }
    }

    pub fn reset(&mut self) {
        self.bits_left = 0;
        self.counter = self.sce_gap;
        self.sclk = false;
        self.avail = false;
    }

    pub const fn is_idle(&self) -> bool {
        self.bits_left == 0
    }

    pub fn tick(&mut self, offered: Option<Word>) {
        self.avail = false;
        if self.counter > 0 {
            self.counter -= 1;
        } else if self.is_idle() {
            if let Some(word) = offered {
                self.word = word;
                self.bits_left = 8;
                self.counter = self.half_period - 1;
                self.avail = true;
            }
        } else {
            self.sclk = !self.sclk;
            self.bits_left -= u8::from(!self.sclk);
            self.counter = if self.is_idle() { self.sce_gap } else { self.half_period } - 1;
        }
    }

    pub const fn idle_clocks(&self, is_offered: bool) -> u64 {
        match (self.avail, self.is_idle() && !is_offered) {
            (true, _) => 0,
            (false, true) => u64::MAX,
            (false, false) => self.counter,
        }
    }

    pub const fn skip(&mut self, clocks: u64) {
        self.counter = self.counter.saturating_sub(clocks);
    }

    pub fn pins(&self) -> Pins {
        let din = self.word.byte() >> self.bits_left.saturating_sub(1) & 1 != 0;
        let bus = Pins::UNKNOWN.with(Pin::Sclk, self.sclk).with(Pin::Din, din);
        bus.with(Pin::Dc, self.word.is_data()).with(Pin::Sce, self.is_idle())
    }

    pub fn module(&self) -> Module {
        Module::new("master")
            .in_state(if self.is_idle() { "IDLE" } else { "SHIFT" })
            .with_byte("byte", self.word.byte())
            .with("bits_left", self.bits_left)
            .with("counter", self.counter)
            .with_bit("avail", self.avail)
    }
}
