//! What the LEDs and the digits show. A look runs their last moments again, so it may not be taken in every frame.

use std::rc::Rc;

use lcdlab_bench::Run;
use lcdlab_circuit::Board;
use lcdlab_parts::{Glow, Segments};
use lcdlab_signal::Time;

/// Looking gets this share of the time, at most.
const SHARE: f64 = 0.1;

/// One entry for each group of the panel. It is empty if that is too slow to be run.
#[derive(Debug, Default, PartialEq)]
pub struct Lights {
    pub leds: Vec<Vec<Glow>>,
    pub digits: Vec<Vec<Segments>>,
}

#[derive(Default)]
pub struct Looker {
    pub lights: Rc<Lights>,
    looked_at: Option<Time>,
    due_ms: f64,
}

impl Looker {
    pub fn look(&mut self, run: &Run, is_playing: bool, clock: &dyn Fn() -> f64) {
        let Some(board) = run.board().filter(|_| self.looked_at != Some(run.now())) else { return };
        let began = clock();
        if is_playing && began < self.due_ms {
            return;
        }
        self.lights = Rc::new(door_to_board(board));
        self.looked_at = Some(run.now());
        self.due_ms = began + (clock() - began) / SHARE;
    }
}

/// The build finds this by name, and leaves what is behind it out of the first load.
#[inline(never)]
fn door_to_board(board: &Board) -> Lights {
    let panel = &board.circuit().panel;
    Lights {
        leds: panel.leds.iter().map(|group| board.glows(group).unwrap_or_default()).collect(),
        digits: panel.digits.iter().map(|group| board.segments(group).unwrap_or_default()).collect(),
    }
}
