use std::rc::Rc;

use lcdlab_messages::message;
use lcdlab_source::Syntax;

use super::{Parsed, Parser};
use crate::verilog::literal::{self, Number};
use crate::verilog::syntax::{Expression, Form, Name, Selector};
use crate::verilog::token::Kind;

const UNARY: &[&str] = &["+", "-", "!", "~", "&", "|", "^", "~&", "~|", "~^", "^~"];

fn precedence(operator: &str) -> Option<u8> {
    Some(match operator {
        "||" => 1,
        "&&" => 2,
        "|" => 3,
        "^" | "~^" | "^~" => 4,
        "&" => 5,
        "==" | "!=" | "===" | "!==" | "==?" | "!=?" => 6,
        "<" | "<=" | ">" | ">=" | "inside" => 7,
        "<<" | ">>" | "<<<" | ">>>" => 8,
        "+" | "-" => 9,
        "*" | "/" | "%" => 10,
        "**" => 11,
        _ => return None,
    })
}

impl<'a> Parser<'_, 'a> {
    pub(super) fn expression(&mut self) -> Parsed<Expression<'a>> {
        let (mut last, mut arms) = (self.binary(0)?, Vec::new());
        let place = last.place;
        while self.eat("?") {
            self.add_site(last.place, Syntax::Condition);
            let value = self.nested(Self::expression)?;
            self.expect(":")?;
            arms.push((std::mem::replace(&mut last, self.binary(0)?), value));
        }
        Ok(if arms.is_empty() {
            last
        } else {
            Expression { place: self.since(place), form: Form::Choice(arms, Box::new(last)) }
        })
    }

    /// An expression that chooses what runs.
    pub(super) fn tested(&mut self) -> Parsed<Expression<'a>> {
        let condition = self.expression()?;
        self.add_site(condition.place, Syntax::Condition);
        Ok(condition)
    }

    /// The same, in brackets.
    pub(super) fn condition(&mut self) -> Parsed<Expression<'a>> {
        self.expect("(")?;
        let condition = self.tested()?;
        let is_assignment = self.word() == "=";
        self.expect(")")
            .map_err(|it| if is_assignment { it.with_help(message!(UseDoubleEquals)) } else { it })?;
        Ok(condition)
    }

    fn binary(&mut self, above: u8) -> Parsed<Expression<'a>> {
        let (first, mut rest) = (self.nested(Self::unary)?, Vec::new());
        while let Some(level) = precedence(self.word()).filter(|&level| level > above) {
            let operator = self.operator().text;
            rest.push((
                operator,
                if operator == "inside" {
                    self.nested(Self::set)?
                } else {
                    self.nested(|it| it.binary(level))?
                },
            ));
        }
        Ok(if rest.is_empty() {
            first
        } else {
            Expression { place: self.since(first.place), form: Form::Binary(Box::new(first), rest) }
        })
    }

    fn unary(&mut self) -> Parsed<Expression<'a>> {
        if !UNARY.contains(&self.word()) {
            return self.operand();
        }
        let operator = self.operator();
        let operand = Box::new(self.nested(Self::unary)?);
        Ok(Expression { place: self.since(operator.place), form: Form::Unary(operator.text, operand) })
    }

    /// An expression with no operator outside brackets, such as the target of an assignment.
    pub(super) fn operand(&mut self) -> Parsed<Expression<'a>> {
        let place = self.peek().place;
        let form = self.primary()?;
        let mut operand = Expression { place: self.since(place), form };
        if self.eat("'") {
            let value = Box::new(self.bracketed(Self::expression)?);
            return Ok(Expression { place: self.since(place), form: Form::Cast(Box::new(operand), value) });
        } else if self.word() == "'{" && matches!(operand.form, Form::Name(_)) {
            let form = self.pattern()?;
            let place = self.since(place);
            let pattern = Box::new(Expression { place, form });
            return Ok(Expression { place, form: Form::Cast(Box::new(operand), pattern) });
        }
        let mut selectors = Vec::new();
        while let Some(selector) = self.selector()? {
            selectors.push(selector);
        }
        if !selectors.is_empty() {
            operand =
                Expression { place: self.since(place), form: Form::Select(Box::new(operand), selectors) };
        }
        Ok(operand)
    }

    fn selector(&mut self) -> Parsed<Option<Selector<'a>>> {
        if self.eat(".") {
            let member = self.name()?;
            if self.eat("(") {
                self.expect(")")?;
            }
            return Ok(Some(Selector::Member(member)));
        } else if !self.eat("[") {
            return Ok(None);
        }
        let first = self.expression()?;
        let selector = match self.word() {
            ":" | "+:" | "-:" => Selector::Part(first, self.next().text, self.expression()?),
            _ => Selector::Index(first),
        };
        if let Selector::Part(left, ":", right) = &selector {
            self.add_bounds(left, right);
        }
        self.expect("]").map(|()| Some(selector))
    }

    fn primary(&mut self) -> Parsed<Form<'a>> {
        let token = self.peek();
        match (token.kind, self.word()) {
            (Kind::Number | Kind::Based, _) => {
                let number = self.number()?;
                self.add_literal(token);
                Ok(number)
            }
            (Kind::Text, _) => {
                self.position += 1;
                self.add_literal(token);
                Ok(Form::Text(literal::unquoted(token.text)))
            }
            (Kind::System, _) => self.system_call(),
            (_, "(") => Ok(self.bracketed(Self::expression)?.form),
            (_, "{") => self.concat(),
            (_, "'{") => self.pattern(),
            (_, "signed" | "unsigned") => Ok(Form::Type(self.data_type()?)),
            _ if self.is_at_type_keyword() && self.is_system_verilog => Ok(Form::Type(self.data_type()?)),
            _ if Self::is_name(token) => {
                let name = self.qualified_name()?;
                Ok(if self.word() == "(" { Form::Call(name, self.connections()?) } else { Form::Name(name) })
            }
            _ => Err(self.expected(message!(AValue))),
        }
    }

    fn number(&mut self) -> Parsed<Form<'a>> {
        let first = self.next();
        let is_based = |text: &str| text[1..].starts_with(|it: char| "sSbBoOdDhH".contains(it));
        let number = match first.kind {
            Kind::Based if !is_based(first.text) => {
                return Ok(Form::Fill(first.text.as_bytes()[1].to_ascii_lowercase()));
            }
            Kind::Based => self.based(None, first.text),
            _ if self.peek().kind == Kind::Based && is_based(self.peek().text) => {
                let based = self.next().text;
                self.based(Some(first.text), based)
            }
            _ if first.text.contains(['.', 'e', 'E']) => match first.text.replace('_', "").parse() {
                Ok(real) => return Ok(Form::Real(real)),
                Err(_) => Err(message!(NotANumber)),
            },
            _ if first.text == "0" && !self.peek().follows_space && self.word().starts_with(['x', 'X']) => {
                Err(message!(HexAsInC, digits = &self.word()[1..]))
            }
            _ => Number::based(None, "'sd", first.text),
        };
        number
            .map(|number| Form::Number(Rc::new(number)))
            .map_err(|problem| problem.at(self.since(first.place)))
    }

    fn based(&mut self, size: Option<&str>, token: &str) -> Parsed<Number> {
        let (base, digits) = token.split_at(if token[1..].starts_with(['s', 'S']) { 3 } else { 2 });
        let mut digits = digits.trim().to_owned();
        // Digits that come from a macro are tokens of their own.
        if digits.is_empty() {
            while matches!(self.peek().kind, Kind::Number | Kind::Word)
                && (digits.is_empty() || !self.peek().follows_space)
            {
                digits += self.next().text;
            }
        }
        Number::based(size, base, &digits)
    }

    fn system_call(&mut self) -> Parsed<Form<'a>> {
        let (name, mut arguments) = (self.next().text, Vec::new());
        if self.word() == "(" {
            arguments.extend(self.connections()?.into_iter().filter_map(|argument| argument.value));
        }
        Ok(Form::System(name, arguments))
    }

    fn concat(&mut self) -> Parsed<Form<'a>> {
        self.expect("{")?;
        if matches!(self.word(), "<<" | ">>") {
            return Err(message!(StreamingOperators).at(self.peek().place));
        }
        let mut parts = self.list(Self::expression)?;
        let mut count = None;
        if parts.len() == 1 && self.eat("{") {
            count = parts.pop().map(Box::new);
            let place = self.peek().place;
            self.position -= 1;
            let form = self.nested(Self::concat)?;
            parts.push(Expression { place: self.since(place), form });
        }
        self.expect("}").map(|()| Form::Concat(count, parts))
    }

    fn pattern(&mut self) -> Parsed<Form<'a>> {
        let entry = |parser: &mut Self| {
            let place = parser.peek().place;
            let default = Form::Name(Name { package: None, text: "default", place });
            let first = if parser.eat("default") {
                Expression { place, form: default }
            } else {
                parser.expression()?
            };
            Ok(if parser.eat(":") { (Some(first), parser.expression()?) } else { (None, first) })
        };
        self.expect("'{")?;
        let (mut entries, mut count) = (self.list(entry)?, None);
        if entries.len() == 1 && self.eat("{") {
            count = entries.pop().map(|(_, count)| Box::new(count));
            entries = self.list(entry)?;
            self.expect("}")?;
        }
        self.expect("}").map(|()| Form::Pattern(count, entries))
    }

    fn set(&mut self) -> Parsed<Expression<'a>> {
        let place = self.peek().place;
        self.expect("{")?;
        let members = self.list(Self::set_member)?;
        self.expect("}").map(|()| Expression { place: self.since(place), form: Form::Set(members) })
    }

    /// A value, or `[low:high]`.
    pub(super) fn set_member(&mut self) -> Parsed<Expression<'a>> {
        let place = self.peek().place;
        if !self.eat("[") {
            return self.expression();
        }
        let low = Box::new(self.expression()?);
        self.expect(":")?;
        let form = Form::Interval(low, Box::new(self.expression()?));
        self.expect("]").map(|()| Expression { place: self.since(place), form })
    }
}
