use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use lcdlab_engine::{Bits, NodeId, Place, RegisterId};
use serde::{Deserialize, Serialize};

/// The most hex digits that are written of a memory or a wide vector.
const MAX_DIGITS: u32 = 64;

/// A wire or variable, by its name in the source.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Signal {
    /// Its dotted path below the top.
    pub name: String,
    /// Where it is declared.
    pub place: Place,
    /// Its value.
    pub node: NodeId,
    /// The register, if the signal is one and not just wired to one.
    pub register: Option<RegisterId>,
    /// The names that the source gives to its values.
    pub labels: Vec<(u64, String)>,
    /// Whether everything that it depends on is simulated.
    pub is_run: bool,
}

impl Signal {
    /// The last part of its path.
    pub fn short_name(&self) -> &str {
        self.name.rsplit('.').next().unwrap_or_default()
    }

    /// A value by its name, or else in decimal, or in hex if it is a byte or too wide to read.
    pub fn write(&self, value: &Bits) -> String {
        let label = self.labels.iter().find(|label| value.width() <= 64 && label.0 == value.low());
        match (label, value.width()) {
            (Some((_, name)), _) => name.clone(),
            (None, 8) => format!("0x{value:X}"),
            (None, ..=64) => format!("{}", value.low()),
            (None, width) if width <= 4 * MAX_DIGITS => format!("0x{value:X}"),
            (None, width) => {
                format!("0x{:X}…", value.field((width - 4 * MAX_DIGITS).into(), 4 * MAX_DIGITS))
            }
        }
    }
}
