//! The logic-analyser view. Each lane asks its track for stretches of a few pixels or more, so the cost
//! of a frame follows the width of the canvas and not the number of events.

mod lanes;

use lcdlab_messages::text;
use std::ops::Range;

use lcdlab_signal::{Chip, Pin, Time};
use web_sys::HtmlCanvasElement;

use super::pen::Pen;
use crate::browser::dom::{context_of, window};
use crate::model::engine::Engine;
use crate::model::own::is_own;
use crate::model::trace::is_trace;
use crate::model::view::{fraction, round_up};

/// The width of the lanes' names, in CSS pixels.
pub const GUTTER: f64 = 62.0;
const RULER: f64 = 20.0;
const FONT: &str = "11px ui-monospace, Menlo, Consolas, monospace";
const SMALL_FONT: &str = "9px ui-monospace, Menlo, Consolas, monospace";
const LETTER_WIDTH: f64 = 6.7;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Lane {
    Findings,
    Transfers,
    State,
    Busy,
    Pin(Pin),
    Bus,
    /// A signal of the user's own design, by its position among the engine's lanes.
    Signal(usize),
}

/// The style sheet's colours, and the canvas's size.
#[derive(Clone, Debug, PartialEq)]
pub struct Surface {
    width: f64,
    height: f64,
    pixel_ratio: f64,
    text: String,
    faint: String,
    line: String,
    fill: String,
    accent: String,
    accent_fill: String,
    error: String,
    error_fill: String,
    warning: String,
}

impl Surface {
    /// Measures the canvas, and gives it a pixel for each of the screen's.
    pub fn of(canvas: &HtmlCanvasElement) -> Option<Self> {
        let style = window().get_computed_style(canvas).ok()??;
        let names = [
            "--text",
            "--faint",
            "--line",
            "--sunken",
            "--accent",
            "--accent-soft",
            "--error",
            "--error-soft",
            "--warning",
        ];
        let [text, faint, line, fill, accent, accent_fill, error, error_fill, warning] =
            names.map(|name| style.get_property_value(name).unwrap_or_default());
        let (width, height, pixel_ratio) = (
            f64::from(canvas.client_width()),
            f64::from(canvas.client_height()),
            window().device_pixel_ratio(),
        );
        canvas.set_width((width * pixel_ratio) as u32);
        canvas.set_height((height * pixel_ratio) as u32);
        Some(Self {
            width,
            height,
            pixel_ratio,
            text,
            faint,
            line,
            fill,
            accent,
            accent_fill,
            error,
            error_fill,
            warning,
        })
    }
}

struct Painter<'a> {
    pen: Pen,
    surface: &'a Surface,
    engine: &'a Engine,
    window: Range<Time>,
}

pub fn paint(canvas: &HtmlCanvasElement, surface: &Surface, engine: &Engine) -> Option<()> {
    let window = engine.view.window(engine.bench.history(), engine.now());
    let painter = Painter { pen: Pen(context_of(canvas)?), surface, engine, window };
    painter.pen.scale(surface.pixel_ratio);
    painter.pen.0.clear_rect(0.0, 0.0, surface.width, surface.height);
    painter.ruler();

    let (lanes, levels) = (lanes_for(engine), painter.levels());
    let unit = (surface.height - RULER - 2.0) / lanes.iter().map(|lane| lane.2).sum::<f64>();
    let mut top = RULER;
    for (name, lane, weight) in lanes {
        let rows = top.round() + 2.0..(top + weight * unit).round() - 1.0;
        painter.pen.font(if weight < 1.0 { SMALL_FONT } else { FONT }, "left");
        painter.pen.colour(&surface.faint).text(&name, 2.0, (rows.start + rows.end) / 2.0 + 0.5);
        painter.lane(lane, &rows, &levels);
        top += weight * unit;
    }
    painter.cursors();
    Some(())
}

