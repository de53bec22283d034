use lcdlab_content::Lettered;
use lcdlab_controllers::{Kind, Settings};

/// A sentence for each way in which `message` will not show as it was typed.
pub fn losses_in(message: &Lettered) -> Vec<String> {
    let listed = |characters: &[String]| {
        characters.iter().map(|text| text.escape_debug().to_string()).collect::<Vec<_>>().join(" ")
    };
    let losses = [
        (!message.unfitted.is_empty())
            .then(|| format!("No glyph slot is free for {}.", listed(&message.unfitted))),
        (!message.undrawable.is_empty())
            .then(|| format!("There are no dots for {}; draw a glyph instead.", listed(&message.undrawable))),
        message.is_cropped.then(|| "Some of the text does not fit on the glass.".into()),
    ];
    losses.into_iter().flatten().collect()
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
