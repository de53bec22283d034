//! Words as calls of LiquidCrystal. Both libraries define `command` inline in their own .cpp file, where a
//! sketch cannot always link to it, so each instruction is said with the other calls.

use lcdlab_hd44780::{Instruction, Layout, Ram};
use lcdlab_signal::Word;

/// The glyphs of a whole sketch, each once.
#[derive(Default)]
pub(crate) struct Glyphs(Vec<[u8; 8]>);

impl Glyphs {
    pub fn name_of(&mut self, rows: [u8; 8]) -> String {
        let index = self.0.iter().position(|known| *known == rows).unwrap_or(self.0.len());
        if index == self.0.len() {
            self.0.push(rows);
        }
        format!("glyph{index}")
    }

    /// With a blank line after them, if there are any.
    pub fn declarations(&self) -> String {
        let declaration = |(index, rows): (usize, &[u8; 8])| {
            format!("byte glyph{index}[8] = {{{}}};\n", rows.map(|row| format!("0b{row:05b}")).join(", "))
        };
        self.0.iter().enumerate().map(declaration).chain(self.0.first().map(|_| "\n".into())).collect()
    }
}

struct Writer<'a> {
    layout: Layout,
    glyphs: &'a mut Glyphs,
    lines: Vec<String>,
    ram: Ram,
    address: u8,
    increments: bool,
    cgram: [[u8; 8]; 8],
    /// What has been sent and not yet said: the slots that have changed, or else text.
    slots: Vec<usize>,
    text: Vec<u8>,
}

pub(crate) fn lines(words: &[Word], layout: Layout, glyphs: &mut Glyphs) -> Vec<String> {
    let mut writer = Writer {
        layout,
        glyphs,
        lines: Vec::new(),
        ram: Ram::Ddram,
        address: 0,
        increments: true,
        cgram: [[0; 8]; 8],
        slots: Vec::new(),
        text: Vec::new(),
    };
    for word in words {
        if word.is_data() {
            writer.data(word.byte());
        } else {
            writer.flush();
            writer.instruction(Instruction::decode(word.byte()));
        }
    }
    writer.flush();
    writer.lines
}

impl Writer<'_> {
    fn data(&mut self, byte: u8) {
        if self.ram == Ram::Ddram {
            self.text.push(byte);
        } else {
            let slot = usize::from(self.address / 8);
            self.cgram[slot][usize::from(self.address % 8)] = byte & 0x1F;
            if !self.slots.contains(&slot) {
                self.slots.push(slot);
            }
        }
        self.step(self.increments);
    }

    fn step(&mut self, is_forwards: bool) {
        let next = self.address.wrapping_add_signed(if is_forwards { 1 } else { -1 });
        self.address = match (self.ram, self.layout.needs_two_lines(), next) {
            (Ram::Cgram, ..) => next & 0x3F,
            (_, true, 0x28) => 0x40,
            (_, true, 0x3F) => 0x27,
            (_, true, 0x68) | (_, false, 0x50) => 0x00,
            (_, true, 0xFF) => 0x67,
            (_, false, 0xFF) => 0x4F,
            _ => next & 0x7F,
        };
    }

    fn flush(&mut self) {
        if !self.text.is_empty() {
            let text: String = self.text.drain(..).map(escaped).collect();
            self.call(&format!("print(F(\"{text}\"))"));
        }
        for slot in std::mem::take(&mut self.slots) {
            let name = self.glyphs.name_of(self.cgram[slot]);
            let load = format!("createChar({slot}, {name})");
            // The library counts on the address going up.
            let calls =
                if self.increments { &[&*load][..] } else { &["leftToRight()", &load, "rightToLeft()"] };
            calls.iter().for_each(|call| self.call(call));
        }
    }

    fn instruction(&mut self, instruction: Instruction) {
        match instruction {
            Instruction::Clear => {
                self.call("clear()");
                self.go_to(Ram::Ddram, 0);
                self.increments = true;
            }
            Instruction::Home => {
                self.call("home()");
                self.go_to(Ram::Ddram, 0);
            }
            Instruction::EntryMode { increment, shift } => {
                self.call(if increment { "leftToRight()" } else { "rightToLeft()" });
                self.call(if shift { "autoscroll()" } else { "noAutoscroll()" });
                self.increments = increment;
            }
            Instruction::DisplayControl { display, cursor, blink } => {
                self.call(if display { "display()" } else { "noDisplay()" });
                self.call(if cursor { "cursor()" } else { "noCursor()" });
                self.call(if blink { "blink()" } else { "noBlink()" });
            }
            Instruction::Shift { display: true, right } => {
                self.call(if right { "scrollDisplayRight()" } else { "scrollDisplayLeft()" })
            }
            Instruction::Shift { right, .. } => {
                self.step(right);
                self.set_cursor();
            }
            Instruction::SetCgramAddress(address) => self.go_to(Ram::Cgram, address),
            Instruction::SetDdramAddress(address) => {
                self.go_to(Ram::Ddram, address);
                self.set_cursor();
            }
            // `begin` has sent the one that suits the module and its wires.
            Instruction::FunctionSet { .. } | Instruction::Undefined => {}
        }
    }

    const fn go_to(&mut self, ram: Ram, address: u8) {
        self.ram = ram;
        self.address = address;
    }

    /// The libraries agree on where the rows start, except on a 16x4, and let a column run past its row.
    fn set_cursor(&mut self) {
        let starts: &[u8] = match self.layout.name() {
            "20x4" => &[0x00, 0x40, 0x14, 0x54],
            _ if self.layout.needs_two_lines() => &[0x00, 0x40],
            _ => &[0x00],
        };
        let places = starts
            .iter()
            .enumerate()
            .filter_map(|(row, &start)| Some((self.address.checked_sub(start)?, row)));
        if let Some((column, row)) = places.min().filter(|_| self.ram == Ram::Ddram) {
            self.call(&format!("setCursor({column}, {row})"));
        }
    }

    fn call(&mut self, call: &str) {
        self.lines.push(format!("lcd.{call};"));
    }
}

/// Octal escapes have a fixed length, so no letter after one can join it. Code 8 shows glyph 0 without
/// ending the string.
pub(crate) fn escaped(code: u8) -> String {
    match code {
        0 => "\\010".into(),
        b'"' | b'\\' | b'?' => format!("\\{}", char::from(code)),
        b' '..=b'}' => char::from(code).into(),
        _ => format!("\\{code:03o}"),
    }
}
