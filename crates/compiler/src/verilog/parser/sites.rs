//! Notes what can be edited, as it is parsed.

use lcdlab_source::{SourceRange, SourceSite, Syntax};

use super::{Parsed, Parser};
use crate::verilog::syntax::{Expression, Name};
use crate::verilog::token::Token;

impl<'a> Parser<'_, 'a> {
    /// From `start` to the end of the last token that was taken.
    pub(super) fn since(&self, start: SourceRange) -> SourceRange {
        self.previous().map_or(start, |last| start.to(last.place))
    }

    pub(super) fn add_site(&mut self, range: SourceRange, syntax: Syntax) {
        self.sites.push(SourceSite::new(range, syntax));
    }

    /// Takes the next token, which is an operator.
    pub(super) fn operator(&mut self) -> Token<'a> {
        let operator = self.next();
        self.add_site(operator.written(), Syntax::Operator);
        operator
    }

    /// For the literal from `first` to here. Where a macro gives only its size or only its digits, the site is the digits.
    pub(super) fn add_literal(&mut self, first: Token) {
        let Some(last) = self.previous() else { return };
        let is_in_one_piece =
            first.place == last.place || !first.is_from_a_macro() && !last.is_from_a_macro();
        let start = if is_in_one_piece { first } else { last };
        self.add_site(start.written().to(last.written()), Syntax::Literal);
    }

    pub(super) fn add_bounds(&mut self, left: &Expression, right: &Expression) {
        self.add_site(left.place.to(right.place), Syntax::Range);
    }

    /// Takes a name, and gives the position of its site, since only what follows shows whether it is declared here.
    pub(super) fn name_with_site(&mut self) -> Parsed<(Name<'a>, usize)> {
        let name = self.name()?;
        Ok((name, self.sites.len() - 1))
    }
}
