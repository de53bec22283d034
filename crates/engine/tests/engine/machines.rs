//! Random designs of small machines that seldom read each other, and the machines themselves.

use lcdlab_engine::{NodeId, Op, Operator, Trigger};

use crate::random::Dice;
use crate::sketch::Sketch;

/// Several machines, a few registers that sample them, and a driver that shows a sample now and then.
pub fn machines(dice: &mut Dice) -> Sketch {
    let mut sketch = Sketch::default();
    let (always, input) = (sketch.constant(1, 1), sketch.register(1, dice.below(2)));
    let reset = sketch.register(1, 0);
    let (mut values, mut flags) = (Vec::new(), vec![input]);
    for _ in 0..2 + dice.below(4) {
        let enable = if dice.below(3) == 0 { dice.pick(&flags) } else { always };
        let trigger = if dice.below(6) == 0 { Trigger::Rising(dice.pick(&flags)) } else { Trigger::Tick };
        let value = match dice.below(4) {
            0 => {
                let (count, carry) = sketch.counter(trigger, enable, 2 + dice.below(700));
                flags.push(carry);
                count
            }
            kind => {
                let register = sketch.register(dice.pick(&[2, 5, 8, 16, 64, 100]), 1 + dice.below(3));
                let next = match kind {
                    1 => fibonacci(&mut sketch, register, dice.below(u64::MAX)),
                    2 => galois(&mut sketch, register, dice.below(u64::MAX)),
                    _ => scrambler(&mut sketch, register, dice.below(99)),
                };
                let next = sketch.mux(enable, next, register);
                update(&mut sketch, register, trigger, next, (dice.below(3) == 0).then_some(reset));
                register
            }
        };
        values.push(sketch.resize(value, 16));
    }
    for _ in 0..dice.below(5) {
        let (source, follower) = (dice.pick(&values), sketch.register(16, 0));
        let mixed = sketch.with(source, Operator::Remainder, 3 + dice.below(9));
        let sampled = sketch.mux(dice.pick(&flags), mixed, follower);
        let reset = (dice.below(3) == 0).then_some(reset);
        match dice.below(6) {
            0 => sketch.update(follower, Trigger::Latch, sampled),
            1 => sketch.update(follower, Trigger::Rising(dice.pick(&flags)), mixed),
            2 => update(&mut sketch, follower, Trigger::Tick, sampled, reset),
            _ => update(&mut sketch, follower, Trigger::Tick, mixed, reset),
        }
        values.push(follower);
    }
    for _ in 0..dice.below(3) {
        let (value, enable) = (dice.pick(&values), dice.pick(&[&flags[..], &[always]].concat()));
        let state = state_machine(&mut sketch, dice, value, enable);
        values.push(sketch.resize(state, 16));
    }
    let shown = display(&mut sketch, dice.pick(&values), dice.pick(&[60, 900, 5000]));
    let live = sketch.mux(input, dice.pick(&values), shown);
    sketch.outputs = vec![dice.pick(&[shown, shown, shown, live])];
    sketch
}

/// Deep logic on registers that change at different rates, with registers that add up its results.
pub fn conversions(dice: &mut Dice) -> Sketch {
    let mut sketch = Sketch::default();
    let (always, input) = (sketch.constant(1, 1), sketch.register(16, dice.below(9)));
    let (mut values, mut flags) = (vec![input], vec![always]);
    for _ in 0..2 {
        let (count, carry) = sketch.counter(Trigger::Tick, dice.pick(&flags), dice.pick(&[2, 40, 900]));
        let offset = dice.pick(&[0, 0, 3, 8]);
        values.push(sketch.slice(count, offset, 16));
        flags.push(carry);
    }
    for _ in 0..1 + dice.below(4) {
        let width = dice.pick(&[16, 16, 16, 70]);
        let (first, second) =
            (sketch.resize(dice.pick(&values), width), sketch.resize(dice.pick(&values), width));
        let mut stages = vec![sketch.binary(Operator::Add, first, second)];
        for _ in 0..dice.pick(&[15, 30]) {
            let stage = deep_stage(&mut sketch, dice, stages[stages.len() - 1], second);
            stages.push(stage);
        }
        for _ in 0..1 + dice.below(3) {
            let result = sketch.resize(dice.pick(&stages[stages.len() - 4..]), 16);
            let register = sketch.register(16, 0);
            let sum = sketch.binary(Operator::Add, register, result);
            let next = sketch.mux(dice.pick(&flags), dice.pick(&[sum, result]), register);
            let trigger = dice.pick(&[Trigger::Tick, Trigger::Tick, Trigger::Rising(flags[1])]);
            sketch.update(register, trigger, next);
            values.extend([result, register]);
        }
    }
    let sampled = dice.pick(&values[3..]);
    sketch.outputs = vec![display(&mut sketch, sampled, dice.pick(&[60, 900]))];
    sketch
}

