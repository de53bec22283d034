//! Repairs a wait or a pulse that is too short.

use lcdlab_messages::{Message, message};
use lcdlab_signal::{Rule, Severity, Time};

use super::edit::{Edit, Repair};
use super::knobs::Knob;
use super::literal::width_of;
use super::same_words::sends_the_same;
use super::side_logic::SideLogic;
use super::trial::Trial;
use super::trials::Trials;
use super::violation::Violation;
use super::{solve, widen};

/// How many violations are repaired one after another.
const MAX_ROUNDS: usize = 6;
/// How many knobs that work are compared.
const MAX_CANDIDATES: usize = 3;
/// How many more are tried after the first that works, in the hope of a better.
const MAX_FURTHER_TRIES: usize = 12;
/// Enough for an initialization, eight glyphs and a full screen, on four wires.
const STROBES_CONFIRMED: usize = 400;
/// How far past a violation each knob is checked. The one that is chosen is checked further.
const STROBES_SAMPLED: usize = 24;
const LONGEST_TRIAL: Time = Time::secs(3600);
/// A number that sets a wait makes up at least one part in this many of it.
const LEAST_SHARE: u128 = 16;

/// The edits so far.
#[derive(Clone, Default)]
struct Plan {
    turned: Vec<(Knob, u64)>,
    widened: Vec<Edit>,
}

/// A plan that repairs a violation.
struct Candidate {
    plan: Plan,
    /// How long the design then takes, scaled up for each counter that is widened and for an unlikely knob.
    cost: Time,
}

/// The error says why there is no repair.
pub fn repair(trials: &mut Trials, rule: Rule, now: Time) -> Result<Repair, Message> {
    let original = first_trial(trials, rule, now).ok_or(message!(NoRepairTooSlow))?;
    let clock = trials.original.clock().ok_or(message!(NoRepairNoNumber))?;
    let knobs = Knob::all(&trials.original, clock);
    let mut violation = Violation::first(&original, rule).ok_or_else(|| why_unseen(&original))?;
    let mut plan = Plan::default();
    for _ in 0..MAX_ROUNDS {
        plan = best_turn(trials, &knobs, &plan, violation)?;
        let edits = plan.edits().ok_or(message!(NoRepairNoNumber))?;
        let strobes = original.strobes.len().max(STROBES_SAMPLED);
        let end = violation.patience.max(now * violation.slowing).min(LONGEST_TRIAL.max(now));
        let trial = trials.confirm(&edits, strobes, end).ok_or(message!(NoRepairTooSlow))?;
        if !sends_the_same(&original, &trial) {
            return Err(message!(NoRepairChangesWords));
        }
        // A write that was lost may have hidden that the next one is early too.
        let is_worse = has_a_new_error(&original, &trial);
        let remains = |other: Rule| other == rule || is_worse || !has_broken(&original, other);
        let broken = trial.problems().into_iter().filter(|it| it.example.span().is_some());
        match broken.map(|it| it.example.rule).find(|&other| remains(other)) {
            Some(other) => violation = Violation::first(&trial, other).ok_or(message!(NoRepairOtherFault))?,
            None if is_worse => break,
            None => return Ok(Repair { edits }),
        }
    }
    Err(message!(NoRepairOtherFault))
}

/// The design as it is. Its side logic is held still from here on, if the violation shows without it.
fn first_trial(trials: &mut Trials, rule: Rule, now: Time) -> Option<Trial> {
    trials.held = trials.original.circuit().map(|circuit| SideLogic::of(circuit)).unwrap_or_default();
    if !trials.held.is_empty() {
        let trial = up_to_the_violation(trials, rule, now)?;
        if has_broken(&trial, rule) {
            return Some(trial);
        }
        trials.held = SideLogic::default();
    }
    up_to_the_violation(trials, rule, now)
}

fn up_to_the_violation(trials: &mut Trials, rule: Rule, now: Time) -> Option<Trial> {
    let trial = trials.run(&[], STROBES_CONFIRMED, now)?;
    if has_broken(&trial, rule) {
        return Some(trial);
    }
    let whole = trials.run(&[], usize::MAX, now)?;
    let strobes = Violation::first(&whole, rule).map_or(0, |violation| violation.strobes);
    trials.run(&[], strobes + STROBES_CONFIRMED, now)
}

