//! The dots of either display, and the one painter that turns them into pixels.

use lcdlab_content::Picture;
use lcdlab_controllers::Settings;
use lcdlab_controllers::fields::{CONTRAST, GLASS};
use lcdlab_hd44780::Hd44780;
use lcdlab_pcd8544::{HEIGHT, Pcd8544, WIDTH};
use lcdlab_signal::{Pin, Target, Time};

use crate::{Device, Rig};

/// Bare glass around the dots, counted in dots.
const MARGIN: usize = 3;

/// The colour of a glass and its backlight.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Tint {
    /// Dark dots on yellow-green.
    #[default]
    Green,
    /// White dots on blue; on the Nokia, dark dots on a blue light.
    Blue,
}

impl Tint {
    /// The colour that `settings` ask for.
    pub fn of(settings: &Settings) -> Self {
        if settings.text(&GLASS) == "blue" { Self::Blue } else { Self::Green }
    }
}

/// Rows of red, green, blue and alpha bytes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Image {
    /// Pixels across.
    pub width: usize,
    /// Pixels down.
    pub height: usize,
    /// The pixels.
    pub rgba: Vec<u8>,
}

/// What the glass looks like at one instant, on a grid that includes the gaps between characters.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Glass {
    width: usize,
    height: usize,
    /// Whether each dot is on, and how dark it is.
    dots: Vec<(bool, u8)>,
    /// The size of a character, with its gap. The Nokia has none.
    cell: Option<(usize, usize)>,
    backlight: bool,
}

impl Glass {
    /// The glass of a chip by itself, with its backlight on.
    pub fn of_device(device: &Device) -> Self {
        Self::of(&Rig::new(device.clone()), Time::ZERO, 50)
    }

    /// The glass of `rig` at `now`. `contrast` is the HD44780's knob, in percent.
    pub fn of(rig: &Rig, now: Time, contrast: u8) -> Self {
        let backlight = !rig.pins().is_low(Pin::Light);
        match rig.device() {
            Device::Hd44780(lcd) => Self::of_characters(lcd, now, contrast, backlight),
            Device::Pcd8544(lcd) => Self::of_graphics(lcd, backlight),
        }
    }

    /// The picture that is saved as a PNG, with the contrast and colour of `settings`.
    pub fn snapshot(rig: &Rig, now: Time, settings: &Settings) -> Image {
        const PIXELS_PER_DOT: usize = 8;
        Self::of(rig, now, settings.number(&CONTRAST) as u8).paint(PIXELS_PER_DOT, Tint::of(settings))
    }

    fn of_characters(lcd: &Hd44780, now: Time, contrast: u8, backlight: bool) -> Self {
        let (layout, shades, cell_height) = (lcd.config().layout, lcd.shades(contrast), lcd.cell_height());
        let (width, height) = (layout.columns() * 6 - 1, layout.rows() * (cell_height + 1) - 1);
        let mut dots = vec![(false, 0); width * height];
        for (row, column) in
            (0..layout.rows()).flat_map(|row| (0..layout.columns()).map(move |column| (row, column)))
        {
            let cell = lcd.cell(row, column, now);
            let off = if cell.address.is_some() { shades.off } else { shades.off.min(6) };
            for (y, bits) in cell.dots.iter().take(cell_height).enumerate() {
                let line = &mut dots[(row * (cell_height + 1) + y) * width + column * 6..][..5];
                for (x, dot) in line.iter_mut().enumerate() {
                    *dot = if bits >> (4 - x) & 1 != 0 { (true, shades.on) } else { (false, off) };
                }
            }
        }
        Self { width, height, dots, cell: Some((6, cell_height + 1)), backlight }
    }

    fn of_graphics(lcd: &Pcd8544, backlight: bool) -> Self {
        let shades = [false, true].map(|on| (on, lcd.registers().shade(on)));
        let dot = |index| shades[usize::from(lcd.registers().dot(index % WIDTH, index / WIDTH))];
        Self {
            width: WIDTH,
            height: HEIGHT,
            dots: (0..WIDTH * HEIGHT).map(dot).collect(),
            cell: None,
            backlight,
        }
    }

    /// The size of the glass with its margins, in dots.
    pub const fn size(&self) -> (usize, usize) {
        (self.width + 2 * MARGIN, self.height + 2 * MARGIN)
    }

    /// The dots that are on.
    pub fn dots(&self) -> Picture {
        Picture::from_fn(self.width, self.height, |x, y| self.dots[y * self.width + x].0)
    }

