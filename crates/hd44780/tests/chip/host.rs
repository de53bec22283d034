//! A careful host, with one method for each bus cycle.

use lcdlab_hd44780::{Config, Hd44780, Layout};
use lcdlab_signal::{Finding, Pin, Pins, Time};

pub struct Host {
    pub lcd: Hd44780,
    pub now: Time,
    pub pins: Pins,
    pub four_bit: bool,
    pub pause: Time,
    findings: Vec<Finding>,
}

pub fn config(change: impl FnOnce(&mut Config)) -> Config {
    let mut config = Config::default();
    change(&mut config);
    config
}

impl Host {
    pub fn powered(config: Config) -> Self {
        let pins = Pins::UNKNOWN.with(Pin::E, false).with(Pin::Rs, false).with(Pin::Rw, false).with_nibble(0);
        let (lcd, pause) = (Hd44780::new(config), Time::ms(3));
        let mut host = Self { lcd, now: Time::ZERO, pins, four_bit: false, pause, findings: Vec::new() };
        host.drive(Time::ZERO, pins);
        host.now = Time::ms(50);
        host
    }

    pub fn ready(size: &str) -> Self {
        let layout = Layout::named(size).unwrap();
        let mut host = Self::powered(config(|config| config.layout = layout));
        host.commands(&[if layout.needs_two_lines() { 0x38 } else { 0x30 }, 0x0C]);
        host
    }

    pub fn ready_on_four_bits() -> Self {
        let mut host = Self::powered(Config::default());
        host.four_bit = true;
        host.nibbles(false, &[3, 3, 3, 2]).commands(&[0x28, 0x0C]);
        host
    }

    pub fn drive(&mut self, after: Time, pins: Pins) -> &mut Self {
        self.now += after;
        self.pins = pins;
        self.findings.extend(self.lcd.set_pins(self.now, pins).findings.iter());
        self
    }

    /// Returns what the chip drove while E was high.
    pub fn strobe(&mut self, bus: Pins) -> Option<u8> {
        self.drive(Time::us(1), bus).drive(Time::us(1), bus.with(Pin::E, true));
        let output = self.lcd.output(self.now);
        self.drive(Time::us(1), bus);
        output
    }

    pub fn nibbles(&mut self, rs: bool, nibbles: &[u8]) -> &mut Self {
        for &nibble in nibbles {
            self.strobe(self.pins.with(Pin::Rs, rs).with(Pin::Rw, false).with_nibble(nibble));
            self.now += self.pause;
        }
        self
    }

    pub fn commands(&mut self, bytes: &[u8]) -> &mut Self {
        self.write(false, bytes)
    }

    pub fn data(&mut self, bytes: &[u8]) -> &mut Self {
        self.write(true, bytes)
    }

    pub fn read(&mut self, rs: bool) -> u8 {
        let bus = self.pins.with(Pin::Rs, rs).with(Pin::Rw, true).without_data();
        let first = self.strobe(bus).unwrap();
        let byte = if self.four_bit { first & 0xF0 | self.strobe(bus).unwrap() >> 4 } else { first };
        self.now += self.pause;
        byte
    }

    fn write(&mut self, rs: bool, bytes: &[u8]) -> &mut Self {
        for &byte in bytes {
            if self.four_bit {
                self.nibbles(rs, &[byte >> 4, byte & 15]);
            } else {
                self.strobe(self.pins.with(Pin::Rs, rs).with(Pin::Rw, false).with_data(byte));
                self.now += self.pause;
            }
        }
        self
    }

    pub fn rows(&self) -> Vec<String> {
        let Config { layout, rom, .. } = *self.lcd.config();
        let text = |row, column| rom.text(self.lcd.cell(row, column, self.now).code);
        (0..layout.rows())
            .map(|row| (0..layout.columns()).map(|column| text(row, column)).collect())
            .collect()
    }

    /// The dots of the first `cells` of the top row.
    pub fn art(&self, cells: usize) -> Vec<String> {
        let dots = |column, y: usize| {
            format!("{:05b}", self.lcd.cell(0, column, self.now).dots[y]).replace('0', ".").replace('1', "#")
        };
        let line = |y| (0..cells).map(|column| dots(column, y)).collect::<Vec<_>>().join(" ");
        (0..self.lcd.cell_height()).map(line).collect()
    }

    pub fn findings(&self) -> Vec<Finding> {
        [&self.findings[..], &self.lcd.review(self.now)].concat()
    }

    pub fn rules(&self) -> Vec<&'static str> {
        self.findings().iter().map(|finding| finding.rule.name()).collect()
    }
}
