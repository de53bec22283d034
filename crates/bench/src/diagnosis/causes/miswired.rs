//! Tries each simple rewiring on the start of the recording. One is named only if it alone clearly fixes it.

use lcdlab_hd44780::Hd44780;
use lcdlab_messages::{Argument, Code, Message, message};
use lcdlab_signal::{Change, Level, Pin, Rule, Severity, Time};

use super::stuck_pin;
use crate::Device;
use crate::diagnosis::case::Case;
use crate::diagnosis::replay::{Outcome, Rewiring};
use crate::diagnosis::result::Diagnosis;

/// Most rewirings show themselves to be nonsense within this many words.
const WORDS_TO_SET_UP: usize = 200;

pub fn examine(case: &mut Case) {
    let is_all_noise = case.has(Rule::UnwrittenRam) && case.evidence.sense.data == 0;
    if !case.looks_wrong() && !is_all_noise
        || case.diagnoses.iter().any(Diagnosis::is_about_wiring)
        || case.circumstances.is_expected.is_none() && is_sound_but_for_glyph_codes(case.as_meant())
        || case.diagnoses.iter().any(|it| it.rule() == Rule::I2cNack && it.severity() == Severity::Error)
    {
        return;
    }
    let changes: Vec<Change> = case.evidence.tape.changes().collect();
    let Some((rewiring, outcome)) = cure(case, &changes).or_else(|| hiding_the_data(case, &changes)) else {
        return;
    };
    let mut diagnosis = match rewiring {
        Rewiring::Inverted(pin) if let Some(level) = case.evidence.levels.only_level(pin) => {
            stuck_pin::diagnosis(case, pin, level)
        }
        Rewiring::Inverted(Pin::Sclk) if let Some(violation) = case.diagnosis(Rule::SpiSetupHold) => {
            on_the_wrong_edge(violation.clone())
        }
        _ => {
            let (fault, fix) = advice(rewiring);
            let mut diagnosis = Diagnosis::new(Rule::Miswired, Time::ZERO, Code::TitleMiswired, fault, fix);
            if matches!(rewiring, Rewiring::Backpack { meant, .. } if meant.has_registers()) {
                diagnosis.explanation.push(message!(OtherExpander));
            }
            diagnosis.explanation.push(message!(WorksOnceRewired));
            diagnosis
        }
    };
    let remains = |other: &Diagnosis| outcome.broken.contains(&other.rule()) || other.rule() == Rule::I2cNack;
    let moves_the_strobe = !matches!(
        rewiring,
        Rewiring::BusReversed(_)
            | Rewiring::BusHalvesSwapped
            | Rewiring::LowNibbleFirst(_)
            | Rewiring::LeastBitFirst
    );
    // Bytes that arrive as other bytes keep the chip busy at other times.
    let is_early_anyway = !case.has(Rule::WriteWhileBusy) || is_early_once_rewired(case, rewiring, &changes);
    case.blame(diagnosis.rule(), |other| other.rule() == Rule::WriteWhileBusy && !is_early_anyway);
    case.blame(diagnosis.rule(), |other| {
        !remains(other)
            && other.rule() != Rule::PowerOnWait
            && (moves_the_strobe || other.problem.example.span().is_none())
    });
    case.diagnoses.retain(|other| other.rule() != Rule::ShortSimulation);
    diagnosis.corrected = Some(Box::new(outcome.device));
    case.add(diagnosis, &[]);
}

fn is_early_once_rewired(case: &Case, rewiring: Rewiring, changes: &[Change]) -> bool {
    let Some(lcd) = case.characters() else { return true };
    let mut timed = Hd44780::new(*lcd.config());
    rewiring.applied_to(changes).any(|Change { at, pins }| {
        timed.set_pins(at, pins).findings.iter().any(|finding| finding.rule == Rule::WriteWhileBusy)
    })
}

/// Swapped so, the set-up arrives whole, and all the data passes for reads or for another chip's.
fn hiding_the_data(case: &Case, changes: &[Change]) -> Option<(Rewiring, Outcome)> {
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
    let outcome = Outcome::of(rewiring.applied_to(changes), case.device);
    (is_sound(&outcome) && outcome.kinds_of_data() >= FEWEST_KINDS_OF_BYTE).then_some((rewiring, outcome))
}

