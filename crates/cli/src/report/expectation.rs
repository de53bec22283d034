//! `--expect`: the rows that must show. Trailing spaces and missing rows stand for blanks.

use anyhow::Result;
use lcdlab_bench::{Device, Glass};
use lcdlab_content::Typeface;
use lcdlab_core::{Findings, IsExpected};
use lcdlab_formats::decode_text;

use super::hex;
use crate::{args, files};

pub struct Expectation {
    rows: Vec<String>,
}

impl Expectation {
    pub fn read(output: &args::Output) -> Result<Option<Self>> {
        let Some(path) = &output.expect else { return Ok(None) };
        let text = decode_text(&files::read_small(path)?);
        Ok(Some(Self { rows: text.trim_end().lines().map(|row| row.trim_end().into()).collect() }))
    }

    /// Gives `diagnose` a test for the expected screen, if there is one.
    pub fn lend(
        expectation: Option<&Self>,
        diagnose: impl FnOnce(Option<IsExpected>) -> Findings,
    ) -> Findings {
        match expectation {
            Some(expectation) => diagnose(Some(&|device| expectation.mismatches(device).is_empty())),
            None => diagnose(None),
        }
    }

    pub fn mismatches(&self, device: &Device) -> Vec<String> {
        match device {
            Device::Hd44780(lcd) => {
                let (typeface, codes, shown) =
                    (Typeface::plain(lcd.config().rom), device.codes(), device.rows());
                self.compare(&shown, |row, wanted| {
                    wanted == shown[row].trim_end() || letters_as(&typeface, wanted, &codes[row])
                })
            }
            Device::Pcd8544(lcd) if self.rows.concat().eq_ignore_ascii_case(&hex(lcd.registers().ram())) => {
                Vec::new()
            }
            Device::Pcd8544(_) => {
                let art = Glass::of_device(device).art();
                self.compare(&art, |row, wanted| {
                    wanted.trim_end_matches('.') == art[row].trim_end_matches('.')
                })
            }
        }
    }

    fn compare(&self, shown: &[String], matches: impl Fn(usize, &str) -> bool) -> Vec<String> {
        let mismatch = |row: usize| match (self.rows.get(row).map_or("", String::as_str), shown.get(row)) {
            (wanted, Some(_)) if matches(row, wanted) => None,
            (wanted, Some(shown)) => {
                Some(format!("row {} should be \"{wanted:.100}\" but is \"{}\"", row + 1, shown.trim_end()))
            }
            (_, None) => {
                Some(format!("the file has {} rows, and the screen {}", self.rows.len(), shown.len()))
            }
        };
        (0..shown.len() + usize::from(self.rows.len() > shown.len())).filter_map(mismatch).take(8).collect()
    }
}

/// So `°` matches the ROM's look-alike, and a character that the ROM lacks matches any custom glyph.
fn letters_as(typeface: &Typeface, text: &str, codes: &[u8]) -> bool {
    let cells = typeface.cells(text);
    let fits = |(column, &code): (usize, &u8)| {
        typeface
            .code_for(cells.get(column).map_or(" ", String::as_str))
            .map_or(code < 0x10, |wanted| wanted == code)
    };
    cells.len() <= codes.len() && codes.iter().enumerate().all(fits)
}
