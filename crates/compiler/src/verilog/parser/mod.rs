//! A recursive-descent parser. It stops at a module's first error, since later ones mostly follow from it.

mod declarations;
mod errors;
mod expressions;
mod instances;
mod items;
mod sites;
mod statements;

use lcdlab_messages::{Message, message};
use lcdlab_source::{Place, SourceRange, SourceSite, Syntax};

use super::keywords;
use super::syntax::{Expression, Module, Name};
use crate::limits;
use crate::verilog::token::{Kind, Token};

const SUSPICION_LINES: u32 = 80;

type Parsed<T> = Result<T, Message>;

struct Parser<'t, 'a> {
    tokens: &'t [Token<'a>],
    errors: &'t [Message],
    position: usize,
    depth: u32,
    is_system_verilog: bool,
    notices: Vec<Message>,
    sites: Vec<SourceSite>,
    /// Something legal but odd, which is the likelier cause of an error soon after it.
    suspicion: Option<Message>,
}

/// Parses one module or package, or the items outside any. `errors` are the preprocessor's.
///
/// SystemVerilog is accepted in any file, but plain Verilog may use its keywords as names. So both
/// are tried, and the one that gets further is believed.
pub fn module<'a>(tokens: &[Token<'a>], errors: &[Message]) -> Parsed<Module<'a>> {
    let attempt = |is_system_verilog| {
        let mut parser = Parser::new(tokens, errors, is_system_verilog);
        parser.unit().map_err(|error| {
            let line = |of: &Message| of.range.map_or(0, |range| range.line);
            let cause =
                parser.suspicion.take().filter(|odd| line(&error).abs_diff(line(odd)) <= SUSPICION_LINES);
            (parser.position, cause.unwrap_or(error))
        })
    };
    let (reached, error) = match attempt(true) {
        Ok(module) => return Ok(module),
        Err(failure) => failure,
    };
    attempt(false).map_err(|(reached_as_verilog, error_as_verilog)| {
        if reached_as_verilog > reached + 1 && !errors::is_unsupported(&error) {
            error_as_verilog
        } else {
            error
        }
    })
}

/// Parses what is nothing but one expression.
pub fn expression<'a>(tokens: &[Token<'a>]) -> Parsed<Expression<'a>> {
    let mut parser = Parser::new(tokens, &[], true);
    let expression = parser.expression()?;
    if parser.peek().kind == Kind::End { Ok(expression) } else { Err(parser.expected(message!(TheEnd))) }
}

impl<'t, 'a> Parser<'t, 'a> {
    const fn new(tokens: &'t [Token<'a>], errors: &'t [Message], is_system_verilog: bool) -> Self {
        Self {
            tokens,
            errors,
            position: 0,
            depth: 0,
            is_system_verilog,
            notices: Vec::new(),
            sites: Vec::new(),
            suspicion: None,
        }
    }

    fn ahead(&self, count: usize) -> Token<'a> {
        self.tokens.get(self.position + count).copied().unwrap_or_else(|| {
            let end = self.tokens.last().map_or(Place::default(), |last| last.place.end());
            Token::without_text(Kind::End, SourceRange::point(end))
        })
    }

    fn peek(&self) -> Token<'a> {
        self.ahead(0)
    }

    fn previous(&self) -> Option<Token<'a>> {
        self.tokens.get(self.position.checked_sub(1)?).copied()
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

    fn is_name(token: Token) -> bool {
        token.kind == Kind::Escaped || token.kind == Kind::Word && !keywords::is_reserved(token.text)
    }

    fn name(&mut self) -> Parsed<Name<'a>> {
        if !Self::is_name(self.peek()) {
            return Err(self.expected(message!(AName)));
        }
        let token = self.next();
        self.add_site(token.written(), Syntax::Name);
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
            let name = self.name()?;
            Ok(Name { package: Some(first.text), text: name.text, place: first.place.to(name.place) })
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

    fn nested<T>(&mut self, inside: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        if self.depth == limits::NESTING {
            return Err(message!(NestedTooDeeply, limit = limits::NESTING).at(self.peek().place));
        }
        self.depth += 1;
        let result = inside(self);
        self.depth -= 1;
        result
    }

    /// Skips everything up to and including `closer`, with a notice.
    fn skip_to(&mut self, closer: &str, notice: Message) -> Parsed<()> {
        let opener = self.peek();
        self.notice(notice.at(opener.place));
        while !self.eat(closer) {
            if self.next().kind == Kind::End {
                return Err(self.unclosed(closer, opener));
            }
        }
        Ok(())
    }

    fn notice(&mut self, notice: Message) {
        if self.notices.iter().all(|known| !known.repeats(&notice)) {
            self.notices.push(notice);
        }
    }

    /// Skips `#5` or `#(1, 2)`, if that comes next.
    fn delay(&mut self) -> Parsed<()> {
        let place = self.peek().place;
        if !self.eat("#") {
            return Ok(());
        }
        self.notice(message!(DelaysIgnored).at(place));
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
