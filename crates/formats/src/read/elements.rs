//! A table that a program fills one element at a time: `rows[0] = 0x0A;`.

use std::collections::BTreeMap;

use lcdlab_messages::message;

use super::expression::Scope;
use super::table::{Entry, Table, Tables};
use super::token::{Token, TokenKind, bracketed};
use crate::ImportError;

/// Fewer are a program's own business.
const FEWEST: usize = 4;
const LONGEST_VALUE: usize = 40;

struct Filling<'a> {
    array: &'a str,
    table: Table,
    entries: BTreeMap<u64, Entry>,
}

#[derive(Default)]
pub(super) struct Elements<'a> {
    all: Vec<Filling<'a>>,
    /// By the array's name and its outer index.
    latest: BTreeMap<(&'a str, Option<u64>), usize>,
}

impl<'a> Elements<'a> {
    /// Takes the statement that `rest` starts with, if it gives a value to one element.
    pub fn note(&mut self, before: &[Token], rest: &[Token<'a>], scope: &Scope) -> Option<()> {
        let (array, after) = rest.split_first().filter(|(array, _)| array.kind == TokenKind::Word)?;
        before
            .last()
            .is_none_or(|last| last.is_any(&[";", "{", "}"]) || last.line < array.line)
            .then_some(())?;
        let (first, after) = index_in(after, scope)?;
        let (outer, index, after) =
            index_in(after, scope).map_or((None, first, after), |(inner, after)| (Some(first), inner, after));
        if changes_in_place(after) {
            let note = message!(EntryChangedLater);
            self.all[*self.latest.get(&(array.text, outer))?].table.note(note);
        }
        let (_, value) = after.split_first().filter(|(equals, _)| equals.is("="))?;
        let length = value
            .iter()
            .take(LONGEST_VALUE)
            .take_while(|token| token.line == array.line && !token.is(";"))
            .count();

        // An array that is filled a second time starts another table.
        let latest = self.latest.get(&(array.text, outer)).copied();
        let at = latest.filter(|&at| !self.all[at].entries.contains_key(&index)).unwrap_or(self.all.len());
        if at == self.all.len() {
            let name = outer.map_or(array.text.into(), |outer| format!("{}[{outer}]", array.text));
            self.all.push(Filling {
                array: array.text,
                table: Table::new(&name, array.line),
                entries: BTreeMap::new(),
            });
            self.latest.insert((array.text, outer), at);
        }
        self.all[at].entries.insert(index, scope.evaluate(&value[..length]));
        Some(())
    }

    /// Each takes the place of a declaration that only fills the array with zeros.
    pub fn add_to(self, tables: &mut Tables, finish: impl Fn(&str, &mut Table)) -> Result<(), ImportError> {
        for Filling { array, mut table, entries } in self.all {
            if entries.values().flatten().count() >= FEWEST {
                table.push_addressed(&entries, None)?;
                finish(array, &mut table);
                tables
                    .found
                    .retain(|other| other.name != array || other.values.iter().any(|&value| value != 0));
                tables.add(table)?;
            }
        }
        tables.found.sort_by_key(|table| table.line);
        Ok(())
    }
}

/// As `|= 1` does.
fn changes_in_place(tokens: &[Token]) -> bool {
    let operator: String = tokens.iter().take(2).map(|token| token.text).collect();
    ["|=", "&=", "^=", "+=", "-=", "*=", "<<=", ">>="].iter().any(|it| operator.starts_with(it))
}

fn index_in<'t, 'a>(tokens: &'t [Token<'a>], scope: &Scope) -> Option<(u64, &'t [Token<'a>])> {
    const HIGHEST: u64 = 4096;
    let (index, after) = bracketed(tokens).filter(|_| tokens[0].is("["))?;
    Some((scope.integer(index).filter(|&index| index < HIGHEST)?, after))
}
