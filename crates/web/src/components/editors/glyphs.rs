use crate::words;
use lcdlab_content::{Picture, gallery};
use lcdlab_controllers::{DESIGNS, Design, Field};
use lcdlab_messages::text;
use yew::prelude::*;

use super::dots::{DotEditor, Tool};
use super::drawing::{draw, operations, slots, visible};
use super::glyph_code::GlyphCode;
use super::messages::imported_rom;
use super::rom_characters::rom_characters;
use crate::actions::documents::{self, Opening};
use crate::components::parts::{Palette, button, fold, row};
use crate::hooks::use_lab;
use crate::lab::Lab;
use crate::model::glyphs::{self, Placement};
use crate::model::shell::Tab;
use crate::model::work::Merge;

#[component]
pub fn GlyphTab() -> Html {
    let lab = use_lab();
    let mut fields = glyphs::fields(lab.settings().design());
    fields.truncate(lab.settings().typeface().slots());
    let in_hand = slots(&lab, &fields);
    let player = lab.player.clone();
    use_effect_with(in_hand.as_ref().map(|(field, _)| glyphs::slot_of(field)), move |&slot| {
        player.change(|engine| engine.preview(slot));
        move || player.change(|engine| engine.preview(None))
    });
    let Some((field, slots)) = in_hand else { return Html::default() };
    let picture = visible(&lab, field);
    let onchange = lab.on(move |lab, (picture, merge)| draw(lab, field, &picture, merge));
    let caution = text!(RomLoadsItsOwnGlyphs);
    let imported =
        glyphs::texts_on_show(lab.settings()).first().map(|text| imported_rom(&lab, text, caution));
    html! {
        <>
            { imported.unwrap_or_default() }
            { slots }
            <div class="drawing">
                <DotEditor key={field.name} label={field.label} picture={picture.clone()} tool={Tool::Pencil} text="" in_cells=true {onchange} />
                <GlyphCode key="code" {field} picture={picture.clone()} />
            </div>
            { operations(&lab, field, &picture, None) }
            { starts(&lab, field) }
            { fold(text!(CarryGlyphs), lab.on_render(destinations)) }
        </>
    }
}

fn starts(lab: &Lab, field: &'static Field) -> Html {
    let onchoose = lab.on(move |lab, (picture, _): (Picture, String)| {
        draw(lab, field, &picture.part(0, 0, 5, 11), Merge::Never)
    });
    let items: Vec<_> =
        gallery().map(|(name, picture)| (words::name(name).to_string(), picture, String::new())).collect();
    let from_rom = onchoose.clone();
    let rom = lab.on_render(move |lab| {
        html! { <Palette label={text!(RomCharacters)} items={rom_characters(lab.settings(), &lab.settings().typeface())} onchoose={&from_rom} /> }
    });
    html! { <><Palette label={text!(Gallery)} {items} {onchoose} />{ fold(text!(StartFromARomCharacter), rom) }</> }
}

fn destinations(lab: &Lab) -> Html {
    let others = DESIGNS
        .iter()
        .filter(|&&design| design != lab.settings().design() && !glyphs::fields(design).is_empty());
    row(others.map(|&design| button(words::name(design.title), lab.on(move |lab, _| carry(lab, design)))))
}

fn carry(lab: &Lab, design: &'static Design) {
    let opening = Opening::resuming(&lab.library, design);
    let Placement { changes, left_out: left_behind, .. } =
        Placement::of(&glyphs::drawn_in(lab.settings()), &opening.settings);
    documents::open(
        lab,
        Opening { tab: Some(Tab::Glyphs), focus: changes.first().map(|change| change.0), ..opening },
    );
    lab.edit(changes, Merge::Never);
    if left_behind > 0 {
        lab.complain(text!(NoSlotToCarryTo, count = left_behind));
    }
}
