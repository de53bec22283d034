use lcdlab_engine::{Interest, Op, Operator, Simulator, Trigger};

use crate::sketch::Sketch;

/// Runs to the next change of an output. Returns the ticks, and the calls, each of which does bounded work.
fn until_output(simulator: &mut Simulator) -> (u64, u32) {
    let (mut ticks, mut calls) = (0, 0);
    loop {
        let progress = simulator.advance(1 << 50);
        (ticks, calls) = (ticks + progress.ticks, calls + 1);
        if progress.has_output || calls == 1000 {
            return (ticks, calls);
        }
    }
}

/// A watch on a divided clock, whose output changes once an hour.
fn watch() -> Sketch {
    let mut sketch = Sketch::default();
    let always = sketch.constant(1, 1);
    let (prescaler, _) = sketch.counter(Trigger::Tick, always, 99);
    let megahertz = Trigger::Rising(sketch.with(prescaler, Operator::Less, 50));
    let mut carry = always;
    for last in [999, 999, 59, 59] {
        carry = sketch.counter(megahertz, carry, last).1;
    }
    sketch.outputs = vec![sketch.counter(megahertz, carry, 23).0];
    sketch
}

#[test]
fn five_nested_counters_are_jumped_as_one() {
    let (ticks, calls) = until_output(&mut watch().simulator());
    assert_eq!(ticks, 100_000_000 * 3600);
    assert!(calls < 20, "{calls} calls");
}

#[test]
fn a_comparison_that_is_not_chosen_does_not_shorten_a_jump() {
    let mut sketch = Sketch::default();
    let always = sketch.constant(1, 1);
    let (count, _) = sketch.counter(Trigger::Tick, always, u32::MAX.into());
    let (idle, noise) = (sketch.register(1, 0), sketch.node(Op::Parity(count), 1));
    let (gated, top) = (sketch.binary(Operator::And, idle, noise), sketch.slice(count, 31, 1));
    sketch.outputs = vec![gated, sketch.mux(idle, noise, top)];
    assert_eq!(until_output(&mut sketch.simulator()), (1 << 31, 1));
}

#[test]
fn a_register_that_cannot_be_jumped_is_named_unless_nothing_depends_on_it() {
    let mut sketch = watch();
    let noise = sketch.register(32, 1);
    let scrambled = sketch.with(noise, Operator::Multiply, 69069);
    sketch.update(noise, Trigger::Tick, scrambled);
    assert_eq!(sketch.simulator().hindrance(), Some(sketch.id(noise)));

    let interest = Interest { outputs: sketch.outputs.clone(), ..Interest::default() };
    let without_noise = Simulator::new(sketch.netlist.clone().into(), interest).unwrap();
    assert_eq!((without_noise.runs(sketch.id(noise)), without_noise.hindrance()), (false, None));
}

#[test]
fn a_probe_stops_the_run_only_while_it_is_listened_to() {
    let mut sketch = watch();
    let (prescaler, microseconds) = (sketch.registers()[0], sketch.registers()[1]);
    let late = sketch.with(microseconds, Operator::Equal, 700);
    let mut simulator = sketch.simulator();
    simulator.attach(&simulator.probe(late).unwrap(), true);
    assert_eq!((until_output(&mut simulator).0, simulator.probed()), (70_000, 1));
    simulator.attach(&simulator.probe(prescaler).unwrap(), false);
    assert_eq!(until_output(&mut simulator).0, 100_000_000 * 3600 - 70_000);
}
