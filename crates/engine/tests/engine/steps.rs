use lcdlab_engine::{Bits, Failure, Interest, Op, Operator, Simulator, Trigger};
use proptest::prelude::*;

use crate::machines::conversions;
use crate::random::{logic, sketches};
use crate::sketch::Sketch;

proptest! {
    #![proptest_config(lcdlab_testing::seeded(1500))]

    #[test]
    fn compiled_code_agrees_with_plain_evaluation(sketch in sketches(logic)) {
        let mut simulator = sketch.simulator();
        let next: Vec<_> = sketch.netlist.registers.iter().map(|register| register.updates[0].value).collect();
        for _ in 0..12 {
            let expected = simulator.values(&next);
            simulator.step();
            prop_assert_eq!(simulator.values(&sketch.registers()), expected);
            prop_assert_eq!(simulator.output(0), simulator.values(&sketch.outputs)[0].low());
        }
    }

    #[test]
    fn memoized_logic_agrees_with_plain_evaluation(sketch in sketches(conversions)) {
        let mut simulator = sketch.simulator();
        let updates = sketch.netlist.registers.iter().map(|register| register.updates.first());
        let (registers, next): (Vec<_>, Vec<_>) = sketch.registers().into_iter().zip(updates).filter_map(|(register, update)| {
            update.filter(|update| update.trigger == Trigger::Tick).map(|update| (register, update.value))
        }).unzip();
        for _ in 0..20 {
            let expected = simulator.values(&next);
            simulator.step();
            prop_assert_eq!(simulator.values(&registers), expected);
        }
    }
}

#[test]
fn a_derived_clock_sees_what_its_source_clock_has_just_written() {
    let mut sketch = Sketch::default();
    let always = sketch.constant(1, 1);
    let (count, _) = sketch.counter(Trigger::Tick, always, 99);
    let bit = sketch.slice(count, 1, 1);
    let (inverse, on_rise, on_fall) = (sketch.not(bit), sketch.register(32, 77), sketch.register(32, 77));
    sketch.update(on_rise, Trigger::Rising(bit), count);
    sketch.update(on_fall, Trigger::Rising(inverse), count);
    sketch.outputs = vec![on_rise, on_fall];

    let mut simulator = sketch.simulator();
    let seen = [(); 6].map(|()| {
        simulator.step();
        (simulator.output(0), simulator.output(1))
    });
    assert_eq!(seen, [(77, 77), (2, 77), (2, 77), (2, 4), (2, 4), (6, 4)]);
}

#[test]
fn cross_coupled_gates_settle_and_remember() {
    let mut sketch = Sketch::default();
    let [set, reset, q, not_q] = [(); 4].map(|()| sketch.register(1, 0));
    for (output, input, other) in [(q, reset, not_q), (not_q, set, q)] {
        let either = sketch.binary(Operator::Or, input, other);
        let neither = sketch.not(either);
        sketch.update(output, Trigger::Latch, neither);
    }
    sketch.outputs = vec![q];

    let mut simulator = sketch.simulator();
    for (input, expected) in [(reset, 0), (set, 1), (reset, 0)] {
        simulator.set(sketch.id(input), &Bits::new(1, 1));
        simulator.set(sketch.id(input), &Bits::new(1, 0));
        assert_eq!((simulator.output(0), simulator.failure()), (expected, None));
    }
}

#[test]
fn a_loop_that_never_settles_is_named_and_stops_the_run() {
    let mut sketch = Sketch::default();
    let (enable, ring) = (sketch.register(1, 0), sketch.register(1, 0));
    let flipped = sketch.binary(Operator::Xor, enable, ring);
    sketch.update(ring, Trigger::Latch, flipped);

    let mut simulator = sketch.simulator();
    assert_eq!(simulator.failure(), None);
    simulator.set(sketch.id(enable), &Bits::new(1, 1));
    assert_eq!(simulator.failure(), Some(Failure::NeverSettles(Some(sketch.id(ring)))));
    assert_eq!(simulator.advance(1000).ticks, 1000);
}

#[test]
fn logic_of_any_depth_compiles_in_little_stack() {
    let mut sketch = Sketch::default();
    let count = sketch.register(32, 0);
    let mut sum = count;
    for _ in 0..100_000 {
        let (more, is_small) =
            (sketch.with(sum, Operator::Add, 1), sketch.with(sum, Operator::Less, 1 << 30));
        sum = sketch.mux(is_small, more, sum);
    }
    sketch.update(count, Trigger::Tick, sum);
    sketch.outputs = vec![count];
    let mut simulator = sketch.simulator();
    simulator.step();
    assert_eq!(simulator.output(0), 100_000);
}

#[test]
fn values_that_would_not_fit_in_memory_are_refused() {
    let mut sketch = Sketch::default();
    let mut value = sketch.register(1 << 24, 0);
    for _ in 0..20 {
        value = sketch.not(value);
    }
    let interest = Interest { outputs: vec![sketch.node(Op::Parity(value), 1)], ..Interest::default() };
    assert_eq!(Simulator::new(sketch.netlist.into(), interest).err(), Some(Failure::TooLarge));
}
