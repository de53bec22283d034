//! The screen that the user expects.

use lcdlab_bench::{Device, Run};
use lcdlab_controllers::{Settings, own};
use lcdlab_hd44780::Hd44780;
use lcdlab_messages::{Argument, Message, message};
use lcdlab_pcd8544::{HEIGHT, RAM_SIZE, WIDTH};
use lcdlab_signal::{Target, Time};
use serde::{Deserialize, Serialize};

use crate::mismatch::{Mismatch, WrongCell};
use crate::phrase::Pattern;
use crate::wanted::{self, Wanted};

const MAX_LISTED: usize = 8;
/// A millisecond or two.
const WORK_OF_A_LOOK_AHEAD: u64 = 400_000;

/// The rows that must show. Trailing spaces and missing rows stand for blanks. A Nokia's are rows of `#` and `.`,
/// or its RAM in hex.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Expectation {
    rows: Vec<String>,
}

/// An expectation cell by cell, row after row, for one module.
pub struct Cells {
    pub wanted: Vec<Wanted>,
    pub columns: usize,
    /// Whether a Nokia is judged by its RAM, and not by its dots.
    is_ram: bool,
    /// The first row that is longer than the screen.
    long_row: Option<usize>,
    /// The row and column of the first character that the ROM lacks, other than the mark of a custom glyph.
    pub not_in_the_rom: Option<(usize, usize)>,
    /// What will do in any place. `wanted` is then only where it most likely goes.
    pub pattern: Option<Pattern>,
}

impl Expectation {
    /// Stands for a character cell that may show anything.
    pub const OPEN: char = wanted::OPEN;

    /// Reads a row from each line.
    pub fn read(text: &str) -> Self {
        Self { rows: text.trim_end().lines().map(|row| row.trim_end().into()).collect() }
    }

    /// The one that is kept with the user's own design.
    pub fn stored_in(settings: &Settings) -> Option<Self> {
        let text = settings.text(&own::EXPECTED);
        (!text.is_empty()).then(|| Self::read(&text))
    }

    /// How the screen of `device` differs, if it does.
    pub fn mismatch(&self, device: &Device) -> Option<Mismatch> {
        self.mismatch_of(&self.cells(device), device)
    }

    /// Whether it shows within `leeway` from now. A design that clears its screen and draws it again is often halfway.
    pub fn is_met_within(&self, run: &Run, leeway: Time) -> bool {
        let (cells, end) = (self.cells(run.rig().device()), run.now() + leeway);
        let mut run = run.clone();
        let most_work = run.work() + WORK_OF_A_LOOK_AHEAD;
        loop {
            let device = run.rig().device();
            if cells.are_right(device) {
                return self.misfit(&cells, device).is_none();
            }
            while run.next_event(end).is_none() {
                if run.now() >= end || run.work() > most_work {
                    return false;
                }
            }
        }
    }

    pub(crate) fn mismatch_of(&self, cells: &Cells, device: &Device) -> Option<Mismatch> {
        let mut mismatch = Mismatch {
            misfit: self.misfit(cells, device),
            cells: cells.wrong_ones(device),
            ..Mismatch::default()
        };
        match device {
            Device::Hd44780(_) => self.compare_rows(&mut mismatch, &device.rows()),
            Device::Pcd8544(_) => {
                for cell in mismatch.cells.iter().take(MAX_LISTED) {
                    let (expected, shown) = (Argument::hex(cell.expected), Argument::hex(cell.shown));
                    mismatch.rows.push(message!(RamDiffers, x = cell.column, y = cell.row, expected, shown));
                }
            }
        }
        if let Some(misfit) = &mismatch.misfit {
            mismatch.rows.insert(0, misfit.clone());
        }
        mismatch.rows.truncate(MAX_LISTED);
        (!mismatch.rows.is_empty()).then_some(mismatch)
    }

    /// Why the module could never show it.
    pub(crate) fn misfit(&self, cells: &Cells, device: &Device) -> Option<Message> {
        if matches!(device, Device::Pcd8544(_)) {
            return if cells.is_ram { None } else { self.not_a_picture() };
        }
        let rows = cells.wanted.len() / cells.columns;
        if self.rows.len() > rows {
            return Some(message!(TooManyRows, expected = self.rows.len(), shown = rows));
        }
        cells.long_row.map(|row| message!(RowTooLong, row = row + 1, columns = cells.columns))
    }

    pub(crate) fn cells(&self, device: &Device) -> Cells {
        match device {
            Device::Hd44780(lcd) => self.characters(lcd),
            Device::Pcd8544(_) => {
                let ram = self.ram();
                let is_ram = ram.is_some();
                let bytes =
                    ram.unwrap_or_else(|| (0..RAM_SIZE).map(|address| self.dots_at(address)).collect());
                Cells {
                    wanted: bytes.into_iter().map(Wanted::Code).collect(),
                    columns: WIDTH,
                    is_ram,
                    long_row: None,
                    not_in_the_rom: None,
                    pattern: None,
                }
            }
        }
    }

    fn row(&self, row: usize) -> &str {
        self.rows.get(row).map_or("", String::as_str)
    }

