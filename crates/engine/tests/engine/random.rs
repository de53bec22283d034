//! Random netlists.

use lcdlab_engine::{NodeId, Op, Operator, Trigger};
use proptest::prelude::*;
use proptest::test_runner::TestRng;

use crate::sketch::Sketch;

pub const OPERATORS: [Operator; 12] = {
    use Operator::*;
    [Add, Subtract, Multiply, Divide, Remainder, And, Or, Xor, ShiftLeft, ShiftRight, Equal, Less]
};

pub struct Dice(pub TestRng);

impl Dice {
    pub fn below(&mut self, bound: u64) -> u64 {
        self.0.next_u64() % bound
    }

    pub fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.below(items.len() as u64) as usize]
    }
}

pub fn sketches(draw: fn(&mut Dice) -> Sketch) -> impl Strategy<Value = Sketch> {
    Just(()).prop_perturb(move |(), rng| draw(&mut Dice(rng)))
}

/// Any logic at all, between registers on one clock.
pub fn logic(dice: &mut Dice) -> Sketch {
    logic_of_size(dice, 60)
}

/// Machine code hands back a tick that has any rare step, so it is best tried on little at a time.
pub fn little_logic(dice: &mut Dice) -> Sketch {
    let size = dice.pick(&[4, 8, 16, 60]);
    logic_of_size(dice, size)
}

fn logic_of_size(dice: &mut Dice, nodes: usize) -> Sketch {
    const WIDTHS: &[u32] = &[1, 1, 2, 3, 8, 31, 63, 64, 65, 130];
    let mut sketch = Sketch::default();
    let mut pool: Vec<NodeId> =
        (0..6).map(|_| sketch.register(dice.pick(WIDTHS), dice.0.next_u64())).collect();
    for _ in 0..nodes {
        let width = dice.pick(WIDTHS);
        let node = any_node(&mut sketch, dice, &pool, width);
        pool.push(node);
    }
    for register in sketch.registers() {
        let mut next = register;
        for _ in 0..=dice.below(3) {
            next = any_change(&mut sketch, dice, &pool, next);
        }
        sketch.update(register, Trigger::Tick, next);
    }
    sketch.outputs = vec![sketch.resize(pool[pool.len() - 1], 8)];
    sketch
}

fn any_node(sketch: &mut Sketch, dice: &mut Dice, pool: &[NodeId], width: u32) -> NodeId {
    let a = sketch.resize(dice.pick(pool), width);
    let other = dice.pick(pool);
    match dice.below(9) {
        0 => sketch.not(a),
        1 => sketch.node(Op::Parity(a), 1),
        2 => {
            let offset = dice.below(width.into()) as u32;
            sketch.slice(a, offset, 1 + dice.below((width - offset).into()) as u32)
        }
        3 => sketch.node(Op::Concat(vec![a, other, a]), 2 * width + sketch.width(other)),
        4 => {
            let offset = any_offset(sketch, dice, pool);
            sketch.node(Op::Extract { of: other, offset }, width)
        }
        5 => any_change(sketch, dice, pool, a),
        _ => {
            let operator = dice.pick(&OPERATORS);
            let is_shift = matches!(operator, Operator::ShiftLeft | Operator::ShiftRight);
            let b = sketch.resize(other, if is_shift { 7 } else { width });
            sketch.binary(operator, a, b)
        }
    }
}

/// `base`, or under some condition something else.
fn any_change(sketch: &mut Sketch, dice: &mut Dice, pool: &[NodeId], base: NodeId) -> NodeId {
    let width = sketch.width(base);
    let (condition, other) = (sketch.resize(dice.pick(pool), 1), sketch.resize(dice.pick(pool), width));
    match dice.below(5) {
        0 => sketch.mux(condition, other, base),
        1 => sketch.mux(condition, base, other),
        2 => {
            let (offset, nowhere) = (any_offset(sketch, dice, pool), sketch.constant(64, 1 << 40));
            let offset = sketch.mux(condition, offset, nowhere);
            sketch.node(Op::Insert { into: base, offset, value: dice.pick(pool) }, width)
        }
        3 if width > 1 => {
            let (low, high) = (sketch.slice(base, 0, 1), sketch.slice(other, 1, width - 1));
            sketch.node(Op::Concat(vec![low, high]), width)
        }
        _ => {
            let selector = sketch.resize(dice.pick(pool), 3);
            (0..5).fold(base, |otherwise, _| {
                let matches = sketch.with(selector, Operator::Equal, dice.below(8));
                let then = sketch.resize(dice.pick(pool), width);
                sketch.mux(matches, then, otherwise)
            })
        }
    }
}

