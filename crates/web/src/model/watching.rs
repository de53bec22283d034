//! Following a machine: its next clock, its next state, and its end.

use lcdlab_bench::{Bench, Run};
use lcdlab_controllers::{Machine, State};
use lcdlab_signal::{Time, Word};

use super::engine::Engine;

/// A machine that stays in one state for this long, or for this many events, is waiting for an input.
const PATIENCE: (Time, usize) = (Time::secs(60), 10_000);
/// The same for a design whose events take long.
const MOST_WORK: u64 = 100_000_000;

pub fn next_clock(engine: &Engine) -> Option<Time> {
    let period = engine.run().period();
    Some(period * (engine.now().as_ps() / period.as_ps() + 1))
}

/// The next change on the timeline's lane of states. It follows the recording, with its inputs, as far as that goes.
pub fn next_state(engine: &Engine) -> Option<Time> {
    let (bench, lane) = (&engine.bench, engine.lanes.state());
    if engine.run().board().is_some() && lane.is_none() {
        return None;
    }
    let (mut from, end) = (engine.now(), engine.now() + PATIENCE.0);
    let (mut present, mut events) = (None, 0..PATIENCE.1);
    let mut work_left = MOST_WORK;
    while from < end {
        let (mut run, valid_until) = bench.replay_from(from);
        let until = if from < bench.history().end() { valid_until.min(end) } else { end };
        if let Some(lane) = lane {
            lane.listen(&mut run, true);
        }
        let present = *present.get_or_insert_with(|| state_of(&run));
        while run.now() < until {
            events.next()?;
            let before = run.work();
            run.run_to_event(until);
            work_left = work_left.checked_sub(run.work() - before)?;
            if state_of(&run) != present {
                return Some(run.now());
            }
        }
        from = until;
    }
    None
}

fn state_of(run: &Run) -> (Option<State>, Option<u64>) {
    (run.built_in().map(Machine::state), run.board().map(|board| board.simulator().probed()))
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

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use std::rc::Rc;

    use lcdlab_controllers::{Settings, SourceFile, own};
    use proptest::prelude::*;

    use super::*;
    use crate::model::own::files::design_of;
    use crate::model::{built_in_engine, own_engine};

    /// Its states change with no pin moving, and one waits for an input.
    const WAITER: &str = "module top(input clk_1mhz, go, output e, rs, output [7:0] data);
        localparam IDLE = 0, COUNT = 1, PULSE = 2, REST = 3;
        reg [1:0] state; reg [15:0] timer;
        always @(posedge clk_1mhz) case (state)
          IDLE: if (go) state <= COUNT;
          COUNT: begin timer <= timer + 1; if (timer == 9000) state <= PULSE; end
          PULSE: state <= REST;
          REST: begin timer <= timer - 1; if (timer == 1) state <= IDLE; end
        endcase
        assign e = state == PULSE, rs = 0, data = 8'h38;
      endmodule";

    proptest! {
        #![proptest_config(lcdlab_testing::seeded(60))]

        #[test]
        fn next_state_is_the_next_change_on_the_state_lane(
            switchings in prop::collection::vec((1..40u32, any::<bool>()), 1..6),
            start_us in 0..150_000u64,
        ) {
            let mut engine = own_engine(design_of(vec![SourceFile::new("top.v", WAITER)]).unwrap());
            for (ms, go) in switchings.into_iter().chain([(1, true)]) {
                engine.frame(ms.into(), || 0.0);
                let mut settings = Settings::clone(&engine.settings);
                settings.set_entry(&own::INPUTS, "go", Some(if go { "1" } else { "0" })).unwrap();
                engine.follow(Rc::new(settings));
            }
            engine.seek(Time::us(start_us));
            for _ in 0..6 {
                let from = engine.now();
                prop_assert!(engine.step_to(next_state));
                let to = engine.now();
                engine.lanes.forget();
                engine.lanes.fill(&engine.bench, from..to, || true);
                let changes: Vec<Time> = engine.lanes.state().unwrap().values.iter().map(|value| value.0).collect();
                prop_assert_eq!(changes, [from, to]);
            }
        }
    }

    #[test]
    fn the_next_state_is_at_the_end_of_the_wait() {
        let mut engine = built_in_engine("marquee");
        assert_eq!((next_clock(&engine), next_state(&engine)), (Some(Time::ns(20)), Some(Time::ms(42))));
        engine.step_to(next_state);
        assert_eq!(engine.run().built_in().unwrap().state().name, "DRAW");
    }

    #[test]
    fn a_design_has_finished_only_once_it_has_cleared_what_it_drew() {
        let mut engine = built_in_engine("four-bit");
        let bench = &mut engine.bench;
        let finished =
            [10, 1000, 3000].map(|ms| bench.advance(Time::ms(ms), usize::MAX) && has_finished_blank(bench));
        assert_eq!((finished, next_state(&engine)), ([false, false, true], None));
    }
}
