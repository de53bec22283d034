use lcdlab_hd44780::Wiring;

/// The roles that a signal can be given.
pub const ROLES: &[&str] = &[
    "e", "rs", "rw", "data", "d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7", "sda", "scl", "sclk", "din",
    "dc", "sce", "rst", "light",
];

/// What the user has decided about the pins. Whatever is left open is found.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// Each a role from [`ROLES`], and a signal's dotted path or an unambiguous ending of it.
    pub pins: Vec<(String, String)>,
    /// The I2C backpack's 7-bit address.
    pub address: Option<u8>,
    /// The I2C backpack's wiring.
    pub wiring: Option<Wiring>,
}
