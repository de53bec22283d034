//! Comments for generated code.

use lcdlab_hd44780::Instruction;
use lcdlab_signal::Word;

pub(super) fn row_art(row: u8) -> String {
    format!("{:05b}", row & 0x1F).replace('0', ".").replace('1', "#")
}

/// A remark for each entry of an HD44780 ROM, safe in any language's line comment.
pub fn annotate(words: &[Word]) -> Vec<String> {
    let mut in_cgram = false;
    let remark = |word: &Word| match (word.is_data(), word.byte()) {
        (false, byte) => {
            let instruction = Instruction::decode(byte);
            in_cgram = matches!(instruction, Instruction::SetCgramAddress(_))
                || in_cgram && (4..0x40).contains(&byte);
            instruction.to_string()
        }
        (true, row) if in_cgram => row_art(row),
        (true, code @ ..0x10) => format!("glyph {code}"),
        (true, code @ 0x20..0x7E) => format!("'{}'", char::from(code)),
        (true, code) => format!("character {code:#04X}"),
    };
    words.iter().map(remark).collect()
}

/// A user's text in quotes, in plain ASCII on one line, so that it cannot end a line comment, continue it
/// or open a block comment.
pub fn comment_safe(text: &str) -> String {
    let safe = |character: char| match character {
        '\n' => " | ".into(),
        ' '..='~' => character.to_string(),
        _ => format!("<U+{:04X}>", u32::from(character)),
    };
    let text: String = text.chars().map(safe).collect();
    format!("\"{}\"", text.replace("/*", "/ *").replace("*/", "* /").replace("??", "? ?"))
}
