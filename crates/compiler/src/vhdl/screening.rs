//! Readies a file for the parser, which recurses without a limit of its own and reads only Latin-1.

use lcdlab_lexers::vhdl::{Kind, Piece, scan};
use lcdlab_messages::{Message, message};
use lcdlab_source::SourceRange;

use crate::limits;

const OPERATORS: &[&str] = &[
    "&", "+", "-", "*", "/", "=", "<", ">", ".", "'", "(", "and", "or", "xor", "nand", "nor", "xnor", "mod",
    "rem",
];

/// The text without what lies between `translate_off` and `translate_on`. Every place stays where it was.
pub fn synthesised(text: &str) -> String {
    let (mut omitted, mut off_since) = (Vec::new(), None);
    for comment in scan(text, 0).filter(|piece| piece.kind == Kind::Comment && piece.text.len() < 60) {
        let words = comment.text.trim_end().to_ascii_lowercase();
        if words.ends_with(" translate_off") || words.ends_with("synthesis_off") {
            off_since = off_since.or(Some(comment.start));
        } else if words.ends_with(" translate_on") || words.ends_with("synthesis_on") {
            omitted.extend(off_since.take().map(|start| start..comment.start));
        }
    }
    let mut omitted = omitted.into_iter().peekable();
    let readable = |(at, character): (usize, char)| {
        omitted.next_if(|range| range.end <= at);
        match character {
            '\n' => character,
            _ if omitted.peek().is_some_and(|range| range.contains(&at)) || character == '\u{A0}' => ' ',
            ..='\u{FF}' => character,
            _ => '¿',
        }
    };
    text.char_indices().map(readable).collect()
}

/// How deep the tree of what stands in one pair of brackets can be.
#[derive(Default)]
struct Depth {
    /// Those of the expression in hand.
    operators: usize,
    /// The depth of its deepest brackets.
    in_brackets: usize,
    /// That of the expressions before it in a list.
    earlier: usize,
}

impl Depth {
    fn deepest(&self) -> usize {
        self.earlier.max(self.operators + self.in_brackets)
    }
}

/// Refuses brackets and statements that nest too deeply, and expressions that are too long.
pub fn check_depth(pieces: &[Piece]) -> Result<(), Message> {
    let (mut blocks, mut prefixes, mut awaits_is) = (0u32, 0, false);
    // One for each open bracket, and one for outside any.
    let mut operators = vec![Depth::default()];
    for (previous, piece) in pieces.iter().zip(pieces.iter().skip(1)) {
        let opens =
            piece.is_any(&["if", "case", "loop", "block", "process", "record", "component", "protected"]);
        if opens && !previous.is_any(&["end", ":"])
            || piece.is_any(&["if", "case", "loop", "block", "process"]) && previous.is(":")
        {
            (blocks, awaits_is) = (blocks + 1, false);
        } else if piece.is_any(&["function", "procedure", "package", "for"]) && !previous.is("end") {
            awaits_is = true;
        } else if piece.is_any(&["is", "generate", ";"]) && operators.len() == 1 {
            blocks += u32::from(std::mem::take(&mut awaits_is) && piece.is_any(&["is", "generate"]));
        } else if piece.is("end") {
            blocks = blocks.saturating_sub(1);
        }

        prefixes = if piece.is_any(&["not", "abs", "?"]) || piece.is_any(OPERATORS) && !piece.is("(") {
            prefixes + 1
        } else {
            0
        };
        let innermost = operators.len() - 1;
        operators[innermost].operators +=
            usize::from(piece.is_any(OPERATORS) || piece.is_any(&["sll", "srl", "sla", "sra", "rol", "ror"]));
        match piece.text {
            "(" => operators.push(Depth::default()),
            ")" if innermost > 0 => {
                let inside = operators.remove(innermost).deepest();
                let outer = &mut operators[innermost - 1];
                outer.in_brackets = outer.in_brackets.max(inside);
            }
            _ if piece.is_any(&[",", ";", "when", "else", "then", "|"]) => {
                let earlier = if innermost > 0 { operators[innermost].deepest() } else { 0 };
                operators[innermost] = Depth { earlier, ..Depth::default() };
            }
            _ => {}
        }
        if blocks + operators.len() as u32 + prefixes > limits::VHDL_NESTING {
            return Err(message!(NestedTooDeeply, limit = limits::VHDL_NESTING)
                .at(SourceRange::of_text(piece.place, piece.text)));
        } else if operators.iter().map(Depth::deepest).sum::<usize>() > limits::VHDL_OPERATORS {
            return Err(message!(TooManyOperators, limit = limits::VHDL_OPERATORS)
                .at(SourceRange::of_text(piece.place, piece.text)));
        }
    }
    Ok(())
}
