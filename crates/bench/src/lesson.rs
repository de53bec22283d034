//! Broken scripts and designs to fix. Each is a file in `lessons/`: a header, a blank line, and the text, in which
//! a line marked `-` is only in the broken one and a line marked `+` only in the solution.

use lcdlab_controllers::fields::LESSON;
use lcdlab_controllers::{Preset, Role, Script, Settings, SourceFile, Value, own};
use lcdlab_signal::{Rule, Severity, Time};

use crate::{Glass, Run};

/// In order. Links hold a lesson's number, so new ones go at the end.
const FILES: &[&str] = &[
    include_str!("../lessons/no-wait-after-clear.lesson"),
    include_str!("../lessons/stray-nibble.lesson"),
    include_str!("../lessons/command-bit.lesson"),
    include_str!("../lessons/left-in-cgram.lesson"),
    include_str!("../lessons/one-line-mode.lesson"),
    include_str!("../lessons/row-order.lesson"),
    include_str!("../lessons/utf8.lesson"),
    include_str!("../lessons/one-clock-pulse.lesson"),
    include_str!("../lessons/extended-mode.lesson"),
    include_str!("../lessons/uncleared-ram.lesson"),
    include_str!("../lessons/missing-letter.lesson"),
    include_str!("../lessons/skipped-state.lesson"),
];

/// A broken script or design, its symptom and its solution.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Lesson {
    number: usize,
}

impl Lesson {
    /// Every lesson on the free bench, in order.
    pub fn all() -> impl Iterator<Item = Self> {
        Self::of_every_kind().filter(|lesson| !lesson.is_in_hdl())
    }

    /// Those, and the lessons in Verilog and VHDL.
    pub fn of_every_kind() -> impl Iterator<Item = Self> {
        (1..=FILES.len()).map(|number| Self { number })
    }

    /// The lesson that `settings` are working on.
    pub fn of(settings: &Settings) -> Option<Self> {
        let is_in_hdl = settings.design() == &own::DESIGN;
        let mut lessons = Self::of_every_kind().filter(|lesson| lesson.is_in_hdl() == is_in_hdl);
        lessons.find(|lesson| lesson.number as u64 == settings.number(&LESSON))
    }

    /// Whether it is a design in Verilog or VHDL. Such a lesson is fixed once it shows its [`Self::screen`].
    pub fn is_in_hdl(self) -> bool {
        !self.header("file").is_empty()
    }

    /// The rows that a lesson in Verilog or VHDL should show, without their trailing spaces.
    pub fn screen(self) -> impl Iterator<Item = &'static str> {
        self.header("screen").split(" / ")
    }

    /// Its number, from 1.
    pub const fn number(self) -> usize {
        self.number
    }

    /// Its name.
    pub fn title(self) -> &'static str {
        self.header("title")
    }

    /// What should show, and what shows in its place.
    pub fn symptom(self) -> &'static str {
        self.header("symptom")
    }

    /// A nudge towards the cause.
    pub fn hint(self) -> &'static str {
        self.header("hint")
    }

    /// What to remember, once it is mended.
    pub fn moral(self) -> &'static str {
        self.header("moral")
    }

    /// The rule that the broken script breaks first.
    pub fn rule(self) -> Option<Rule> {
        Rule::named(self.header("rule"))
    }

    /// The bench as the lesson starts.
    pub fn broken(self) -> Settings {
        self.settings('-', '+')
    }

    /// The bench with one way of mending it.
    pub fn solution(self) -> Settings {
        self.settings('+', '-')
    }

    /// Whether the script of `attempt` ends with the right dots on the lesson's own module, and nothing above a hint.
    pub fn is_mended_by(self, attempt: &Settings) -> bool {
        let solution = self.solution();
        let same_module = attempt.design() == solution.design()
            && attempt.differences(&solution).all(|field| field.role != Role::Module);
        let outcome = |settings: &Settings| {
            let mut run = Run::new(settings);
            run.run_until(Script::of(settings).ok()?.duration() + Time::secs(1));
            let is_clean = run.problems().iter().all(|problem| problem.example.severity == Severity::Hint);
            is_clean.then(|| Glass::of(run.rig(), run.now(), 50).art())
        };
        same_module && outcome(attempt).is_some_and(|dots| Some(dots) == outcome(&solution))
    }

    fn parts(self) -> (&'static str, &'static str) {
        FILES[self.number - 1].split_once("\n\n").unwrap_or_default()
    }

    fn header(self, key: &str) -> &'static str {
        self.parts().0.lines().find_map(|line| line.strip_prefix(key)?.strip_prefix(": ")).unwrap_or_default()
    }

    fn settings(self, kept: char, dropped: char) -> Settings {
        let lines = self.parts().1.lines().filter(|line| !line.starts_with(dropped));
        let script: String = lines.flat_map(|line| [line.strip_prefix(kept).unwrap_or(line), "\n"]).collect();
        let design = if self.is_in_hdl() { &own::DESIGN } else { Script::bench_for(&script) };
        let mut settings = Settings::new(design, Preset::Safe);
        let mut filled = if self.is_in_hdl() {
            settings.set(&own::FILES, &Value::Files(vec![SourceFile::new(self.header("file"), &script)]))
        } else {
            settings.set_text("script", &script)
        };
        if !self.header("size").is_empty() {
            filled = filled.and(settings.set_text("size", self.header("size")));
        }
        filled
            .and(settings.set(&LESSON, &Value::Number(self.number as u64)))
            .expect("a test opens every lesson");
        settings
    }
}
