//! What an exported controller has to show.

use std::ops::RangeInclusive;

use lcdlab_bench::{Device, Run};
use lcdlab_content::Picture;
use lcdlab_controllers::{EntrySource, Field, Kind, MessageRom, Motion, Script, Settings};
use lcdlab_formats::comment_safe;
use lcdlab_hd44780::{BusWidth, Cell, Hd44780, Layout, Ram};
use lcdlab_pcd8544::{HEIGHT, Pcd8544, WIDTH};
use lcdlab_signal::{Time, Word};

use crate::ExportError;

const RATED_VOP: RangeInclusive<u8> = 49..=90;
const USUAL_VOP: u8 = 60;

pub(crate) enum Plan {
    Characters(Messages),
    Graphics { picture: Picture, vop: u8 },
}

pub(crate) struct Messages {
    pub layout: Layout,
    pub tall_font: bool,
    /// With switches: one for each, and last the one for none or several.
    pub list: Vec<Message>,
    /// How the project's switches stand, if it has any.
    pub switches: Option<Vec<bool>>,
    pub motion: Option<Motion>,
}

pub(crate) struct Message {
    pub name: &'static str,
    pub text: String,
    /// What to send once the display is set up.
    pub words: Vec<Word>,
}

impl Messages {
    pub fn function_set(&self, eight_bit: bool) -> u8 {
        0x20 | u8::from(eight_bit) << 4
            | u8::from(self.layout.needs_two_lines()) << 3
            | u8::from(self.tall_font) << 2
    }

    /// What each of the playground's ROMs starts with: function set, display on, entry mode and Clear.
    pub fn usual_set_up(&self) -> [Word; 4] {
        [self.function_set(true), 0x0C, 0x06, 0x01].map(Word::command)
    }

    /// The message that the project's switches choose.
    pub fn chosen(&self) -> usize {
        let switches = self.switches.as_deref().unwrap_or_default();
        let on: Vec<usize> = (0..switches.len()).filter(|&index| switches[index]).collect();
        if let [only] = on[..] { only } else { self.list.len() - 1 }
    }
}

impl Message {
    /// The words for this bus, whose width a function set of the message's own must not change.
    /// Instruction 00 does nothing, and is left out because it ends a sequence in the exported ROMs.
    pub fn words_on_bus(&self, eight_bit: bool) -> Vec<Word> {
        let adapted = |word: &Word| match word.bits() {
            0x00 => None,
            0x20..0x40 => Some(Word::command(word.byte() & !0x10 | u8::from(eight_bit) << 4)),
            _ => Some(*word),
        };
        self.words.iter().filter_map(adapted).collect()
    }

    /// The start of the text, fit for a line comment.
    pub fn caption(&self) -> String {
        const LONGEST_CAPTION: usize = 200;
        comment_safe(&self.text.chars().take(LONGEST_CAPTION).collect::<String>())
    }
}

impl Plan {
    /// The same, for an export that can keep a screen moving.
    pub fn moving(settings: &Settings) -> Result<Self, ExportError> {
        moving_screen(settings).map_or_else(|| Self::of(settings), |messages| Ok(Self::Characters(messages)))
    }

    /// The messages of a design that has switches for them, or else the screen as it first settles.
    pub fn of(settings: &Settings) -> Result<Self, ExportError> {
        if let Some(messages) = switched_messages(settings) {
            return Ok(Self::Characters(messages));
        }
        Ok(match settled(settings)?.rig().device() {
            device @ Device::Hd44780(lcd) => {
                Self::Characters(screen_of_characters(lcd, device.rows().join("\n")))
            }
            Device::Pcd8544(lcd) => screen_of_graphics(lcd),
        })
    }
}

fn switched_messages(settings: &Settings) -> Option<Messages> {
    let fields: Vec<_> = settings.design().fields().filter(|field| field.kind == Kind::Message).collect();
    let switch =
        |&(name, _): &(&str, u64)| settings.design().field(name).is_some_and(|field| settings.is_on(field));
    let switches = Some(fields.first()?.shown_by.iter().map(switch).collect());
    let (layout, tall_font) = (settings.module().layout, settings.typeface().height() > 8);
    let mut messages = Messages { layout, tall_font, list: Vec::new(), switches, motion: None };
    let shares_set_up = !fields.iter().any(|field| has_own_commands(settings, field));
    for field in fields {
        let mut words = needed_words(settings, field)?;
        if shares_set_up {
            words.drain(..messages.usual_set_up().len());
        }
        messages.list.push(Message { name: field.name, text: settings.text(field), words });
    }
    Some(messages)
}

fn moving_screen(settings: &Settings) -> Option<Messages> {
    let motion = settings.build().motion()?;
    let first_frame = motion
        .frames
        .iter()
        .take(1)
        .flat_map(|rows| [&[Word::command(0x40)], &rows.map(Word::data)[..]].concat());
    let words = motion.drawing.iter().copied().chain(first_frame).collect();
    let lines = settings.design().fields().filter(|field| field.kind == Kind::Line);
    let text = lines.map(|line| settings.text(line)).collect::<Vec<_>>().join("\n");
    let list = vec![Message { name: "screen", text, words }];
    Some(Messages {
        layout: settings.module().layout,
        tall_font: false,
        list,
        switches: None,
        motion: Some(motion),
    })
}

