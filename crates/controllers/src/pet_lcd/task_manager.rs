//! The task manager, which notices changes and keeps them until they are painted.

use crate::Module;
use crate::pet::FULL;

/// What the screen is to show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Status {
    pub face: usize,
    /// Food, joy and energy.
    pub levels: [u8; 3],
}

impl Default for Status {
    fn default() -> Self {
        Self { face: 0, levels: [FULL; 3] }
    }
}

#[derive(Clone, Debug, Default)]
pub(super) struct TaskManager {
    pub seen: Status,
    pub new_change: bool,
}

impl TaskManager {
    /// A change that arrives in the step that takes the previous one keeps the flag up.
    pub fn step(&mut self, inputs: Status, taken: bool) {
        self.new_change = self.new_change && !taken || inputs != self.seen;
        self.seen = inputs;
    }

    pub fn module(&self) -> Module {
        let [food, joy, energy] = self.seen.levels;
        let module =
            Module::new("task manager").with("face", self.seen.face).with("food", food).with("joy", joy);
        module.with("energy", energy).with_bit("new_change", self.new_change)
    }
}
