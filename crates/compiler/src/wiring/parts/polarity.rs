//! At which level a design takes an input to be pressed.
//!
//! The input is followed through its synchroniser and its debouncer. Each edge detector and each `if` on the way is a
//! vote, and only those that are furthest along count, since a debouncer works the same at either level.

use std::iter::successors;

use lcdlab_circuit::GuardId;
use lcdlab_engine::{NodeId, Op, Operator, RegisterId, Trigger};
use rustc_hash::{FxHashMap, FxHashSet};

use super::branches;
use crate::elaborate::Flat;
use crate::wiring::names;

/// How many registers deep an input is followed.
const MAX_STAGES: u32 = 12;
const MAX_DEPTH: u32 = 64;
/// Of a shift register that debounces, or of a port whose bits are synchronised together.
const MAX_WIDTH: u32 = 32;

type Bit = (NodeId, u32);

/// What the use of an input shows.
#[derive(Clone, Copy)]
pub struct Use {
    pub active_level: bool,
    /// Whether the design looks for an edge, and nothing speaks for the other level.
    pub is_an_edge: bool,
}

struct Vote {
    stage: u32,
    level: bool,
    is_an_edge: bool,
}

/// The input has had `level` for as many ticks as it takes to reach `stage`.
#[derive(Clone, Copy)]
struct Moment {
    level: bool,
    stage: u32,
    /// What later stages still have, if that is known.
    earlier: Option<bool>,
}

/// What the next value of a register's bit can be.
#[derive(Clone, Copy, Default)]
struct Outcomes {
    levels: [bool; 2],
    is_held: bool,
}

struct Tracer<'a> {
    flat: &'a Flat,
    /// The reset, at the level at which it does not reset.
    reset: Option<(Bit, bool)>,
    /// The bits that follow the input, each with its stage and whether it is inverted.
    followers: FxHashMap<Bit, (u32, bool)>,
    /// For each node, whether it reads any of those.
    reads_a_follower: Vec<bool>,
    stages: u32,
}

/// `reset` is the node of the reset, with the level at which it resets.
pub fn of(flat: &Flat, input: NodeId, reset: Option<(NodeId, bool)>) -> Option<Use> {
    let mut tracer = Tracer {
        flat,
        reset: reset.map(|(node, level)| (flat.logic.source_of_bit(node, 0), !level)),
        followers: FxHashMap::from_iter([(flat.logic.source_of_bit(input, 0), (0, false))]),
        reads_a_follower: Vec::new(),
        stages: 0,
    };
    while tracer.follow_one_stage() && tracer.stages < MAX_STAGES {}
    let mut votes = tracer.edge_votes();
    votes.extend(tracer.level_votes());
    let furthest = votes.iter().map(|vote| vote.stage).max()?;
    let counted: Vec<&Vote> = votes.iter().filter(|vote| vote.stage == furthest).collect();
    let high = counted.iter().filter(|vote| vote.level).count();
    let is_contested = 3 * high.min(counted.len() - high) >= counted.len();
    let active_level = match is_contested {
        false => 2 * high > counted.len(),
        true if tracer.has_an_inverted_button() => false,
        // A machine waits for the press before it waits for the release.
        true => counted[0].level,
    };
    let is_an_edge = counted[0].is_an_edge && votes.iter().all(|vote| vote.level == active_level);
    Some(Use { active_level, is_an_edge })
}

