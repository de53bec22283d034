use gloo_timers::callback::Timeout;
use wasm_bindgen::JsCast;
use web_sys::{
    CanvasRenderingContext2d, Element, Event, HtmlCanvasElement, HtmlElement, HtmlInputElement,
    KeyboardEvent, MouseEvent, Window,
};
use yew::NodeRef;

pub fn window() -> Window {
    web_sys::window().expect("the page runs in a window")
}

pub fn now_ms() -> f64 {
    window().performance().map_or(0.0, |performance| performance.now())
}

pub fn cores() -> usize {
    window().navigator().hardware_concurrency() as usize
}

pub fn create<T: JsCast>(tag: &str) -> Option<T> {
    window().document()?.create_element(tag).ok()?.dyn_into().ok()
}

pub fn context_of(canvas: &HtmlCanvasElement) -> Option<CanvasRenderingContext2d> {
    canvas.get_context("2d").ok()??.dyn_into().ok()
}

pub fn matches_media(query: &str) -> bool {
    window().match_media(query).ok().flatten().is_some_and(|list| list.matches())
}

/// The value of the input, select or text area that an event came from.
pub fn value_of(event: &Event) -> String {
    event
        .target()
        .and_then(|target| js_sys::Reflect::get(&target, &"value".into()).ok()?.as_string())
        .unwrap_or_default()
}

/// The byte typed in hex, with or without `0x`, into the field that an event came from.
pub fn hex_byte_of(event: &Event) -> Result<u8, std::num::ParseIntError> {
    u8::from_str_radix(value_of(event).trim().to_ascii_lowercase().trim_start_matches("0x"), 16)
}

pub fn pasted_text(event: &Event) -> Option<String> {
    let clipboard: web_sys::DataTransfer =
        js_sys::Reflect::get(event, &"clipboardData".into()).ok()?.dyn_into().ok()?;
    clipboard.get_data("text").ok()
}

pub fn is_checked(event: &Event) -> bool {
    event
        .target()
        .and_then(|target| target.dyn_into::<HtmlInputElement>().ok())
        .is_some_and(|input| input.checked())
}

/// The content security policy forbids style attributes, but not this.
pub fn set_style(element: &HtmlElement, property: &str, value: &str) {
    _ = element.style().set_property(property, value);
}

/// Scrolls the nearest panel, and not the page, so that `element` is in sight.
pub fn scroll_within_panel(element: &Element) {
    const MARGIN: f64 = 24.0;
    if let Ok(Some(panel)) = element.closest(".scroll") {
        let (inner, outer) = (element.get_bounding_client_rect(), panel.get_bounding_client_rect());
        let overhang = (inner.bottom() + MARGIN - outer.bottom()).max(0.0);
        panel.scroll_by_with_x_and_y(0.0, overhang.min(inner.top() - MARGIN - outer.top()));
    }
}

/// Scrolls the page to an element that is not wholly in sight, once what is now changing has been drawn.
pub fn reveal(selector: &'static str) {
    let scroll = move || {
        let element = window().document()?.query_selector(selector).ok()??;
        let height = window().inner_height().ok()?.as_f64()?;
        let rect = element.get_bounding_client_rect();
        (rect.top() < 0.0 || rect.bottom() > height).then(|| element.scroll_into_view())
    };
    Timeout::new(0, move || _ = scroll()).forget();
}

/// Where a pointer is on an element, from 0 to 1 across and down.
pub fn pointer_on(node: &NodeRef, event: &MouseEvent) -> Option<(f64, f64)> {
    let rect = node.cast::<Element>()?.get_bounding_client_rect();
    Some((
        (f64::from(event.client_x()) - rect.left()) / rect.width(),
        (f64::from(event.client_y()) - rect.top()) / rect.height(),
    ))
}

/// Moves the focus among a group's buttons by the arrow keys, and gives the button that it reached.
pub fn rove(group: &NodeRef, event: &KeyboardEvent) -> Option<HtmlElement> {
    let list = group.cast::<Element>()?.query_selector_all("button").ok()?;
    let buttons: Vec<HtmlElement> =
        (0..list.length()).filter_map(|index| list.item(index)?.dyn_into().ok()).collect();
    let target: HtmlElement = event.target()?.dyn_into().ok()?;
    let at = buttons.iter().position(|button| *button == target)?;
    let per_row = buttons.iter().take_while(|button| button.offset_top() == buttons[0].offset_top()).count();
    let next = match event.key().as_str() {
        "ArrowRight" => (at + 1) % buttons.len(),
        "ArrowLeft" => (at + buttons.len() - 1) % buttons.len(),
        "ArrowDown" => at + per_row,
        "ArrowUp" => at.checked_sub(per_row)?,
        "Home" => 0,
        "End" => buttons.len() - 1,
        _ => return None,
    };
    event.prevent_default();
    buttons.get(next).filter(|button| button.focus().is_ok()).cloned()
}

pub fn fragment() -> String {
    window().location().hash().unwrap_or_default().trim_start_matches('#').into()
}

pub fn is_embedded() -> bool {
    fragment().split('&').any(|part| part == "embed")
}

/// This page's address, with another fragment.
pub fn url_with(fragment: &str) -> String {
    format!(
        "{}#{fragment}",
        window().location().href().unwrap_or_default().split('#').next().unwrap_or_default()
    )
}

/// Which release this page is, so that what it loads later is of the same one.
pub fn release() -> String {
    root_attribute("data-release")
}

pub fn root_attribute(name: &str) -> String {
    let root = window().document().and_then(|document| document.document_element());
    root.and_then(|root| root.get_attribute(name)).unwrap_or_default()
}

/// Says whether it worked: there is no clipboard on a page served without HTTPS.
pub async fn copy(text: &str) -> bool {
    let clipboard = window().navigator().clipboard();
    !clipboard.is_undefined()
        && wasm_bindgen_futures::JsFuture::from(clipboard.write_text(text)).await.is_ok()
}
