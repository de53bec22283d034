//! If the screen ends blank or solid and nothing else says why, this does.

use lcdlab_hd44780::Hd44780;
use lcdlab_messages::{Code, Message, message};
use lcdlab_pcd8544::{DisplayMode, Pcd8544};
use lcdlab_signal::{Rule, Severity, Time};

use super::stuck_pin::{BUSY, PATIENCE};
use crate::diagnosis::case::Case;
use crate::diagnosis::evidence::Moments;
use crate::diagnosis::result::Diagnosis;

/// What happened, and what to do.
type Advice = (Message, Message);

const EXPLANATIONS: &[Rule] = &[Rule::BlankScreen, Rule::TextIntoCgram, Rule::OffScreenText];

pub fn examine(case: &mut Case) {
    let is_long = case.now >= PATIENCE;
    if let Some(fix) = for_silence(case)
        && let Some(silence) = case.diagnosis(Rule::NoTransfers).filter(|it| it.follows.is_none())
    {
        silence.fix = vec![fix];
    }
    let is_explained = |diagnosis: &Diagnosis| {
        diagnosis.severity() == Severity::Error
            || diagnosis.corrected.is_some()
            || EXPLANATIONS.contains(&diagnosis.rule())
    };
    let share = case.device.lit_share();
    if matches!(share, Some(1..100)) || case.diagnoses.iter().any(is_explained) {
        return;
    }
    let moments = &case.evidence.moments;
    let (message, fix) = match (moments.last_transfer, case.characters(), case.graphics()) {
        (None, ..) if is_long => {
            (message!(NothingSent, time = format!("{:.3}", case.now)), message!(NothingSentFix))
        }
        (None, ..) => (message!(NothingSentYet), message!(NothingSentYetFix)),
        (_, Some(_), _) if share == Some(100) => (message!(AllBlocks), message!(AllBlocksFix)),
        (_, Some(lcd), _) => of_characters(lcd, moments),
        (_, _, Some(lcd)) => of_graphics(lcd, moments),
        _ => return,
    };
    let title = if share == Some(100) { Code::TitleAllDotsOn } else { Code::TitleBlankScreen };
    case.add(
        Diagnosis::new(Rule::BlankScreen, moments.last_transfer.unwrap_or(Time::ZERO), title, message, fix),
        &[],
    );
}

/// What to do about a trace with no transfer, unless it may simply be too short.
fn for_silence(case: &Case) -> Option<Message> {
    Some(match (case.circumstances.backpack.is_some(), case.now >= PATIENCE) {
        (true, _) if case.circumstances.backpack.is_some_and(|it| it.wiring.has_registers()) => {
            message!(ChooseTheRegister)
        }
        (true, _) if case.evidence.levels.stirrings >= BUSY => {
            message!(BackpackWithoutStrobe)
        }
        (true, true) => message!(CheckTheI2cBus),
        (true, false) => {
            message!(CheckTheI2cBusOrWait)
        }
        (false, true) => {
            message!(CheckResetAndClock)
        }
        (false, false) => return None,
    })
}

fn of_characters(lcd: &Hd44780, moments: &Moments) -> Advice {
    let registers = lcd.registers();
    let holds_text = registers.ddram_addresses().any(|address| registers.ddram(address) != b' ');
    match moments.last_data {
        None if moments.last_glyph_row.is_some() => (message!(OnlyGlyphs), message!(OnlyGlyphsFix)),
        None => (message!(NoText), message!(NoTextFix)),
        _ if moments.last_clear > moments.last_data => (message!(ClearedLast), message!(ClearedLastFix)),
        _ if !registers.modes().display => (message!(SwitchedOff), message!(SwitchedOffFix)),
        _ if holds_text && registers.shift() > 0 => (message!(ShiftedAway), message!(ShiftedAwayFix)),
        _ => (message!(OnlySpaces), message!(OnlySpacesFix)),
    }
}

fn of_graphics(lcd: &Pcd8544, moments: &Moments) -> Advice {
    let modes = lcd.registers().modes();
    match modes.display {
        _ if modes.power_down => (message!(PoweredDown), message!(PoweredDownFix)),
        DisplayMode::AllOn => (message!(AllOnMode), message!(UseNormalMode)),
        DisplayMode::Blank => (message!(BlankMode), message!(UseNormalMode)),
        _ if modes.vop == 0 => (message!(VopZero), message!(VopZeroFix)),
        _ if moments.last_data.is_none() => (message!(NoData), message!(NoDataFix)),
        _ => (message!(UniformRam), message!(UniformRamFix)),
    }
}
