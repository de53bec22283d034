//! Splits one line of a script into words and quoted texts.

use alloc::string::String;
use alloc::vec::Vec;

use super::ScriptError;

#[derive(Clone, Debug)]
pub(super) struct Token {
    pub text: String,
    pub is_quoted: bool,
    pub line: usize,
    pub column: usize,
}

impl Token {
    pub fn error(&self, problem: impl Into<String>) -> ScriptError {
        ScriptError { line: self.line, column: self.column, problem: problem.into() }
    }

    pub fn is(&self, word: &str) -> bool {
        !self.is_quoted && self.text.eq_ignore_ascii_case(word)
    }

    /// The text, short enough to quote in a message.
    pub fn excerpt(&self) -> String {
        self.text.chars().take(24).flat_map(char::escape_debug).collect()
    }
}

pub(super) fn split(line: usize, source: &str) -> Result<Vec<Token>, ScriptError> {
    let is_separator = |character: char| character.is_whitespace() || matches!(character, ',' | '\u{FEFF}');
    let mut characters = source.chars().zip(1..).peekable();
    let mut tokens = Vec::new();
    while let Some((first, column)) = characters.next() {
        let mut token = Token { text: String::new(), is_quoted: first == '"', line, column };
        match first {
            '#' => break,
            '/' if characters.peek().is_some_and(|next| next.0 == '/') => break,
            '"' => quoted(&mut token, &mut characters)?,
            _ if is_separator(first) => continue,
            _ => {
                token.text.push(first);
                while let Some((next, _)) =
                    characters.next_if(|&(next, _)| !is_separator(next) && !"#\"/".contains(next))
                {
                    token.text.push(next);
                }
            }
        }
        tokens.push(token);
    }
    Ok(tokens)
}

fn quoted(
    token: &mut Token,
    characters: &mut impl Iterator<Item = (char, usize)>,
) -> Result<(), ScriptError> {
    while let Some((character, column)) = characters.next() {
        match character {
            '"' => return Ok(()),
            '\\' => match characters.next() {
                Some((escaped @ ('"' | '\\'), _)) => token.text.push(escaped),
                _ => {
                    return Err(ScriptError {
                        column,
                        ..token.error("a backslash is written \\\\, and a quote \\\"")
                    });
                }
            },
            _ => token.text.push(character),
        }
    }
    Err(token.error("this text has no closing quote"))
}
