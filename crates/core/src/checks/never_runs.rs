//! Tells dead code that is a mistake from spare states, defaults and code that a parameter turns off.

use std::collections::HashSet;

use lcdlab_circuit::{Assignment, Effect, Guard};
use lcdlab_engine::{Bits, NodeId, Op, Operator};
use lcdlab_messages::{Code, message};
use lcdlab_signal::{Pin, Rule};
use lcdlab_source::{SourceRange, SourceSite, Syntax};

use super::dead_guards::{self, DeadGuard};
use super::design::Design;
use super::fault::SourceFault;
use super::values::Evaluator;
use crate::states;

/// Each costs a pass over the assignments.
const MAX_GUARDS: usize = 200;

pub fn faults(design: &Design) -> Vec<SourceFault> {
    let mut faults = Vec::new();
    for dead in dead_guards::find(design).iter().take(MAX_GUARDS) {
        let behind = assignments_behind(design, dead);
        if !behind.iter().any(|assignment| design.matters(assignment.signal)) {
            continue;
        }
        let fault = match dead.excluded_by {
            Some(outer) => excluded(design, &dead.guard, &outer),
            None if !behind.iter().any(|assignment| does_something_new(design, assignment)) => None,
            None => terms(design, &dead.guard).into_iter().find_map(|(term, needs)| {
                unchanging_flag(design, &dead.guard, term)
                    .or_else(|| value_never_held(design, &dead.guard, term, &behind).filter(|_| needs))
            }),
        };
        if let Some(fault) = fault
            && faults.iter().all(|known: &SourceFault| known.cause != fault.cause)
        {
            faults.push(fault);
        }
    }
    // A state may be out of reach only because of one of the other faults.
    faults.sort_by_key(|fault| {
        matches!(fault.explanation[0].code, Code::StateNeverEntered | Code::ValueSkipped)
    });
    faults
}

fn assignments_behind<'a>(design: &Design<'a>, dead: &DeadGuard) -> Vec<&'a Assignment> {
    let map = design.names.map;
    let mut is_behind = vec![false; map.guards.len()];
    for id in &dead.ids {
        is_behind[id.0 as usize] = true;
    }
    for (position, guard) in map.guards.iter().enumerate() {
        is_behind[position] |= guard.outer.is_some_and(|outer| is_behind[outer.0 as usize]);
    }
    map.assignments.iter().filter(|it| it.guard.is_some_and(|id| is_behind[id.0 as usize])).collect()
}

/// Spare code and resets only put signals back to rest.
fn does_something_new(design: &Design, assignment: &Assignment) -> bool {
    let Some(target) = assignment.signal.filter(|_| design.matters(assignment.signal)) else { return false };
    let circuit = design.names.circuit;
    let mut evaluator = Evaluator::new(&circuit.netlist, &design.reachable);
    match design.constant(assignment.value) {
        Some(level @ (0 | 1)) => !evaluator.values(circuit.signals[target].node).may_be(level),
        _ => true,
    }
}

/// The parts of a guard that must each have some value and cannot, with that value.
fn terms(design: &Design, guard: &Guard) -> Vec<(NodeId, bool)> {
    let netlist = &design.names.circuit.netlist;
    let mut evaluator = Evaluator::new(netlist, &design.reachable);
    let mut terms = Vec::new();
    let mut pending = vec![(guard.condition, guard.needs)];
    while let Some((node, needs)) = pending.pop() {
        match (&netlist[node].op, needs) {
            _ if evaluator.values(node).may_be(needs.into()) => {}
            (&Op::Not(inverse), _) => pending.push((inverse, !needs)),
            (&Op::Binary(Operator::And, a, b), true) | (&Op::Binary(Operator::Or, a, b), false) => {
                pending.extend([(a, needs), (b, needs)])
            }
            _ => terms.push((node, needs)),
        }
    }
    terms
}

