//! Each faster way of running a design against plain steps.

use lcdlab_engine::{Method, Operator, Simulator};
use proptest::prelude::*;
use proptest::test_runner::TestCaseError;

use crate::machines::{conversions, machines, ripples};
use crate::random::{counters, little_logic, sketches};
use crate::sketch::Sketch;

/// How far one call may go.
fn limits() -> impl Strategy<Value = u64> {
    prop::sample::select(&[37, 1000, 30_000][..])
}

/// Now and then it changes an input, takes a step, or goes on with a copy.
fn compare_with_steps(
    sketch: &Sketch,
    method: Option<Method>,
    limit: u64,
    end: u64,
) -> Result<(), TestCaseError> {
    lcdlab_jit::enable();
    let (mut fast, mut stepping) = (sketch.simulator(), sketch.simulator());
    method.into_iter().for_each(|method| fast.force(method));
    let registers = sketch.registers();
    let inputs =
        registers.iter().map(|&it| sketch.id(it)).filter(|&it| sketch.netlist[it].updates.is_empty());
    let mut inputs = inputs.cycle();
    let (mut now, mut next_event) = (0, end / 7);
    while now < end && fast.failure().is_none() {
        let before = stepping.output(0);
        let progress = fast.advance(limit);
        prop_assert!((1..=limit).contains(&progress.ticks));
        for tick in 1..=progress.ticks {
            stepping.step();
            let may_change = tick == progress.ticks && progress.has_output;
            prop_assert!(may_change || stepping.output(0) == before, "a change at {} was missed", now + tick);
        }
        now += progress.ticks;
        prop_assert_eq!(fast.failure(), stepping.failure());
        prop_assert_eq!(fast.output(0), stepping.output(0));
        for &register in &registers {
            let register = sketch.id(register);
            prop_assert_eq!(
                fast.register(register),
                stepping.register(register),
                "{:?} at {}",
                register,
                now
            );
        }
        prop_assert!(fast.transitions().eq(stepping.transitions()), "transitions at {}", now);
        if now >= next_event {
            next_event = now + end / 7;
            match (now % 4, inputs.next()) {
                (0, _) if !matches!(method, Some(Method::Compiled | Method::Replayed)) => fast = fast.clone(),
                (1, _) | (_, None) => [&mut fast, &mut stepping].into_iter().for_each(Simulator::step),
                (_, Some(input)) => {
                    let value = fast.register(input).inverted();
                    fast.set(input, &value);
                    stepping.set(input, &value);
                }
            }
        }
    }
    Ok(())
}

/// With an output that rests, so that a call runs many ticks.
fn quiet(mut sketch: Sketch) -> Sketch {
    sketch.outputs = vec![sketch.with(sketch.outputs[0], Operator::Equal, 5)];
    sketch
}

proptest! {
    #![proptest_config(lcdlab_testing::seeded(800))]

    #[test]
    fn jumping_equals_stepping(sketch in sketches(counters), limit in limits()) {
        compare_with_steps(&sketch, None, limit, 30_000)?;
    }
}

proptest! {
    #![proptest_config(lcdlab_testing::seeded(250))]

    #[test]
    fn machine_code_equals_stepping_on_any_logic(sketch in sketches(little_logic)) {
        compare_with_steps(&quiet(sketch), Some(Method::Compiled), 5, 100)?;
    }

    #[test]
    fn machine_code_equals_stepping_on_clocks_and_resets(sketch in sketches(counters), limit in limits()) {
        compare_with_steps(&sketch, Some(Method::Compiled), limit, 3000)?;
    }

    #[test]
    fn replaying_equals_stepping(sketch in prop_oneof![sketches(ripples), sketches(counters)], limit in limits()) {
        compare_with_steps(&sketch, Some(Method::Replayed), limit, 3000)?;
    }

    #[test]
    fn parts_equal_stepping_on_counters(sketch in sketches(counters), limit in limits()) {
        compare_with_steps(&sketch, Some(Method::Partitioned), limit, 10_000)?;
    }

    #[test]
    fn steady_registers_equal_stepping(sketch in prop_oneof![sketches(machines), sketches(counters)], limit in limits()) {
        compare_with_steps(&sketch, Some(Method::Steady), limit, 20_000)?;
    }

    #[test]
    fn parts_equal_stepping_on_unrelated_machines(sketch in sketches(machines), limit in limits()) {
        compare_with_steps(&sketch, Some(Method::Partitioned), limit, 20_000)?;
    }
}

proptest! {
    #![proptest_config(lcdlab_testing::seeded(80))]

    #[test]
    fn compiled_parts_equal_stepping(sketch in sketches(machines), limit in limits()) {
        compare_with_steps(&sketch, Some(Method::PartitionedAndCompiled), limit, 20_000)?;
    }

    #[test]
    fn machine_code_equals_stepping_on_state_machines(sketch in sketches(machines), limit in limits()) {
        compare_with_steps(&sketch, Some(Method::Compiled), limit, 3000)?;
    }

    #[test]
    fn every_method_equals_stepping_on_memoized_logic(sketch in sketches(conversions), limit in limits()) {
        for method in [None, Some(Method::Compiled), Some(Method::Replayed), Some(Method::Partitioned), Some(Method::Steady)] {
            compare_with_steps(&sketch, method, limit, 4000)?;
        }
    }

    #[test]
    fn whatever_it_chooses_equals_stepping(sketch in sketches(machines), limit in limits()) {
        compare_with_steps(&sketch, None, limit, 150_000)?;
    }
}
