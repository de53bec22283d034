use std::rc::Rc;

use lcdlab_messages::message;
use lcdlab_source::{Size, Syntax};

use super::{Parsed, Parser};
use crate::elaborate::{Direction, NetKind};
use crate::verilog::keywords;
use crate::verilog::syntax::{Base, Class, DataType, Declaration, Dimension, Routine};
use crate::verilog::token::Kind;

const TYPES: &[&str] = &[
    "reg", "logic", "bit", "byte", "shortint", "int", "longint", "integer", "time", "real", "realtime",
    "string", "enum", "struct", "union",
];

fn direction(word: &str) -> Option<Direction> {
    match word {
        "input" => Some(Direction::Input),
        "output" => Some(Direction::Output),
        "inout" => Some(Direction::Inout),
        _ => None,
    }
}

fn net_kind(word: &str) -> Option<NetKind> {
    match word {
        "wire" | "tri" | "uwire" => Some(NetKind::Wire),
        "tri1" => Some(NetKind::PulledUp),
        "tri0" => Some(NetKind::PulledDown),
        "wand" | "triand" => Some(NetKind::WiredAnd),
        "wor" | "trior" => Some(NetKind::WiredOr),
        "var" => Some(NetKind::Variable),
        _ => None,
    }
}

fn size_of_vector(data_type: &DataType) -> Option<Size> {
    let Dimension(left, right) = data_type.packed.last()?;
    Some(Size::Bits { left: left.place, right: right.as_ref()?.place })
}

/// What the names of one declaration have in common.
type Head<'a> = (Class, Rc<DataType<'a>>);

