//! Data directives in any assembler. A label or an instruction ends a table.

use lcdlab_messages::message;

use super::expression::Scope;
use super::lexer::lex;
use super::lists;
use super::table::{Table, Tables};
use super::token::{BareNumbers, Dialect, Token, split};
use crate::ImportError;
use crate::error::quoted;

const DATA: &[&str] = &[
    ".byte", ".db", "db", "defb", "defm", "fcb", "fcc", "dcb", "dt", "retlw", ".dw", "dw", "dcw", "defw",
    ".word", ".hword", ".short", ".ascii", ".asciz", ".string",
];
const FILLS: &[&str] = &[".space", ".zero", ".skip", ".fill"];
/// These decide at assembly time which entries there are.
const UNFOLLOWED: &[&str] = &[".rept", "rept", "times", ".if", "if", ".ifdef", "ifdef", ".else", "else"];

fn lines<'t, 'a>(tokens: &'t [Token<'a>]) -> impl Iterator<Item = &'t [Token<'a>]> {
    tokens.chunk_by(|a, b| a.line == b.line)
}

/// How the file's assembler reads a number without a base, if it is assembler at all.
pub(super) fn recognise(text: &str) -> Option<BareNumbers> {
    let tokens = lex(text, Dialect::Assembler(BareNumbers::Decimal)).ok()?;
    let has = |words: &[&str]| tokens.iter().any(|token| token.is_any(words));
    let has_pair = |first: &[&str], second: &[&str]| {
        tokens.windows(2).any(|pair| pair[0].is_any(first) && pair[1].is_any(second))
    };
    let is_data = |pair: &[Token]| pair[0].is_any(DATA) && !pair[1].is_any(&["=", "<=", "[", ",", ")", ":"]);
    let has_data = lines(&tokens).any(|line| line.windows(2).take(3).any(is_data));
    // `db` and `dt` are also the names of people's variables.
    let is_other_language = has_pair(&["=", ")"], &["{", "["])
        || has(&["bytearray", "endmodule", "endcase", "std_logic", "std_logic_vector", ":=", "<=", "=>"]);
    // MPASM counts in hexadecimal unless told otherwise; its successor, which has sections, does not.
    let is_mpasm = has(&["retlw", "dt"]) && !has(&["psect"]) && !has_pair(&["radix", "="], &["dec"]);
    (has_data && !is_other_language).then(|| match (is_mpasm, has(&[".byte", ".db"])) {
        (true, _) => BareNumbers::Hexadecimal,
        (false, true) => BareNumbers::OctalAfterZero,
        (false, false) => BareNumbers::Decimal,
    })
}

pub(super) fn read(text: &str, bare_numbers: BareNumbers) -> Result<Vec<Table>, ImportError> {
    let dialect = Dialect::Assembler(bare_numbers);
    let (tokens, mut scope, mut tables) = (lex(text, dialect)?, Scope::new(dialect), Tables::default());
    let is_indented: Vec<bool> = text.lines().map(|line| line.starts_with(char::is_whitespace)).collect();
    let mut table = Table::new("", tokens.first().map_or(1, |token| token.line));
    for line in lines(&tokens) {
        if let Some((name, value)) = definition(line) {
            scope.define(name, value);
            continue;
        }
        let (label, statement) = split_label(line, is_indented[line[0].line - 1]);
        if let Some(label) = label {
            tables.add(std::mem::replace(&mut table, Table::new(label.text, label.line)))?;
        }
        let Some((operation, operands)) = statement.split_first() else { continue };
        if operation.is_any(DATA) {
            lists::read(&mut table, operands, &[], &scope)?;
            note_hexadecimal(&mut table, operands, bare_numbers);
        } else if operation.is_any(FILLS) {
            fill(&mut table, operation, operands, &scope)?;
        } else if operation.is_any(UNFOLLOWED) {
            table.push(Err(ImportError::at(
                operation.line,
                message!(DirectiveNotFollowed, directive = quoted(operation.text)),
            )));
        } else if !table.is_empty() && !operation.text.starts_with('.') {
            tables.add(std::mem::replace(&mut table, Table::new("", operation.line)))?;
        }
    }
    tables.add(table)?;
    Ok(tables.found)
}

fn definition<'t, 'a>(line: &'t [Token<'a>]) -> Option<(&'t Token<'a>, &'t [Token<'a>])> {
    match line {
        [equ, name, _, value @ ..] if equ.is_any(&[".equ", ".set"]) => Some((name, value)),
        [name, equ, value @ ..] if equ.is_any(&["equ", ".equ", "="]) => Some((name, value)),
        [name, colon, equ, value @ ..] if colon.is(":") && equ.is("equ") => Some((name, value)),
        [_, define, name, value @ ..] if define.is("define") => Some((name, value)),
        _ => None,
    }
}

/// A label has a colon, or stands before data, or starts in the first column.
fn split_label<'t, 'a>(line: &'t [Token<'a>], is_indented: bool) -> (Option<&'t Token<'a>>, &'t [Token<'a>]) {
    let is_directive =
        |token: &Token| token.is_any(DATA) || token.is_any(UNFOLLOWED) || token.text.starts_with('.');
    match line {
        [label, colon, rest @ ..] if colon.is(":") => (Some(label), rest),
        [first, ..] if is_directive(first) => (None, line),
        [label, rest @ ..] if !is_indented || rest.first().is_some_and(|next| next.is_any(DATA)) => {
            (Some(label), rest)
        }
        _ => (None, line),
    }
}

/// `.space COUNT, VALUE` and `.fill COUNT, SIZE, VALUE`.
fn fill(table: &mut Table, directive: &Token, operands: &[Token], scope: &Scope) -> Result<(), ImportError> {
    let operands = split(operands, ",");
    let value = operands.get(if directive.is(".fill") { 2 } else { 1 });
    let entry = value.map_or(Ok(Default::default()), |value| scope.evaluate(value));
    match scope.evaluate(operands.first().copied().unwrap_or_default()) {
        Ok(count) => {
            table.check_room(count.value)?;
            (0..count.value).for_each(|_| table.push(entry.clone()));
        }
        Err(fault) => table.push(Err(fault)),
    }
    Ok(())
}

fn note_hexadecimal(table: &mut Table, operands: &[Token], bare_numbers: BareNumbers) {
    let could_be_decimal = |token: &Token| token.text.parse().is_ok_and(|decimal: u64| decimal > 9);
    if bare_numbers == BareNumbers::Hexadecimal && operands.iter().any(could_be_decimal) {
        table.note(message!(MpasmRadix));
    }
}
