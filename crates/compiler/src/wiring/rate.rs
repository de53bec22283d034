//! Finds how fast the clock is meant to be.

use std::collections::BTreeSet;

use lcdlab_messages::{Message, message};
use lcdlab_source::{SourceFile, SourceKind, SourceRange};

use super::pads::Pad;
use crate::elaborate::Flat;
use crate::files::nearness;
use crate::highlight::comments;

/// The words that a parameter's name may have, if it is the rate of the board's own clock.
const OF_THE_CLOCK: &[&str] =
    &["clk", "clock", "sysclk", "sys", "system", "osc", "fclk", "fpga", "board", "clkfreq", "sysfreq"];
const OF_A_RATE: &[&str] =
    &["freq", "frequency", "fre", "f", "hz", "khz", "mhz", "rate", "speed", "fclk", "clkfreq", "sysfreq"];
const IDLE: &[&str] = &["in", "input", "main", "c", "g", "p", "i", "per", "period", "ns"];

/// The rate in hertz, and where it comes from.
pub fn find(flat: &Flat, pad: &Pad, files: &[SourceFile], top: SourceRange) -> Option<(u64, Message)> {
    let in_name = |name: &String| Some((in_port_name(name)?, message!(RateFromName, name)));
    // Of several, the others are what the fastest is divided down to.
    let in_parameters = || {
        let rates =
            flat.constants.iter().filter_map(|(name, value)| Some((in_parameter(name, *value)?, name)));
        let mut seen = BTreeSet::new();
        let outermost = rates.filter(|(_, name)| seen.insert(*name)).take(2);
        let (hertz, name) = outermost
            .reduce(|first, second| if first.0 < 1e6 && second.0 > first.0 { second } else { first })?;
        Some((hertz, message!(RateFromParameter, name)))
    };
    let (hertz, reason) = (pad.hz.map(|hz| (hz as f64, message!(RateFromOscillator))))
        .or_else(|| in_constraints(files, &pad.names[0], top))
        .or_else(|| in_name(&pad.name))
        .or_else(in_parameters)
        .or_else(|| in_comments(files, pad, top))
        .or_else(|| pad.names.iter().filter_map(in_name).find(|found| found.0 >= 1e7))?;
    Some((hertz.round() as u64, reason))
}

/// Puts a point for what stands for one between digits: `3p3`, `24_576` or `12,5`. Groups of thousands lose theirs.
fn with_points(text: &str, marks: &[char]) -> String {
    let characters: Vec<char> = text.chars().take(400).collect();
    let is_digit = |at: usize| characters.get(at).is_some_and(char::is_ascii_digit);
    let rewritten = characters.iter().enumerate().filter_map(|(at, &character)| {
        let is_between = at > 0 && is_digit(at - 1) && is_digit(at + 1) && marks.contains(&character);
        let is_thousands = characters[at + 1..].starts_with(&['0'; 3]);
        if is_between { (!is_thousands).then_some('.') } else { Some(character) }
    });
    rewritten.collect()
}

/// Words and numbers in lower case: `CLK_2.5MHz` is `clk 2.5 mhz`.
fn words(text: &str) -> Vec<String> {
    let (mut words, mut previous) = (Vec::<String>::new(), ' ');
    for character in text.chars().take(400) {
        let is_number = |it: char| it.is_ascii_digit() || it == '.';
        let is_hump = previous.is_lowercase() && character.is_uppercase();
        let continues = is_number(previous) && is_number(character)
            || previous.is_alphabetic() && character.is_alphabetic() && !is_hump;
        match words.last_mut() {
            Some(word) if continues => word.extend(character.to_lowercase()),
            _ if character.is_alphanumeric() => words.push(character.to_lowercase().collect()),
            _ => {}
        }
        previous = if character == '.' && !continues { ' ' } else { character };
    }
    words
}

fn number(word: &str) -> Option<f64> {
    word.starts_with(|it: char| it.is_ascii_digit())
        .then(|| word.trim_end_matches('.').parse().ok())
        .flatten()
}

fn unit(word: &str) -> Option<f64> {
    match word {
        "mhz" => Some(1e6),
        "khz" => Some(1e3),
        "hz" => Some(1.0),
        _ => None,
    }
}

fn plausible(hertz: f64) -> Option<f64> {
    (1.0..=1e9).contains(&hertz).then_some(hertz)
}

/// The highest rate with a unit, since a text that names two is about dividing one down to the other.
fn with_unit(words: &[String]) -> Option<f64> {
    let rates = (0..words.len()).filter_map(|at| {
        let unit = unit(words.get(at + 1)?).or_else(|| unit(&words.get(at + 1..at + 3)?.concat()))?;
        plausible(number(&words[at])? * unit)
    });
    rates.reduce(f64::max)
}

