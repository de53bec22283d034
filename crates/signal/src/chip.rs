/// A display controller chip.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Chip {
    /// The character display.
    Hd44780,
    /// The Nokia 5110.
    Pcd8544,
}

impl Chip {
    /// The name used in JSON and scripts.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Hd44780 => "hd44780",
            Self::Pcd8544 => "pcd8544",
        }
    }
}
