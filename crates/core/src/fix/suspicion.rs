//! How unlikely each line is to hold the fault, from when it first ran and from where the wrong byte came from.

use std::collections::BTreeMap;

use lcdlab_circuit::{Circuit, Guard, GuardId};
use lcdlab_engine::{NodeId, Op, Trigger};
use lcdlab_signal::Time;
use lcdlab_source::{SourceRange, Syntax};

use super::baseline::Baseline;
use super::outline::Outline;
use crate::repair::Trials;
use crate::why::{self, FirstRun, Why};

/// A finding names it, or the wrong byte is written there.
const NAMED: u32 = 0;
/// It passed the wrong byte on, or first ran just as the screen went wrong.
const INVOLVED: u32 = 2;
/// It sets a signal that such a line reads.
const FEEDING: u32 = 4;
/// It had already run when the screen was still right. A line that nothing is known about has this cost too.
const ORDINARY: u32 = 6;
/// It first ran after the screen went wrong, or the display does not depend on it.
const UNLIKELY: u32 = 13;

#[derive(Default)]
pub struct Suspicion {
    /// By file and line.
    costs: BTreeMap<(u32, u32), u32>,
    never_run: Vec<SourceRange>,
    /// In VHDL's `a when b else c`, the statement of an arm includes those before it, which may have run.
    earlier_arms: Vec<SourceRange>,
    way_back: Vec<SourceRange>,
    /// What the evidence points at, best first.
    pub leads: Vec<SourceRange>,
}

impl Suspicion {
    pub fn new(trials: &mut Trials, outline: &Outline, baseline: &Baseline, is_of_a_test: bool) -> Self {
        let mut suspicion = Self::default();
        let design = trials.held.held_still_in(&trials.original);
        let first_wrong = baseline.first_wrong_write();
        let end = baseline.trial().now();
        let mut wrong_at = first_wrong.map_or(end, |(transfer, _)| transfer.at);
        let mut right_at = baseline.right_until();
        // In a check, it is the answer to the last press that is wrong, as a rule, and that press has two edges.
        let input_times: Vec<Time> = trials.inputs.changes().skip(1).map(|(at, _)| at).collect();
        if let Some(&last_press) = input_times.iter().rev().take(2).next_back().filter(|_| is_of_a_test) {
            right_at = Some(last_press.min(end));
            wrong_at = end;
        }

        for diagnosis in &baseline.diagnoses {
            for &range in diagnosis.cause.iter().chain(&diagnosis.suspects) {
                suspicion.lead_to(range, NAMED);
            }
        }
        for cause in &baseline.causes {
            for (range, cost) in
                cause.range.iter().map(|it| (it, NAMED)).chain(cause.suspects.iter().map(|it| (it, INVOLVED)))
            {
                suspicion.lead_to(*range, cost);
            }
        }
        let replays = 4 * baseline.trial().work() + 2 * trials.build_work();
        if replays > trials.left() / 4 {
            return suspicion;
        }
        trials.spend(replays);
        let (last, difference) = match first_wrong {
            Some((transfer, cell)) => (Some(transfer), cell.shown ^ cell.expected),
            None => (baseline.trial().strobes.get(baseline.attempt.watch.last_news.1.wrapping_sub(1)), 1),
        };
        if let Some(why) = last
            .and_then(|it| design.way_back(outline.names, trials.inputs, it, difference.trailing_zeros() % 8))
        {
            suspicion.follow(outline, &why, first_wrong.is_some());
        }
        if let Some(first_runs) =
            design.first_runs(trials.inputs, &[right_at.unwrap_or(Time::ZERO), wrong_at, end])
        {
            suspicion.never_run = why::never_run(outline.names.circuit, &first_runs);
            suspicion.find_earlier_arms(outline, &first_runs);
            suspicion.by_first_runs(outline, &first_runs, right_at.is_some());
        }
        suspicion.reach_the_declarations(outline);
        suspicion
    }

    /// Nothing for a statement that never ran, since no edit of it can change the screen.
    pub fn cost(&self, range: SourceRange) -> Option<u32> {
        let is_in = |ranges: &[SourceRange]| ranges.iter().any(|outer| outer.contains(range));
        let is_dead = is_in(&self.never_run) && !is_in(&self.earlier_arms);
        (!is_dead).then(|| self.cost_of_line(range))
    }

    pub fn cost_of_line(&self, range: SourceRange) -> u32 {
        self.costs.get(&(range.file, range.line)).copied().unwrap_or(ORDINARY)
    }

    /// Whether a statement passed the wrong byte on.
    pub fn is_on_the_way_back(&self, statement: SourceRange) -> bool {
        self.way_back.contains(&statement)
    }

    pub fn dead_statements(&self) -> usize {
        self.never_run.len()
    }

    fn lower(&mut self, range: SourceRange, cost: u32) {
        for line in range.line..=range.end().line {
            let known = self.costs.entry((range.file, line)).or_insert(cost);
            *known = cost.min(*known);
        }
    }

    fn lead_to(&mut self, range: SourceRange, cost: u32) {
        self.lower(range, cost);
        self.leads.push(range);
    }

