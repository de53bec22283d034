//! The edit that gives a counter more bits.

use lcdlab_controllers::own;
use lcdlab_source::{Place, Size, SourceText, Syntax};

use super::edit::Edit;
use super::literal::Literal;
use crate::analysis::Analysis;

/// A VHDL integer has no more bits than this, apart from its sign.
const INTEGER_WIDTH: u32 = 31;

/// Nothing, if the range is not written in the declaration itself.
pub fn edit(analysis: &Analysis, counter: &str, declaration: Place, width: u32) -> Option<Edit> {
    let text = SourceText::of(analysis.settings().files(&own::FILES));
    let size =
        analysis.circuit()?.source_map.sites_at(declaration).iter().find_map(|site| match site.syntax {
            Syntax::Signal { size } => size,
            _ => None,
        })?;
    let (bound, value) = match size {
        Size::Bits { left, right } => (left, Literal::read(text.get(right)?)?.value + u64::from(width) - 1),
        Size::Values { largest } => (largest, (1 << width.min(INTEGER_WIDTH)) - 1),
        _ => return None,
    };
    if bound.line != bound.end().line {
        return None;
    }
    let mut edit = Edit::of_source(bound.start(), text.get(bound)?, value.to_string());
    edit.widens = counter.rsplit('.').next().map(String::from);
    Some(edit)
}
