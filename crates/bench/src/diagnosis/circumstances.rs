use lcdlab_hd44780::BackpackReport;
use lcdlab_signal::Frequency;

use crate::Device;

/// What a diagnosis is told, beyond the pins. All of it may be left out.
#[derive(Clone, Copy, Default)]
#[non_exhaustive]
pub struct Circumstances<'a> {
    /// The source's clock, to count waits in.
    pub clock: Option<Frequency>,
    /// The backpack that the display is behind.
    pub backpack: Option<BackpackReport>,
    /// Whether a chip shows what the user expects.
    pub is_expected: Option<&'a dyn Fn(&Device) -> bool>,
}
