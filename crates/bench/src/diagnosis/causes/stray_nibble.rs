//! Half a byte that is left over after garbled text. The chip alone cannot tell that from a pause.

use lcdlab_signal::{Rule, Severity};

use crate::diagnosis::case::Case;
use crate::diagnosis::verdict::Verdict;

const SYMPTOMS: &[Rule] = &[
    Rule::UndefinedGlyph,
    Rule::OffScreenText,
    Rule::TextIntoCgram,
    Rule::AddressGap,
    Rule::OneLineMode,
    Rule::DisplayOff,
    Rule::UndefinedInstruction,
];

pub fn examine(case: &mut Case) {
    let stray_half = case.evidence.moments.stray_half(case.now);
    let slip =
        case.verdicts.iter().find(|it| it.rule() == Rule::NibbleSync && it.severity() == Severity::Error);
    if let Some(slip) = slip {
        let (at, is_cause) = (slip.problem.first_at, slip.follows.is_none());
        let follows = |other: &Verdict| other.problem.first_at >= at || other.rule() == Rule::DisplayOff;
        case.blame(Rule::NibbleSync, |other| is_cause && SYMPTOMS.contains(&other.rule()) && follows(other));
    } else if let Some(since) = stray_half.filter(|_| case.evidence.sense.is_garbled() && !case.has_error()) {
        let message = "The text is garbled, and half a byte is left over at its end. One pulse of E too many or too few has \
                       paired each nibble with the wrong neighbour.";
        let fix = "Look for a glitch on E, or a missing pulse, where the text first goes wrong.";
        case.add(Verdict::new(Rule::NibbleSync, since, "Nibbles out of step", message, fix), SYMPTOMS);
    }
}
