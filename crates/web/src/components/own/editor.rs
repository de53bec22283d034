//! A text area with unseen text, over a listing of the same text in colour. So typing, selecting and
//! screen readers are the browser's own, and only the lines in sight are drawn.

use lcdlab_messages::text;
use std::ops::Range;
use std::sync::Arc;

use lcdlab_compiler::{Style, is_vhdl};
use lcdlab_controllers::SourceFile;
use lcdlab_source::SourceRange;
use web_sys::{HtmlElement, HtmlTextAreaElement};
use yew::prelude::*;

use crate::browser::dom;
use crate::components::parts::prose;
use crate::model::own::listing::{self, Line};
use crate::model::own::{Remark, Spot, typing};
use crate::model::shell::Visit;

/// In pixels, as in the style sheet.
const LINE_HEIGHT: usize = 19;
/// As in the style sheet. It gives the width of a character.
const GUTTER_COLUMNS: f64 = 7.0;
/// Lines are drawn in pages of this many: the one in sight, one above and three below.
const PAGE: usize = 32;

#[derive(Properties, PartialEq)]
pub struct EditorProps {
    pub file: SourceFile,
    /// Those about this file.
    pub remarks: Vec<Remark>,
    pub visit: Option<(Spot, Visit, u32)>,
    /// Those in this file that a finding names.
    pub marks: Vec<SourceRange>,
    /// The statements in this file that have not run.
    pub never_run: Vec<SourceRange>,
    /// What to show for the pointer at a line, from 1, and a column as it is shown, from 0.
    pub tooltip: Callback<(u32, usize), String>,
    pub onchange: Callback<String>,
}

#[component]
pub fn Editor(props: &EditorProps) -> Html {
    let (frame, area, page, has_escaped) =
        (use_node_ref(), use_node_ref(), use_state_eq(|| 0usize), use_mut_ref(|| false));
    let first = page.saturating_sub(1) * PAGE;
    use_text(&frame, &area, &props.file.text, first);
    use_visit(&frame, &area, props);

    let onscroll = move |event: Event| {
        page.set(
            event.target_unchecked_into::<HtmlElement>().scroll_top().max(0) as usize / LINE_HEIGHT / PAGE,
        );
    };
    let onchange = props.onchange.clone();
    let file = props.file.clone();
    let onkeydown = move |event: KeyboardEvent| {
        let was_escaped = *has_escaped.borrow();
        has_escaped.replace(event.key() == "Escape" || event.key() == "Shift" && was_escaped);
        if let Some(text) = press(&event.target_unchecked_into(), &event, was_escaped, &file) {
            event.prevent_default();
            onchange.emit(text);
        }
    };
    let tooltip = props.tooltip.clone();
    let onmousemove = move |event: MouseEvent| point(&event, &tooltip);
    let visited = props.visit.as_ref().map(|visit| visit.0.line);
    let row = |(number, line): (u32, Line)| {
        let remark =
            props.remarks.iter().find(|remark| remark.spot.as_ref().is_some_and(|spot| spot.line == number));
        let is_on_it = |range: &&SourceRange| range.touches_line(range.file, number);
        let mark = props.marks.iter().find(is_on_it).map(|&range| underline(number, &line, range));
        let is_dimmed = props.never_run.iter().any(|range| is_on_it(&range));
        let class =
            classes!((visited == Some(number)).then_some("visited"), is_dimmed.then_some("never-run"));
        self::line(number, &line, remark, class, mark.unwrap_or_default())
    };
    let lines = listing::lines(&props.file, first..first + 5 * PAGE);
    html! {
        <div ref={frame} class="editor" {onscroll}>
            <div class="code-sheet">
                <div class="listing" aria-hidden="true">{ for (first as u32 + 1..).zip(lines).map(row) }</div>
                <textarea
                    ref={area} aria-label={text!(SourceCode)} wrap="off" spellcheck="false" autocapitalize="off" autocomplete="off"
                    aria-invalid={props.remarks.iter().any(|remark| remark.is_error).to_string()}
                    oninput={props.onchange.reform(|event: InputEvent| dom::value_of(&event))} {onkeydown} {onmousemove}
                />
            </div>
        </div>
    }
}

fn line(number: u32, pieces: &Line, remark: Option<&Remark>, class: Classes, underline: Html) -> Html {
    let piece = |&(text, style): &(&str, Option<Style>)| {
        let class = match style {
            Some(Style::Keyword) => "keyword",
            Some(Style::Number) => "number",
            Some(Style::Text) => "text",
            Some(Style::Comment) => "comment",
            Some(_) => "directive",
            None => return Html::from(text),
        };
        html! { <span {class}>{ text }</span> }
    };
    let mark = remark.map(|remark| if remark.is_error { "wrong" } else { "remarked" });
    let message =
        remark.filter(|remark| remark.is_error).map(|remark| html! { <em>{ prose(&remark.message) }</em> });
    html! {
        <div key={number} class={classes!(mark, class)}>
            <b>{ number }</b><code>{ underline }{ for pieces.iter().map(piece) }</code>{ message.unwrap_or_default() }
        </div>
    }
}