    /// The dots that are on, as rows of `#` and `.`.
    pub fn art(&self) -> Vec<String> {
        self.dots().to_string().lines().map(String::from).collect()
    }

    /// The left, top, width and height of a character's cell, in dots from the corner of the glass.
    pub fn place_of(&self, row: usize, column: usize) -> Option<[usize; 4]> {
        let (across, down) = self.cell?;
        Some([MARGIN + column * across, MARGIN + row * down, across - 1, down - 1])
    }

    /// The same for `count` bytes side by side in a bank of a Nokia.
    pub const fn place_of_bytes(bank: usize, x: usize, count: usize) -> [usize; 4] {
        [MARGIN + x, MARGIN + 8 * bank, count, 8]
    }

    /// The memory behind the point `(x, y)` of [`Self::size`].
    pub fn target_at(&self, device: &Device, x: usize, y: usize) -> Option<Target> {
        let x = x.checked_sub(MARGIN).filter(|&x| x < self.width)?;
        let y = y.checked_sub(MARGIN).filter(|&y| y < self.height)?;
        match (device, self.cell) {
            (Device::Hd44780(lcd), Some((across, down))) => {
                lcd.cell(y / down, x / across, Time::ZERO).address.map(Target::Ddram)
            }
            _ => Some(Target::Ram((y / 8 * WIDTH + x) as u16)),
        }
    }

    /// The glass in pixels, `pitch` to a dot.
    pub fn paint(&self, pitch: usize, tint: Tint) -> Image {
        let (pitch, (across, down)) = (pitch.max(1), self.size());
        let least_pitch_with_gap = if self.cell.is_some() { 3 } else { 5 };
        let gap = if pitch < least_pitch_with_gap { 0 } else { pitch.div_ceil(9) };
        let (ground, ink) = self.colours(tint);
        let mut rgba = Vec::with_capacity(across * down * pitch * pitch * 4);
        for y in 0..down {
            let ground = |x| glow(ground, (x, across), (y, down));
            let bare: Vec<u8> = (0..across).flat_map(|x| ground(x).repeat(pitch)).collect();
            let mut dotted = bare.clone();
            let row = y.checked_sub(MARGIN).and_then(|y| self.dots.chunks(self.width).nth(y));
            for (x, &(_, shade)) in (MARGIN..).zip(row.into_iter().flatten()) {
                let colour = blend(ground(x), ink, shade);
                let pixels = &mut dotted[x * pitch * 4..][..(pitch - gap) * 4];
                pixels.chunks_exact_mut(4).for_each(|pixel| pixel.copy_from_slice(&colour));
            }
            (0..pitch)
                .for_each(|line| rgba.extend_from_slice(if line < pitch - gap { &dotted } else { &bare }));
        }
        Image { width: across * pitch, height: down * pitch, rgba }
    }

    const fn colours(&self, tint: Tint) -> (Rgba, Rgba) {
        let (ground, ink): (u32, u32) = match (self.cell.is_some(), tint, self.backlight) {
            (true, Tint::Green, true) => (0xA9CE3B, 0x14240E),
            (true, Tint::Blue, true) => (0x2450E6, 0xEEF6FF),
            (true, Tint::Blue, false) => (0x101B52, 0x4A5680),
            (false, Tint::Green, true) => (0xBADCB0, 0x18241C),
            (false, Tint::Blue, true) => (0x9CC8F5, 0x101C33),
            (_, _, false) => (0x84916F, 0x1A2016),
        };
        ((ground << 8 | 0xFF).to_be_bytes(), (ink << 8 | 0xFF).to_be_bytes())
    }
}

type Rgba = [u8; 4];

fn blend(from: Rgba, to: Rgba, amount: u8) -> Rgba {
    let mix =
        |from: u8, to: u8| u32::from(from) * u32::from(255 - amount) + u32::from(to) * u32::from(amount);
    std::array::from_fn(|channel| (mix(from[channel], to[channel]) / 255) as u8)
}

/// A backlight is a little dimmer towards its edges.
fn glow(ground: Rgba, across: (usize, usize), down: (usize, usize)) -> Rgba {
    let dimming = |(at, size): (usize, usize)| 14 * (2 * at + 1).abs_diff(size).pow(2) / size.pow(2);
    blend(ground, [0, 0, 0, 255], (dimming(across) + dimming(down)) as u8)
}
