//! Data directives in any assembler. Each label starts a table.

use super::expression::Scope;
use super::lexer::{Dialect, Token, lex};
use super::lists;
use super::table::{Table, Tables};
use crate::ImportError;

const DATA: &[&str] = &[
    ".byte", ".db", "db", "defb", "fcb", "dcb", "dt", "retlw", ".dw", "dw", ".word", ".hword", ".short",
    ".ascii", ".asciz", ".string",
];

pub(super) fn is_one(text: &str) -> bool {
    let starts_data = |line: &str| {
        let code = line.split(['/', ';', '#', '-']).next().unwrap_or_default();
        let words: Vec<&str> = code.split([' ', '\t', ':']).filter(|word| !word.is_empty()).take(3).collect();
        let is_directive = |word: &str| DATA.iter().any(|directive| word.eq_ignore_ascii_case(directive));
        let is_value = |word: &str| !word.starts_with(['=', '<', '[', '(', ',', ')']);
        words.windows(2).any(|pair| is_directive(pair[0]) && is_value(pair[1])) && !code.contains(['=', '{'])
    };
    // A $readmemh file may hold the byte DB.
    text.lines().any(starts_data)
        && !super::memory_files::is_mem(text)
        && !text.to_ascii_lowercase().contains("std_logic")
}

pub(super) fn read(text: &str) -> Result<Vec<Table>, ImportError> {
    let tokens = lex(text, Dialect::Assembler);
    let (mut scope, mut tables) = (Scope::new(Dialect::Assembler), Tables::default());
    let mut table = Table::new("", tokens.first().map_or(1, |token| token.line));
    for line in tokens.chunk_by(|a, b| a.line == b.line) {
        let directive = line.iter().take(3).position(|token| token.is_any(DATA));
        match line {
            [name, equ, value @ ..] if equ.is_any(&["equ", ".equ", "="]) => scope.define(name, value),
            [equ, name, _, value @ ..] if equ.is_any(&[".equ", ".set"]) => scope.define(name, value),
            [label, rest @ ..] if is_label(rest, directive) => {
                tables.add(std::mem::replace(&mut table, Table::new(label.text, label.line)))?;
            }
            _ => {}
        }
        if let Some(at) = directive {
            lists::read(&mut table, &line[at + 1..], None, &scope)?;
        }
    }
    tables.add(table)?;
    Ok(tables.found)
}

fn is_label(rest: &[Token], directive: Option<usize>) -> bool {
    rest.first().is_some_and(|token| token.is(":")) || directive == Some(1)
}
