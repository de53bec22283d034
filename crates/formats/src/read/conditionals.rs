//! `#ifdef` and `` `ifdef ``: the branch that a compiler would take, given this file alone.

use std::collections::BTreeMap;

use super::literals;
use super::token::Dialect;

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

#[derive(Clone, Copy)]
struct Standing {
    /// Whether the reader gets to see a line.
    is_shown: bool,
    /// Whether a compiler would.
    is_compiled: bool,
}

struct Conditional {
    branch: Branch,
    /// Whether the branches that are not taken are blanked.
    is_cut: bool,
    outside: Standing,
}

#[derive(Default)]
struct Macros<'a> {
    values: BTreeMap<&'a str, &'a str>,
    is_assumed: bool,
}

/// In C only those inside a table are cut, since the user may want a table from either branch.
pub(super) fn choose(text: &str, dialect: Dialect) -> Chosen {
    let mark = if dialect == Dialect::Verilog { '`' } else { '#' };
    let (mut lines, mut macros, mut open) = (Vec::new(), Macros::default(), Vec::<Conditional>::new());
    let (mut in_table, mut in_comment, mut is_assumed) = (false, false, false);
    // The definitions that a compiler would pass over, but for those beside a table that may use them.
    let (mut passed_over, mut branch_start) = (Vec::new(), 0);
    for line in text.lines() {
        let code = code_of(line, &mut in_comment);
        let directive = code.strip_prefix(mark).unwrap_or_default().trim_start();
        let (word, argument) =
            directive.split_at(directive.find(|it: char| !it.is_alphabetic()).unwrap_or(directive.len()));
        let here = open.last().map_or(Standing { is_shown: true, is_compiled: true }, Conditional::inside);
        let mut kept = if here.is_shown { line } else { "" };
        match word {
            "define" if here.is_compiled => {
                macros.define(argument);
                if in_table && argument.split_whitespace().count() == 1 {
                    kept = "";
                }
            }
            "define" => {
                passed_over.extend(argument.split_whitespace().next().map(|name| (lines.len(), name)))
            }
            "undef" if here.is_compiled => _ = macros.values.remove(argument.trim()),
            "if" | "ifdef" | "ifndef" => {
                let is_cut = here.is_shown && (in_table || dialect == Dialect::Verilog);
                macros.is_assumed = false;
                let branch = macros.branch(word, argument);
                is_assumed |= is_cut && macros.is_assumed;
                if is_cut && branch != Branch::LeftAlone {
                    kept = "";
                }
                open.push(Conditional { branch, is_cut, outside: here });
                branch_start = passed_over.len();
            }
            "elif" | "elsif" | "else" | "endif" if let Some(before) = open.pop() => {
                macros.is_assumed = false;
                let next = match (before.branch, word) {
                    (_, "endif") => None,
                    (Branch::NotYet, _) => Some(macros.branch(word, argument)),
                    (Branch::Taken, _) => Some(Branch::Over),
                    (same, _) => Some(same),
                };
                is_assumed |= before.is_cut && macros.is_assumed;
                if before.is_cut && before.branch != Branch::LeftAlone {
                    kept = if next == Some(Branch::LeftAlone) { "#if ?" } else { "" };
                }
                open.extend(next.map(|branch| Conditional { branch, ..before }));
                branch_start = passed_over.len();
            }
            "" if here.is_shown && !code.is_empty() => {
                passed_over.truncate(branch_start);
                in_table = (in_table || code.contains("= {") || code.contains("={") || code.ends_with('='))
                    && !code.contains(';');
            }
            _ => {}
        }
        lines.push(kept);
    }
    for (index, _) in passed_over.into_iter().filter(|(_, name)| macros.values.contains_key(name)) {
        lines[index] = "";
    }
    Chosen { text: lines.join("\n") + "\n", is_assumed }
}

/// The first stretch of the line outside comments, or the one that ends a statement.
fn code_of<'a>(line: &'a str, in_comment: &mut bool) -> &'a str {
    let (mut rest, mut code) = (line, "");
    loop {
        if *in_comment {
            let Some((_, after)) = rest.split_once("*/") else { return code };
            (rest, *in_comment) = (after, false);
        }
        let block = rest.split_once("/*").filter(|(before, _)| !before.contains("//"));
        let piece = block.map_or_else(|| rest.split("//").next().unwrap_or_default(), |block| block.0).trim();
        if code.is_empty() || piece.contains(';') && !code.starts_with(['#', '`']) {
            code = piece;
        }
        let Some((_, after)) = block else { return code };
        (rest, *in_comment) = (after, true);
    }
}

impl Conditional {
    fn inside(&self) -> Standing {
        let is_passed_over = matches!(self.branch, Branch::NotYet | Branch::Over);
        Standing {
            is_shown: self.outside.is_shown && !(self.is_cut && is_passed_over),
            is_compiled: self.outside.is_compiled && !is_passed_over,
        }
    }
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
