//! Verilog and VHDL: initialised arrays, assignments to elements, and case statements.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use super::expression::{Number, Scope};
use super::lexer::{Dialect, Token, TokenKind, bracketed, lex, split};
use super::lists;
use super::table::{Entry, Table, Tables};
use crate::ImportError;

/// The values assigned to one name, by index or by case label.
struct Assigned {
    name: String,
    line: usize,
    entries: BTreeMap<u64, Entry>,
    otherwise: Option<Entry>,
}

#[derive(Clone, Copy)]
enum Label {
    Index(u64),
    Otherwise,
}

struct Reader {
    scope: Scope,
    tables: Tables,
    array_types: BTreeMap<String, RangeInclusive<u64>>,
    assigned: Vec<Assigned>,
    latest: BTreeMap<String, usize>,
    /// The labels of the case arm that is being read, and a count for arms whose labels are names.
    arm: Vec<Label>,
    arms: u64,
}

pub(super) fn read(text: &str, dialect: Dialect) -> Result<Vec<Table>, ImportError> {
    let mut reader = Reader {
        scope: Scope::new(dialect),
        tables: Tables::default(),
        array_types: BTreeMap::new(),
        assigned: Vec::new(),
        latest: BTreeMap::new(),
        arm: Vec::new(),
        arms: 0,
    };
    let tokens = lex(text, dialect);
    if tokens.first().is_some_and(|first| first.is("(") || matches!(first.kind, TokenKind::Number(_)))
        && split(&tokens, ",").len() + usize::from(tokens[0].is("(")) > 1
        && !tokens.iter().any(|token| token.is_any(&["=", "<="]))
    {
        let mut table = Table::new("", tokens[0].line);
        lists::read(&mut table, split(&tokens, ";")[0], None, &reader.scope)?;
        return Ok(vec![table]);
    }
    split(&tokens, ";").into_iter().try_for_each(|statement| reader.statement(statement))?;
    reader.finish()
}

impl Reader {
    fn statement(&mut self, mut tokens: &[Token]) -> Result<(), ImportError> {
        let operator = top_level(tokens)
            .find(|&at| tokens[at].is_any(&["<=", ":="]) || tokens[at].is("=") && self.is_verilog());
        let head = &tokens[..operator.unwrap_or(tokens.len())];
        self.follow_case(head);
        self.note_array_type(head);
        let Some(operator) = operator else { return Ok(()) };
        let value = &tokens[operator + 1..];
        tokens = head;

        if let Some(keyword) =
            tokens.iter().rposition(|token| token.is_any(&["constant", "localparam", "parameter"]))
        {
            self.declare(&tokens[keyword + 1..], value);
        }
        let Some((name, indices)) = self.target(tokens) else { return Ok(()) };
        if let Some(items) = self.list_in(value) {
            let mut table = Table::new(&name, value[0].line);
            lists::read(&mut table, items, self.bounds(tokens), &self.scope)?;
            return self.tables.add(table);
        }
        if value.iter().any(|token| token.is("when")) {
            self.selected_assignment(&name, value);
        } else if let Some(index) = indices {
            self.assign(&name, Label::Index(index), value);
        } else {
            self.arm.clone().into_iter().for_each(|label| self.assign(&name, label, value));
        }
        Ok(())
    }

    fn is_verilog(&self) -> bool {
        self.scope.dialect == Dialect::Verilog
    }

    /// Keeps track of which case arm the statement is in.
    fn follow_case(&mut self, head: &[Token]) {
        if head.windows(2).any(|pair| pair[0].is("end") && pair[1].is("case"))
            || head.iter().any(|token| token.is("endcase"))
        {
            self.arm.clear();
        }
        let (mark, separator) = if self.is_verilog() { (":", ",") } else { ("=>", "|") };
        let is_mark = |&at: &usize| head[at].is(mark) && at > 0 && !head[at - 1].is("begin");
        let Some(end) = top_level(head).filter(is_mark).last() else { return };
        let starts_labels = |token: &Token| token.is_any(&["when", "end", "begin", ")", "endcase"]);
        let labels = &head[head[..end].iter().rposition(starts_labels).map_or(0, |at| at + 1)..end];
        self.arm =
            split(labels, separator).into_iter().take(256).flat_map(|label| self.labels(label)).collect();
        self.arms += 1;
    }

    fn labels(&self, label: &[Token]) -> Vec<Label> {
        if label.first().is_some_and(|word| word.is_any(&["others", "default"])) {
            return vec![Label::Otherwise];
        }
        lists::range(label, &self.scope)
            .unwrap_or(self.arms..=self.arms)
            .take(256)
            .map(Label::Index)
            .collect()
    }

    fn note_array_type(&mut self, head: &[Token]) {
        let declared = head.windows(3).position(|words| words[1].is("is") && words[2].is("array"));
        if let Some(at) = declared
            && let Some(bounds) =
                bracketed(&head[at + 3..]).and_then(|(range, _)| lists::range(range, &self.scope))
        {
            self.array_types.insert(head[at].text.to_ascii_lowercase(), bounds);
        }
    }

    fn bounds(&self, declaration: &[Token]) -> Option<RangeInclusive<u64>> {
        let type_at = top_level(declaration).filter(|&at| declaration[at].is(":")).last()? + 1;
        let named = self.array_types.get(&declaration.get(type_at)?.text.to_ascii_lowercase()).cloned();
        named.or_else(|| lists::range(bracketed(&declaration[type_at + 1..])?.0, &self.scope))
    }

