//! A recursive-descent parser. It stops at a module's first error, since later ones mostly follow from it.

mod declarations;
mod expressions;
mod instances;
mod items;
mod statements;

use lcdlab_circuit::Diagnostic;
use lcdlab_engine::Place;
use lcdlab_lexers::verilog::{Kind, Token};

use super::keywords;
use super::syntax::{Expression, Module, Name};
use crate::limits::{self, exceeded};
use crate::suggest::suggest;

const SUSPICION_LINES: u32 = 80;

type Parsed<T> = Result<T, Diagnostic>;

struct Parser<'t, 'a> {
    tokens: &'t [Token<'a>],
    errors: &'t [Diagnostic],
    position: usize,
    depth: u32,
    is_system_verilog: bool,
    notices: Vec<Diagnostic>,
    /// Something legal but odd, which is the likelier cause of an error soon after it.
    suspicion: Option<Diagnostic>,
}

/// Parses one module or package, or the items outside any. `errors` are the preprocessor's.
///
/// SystemVerilog is accepted in any file, but plain Verilog may use its keywords as names. So both
/// are tried, and the one that gets further is believed.
pub fn module<'a>(tokens: &[Token<'a>], errors: &[Diagnostic]) -> Parsed<Module<'a>> {
    let attempt = |is_system_verilog| {
        let mut parser = Parser::new(tokens, errors, is_system_verilog);
        parser.unit().map_err(|error| {
            let line = |of: &Diagnostic| of.place.map_or(0, |place| place.line);
            let cause =
                parser.suspicion.take().filter(|odd| line(&error).abs_diff(line(odd)) <= SUSPICION_LINES);
            (parser.position, cause.unwrap_or(error))
        })
    };
    attempt(true).or_else(|first| {
        attempt(false).map_err(|second| {
            if second.0 > first.0 + 1 && !first.1.message.ends_with("not supported") {
                second.1
            } else {
                first.1
            }
        })
    })
}

/// Parses what is nothing but one expression.
pub fn expression<'a>(tokens: &[Token<'a>]) -> Parsed<Expression<'a>> {
    let mut parser = Parser::new(tokens, &[], true);
    let expression = parser.expression()?;
    if parser.peek().kind == Kind::End { Ok(expression) } else { Err(parser.expected("the end")) }
}

