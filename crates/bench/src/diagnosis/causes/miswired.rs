//! Tries each simple rewiring on the start of the recording. One is named only if it alone clearly mends it.

use lcdlab_hd44780::Hd44780;
use lcdlab_signal::{Change, Pin, Rule, Severity, Time};

use super::stuck_pin;
use crate::Device;
use crate::diagnosis::case::Case;
use crate::diagnosis::replay::{Outcome, Rewiring};
use crate::diagnosis::verdict::Verdict;

/// Most rewirings show themselves to be nonsense within this many words.
const WORDS_TO_SET_UP: usize = 200;

pub fn examine(case: &mut Case) {
    let is_all_noise = case.has(Rule::UnwrittenRam) && case.evidence.sense.data == 0;
    if !case.looks_wrong() && !is_all_noise
        || case.verdicts.iter().any(|it| it.rule() == Rule::I2cNack && it.severity() == Severity::Error)
    {
        return;
    }
    let Some((rewiring, outcome)) = cure(case).or_else(|| hiding_the_data(case)) else { return };
    let mut verdict = match rewiring {
        Rewiring::Inverted(pin) if let Some(level) = case.evidence.levels.only_level(pin) => {
            stuck_pin::verdict(case, pin, level)
        }
        Rewiring::Inverted(Pin::Sclk) if let Some(breach) = case.verdict(Rule::SpiSetupHold) => {
            on_the_wrong_edge(breach.clone())
        }
        _ => {
            let (fault, fix) = words(rewiring);
            let message = format!(
                "{fault} With that one thing changed, the same signals set the display up and draw on it."
            );
            Verdict::new(Rule::Miswired, Time::ZERO, "Wired differently from the code", message, fix)
        }
    };
    let remains = |other: &Verdict| outcome.broken.contains(&other.rule()) || other.rule() == Rule::I2cNack;
    let moves_the_strobe = !matches!(
        rewiring,
        Rewiring::BusReversed(_)
            | Rewiring::BusHalvesSwapped
            | Rewiring::LowNibbleFirst(_)
            | Rewiring::LeastBitFirst
    );
    // Bytes that arrive as other bytes keep the chip busy at other times.
    let is_early_anyway = !case.has(Rule::WriteWhileBusy) || is_early_once_mended(case, rewiring);
    case.blame(verdict.rule(), |other| other.rule() == Rule::WriteWhileBusy && !is_early_anyway);
    case.blame(verdict.rule(), |other| {
        !remains(other)
            && other.rule() != Rule::PowerOnWait
            && (moves_the_strobe || other.problem.example.span().is_none())
    });
    case.verdicts.retain(|other| other.rule() != Rule::ShortSimulation);
    verdict.mended = Some(Box::new(outcome.device));
    case.add(verdict, &[]);
}

fn is_early_once_mended(case: &Case, rewiring: Rewiring) -> bool {
    let Some(lcd) = case.characters() else { return true };
    let changes: Vec<Change> = case.evidence.tape.changes().collect();
    let mut timed = Hd44780::new(*lcd.config());
    rewiring.applied_to(&changes).any(|Change { at, pins }| {
        timed.set_pins(at, pins).findings.iter().any(|finding| finding.rule == Rule::WriteWhileBusy)
    })
}

/// Swapped so, the set-up arrives whole, and all the data passes for reads or for another chip's.
fn hiding_the_data(case: &Case) -> Option<(Rewiring, Outcome)> {
    const FEWEST_KINDS_OF_BYTE: usize = 3;
    let (rewiring, witness) = match case.device {
        Device::Hd44780(_) => (Rewiring::Swapped(Pin::Rs, Pin::Rw), Pin::Rw),
        Device::Pcd8544(_) => (Rewiring::Swapped(Pin::Dc, Pin::Sce), Pin::Dc),
    };
    if case.circumstances.is_expected.is_some()
        || case.evidence.levels.only_level(witness).is_some()
        || case.as_meant().sense.data > 0
    {
        return None;
    }
    let changes: Vec<Change> = case.evidence.tape.changes().collect();
    let outcome = Outcome::of(rewiring.applied_to(&changes), case.device);
    (is_sound(&outcome) && outcome.kinds_of_data() >= FEWEST_KINDS_OF_BYTE).then_some((rewiring, outcome))
}