/// `clk_100mhz`, `clk_27m` or `CLOCK_50`, but not `clk1`.
fn in_port_name(name: &str) -> Option<f64> {
    let name = name.split('[').next()?;
    // In `clk2_50mhz` the first number is the clock's own.
    let (stem, rest) = name.split_once('_').unwrap_or(("", name));
    let words = words(name);
    with_unit(&self::words(&format!("{stem} {}", with_points(rest, &['_', 'p', 'P'])))).or_else(|| {
        let at = words.iter().rposition(|word| number(word).is_some())?;
        let megahertz = number(&words[at])?;
        match words.get(at + 1).map(String::as_str) {
            Some("m") => plausible(megahertz * 1e6),
            Some("k") => plausible(megahertz * 1e3),
            None | Some("i" | "in" | "p") => (10.0..=250.0).contains(&megahertz).then_some(megahertz * 1e6),
            Some(_) => None,
        }
    })
}

fn in_parameter(name: &str, value: f64) -> Option<f64> {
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

fn in_constraints(files: &[SourceFile], port: &str, top: SourceRange) -> Option<(f64, Message)> {
    let port = port.split('[').next()?;
    let folder =
        |file: &SourceFile| file.name[..file.name.len() - SourceFile::base_name(&file.name).len()].to_owned();
    let own_folder = folder(files.get(top.file as usize)?);
    let has_other_sources = |at: String| {
        !own_folder.starts_with(&at)
            && files.iter().any(|it| folder(it) == at && it.text.contains("endmodule"))
    };
    // Those that are further off than the nearest, or among other sources, are another project's.
    let all = || (0..).zip(files).filter(|(_, file)| file.kind() == SourceKind::Constraints);
    let nearest = all().map(|(index, _)| nearness(files, index, top.file)).max()?;
    let own = all().filter(|(index, file)| {
        nearness(files, *index, top.file) == nearest && !has_other_sources(folder(file))
    });
    let mut found = own.filter_map(|(_, file)| {
        let text = file.text.replace("\\\n", " ").to_lowercase();
        let lines = text.lines().filter_map(|line| line.split('#').next()?.split("//").next());
        let mentions_port =
            |line: &&str| line.split(|it: char| !it.is_alphanumeric() && it != '_').any(|word| word == port);
        let hertz = lines
            .filter(|line| mentions_port(line) || line.starts_with("timespec"))
            .find_map(in_constraint)?;
        Some((hertz, message!(RateFromConstraints, file = &*file.name)))
    });
    found.next()
}

fn in_constraint(line: &str) -> Option<f64> {
    let words = words(line);
    let keyword = words
        .iter()
        .position(|word| word == "period" || word == "frequency")
        .filter(|_| !line.contains("generated"))?;
    let rest = &words[keyword + 1..];
    if words[keyword] == "frequency" {
        return with_unit(rest).or_else(|| plausible(rest.iter().rev().find_map(|word| number(word))? * 1e6));
    }
    let has_unit = |at: &usize| rest.get(at + 1).is_some_and(|word| word == "ns" || unit(word).is_some());
    let numbers = || (0..rest.len()).filter(|&at| number(&rest[at]).is_some());
    let at = if line.contains("-period") { numbers().next() } else { numbers().find(has_unit) }?;
    let value = number(&rest[at])?;
    let hertz = rest.get(at + 1).and_then(|word| unit(word)).map_or(1e9 / value, |unit| value * unit);
    // A period is written to a few digits, so 37.037 ns means 27 MHz.
    plausible(if hertz > 1e6 { (hertz / 1e4).round() * 1e4 } else { hertz })
}

/// A comment on a line that declares the clock, or else one in the top's file that speaks of the clock.
fn in_comments(files: &[SourceFile], pad: &Pad, top: SourceRange) -> Option<(f64, Message)> {
    let file = files.get(top.file as usize)?;
    let rated = comments(file).into_iter().filter_map(|(line, text)| {
        let words = words(&with_points(text, &[',', '_']));
        let hertz = with_unit(&words)?;
        let has = |list: &[&str]| words.iter().any(|word| list.iter().any(|start| word.starts_with(start)));
        if has(&["div", "down", "slow", "half", "generat"]) && hertz < 1e7 {
            return None;
        }
        let times_a_wait =
            text.contains('@') || words.iter().any(|word| ["at", "ms", "us", "ns"].contains(&word.as_str()));
        let is_about_it = words
            .iter()
            .any(|word| OF_THE_CLOCK.contains(&word.as_str()) || word == "crystal" || word == "oscillator");
        let is_beside_it = line == pad.place.line && pad.place.file == top.file;
        (is_beside_it || times_a_wait && hertz >= 1e7 || is_about_it && hertz >= 2e6).then_some((
            is_beside_it,
            is_about_it,
            std::cmp::Reverse(line),
            hertz as u64,
        ))
    });
    rated
        .max()
        .map(|(.., line, hertz)| (hertz as f64, message!(RateFromComment, file = &*file.name, line = line.0)))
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

    #[test]
    fn each_makers_constraints_are_read() {
        for line in [
            "create_clock -add -name sys_clk_pin -period 37.037 -waveform {0 18} [get_ports clk]",
            "create_clock -period \"27.0 mhz\" [get_ports clock_27]",
            "net \"clk\" period = 37.04ns high 40%;",
            "timespec ts_1 = period \"clk_1\" 27 mhz high 50%;",
            "frequency port \"clk\" 27.000000 mhz;",
            "set_frequency clk 27",
        ] {
            assert_eq!(in_constraint(line), Some(27e6), "{line}");
        }
    }
}
