//! Which module or entity is the top.

mod attempts;
mod notices;
mod ranking;

pub use self::attempts::Attempts;
pub use self::ranking::ranked;
