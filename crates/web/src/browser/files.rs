//! Files in and out. None of it leaves the machine.

use std::io::Write;

use gloo_timers::callback::Timeout;
use gloo_timers::future::TimeoutFuture;
use js_sys::{Array, Uint8Array};
use lcdlab_bench::Image;
use lcdlab_content::Photo;
use lcdlab_controllers::Settings;
use lcdlab_project::write_file;
use lcdlab_trace::{Reader, Recording, Summary, TraceError};
use wasm_bindgen::{Clamped, JsCast};
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, HtmlCanvasElement, HtmlElement, ImageBitmap, ImageData, Url};

use super::dom::{context_of, create, now_ms, window};
use crate::model::trace::TraceFile;

pub const UNREADABLE: &str = "the browser could not read it; if it has changed on disk, open it again";

pub async fn read(blob: &Blob, start: f64, length: usize) -> Option<Vec<u8>> {
    let piece = blob.slice_with_f64_and_f64(start, start + length as f64).ok()?;
    Some(Uint8Array::new(&JsFuture::from(piece.array_buffer()).await.ok()?).to_vec())
}

pub fn blob_of(bytes: &[u8]) -> Option<Blob> {
    Blob::new_with_u8_array_sequence(&Array::of1(&Uint8Array::from(bytes))).ok()
}

/// Reads a trace a few milliseconds at a time. `progress` is told the share done, and says whether to go on.
pub async fn read_trace(
    file: &TraceFile,
    progress: impl Fn(f64) -> bool,
) -> Option<Result<(Recording, Summary), TraceError>> {
    const BLOCK: usize = 4 << 20;
    const PIECE: usize = 16 << 10;
    const TURN_MS: f64 = 12.0;
    let mut turn_began = now_ms();
    let mut give_way = async |done: f64| {
        if now_ms() - turn_began < TURN_MS {
            return Some(());
        }
        TimeoutFuture::new(0).await;
        turn_began = now_ms();
        progress(done / file.blob.size()).then_some(())
    };

    let (mut reader, mut done) = (Reader::new(file.options.clone(), Recording::default()), 0.0);
    while done < file.blob.size() && !reader.sink().is_full {
        for piece in read(&file.blob, done, BLOCK).await.filter(|block| !block.is_empty())?.chunks(PIECE) {
            if let Err(error) = reader.feed(piece) {
                return Some(Err(error));
            }
            done += piece.len() as f64;
            give_way(done).await?;
        }
    }
    loop {
        match reader.work() {
            Ok(true) => give_way(done).await?,
            Ok(false) => return Some(reader.finish()),
            Err(error) => return Some(Err(error)),
        }
    }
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

pub fn download_project(settings: &Settings) {
    download(&format!("{}.json", settings.design().name), write_file(settings).as_bytes());
}

pub fn download_png(name: &str, image: &Image) -> Option<()> {
    let canvas = canvas_of_size(image.width, image.height)?;
    context_of(&canvas)?.put_image_data(&image_data(image)?, 0.0, 0.0).ok()?;
    follow_download_link(name, &canvas.to_data_url().ok()?)
}

pub fn zip(files: &[lcdlab_export::File]) -> Result<Vec<u8>, rawzip::Error> {
    let mut archive = rawzip::ZipArchiveWriter::new(Vec::new());
    for file in files {
        let (mut entry, config) = archive.new_file(file.name.as_str()).start()?;
        let mut writer = config.wrap(&mut entry);
        writer.write_all(file.text.as_bytes())?;
        let (_, descriptor) = writer.finish()?;
        entry.finish(descriptor)?;
    }
    archive.finish()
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
