//! Code that runs here, and that both Quartus and Vivado refuse.

use lcdlab_messages::{Code, Message, message};
use lcdlab_signal::Rule;

use super::fault::SourceFault;

pub fn faults(notices: &[Message]) -> Vec<SourceFault> {
    notices.iter().filter_map(fault).collect()
}

fn fault(notice: &Message) -> Option<SourceFault> {
    let name = notice.text_argument("name")?;
    let (explanation, fix) = match notice.code {
        Code::TwoClockedBlocks => (message!(RefusedTwoBlocks, name), message!(RefusedTwoBlocksFix, name)),
        Code::WireInProcess => (message!(RefusedWire, name), message!(RefusedWireFix, name)),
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