/// An arm or an `if` that contradicts a test around it. An `else` or a `default` that does is only caution.
fn excluded(design: &Design, guard: &Guard, outer: &Guard) -> Option<SourceFault> {
    let names = design.names;
    if !guard.needs {
        return None;
    }
    if let Some(fault) = same_code(design, guard, outer) {
        return Some(fault);
    }
    let subject = names.subject_of(guard);
    let (condition, test) = (names.text_of_guard(guard), names.text_of_guard(outer));
    let explanation = message!(
        ExcludedByGuard,
        condition,
        line = guard.source,
        test,
        other = outer.source,
        value = u8::from(outer.needs)
    );
    let is_wrong_selector = subject != guard.source && subject != names.subject_of(outer);
    let (cause, fix) = if is_wrong_selector {
        (subject, message!(CheckTheSelector, selector = names.text(subject)))
    } else {
        (guard.source, message!(CheckBothConditions))
    };
    Some(
        SourceFault::new(Rule::NeverRuns, Code::TitleNeverRuns, explanation, fix, cause)
            .with_suspect(outer.source),
    )
}

/// Two arms of one `case` whose labels are different constants of the same value.
fn same_code(design: &Design, guard: &Guard, earlier: &Guard) -> Option<SourceFault> {
    let names = design.names;
    let own = *names.constants_named(guard.source).first()?;
    let other = *names.constants_named(earlier.source).first()?;
    if guard.condition != earlier.condition || own.name == other.name {
        return None;
    }
    let (name, other_name) = (names.text(own.name), names.text(other.name));
    let explanation = message!(SameCode, name, other = other_name, line = guard.source);
    let fault = SourceFault::new(
        Rule::NeverRuns,
        Code::TitleNeverRuns,
        explanation,
        message!(GiveEachItsOwnCode),
        own.name,
    );
    Some(fault.with_suspect(other.name).with_suspect(guard.source))
}

/// A flag that is only ever given one literal, as by its reset.
fn unchanging_flag(design: &Design, guard: &Guard, term: NodeId) -> Option<SourceFault> {
    let names = design.names;
    let flag = design.register_signal(term)?;
    let assignments: Vec<&Assignment> = names.assignments_to(flag).map(|(_, it)| it).collect();
    let first = assignments.iter().find(|it| it.effect != Effect::Initial)?;
    let value = design.constant(first.value)?;
    let is_that_literal = |it: &&Assignment| {
        design.constant(it.value) == Some(value) && names.sites(it.statement, Syntax::Name).count() <= 1
    };
    let signal = &names.circuit.signals[flag];
    if !assignments.iter().all(is_that_literal)
        || chooses_reading(design, term)
        || is_in_removed_code(design, signal.short_name())
    {
        return None;
    }
    let name = signal.short_name();
    let explanation = message!(FlagNeverChanges, name, value, line = guard.source);
    let fix = message!(SetTheFlag, name, value = 1 - value);
    let fault =
        SourceFault::new(Rule::NeverRuns, Code::TitleFlagNeverChanges, explanation, fix, guard.source);
    Some(fault.with_suspect(first.statement).with_suspect(names.map.range_at(signal.place)))
}

/// A driver that can also read the display is often only used to write.
fn chooses_reading(design: &Design, flag: NodeId) -> bool {
    let circuit = design.names.circuit;
    let Some(line) = circuit.connector.lines.iter().find(|line| line.pin == Pin::Rw) else { return false };
    let pin = circuit.interest.outputs[line.value];
    let mut drivers = vec![pin];
    if let Op::Register(register) = circuit.netlist[pin].op {
        drivers.extend(circuit.netlist[register].updates.iter().map(|update| update.value));
    }
    drivers.into_iter().any(|driver| choices_of(design, driver).contains(&flag))
}

