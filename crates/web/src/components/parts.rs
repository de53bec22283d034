//! Small pieces that several components use. They are plain functions, to keep the page small.

use lcdlab_messages::text;
use std::fmt::Write;

use lcdlab_content::Picture;
use web_sys::{File, HtmlInputElement};
use yew::prelude::*;

use crate::browser::dom;
use crate::browser::folders::Handed;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Icon {
    Play,
    Pause,
    StepBack,
    StepForward,
    Restart,
    Undo,
    Redo,
    ZoomIn,
    ZoomOut,
    Close,
    Help,
    Globe,
    Left,
    Right,
    Up,
    Down,
}

impl Icon {
    const fn path(self) -> &'static str {
        match self {
            Self::Play => "M5 3v10l8-5zM7 6v4l3-2z",
            Self::Pause => "M5 3v10M6 3v10M10 3v10M11 3v10",
            Self::StepBack => "M4 3v10M12 3.5v9L6 8z",
            Self::StepForward => "M12 3v10M4 3.5v9L10 8z",
            Self::Restart => "M3 2v4h4M3.5 6A5 5 0 1 1 3.5 10",
            Self::Undo => "M6 3 3 6l3 3M3 6h7a3.5 3.5 0 0 1 0 7H7",
            Self::Redo => "m10 3 3 3-3 3M13 6H6a3.5 3.5 0 0 0 0 7h3",
            Self::ZoomIn => "M3 8h10M8 3v10",
            Self::ZoomOut => "M3 8h10",
            Self::Close => "m4 4 8 8M12 4l-8 8",
            Self::Help => "M5.5 5.5A2.5 2.5 0 1 1 8 8v2M8 13v.1",
            Self::Globe => "M2 8a6 6 0 1 0 12 0A6 6 0 1 0 2 8h12M8 2c-3.5 3-3.5 9 0 12c3.5-3 3.5-9 0-12",
            Self::Left => "M13 8H3m4-4L3 8l4 4",
            Self::Right => "M3 8h10M9 4l4 4-4 4",
            Self::Up => "M8 13V3M4 7l4-4 4 4",
            Self::Down => "M8 3v10M4 9l4 4 4-4",
        }
    }
}

pub fn drawing(icon: Icon) -> Html {
    html! { <svg viewBox="0 0 16 16" aria-hidden="true"><path d={icon.path()} /></svg> }
}

pub fn button(label: &str, onclick: Callback<MouseEvent>) -> Html {
    styled_button("", label, onclick)
}

pub fn styled_button(class: &'static str, label: &str, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" {class} {onclick}>{ label }</button> }
}

/// With no callback it is disabled.
pub fn icon_button(icon: Icon, label: &'static str, onclick: Option<Callback<MouseEvent>>) -> Html {
    html! {
        <button type="button" class="icon" aria-label={label} title={label} disabled={onclick.is_none()} {onclick}>
            { drawing(icon) }
        </button>
    }
}

/// A button that is one of several choices.
pub fn choice(label: &str, content: Html, is_chosen: bool, onclick: Callback<MouseEvent>) -> Html {
    let label = AttrValue::from(label.to_string());
    html! { <button type="button" aria-label={&label} title={label} aria-pressed={is_chosen.to_string()} {onclick}>{ content }</button> }
}

pub fn labelled(label: &str, control: Html) -> Html {
    html! { <label class="labelled"><span>{ label }</span>{ control }</label> }
}

pub fn select(label: &str, names: &[&str], chosen: usize, onchange: Callback<usize>) -> Html {
    let onchange = onchange.reform(|event: Event| dom::value_of(&event).parse().unwrap_or(0));
    // A select keeps the user's last choice whatever its options say, so the chosen one is made anew.
    let option = |(index, name): (usize, &&str)| {
        let key = format!("{index}{}", if index == chosen { "*" } else { "" });
        html! { <option {key} value={index.to_string()} selected={index == chosen}>{ *name }</option> }
    };
    labelled(
        label,
        html! { <select aria-label={label.to_string()} {onchange}>{ for names.iter().enumerate().map(option) }</select> },
    )
}

