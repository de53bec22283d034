//! Writes a table in each language, so that it can be read back unchanged.

mod glyph;
mod listing;
mod remarks;

pub use self::glyph::GlyphLanguage;
use self::listing::Listing;
pub use self::remarks::{annotate, comment_safe};
use crate::Content;

/// A language or file format for tables.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each is named after its language")]
pub enum Format {
    C,
    Rust,
    MicroPython,
    Vhdl,
    Verilog,
    Mem,
    Mif,
    Coe,
    IntelHex,
}

impl Format {
    /// Every format.
    pub const ALL: &[Self] = &[
        Self::C,
        Self::Rust,
        Self::MicroPython,
        Self::Vhdl,
        Self::Verilog,
        Self::Mem,
        Self::Mif,
        Self::Coe,
        Self::IntelHex,
    ];

    const fn names(self) -> [&'static str; 3] {
        match self {
            Self::C => ["c", "C and Arduino", "h"],
            Self::Rust => ["rust", "Rust", "rs"],
            Self::MicroPython => ["micropython", "MicroPython", "py"],
            Self::Vhdl => ["vhdl-table", "VHDL", "vhd"],
            Self::Verilog => ["verilog-table", "Verilog", "vh"],
            Self::Mem => ["mem", "$readmem file", "mem"],
            Self::Mif => ["mif", "Intel .mif", "mif"],
            Self::Coe => ["coe", "Xilinx .coe", "coe"],
            Self::IntelHex => ["hex", "Intel HEX", "hex"],
        }
    }

    /// The name used in flags.
    pub const fn name(self) -> &'static str {
        self.names()[0]
    }

    /// The name shown to people.
    pub const fn title(self) -> &'static str {
        self.names()[1]
    }

    /// The usual end of a file's name, without the dot.
    pub const fn extension(self) -> &'static str {
        self.names()[2]
    }

    /// The text of a file that holds `content` as the table `name`.
    pub fn write(self, name: &str, content: &Content) -> String {
        let listing = Listing::of(content);
        let name: String = name.chars().map(|c| if c.is_ascii_alphanumeric() { c } else { '_' }).collect();
        let name = if name.starts_with(char::is_alphabetic) { name } else { format!("table{name}") };
        match self {
            Self::C => listing.c(&name),
            Self::Rust => listing.rust(&name.to_uppercase()),
            Self::MicroPython => listing.micropython(&name.to_uppercase()),
            Self::Vhdl => listing.vhdl(&name),
            Self::Verilog => listing.verilog(&name),
            Self::Mem => listing.mem(),
            Self::Mif => listing.mif(),
            Self::Coe => listing.coe(),
            Self::IntelHex => listing.intel_hex(),
        }
    }
}
