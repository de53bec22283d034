//! Where the constant that a statement uses is written: there, in a declaration, or in a data file.

use lcdlab_engine::{Bits, Op};
use lcdlab_messages::{Message, message};
use lcdlab_source::{Place, SourceRange, Syntax};

use super::path::{Bit, Path, same_bit_in};
use crate::names::Names;

/// How many constants may be defined one by another.
const MAX_DEPTH: usize = 8;

/// `path` is through the statement, and there is no origin unless it ends at a constant. If that is a table,
/// `word_width` is how wide a word is read from it, here or by a later statement.
pub fn origin(
    names: &Names,
    statement: SourceRange,
    path: &Path,
    word_width: Option<u32>,
) -> Option<Message> {
    let bit = path.end();

    let Op::Constant(value) = &names.circuit.netlist[bit.node].op else { return None };
    if let Some(word) = word_of_data_file(names, bit) {
        return Some(message!(FromDataFile).at(word));
    }
    let mut found = Written { range: statement, value, bit: bit.offset, name: None };
    for _ in 0..MAX_DEPTH {
        let reads_the_table = found.name.is_none() && path.word_width().is_some();
        if !reads_the_table && let Some(element) = word_width.and_then(|width| found.element(names, width)) {
            found.range = element;
        }
        match found.constant_within(names) {
            Some(inner) => found = inner,
            None => break,
        }
    }
    Some(match found.name {
        Some(name) => message!(FromConstant, name = names.text(name)).at(found.range),
        None => message!(FromLiteral).at(lone_literal(names, found.range).unwrap_or(found.range)),
    })
}

/// The one literal of a statement, if that stands on a later line.
fn lone_literal(names: &Names, statement: SourceRange) -> Option<SourceRange> {
    let mut literals = names.sites(statement, Syntax::Literal);
    literals.next().filter(|literal| literal.line > statement.line && literals.next().is_none())
}

fn word_of_data_file(names: &Names, bit: Bit) -> Option<SourceRange> {
    names.map.data_files.iter().filter(|file| file.contents == bit.node).find_map(|file| {
        let holds_it =
            |start: u32| bit.offset.checked_sub(start).is_some_and(|within| within < file.word_width);
        let &(_, line) = file.words.iter().rfind(|(start, _)| holds_it(*start))?;
        Some(SourceRange::point(Place { file: file.file, line, column: 1 }))
    })
}

/// A piece of source, and the value that it is all or a word of.
struct Written<'a> {
    range: SourceRange,
    value: &'a Bits,
    bit: u32,
    /// The constant that it defines.
    name: Option<SourceRange>,
}

impl<'a> Written<'a> {
    /// The definition of the first constant that it names and that holds the bit.
    fn constant_within(&self, names: &Names<'a>) -> Option<Self> {
        let is_control = |syntax| matches!(syntax, Syntax::Condition | Syntax::Range);
        let controls: Vec<_> =
            names.map.sites_in(self.range).filter(|site| is_control(site.syntax)).collect();
        let used = names
            .sites(self.range, Syntax::Name)
            .filter(|name| !controls.iter().any(|it| it.range.contains(*name)));
        used.flat_map(|name| names.constants_named(name)).find_map(|constant| {
            let Op::Constant(value) = &names.circuit.netlist[constant.value].op else { return None };
            let bit = same_bit_in(value, self.value, self.bit)?;
            let definition =
                names.map.sites_at(constant.name.start()).iter().find_map(|site| match site.syntax {
                    Syntax::Constant { value } => Some(value),
                    _ => None,
                });
            Some(Self { range: definition.unwrap_or(constant.name), value, bit, name: Some(constant.name) })
        })
    }

    /// The element that holds the bit, if this is a list with as many literals and names for each of its words.
    fn element(&self, names: &Names, word_width: u32) -> Option<SourceRange> {
        let atoms = names
            .map
            .sites_in(self.range)
            .filter(|site| matches!(site.syntax, Syntax::Literal | Syntax::Name));
        let atoms: Vec<SourceRange> = atoms.map(|site| site.range).collect();
        let words = (self.value.width() / word_width) as usize;
        let is_a_table = words > 1 && self.value.width().is_multiple_of(word_width);
        if !is_a_table || atoms.len() < words {
            return None;
        }
        // A statement's or a declaration's own names come before the list.
        let per_word = atoms.len() / words;
        let before = atoms.len() - per_word * words;
        if before > usize::from(self.name.is_none()) {
            return None;
        }
        let from_the_left = words - 1 - (self.bit / word_width) as usize;
        let own = atoms[before..].chunks(per_word).nth(from_the_left)?;
        Some(own[0].to(own[per_word - 1]))
    }
}