    fn characters(&self, lcd: &Hd44780) -> Cells {
        let columns = lcd.config().layout.columns();
        let mut wanted = Vec::new();
        let mut long_row = None;
        for row in 0..lcd.config().layout.rows() {
            let mut cells = Wanted::in_text(lcd, self.row(row));
            if cells.len() > columns {
                long_row.get_or_insert(row);
            }
            cells.resize(columns, Wanted::Code(b' '));
            wanted.extend(cells);
        }
        let lacking = wanted.iter().position(|&cell| cell == Wanted::NotInTheRom);
        let not_in_the_rom = lacking.map(|cell| (cell / columns, cell % columns));
        Cells { wanted, columns, is_ram: false, long_row, not_in_the_rom, pattern: None }
    }

    fn compare_rows(&self, mismatch: &mut Mismatch, shown: &[String]) {
        for (row, shown) in shown.iter().map(|row| row.trim_end()).enumerate() {
            if self.row(row) != shown && mismatch.cells.iter().any(|cell| cell.row == row) {
                let expected = format!("{:.100}", self.row(row));
                mismatch.rows.push(message!(RowDiffers, row = row + 1, expected, shown));
            }
        }
    }

    /// A Nokia's RAM, if that is what is given, in hex with any spaces and line ends.
    fn ram(&self) -> Option<Vec<u8>> {
        let digits = self.rows.iter().flat_map(|row| row.chars()).filter(|it| !it.is_whitespace());
        let digits: Vec<u32> = digits.map(|digit| digit.to_digit(16)).collect::<Option<_>>()?;
        (digits.len() == 2 * RAM_SIZE)
            .then(|| digits.chunks(2).map(|pair| (16 * pair[0] + pair[1]) as u8).collect())
    }

    fn dots_at(&self, address: usize) -> u8 {
        byte_of_dots(address, |x, y| self.row(y).as_bytes().get(x) == Some(&b'#'))
    }

    fn not_a_picture(&self) -> Option<Message> {
        if self.rows.len() > HEIGHT {
            return Some(message!(TooManyRows, expected = self.rows.len(), shown = HEIGHT));
        }
        let is_dots =
            |row: &str| row.trim_end_matches('.').len() <= WIDTH && row.bytes().all(|it| b"#.".contains(&it));
        let row = self.rows.iter().position(|row| !is_dots(row))?;
        Some(message!(RowIsNotDots, row = row + 1, width = WIDTH))
    }
}

impl Cells {
    pub const fn blank(device: &Device) -> Wanted {
        Wanted::Code(if matches!(device, Device::Pcd8544(_)) { 0 } else { b' ' })
    }

    /// The code that a cell shows.
    pub fn shown(&self, device: &Device, cell: usize) -> u8 {
        match device {
            Device::Hd44780(lcd) => lcd.cell(cell / self.columns, cell % self.columns, Time::ZERO).code,
            Device::Pcd8544(lcd) if self.is_ram => lcd.registers().ram()[cell],
            Device::Pcd8544(lcd) => byte_of_dots(cell, |x, y| lcd.registers().dot(x, y)),
        }
    }

    pub fn accepts(&self, device: &Device, cell: usize, code: u8) -> bool {
        self.wanted[cell].accepts(device, code)
    }

    pub fn are_blank(&self, device: &Device) -> bool {
        let blank = Self::blank(device);
        self.wanted.iter().all(|&cell| cell == blank || cell == Wanted::Anything)
    }

    pub fn are_right(&self, device: &Device) -> bool {
        (0..self.wanted.len()).all(|cell| self.is_right(device, cell))
    }

    pub fn is_right(&self, device: &Device, cell: usize) -> bool {
        self.accepts(device, cell, self.shown(device, cell))
    }

    /// The cell that shows a place in memory, or would if the display were on and not shifted.
    pub fn cell_of(&self, device: &Device, target: Target) -> Option<usize> {
        match (device, target) {
            (Device::Hd44780(lcd), Target::Ddram(address)) => {
                let layout = lcd.config().layout;
                (0..self.wanted.len())
                    .find(|cell| layout.address(cell / self.columns, cell % self.columns) == address)
            }
            (Device::Pcd8544(_), Target::Ram(address)) => Some(address.into()),
            _ => None,
        }
    }

    pub fn wrong_ones(&self, device: &Device) -> Vec<WrongCell> {
        let mut wrong = Vec::new();
        for cell in (0..self.wanted.len()).filter(|&cell| !self.is_right(device, cell)) {
            let expected = if let Wanted::Code(code) = self.wanted[cell] { code } else { 0 };
            let (row, column) = (cell / self.columns, cell % self.columns);
            wrong.push(WrongCell { row, column, expected, shown: self.shown(device, cell) });
        }
        wrong
    }
}

/// The eight dots that a byte of a Nokia's RAM stands for.
fn byte_of_dots(address: usize, is_on: impl Fn(usize, usize) -> bool) -> u8 {
    let (x, top) = (address % WIDTH, address / WIDTH * 8);
    (0..8).fold(0, |byte, bit| byte | u8::from(is_on(x, top + bit)) << bit)
}
