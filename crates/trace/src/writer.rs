use std::io::{self, Write};

use lcdlab_signal::{Change, Chip, Level, Pin, Pins, Time};

/// Starts the comment that lists the module's settings.
pub(crate) const MODULE_COMMENT: &str = "lcdlab module";

/// Writes a display's pins as a value change dump, in picoseconds.
pub struct VcdWriter<W> {
    out: W,
    scalars: &'static [Pin],
    has_data: bool,
    last: Option<Change>,
    written_until: Option<Time>,
}

impl<W: Write> VcdWriter<W> {
    /// Writes the header. `module` is names and values without spaces, which reading gives back.
    pub fn new(out: W, chip: Chip, module: &[(&str, String)]) -> io::Result<Self> {
        Self::with_signals(out, chip, module, &[])
    }

    /// The same, with the names and widths of more signals, for [`Self::signal`].
    pub fn with_signals(
        mut out: W,
        chip: Chip,
        module: &[(&str, String)],
        signals: &[(&str, u32)],
    ) -> io::Result<Self> {
        let (scalars, has_data): (&[Pin], bool) = match chip {
            Chip::Hd44780 => (&[Pin::E, Pin::Rs, Pin::Rw], true),
            Chip::Pcd8544 => (&[Pin::Sclk, Pin::Din, Pin::Dc, Pin::Sce, Pin::Rst, Pin::Light], false),
        };
        let settings: String =
            module.iter().map(|(name, value)| format!(" {name}={}", value.replace([' ', '$'], ""))).collect();
        writeln!(out, "$version lcdlab $end\n$comment {MODULE_COMMENT}{settings} $end")?;
        writeln!(out, "$timescale 1ps $end\n$scope module lcd $end")?;
        for (pin, code) in scalars.iter().zip('A'..) {
            writeln!(out, "$var wire 1 {code} {} $end", pin.role())?;
        }
        if has_data {
            writeln!(out, "$var wire 8 d data [7:0] $end")?;
        }
        writeln!(out, "$upscope $end")?;
        // A scope for each, so that those named like pins never look like a second display.
        for (position, (name, width)) in signals.iter().enumerate() {
            let name = name.replace(|it: char| !it.is_ascii_graphic() || it == '$', "_");
            writeln!(
                out,
                "$scope module signal{position} $end $var wire {width} s{position} {name} $end $upscope $end"
            )?;
        }
        writeln!(out, "$enddefinitions $end")?;
        Ok(Self { out, scalars, has_data, last: None, written_until: None })
    }

    /// Writes the pins that differ from the last change.
    pub fn change(&mut self, change: Change) -> io::Result<()> {
        let last = self.last.replace(change);
        self.move_to(change.at)?;
        let differs = |pin| last.is_none_or(|last| last.pins.changes(change.pins).contains(pin));
        for (&pin, code) in self.scalars.iter().zip('A'..).filter(|&(&pin, _)| differs(pin)) {
            writeln!(self.out, "{}{code}", digit(change.pins, pin))?;
        }
        if self.has_data && Pin::DATA.into_iter().any(differs) {
            writeln!(
                self.out,
                "b{} d",
                Pin::DATA.iter().rev().map(|&pin| digit(change.pins, pin)).collect::<String>()
            )?;
        }
        Ok(())
    }

    /// Writes the value of the signal at a position, or that it is unknown.
    pub fn signal(&mut self, at: Time, position: usize, value: Option<u64>) -> io::Result<()> {
        self.move_to(at)?;
        match value {
            Some(value) => writeln!(self.out, "b{value:b} s{position}"),
            None => writeln!(self.out, "bx s{position}"),
        }
    }

    /// Marks the end of the run, and gives the output back.
    pub fn finish(mut self, end: Time) -> io::Result<W> {
        if self.written_until < Some(end) {
            self.move_to(end)?;
        }
        self.out.flush().map(|()| self.out)
    }

    fn move_to(&mut self, time: Time) -> io::Result<()> {
        if self.written_until.replace(time) != Some(time) {
            writeln!(self.out, "#{}", time.as_ps())?;
        }
        Ok(())
    }
}

const fn digit(pins: Pins, pin: Pin) -> char {
    match pins.level(pin) {
        Level::Low => '0',
        Level::High => '1',
        Level::Unknown => 'z',
    }
}
