use crate::words::{self, words};
use lcdlab_bench::{lettering_losses, would_fit_rom_a02};
use lcdlab_content::{Lettered, Typeface};
use lcdlab_controllers::{Field, Kind, MessageRom};
use lcdlab_messages::text;
use web_sys::{HtmlElement, HtmlTextAreaElement};
use yew::prelude::*;

use super::raw_rom::raw_rom;
use super::rom_characters::rom_characters;
use crate::browser::dom;
use crate::components::parts::{Palette, button, fold, paragraph, row, styled_button};
use crate::hooks::use_lab;
use crate::lab::Lab;
use crate::model::adopt::typed;
use crate::model::glyphs;
use crate::model::pictures::showing;
use crate::model::work::Merge;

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
    let columns = if field.kind == Kind::Line {
        lab.settings().text(field).chars().count().saturating_add(1).clamp(layout.columns(), 40)
    } else {
        layout.columns()
    };
    use_effect_with(columns, move |columns| {
        if let Some(area) = node.cast::<HtmlElement>() {
            dom::set_style(&area, "--columns", &columns.to_string());
        }
    });
    let node = area.clone();
    use_effect_with((), move |()| {
        if let Some(area) = node.cast::<HtmlElement>().filter(|_| is_in_hand) {
            dom::scroll_within_panel(&area);
        }
    });

    let (text, rows) = (lab.settings().text(field), if field.kind == Kind::Line { 1 } else { layout.rows() });
    let oninput = lab.on(move |lab, event: InputEvent| write(lab, field, &dom::value_of(&event)));
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Enter" && dom::value_of(&event).split('\n').count() >= rows {
            event.prevent_default();
        }
    };
    let node = area.clone();
    let tools = is_in_hand.then(|| {
        let raw = MessageRom::overrides(field)
            .map(|_| fold(text!(RomEntries), lab.on_render(move |lab| raw_rom(lab, field))));
        [fold(text!(InsertACharacterOrGlyph), lab.on_render(move |lab| picker(lab, field, &node)))]
            .into_iter()
            .chain(raw)
            .collect::<Html>()
    });
    html! {
        <div class="message">
            <div class="name"><label for={field.name}>{ words::name(field.label) }</label>{ presence(&lab, field) }</div>
            <div class="stack">
                <textarea
                    ref={area} id={field.name} class="grid" rows={text.split('\n').count().clamp(rows, 8).to_string()} wrap="off" spellcheck="false"
                    maxlength="1000" autocapitalize="off" value={text.clone()} {oninput} {onkeydown} onfocus={lab.on(move |lab, _| lab.focus(field))}
                />
                <div class="remarks" aria-live="polite">{ imported_rom(&lab, field, text!(RomIsSentAsItIs)) }{ remarks(&lab, &lab.settings().lettered(field)) }</div>
                { tools.unwrap_or_default() }
            </div>
        </div>
    }
}

fn write(lab: &Lab, field: &'static Field, text: &str) {
    lab.edit(typed(lab.settings(), field, text), Merge::Burst(dom::now_ms()));
}

/// If an imported ROM is sent in place of the message, says so and offers the text.
pub fn imported_rom(lab: &Lab, field: &'static Field, caution: &str) -> Html {
    if MessageRom::overrides(field).is_none_or(|(_, verbatim)| lab.settings().words(verbatim).is_empty()) {
        return Html::default();
    }
    let use_text = lab
        .on(move |lab, _| lab.edit(typed(lab.settings(), field, &lab.settings().text(field)), Merge::Never));
    row([paragraph("caution", caution), button(text!(UseTheText), use_text)])
}

/// Says that the switches choose this message, or offers to make them.
fn presence(lab: &Lab, field: &'static Field) -> Html {
    match field.shown_by {
        [] => Html::default(),
        _ if glyphs::texts_on_show(lab.settings()).contains(&field) => {
            html! { <small class="showing">{ text!(Showing) }</small> }
        }
        _ => styled_button(
            "link",
            text!(Show),
            lab.on(move |lab, _| lab.edit(showing(lab.settings(), field), Merge::Never)),
        ),
    }
}

fn remarks(lab: &Lab, message: &Lettered) -> Html {
    let borrower = |slot| message.rows.iter().flatten().find(|letter| letter.borrowed_slot == Some(slot));
    let slots: Vec<String> = (0..8)
        .filter_map(|slot| Some(text!(CharacterInSlot, character = borrower(slot)?.typed, slot)))
        .collect();
    let note =
        (!slots.is_empty()).then(|| paragraph("note", &text!(LoadedAsGlyphs, list = slots.join(", "))));
    let other_rom = lab.settings().parse("rom", "a02").ok().filter(|_| would_fit_rom_a02(message));
    let offer = other_rom.map(|change| {
        row([button(text!(UseRomA02), lab.on(move |lab, _| lab.edit(vec![change.clone()], Merge::Never)))])
    });
    note.into_iter()
        .chain(lettering_losses(message).iter().map(|loss| paragraph("caution", &words().text(loss))))
        .chain(offer)
        .collect()
}

fn picker(lab: &Lab, field: &'static Field, area: &NodeRef) -> Html {
    let (settings, typeface, area) = (lab.settings(), lab.settings().typeface(), area.clone());
    let mut fields = glyphs::fields(settings.design());
    fields.dedup_by_key(|field| glyphs::slot_of(field));
    let glyph = |(slot, field): (usize, &Field)| {
        (
            text!(InsertGlyph, slot),
            settings.picture(field).part(0, 0, 5, typeface.height()),
            Typeface::slot_mark(slot).into(),
        )
    };
    let onchoose = lab.on(move |lab, (_, text): (_, String)| {
        let Some(area) = area.cast::<HtmlTextAreaElement>() else { return };
        let [start, end] =
            [area.selection_start(), area.selection_end()].map(|at| at.ok().flatten().unwrap_or(0));
        _ = area.set_range_text_with_start_and_end_and_mode(&text, start, end, "end");
        write(lab, field, &area.value());
        // Otherwise the next Space would press the button again.
        _ = area.focus();
    });
    html! {
        <>
            <Palette label={text!(CustomGlyphs)} items={(0..typeface.slots()).zip(fields).map(glyph).collect::<Vec<_>>()} onchoose={&onchoose} />
            <Palette label={text!(RomCharacters)} items={rom_characters(settings, &typeface)} {onchoose} />
        </>
    }
}
