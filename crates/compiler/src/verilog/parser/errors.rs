//! Says what was expected, and looks for the slip that is the real cause.

use lcdlab_messages::{Code, Message, Topic, message};
use lcdlab_source::SourceRange;

use super::{Parsed, Parser};
use crate::suggest::suggest;
use crate::verilog::keywords;
use crate::verilog::token::{Kind, Token};

const TIME_UNITS: &[&str] = &["s", "ms", "us", "ns", "ps"];
const TYPOGRAPHIC: &[&str] = &["“", "”", "‘", "’", "´", "–"];

/// Such an error is certain, so no guess at a typo or at another dialect may replace it.
pub(super) fn is_unsupported(error: &Message) -> bool {
    error.code.topic() == Topic::Unsupported
}

impl Parser<'_, '_> {
    pub(super) fn expect(&mut self, text: &str) -> Parsed<()> {
        if self.eat(text) {
            return Ok(());
        }
        let error = self.expected(message!(Symbol, text));
        // What is missing at the end of a line is best shown there, and not on the next.
        if self.peek().starts_line
            && error.code == Code::Expected
            && let Some(previous) = self.previous()
        {
            return Err(error.at(SourceRange::point(previous.place.end())));
        }
        Err(error)
    }

    pub(super) fn expected(&self, what: Message) -> Message {
        let token = self.peek();
        if let Kind::Error(index) = token.kind {
            return self.errors[index as usize].clone();
        }
        if let Some(place) = self.macro_with_semicolon() {
            return message!(MacroEndsInSemicolon).at(place).with_help(message!(DefineTakesNoSemicolon));
        }
        let is_a_unit = TIME_UNITS.contains(&token.text)
            && !token.follows_space
            && self.previous().is_some_and(|previous| previous.kind == Kind::Number);
        let error = match token.kind {
            Kind::Unfinished if token.text.starts_with('"') => message!(UnclosedText),
            Kind::Unfinished => message!(UnclosedComment),
            Kind::End => message!(ExpectedAtEnd, what),
            _ if is_a_unit => message!(TimeValues),
            _ if token.is("++") || token.is("--") => message!(IncrementInExpression, operator = token.text),
            _ if token.is("iff") || token.is("ref") => message!(Keyword, keyword = token.text),
            _ => message!(Expected, what, found = token.text),
        };
        let error = error.at(token.place);
        if TYPOGRAPHIC.contains(&token.text) {
            error.with_help(message!(TypographicCharacter))
        } else {
            error
        }
    }

    /// The use of a macro that has just brought a `;` with it.
    fn macro_with_semicolon(&self) -> Option<SourceRange> {
        let end = (self.position + 1).min(self.tokens.len());
        let nearby = &self.tokens[self.position.saturating_sub(2).min(end)..end];
        let pair = nearby.windows(2).find(|pair| pair[1].is(";") && pair[0].place == pair[1].place)?;
        Some(pair[1].place)
    }

    /// Blames a name that looks like a misspelt keyword for the error that follows it.
    pub(super) fn blaming(&self, word: Token, error: Message) -> Message {
        if word.is("ref") {
            return message!(Keyword, keyword = word.text).at(word.place);
        }
        let could_be_a_typo =
            word.kind == Kind::Word && word.text.len() >= 3 && !keywords::is_reserved(word.text);
        if is_unsupported(&error) || !could_be_a_typo {
            return error;
        }
        let is_known = self.tokens.iter().filter(|token| token.text == word.text).count() > 1;
        let typo = message!(NotAKeyword, word = word.text).at(word.place);
        let typo = suggest(typo, word.text, keywords::all().filter(|keyword| *keyword != word.text));
        if typo.help.is_some() && !is_known { typo } else { error }
    }

    pub(super) fn unclosed(&self, closer: &str, opener: Token) -> Message {
        let help = message!(StillOpen, keyword = opener.text, opener = opener.place);
        self.expected(message!(Symbol, text = closer)).with_help(help)
    }

    /// A semicolon straight after `if (...)` or `@(...)` ends the statement there, which is seldom meant.
    pub(super) fn suspect_semicolon(&mut self, keyword: &str) {
        if self.word() == ";"
            && !self.peek().starts_line
            && !self.ahead(1).is("else")
            && !self.ahead(1).text.starts_with("end")
        {
            let notice = message!(StraySemicolon, keyword).at(self.peek().place);
            self.suspicion = Some(notice.clone().with_help(message!(RemoveIt)));
            self.notice(notice);
        }
    }
}
