//! Designs that work, for each bus.

use crate::wave::{MS, US, Wave};

const SET_UP: [u8; 3] = [0x0C, 0x06, 0x01];

/// The signals of a parallel bus, and the way that it strobes.
#[derive(Clone)]
pub struct Parallel {
    e: String,
    rs: String,
    /// One vector, or four lines from DB4 up.
    data: Vec<String>,
    pub pulse: u64,
}

impl Parallel {
    /// `names` are E, RS and the data, each after `prefix`.
    pub fn new(prefix: &str, names: &str) -> Self {
        let mut paths = names.split(' ').map(|name| format!("{prefix}{name}"));
        Self { e: paths.next().unwrap(), rs: paths.next().unwrap(), data: paths.collect(), pulse: 2 * US }
    }

    pub fn usual() -> Self {
        Self::new("tb.lcd_", "e rs data[7:0]")
    }

    fn is_eight_bit(&self) -> bool {
        self.data[0].contains('7')
    }

    pub fn put(&self, wave: &mut Wave, rs: bool, value: u8) {
        wave.set(&self.rs, rs);
        match &self.data[..] {
            [vector] => _ = wave.set(vector, value),
            lines => (0..).zip(lines).for_each(|(bit, line)| _ = wave.set(line, value >> bit & 1)),
        }
    }

    pub fn strobe(&self, wave: &mut Wave, rs: bool, value: u8) {
        self.put(wave, rs, value);
        wave.wait(2 * US).set(&self.e, 1).wait(self.pulse).set(&self.e, 0).wait(2 * US);
    }

    pub fn send(&self, wave: &mut Wave, rs: bool, bytes: &[u8]) {
        for &byte in bytes {
            let strobes = if self.is_eight_bit() { vec![byte] } else { vec![byte >> 4, byte & 15] };
            strobes.into_iter().for_each(|value| self.strobe(wave, rs, value));
            wave.wait(if !rs && byte < 4 { 2 * MS } else { 50 * US });
        }
    }

    pub fn rest(&self, wave: &mut Wave) {
        self.put(wave.rewind().set(&self.e, 0), false, 0);
        wave.wait(16 * MS);
    }

    /// Starts again from time 0, so that one wave can hold several buses.
    pub fn show(&self, wave: &mut Wave, text: &str) {
        self.rest(wave);
        if self.is_eight_bit() {
            self.send(wave, false, &[0x38]);
        } else {
            [3, 3, 3, 2].into_iter().for_each(|nibble| self.strobe(wave.wait(100 * US), false, nibble));
            self.send(wave.wait(100 * US), false, &[0x28]);
        }
        self.send(wave, false, &SET_UP);
        self.send(wave, true, text.as_bytes());
    }

    pub fn showing(&self, text: &str) -> Wave {
        let mut wave = Wave::default();
        self.show(&mut wave, text);
        wave
    }
}

/// A bus at 100 kHz.
#[derive(Clone, Copy)]
pub struct I2c {
    pub scl: &'static str,
    pub sda: &'static str,
    /// The digit for a line that is let go.
    pub high: &'static str,
}

/// The port bits of RS, E and DB4.
pub type PortBits = [u8; 3];
pub const USUAL_BITS: PortBits = [0, 2, 4];

impl I2c {
    pub const USUAL: Self = Self { scl: "tb.scl", sda: "tb.sda", high: "1" };

    fn levels(self, wave: &mut Wave, steps: &[(bool, bool)]) {
        let digit = |level| if level { self.high } else { "0" };
        for &(scl, sda) in steps {
            wave.set_digits(self.scl, digit(scl)).set_digits(self.sda, digit(sda)).wait(3 * US);
        }
    }

    pub fn write(self, wave: &mut Wave, address: u8, bytes: &[u8]) {
        self.levels(wave, &[(true, true), (true, false), (false, false)]);
        for &byte in [address << 1].iter().chain(bytes) {
            for bit in (0..9).rev().map(|bit| u16::from(byte) << 1 >> bit & 1 != 0) {
                self.levels(wave, &[(false, bit), (true, bit), (false, bit)]);
            }
        }
        self.levels(wave, &[(false, false), (true, false), (true, true)]);
    }

    pub fn show(self, wave: &mut Wave, address: u8, [rs, e, db4]: PortBits, text: &str) {
        let halves = |is_data: bool, byte: u8| [(is_data, byte >> 4), (is_data, byte & 15)];
        let commands = [0x33, 0x32, 0x28].into_iter().chain(SET_UP).flat_map(|byte| halves(false, byte));
        self.levels(wave, &[(true, true)]);
        wave.wait(16 * MS);
        for (is_data, nibble) in commands.chain(text.bytes().flat_map(|byte| halves(true, byte))) {
            let port = u8::from(is_data) << rs | nibble << db4;
            self.write(wave, address, &[port, port | 1 << e, port]);
            wave.wait(2 * MS);
        }
    }
}

/// SCLK, DIN, D/C, SCE and RES.
#[derive(Clone, Copy)]
pub struct Spi(pub [&'static str; 5]);

impl Spi {
    pub const USUAL: Self = Self(["tb.sclk", "tb.din", "tb.dc", "tb.sce", "tb.res"]);

    /// The first `count` bits of `byte`, with SCE low around them.
    pub fn bits(self, wave: &mut Wave, is_data: bool, byte: u8, count: u8) {
        let [sclk, din, dc, sce, _] = self.0;
        wave.set(dc, is_data).set(sce, 0);
        for bit in 0..count {
            wave.set(din, byte >> (7 - bit) & 1).wait(US).set(sclk, 1).wait(US).set(sclk, 0).wait(US);
        }
        wave.set(sce, 1).wait(US);
    }

    pub fn send(self, wave: &mut Wave, is_data: bool, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.bits(wave, is_data, byte, 8));
    }

    pub fn reset(self) -> Wave {
        let mut wave = Wave::default();
        self.0.iter().zip([0, 0, 0, 1, 0]).for_each(|(path, level)| _ = wave.set(path, level));
        wave.wait(5 * US).set(self.0[4], 1).wait(5 * US);
        wave
    }

    /// Fills the glass with `column`.
    pub fn showing(self, column: u8) -> Wave {
        let mut wave = self.reset();
        self.send(&mut wave, false, &[0x21, 0xC0, 0x13, 0x20, 0x0C]);
        self.send(&mut wave, true, &[column; 504]);
        wave
    }
}
