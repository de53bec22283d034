use std::convert::Infallible;

use embedded_hal::spi::{ErrorType, Operation, SpiBus, SpiDevice};
use lcdlab_signal::{Pin, Time};

use crate::Display;

/// An SPI bus, or device, that leads to a PCD8544. The chip has no output, so reads give 0.
#[derive(Clone, Debug)]
pub struct Spi {
    pub(crate) display: Display,
    pub(crate) half_period: Time,
}

impl Spi {
    /// Sends `write`, and then zeros until `read` is full.
    fn exchange(&self, read: &mut [u8], write: &[u8]) -> Result<(), Infallible> {
        let bytes = (0..read.len().max(write.len())).map(|index| write.get(index).copied().unwrap_or(0));
        for bit in bytes.flat_map(|byte| (0..8).rev().map(move |bit| byte >> bit & 1 != 0)) {
            for sclk in [false, true] {
                self.display.drive(|pins| pins.with(Pin::Din, bit).with(Pin::Sclk, sclk));
                self.display.wait(self.half_period);
            }
        }
        self.display.set_pin(Pin::Sclk, false);
        read.fill(0);
        Ok(())
    }
}

impl ErrorType for Spi {
    type Error = Infallible;
}

impl SpiBus for Spi {
    fn read(&mut self, words: &mut [u8]) -> Result<(), Infallible> {
        self.exchange(words, &[])
    }

    fn write(&mut self, words: &[u8]) -> Result<(), Infallible> {
        self.exchange(&mut [], words)
    }

    fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), Infallible> {
        self.exchange(read, write)
    }

    fn transfer_in_place(&mut self, words: &mut [u8]) -> Result<(), Infallible> {
        self.exchange(words, &Vec::from(&*words))
    }

    fn flush(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}

impl SpiDevice for Spi {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Infallible> {
        self.display.set_pin(Pin::Sce, false);
        for operation in operations {
            match operation {
                Operation::Read(words) => SpiBus::read(self, words)?,
                Operation::Write(words) => SpiBus::write(self, words)?,
                Operation::Transfer(read, write) => SpiBus::transfer(self, read, write)?,
                Operation::TransferInPlace(words) => SpiBus::transfer_in_place(self, words)?,
                Operation::DelayNs(ns) => self.display.wait(Time::ns((*ns).into())),
            }
        }
        self.display.set_pin(Pin::Sce, true);
        Ok(())
    }
}

impl embedded_hal_02::blocking::spi::Write<u8> for Spi {
    type Error = Infallible;

    fn write(&mut self, words: &[u8]) -> Result<(), Infallible> {
        SpiBus::write(self, words)
    }
}
