use alloc::boxed::Box;
use core::fmt;

use lcdlab_signal::Chip;

use crate::{DESIGNS, Field, Machine, Settings, own, recorded};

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

/// A controller's description of itself.
#[non_exhaustive]
pub struct Design {
    /// The name used in flags, files and links.
    pub name: &'static str,
    /// A few words for a menu.
    pub title: &'static str,
    /// What it is and what it teaches.
    pub about: &'static str,
    /// How the presets differ, and why. Empty if they do not.
    pub presets: &'static str,
    /// The chip that it drives.
    pub chip: Chip,
    pub(crate) field_groups: &'static [&'static [Field]],
    pub(crate) build: fn(&Settings) -> Box<dyn Machine>,
}

impl Design {
    /// The design called `name`, in any letter case.
    pub fn named(name: &str) -> Option<&'static Self> {
        let mut all = DESIGNS.iter().copied().chain([&own::DESIGN, &recorded::HD44780, &recorded::PCD8544]);
        all.find(|design| design.name.eq_ignore_ascii_case(name))
    }

    /// Everything that can be set.
    pub fn fields(&self) -> impl Iterator<Item = &'static Field> + use<> {
        self.field_groups.iter().copied().flatten()
    }

    /// The field called `name`, in any letter case.
    pub fn field(&self, name: &str) -> Option<&'static Field> {
        self.fields().find(|field| field.name.eq_ignore_ascii_case(name))
    }
}

impl PartialEq for Design {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Eq for Design {}

impl fmt::Debug for Design {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(self.name)
    }
}