pub fn switch(label: &str, checked: bool, onchange: Callback<bool>) -> Html {
    let onchange = onchange.reform(|event: Event| dom::is_checked(&event));
    html! { <label class="switch"><input type="checkbox" role="switch" {checked} {onchange} /><span>{ label }</span></label> }
}

pub fn slider(label: &str, value: u64, [min, max]: [u64; 2], oninput: Callback<u64>) -> Html {
    let oninput = oninput.reform(|event: InputEvent| dom::value_of(&event).parse().unwrap_or(0));
    let [value, min, max] = [value, min, max].map(|number| AttrValue::from(number.to_string()));
    labelled(
        label,
        html! { <span class="slider"><input type="range" aria-label={label.to_string()} {min} {max} value={&value} {oninput} /><span aria-hidden="true">{ value }</span></span> },
    )
}

pub fn file_button(label: &'static str, onchoose: Callback<File>) -> Html {
    let first = move |handed: Handed| {
        if let Some(file) = handed.files.into_iter().next() {
            onchoose.emit(file);
        }
    };
    chooser(label, Wanted::File, first.into())
}

pub fn files_button(label: &'static str, onchoose: Callback<Handed>) -> Html {
    chooser(label, Wanted::Files, onchoose)
}

pub fn folder_button(label: &'static str, onchoose: Callback<Handed>) -> Html {
    chooser(label, Wanted::Folder, onchoose)
}

#[derive(PartialEq)]
enum Wanted {
    File,
    Files,
    Folder,
}

fn chooser(label: &'static str, wanted: Wanted, onchoose: Callback<Handed>) -> Html {
    let (multiple, webkitdirectory) = (wanted == Wanted::Files, wanted == Wanted::Folder);
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        if let Some(files) = input.files() {
            onchoose.emit(Handed::chosen(&files));
        }
        input.set_value("");
    };
    html! { <label class="button"><input class="unseen" type="file" {multiple} {webkitdirectory} {onchange} />{ label }</label> }
}

/// Yew matches children without keys from the end, so a child that comes and goes would rebuild those
/// before it, and they would lose the focus. These are matched from the start. For the same reason, an
/// optional child in `html!` is an empty node and never `None`.
pub fn in_order(children: Vec<Html>) -> Html {
    children.into_iter().enumerate().map(|(index, child)| html! { <key={index}>{ child }</> }).collect()
}

pub fn row(children: impl IntoIterator<Item = Html>) -> Html {
    boxed("row", in_order(children.into_iter().collect()))
}

pub fn boxed(class: &'static str, content: Html) -> Html {
    html! { <div {class}>{ content }</div> }
}

pub fn group(class: &'static str, label: &'static str, content: Html) -> Html {
    html! { <div {class} role="group" aria-label={label}>{ content }</div> }
}

/// What it shows is said by `label` alone.
pub fn picture(class: &'static str, label: String, content: Html) -> Html {
    html! { <div {class} role="img" title={label.clone()} aria-label={label}>{ content }</div> }
}

pub fn heading(text: &str) -> Html {
    html! { <h3>{ text }</h3> }
}

/// `class` is `note`, `caution`, `problem` or `success`.
pub fn paragraph(class: &'static str, text: &str) -> Html {
    html! { <p {class} role={(class == "problem").then_some("alert")}>{ prose(text) }</p> }
}

/// A message, with what it has between backticks set as code. A lone one is Verilog's own, and stays.
pub fn prose(text: &str) -> Html {
    let mut parts = Vec::new();
    let mut rest = text;
    while let Some((before, after)) = rest.split_once('`') {
        let skipped = usize::from(after.starts_with('`'));
        let Some(end) = after[skipped..].find('`').map(|end| end + skipped) else { break };
        parts.extend([before.into(), html! { <code>{ &after[..end] }</code> }]);
        rest = &after[end + 1..];
    }
    parts.into_iter().chain([rest.into()]).collect()
}