/// Such a message may change the modes or leave cells unwritten, so then every message sets up afresh.
fn has_own_commands(settings: &Settings, message: &Field) -> bool {
    let is_set = |field| !settings.words(field).is_empty();
    MessageRom::overrides(message).is_some_and(|(commands, rom)| is_set(commands) || is_set(rom))
}

/// A message's ROM, less the glyphs that only other messages show.
fn needed_words(settings: &Settings, message: &Field) -> Option<Vec<Word>> {
    let slots = settings.lettered(message).slots_in_use();
    let if_needed = |(word, source)| match source {
        EntrySource::GlyphAddress if slots == 0 => None,
        EntrySource::GlyphRow { slot, .. } if slot >= slots => None,
        _ => Some(word),
    };
    Some(MessageRom::of(settings, message)?.entries().filter_map(if_needed).collect())
}

/// Runs to the end of any script, and on until something shows and has stayed for most of a second.
pub fn settled(settings: &Settings) -> Result<Run, ExportError> {
    const STEP: Time = Time::ms(100);
    const STEPS_OF_REST: usize = 8;
    const MOST_STEPS: usize = 100;
    let memory = |run: &Run| match run.rig().device() {
        Device::Hd44780(lcd) => [&run.rig().device().codes().concat(), &lcd.registers().cgram()[..]].concat(),
        Device::Pcd8544(lcd) => [&lcd.registers().ram()[..], &[lcd.registers().modes().x]].concat(),
    };
    let mut run = Run::new(settings);
    if run.built_in().and_then(|machine| machine.motion()).is_some() {
        // It never settles, so it is taken before it first scrolls.
        run.run_until(STEP * 5);
        return Ok(run);
    }
    let (untouched, mut rest) = (memory(&run), 0);
    run.run_until(Script::of(settings)?.duration());
    for _ in 0..MOST_STEPS {
        let before = memory(&run);
        run.run_until(run.now() + STEP);
        rest = if memory(&run) == before && before != untouched { rest + 1 } else { 0 };
        if rest == STEPS_OF_REST {
            break;
        }
    }
    Ok(run)
}

fn screen_of_characters(lcd: &Hd44780, text: String) -> Messages {
    let words = [glyph_words(lcd), cell_words(lcd), cursor_words(lcd)].concat();
    let text = text.lines().map(str::trim_end).collect::<Vec<_>>().join("\n").replace('▯', "#");
    let list = vec![Message { name: "screen", text, words }];
    Messages {
        layout: lcd.config().layout,
        tall_font: lcd.cell_height() > 8,
        list,
        switches: None,
        motion: None,
    }
}

/// Each cell of the glass, with the address that it has while the display is not shifted.
fn cells(lcd: &Hd44780) -> impl Iterator<Item = (u8, Cell)> {
    let layout = lcd.config().layout;
    let places =
        (0..layout.rows()).flat_map(move |row| (0..layout.columns()).map(move |column| (row, column)));
    places.map(move |(row, column)| (layout.address(row, column), lcd.cell(row, column, Time::ZERO)))
}

/// Loads CGRAM as far as the last glyph that shows.
fn glyph_words(lcd: &Hd44780) -> Vec<Word> {
    let registers = lcd.registers();
    let shown = cells(lcd).map(|(_, cell)| cell.code).filter(|&code| code < 0x10);
    let Some(last) = shown.map(|code| registers.glyph_address(code)).max() else { return Vec::new() };
    let stride = if registers.font_rows() > 8 { 16 } else { 8 };
    let rows = registers.cgram()[..usize::from(last) + stride].iter().map(|row| Word::data(row & 0x1F));
    [Word::command(0x40)].into_iter().chain(rows).collect()
}

fn cell_words(lcd: &Hd44780) -> Vec<Word> {
    let (mut words, mut next_address) = (Vec::new(), None);
    for (address, cell) in cells(lcd) {
        if next_address != Some(address) {
            words.push(Word::command(0x80 | address));
        }
        words.push(Word::data(cell.code));
        next_address = Some(address + 1);
    }
    words
}

/// Puts the cursor back and switches it on, if it shows.
fn cursor_words(lcd: &Hd44780) -> Vec<Word> {
    let (modes, (ram, counter)) = (lcd.registers().modes(), lcd.registers().address_counter());
    let is_on = modes.display && (modes.cursor || modes.blink) && ram == Ram::Ddram;
    let under_cursor = cells(lcd).find(|(_, cell)| is_on && cell.address == Some(counter));
    let display_control = 0x0C | u8::from(modes.cursor) << 1 | u8::from(modes.blink);
    under_cursor
        .into_iter()
        .flat_map(|(address, _)| [0x80 | address, display_control])
        .map(Word::command)
        .collect()
}

fn screen_of_graphics(lcd: &Pcd8544) -> Plan {
    let vop = Some(lcd.registers().modes().vop).filter(|vop| RATED_VOP.contains(vop)).unwrap_or(USUAL_VOP);
    Plan::Graphics { picture: Picture::from_fn(WIDTH, HEIGHT, |x, y| lcd.registers().dot(x, y)), vop }
}

pub(crate) fn bus_of(settings: &Settings) -> Option<BusWidth> {
    let run = settled(settings).ok()?;
    let Device::Hd44780(lcd) = run.rig().device() else { return None };
    Some(if lcd.registers().modes().eight_bit { BusWidth::Eight } else { BusWidth::Four })
}
