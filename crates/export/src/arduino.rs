use lcdlab_content::Picture;
use lcdlab_hd44780::{BusWidth, Layout};
use lcdlab_signal::Time;

use crate::library_calls::{self, Glyphs};
use crate::plan::{Message, Messages, Plan};
use crate::template::fill;
use crate::{Board, ExportError, File};

pub(crate) fn files(plan: &Plan, board: Board, i2c: bool) -> Result<Vec<File>, ExportError> {
    let text = match plan {
        Plan::Characters(messages) => characters(messages, !i2c && board.bus == Some(BusWidth::Eight), i2c),
        Plan::Graphics { .. } if i2c => return Err(ExportError::NoBackpack),
        Plan::Graphics { picture, vop } => fill(
            include_str!("../templates/pcd8544.ino"),
            &[],
            &[("ROWS", bitmap(picture)), ("VOP", vop.to_string())],
        ),
    };
    // The Arduino IDE wants a sketch in a folder of its own name.
    Ok(vec![File { name: "lcd/lcd.ino".into(), text }])
}

fn characters(messages: &Messages, eight_bit: bool, i2c: bool) -> String {
    let layout = messages.layout;
    let lines = if layout.needs_two_lines() { layout.rows().max(2) } else { 1 };
    let names: Vec<String> = messages.list.iter().map(function_name).collect();
    let mut glyphs = Glyphs::default();
    let functions: Vec<String> =
        messages.list.iter().map(|message| function(message, layout, &mut glyphs)).collect();
    let motion = messages.motion.as_ref();
    let frames: Vec<String> =
        motion.iter().flat_map(|motion| &motion.frames).map(|&rows| glyphs.name_of(rows)).collect();
    let shift = motion.and_then(|motion| motion.shift);
    let in_ms = |time: Option<Time>| time.map_or(0, |time| time.as_ns() / 1_000_000).to_string();
    let flags = [
        ("animates", !frames.is_empty()),
        ("scrolls", shift.is_some()),
        ("i2c", i2c),
        ("eight_bit", eight_bit),
        ("tall_font", messages.tall_font),
        ("switches", messages.switches.is_some()),
    ];
    let values = [
        ("SIZE", layout.name().into()),
        ("COLUMNS", (layout.columns() * layout.rows() / lines).to_string()),
        ("LINES", lines.to_string()),
        ("FONT", if messages.tall_font { ", LCD_5x10DOTS" } else { "" }.into()),
        ("FUNCTIONS", glyphs.declarations() + &functions.join("\n\n")),
        ("CHOSEN", names[messages.chosen()].clone()),
        ("NAMES", names.join(", ")),
        ("FRAMES", frames.join(", ")),
        ("FRAME_COUNT", frames.len().to_string()),
        ("FRAME_MS", in_ms(motion.map(|motion| motion.frame_time))),
        ("SHIFT_MS", in_ms(shift.map(|(_, time)| time))),
        ("SIDE", if matches!(shift, Some((true, _))) { "Right" } else { "Left" }.into()),
    ];
    fill(include_str!("../templates/hd44780.ino"), &flags, &values)
}

fn function_name(message: &Message) -> String {
    format!("show{}{}", message.name[..1].to_uppercase(), &message.name[1..])
}

fn function(message: &Message, layout: Layout, glyphs: &mut Glyphs) -> String {
    let body: String = library_calls::lines(&message.words, layout, glyphs)
        .iter()
        .map(|line| format!("  {line}\n"))
        .collect();
    format!("// {}\nvoid {}() {{\n{body}}}", message.caption(), function_name(message))
}

/// Rows of bytes with bit 7 on the left, as `drawBitmap` takes them.
fn bitmap(picture: &Picture) -> String {
    let byte = |left: usize, y| (0..8).fold(0u8, |byte, x| byte << 1 | u8::from(picture.get(left + x, y)));
    let row = |y| {
        (0..picture.width()).step_by(8).map(|left| format!(" {:#04X},", byte(left, y))).collect::<String>()
    };
    (0..picture.height()).map(|y| format!(" {}", row(y))).collect::<Vec<_>>().join("\n")
}
