//! A token as the parser sees it, which may have come out of a macro.

pub use lcdlab_lexers::verilog::Kind;
use lcdlab_lexers::verilog::Lexer;
use lcdlab_source::{Place, SourceRange};

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    /// All the tokens of a macro have the place of its use.
    pub place: SourceRange,
    /// Where its own text starts, which for those is in the definition.
    pub written_at: Place,
    /// Whether it is the first on its line, unless the last line ended in a backslash.
    pub starts_line: bool,
    pub follows_space: bool,
}

pub fn tokens(text: &str, file: u32) -> impl Iterator<Item = Token<'_>> {
    Lexer::new(text, file).map(|token| Token {
        kind: token.kind,
        text: token.text,
        place: SourceRange::of_text(token.place, token.text),
        written_at: token.place,
        starts_line: token.starts_line,
        follows_space: token.follows_space,
    })
}

impl Token<'_> {
    /// One that is not in the text, such as its end.
    pub const fn without_text(kind: Kind, place: SourceRange) -> Self {
        Self { kind, text: "", place, written_at: place.start(), starts_line: false, follows_space: true }
    }

    /// Whether it is this keyword or symbol.
    pub fn is(&self, text: &str) -> bool {
        self.text == text && matches!(self.kind, Kind::Word | Kind::Symbol)
    }

    pub fn written(&self) -> SourceRange {
        SourceRange::of_text(self.written_at, self.text)
    }

    pub fn is_from_a_macro(&self) -> bool {
        self.written_at != self.place.start()
    }
}
