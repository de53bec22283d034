//! Arduino, C, Python and Rust, which all keep tables between brackets.

use std::collections::BTreeMap;

use lcdlab_messages::message;

use super::elements::Elements;
use super::expression::Scope;
use super::lexer::lex;
use super::lists;
use super::table::{Table, Tables, Usage, name_has};
use super::token::{Dialect, Token, TokenKind, bracketed, split, top_level};
use crate::ImportError;

/// How far back a table's name, and how far on a constant's value, is looked for.
const LONGEST_DECLARATION: usize = 40;
const WRITERS: &[&str] = &["putstr", "write_string", "write_str", "printstr", "bytearray", "bytes"];
const GLYPH_LOADERS: &[&str] = &["createChar", "create_char", "custom_char", "createCharacter"];
const BITMAP_DRAWERS: &[&str] =
    &["drawBitmap", "drawBitmapP", "drawXBitmap", "drawXBM", "drawXBMP", "FrameBuffer"];
const WIDE_TYPES: &[&str] =
    &["int", "long", "float", "double", "uint16_t", "uint32_t", "u16", "u32", "i32", "usize"];

pub(super) fn read(text: &str) -> Result<Vec<Table>, ImportError> {
    let tokens = lex(text, Dialect::Software)?;
    let (mut scope, mut tables) = (Scope::new(Dialect::Software), Tables::default());
    if tokens.first().is_some_and(|token| matches!(token.kind, TokenKind::Number(_) | TokenKind::Text)) {
        return Ok(vec![bare_list(&tokens, &scope)?]);
    }

    let (mut at, uses) = (0, uses_of_names(&tokens));
    let mut elements = Elements::default();
    while at < tokens.len() {
        let (before, rest) = tokens.split_at(at);
        let before = &before[before.len().saturating_sub(LONGEST_DECLARATION)..];
        note_constant(before, rest, &mut scope);
        elements.note(before, rest, &scope);
        let (items, length) = items_at(before, rest, &scope)?;
        if !items.is_empty() {
            let mut table = Table::new(name(before), rest[0].line);
            table.declared_length = declared_length(statement(before), &scope);
            table.usage = uses.get(&*table.name).copied().unwrap_or_else(|| usage(statement(before), items));
            lists::read(&mut table, items, &[], &scope)?;
            if let Some(length @ (5 | 6 | 84)) = inner_length(statement(before), &scope)
                && table.groups.is_empty()
            {
                table.groups = table.values.chunks(length).map(<[u64]>::len).collect();
            }
            tables.add(table)?;
        }
        at += length;
    }
    elements
        .add_to(&mut tables, |array, table| table.usage = uses.get(array).copied().unwrap_or_default())?;
    Ok(tables.found)
}

/// Entries pasted without their declaration, and perhaps without commas.
fn bare_list(tokens: &[Token], scope: &Scope) -> Result<Table, ImportError> {
    let mut table = Table::new("", tokens[0].line);
    if tokens.iter().all(|token| matches!(token.kind, TokenKind::Number(_))) {
        table.check_room(tokens.len() as u64)?;
        tokens.chunks(1).for_each(|number| table.push(scope.evaluate(number)));
    } else {
        lists::read(&mut table, tokens, &[], scope)?;
    }
    Ok(table)
}

/// The items of the table that starts at `rest`, which may be none, and how many tokens to move on by.
fn items_at<'t, 'a>(
    before: &[Token],
    rest: &'t [Token<'a>],
    scope: &Scope,
) -> Result<(&'t [Token<'a>], usize), ImportError> {
    let strings = &rest[..rest.iter().take_while(|token| token.kind == TokenKind::Text).count()];
    match bracketed(rest) {
        Some((inside, after)) if opens_list(before, &rest[0], inside) => Ok(match continuation(after) {
            0 => (inside, inside.len() + 2),
            more => (&rest[..inside.len() + 2 + more], inside.len() + 2 + more),
        }),
        None if is_shown_text(before) && lists::is_string(strings, scope) => Ok((strings, strings.len())),
        None if rest[0].is_any(&["{", "["]) && before.last().is_some_and(|token| token.is("=")) => {
            Err(ImportError::at(rest[0].line, message!(NeverClosed, bracket = rest[0].text)))
        }
        _ => Ok((&[], strings.len().max(1))),
    }
}

/// How many tokens go on with a Python list, as in `+ [0] * 3`.
fn continuation(after: &[Token]) -> usize {
    let mut operators = top_level(after).step_by(2);
    operators.find(|&at| !after[at].is_any(&["+", "*"])).unwrap_or(after.len())
}

/// What the names that are handed to a display library stand for.
fn uses_of_names<'a>(tokens: &[Token<'a>]) -> BTreeMap<&'a str, Usage> {
    let mut uses = BTreeMap::new();
    for (functions, usage) in [(GLYPH_LOADERS, Usage::Glyph), (BITMAP_DRAWERS, Usage::Bitmap)] {
        let calls = (0..tokens.len()).filter(|&at| tokens[at].is_any(functions));
        for (arguments, _) in calls.filter_map(|at| bracketed(&tokens[at + 1..])) {
            let arguments = split(arguments, ",");
            // In `createChar(slots[i], icons[order[i]])`, only `icons` holds dots.
            let data = arguments.iter().skip(usize::from(usage == Usage::Glyph));
            uses.extend(data.flat_map(|data| top_level(data).map(|at| (data[at].text, usage))));
        }
    }
    uses
}

