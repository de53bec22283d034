//! Lists between brackets: initialisers, arrays, tuples and aggregates.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use super::expression::Scope;
use super::lexer::{Dialect, Token, TokenKind, bracketed, split};
use super::literals;
use super::table::Table;
use crate::ImportError;

const DEEPEST_LIST: usize = 8;

/// Appends the comma-separated `items` to `table`. `bounds` are the declared indices, where known.
pub(super) fn read(
    table: &mut Table,
    items: &[Token],
    bounds: Option<RangeInclusive<u64>>,
    scope: &Scope,
) -> Result<(), ImportError> {
    read_nested(table, items, bounds, scope, 0)
}

fn read_nested(
    table: &mut Table,
    items: &[Token],
    bounds: Option<RangeInclusive<u64>>,
    scope: &Scope,
    depth: usize,
) -> Result<(), ImportError> {
    for item in in_index_order(table, items, bounds, scope)? {
        let start = table.values.len();
        let groups = table.groups.len();
        match (item, inner_list(item, scope.dialect).filter(|_| depth < DEEPEST_LIST)) {
            ([], _) => table.push(Ok(Default::default())),
            (_, Some(inside)) => read_nested(table, inside, None, scope, depth + 1)?,
            _ if is_string(item, scope) => {
                item.iter().for_each(|piece| table.push_text(&literals::string(piece.text, scope.dialect)));
            }
            _ => {
                table.push(scope.evaluate(item));
                continue;
            }
        }
        if !item.is_empty() && table.groups.len() == groups {
            table.groups.push(table.values.len() - start);
        }
        table.check_room(0)?;
    }
    Ok(())
}

pub(super) fn is_string(item: &[Token], scope: &Scope) -> bool {
    !item.is_empty()
        && item.iter().all(|token| token.kind == TokenKind::Text)
        && scope.evaluate(item).is_err()
}

fn inner_list<'t, 'a>(item: &'t [Token<'a>], dialect: Dialect) -> Option<&'t [Token<'a>]> {
    let wrappers = item.iter().take_while(|token| token.is_any(&["&", "'", "bytearray", "bytes"])).count();
    let (inside, _) = bracketed(&item[wrappers..]).filter(|(_, after)| after.is_empty())?;
    let is_list = match item[wrappers].text {
        "(" => wrappers > 0 || split(inside, ",").len() > 1 || split(inside, "=>").len() > 1,
        "{" => dialect != Dialect::Verilog || wrappers > 0,
        _ => true,
    };
    is_list.then_some(inside)
}

/// The items once indices, ranges, `others` and repeats are spelled out. A gap is an empty item.
fn in_index_order<'t, 'a>(
    table: &Table,
    items: &'t [Token<'a>],
    bounds: Option<RangeInclusive<u64>>,
    scope: &Scope,
) -> Result<Vec<&'t [Token<'a>]>, ImportError> {
    if let [item, count] = split(items, ";")[..] {
        let count = scope.integer(count).unwrap_or(0);
        return table
            .check_room(count.saturating_mul(item.len() as u64))
            .map(|()| vec![item; count as usize]);
    }
    let (mut placed, mut others) = (BTreeMap::new(), None);
    let (mut next, mut spelled_out) = (bounds.as_ref().map_or(0, |bounds| *bounds.start()), 0u64);
    for item in split(items, ",") {
        let (choices, value) =
            match (scope.dialect, &split(item, "=>")[..], &split(item, ":")[..], bracketed(item)) {
                (Dialect::Vhdl, &[choices, value], ..) | (_, _, &[choices, value], _) => {
                    (split(choices, "|"), value)
                }
                (.., Some((index, [equals, value @ ..]))) if equals.is("=") => (vec![index], value),
                _ => (vec![&item[..0]], item),
            };
        for choice in choices {
            if choice.first().is_some_and(|word| word.is_any(&["others", "default"])) {
                others = Some(value);
                continue;
            }
            let indices = range(choice, scope).unwrap_or(next..=next);
            spelled_out =
                spelled_out.saturating_add(indices.end().saturating_sub(*indices.start()).saturating_add(1));
            table.check_room(spelled_out)?;
            next = indices.end().saturating_add(1);
            placed.extend(indices.map(|index| (index, value)));
        }
    }
    let used = placed.keys().next().zip(placed.keys().last()).map(|(&first, &last)| first..=last);
    let Some(indices) = bounds.filter(|_| others.is_some()).or(used) else { return Ok(Vec::new()) };
    let heaviest = placed.values().chain(&others).map(|item| item.len()).max().unwrap_or(1) as u64;
    let unwritten =
        indices.end().saturating_sub(*indices.start()).saturating_sub(split(items, ",").len() as u64);
    table.check_room(unwritten.saturating_mul(heaviest.max(1)))?;
    Ok(indices.map(|index| placed.get(&index).copied().or(others).unwrap_or_default()).collect())
}

/// One index, `a to b` or `b downto a`.
pub(super) fn range(tokens: &[Token], scope: &Scope) -> Option<RangeInclusive<u64>> {
    match (&split(tokens, "to")[..], &split(tokens, "downto")[..]) {
        (&[low, high], _) | (_, &[high, low]) => Some(scope.integer(low)?..=scope.integer(high)?),
        _ => scope.integer(tokens).map(|index| index..=index),
    }
}
