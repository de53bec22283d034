use std::rc::Rc;

use lcdlab_messages::message;
use lcdlab_source::Syntax;

use super::{Parsed, Parser};
use crate::elaborate::{NetKind, Timing};
use crate::verilog::literal::Number;
use crate::verilog::syntax::{
    Action, Assignment, Case, Class, Declaration, Event, Expression, Form, Loop, LoopEnd, Statement,
};
use crate::verilog::token::{Kind, Token};

const COMPOUND: &[&str] = &["+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>=", "<<<=", ">>>="];

impl<'a> Parser<'_, 'a> {
    pub(super) fn statement(&mut self) -> Parsed<Statement<'a>> {
        while self.word() == "#" {
            self.delay()?;
        }
        if Self::is_name(self.peek())
            && self.ahead(1).is(":")
            && (self.ahead(2).is("begin") || self.ahead(2).is("assert"))
        {
            self.position += 2;
        }
        if matches!(self.word(), "unique" | "unique0" | "priority") && self.ahead(1).kind == Kind::Word {
            self.position += 1;
        }
        let place = self.peek().place;
        let action = self.nested(Self::action)?;
        let place = self.since(place);
        self.add_site(place, Syntax::Statement);
        Ok(Statement { place, action })
    }

    fn action(&mut self) -> Parsed<Action<'a>> {
        match self.word() {
            ";" => self.expect(";").map(|()| Action::Nothing),
            "begin" => self.block(),
            "if" => {
                self.chain(Self::statement).map(|(arms, otherwise)| Action::If(arms, otherwise.map(Box::new)))
            }
            "case" | "casez" | "casex" => Ok(Action::Case(Box::new(self.case(Self::statement)?))),
            "for" => self.for_loop(),
            "while" | "repeat" | "forever" | "do" => self.simple_loop(),
            "foreach" => self.foreach(),
            "@" => {
                let is_whole_process =
                    self.tokens[..self.position].last().is_some_and(|it| it.text.starts_with("always"));
                let events = self.events()?;
                if is_whole_process {
                    self.suspect_semicolon("always");
                }
                Ok(Action::Wait(events, Box::new(self.statement()?)))
            }
            "return" | "break" | "continue" | "disable" => self.exit(),
            "assert" => self.assertion().map(|()| Action::Nothing),
            "fork" | "wait" | "force" | "release" | "assign" | "deassign" | "->" => self.unsupported(),
            "else" => Err(self.expected(message!(AStatement)).with_help(message!(IfNeedsBegin))),
            _ => self.assignment_or_call(),
        }
    }

    fn block(&mut self) -> Parsed<Action<'a>> {
        let (opener, label) = (self.next(), self.label()?);
        let (declarations, body) = self.block_contents("end", opener)?;
        Ok(Action::Block { label, declarations, body })
    }

    pub(super) fn block_contents(
        &mut self,
        closer: &str,
        opener: Token,
    ) -> Parsed<(Vec<Declaration<'a>>, Vec<Statement<'a>>)> {
        let (mut declarations, mut body) = (Vec::new(), Vec::new());
        while !self.closes(closer, opener)? {
            if matches!(self.word(), "always" | "always_ff" | "always_comb" | "initial") {
                return Err(self.unclosed(closer, opener));
            } else if self.is_at_declaration() {
                declarations.extend(self.declarations()?);
            } else {
                let colon = if self.ahead(1).kind == Kind::Based { 2 } else { 1 };
                if self.ahead(colon).is(":") && !self.ahead(colon + 1).is("assert") {
                    self.suspicion.get_or_insert(self.unclosed(closer, opener));
                }
                body.push(self.statement()?);
            }
        }
        self.label().map(|_| (declarations, body))
    }

    /// `if`, with every `else if` and the last `else`.
    #[allow(clippy::type_complexity, reason = "the arms, and the body for none of them")]
    pub(super) fn chain<T>(
        &mut self,
        body: fn(&mut Self) -> Parsed<T>,
    ) -> Parsed<(Vec<(Expression<'a>, T)>, Option<T>)> {
        let mut arms = Vec::new();
        while self.eat("if") {
            let condition = self.condition()?;
            self.suspect_semicolon("if");
            arms.push((condition, body(self)?));
            if !self.eat("else") {
                return Ok((arms, None));
            }
        }
        Ok((arms, Some(body(self)?)))
    }

    pub(super) fn case<T>(&mut self, body: fn(&mut Self) -> Parsed<T>) -> Parsed<Case<'a, T>> {
        let (opener, subject) = (self.next(), self.condition()?);
        let keyword = if self.eat("inside") { "inside" } else { opener.text };
        let mut case = Case { keyword, subject, arms: Vec::new(), default: None };
        while !self.closes("endcase", opener)? {
            if self.eat("default") {
                self.eat(":");
                case.default = Some(body(self)?);
                continue;
            }
            let first = self.peek();
            let labels = self.list(Self::set_member).and_then(|labels| self.expect(":").map(|()| labels));
            let help = message!(CaseArmNeedsBegin);
            let labels = labels.map_err(|error| self.blaming(first, error.with_help(help)))?;
            case.arms.push((labels, body(self)?));
        }
        Ok(case)
    }

    fn for_loop(&mut self) -> Parsed<Action<'a>> {
        let place = self.next().place;
        let step = |it: &mut Self| {
            let assignment = it.assignment()?;
            Ok(Statement { place: assignment.place, action: Action::Assign(Box::new(assignment)) })
        };
        let (mut declarations, mut body) = (Vec::new(), Vec::new());
        self.expect("(")?;
        if self.is_at_declaration() {
            let head = self.head(Class::Signal(None, Some(NetKind::Temporary)))?;
            declarations = self.list(|parser| parser.declarator(&head))?;
        } else if self.word() != ";" {
            body = self.list(step)?;
        }
        self.expect(";")?;
        let end = if self.word() == ";" { LoopEnd::Never } else { LoopEnd::While(self.tested()?) };
        self.expect(";")?;
        let steps = if self.word() == ")" { Vec::new() } else { self.list(step)? };
        self.expect(")")?;
        let action = Action::Loop(Box::new(Loop { end, body: self.statement()?, steps }));
        body.push(Statement { place: self.since(place), action });
        Ok(Action::Block { label: None, declarations, body })
    }

    fn simple_loop(&mut self) -> Parsed<Action<'a>> {
        let (end, body) = match self.next().text {
            "while" => (LoopEnd::While(self.condition()?), self.statement()?),
            "repeat" => (LoopEnd::Count(self.condition()?), self.statement()?),
            "forever" => (LoopEnd::Never, self.statement()?),
            _ => {
                let body = self.statement()?;
                self.expect("while")?;
                let end = LoopEnd::DoWhile(self.condition()?);
                self.expect(";")?;
                (end, body)
            }
        };
        Ok(Action::Loop(Box::new(Loop { end, body, steps: Vec::new() })))
    }

    fn foreach(&mut self) -> Parsed<Action<'a>> {
        self.position += 1;
        let (array, indices) = self.bracketed(|parser| {
            let array = parser.qualified_name()?;
            parser.expect("[")?;
            let indices = parser.list(Self::name)?;
            parser.expect("]").map(|()| (array, indices))
        })?;
        let array = Box::new(Expression { place: array.place, form: Form::Name(array) });
        Ok(Action::Foreach(array, indices, Box::new(self.statement()?)))
    }

    fn events(&mut self) -> Parsed<Vec<Event<'a>>> {
        self.expect("@")?;
        let (has_brackets, mut events) = (self.eat("("), Vec::new());
        if !self.eat("*") {
            loop {
                let first = self.peek();
                let is_rising =
                    if self.eat("posedge") { Some(true) } else { self.eat("negedge").then_some(false) };
                let signal = if has_brackets { self.expression()? } else { self.operand()? };
                events.push(Event { is_rising, signal });
                if has_brackets && !["or", ",", ")"].contains(&self.word()) {
                    return Err(self
                        .blaming(first, self.expected(message!(EitherSymbol, first = "or", second = ")"))));
                } else if !has_brackets || !self.eat("or") && !self.eat(",") {
                    break;
                }
            }
        }
        if has_brackets {
            self.expect(")")?;
        }
        Ok(events)
    }

    fn exit(&mut self) -> Parsed<Action<'a>> {
        let action = match self.next().text {
            "return" if self.word() == ";" => Action::Return(None),
            "return" => Action::Return(Some(Box::new(self.expression()?))),
            "disable" => Action::Leave(self.name()?.text),
            keyword => Action::Leave(keyword),
        };
        self.expect(";").map(|()| action)
    }

    pub(super) fn assertion(&mut self) -> Parsed<()> {
        self.skip_to("(", message!(AssertionsIgnored))?;
        let mut depth = 1;
        while depth > 0 && self.peek().kind != Kind::End {
            let token = self.next();
            depth += i32::from(token.is("(")) - i32::from(token.is(")"));
        }
        if self.word() != "else" {
            self.statement()?;
        }
        if self.eat("else") {
            self.statement()?;
        }
        Ok(())
    }

    fn unsupported(&mut self) -> Parsed<Action<'a>> {
        let opener = self.next();
        match opener.text {
            "fork" => _ = self.block_contents("join", opener)?,
            "wait" => _ = (self.condition()?, self.statement()?),
            _ => while !self.eat(";") && self.next().kind != Kind::End {},
        }
        Ok(Action::Unsupported(opener.text))
    }

    fn assignment_or_call(&mut self) -> Parsed<Action<'a>> {
        let first = self.peek();
        if !Self::is_name(first) && first.kind != Kind::System && !["{", "++", "--"].contains(&self.word()) {
            return Err(self.expected(message!(AStatement)));
        }
        if first.kind != Kind::Symbol {
            let (start, sites) = (self.position, self.sites.len());
            let callee = self.operand()?;
            if matches!(callee.form, Form::Name(_) | Form::Call(..) | Form::System(..) | Form::Cast(..))
                && self.eat(";")
            {
                return Ok(Action::Call(Box::new(callee)));
            }
            self.position = start;
            self.sites.truncate(sites);
        }
        let assignment = self.assignment().map_err(|error| self.blaming(first, error))?;
        self.expect(";").map(|()| Action::Assign(Box::new(assignment)))
    }

    /// With `a += b` and `a++` written out in full.
    pub(super) fn assignment(&mut self) -> Parsed<Assignment<'a>> {
        let start = self.peek().place;
        let prefix = matches!(self.word(), "++" | "--").then(|| self.operator().text);
        let target = self.operand()?;
        let is_operator = ["=", "<=", "++", "--"].contains(&self.word()) || COMPOUND.contains(&self.word());
        let operator = match prefix {
            Some(prefix) => prefix,
            None if is_operator => self.operator().text,
            None => return Err(self.expected(message!(EitherSymbol, first = "=", second = "<="))),
        };
        self.delay()?;
        let place = target.place;
        let applied = |operator, operand| Expression {
            place,
            form: Form::Binary(Box::new(target.clone()), vec![(operator, operand)]),
        };
        let value = match operator {
            "=" | "<=" => self.expression()?,
            "++" | "--" => {
                applied(&operator[1..], Expression { place, form: Form::Number(Rc::new(Number::one())) })
            }
            _ => applied(&operator[..operator.len() - 1], self.expression()?),
        };
        let timing = if operator == "<=" { Timing::Later } else { Timing::Now };
        Ok(Assignment { place: self.since(start), target, value, timing })
    }
}
