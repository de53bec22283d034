//! Bytes that the design sends, each with a byte that it may have meant.

use lcdlab_bench::Device;
use lcdlab_hd44780::Layout;
use lcdlab_signal::{Chip, Fate, Word};

use super::baseline::Baseline;
use crate::wanted::Wanted;

/// The instructions that nearly every design is made of.
const USUAL: &[u8] = &[0x38, 0x28, 0x0C, 0x06, 0x01, 0x80, 0xC0, 0x30, 0x20, 0x02, 0x33, 0x32];
const USUAL_FOR_A_NOKIA: &[u8] = &[0x21, 0x20, 0x0C, 0x80, 0x40, 0x22, 0x0D];
const SET_ADDRESS: u8 = 0x80;
const MAX_WRONG_CHARACTERS: usize = 4;
/// More than any initialization has.
const INITIAL_STROBES: usize = 48;

/// A byte to put in the place of another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Swap {
    pub sent: u8,
    pub meant: u8,
    pub is_data: bool,
    pub cost: u32,
}

pub fn is_usual(device: &Device, instruction: u8) -> bool {
    match device {
        Device::Hd44780(lcd) => {
            // The cursor's modes, the rows, and the glyphs.
            let is_other = matches!(instruction, 0x08 | 0x0E | 0x0F)
                || (0x40..0x80).contains(&instruction) && instruction.is_multiple_of(8);
            USUAL.contains(&instruction)
                || is_other
                || row_starts(lcd.config().layout).any(|it| it == instruction)
        }
        Device::Pcd8544(_) => true,
    }
}

fn row_starts(layout: Layout) -> impl Iterator<Item = u8> {
    (0..layout.rows()).map(move |row| SET_ADDRESS | layout.address(row, 0))
}

pub fn swaps(baseline: &Baseline) -> Vec<Swap> {
    let mut swaps = characters(baseline);
    for (sent, meant) in baseline.causes.iter().filter_map(|cause| cause.correction) {
        swaps.push(Swap { sent, meant, is_data: false, cost: 0 });
    }
    let device = baseline.trial().device();
    let sent = instructions_sent(baseline);
    for meant in instructions_needed(baseline) {
        for &(sent_byte, doubt) in &sent {
            let difference = sent_byte ^ meant;
            let is_near =
                difference & 0x0F == 0 || difference & 0xF0 == 0 || sent_byte.rotate_left(4) == meant;
            let are_addresses = sent_byte & meant & SET_ADDRESS != 0;
            let is_sent_anyway = sent.contains(&(meant, 0));
            let cost = doubt
                + if is_near || are_addresses { 1 } else { 7 }
                + if is_usual(device, sent_byte) { 5 } else { 0 }
                + if is_sent_anyway { 6 } else { 0 };
            if sent_byte != meant {
                swaps.push(Swap { sent: sent_byte, meant, is_data: false, cost });
            }
        }
    }
    swaps
}

/// The usual instructions, and the addresses of the expected text, that the design never sends.
pub fn missing_instructions(baseline: &Baseline) -> Vec<u8> {
    let sent = instructions_sent(baseline);
    instructions_needed(baseline).into_iter().filter(|&needed| !sent.contains(&(needed, 0))).collect()
}

/// The more kinds of wrong character there are, the likelier it is that the text is only out of place.
fn characters(baseline: &Baseline) -> Vec<Swap> {
    let mut pairs: Vec<(u8, u8)> = Vec::new();
    for cell in baseline.writes().filter_map(|write| baseline.spoils(write)) {
        if !pairs.contains(&(cell.shown, cell.expected)) {
            pairs.push((cell.shown, cell.expected));
        }
    }
    let cost = if pairs.len() <= 2 { 0 } else { 7 };
    let swap = |(sent, meant)| Swap { sent, meant, is_data: true, cost };
    pairs.into_iter().take(MAX_WRONG_CHARACTERS).map(swap).collect()
}

/// Each with a cost, which is above 0 for two nibbles that the chip did not take as one byte.
fn instructions_sent(baseline: &Baseline) -> Vec<(u8, u32)> {
    let trial = baseline.trial();
    let mut sent: Vec<(u8, u32)> = Vec::new();
    let mut add = |byte: u8, cost: u32| {
        if sent.iter().all(|known| known.0 != byte) {
            sent.push((byte, cost));
        }
    };
    for transfer in trial.strobes.iter().filter(|it| it.fate != Fate::FirstHalf && !it.word.is_data()) {
        add(transfer.word.byte(), 0);
    }
    let start: &[Word] = &trial.sent[..trial.sent.len().min(INITIAL_STROBES)];
    if trial.device().chip() == Chip::Hd44780
        && start.iter().all(|word| word.byte() & 0x0F == start[0].byte() & 0x0F)
    {
        for pair in start.windows(2).filter(|pair| pair.iter().all(|word| !word.is_data())) {
            add(pair[0].byte() & 0xF0 | pair[1].byte() >> 4, 4);
        }
    }
    sent
}

fn instructions_needed(baseline: &Baseline) -> Vec<u8> {
    let cells = &baseline.cells;
    let first_wrong = baseline.wrong.iter().find(|cell| cell.expected != b' ');
    let mut needed = Vec::new();
    match baseline.trial().device() {
        Device::Hd44780(lcd) => {
            let layout = lcd.config().layout;
            needed.extend(USUAL.iter().copied().chain(row_starts(layout)));
            for (row, wanted) in cells.wanted.chunks(cells.columns).enumerate() {
                let text = wanted.iter().position(|&cell| cell != Wanted::Code(b' '));
                needed.extend(text.map(|column| SET_ADDRESS | layout.address(row, column)));
            }
            needed.extend(first_wrong.map(|cell| SET_ADDRESS | layout.address(cell.row, cell.column)));
        }
        Device::Pcd8544(_) => {
            needed.extend(USUAL_FOR_A_NOKIA);
            if let Some(cell) = baseline.wrong.iter().find(|cell| cell.expected != 0) {
                needed.extend([SET_ADDRESS | cell.column as u8, 0x40 | cell.row as u8]);
            }
        }
    }
    needed.sort_unstable();
    needed.dedup();
    needed
}