/// Each with its name and its share of the height.
fn lanes_for(engine: &Engine) -> Vec<(String, Lane, f64)> {
    let pin = |pin: Pin, weight| (pin.to_string(), Lane::Pin(pin), weight);
    let mut lanes = vec![
        (text!(LaneFindings).into(), Lane::Findings, 1.0),
        (text!(LaneDecoded).into(), Lane::Transfers, 1.6),
    ];
    let is_built_in = !is_trace(&engine.settings) && !is_own(&engine.settings);
    lanes.extend(is_built_in.then(|| (text!(LaneState).into(), Lane::State, 1.3)));
    for (index, lane) in engine.lanes.all.iter().enumerate() {
        lanes.push((
            shortened(lane.signal.short_name(), (GUTTER / LETTER_WIDTH) as usize),
            Lane::Signal(index),
            1.3,
        ));
    }
    match engine.run().rig().device().chip() {
        Chip::Pcd8544 => {
            lanes.extend([Pin::Sce, Pin::Sclk, Pin::Din, Pin::Dc, Pin::Rst].map(|control| pin(control, 1.3)))
        }
        Chip::Hd44780 => {
            lanes.push((text!(LaneBusy).into(), Lane::Busy, 1.0));
            lanes.extend([Pin::E, Pin::Rs, Pin::Rw].map(|control| pin(control, 1.1)));
            lanes.push((text!(LaneBus).into(), Lane::Bus, 1.3));
            // The bus's own lines give their room to the user's signals.
            if engine.lanes.all.iter().all(|lane| lane.is_state) {
                lanes.extend(Pin::DATA.iter().rev().map(|&data| pin(data, 0.66)));
            }
        }
    }
    lanes
}

fn shortened(label: &str, room: usize) -> String {
    if label.chars().count() <= room {
        label.into()
    } else {
        label.chars().take(room - 1).chain(['…']).collect()
    }
}

impl Painter<'_> {
    fn x(&self, time: Time) -> f64 {
        (GUTTER + fraction(&self.window, time).clamp(0.0, 1.0) * (self.surface.width - GUTTER)).round()
    }

    /// The pixels of a stretch of time, which stops at the end of the recording.
    fn columns(&self, time: &Range<Time>) -> Range<f64> {
        self.x(time.start)..self.x(time.end.min(self.engine.bench.history().end()))
    }

    fn duration_of(&self, pixels: f64) -> Time {
        Time::ps(
            ((self.window.end - self.window.start).as_ps() as f64 * pixels
                / (self.surface.width - GUTTER).max(1.0)) as u64,
        )
    }

    fn ruler(&self) {
        let rough = round_up(self.duration_of(70.0));
        let letters = (self.window.start / rough.as_ps() * rough.as_ps() + rough).to_string().chars().count();
        let step = round_up(self.duration_of(70f64.max((letters + 3) as f64 * LETTER_WIDTH)));
        self.pen.font(FONT, "left");
        let first = self.window.start.as_ps().div_ceil(step.as_ps());
        for time in (first..first + 100).map(|count| step * count).take_while(|&time| time < self.window.end)
        {
            self.pen.colour(&self.surface.line).rect(self.x(time), 3.0, 1.0, self.surface.height);
            self.pen.colour(&self.surface.faint).text(&time.to_string(), self.x(time) + 4.0, 10.0);
        }
    }

    fn cursors(&self) {
        let [a, b] = self.engine.view.cursors;
        let (faint, accent) = (&self.surface.text, &self.surface.accent);
        for (time, label, colour) in [(a, "A", faint), (b, "B", faint), (Some(self.engine.now()), "", accent)]
        {
            let Some(x) = time.filter(|time| self.window.contains(time)).map(|time| self.x(time)) else {
                continue;
            };
            self.pen.colour(colour);
            if label.is_empty() {
                self.pen.rect(x - 1.0, RULER - 4.0, 2.0, self.surface.height).disc(x, RULER - 3.0, 3.5);
            } else {
                self.pen.rect(x, 0.0, 1.0, self.surface.height).rounded([x - 7.0, 1.0, 15.0, 16.0], 3.0);
                self.pen.colour(&self.surface.fill).font(FONT, "center").text(label, x + 0.5, 10.0);
            }
        }
    }
}
