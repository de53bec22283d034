//! Short runs of a design, to learn what its source does not say. Each does a bounded amount of work.

use std::ops::Range;
use std::sync::Arc;

use lcdlab_circuit::{Board, Circuit, Connector, NamedValue};
use lcdlab_engine::{Bits, Interest, NodeId, RegisterId};
use lcdlab_messages::Message;
use lcdlab_signal::Time;
use lcdlab_trace::Survey;

const LONGEST_TRIAL: Time = Time::secs(20);
const LONGEST_RESET: Time = Time::ms(50);
/// A longer stride counts as several.
const WORK_PER_STRIDE: u64 = 4096;
const MAX_STRIDES: usize = 100_000;
const MAX_QUIET_STRIDES: usize = 4000;
/// A port that changes this often before any display has made sense is not a display's.
const RESTLESS: u32 = 20_000;
/// For all the trials of one search for pins.
pub const MAX_CHANGES: usize = 200_000;

/// A port, and the simulator's outputs that follow it.
pub struct Watched {
    pub port: u32,
    pub value: usize,
    pub floating: Option<usize>,
    /// Whether the backpack drives it too.
    pub is_sda: bool,
}

struct Trial {
    board: Board,
    ticks: u64,
    strides_left: usize,
    quiet_strides_left: usize,
    /// How many the last one counts as.
    last_strides: usize,
}

impl Trial {
    fn new(circuit: Arc<Circuit>, inputs: &[NamedValue]) -> Result<Self, Message> {
        let board = Board::power_on(circuit, inputs)?;
        Ok(Self {
            board,
            ticks: 0,
            strides_left: MAX_STRIDES,
            quiet_strides_left: MAX_QUIET_STRIDES,
            last_strides: 1,
        })
    }

    fn now(&self) -> Time {
        self.board.circuit().tick() * self.ticks.saturating_sub(1)
    }

    /// Runs on towards `end`, unless that or the end of its work has been reached.
    fn stride(&mut self, end: Time, was_quiet: bool) -> bool {
        let limit = (end.as_ps() / self.board.circuit().tick().as_ps() + 1).saturating_sub(self.ticks);
        self.strides_left = self.strides_left.saturating_sub(self.last_strides);
        if was_quiet {
            self.quiet_strides_left = self.quiet_strides_left.saturating_sub(self.last_strides);
        }
        let goes_on = limit > 0 && self.strides_left > 0 && self.quiet_strides_left > 0;
        if goes_on {
            let before = self.board.work();
            self.ticks += self.board.run(limit);
            self.last_strides = ((self.board.work() - before) / WORK_PER_STRIDE).max(1) as usize;
        }
        goes_on
    }
}

/// Shows `survey` what the ports do. Says whether that is all, or ports were dismissed and it must start again.
pub fn observe(
    circuit: Arc<Circuit>,
    inputs: &[NamedValue],
    watched: &[Watched],
    survey: &mut Survey,
    changes_left: &mut usize,
) -> Result<bool, Message> {
    let mut trial = Trial::new(circuit, inputs)?;
    if survey.is_by_trial() {
        trial.quiet_strides_left *= 8;
    }
    let mut last = vec![(None, 0); watched.len()];
    let (mut events, mut next_look, mut was_quiet) = (0, 64, false);
    while events < *changes_left && trial.stride(LONGEST_TRIAL, was_quiet) {
        let mut is_restless = false;
        let (simulator, before) = (trial.board.simulator(), events);
        for (port, (last, changes)) in watched.iter().zip(&mut last) {
            let driven =
                (simulator.output(port.value), port.floating.map_or(0, |output| simulator.output(output)));
            let now = if port.is_sda && trial.board.holds_sda_low() { (0, 0) } else { driven };
            if last.replace(now) != Some(now) {
                survey.record(trial.now(), port.port, now.0, now.1);
                (events, *changes) = (events + 1, *changes + 1);
                is_restless |= *changes == RESTLESS;
            }
        }
        if is_restless {
            // Those that are nearly as busy go too, since each new start costs as much again.
            let least = if survey.is_by_trial() { RESTLESS / 4 } else { RESTLESS };
            let busiest = watched.iter().zip(&last).filter(|(_, (_, changes))| *changes >= least);
            if busiest.filter(|(port, _)| survey.dismiss(port.port)).count() > 0 {
                *changes_left = changes_left.saturating_sub(events).max(RESTLESS as usize / 2);
                return Ok(false);
            }
        }
        was_quiet = events == before;
        if events >= next_look {
            next_look *= 4;
            if survey.certainty().is_some() {
                break;
            }
        }
    }
    Ok(true)
}

