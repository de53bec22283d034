//! Puts the parser's errors into a student's words.

use lcdlab_circuit::Diagnostic;
use lcdlab_engine::Place;
use lcdlab_lexers::vhdl::{Kind, Piece, keywords};

use crate::suggest::suggest;

/// How many pieces before an error may be its cause.
const REACH: usize = 24;

pub fn explained(place: Place, message: &str, pieces: &[Piece]) -> Diagnostic {
    let error = Diagnostic::at(place, reworded(message));
    let end = pieces.partition_point(|piece| piece.place <= place);
    if let Some(help) = usual_slip(&error.message, pieces, end) {
        return error.with_help(help);
    }
    misspelt_keyword(pieces, end).unwrap_or(error)
}

fn reworded(message: &str) -> String {
    let mut characters = message.chars().take(200).map(|it| if it == '\'' { '`' } else { it });
    let text: String = characters.next().into_iter().flat_map(char::to_lowercase).chain(characters).collect();
    text.replace("`{identifier}`", "a name")
        .replace("`{expression}`", "a value")
        .replace("{expression}", "a value")
}

fn usual_slip(message: &str, pieces: &[Piece], end: usize) -> Option<&'static str> {
    let has_pair = |among: &[Piece], first: &str, second: &str| {
        among
            .windows(2)
            .any(|pair| pair[0].is(first) && pair[1].is(second) && pair[0].place.line == pair[1].place.line)
    };
    let near = &pieces[end.saturating_sub(2)..pieces.len().min(end + 1)];
    let last = pieces[..end].last()?;
    Some(match message {
        _ if has_pair(near, "!", "=") => "in VHDL, `!=` is written `/=`",
        _ if has_pair(near, "=", "=") => "in VHDL, `==` is written `=`",
        "expected `generate`" if last.is("then") => "an `if` statement belongs inside a process",
        "expected `if`" if has_pair(&pieces[..end], "else", "if") => {
            "each `else if` needs an `end if` of its own; write `elsif`"
        }
        "expected a name" if last.kind == Kind::Word && !last.is_name() => {
            "this word is reserved, so it cannot be a name"
        }
        _ => return None,
    })
}

/// A word shortly before an error that is used nowhere else, and is nearly a keyword.
fn misspelt_keyword(pieces: &[Piece], end: usize) -> Option<Diagnostic> {
    let line = pieces[..end].last()?.place.line;
    let before = pieces[..end].iter().rev().take(REACH).take_while(|piece| piece.place.line + 1 >= line);
    before.filter(|piece| piece.is_name() && piece.text.len() > 3).find_map(|word| {
        let typo = Diagnostic::at(word.place, format!("`{:.40}` is not a keyword", word.text));
        let is_alone = pieces.iter().filter(|piece| piece.is(word.text)).count() == 1;
        Some(suggest(typo, word.text, keywords())).filter(|typo| is_alone && typo.help.is_some())
    })
}
