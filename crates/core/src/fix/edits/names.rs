//! Puts one name in the place of another, like for like: a state for a state, and a signal for one of its width.

use lcdlab_source::{Place, SourceRange, Syntax};

use super::Candidates;
use super::symbols::{Symbol, Symbols};
use crate::fix::outline::Role;
use crate::fix::wanted::Swap;

const MAX_FOR_ONE_NAME: usize = 20;
/// As in `count <= timer + 1`.
const FOR_A_NAME_ON_THE_LINE: u32 = 9;
const OPPOSITES: &[[&str; 2]] =
    &[["true", "false"], ["rising_edge", "falling_edge"], ["shift_left", "shift_right"]];

pub fn edits(candidates: &mut Candidates, symbols: &Symbols, swaps: &[Swap]) {
    let outline = candidates.outline;
    for range in outline.sites(Syntax::Name) {
        let role = outline.role(range);
        if role == Role::Size || candidates.suspicion.cost(range).is_none() {
            continue;
        }
        for pair in OPPOSITES {
            if let Some(side) = pair.iter().position(|name| name.eq_ignore_ascii_case(outline.text(range))) {
                candidates.replace(range, pair[1 - side], 8);
            }
        }
        let Some(old) = symbols.at(outline, range) else { continue };
        let others = symbols.all.iter().filter(|new| new.name != old.name && is_in_reach(range, old, new));
        let line = SourceRange::new(
            Place { column: 1, ..range.start() },
            Place { line: range.line + 1, column: 1, ..range.start() },
        );
        let beside = outline.names.signals_in(line, old.scope);
        let mut options: Vec<(u32, &str)> = Vec::new();
        for new in others {
            let is_beside = new.signal.is_some_and(|signal| beside.contains(&signal));
            let cost = cost(old, new, role, swaps)
                .map(|cost| if is_beside { cost.min(FOR_A_NAME_ON_THE_LINE) } else { cost });
            options.extend(cost.map(|cost| (cost, new.name)));
        }
        options.sort_by_key(|&(cost, _)| cost);
        for (cost, name) in options.into_iter().take(MAX_FOR_ONE_NAME) {
            candidates.replace(range, name, cost);
        }
    }
}

fn is_in_reach(range: SourceRange, old: &Symbol, new: &Symbol) -> bool {
    if old.place.file != range.file {
        return new.place.file == old.place.file && new.signal.is_none();
    }
    new.place.file == range.file && (new.scope == old.scope || old.is_like(new))
}

fn cost(old: &Symbol, new: &Symbol, role: Role, swaps: &[Swap]) -> Option<u32> {
    let cost = match (old.signal, new.signal) {
        (Some(_), Some(_)) if old.holds_states && !new.holds_states && role == Role::Condition => {
            of_a_signal(old, new, role) + 4
        }
        (Some(_), Some(_)) => of_a_signal(old, new, role),
        (None, None)
            if old.state_of.is_some() && !old.is_like(new) && new.value.is_some_and(|value| value > 255) =>
        {
            return None;
        }
        (None, None) => of_a_constant(old, new, role, swaps),
        _ => return None,
    };
    let leaves_it_unused = if role == Role::Target { old.uses.as_target == 1 } else { old.uses.reads() == 1 };
    let is_a_reset = ["rst", "reset"].iter().any(|part| old.name.to_lowercase().contains(part));
    Some(
        cost + if leaves_it_unused { 6 } else { 0 } + if is_a_reset && old.signal.is_some() { 12 } else { 0 },
    )
}

fn of_a_signal(old: &Symbol, new: &Symbol, role: Role) -> u32 {
    let is_neglected = match role {
        // Only its reset gives it a value.
        Role::Target => new.uses.as_target <= 1 && new.uses.reads() > 0,
        _ => new.uses.reads() == 0 && new.uses.as_target > 0,
    };
    let is_an_input = role == Role::Target && new.uses.as_target == 0;
    let mismatch = match (old.width, new.width) {
        (old, new) if old == new => 0,
        (1, _) | (_, 1) => 5,
        _ => 3,
    };
    let elsewhere = if role == Role::Other { 4 } else { 0 };
    mismatch + elsewhere + if is_neglected && !is_an_input { 8 } else { 13 }
}

fn of_a_constant(old: &Symbol, new: &Symbol, role: Role, swaps: &[Swap]) -> u32 {
    let is_the_swap =
        |swap: &&Swap| old.value == Some(swap.sent.into()) && new.value == Some(swap.meant.into());
    if let Some(swap) =
        swaps.iter().filter(is_the_swap).min_by_key(|swap| swap.cost).filter(|_| old.state_of.is_none())
    {
        return swap.cost + u32::from(new.uses.reads() > 0);
    }
    let is_neglected = match role {
        _ if new.uses.reads() == 0 => true,
        Role::Value => new.state_of.is_some() && new.uses.as_value == 0,
        Role::Label(_) => new.state_of.is_some() && new.uses.as_label == 0,
        _ => false,
    };
    let is_next = old.value.zip(new.value).is_some_and(|(old, new)| old.abs_diff(new) == 1);
    let base = match role {
        _ if is_neglected && old.is_like(new) => 1,
        _ if is_neglected => 5,
        Role::Label(_) if old.uses.as_label == 1 => 16,
        _ if is_next => 8,
        _ => 9,
    };
    let mismatch = if old.is_like(new) {
        0
    } else if old.width == new.width {
        3
    } else {
        7
    };
    base + mismatch
}
