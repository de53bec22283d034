use lcdlab_content::Picture;
use lcdlab_formats::annotate;
use lcdlab_hd44780::{BusWidth, Layout};
use lcdlab_signal::Word;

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
    let functions: Vec<String> =
        messages.list.iter().map(|message| function(message, layout, eight_bit)).collect();
    let flags = [
        ("i2c", i2c),
        ("eight_bit", eight_bit),
        ("tall_font", messages.tall_font),
        ("switches", messages.switches.is_some()),
    ];
    let values = [
        ("SIZE", layout.name().into()),
        ("COLUMNS", (layout.columns() * layout.rows() / lines).to_string()),
        ("LINES", lines.to_string()),
        ("FUNCTION_SET", format!("{:#04X}", messages.function_set(eight_bit))),
        ("FUNCTIONS", functions.join("\n\n")),
        ("CHOSEN", names[messages.chosen()].clone()),
        ("NAMES", names.join(", ")),
    ];
    fill(include_str!("../templates/hd44780.ino"), &flags, &values)
}

fn function_name(message: &Message) -> String {
    format!("show{}{}", message.name[..1].to_uppercase(), &message.name[1..])
}

fn function(message: &Message, layout: Layout, eight_bit: bool) -> String {
    let words = message.words_on_bus(eight_bit);
    let calls = words.chunk_by(|_, next| next.is_data()).flat_map(|run| calls(run, layout));
    let body: String = calls.map(|line| format!("  {line}\n")).collect();
    format!("// {}\nvoid {}() {{\n{body}}}", message.caption(), function_name(message))
}

/// The lines that send one command and the data after it. A message's first run may have no command.
fn calls(run: &[Word], layout: Layout) -> Vec<String> {
    let data: Vec<u8> = run.iter().filter(|word| word.is_data()).map(|word| word.byte()).collect();
    let command = Some(run[0]).filter(|word| !word.is_data());
    let mut lines = Vec::from_iter(command.map(|command| command_call(command, layout)));
    match command.map(Word::byte) {
        _ if data.is_empty() => {}
        Some(address @ 0x40..0x80) if address % 8 == 0 && data.len().is_multiple_of(8) => {
            let slots = (0..8).cycle().skip(usize::from(address / 8 % 8));
            return slots.zip(data.chunks(8)).flat_map(|(slot, rows)| glyph(slot, rows)).collect();
        }
        Some(0x40..0x80) => lines.extend(data.iter().map(|row| format!("lcd.write(byte({row:#04X}));"))),
        _ => lines.push(format!("lcd.print(F(\"{}\"));", data.into_iter().map(escaped).collect::<String>())),
    }
    lines
}

fn command_call(command: Word, layout: Layout) -> String {
    match command.byte() {
        0x01 => "lcd.clear();".into(),
        0x02 | 0x03 => "lcd.home();".into(),
        byte => cursor_call(byte, layout)
            .unwrap_or_else(|| format!("lcd.command({byte:#04X});  // {}", annotate(&[command])[0])),
    }
}

/// In a block of its own, since a slot may be loaded twice.
fn glyph(slot: usize, rows: &[u8]) -> [String; 4] {
    let rows: Vec<String> = rows.iter().map(|row| format!("0b{:05b}", row & 0x1F)).collect();
    let declaration = format!("  byte glyph[8] = {{{}}};", rows.join(", "));
    ["{".into(), declaration, format!("  lcd.createChar({slot}, glyph);"), "}".into()]
}

/// The libraries agree on where the rows start, except on a 16x4.
fn cursor_call(command: u8, layout: Layout) -> Option<String> {
    let starts: &[u8] = match layout.name() {
        "20x4" => &[0x80, 0xC0, 0x94, 0xD4],
        _ if layout.needs_two_lines() => &[0x80, 0xC0],
        _ => &[0x80],
    };
    starts.iter().position(|&start| start == command).map(|row| format!("lcd.setCursor(0, {row});"))
}

/// Octal escapes have a fixed length, so no letter after one can join it. Code 8 shows glyph 0 without
/// ending the string.
fn escaped(code: u8) -> String {
    match code {
        0 => "\\010".into(),
        b'"' | b'\\' | b'?' => format!("\\{}", char::from(code)),
        b' '..=b'}' => char::from(code).into(),
        _ => format!("\\{code:03o}"),
    }
}

/// Rows of bytes with bit 7 on the left, as `drawBitmap` takes them.
fn bitmap(picture: &Picture) -> String {
    let byte = |left: usize, y| (0..8).fold(0u8, |byte, x| byte << 1 | u8::from(picture.get(left + x, y)));
    let row = |y| {
        (0..picture.width()).step_by(8).map(|left| format!(" {:#04X},", byte(left, y))).collect::<String>()
    };
    (0..picture.height()).map(|y| format!(" {}", row(y))).collect::<Vec<_>>().join("\n")
}
