//! Tests of the user's own design: plain text that presses its buttons and says what it should show.
//!
//! ```text
//! text --> Test --> player --> TestReport --> Grade
//!   ^                  \--> the failed run --> findings, and the search for a fix
//!   \-- recording <-- the inputs of a run
//! ```

mod assignment;
mod expecting;
mod goal;
mod grade;
mod parser;
mod player;
mod recording;
mod report;
mod running;
mod test;
mod words;

pub use self::assignment::Assignment;
pub use self::goal::Goal;
pub use self::grade::Grade;
pub use self::report::{CheckResult, TestReport};
pub use self::running::TestRun;
pub use self::test::Test;
