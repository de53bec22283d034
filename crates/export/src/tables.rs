use lcdlab_controllers::{Kind, MessageRom, Settings};
use lcdlab_formats::Content;

use crate::ExportError;
use crate::plan::Plan;

/// Every table in a project, by name: its messages, glyphs, faces and sprites, and for a design without
/// message ROMs the screen as it first settles.
pub fn tables(settings: &Settings) -> Result<Vec<(String, Content)>, ExportError> {
    let (mut tables, mut glyphs) = (Vec::new(), Vec::new());
    for field in settings.design().fields() {
        let content = match field.kind {
            Kind::Message => MessageRom::of(settings, field)
                .map(|rom| Content::Message(rom.entries().map(|entry| entry.0).collect())),
            Kind::Cells { .. } => {
                Some(Content::Glyphs(settings.picture(field).tiles().map(Vec::from).collect()))
            }
            Kind::Sprite { .. } => Some(Content::Bitmap(settings.picture(field))),
            Kind::Glyph => {
                glyphs.push(settings.picture(field).glyph_at(0, 0)[..settings.typeface().height()].to_vec());
                None
            }
            _ => None,
        };
        tables.extend(content.map(|content| (field.name.to_string(), content)));
    }

    glyphs.truncate(settings.typeface().slots());
    if let Some(last) = glyphs.iter().rposition(|rows| rows.iter().any(|&row| row != 0)) {
        tables.insert(0, ("glyphs".into(), Content::Glyphs(glyphs[..=last].to_vec())));
    }
    let screen = match Plan::of(settings)? {
        Plan::Graphics { picture, .. } => Some(Content::Bitmap(picture)),
        Plan::Characters(messages) => messages
            .switches
            .is_none()
            .then(|| Content::Message([&messages.usual_set_up(), &messages.list[0].words[..]].concat())),
    };
    tables.extend(screen.map(|screen| ("screen".into(), screen)));
    Ok(tables)
}
