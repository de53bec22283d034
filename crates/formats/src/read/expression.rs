//! Constant expressions: literals, named constants, operators, casts and concatenations.

use std::cell::Cell;
use std::collections::BTreeMap;

use lcdlab_messages::message;

use super::literals;
use super::table::{Entry, MAX_ENTRIES, too_many_entries};
use super::token::{Dialect, Number, Token, TokenKind, bracketed, every_bit, split, top_level};
use crate::ImportError;
use crate::error::quoted;

const LONGEST_EXPRESSION: usize = 100;
const LONGEST_CHARACTER: usize = r"'\u{10FFFF}'".len();
/// How many tokens may be visited for each entry that a file is allowed.
const WORK_PER_ENTRY: u64 = 32;
const CASTS: &[&str] = &[
    "byte",
    "char",
    "uint8_t",
    "uint16_t",
    "int",
    "u8",
    "word",
    "const",
    "ord",
    "unsigned",
    "std_logic_vector",
    "to_unsigned",
    "conv_std_logic_vector",
    "to_stdlogicvector",
];

/// The named constants of a file, and the language that gives its operators their meaning.
pub(super) struct Scope {
    pub dialect: Dialect,
    constants: BTreeMap<String, Number>,
    /// Repeats and ranges multiply, so the work of spelling them out is limited for the whole file.
    work_left: Cell<u64>,
}

impl Scope {
    pub const fn new(dialect: Dialect) -> Self {
        Self {
            dialect,
            constants: BTreeMap::new(),
            work_left: Cell::new(MAX_ENTRIES as u64 * WORK_PER_ENTRY),
        }
    }

    pub fn spend(&self, work: u64, on: &[Token]) -> Result<(), ImportError> {
        let left = self.work_left.get().checked_sub(work);
        self.work_left.set(left.ok_or_else(|| too_many_entries(on.first().map_or(1, |token| token.line)))?);
        Ok(())
    }

    pub fn spend_on_entries(&self, count: u64, on: &[Token]) -> Result<(), ImportError> {
        self.spend(count.saturating_mul(WORK_PER_ENTRY), on)
    }

    /// A name that gets a value which is not constant loses the one it had.
    pub fn define(&mut self, name: &Token, value: &[Token]) {
        match self.evaluate(value) {
            Ok(number) => self.constants.insert(self.key(name), number),
            Err(_) => self.constants.remove(&self.key(name)),
        };
    }

    fn key(&self, name: &Token) -> String {
        match self.dialect {
            Dialect::Software | Dialect::Verilog => name.text.into(),
            _ => name.text.to_ascii_lowercase(),
        }
    }

    pub fn evaluate(&self, tokens: &[Token]) -> Entry {
        let line = tokens.first().map_or(0, |token| token.line);
        if tokens.is_empty() || tokens.len() > LONGEST_EXPRESSION {
            return Err(ImportError::at(line, message!(EntryEmptyOrLong)));
        }
        self.binary(tokens, 0).ok_or_else(|| {
            let is_stranger = |token: &&Token| {
                token.kind == TokenKind::Word && !token.is_any(CASTS) && self.operand(&[**token]).is_none()
            };
            let whole = || tokens.iter().map(|token| token.text).collect::<Vec<_>>().join(" ");
            let culprit = tokens.iter().find(is_stranger).map_or_else(whole, |token| token.text.into());
            ImportError::at(line, message!(EntryNotConstant, text = quoted(&culprit)))
        })
    }

    pub fn integer(&self, tokens: &[Token]) -> Option<u64> {
        self.evaluate(tokens).ok().map(|number| number.value)
    }

    /// Splits at the last operator of the loosest level, which makes each level left-associative.
    fn binary(&self, tokens: &[Token], level: usize) -> Option<Number> {
        const LEVELS: [&[&str]; 6] = [&["|", "or"], &["^"], &["&"], &["<<", ">>"], &["+", "-"], &["*", "/"]];
        let Some(operators) = LEVELS.get(level) else { return self.operand(tokens) };
        let last = top_level(tokens).filter(|&at| at > 0 && tokens[at].is_any(operators)).last();
        let Some(at) = last else { return self.binary(tokens, level + 1) };
        let (left, right) = (self.binary(&tokens[..at], level)?, self.binary(&tokens[at + 1..], level + 1)?);
        let (a, b) = (left.value, right.value);
        let value = match tokens[at].text {
            "&" if self.dialect == Dialect::Vhdl => return left.followed_by(right),
            "&" => a & b,
            "^" => a ^ b,
            "<<" => a.checked_shl(b.try_into().ok()?)?,
            ">>" => a.checked_shr(b.try_into().ok()?)?,
            "+" => a.checked_add(b)?,
            "-" => a.checked_sub(b)?,
            "*" => a.checked_mul(b)?,
            "/" => a.checked_div(b)?,
            _ => a | b,
        };
        Some(Number { value, width: left.width.max(right.width) })
    }

    fn operand(&self, tokens: &[Token]) -> Option<Number> {
        match tokens {
            [only] => match only.kind {
                TokenKind::Number(number) => Some(number),
                TokenKind::Text if only.text.len() > LONGEST_CHARACTER => None,
                TokenKind::Text => match literals::string(only.text, self.dialect)[..] {
                    [code] => Some(Number { value: code.into(), width: Some(8) }),
                    _ => None,
                },
                _ => self.constants.get(&self.key(only)).copied(),
            },
            _ if every_bit(tokens) == Some(0) => Some(Number::default()),
            [mark, rest @ ..] if mark.is_any(&["#", "`"]) => self.operand(rest),
            [not, rest @ ..] if not.is("~") => {
                let number = self.operand(rest)?;
                Some(Number {
                    value: !number.value & ((1 << number.width.unwrap_or(8).min(63)) - 1),
                    ..number
                })
            }
            [value @ .., cast, _] if cast.is("as") => self.operand(value),
            [character, _, position, rest @ ..] if character.is("character") && position.is("pos") => {
                self.operand(rest)
            }
            [cast, rest @ ..] if cast.is_any(CASTS) => {
                let arguments = split(bracketed(rest).filter(|(_, after)| after.is_empty())?.0, ",");
                let number = self.binary(arguments.first()?, 0)?;
                let width = arguments.get(1).and_then(|width| self.integer(width)?.try_into().ok());
                Some(Number { width: width.or(number.width), ..number })
            }
            _ => match bracketed(tokens)? {
                (inside, []) if tokens[0].is("{") => self.concatenation(inside),
                (inside, []) => self.binary(inside, 0),
                (cast, value) if cast.iter().all(|word| word.is_any(CASTS)) => self.operand(value),
                _ => None,
            },
        }
    }

    /// What stands between the braces of Verilog's `{a, b}` or `{3{a}}`.
    fn concatenation(&self, inside: &[Token]) -> Option<Number> {
        if let [count, repeated @ ..] = inside
            && repeated.first().is_some_and(|brace| brace.is("{"))
        {
            let (count, part) = (self.operand(&[*count])?.value, self.operand(repeated)?);
            return (1..count.min(65)).try_fold(part, |high, _| high.followed_by(part));
        }
        let mut parts = split(inside, ",").into_iter().map(|part| self.binary(part, 0));
        let first = parts.next()?;
        parts.try_fold(first?, |high, low| high.followed_by(low?))
    }
}
