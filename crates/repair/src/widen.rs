//! The edit that gives a counter more bits.

use std::ops::Range;

use lcdlab_compiler::is_vhdl;
use lcdlab_controllers::{Settings, own};
use lcdlab_engine::Place;

use crate::Edit;
use crate::edit::offset_of;

/// Nothing, if the range is not written in the declaration itself.
pub fn edit(settings: &Settings, counter: &str, declaration: Place, width: u32) -> Option<Edit> {
    let files = settings.files(&own::FILES);
    let file = files.get(declaration.file as usize)?;
    let (text, name) = (file.text.to_ascii_lowercase(), offset_of(&file.text, declaration)?);
    let (bytes, to) =
        if is_vhdl(file) { in_vhdl(&text, name, width)? } else { in_verilog(&text, name, width)? };
    let (written, short_name) = (&text[bytes.clone()], counter.rsplit('.').next()?);
    let trimmed = bytes.end - written.trim_start().len()..bytes.start + written.trim_end().len();
    let edit =
        (trimmed.start < trimmed.end).then(|| Edit::of_source(files, declaration.file, trimmed, to))?;
    (!edit.from.contains('\n')).then(|| Edit { widens: Some(short_name.into()), ..edit })
}

/// `reg [19:0] name`
fn in_verilog(text: &str, name: usize, width: u32) -> Option<(Range<usize>, String)> {
    let statement = text[..name].rfind(';').map_or(0, |end| end + 1);
    let open = statement + text[statement..name].rfind('[')? + 1;
    let (top, bottom) = text[open..name].split_once(']')?.0.rsplit_once(':')?;
    let bottom: u32 = bottom.trim().parse().ok()?;
    Some((open..open + top.len(), (bottom.checked_add(width)? - 1).to_string()))
}

/// `name : unsigned(19 downto 0)`, or `name : integer range 0 to 1000`
fn in_vhdl(text: &str, name: usize, width: u32) -> Option<(Range<usize>, String)> {
    let declaration = text[name..].split(';').next()?.split(":=").next()?;
    if let Some(range) = declaration.find("range") {
        let top = range + declaration[range..].find(" to ")? + " to ".len();
        return Some((name + top..name + declaration.len(), ((1u64 << width.min(31)) - 1).to_string()));
    }
    let (open, downto) = (declaration.find('(')? + 1, declaration.find("downto")?);
    (open < downto).then(|| (name + open..name + downto, (width - 1).to_string()))
}
