//! Runs the first arm of an `if` or a `case` whose condition holds, and records the guards of every arm.

use lcdlab_circuit::Guard;
use lcdlab_engine::NodeId;
use lcdlab_messages::Message;
use lcdlab_source::SourceRange;

use super::draft::Draft;
use super::process::{Layer, Process};

#[derive(Clone, Copy)]
pub struct Arm {
    /// As it is written, and its value. An `else` has none, and nor has an arm after one that is always taken.
    pub condition: Option<(SourceRange, NodeId)>,
    /// None if it is empty.
    pub body: Option<SourceRange>,
}

/// A front end offers each arm to [`Self::enter`], and if that agrees, runs the arm and calls [`Self::leave`].
#[derive(Default)]
pub struct Choice {
    arms: Vec<(NodeId, Layer)>,
    otherwise: Layer,
    /// The guard of the last arm that was offered, which the next arm needs to fail.
    previous: Option<Guard>,
    guards_opened: usize,
    /// The condition of the arm in hand, if that depends on a signal.
    uncertain: Option<NodeId>,
    is_decided: bool,
}

impl Choice {
    /// Says whether the arm can run.
    pub fn enter(&mut self, draft: &mut Draft, process: &mut Process, arm: Arm) -> bool {
        if let Some(previous) = self.previous.take() {
            process.guards.pop(1);
            process.guards.push(Guard::new(previous.source, previous.condition, false));
        }
        let mut truth = Some(true);
        if let Some((source, condition)) = arm.condition {
            let guard = Guard::new(source, condition, true);
            process.guards.push(guard);
            self.previous = Some(guard);
            self.guards_opened += 1;
            truth = draft.logic.truth(condition);
        }
        if self.is_decided || truth == Some(false) {
            if let Some(body) = arm.body {
                process.remove(draft, body);
            }
            return false;
        }
        self.is_decided = truth == Some(true);
        self.uncertain = if self.is_decided { None } else { arm.condition.map(|(_, condition)| condition) };
        if !self.is_unconditional() {
            process.open_branch();
        }
        true
    }

    pub fn leave(&mut self, process: &mut Process) {
        if self.is_unconditional() {
            return;
        }
        let layer = process.close_branch();
        match self.uncertain {
            Some(condition) => self.arms.push((condition, layer)),
            None => self.otherwise = layer,
        }
    }

    pub fn finish(self, draft: &mut Draft, process: &mut Process, place: SourceRange) -> Result<(), Message> {
        process.guards.pop(self.guards_opened);
        process.join(draft, self.arms, self.otherwise, place)
    }

    fn is_unconditional(&self) -> bool {
        self.is_decided && self.arms.is_empty()
    }
}
