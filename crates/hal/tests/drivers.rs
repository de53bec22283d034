//! Published drivers, unchanged, against the simulated chips.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin};
use hd44780_driver::HD44780;
use lcdlab_hal::{Config, Display, Frequency, Pin, Time, Wiring};
use pcd8544_hal::{Pcd8544, Pcd8544Spi};

fn rules(display: &Display) -> Vec<&'static str> {
    display.problems().iter().map(|problem| problem.example.rule.name()).collect()
}

fn corner(display: &Display) -> Vec<String> {
    display.art()[..7].iter().map(|row| row[..6].into()).collect()
}

const LETTER_H: [&str; 7] = ["#...#.", "#...#.", "#...#.", "#####.", "#...#.", "#...#.", "#...#."];

fn print_on_four_bits(display: &Display) {
    let [rs, e, d4, d5, d6, d7] =
        [Pin::Rs, Pin::E, Pin::D4, Pin::D5, Pin::D6, Pin::D7].map(|pin| display.pin(pin));
    let delay = &mut display.delay();
    let mut driver = HD44780::new_4bit(rs, e, d4, d5, d6, d7, delay).unwrap();
    driver.write_str("Hello", delay).unwrap();
    driver.set_cursor_pos(0x40, delay).unwrap();
    driver.write_str("Rust", delay).unwrap();
}

#[test]
fn hd44780_driver_on_four_bits() {
    let display = Display::hd44780(Config::default());
    print_on_four_bits(&display);
    assert_eq!(display.rows(), ["Hello           ", "Rust            "]);
    assert_eq!(rules(&display), [""; 0]);
}

#[test]
fn hd44780_driver_relies_on_a_slow_processor_for_its_set_up_time() {
    let display = Display::hd44780(Config::default());
    display.set_pin_time(Time::ns(4));
    print_on_four_bits(&display);
    assert!(rules(&display).contains(&"rs-setup") && !display.complaints().is_empty());
}

#[test]
fn hd44780_driver_on_i2c() {
    let display = Display::hd44780(Config::default());
    let delay = &mut display.delay();
    let mut driver =
        HD44780::new_i2c(display.i2c(0x27, Wiring::USUAL, Frequency::khz(100)), 0x27, delay).unwrap();
    driver.write_str("I2C", delay).unwrap();
    assert_eq!(display.rows()[0].trim_end(), "I2C");
    assert_eq!(rules(&display), [""; 0]);
}

#[test]
fn pcd8544_hal_on_spi() {
    let display = Display::pcd8544();
    let (spi, dc, cs) = (display.spi(Frequency::mhz(4)), display.pin(Pin::Dc), display.pin(Pin::Sce));
    Pcd8544Spi::new(spi, dc, cs, Some(&mut display.pin(Pin::Rst)), &mut display.delay()).print("H");
    assert_eq!((corner(&display), rules(&display)), (LETTER_H.map(String::from).into(), vec![]));
}

#[test]
fn pcd8544_on_plain_pins() {
    let display = Display::pcd8544();
    let [clk, din, dc, ce, rst, light] =
        [Pin::Sclk, Pin::Din, Pin::Dc, Pin::Sce, Pin::Rst, Pin::Light].map(|pin| display.pin(pin));
    let mut driver = pcd8544::PCD8544::new(clk, din, dc, ce, rst, light).unwrap();
    driver.reset().unwrap();
    std::fmt::Write::write_str(&mut driver, "H").unwrap();
    assert_eq!((corner(&display), display.complaints()), (LETTER_H.map(String::from).into(), vec![]));
}

#[test]
fn a_driver_can_poll_the_busy_flag() {
    let display = Display::hd44780(Config::default());
    let [mut e, mut rw, _, mut d0, mut d7] =
        [Pin::E, Pin::Rw, Pin::Rs, Pin::D0, Pin::D7].map(|pin| display.pin(pin));
    Pin::DATA.into_iter().for_each(|pin| _ = display.pin(pin));
    display.delay().delay_ms(20);
    [d0.set_high(), e.set_high(), e.set_low(), rw.set_high(), e.set_high()]
        .into_iter()
        .for_each(Result::unwrap);
    let cleared_at = display.now();
    while d7.is_high().unwrap() {}
    assert_eq!(format!("{:.3}", display.now() - cleared_at), "1.52 ms");
}
