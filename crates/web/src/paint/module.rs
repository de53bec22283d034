//! The whole module: board, pins, bezel and glass. Lengths are in dots, and a dot is a whole number
//! of device pixels, so it is crisp at any pixel ratio.

use lcdlab_bench::{Glass, Tint};
use lcdlab_signal::Chip;
use web_sys::HtmlCanvasElement;

use super::pen::Pen;
use crate::browser::dom::{context_of, set_style};
use crate::browser::files::image_data;

const GOLD: &str = "#d8b75c";

struct Look {
    board: [&'static str; 2],
    bezel: [&'static str; 2],
    pins: &'static [&'static str],
    pin_pitch: f64,
    /// From the board's edge to the glass: at the sides, the top and the bottom.
    margins: [usize; 3],
}

const fn look(chip: Chip) -> Look {
    match chip {
        Chip::Hd44780 => Look {
            board: ["#0f5c3a", "#177349"],
            bezel: ["#0c0e10", "#26292d"],
            pins: &[
                "VSS", "VDD", "V0", "RS", "RW", "E", "D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7", "A", "K",
            ],
            pin_pitch: 4.4,
            margins: [7, 11, 7],
        },
        Chip::Pcd8544 => Look {
            board: ["#8f1a1f", "#b3242a"],
            bezel: ["#8d949b", "#cfd4d9"],
            pins: &["RST", "CE", "DC", "DIN", "CLK", "VCC", "LED", "GND"],
            pin_pitch: 7.0,
            margins: [8, 12, 7],
        },
    }
}

/// Where things are on the canvas.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Geometry {
    chip: Chip,
    glass: (usize, usize),
    pitch: usize,
    pixel_ratio: f64,
}

impl Geometry {
    /// The largest module that fits in `room`, in CSS pixels.
    pub fn fitting(chip: Chip, glass: (usize, usize), room: (f64, f64), pixel_ratio: f64) -> Self {
        let (width, height) = Self { chip, glass, pitch: 1, pixel_ratio }.board();
        let pitch = ((room.0 / width as f64).min(room.1 / height as f64) * pixel_ratio) as usize;
        Self { chip, glass, pitch: pitch.max(1), pixel_ratio }
    }

    /// The dot of the glass at a point given as shares of the canvas's width and height.
    pub fn dot_at(&self, (across, down): (f64, f64)) -> Option<(usize, usize)> {
        let ([side, top, _], (width, height)) = (look(self.chip).margins, self.board());
        ((across * width as f64) as usize)
            .checked_sub(side)
            .zip(((down * height as f64) as usize).checked_sub(top))
    }

    fn board(&self) -> (usize, usize) {
        let [side, top, bottom] = look(self.chip).margins;
        (self.glass.0 + 2 * side, self.glass.1 + top + bottom)
    }
}

pub fn paint_board(canvas: &HtmlCanvasElement, geometry: &Geometry) -> Option<()> {
    let (look, (width, height), pitch) = (look(geometry.chip), geometry.board(), geometry.pitch);
    canvas.set_width((width * pitch) as u32);
    canvas.set_height((height * pitch) as u32);
    set_style(canvas, "width", &pixels((width * pitch) as f64 / geometry.pixel_ratio));
    let pen = Pen(context_of(canvas)?);
    let [width, height, side, top] =
        [width, height, look.margins[0], look.margins[1]].map(|length| length as f64);
    let (glass_width, glass_height) = (geometry.glass.0 as f64, geometry.glass.1 as f64);

    pen.scale(pitch as f64);
    pen.colour(look.board[0]).rounded([0.0, 0.0, width, height], 1.8);
    pen.colour(look.board[1]).rounded([0.3, 0.3, width - 0.6, height - 0.9], 1.6);
    for (x, y) in [(2.7, 2.7), (width - 2.7, 2.7), (2.7, height - 2.9), (width - 2.7, height - 2.9)] {
        pen.colour(GOLD).disc(x, y, 1.8).hole(x, y, 1.15);
    }
    pen.colour("#0004").rounded([side - 3.2, top - 2.7, glass_width + 6.4, glass_height + 6.4], 1.6);
    pen.colour(look.bezel[1]).rounded([side - 3.0, top - 3.0, glass_width + 6.0, glass_height + 6.0], 1.3);
    pen.colour(look.bezel[0]).rounded([side - 0.6, top - 0.6, glass_width + 1.2, glass_height + 1.2], 0.6);
    for y in [top - 2.0, top + glass_height + 1.6] {
        pen.rounded([side + 4.0, y, glass_width - 8.0, 0.4], 0.2);
    }
    paint_pins(&pen, &look, width, pitch as f64);
    Some(())
}