fn why_unseen(trial: &Trial) -> Message {
    if trial.is_whole { message!(NoRepairNoNumber) } else { message!(NoRepairTooSlow) }
}

fn has_broken(trial: &Trial, rule: Rule) -> bool {
    trial.problems().iter().any(|problem| problem.example.rule == rule)
}

fn has_a_new_error(original: &Trial, trial: &Trial) -> bool {
    trial.problems().iter().map(|problem| problem.example).any(|finding| {
        finding.severity == Severity::Error && finding.span().is_none() && !has_broken(original, finding.rule)
    })
}

/// Of the knobs that repair `violation`, the one that slows the rest least. One that looks the part is given a lead.
fn best_turn(
    trials: &mut Trials,
    knobs: &[Knob],
    plan: &Plan,
    violation: Violation,
) -> Result<Plan, Message> {
    let clock = trials.original.clock().ok_or(message!(NoRepairNoNumber))?;
    let unlikeliness = |knob: &Knob| knob.unlikeliness(plan.value_of(knob), violation.measured, clock);
    let mut ranked: Vec<&Knob> = knobs.iter().collect();
    ranked.sort_by_cached_key(|knob| unlikeliness(knob));
    let mut run_for = |strobes: usize| trials.run(&plan.edits()?, strobes, violation.patience);
    let before = run_for(violation.strobes + STROBES_SAMPLED).ok_or(message!(NoRepairTooSlow))?;
    let start = run_for(violation.strobes).ok_or(message!(NoRepairTooSlow))?;
    let start = violation.measure(&start).ok_or_else(|| why_unseen(&start))?;

    let mut candidates: Vec<Candidate> = Vec::new();
    let mut further_tries = 0;
    let mut reason = message!(NoRepairNoNumber);
    for knob in ranked {
        if !candidates.is_empty() {
            further_tries += 1;
        }
        if trials.is_budget_low() {
            reason = message!(NoRepairTooSlow);
            break;
        }
        if candidates.len() == MAX_CANDIDATES || further_tries > MAX_FURTHER_TRIES {
            break;
        }
        if let Some(turned) = turn(trials, knob, plan, violation, start)
            && let Some(edits) = turned.edits()
            && let Some(after) = trials.run(&edits, before.strobes.len(), violation.patience)
        {
            if !sends_the_same(&before, &after)
                && !sends_the_same_for_longer(trials, &before, &edits, violation)
            {
                reason = message!(NoRepairChangesWords);
                continue;
            }
            let length = after.strobes.last().map_or(Time::ZERO, |strobe| strobe.at);
            let weight = 8 + 4 * turned.widened.len() as u64 + u64::from(unlikeliness(knob));
            candidates.push(Candidate { plan: turned, cost: length * weight });
        }
    }
    candidates
        .into_iter()
        .min_by_key(|it| (it.cost, it.plan.widened.len()))
        .map(|best| best.plan)
        .ok_or(reason)
}

/// A few strobes are too few to see that a cell changes with time.
fn sends_the_same_for_longer(
    trials: &mut Trials,
    before: &Trial,
    edits: &[Edit],
    violation: Violation,
) -> bool {
    let after = trials.run(edits, violation.strobes + STROBES_CONFIRMED, violation.patience);
    after.is_some_and(|after| sends_the_same(before, &after))
}

