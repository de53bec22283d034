use lcdlab_content::{Lettered, Typeface};
use lcdlab_controllers::{Kind, Settings};
use lcdlab_hd44780::Rom;
use lcdlab_messages::{Message, message};

/// Each way in which `text` will not show as it was typed.
pub fn lettering_losses(text: &Lettered) -> Vec<Message> {
    let listed = |characters: &[String]| {
        characters.iter().map(|text| text.escape_debug().to_string()).collect::<Vec<_>>().join(" ")
    };
    let mut losses = Vec::new();
    if would_fit_rom_a02(text) {
        losses.push(message!(NoGlyphSlotInA00, characters = listed(&text.unfitted)));
    } else if !text.unfitted.is_empty() {
        losses.push(message!(NoGlyphSlot, characters = listed(&text.unfitted)));
    }
    if !text.undrawable.is_empty() {
        losses.push(message!(NoDots, characters = listed(&text.undrawable)));
    }
    if text.is_cropped {
        losses.push(message!(TextCropped));
    }
    losses
}

/// Whether the characters that found no slot would all show on a module with the European ROM.
pub fn would_fit_rom_a02(message: &Lettered) -> bool {
    let european = Typeface::plain(Rom::A02);
    let is_in_it = |text: &&String| european.code_for(text).is_some();
    let mut borrowers: Vec<&String> = Vec::new();
    for letter in message.rows.iter().flatten() {
        if letter.borrowed_slot.is_some() && !borrowers.contains(&&letter.typed) {
            borrowers.push(&letter.typed);
        }
    }
    let helped = borrowers.into_iter().chain(&message.unfitted).filter(is_in_it).count();
    !message.unfitted.is_empty() && helped >= message.unfitted.len()
}

/// The losses in every text that has been changed, each behind the name of its field.
pub fn losses_in_settings(settings: &Settings) -> Vec<Message> {
    let mut notices = Vec::new();
    for (field, _) in settings.changes().filter(|(field, _)| matches!(field.kind, Kind::Message | Kind::Line))
    {
        for notice in lettering_losses(&settings.lettered(field)) {
            notices.push(message!(InSetting, setting = field.name, notice));
        }
    }
    notices
}
