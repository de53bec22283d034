//! Which of a design's pictures or texts is on show, and what brings another there.

use lcdlab_controllers::{Design, Field, Kind, Role, Settings, Value};

use super::work::Changes;

/// Sets the inputs that bring `field` on to the screen.
pub fn showing(settings: &Settings, field: &Field) -> Changes {
    let design = settings.design();
    let input = |&(name, level): &(&str, u64)| Some((design.field(name)?, Value::Number(level)));
    let mut changes: Changes = field.shown_by.iter().filter_map(input).collect();
    // An animation plays only as many frames as it is told to.
    let frame = field.name.strip_prefix("frame").and_then(|number| number.parse().ok());
    if let Some((count, frame)) = design.field("frames").zip(frame)
        && settings.number(count) < frame
    {
        changes.push((count, Value::Number(frame)));
    }
    changes
}

pub fn is_on_show(settings: &Settings, field: &Field) -> bool {
    field.shown_by.is_empty()
        || showing(settings, field).iter().all(|(input, level)| settings.get(input) == *level)
}

/// The one of `fields` that has the `focus`, unless the inputs show another.
pub fn in_hand(
    settings: &Settings,
    focus: Option<&'static Field>,
    fields: &[&'static Field],
) -> Option<&'static Field> {
    let focus = focus.filter(|focus| fields.contains(focus));
    let on_show = focus.iter().chain(fields).copied().find(|field| is_on_show(settings, field));
    on_show.or(focus).or(fields.first().copied())
}

/// The action that draws a sprite which is not always on the screen, and its argument.
pub fn drawing_of(design: &Design, sprite: &Field) -> Option<(&'static Field, u64)> {
    let action = design.field("draw").filter(|field| field.role == Role::Action)?;
    let Kind::Choice(drawings) = action.kind else { return None };
    let name = sprite.name.strip_prefix("sprite_")?;
    let position = drawings.iter().position(|drawing| drawing.split('-').next() == Some(name))?;
    Some((action, position as u64))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::settings;

    #[test]
    fn the_sprite_in_hand_is_one_that_shows() {
        for (shows_picture, focus, expected) in [
            ("1", "", "picture"),
            ("1", "sprite_sad", "picture"),
            ("0", "picture", "sprite_rabbit"),
            ("0", "sprite_sad", "sprite_sad"),
        ] {
            let settings = settings("pet-nokia", &[("show_picture", shows_picture)]);
            let sprites: Vec<_> = settings
                .design()
                .fields()
                .filter(|field| matches!(field.kind, Kind::Sprite { .. }))
                .collect();
            assert_eq!(in_hand(&settings, settings.design().field(focus), &sprites).unwrap().name, expected);
        }
    }

    #[test]
    fn a_later_frame_lengthens_the_animation_and_an_earlier_one_does_not_shorten_it() {
        let marquee = settings("marquee", &[]);
        let changes = |name| showing(&marquee, marquee.design().field(name).unwrap());
        assert_eq!((changes("frame5")[0].1.clone(), changes("frame2")), (Value::Number(5), vec![]));
    }
}
