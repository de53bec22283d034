//! Half a byte that is left over after garbled text. The chip alone cannot tell that from a pause.

use lcdlab_messages::{Code, message};
use lcdlab_signal::{Rule, Severity};

use crate::diagnosis::case::Case;
use crate::diagnosis::result::Diagnosis;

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
        case.diagnoses.iter().find(|it| it.rule() == Rule::NibbleSync && it.severity() == Severity::Error);
    if let Some(slip) = slip {
        let (at, is_cause) = (slip.problem.first_at, slip.follows.is_none());
        let follows = |other: &Diagnosis| other.problem.first_at >= at || other.rule() == Rule::DisplayOff;
        case.blame(Rule::NibbleSync, |other| is_cause && SYMPTOMS.contains(&other.rule()) && follows(other));
    } else if let Some(since) = stray_half.filter(|_| case.evidence.sense.is_garbled() && !case.has_error()) {
        let message = message!(StrayNibble);
        let fix = message!(StrayNibbleFix);
        case.add(Diagnosis::new(Rule::NibbleSync, since, Code::TitleNibbleSync, message, fix), SYMPTOMS);
    }
}