fn turn(trials: &mut Trials, knob: &Knob, plan: &Plan, violation: Violation, start: Time) -> Option<Plan> {
    let (value, target) = (plan.value_of(knob), violation.target.as_ps());
    let measure = |trials: &mut Trials, plan: &Plan| {
        let trial = trials.run(&plan.edits()?, violation.strobes, violation.patience)?;
        violation.measure(&trial).map(Time::as_ps)
    };
    let nudge = solve::nudged(value);
    let nudge = (nudge, measure(trials, &plan.with(knob, nudge)).filter(|&wait| wait != start.as_ps())?);

    let mut plan = plan.clone();
    let mut widenings = Vec::new();
    let found = solve::enough((value, start.as_ps()), nudge, target, |next| {
        let wait = measure(trials, &plan.with(knob, next));
        if wait.is_some_and(|wait| wait >= target)
            || width_of(next) <= width_of(value)
            || trials.is_budget_low()
        {
            widenings.push((next, plan.widened.clone()));
            return wait;
        }
        // The value may have outgrown its counter.
        for widened in ways_to_widen(trials, &plan, knob, next) {
            let wider = Plan { widened, ..plan.clone() };
            let longer =
                measure(trials, &wider.with(knob, next)).filter(|&it| Some(it) > wait && it > nudge.1);
            if longer.is_some() {
                widenings.push((next, wider.widened));
                return longer;
            }
        }
        wait
    })?;
    // To lower a number so far changes what the design does, as when it is the number of a state.
    if found < value.min(2) {
        return None;
    }
    // Any small count nearby, such as the pulse's own, would do if it were made thousands of times larger.
    let needed_growth = u128::from(target / start.as_ps().max(1) + 1);
    if !knob.may_be_a_missing_wait() && u128::from(found) > u128::from(value) * needed_growth * LEAST_SHARE {
        return None;
    }
    plan.widened = widenings.into_iter().find(|it| it.0 == found).map_or(plan.widened, |it| it.1);
    Some(plan.with(knob, found))
}

/// Each counter that is too narrow for `value` by itself, and then all of them together.
fn ways_to_widen(trials: &mut Trials, plan: &Plan, knob: &Knob, value: u64) -> Vec<Vec<Edit>> {
    const MAX_COUNTERS: usize = 4;
    let original = &trials.original.clone();
    let Some(circuit) = original.circuit() else { return Vec::new() };
    let built = plan.with(knob, value).edits().and_then(|edits| trials.run(&edits, 0, Time::ZERO));
    let waits =
        built.iter().flat_map(Trial::narrow_waits).filter(|wait| !circuit.narrow_waits.contains(wait));
    let mut counters: Vec<(&str, u32)> =
        waits.map(|wait| (wait.counter.as_str(), wait.needed_width)).collect();
    let outgrown = width_of(knob.value()).max(2)..width_of(value);
    for signal in circuit.signals.iter().filter(|signal| signal.is_run) {
        if outgrown.contains(&circuit.netlist.nodes[signal.node.0 as usize].width)
            && signal.register.is_some()
        {
            counters.push((&signal.name, width_of(value)));
        }
    }

    let mut edits: Vec<Edit> = Vec::new();
    for (name, width) in counters {
        let declaration =
            circuit.signals.iter().find(|signal| signal.name == name).map(|signal| signal.place);
        let edit = declaration.and_then(|place| widen::edit(original, name, place, width));
        edits.extend(
            edit.filter(|edit| edits.len() < MAX_COUNTERS && edits.iter().all(|it| it.site != edit.site)),
        );
    }
    let with_the_others = |new: &[Edit]| {
        let kept = plan.widened.iter().filter(|old| new.iter().all(|edit| edit.site != old.site));
        kept.chain(new).cloned().collect()
    };
    edits.chunks(1).chain((edits.len() > 1).then_some(&edits[..])).map(with_the_others).collect()
}

impl Plan {
    fn value_of(&self, knob: &Knob) -> u64 {
        self.turned.iter().find(|turned| turned.0 == *knob).map_or(knob.value(), |turned| turned.1)
    }

    fn with(&self, knob: &Knob, value: u64) -> Self {
        let mut plan = self.clone();
        match plan.turned.iter_mut().find(|turned| turned.0 == *knob) {
            Some(turned) => turned.1 = value,
            None => plan.turned.push((knob.clone(), value)),
        }
        plan
    }

    fn edits(&self) -> Option<Vec<Edit>> {
        let turns = self.turned.iter().map(|(knob, value)| knob.edit(*value));
        turns.chain(self.widened.iter().cloned().map(Some)).collect()
    }
}
