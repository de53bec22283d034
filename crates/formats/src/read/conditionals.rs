//! `#ifdef` and `` `ifdef ``: the branch that a compiler would take, given this file alone.

use std::collections::BTreeMap;

use super::literals;
use super::token::Dialect;

pub(super) const ASSUMPTION: &str =
    "An #ifdef or `ifdef asks about a name that this file does not define, so that is taken as undefined.";

/// A source with the other branches blanked, line for line.
pub(super) struct Chosen {
    pub text: String,
    /// Whether a name was asked about that could be defined elsewhere.
    pub is_assumed: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Branch {
    Taken,
    NotYet,
    Over,
    /// Every branch is left for the reader.
    LeftAlone,
}

#[derive(Default)]
struct Macros<'a> {
    values: BTreeMap<&'a str, &'a str>,
    is_assumed: bool,
}

/// In C only those inside a table are chosen between, since the user may want a table from either branch.
pub(super) fn choose(text: &str, dialect: Dialect) -> Chosen {
    let mark = if dialect == Dialect::Verilog { '`' } else { '#' };
    let (mut chosen, mut macros) = (String::new(), Macros::default());
    let (mut branches, mut hidden_by, mut in_table) = (Vec::new(), 0, false);
    let hides = |branch: Option<&Branch>| usize::from(matches!(branch, Some(Branch::NotYet | Branch::Over)));
    for line in text.lines() {
        let code = line.split("//").next().unwrap_or_default().trim();
        let directive = code.strip_prefix(mark).unwrap_or_default().trim_start();
        let (word, argument) =
            directive.split_at(directive.find(|it: char| !it.is_alphabetic()).unwrap_or(directive.len()));
        let mut is_kept = hidden_by == 0;
        match word {
            "define" if is_kept => macros.define(argument),
            "if" | "ifdef" | "ifndef" => {
                let is_decided = is_kept && (in_table || dialect == Dialect::Verilog);
                let branch = if is_decided { macros.branch(word, argument) } else { Branch::LeftAlone };
                is_kept &= branch == Branch::LeftAlone;
                hidden_by += hides(Some(&branch));
                branches.push(branch);
            }
            "elif" | "elsif" | "else" | "endif" if let Some(before) = branches.pop() => {
                let next = match (before, word) {
                    (_, "endif") => None,
                    (Branch::NotYet, _) => Some(macros.branch(word, argument)),
                    (Branch::Taken, _) => Some(Branch::Over),
                    (same, _) => Some(same),
                };
                hidden_by = hidden_by + hides(next.as_ref()) - hides(Some(&before));
                branches.extend(next);
                is_kept &= before == Branch::LeftAlone;
                if before == Branch::NotYet && next == Some(Branch::LeftAlone) {
                    chosen += "#if ?";
                }
            }
            "" if is_kept => {
                in_table = (in_table || code.contains("= {") || code.contains("={") || code.ends_with('='))
                    && !code.contains(';')
            }
            _ => {}
        }
        chosen.extend([if is_kept { line } else { "" }, "\n"]);
    }
    Chosen { text: chosen, is_assumed: macros.is_assumed }
}

impl<'a> Macros<'a> {
    fn define(&mut self, definition: &'a str) {
        let mut words = definition.split_whitespace();
        self.values.extend(words.next().map(|name| (name, words.next().unwrap_or("1"))));
    }

    fn branch(&mut self, word: &str, argument: &str) -> Branch {
        let holds = match word {
            "else" => Some(true),
            "ifdef" | "elsif" => Some(self.look_up(argument).is_some()),
            "ifndef" => Some(self.look_up(argument).is_none()),
            _ => self.holds(argument),
        };
        holds.map_or(Branch::LeftAlone, |holds| if holds { Branch::Taken } else { Branch::NotYet })
    }

    fn look_up(&mut self, name: &str) -> Option<&'a str> {
        let value = self.values.get(name.trim_matches([' ', '\t', '(', ')'])).copied();
        self.is_assumed |= value.is_none();
        value
    }

    /// One test: `NAME`, `defined(NAME)`, either after `!`, or `NAME == VALUE`.
    fn holds(&mut self, test: &str) -> Option<bool> {
        let test = test.trim();
        if test.contains(['&', '|', '<', '>']) {
            return None;
        } else if let Some((left, right)) = test.split_once("==").or(test.split_once("!=")) {
            return Some((self.number(left)? == self.number(right)?) == test.contains("=="));
        }
        let plain = test.strip_prefix('!').unwrap_or(test).trim();
        let holds = match plain.strip_prefix("defined") {
            Some(name) => self.look_up(name).is_some(),
            None => self.number(plain)? != 0,
        };
        Some(holds != test.starts_with('!'))
    }

    fn number(&mut self, text: &str) -> Option<u64> {
        const LONGEST_CHAIN: usize = 4;
        let mut text = text.trim_matches([' ', '\t', '(', ')']);
        for _ in 0..LONGEST_CHAIN {
            if let Some(number) = literals::number(text, Dialect::Software) {
                return Some(number.value);
            } else if text.contains(|it: char| !it.is_alphanumeric() && it != '_') {
                return None;
            }
            text = self.look_up(text).unwrap_or("0");
        }
        None
    }
}
