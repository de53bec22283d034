use std::rc::Rc;

use lcdlab_messages::message;
use lcdlab_source::{SourceRange, Syntax};
use rustc_hash::FxHashMap;

use super::{Parsed, Parser};
use crate::verilog::syntax::{Connection, Expression, Form, Instance, Name};

pub(super) const GATES: &[&str] = &[
    "and", "nand", "or", "nor", "xor", "xnor", "buf", "not", "bufif0", "bufif1", "notif0", "notif1",
    "pullup", "pulldown",
];

impl<'a> Parser<'_, 'a> {
    /// Whether a name comes next that is followed by `#`, by brackets, or by a name and brackets.
    pub(super) fn is_at_instance(&self) -> bool {
        let mut offset = 1 + usize::from(Self::is_name(self.ahead(1)));
        if offset == 2 && self.ahead(offset).is("[") {
            offset +=
                (offset..offset + 64).position(|it| self.ahead(it).is("]")).map_or(0, |length| length + 1);
        }
        Self::is_name(self.peek()) && (self.ahead(1).is("#") || self.ahead(offset).is("("))
    }

    pub(super) fn instances(&mut self) -> Parsed<Vec<Instance<'a>>> {
        let first = self.peek();
        let mut parameters = Vec::new();
        let module = if GATES.contains(&self.word()) {
            self.position += 1;
            self.strength();
            self.delay()?;
            Name { package: None, text: first.text, place: first.place }
        } else {
            let module = self.name()?;
            if self.eat("#") {
                let place = self.peek().place;
                let is_bare = self.word() != "(";
                parameters = if is_bare {
                    vec![Connection { name: None, value: Some(self.operand()?), place }]
                } else {
                    self.parameter_values()?
                };
            }
            module
        };
        let parameters = Rc::new(parameters);
        let instances = self.list(|parser| {
            let name = if parser.word() == "(" { None } else { Some(parser.name()?) };
            let range = parser.dimensions()?.pop();
            Ok(Instance {
                module,
                name,
                range,
                parameters: parameters.clone(),
                connections: parser.connections()?,
            })
        });
        instances
            .and_then(|instances| self.expect(";").map(|()| instances))
            .map_err(|error| self.blaming(first, error))
    }

    /// Skips `(strong0, weak1)`. With two states, every driver is as strong as any other.
    pub(super) fn strength(&mut self) {
        let is_strength = |word: &str| {
            ["supply", "strong", "pull", "weak", "highz"]
                .iter()
                .any(|it| word.strip_suffix(['0', '1']) == Some(it))
        };
        if self.word() == "(" && is_strength(self.ahead(1).text) {
            self.notice(message!(StrengthsIgnored).at(self.peek().place));
            self.position += if self.ahead(2).is(",") { 5 } else { 3 };
        }
    }

    fn parameter_values(&mut self) -> Parsed<Vec<Connection<'a>>> {
        let first_site = self.sites.len();
        let values = self.connections()?;
        let by_name: FxHashMap<SourceRange, &Expression> = values
            .iter()
            .filter(|it| it.name.is_some())
            .filter_map(|it| Some((it.place, it.value.as_ref()?)))
            .collect();
        for site in &mut self.sites[first_site..] {
            if let Some(value) = by_name.get(&site.range) {
                site.syntax = Syntax::Constant { value: value.place };
            }
        }
        Ok(values)
    }

    /// Values in brackets, by position or by name.
    pub(super) fn connections(&mut self) -> Parsed<Vec<Connection<'a>>> {
        self.expect("(")?;
        let mut connections = self.list(Self::connection)?;
        // A comma before the bracket is forgiven.
        connections.pop_if(|last| last.name.is_none() && last.value.is_none());
        self.expect(if self.word() == "." { "," } else { ")" }).map(|()| connections)
    }

    fn connection(&mut self) -> Parsed<Connection<'a>> {
        let place = self.peek().place;
        let optional =
            |it: &mut Self| if matches!(it.word(), "," | ")") { Ok(None) } else { it.expression().map(Some) };
        if self.eat(".*") {
            return Ok(Connection { name: Some(".*"), value: None, place });
        } else if !self.eat(".") {
            return Ok(Connection { name: None, value: optional(self)?, place });
        }
        let name = self.name()?;
        let same_name = Expression { place: name.place, form: Form::Name(name) };
        let value = if self.word() == "(" { self.bracketed(optional)? } else { Some(same_name) };
        Ok(Connection { name: Some(name.text), value, place: name.place })
    }
}
