use lcdlab_hd44780::{Config, Dots, Hd44780, Rom, Start};
use lcdlab_pcd8544::{HEIGHT, Pcd8544, WIDTH};
use lcdlab_signal::{Chip, Events, Findings, Limit, Pins, Span, Target, Time};

/// Either chip.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(clippy::large_enum_variant, reason = "both are about a kilobyte, and a box would slow every edge")]
pub enum Device {
    /// The character display.
    Hd44780(Hd44780),
    /// The Nokia 5110.
    Pcd8544(Pcd8544),
}

impl Device {
    /// A chip at time 0. A PCD8544 takes only the timing from `config`, and whether it is initialised.
    pub fn new(chip: Chip, config: Config) -> Self {
        match (chip, config.start) {
            (Chip::Hd44780, _) => Self::Hd44780(Hd44780::new(config)),
            (Chip::Pcd8544, Start::Initialised(_)) => Self::Pcd8544(Pcd8544::initialised(config.timing)),
            (Chip::Pcd8544, _) => Self::Pcd8544(Pcd8544::new(config.timing)),
        }
    }

    /// Which chip it is.
    pub const fn chip(&self) -> Chip {
        match self {
            Self::Hd44780(_) => Chip::Hd44780,
            Self::Pcd8544(_) => Chip::Pcd8544,
        }
    }

    /// The codes that each row shows. A PCD8544 has no rows.
    pub fn codes(&self) -> Vec<Vec<u8>> {
        let Self::Hd44780(lcd) = self else { return Vec::new() };
        let layout = lcd.config().layout;
        let row = |row| (0..layout.columns()).map(|column| lcd.cell(row, column, Time::ZERO).code).collect();
        (0..layout.rows()).map(row).collect()
    }

    /// The text that each row shows, with `▯` for a CGRAM cell.
    pub fn rows(&self) -> Vec<String> {
        self.codes().iter().map(|row| row.iter().map(|&code| self.rom().text(code)).collect()).collect()
    }

    /// The row and column that show a place in memory, if any do. On a PCD8544, the row is a bank of eight dots.
    pub fn cell_showing(&self, target: Target) -> Option<(usize, usize)> {
        let (position, columns) = match (self, target) {
            (Self::Hd44780(lcd), Target::Ddram(address)) => {
                let layout = lcd.config().layout;
                let columns = layout.columns();
                let shows_it = |cell: &usize| {
                    lcd.cell(cell / columns, cell % columns, Time::ZERO).address == Some(address)
                };
                ((0..layout.rows() * columns).find(shows_it)?, columns)
            }
            (Self::Pcd8544(_), Target::Ram(address)) => (address.into(), WIDTH),
            _ => return None,
        };
        Some((position / columns, position % columns))
    }

    /// The closest call for each timing limit so far.
    pub fn margins(&self) -> Vec<(Limit, Span)> {
        match self {
            Self::Hd44780(lcd) => lcd.margins().collect(),
            Self::Pcd8544(lcd) => lcd.margins().collect(),
        }
    }

    /// How much of the glass is dark, in percent: 0 only if none is, and 100 only if all is. None if it is switched off.
    pub(crate) fn lit_share(&self) -> Option<usize> {
        let (lit, all) = match self {
            Self::Hd44780(lcd) if lcd.registers().modes().display => {
                let dots_of = |&code: &u8| match code {
                    ..0x10 => lcd.registers().cgram()[lcd.registers().glyph_address(code).into()..][..8]
                        .iter()
                        .filter(|&&row| row & 0x1F != 0)
                        .count()
                        .min(1),
                    0xFF if self.rom() == Rom::A00 => 2,
                    _ => usize::from(self.rom().dots(code) != Dots::default()),
                };
                let codes = self.codes().concat();
                (codes.iter().map(dots_of).sum(), 2 * codes.len())
            }
            Self::Pcd8544(lcd) if lcd.registers().shade(true) > 0 => (
                (0..WIDTH * HEIGHT).filter(|dot| lcd.registers().dot(dot % WIDTH, dot / WIDTH)).count(),
                WIDTH * HEIGHT,
            ),
            _ => return None,
        };
        Some((100 * lit / all).max(usize::from(lit > 0)))
    }

    pub(crate) const fn rom(&self) -> Rom {
        match self {
            Self::Hd44780(lcd) => lcd.config().rom,
            Self::Pcd8544(_) => Rom::A00,
        }
    }

    #[inline]
    pub(crate) fn set_pins(&mut self, now: Time, pins: Pins) -> Events {
        match self {
            Self::Hd44780(lcd) => lcd.set_pins(now, pins),
            Self::Pcd8544(lcd) => lcd.set_pins(now, pins),
        }
    }

    pub(crate) fn output(&self, now: Time) -> Option<u8> {
        match self {
            Self::Hd44780(lcd) => lcd.output(now),
            Self::Pcd8544(_) => None,
        }
    }

    pub(crate) fn review(&self, now: Time) -> Findings {
        match self {
            Self::Hd44780(lcd) => lcd.review(now),
            Self::Pcd8544(lcd) => lcd.review(now),
        }
    }
}
