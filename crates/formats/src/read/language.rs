//! Tells a file's language from its content.

use super::lexer::lex;
use super::token::{BareNumbers, Dialect, Token, TokenKind};
use super::{assembler, intel_hex, literals, memory_files};
use crate::ImportError;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Language {
    Bmp,
    IntelHex,
    Coe,
    Mif,
    Mem,
    Assembler(BareNumbers),
    Verilog,
    Vhdl,
    Software,
}

const SOFTWARE_WORDS: &[&str] =
    &["void", "def", "fn", "let", "uint8_t", "progmem", "bytearray", "char", "byte"];

impl Language {
    pub fn of(text: &str) -> Result<Self, ImportError> {
        if intel_hex::is_one(text) {
            return Ok(Self::IntelHex);
        } else if memory_files::is_mem(text) {
            return Ok(Self::Mem);
        } else if memory_files::is_mif(text) {
            return Ok(Self::Mif);
        }
        let likeliest = Self::by_words(&lex(text, Dialect::Unknown)?);
        Ok(match likeliest {
            Self::Coe => Self::Coe,
            // An assembler's comments were read as words, and may have misled.
            source => assembler::recognise(text).map_or(source, Self::Assembler),
        })
    }

    fn by_words(tokens: &[Token]) -> Self {
        let has = |words: &[&str]| tokens.iter().any(|token| token.is_any(words));
        let has_pair =
            |is_pair: fn(&Token, &Token) -> bool| tokens.windows(2).any(|two| is_pair(&two[0], &two[1]));
        let is_sized = |token: &Token| token.kind != TokenKind::Text && literals::is_verilog(token.text);
        let is_bit_string = |token: &Token| matches!(token.text.as_bytes(), [b'x' | b'X', b'"', ..]);
        if has(&["memory_initialization_vector"]) {
            Self::Coe
        } else if has(&["endmodule", "endcase", "localparam"]) || tokens.iter().any(is_sized) {
            Self::Verilog
        } else if has(&["downto", "std_logic_vector"]) || tokens.iter().any(is_bit_string) {
            Self::Vhdl
        } else if has(SOFTWARE_WORDS) && !has_pair(|first, _| first.is("constant")) {
            Self::Software
        } else if has_pair(|first, second| {
            first.is_any(&["initial", "assign", "always", "parameter", "wire"]) && !second.is("=")
        }) && has(&[";"])
        {
            Self::Verilog
        } else if has(&[":="]) && has(&[";", "constant"])
            || tokens.iter().take(2).any(is_row_of_bits)
            || has_pair(|first, second| first.is_any(&["<=", "=>"]) && second.text.ends_with('"'))
        {
            Self::Vhdl
        } else {
            Self::Software
        }
    }

    /// Its name without any English, for a message.
    pub const fn symbol(self) -> &'static str {
        match self {
            Self::Coe => ".coe",
            Self::Mif => ".mif",
            Self::Mem => "$readmem",
            Self::Software => "C, Python, Rust",
            Self::Assembler(_) => "ASM",
            _ => self.name(),
        }
    }

    pub const fn name(self) -> &'static str {
        match self {
            Self::Bmp => "BMP",
            Self::IntelHex => "Intel HEX",
            Self::Coe => "a .coe file",
            Self::Mif => "a .mif file",
            Self::Mem => "a $readmem file",
            Self::Assembler(_) => "assembler",
            Self::Verilog => "Verilog",
            Self::Vhdl => "VHDL",
            Self::Software => "C, Python or Rust",
        }
    }
}

/// As in an aggregate that was pasted without its declaration.
fn is_row_of_bits(token: &Token) -> bool {
    matches!(token.text.as_bytes(), [b'"', bits @ .., b'"'] if bits.len() >= 5 && bits.iter().all(|bit| b"01".contains(bit)))
}
