//! Where the way back starts, for each kind of subject.

use lcdlab_bench::{Device, sets_contents_of};
use lcdlab_messages::{Argument, Message, message};
use lcdlab_signal::{Fate, Target, Time, Transfer, Word};

use super::answer::Why;
use super::blocked::{self, Obstacle, Verdict};
use super::moment::Moment;
use super::operand::Operand;
use super::path::Bit;
use super::replay::Replay;
use super::walk::Walk;
use super::{describe, pins};
use crate::names::Names;

const CLEAR: Word = Word::command(0x01);

/// Each method gives nothing if the budget is spent before the way back starts.
pub struct Inquiry<'a, 'r> {
    pub names: &'a Names<'a>,
    pub replay: &'r mut Replay<'a>,
}

impl<'a> Inquiry<'a, '_> {
    pub fn cell(&mut self, row: usize, column: usize, at: Time) -> Option<Result<Why, Message>> {
        self.replay.stretches_before(at)?;
        let run = self.replay.at(at)?;
        let target = match target_at(run.rig().device(), row, column) {
            Ok(target) => target,
            Err(error) => return Some(Err(error)),
        };
        let (row, column) = (row + 1, column + 1);
        let sets_it = |transfer: &Transfer| target.is_some_and(|target| sets_contents_of(transfer, target));
        let Some(transfer) = self.replay.last_transfer(at, sets_it)? else {
            return Some(Ok(Why::only(message!(CellNeverWritten, row, column))));
        };
        let time = Argument::symbol(&transfer.at);
        let why = if transfer.word == CLEAR {
            self.transfer(&transfer, 0, vec![message!(CellCleared, row, column, time)])
        } else if let Some(dots) = self.row_of_glyph(run.rig().device(), &transfer, at)? {
            let shows = message!(CellShowsGlyph, row, column, glyph = transfer.word.byte() % 8, time);
            let sent = message!(
                GlyphRowSent,
                code = Argument::hex(dots.word.byte()),
                time = Argument::symbol(&dots.at)
            );
            self.transfer(&dots, 0, vec![shows, sent])
        } else {
            let code = Argument::hex(transfer.word.byte());
            self.transfer(&transfer, 0, vec![message!(CellWritten, row, column, code, time)])
        };
        why.map(Ok)
    }

    /// If a custom glyph was placed, the last row of it that was loaded with any dots.
    fn row_of_glyph(&mut self, device: &Device, placed: &Transfer, at: Time) -> Option<Option<Transfer>> {
        let (Device::Hd44780(lcd), code @ ..0x10) = (device, placed.word.byte()) else { return Some(None) };
        let first = lcd.registers().glyph_address(code);
        let has_dots = |address: &u8| lcd.registers().cgram()[usize::from(*address)] & 0x1F != 0;
        let address = (first..first + 8).rfind(has_dots).unwrap_or(first);
        self.replay.last_transfer(at, |it| it.fate == Fate::Written && it.target == Target::Cgram(address))
    }

    pub fn last_transfer(&mut self, at: Time) -> Option<Why> {
        let is_a_write = |transfer: &Transfer| !matches!(transfer.fate, Fate::Read | Fate::FirstHalf);
        let Some(transfer) = self.replay.last_transfer(at, is_a_write)? else {
            return Some(Why::only(message!(NothingSentYet)));
        };
        let sent = message!(
            ByteSent,
            code = Argument::hex(transfer.word.byte()),
            time = Argument::symbol(&transfer.at)
        );
        self.transfer(&transfer, 0, vec![sent])
    }

    pub fn transfer(&mut self, transfer: &Transfer, bit: u32, summary: Vec<Message>) -> Option<Why> {
        match pins::carrier(self.names.circuit, self.replay, transfer, bit) {
            Some((bit, time)) => self.logic(bit, &pins::data_ports(self.names.circuit), time, summary),
            None => Some(self.answer(summary, |_| None)),
        }
    }

    /// `signals` are those that the logic may be a part of.
    pub fn logic(&mut self, bit: Bit, signals: &[usize], time: Time, summary: Vec<Message>) -> Option<Why> {
        let moment = Moment::after(self.names.circuit, self.replay, time)?;
        Some(self.answer(summary, |walk| walk.follow_logic(moment, bit, signals)))
    }

    pub fn signal(&mut self, position: usize, at: Time) -> Option<Why> {
        let circuit = self.names.circuit;
        let signal = &circuit.signals[position];
        self.replay.stretches_before(at)?;
        let mut moment = Moment::after(circuit, self.replay, at)?;
        let mut summary =
            vec![message!(SignalIs, name = &signal.name, value = signal.write(moment.value(signal.node)))];
        if circuit.states.contains(&position)
            && let Some(obstacle) = blocked::of_state(self.names, &mut moment, position)
        {
            summary.extend(self.stopped_by(&mut moment, &obstacle));
        }
        Some(self.answer(summary, |walk| walk.follow(moment, Operand::Signal(position, 0))))
    }

    pub fn line(&mut self, file: u32, line: u32, at: Time) -> Option<Result<Why, Message>> {
        let names = self.names;
        self.replay.stretches_before(at)?;
        let mut moment = Moment::after(names.circuit, self.replay, at)?;
        Some(Ok(match blocked::of_line(names, &mut moment, file, line) {
            Verdict::NoStatement => return Some(Err(message!(NoAssignmentOnLine, line))),
            Verdict::Runs(position) => {
                let assignment = &names.map.assignments[position];
                let mut why = Why::only(message!(NothingStopsLine, line));
                why.steps.push(describe::step(
                    names,
                    &mut moment,
                    assignment,
                    0,
                    names.path_of(assignment.signal),
                    false,
                ));
                why
            }
            Verdict::Stopped(Obstacle { guard, .. }) if names.is_constant(guard.condition) => {
                let condition = names.text_of_guard(&guard);
                let value = u8::from(!guard.needs);
                Why::only(
                    message!(LineIsLeftOut, line, test = guard.source, condition, value).at(guard.source),
                )
            }
            Verdict::Stopped(obstacle) => {
                let summary = self.stopped_by(&mut moment, &obstacle);
                let signals = self.signals_of(&obstacle);
                let condition = Bit { node: obstacle.guard.condition, offset: 0 };
                self.answer(summary, |walk| walk.follow_logic(moment, condition, &signals))
            }
        }))
    }

    fn signals_of(&self, obstacle: &Obstacle) -> Vec<usize> {
        self.names.signals_in(self.names.subject_of(&obstacle.guard), self.names.path_of(obstacle.target))
    }

    fn stopped_by(&self, moment: &mut Moment, obstacle: &Obstacle) -> Vec<Message> {
        let guard = &obstacle.guard;
        let condition = self.names.text_of_guard(guard);
        let value = u8::from(!guard.needs);
        let stops = message!(LineIsStopped, line = obstacle.statement, test = guard.source, condition, value);
        let mut sentences = vec![stops.at(guard.source)];
        for reading in describe::readings(self.names, moment, &self.signals_of(obstacle)) {
            sentences.push(message!(SignalIs, name = reading.signal, value = reading.value));
        }
        sentences
    }

    fn answer(
        &mut self,
        summary: Vec<Message>,
        follow: impl FnOnce(&mut Walk<'a, '_>) -> Option<Message>,
    ) -> Why {
        let mut walk = Walk { names: self.names, replay: self.replay, steps: Vec::new() };
        let origin = follow(&mut walk);
        let steps = walk.steps;
        let end = if self.replay.is_spent() { message!(WayTooLong) } else { message!(WayLost) };
        Why { summary, steps, origin: Some(origin.unwrap_or(end)) }
    }
}

/// There is none behind a line that is not driven.
pub fn target_at(device: &Device, row: usize, column: usize) -> Result<Option<Target>, Message> {
    let (rows, columns) = match device {
        Device::Hd44780(lcd) => (lcd.config().layout.rows(), lcd.config().layout.columns()),
        Device::Pcd8544(_) => (lcdlab_pcd8544::HEIGHT / 8, lcdlab_pcd8544::WIDTH),
    };
    if row >= rows || column >= columns {
        return Err(message!(NoSuchCell, rows, columns));
    }
    Ok(match device {
        Device::Hd44780(lcd) => lcd.cell(row, column, Time::ZERO).address.map(Target::Ddram),
        Device::Pcd8544(_) => Some(Target::Ram((row * columns + column) as u16)),
    })
}
