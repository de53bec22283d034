//! A rate in the name of a port, or in a parameter.

use super::words::{number, plausible, unit, with_points, with_unit, words};

/// The words that a parameter's name may have, if it is the rate of the board's own clock.
pub const OF_THE_CLOCK: &[&str] =
    &["clk", "clock", "sysclk", "sys", "system", "osc", "fclk", "fpga", "board", "clkfreq", "sysfreq"];
const OF_A_RATE: &[&str] =
    &["freq", "frequency", "fre", "f", "hz", "khz", "mhz", "rate", "speed", "fclk", "clkfreq", "sysfreq"];
const IDLE: &[&str] = &["in", "input", "main", "c", "g", "p", "i", "per", "period", "ns"];

/// `clk_100mhz`, `clk_27m` or `CLOCK_50`, but not `clk1`.
pub fn in_port_name(name: &str) -> Option<f64> {
    let name = name.split('[').next()?;
    // In `clk2_50mhz` the first number is the clock's own.
    let (stem, rest) = name.split_once('_').unwrap_or(("", name));
    let words = words(name);
    with_unit(&super::words::words(&format!("{stem} {}", with_points(rest, &['_', 'p', 'P'])))).or_else(
        || {
            let at = words.iter().rposition(|word| number(word).is_some())?;
            let megahertz = number(&words[at])?;
            match words.get(at + 1).map(String::as_str) {
                Some("m") => plausible(megahertz * 1e6),
                Some("k") => plausible(megahertz * 1e3),
                None | Some("i" | "in" | "p") => {
                    (10.0..=250.0).contains(&megahertz).then_some(megahertz * 1e6)
                }
                Some(_) => None,
            }
        },
    )
}

pub fn in_parameter(name: &str, value: f64) -> Option<f64> {
    let words = words(name);
    let has = |list: &[&str]| words.iter().any(|word| list.contains(&word.as_str()));
    let is_known =
        |word: &String| [OF_THE_CLOCK, OF_A_RATE, IDLE].iter().any(|list| list.contains(&word.as_str()));
    if !words.iter().all(is_known) {
        None
    } else if has(&["period"]) {
        plausible(1e9 / value).filter(|_| has(&["ns"]) && has(OF_THE_CLOCK))
    } else if let Some(unit) = words.iter().find_map(|word| unit(word)).filter(|_| has(OF_THE_CLOCK)) {
        plausible(value * unit)
    } else {
        let hertz = if (10.0..=250.0).contains(&value) && has(OF_THE_CLOCK) { value * 1e6 } else { value };
        plausible(hertz)
            .filter(|&hertz| hertz >= 1e6 && has(OF_A_RATE) && (has(OF_THE_CLOCK) || hertz >= 1e7))
    }
}

/// Whether a name says that it is about a rate, as `clk_12mhz` does, and as `CLOCK_50` does on Terasic's boards.
pub fn port_name_is_plain(name: &str) -> bool {
    let words = words(name);
    name.to_lowercase().contains("hz") || words.iter().any(|word| word == "clock" || word == "max")
}

/// Whether a parameter is plainly the clock's rate, and in which unit.
pub fn parameter_is_plain(name: &str, value: f64) -> bool {
    let words = words(name);
    let has_a_unit = value >= 1e6 || words.iter().any(|word| unit(word).is_some() || word == "ns");
    has_a_unit && words.iter().any(|word| OF_THE_CLOCK.contains(&word.as_str()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_port_name_gives_a_rate_only_if_it_is_one() {
        let names = [
            "CLOCK_50",
            "CLK100MHZ",
            "MAX10_CLK1_50",
            "clk_27M",
            "clk_1kHz",
            "iCLK_50MHz",
            "clk1",
            "clk_50ms",
        ];
        let rates = [Some(50e6), Some(100e6), Some(50e6), Some(27e6), Some(1e3), Some(50e6), None, None];
        assert_eq!(names.map(in_port_name), rates);
        let with_fractions = ["clk_24_576MHz", "CLK_3P5_MHZ", "clk2_50mhz"];
        assert_eq!(with_fractions.map(in_port_name), [24.576e6, 3.5e6, 50e6].map(Some));
    }

    #[test]
    fn a_parameter_gives_a_rate_only_if_it_is_of_the_boards_clock() {
        for (name, value) in
            [("CLK_HZ", 27e6), ("ClockFreq", 27e6), ("CLK_FRE", 27.0), ("SYS_CLK_KHZ", 27e3), ("FREQ", 27e6)]
        {
            assert_eq!(in_parameter(name, value), Some(27e6), "{name}");
        }
        for (name, value) in
            [("I2C_CLK_HZ", 1e5), ("LCD_FREQ", 27e6), ("CLK_DIV", 50.0), ("FREQ", 50.0), ("CLK", 5e7)]
        {
            assert_eq!(in_parameter(name, value), None, "{name}");
        }
    }
}
