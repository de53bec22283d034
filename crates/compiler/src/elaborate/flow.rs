//! Leaving a loop or a call early. If that depends on a signal, whatever follows runs in a branch.

use lcdlab_circuit::Guard;
use lcdlab_engine::NodeId;
use lcdlab_messages::{Message, message};
use lcdlab_source::SourceRange;

use super::draft::Draft;
use super::net::{NetId, NetKind};
use super::process::{Exit, Layer, Process, Timing};
use crate::limits;

/// Branches that are open because what follows runs only if a condition holds.
#[derive(Default)]
pub struct Guards {
    /// The conditions that depend on a signal.
    uncertain: Vec<NodeId>,
    /// How many guards it has opened in the process, constants included.
    opened: usize,
}

impl Guards {
    /// Refuses a loop that is at its `turn` with these guards open, if that is too many of either.
    pub fn check_turns(&self, turn: u32, place: SourceRange) -> Result<(), Message> {
        let error = if self.uncertain.len() > limits::UNCERTAIN_TURNS {
            message!(LoopWaitsForSignal, limit = limits::UNCERTAIN_TURNS).at(place)
        } else if turn >= limits::TURNS {
            message!(LoopTooLong, limit = limits::TURNS).at(place)
        } else {
            return Ok(());
        };
        Err(error.with_help(message!(LoopTakesNoTime)))
    }
}

impl Process {
    /// The keyword `return` marks a call, which nothing within it can leave past.
    pub fn enter(&mut self, keyword: &'static str, label: Option<&str>) {
        self.exits.push(Exit {
            names: (keyword, label.map(String::from)),
            flag: None,
            left_at: SourceRange::default(),
        });
    }

    pub fn exit(&mut self) {
        if let Some(flag) = self.exits.pop().and_then(|exit| exit.flag) {
            self.forget(flag);
        }
    }

    /// Leaves the innermost that has this keyword and this label, as far as they are given, if `condition` holds.
    pub fn leave(
        &mut self,
        draft: &mut Draft,
        keyword: Option<&str>,
        label: Option<&str>,
        condition: NodeId,
        place: SourceRange,
    ) -> Result<(), Message> {
        let start = self.start_of_call();
        let is_meant = |exit: &&mut Exit| {
            keyword.is_none_or(|it| it == exit.names.0)
                && label.is_none_or(|it| Some(it) == exit.names.1.as_deref())
        };
        let exit = self.exits[start..].iter_mut().rfind(is_meant).ok_or_else(|| {
            message!(NothingToLeave, word = label.or(keyword).unwrap_or_default()).at(place)
        })?;
        exit.left_at = place;
        let flag =
            *exit.flag.get_or_insert_with(|| draft.add_net(String::new(), place, 1, NetKind::Temporary));
        self.write(draft, (flag, Timing::Now), 0, condition, place);
        Ok(())
    }

    /// Whether anything after this point can run. If that depends on a signal, a guard is opened.
    pub fn goes_on(&mut self, draft: &mut Draft, guards: &mut Guards, place: SourceRange) -> bool {
        let exits = self.exits[self.start_of_call()..].iter();
        let flags: Vec<(NetId, SourceRange)> =
            exits.filter_map(|exit| Some((exit.flag?, exit.left_at))).collect();
        for (flag, left_at) in flags {
            let has_left = self.read(draft, (flag, Timing::Now), 0..1);
            let no = draft.logic.bit(false);
            if has_left != no && !self.guard(draft, guards, Guard::new(left_at, has_left, false)) {
                return false;
            }
            self.write(draft, (flag, Timing::Now), 0, no, place);
        }
        true
    }

    /// Makes what follows depend on `guard`. Says whether it can hold.
    pub fn guard(&mut self, draft: &mut Draft, guards: &mut Guards, guard: Guard) -> bool {
        // A counted loop passes the same test at every turn, and one record of that is enough.
        if guards.opened == 0 || self.guards.innermost() != Some(guard) {
            self.guards.push(guard);
            guards.opened += 1;
        }
        let holds = if guard.needs { guard.condition } else { draft.logic.not(guard.condition) };
        draft.logic.truth(holds).unwrap_or_else(|| {
            self.open_branch();
            guards.uncertain.push(holds);
            true
        })
    }

    pub fn close(&mut self, draft: &mut Draft, guards: Guards, place: SourceRange) -> Result<(), Message> {
        self.guards.pop(guards.opened);
        for condition in guards.uncertain.into_iter().rev() {
            let guarded = self.close_branch();
            self.join(draft, vec![(condition, guarded)], Layer::default(), place)?;
        }
        Ok(())
    }

    fn start_of_call(&self) -> usize {
        self.exits.iter().rposition(|exit| exit.names.0 == "return").unwrap_or(0)
    }
}
