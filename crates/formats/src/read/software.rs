//! Arduino, C, Python and Rust, which all keep tables between brackets.

use super::expression::Scope;
use super::lexer::{Dialect, Token, TokenKind, bracketed, lex, split};
use super::lists;
use super::table::{Table, Tables};
use crate::ImportError;

/// How far back a table's name, and how far on a constant's value, is looked for.
const LONGEST_DECLARATION: usize = 40;
const WRITERS: &[&str] = &["print", "putstr", "write_string", "write_str", "bytearray", "bytes", "F", "PSTR"];

pub(super) fn read(text: &str) -> Result<Vec<Table>, ImportError> {
    let tokens = lex(text, Dialect::Software);
    let (mut scope, mut tables) = (Scope::new(Dialect::Software), Tables::default());
    let starts_with_literal =
        tokens.first().is_some_and(|token| matches!(token.kind, TokenKind::Number(_) | TokenKind::Text));
    if starts_with_literal {
        let mut table = Table::new("", tokens[0].line);
        lists::read(&mut table, &tokens, None, &scope)?;
        return Ok(vec![table]);
    }

    let mut at = 0;
    while at < tokens.len() {
        let (before, rest) = tokens.split_at(at);
        let before = &before[before.len().saturating_sub(LONGEST_DECLARATION)..];
        note_constant(before, rest, &mut scope);
        let strings = &rest[..rest.iter().take_while(|token| token.kind == TokenKind::Text).count()];
        let (items, length) = match bracketed(rest) {
            Some((inside, _)) if opens_list(before, &rest[0], inside) => (inside, inside.len() + 2),
            None if is_shown_text(before) && lists::is_string(strings, &scope) => (strings, strings.len()),
            None if rest[0].is_any(&["{", "["]) && before.last().is_some_and(|token| token.is("=")) => {
                return Err(ImportError::at(rest[0].line, format!("this {} is never closed", rest[0].text)));
            }
            _ => (&rest[..0], strings.len().max(1)),
        };
        if !items.is_empty() {
            let mut table = Table::new(name(before), rest[0].line);
            lists::read(&mut table, items, None, &scope)?;
            tables.add(table)?;
        }
        at += length;
    }
    Ok(tables.found)
}

fn opens_list(before: &[Token], bracket: &Token, inside: &[Token]) -> bool {
    let previous = before.last().map_or("=", |token| token.text);
    let follows_array_type = matches!(before, [.., square, round] if square.is("]") && round.is(")"));
    match bracket.text {
        "{" => {
            matches!(previous, "=" | "," | "(" | "PROGMEM")
                || follows_array_type
                || previous == "]" && split(inside, ";").len() == 1
        }
        "[" => matches!(previous, "=" | "," | "(" | "&" | "!" | "return"),
        _ => matches!(previous, "=" | "(" | ",") && split(inside, ",").len() > 2,
    }
}

fn is_shown_text(before: &[Token]) -> bool {
    match before {
        [.., serial, _, _, _] if serial.is("Serial") => false,
        [.., writer, open] if open.is("(") => writer.is_any(WRITERS),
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
