//! Repairs a wait or a pulse that is too short.

use lcdlab_hd44780::Supply;
use lcdlab_signal::{Detail, Limit, Rule, Severity, Time};

use crate::knobs::Knob;
use crate::literal::width_of;
use crate::trial::Trial;
use crate::workshop::Workshop;
use crate::{Edit, Repair, search, widen};

/// How many breaches are mended one after another.
const MAX_ROUNDS: usize = 6;
/// How many knobs that work are compared, and how many more are tried in the hope of a better.
const RIVALS: (usize, usize) = (3, 12);
/// Enough for a set-up, eight glyphs and a full screen, on four wires.
const STROBES_CONFIRMED: usize = 400;
/// Later words may rightly differ, as a slower design shows another time.
const STROBES_COMPARED: usize = 24;
/// A number that sets a wait makes up at least one part in this many of it.
const LEAST_SHARE: u128 = 16;

/// The first breach of a rule.
#[derive(Clone, Copy)]
struct Breach {
    limit: Limit,
    /// How many strobes it takes to show it.
    strobes: usize,
    /// For a busy chip, the strobe that made it so.
    after: Option<usize>,
    measured: Time,
    /// What the slowest module needs.
    target: Time,
    /// A trial that takes longer than this has stalled.
    patience: Time,
}

/// The edits so far.
#[derive(Clone, Default)]
struct Plan {
    turned: Vec<(Knob, u64)>,
    widened: Vec<Edit>,
}

pub fn repair(workshop: &mut Workshop, rule: Rule, now: Time) -> Option<Repair> {
    let knobs = Knob::all(workshop.settings, workshop.clock()?);
    let original = workshop.trial(&[], STROBES_CONFIRMED, now)?;
    let (mut plan, mut breach) = (Plan::default(), Breach::first(&original, rule)?);
    for _ in 0..MAX_ROUNDS {
        plan = best_turn(workshop, &knobs, &plan, breach)?;
        let edits = plan.edits(workshop)?;
        let (strobes, end) = (original.strobes.len().max(STROBES_COMPARED), breach.patience.max(now * 4));
        let trial = workshop.confirmation(&edits, strobes, end)?;
        if !sends_the_same(&original, &trial) {
            return None;
        }
        // A write that was lost may have hidden that the next one is early too.
        let is_worse = has_a_new_error(&original, &trial);
        let is_unmended = |other: Rule| other == rule || is_worse || !has_broken(&original, other);
        let broken = trial.problems().into_iter().filter(|it| it.example.span().is_some());
        match broken.map(|it| it.example.rule).find(|&other| is_unmended(other)) {
            Some(other) => breach = Breach::first(&trial, other)?,
            None => return (!is_worse).then_some(Repair { edits }),
        }
    }
    None
}

fn has_broken(trial: &Trial, rule: Rule) -> bool {
    trial.problems().iter().any(|problem| problem.example.rule == rule)
}

fn has_a_new_error(original: &Trial, trial: &Trial) -> bool {
    trial.problems().iter().map(|problem| problem.example).any(|finding| {
        finding.severity == Severity::Error && finding.span().is_none() && !has_broken(original, finding.rule)
    })
}

fn sends_the_same(original: &Trial, trial: &Trial) -> bool {
    trial.strobes.len() >= original.strobes.len().min(STROBES_COMPARED)
        && original.sent().zip(trial.sent()).take(STROBES_COMPARED).all(|(a, b)| a == b)
}

/// Of the knobs that mend `breach`, the one that slows the rest least. One that looks the part is given a lead.
fn best_turn(workshop: &mut Workshop, knobs: &[Knob], plan: &Plan, breach: Breach) -> Option<Plan> {
    let (clock, mut ranked) = (workshop.clock()?, knobs.iter().collect::<Vec<_>>());
    ranked.sort_by_cached_key(|knob| knob.unlikeliness(plan.value_of(knob), breach.measured, clock));
    let before =
        workshop.trial(&plan.edits(workshop)?, breach.strobes + STROBES_COMPARED, breach.patience)?;
    let start =
        breach.measure(&workshop.trial(&plan.edits(workshop)?, breach.strobes, breach.patience)?)?;

    let (mut cures, mut tried_since) = (Vec::new(), 0);
    for knob in ranked {
        tried_since += usize::from(!cures.is_empty());
        if workshop.is_tired() || cures.len() == RIVALS.0 || tried_since > RIVALS.1 {
            break;
        }
        let Some(cure) = turn(workshop, knob, plan, breach, start) else { continue };
        let after = cure
            .edits(workshop)
            .and_then(|edits| workshop.trial(&edits, before.strobes.len(), breach.patience));
        if let Some(after) = after.filter(|after| sends_the_same(&before, after)) {
            let length = after.strobes.last().map_or(Time::ZERO, |strobe| strobe.at);
            cures.push((
                cure.widened.len(),
                length
                    * (8 + 4 * cure.widened.len() as u64
                        + u64::from(knob.unlikeliness(plan.value_of(knob), breach.measured, clock))),
                cure,
            ));
        }
    }
    cures.into_iter().min_by_key(|cure| (cure.1, cure.0)).map(|cure| cure.2)
}

