//! The rules about what is sent, as opposed to when.

use lcdlab_signal::{Detail, Finding, Findings, Rule, Target, Time};

use crate::registers::SECOND_LINE;
use crate::{Instruction, Layout, Registers, window};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Usage {
    first_data: Option<Time>,
    has_been_on: bool,
    /// The sender last asked for this address on a second line that N = 0 does not have.
    missing_line: Option<u8>,
    last_glyph_placed: Time,
    half_bus_writes: u8,
    high_bytes: HighBytes,
}

impl Usage {
    pub fn new(already_on: bool) -> Self {
        Self { has_been_on: already_on, ..Self::default() }
    }

    /// Called once `instruction` has run.
    pub fn instruction(&mut self, now: Time, instruction: Instruction, chip: Chip<'_>, out: &mut Findings) {
        self.high_bytes.end(out);
        self.has_been_on |= chip.registers.modes.display;
        match instruction {
            Instruction::Undefined => out.report(Rule::UndefinedInstruction, now, Detail::Byte(0)),
            Instruction::Clear | Instruction::Home | Instruction::FunctionSet { two_lines: true, .. } => {
                self.missing_line = None;
            }
            Instruction::SetDdramAddress(sent) => {
                let lacks_line = chip.layout.needs_two_lines() && !chip.registers.modes.two_lines;
                self.missing_line = Some(sent).filter(|_| lacks_line && sent >= SECOND_LINE);
                if self.missing_line.is_none() && chip.registers.normalised(sent) != sent {
                    let meant = chip.registers.normalised(sent);
                    out.report(Rule::AddressGap, now, Detail::Address { sent, meant });
                }
            }
            _ => {}
        }
    }

    /// Called once `byte` has been stored.
    #[inline]
    pub fn data(&mut self, now: Time, byte: u8, target: Target, chip: Chip<'_>, out: &mut Findings) {
        self.first_data.get_or_insert(now);
        let Target::Ddram(sent) = target else {
            if byte.is_ascii_graphic() {
                out.report(Rule::TextIntoCgram, now, Detail::Byte(byte));
            }
            return;
        };
        self.high_bytes.push(now, byte, out);
        if byte < 0x10 {
            self.last_glyph_placed = now;
        }
        if byte == b' ' {
            return;
        }
        if let Some(address) = self.missing_line {
            out.report(Rule::OneLineMode, now, Detail::Byte(address));
        } else if !window::is_visible(chip.registers, chip.layout, sent) {
            out.report(
                Rule::OffScreenText,
                now,
                Detail::Address { sent, meant: next_row(chip.layout, sent) },
            );
        }
    }

    /// One such write may be a stray strobe before start-up; a second is text.
    pub fn data_on_half_a_bus(&mut self, now: Time, out: &mut Findings) {
        self.half_bus_writes = self.half_bus_writes.saturating_add(1);
        if self.half_bus_writes >= 2 {
            out.report(Rule::NibbleSync, now, Detail::StillEightBit);
        }
    }

    pub fn review(&self, chip: Chip<'_>, out: &mut Findings) {
        self.high_bytes.clone().end(out);
        if let Some(at) = self.first_data.filter(|_| !self.has_been_on) {
            out.report(Rule::DisplayOff, at, Detail::None);
        }
        let Chip { registers, layout } = chip;
        let shown = window::shown_codes(registers, layout).filter(|&code| code < 0x10);
        let slots = shown.fold(0u8, |slots, code| slots | 1 << (code & 7));
        for code in (0..8).filter(|code| slots >> code & 1 != 0) {
            let start = registers.glyph_address(code);
            if !(0..registers.font_rows() as u8).all(|row| registers.is_cgram_written(start + row)) {
                out.report(Rule::UndefinedGlyph, self.last_glyph_placed, Detail::Byte(code));
            }
        }
    }
}

/// What the rules need to see of the chip.
#[derive(Clone, Copy)]
pub(crate) struct Chip<'a> {
    pub registers: &'a Registers,
    pub layout: Layout,
}

/// The start of the row below the one that `address` has run off.
fn next_row(layout: Layout, address: u8) -> u8 {
    if layout.rows() == 1 {
        let ran_off_left_half = layout.needs_two_lines() && address < SECOND_LINE;
        return if ran_off_left_half { SECOND_LINE } else { 0 };
    }
    let before = (0..layout.rows()).filter(|&row| layout.address(row, 0) <= address);
    let row = before.max_by_key(|&row| layout.address(row, 0)).unwrap_or(0);
    layout.address(row + 1, 0)
}

/// A run of bytes above 0x7F. Katakana uses them too, so only a run that is UTF-8 throughout counts.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
struct HighBytes {
    pending: [u8; 4],
    length: usize,
    first: Option<Finding>,
    malformed: bool,
}

impl HighBytes {
    #[inline]
    fn push(&mut self, now: Time, byte: u8, out: &mut Findings) {
        if byte.is_ascii() {
            return self.end(out);
        }
        self.pending[self.length] = byte;
        self.length += 1;
        match core::str::from_utf8(&self.pending[..self.length]) {
            Ok(text) => {
                let found = |character| Finding::new(Rule::Utf8Text, now, Detail::Character(character));
                self.first = self.first.or(text.chars().next().map(found));
            }
            Err(error) if error.error_len().is_none() => return,
            Err(_) => self.malformed = true,
        }
        self.length = 0;
    }

    #[inline]
    fn end(&mut self, out: &mut Findings) {
        if let Some(finding) = self.first.take().filter(|_| !self.malformed && self.length == 0) {
            out.push(finding);
        }
        (self.length, self.malformed) = (0, false);
    }
}
