use lcdlab_content::{Picture, Typeface};
use lcdlab_controllers::Settings;

/// Each character of the module's ROM that has dots: its name, its picture and its text.
pub fn rom_characters(settings: &Settings, typeface: &Typeface) -> Vec<(String, Picture, String)> {
    let rom = settings.module().rom;
    let character = |code: u8| {
        (
            format!("{} {code:#04X}", rom.text(code)),
            Picture::from_glyph(&rom.dots(code)[..typeface.height()]),
            typeface.text_for(code),
        )
    };
    (0x10..=0xFF).map(character).filter(|character| !character.1.is_blank()).collect()
}
