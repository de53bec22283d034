//! A Windows bitmap, whose dark pixels are the dots.

use std::convert::Infallible;

use embedded_graphics_core::pixelcolor::Rgb888;
use embedded_graphics_core::prelude::{DrawTarget, ImageDrawable, OriginDimensions, Pixel, RgbColor, Size};
use lcdlab_messages::message;
use tinybmp::Bmp;

use super::table::Table;
use crate::ImportError;

/// No text has zeros so soon after these letters.
pub(super) fn is_one(bytes: &[u8]) -> bool {
    matches!(bytes, [b'B', b'M', _, _, _, _, 0, 0, ..])
}

pub(super) fn read(bytes: &[u8]) -> Result<Table, ImportError> {
    let damaged = || ImportError::new(message!(DamagedBmp));
    let image = Bmp::<Rgb888>::from_slice(bytes).map_err(|_| damaged())?;
    let size = image.size();
    let mut table = Table::new("picture", 1);
    table.check_room(u64::from(size.width) * u64::from(size.height))?;
    let mut canvas = Canvas { size, greys: vec![None; size.width as usize * size.height as usize] };
    let Ok(()) = image.draw(&mut canvas);
    let greys: Vec<u32> = canvas.greys.into_iter().collect::<Option<_>>().ok_or_else(damaged)?;
    table.values = greys.iter().map(|&grey| u64::from(grey < 128)).collect();
    table.dots_per_row = Some(size.width as usize);
    if greys.iter().any(|grey| (16..240).contains(grey)) {
        table.note(message!(DarkPixels));
    }
    Ok(table)
}

struct Canvas {
    size: Size,
    /// None until it is drawn.
    greys: Vec<Option<u32>>,
}

impl OriginDimensions for Canvas {
    fn size(&self) -> Size {
        self.size
    }
}

impl DrawTarget for Canvas {
    type Color = Rgb888;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Rgb888>>>(&mut self, pixels: I) -> Result<(), Infallible> {
        for Pixel(at, colour) in pixels {
            let [red, green, blue] = [colour.r(), colour.g(), colour.b()].map(u32::from);
            let position = i64::from(at.y) * i64::from(self.size.width) + i64::from(at.x);
            if let Some(grey) = usize::try_from(position).ok().and_then(|it| self.greys.get_mut(it)) {
                *grey = Some((299 * red + 587 * green + 114 * blue) / 1000);
            }
        }
        Ok(())
    }
}
