//! A flag that a branch sets, and a later statement of the same process always sets back.

use lcdlab_circuit::{Assignment, Effect};
use lcdlab_messages::{Code, message};
use lcdlab_signal::Rule;

use super::design::Design;
use super::fault::SourceFault;
use super::values::Evaluator;

pub fn faults(design: &Design) -> Vec<SourceFault> {
    let names = design.names;
    let mut evaluator = Evaluator::new(&names.circuit.netlist, &design.reachable);
    let mut faults = Vec::new();
    for (position, flag) in names.circuit.signals.iter().enumerate() {
        if names.circuit.netlist[flag.node].width != 1 || flag.register.is_none() {
            continue;
        }
        let values = evaluator.values(flag.node);
        let Some(&[level]) = values.list().filter(|_| design.matters(Some(position))) else { continue };
        let all = names.assignments_to(position).map(|(_, assignment)| assignment);
        let assignments: Vec<&Assignment> = all.filter(|it| it.effect == Effect::NonBlocking).collect();
        let Some(set) = assignments.iter().rposition(|it| design.constant(it.value) == Some(1 - level))
        else {
            continue;
        };
        let (set, later) = (assignments[set], &assignments[set + 1..]);
        if let Some(default) = later.iter().find(|it| runs_whenever(design, it, set)) {
            let name = flag.short_name();
            let explanation =
                message!(AlwaysOverridden, name, line = default.statement, other = set.statement);
            let fix = message!(PutTheDefaultFirst, line = default.statement);
            let fault = SourceFault::new(
                Rule::NeverRuns,
                Code::TitleFlagNeverChanges,
                explanation,
                fix,
                default.statement,
            );
            faults.push(fault.with_suspect(set.statement));
        }
    }
    faults
}

/// Whether `outer` has only some of the conditions that `inner` has.
fn runs_whenever(design: &Design, outer: &Assignment, inner: &Assignment) -> bool {
    let conditions = |assignment: &Assignment| -> Vec<_> {
        design
            .names
            .map
            .guards_of(assignment.guard)
            .into_iter()
            .map(|guard| (guard.condition, guard.needs))
            .collect()
    };
    let (fewer, more) = (conditions(outer), conditions(inner));
    fewer.len() < more.len() && fewer.iter().all(|condition| more.contains(condition))
}
