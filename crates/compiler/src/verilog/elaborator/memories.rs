//! Fills a memory from a file.

use lcdlab_circuit::DataFile;
use lcdlab_engine::{Bits, NodeId};
use lcdlab_messages::{Message, message};
use lcdlab_source::{Place, SourceRange};

use super::shapes::Type;
use super::{Elaborator, Outcome, fail};
use crate::elaborate::Timing;
use crate::elaborate::memory_file::{self, Entry};
use crate::files;
use crate::verilog::literal;
use crate::verilog::syntax::{Expression, Form};

#[derive(Clone, Copy)]
pub enum Format {
    /// Words in this radix, as `$readmemh` and `$readmemb` take them.
    Digits(u32),
    /// A .mif, or Intel HEX.
    Image,
}

impl<'a> Elaborator<'a> {
    pub fn read_memory(
        &mut self,
        format: Format,
        path: &'a Expression<'a>,
        memory: &'a Expression<'a>,
        range: &'a [Expression<'a>],
    ) -> Outcome<()> {
        let target = self.target(memory)?;
        let (Some((net, _)), true) = (target.parts.first(), target.of_type.is_unpacked()) else {
            return fail(memory.place, message!(ExpectedMemory));
        };
        let name = self.text_in(path)?;
        let bounds: Vec<i64> = range.iter().map(|bound| self.integer(bound)).collect::<Outcome<_>>()?;
        let before = self.value(memory)?;
        let mut contents =
            self.draft.logic.value(before).cloned().unwrap_or_else(|| Bits::zeros(target.of_type.width));
        let place = self[self.scope].primitive_used_at.unwrap_or(path.place);
        match self.load(&name, place, format, &target.of_type, &bounds, &mut contents) {
            Err(error) => self.draft[*net].spoilt = Some(self.draft.add_fault(error)),
            Ok(mut file) => {
                file.contents = self.draft.logic.constant(contents);
                self.store(&target, file.contents, Timing::Now);
                self.draft.record.add_data_file(file);
            }
        }
        Ok(())
    }

    /// A path from Windows has backslashes that are not escapes, so a text is taken as it is written.
    pub fn text_in(&mut self, expression: &'a Expression<'a>) -> Outcome<String> {
        match &expression.form {
            Form::Text(text) => return Ok((*text).to_owned()),
            Form::Name(name)
                if let Some((Expression { form: Form::Text(text), .. }, _)) =
                    self[self.scope].overrides.get(name.text) =>
            {
                return Ok((*text).to_owned());
            }
            _ => {}
        }
        let node = self.value(expression)?;
        Ok(literal::text_of(&self.constant_of(node, expression.place)?))
    }

    fn load(
        &mut self,
        name: &str,
        place: SourceRange,
        format: Format,
        memory: &Type,
        bounds: &[i64],
        contents: &mut Bits,
    ) -> Outcome<DataFile> {
        let all = self.library.sources.files;
        let file = files::find(all, name, place)?;
        if let Some(notice) = files::rival_of(all, name, file) {
            self.draft.notice(notice.at(place));
        }
        let (text, file, axis) = (&all[file].text, file as u32, memory.axis());
        let mut word = axis.element.clone();
        while word.is_unpacked() {
            word = word.axis().element;
        }
        // The rows of a table of tables are filled one after another, each from its left.
        let per_row = i64::from(axis.element.width / word.width);
        let first = bounds.first().copied().unwrap_or(axis.left.min(axis.right).into());
        let last = bounds.get(1).copied().unwrap_or(axis.left.max(axis.right).into());
        let (mut address, mut column, step) = (first, 0, if last < first { -1 } else { 1 });
        let entries: Box<dyn Iterator<Item = Result<Entry, Message>>> = match format {
            Format::Digits(radix) => Box::new(memory_file::read(text, file, radix, word.width)),
            Format::Image => Box::new(memory_file::read_image(text, file, word.width)?.into_iter().map(Ok)),
        };
        let mut entries = entries.peekable();
        let mut loaded = DataFile::new(NodeId(0), file, word.width);
        if entries.peek().is_none() {
            self.draft.notice(message!(MemoryFileEmpty, name).at(place));
        }
        for entry in entries {
            self.draft.logic.effort += u64::from(word.width / 64);
            self.draft.spend(place)?;
            match entry? {
                Entry::Address(next) => (address, column) = (next, 0),
                Entry::Word(_) if address < first.min(last) || address > first.max(last) => {
                    self.draft.notice(message!(MemoryFileTooLong, name).at(place));
                    address = address.saturating_add(step);
                }
                Entry::Word(memory_file::Word { value, line, is_cut }) => {
                    if is_cut {
                        let notice = message!(MemoryWordTooWide, name, width = word.width);
                        self.draft.notice(notice.at(SourceRange::point(Place { file, line, column: 1 })));
                    }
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
