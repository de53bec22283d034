use std::f64::consts::{PI, TAU};

use web_sys::CanvasRenderingContext2d;

/// The few shapes that the painters need.
pub struct Pen(pub CanvasRenderingContext2d);

impl Pen {
    pub fn colour(&self, colour: &str) -> &Self {
        self.0.set_fill_style_str(colour);
        self
    }

    pub fn font(&self, font: &str, align: &str) -> &Self {
        self.0.set_font(font);
        self.0.set_text_align(align);
        self.0.set_text_baseline("middle");
        self
    }

    pub fn scale(&self, factor: f64) {
        _ = self.0.set_transform(factor, 0.0, 0.0, factor, 0.0, 0.0);
    }

    pub fn rect(&self, x: f64, y: f64, width: f64, height: f64) -> &Self {
        self.0.fill_rect(x, y, width, height);
        self
    }

    pub fn rounded(&self, [x, y, width, height]: [f64; 4], radius: f64) -> &Self {
        let (left, top, right, bottom) = (x + radius, y + radius, x + width - radius, y + height - radius);
        self.0.begin_path();
        for ((x, y), quarter) in
            [(right, bottom), (left, bottom), (left, top), (right, top)].into_iter().zip(0..)
        {
            _ = self.0.arc(x, y, radius, f64::from(quarter) * PI / 2.0, f64::from(quarter + 1) * PI / 2.0);
        }
        self.0.fill();
        self
    }

    pub fn disc(&self, x: f64, y: f64, radius: f64) -> &Self {
        self.0.begin_path();
        _ = self.0.arc(x, y, radius, 0.0, TAU);
        self.0.fill();
        self
    }

    /// Clears a disc, so that the page shows through.
    pub fn hole(&self, x: f64, y: f64, radius: f64) {
        _ = self.0.set_global_composite_operation("destination-out");
        self.disc(x, y, radius);
        _ = self.0.set_global_composite_operation("source-over");
    }

    pub fn text(&self, text: &str, x: f64, y: f64) -> &Self {
        _ = self.0.fill_text(text, x, y);
        self
    }
}