/// An unseen copy of a line, with a wavy line under its part of `range`.
fn underline(number: u32, pieces: &Line, range: SourceRange) -> Html {
    let start = if number == range.line { range.column.saturating_sub(1) as usize } else { 0 };
    let end =
        if number == range.end().line { range.end().column.saturating_sub(1) as usize } else { usize::MAX };
    let text: String = pieces.iter().map(|piece| piece.0).collect();
    let part = |skipped: usize, end: usize| text.chars().take(end).skip(skipped).collect::<String>();
    html! { <span class="underline">{ part(0, start) }<u>{ part(start, end) }</u></span> }
}

/// The text area lies over the listing, so it has to show the tooltip.
fn point(event: &MouseEvent, tooltip: &Callback<(u32, usize), String>) {
    let area: HtmlElement = event.target_unchecked_into();
    let Some(sheet) = area.parent_element() else { return };
    let gutter = area.get_bounding_client_rect().left() - sheet.get_bounding_client_rect().left();
    let column = (f64::from(event.offset_x()) * GUTTER_COLUMNS / gutter) as usize;
    let line = event.offset_y().max(0) as usize / LINE_HEIGHT + 1;
    area.set_title(&tooltip.emit((line as u32, column)));
}

/// Keeps the text area's text and size in step. If the text changed from outside, as by undo, the caret goes there.
#[hook]
fn use_text(frame: &NodeRef, area: &NodeRef, text: &Arc<str>, first_line: usize) {
    let (node, area) = (frame.clone(), area.clone());
    use_effect_with(text.clone(), move |text| {
        let (Some(frame), Some(area)) = (node.cast::<HtmlElement>(), area.cast::<HtmlTextAreaElement>())
        else {
            return;
        };
        let (lines, columns) = listing::size(text);
        dom::set_style(&frame, "--lines", &lines.to_string());
        dom::set_style(&frame, "--columns", &columns.to_string());
        let shown = area.value();
        if shown != **text {
            let caret = if shown.is_empty() { 0 } else { typing::changed_bytes(&shown, text).1.end };
            area.set_value(text);
            select(&area, text, caret..caret);
            bring_into_sight(&frame, text[..caret].matches('\n').count());
        }
        // A long paste scrolls the area within itself, before it has grown.
        frame.scroll_by_with_x_and_y(area.scroll_left().into(), area.scroll_top().into());
        area.scroll_to_with_x_and_y(0.0, 0.0);
    });
    let node = frame.clone();
    use_effect_with(first_line, move |first_line| {
        if let Some(frame) = node.cast::<HtmlElement>() {
            dom::set_style(&frame, "--first", &first_line.to_string());
        }
    });
}

#[hook]
fn use_visit(frame: &NodeRef, area: &NodeRef, props: &EditorProps) {
    let (frame, area, text) = (frame.clone(), area.clone(), props.file.text.clone());
    use_effect_with(props.visit.clone(), move |visit| {
        let (Some(frame), Some(area), Some((spot, visit, _))) =
            (frame.cast(), area.cast::<HtmlTextAreaElement>(), visit)
        else {
            return;
        };
        if *visit == Visit::Edit {
            let caret = listing::offset_of(&text, spot.line, spot.column);
            select(&area, &text, caret..caret);
            _ = area.focus();
        }
        bring_into_sight(&frame, spot.line.saturating_sub(1) as usize);
    });
}

fn bring_into_sight(frame: &HtmlElement, line: usize) {
    let (top, height) = ((line * LINE_HEIGHT) as i32, frame.client_height());
    if !(frame.scroll_top()..frame.scroll_top() + height - 2 * LINE_HEIGHT as i32).contains(&top) {
        frame.scroll_to_with_x_and_y(0.0, (top - height / 2).into());
    }
}

fn select(area: &HtmlTextAreaElement, text: &str, bytes: Range<usize>) {
    _ = area.set_selection_range(typing::to_units(text, bytes.start), typing::to_units(text, bytes.end));
}

/// Does what Enter, Tab or Ctrl+/ does, and returns the new text.
fn press(
    area: &HtmlTextAreaElement,
    event: &KeyboardEvent,
    was_escaped: bool,
    file: &SourceFile,
) -> Option<String> {
    let key = event.key();
    let is_ours = match (event.ctrl_key() || event.meta_key(), key.as_str()) {
        (false, "Enter") | (true, "/") => true,
        (false, "Tab") => !was_escaped,
        _ => false,
    };
    if !is_ours || event.alt_key() || event.is_composing() {
        return None;
    }
    let mut text = area.value();
    let [start, end] =
        [area.selection_start().ok()??, area.selection_end().ok()??].map(|it| typing::to_bytes(&text, it));
    let stroke = match key.as_str() {
        "Enter" => typing::enter(&text, start..end),
        "Tab" => typing::tab(&text, start..end, event.shift_key()),
        _ => typing::toggle_comment(&text, start..end, if is_vhdl(file) { "--" } else { "//" }),
    };
    let [from, to] = [stroke.replaced.start, stroke.replaced.end].map(|bytes| typing::to_units(&text, bytes));
    area.set_range_text_with_start_and_end(&stroke.text, from, to).ok()?;
    text.replace_range(stroke.replaced, &stroke.text);
    select(area, &text, stroke.selection.clone());
    if let Some(frame) = area.closest(".editor").ok()?.filter(|_| key == "Enter") {
        let below = ((text[..stroke.selection.end].matches('\n').count() + 2) * LINE_HEIGHT) as i32;
        frame.scroll_to_with_x_and_y(0.0, frame.scroll_top().max(below - frame.client_height()).into());
    }
    Some(text)
}
