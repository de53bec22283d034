//! Verilog and VHDL: initialised arrays, assignments to elements, and case statements.

mod assignments;
mod cases;
mod choices;
mod declarations;
mod dot_rows;

use self::assignments::Assignments;
use self::cases::{Cases, Label};
use self::declarations::ArrayTypes;
use super::expression::Scope;
use super::lexer::lex;
use super::lists;
use super::table::{Table, Tables};
use super::token::{Dialect, Token, TokenKind, bracketed, split, top_level};
use crate::ImportError;

struct Reader {
    scope: Scope,
    tables: Tables,
    array_types: ArrayTypes,
    cases: Cases,
    assignments: Assignments,
}

pub(super) fn read(text: &str, dialect: Dialect) -> Result<Vec<Table>, ImportError> {
    let mut scope = Scope::new(dialect);
    declarations::define_macros(text, &mut scope)?;
    let tokens = lex(text, dialect)?;
    if is_bare_list(&tokens) {
        let mut table = Table::new("", tokens[0].line);
        lists::read(&mut table, split(&tokens, ";")[0], &[], &scope)?;
        return Ok(vec![table]);
    }
    let mut reader = Reader {
        scope,
        tables: Tables::default(),
        array_types: ArrayTypes::default(),
        cases: Cases::default(),
        assignments: Assignments::default(),
    };
    split(&tokens, ";").into_iter().try_for_each(|statement| reader.statement(statement))?;
    reader.add_listed_texts(&tokens)?;
    reader.assignments.into_tables(&reader.cases, &mut reader.tables)?;
    if let Some(picture) = dot_rows::find(&tokens)? {
        reader.tables.add(picture)?;
    }
    reader.tables.found.sort_by_key(|table| table.line);
    Ok(reader.tables.found)
}

/// Entries pasted without their declaration.
fn is_bare_list(tokens: &[Token]) -> bool {
    let starts_list = |first: &Token| {
        first.is("(") || matches!(first.kind, TokenKind::Number(_)) && split(tokens, ",").len() > 1
    };
    tokens.first().is_some_and(starts_list) && !tokens.iter().any(|token| token.is_any(&["=", "<="]))
}

impl Reader {
    fn statement(&mut self, tokens: &[Token]) -> Result<(), ImportError> {
        let operator = self.assignment_operator(tokens);
        let head = &tokens[..operator.unwrap_or(tokens.len())];
        self.cases.follow(head, &self.scope)?;
        self.array_types.note(head, &self.scope);
        declarations::define_parameters(head, &mut self.scope);
        let Some(operator) = operator else { return Ok(()) };
        let value = without_delay(&tokens[operator + 1..]);
        declarations::define_constants(head, value, &mut self.scope);

        let target =
            if tokens[operator].is("return") { Some(("result".into(), None)) } else { self.target(head) };
        let Some((name, index)) = target else { return Ok(()) };
        if let Some(items) = self.list_in(value) {
            let mut table = Table::new(&name, value[0].line);
            self.array_types.read(&mut table, head, items, &self.scope)?;
            self.tables.add(table)
        } else if value.iter().any(|token| token.is("when")) {
            self.selected_assignment(&name, head, value)
        } else if let Some(arms) = choices::chain(value) {
            self.chained_assignment(&name, &arms)
        } else if let Some(index) = index {
            self.assignments.add(&name, None, &[Label::Index(index)], value, &self.scope)
        } else {
            self.cases.note_assignment(&name, value, &self.scope);
            let Some((case, labels)) = self.cases.current_arm() else { return Ok(()) };
            self.assignments.add(&name, Some(case), labels, value, &self.scope)
        }
    }