pub fn facts(pairs: impl IntoIterator<Item = (&'static str, String)>) -> Html {
    fn fact((name, value): (&'static str, String)) -> Html {
        html! { <div><dt>{ name }</dt><dd>{ value }</dd></div> }
    }
    html! { <dl class="facts">{ for pairs.into_iter().map(fact) }</dl> }
}

pub fn table(label: &'static str, headings: &[&'static str], rows: Vec<Vec<Html>>) -> Html {
    let row = |cells: Vec<Html>| html! { <tr>{ for cells.into_iter().map(|cell| html! { <td>{ cell }</td> }) }</tr> };
    html! {
        <table class="plain" aria-label={label}>
            <thead><tr>{ for headings.iter().map(|&heading| html! { <th scope="col">{ heading }</th> }) }</tr></thead>
            <tbody>{ for rows.into_iter().map(row) }</tbody>
        </table>
    }
}

/// An SVG path of the dots that are on, a unit to a dot.
pub fn outline(picture: &Picture) -> String {
    let mut path = String::new();
    for y in 0..picture.height() {
        for x in (0..picture.width()).filter(|&x| picture.get(x, y) && !picture.get(x.wrapping_sub(1), y)) {
            let length = (x..).take_while(|&x| picture.get(x, y)).count();
            _ = write!(path, "M{x} {y}h{length}v1h-{length}z");
        }
    }
    path
}

pub fn thumbnail(picture: &Picture) -> Html {
    let view = format!("0 0 {} {}", picture.width(), picture.height());
    html! { <svg class="thumbnail" viewBox={view} aria-hidden="true"><path d={outline(picture)} /></svg> }
}

/// What a worker has made, which cannot be used while it is making another.
pub fn while_working(is_current: bool, cancel: Callback<MouseEvent>, content: Html) -> Html {
    html! {
        <>
            <div class="row working" hidden={is_current}><progress aria-label={text!(Working)} />{ button(text!(Cancel), cancel) }</div>
            <fieldset class="stack bare" disabled={!is_current}>{ content }</fieldset>
        </>
    }
}

#[derive(Properties, PartialEq)]
pub struct FoldProps {
    pub summary: &'static str,
    /// Called only while it is open.
    pub content: Callback<(), Html>,
}

#[component]
pub fn Fold(props: &FoldProps) -> Html {
    let is_open = use_state(|| false);
    let setter = is_open.setter();
    let ontoggle = move |event: Event| {
        setter.set(event.target_unchecked_into::<web_sys::Element>().has_attribute("open"))
    };
    html! { <details {ontoggle}><summary>{ props.summary }</summary>if *is_open { { props.content.emit(()) } }</details> }
}

pub fn fold(summary: &'static str, content: Callback<(), Html>) -> Html {
    html! { <Fold {summary} {content} /> }
}

#[derive(Properties, PartialEq)]
pub struct PaletteProps {
    pub label: &'static str,
    /// Each with its name, its dots, and what choosing it gives.
    pub items: Vec<(String, Picture, String)>,
    pub onchoose: Callback<(Picture, String)>,
}

/// Many small pictures that are one stop for Tab, with the arrow keys moving among them.
#[component]
pub fn Palette(props: &PaletteProps) -> Html {
    let node = use_node_ref();
    let group = node.clone();
    let item = |(index, (name, picture, text)): (usize, &(String, Picture, String))| {
        let chosen = (picture.clone(), text.clone());
        let (name, onclick) = (AttrValue::from(name.clone()), props.onchoose.reform(move |_| chosen.clone()));
        html! { <button type="button" aria-label={&name} title={name} tabindex={if index == 0 { "0" } else { "-1" }} {onclick}>{ thumbnail(picture) }</button> }
    };
    html! {
        <div ref={node} class="palette" role="toolbar" aria-label={props.label} onkeydown={move |event| _ = dom::rove(&group, &event)}>
            { for props.items.iter().enumerate().map(item) }
        </div>
    }
}
