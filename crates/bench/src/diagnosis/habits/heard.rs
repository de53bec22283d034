//! What each habit is shown.

use lcdlab_hd44780::Hd44780;
use lcdlab_signal::{Finding, Time, Transfer};

/// One word that a character display has just taken.
pub(super) struct Write<'a> {
    pub(super) transfer: &'a Transfer,
    pub(super) findings: &'a [Finding],
    pub(super) lcd: &'a Hd44780,
}

/// The display as it ends, and until when it was heard.
pub(super) struct Ending<'a> {
    pub(super) lcd: &'a Hd44780,
    pub(super) at: Time,
}
