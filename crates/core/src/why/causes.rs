//! Names the line that a finding's value came from.

use lcdlab_bench::{Device, Diagnosis, InputLog, sets_contents_of};
use lcdlab_messages::{Argument, Code, Message, message};
use lcdlab_signal::{Fate, Pin, Target, Time, Transfer, Word};
use lcdlab_source::SourceRange;
use serde::{Deserialize, Serialize};

use super::answer::Why;
use super::inquiry::{Inquiry, target_at};
use super::leads::{Lead, WrongValue};
use super::moment::just_before;
use super::path::Bit;
use super::pins;
use super::replay::Replay;
use crate::analysis::Analysis;
use crate::checks::MAX_SUSPECTS;
use crate::names::Names;

/// For all the findings of a run. Nobody has asked for their causes, so they may take only a few seconds.
const MAX_EVENTS: usize = 1 << 17;
/// More than any initialization has.
const MAX_INSTRUCTIONS: usize = 32;

/// Where a finding's value came from.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Cause {
    /// By name.
    pub rule: String,
    /// None if the value may be right, and only in the wrong place.
    pub range: Option<SourceRange>,
    pub suspects: Vec<SourceRange>,
    /// The byte that was sent and the one that should be, if that is known.
    pub correction: Option<(u8, u8)>,
    sentences: Vec<Message>,
}

impl Cause {
    pub fn add_to(&self, diagnoses: &mut [Diagnosis]) {
        if let Some(diagnosis) =
            diagnoses.iter_mut().find(|it| it.rule().name() == self.rule && it.follows.is_none())
        {
            diagnosis.cause = self.range;
            diagnosis.suspects.clone_from(&self.suspects);
            diagnosis.explanation.extend(self.sentences.iter().cloned());
        }
    }
}

pub fn causes_of(analysis: &Analysis, names: &Names, leads: &[Lead], inputs: &InputLog) -> Vec<Cause> {
    if leads.is_empty() {
        return Vec::new();
    }
    let Some(mut replay) = Replay::new(analysis, inputs, MAX_EVENTS) else { return Vec::new() };
    let mut inquiry = Inquiry { names, replay: &mut replay };
    leads
        .iter()
        .filter(|lead| inputs.reaches(Time::ps(lead.at_ps)))
        .filter_map(|lead| inquiry.cause_of(lead))
        .collect()
}

impl Inquiry<'_, '_> {
    fn cause_of(&mut self, lead: &Lead) -> Option<Cause> {
        let at = Time::ps(lead.at_ps);
        if let WrongValue::Pin(position) = lead.value {
            return self.tied_pin(lead, position);
        }
        let (transfer, bit) = self.wrong_transfer(lead.value, at)?;
        let why = self.transfer(&transfer, bit, Vec::new())?;
        let mut lines = lines_to_look_at(&why);
        let code = Argument::hex(transfer.word.byte());
        let mut sentences = Vec::new();
        if lead.value == WrongValue::DisplayControl && !(0x08..0x10).contains(&transfer.word.byte()) {
            sentences.push(message!(MayBeDisplayControl, code = code.clone()));
        }
        let first = *lines.first()?;
        let is_computed = why.steps.iter().any(|step| step.computes);
        // The value may be right as it is written, and the wrong bits taken from it.
        let is_shifted =
            !is_computed && why.steps.last()?.bit_of_word.is_some_and(|written| written % 4 != bit % 4);
        sentences.push(match why.origin?.code {
            _ if is_computed => message!(ValueComputedOn, code, line = first),
            _ if is_shifted => message!(ValueShiftedFrom, code, line = first),
            Code::FromInput => message!(ValueFromInputOn, code, line = first),
            _ => message!(ValueWrittenOn, code, line = first),
        });
        let is_sure = !is_shifted && !matches!(lead.value, WrongValue::Cell { is_alone: false, .. });
        let range = is_sure.then(|| lines.remove(0));
        lines.truncate(MAX_SUSPECTS);
        let sent = transfer.word.byte();
        let correction = lead.right_byte(sent).map(|meant| (sent, meant));
        Some(Cause { rule: lead.rule.clone(), range, suspects: lines, correction, sentences })
    }

