/// A language that the catalogue has.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Language {
    /// The original.
    #[default]
    English,
    /// For no one country.
    Spanish,
    /// As it is written in Brazil.
    Portuguese,
}

impl Language {
    /// Each, with English first.
    pub const ALL: [Self; 3] = [Self::English, Self::Spanish, Self::Portuguese];

    /// Its tag, as in HTML. That is also the name of its folder.
    pub const fn tag(self) -> &'static str {
        match self {
            Self::English => "en",
            Self::Spanish => "es",
            Self::Portuguese => "pt-BR",
        }
    }

    /// What it calls itself.
    pub const fn name(self) -> &'static str {
        match self {
            Self::English => "English",
            Self::Spanish => "Español",
            Self::Portuguese => "Português",
        }
    }

    /// From a tag or a locale in any letter case, such as `es`, `pt-PT` or `es_CO.UTF-8`. The country is ignored.
    pub fn of_tag(tag: &str) -> Option<Self> {
        let primary = tag.split(['-', '_', '.']).next()?;
        Self::ALL.into_iter().find(|language| language.tag()[..2].eq_ignore_ascii_case(primary))
    }

    /// Outside English, a comma would be read as the decimal point.
    pub(crate) const fn thousands_separator(self) -> &'static str {
        match self {
            Self::English => ",",
            Self::Spanish | Self::Portuguese => "\u{A0}",
        }
    }
}
