//! Following a machine: its next clock, its next state, and its end.

use lcdlab_bench::{Bench, Run};
use lcdlab_controllers::{Machine, State};
use lcdlab_signal::{Time, Word};

/// A machine that stays in one state for this long, or for this many events, is waiting for an input.
const PATIENCE: (Time, usize) = (Time::secs(60), 10_000);

pub fn next_clock(run: &Run) -> Time {
    let period = run.period();
    period * (run.now().as_ps() / period.as_ps() + 1)
}

pub fn next_state(run: &Run) -> Option<Time> {
    let (mut ahead, present, end) = (run.clone(), state_of(run), run.now() + PATIENCE.0);
    for _ in 0..PATIENCE.1 {
        ahead.run_to_event(end);
        if state_of(&ahead) != present {
            return Some(ahead.now());
        } else if ahead.now() >= end {
            break;
        }
    }
    None
}

/// A built-in design's state, or the values of the state registers in the user's own.
fn state_of(run: &Run) -> (Option<State>, Vec<u64>) {
    let mut values = Vec::new();
    if let Some(board) = run.board() {
        let circuit = board.circuit();
        let registers = circuit.states.iter().filter_map(|&index| circuit.signals[index].register);
        values.extend(registers.map(|register| board.simulator().register(register).low()));
    }
    (run.built_in().map(Machine::state), values)
}

/// Whether the source drew something, cleared it, and has sent nothing since.
pub fn has_finished_blank(bench: &Bench) -> bool {
    const LOOK_BACK: usize = 64;
    let (run, transfers) = (bench.run(), bench.history().transfers());
    let count = transfers.count_until(run.now());
    let recent = || transfers.range(count.saturating_sub(LOOK_BACK)..count).rev().map(|entry| entry.1);
    let is_over = run.built_in().is_some_and(|machine| machine.idle_clocks() == u64::MAX)
        || recent().next().is_some_and(|last| run.now() - last.at > Time::secs(2));
    let rows = run.rig().device().codes();
    let is_blank = !rows.is_empty() && rows.iter().flatten().all(|&code| code == b' ');
    is_over
        && is_blank
        && recent().skip_while(|it| it.word != Word::command(0x01)).any(|it| it.word.is_data())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::example_engine;
    use crate::model::settings;

    #[test]
    fn the_next_state_is_at_the_end_of_the_wait() {
        let mut bench = Bench::new(&settings("marquee", &[]));
        assert_eq!((next_clock(bench.run()), next_state(bench.run())), (Time::ns(20), Some(Time::ms(42))));
        bench.advance(Time::ms(42), usize::MAX);
        assert_eq!(bench.run().built_in().unwrap().state().name, "DRAW");
        assert!(next_state(example_engine().run()).is_some_and(|at| at > Time::ms(10)));
    }

    #[test]
    fn a_design_has_finished_only_once_it_has_cleared_what_it_drew() {
        let mut bench = Bench::new(&settings("four-bit", &[]));
        let finished =
            [10, 1000, 3000].map(|ms| bench.advance(Time::ms(ms), usize::MAX) && has_finished_blank(&bench));
        assert_eq!((finished, next_state(bench.run())), ([false, false, true], None));
    }
}
