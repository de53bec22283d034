//! What the two sides of an `if` on a button do.

use lcdlab_circuit::{Assignment, Guard, GuardId};
use lcdlab_engine::NodeId;

use crate::elaborate::Flat;

/// A narrower counter counts presses, and not clocks.
const NARROWEST_TIMER: u32 = 8;

/// `if (a) n <= 0; else n <= n + 1;` is a button that clears, or a debouncer for one of the other polarity.
pub fn has_two_sides(flat: &Flat, id: GuardId) -> bool {
    let map = &flat.source_map;
    let else_assigns =
        map.assignments.iter().filter_map(|it| it.guard).any(|own| is_else_of(flat, id, guard(flat, own)));
    let clears = map.assignments.iter().any(|it| it.guard == Some(id) && is_a_clear(flat, it));
    else_assigns || clears && map.guards.iter().any(|other| is_else_of(flat, id, other))
}

/// Whether it clears one timer, which its `else` counts up to a limit and leaves there. A divider would start again.
pub fn restarts_a_debouncer(flat: &Flat, id: GuardId) -> bool {
    let map = &flat.source_map;
    let own: Vec<&Assignment> = map.assignments.iter().filter(|it| it.guard == Some(id)).collect();
    let numbers: Vec<&&Assignment> = own.iter().filter(|it| flat.logic.width(it.value) > 1).collect();
    let [timer] = numbers[..] else { return false };
    let is_in_the_else =
        |it: &&Assignment| map.guards_of(it.guard).iter().any(|outer| is_else_of(flat, id, outer));
    let counts: Vec<&Assignment> =
        map.assignments.iter().filter(|it| it.signal == timer.signal).filter(is_in_the_else).collect();
    let has_a_limit = |count: &&Assignment| {
        map.guards_of(count.guard).iter().any(|it| depends_on_the_timer(flat, it.condition, timer))
    };
    own.iter().all(|it| is_a_clear(flat, it))
        && flat.logic.width(timer.value) >= NARROWEST_TIMER
        && !counts.is_empty()
        && counts.iter().all(|count| has_a_limit(count) && !is_a_clear(flat, count))
}

/// Directly, or through a flag.
fn depends_on_the_timer(flat: &Flat, condition: NodeId, timer: &Assignment) -> bool {
    let Some(signal) = timer.signal else { return false };
    let own = flat.logic.support([flat.signals[signal].signal.node]);
    let read = flat.logic.support([condition]);
    let updates = read.iter().flat_map(|&register| &flat.register(register).updates);
    !own.is_disjoint(&read) || !own.is_disjoint(&flat.logic.support(updates.map(|update| update.value)))
}

/// A flag that a reset clears follows that button too, and is no edge detector.
pub fn is_the_other_side_of_a_reset(flat: &Flat, id: GuardId) -> bool {
    let (map, own) = (&flat.source_map, guard(flat, id));
    let is_the_other_side = |other: &Guard| other.source == own.source && other.needs != own.needs;
    let Some(other) = map.guards.iter().position(is_the_other_side).map(|it| GuardId(it as u32)) else {
        return false;
    };
    let numbers =
        map.assignments.iter().filter(|it| it.guard == Some(other) && flat.logic.width(it.value) > 1);
    if own.needs { numbers.count() > 1 } else { !restarts_a_debouncer(flat, other) }
}

fn guard(flat: &Flat, id: GuardId) -> &Guard {
    &flat.source_map.guards[id.0 as usize]
}

fn is_else_of(flat: &Flat, id: GuardId, other: &Guard) -> bool {
    !other.needs && other.source == guard(flat, id).source
}

fn is_a_clear(flat: &Flat, assignment: &Assignment) -> bool {
    flat.logic.truth(assignment.value) == Some(false)
}