    /// One constant, or Verilog's `A = 1, B = 2`.
    fn declare(&mut self, declaration: &[Token], value: &[Token]) {
        let name = if self.is_verilog() { declaration.last() } else { declaration.first() };
        for (index, part) in split(value, ",").into_iter().enumerate() {
            match (index, name, part) {
                (0, Some(name), value) | (_, _, [name, _, value @ ..]) => self.scope.define(name, value),
                _ => {}
            }
        }
    }

    /// The name that is assigned to, and its index if that is constant. Two indices count as one.
    fn target(&self, head: &[Token]) -> Option<(String, Option<u64>)> {
        let starts: Vec<usize> = top_level(head).collect();
        if let Some(&colon) = starts.iter().rfind(|&&at| head[at].is(":") && !self.is_verilog()) {
            return Some((head.get(colon.checked_sub(1)?)?.text.into(), None));
        }
        let name_at = starts.iter().rposition(|&at| !head[at].is_any(&["[", "("]))?;
        let name = match bracketed(&head[starts[name_at]..]) {
            Some((concatenation, _)) => concatenation.iter().take(9).map(|token| token.text).collect(),
            None => head[starts[name_at]].text.into(),
        };
        let indices = starts[name_at + 1..].iter().filter_map(|&at| bracketed(&head[at..]));
        let indices: Option<Vec<u64>> = indices.map(|(index, _)| self.scope.integer(index)).collect();
        Some(match indices.as_deref() {
            Some(&[index]) => (name, Some(index)),
            Some(&[outer, inner]) => (format!("{name}[{outer}]"), Some(inner)),
            _ => (name, None),
        })
    }

    /// The items of `value`, if it is a whole table rather than one entry.
    fn list_in<'t, 'a>(&self, value: &'t [Token<'a>]) -> Option<&'t [Token<'a>]> {
        if lists::is_string(value, &self.scope) {
            return Some(value);
        }
        let is_pattern = value.first()?.is("'");
        let (inside, _) =
            bracketed(&value[usize::from(is_pattern)..]).filter(|(_, after)| after.is_empty())?;
        let is_one_word =
            self.scope.evaluate(value).is_ok_and(|number| number.width.is_some_and(|width| width <= 10));
        let is_list = match self.scope.dialect {
            Dialect::Verilog => is_pattern || split(inside, ",").len() > 2 && !is_one_word,
            _ => {
                split(inside, ",").len() > 1
                    || inside.len() > 2 && inside[1].is("=>") && !inside[0].is("others")
            }
        };
        is_list.then_some(inside)
    }

    /// VHDL's `v when 0, w when 1` and `v when i = 0 else w`.
    fn selected_assignment(&mut self, name: &str, value: &[Token]) {
        for arm in split(value, ",").into_iter().flat_map(|part| split(part, "else")) {
            let parts = split(arm, "when");
            let choice = parts.get(1).and_then(|condition| split(condition, "=").pop());
            let labels = choice.map_or(vec![Label::Otherwise], |choice| self.labels(choice));
            labels.into_iter().for_each(|label| self.assign(name, label, parts.first().unwrap_or(&arm)));
            self.arms += 1;
        }
    }

    fn assign(&mut self, name: &str, label: Label, value: &[Token]) {
        let is_free = |&at: &usize| !matches!(label, Label::Index(index) if self.assigned[at].entries.contains_key(&index));
        let at = self.latest.get(name).copied().filter(is_free).unwrap_or_else(|| {
            let line = value.first().map_or(0, |token| token.line);
            self.assigned.push(Assigned {
                name: name.into(),
                line,
                entries: BTreeMap::new(),
                otherwise: None,
            });
            self.latest.insert(name.into(), self.assigned.len() - 1);
            self.assigned.len() - 1
        });
        match label {
            Label::Index(index) => _ = self.assigned[at].entries.insert(index, self.scope.evaluate(value)),
            Label::Otherwise => self.assigned[at].otherwise = Some(self.scope.evaluate(value)),
        }
    }

    fn finish(mut self) -> Result<Vec<Table>, ImportError> {
        let is_rs =
            |assigned: &&Assigned| assigned.name.to_ascii_lowercase().split('_').any(|word| word == "rs");
        let rs = self.assigned.iter().find(is_rs).map(|rs| (rs.entries.clone(), rs.otherwise.clone()));
        for Assigned { name, line, mut entries, otherwise } in self.assigned {
            if let Some((levels, usual)) = &rs {
                join_rs(&mut entries, levels, usual.as_ref());
            }
            let mut table = Table::new(&name, line);
            table.push_addressed(&entries, otherwise.as_ref())?;
            // Single bits and mostly variable assignments are a state machine's, not a ROM's.
            if table.width != Some(1) && table.faults * 2 <= entries.len() {
                self.tables.add(table)?;
            }
        }
        self.tables.found.sort_by_key(|table| table.line);
        Ok(self.tables.found)
    }
}

/// Puts an RS that is assigned beside each byte into bit 8. An arm that leaves it alone keeps it.
fn join_rs(bytes: &mut BTreeMap<u64, Entry>, levels: &BTreeMap<u64, Entry>, usual: Option<&Entry>) {
    for (index, entry) in bytes {
        let level = levels.range(..=index).next_back().map(|(_, level)| level).or(usual);
        if let (Ok(byte @ Number { width: Some(8), .. }), Some(Ok(Number { value: rs @ 0..=1, .. }))) =
            (entry, level)
        {
            *byte = Number { value: rs << 8 | byte.value, width: Some(9) };
        }
    }
}

/// The indices of the tokens that are not inside brackets.
fn top_level(tokens: &[Token]) -> impl Iterator<Item = usize> {
    let next = |&at: &usize| Some(at + 1 + tokens.get(at)?.closes_after.unwrap_or(0));
    std::iter::successors(Some(0), next).take_while(|&at| at < tokens.len())
}
