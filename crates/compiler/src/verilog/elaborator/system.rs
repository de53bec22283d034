//! The functions and tasks whose names start with `$`.

use lcdlab_circuit::DataFile;
use lcdlab_engine::{Bits, NodeId, Operator};
use lcdlab_messages::message;
use lcdlab_source::SourceRange;

use super::shapes::Type;
use super::terms::{Kind, Term};
use super::{Elaborator, Outcome, fail};
use crate::elaborate::Timing;
use crate::elaborate::memory_file::{self, Entry};
use crate::verilog::literal;
use crate::verilog::syntax::{Expression, Form};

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
            ("$oscillator", [hertz]) if place.file as usize == self.library.files.len() => {
                let hertz = self.integer(hertz)?.max(1) as u64;
                self.draft.add_oscillator(place, hertz)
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
            ("$readmemh", [path, memory, range @ ..]) => self.read_memory(16, path, memory, range),
            ("$readmemb", [path, memory, range @ ..]) => self.read_memory(2, path, memory, range),
            ("$readmemh" | "$readmemb", _) => fail(place, message!(ReadmemArguments, name)),
            _ => {
                self.draft.notice(message!(SystemTaskIgnored, name).at(place));
                Ok(())
            }
        }
    }

    fn read_memory(
        &mut self,
        radix: u32,
        path: &'a Expression<'a>,
        memory: &'a Expression<'a>,
        range: &'a [Expression<'a>],
    ) -> Outcome<()> {
        let target = self.target(memory)?;
        let (Some((net, _)), true) = (target.parts.first(), target.of_type.is_unpacked()) else {
            return fail(memory.place, message!(ExpectedMemory));
        };
        // A path from Windows has backslashes that are not escapes.
        let name = match &path.form {
            Form::Text(text) => (*text).to_owned(),
            _ => self
                .value(path)
                .and_then(|node| self.constant_of(node, path.place))
                .map(|it| literal::text_of(&it))?,
        };
        let bounds: Vec<i64> = range.iter().map(|bound| self.integer(bound)).collect::<Outcome<_>>()?;
        let before = self.value(memory)?;
        let mut contents =
            self.draft.logic.value(before).cloned().unwrap_or_else(|| Bits::zeros(target.of_type.width));
        match self.load(&name, path.place, radix, &target.of_type, &bounds, &mut contents) {
            Err(error) => self.draft[*net].spoilt = Some(self.draft.add_fault(error)),
            Ok(mut file) => {
                file.contents = self.draft.logic.constant(contents);
                self.store(&target, file.contents, Timing::Now);
                self.draft.record.add_data_file(file);
            }
        }
        Ok(())
    }

    fn load(
        &mut self,
        name: &str,
        place: SourceRange,
        radix: u32,
        memory: &Type,
        bounds: &[i64],
        contents: &mut Bits,
    ) -> Outcome<DataFile> {
        let file = crate::files::find(self.library.files, name, place)?;
        let (text, axis) = (&self.library.files[file].text, memory.axis());
        let mut word = axis.element.clone();
        while word.is_unpacked() {
            word = word.axis().element;
        }
        // The rows of a table of tables are filled one after another, each from its left.
        let per_row = i64::from(axis.element.width / word.width);
        let first = bounds.first().copied().unwrap_or(axis.left.min(axis.right).into());
        let last = bounds.get(1).copied().unwrap_or(axis.left.max(axis.right).into());
        let (mut address, mut column, step) = (first, 0, if last < first { -1 } else { 1 });
        let mut entries = memory_file::read(text, file as u32, radix, word.width).peekable();
        let mut loaded = DataFile::new(NodeId(0), file as u32, word.width);
        if entries.peek().is_none() {
            self.draft.notice(message!(MemoryFileEmpty, name).at(place));
        }
        for entry in entries {
            self.draft.logic.effort += u64::from(word.width / 64);
            self.draft.spend(place)?;
            match entry? {
                Entry::Address(next) => (address, column) = (next, 0),
                Entry::Word(..) if address < first.min(last) || address > first.max(last) => {
                    self.draft.notice(message!(MemoryFileTooLong, name).at(place));
                    address = address.saturating_add(step);
                }
                Entry::Word(value, line) => {
                    let position =
                        axis.position(address).saturating_mul(per_row).saturating_add(per_row - 1 - column);
                    let offset = position.saturating_mul(word.width.into());
                    contents.set_field(offset, &value);
                    loaded.words.extend(u32::try_from(offset).map(|offset| (offset, line)));
                    column = (column + 1) % per_row;
                    address = address.saturating_add(if column == 0 { step } else { 0 });
                }
            }
        }
        Ok(loaded)
    }
}
