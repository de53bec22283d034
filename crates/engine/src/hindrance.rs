//! Names what keeps a design from being jumped.

use crate::RegisterId;
use crate::runner::Runner;
use crate::sorted::SortedMap;
use crate::strategy::Strategy;

const CALLS: u64 = 8;
/// How many ticks must pass for the work of one.
const FAST_ENOUGH: u64 = 16;
const SHORTEST_REST: u64 = 16;
const MAX_SAMPLE_TICKS: u64 = 1024;
const MAX_SAMPLE_WORDS: u64 = 1 << 20;

/// The register that changes least regularly, unless the outputs never rest for long or jumping goes well.
pub(crate) fn find(mut strategy: Strategy, mut runner: Runner) -> Option<RegisterId> {
    let (mut ticks, mut work) = (0, 0);
    for _ in 0..CALLS {
        let outcome = strategy.advance(&mut runner, u32::MAX.into());
        outcome.signs.ok()?;
        ticks += outcome.ticks;
        work += outcome.work;
    }
    if ticks > FAST_ENOUGH * (work / runner.work_per_tick()) || ticks < CALLS * SHORTEST_REST {
        return None;
    }
    let mut moves = SortedMap::<usize, (SortedMap<u64, ()>, u32)>::default();
    for _ in 0..MAX_SAMPLE_TICKS.min(MAX_SAMPLE_WORDS / runner.state().len() as u64 + 2) {
        let before = runner.state().to_vec();
        runner.step().ok()?;
        for (slot, (old, new)) in before.iter().zip(runner.state()).enumerate() {
            if old != new {
                let (distinct, count) = moves.entry(slot);
                distinct.entry(new.wrapping_sub(*old));
                *count += 1;
            }
        }
    }
    let ranked = moves.into_vec().into_iter().filter_map(|(slot, (distinct, count))| {
        Some((distinct.len(), count, runner.program.register_at(slot as u32)?))
    });
    ranked.max().map(|(_, _, register)| register)
}
