//! The glass in words, for its accessible name.

use lcdlab_bench::Device;
use lcdlab_controllers::{Kind, Settings};
use lcdlab_hd44780::Dots;
use lcdlab_messages::text;
use lcdlab_pcd8544::{HEIGHT, WIDTH};

/// What the user typed for each code that does not read that way by itself.
pub struct Legend(Vec<(u8, Dots, String)>);

impl Legend {
    pub fn of(settings: &Settings) -> Self {
        let (typeface, rom) = (settings.typeface(), settings.module().rom);
        let mut entries = Vec::new();
        for field in
            settings.design().fields().filter(|field| matches!(field.kind, Kind::Message | Kind::Line))
        {
            let message = settings.lettered(field);
            let is_lost =
                |typed: &String| message.unfitted.contains(typed) || message.undrawable.contains(typed);
            let is_telling = |typed: &String| {
                !is_lost(typed) && !typed.starts_with(|c| ('\u{E000}'..'\u{E100}').contains(&c))
            };
            let letters = message
                .rows
                .iter()
                .flatten()
                .filter(|letter| letter.typed != rom.text(letter.code) && is_telling(&letter.typed));
            entries.extend(
                letters.map(|letter| (letter.code, typeface.dots(&message, letter), letter.typed.clone())),
            );
        }
        Self(entries)
    }

    pub fn read(&self, device: &Device) -> String {
        let lcd = match device {
            Device::Hd44780(lcd) => lcd,
            Device::Pcd8544(lcd) => {
                let dots = (0..WIDTH * HEIGHT)
                    .filter(|index| lcd.registers().dot(index % WIDTH, index / WIDTH))
                    .count();
                return text!(NokiaShows, count = dots);
            }
        };
        let registers = lcd.registers();
        let is_loaded = |code: u8, dots: &Dots| {
            code >= 0x10
                || registers.cgram()[registers.glyph_address(code).into()..]
                    .starts_with(&dots[..registers.font_rows()])
        };
        let text = |&code: &u8| {
            let typed = self.0.iter().find(|(known, dots, _)| *known == code && is_loaded(code, dots));
            typed.map_or(lcd.config().rom.text(code), |entry| &entry.2)
        };
        let rows: Vec<String> = device
            .codes()
            .iter()
            .map(|row| row.iter().map(text).collect::<String>().trim_end().into())
            .collect();
        if rows.iter().all(String::is_empty) {
            text!(DisplayIsBlank).into()
        } else {
            text!(DisplayShows, text = rows.join("\n").trim_end())
        }
    }
}

#[cfg(test)]
mod tests {
    use lcdlab_bench::Run;
    use lcdlab_signal::Time;

    use super::*;

    #[test]
    fn the_glass_reads_as_it_was_typed() {
        let settings =
            crate::model::settings("message-rom", &[("message1", "Ação 21°\\\n⓪漢"), ("message2", "é")]);
        let mut run = Run::new(&settings);
        run.run_until(Time::ms(100));
        assert_eq!(Legend::of(&settings).read(run.rig().device()), "Display: Ação 21°\\\n⓪?");
    }
}
