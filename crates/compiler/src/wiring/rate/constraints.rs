//! The clock's rate in a file of constraints: .sdc, .xdc, .ucf, .lpf or .pcf.

use lcdlab_messages::{Message, message};
use lcdlab_source::{Place, SourceFile, SourceKind, SourceRange};

use super::Rate;
use super::tcl::{self, Command, Variables, leading_number};
use super::words::plausible;
use crate::files::{name_of, nearness};
use crate::wiring::request::Request;

/// `port` is in lower case. `notices` gains the first constraint on it that could not be read.
pub fn find(port: &str, request: Request, notices: &mut Vec<Message>) -> Option<Rate> {
    let port = port.split('[').next()?;
    let mut unreadable = None;
    for position in own_files(request) {
        let file = &request.files[position as usize];
        match rate_in(&file.text.to_lowercase(), port) {
            Some(Ok(hertz)) => {
                return Some(Rate::new(hertz, message!(RateFromConstraints, file = &*file.name), true));
            }
            Some(Err(line)) => _ = unreadable.get_or_insert(Place { file: position, line, column: 1 }),
            None => {}
        }
    }
    notices.extend(
        unreadable.map(|place| message!(ConstraintUnreadable, name = port).at(SourceRange::point(place))),
    );
    None
}

/// Those that the top's project lists. With none, those that are further off than the nearest, or among other sources,
/// are another project's.
fn own_files(Request { files, projects, top, .. }: Request) -> Vec<u32> {
    let all = || {
        (0..).zip(files).filter(|(_, file)| file.kind() == SourceKind::Constraints).map(|(index, _)| index)
    };
    let is_listed =
        |&file: &u32| projects.iter().any(|project| project.lists(file) && project.lists(top.file));
    if all().any(|file| is_listed(&file)) {
        return all().filter(is_listed).collect();
    }
    let folder = |file: u32| {
        let name = name_of(files, file);
        &name[..name.len() - SourceFile::base_name(name).len()]
    };
    let has_other_sources = |at: &str| {
        let is_there = |(index, file): (u32, &SourceFile)| file.kind().is_hdl() && folder(index) == at;
        !folder(top.file).starts_with(at) && (0..).zip(files).any(is_there)
    };
    let nearest = all().map(|file| nearness(files, file, top.file)).max();
    all()
        .filter(|&file| Some(nearness(files, file, top.file)) == nearest && !has_other_sources(folder(file)))
        .collect()
}

/// In hertz, or else the line of a constraint on `port` that cannot be read. Of several, the last counts.
fn rate_in(text: &str, port: &str) -> Option<Result<f64, u32>> {
    let commands = tcl::commands(text);
    let (mut variables, mut time_unit, mut found) = (Variables::default(), "ns", None);
    let mut open_blocks = 0;
    for command in &commands {
        let is_conditional = open_blocks > 0;
        open_blocks += command.blocks_opened();
        let rate = match command.words[..] {
            ["set", name, value] => {
                variables.set(name, value);
                continue;
            }
            ["set_time_format" | "set_units", ..] => {
                time_unit = after(command, "-unit").or(after(command, "-time")).unwrap_or(time_unit);
                continue;
            }
            ["create_clock", ..] if is_a_clock_on(command, port, &variables) => {
                let period = after(command, "-period").and_then(|word| variables.value_of(word));
                period.and_then(|period| hertz_of(&period, time_unit))
            }
            ["set_frequency", net, rate] if mentions(net, port) => hertz_of(rate, "mhz"),
            ["frequency", _, net, ref rate @ ..] if mentions(net, port) => hertz_of(&rate.join(" "), "mhz"),
            ["net" | "period" | "timespec", ..]
                if let Some(period) = xilinx_period(command, &commands, port) =>
            {
                hertz_of(&period, "ns")
            }
            _ => continue,
        };
        found = Some(rate.filter(|_| !is_conditional).ok_or(command.line));
    }
    found
}

fn after<'a>(command: &Command<'a>, flag: &str) -> Option<&'a str> {
    command.words.iter().copied().skip_while(|word| *word != flag).nth(1)
}

fn names_in(text: &str) -> impl Iterator<Item = &str> {
    text.split(|it: char| !it.is_alphanumeric() && !"_*".contains(it)).filter(|name| !name.is_empty())
}

fn mentions(text: &str, port: &str) -> bool {
    let fits = |name: &str| match name.split_once('*') {
        Some((start, end)) => {
            !name.trim_matches('*').is_empty()
                && port.starts_with(start)
                && port.ends_with(end.trim_end_matches('*'))
        }
        None => name == port,
    };
    names_in(text).any(fits)
}