    fn follow(&mut self, outline: &Outline, why: &Why, is_wrong: bool) {
        let names = outline.names;
        if let Some(origin) = why.origin.as_ref().and_then(|origin| origin.range) {
            self.lead_to(origin, if is_wrong { NAMED } else { INVOLVED });
        }
        for step in why.steps.iter().rev() {
            self.way_back.push(step.statement);
            self.lead_to(step.statement, INVOLVED);
            for condition in &step.conditions {
                self.lower(condition.range, INVOLVED);
            }
            for reading in &step.reads {
                let signal = names.circuit.signals.iter().position(|signal| signal.name == reading.signal);
                for (_, assignment) in signal.into_iter().flat_map(|signal| names.assignments_to(signal)) {
                    self.lower(assignment.statement, FEEDING);
                    if let Some(GuardId(guard)) = assignment.guard {
                        self.lower(names.map.guards[guard as usize].source, FEEDING);
                    }
                }
            }
        }
    }

    fn find_earlier_arms(&mut self, outline: &Outline, first_runs: &[FirstRun]) {
        let map = outline.names.map;
        let was_tested =
            |guard: &&Guard| guard.outer.is_none_or(|outer| first_runs[outer.0 as usize] != FirstRun::Never);
        let tested = map.guards.iter().filter(was_tested).map(|guard| guard.source);
        let have_run = map.statements.iter().copied().filter(|statement| !self.never_run.contains(statement));
        let is_in_a_dead_arm = |range: &SourceRange| {
            outline.is_vhdl(*range) && self.never_run.iter().any(|dead| dead.contains(*range))
        };
        self.earlier_arms = tested.chain(have_run).filter(is_in_a_dead_arm).collect();
    }

    fn by_first_runs(&mut self, outline: &Outline, first_runs: &[FirstRun], was_ever_right: bool) {
        let names = outline.names;
        let first_run =
            |guard: Option<GuardId>| guard.map_or(FirstRun::By(0), |guard| first_runs[guard.0 as usize]);
        let cost_of = |first_run: FirstRun| match first_run {
            FirstRun::By(0) if was_ever_right => ORDINARY,
            FirstRun::By(0 | 1) => INVOLVED,
            _ => UNLIKELY,
        };
        let distances = distances_from_the_pins(names.circuit);
        // With nothing right to go by, a fault is likelier in the driver than in what it shows.
        let remoteness = |node: NodeId| match distances[node.0 as usize] {
            Some(distance) if !was_ever_right => 2 * distance.saturating_sub(2).min(3),
            _ => 0,
        };
        for assignment in &names.map.assignments {
            let signal = assignment.signal.map(|signal| &names.circuit.signals[signal]);
            let is_apart = signal.is_some_and(|it| {
                !it.is_run || it.register.is_some() && distances[it.node.0 as usize].is_none()
            });
            let cost =
                cost_of(first_run(assignment.guard)) + signal.map_or(0, |signal| remoteness(signal.node));
            self.lower(assignment.statement, if is_apart { UNLIKELY } else { cost });
        }
        for (guard, &own) in names.map.guards.iter().zip(first_runs) {
            let tested = first_run(guard.outer);
            let keeps_code_from_running = own == FirstRun::Never && matches!(tested, FirstRun::By(0 | 1));
            let cost = match own {
                FirstRun::Unknown => UNLIKELY,
                _ if keeps_code_from_running && tested == FirstRun::By(1) && guard.needs => NAMED,
                _ if keeps_code_from_running => FEEDING.min(cost_of(tested)),
                _ => cost_of(own).min(cost_of(tested)),
            };
            let cost = cost + remoteness(guard.condition);
            self.lower(guard.source, cost);
            if guard.needs && !names.is_an_if(guard) {
                self.lower(names.subject_of(guard), cost);
            }
            if keeps_code_from_running && tested == FirstRun::By(1) {
                self.leads.push(guard.source);
            }
        }
    }

    /// A constant is as suspect as the lines that use it, and so is the size of a signal.
    fn reach_the_declarations(&mut self, outline: &Outline) {
        let mut uses: BTreeMap<String, u32> = BTreeMap::new();
        for name in outline.sites(Syntax::Name) {
            let cost = self.cost(name).unwrap_or(UNLIKELY);
            let known = uses.entry(outline.text(name).trim_start_matches('`').to_lowercase()).or_insert(cost);
            *known = cost.min(*known);
        }
        for site in &outline.names.map.sites {
            let range = match site.syntax {
                Syntax::Constant { value } => site.range.to(value),
                Syntax::Signal { .. } => site.range,
                _ => continue,
            };
            let cost = uses.get(&outline.text(site.range).to_lowercase());
            self.lower(range, cost.copied().unwrap_or(UNLIKELY));
        }
    }
}

/// For each node, how many registers lie between it and the display's pins or what a test looks at, if it reaches them.
fn distances_from_the_pins(circuit: &Circuit) -> Vec<Option<u32>> {
    let netlist = &circuit.netlist;
    let mut distances = vec![None; netlist.nodes.len()];
    let mut nearer: Vec<NodeId> = circuit.interest.outputs.clone();
    nearer.extend(
        circuit
            .panel
            .watched
            .iter()
            .map(|(_, node)| *node)
            .chain(circuit.panel.digits.iter().map(|group| group.pins)),
    );
    let mut distance = 0;
    while !nearer.is_empty() {
        let mut further = Vec::new();
        while let Some(node) = nearer.pop() {
            if distances[node.0 as usize].is_some() {
                continue;
            }
            distances[node.0 as usize] = Some(distance);
            nearer.extend(netlist[node].op.operands());
            let Op::Register(register) = netlist[node].op else { continue };
            for update in &netlist[register].updates {
                further.push(update.value);
                if let Trigger::Rising(clock) = update.trigger {
                    further.push(clock);
                }
            }
        }
        nearer = further;
        distance += 1;
    }
    distances
}
