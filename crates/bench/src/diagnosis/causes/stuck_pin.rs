//! A pin that never moves, where the screen is wrong because of it.

use lcdlab_messages::{Argument, Code, Message, message};
use lcdlab_signal::{Detail, Level, Pin, Rule, Time, Word};

use crate::diagnosis::case::Case;
use crate::diagnosis::evidence::Levels;
use crate::diagnosis::replay::{Outcome, distinct};
use crate::diagnosis::result::Diagnosis;

/// A start-up wait is over by then.
pub const PATIENCE: Time = Time::ms(200);
/// This many moves or strobes are a design at work.
pub const BUSY: u32 = 8;

pub fn examine(case: &mut Case) {
    if case.diagnoses.iter().any(Diagnosis::is_about_wiring) {
        return;
    }
    let stuck = match case.evidence.levels.strobes {
        _ if !case.looks_wrong() => under_legible_text(case),
        0 if case.circumstances.backpack.is_some() && case.evidence.levels.stirrings < BUSY => None,
        0 => in_silence(case),
        _ if case.characters().is_some() => on_a_parallel_bus(case),
        _ => on_a_serial_bus(case),
    };
    let Some((pin, level)) = stuck.and_then(|pin| Some((pin, case.evidence.levels.only_level(pin)?))) else {
        return;
    };
    case.blame(Rule::StuckPin, |other| {
        other.problem.example.span().is_none() && other.rule() != Rule::I2cNack
    });
    let diagnosis = diagnosis(case, pin, level);
    case.add(diagnosis, &[]);
}

/// A source that is still running may be waiting for an input, so it is blamed only if its data moves.
fn in_silence(case: &Case) -> Option<Pin> {
    let (levels, is_over) = (&case.evidence.levels, case.has(Rule::NoTransfers));
    let (strobe, is_sending) =
        (if case.characters().is_some() { Pin::E } else { Pin::Sclk }, levels.stirrings >= BUSY);
    match levels.only_level(strobe) {
        Some(Level::Unknown) => (is_over && case.now > Time::ZERO || is_sending).then_some(strobe),
        Some(_) if is_over => (is_sending || case.now >= PATIENCE).then_some(strobe),
        Some(_) => {
            (is_sending && case.now >= PATIENCE && case.evidence.tape.changes().count() > 4 * BUSY as usize)
                .then_some(strobe)
        }
        None if strobe == Pin::Sclk && is_sending && (is_over || case.now >= PATIENCE) => {
            let is_deselected = levels.only_level(Pin::Sce).is_some_and(|level| level != Level::Low);
            if levels.stays(Pin::Rst, Level::Low) {
                Some(Pin::Rst)
            } else {
                is_deselected.then_some(Pin::Sce)
            }
        }
        None => None,
    }
}

fn on_a_parallel_bus(case: &Case) -> Option<Pin> {
    let (levels, as_meant) = (&case.evidence.levels, case.as_meant());
    let unknown = [Pin::Rs, Pin::Rw, Pin::D7, Pin::D6, Pin::D5, Pin::D4]
        .into_iter()
        .find(|&pin| levels.stays(pin, Level::Unknown));
    if levels.writes == 0 && levels.strobes >= 3 && levels.stays(Pin::Rw, Level::High) {
        Some(Pin::Rw)
    } else if unknown.is_some() {
        unknown.filter(|_| case.has(Rule::UnknownLevel))
    } else if levels.stays(Pin::Rs, Level::Low) {
        // Text that arrives as instructions lands on the addresses of glyph rows, and on odd function sets.
        let is_text = |byte: &u8| byte.is_ascii_alphanumeric() && !b"0238".contains(byte);
        (distinct(as_meant.words.iter().map(|word| word.byte()).filter(is_text)) >= 2).then_some(Pin::Rs)
    } else if levels.stays(Pin::Rs, Level::High) {
        sets_up_if_low(case, Pin::Rs).then_some(Pin::Rs)
    } else {
        data_line(levels, as_meant).or_else(|| under_legible_text(case))
    }
}

/// A stuck line among the low four turns letters into other letters. So many kinds of letter would have moved it,
/// and so would any initialization, if it is high.
fn under_legible_text(case: &Case) -> Option<Pin> {
    const FEWEST_KINDS_IF_HIGH: usize = 6;
    const FEWEST_KINDS_IF_LOW: usize = 12;
    let levels = &case.evidence.levels;
    let is_as_expected = case.circumstances.is_expected.is_some_and(|is_expected| is_expected(case.device));
    let mut still = Pin::DATA[..4].iter().copied().filter(|&pin| levels.only_level(pin).is_some());
    let pin =
        still.next().filter(|_| case.characters().is_some() && !is_as_expected && still.next().is_none())?;
    let fewest_kinds =
        if levels.stays(pin, Level::High) { FEWEST_KINDS_IF_HIGH } else { FEWEST_KINDS_IF_LOW };
    let as_meant = case.as_meant();
    (as_meant.sense.is_set_up && as_meant.kinds_of_data() >= fewest_kinds).then_some(pin)
}

