//! Leaving a loop or a call early. If that depends on a signal, whatever follows runs in a branch.

use lcdlab_circuit::Diagnostic;
use lcdlab_engine::{NodeId, Place};

use super::draft::{Draft, NetId, NetKind};
use super::process::{Exit, Layer, Process, Timing};
use crate::limits::{self, exceeded};

/// Branches that are open because what follows runs only if a condition holds.
#[derive(Default)]
pub struct Guards(Vec<NodeId>);

impl Guards {
    /// Refuses a loop that is at its `turn` with these guards open, if that is too many of either.
    pub fn check_turns(&self, turn: u32, place: Place) -> Result<(), Diagnostic> {
        let error = if self.0.len() > limits::UNCERTAIN_TURNS {
            exceeded(place, "this loop waits for a signal, for too many turns", limits::UNCERTAIN_TURNS)
        } else if turn >= limits::TURNS {
            exceeded(place, "this loop does not end, or has too many turns", limits::TURNS)
        } else {
            return Ok(());
        };
        Err(error.with_help(
            "a loop is unrolled into logic and takes no time; to wait, count clocks in a register",
        ))
    }
}

impl Process {
    /// The keyword `return` marks a call, which nothing within it can leave past.
    pub fn enter(&mut self, keyword: &'static str, label: Option<&str>) {
        self.exits.push(Exit { names: (keyword, label.map(String::from)), flag: None });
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
        place: Place,
    ) -> Result<(), Diagnostic> {
        let start = self.start_of_call();
        let is_meant = |exit: &&mut Exit| {
            keyword.is_none_or(|it| it == exit.names.0)
                && label.is_none_or(|it| Some(it) == exit.names.1.as_deref())
        };
        let exit = self.exits[start..].iter_mut().rfind(is_meant).ok_or_else(|| {
            Diagnostic::at(
                place,
                format!("there is nothing here for `{}` to leave", label.or(keyword).unwrap_or_default()),
            )
        })?;
        let flag =
            *exit.flag.get_or_insert_with(|| draft.add_net(String::new(), place, 1, NetKind::Temporary));
        self.write(draft, (flag, Timing::Now), 0, condition, place);
        Ok(())
    }

    /// Whether anything after this point can run. If that depends on a signal, a guard is opened.
    pub fn goes_on(&mut self, draft: &mut Draft, guards: &mut Guards, place: Place) -> bool {
        let flags: Vec<NetId> =
            self.exits[self.start_of_call()..].iter().filter_map(|exit| exit.flag).collect();
        for flag in flags {
            let has_left = self.read(draft, (flag, Timing::Now), 0..1);
            let (stays, no) = (draft.logic.not(has_left), draft.logic.bit(false));
            if !self.guard(draft, guards, stays) {
                return false;
            }
            self.write(draft, (flag, Timing::Now), 0, no, place);
        }
        true
    }

    /// Makes what follows depend on `condition`. Says whether it can hold.
    pub fn guard(&mut self, draft: &Draft, guards: &mut Guards, condition: NodeId) -> bool {
        draft.logic.truth(condition).unwrap_or_else(|| {
            self.open_branch();
            guards.0.push(condition);
            true
        })
    }

    pub fn close(&mut self, draft: &mut Draft, guards: Guards, place: Place) -> Result<(), Diagnostic> {
        for condition in guards.0.into_iter().rev() {
            let guarded = self.close_branch();
            self.join(draft, vec![(condition, guarded)], Layer::default(), place)?;
        }
        Ok(())
    }

    fn start_of_call(&self) -> usize {
        self.exits.iter().rposition(|exit| exit.names.0 == "return").unwrap_or(0)
    }
}
