use lcdlab_bench::losses_in;
use lcdlab_content::{Lettered, Typeface};
use lcdlab_controllers::fields::GLYPHS;
use lcdlab_controllers::{Field, Kind, MessageRom, Value};
use web_sys::{HtmlElement, HtmlTextAreaElement};
use yew::prelude::*;

use super::raw_rom::raw_rom;
use super::rom_characters;
use crate::browser::dom;
use crate::components::parts::{Palette, button, fold, paragraph, row, styled_button};
use crate::hooks::use_lab;
use crate::lab::Lab;
use crate::model::work::{Merge, showing};

#[component]
pub fn Messages() -> Html {
    let lab = use_lab();
    let fields: Vec<&'static Field> = lab
        .settings()
        .design()
        .fields()
        .filter(|field| matches!(field.kind, Kind::Message | Kind::Line))
        .collect();
    let in_hand = lab.work.focus.filter(|focus| fields.contains(focus)).or(fields.first().copied());
    fields
        .iter()
        .map(|&field| html! { <Message key={field.name} {field} is_in_hand={Some(field) == in_hand} /> })
        .collect()
}

#[derive(Properties, PartialEq)]
struct Props {
    field: &'static Field,
    is_in_hand: bool,
}

#[component]
fn Message(&Props { field, is_in_hand }: &Props) -> Html {
    let (lab, area) = (use_lab(), use_node_ref());
    let layout = lab.settings().module().layout;
    let node = area.clone();
    use_effect_with(layout.columns(), move |columns| {
        node.cast::<HtmlElement>()
            .into_iter()
            .for_each(|area| dom::set_style(&area, "--columns", &columns.to_string()));
    });
    let node = area.clone();
    use_effect_with((), move |()| {
        node.cast::<HtmlElement>()
            .filter(|_| is_in_hand)
            .into_iter()
            .for_each(|area| dom::scroll_within_panel(&area))
    });

    let (text, rows) = (lab.settings().text(field), if field.kind == Kind::Line { 1 } else { layout.rows() });
    let oninput = lab.on(move |lab, event: InputEvent| write(lab, field, &dom::value_of(&event)));
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Enter" && dom::value_of(&event).split('\n').count() >= rows {
            event.prevent_default();
        }
    };
    let verbatim = MessageRom::overrides(field)
        .map(|fields| fields.1)
        .filter(|verbatim| !lab.settings().words(verbatim).is_empty());
    let imported = verbatim.map(|verbatim| {
        let forget = button(
            "Use the text",
            lab.on(move |lab, _| lab.edit(vec![(verbatim, Value::Words(Vec::new()))], Merge::Never)),
        );
        row([paragraph("caution", "An imported ROM is sent entry for entry. Typing replaces it."), forget])
    });
    let node = area.clone();
    let tools = is_in_hand.then(|| {
        let raw = MessageRom::overrides(field)
            .map(|_| fold("ROM entries", lab.on_render(move |lab| raw_rom(lab, field))));
        [fold("Insert a character or glyph", lab.on_render(move |lab| picker(lab, field, &node)))]
            .into_iter()
            .chain(raw)
            .collect::<Html>()
    });
    html! {
        <div class="message">
            <div class="name"><label for={field.name}>{ field.label }</label>{ presence(&lab, field) }</div>
            <div class="stack">
                <textarea
                    ref={area} id={field.name} class="grid" rows={text.split('\n').count().clamp(rows, 8).to_string()} wrap="off" spellcheck="false"
                    maxlength="1000" autocapitalize="off" value={text.clone()} {oninput} {onkeydown} onfocus={lab.on(move |lab, _| lab.focus(field))}
                />
                <div class="remarks" aria-live="polite">{ imported.unwrap_or_default() }{ remarks(&lab.settings().lettered(field)) }</div>
                { tools.unwrap_or_default() }
            </div>
        </div>
    }
}

fn write(lab: &Lab, field: &'static Field, text: &str) {
    let dropped = MessageRom::overrides(field).map(|(_, verbatim)| (verbatim, Value::Words(Vec::new())));
    lab.edit(
        [(field, Value::Text(text.into()))].into_iter().chain(dropped).collect(),
        Merge::Burst(dom::now_ms()),
    );
}

/// Says that the switches choose this message, or offers to make them.
fn presence(lab: &Lab, field: &'static Field) -> Html {
    let is_chosen = |field: &Field| {
        showing(lab.settings(), field).iter().all(|(switch, level)| lab.settings().get(switch) == *level)
    };
    let is_idle = |field: &Field| field.shown_by.iter().all(|input| input.1 == 0);
    let none_is_chosen =
        || !lab.settings().design().fields().any(|other| other.kind == Kind::Message && is_chosen(other));
    match field.shown_by {
        [] => Html::default(),
        _ if is_chosen(field) || is_idle(field) && none_is_chosen() => {
            html! { <small class="showing">{ "● showing" }</small> }
        }
        _ => styled_button(
            "link",
            "Show",
            lab.on(move |lab, _| lab.edit(showing(lab.settings(), field), Merge::Never)),
        ),
    }
}

fn remarks(message: &Lettered) -> Html {
    let borrower = |slot| message.rows.iter().flatten().find(|letter| letter.borrowed_slot == Some(slot));
    let slots: Vec<String> =
        (0..8).filter_map(|slot| Some(format!("{} in slot {slot}", borrower(slot)?.typed))).collect();
    let note = (!slots.is_empty()).then(|| {
        paragraph("note", &format!("Not in the ROM, so loaded as custom glyphs: {}.", slots.join(", ")))
    });
    note.into_iter().chain(losses_in(message).iter().map(|loss| paragraph("caution", loss))).collect()
}

fn picker(lab: &Lab, field: &'static Field, area: &NodeRef) -> Html {
    let (settings, typeface, area) = (lab.settings(), lab.settings().typeface(), area.clone());
    let glyph = |slot: usize| {
        (
            format!("Insert glyph {slot}"),
            settings.picture(&GLYPHS[slot]).part(0, 0, 5, typeface.height()),
            Typeface::slot_mark(slot).into(),
        )
    };
    let onchoose = lab.on(move |lab, (_, text): (_, String)| {
        let Some(area) = area.cast::<HtmlTextAreaElement>() else { return };
        let [start, end] =
            [area.selection_start(), area.selection_end()].map(|at| at.ok().flatten().unwrap_or(0));
        _ = area.set_range_text_with_start_and_end_and_mode(&text, start, end, "end");
        write(lab, field, &area.value());
    });
    html! {
        <>
            <Palette label="Custom glyphs" items={(0..typeface.slots()).map(glyph).collect::<Vec<_>>()} onchoose={&onchoose} />
            <Palette label="ROM characters" items={rom_characters(settings, &typeface)} {onchoose} />
        </>
    }
}