fn cure(case: &Case) -> Option<(Rewiring, Outcome)> {
    let (changes, model) = (case.evidence.tape.changes().collect::<Vec<Change>>(), case.device);
    let as_it_is = case.as_meant();
    let is_cured = |outcome: &Outcome| match case.circumstances.is_expected {
        Some(is_expected) => is_expected(&outcome.device) && outcome.sense.data > 0,
        None => is_sound(outcome) && badness(as_it_is) >= badness(outcome) + 2,
    };
    if case
        .circumstances
        .is_expected
        .map_or(badness(as_it_is) < 2, |is_expected| is_expected(&as_it_is.device))
    {
        return None;
    }
    let backpack = case.circumstances.backpack.map(|backpack| backpack.wiring);
    let mut cures: Vec<(Rewiring, Outcome)> = Vec::new();
    for rewiring in Rewiring::all(model.chip(), |pin| case.evidence.levels.is_connected(pin), backpack) {
        // A slip of one nibble looks much like the wrong order, but leaves half a byte over.
        if matches!(rewiring, Rewiring::LowNibbleFirst(_))
            && case.evidence.moments.stray_half(case.now).is_some()
        {
            continue;
        }
        let is_hopeful = |so_far: &Outcome| match case.circumstances.is_expected {
            Some(is_expected) => !is_expected(&so_far.device) || case.evidence.tape.reaches(case.now),
            None => {
                so_far.oddities() == 0
                    && (so_far.sense.is_set_up
                        || so_far.words.len() < WORDS_TO_SET_UP
                        || matches!(model, Device::Pcd8544(_)))
            }
        };
        let outcome = Outcome::watching(rewiring.applied_to(&changes), model, is_hopeful);
        if is_cured(&outcome) {
            cures.push((rewiring, outcome));
        }
    }
    cures.sort_by_key(|(_, outcome)| badness(outcome));
    let mut cures = cures.into_iter();
    let best = cures.next()?;
    let is_a_rival = |other: &(Rewiring, Outcome)| {
        let is_the_same_story = match (best.0, other.0) {
            (Rewiring::LowNibbleFirst(_), Rewiring::LowNibbleFirst(_)) => true,
            (Rewiring::Backpack { .. }, _) => best.1.words == other.1.words,
            _ => false,
        };
        badness(&other.1) <= badness(&best.1) && !is_the_same_story
    };
    (!cures.any(|other| is_a_rival(&other))).then_some(best)
}

fn is_sound(outcome: &Outcome) -> bool {
    let is_a_picture = matches!(outcome.device, Device::Pcd8544(_)) && outcome.sense.data > 0;
    outcome.sense.is_set_up && outcome.oddities() == 0 && (is_a_picture || outcome.sense.is_plain())
}

fn badness(outcome: &Outcome) -> u32 {
    let sense = &outcome.sense;
    let lacks =
        [!sense.has_function_set, !sense.is_set_up, sense.data == 0].map(u32::from).iter().sum::<u32>();
    let garbling = if sense.is_garbled() { sense.illegible } else { 0 };
    let is_off_screen = outcome.broken.contains(&Rule::OffScreenText);
    outcome.oddities() + lacks + garbling + u32::from(sense.strangeness() > 0 && is_off_screen)
}

fn on_the_wrong_edge(mut breach: Verdict) -> Verdict {
    breach.advice.message =
        "DIN changes as SCLK rises, which is when the display reads it, so every byte is garbled. \
                             Read at the other edge, the same signals set the display up and draw on it."
            .into();
    breach.advice.fix = "Use SPI mode 0: change DIN as SCLK falls, and hold it while SCLK rises.".into();
    breach
}

fn words(rewiring: Rewiring) -> (String, String) {
    let both = |fault: &str, fix: &str| (fault.into(), fix.into());
    match rewiring {
        Rewiring::Backpack { actual, meant } => (
            format!(
                "The bytes are for a backpack wired as {}{}, and this one is taken as {}.",
                meant.name(),
                if meant.has_registers() { ", whose expander is an MCP23008" } else { "" },
                actual.name()
            ),
            format!(
                "Set the code's pin map for your board. If the board really is of that kind, choose the wiring {}.",
                meant.name()
            ),
        ),
        Rewiring::Inverted(Pin::Sclk) => both(
            "DIN is meant to be read as SCLK falls, and the display reads it as SCLK rises.",
            "Use SPI mode 0: change DIN as SCLK falls.",
        ),
        Rewiring::Inverted(pin) => {
            (format!("{pin} is inverted."), format!("{} Invert it where it is driven.", meaning(pin)))
        }
        Rewiring::Swapped(a, b) => (
            format!("{a} and {b} are swapped."),
            format!("Swap {a} and {b}, in the wires or in the pin assignments."),
        ),
        Rewiring::BusReversed(width) => (
            format!("The data wires are in reverse order, with the top bit on DB{}.", 8 - width),
            "Put the top bit on DB7. Check the order of the wires, and the direction of the port's range."
                .into(),
        ),
        Rewiring::BusHalvesSwapped => both(
            "DB0 to DB3 carry the half of the bus that belongs on DB4 to DB7.",
            "Put the high nibble on DB4 to DB7. With four wires, those are the four to use.",
        ),
        Rewiring::LowNibbleFirst(_) => both(
            "The low nibble of each byte is sent first.",
            "Send the high half, bits 7 to 4, and then the low half.",
        ),
        Rewiring::LeastBitFirst => both(
            "Each byte is sent with its least significant bit first.",
            "Send bit 7 first: choose MSB first, or shift to the left.",
        ),
    }
}

const fn meaning(pin: Pin) -> &'static str {
    match pin {
        Pin::Rs | Pin::Dc => "It must be low for an instruction, and high for data.",
        Pin::Rw => "It must be low to write.",
        Pin::E => "It must rest low, and pulse high.",
        Pin::Sce => "It must be low while a byte is sent.",
        Pin::Rst => "It must pulse low, and then stay high.",
        _ => "A high level is a 1.",
    }
}