    /// Those that share a declaration, as in `parameter LINE1 = "Hello", LINE2 = "world"`.
    fn add_listed_texts(&mut self, tokens: &[Token]) -> Result<(), ImportError> {
        for run in tokens.windows(5) {
            let [before, name, equals, _, after] = run else { continue };
            let is_listed = before.is(",") || after.is_any(&[",", ")"]);
            if is_listed && equals.is("=") && self.is_verilog() && lists::is_string(&run[3..4], &self.scope) {
                let mut table = Table::new(name.text, name.line);
                lists::read(&mut table, &run[3..4], &[], &self.scope)?;
                self.tables.add(table)?;
            }
        }
        Ok(())
    }

    fn is_verilog(&self) -> bool {
        self.scope.dialect == Dialect::Verilog
    }

    /// In VHDL, a `<=` before `then` compares, and a `return` before `is` gives a type.
    fn assignment_operator(&self, tokens: &[Token]) -> Option<usize> {
        let preamble_end =
            top_level(tokens).filter(|&at| tokens[at].is_any(&["then", "is"]) && !self.is_verilog()).last();
        let operators: &[&str] =
            if self.is_verilog() { &["<=", "=", "return"] } else { &["<=", ":=", "return"] };
        top_level(tokens).find(|&at| Some(at) > preamble_end && tokens[at].is_any(operators))
    }

    /// The name that is assigned to, and its index if that is constant. Two indices count as one.
    fn target(&self, head: &[Token]) -> Option<(String, Option<u64>)> {
        let starts: Vec<usize> = top_level(head).collect();
        let is_declaration = |at: usize| {
            at > 1 && head[at].is(":") && head[at - 2].is_any(&["constant", "signal", "variable"])
        };
        if let Some(&colon) = starts.iter().rfind(|&&at| is_declaration(at) || at == 1 && head[at].is(":"))
            && !self.is_verilog()
        {
            return Some((head[colon - 1].text.into(), None));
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
        let items = split(inside, ",").len();
        let is_list = if self.is_verilog() {
            let width = self.scope.evaluate(value).ok().and_then(|number| number.width);
            let is_of_rows = split(inside, ",").iter().all(|item| lists::is_string(item, &self.scope));
            is_pattern || is_of_rows && items > 1 || items > 2 && width.is_none_or(|width| width > 10)
        } else {
            items > 1 || matches!(inside, [index, arrow, _, ..] if arrow.is("=>") && !index.is("others"))
        };
        is_list.then_some(inside)
    }

    fn chained_assignment(&mut self, name: &str, arms: &[choices::Arm]) -> Result<(), ImportError> {
        self.cases.open(arms[0].test.map(|(selector, _)| selector));
        for arm in arms {
            self.cases.enter_arm(arm.test.map(|(_, label)| label), &self.scope)?;
            if let Some((case, labels)) = self.cases.current_arm() {
                self.assignments.add(name, Some(case), labels, arm.value, &self.scope)?;
            }
        }
        self.cases.close();
        Ok(())
    }

    /// VHDL's `v when 0, w when 1` and `v when i = 0 else w`.
    fn selected_assignment(
        &mut self,
        name: &str,
        head: &[Token],
        value: &[Token],
    ) -> Result<(), ImportError> {
        let selector = head.iter().position(|token| token.is("with")).and_then(|at| head.get(at + 1..at + 2));
        self.cases.open(selector);
        for arm in split(value, ",").into_iter().flat_map(|part| split(part, "else")) {
            let parts = split(arm, "when");
            let choices = parts.get(1).and_then(|condition| split(condition, "=").pop());
            self.cases.enter_arm(choices, &self.scope)?;
            if let (Some((case, labels)), Some(value)) = (self.cases.current_arm(), parts.first()) {
                self.assignments.add(name, Some(case), labels, value, &self.scope)?;
            }
        }
        self.cases.close();
        Ok(())
    }
}

/// Drops Verilog's `#1` and VHDL's `after 1 ns`.
fn without_delay<'t, 'a>(value: &'t [Token<'a>]) -> &'t [Token<'a>] {
    match value {
        [hash, _, rest @ ..] if hash.is("#") => rest,
        [rest @ .., after, _, _] if after.is("after") => rest,
        _ => value,
    }
}
