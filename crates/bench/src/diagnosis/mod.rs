//! Says why a screen is wrong: the cause first, and what follows from it after.
//!
//! ```text
//! pins --> chip --> problems ------------------------+
//!   |        \--> watch: levels, habits, losses -----+--> case --> causes, habits --> ranking
//!   \--> tape --> replays with one thing changed ----+
//! ```

mod case;
mod causes;
mod circumstances;
mod evidence;
mod habits;
mod replay;
mod result;
pub(crate) mod watch;

use lcdlab_signal::Time;

use self::case::Case;
pub use self::causes::endless_wait::EndlessWait;
pub use self::circumstances::Circumstances;
pub use self::result::Diagnosis;
use crate::{Rig, ranking};

impl Rig {
    /// Everything that is wrong if the run ends at `now`, with the cause first. Unlike
    /// [`Self::problems`], it looks for causes that the chip cannot see, and weighs each by its consequence.
    pub fn examine(&self, now: Time, circumstances: Circumstances) -> Vec<Diagnosis> {
        let watch = self.watch();
        let mut case = Case::open(self.device(), &watch.evidence, self.problems(now), now, circumstances);
        case.is_a_trace = self.is_a_trace();
        // In this order, since a finding follows from the first cause that explains it.
        causes::unanswered::examine(&mut case);
        case.replay(causes::bus_width::examine);
        case.replay(causes::miswired::examine);
        causes::other_expander::examine(&mut case);
        causes::spi_mode::examine(&mut case);
        case.replay(causes::stuck_pin::examine);
        causes::left_high::examine(&mut case);
        case.replay(causes::left_reading::examine);
        watch.losses.examine(&mut case);
        causes::stray_nibble::examine(&mut case);
        causes::corrected_mode::examine(&mut case);
        causes::late_reset::examine(&mut case);
        causes::empty_row::examine(&mut case);
        watch.habits.examine(&mut case);
        causes::garbling::examine(&mut case);
        causes::dead_screen::examine(&mut case);
        ranking::sort(&mut case.diagnoses);
        case.diagnoses
    }

    /// Whether [`Self::examine`] may replay the recording, if no screen is expected. The page loads that code only then.
    pub fn may_replay(&self, now: Time) -> bool {
        let evidence = &self.watch().evidence;
        Case::open(self.device(), evidence, self.problems(now), now, Circumstances::default()).is_suspect()
    }
}
