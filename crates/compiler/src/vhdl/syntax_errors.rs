//! Puts the parser's errors into a student's words.

use lcdlab_lexers::vhdl::{Kind, Piece, keywords};
use lcdlab_messages::{Argument, Message, message};
use lcdlab_source::SourceRange;

use crate::suggest::suggest;

/// How many pieces before an error may be its cause.
const REACH: usize = 24;

/// What `vhdl_lang` has found. It gives that only as English, which is read here and nowhere else.
enum Complaint<'t> {
    /// Its names for the tokens that could have come.
    Expected(Vec<&'t str>),
    EndNameDiffers(&'t str),
    NameAfterUnlabelledEnd(&'t str),
    /// With what could have come, if it says.
    EndsEarly(Vec<&'t str>),
    UnclosedComment,
    UnclosedText,
    StrayCharacter,
    SemicolonAfterLastPort,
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
        let label = text.strip_prefix("End label '");
        if let Some(name) = label.and_then(|rest| rest.strip_suffix("' found for unlabeled statement")) {
            return Self::NameAfterUnlabelledEnd(name);
        }
        if let Some(rest) = text.strip_prefix("Unexpected EOF") {
            return Self::EndsEarly(
                rest.strip_prefix(", when expecting ").and_then(tokens_in).unwrap_or_default(),
            );
        }
        match text {
            "Incomplete multi-line comment" => Self::UnclosedComment,
            "Reached EOF before end quote" => Self::UnclosedText,
            "Illegal token" => Self::StrayCharacter,
            "Last interface element may not end with ';'" => Self::SemicolonAfterLastPort,
            _ => text.strip_prefix("Expected ").and_then(tokens_in).map_or(Self::Other(text), Self::Expected),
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
        let any_of = |tokens: &[&str]| Argument::either(tokens.iter().map(described));
        match self {
            Self::Expected(tokens) => message!(VhdlExpected, what = any_of(tokens)),
            Self::EndNameDiffers(name) => message!(VhdlEndNameDiffers, name = *name),
            Self::NameAfterUnlabelledEnd(name) => message!(VhdlEndHasNoLabel, name = *name),
            Self::EndsEarly(tokens) if tokens.is_empty() => message!(VhdlEndsEarly),
            Self::EndsEarly(tokens) => message!(VhdlEndsBefore, what = any_of(tokens)),
            Self::UnclosedComment => message!(UnclosedComment),
            Self::UnclosedText => message!(UnclosedText),
            Self::StrayCharacter => message!(VhdlStrayCharacter),
            Self::SemicolonAfterLastPort => message!(VhdlSemicolonAfterLastPort),
            Self::Other(detail) => message!(VhdlSyntax, detail = *detail),
        }
    }
}

fn tokens_in(list: &str) -> Option<Vec<&str>> {
    if list == A_VALUE {
        return Some(vec![A_VALUE]);
    }
    let inside = list.strip_prefix('\'')?.strip_suffix('\'')?;
    Some(inside.split("', '").flat_map(|it| it.split("' or '")).collect())
}

pub fn explained(mut place: SourceRange, text: &str, pieces: &[Piece]) -> Message {
    let complaint = Complaint::read(text);
    // The parser puts the end of the file beyond its last character.
    let end_of_code = pieces.last().map(|last| SourceRange::of_text(last.place, last.text).end());
    if matches!(complaint, Complaint::UnclosedComment) {
        return complaint.message().at(SourceRange::of_text(place.start(), "/*"));
    } else if let Some(end) = end_of_code
        && place.end() > end
    {
        place = SourceRange::new(place.start().min(end), end);
    }
    let error = complaint.message().at(place);
    let end = pieces.partition_point(|piece| piece.place <= place.start());
    if let Some(help) = usual_slip(&complaint, pieces, end) {
        return error.with_help(help);
    }
    misspelt_keyword(pieces, end).unwrap_or(error)
}

/// The parser reads only Latin-1, so it never sees the quotes and dashes that a word processor has put in.
pub fn with_typographic_cause(error: Message, text: &str) -> Message {
    let Some(range) = error.range else { return error };
    let line = text.lines().nth(range.line.saturating_sub(1) as usize).unwrap_or_default();
    let code = line.split("--").next().unwrap_or_default();
    let near = range.column.saturating_sub(1) as usize;
    let is_typographic = code.chars().skip(near.saturating_sub(1)).take(3).any(|it| "“”‘’´–—".contains(it));
    if is_typographic { error.with_help(message!(TypographicCharacter)) } else { error }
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