    /// With the bit of it to follow.
    fn wrong_transfer(&mut self, value: WrongValue, at: Time) -> Option<(Transfer, u32)> {
        let is_taken = |transfer: &Transfer| transfer.fate == Fate::Written;
        match value {
            WrongValue::Byte(bit) => Some((self.replay.last_transfer(at, is_taken)??, bit)),
            WrongValue::FunctionSet => {
                let is_function_set = |it: &Transfer| is_taken(it) && (0x20..0x40).contains(&it.word.bits());
                Some((self.replay.last_transfer(at, is_function_set)??, 3))
            }
            WrongValue::BusWidth => {
                // A nibble that goes alone reads as 0x30 or 0x3F.
                let is_a_whole_byte =
                    |it: &Transfer| is_taken(it) && matches!(it.word.bits(), 0x34 | 0x38 | 0x3C);
                if pins::line(self.names.circuit, Pin::D0).is_some() {
                    return None;
                }
                Some((self.replay.last_transfer(at, is_a_whole_byte)??, 4))
            }
            WrongValue::EntryMode => {
                let is_entry_mode = |it: &Transfer| is_taken(it) && (0x04..0x08).contains(&it.word.bits());
                Some((self.replay.last_transfer(at, is_entry_mode)??, 1))
            }
            WrongValue::Address => {
                let is_no_padding = |it: &Transfer| is_taken(it) && it.word != Word::data(b' ');
                let before = self.replay.last_transfer(just_before(at), is_no_padding)??;
                let is_an_address = before.target == Target::Instruction && before.word.byte() >= 0x40;
                let text = self.replay.last_transfer(at, is_taken)??;
                let is_at_it = text.target == Target::Ddram(before.word.byte() & 0x7F)
                    || matches!(text.target, Target::Cgram(_));
                (is_an_address && is_at_it).then_some((before, 6))
            }
            WrongValue::DisplayControl => Some((self.display_control(at)?, 2)),
            WrongValue::Cell { row, column, bit, .. } => {
                let target = target_at(self.replay.at(at)?.rig().device(), row, column).ok()??;

                let last = self.replay.last_transfer(at, |it| sets_contents_of(it, target))??;
                last.word.is_data().then_some((last, bit))
            }
            WrongValue::Pin(_) => None,
        }
    }

    /// The one instruction before the first text that has no effect, or else the last that leaves the display off.
    fn display_control(&mut self, first_text: Time) -> Option<Transfer> {
        if !matches!(self.replay.at(Time::ZERO)?.rig().device(), Device::Hd44780(_)) {
            return None;
        }
        let mut instructions: Vec<Transfer> = Vec::new();
        while instructions.len() < MAX_INSTRUCTIONS {
            let until = just_before(instructions.last().map_or(first_text, |later| later.at));
            let Some(earlier) = self.replay.last_transfer(until, |it| it.fate == Fate::Written)? else {
                break;
            };
            instructions.push(earlier);
        }
        let mut useless = instructions.iter().enumerate().filter(|&(position, instruction)| {
            let moves_the_cursor = |it: &Transfer| matches!(it.word.byte(), 0x01..=0x03 | 0x80..);
            let is_undone = instructions[..position].iter().any(moves_the_cursor);
            matches!(instruction.word.byte(), 0x10..=0x1F | 0x40..=0x7F | 0x81..) && is_undone
        });
        match (useless.next(), useless.next()) {
            (Some((_, only)), None) => Some(*only),
            _ => instructions.into_iter().find(|it| (0x08..0x0C).contains(&it.word.byte())),
        }
    }

    fn tied_pin(&mut self, lead: &Lead, position: usize) -> Option<Cause> {
        let names = self.names;
        let pin = pins::CONTROL_PINS.get(position)?.0;
        let node = pins::value_of(names.circuit, pins::line(names.circuit, pin)?);
        let port = pins::port_of(names.circuit, pin).filter(|_| names.is_constant(node))?;
        let why = self.logic(Bit { node, offset: 0 }, &[port], Time::ZERO, Vec::new())?;
        let line = why.steps.last()?.statement;
        let sentences = vec![message!(TiedOn, pin = Argument::symbol(&pin), line)];
        Some(Cause {
            rule: lead.rule.clone(),
            range: Some(line),
            suspects: Vec::new(),
            correction: None,
            sentences,
        })
    }
}

/// Where the value is last worked out, or else where it is written; and then the statements nearest to that.
fn lines_to_look_at(why: &Why) -> Vec<SourceRange> {
    let Some(origin) = why.origin.as_ref().and_then(|origin| origin.range) else { return Vec::new() };
    let computed = why.steps.iter().filter(|step| step.computes).map(|step| step.statement);
    let mut lines: Vec<SourceRange> = Vec::new();
    for range in computed.chain([origin]).chain(why.steps.iter().rev().map(|step| step.statement)) {
        if lines.iter().all(|known| (known.file, known.line) != (range.file, range.line)) {
            lines.push(range);
        }
    }
    lines
}
