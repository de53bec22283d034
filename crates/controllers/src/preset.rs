/// A set of default parameters.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Preset {
    /// The least change that gives no finding above a hint on the slowest module.
    #[default]
    Safe,
    /// As its authors built it, flaws included.
    Published,
}

impl Preset {
    /// The name used in flags and files.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Safe => "safe",
            Self::Published => "published",
        }
    }

    /// The preset called `name`, in any letter case.
    pub fn named(name: &str) -> Option<Self> {
        [Self::Safe, Self::Published].into_iter().find(|preset| preset.name().eq_ignore_ascii_case(name))
    }
}
