//! What happened and what to do, for the rules about what is sent.

use lcdlab_hd44780::Rom;
use lcdlab_messages::{Argument, Message, message};
use lcdlab_pcd8544::{Instruction, RAM_SIZE};
use lcdlab_signal::{Detail, Rule};

use crate::Device;

pub(super) fn explain(rule: Rule, detail: Detail, device: &Device) -> (Message, Message) {
    let specific = match device {
        Device::Hd44780(_) => characters(rule, detail, device.rom()),
        Device::Pcd8544(_) => graphics(rule, detail),
    };
    specific.unwrap_or_else(|| either(rule, detail))
}

fn either(rule: Rule, detail: Detail) -> (Message, Message) {
    match (rule, detail) {
        (Rule::UnknownLevel, Detail::Pin(pin)) => (
            message!(UnknownLevel, pin = Argument::symbol(&pin)),
            message!(UnknownLevelFix, pin = Argument::symbol(&pin)),
        ),
        (Rule::NoTransfers, _) => (message!(NoTransfers), message!(NoTransfersFix)),
        (Rule::ShortSimulation, _) => (message!(ShortSimulation), message!(ShortSimulationFix)),
        _ => (message!(RuleViolated, rule = rule.name()), message!(RuleViolatedFix)),
    }
}

fn characters(rule: Rule, detail: Detail, rom: Rom) -> Option<(Message, Message)> {
    Some(match (rule, detail) {
        (Rule::NibbleSync, Detail::Pin(pin)) => {
            (message!(NibblesDiffer, pin = Argument::symbol(&pin)), message!(NibblesFix))
        }
        (Rule::NibbleSync, Detail::HalfByte) => (message!(HalfByte), message!(NibblesFix)),
        (Rule::NibbleSync, _) => (message!(StillEightBit), message!(StillEightBitFix)),
        (Rule::DisplayOff, _) => (message!(CharactersOff), message!(CharactersOffFix)),
        (Rule::OneLineMode, Detail::Byte(address)) => {
            (message!(OneLineMode, address = Argument::hex(address)), message!(OneLineModeFix))
        }
        (Rule::TextIntoCgram, Detail::Byte(code)) => {
            (message!(TextIntoCgram, character = rom.text(code)), message!(TextIntoCgramFix))
        }
        (Rule::UndefinedGlyph, Detail::Byte(code)) => (
            message!(UndefinedGlyph, code),
            message!(
                UndefinedGlyphFix,
                command = Argument::hex(0x40 + code * 8),
                code,
                digit = Argument::hex(b'0' + code)
            ),
        ),
        (Rule::Utf8Text, Detail::Character(character)) => {
            let degree = Some(0xDF).filter(|_| (character, rom) == ('°', Rom::A00));
            let code = (0x10..=0xFF).find(|&code| rom.text(code).chars().eq([character])).or(degree);
            (
                message!(Utf8Text, character = format!("{character:?}"), bytes = character.len_utf8()),
                code.map_or(message!(LoadItAsAGlyph), |code| {
                    message!(UseTheRomCode, code = Argument::hex(code))
                }),
            )
        }
        (Rule::AddressGap, Detail::Address { sent, meant }) => (
            message!(AddressGap, sent = Argument::hex(sent), meant = Argument::hex(meant)),
            message!(AddressGapFix),
        ),
        (Rule::OffScreenText, Detail::Address { sent, meant }) => (
            message!(OffScreenText, sent = Argument::hex(sent)),
            message!(OffScreenTextFix, meant = Argument::hex(meant), command = Argument::hex(0x80 | meant)),
        ),
        (Rule::UndefinedInstruction, _) => (message!(ZeroInstruction), message!(ZeroInstructionFix)),
        _ => return None,
    })
}

fn graphics(rule: Rule, detail: Detail) -> Option<(Message, Message)> {
    Some(match (rule, detail) {
        (Rule::DisplayOff, _) => (message!(GraphicsOff), message!(GraphicsOffFix)),
        (Rule::ExtendedMode, Detail::Byte(byte)) => (
            message!(
                ExtendedMode,
                byte = Argument::hex(byte),
                instruction = Argument::symbol(&Instruction::decode(byte, false))
            ),
            message!(ExtendedModeFix),
        ),
        (Rule::AddressRange, Detail::Byte(byte)) => (
            message!(AddressRange, instruction = Argument::symbol(&Instruction::decode(byte, false))),
            message!(AddressRangeFix),
        ),
        (Rule::PartialByte, Detail::Count(bits)) => (message!(PartialByte, bits), message!(PartialByteFix)),
        (Rule::NoReset, _) => (message!(NoReset), message!(NoResetFix)),
        (Rule::UnwrittenRam, Detail::Count(bytes)) => {
            (message!(UnwrittenRam, bytes, size = RAM_SIZE), message!(UnwrittenRamFix, size = RAM_SIZE))
        }
        (Rule::Contrast, detail) => (
            match detail {
                Detail::Byte(vop) => message!(VopUnusual, vop),
                _ => message!(VopNeverSet),
            },
            message!(VopFix),
        ),
        (Rule::UndefinedInstruction, Detail::Byte(byte)) => {
            (message!(UndefinedInstruction, byte = Argument::hex(byte)), message!(UndefinedInstructionFix))
        }
        _ => return None,
    })
}