fn paint_pins(pen: &Pen, look: &Look, board_width: f64, pitch: f64) {
    let count = look.pins.len() as f64;
    let spacing = look.pin_pitch.min((board_width - 12.0) / count);
    let first = if look.pins.len() > 8 { 6.0 } else { (board_width - spacing * count) / 2.0 } + spacing / 2.0;
    let centres =
        || look.pins.iter().zip(0..).map(|(label, index)| (label, first + spacing * f64::from(index)));
    for (_, x) in centres() {
        pen.colour(GOLD).rounded([x - 1.1, 1.0, 2.2, 3.2], 1.1).hole(x, 2.6, 0.55);
    }
    // Text is laid out in pixels, because browsers round a tiny font size before scaling it.
    pen.scale(1.0);
    pen.colour("#f2f7f0")
        .font(&format!("600 {} system-ui, sans-serif", pixels((spacing * 0.35).min(2.3) * pitch)), "center");
    centres().for_each(|(label, x)| _ = pen.text(label, x * pitch, 6.1 * pitch));
}

pub fn paint_glass(canvas: &HtmlCanvasElement, geometry: &Geometry, glass: &Glass, tint: Tint) -> Option<()> {
    let [left, top, _] = look(geometry.chip).margins.map(|margin| (margin * geometry.pitch) as f64);
    context_of(canvas)?.put_image_data(&image_data(&glass.paint(geometry.pitch, tint))?, left, top).ok()
}

/// Frames each of `cells`, which are rows and columns.
pub fn paint_marks(
    canvas: &HtmlCanvasElement,
    geometry: &Geometry,
    glass: &Glass,
    cells: &[(usize, usize)],
) -> Option<()> {
    let (pen, [side, top, _]) = (Pen(context_of(canvas)?), look(geometry.chip).margins);
    pen.scale(geometry.pitch as f64);
    pen.0.set_stroke_style_str("#d7191c");
    pen.0.set_line_width(0.5);
    // A Nokia's cells are one dot wide, so those side by side share a frame.
    for run in cells.chunk_by(|a, b| geometry.chip == Chip::Pcd8544 && (a.0, a.1 + 1) == *b) {
        let (row, column) = run[0];
        let place = glass.place_of(row, column).unwrap_or(Glass::place_of_bytes(row, column, run.len()));
        let [x, y, width, height] = place.map(|dots| dots as f64);
        pen.0.stroke_rect(side as f64 + x - 0.5, top as f64 + y - 0.5, width + 1.0, height + 1.0);
    }
    Some(())
}

/// Printing a float would add kilobytes to the page.
fn pixels(length: f64) -> String {
    let parts = (length * 10_000.0).round() as u64;
    format!("{}.{:04}px", parts / 10_000, parts % 10_000)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_dot_is_a_whole_number_of_pixels_and_the_module_fits() {
        for (ratio, pitch) in [(1.0, 6), (1.25, 7), (2.0, 12)] {
            assert_eq!(Geometry::fitting(Chip::Hd44780, (101, 23), (700.0, 400.0), ratio).pitch, pitch);
        }
        assert_eq!(Geometry::fitting(Chip::Hd44780, (101, 23), (0.0, 0.0), 1.0).pitch, 1);
    }

    #[test]
    fn a_click_finds_its_dot() {
        let geometry = Geometry::fitting(Chip::Hd44780, (101, 23), (700.0, 400.0), 1.0);
        assert_eq!([geometry.dot_at((0.5, 0.5)), geometry.dot_at((0.01, 0.5))], [Some((50, 9)), None]);
    }
}
