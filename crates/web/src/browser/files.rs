//! Files in and out. None of it leaves the machine.

use gloo_timers::callback::Timeout;
use js_sys::{Array, Uint8Array};
use lcdlab_bench::Image;
use lcdlab_content::Photo;
use lcdlab_messages::text;

use lcdlab_worker::ForTools;
use lcdlab_worker::tracing::{Answer, Request};
use wasm_bindgen::{Clamped, JsCast};
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, HtmlCanvasElement, HtmlElement, ImageBitmap, ImageData, Url};

use super::dom::{context_of, create, window};
use super::helper::Helper;
use crate::model::trace::TraceFile;

pub fn unreadable() -> String {
    text!(FileUnreadable).into()
}

pub async fn read(blob: &Blob, start: f64, length: usize) -> Option<Vec<u8>> {
    let piece = blob.slice_with_f64_and_f64(start, start + length as f64).ok()?;
    Some(Uint8Array::new(&JsFuture::from(piece.array_buffer()).await.ok()?).to_vec())
}

pub fn blob_of(bytes: &[u8]) -> Option<Blob> {
    Blob::new_with_u8_array_sequence(&Array::of1(&Uint8Array::from(bytes))).ok()
}

/// Hands a trace to `helper` a block at a time, and tells `progress` the share that is done.
pub async fn read_trace(file: &TraceFile, helper: &Helper, progress: impl Fn(f64)) -> Result<Answer, String> {
    const BLOCK: usize = 4 << 20;
    let mut answer = helper.use_tools(&ForTools::Trace(Request::Begin(file.chosen.clone())), &[]).await?;
    let mut done = 0.0;
    while done < file.blob.size() && matches!(answer, Answer::More) {
        let block =
            read(&file.blob, done, BLOCK).await.filter(|block| !block.is_empty()).ok_or_else(unreadable)?;
        answer = helper.use_tools(&ForTools::Trace(Request::Feed), &block).await?;
        done += block.len() as f64;
        progress(done / file.blob.size());
    }
    if let Answer::Failed(_) = answer {
        return Ok(answer);
    }
    helper.use_tools(&ForTools::Trace(Request::Finish { file: file.name.clone() }), &[]).await
}

/// The browser decodes the image, and it is scaled down to a size that is ample for 84x48 dots.
pub async fn read_photo(blob: &Blob) -> Option<Photo> {
    const LONGEST_SIDE: f64 = 672.0;
    let bitmap: ImageBitmap =
        JsFuture::from(window().create_image_bitmap_with_blob(blob).ok()?).await.ok()?.dyn_into().ok()?;
    let scale = (LONGEST_SIDE / f64::from(bitmap.width().max(bitmap.height()))).min(1.0);
    let [width, height] = [bitmap.width(), bitmap.height()].map(|side| (f64::from(side) * scale).ceil());
    let context = context_of(&canvas_of_size(width as usize, height as usize)?)?;
    context.draw_image_with_image_bitmap_and_dw_and_dh(&bitmap, 0.0, 0.0, width, height).ok()?;
    Photo::from_rgba(width as usize, &context.get_image_data(0.0, 0.0, width, height).ok()?.data())
}

pub fn image_data(image: &Image) -> Option<ImageData> {
    ImageData::new_with_u8_clamped_array(Clamped(&image.rgba), image.width as u32).ok()
}

pub fn download(name: &str, bytes: &[u8]) {
    if let Some(url) = blob_of(bytes).and_then(|blob| Url::create_object_url_with_blob(&blob).ok()) {
        follow_download_link(name, &url);
        Timeout::new(60_000, move || _ = Url::revoke_object_url(&url)).forget();
    }
}

pub fn download_png(name: &str, image: &Image) -> Option<()> {
    let canvas = canvas_of_size(image.width, image.height)?;
    context_of(&canvas)?.put_image_data(&image_data(image)?, 0.0, 0.0).ok()?;
    follow_download_link(name, &canvas.to_data_url().ok()?)
}

fn canvas_of_size(width: usize, height: usize) -> Option<HtmlCanvasElement> {
    let canvas: HtmlCanvasElement = create("canvas")?;
    canvas.set_width(width as u32);
    canvas.set_height(height as u32);
    Some(canvas)
}

fn follow_download_link(name: &str, url: &str) -> Option<()> {
    let link: HtmlElement = create("a")?;
    link.set_attribute("href", url).and(link.set_attribute("download", name)).ok()?;
    link.click();
    Some(())
}
