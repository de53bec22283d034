//! Finds what cannot happen, without running the design. Only what is proved is reported.
//!
//! ```text
//! netlist --> reachable values --> dead guards --> never runs
//!                              \--> latches, overridden flags
//! narrow waits, loads --> never reached             notices --> not synthesizable
//! ```

mod dead_guards;
mod design;
mod fault;
mod latches;
mod narrow;
mod never_runs;
mod overridden;
mod reachable;
mod synthesis;
mod values;

use self::design::Design;
pub use self::fault::{MAX_SUSPECTS, SourceFault};
use crate::names::Names;

/// At most one for each rule.
pub fn faults(names: &Names) -> Vec<SourceFault> {
    let design = Design::new(names);
    let mut dead_code = overridden::faults(&design);
    dead_code.extend(never_runs::faults(&design));
    if let [only] = &mut dead_code[..] {
        only.blanks_the_screen = design.never_sends_text();
    }
    let by_rule = [
        narrow::faults(&design),
        dead_code,
        latches::faults(&design),
        synthesis::faults(&names.circuit.messages),
    ];
    by_rule.into_iter().filter_map(SourceFault::first_of).collect()
}
