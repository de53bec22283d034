//! Whatever drives the pins of a run.

use lcdlab_circuit::{Board, NamedValue};
use lcdlab_controllers::{Machine, Settings, State};
use lcdlab_hd44780::BackpackReport;
use lcdlab_signal::{Finding, Pins, Time};

use crate::Problem;

/// These methods are all that a run needs. Only a machine also describes itself.
#[derive(Clone, Debug)]
pub(crate) enum Source {
    /// A built-in design, or a recording.
    Machine(Box<dyn Machine>),
    /// The user's own design.
    Board(Box<Board>),
}

impl Source {
    pub fn period(&self) -> Time {
        match self {
            Self::Machine(machine) => machine.period(),
            Self::Board(board) => board.circuit().tick(),
        }
    }

    /// As [`Machine::advance`].
    #[inline]
    pub fn advance(&mut self, limit: u64) -> Option<u64> {
        match self {
            Self::Machine(machine) => machine.advance(limit),
            Self::Board(board) => Some(door_to_board(board, limit)),
        }
    }

    #[inline]
    pub fn pins(&self) -> Pins {
        match self {
            Self::Machine(machine) => machine.pins(),
            Self::Board(board) => board.levels(),
        }
    }

    pub fn reads_the_bus(&self) -> bool {
        match self {
            Self::Machine(machine) => machine.listens(),
            Self::Board(board) => board.reads_the_bus(),
        }
    }

    pub fn set_bus(&mut self, answer: Option<u8>) {
        match self {
            Self::Machine(machine) => machine.sense(answer),
            Self::Board(board) => board.set_bus(answer),
        }
    }

    pub fn load(&mut self, settings: &Settings) {
        match self {
            Self::Machine(machine) => machine.load(settings),
            Self::Board(board) => board.set_inputs(&NamedValue::inputs_in(settings)),
        }
    }

    pub fn backpack(&self) -> Option<BackpackReport> {
        match self {
            Self::Machine(machine) => machine.backpack(),
            Self::Board(board) => board.backpack_report(),
        }
    }

    /// About how many bytes a copy takes, where that can be a lot.
    pub fn footprint(&self) -> usize {
        match self {
            Self::Machine(machine) => machine.footprint(),
            Self::Board(board) => board.state_bytes(),
        }
    }

    /// A board's states are among its signals, and have no place in a built-in diagram.
    pub fn state(&self) -> State {
        match self {
            Self::Machine(machine) => machine.state(),
            Self::Board(_) => State { name: "", step: None },
        }
    }

    /// A problem of which `finding` is the first example, with the state or statement that has just caused it.
    pub fn blamed_for(&self, finding: Finding) -> Problem {
        let problem = Problem::once(finding);
        match self {
            Self::Machine(machine) => {
                let sender = Some(machine.sender()).filter(|state| !state.name.is_empty());
                Problem { sender, source: machine.strobe_line(), ..problem }
            }
            Self::Board(board) => board.strobe_statement().map_or(problem, |statement| problem.at(statement)),
        }
    }
}

/// The page's build finds this by name. The whole of the loop then stays in one late module, and out of the first load.
#[cfg_attr(target_arch = "wasm32", inline(never))]
fn door_to_board(board: &mut Board, limit: u64) -> u64 {
    board.run(limit)
}