fn usage(statement: &[Token], items: &[Token]) -> Usage {
    let has = |words| statement.iter().any(|token| token.is_any(words));
    let names_base = |token: &Token| {
        matches!(token.kind, TokenKind::Number(_)) && token.text.contains(['b', 'B', 'x', 'X'])
    };
    if has(GLYPH_LOADERS) {
        Usage::Glyph
    } else if has(WIDE_TYPES) && !items.iter().any(names_base) {
        Usage::WideNumbers
    } else {
        Usage::Unknown
    }
}

/// The 8 of `byte heart[8] =`.
fn declared_length(statement: &[Token], scope: &Scope) -> Option<usize> {
    let mut dimensions = top_level(statement).filter(|&at| statement[at].is("["));
    let (only, None) = (dimensions.next()?, dimensions.next()) else { return None };
    let is_declaration = only > 1 && statement.last()?.is("=");
    scope.integer(bracketed(&statement[only..])?.0).filter(|_| is_declaration)?.try_into().ok()
}

/// The 5 of `font[][5] =`, which groups the entries even if they have no braces of their own.
fn inner_length(statement: &[Token], scope: &Scope) -> Option<usize> {
    let second = top_level(statement).filter(|&at| statement[at].is("[")).nth(1)?;
    scope.integer(bracketed(&statement[second..])?.0)?.try_into().ok()
}

fn opens_list(before: &[Token], bracket: &Token, inside: &[Token]) -> bool {
    let previous = before.last().map_or("=", |token| token.text);
    let follows_array_type = matches!(before, [.., square, round] if square.is("]") && round.is(")"));
    match bracket.text {
        "{" => {
            matches!(previous, "=" | "," | "(" | "PROGMEM")
                || follows_array_type
                || matches!(before, [.., define, _] if define.is("define"))
                || previous == "]" && split(inside, ";").len() == 1
        }
        "[" => matches!(previous, "=" | "," | "(" | "&" | "!" | "return"),
        _ => matches!(previous, "=" | "(" | ",") && split(inside, ",").len() > 2,
    }
}

/// Whether a string here is a variable's value or goes to a display, rather than to a console.
fn is_shown_text(before: &[Token]) -> bool {
    match before {
        [call @ .., flash, open] if flash.is_any(&["F", "PSTR"]) && open.is("(") => is_shown_text(call),
        [.., port, _, _, open] if open.is("(") && name_has(port.text, &["serial"]) => false,
        [.., dot, print, open] if dot.is_any(&[".", ">"]) && print.is("print") && open.is("(") => true,
        [.., writer, open] if open.is("(") => writer.is_any(WRITERS) || name_has(writer.text, &["lcd"]),
        [.., equals] => equals.is("="),
        [] => false,
    }
}

/// The tokens of the statement so far.
fn statement<'t, 'a>(before: &'t [Token<'a>]) -> &'t [Token<'a>] {
    let line = before.last().map_or(0, |token| token.line);
    let mut depth = 0;
    let is_boundary = |token: &Token| {
        depth += i32::from(token.is("]")) - i32::from(token.is("["));
        token.line != line || token.is_any(&["{", "}"]) || token.is(";") && depth == 0
    };
    &before[before.iter().rposition(is_boundary).map_or(0, |at| at + 1)..]
}

fn name<'a>(before: &[Token<'a>]) -> &'a str {
    if let [.., define, name] = before
        && define.is("define")
    {
        return name.text;
    }
    let statement = statement(before);
    let Some(equals) = statement.iter().position(|token| token.is("=")) else { return "" };
    let declared = statement[..equals].iter().take_while(|token| !token.is_any(&[":", "["]));
    declared
        .filter(|token| token.kind == TokenKind::Word && !token.is("PROGMEM"))
        .last()
        .map_or("", |token| token.text)
}

/// `#define`, anything `const`, and Python's names in capitals.
fn note_constant(before: &[Token], rest: &[Token], scope: &mut Scope) {
    let value = |tokens: &[Token], line| {
        tokens
            .iter()
            .take(LONGEST_DECLARATION)
            .take_while(|token| token.line == line && !token.is(";"))
            .count()
    };
    match rest {
        [define, name, tail @ ..] if define.is("define") => {
            scope.define(name, &tail[..value(tail, name.line)])
        }
        [equals, tail @ ..] if equals.is("=") => {
            let statement = statement(before);
            let is_constant = match statement {
                [only] => !only.text.contains(char::is_lowercase),
                _ => statement.iter().any(|token| token.is_any(&["const", "constexpr"])),
            };
            let name = statement.iter().take_while(|token| !token.is(":")).last();
            if let Some(name) =
                name.filter(|_| is_constant && !tail.first().is_some_and(|token| token.is_any(&["{", "["])))
            {
                scope.define(name, &tail[..value(tail, equals.line)]);
            }
        }
        _ => {}
    }
}
