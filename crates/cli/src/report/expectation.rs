//! `--expect`: the rows that must show. Trailing spaces and missing rows stand for blanks.

use anyhow::Result;
use lcdlab_bench::{Device, Glass};
use lcdlab_content::Typeface;
use lcdlab_core::{Findings, IsExpected, Mismatch, WrongCell};
use lcdlab_formats::decode_text;
use lcdlab_messages::{Argument, Message, message};
use lcdlab_pcd8544::{RAM_SIZE, WIDTH};

use crate::words::WORDS;
use crate::{args, files};

const MAX_LISTED: usize = 8;

pub struct Expectation {
    rows: Vec<String>,
}

impl Expectation {
    pub fn read(output: &args::Output) -> Result<Option<Self>> {
        let Some(path) = &output.expect else { return Ok(None) };
        let text = decode_text(&files::read_small(path)?);
        Ok(Some(Self { rows: text.trim_end().lines().map(|row| row.trim_end().into()).collect() }))
    }

    /// Gives `diagnose` a test for the expected screen, if there is one, and adds a finding if `device` fails it.
    pub fn diagnose(
        expectation: Option<&Self>,
        device: &Device,
        diagnose: impl FnOnce(Option<IsExpected>) -> Findings,
    ) -> Findings {
        let Some(expectation) = expectation else { return diagnose(None) };
        let mut findings = diagnose(Some(&|device| expectation.mismatch(device).rows.is_empty()));
        let mismatch = expectation.mismatch(device);
        if !mismatch.rows.is_empty() {
            findings.add_mismatch(mismatch);
        }
        findings
    }

    pub fn mismatches(&self, device: &Device) -> Vec<String> {
        self.mismatch(device).rows.iter().map(|difference| WORDS.text(difference)).collect()
    }

    fn mismatch(&self, device: &Device) -> Mismatch {
        let mut mismatch = Mismatch::default();
        match device {
            Device::Hd44780(lcd) => {
                let typeface = Typeface::plain(lcd.config().rom);
                let shown = device.rows();
                for (row, codes) in device.codes().iter().enumerate() {
                    let expected = typeface.cells(self.row(row));
                    let cells = wrong_cells(&typeface, row, &expected, codes);
                    if self.row(row) != shown[row].trim_end()
                        && (!cells.is_empty() || expected.len() > codes.len())
                    {
                        mismatch.rows.push(self.row_differs(row, &shown[row]));
                        mismatch.cells.extend(cells);
                    }
                }
                mismatch.rows.extend(self.too_many_rows(shown.len()));
            }
            Device::Pcd8544(lcd) if let Some(ram) = self.ram() => {
                let pairs = ram.into_iter().zip(lcd.registers().ram()).enumerate();
                for (address, (expected, &shown)) in pairs.filter(|(_, (expected, shown))| expected != *shown)
                {
                    let (y, x) = (address / WIDTH, address % WIDTH);
                    mismatch.rows.push(message!(
                        RamDiffers,
                        x,
                        y,
                        expected = Argument::hex(expected),
                        shown = Argument::hex(shown)
                    ));
                    mismatch.cells.push(WrongCell { row: y, column: x, expected, shown });
                }
            }
            Device::Pcd8544(_) => {
                let art = Glass::of_device(device).art();
                for (row, shown) in art.iter().enumerate() {
                    if self.row(row).trim_end_matches('.') != shown.trim_end_matches('.') {
                        mismatch.rows.push(self.row_differs(row, shown));
                    }
                }
                mismatch.rows.extend(self.too_many_rows(art.len()));
            }
        }
        mismatch.rows.truncate(MAX_LISTED);
        mismatch
    }

    fn row(&self, row: usize) -> &str {
        self.rows.get(row).map_or("", String::as_str)
    }

    fn row_differs(&self, row: usize, shown: &str) -> Message {
        message!(
            RowDiffers,
            row = row + 1,
            expected = format!("{:.100}", self.row(row)),
            shown = shown.trim_end()
        )
    }

    fn too_many_rows(&self, shown: usize) -> Option<Message> {
        (self.rows.len() > shown).then(|| message!(TooManyRows, expected = self.rows.len(), shown))
    }

    /// A Nokia's RAM, if that is what is given, in hex with any spaces and line ends.
    fn ram(&self) -> Option<Vec<u8>> {
        let digits = self.rows.iter().flat_map(|row| row.chars()).filter(|it| !it.is_whitespace());
        let digits: Vec<u32> = digits.map(|digit| digit.to_digit(16)).collect::<Option<_>>()?;
        (digits.len() == 2 * RAM_SIZE)
            .then(|| digits.chunks(2).map(|pair| (16 * pair[0] + pair[1]) as u8).collect())
    }
}

/// So `°` matches the ROM's look-alike, and a character that the ROM lacks matches any custom glyph.
fn wrong_cells(typeface: &Typeface, row: usize, expected: &[String], codes: &[u8]) -> Vec<WrongCell> {
    let mut cells = Vec::new();
    for (column, &shown) in codes.iter().enumerate() {
        let code = typeface.code_for(expected.get(column).map_or(" ", String::as_str));
        if code.map_or(shown >= 0x10, |code| code != shown) {
            cells.push(WrongCell { row, column, expected: code.unwrap_or(0), shown });
        }
    }
    cells
}
