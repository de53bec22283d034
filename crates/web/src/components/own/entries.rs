//! Controls for the entries of a design's lists of choices.

use lcdlab_controllers::{Field, own};
use lcdlab_messages::text;
use lcdlab_signal::Frequency;
use yew::prelude::*;

use crate::actions::inputs::set_entry;
use crate::components::control::TextField;
use crate::components::parts::select;
use crate::lab::Lab;

/// An entry of a list: one of `options`, or left to be found.
pub fn choose(
    lab: &Lab,
    label: &str,
    entry: (&'static Field, &str),
    found: &str,
    options: &[String],
) -> Html {
    choose_by_name(
        lab,
        label,
        entry,
        found,
        options,
        |option| if option == "none" { text!(NoChoice) } else { option },
    )
}

/// The same, where the options are shown by other names than they are stored by.
pub fn choose_by_name(
    lab: &Lab,
    label: &str,
    (list, name): (&'static Field, &str),
    found: &str,
    options: &[String],
    shown: fn(&str) -> &str,
) -> Html {
    let (chosen, mut options) = (lab.settings().entry(list, name), options.to_vec());
    options.extend(chosen.filter(|chosen| options.iter().all(|option| option != chosen)).map(String::from));
    let automatic = match (chosen, found) {
        (Some(_), _) => text!(AutomaticChoice).into(),
        (None, "") => text!(NoneFound).into(),
        (None, found) => text!(ValueFound, found = shown(found)),
    };
    let position =
        options.iter().position(|option| Some(option.as_str()) == chosen).map_or(0, |index| index + 1);
    let names: Vec<&str> =
        [automatic.as_str()].into_iter().chain(options.iter().map(|option| shown(option))).collect();
    let (name, values) = (name.to_owned(), options.clone());
    let onchange = lab.on(move |lab, index: usize| {
        set_entry(
            lab,
            list,
            &name,
            index.checked_sub(1).and_then(|index| values.get(index)).map(String::as_str),
        );
    });
    select(label, &names, position, onchange)
}

/// An entry of a list as text. While it is empty, what was found shows through.
pub fn text(
    lab: &Lab,
    label: &str,
    (list, name): (&'static Field, &str),
    found: String,
    aside: Option<String>,
) -> Html {
    let (text, is_rate, name) = (
        lab.settings().entry(list, name).unwrap_or_default().to_owned(),
        name == "rate" && list == &own::CHOICES,
        name.to_owned(),
    );
    let check = Callback::from(move |text: String| {
        text.parse::<Frequency>()
            .err()
            .filter(|_| is_rate && !text.trim().is_empty())
            .map(|error| error.to_string())
    });
    let onchange = lab.on(move |lab, text: String| {
        set_entry(lab, list, &name, Some(text.trim()).filter(|text| !text.is_empty()))
    });
    html! { <TextField label={label.to_owned()} {check} {text} placeholder={Some(AttrValue::from(found))} {aside} {onchange} /> }
}
