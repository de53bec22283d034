//! What each numbered state does.

use alloc::vec::Vec;

use super::parameters::{
    BARE_ADDRESSES, CLEAR_WAIT, HOLD, LINE_1, NIBBLE_WAIT, POWER_ON_WAIT, RS_WAIT, WAKE_WAIT,
};
use crate::Settings;
use crate::description::Phase;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Task {
    Wait { rs: bool },
    Nibble { nibble: u8, ends_byte: bool },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Step {
    pub phase: Phase,
    pub task: Task,
    pub max_counter: u64,
}

struct Table {
    steps: Vec<Step>,
    phase: Phase,
    nibble_wait: u64,
}

impl Table {
    fn phase(&mut self, name: &'static str, note: &'static str) -> &mut Self {
        self.phase = (name, note);
        self
    }

    fn push(&mut self, task: Task, max_counter: u64) -> &mut Self {
        self.steps.push(Step { phase: self.phase, task, max_counter });
        self
    }

    fn wait(&mut self, rs: bool, clocks: u64) -> &mut Self {
        self.push(Task::Wait { rs }, clocks)
    }

    fn nibble(&mut self, nibble: u8, ends_byte: bool) -> &mut Self {
        self.push(Task::Nibble { nibble, ends_byte }, self.nibble_wait)
    }

    fn bytes(&mut self, bytes: &[u8]) -> &mut Self {
        bytes.iter().fold(self, |table, byte| table.nibble(byte >> 4, false).nibble(byte & 0x0F, true))
    }

    /// Replaces the wait of the last step.
    fn then(&mut self, clocks: u64) -> &mut Self {
        if let Some(last) = self.steps.last_mut() {
            last.max_counter = clocks;
        }
        self
    }
}

pub(super) fn table(settings: &Settings) -> Vec<Step> {
    let [power_on, nibble_wait, wake, clear, rs_wait, hold] =
        [POWER_ON_WAIT, NIBBLE_WAIT, WAKE_WAIT, CLEAR_WAIT, RS_WAIT, HOLD]
            .map(|field| settings.number(&field));
    let command_bit = if settings.is_on(&BARE_ADDRESSES) { 0x00 } else { 0x80 };
    let text = settings.lettered(&LINE_1);
    let mut table = Table { steps: Vec::new(), phase: ("", ""), nibble_wait };

    table.phase("POWER_ON", "wait for the supply to settle").wait(false, power_on);
    table.phase("WAKE_UP", "3, wait, 3, wait, 3, then 2 for four bits");
    table
        .nibble(3, true)
        .wait(false, wake)
        .nibble(3, true)
        .wait(false, nibble_wait)
        .nibble(3, true)
        .nibble(2, true);
    table.phase("SET_UP", "28, 08, 01, 06, 0F as nibble pairs");
    table.bytes(&[0x28, 0x08, 0x01]).then(clear).bytes(&[0x06, 0x0F]);
    if text.slots_in_use() > 0 {
        let cgram = settings.typeface().cgram(&text, text.slots_in_use());
        table.phase("GLYPHS", "load the custom glyphs").bytes(&[0x40]).wait(true, nibble_wait);
        table.bytes(&cgram).wait(false, nibble_wait);
    }
    table.phase("TO_LINE_1", "cursor to 00, raise RS").bytes(&[command_bit]).wait(true, rs_wait);
    table.phase("LINE_1", "each character, high nibble first").bytes(&text.codes(0));
    table.phase("TO_LINE_2", "drop RS, cursor to 40, raise RS");
    table.wait(false, rs_wait).bytes(&[command_bit | 0x40]).wait(true, rs_wait);
    table.phase("LINE_2", "each character, then hold").bytes(&text.codes(1)).then(hold);
    table
        .phase("FINISH", "drop RS, 01, 0F, and stay")
        .wait(false, rs_wait)
        .bytes(&[0x01])
        .then(clear)
        .bytes(&[0x0F]);
    table.steps
}
