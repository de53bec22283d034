//! The `x` bits of constants. They are 0 in every value, but a `casex` takes them as wildcards.

use lcdlab_engine::{Bits, NodeId};

use super::{Elaborator, Outcome};
use crate::verilog::literal::extend_by_top_bit;
use crate::verilog::syntax::{Expression, Form};

impl<'a> Elaborator<'a> {
    /// An `x` or a `z` in a label is a wildcard if the keyword says so, and otherwise never matches.
    pub fn matches(
        &mut self,
        value: NodeId,
        mut label: NodeId,
        written: &'a Expression<'a>,
        keyword: &str,
    ) -> Outcome<NodeId> {
        let width = self.draft.logic.width(value);
        let (mut floating, mut unknown) = (Bits::zeros(width), Bits::zeros(width));
        if let Form::Number(number) = &written.form {
            let fit = |bits: &Bits| {
                if number.is_sized { bits.field(0, width) } else { extend_by_top_bit(bits, width) }
            };
            (floating, unknown) = (fit(&number.floating), fit(&number.unknown));
        } else if keyword != "case" {
            floating = self.draft.floating_bits(label);
            if let Some(bits) = self.unknown_bits(written)? {
                unknown = bits.field(0, width);
            }
        }
        if let Form::Number(number) = &written.form
            && !floating.is_zero()
        {
            label = self.draft.logic.constant(number.value.field(0, width));
        }
        let logic = &mut self.draft.logic;
        if !unknown.is_zero() && keyword != "casex" || !floating.is_zero() && keyword == "case" {
            return Ok(logic.bit(false));
        }
        let (known, driven) = (logic.constant(unknown.inverted()), logic.constant(floating.inverted()));
        let mask = logic.and(known, driven);
        let (value, label) = (logic.and(value, mask), logic.and(label, mask));
        Ok(logic.equal(value, label))
    }

    /// Those of a number, a parameter or a concatenation that has been bound, if it has any.
    pub fn unknown_bits(&mut self, expression: &'a Expression<'a>) -> Outcome<Option<Bits>> {
        match &expression.form {
            Form::Number(number) if !number.unknown.is_zero() => Ok(Some(number.unknown.clone())),
            Form::Name(name) => {
                let home = self.home_of_name(name)?;
                Ok(home.and_then(|home| self[home].unknown_bits.get(name.text).cloned()))
            }
            Form::Concat(count, parts) => {
                self.deeper(expression.place, |it| it.unknown_bits_of_parts(count.as_deref(), parts))
            }
            _ => Ok(None),
        }
    }

    fn unknown_bits_of_parts(
        &mut self,
        count: Option<&'a Expression<'a>>,
        parts: &'a [Expression<'a>],
    ) -> Outcome<Option<Bits>> {
        let count = count.map_or(Ok(1), |count| self.integer(count))?;
        let masks = parts.iter().rev().map(|part| self.unknown_bits(part)).collect::<Outcome<Vec<_>>>()?;
        if count < 1 || masks.iter().all(Option::is_none) {
            return Ok(None);
        }
        let mut nodes = Vec::new();
        for (part, mask) in parts.iter().rev().zip(masks) {
            let width = self.bind(part)?.width;
            nodes.push(self.draft.logic.constant(mask.unwrap_or_else(|| Bits::zeros(width))));
        }
        let once = self.draft.logic.concat(&nodes);
        let all = self.draft.logic.repeat(once, count as u32);
        Ok(self.draft.logic.value(all).cloned())
    }
}
