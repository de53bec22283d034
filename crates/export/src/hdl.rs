//! The Verilog and VHDL controllers, which share their design and differ only in spelling.

use lcdlab_content::Picture;
use lcdlab_formats::annotate;
use lcdlab_hd44780::BusWidth;
use lcdlab_pcd8544::{Instruction, WIDTH};
use lcdlab_signal::Word;

use crate::plan::{Messages, Plan};
use crate::template::fill;
use crate::{Board, File, Kit};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Language {
    Verilog,
    Vhdl,
}

/// The arms of the ROM's case statement.
struct Rom {
    language: Language,
    lines: Vec<String>,
    address: usize,
}

impl Rom {
    fn heading(&mut self, text: &str) {
        let mark = if self.language == Language::Verilog { "//" } else { "--" };
        self.lines.extend((!self.lines.is_empty()).then(String::new));
        self.lines.push(format!("      {mark} {text}"));
    }

    fn arm(&mut self, value: &str, remark: &str) {
        let address = self.address;
        let (arm, mark) = match self.language {
            Language::Verilog => (format!("{address:>3}: rom = {value};"), "//"),
            Language::Vhdl => (format!("when {address:>3} => return {value};"), "--"),
        };
        self.lines.push(if remark.is_empty() {
            format!("      {arm}")
        } else {
            format!("      {arm}  {mark} {remark}")
        });
        self.address += 1;
    }

    fn word(&mut self, word: Word, remark: &str) {
        let (register, byte) = (if word.is_data() { "DAT" } else { "CMD" }, word.byte());
        match self.language {
            Language::Verilog => self.arm(&format!("{{{register}, 8'h{byte:02X}}}"), remark),
            Language::Vhdl => self.arm(&format!("{register} & x\"{byte:02X}\""), remark),
        }
    }

    fn sequence(&mut self, words: &[Word]) {
        words.iter().zip(annotate(words)).for_each(|(&word, remark)| self.word(word, &remark));
        self.arm("STOP", "");
    }
}

pub(crate) fn files(
    language: Language,
    plan: &Plan,
    board: Board,
    characters: lcdlab_hd44780::Rom,
) -> Vec<File> {
    let eight_bit = board.bus != Some(BusWidth::Four);
    let mut rom = Rom { language, lines: Vec::new(), address: 0 };
    let mut values = match plan {
        Plan::Characters(messages) => character_rom(&mut rom, messages, eight_bit),
        Plan::Graphics { picture, vop } => graphic_rom(&mut rom, picture, *vop),
    };
    values.extend([("ROM", rom.lines.join("\n")), ("LAST", (rom.address - 1).to_string())]);
    values.extend([("CLK_HZ", board.clock.as_hz().to_string()), ("CLOCK", board.clock.to_string())]);

    values.push(("CHARACTER_ROM", if characters == lcdlab_hd44780::Rom::A02 { "a02" } else { "a00" }.into()));
    let is_nokia = matches!(plan, Plan::Graphics { .. });
    let flags = [
        ("nokia", is_nokia),
        ("four_bit", !eight_bit),
        ("switches", matches!(plan, Plan::Characters(Messages { switches: Some(_), .. }))),
        ("other_clock", board.clock != board.kit.clock()),
        ("on_board", board.kit == Kit::De2_115),
    ];
    let filled =
        |(name, template): (&str, &str)| File { name: name.into(), text: fill(template, &flags, &values) };
    templates(language, is_nokia, board.kit).map(filled).into()
}

/// Each file's name and template.
fn templates(language: Language, is_nokia: bool, kit: Kit) -> [(&'static str, &'static str); 4] {
    let controller = match (language, is_nokia) {
        (Language::Verilog, false) => ("lcd.v", include_str!("../templates/hd44780.v")),
        (Language::Verilog, true) => ("lcd.v", include_str!("../templates/pcd8544.v")),
        (Language::Vhdl, false) => ("lcd.vhd", include_str!("../templates/hd44780.vhd")),
        (Language::Vhdl, true) => ("lcd.vhd", include_str!("../templates/pcd8544.vhd")),
    };
    let test_bench = match language {
        Language::Verilog => ("lcd_tb.v", include_str!("../templates/lcd_tb.v")),
        Language::Vhdl => ("lcd_tb.vhd", include_str!("../templates/lcd_tb.vhd")),
    };

    [controller, test_bench, kit.pins(), ("wiring.txt", include_str!("../templates/wiring.txt"))]
}

fn character_rom(rom: &mut Rom, messages: &Messages, eight_bit: bool) -> Vec<(&'static str, String)> {
    rom.heading("Wake-up: these bring the display into step from any state");
    (0..3).for_each(|_| rom.word(Word::command(0x30), "8-bit bus"));
    if !eight_bit {
        rom.word(Word::command(0x20), "4-bit bus");
    }
    rom.heading("Initialization");
    rom.sequence(&[messages.function_set(eight_bit), 0x08, 0x01, 0x06, 0x0C].map(Word::command));

    let switch_count = messages.switches.as_ref().map_or(0, Vec::len);
    let (first_message, mut choices) = (rom.address, Vec::new());
    for (index, message) in messages.list.iter().enumerate() {
        let (start, name, pattern) = (rom.address, message.name, format!("{:0switch_count$b}", 1 << index));
        choices.push(match (rom.language, index < switch_count) {
            (Language::Verilog, true) => {
                format!("      {switch_count}'b{pattern}: wanted = {start};  // {name}")
            }
            (Language::Verilog, false) => format!("      default:  wanted = {start};  // {name}"),
            (Language::Vhdl, true) => format!("    {start:>3} when \"{pattern}\",  -- {name}"),
            (Language::Vhdl, false) => format!("    {start:>3} when others;   -- {name}"),
        });

        rom.heading(&format!("{name}: {}", message.caption()));
        rom.sequence(&message.words_on_bus(eight_bit));
    }
    let positions = messages.switches.iter().flatten().rev().map(|&on| if on { '1' } else { '0' });
    vec![
        ("FIRST_MESSAGE", first_message.to_string()),
        ("CHECK_FLAGS", format!(" --size {}", messages.layout.name())),
        ("CHOICES", choices.join("\n")),
        ("SWITCHES", positions.collect()),
        ("SIZE", messages.layout.name().into()),
        ("BUS", if eight_bit { "8" } else { "4" }.into()),
        ("LOW_BIT", if eight_bit { "0" } else { "4" }.into()),
    ]
}

fn graphic_rom(rom: &mut Rom, picture: &Picture, vop: u8) -> Vec<(&'static str, String)> {
    rom.heading("Initialization");
    for (byte, extended) in [
        (0x21, false),
        (0x80 | vop, true),
        (0x04, true),
        (0x13, true),
        (0x20, true),
        (0x0C, false),
        (0x80, false),
        (0x40, false),
    ] {
        rom.word(Word::command(byte), &Instruction::decode(byte, extended).to_string());
    }
    for (bank, columns) in picture.banks().chunks(WIDTH).enumerate() {
        rom.heading(&format!("Bank {bank}: rows {} to {}", bank * 8, bank * 8 + 7));
        for &column in columns {
            match column {
                0 => rom.address += 1,
                _ => {
                    rom.word(Word::data(column), &format!("{column:08b}").replace('0', ".").replace('1', "#"))
                }
            }
        }
    }
    vec![("CHECK_FLAGS", String::new())]
}
