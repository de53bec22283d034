//! Lists between brackets: initialisers, arrays, tuples and aggregates.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use lcdlab_messages::message;

use super::expression::Scope;
use super::literals;
use super::table::Table;
use super::token::{Dialect, Number, Token, TokenKind, bracketed, every_bit, split};
use crate::ImportError;

pub(super) const DEEPEST_LIST: usize = 8;

/// The declared indices of one dimension, where they are known.
pub(super) type Bounds = Option<RangeInclusive<u64>>;
type Item<'t, 'a> = &'t [Token<'a>];

/// Appends the comma-separated `items` to `table`. The outermost of the `bounds` comes first.
pub(super) fn read(
    table: &mut Table,
    items: Item,
    bounds: &[Bounds],
    scope: &Scope,
) -> Result<(), ImportError> {
    Reader { table, scope, depth: 0 }.list(items, bounds)
}

struct Reader<'r> {
    table: &'r mut Table,
    scope: &'r Scope,
    depth: usize,
}

impl Reader<'_> {
    fn list(&mut self, list: Item, bounds: &[Bounds]) -> Result<(), ImportError> {
        let inner_bounds = bounds.get(1..).unwrap_or_default();
        let mut items = self.in_index_order(list, bounds.first().cloned().flatten())?;
        self.scope.spend(items.iter().map(|item| item.len() as u64 + 1).sum(), list)?;
        let has_lists = items.iter().any(|item| self.inner_list(item, inner_bounds).is_some());
        if has_lists && self.scope.dialect == Dialect::Software {
            self.drop_labels(&mut items);
        }
        let width = items.iter().take(64).filter_map(|item| self.scope.evaluate(item).ok()?.width).max();
        for item in items {
            let (start, groups) = (self.table.values.len(), self.table.groups.len());
            let is_group = self.item(item, inner_bounds, width)? || has_lists && item.is_empty();
            if is_group && self.table.groups.len() == groups {
                self.table.groups.push(self.table.values.len() - start);
            }
            self.table.check_room(0)?;
        }
        Ok(())
    }

    /// Says whether it was a list or a string. `width` is that of the entries beside it.
    fn item(&mut self, item: Item, bounds: &[Bounds], width: Option<u32>) -> Result<bool, ImportError> {
        if let Some(inside) = self.inner_list(item, bounds) {
            self.descend(inside, bounds)?;
        } else if let Some(terms) = self.joined_lists(item) {
            for (inside, count) in terms {
                self.scope.spend_on_entries(count, item)?;
                (0..count).try_for_each(|_| self.descend(inside, bounds))?;
            }
        } else if is_string(item, self.scope) {
            self.scope.spend(item.iter().map(|piece| piece.text.len() as u64).sum(), item)?;
            item.iter()
                .for_each(|piece| self.table.push_text(&literals::string(piece.text, self.scope.dialect)));
        } else {
            self.table.push(match (item, width) {
                ([], _) => Ok(Number::default()),
                ([minus, rest @ ..], _)
                    if minus.is("-")
                        && let Some(size @ 1..=128) = self.scope.integer(rest) =>
                {
                    Ok(Number { value: 0x100 - size, width })
                }
                (_, Some(bits @ 1..64)) if every_bit(item) == Some(1) => {
                    Ok(Number { value: (1 << bits) - 1, width })
                }
                _ => self.scope.evaluate(item),
            });
            return Ok(false);
        }
        Ok(true)
    }

    fn descend(&mut self, list: Item, bounds: &[Bounds]) -> Result<(), ImportError> {
        if self.depth == DEEPEST_LIST {
            return Err(ImportError::at(self.table.line, message!(ListsTooDeep, limit = DEEPEST_LIST)));
        }
        Reader { table: self.table, scope: self.scope, depth: self.depth + 1 }.list(list, bounds)
    }

    /// In a record such as `{"heart", 0, {...}}`, the name and the slot are not data.
    fn drop_labels(&mut self, items: &mut Vec<Item>) {
        let count = items.len();
        let is_label = |item: Item| is_string(item, self.scope) || self.scope.evaluate(item).is_ok();
        items.retain(|item| self.inner_list(item, &[]).is_some() || !is_label(item));
        if items.len() < count {
            self.table.note(message!(EntriesBesideLists));
        }
    }

    fn inner_list<'t, 'a>(&self, item: Item<'t, 'a>, bounds: &[Bounds]) -> Option<Item<'t, 'a>> {
        let wrappers = match item {
            [record, brace, ..] if record.kind == TokenKind::Word && brace.is("{") => 1,
            _ => item.iter().take_while(|token| token.is_any(&["&", "'", "bytearray", "bytes"])).count(),
        };
        let (inside, _) = bracketed(&item[wrappers..]).filter(|(_, after)| after.is_empty())?;
        let is_list = match item[wrappers].text {
            _ if every_bit(item).is_some() => !bounds.is_empty(),
            "(" => wrappers > 0 || split(inside, ",").len() > 1 || split(inside, "=>").len() > 1,
            "{" => self.scope.dialect != Dialect::Verilog || wrappers > 0,
            _ => true,
        };
        is_list.then_some(inside)
    }

    /// Python's `[a] + [b] * 3` and an assembler's `3 dup (b)`: each list, and how often it comes.
    fn joined_lists<'t, 'a>(&self, item: Item<'t, 'a>) -> Option<Vec<(Item<'t, 'a>, u64)>> {
        let repeated = |term: Item<'t, 'a>| match (&split(term, "*")[..], &split(term, "dup")[..]) {
            (_, &[count, list]) => Some((bracketed(list)?.0, self.scope.integer(count)?)),
            (&[list, count], _) => Some((self.inner_list(list, &[])?, self.scope.integer(count)?)),
            _ => Some((self.inner_list(term, &[])?, 1)),
        };
        (item.len() > 3).then(|| split(item, "+").into_iter().map(repeated).collect())?
    }

    /// The items once indices, ranges, `others` and repeats are spelled out. A gap is an empty item.
    fn in_index_order<'t, 'a>(
        &mut self,
        list: Item<'t, 'a>,
        bounds: Bounds,
    ) -> Result<Vec<Item<'t, 'a>>, ImportError> {
        if let [item, count] = split(list, ";")[..] {
            let Some(count) = self.scope.integer(count) else { return Ok(vec![count]) };
            return self.table.check_room(count).map(|()| vec![item; count as usize]);
        }
        let items: Vec<_> = split(list, ",").into_iter().map(|item| self.choices_and_value(item)).collect();
        if items.iter().all(|(choices, _)| choices.is_empty()) {
            return Ok(items.into_iter().map(|(_, value)| value).collect());
        }
        let (placed, others) = self.place(&items, bounds.as_ref().map_or(0, |bounds| *bounds.start()))?;
        let used = placed.keys().next().zip(placed.keys().last()).map(|(&first, &last)| first..=last);
        let indices = match (bounds.filter(|_| others.is_some()), used) {
            (Some(declared), _) => declared,
            (None, Some(used)) if self.scope.dialect != Dialect::Vhdl => 0..=*used.end(),
            (None, Some(used)) => used,
            // Nothing says how many `others` there are, so the word itself is reported.
            (None, None) => return Ok(vec![list]),
        };
        if self.depth == 0 {
            self.table.first_address = *indices.start();
            self.table.filler = others.and_then(|value| self.scope.integer(value));
        }
        self.table.check_room(indices.end().saturating_sub(*indices.start()).saturating_add(1))?;
        Ok(indices.map(|index| placed.get(&index).copied().or(others).unwrap_or_default()).collect())
    }

    /// The values by index, and the one for all other indices.
    fn place<'t, 'a>(
        &self,
        items: &[(Item<'t, 'a>, Item<'t, 'a>)],
        mut next: u64,
    ) -> Result<(BTreeMap<u64, Item<'t, 'a>>, Option<Item<'t, 'a>>), ImportError> {
        let (mut placed, mut others) = (BTreeMap::new(), None);
        for &(choices, value) in items {
            let choices = if choices.is_empty() { vec![choices] } else { split(choices, "|") };
            for choice in choices {
                if is_others(choice) {
                    others = Some(value);
                    continue;
                }
                let indices = range(choice, self.scope).unwrap_or(next..=next);
                self.scope.spend_on_entries(indices.end().saturating_sub(*indices.start()), choice)?;
                next = indices.end().saturating_add(1);
                placed.extend(indices.map(|index| (index, value)));
            }
        }
        Ok((placed, others))
    }

    /// The choices are empty if the item takes the next place. A key or a field's name is no index.
    fn choices_and_value<'t, 'a>(&self, item: Item<'t, 'a>) -> (Item<'t, 'a>, Item<'t, 'a>) {
        let mark = if self.scope.dialect == Dialect::Vhdl { "=>" } else { ":" };
        let is_conditional = || item.iter().any(|token| token.is("?"));
        match (item, bracketed(item)) {
            ([] | [_], _) => (&[], item),
            ([dot, _, equals, value @ ..], _) if dot.is(".") && equals.is("=") => (&[], value),
            (_, Some((index, [equals, value @ ..]))) if equals.is("=") => (index, value),
            _ => match split(item, mark)[..] {
                [_, _] if is_conditional() => (&[], item),
                [_, value] if self.scope.dialect == Dialect::Software => (&[], value),
                [choices, value] => (choices, value),
                _ => (&[], item),
            },
        }
    }
}

pub(super) fn is_string(item: Item, scope: &Scope) -> bool {
    !item.is_empty()
        && item.iter().all(|token| token.kind == TokenKind::Text)
        && scope.evaluate(item).is_err()
}

pub(super) fn is_others(choice: Item) -> bool {
    choice.first().is_some_and(|word| word.is_any(&["others", "default"]))
}

/// One index, `a to b` or `b downto a`.
pub(super) fn range(tokens: Item, scope: &Scope) -> Option<RangeInclusive<u64>> {
    match (&split(tokens, "to")[..], &split(tokens, "downto")[..]) {
        (&[low, high], _) | (_, &[high, low]) => Some(scope.integer(low)?..=scope.integer(high)?),
        _ => scope.integer(tokens).map(|index| index..=index),
    }
}