impl<'t, 'a> Parser<'t, 'a> {
    const fn new(tokens: &'t [Token<'a>], errors: &'t [Diagnostic], is_system_verilog: bool) -> Self {
        Self {
            tokens,
            errors,
            position: 0,
            depth: 0,
            is_system_verilog,
            notices: Vec::new(),
            suspicion: None,
        }
    }

    fn ahead(&self, count: usize) -> Token<'a> {
        self.tokens.get(self.position + count).copied().unwrap_or_else(|| {
            let place = self.tokens.last().map_or(Place::default(), end_of);
            Token { kind: Kind::End, text: "", place, starts_line: false, follows_space: true }
        })
    }

    fn peek(&self) -> Token<'a> {
        self.ahead(0)
    }

    fn next(&mut self) -> Token<'a> {
        self.position += 1;
        self.tokens.get(self.position - 1).copied().unwrap_or_else(|| self.peek())
    }

    /// The keyword or symbol that comes next, or else nothing.
    fn word(&self) -> &'a str {
        let token = self.peek();
        match token.kind {
            Kind::Word if !self.is_system_verilog && keywords::is_system_verilog(token.text) => "",
            Kind::Word | Kind::Symbol => token.text,
            _ => "",
        }
    }

    fn eat(&mut self, text: &str) -> bool {
        let is_there = self.word() == text;
        self.position += usize::from(is_there);
        is_there
    }

    fn expect(&mut self, text: &str) -> Parsed<()> {
        if self.eat(text) {
            return Ok(());
        }
        let mut error = self.expected(&format!("`{text}`"));
        // What is missing at the end of a line is best shown there, and not on the next.
        let previous = self.position.checked_sub(1).and_then(|index| self.tokens.get(index));
        if let Some(previous) =
            previous.filter(|_| self.peek().starts_line && error.message.starts_with("expected"))
        {
            error.place = Some(end_of(previous));
        }
        Err(error)
    }

    fn expected(&self, what: &str) -> Diagnostic {
        let token = self.peek();
        let message = match token.kind {
            Kind::Error(index) => return self.errors[index as usize].clone(),
            Kind::Unfinished if token.text.starts_with('"') => {
                "this text has no closing quote on its line".into()
            }
            Kind::Unfinished => "this comment does not end".into(),
            Kind::End => format!("expected {what}, but there is no more"),
            _ => format!("expected {what}, but found `{:.40}`", token.text),
        };
        let error = Diagnostic::at(token.place, message);
        // All the tokens of a macro have the place of its use.
        let nearby = &self.tokens[self.position.saturating_sub(2).min(self.tokens.len())
            ..(self.position + 1).min(self.tokens.len())];
        if let Some(pair) = nearby.windows(2).find(|pair| pair[1].is(";") && pair[0].place == pair[1].place) {
            return Diagnostic::at(pair[1].place, "this macro ends in `;`")
                .with_help("a `define line takes no semicolon");
        }
        let follows_number =
            self.position > 0 && self.tokens.get(self.position - 1).is_some_and(|it| it.kind == Kind::Number);
        let unsupported = |what: &str| Diagnostic::at(token.place, format!("{what} not supported"));
        match token.text {
            "s" | "ms" | "us" | "ns" | "ps" if follows_number && !token.follows_space => {
                unsupported("times as values are")
            }
            "++" | "--" => unsupported(&format!("`{}` within an expression is", token.text)),
            "iff" | "ref" => unsupported(&format!("`{}` is", token.text)),
            "“" | "”" | "‘" | "’" | "´" | "–" => {
                error.with_help("a word processor has changed this; type it again")
            }
            _ => error,
        }
    }

    /// Blames a name that looks like a misspelt keyword for the error that follows it.
    fn blaming(&self, word: Token, error: Diagnostic) -> Diagnostic {
        if word.is("ref") {
            return Diagnostic::at(word.place, "`ref` is not supported");
        } else if error.message.ends_with("not supported")
            || word.kind != Kind::Word
            || word.text.len() < 3
            || keywords::is_reserved(word.text)
        {
            return error;
        }
        let is_known = self.tokens.iter().filter(|token| token.text == word.text).count() > 1;
        let typo = Diagnostic::at(word.place, format!("`{:.40}` is not a keyword", word.text));
        let typo = suggest(typo, word.text, keywords::all().filter(|keyword| *keyword != word.text));
        if typo.help.is_some() && !is_known { typo } else { error }
    }

    fn is_name(token: Token) -> bool {
        token.kind == Kind::Escaped || token.kind == Kind::Word && !keywords::is_reserved(token.text)
    }

    fn name(&mut self) -> Parsed<Name<'a>> {
        if !Self::is_name(self.peek()) {
            return Err(self.expected("a name"));
        }
        let token = self.next();
        Ok(Name {
            package: None,
            text: token.text.strip_prefix('\\').unwrap_or(token.text),
            place: token.place,
        })
    }

    /// `name` or `package::name`.
    fn qualified_name(&mut self) -> Parsed<Name<'a>> {
        let first = self.name()?;
        if self.eat("::") {
            Ok(Name { package: Some(first.text), text: self.name()?.text, ..first })
        } else {
            Ok(first)
        }
    }

    /// The `: name` that may follow `begin`, `end` and their kin.
    fn label(&mut self) -> Parsed<Option<&'a str>> {
        if self.eat(":") { Ok(Some(self.name()?.text)) } else { Ok(None) }
    }

    fn list<T>(&mut self, mut element: impl FnMut(&mut Self) -> Parsed<T>) -> Parsed<Vec<T>> {
        let mut elements = vec![element(self)?];
        while self.eat(",") {
            elements.push(element(self)?);
        }
        Ok(elements)
    }

    fn bracketed<T>(&mut self, inside: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        self.expect("(")?;
        let result = inside(self)?;
        self.expect(")").map(|()| result)
    }

    /// Says whether `closer` has been reached, and refuses the end of anything larger in its place.
    fn closes(&mut self, closer: &str, opener: Token) -> Parsed<bool> {
        let word = self.word();
        let is_outer_end =
            word.starts_with("end") && keywords::is_reserved(word) || self.peek().kind == Kind::End;
        if word != closer && is_outer_end {
            return Err(self.unclosed(closer, opener));
        }
        Ok(self.eat(closer))
    }

    fn unclosed(&self, closer: &str, opener: Token) -> Diagnostic {
        let help = format!("the `{}` at line {} is still open", opener.text, opener.place.line);
        self.expected(&format!("`{closer}`")).with_help(help)
    }

    fn nested<T>(&mut self, inside: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        if self.depth == limits::NESTING {
            return Err(exceeded(self.peek().place, "this is nested too deeply", limits::NESTING));
        }
        self.depth += 1;
        let result = inside(self);
        self.depth -= 1;
        result
    }

    /// Passes over everything up to and including `closer`, with a notice.
    fn skip_to(&mut self, closer: &str, what: &str) -> Parsed<()> {
        let opener = self.peek();
        self.notice(opener.place, format!("{what} are for simulators, and are ignored"));
        while !self.eat(closer) {
            if self.next().kind == Kind::End {
                return Err(self.unclosed(closer, opener));
            }
        }
        Ok(())
    }

    /// A semicolon straight after `if (...)` or `@(...)` ends the statement there, which is seldom meant.
    fn suspect_semicolon(&mut self, after: &str) {
        if self.word() == ";"
            && !self.peek().starts_line
            && !self.ahead(1).is("else")
            && !self.ahead(1).text.starts_with("end")
        {
            let message = format!("this `;` ends the {after}, so what follows is not part of it");
            self.suspicion =
                Some(Diagnostic::at(self.peek().place, message.clone()).with_help("take it out"));
            self.notice(self.peek().place, message);
        }
    }

    fn notice(&mut self, place: Place, message: String) {
        if self.notices.iter().all(|notice| notice.message != message) {
            self.notices.push(Diagnostic::at(place, message));
        }
    }

    /// Passes over `#5` or `#(1, 2)`, if that comes next.
    fn delay(&mut self) -> Parsed<()> {
        let place = self.peek().place;
        if !self.eat("#") {
            return Ok(());
        }
        self.notice(place, "`#` delays are ignored, as they are on the board; a simulator would wait".into());
        let mut depth = 0;
        loop {
            let token = self.next();
            depth += i32::from(token.is("(")) - i32::from(token.is(")"));
            if depth <= 0 || token.kind == Kind::End {
                break;
            }
        }
        let has_unit =
            !self.peek().follows_space && ["s", "ms", "us", "ns", "ps", "fs"].contains(&self.word());
        self.position += usize::from(has_unit);
        Ok(())
    }
}

fn end_of(token: &Token) -> Place {
    Place { column: token.place.column + token.text.chars().count() as u32, ..token.place }
}
