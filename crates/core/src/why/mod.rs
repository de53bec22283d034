//! Follows a value back to the literal, data word or input that it came from, by running the design again.
//!
//! ```text
//! cell --> transfer --> pins --> signal --> writer --> statement --> path --> operand --+--> origin
//!                                  ^      (stopwatch)                                   |
//!                                  +----------------------------------------------------+
//! ```

mod answer;
mod blocked;
mod causes;
mod constant;
mod coverage;
mod describe;
mod inquiry;
mod leads;
mod moment;
mod operand;
mod path;
mod pins;
mod question;
mod replay;
mod stopwatch;
mod walk;
mod writer;

pub use self::answer::{Condition, Reading, Step, Why};
pub use self::causes::{Cause, causes_of};
pub use self::coverage::{FirstRun, never_run};
pub use self::leads::{Lead, WrongValue};
pub use self::question::{Coverage, Question, Subject};
