/// A glass, and how its cells are wired to display addresses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Layout {
    name: &'static str,
    columns: u8,
    rows: u8,
    two_lines: bool,
}

impl Layout {
    /// Every glass. `16x1` is the common kind, wired as two lines of eight.
    pub const ALL: &[Self] = &[
        Self::new("8x1", 8, 1, false),
        Self::new("8x2", 8, 2, true),
        Self::new("16x1", 16, 1, true),
        Self::new("16x1-linear", 16, 1, false),
        Self::new("16x2", 16, 2, true),
        Self::new("16x4", 16, 4, true),
        Self::new("20x2", 20, 2, true),
        Self::new("20x4", 20, 4, true),
        Self::new("24x2", 24, 2, true),
        Self::new("40x2", 40, 2, true),
    ];

    const fn new(name: &'static str, columns: u8, rows: u8, two_lines: bool) -> Self {
        Self { name, columns, rows, two_lines }
    }

    /// The glass called `name`, such as `20x4`, in any letter case.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|layout| layout.name.eq_ignore_ascii_case(name))
    }

    /// Its name.
    pub const fn name(self) -> &'static str {
        self.name
    }

    /// Characters across.
    pub const fn columns(self) -> usize {
        self.columns as usize
    }

    /// Characters down.
    pub const fn rows(self) -> usize {
        self.rows as usize
    }

    /// Whether the glass needs N = 1.
    pub const fn needs_two_lines(self) -> bool {
        self.two_lines
    }

    /// The display address that shows at a cell while the display is not shifted.
    pub const fn address(self, row: usize, column: usize) -> u8 {
        let (row, column) = ((row % self.rows()) as u8, (column % self.columns()) as u8);
        if self.rows == 1 && self.two_lines {
            column / 8 * 0x40 + column % 8
        } else {
            row % 2 * 0x40 + row / 2 * self.columns + column
        }
    }

    /// How many cells of each of the chip's lines are on the glass.
    pub(crate) const fn cells_per_line(self) -> u8 {
        self.columns * self.rows / if self.two_lines { 2 } else { 1 }
    }
}

impl Default for Layout {
    fn default() -> Self {
        Self::new("16x2", 16, 2, true)
    }
}
