//! Finds the tables in a file.

mod assembler;
mod bmp;
mod conditionals;
mod elements;
mod expression;
mod hdl;
mod hdl_words;
mod intel_hex;
mod language;
mod lexer;
mod lists;
mod literals;
mod memory_files;
mod memory_image;
mod software;
mod table;
mod token;

pub use self::memory_image::{MemoryWord, read_memory_image};

use std::collections::BTreeMap;

use lcdlab_messages::message;

use self::language::Language;
pub(crate) use self::literals::TYPED;
pub(crate) use self::table::{Table, Usage};
use self::token::Dialect;
use crate::{ImportError, decode_text};

/// How much of a line is searched for sizes and packings.
const LONGEST_REMARK: usize = 300;

/// The tables found in a file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Source {
    language: Language,
    pub(crate) tables: Vec<Table>,
    /// The file's lines in lower case, for the sizes and packings that comments mention.
    pub(crate) lines: Vec<String>,
}

impl Source {
    /// The largest file that is read.
    pub const MAX_BYTES: usize = 2 << 20;

    /// Finds the tables in a file of any supported language.
    pub fn read(bytes: &[u8]) -> Result<Self, ImportError> {
        if bytes.len() > Self::MAX_BYTES {
            let limit = Self::MAX_BYTES >> 20;
            return Err(ImportError::new(message!(FileTooLarge, limit)));
        }
        if bmp::is_one(bytes) {
            return Ok(Self { language: Language::Bmp, tables: vec![bmp::read(bytes)?], lines: Vec::new() });
        }
        let text = decode_text(bytes);
        if text.contains('\0') {
            return Err(ImportError::new(message!(BinaryFile)));
        }
        let language = Language::of(&text)?;
        let mut tables = with_constants(find_tables(&text, language)?, language)?;
        tell_namesakes_apart(&mut tables);
        let remark = |line: &str| line[..line.floor_char_boundary(LONGEST_REMARK)].to_ascii_lowercase();
        Ok(Self { language, tables, lines: text.lines().map(remark).collect() })
    }

    /// The language that it was read as.
    pub const fn language(&self) -> &'static str {
        self.language.name()
    }

    /// The name of each table, in the file's order. No two are the same.
    pub fn table_names(&self) -> impl Iterator<Item = &str> {
        self.tables.iter().map(|table| table.name.as_str())
    }
}

fn find_tables(text: &str, language: Language) -> Result<Vec<Table>, ImportError> {
    Ok(match language {
        Language::IntelHex => vec![intel_hex::read(text)?],
        Language::Bmp => Vec::new(),
        Language::Coe => vec![memory_files::read_coe(text)?],
        Language::Mif => vec![memory_files::read_mif(text)?],
        Language::Mem => vec![memory_files::read_mem(text)?],
        Language::Assembler(bare_numbers) => assembler::read(text, bare_numbers)?,
        Language::Verilog => {
            in_chosen_branches(text, Dialect::Verilog, |text| hdl::read(text, Dialect::Verilog))?
        }
        Language::Vhdl => hdl::read(text, Dialect::Vhdl)?,
        Language::Software => in_chosen_branches(text, Dialect::Software, software::read)?,
    })
}

/// If the branches that a compiler would take hold no table, the user must mean one of the others.
fn in_chosen_branches(
    text: &str,
    dialect: Dialect,
    read: fn(&str) -> Result<Vec<Table>, ImportError>,
) -> Result<Vec<Table>, ImportError> {
    let chosen = conditionals::choose(text, dialect);
    let mut tables = read(&chosen.text)?;
    if chosen.is_assumed && tables.iter().all(Table::is_empty) {
        return read(text);
    }
    for table in &mut tables {
        table.read_drawn_rows();
        if chosen.is_assumed {
            table.note(message!(UndefinedCondition));
        }
    }
    Ok(tables)
}

/// A list without any constant is code. If there is nothing else, its first entry shows what went wrong.
fn with_constants(tables: Vec<Table>, language: Language) -> Result<Vec<Table>, ImportError> {
    let (code, data): (Vec<_>, Vec<_>) = tables.into_iter().partition(Table::is_empty);
    if data.is_empty() {
        let language = language.symbol();
        return Err(ImportError::new(match code.into_iter().find_map(|table| table.fault) {
            Some(fault) => message!(NoTablesBecause, language, problem = fault.with_its_line()),
            None => message!(NoTables, language),
        }));
    }
    Ok(data)
}

/// The second `rom` becomes `rom#2`.
fn tell_namesakes_apart(tables: &mut [Table]) {
    let mut seen = BTreeMap::new();
    for table in tables {
        let count = seen.entry(table.name.to_ascii_lowercase()).and_modify(|count| *count += 1).or_insert(1);
        if *count > 1 {
            table.name += &format!("#{count}");
        }
    }
}
