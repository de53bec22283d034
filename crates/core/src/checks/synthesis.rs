//! Code that runs here, and that both Quartus and Vivado refuse.

use lcdlab_messages::{Code, Message, message};
use lcdlab_signal::Rule;

use super::fault::SourceFault;

pub fn faults(notices: &[Message]) -> Vec<SourceFault> {
    notices.iter().filter_map(fault).collect()
}

fn fault(notice: &Message) -> Option<SourceFault> {
    let name = notice.text_argument("name").unwrap_or_default();
    let (explanation, fix) = match notice.code {
        Code::TwoClockedBlocks => (message!(RefusedTwoBlocks, name), message!(RefusedTwoBlocksFix, name)),
        Code::WireInProcess => (message!(RefusedWire, name), message!(RefusedWireFix, name)),
        Code::ImplicitRegister => (message!(RefusedUndeclared, name), message!(RefusedWireFix, name)),
        Code::PartBoundsVary => (message!(RefusedPart), message!(RefusedPartFix)),
        Code::ToIntegerOfVector => (message!(RefusedToInteger), message!(RefusedToIntegerFix)),
        Code::VectorKindsDiffer => {
            let (found, needed) = (notice.text_argument("found")?, notice.text_argument("needed")?);
            (message!(RefusedVectorKind, found, needed), message!(RefusedVectorKindFix, needed))
        }
        _ => return None,
    };
    Some(SourceFault::new(
        Rule::NotSynthesizable,
        Code::TitleNotSynthesizable,
        explanation,
        fix,
        notice.range?,
    ))
}
