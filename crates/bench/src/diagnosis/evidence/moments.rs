//! When the things last happened that several causes ask about.

use lcdlab_pcd8544::{DisplayMode, Instruction, Modes};
use lcdlab_signal::{Fate, Target, Time, Transfer, Word};

use crate::Device;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Moments {
    pub last_transfer: Option<Time>,
    pub last_instruction: Option<Time>,
    /// The last byte for the screen.
    pub last_data: Option<Time>,
    pub last_clear: Option<Time>,
    pub last_glyph_row: Option<Time>,
    pub last_shift: Option<Time>,
    /// A half byte that is waiting, and the longest that any has waited.
    half_byte: Option<Time>,
    longest_between_halves: Time,
    /// The last text for the second line while that was enabled.
    pub second_line_drawn: Option<Time>,
    /// A Nokia's flags after the last byte, and when a reset last undid its set-up.
    pub nokia_modes: Option<Modes>,
    pub set_up_undone: Option<Time>,
    /// A bit for each basic instruction that was lost to the extended set, mattered, and has not come again.
    pub lost_to_extended: u128,
}

impl Moments {
    pub const NEW: Self = Self {
        last_transfer: None,
        last_instruction: None,
        last_data: None,
        last_clear: None,
        last_glyph_row: None,
        last_shift: None,
        half_byte: None,
        longest_between_halves: Time::ZERO,
        second_line_drawn: None,
        nokia_modes: None,
        set_up_undone: None,
        lost_to_extended: 0,
    };

    #[inline]
    pub fn hear(&mut self, transfer: &Transfer, device: &Device) {
        let at = Some(transfer.at);
        if let Some(first) = self.half_byte.take() {
            self.longest_between_halves = self.longest_between_halves.max(transfer.at - first);
        }
        match (transfer.fate, transfer.target, device) {
            (Fate::FirstHalf, ..) => self.half_byte = at,
            (Fate::Written, _, Device::Pcd8544(lcd)) => self.hear_nokia(transfer, lcd.registers().modes()),
            (Fate::Written, Target::Ddram(address), Device::Hd44780(lcd)) => {
                self.last_data = at;
                if address >= 0x40 && lcd.registers().modes().two_lines {
                    self.second_line_drawn = at;
                }
            }
            (Fate::Written, Target::Cgram(_), _) => self.last_glyph_row = at,
            (Fate::Written, ..) if transfer.word == Word::command(0x01) => {
                (self.last_clear, self.last_instruction) = (at, at)
            }
            (Fate::Written, ..) if matches!(transfer.word.bits(), 0x18..0x20) => {
                (self.last_shift, self.last_instruction) = (at, at)
            }
            (Fate::Written, ..) => self.last_instruction = at,
            _ => {}
        }
        self.last_transfer = at;
    }

    /// When half a byte came whose other half is long overdue.
    pub fn stray_half(&self, now: Time) -> Option<Time> {
        let usual = self.longest_between_halves;
        self.half_byte.filter(|&since| usual > Time::ZERO && now - since > usual * 8)
    }

    fn hear_nokia(&mut self, transfer: &Transfer, modes: Modes) {
        let byte = transfer.word.byte();
        let is_extended = transfer.target == Target::ExtendedInstruction;
        let instruction = (!transfer.word.is_data()).then(|| Instruction::decode(byte, is_extended));
        let could_undo = matches!(instruction, Some(Instruction::SetVop(_) | Instruction::DisplayControl(_)));
        if self.nokia_modes.replace(modes).is_some_and(|before| is_undone(before, modes)) && !could_undo {
            self.set_up_undone = Some(transfer.at);
        }
        match instruction {
            None => self.last_data = Some(transfer.at),
            Some(Instruction::Reserved(_)) => {
                let would_matter = match Instruction::decode(byte, false) {
                    Instruction::DisplayControl(mode) => mode != modes.display,
                    Instruction::SetY(y) => y != modes.y,
                    _ => false,
                };
                self.lost_to_extended |= u128::from(would_matter) << (byte & 0x7F);
            }
            Some(_) if !is_extended && byte < 0x80 => self.lost_to_extended &= !(1 << byte),
            Some(_) => {}
        }
        if instruction.is_some() {
            self.last_instruction = Some(transfer.at);
        }
    }
}

/// Whether a Nokia had some of its set-up, and has lost it.
pub fn is_undone(before: Modes, after: Modes) -> bool {
    let has_none = |modes: Modes| modes.vop == 0 && modes.display == DisplayMode::Blank;
    !has_none(before) && has_none(after)
}