fn turn(workshop: &mut Workshop, knob: &Knob, plan: &Plan, breach: Breach, start: Time) -> Option<Plan> {
    let (value, target) = (plan.value_of(knob), breach.target.as_ps());
    let measure = |workshop: &mut Workshop, plan: &Plan| {
        let trial = workshop.trial(&plan.edits(workshop)?, breach.strobes, breach.patience)?;
        breach.measure(&trial).map(Time::as_ps)
    };
    let nudge = search::nudged(value);
    let nudge = (nudge, measure(workshop, &plan.with(knob, nudge)).filter(|&wait| wait != start.as_ps())?);

    let mut plan = plan.clone();
    let mut widenings = Vec::new();
    let found = search::enough((value, start.as_ps()), nudge, target, |next| {
        let wait = measure(workshop, &plan.with(knob, next));
        if wait.is_some_and(|wait| wait >= target) || width_of(next) <= width_of(value) || workshop.is_tired()
        {
            widenings.push((next, plan.widened.clone()));
            return wait;
        }
        // The value may have outgrown its counter.
        for widened in ways_to_widen(workshop, &plan, knob, next) {
            let wider = Plan { widened, ..plan.clone() };
            let longer =
                measure(workshop, &wider.with(knob, next)).filter(|&it| Some(it) > wait && it > nudge.1);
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
fn ways_to_widen(workshop: &mut Workshop, plan: &Plan, knob: &Knob, value: u64) -> Vec<Vec<Edit>> {
    const MAX_COUNTERS: usize = 4;
    let (Some(circuit), settings) = (workshop.circuit.clone(), workshop.settings) else { return Vec::new() };
    let built =
        plan.with(knob, value).edits(workshop).and_then(|edits| workshop.trial(&edits, 0, Time::ZERO));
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
        let edit = declaration.and_then(|place| widen::edit(settings, name, place, width));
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

impl Breach {
    fn first(trial: &Trial, rule: Rule) -> Option<Self> {
        let finding = trial.problems().into_iter().find(|problem| problem.example.rule == rule)?.example;
        let until_it = trial.strobes.partition_point(|strobe| strobe.at <= finding.at);
        let (limit, span, after, target) = match finding.detail {
            Detail::Busy(Some(_), span) => {
                let after = trial.strobes[..until_it]
                    .iter()
                    .rposition(|it| it.busy > Time::ZERO && it.at < finding.at)?;
                (Limit::Execution, span, Some(after), span.required * 3 / 2)
            }
            Detail::Busy(None, span) => (Limit::PowerOn, span, None, Supply::V3_3.least(Limit::PowerOn)?),
            Detail::Timing(limit, span) => {
                (limit, span, None, Supply::V3_3.least(limit).unwrap_or(span.required))
            }
            _ => return None,
        };
        let slowing = (target.as_ps() / span.measured.as_ps().max(1) + 2).min(1000);
        let patience = (finding.at + Time::ms(100)) * slowing * 2;
        Some(Self {
            limit,
            strobes: until_it + usize::from(after.is_none()),
            after,
            measured: span.measured,
            target,
            patience,
        })
    }

    fn measure(&self, trial: &Trial) -> Option<Time> {
        match (self.after, self.limit) {
            (Some(after), _) => Some(trial.strobes.get(after + 1)?.at - trial.strobes[after].at),
            (_, Limit::PowerOn) => Some(trial.strobes.first()?.at),
            _ if trial.strobes.len() + 1 < self.strobes => None,
            _ => trial.margin(self.limit).map(|span| span.measured),
        }
    }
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

    fn edits(&self, workshop: &Workshop) -> Option<Vec<Edit>> {
        let turns = self.turned.iter().map(|(knob, value)| knob.edit(workshop.settings, *value));
        turns.chain(self.widened.iter().cloned().map(Some)).collect()
    }
}
