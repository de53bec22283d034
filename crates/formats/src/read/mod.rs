//! Tells a file's language from its content, and finds the tables in it.

mod assembler;
mod expression;
mod hdl;
mod intel_hex;
mod lexer;
mod lists;
mod literals;
mod memory_files;
mod software;
mod table;

use self::lexer::{Dialect, Token, TokenKind};
pub(crate) use self::literals::TYPED;
pub(crate) use self::table::Table;
use crate::{ImportError, decode_text};

/// The tables found in a file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Source {
    language: &'static str,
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
            return Err(ImportError::new(format!(
                "the file is larger than the limit of {} MiB",
                Self::MAX_BYTES >> 20
            )));
        }
        let text = decode_text(bytes);
        if text.contains('\0') {
            return Err(ImportError::new("this is a binary file, not source code or a memory file"));
        }
        let (language, mut tables) = find_tables(&text)?;
        tables.retain(|table| !table.is_empty());
        if tables.is_empty() {
            return Err(ImportError::new(format!("no table of constants was found (read as {language})")));
        }
        Ok(Self { language, tables, lines: text.lines().map(str::to_ascii_lowercase).collect() })
    }

    /// The language that it was read as.
    pub const fn language(&self) -> &'static str {
        self.language
    }

    /// The name of each table, in the file's order.
    pub fn table_names(&self) -> impl Iterator<Item = &str> {
        self.tables.iter().map(|table| table.name.as_str())
    }
}

fn find_tables(text: &str) -> Result<(&'static str, Vec<Table>), ImportError> {
    if intel_hex::is_one(text) {
        return Ok(("Intel HEX", vec![intel_hex::read(text)?]));
    }
    let tokens = lexer::lex(text, Dialect::Unknown);
    let has = |word: &str| tokens.iter().any(|token| token.is(word));
    let is_vhdl_literal = |pair: &[Token]| pair[0].is("<=") && pair[1].text.ends_with('"');
    let has_sized_number =
        tokens.iter().any(|token| token.kind != TokenKind::Text && literals::is_verilog(token.text));
    Ok(if has("memory_initialization_vector") {
        ("a .coe file", vec![memory_files::read_coe(text)?])
    } else if has("content") && has("begin") && (has("depth") || has("data_radix")) {
        ("a .mif file", vec![memory_files::read_mif(text)?])
    } else if assembler::is_one(text) {
        ("assembler", assembler::read(text)?)
    } else if memory_files::is_mem(text) {
        ("a $readmem file", vec![memory_files::read_mem(text)?])
    } else if has_sized_number
        || ["endmodule", "endcase", "localparam", "initial"].into_iter().any(has) && has(";") && !has("void")
    {
        ("Verilog", hdl::read(text, Dialect::Verilog)?)
    } else if [":=", "downto", "std_logic_vector"].into_iter().any(has)
        || tokens.windows(2).any(is_vhdl_literal)
        || tokens.iter().any(|token| token.text.starts_with(['x', 'X']) && token.text.ends_with('"'))
    {
        ("VHDL", hdl::read(text, Dialect::Vhdl)?)
    } else {
        ("C, Python or Rust", software::read(text)?)
    })
}
