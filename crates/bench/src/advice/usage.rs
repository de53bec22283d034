//! What happened and what to do, for the rules about what is sent.

use lcdlab_hd44780::Rom;
use lcdlab_pcd8544::{Instruction, RAM_SIZE};
use lcdlab_signal::{Detail, Rule};

use crate::Device;

const RESYNC: &str = "Look for a missing or extra pulse of E, and start with the single nibbles 3, 3, 3, 2, which bring \
                      the display into step from any state.";

pub(super) fn explain(rule: Rule, detail: Detail, device: &Device) -> (String, String) {
    let specific = match device {
        Device::Hd44780(_) => characters(rule, detail, device.rom()),
        Device::Pcd8544(_) => graphics(rule, detail),
    };
    specific.unwrap_or_else(|| either(rule, detail))
}

fn words(message: impl Into<String>, fix: impl Into<String>) -> (String, String) {
    (message.into(), fix.into())
}

fn either(rule: Rule, detail: Detail) -> (String, String) {
    match (rule, detail) {
        (Rule::UnknownLevel, Detail::Pin(pin)) => words(
            format!(
                "{pin} was X, U or Z when the display latched it, so there is no telling what it received."
            ),
            format!(
                "Give {pin} a value at reset and in every state, and check that it has exactly one driver."
            ),
        ),
        (Rule::NoTransfers, _) => words(
            "The trace ends without one complete transfer.",
            "Simulate for longer, since start-up waits 15 ms or more. Check that reset is released, that the clock \
             runs, and that the right signals were chosen as pins.",
        ),
        (Rule::ShortSimulation, _) => words(
            "Most writes came far sooner than any display could take them, as if the delays were shortened for \
             simulation.",
            "If so, check the logic alone with --ignore-timing. Simulate once with the real delays before going to \
             the board.",
        ),
        _ => words(format!("The rule {} was broken.", rule.name()), "See the rule reference."),
    }
}

fn characters(rule: Rule, detail: Detail, rom: Rom) -> Option<(String, String)> {
    Some(match (rule, detail) {
        (Rule::NibbleSync, Detail::Pin(pin)) => words(
            format!(
                "{pin} differed between the two halves of a byte. The display is pairing each nibble with the wrong \
                 neighbour, so every byte from there on is garbled."
            ),
            RESYNC,
        ),
        (Rule::NibbleSync, Detail::HalfByte) => words(
            "Half a byte arrived and its other half never did, so the next byte will be garbled.",
            RESYNC,
        ),
        (Rule::NibbleSync, _) => words(
            "Text came over four wires while the display was in 8-bit mode, so each nibble became a character.",
            "Start with the single nibbles 3, 3, 3, 2. If this capture began after start-up, use --start 4bit.",
        ),
        (Rule::DisplayOff, _) => words(
            "Data was written, but the display starts switched off and was never switched on.",
            "Send 0x0C during start-up, and make sure that it is not lost.",
        ),
        (Rule::OneLineMode, Detail::Byte(address)) => words(
            format!(
                "Text was sent to address {address:#04X}, on the second line, but only one line is enabled (N = 0)."
            ),
            "Set N in the function set: 0x38 on an 8-bit bus, or 0x28 on a 4-bit one.",
        ),
        (Rule::TextIntoCgram, Detail::Byte(code)) => words(
            format!(
                "'{}' went into CGRAM, where it changes a custom glyph, and not on to the screen.",
                rom.text(code)
            ),
            "After loading glyphs, send a display address such as 0x80. An address needs its top bit: the second \
             row is 0xC0, since 0x40 alone selects CGRAM.",
        ),
        (Rule::UndefinedGlyph, Detail::Byte(code)) => words(
            format!(
                "Custom glyph {code} is on the screen, but not all its rows were loaded, so it shows noise."
            ),
            format!(
                "Load every row first, starting with the command {:#04X}. If you meant the digit {code}, send {:#04X}.",
                0x40 + code * 8,
                b'0' + code
            ),
        ),
        (Rule::Utf8Text, Detail::Character(character)) => {
            let degree = Some(0xDF).filter(|_| (character, rom) == ('°', Rom::A00));
            let code = (0x10..=0xFF).find(|&code| rom.text(code).chars().eq([character])).or(degree);
            words(
                format!(
                    "{character:?} arrived as {} UTF-8 bytes, and each showed as a character.",
                    character.len_utf8()
                ),
                code.map_or(
                    "This ROM lacks it: load it as a custom glyph, and send that code.".into(),
                    |code| format!("Send the ROM's own code for it, {code:#04X}."),
                ),
            )
        }
        (Rule::AddressGap, Detail::Address { sent, meant }) => words(
            format!(
                "The display has no address {sent:#04X}. Here it acts as {meant:#04X}; real chips may differ."
            ),
            "With two lines, use 0x00 to 0x27 and 0x40 to 0x67: the second starts at hex 40, not decimal 40. With \
             one, use 0x00 to 0x4F.",
        ),
        (Rule::OffScreenText, Detail::Address { sent, meant }) => words(
            format!(
                "Text went to address {sent:#04X}, which is not on the glass. A row does not run on into the next."
            ),
            format!(
                "You probably meant address {meant:#04X}: send {:#04X} first. If the text is to scroll into view, all \
                 is well.",
                0x80 | meant
            ),
        ),
        (Rule::UndefinedInstruction, _) => words(
            "0x00 was strobed as a command. It is not in the datasheet, and does nothing here.",
            "Keep E low while there is nothing to send. If address 0 was meant, send 0x80.",
        ),
        _ => return None,
    })
}

