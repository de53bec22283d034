//! How a file's text was stored, so that it can be given back as it came.

use alloc::vec::Vec;

/// How characters become bytes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each is named after its standard")]
pub enum Encoding {
    #[default]
    Utf8,
    Utf8WithBom,
    Utf16Le,
    Utf16Be,
    /// Each byte is one character. That keeps the bytes of any other encoding too, such as GBK.
    Latin1,
}

impl Encoding {
    /// Each with its name in a project file.
    pub const ALL: &[(&str, Self)] = &[
        ("utf-8", Self::Utf8),
        ("utf-8-bom", Self::Utf8WithBom),
        ("utf-16le", Self::Utf16Le),
        ("utf-16be", Self::Utf16Be),
        ("latin-1", Self::Latin1),
    ];

    /// That of a file which holds these bytes.
    pub fn of(bytes: &[u8]) -> Self {
        match bytes {
            [0xFF, 0xFE, ..] | [1..=255, 0, ..] => Self::Utf16Le,
            [0xFE, 0xFF, ..] | [0, 1..=255, ..] => Self::Utf16Be,
            _ if str::from_utf8(bytes).is_err() => Self::Latin1,
            [0xEF, 0xBB, 0xBF, ..] => Self::Utf8WithBom,
            _ => Self::Utf8,
        }
    }

    /// A character that Latin-1 lacks is written in UTF-8, so that it is not lost.
    pub(crate) fn encode(self, text: &str) -> Vec<u8> {
        let units = || [0xFEFF].into_iter().chain(text.encode_utf16());
        match self {
            Self::Utf8 => text.into(),
            Self::Utf8WithBom => ["\u{FEFF}", text].concat().into(),
            Self::Utf16Le => units().flat_map(u16::to_le_bytes).collect(),
            Self::Utf16Be => units().flat_map(u16::to_be_bytes).collect(),
            Self::Latin1 => {
                let mut bytes = Vec::new();
                for character in text.chars() {
                    match u8::try_from(character) {
                        Ok(byte) => bytes.push(byte),
                        Err(_) => bytes.extend(character.encode_utf8(&mut [0; 4]).bytes()),
                    }
                }
                bytes
            }
        }
    }
}

/// What ends a line.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[allow(missing_docs, reason = "each is named after its characters")]
pub enum LineEnd {
    #[default]
    Lf,
    CrLf,
    Cr,
}

impl LineEnd {
    /// Each with its name in a project file.
    pub const ALL: &[(&str, Self)] = &[("lf", Self::Lf), ("crlf", Self::CrLf), ("cr", Self::Cr)];

    /// What ends most lines of a file which holds these bytes.
    pub fn of(bytes: &[u8]) -> Self {
        let count = |wanted: u8| bytes.iter().filter(|&&byte| byte == wanted).count();
        let (returns, feeds) = (count(b'\r'), count(b'\n'));
        if 2 * returns <= feeds {
            Self::Lf
        } else if 3 * feeds < returns {
            Self::Cr
        } else {
            Self::CrLf
        }
    }

    pub(crate) const fn text(self) -> &'static str {
        match self {
            Self::Lf => "\n",
            Self::CrLf => "\r\n",
            Self::Cr => "\r",
        }
    }
}
