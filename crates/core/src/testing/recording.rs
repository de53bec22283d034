//! Turns what the user did during a run into a check.

use std::fmt::Write;

use lcdlab_bench::{Device, InputLog, Run};
use lcdlab_circuit::{Circuit, NamedValue, PartKind};
use lcdlab_messages::{Message, message};
use lcdlab_parts::{Presses, Sonar};
use lcdlab_signal::Time;

use super::test::Test;
use super::words::quoted;
use crate::analysis::{Analysis, Compile};

/// A shorter press is a tap, and a shorter wait is only the time that a hand takes.
const HESITATION: Time = Time::ms(400);
const PAUSE: Time = Time::secs(2);
const NOKIA_BANK: usize = 84;

enum Event {
    /// With the input or the legend, and whether it is a key.
    Down(String, bool),
    Up(String),
    /// A whole step.
    Other(String),
}

impl Analysis {
    /// Adds a check to the test `text`. It repeats `inputs`, and expects what they had led to at `end`.
    pub fn record_check(
        &self,
        text: &str,
        inputs: &InputLog,
        end: Time,
        compile: Compile,
    ) -> Result<String, Message> {
        let circuit = self.circuit().ok_or_else(|| message!(TestNeedsOwnDesign))?;
        if !inputs.reaches(end) {
            return Err(message!(RecordingTooLong));
        }
        let ending = ending(&self.replay(inputs, end, &mut |_, _| {})?)?;
        let events = events(circuit, inputs, end);
        let (before, name) = with_room_for_a_check(text)?;
        let with = |steps: String| format!("{before}check {}\n{steps}{ending}", quoted(&name));
        // The short form reads better, if the design does not mind when things happen.
        let short = with(steps(&events, end, false));
        let report = Test::read(&short)?.score(self.settings.clone(), compile);
        let is_passed = report.checks.last().is_some_and(|check| check.failure.is_none());
        let recorded = if is_passed { short } else { with(steps(&events, end, true)) };
        Test::read(&recorded).map(|_| recorded)
    }
}

/// Also gives the name of the new check. A test with no `check` gets one, or its steps would open the new one too.
fn with_room_for_a_check(text: &str) -> Result<(String, String), Message> {
    let test = match Test::read(text) {
        Err(error) if error == message!(TestEmpty) => Test::default(),
        read => read?,
    };
    let mut lines: Vec<String> = text.trim_end().lines().map(String::from).collect();
    if let [only] = &test.checks[..]
        && only.steps.first().is_some_and(|step| step.line == only.line)
    {
        lines.insert((only.line as usize - 1).min(lines.len()), format!("check {}", quoted(&only.name)));
    }
    let before = if lines.is_empty() { String::new() } else { lines.join("\n") + "\n\n" };
    Ok((before, format!("recording {}", test.checks.len() + 1)))
}

/// The steps that expect what `run` shows.
fn ending(run: &Run) -> Result<String, Message> {
    let board = run.board().ok_or_else(|| message!(TestNeedsOwnDesign))?;
    let mut steps = String::new();
    if board.circuit().has_display() {
        let rows: Vec<String> = match run.rig().device() {
            Device::Pcd8544(lcd) => {
                let bank = |bytes: &[u8]| bytes.iter().map(|byte| format!("{byte:02x}")).collect();
                lcd.registers().ram().chunks(NOKIA_BANK).map(bank).collect()
            }
            device => device.rows(),
        };
        _ = writeln!(
            steps,
            "expect screen {}",
            rows.iter().map(|row| quoted(row.trim_end())).collect::<Vec<_>>().join(" ")
        );
    }
    if let Some(digits) = board.digits_text() {
        _ = writeln!(steps, "expect digits {}", quoted(&digits));
    }
    if !board.circuit().has_display() {
        let leds = &board.circuit().panel.leds;
        let is_steady = |name: &str| {
            let group =
                leds.iter().find(|group| group.name == name || group.names.iter().any(|own| own == name));
            group
                .and_then(|group| board.glows(group))
                .is_some_and(|glows| glows.iter().all(|glow| glow.percent % 100 == 0))
        };
        for (name, value) in board.outputs().into_iter().filter(|(name, _)| is_steady(name)) {
            _ = writeln!(steps, "expect {name}={value}");
        }
    }
    if steps.is_empty() { Err(message!(RecordingShowsNothing)) } else { Ok(steps) }
}

fn events(circuit: &Circuit, inputs: &InputLog, end: Time) -> Vec<(Time, Event)> {
    let mut events: Vec<(Time, Event)> = Vec::new();
    let mut before: &[NamedValue] = &[];
    for (at, now) in inputs.changes().take_while(|(at, _)| *at <= end) {
        for step in settings_changed(circuit, before, now) {
            // Of a slider that is dragged, only where it stops matters.
            let is_a_distance = |step: &str| step.starts_with("distance");
            events.pop_if(|(then, last)| {
                is_a_distance(&step)
                    && at - *then < HESITATION
                    && matches!(last, Event::Other(last) if is_a_distance(last))
            });
            events.push((at, Event::Other(step)));
        }
        let button = |entry: &NamedValue| entry.pressed_input().or(entry.pressed_key()).map(String::from);
        for entry in before.iter().filter(|entry| !now.contains(entry)) {
            events.extend(button(entry).map(|name| (at, Event::Up(name))));
        }
        for entry in now.iter().filter(|entry| !before.contains(entry)) {
            events.extend(button(entry).map(|name| (at, Event::Down(name, entry.pressed_key().is_some()))));
        }
        before = now;
    }
    events
}