/// Its name counts only if it names no port.
fn is_a_clock_on(command: &Command, port: &str, variables: &Variables) -> bool {
    let is_a_target =
        |pair: &&[&str]| !pair[1].starts_with('-') && !["-name", "-period", "-waveform"].contains(&pair[0]);
    let mut targets: Vec<&str> = command.words.windows(2).filter(is_a_target).map(|pair| pair[1]).collect();
    if targets.is_empty() {
        targets.extend(after(command, "-name"));
    }
    targets.iter().any(|target| variables.value_of(target).is_some_and(|target| mentions(&target, port)))
}

/// What follows PERIOD and any name, if that is of `port` or of the group that it is put in.
fn xilinx_period(command: &Command, all: &[Command], port: &str) -> Option<String> {
    let text = command.words.join(" ").replace('=', " ");
    let words: Vec<&str> = text.split_whitespace().collect();
    let rest = &words[words.iter().position(|word| word.trim_start_matches('|') == "period")? + 1..];
    let (name, value) = match words[0] {
        "net" => (words[1], rest),
        "period" => (*rest.get(1)?, rest.get(2..)?),
        _ => rest.split_first().map(|(group, value)| (*group, value))?,
    };
    let group = names_in(name).next()?;
    let makes_the_group = |other: &&Command| {
        other.words[0] == "net"
            && other.words.iter().any(|word| word.contains("tnm"))
            && other.words.iter().skip(2).any(|word| mentions(word, group))
    };
    let is_of_the_port = match all.iter().take(4000).find(makes_the_group) {
        Some(other) if words[0] == "timespec" => mentions(other.words[1], port),
        _ => mentions(name, port),
    };
    is_of_the_port.then(|| value.join(" "))
}

/// Of a period or a frequency.
fn hertz_of(text: &str, usual_unit: &str) -> Option<f64> {
    let (value, rest) = leading_number(text.trim_start_matches(['"', ' ']))?;
    let unit = match rest.split([' ', '"', '|']).find(|word| !word.is_empty()) {
        None | Some("high" | "low") => usual_unit,
        Some(unit) => unit,
    };
    let hertz = match unit {
        "ps" => 1e12 / value,
        "ns" => 1e9 / value,
        "us" => 1e6 / value,
        "ms" => 1e3 / value,
        "hz" => value,
        "khz" => value * 1e3,
        "mhz" => value * 1e6,
        "ghz" => value * 1e9,
        _ => return None,
    };
    // A period is written to a few digits, so 37.037 ns means 27 MHz.
    let is_a_period = unit.ends_with('s');
    plausible(if is_a_period && hertz > 1e6 { (hertz / 1e4).round() * 1e4 } else { hertz })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_makers_constraints_are_read() {
        for text in [
            "create_clock -add -name sys_clk_pin -period 37.037 -waveform {0 18} [get_ports clk]",
            "create_clock -period \"27.0 mhz\" [get_ports {clk}]",
            "create_clock -name clk -period 27000khz",
            "create_clock -period 3.7037e1 \\\n  [get_ports cl*]",
            "create_clock -period [expr {1000.0 / (20 + 7)}] clk",
            "set mhz 27\nset pin clk\nset t [expr 1e3/$mhz]\ncreate_clock -period ${t}ns [get_ports $pin]",
            "set_time_format -unit ps\ncreate_clock -period 37037 clk",
            "create_clock -name clk -period 10 [get_ports other]; create_clock -period 37.04 [get_ports clk]",
            "create_clock -period 37.04 clk ;# -period 10\n# create_clock -period 10 clk",
            "net \"clk\" period = 37.04ns high 40%;",
            "net \"clk\" loc = c9 | period=0.03704 us; /* net clk period = 10 ns; */",
            "net clk tnm_net = \"g1\"; net b tnm_net = g2; timespec ts_1 = period \"g1\" 27 mhz high 50%; timespec t = period g2 5 ns;",
            "frequency port \"clk\" 27.000000 mhz;",
            "period port \"clk\" 37.04 ns;",
            "set_frequency clk 27",
        ] {
            assert_eq!(rate_in(text, "clk"), Some(Ok(27e6)), "{text}");
        }
    }

    #[test]
    fn what_cannot_be_read_is_not_guessed_at() {
        assert_eq!(rate_in("net clk loc = c9; # | period = 10 ns", "clk"), None);
        assert_eq!(rate_in("if {$fast} {\ncreate_clock -period 10 clk\n}", "clk"), Some(Err(2)));
        assert_eq!(rate_in("create_clock -period [expr 1000/27] clk", "clk"), Some(Ok(27.03e6)));
        for period in ["$unknown", "[expr pow(2, 4)]", "20furlongs", "0", "[expr 1/0]"] {
            assert_eq!(
                rate_in(&format!("\ncreate_clock -period {period} clk"), "clk"),
                Some(Err(2)),
                "{period}"
            );
        }
    }
}
