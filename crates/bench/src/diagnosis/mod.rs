//! Says why a screen is wrong: the cause first, and what follows from it after.
//!
//! ```text
//! pins --> chip --> problems ------------------------+
//!   |        \--> watch: levels, habits, losses -----+--> case --> causes, habits --> order
//!   \--> tape --> replays with one thing changed ----+
//! ```

mod case;
mod causes;
mod habits;
mod order;
mod replay;
mod verdict;
mod watch;

use lcdlab_hd44780::BackpackReport;
use lcdlab_signal::{Frequency, Time};

use self::case::Case;
pub use self::verdict::Verdict;
pub(crate) use self::watch::Watch;
use crate::{Device, Rig};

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

impl Rig {
    /// Everything that is wrong if the run ends at `now`, in words, with the cause first. Unlike
    /// [`Self::problems`], it looks for causes that the chip cannot see, and weighs each by its consequence.
    pub fn diagnose(&self, now: Time, circumstances: Circumstances) -> Vec<Verdict> {
        let mut case = Case::open(self, now, circumstances);
        for examine in causes::ALL {
            examine(&mut case);
        }
        order::cause_first(case.verdicts)
    }
}