fn cure(case: &Case, changes: &[Change]) -> Option<(Rewiring, Outcome)> {
    let model = case.device;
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
        // An R/W that never moves is tied low, and is no line of data that has gone astray.
        if let Rewiring::Swapped(Pin::Rw, other) | Rewiring::Swapped(other, Pin::Rw) = rewiring
            && Pin::DATA.contains(&other)
            && case.evidence.levels.stays(Pin::Rw, Level::Low)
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
        let outcome = Outcome::watching(rewiring.applied_to(changes), model, is_hopeful);
        if is_cured(&outcome) {
            cures.push((rewiring, outcome));
        }
    }
    let least_bad = (0..cures.len()).min_by_key(|&index| badness(&cures[index].1))?;
    let best = cures.remove(least_bad);
    let is_a_rival = |other: &(Rewiring, Outcome)| {
        let is_the_same_story = match (best.0, other.0) {
            (Rewiring::LowNibbleFirst(_), Rewiring::LowNibbleFirst(_)) => true,
            (Rewiring::Backpack { .. }, _) => best.1.words == other.1.words,
            _ => false,
        };
        badness(&other.1) <= badness(&best.1) && !is_the_same_story
    };
    (!cures.iter().any(is_a_rival)).then_some(best)
}

pub fn is_sound(outcome: &Outcome) -> bool {
    let is_a_picture = matches!(outcome.device, Device::Pcd8544(_)) && outcome.sense.data > 0;
    outcome.sense.is_set_up && outcome.oddities() == 0 && (is_a_picture || outcome.sense.is_plain())
}

/// NULs that fill up a vector, and digits that lack their 0x30, are no fault of the wires, though some rewiring may
/// turn them into letters.
fn is_sound_but_for_glyph_codes(outcome: &Outcome) -> bool {
    let sense = &outcome.sense;
    let glyph_codes = outcome.words.iter().filter(|word| word.is_data() && word.byte() < 0x10).count() as u32;
    sense.illegible > 0 && sense.is_set_up && outcome.oddities() == 0 && sense.strangeness() <= glyph_codes
}

fn badness(outcome: &Outcome) -> u32 {
    let sense = &outcome.sense;
    let lacks =
        [!sense.has_function_set, !sense.is_set_up, sense.data == 0].map(u32::from).iter().sum::<u32>();
    let garbling = if sense.is_garbled() { sense.illegible } else { 0 };
    let is_off_screen = outcome.broken.contains(&Rule::OffScreenText);
    outcome.oddities() + lacks + garbling + u32::from(sense.strangeness() > 0 && is_off_screen)
}

fn on_the_wrong_edge(mut violation: Diagnosis) -> Diagnosis {
    violation.explanation = vec![message!(DinOnWrongEdge)];
    violation.fix = vec![message!(DinOnWrongEdgeFix)];
    violation
}

fn advice(rewiring: Rewiring) -> (Message, Message) {
    match rewiring {
        Rewiring::Backpack { actual, meant } => (
            message!(OtherBackpack, meant = meant.name(), actual = actual.name()),
            message!(OtherBackpackFix, meant = meant.name()),
        ),
        Rewiring::Inverted(Pin::Sclk) => (message!(SclkInverted), message!(SclkInvertedFix)),
        Rewiring::Inverted(pin) => (message!(PinInverted, pin = Argument::symbol(&pin)), how_to_invert(pin)),
        Rewiring::Swapped(a, b) => (
            message!(PinsSwapped, a = Argument::symbol(&a), b = Argument::symbol(&b)),
            message!(PinsSwappedFix, a = Argument::symbol(&a), b = Argument::symbol(&b)),
        ),
        Rewiring::BusReversed(width) => (message!(BusReversed, bit = 8 - width), message!(BusReversedFix)),
        Rewiring::BusHalvesSwapped => (message!(BusHalvesSwapped), message!(BusHalvesSwappedFix)),
        Rewiring::LowNibbleFirst(_) => (message!(LowNibbleFirst), message!(LowNibbleFirstFix)),
        Rewiring::LeastBitFirst => (message!(LeastBitFirst), message!(LeastBitFirstFix)),
    }
}

fn how_to_invert(pin: Pin) -> Message {
    match pin {
        Pin::Rs | Pin::Dc => message!(InvertRs),
        Pin::Rw => message!(InvertRw),
        Pin::E => message!(InvertE),
        Pin::Sce => message!(InvertSce),
        Pin::Rst => message!(InvertRes),
        _ => message!(InvertData),
    }
}
