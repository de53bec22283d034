//! A ROM written as `a == 0 ? x : a == 1 ? y : z`.

use crate::read::token::{Token, TokenKind, bracketed, split, top_level};

type Tokens<'t, 'a> = &'t [Token<'a>];

pub(super) struct Arm<'t, 'a> {
    /// The selector, and what it must equal. The last arm has none.
    pub test: Option<(Tokens<'t, 'a>, Tokens<'t, 'a>)>,
    pub value: Tokens<'t, 'a>,
}

/// The arms, if `rest` is such a chain with more than one test.
pub(super) fn chain<'t, 'a>(mut rest: Tokens<'t, 'a>) -> Option<Vec<Arm<'t, 'a>>> {
    let first = |tokens: Tokens, mark: &str| top_level(tokens).find(|&at| tokens[at].is(mark));
    let mut arms = Vec::new();
    rest = bare(rest);
    while let Some(question) = first(rest, "?") {
        let (condition, choices) = (&rest[..question], &rest[question + 1..]);
        let colon = first(choices, ":")?;
        for test in split(bare(condition), "||") {
            let [selector, label] = split(bare(test), "==")[..] else { return None };
            let is_backwards =
                selector.first().is_some_and(|token| matches!(token.kind, TokenKind::Number(_)));
            let test = if is_backwards { (label, selector) } else { (selector, label) };
            arms.push(Arm { test: Some(test), value: &choices[..colon] });
        }
        rest = bare(&choices[colon + 1..]);
    }
    arms.push(Arm { test: None, value: rest });
    (arms.len() > 2).then_some(arms)
}

fn bare<'t, 'a>(mut tokens: Tokens<'t, 'a>) -> Tokens<'t, 'a> {
    while let Some((inside, [])) = bracketed(tokens).filter(|_| tokens[0].is("(")) {
        tokens = inside;
    }
    tokens
}
