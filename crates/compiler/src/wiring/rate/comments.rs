//! A rate in a comment, which is never more than a guess.

use std::cmp::Reverse;

use lcdlab_messages::message;
use lcdlab_source::{SourceFile, SourceRange};

use super::Rate;
use super::names::OF_THE_CLOCK;
use super::words::{number, with_points, with_unit, words};
use crate::highlight::comments;
use crate::wiring::pads::Pad;

/// Few boards have a slower clock, and most of the things that a design drives do.
const SLOWEST_USUAL_HZ: f64 = 1e7;
const OF_OTHER_THINGS: &[&str] = &[
    "adc", "dac", "spi", "scl", "sclk", "sck", "serial", "uart", "baud", "vga", "pixel", "camera", "sensor",
    "sdram", "pwm", "audio", "codec", "ethernet", "usb",
];
const OF_A_LIMIT: &[&str] = &[
    "under", "below", "above", "than", "maximum", "minimum", "most", "least", "limit", "exceed", "between",
    "fmax",
];
const OF_A_DIVIDER: &[&str] = &["div", "down", "slow", "half", "generat"];
/// With only these, a comment says nothing but how fast the clock is.
const PLAIN: &[&str] = &[
    "a",
    "an",
    "the",
    "is",
    "of",
    "for",
    "at",
    "from",
    "with",
    "on",
    "runs",
    "input",
    "main",
    "master",
    "internal",
    "onboard",
    "frequency",
    "freq",
    "rate",
    "assumes",
    "assume",
    "assuming",
    "m",
    "k",
    "hz",
    "khz",
    "mhz",
];

/// A comment on the line that declares the clock, or else one in the top's file that speaks of the clock.
pub fn find(files: &[SourceFile], pad: &Pad, top: SourceRange) -> Option<Rate> {
    let file = files.get(top.file as usize)?;
    let rated = comments(file).into_iter().filter_map(|(line, text)| {
        let is_beside_it = line == pad.place.line && pad.place.file == top.file;
        let (hertz, names_the_clock) = read(text, is_beside_it)?;
        Some((is_beside_it, names_the_clock, Reverse(line), hertz as u64))
    });
    let (.., Reverse(line), hertz) = rated.max()?;
    Some(Rate::new(hertz as f64, message!(RateFromComment, file = &*file.name, line), false))
}

/// The rate of the clock, and whether the comment names the clock.
fn read(text: &str, is_beside_the_clock: bool) -> Option<(f64, bool)> {
    let words = words(&with_points(text, &[',', '_']));
    let hertz = with_unit(&words)?;
    let has = |list: &[&str]| words.iter().any(|word| list.contains(&word.as_str()));
    let is_of_the_clock =
        |word: &String| OF_THE_CLOCK.contains(&word.as_str()) || word == "crystal" || word == "oscillator";
    let names_the_clock = words.iter().any(is_of_the_clock);
    let is_of_a_divider = words.iter().any(|word| OF_A_DIVIDER.iter().any(|start| word.starts_with(start)));
    let is_meant = if has(OF_A_LIMIT) || is_of_a_divider && hertz < SLOWEST_USUAL_HZ {
        false
    } else if is_beside_the_clock {
        hertz >= SLOWEST_USUAL_HZ || !has(OF_OTHER_THINGS)
    } else if hertz >= SLOWEST_USUAL_HZ {
        let times_a_wait = text.contains('@') || has(&["at", "ms", "us", "ns"]);
        (names_the_clock || times_a_wait) && !has(OF_OTHER_THINGS)
    } else {
        let is_plain =
            |word: &String| is_of_the_clock(word) || PLAIN.contains(&word.as_str()) || number(word).is_some();
        names_the_clock && hertz >= 2e6 && words.iter().all(is_plain)
    };
    is_meant.then_some((hertz, names_the_clock))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_comment_counts_only_if_it_is_about_the_boards_clock() {
        for (text, expected) in [
            ("// The system clock is 27 MHz", Some(27e6)),
            ("// 15 ms at 100MHz", Some(100e6)),
            ("// Internal oscillator, 2.08 MHz", Some(2.08e6)),
            ("// The ADC's clock must stay under 4 MHz", None),
            ("// The VGA pixel clock is 25 MHz", None),
            ("// The clock must be less than 100 MHz", None),
            ("// The thermometer takes a clock of 2 MHz", None),
        ] {
            assert_eq!(read(text, false).map(|found| found.0), expected, "{text}");
        }
    }
}
