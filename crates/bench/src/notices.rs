use std::collections::BTreeSet;

use lcdlab_content::{Lettered, Typeface};
use lcdlab_controllers::{Kind, Settings};
use lcdlab_hd44780::Rom;

/// A sentence for each way in which `message` will not show as it was typed.
pub fn losses_in(message: &Lettered) -> Vec<String> {
    let listed = |characters: &[String]| {
        characters.iter().map(|text| text.escape_debug().to_string()).collect::<Vec<_>>().join(" ")
    };
    let other_rom =
        if would_fit_rom_a02(message) { " ROM A02 has enough of these characters to make room." } else { "" };
    let losses = [
        (!message.unfitted.is_empty())
            .then(|| format!("No glyph slot is free for {}.{other_rom}", listed(&message.unfitted))),
        (!message.undrawable.is_empty())
            .then(|| format!("There are no dots for {}; draw a glyph instead.", listed(&message.undrawable))),
        message.is_cropped.then(|| "Some of the text does not fit on the glass.".into()),
    ];
    losses.into_iter().flatten().collect()
}

/// Whether the characters that found no slot would all show on a module with the European ROM.
pub fn would_fit_rom_a02(message: &Lettered) -> bool {
    let european = Typeface::plain(Rom::A02);
    let is_in_it = |text: &&String| european.code_for(text).is_some();
    let borrowers: BTreeSet<&String> = message
        .rows
        .iter()
        .flatten()
        .filter(|letter| letter.borrowed_slot.is_some())
        .map(|letter| &letter.typed)
        .collect();
    let helped = borrowers.into_iter().chain(&message.unfitted).filter(is_in_it).count();
    !message.unfitted.is_empty() && helped >= message.unfitted.len()
}

/// The losses in every text that has been changed, each behind the name of its field.
pub fn lettering_notices(settings: &Settings) -> Vec<String> {
    let texts = settings
        .changes()
        .map(|(field, _)| field)
        .filter(|field| matches!(field.kind, Kind::Message | Kind::Line));
    texts
        .flat_map(|field| {
            losses_in(&settings.lettered(field)).into_iter().map(|loss| format!("{}: {loss}", field.name))
        })
        .collect()
}
