//! Puts the parser's errors into a student's words.

use lcdlab_lexers::vhdl::{Kind, Piece, keywords};
use lcdlab_messages::{Message, message};
use lcdlab_source::SourceRange;

use crate::suggest::suggest;

/// How many pieces before an error may be its cause.
const REACH: usize = 24;

/// What `vhdl_lang` has found. It gives that only as English, which is read here and nowhere else.
enum Complaint<'t> {
    /// Its names for the tokens that could have come.
    Expected(Vec<&'t str>),
    EndNameDiffers(&'t str),
    EndsEarly,
    Other(&'t str),
}

const A_NAME: &str = "{identifier}";
const A_VALUE: &str = "{expression}";

impl<'t> Complaint<'t> {
    fn read(text: &'t str) -> Self {
        let mismatch = text.strip_prefix("End identifier mismatch, expected ");
        if let Some(name) = mismatch.or(text.strip_prefix("End label mismatch, expected ")) {
            return Self::EndNameDiffers(name);
        }
        if text == "Unexpected EOF" {
            return Self::EndsEarly;
        }
        let list = text.strip_prefix("Expected ").or(text.strip_prefix("Unexpected EOF, when expecting "));
        if list == Some(A_VALUE) {
            return Self::Expected(vec![A_VALUE]);
        }
        match list.and_then(|list| list.strip_prefix('\'')?.strip_suffix('\'')) {
            Some(list) => Self::Expected(list.split("', '").flat_map(|it| it.split("' or '")).collect()),
            None => Self::Other(text),
        }
    }

    fn expects_only(&self, token: &str) -> bool {
        matches!(self, Self::Expected(tokens) if *tokens == [token])
    }

    fn message(&self) -> Message {
        let described = |token: &&str| match *token {
            A_NAME => message!(AName),
            A_VALUE => message!(AValue),
            text => message!(Symbol, text),
        };
        match self {
            Self::Expected(tokens) if tokens.len() == 1 => {
                message!(VhdlExpected, what = described(&tokens[0]))
            }
            Self::Expected(tokens) => {
                message!(VhdlExpectedOneOf, choices = tokens.iter().map(described).collect::<Vec<_>>())
            }
            Self::EndNameDiffers(name) => message!(VhdlEndNameDiffers, name = *name),
            Self::EndsEarly => message!(VhdlEndsEarly),
            Self::Other(detail) => message!(VhdlSyntax, detail = *detail),
        }
    }
}

pub fn explained(mut place: SourceRange, text: &str, pieces: &[Piece]) -> Message {
    // The parser puts the end of the file beyond its last character.
    let end_of_code = pieces.last().map(|last| SourceRange::of_text(last.place, last.text).end());
    if let Some(end) = end_of_code
        && place.end() > end
    {
        place = SourceRange::new(place.start().min(end), end);
    }
    let complaint = Complaint::read(text);
    let error = complaint.message().at(place);
    let end = pieces.partition_point(|piece| piece.place <= place.start());
    if let Some(help) = usual_slip(&complaint, pieces, end) {
        return error.with_help(help);
    }
    misspelt_keyword(pieces, end).unwrap_or(error)
}

fn usual_slip(complaint: &Complaint, pieces: &[Piece], end: usize) -> Option<Message> {
    let has_pair = |among: &[Piece], first: &str, second: &str| {
        among
            .windows(2)
            .any(|pair| pair[0].is(first) && pair[1].is(second) && pair[0].place.line == pair[1].place.line)
    };
    let near = &pieces[end.saturating_sub(2)..pieces.len().min(end + 1)];
    let last = pieces[..end].last()?;
    if has_pair(near, "!", "=") {
        Some(message!(UseSlashEquals))
    } else if has_pair(near, "=", "=") {
        Some(message!(UseSingleEquals))
    } else if complaint.expects_only("generate") && last.is("then") {
        Some(message!(IfOutsideProcess))
    } else if complaint.expects_only("if") && has_pair(&pieces[..end], "else", "if") {
        Some(message!(UseElsif))
    } else if complaint.expects_only(A_NAME) && last.kind == Kind::Word && !last.is_name() {
        Some(message!(ReservedWord))
    } else {
        None
    }
}

/// A word shortly before an error that is used nowhere else, and is nearly a keyword.
fn misspelt_keyword(pieces: &[Piece], end: usize) -> Option<Message> {
    let line = pieces[..end].last()?.place.line;
    let before = pieces[..end].iter().rev().take(REACH).take_while(|piece| piece.place.line + 1 >= line);
    before.filter(|piece| piece.is_name() && piece.text.len() > 3).find_map(|word| {
        let typo = message!(NotAKeyword, word = word.text).at(SourceRange::of_text(word.place, word.text));
        let is_alone = pieces.iter().filter(|piece| piece.is(word.text)).count() == 1;
        Some(suggest(typo, word.text, keywords())).filter(|typo| is_alone && typo.help.is_some())
    })
}
