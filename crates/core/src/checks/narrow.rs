//! A counter that is too narrow for what it is compared with, or for what it is loaded with.

use lcdlab_circuit::{Assignment, NarrowWait};
use lcdlab_engine::{Op, Operator};
use lcdlab_messages::{Argument, Code, Message, message};
use lcdlab_signal::Rule;
use lcdlab_source::{SourceRange, Syntax};

use super::design::Design;
use super::fault::{NarrowCounter, SourceFault};
use crate::repair::Literal;

pub fn faults(design: &Design) -> Vec<SourceFault> {
    let mut faults: Vec<SourceFault> =
        design.names.circuit.narrow_waits.iter().filter_map(|wait| comparison(design, wait)).collect();
    for counter in (0..design.names.circuit.signals.len()).filter(|&signal| is_a_counter(design, signal)) {
        for (_, assignment) in design.names.assignments_to(counter) {
            if let Some(fault) = load(design, counter, assignment)
                && faults.iter().all(|known| known.cause != fault.cause)
            {
                faults.push(fault);
            }
        }
    }
    faults
}

fn is_a_counter(design: &Design, signal: usize) -> bool {
    let netlist = &design.names.circuit.netlist;
    let counts = |(_, assignment): (usize, &Assignment)| {
        let sum = if let Op::Slice { of, .. } = netlist[assignment.value].op { of } else { assignment.value };
        matches!(netlist[sum].op, Op::Binary(Operator::Subtract | Operator::Add, ..))
    };
    design.matters(Some(signal)) && design.names.assignments_to(signal).any(counts)
}

/// It is a fault only if it leaves out code that does more than start the counter again, as wrapping does anyway.
fn comparison(design: &Design, wait: &NarrowWait) -> Option<SourceFault> {
    let names = design.names;
    let limit = wait.limit?;
    let comparison = names.map.condition_around(wait.place);
    let name = wait.counter.rsplit('.').next().unwrap_or_default();
    let does_more = |body: SourceRange| {
        names.sites(body, Syntax::Name).any(|site| !names.text(site).eq_ignore_ascii_case(name))
    };
    let mut left_out = names.map.removed.iter().filter(|removed| {
        removed.guard.is_some_and(|id| {
            let guard = &names.map.guards[id.0 as usize];
            guard.source == comparison && names.is_constant(guard.condition)
        })
    });
    if !left_out.any(|removed| does_more(removed.body)) {
        return None;
    }
    let wraps =
        message!(CounterWraps, name, width = wait.width, largest = Argument::Count((1 << wait.width) - 1));
    let of_the_counter =
        names.circuit.narrow_waits.iter().filter(|other| other.declaration == wait.declaration);
    let needed_width = of_the_counter.map(|other| other.needed_width).max()?;
    let mut fault = too_narrow(
        design,
        wraps,
        NarrowCounter { name: name.into(), declaration: wait.declaration, needed_width },
    );
    fault.explanation.push(message!(LimitNeverReached, comparison, limit = Argument::Count(limit)));
    Some(fault.with_suspect(comparison))
}

fn too_narrow(design: &Design, explanation: Message, counter: NarrowCounter) -> SourceFault {
    let fix = message!(WidenTheCounter, name = &counter.name, bits = counter.needed_width);
    let declaration = design.names.map.range_at(counter.declaration);
    let mut fault =
        SourceFault::new(Rule::NeverReached, Code::TitleCounterTooNarrow, explanation, fix, declaration);
    fault.narrow = Some(counter);
    fault
}

fn load(design: &Design, counter: usize, assignment: &Assignment) -> Option<SourceFault> {
    let names = design.names;
    let netlist = &names.circuit.netlist;
    let kept = design.constant(assignment.value)?;
    let signal = &names.circuit.signals[counter];
    let width = netlist[signal.node].width;
    if netlist[assignment.value].width != width || width >= 31 {
        return None;
    }
    let written = written_value(design, assignment.statement)?;
    // A negative integer has its top bit set, and is meant to be cut.
    let is_cut = written != kept && written % (1 << width) == kept && written < 1 << 31;
    if !is_cut {
        return None;
    }
    let name = signal.short_name();
    let explanation = message!(
        LoadCutShort,
        name,
        width,
        written = Argument::Count(written),
        kept = Argument::Count(kept),
        line = assignment.statement
    );
    let counter =
        NarrowCounter { name: name.into(), declaration: signal.place, needed_width: written.ilog2() + 1 };
    Some(too_narrow(design, explanation, counter).with_suspect(assignment.statement))
}

/// The value of a statement that has just a target, and one literal or constant.
fn written_value(design: &Design, statement: SourceRange) -> Option<u64> {
    let names = design.names;
    let sites: Vec<_> = names
        .map
        .sites_in(statement)
        .filter(|site| matches!(site.syntax, Syntax::Name | Syntax::Literal))
        .collect();
    let [_, value] = sites[..] else { return None };
    match value.syntax {
        Syntax::Literal => Some(Literal::read(&names.text(value.range))?.value),
        Syntax::Name => design.constant(names.constants_named(value.range).first()?.value),
        _ => None,
    }
}