impl Tracer<'_> {
    /// Says whether there were any more followers.
    fn follow_one_stage(&mut self) -> bool {
        let logic = &self.flat.logic;
        let mut registers: Vec<(NodeId, RegisterId)> = Vec::new();
        self.reads_a_follower = vec![false; logic.nodes.len()];
        for &(node, _) in self.followers.keys() {
            self.reads_a_follower[node.0 as usize] = true;
        }
        for (id, node) in (0..).map(NodeId).zip(&logic.nodes) {
            self.reads_a_follower[id.0 as usize] |= node.op.operands().iter().any(|&it| self.is_affected(it));
            registers.extend(
                logic.as_register(id).filter(|_| node.width <= MAX_WIDTH).map(|register| (id, register)),
            );
        }
        let mut found = Vec::new();
        for (node, register) in registers {
            let mut clocked =
                self.flat.register(register).updates.iter().filter(|it| it.trigger != Trigger::Override);
            let Some(next) = clocked.find(|update| self.is_affected(update.value)) else { continue };
            for own in (0..logic.width(node))
                .map(|offset| (node, offset))
                .filter(|own| !self.followers.contains_key(own))
            {
                found.extend(
                    self.inversion_of(own, next.value)
                        .map(|is_inverted| (own, (self.stages + 1, is_inverted))),
                );
            }
        }
        self.stages += u32::from(!found.is_empty());
        self.followers.extend(found.iter().copied());
        !found.is_empty()
    }

    /// Whether a bit of a register is the input inverted, if it follows the input at all.
    fn inversion_of(&self, own: Bit, next: NodeId) -> Option<bool> {
        let [low, high] = [false, true].map(|level| self.outcomes(own, next, level));
        // A flag is set at once, and then stays. The bits of a counter or a state go with the rest of it.
        let is_a_flag =
            |set: Outcomes, other: Outcomes| set.levels == [false, true] && !set.is_held && other.is_held;
        let is_part_of_a_number =
            self.flat.logic.width(own.0) > 1 && (low.levels == [false; 2] || high.levels == [false; 2]);
        if is_a_flag(low, high) || is_a_flag(high, low) || is_part_of_a_number {
            return None;
        }
        match (low.levels, high.levels) {
            ([_, false], [false, true]) => Some(false),
            ([false, true], [_, false]) => Some(true),
            _ => self.inversion_of_a_toggle(own, next),
        }
    }

    /// Some debouncers turn their state over whenever it differs from the input.
    fn inversion_of_a_toggle(&self, own: Bit, next: NodeId) -> Option<bool> {
        let may_turn = |level: bool, state: bool| {
            let moment = Moment { level, stage: self.stages, earlier: None };
            self.value((next, own.1), moment, &mut FxHashMap::from_iter([(own, Some(state))]), 0)
                != Some(state)
        };
        let is_inverted = may_turn(false, false);
        let turns_when_they_differ = may_turn(false, true) != is_inverted
            && may_turn(true, false) != is_inverted
            && may_turn(true, true) == is_inverted;
        turns_when_they_differ.then_some(is_inverted)
    }

    fn outcomes(&self, own: Bit, next: NodeId, level: bool) -> Outcomes {
        let moment = Moment { level, stage: self.stages, earlier: None };
        let (mut outcomes, mut known, mut seen) =
            (Outcomes::default(), FxHashMap::default(), FxHashSet::default());
        let mut pending = vec![(next, own.1)];
        while let Some((node, offset)) = pending.pop() {
            let bit = self.flat.logic.source_of_bit(node, offset);
            match self.flat.logic[bit.0].op {
                _ if bit == own => outcomes.is_held = true,
                _ if !seen.insert(bit) => {}
                Op::Mux { condition, then, otherwise } => {
                    let choice = self.value((condition, 0), moment, &mut known, 0);
                    pending.extend((choice != Some(false)).then_some((then, bit.1)));
                    pending.extend((choice != Some(true)).then_some((otherwise, bit.1)));
                }
                _ => match self.value(bit, moment, &mut known, 0) {
                    Some(level) => outcomes.levels[usize::from(level)] = true,
                    None => return Outcomes { levels: [true; 2], is_held: true },
                },
            }
        }
        outcomes
    }

    /// Logic that is true only just after the input has changed one way, and registers that it clocks.
    fn edge_votes(&self) -> Vec<Vote> {
        let mut votes = Vec::new();
        for (id, node) in (0..self.reads_a_follower.len() as u32).map(NodeId).zip(&self.flat.logic.nodes) {
            let is_a_test =
                node.width == 1 && matches!(node.op, Op::Binary(Operator::And | Operator::Equal, ..));
            if !is_a_test || !self.is_affected(id) || self.at_both_levels(id, self.stages) != [Some(false); 2]
            {
                continue;
            }
            for stage in 0..self.stages {
                let may_hold = [false, true].map(|level| {
                    self.truth(id, Moment { level, stage, earlier: Some(!level) }) != Some(false)
                });
                if may_hold[0] != may_hold[1] {
                    votes.push(Vote { stage, level: may_hold[1], is_an_edge: true });
                }
            }
        }
        for update in self.flat.registers.iter().flat_map(|register| &register.updates) {
            if let Trigger::Rising(clock) = update.trigger {
                votes.extend(self.vote_of(clock, true).map(|vote| Vote { is_an_edge: true, ..vote }));
            }
        }
        votes
    }

    fn level_votes(&self) -> Vec<Vote> {
        let guards = &self.flat.source_map.guards;
        let vote_of =
            |id: GuardId| self.vote_of(guards[id.0 as usize].condition, guards[id.0 as usize].needs);
        let mut votes: Vec<(GuardId, Vote)> = Vec::new();
        for (id, guard) in (0..).map(GuardId).zip(guards) {
            let Some(own) = vote_of(id).filter(|_| guard.needs) else { continue };
            let outer_guards = successors(guard.outer, |outer| guards[outer.0 as usize].outer);
            let opposite = outer_guards
                .filter_map(|outer| Some((outer, vote_of(outer)?)))
                .find(|(_, outer)| outer.level != own.level && outer.stage != own.stage)
                .filter(|(outer, _)| !branches::is_the_other_side_of_a_reset(self.flat, *outer));
            // `if (!was) if (now)` is an edge detector, and so is a state that waits for the press.
            if let Some((outer_id, outer)) = opposite {
                let level = if own.stage < outer.stage { own.level } else { outer.level };
                votes.retain(|(voter, _)| *voter != outer_id);
                votes.push((id, Vote { stage: own.stage.max(outer.stage), level, is_an_edge: true }));
            } else if branches::restarts_a_debouncer(self.flat, id) {
                votes.push((id, Vote { level: !own.level, ..own }));
            } else if !branches::has_two_sides(self.flat, id) {
                votes.push((id, own));
            }
        }
        votes.into_iter().map(|(_, vote)| vote).collect()
    }

    /// People invert a button that is active low, to be done with that.
    fn has_an_inverted_button(&self) -> bool {
        let signals = self.flat.signals.iter().map(|named| &named.signal);
        let mut buttons = signals.filter(|it| {
            self.flat.logic.width(it.node) == 1
                && self.is_affected(it.node)
                && names::BUTTONS.matches(it.short_name())
        });
        buttons.any(|button| self.at_both_levels(button.node, self.stages) == [Some(true), Some(false)])
    }

    /// For a condition that one level keeps from having the value that it `needs`.
    fn vote_of(&self, condition: NodeId, needs: bool) -> Option<Vote> {
        if !self.is_affected(condition) {
            return None;
        }
        let is_false = |stage| self.at_both_levels(condition, stage).map(|truth| truth == Some(!needs));
        let [at_low, at_high] = is_false(self.stages);
        let stage = (0..=self.stages).find(|&stage| is_false(stage) == [at_low, at_high])?;
        (at_low != at_high).then_some(Vote { stage, level: at_low, is_an_edge: false })
    }

    fn is_affected(&self, node: NodeId) -> bool {
        self.reads_a_follower[node.0 as usize]
    }

    fn at_both_levels(&self, node: NodeId, stage: u32) -> [Option<bool>; 2] {
        [false, true].map(|level| self.truth(node, Moment { level, stage, earlier: None }))
    }

    fn truth(&self, node: NodeId, moment: Moment) -> Option<bool> {
        self.value((node, 0), moment, &mut FxHashMap::default(), 0)
    }

    fn value(
        &self,
        bit: Bit,
        moment: Moment,
        known: &mut FxHashMap<Bit, Option<bool>>,
        depth: u32,
    ) -> Option<bool> {
        let logic = &self.flat.logic;
        let bit = logic.source_of_bit(bit.0, bit.1);
        let (node, offset) = bit;
        if let Some(&(stage, is_inverted)) = self.followers.get(&bit) {
            let level = if stage <= moment.stage { Some(moment.level) } else { moment.earlier };
            return level.map(|level| level != is_inverted);
        } else if let Some((_, level)) = self.reset.filter(|(reset, _)| *reset == bit) {
            return Some(level);
        } else if let Some(constant) = logic.value(node) {
            return Some(constant.bit(offset));
        } else if let Some(&value) = known.get(&bit) {
            return value;
        } else if depth > MAX_DEPTH || !self.is_affected(node) && logic.width(node) > 1 {
            return None;
        }
        let mut of = |operand: NodeId, offset: u32| self.value((operand, offset), moment, known, depth + 1);
        let value = match logic[node].op {
            Op::Not(operand) => of(operand, offset).map(|level| !level),
            Op::Binary(Operator::And, a, b) => decided_by(false, of(a, offset), of(b, offset)),
            Op::Binary(Operator::Or, a, b) => decided_by(true, of(a, offset), of(b, offset)),
            Op::Binary(Operator::Xor, a, b) => of(a, offset).zip(of(b, offset)).map(|(a, b)| a != b),
            Op::Binary(Operator::Equal, a, b)
                if logic.width(a) <= 64 && self.is_affected(node) || logic.width(a) == 1 =>
            {
                let mut all = Some(true);
                for offset in 0..logic.width(a) {
                    all = decided_by(false, all, of(a, offset).zip(of(b, offset)).map(|(a, b)| a == b));
                }
                all
            }
            Op::Mux { condition, then, otherwise } => match of(condition, 0) {
                Some(choice) => of(if choice { then } else { otherwise }, offset),
                None => of(then, offset).filter(|&level| of(otherwise, offset) == Some(level)),
            },
            _ => None,
        };
        known.insert(bit, value);
        value
    }
}

/// An AND if `dominant` is false, and otherwise an OR.
fn decided_by(dominant: bool, a: Option<bool>, b: Option<bool>) -> Option<bool> {
    if a == Some(dominant) || b == Some(dominant) { Some(dominant) } else { a.and(b) }
}
