//! If the glass ends blank or solid and nothing else says why, this does.

use lcdlab_hd44780::Hd44780;
use lcdlab_pcd8544::{DisplayMode, Pcd8544};
use lcdlab_signal::{Rule, Severity, Time};

use super::stuck_pin::{BUSY, PATIENCE};
use crate::diagnosis::case::Case;
use crate::diagnosis::evidence::Moments;
use crate::diagnosis::verdict::Verdict;

type Words = (String, &'static str);

const EXPLANATIONS: &[Rule] = &[Rule::BlankScreen, Rule::TextIntoCgram, Rule::OffScreenText];

pub fn examine(case: &mut Case) {
    let is_long = case.now >= PATIENCE;
    if let Some(fix) = for_silence(case)
        && let Some(silence) = case.verdict(Rule::NoTransfers).filter(|it| it.follows.is_none())
    {
        silence.advice.fix = fix.into();
    }
    let is_explained = |verdict: &Verdict| {
        verdict.severity() == Severity::Error
            || verdict.mended.is_some()
            || EXPLANATIONS.contains(&verdict.rule())
    };
    let share = case.device.lit_share();
    if matches!(share, Some(1..100)) || case.verdicts.iter().any(is_explained) {
        return;
    }
    let moments = &case.evidence.moments;
    let (message, fix) = match (moments.last_transfer, case.characters(), case.graphics()) {
        (None, ..) if is_long => (
            format!("Nothing has been sent in {:.3}.", case.now),
            "Check that reset is released, that every wait can end, and whether the design is waiting for an input.",
        ),
        (None, ..) => {
            ("Nothing has been sent yet.".into(), "Start-up waits 15 ms or more, so run for longer.")
        }
        (_, Some(_), _) if share == Some(100) => (
            "Every cell is a solid block, which is the code 0xFF.".into(),
            "Check that the data lines are driven, and that the text's index stays inside its table.",
        ),
        (_, Some(lcd), _) => of_characters(lcd, moments),
        (_, _, Some(lcd)) => of_graphics(lcd, moments),
        _ => return,
    };
    let title = if share == Some(100) { "Every dot is on" } else { "The screen is blank" };
    case.add(
        Verdict::new(Rule::BlankScreen, moments.last_transfer.unwrap_or(Time::ZERO), title, message, fix),
        &[],
    );
}

/// What to do about a trace with no transfer, unless it may simply be too short.
fn for_silence(case: &Case) -> Option<&'static str> {
    Some(match (case.circumstances.backpack.is_some(), case.now >= PATIENCE) {
        (true, _) if case.evidence.levels.stirrings >= BUSY => {
            "Bytes reach the backpack, but E never pulses. Send each nibble twice, with E's bit set and then clear."
        }
        (true, true) => "Check the address, that SDA and SCL are not swapped, and that reset is released.",
        (true, false) => {
            "If the bus moves, check the address, and that SDA and SCL are not swapped. If not, simulate for longer."
        }
        (false, true) => {
            "Check that reset is released, that the clock runs, and that the right signals were chosen as pins."
        }
        (false, false) => return None,
    })
}

fn of_characters(lcd: &Hd44780, moments: &Moments) -> Words {
    let registers = lcd.registers();
    let holds_text = registers.ddram_addresses().any(|address| registers.ddram(address) != b' ');
    let (message, fix) = match moments.last_data {
        None if moments.last_glyph_row.is_some() => (
            "Glyphs were loaded, but nothing was written to the screen.",
            "After loading glyphs, send a display address such as 0x80, and then their codes.",
        ),
        None => (
            "Instructions were sent, but no text.",
            "If the start-up is not over, run for longer. Text is sent with RS high.",
        ),
        _ if moments.last_clear > moments.last_data => (
            "The text was wiped by a Clear, and nothing was written after it.",
            "Clear before the text, and not after. If the design has finished and means to end blank, all is well.",
        ),
        _ if !registers.modes().display => ("The display was switched off, and not on again.", "Send 0x0C."),
        _ if holds_text && registers.shift() > 0 => (
            "The text has been shifted out of view.",
            "Send Home, 0x02, to undo the shift. If it is scrolling, all is well.",
        ),
        _ => (
            "All that is on the screen is spaces, or codes with no dots.",
            "Check what the design sends as text, and which inputs choose it.",
        ),
    };
    (message.into(), fix)
}

fn of_graphics(lcd: &Pcd8544, moments: &Moments) -> Words {
    let modes = lcd.registers().modes();
    let (message, fix) = match modes.display {
        _ if modes.power_down => ("The display is powered down.", "Send 0x20, and then 0x0C."),
        DisplayMode::AllOn => (
            "The display was told to turn all its dots on, 0x09, which hides what is in RAM.",
            "Send 0x0C for the normal mode.",
        ),
        DisplayMode::Blank => (
            "The display is in its blank mode, which hides what is in RAM.",
            "Send 0x0C for the normal mode.",
        ),
        _ if modes.vop == 0 => (
            "Vop is 0, which leaves the glass blank whatever is in RAM.",
            "Set it during start-up: 0x21, 0xBC, 0x20.",
        ),
        _ if moments.last_data.is_none() => {
            ("Instructions were sent, but no data.", "Data is sent with D/C high.")
        }
        _ => (
            "Every byte in RAM is the same, so there is no picture.",
            "If this is the clearing at start-up, run for longer. Otherwise check what the design sends, and that it does not clear last.",
        ),
    };
    (message.into(), fix)
}
