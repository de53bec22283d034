//! The functions and tasks whose names start with `$`.

use lcdlab_engine::Operator;
use lcdlab_messages::message;
use lcdlab_source::SourceRange;

use super::memories::Format;
use super::shapes::Type;
use super::terms::{Kind, Term};
use super::{Elaborator, Outcome, fail};
use crate::verilog::syntax::Expression;

fn real_function(name: &str) -> Option<fn(f64) -> f64> {
    Some(match name {
        "$itor" => |real| real,
        "$ceil" => libm::ceil,
        "$floor" => libm::floor,
        "$sqrt" => libm::sqrt,
        "$ln" => libm::log,
        "$log10" => libm::log10,
        "$exp" => libm::exp,
        "$sin" => libm::sin,
        "$cos" => libm::cos,
        _ => return None,
    })
}

impl<'a> Elaborator<'a> {
    pub fn system_function(
        &mut self,
        name: &str,
        arguments: &'a [Expression<'a>],
        place: SourceRange,
    ) -> Outcome<Term<'a>> {
        let node = match (name, arguments) {
            ("$signed" | "$unsigned", [value]) => self.value(value)?,
            ("$clog2", [value]) => {
                let node = self.value(value)?;
                let value = self.constant_of(node, value.place)?;
                let bits = value.significant_width() - u32::from(value.count_ones() == 1);
                return Ok(self.integer_term(bits.into(), place));
            }
            ("$bits" | "$size" | "$left" | "$right" | "$high" | "$low", [of, dimension @ ..]) => {
                let measure = self.measure(name, of, dimension.first())?;
                return Ok(self.integer_term(measure, place));
            }
            ("$countones" | "$onehot" | "$onehot0", [value]) => return self.count_ones(name, value),
            ("$rtoi", [value]) => {
                let whole = self.real(value)? as i64;
                return Ok(self.integer_term(whole, place));
            }
            ("$pow", [base, exponent]) => {
                return Ok(Term::real(libm::pow(self.real(base)?, self.real(exponent)?), place));
            }
            (_, [value]) if let Some(function) = real_function(name) => {
                return Ok(Term::real(function(self.real(value)?), place));
            }
            (_, [argument]) if self.is_in_a_primitive() => {
                self.function_of_primitives(name, argument, place)?
            }
            _ => {
                return fail(place, message!(SystemFunction, name, count = arguments.len()));
            }
        };
        Ok(self.value_term(node, name == "$signed", place))
    }

    fn measure(
        &mut self,
        name: &str,
        of: &'a Expression<'a>,
        dimension: Option<&'a Expression<'a>>,
    ) -> Outcome<i64> {
        let whole = match self.as_type(of)? {
            Some(named) => named,
            None => match self.bind(of)? {
                Term { kind: Kind::Value(_, Some(own)), .. } => own,
                term => Type::vector(term.width, term.is_signed),
            },
        };
        let mut axis = whole.axis();
        for _ in 1..dimension.map_or(Ok(1), |dimension| self.integer(dimension))?.min(64) {
            axis = axis.element.axis();
        }
        Ok(match name {
            "$bits" => whole.width.into(),
            "$size" => axis.count().into(),
            "$left" => axis.left.into(),
            "$right" => axis.right.into(),
            "$high" => axis.left.max(axis.right).into(),
            _ => axis.left.min(axis.right).into(),
        })
    }

    fn count_ones(&mut self, name: &str, of: &'a Expression<'a>) -> Outcome<Term<'a>> {
        let (value, mut count) = (self.value(of)?, self.draft.logic.number(32, 0));
        for offset in 0..self.draft.logic.width(value) {
            self.draft.spend(of.place)?;
            let bit = self.draft.logic.slice(value, offset, 1);
            let bit = self.draft.logic.zero_extend(bit, 32);
            count = self.draft.logic.binary(Operator::Add, count, bit);
        }
        let (count, one) = (self.value_term(count, true, of.place), self.integer_term(1, of.place));
        if name == "$countones" {
            return Ok(count);
        }
        let holds = self.compare(&count, if name == "$onehot" { "==" } else { "<=" }, &one)?;
        Ok(self.value_term(holds, false, of.place))
    }

    pub fn system_task(
        &mut self,
        name: &str,
        arguments: &'a [Expression<'a>],
        place: SourceRange,
    ) -> Outcome<()> {
        match (name, arguments) {
            ("$readmemh", [path, memory, range @ ..]) => {
                self.read_memory(Format::Digits(16), path, memory, range)
            }
            ("$readmemb", [path, memory, range @ ..]) => {
                self.read_memory(Format::Digits(2), path, memory, range)
            }
            _ if self.is_in_a_primitive() => self.task_of_primitives(name, arguments),
            ("$readmemh" | "$readmemb", _) => fail(place, message!(ReadmemArguments, name)),
            _ => {
                self.draft.notice(message!(SystemTaskIgnored, name).at(place));
                Ok(())
            }
        }
    }
}
