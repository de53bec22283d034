//! The assignments that ship with the lessons. Their files are in `assignments/`, where a line marked `-` is only in
//! the starter and a line marked `+` only in the solution.

use lcdlab_controllers::{Preset, Settings, SourceFile, Value, own};

/// Apart from the files, so that a program that only lists them is without those.
const TITLES: [&str; 3] = ["A counter, in Verilog", "A code lock, in Verilog", "A parking sensor, in VHDL"];

const DRIVER: (&str, &str) = ("lcd_rows.v", include_str!("../../assignments/lcd_rows.v"));
const SOURCES: [&[(&str, &str)]; 3] = [
    &[("counter.v", include_str!("../../assignments/counter.v")), DRIVER],
    &[
        ("lock.v", include_str!("../../assignments/lock.v")),
        ("keypad.v", include_str!("../../assignments/keypad.v")),
        DRIVER,
    ],
    &[("parking.vhd", include_str!("../../assignments/parking.vhd"))],
];
const TESTS: [&str; 3] = [
    include_str!("../../assignments/counter.test"),
    include_str!("../../assignments/lock.test"),
    include_str!("../../assignments/parking.test"),
];

/// A starter, a task and checks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Assignment(usize);

impl Assignment {
    /// Each, easiest first.
    pub fn all() -> impl Iterator<Item = Self> {
        (0..TITLES.len()).map(Self)
    }

    /// Its name.
    pub const fn title(self) -> &'static str {
        TITLES[self.0]
    }

    /// What a student is handed.
    pub fn starter(self) -> Settings {
        self.settings('-', '+')
    }

    /// One way to pass every check.
    pub fn solution(self) -> Settings {
        self.settings('+', '-')
    }

    fn settings(self, kept: char, dropped: char) -> Settings {
        let file = |&(name, text): &(&str, &str)| {
            // A comment of VHDL is no mark.
            let is_marked = |line: &str, mark: char| line.starts_with(mark) && !line.starts_with("--");
            let lines = text.lines().filter(|line| !is_marked(line, dropped));
            let text: String = lines
                .flat_map(|line| [if is_marked(line, kept) { &line[1..] } else { line }, "\n"])
                .collect();
            SourceFile::new(name, &text)
        };
        let mut settings = Settings::new(&own::DESIGN, Preset::Safe);
        let files = settings.set(&own::FILES, &Value::Files(SOURCES[self.0].iter().map(file).collect()));
        files
            .and(settings.set(&own::TEST, &Value::Text(TESTS[self.0].into())))
            .expect("a test opens every assignment");
        settings
    }
}
