//! As much Tcl as a clock's constraint needs: words, variables and `expr`.

use std::collections::BTreeMap;

const MAX_DEPTH: u32 = 32;
const MAX_TEXT: usize = 1000;

pub struct Command<'a> {
    pub line: u32,
    /// As they are written, with their quotes, braces or brackets.
    pub words: Vec<&'a str>,
}

impl Command<'_> {
    /// How many braces it leaves open, as `if` and `proc` do. Negative for those that it closes.
    pub fn blocks_opened(&self) -> isize {
        let count =
            |brace: char| self.words.iter().map(|word| word.matches(brace).count() as isize).sum::<isize>();
        count('{') - count('}')
    }
}

/// The commands, without comments. A `#` is taken for one wherever a word could start, as people mean it.
pub fn commands(text: &str) -> Vec<Command<'_>> {
    let mut commands = vec![Command { line: 1, words: Vec::new() }];
    let (mut rest, mut line) = (text, 1);
    while let Some(first) = rest.chars().next() {
        let length = match first {
            '#' => rest.find('\n').unwrap_or(rest.len()),
            '/' if rest.starts_with("//") => rest.find('\n').unwrap_or(rest.len()),
            '/' if rest.starts_with("/*") => rest.find("*/").map_or(rest.len(), |end| end + 2),
            '\\' if let Some((gap, _)) =
                rest[1..].split_once('\n').filter(|(gap, _)| gap.trim().is_empty()) =>
            {
                gap.len() + 2
            }
            '\n' | ';' => {
                commands.push(Command { line: line + u32::from(first == '\n'), words: Vec::new() });
                1
            }
            _ if first.is_whitespace() => first.len_utf8(),
            _ => {
                let length = length_of_word(rest);
                commands.last_mut().into_iter().for_each(|command| command.words.push(&rest[..length]));
                length
            }
        };
        line += rest[..length].matches('\n').count() as u32;
        rest = &rest[length..];
    }
    commands.retain(|command| !command.words.is_empty());
    commands
}

/// Brackets that are never closed end with their line, so that one slip does not hide the rest.
fn length_of_word(text: &str) -> usize {
    let (mut depth, mut is_quoted, mut previous) = (0u32, false, ' ');
    for (at, character) in text.char_indices() {
        let is_outside = depth == 0 && !is_quoted;
        match character {
            '\n' if previous != '\\' || is_outside => return at,
            '"' => is_quoted = !is_quoted,
            '[' | '{' => depth += 1,
            ']' | '}' => depth = depth.saturating_sub(1),
            _ if is_outside && (character.is_whitespace() || character == ';') => return at,
            _ => {}
        }
        previous = character;
    }
    text.len()
}

#[derive(Default)]
pub struct Variables<'a>(BTreeMap<&'a str, String>);

impl<'a> Variables<'a> {
    pub fn set(&mut self, name: &'a str, word: &str) {
        match self.value_of(word) {
            Some(value) => self.0.insert(name, value),
            None => self.0.remove(name),
        };
    }

    /// A word with its variables put in and any `expr` worked out, unless it has a variable that is not known.
    pub fn value_of(&self, word: &str) -> Option<String> {
        let text = self.substituted(word.trim_matches('"').trim())?;
        let Some((expression, unit)) =
            text.strip_prefix('[').and_then(|it| it.trim_start().strip_prefix("expr")?.rsplit_once(']'))
        else {
            return Some(text.trim_matches(['{', '}']).into());
        };
        let expression = expression.replace("[expr", "(").replace(['{', '['], "(").replace(['}', ']'], ")");
        let mut reader = Expression { rest: &expression };
        let value = reader.sum(0).filter(|_| reader.rest.trim().is_empty())?;
        Some(if value.is_whole {
            format!("{}{unit}", value.number)
        } else {
            format!("{:?}{unit}", value.number)
        })
    }

    fn substituted(&self, text: &str) -> Option<String> {
        let mut pieces = text.split('$');
        let mut result = pieces.next()?.to_owned();
        for piece in pieces {
            let (name, after) = match piece.strip_prefix('{') {
                Some(braced) => braced.split_once('}')?,
                None => piece.split_at(
                    piece.find(|it: char| !it.is_alphanumeric() && it != '_').unwrap_or(piece.len()),
                ),
            };
            result = result + self.0.get(name)? + after;
            if result.len() > MAX_TEXT {
                return None;
            }
        }
        Some(result)
    }
}

#[derive(Clone, Copy)]
struct Value {
    number: f64,
    /// Tcl divides whole numbers with no fraction.
    is_whole: bool,
}

struct Expression<'a> {
    rest: &'a str,
}

impl Expression<'_> {
    fn eat(&mut self, text: &str) -> bool {
        self.rest.trim_start().strip_prefix(text).map(|rest| self.rest = rest).is_some()
    }

    fn sum(&mut self, depth: u32) -> Option<Value> {
        let mut left = self.product(depth)?;
        while let Some(operator) = ["+", "-"].into_iter().find(|it| self.eat(it)) {
            let right = self.product(depth)?;
            left.number += if operator == "+" { right.number } else { -right.number };
            left.is_whole &= right.is_whole;
        }
        Some(left)
    }

    fn product(&mut self, depth: u32) -> Option<Value> {
        let mut left = self.operand(depth)?;
        while let Some(operator) = ["*", "/"].into_iter().find(|it| self.eat(it)) {
            let right = self.operand(depth)?;
            left.is_whole &= right.is_whole;
            left.number = match operator {
                "*" => left.number * right.number,
                _ if left.is_whole => (left.number / right.number).floor(),
                _ => left.number / right.number,
            };
        }
        Some(left)
    }

    fn operand(&mut self, depth: u32) -> Option<Value> {
        let is_real = self.eat("double");
        if depth < MAX_DEPTH && self.eat("(") {
            let inside = self.sum(depth + 1).filter(|_| self.eat(")"))?;
            return Some(Value { is_whole: inside.is_whole && !is_real, ..inside });
        }
        let (number, rest) = leading_number(self.rest.trim_start())?;
        let is_whole = !self.rest[..self.rest.len() - rest.len()].contains(['.', 'e', 'E']);
        self.rest = rest;
        Some(Value { number, is_whole })
    }
}

/// The number that a text starts with, which may have an exponent, and what follows it.
pub fn leading_number(text: &str) -> Option<(f64, &str)> {
    let longest =
        text.bytes().take(40).take_while(|byte| byte.is_ascii_digit() || b".eE+-".contains(byte)).count();
    let starts_as_one = text.starts_with(|it: char| it.is_ascii_digit() || it == '.');
    (1..=longest)
        .rev()
        .filter(|_| starts_as_one)
        .find_map(|end| Some((text[..end].parse().ok()?, &text[end..])))
}
