//! Each method is found where it applies. No run here could be stepped in the work that it is allowed.

use lcdlab_engine::{Bits, NodeId, Op, Operator, Trigger};

use crate::machines::{display, galois, scrambler};
use crate::sketch::Sketch;

const TICKS: u64 = 10_000_000_000;
const MAX_WORK: u64 = 50_000_000;

/// What a display shows that reads `value` in the last of many ticks.
fn shown_at_last(mut sketch: Sketch, value: NodeId) -> u64 {
    let slow = sketch.register(64, 0);
    let later = sketch.with(slow, Operator::Add, 1);
    sketch.update(slow, Trigger::Tick, later);
    let (is_due, shown) =
        (sketch.with(slow, Operator::Equal, TICKS), sketch.register(sketch.width(value), 0));
    let next = sketch.mux(is_due, value, shown);
    sketch.update(shown, Trigger::Tick, next);
    sketch.outputs = vec![shown];

    let (mut simulator, mut now) = (sketch.simulator(), 0);
    while now <= TICKS {
        now += simulator.advance(TICKS + 1 - now).ticks;
        assert!(simulator.work() < MAX_WORK, "only {now} ticks have passed");
    }
    simulator.output(0)
}

#[test]
fn counters_with_unrelated_periods_keep_their_own_time() {
    let mut sketch = Sketch::default();
    let always = sketch.constant(1, 1);
    let periods = [27, 163, 25_001, 499_979];
    let mut sum = sketch.constant(32, 0);
    for period in periods {
        let (count, _) = sketch.counter(Trigger::Tick, always, period - 1);
        sum = sketch.binary(Operator::Add, sum, count);
    }
    assert_eq!(shown_at_last(sketch, sum), periods.iter().map(|period| TICKS % period).sum::<u64>());
}

#[test]
fn a_long_lfsr_is_jumped_by_powers_of_its_matrix() {
    // These taps give 24 bits their longest period, which is too long to be searched for.
    const TAPS: u64 = 0xE1_0000;
    let mut sketch = Sketch::default();
    let lfsr = sketch.register(24, 1);
    let next = galois(&mut sketch, lfsr, TAPS);
    sketch.update(lfsr, Trigger::Tick, next);
    let expected = (0..TICKS % ((1 << 24) - 1)).fold(1, |value, _| (value >> 1) ^ (TAPS * (value & 1)));
    assert_eq!(shown_at_last(sketch, lfsr), expected);
}

#[test]
fn a_small_machine_is_jumped_by_its_period() {
    let mut sketch = Sketch::default();
    let noise = sketch.register(13, 1);
    let next = scrambler(&mut sketch, noise, 3);
    sketch.update(noise, Trigger::Tick, next);
    let expected = (0..TICKS % (1 << 13)).fold(1, |value, _| (value * 17 + 7) % (1 << 13));
    assert_eq!(shown_at_last(sketch, noise), expected);
}

#[test]
fn a_ripple_counter_is_replayed() {
    let mut sketch = Sketch::default();
    let (mut trigger, mut bits) = (Trigger::Tick, Vec::new());
    for _ in 0..40 {
        let bit = sketch.register(1, 0);
        let flipped = sketch.not(bit);
        sketch.update(bit, trigger, flipped);
        trigger = Trigger::Rising(flipped);
        bits.push(bit);
    }
    let count = sketch.node(Op::Concat(bits), 40);
    assert_eq!(shown_at_last(sketch, count), TICKS);
}

#[test]
fn registers_with_no_feedback_are_worked_out_only_at_the_end() {
    let mut sketch = Sketch::default();
    let [count, square, digits] = [(); 3].map(|()| sketch.register(64, 0));
    for (register, next) in [
        (count, sketch.with(count, Operator::Add, 1)),
        (square, sketch.binary(Operator::Multiply, count, count)),
        (digits, sketch.with(square, Operator::Remainder, 1_000_003)),
    ] {
        sketch.update(register, Trigger::Tick, next);
    }
    assert_eq!(shown_at_last(sketch, digits), (TICKS - 2).wrapping_mul(TICKS - 2) % 1_000_003);
}