fn graphics(rule: Rule, detail: Detail) -> Option<(String, String)> {
    Some(match (rule, detail) {
        (Rule::DisplayOff, _) => words(
            "Data was written, but the display starts powered down and blank, and was never switched on.",
            "Send 0x20 and then 0x0C during start-up.",
        ),
        (Rule::ExtendedMode, Detail::Byte(byte)) => words(
            format!(
                "{byte:#04X} looks like \"{}\", but the extended set was still selected (H = 1), so it did not do that.",
                Instruction::decode(byte, false)
            ),
            "After setting Vop, bias and temperature, send 0x20 to return to the basic set.",
        ),
        (Rule::AddressRange, Detail::Byte(byte)) => words(
            format!(
                "\"{}\" is outside the display. Here it wraps round; real chips may differ.",
                Instruction::decode(byte, false)
            ),
            "X runs from 0 to 83. Y counts banks of eight rows, from 0 to 5: divide a row by 8.",
        ),
        (Rule::PartialByte, Detail::Count(bits)) => words(
            format!("SCE rose after {bits} of a byte's 8 clocks, so that byte was dropped."),
            "Give exactly eight rising edges of SCLK for each byte, and raise SCE only after the last.",
        ),
        (Rule::NoReset, _) => words(
            "RES was never pulsed. After power-on every register is arbitrary, so a real display may show nothing.",
            "Hold RES low for at least 100 ns, within 30 ms of power-on and before the first byte.",
        ),
        (Rule::UnwrittenRam, Detail::Count(bytes)) => words(
            format!(
                "{bytes} of the {RAM_SIZE} bytes of RAM were never written, so they show as noise. A reset does not clear RAM."
            ),
            format!("During start-up, write {RAM_SIZE} data bytes of 0."),
        ),
        (Rule::Contrast, detail) => words(
            match detail {
                Detail::Byte(vop) => format!(
                    "Vop is {vop}, outside the rated range of 49 to 90. Modules differ, so it may still look right."
                ),
                _ => "Vop was never set. It starts at 0, which leaves the glass blank.".into(),
            },
            "If the glass is pale or black, start from Vop 60 (0x21, 0xBC, 0x20) and adjust.",
        ),
        (Rule::UndefinedInstruction, Detail::Byte(byte)) => words(
            format!("{byte:#04X} means nothing in the instruction set that was selected."),
            "Bias and temperature need the extended set: send 0x21 before them and 0x20 after. If it was meant as dots, raise D/C.",
        ),
        _ => return None,
    })
}
