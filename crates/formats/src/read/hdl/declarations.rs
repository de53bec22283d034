//! Named constants, and the shapes of VHDL's array types.

use std::collections::BTreeMap;

use lcdlab_messages::message;

use crate::ImportError;
use crate::read::expression::Scope;
use crate::read::lexer::lex;
use crate::read::lists::{self, Bounds, DEEPEST_LIST};
use crate::read::table::Table;
use crate::read::token::{Dialect, Token, bracketed, split, top_level};

/// Verilog's `` `define ``, which the lexer drops since no semicolon ends it.
pub(super) fn define_macros(text: &str, scope: &mut Scope) -> Result<(), ImportError> {
    for definition in text.lines().filter_map(|line| line.trim_start().strip_prefix("`define")) {
        if let [name, value @ ..] = &lex(definition, scope.dialect)?[..] {
            scope.define(name, value);
        }
    }
    Ok(())
}

/// The defaults in a module's `#(...)` or an entity's `generic (...)`.
pub(super) fn define_parameters(head: &[Token], scope: &mut Scope) {
    let (separator, equals) = if scope.dialect == Dialect::Verilog { (",", "=") } else { (";", ":=") };
    let openings = top_level(head).filter(|&at| head[at].is_any(&["#", "generic"]));
    for (list, _) in openings.filter_map(|at| bracketed(&head[at + 1..])) {
        for parameter in split(list, separator) {
            if let [declaration, value] = split(parameter, equals)[..] {
                define(declaration, value, scope);
            }
        }
    }
}

/// One constant, or Verilog's `A = 1, B = 2`.
pub(super) fn define_constants(head: &[Token], value: &[Token], scope: &mut Scope) {
    let keywords = ["constant", "localparam", "parameter"];
    let Some(keyword) = top_level(head).filter(|&at| head[at].is_any(&keywords)).last() else { return };
    let mut parts = split(value, ",").into_iter();
    define(&head[keyword + 1..], parts.next().unwrap_or_default(), scope);
    for part in parts {
        if let [name, _, value @ ..] = part {
            scope.define(name, value);
        }
    }
}

fn define(declaration: &[Token], value: &[Token], scope: &mut Scope) {
    let name = if scope.dialect == Dialect::Verilog { declaration.last() } else { declaration.first() };
    if let Some(name) = name {
        scope.define(name, value);
    }
}

#[derive(Clone, Default)]
struct Shape {
    /// Outermost first.
    bounds: Vec<Bounds>,
    is_descending: bool,
}

impl Shape {
    /// From `(0 to 1, 7 downto 0)`, without its brackets.
    fn of(ranges: &[Token], scope: &Scope) -> Self {
        let bounds = split(ranges, ",").into_iter().map(|range| lists::range(range, scope)).collect();
        Self { bounds, is_descending: ranges.iter().any(|token| token.is("downto")) }
    }
}

#[derive(Default)]
pub(super) struct ArrayTypes {
    shapes: BTreeMap<String, Shape>,
}

impl ArrayTypes {
    /// Remembers `NAME is array (RANGES) of ELEMENT`.
    pub fn note(&mut self, head: &[Token], scope: &Scope) {
        let Some(at) = head.windows(3).position(|words| words[1].is("is") && words[2].is("array")) else {
            return;
        };
        let Some((ranges, [_, element @ ..])) = bracketed(&head[at + 3..]) else { return };
        let (mut shape, inner) =
            (Shape::of(ranges, scope), self.shape_of(element, scope).unwrap_or_default());
        shape.bounds.extend(inner.bounds);
        shape.bounds.truncate(DEEPEST_LIST);
        shape.is_descending |= inner.is_descending;
        self.shapes.insert(head[at].text.to_ascii_lowercase(), shape);
    }

    /// From `NAME` or `NAME(RANGE)`, if that is a known array type.
    fn shape_of(&self, subtype: &[Token], scope: &Scope) -> Option<Shape> {
        let mut shape = self.shapes.get(&subtype.first()?.text.to_ascii_lowercase())?.clone();
        if let Some((range, _)) = bracketed(&subtype[1..]) {
            *shape.bounds.first_mut()? = lists::range(range, scope);
            shape.is_descending |= range.iter().any(|token| token.is("downto"));
        }
        Some(shape)
    }

    /// Reads the `items` of an aggregate, in the shape that its `declaration` gives it.
    pub fn read(
        &self,
        table: &mut Table,
        declaration: &[Token],
        items: &[Token],
        scope: &Scope,
    ) -> Result<(), ImportError> {
        let colon = top_level(declaration).filter(|&at| declaration[at].is(":")).last();
        let subtype = colon.map_or(&[][..], |at| &declaration[at + 1..]);
        let constrained = || Some(Shape::of(bracketed(subtype.get(1..)?)?.0, scope));
        let shape = self.shape_of(subtype, scope).or_else(constrained).unwrap_or_default();
        if shape.is_descending && !items.iter().any(|token| token.is("=>")) {
            table.note(message!(DescendingArray));
        }
        lists::read(table, items, &shape.bounds, scope)
    }
}