/// A state that no statement enters, or a count that is never reached.
fn value_never_held(
    design: &Design,
    guard: &Guard,
    term: NodeId,
    behind: &[&Assignment],
) -> Option<SourceFault> {
    let names = design.names;
    let Op::Binary(Operator::Equal, register, wanted) = names.circuit.netlist[term].op else { return None };
    let position = design.register_signal(register)?;
    let wanted = design.constant(wanted)?;
    let signal = &names.circuit.signals[position];
    let held = design.reachable[signal.register?.0 as usize].list().filter(|held| held.len() > 1)?;

    // A spare state only leads back, and a spare limit only starts its counter again.
    let group = states::with_next_states(names, position);
    let does_more = |it: &&Assignment| {
        does_something_new(design, it) && it.signal.is_some_and(|target| !group.contains(&target))
    };
    let transitions = states::transitions(names, position);
    if !is_a_machine(design, register, &transitions) {
        return None;
    }
    // If some statement does write the value, the cause is whatever stops that.
    let is_written = transitions
        .iter()
        .flat_map(|it| choices_of(design, it.value))
        .any(|it| design.constant(it) == Some(wanted));
    let value = signal.write(&Bits::new(names.circuit.netlist[register].width, wanted));
    let name = signal.short_name();
    if !behind.iter().any(does_more)
        || is_written
        || is_in_removed_code(design, name)
        || is_used_as_a_value(design, &value)
    {
        return None;
    }
    let largest = held[held.len() - 1];
    let is_named = signal.labels.iter().any(|label| label.0 == wanted);
    let line = guard.source;
    let (title, explanation, fix) = if is_named {
        (
            Code::TitleStateNeverEntered,
            message!(StateNeverEntered, name, value = &value, line),
            message!(EnterTheState, value),
        )
    } else if wanted < largest {
        (Code::TitleNeverRuns, message!(ValueSkipped, name, value, line), message!(CheckTheNextValues, name))
    } else if names.is_an_if(guard) {
        (
            Code::TitleNeverRuns,
            message!(ValueTooLarge, name, value, largest, line),
            message!(CheckBothLimits, name),
        )
    } else {
        // A table often has more entries than are used.
        return None;
    };
    Some(SourceFault::new(Rule::NeverRuns, title, explanation, fix, guard.source))
}

/// Whether a register chooses its next value by its own. A command that is given from outside need not use every code.
fn is_a_machine(design: &Design, register: NodeId, transitions: &[&Assignment]) -> bool {
    let names = design.names;
    let reads_itself = |node: NodeId| states::is_a_test_of(names, node, register);
    let choices: Vec<NodeId> = transitions.iter().flat_map(|it| choices_of(design, it.value)).collect();
    let mut guards = transitions.iter().flat_map(|it| names.map.guards_of(it.guard));
    choices.iter().all(|&choice| names.is_constant(choice) || reads_itself(choice))
        && (choices.iter().any(|&choice| reads_itself(choice))
            || guards.any(|guard| reads_itself(guard.condition)))
}

/// What the multiplexers of `value` choose from.
fn choices_of(design: &Design, value: NodeId) -> Vec<NodeId> {
    let mut seen = HashSet::new();
    let mut choices = Vec::new();
    let mut pending = vec![value];
    while let Some(node) = pending.pop() {
        match design.names.circuit.netlist[node].op {
            _ if !seen.insert(node) => {}
            Op::Mux { then, otherwise, .. } => pending.extend([then, otherwise]),
            Op::Slice { of, offset: 0 } => pending.push(of),
            _ => choices.push(node),
        }
    }
    choices
}

fn is_in_removed_code(design: &Design, name: &str) -> bool {
    let names = design.names;
    let is_it = |site: SourceRange| names.text(site).eq_ignore_ascii_case(name);
    names.map.removed.iter().any(|removed| names.sites(removed.body, Syntax::Name).any(is_it))
        || names.may_be_in_skipped_text(name)
}

/// Whether a state is named anywhere but in a test, as in code that a parameter turns off.
fn is_used_as_a_value(design: &Design, label: &str) -> bool {
    let names = design.names;
    let is_a_comparison = |site: &SourceSite| {
        site.syntax == Syntax::Operator
            && matches!(names.text(site.range).as_str(), "==" | "!=" | "===" | "!==" | "=" | "/=")
    };
    let is_a_use = |pair: &[SourceSite]| {
        let range = pair[1].range;
        pair[1].syntax == Syntax::Name
            && names.text(range).eq_ignore_ascii_case(label)
            && !is_a_comparison(&pair[0])
            && names.map.statements.iter().any(|statement| statement.contains(range))
    };
    names.map.sites.windows(2).any(is_a_use) || is_in_removed_code(design, label)
}
