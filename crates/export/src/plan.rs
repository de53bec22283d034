//! What an exported controller has to show.

use lcdlab_bench::{Device, Run};
use lcdlab_content::Picture;
use lcdlab_controllers::{Kind, MessageRom, Script, Settings};
use lcdlab_hd44780::{Hd44780, Layout};
use lcdlab_pcd8544::{HEIGHT, Pcd8544, WIDTH};
use lcdlab_signal::{Time, Word};

use crate::ExportError;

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

    /// The message that the project's switches choose.
    pub fn chosen(&self) -> usize {
        let switches = self.switches.as_deref().unwrap_or_default();
        let on: Vec<usize> = (0..switches.len()).filter(|&index| switches[index]).collect();
        if let [only] = on[..] { only } else { self.list.len() - 1 }
    }

    /// A message's words for this bus. A function set of its own must not change the bus width.
    pub fn words_on_bus(message: &Message, eight_bit: bool) -> Vec<Word> {
        let adapted = |word: &Word| match word.bits() {
            0x00 => None,
            0x20..0x40 => Some(Word::command(word.byte() & !0x10 | u8::from(eight_bit) << 4)),
            _ => Some(*word),
        };
        message.words.iter().filter_map(adapted).collect()
    }
}

impl Plan {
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
    let mut messages = Messages { layout, tall_font, list: Vec::new(), switches };
    let usual_set_up = [messages.function_set(true), 0x0C, 0x06, 0x01].map(Word::command);
    for field in fields {
        let words: Vec<Word> = MessageRom::of(settings, field)?.entries().map(|entry| entry.0).collect();
        let words = words.strip_prefix(&usual_set_up).unwrap_or(&words).to_vec();
        messages.list.push(Message { name: field.name, text: settings.text(field), words });
    }
    Some(messages)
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
    let (layout, registers) = (lcd.config().layout, lcd.registers());
    let tall_font = lcd.cell_height() > 8;
    let cells = || (0..layout.rows()).flat_map(|row| (0..layout.columns()).map(move |column| (row, column)));
    let code = |(row, column)| lcd.cell(row, column, Time::ZERO).code;

    let mut words = Vec::new();
    if let Some(last) =
        cells().map(code).filter(|&code| code < 0x10).map(|code| registers.glyph_address(code)).max()
    {
        words.push(Word::command(0x40));
        let rows = &registers.cgram()[..usize::from(last) + if registers.font_rows() > 8 { 16 } else { 8 }];
        words.extend(rows.iter().map(|row| Word::data(row & 0x1F)));
    }
    for (row, column) in cells() {
        if column == 0 || layout.address(row, column) != layout.address(row, column - 1) + 1 {
            words.push(Word::command(0x80 | layout.address(row, column)));
        }
        words.push(Word::data(code((row, column))));
    }
    let text = text.lines().map(str::trim_end).collect::<Vec<_>>().join("\n").replace('▯', "#");
    Messages { layout, tall_font, list: vec![Message { name: "screen", text, words }], switches: None }
}

fn screen_of_graphics(lcd: &Pcd8544) -> Plan {
    let vop = Some(lcd.registers().modes().vop).filter(|vop| (49..=90).contains(vop)).unwrap_or(60);
    Plan::Graphics { picture: Picture::from_fn(WIDTH, HEIGHT, |x, y| lcd.registers().dot(x, y)), vop }
}
