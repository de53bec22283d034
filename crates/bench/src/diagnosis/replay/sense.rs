//! How much the words that a chip took look like a working design's.

use lcdlab_hd44780::{Hd44780, Instruction, Rom};
use lcdlab_pcd8544::{DisplayMode, Instruction as NokiaInstruction, Pcd8544};
use lcdlab_signal::{Target, Transfer};

use crate::Device;

/// By then the picture is formed, and a long run need not pay for more.
const WORDS_HEARD: u32 = 4096;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sense {
    words: u32,
    pub has_function_set: bool,
    /// Whether the display was switched on after a function set.
    pub is_set_up: bool,
    pub odd_commands: u32,
    /// Bytes for the screen, and how many of them are letters, digits and the like, or could be no one's text.
    pub data: u32,
    plain: u32,
    pub illegible: u32,
}

impl Sense {
    pub const NEW: Self = Self {
        words: 0,
        has_function_set: false,
        is_set_up: false,
        odd_commands: 0,
        data: 0,
        plain: 0,
        illegible: 0,
    };

    #[inline]
    pub fn hear(&mut self, transfer: &Transfer, device: &Device) {
        if self.words < WORDS_HEARD {
            self.words += 1;
            match device {
                Device::Hd44780(lcd) => self.hear_characters(transfer, lcd),
                Device::Pcd8544(lcd) => self.hear_graphics(transfer, lcd),
            }
        }
    }

    fn hear_characters(&mut self, transfer: &Transfer, lcd: &Hd44780) {
        let (byte, registers) = (transfer.word.byte(), lcd.registers());
        match transfer.target {
            Target::Ddram(_) => {
                let is_glyph = byte < 0x10 && registers.is_cgram_written(registers.glyph_address(byte));
                let is_in_rom = lcd.config().rom == Rom::A02 && byte >= 0x10
                    || matches!(byte, 0x20..0x80 | 0xA0..=0xE4 | 0xFF);
                self.data += 1;
                self.plain += u32::from(
                    is_glyph || byte.is_ascii_alphanumeric() || b" .,:!?-+=/%'()<>*".contains(&byte),
                );
                self.illegible += u32::from(!is_glyph && !is_in_rom);
                self.odd_commands += u32::from(
                    self.data == 1
                        && lcd.config().layout.needs_two_lines()
                        && registers.modes().tall_font
                        && !registers.modes().two_lines,
                );
            }
            Target::Instruction => {
                let instruction = Instruction::decode(byte);
                let is_function_set = matches!(instruction, Instruction::FunctionSet { .. });
                self.has_function_set |= is_function_set;
                self.is_set_up |= self.has_function_set && registers.modes().display;
                let is_usual = matches!(byte, 0x01 | 0x02 | 0x06 | 0x08 | 0x0C..=0x10 | 0x14 | 0x18 | 0x1C | 0x80..)
                    || matches!(byte, 0x40..0x80) && byte % 8 == 0;
                // Four wires leave the low half of the first few to the pull-ups.
                let is_usual_set =
                    is_function_set && matches!(byte & 0x0F, 0x0 | 0x2 | 0x3 | 0x4 | 0x8 | 0xC | 0xF);
                let is_port_at_power_on = self.words == 1 && matches!(byte, 0x00 | 0x0F | 0xFF);
                self.odd_commands +=
                    u32::from(!(is_usual && self.has_function_set || is_usual_set || is_port_at_power_on));
            }
            _ => {}
        }
    }

    fn hear_graphics(&mut self, transfer: &Transfer, lcd: &Pcd8544) {
        let modes = lcd.registers().modes();
        if transfer.word.is_data() {
            (self.data, self.plain) = (self.data + 1, self.plain + 1);
            return;
        }
        let instruction =
            NokiaInstruction::decode(transfer.word.byte(), transfer.target == Target::ExtendedInstruction);
        self.has_function_set |= matches!(instruction, NokiaInstruction::FunctionSet { .. });
        self.is_set_up |= !modes.power_down
            && modes.vop > 0
            && matches!(modes.display, DisplayMode::Normal | DisplayMode::Inverse);
        let is_odd = matches!(instruction, NokiaInstruction::Reserved(_))
            || !self.has_function_set && instruction != NokiaInstruction::Nop;
        self.odd_commands += u32::from(is_odd);
    }

    pub const fn is_garbled(&self) -> bool {
        self.illegible > 0 && 5 * self.illegible >= self.data
    }

    /// Whether nearly all of it is everyday text.
    pub const fn is_plain(&self) -> bool {
        self.data >= 2 && 10 * self.plain >= 9 * self.data && self.illegible == 0
    }

    /// How far the text is from everyday text.
    pub const fn strangeness(&self) -> u32 {
        self.data - self.plain
    }

    pub fn looks_right(&self, device: &Device) -> bool {
        !self.is_garbled() && self.odd_commands < 2 && device.lit_share().is_some_and(|share| share > 0)
    }
}