/// When the outputs have moved more than a reset alone would move them, if they do by `end`.
pub fn gets_busy(circuit: Arc<Circuit>, inputs: &[NamedValue], end: Time) -> Result<Option<Time>, Message> {
    let outputs = circuit.interest.outputs.len() - circuit.panel.sockets.len();
    let circuit =
        if outputs > 0 { circuit } else { Arc::new(watching(&circuit, &circuit.panel.partitions.concat())) };
    let outputs = circuit.interest.outputs.len() - circuit.panel.sockets.len();
    change_often(circuit, inputs, 0..outputs, 16, end.min(LONGEST_TRIAL))
}

/// Whether the display's strobe moves.
pub fn has_strobes(circuit: Arc<Circuit>, inputs: &[NamedValue]) -> Result<bool, Message> {
    let Some(strobe) = circuit.connector.lines.first() else { return Ok(false) };
    let outputs = strobe.value..strobe.floating.unwrap_or(strobe.value) + 1;
    Ok(change_often(circuit, inputs, outputs, 5, LONGEST_TRIAL)?.is_some())
}

fn change_often(
    circuit: Arc<Circuit>,
    inputs: &[NamedValue],
    outputs: Range<usize>,
    enough: u32,
    end: Time,
) -> Result<Option<Time>, Message> {
    let mut trial = Trial::new(circuit, inputs)?;
    let (mut last, mut changes, mut was_quiet) = (Vec::new(), 0, false);
    while changes < enough && trial.stride(end, was_quiet) {
        let now: Vec<u64> = outputs.clone().map(|output| trial.board.simulator().output(output)).collect();
        was_quiet = now == std::mem::replace(&mut last, now.clone());
        changes += u32::from(!was_quiet);
    }
    Ok((changes == enough).then(|| trial.now()))
}

/// The first few values of a node of up to 64 bits.
pub fn values_seen(circuit: &Circuit, node: NodeId, inputs: &[NamedValue]) -> Vec<u64> {
    const ENOUGH: usize = 40;
    let Ok(mut trial) = Trial::new(Arc::new(watching(circuit, &[node])), inputs) else { return Vec::new() };
    trial.quiet_strides_left /= 16;
    let (mut values, mut was_quiet) = (Vec::new(), false);
    while values.len() < ENOUGH && trial.stride(LONGEST_TRIAL, was_quiet) {
        let value = trial.board.simulator().output(0);
        was_quiet = values.last() == Some(&value);
        values.extend((!was_quiet).then_some(value));
    }
    // The first is only what the registers start with.
    values.split_off(usize::from(values.len() > 1))
}

/// With these outputs, and nothing connected.
fn watching(circuit: &Circuit, outputs: &[NodeId]) -> Circuit {
    let mut circuit = circuit.clone();
    circuit.interest = Interest { outputs: outputs.to_vec(), ..Interest::default() };
    circuit.connector = Connector::default();
    circuit.panel.sockets.clear();
    circuit
}

/// How many ticks a reset must last to give the registers `values`, since some may be on a slow clock.
/// The circuit's own pulse must be endless.
pub fn reset_length(
    circuit: Arc<Circuit>,
    inputs: &[NamedValue],
    values: &[(RegisterId, Bits)],
) -> Result<u64, Message> {
    const SHORTEST: u64 = 8;
    let mut trial = Trial::new(circuit, inputs)?;
    let (mut ticks, mut best) = (SHORTEST, (0, SHORTEST));
    loop {
        let end = trial.board.circuit().tick() * ticks;
        while trial.stride(end, true) {}
        let done = values
            .iter()
            .filter(|(register, value)| trial.board.simulator().register(*register) == *value)
            .count();
        if done > best.0 {
            best = (done, ticks);
        }
        if done == values.len() || end > LONGEST_RESET / 2 || trial.now() < end {
            return Ok(best.1);
        }
        ticks *= 2;
    }
}