fn any_offset(sketch: &mut Sketch, dice: &mut Dice, pool: &[NodeId]) -> NodeId {
    let small = sketch.resize(dice.pick(pool), 7);
    let wide = sketch.resize(small, 64);
    sketch.with(wide, Operator::Subtract, 9)
}

/// Counters that enable, clock, clear and are compared with each other.
pub fn counters(dice: &mut Dice) -> Sketch {
    let mut sketch = Sketch::default();
    let mut flags = vec![sketch.constant(1, 1)];
    let mut counts: Vec<NodeId> = Vec::new();
    for _ in 0..2 + dice.below(4) {
        let is_derived = flags.len() > 1 && dice.below(4) == 0;
        let trigger = if is_derived { Trigger::Rising(dice.pick(&flags[1..])) } else { Trigger::Tick };
        let enable = if dice.below(2) == 0 { flags[flags.len() - 1] } else { dice.pick(&flags) };
        let (count, carry) = match dice.below(3) {
            0 => odd_counter(&mut sketch, dice, trigger, enable, &flags),
            _ => sketch.counter(trigger, enable, 1 + dice.below(40)),
        };
        counts.push(count);
        flags.push(any_flag(&mut sketch, dice, &counts));
        flags.push(carry);
    }
    let flag = any_flag(&mut sketch, dice, &counts[counts.len() - 1..]);
    sketch.outputs = vec![sketch.binary(Operator::And, flag, dice.pick(&flags))];
    sketch
}

/// One that wraps at its width, goes down or in strides, is a word of a memory, or is cleared at any time.
fn odd_counter(
    sketch: &mut Sketch,
    dice: &mut Dice,
    trigger: Trigger,
    enable: NodeId,
    flags: &[NodeId],
) -> (NodeId, NodeId) {
    let width = dice.pick(&[1, 3, 5, 8, 11, 16, 32, 63, 64]);
    let offset = dice.pick(&[0, 0, 0, 5, 60, 64]);
    let register = sketch.register(width + offset, dice.pick(&[0, 0, 7, u64::MAX - 900, (1 << 63) - 70]));
    let count = if offset == 0 { register } else { sketch.slice(register, offset, width) };
    let stride = dice.pick(&[1, 1, 1, 2, 3, 16, u64::MAX, 1 << 62]);
    let mut next = sketch.with(count, dice.pick(&[Operator::Add, Operator::Subtract]), stride);
    if offset > 0 {
        let at = sketch.constant(64, offset.into());
        next = sketch.node(Op::Insert { into: register, offset: at, value: next }, width + offset);
    }
    next = sketch.mux(enable, next, register);
    if flags.len() > 1 && dice.below(3) == 0 {
        let (clear, zero) = (dice.pick(&flags[1..]), sketch.constant(width + offset, 0));
        let cleared = sketch.mux(clear, zero, register);
        sketch.update(register, dice.pick(&[Trigger::Override, Trigger::Latch]), cleared);
        next = sketch.mux(clear, zero, next);
    }
    sketch.update(register, trigger, next);
    (count, sketch.with(count, Operator::Equal, 0))
}

fn any_flag(sketch: &mut Sketch, dice: &mut Dice, counts: &[NodeId]) -> NodeId {
    let mut value = dice.pick(counts);
    let width = sketch.width(value);
    let other = sketch.resize(dice.pick(counts), width);
    for _ in 0..dice.below(3) {
        value = match dice.below(5) {
            0 => sketch.not(value),
            1 => sketch.binary(dice.pick(&OPERATORS[..8]), value, other),
            2 => {
                let joined = sketch.node(Op::Concat(vec![value, other]), 2 * width);
                sketch.slice(joined, width / 2, width)
            }
            _ => sketch.with(value, dice.pick(&OPERATORS[..10]), dice.below(12).wrapping_sub(1)),
        };
    }
    match dice.below(5) {
        0 => sketch.slice(value, dice.below(width.min(9).into()) as u32, 1),
        1 => sketch.binary(dice.pick(&OPERATORS[10..]), value, other),
        2 => {
            let (yes, no) = (sketch.constant(1, 1), sketch.constant(1, 0));
            (0..4).fold(no, |otherwise, _| {
                let matches = sketch.with(value, Operator::Equal, dice.below(200));
                sketch.mux(matches, yes, otherwise)
            })
        }
        _ => sketch.with(value, dice.pick(&OPERATORS[10..]), dice.below(30)),
    }
}