/// The steps that set the switches, the fields and the sonar as `now` has them.
fn settings_changed(circuit: &Circuit, before: &[NamedValue], now: &[NamedValue]) -> Vec<String> {
    let values = |set: &[NamedValue]| {
        circuit.values_of_inputs(&set.iter().filter(|it| !it.is_a_press()).cloned().collect::<Vec<_>>())
    };
    let (old, new) = (values(before), values(now));
    let mut steps = Vec::new();
    for control in &circuit.panel.controls {
        let (old, new, offset) = (&old[control.bit.input], &new[control.bit.input], control.bit.offset);
        let is_typed =
            control.kind == PartKind::None && circuit.inputs[control.bit.input].name == control.name;
        if is_typed && old != new {
            steps.push(format!("set {}=0x{new:X}", control.name));
        } else if old.bit(offset) != new.bit(offset) {
            steps.push(format!("set {}={}", control.name, u8::from(new.bit(offset))));
        }
    }
    let changed = |name| {
        let value = NamedValue::find(now, name);
        (circuit.panel.has(PartKind::Sonar) && value != NamedValue::find(before, name)).then_some(value)
    };
    if let Some(distance) = changed(Sonar::DISTANCE) {
        steps.push(format!(
            "distance {}cm",
            distance.and_then(Sonar::read_distance).unwrap_or(Sonar::default().centimetres())
        ));
    }
    steps.extend(
        changed(Sonar::ANY_TRIGGER)
            .map(|value| format!("set {}={}", Sonar::ANY_TRIGGER, value.unwrap_or("0"))),
    );
    steps
}

/// Unless it `keeps_time`, taps are all alike and short waits are left out.
fn steps(events: &[(Time, Event)], end: Time, keeps_time: bool) -> String {
    let mut lines: Vec<String> = Vec::new();
    let mut clock = Time::ZERO;
    let mut rest = events;
    while let [(at, event), later @ ..] = rest {
        if keeps_time || *at - clock >= PAUSE || clock == Time::ZERO {
            let wait = if keeps_time {
                *at - clock
            } else {
                (*at - clock).min(if clock == Time::ZERO { PAUSE } else { Time::NEVER })
            };
            lines.extend(milliseconds(wait).map(|time| format!("wait {time}")));
        }
        clock = clock.max(*at);
        rest = later;
        match (event, later) {
            (Event::Down(name, is_a_key), [(released, Event::Up(up)), after @ ..])
                if name == up && after.first().is_none_or(|next| next.0 >= *released + Presses::SHORTEST) =>
            {
                let length = *released - *at;
                match milliseconds(length)
                    .filter(|_| length >= HESITATION || keeps_time && length != Presses::SHORTEST)
                {
                    Some(length) => lines.push(format!("press {name} for {length}")),
                    None => add_tap(&mut lines, name, *is_a_key),
                }
                clock = *released + Presses::SHORTEST;
                rest = after;
            }
            (Event::Down(name, _), _) => lines.push(format!("hold {name}")),
            (Event::Up(name), _) => lines.push(format!("release {name}")),
            (Event::Other(step), _) => lines.push(step.clone()),
        }
        // Whatever is not a whole press takes no time itself, so the wait after it counts.
        if let (false, Some((next, _))) = (keeps_time || clock > *at, rest.first()) {
            lines.extend(milliseconds(*next - clock).map(|time| format!("wait {time}")));
            clock = clock.max(*next);
        }
    }
    if keeps_time {
        lines.extend(milliseconds(end - clock - Presses::SHORTEST).map(|time| format!("wait {time}")));
    }
    lines.iter().flat_map(|line| [line, "\n"]).collect()
}

/// Joins it to the line before, if that is of the same kind.
fn add_tap(lines: &mut Vec<String>, name: &str, is_a_key: bool) {
    let single = if is_a_key { "keys ".into() } else { format!("press {name}") };
    let joined = match lines.last().and_then(|last| last.strip_prefix(&single)) {
        Some(keys) if is_a_key => Some(format!("keys {keys}{name}")),
        Some("") => Some(format!("{single} 2 times")),
        Some(count) => count
            .strip_prefix(' ')
            .and_then(|it| it.strip_suffix(" times")?.parse::<u32>().ok())
            .map(|count| format!("{single} {} times", count + 1)),
        None => None,
    };
    lines.pop_if(|_| joined.is_some());
    lines.push(joined.unwrap_or(if is_a_key { single + name } else { single }));
}

/// Nothing, if it rounds to none.
fn milliseconds(time: Time) -> Option<String> {
    let count = (time + Time::us(500)).as_ps() / Time::ms(1).as_ps();
    (count > 0).then(|| format!("{count}ms"))
}