/// One that only adds can be jumped over while its input counts.
fn deep_stage(sketch: &mut Sketch, dice: &mut Dice, value: NodeId, other: NodeId) -> NodeId {
    let more = sketch.with(value, Operator::Add, 1 + dice.below(5));
    match dice.below(12) {
        0 => sketch.binary(Operator::Xor, more, other),
        1..4 => {
            let is_small = sketch.with(value, Operator::Less, dice.below(2000));
            sketch.mux(is_small, more, value)
        }
        _ => sketch.binary(Operator::Add, more, other),
    }
}

/// A chain of dividers with a register for each, which may be held or cleared, and something on its slow clocks.
pub fn ripples(dice: &mut Dice) -> Sketch {
    let mut sketch = Sketch::default();
    let (always, hold, clear) = (sketch.constant(1, 1), sketch.register(1, 0), sketch.register(1, 0));
    let (running, mut trigger, mut clocks) = (sketch.not(hold), Trigger::Tick, Vec::new());
    for _ in 0..4 + dice.below(8) {
        let enable = dice.pick(&[always, always, always, always, running]);
        let clock = if dice.below(4) == 0 {
            let (count, _) = sketch.counter(trigger, enable, 2 + dice.below(3));
            sketch.slice(count, 1, 1)
        } else {
            let bit = sketch.register(1, dice.below(2));
            let flipped = sketch.binary(Operator::Xor, bit, enable);
            update(&mut sketch, bit, trigger, flipped, (dice.below(5) == 0).then_some(clear));
            bit
        };
        trigger = Trigger::Rising(if dice.below(2) == 0 { clock } else { sketch.not(clock) });
        clocks.push(clock);
    }
    let (all, sample) =
        (sketch.node(Op::Concat(clocks.clone()), clocks.len() as u32), sketch.register(16, 0));
    let all = sketch.resize(all, 16);
    sketch.update(sample, Trigger::Rising(dice.pick(&clocks[3..])), all);
    if dice.below(3) == 0 {
        state_machine(&mut sketch, dice, sample, clocks[3]);
    }
    sketch.outputs = vec![dice.pick(&[sample, clocks[clocks.len() - 1]])];
    sketch
}

/// A tracked register, which goes one of two ways from each state by a bit of `value`.
fn state_machine(sketch: &mut Sketch, dice: &mut Dice, value: NodeId, enable: NodeId) -> NodeId {
    let (state, turn) = (sketch.register(4, 0), sketch.slice(value, dice.below(9) as u32, 1));
    let mut next = state;
    for from in 0..12 {
        let (left, right) = (sketch.constant(4, dice.below(12)), sketch.constant(4, dice.below(12)));
        let (is_there, to) = (sketch.with(state, Operator::Equal, from), sketch.mux(turn, left, right));
        next = sketch.mux(is_there, to, next);
    }
    let next = sketch.mux(enable, next, state);
    sketch.update(state, Trigger::Tick, next);
    sketch.tracked.push(sketch.id(state));
    state
}

fn update(sketch: &mut Sketch, register: NodeId, trigger: Trigger, mut next: NodeId, reset: Option<NodeId>) {
    if let Some(reset) = reset {
        let first = sketch.constant(sketch.width(register), 1);
        let forced = sketch.mux(reset, first, register);
        sketch.update(register, Trigger::Override, forced);
        next = sketch.mux(reset, first, next);
    }
    sketch.update(register, trigger, next);
}

/// A register that takes `value` once in `period` ticks.
pub fn display(sketch: &mut Sketch, value: NodeId, period: u64) -> NodeId {
    let always = sketch.constant(1, 1);
    let (_, is_due) = sketch.counter(Trigger::Tick, always, period - 1);
    let shown = sketch.register(sketch.width(value), 0);
    let next = sketch.mux(is_due, value, shown);
    sketch.update(shown, Trigger::Tick, next);
    shown
}

/// The next value of an LFSR that shifts in the parity of its taps.
pub fn fibonacci(sketch: &mut Sketch, register: NodeId, taps: u64) -> NodeId {
    let width = sketch.width(register);
    let tapped = sketch.with(register, Operator::And, taps);
    let mut feedback = sketch.node(Op::Parity(tapped), 1);
    if taps & 1 != 0 {
        feedback = sketch.not(feedback);
    }
    let kept = sketch.slice(register, 0, width - 1);
    sketch.node(Op::Concat(vec![feedback, kept]), width)
}

/// The next value of an LFSR that flips its taps when it shifts out a 1.
pub fn galois(sketch: &mut Sketch, register: NodeId, taps: u64) -> NodeId {
    let (shifted, out) = (sketch.with(register, Operator::ShiftRight, 1), sketch.slice(register, 0, 1));
    let flipped = sketch.with(shifted, Operator::Xor, taps);
    sketch.mux(out, flipped, shifted)
}

/// The next value of a generator that is not linear, and goes through every value of its width.
pub fn scrambler(sketch: &mut Sketch, register: NodeId, seed: u64) -> NodeId {
    let product = sketch.with(register, Operator::Multiply, 4 * seed + 5);
    sketch.with(product, Operator::Add, 2 * seed + 1)
}