impl<'a> Parser<'_, 'a> {
    pub(super) fn is_at_type_keyword(&self) -> bool {
        TYPES.contains(&self.word())
    }

    /// Whether a name comes next that is followed by another, with nothing but dimensions between.
    fn is_at_named_type(&self) -> bool {
        let (mut offset, mut depth) = (if self.ahead(1).is("::") { 3 } else { 1 }, 0);
        while depth > 0 && self.ahead(offset).kind != Kind::End || self.ahead(offset).is("[") {
            depth += i32::from(self.ahead(offset).is("[")) - i32::from(self.ahead(offset).is("]"));
            offset += 1;
        }
        let is_ordinary = |offset| Self::is_name(self.ahead(offset)) && !self.ahead(offset).is("inside");
        self.is_system_verilog && is_ordinary(0) && is_ordinary(offset)
    }

    pub(super) fn is_at_declaration(&self) -> bool {
        let word = self.word();
        let others = [
            "parameter",
            "localparam",
            "specparam",
            "typedef",
            "genvar",
            "supply0",
            "supply1",
            "const",
            "static",
            "automatic",
        ];
        let is_statement = keywords::is_system_verilog(word);
        self.is_at_type_keyword() && !self.ahead(1).is("'")
            || direction(word).is_some()
            || net_kind(word).is_some()
            || others.contains(&word)
            || self.is_at_named_type() && !is_statement
    }

    /// A whole declaration, with its semicolon.
    pub(super) fn declarations(&mut self) -> Parsed<Vec<Declaration<'a>>> {
        let first = self.peek();
        let head = self.head(Class::Signal(None, None))?;
        let declarations = self.list(|parser| parser.declarator(&head));
        let declarations = declarations.and_then(|declarations| self.expect(";").map(|()| declarations));
        declarations.map_err(|error| self.blaming(first, error))
    }

    /// Ports or parameters between brackets, where each may go on from the one before.
    pub(super) fn declarations_in_brackets(&mut self, mut class: Class) -> Parsed<Vec<Declaration<'a>>> {
        let (mut declarations, mut data_type) = (Vec::new(), Rc::default());
        self.expect("(")?;
        while self.word() != ")" {
            let first = self.peek();
            if self.is_at_declaration()
                || matches!(self.word(), "[" | "signed")
                || self.is_at_type_parameter()
            {
                (class, data_type) = self.head(class)?;
            } else if first.is(".") || first.is("{") {
                return Err(message!(PortExpressions).at(first.place));
            } else if self.ahead(1).is(".") {
                return Err(message!(Interfaces).at(first.place));
            }
            declarations.push(self.declarator(&(class, data_type.clone()))?);
            if !self.eat(",") && self.word() != ")" {
                return self.expect(",").map(|()| declarations).map_err(|error| self.blaming(first, error));
            }
        }
        self.expect(")").map(|()| declarations)
    }

    fn is_at_type_parameter(&self) -> bool {
        self.word() == "type" && Self::is_name(self.ahead(1))
    }

    /// Everything before the first name. Without a keyword of its own, it is of the class `before`.
    pub(super) fn head(&mut self, before: Class) -> Parsed<Head<'a>> {
        while self.eat("const") || self.eat("static") {}
        let is_automatic = self.eat("automatic") || before == Class::Signal(None, Some(NetKind::Temporary));
        let keyword = self.word();
        let own_class = match keyword {
            "parameter" => Some(Class::Parameter { is_local: false }),
            "localparam" | "specparam" => Some(Class::Parameter { is_local: true }),
            "typedef" => Some(Class::Typedef),
            "genvar" => Some(Class::Genvar),
            "supply0" | "supply1" => Some(Class::Supply(keyword == "supply1")),
            _ => direction(keyword).map(|direction| Class::Signal(Some(direction), None)),
        };
        self.position += usize::from(own_class.is_some());
        let mut class = own_class.unwrap_or(before);
        if self.is_at_type_parameter() {
            self.position += 1;
        }
        let mut kind = net_kind(self.word());
        self.position += usize::from(kind.is_some());
        if is_automatic {
            kind = Some(NetKind::Temporary);
        }
        let data_type = self.data_type()?;
        self.delay()?;
        if let Class::Signal(direction, _) = class {
            let is_variable = !matches!(data_type.base, Base::Implicit);
            class = Class::Signal(direction, kind.or(is_variable.then_some(NetKind::Variable)));
        }
        Ok((class, data_type))
    }

    pub(super) fn declarator(&mut self, (class, data_type): &Head<'a>) -> Parsed<Declaration<'a>> {
        let (name, site) = self.name_with_site()?;
        let unpacked = self.dimensions()?;
        let value = if self.eat("=") { Some(self.expression()?) } else { None };
        match (class, &value) {
            (Class::Parameter { .. }, Some(value)) => {
                self.sites[site].syntax = Syntax::Constant { value: value.place }
            }
            (Class::Signal(..), _) => {
                self.sites[site].syntax = Syntax::Signal { size: size_of_vector(data_type) }
            }
            _ => {}
        }
        Ok(Declaration { class: *class, name, data_type: data_type.clone(), unpacked, value })
    }

    pub(super) fn data_type(&mut self) -> Parsed<Rc<DataType<'a>>> {
        let mut is_signed = None;
        let base = match self.word() {
            "enum" if self.is_at_type_keyword() => self.nested(Self::enumeration)?,
            "struct" if self.is_at_type_keyword() => {
                self.position += 1;
                self.eat("packed");
                is_signed = self.signing();
                self.nested(Self::members)?
            }
            "union" => return Err(message!(Unions).at(self.peek().place)),
            _ if self.is_at_type_keyword() => Base::Keyword(self.next().text),
            _ if self.is_at_named_type() => Base::Named(self.qualified_name()?),
            _ => Base::Implicit,
        };
        let is_signed = self.signing().or(is_signed);
        Ok(Rc::new(DataType { base, is_signed, packed: self.dimensions()? }))
    }

    fn signing(&mut self) -> Option<bool> {
        if self.eat("signed") { Some(true) } else { self.eat("unsigned").then_some(false) }
    }

    fn enumeration(&mut self) -> Parsed<Base<'a>> {
        self.expect("enum")?;
        let base = match self.word() {
            "{" => Rc::new(DataType { base: Base::Keyword("int"), ..DataType::default() }),
            _ if self.is_at_type_keyword() || !Self::is_name(self.peek()) => self.data_type()?,
            _ => Rc::new(DataType { base: Base::Named(self.qualified_name()?), ..DataType::default() }),
        };
        self.expect("{")?;
        let member =
            |it: &mut Self| Ok((it.name()?, if it.eat("=") { Some(it.expression()?) } else { None }));
        let members = self.list(member)?;
        if self.word() == "[" {
            return Err(message!(EnumRanges).at(self.peek().place));
        }
        self.expect("}").map(|()| Base::Enum(base, members))
    }

    fn members(&mut self) -> Parsed<Base<'a>> {
        self.expect("{")?;
        let mut members = self.declarations()?;
        while !self.eat("}") {
            members.extend(self.declarations()?);
        }
        if let Some(value) = members.iter().find_map(|member| member.value.as_ref()) {
            self.notice(message!(MemberStartValue).at(value.place));
        }
        Ok(Base::Struct(members))
    }

    pub(super) fn dimensions(&mut self) -> Parsed<Vec<Dimension<'a>>> {
        const MOST: usize = 16;
        let mut dimensions = Vec::new();
        while dimensions.len() < MOST && self.eat("[") {
            if matches!(self.peek().text, "]" | "$") {
                return Err(message!(ArrayWithoutSize).at(self.peek().place));
            }
            let left = self.expression()?;
            let right = if self.eat(":") { Some(self.expression()?) } else { None };
            self.add_bounds(&left, right.as_ref().unwrap_or(&left));
            dimensions.push(Dimension(left, right));
            self.expect("]")?;
        }
        Ok(dimensions)
    }

    pub(super) fn routine(&mut self) -> Parsed<Routine<'a>> {
        let opener = self.next();
        _ = self.eat("automatic") || self.eat("static");
        let has_result = opener.is("function") && !self.eat("void");
        let result = if has_result { Some(self.data_type()?) } else { None };
        let (name, mut declarations) = (self.name()?, Vec::new());
        if self.word() == "(" {
            declarations = self.declarations_in_brackets(Class::Signal(Some(Direction::Input), None))?;
        }
        self.expect(";")?;
        let (locals, body) =
            self.block_contents(if opener.is("task") { "endtask" } else { "endfunction" }, opener)?;
        declarations.extend(locals);
        Ok(Routine { name, result, declarations, body })
    }
}
