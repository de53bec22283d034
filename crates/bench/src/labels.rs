//! Short names for what crosses the bus.

use lcdlab_signal::{Fate, Target, Transfer, Word};

use crate::Device;

/// What an HD44780 makes of `word`, when data goes to the display.
pub fn describe_word(word: Word, rom: lcdlab_hd44780::Rom) -> String {
    match word.byte() {
        byte if !word.is_data() => lcdlab_hd44780::Instruction::decode(byte).to_string(),
        code @ ..0x10 => format!("glyph {code}"),
        code => format!("'{}'", rom.text(code)),
    }
}

/// A few words for a transfer, such as `Set DDRAM 0x40`, `'A'` or `lost: busy`.
pub fn describe_transfer(transfer: &Transfer, device: &Device) -> String {
    let (word, byte) = (transfer.word, transfer.word.byte());
    match (transfer.fate, transfer.target, device) {
        (Fate::FirstHalf, ..) => format!("nibble {:X}", byte >> 4),
        (Fate::LostBusy, ..) => "lost: busy".into(),
        (Fate::LostShortPulse, ..) => "lost: short pulse".into(),
        (Fate::LostUnknown, ..) => "lost: unknown level".into(),
        (Fate::LostPartial, ..) => "lost: part of a byte".into(),
        (Fate::Read, ..) if word.is_data() => format!("read {byte:#04X}"),
        (Fate::Read, ..) => format!("status: {}", if byte & 0x80 != 0 { "busy" } else { "ready" }),
        (_, Target::Cgram(_), _) => format!("row {:05b}", byte & 0x1F),
        (_, Target::Ram(_), _) => format!("{byte:#04X}"),
        (_, target, Device::Pcd8544(_)) => {
            lcdlab_pcd8544::Instruction::decode(byte, target == Target::ExtendedInstruction).to_string()
        }
        (_, _, Device::Hd44780(_)) => describe_word(word, device.rom()),
    }
}
