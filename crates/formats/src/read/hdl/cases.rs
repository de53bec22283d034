//! Which arm of which case statement an assignment is in.

use std::collections::BTreeMap;

use crate::ImportError;
use crate::read::expression::Scope;
use crate::read::lists;
use crate::read::table::{Entry, name_has};
use crate::read::token::{Dialect, Token, TokenKind, bracketed, split, top_level};

#[derive(Clone, Copy)]
pub(super) enum Label {
    Index(u64),
    Otherwise,
}

pub(super) struct Case {
    /// What it chooses by. Two statements with one selector describe one ROM.
    pub selector: Option<String>,
    /// Whether every label is a name, so that the labels' values are no addresses.
    pub is_state_machine: bool,
    /// What RS was given just before the statement, for the arms that leave it alone.
    pub usual_rs: Option<Entry>,
    arm: Vec<Label>,
}

#[derive(Default)]
pub(super) struct Cases {
    pub all: Vec<Case>,
    /// Indices into `all`, innermost last.
    nesting: Vec<usize>,
    /// A number for each label without a known value, in order of appearance.
    states: BTreeMap<String, u64>,
    latest_rs: Option<Entry>,
}

pub(super) fn is_rs(name: &str) -> bool {
    name_has(name, &["rs", "lcdrs"]) && !name.contains(',')
}

impl Cases {
    /// Takes in everything that precedes a statement's assignment.
    pub fn follow(&mut self, head: &[Token], scope: &Scope) -> Result<(), ImportError> {
        let mark = if scope.dialect == Dialect::Verilog { ":" } else { "=>" };
        let mut labels_start = 0;
        for at in top_level(head) {
            let token = &head[at];
            let follows = |word| at > 0 && head[at - 1].is(word);
            if token.is("endcase") || token.is("case") && follows("end") {
                self.close();
            } else if token.is_any(&["case", "casez", "casex"]) {
                let rest = &head[at + 1..];
                let brackets = bracketed(rest);
                self.open(brackets.map(|(inside, _)| inside).or(rest.get(..1)));
                labels_start = brackets.map_or(at + 1, |(_, after)| head.len() - after.len());
            } else if token.is(mark) && at > labels_start && !follows("begin") {
                self.enter_arm(Some(&head[labels_start..at]), scope)?;
            }
            if token.is(mark) || token.is_any(&["when", "begin", "end", "endcase"]) {
                labels_start = at + 1;
            }
            if token.is(mark) || token.is_any(&["else", "elsif", "end", "endcase", "always", "assign"]) {
                self.latest_rs = None;
            }
        }
        Ok(())
    }

    pub fn note_assignment(&mut self, name: &str, value: &[Token], scope: &Scope) {
        if is_rs(name) {
            self.latest_rs = Some(scope.evaluate(value));
        }
    }

    pub fn open(&mut self, selector: Option<&[Token]>) {
        self.nesting.push(self.all.len());
        let usual_rs = self.latest_rs.take();
        self.all.push(Case {
            selector: selector.map(spelled),
            is_state_machine: true,
            usual_rs,
            arm: Vec::new(),
        });
    }

    pub fn close(&mut self) {
        self.nesting.pop();
    }

    /// Without `choices`, this is the arm for all other values.
    pub fn enter_arm(&mut self, choices: Option<&[Token]>, scope: &Scope) -> Result<(), ImportError> {
        if self.nesting.is_empty() {
            // Arms were pasted without their `case`.
            self.open(None);
        }
        let case = &mut self.all[self.nesting[self.nesting.len() - 1]];
        case.arm = Vec::from_iter(choices.is_none().then_some(Label::Otherwise));
        let separator = if scope.dialect == Dialect::Verilog { "," } else { "|" };
        for choice in split(choices.unwrap_or_default(), separator) {
            if lists::is_others(choice) {
                case.arm.push(Label::Otherwise);
            } else if let Some(indices) = lists::range(choice, scope) {
                scope.spend_on_entries(indices.end().saturating_sub(*indices.start()), choice)?;
                case.is_state_machine &= matches!(choice, [name] if name.kind == TokenKind::Word);
                case.arm.extend(indices.map(Label::Index));
            } else {
                let next = self.states.len() as u64;
                case.arm.push(Label::Index(*self.states.entry(spelled(choice)).or_insert(next)));
            }
        }
        Ok(())
    }

    /// The innermost statement's index, and the labels of its arm.
    pub fn current_arm(&self) -> Option<(usize, &[Label])> {
        self.nesting.last().map(|&case| (case, &self.all[case].arm[..]))
    }
}

fn spelled(tokens: &[Token]) -> String {
    tokens.iter().map(|token| token.text.to_ascii_lowercase()).collect()
}
