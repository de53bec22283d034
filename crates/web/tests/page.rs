//! The real components in a real browser, judged by the canvas's pixels.
#![cfg(target_arch = "wasm32")]

use gloo_timers::future::TimeoutFuture;
use lcdlab_web::App;
use wasm_bindgen::JsCast;
use wasm_bindgen_test::{wasm_bindgen_test, wasm_bindgen_test_configure};
use web_sys::{CanvasRenderingContext2d, Element, Event, HtmlCanvasElement, HtmlElement};
use yew::AppHandle;

wasm_bindgen_test_configure!(run_in_browser);

/// From the canvas's corner to the first dot, and the canvas's width, in dots.
const FIRST_DOT: (u32, u32) = (10, 14);
const BOARD_WIDTH: u32 = 115;

struct Page {
    root: Element,
    app: Option<AppHandle<App>>,
}

impl Page {
    async fn open(fragment: &str) -> Self {
        let window = web_sys::window().unwrap();
        window.local_storage().unwrap().unwrap().clear().unwrap();
        window.history().unwrap().replace_state_with_url(&0.into(), "", Some(fragment)).unwrap();
        let document = window.document().unwrap();
        let root = document.create_element("div").unwrap();
        document.body().unwrap().append_child(&root).unwrap();
        let page = Self { app: Some(yew::Renderer::<App>::with_root(root.clone()).render()), root };
        page.until(|page| page.root.query_selector("canvas[width]").unwrap().is_some()).await;
        page
    }

    fn find<T: JsCast>(&self, selector: &str) -> T {
        self.root.query_selector(selector).unwrap().expect(selector).unchecked_into()
    }

    fn enter(&self, selector: &str, value: &str) {
        let input: Element = self.find(selector);
        js_sys::Reflect::set(&input, &"value".into(), &value.into()).unwrap();
        input.dispatch_event(&Event::new("input").unwrap()).unwrap();
    }

    fn name(&self) -> String {
        self.find::<Element>("[data-testid=screen]").get_attribute("aria-label").unwrap()
    }

    async fn until(&self, holds: impl Fn(&Self) -> bool) {
        for _ in 0..1000 {
            TimeoutFuture::new(20).await;
            if holds(self) {
                return;
            }
        }
        panic!("it never came true; the page says: {}", self.root.text_content().unwrap_or_default());
    }

    /// The first cell of a row of the glass, read from the green of its pixels.
    fn cell(&self, row: u32) -> Vec<String> {
        let canvas: HtmlCanvasElement = self.find("[data-testid=screen]");
        let context: CanvasRenderingContext2d = canvas.get_context("2d").unwrap().unwrap().unchecked_into();
        let pitch = canvas.width() / BOARD_WIDTH;
        let dot = |x: u32, y: u32| {
            let [x, y] = [FIRST_DOT.0 + x, FIRST_DOT.1 + 9 * row + y].map(|dots| f64::from(dots * pitch));
            if context.get_image_data(x, y, 1.0, 1.0).unwrap().data()[1] < 100 { '#' } else { '.' }
        };
        (0..8).map(|y| (0..5).map(|x| dot(x, y)).collect()).collect()
    }
}

impl Drop for Page {
    fn drop(&mut self) {
        self.app.take().unwrap().destroy();
        self.root.remove();
    }
}

#[wasm_bindgen_test]
async fn typed_text_reaches_the_canvas() {
    let page = Page::open("#design=message-rom").await;
    page.enter("#message1", "F\ná");
    page.until(|page| page.name() == "Display: F\ná").await;
    assert_eq!(page.cell(0), ["#####", "#....", "#....", "####.", "#....", "#....", "#....", "....."]);
    assert_eq!(page.cell(1), ["...#.", "..#..", ".###.", "....#", ".####", "#...#", ".####", "....."]);
}

#[wasm_bindgen_test]
async fn the_contrast_knob_runs_from_blank_to_blocks() {
    let page = Page::open("#design=message-rom").await;
    page.until(|page| page.name().contains("Hello")).await;
    for (percent, row) in [("0", "....."), ("100", "#####")] {
        page.enter("[aria-label=Contrast]", percent);
        page.until(|page| page.cell(0) == [row; 8]).await;
    }
    assert!(page.name().contains("Hello"), "the knob changes only the look");
}

#[wasm_bindgen_test]
async fn a_module_that_is_not_set_up_shows_one_row_of_blocks() {
    let page = Page::open("#design=message-rom").await;
    for button in ["[aria-label=Pause]", "[aria-label='Restart from power-on']"] {
        page.find::<HtmlElement>(button).click();
    }
    page.until(|page| page.cell(0) == ["#####"; 8]).await;
    assert_eq!(page.cell(1), ["....."; 8]);
}

#[wasm_bindgen_test]
async fn the_published_preset_lists_its_findings_root_cause_first() {
    let page = Page::open("#design=message-rom").await;
    page.find::<HtmlElement>("[aria-label='As published']").click();
    page.until(|page| page.root.query_selector_all(".findings li").unwrap().length() == 3).await;
    assert!(page.find::<Element>(".findings li").text_content().unwrap().contains("write-while-busy"));
}
