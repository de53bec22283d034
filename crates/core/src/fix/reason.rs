//! One sentence on why a fix works, from the first byte that it changes.

use lcdlab_bench::Device;
use lcdlab_messages::{Argument, Message, message};
use lcdlab_signal::{Chip, Fate, Level, Pin, Target, Transfer, Word};

use super::baseline::Baseline;
use crate::repair::Trial;

/// A byte counts as replaced if so many after it are the same.
const SAME_AFTERWARDS: usize = 2;

pub fn why_it_works(baseline: &Baseline, after: &Trial) -> Option<Message> {
    let before = baseline.trial();
    let (old, new) = (bytes_of(before), bytes_of(after));
    let is_same = |(old, new): &(&&Transfer, &&Transfer)| old.word == new.word && old.fate == new.fate;
    let count = old.iter().zip(&new).take_while(is_same).count();
    let name = |transfer: &Transfer| name_of(after.device(), as_meant(after, transfer), transfer.target);
    // The first difference may be in a value that has long since changed, as on a counter.
    let differs_only_in_data = old
        .iter()
        .zip(&new)
        .all(|(old, new)| old.target == new.target && (old.word.is_data() || old.word == new.word));
    if let Some((write, cell)) = baseline.first_wrong_write().filter(|_| differs_only_in_data) {
        let (row, column) = (cell.row + 1, cell.column + 1);
        let after = name_of(after.device(), Word::data(cell.expected), write.target);
        return Some(message!(FixChangesACell, row, column, before = name(write), after));
    }
    Some(match (old.get(count), new.get(count)) {
        (Some(_), Some(byte)) if is_only_timing(before, after, byte) => {
            message!(FixGivesTime, after = name(byte))
        }
        (Some(old_byte), Some(new_byte)) => {
            let (before, after) = (name(old_byte), name(new_byte));
            let mut following = old[count + 1..].iter().zip(&new[count + 1..]).take(SAME_AFTERWARDS);
            if following.all(|(old, new)| old.word == new.word) {
                message!(FixReplacesAByte, before, after)
            } else {
                message!(FixChangesCourse, count, before, after)
            }
        }
        (None, Some(byte)) => message!(FixGoesOn, count, after = name(byte)),
        (Some(byte), None) => message!(FixStops, count, before = name(byte)),
        (None, None) => return None,
    })
}

fn bytes_of(trial: &Trial) -> Vec<&Transfer> {
    trial.strobes.iter().filter(|transfer| transfer.fate != Fate::FirstHalf).collect()
}

/// Whether both put the same on the bus, up to and including `byte` of the second.
fn is_only_timing(before: &Trial, after: &Trial, byte: &Transfer) -> bool {
    let strobes = after.strobes.partition_point(|strobe| strobe.at <= byte.at);
    before.sent.get(..strobes) == after.sent.get(..strobes)
}

/// On four wires, the chip reads ones in the low half of a nibble that goes alone.
fn as_meant(trial: &Trial, transfer: &Transfer) -> Word {
    let has_four_wires =
        trial.run.rig().pins().level(Pin::D0) == Level::Unknown && trial.device().chip() == Chip::Hd44780;
    let word = transfer.word;
    if has_four_wires && matches!(word.bits(), 0x2F | 0x3F) {
        Word::command(word.byte() & 0xF0)
    } else {
        word
    }
}

fn name_of(device: &Device, word: Word, target: Target) -> Message {
    let byte = word.byte();
    let code = Argument::hex(byte);
    match device {
        _ if !word.is_data() => message!(AnInstruction, code),
        Device::Hd44780(lcd) if byte >= b' ' && !matches!(target, Target::Cgram(_)) => {
            message!(ACharacter, code, text = lcd.config().rom.text(byte))
        }
        _ => message!(ADataByte, code),
    }
}
