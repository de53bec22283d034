use embedded_hal::i2c::{self, ErrorKind, ErrorType, NoAcknowledgeSource, Operation};
use lcdlab_hd44780::{Backpack, Wiring};
use lcdlab_signal::{Frequency, Time};

use crate::Display;

/// An I2C bus with one PCF8574 backpack on it. Other addresses do not acknowledge.
#[derive(Debug)]
pub struct I2c {
    display: Display,
    address: u8,
    backpack: Backpack,
    /// Eight bits and an acknowledge.
    byte_time: Time,
}

impl I2c {
    pub(crate) fn new(display: Display, address: u8, wiring: Wiring, rate: Frequency) -> Self {
        let backpack = Backpack::new(wiring);
        display.drive(|_| backpack.pins());
        Self { display, address, backpack, byte_time: rate.cycles(9) }
    }
}

impl ErrorType for I2c {
    type Error = ErrorKind;
}

impl i2c::I2c for I2c {
    fn transaction(&mut self, address: u8, operations: &mut [Operation<'_>]) -> Result<(), ErrorKind> {
        self.display.wait(self.byte_time);
        if address != self.address {
            return Err(ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address));
        }
        let mut is_first = true;
        for operation in operations {
            match operation {
                Operation::Write(bytes) => {
                    for &byte in *bytes {
                        self.display.wait(self.byte_time);
                        self.backpack.receive(byte, std::mem::take(&mut is_first));
                        self.display.drive(|_| self.backpack.pins());
                    }
                }
                Operation::Read(bytes) => bytes.iter_mut().for_each(|byte| {
                    *byte = self.backpack.read(self.display.output());
                    self.display.wait(self.byte_time);
                }),
            }
        }
        Ok(())
    }
}

impl embedded_hal_02::blocking::i2c::Write for I2c {
    type Error = ErrorKind;

    fn write(&mut self, address: u8, bytes: &[u8]) -> Result<(), ErrorKind> {
        i2c::I2c::write(self, address, bytes)
    }
}

impl embedded_hal_02::blocking::i2c::Read for I2c {
    type Error = ErrorKind;

    fn read(&mut self, address: u8, bytes: &mut [u8]) -> Result<(), ErrorKind> {
        i2c::I2c::read(self, address, bytes)
    }
}