#[test]
fn large_logic_is_not_computed_while_its_inputs_are_steady() {
    const KEY_PERIOD: u64 = 3_000_000_000;
    let mut sketch = Sketch::default();
    let always = sketch.constant(1, 1);
    let (_, is_pressed) = sketch.counter(Trigger::Tick, always, KEY_PERIOD - 1);
    let (mut result, _) = sketch.counter(Trigger::Tick, is_pressed, 100);
    for _ in 0..1000 {
        result = scrambler(&mut sketch, result, 3);
    }
    let (held, noise) = (sketch.register(32, 0), sketch.register(32, 0));
    sketch.update(held, Trigger::Tick, result);
    // It reads the large logic at every tick, and has no loop that a jump could find.
    let (low, next) = (sketch.slice(noise, 0, 9), sketch.with(held, Operator::Or, 1));
    let low = scrambler(&mut sketch, low, 3);
    let low = sketch.resize(low, 32);
    let is_never = sketch.with(next, Operator::Equal, 0);
    let next = sketch.mux(is_never, held, low);
    sketch.update(noise, Trigger::Tick, next);
    let sum = sketch.binary(Operator::Add, held, noise);

    let scramble = |value: u64, bits: u32| (value * 17 + 7) % (1 << bits);
    let held = (0..1000).fold(TICKS / KEY_PERIOD, |value, _| scramble(value, 32));
    let noise = (0..TICKS % (1 << 9)).fold(0, |value, _| scramble(value, 9));
    assert_eq!(shown_at_last(sketch, sum), held + noise);
}

#[test]
fn large_logic_with_no_period_is_compiled_and_not_searched_for_long() {
    const STEPS: u64 = 500;
    const END: u64 = 400_000;
    lcdlab_jit::enable();
    let mut sketch = Sketch::default();
    let noise = sketch.register(64, 1);
    let next = (0..STEPS).fold(noise, |value, _| scrambler(&mut sketch, value, 3));
    sketch.update(noise, Trigger::Tick, next);
    sketch.outputs = vec![display(&mut sketch, noise, END)];
    let mut simulator = sketch.simulator();
    while !simulator.advance(u64::MAX).has_output {}
    let work_if_interpreted = 2 * STEPS * END;
    assert!(
        (work_if_interpreted / 16..work_if_interpreted / 2).contains(&simulator.work()),
        "{}",
        simulator.work()
    );
}

#[test]
fn what_cannot_be_jumped_is_compiled() {
    lcdlab_jit::enable();
    let mut sketch = Sketch::default();
    let noise = sketch.register(64, 1);
    let next = scrambler(&mut sketch, noise, 3);
    sketch.update(noise, Trigger::Tick, next);
    sketch.outputs = vec![display(&mut sketch, noise, 10_000_000)];
    let mut simulator = sketch.simulator();
    simulator.advance(1);
    let work_of_a_tick = simulator.work();
    while !simulator.advance(u64::MAX).has_output {}
    assert_eq!(simulator.output(0), (1..10_000_000).fold(1_u64, |it, _| it.wrapping_mul(17).wrapping_add(7)));
    assert!(simulator.work() < work_of_a_tick * 10_000_000 / 4, "{}", simulator.work());
}

#[test]
fn deep_logic_is_computed_only_when_the_bits_that_it_reads_change() {
    const ROUNDS: u64 = 1000;
    let mut sketch = Sketch::default();
    let (count, held) = (sketch.register(32, 0), sketch.register(16, 0));
    let (more, mut result) = (sketch.with(count, Operator::Add, 1), sketch.slice(count, 16, 16));
    for _ in 0..ROUNDS {
        result = scrambler(&mut sketch, result, 3);
    }
    sketch.update(count, Trigger::Tick, more);
    sketch.update(held, Trigger::Tick, result);
    // An output that changes at every tick leaves nothing to jump over.
    sketch.outputs = vec![count, held];

    let mut simulator = sketch.simulator();
    for _ in 0..100_000 {
        simulator.advance(1);
    }
    assert_eq!(simulator.output(1), (0..ROUNDS).fold(1, |value, _| (value * 17 + 7) % (1 << 16)));
    assert!(simulator.work() < 100_000 * ROUNDS, "{}", simulator.work());
}

#[test]
fn a_design_at_rest_costs_nothing_until_an_input_changes() {
    let mut sketch = Sketch::default();
    let (input, follower) = (sketch.register(1, 0), sketch.register(1, 0));
    sketch.update(follower, Trigger::Tick, input);
    sketch.outputs = vec![follower];

    let mut simulator = sketch.simulator();
    simulator.advance(10);
    let work = simulator.work();
    assert_eq!((simulator.advance(TICKS).ticks, simulator.work()), (TICKS, work));
    simulator.set(sketch.id(input), &Bits::new(1, 1));
    assert_eq!((simulator.advance(TICKS).ticks, simulator.output(0)), (1, 1));
}