/// A line may rest because the text never needs it, so it is blamed only if start-up would have moved it.
fn data_line(levels: &Levels, as_meant: &Outcome) -> Option<Pin> {
    if levels.writes < BUSY
        || as_meant.kinds_of_data() < 3
        || as_meant.sense.is_set_up && as_meant.oddities() == 0 && !as_meant.sense.is_garbled()
    {
        return None;
    }
    let (has_four_wires, sent) =
        (!levels.is_connected(Pin::D0), |byte| as_meant.words.contains(&Word::command(byte)));
    let must_rise = |pin: Pin| match pin {
        Pin::D0 => sent(0x00),
        Pin::D1 => sent(0x04),
        Pin::D6 if !has_four_wires => as_meant.sense.is_garbled(),
        Pin::D7 => has_four_wires,
        _ => true,
    };
    let mut stuck = Pin::DATA
        .into_iter()
        .filter(|&pin| levels.stays(pin, Level::High) || levels.stays(pin, Level::Low) && must_rise(pin));
    stuck.next().filter(|_| stuck.next().is_none())
}

fn on_a_serial_bus(case: &Case) -> Option<Pin> {
    let (levels, as_meant) = (&case.evidence.levels, case.as_meant());
    match levels.only_level(Pin::Dc) {
        _ if levels.strobes >= BUSY
            && levels.only_level(Pin::Din).is_some()
            && !case.evidence.sense.is_set_up =>
        {
            Some(Pin::Din)
        }
        Some(Level::Unknown) => Some(Pin::Dc),
        Some(Level::High) => sets_up_if_low(case, Pin::Dc).then_some(Pin::Dc),
        Some(Level::Low) => {
            let nothings = as_meant.words.iter().filter(|word| word.byte() == 0).count() as u32;
            (nothings + as_meant.sense.odd_commands >= BUSY).then_some(Pin::Dc)
        }
        None => None,
    }
}

/// Otherwise it may be a capture that began after start-up.
fn sets_up_if_low(case: &Case, pin: Pin) -> bool {
    let tied = case.evidence.tape.changes().map(|mut change| {
        change.pins = change.pins.with(pin, false);
        change
    });
    let outcome =
        Outcome::watching(tied, case.device, |so_far| !so_far.sense.is_set_up && so_far.oddities() == 0);
    outcome.sense.is_set_up && outcome.oddities() == 0
}

pub fn diagnosis(case: &mut Case, pin: Pin, level: Level) -> Diagnosis {
    if let Some(symptom) = case.diagnosis(Rule::NoTransfers) {
        symptom.fix = vec![message!(FixTheCauseFirst)];
    }
    let name = Argument::symbol(&pin);
    let stays = match level {
        Level::High => message!(StaysHigh, pin = name),
        Level::Low => message!(StaysLow, pin = name),
        Level::Unknown => message!(StaysUnknown, pin = name),
    };
    let mut diagnosis =
        Diagnosis::new(Rule::StuckPin, Time::ZERO, Code::TitleStuckPin, stays, fix(pin, level));
    diagnosis.explanation.push(consequence(pin, level));
    diagnosis.problem.example.detail = Detail::Pin(pin);
    diagnosis
}

fn consequence(pin: Pin, level: Level) -> Message {
    match (pin, level) {
        (Pin::E | Pin::Sclk, _) => message!(SoNothingLatched),
        (_, Level::Unknown) => message!(SoInputUnknown),
        (Pin::Rs | Pin::Dc, Level::Low) => message!(SoDataAsInstructions),
        (Pin::Rs | Pin::Dc, _) => message!(SoInstructionsAsData),
        (Pin::Rw, _) => message!(SoOnlyReads),
        (Pin::Rst, _) => message!(SoHeldInReset),
        (Pin::Sce, _) => message!(SoNeverSelected),
        _ => message!(SoBytesChange),
    }
}

fn fix(pin: Pin, level: Level) -> Message {
    let name = Argument::symbol(&pin);
    match pin {
        _ if level == Level::Unknown => message!(StuckUnknownFix, pin = name),
        Pin::E | Pin::Sclk => message!(StuckStrobeFix, pin = name),
        Pin::Rw => message!(StuckRwFix),
        Pin::Rst => message!(StuckResFix),
        _ => message!(StuckPinFix, pin = name),
    }
}
