//! One submission's row in a table of grades.

use lcdlab_messages::{Catalogue, Message, Topic};
use serde::{Deserialize, Serialize};

use super::report::TestReport;
use super::test::Test;

/// A spreadsheet cuts off a longer cell.
const LONGEST_CELL: usize = 32_000;

/// How one submission did.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Grade {
    /// That of its folder or file.
    pub name: String,
    /// Its checks.
    pub report: TestReport,
    /// Opens it with the test. It is empty if its files could not be read.
    pub link: String,
}

impl Test {
    /// The line that stands above those of [`Grade::csv_row`].
    pub fn csv_heading(&self) -> String {
        let checks = self.checks.iter().map(|check| check.name.as_str());
        let cells: Vec<String> = ["name", "score", "out_of"]
            .into_iter()
            .chain(checks)
            .chain(["reasons", "link"])
            .map(text_cell)
            .collect();
        cells.join(",") + "\r\n"
    }
}

impl Grade {
    /// From its three parts.
    pub const fn new(name: String, report: TestReport, link: String) -> Self {
        Self { name, report, link }
    }

    /// A line for each reason, with the checks that failed for it, unless they all did.
    pub fn reasons(&self, words: &Catalogue) -> Vec<String> {
        let checks = &self.report.checks;
        let mut reasons: Vec<(&Message, Vec<&str>)> = Vec::new();
        for (reason, name) in checks.iter().filter_map(|check| Some((check.failure.as_ref()?, &check.name))) {
            let name = words.phrase(Topic::Assignments, name);
            match reasons.iter_mut().find(|known| known.0 == reason) {
                Some((_, names)) => names.push(name),
                None => reasons.push((reason, vec![name])),
            }
        }
        let line = |(reason, names): (&Message, Vec<&str>)| match names.len() {
            count @ 2.. if count == checks.len() => words.text(reason),
            _ => format!("{}: {}", names.join(", "), words.text(reason)),
        };
        reasons.into_iter().map(line).collect()
    }

    /// Its name, its score, its points for each check, its reasons and its link.
    pub fn csv_row(&self, words: &Catalogue) -> String {
        let mut cells =
            vec![text_cell(&self.name), self.report.score().to_string(), self.report.out_of().to_string()];
        cells.extend(
            self.report
                .checks
                .iter()
                .map(|check| if check.failure.is_none() { check.points } else { 0 }.to_string()),
        );
        cells.push(text_cell(&self.reasons(words).join("; ")));
        cells.push(text_cell(if self.link.len() <= LONGEST_CELL { &self.link } else { "" }));
        cells.join(",") + "\r\n"
    }
}

/// After an apostrophe, a spreadsheet takes nothing for a formula, a number or a date.
fn text_cell(text: &str) -> String {
    let text = text.replace(char::is_control, " ");
    let is_plain = text.is_empty() || text.starts_with(char::is_alphabetic);
    let text = if is_plain { text } else { format!("'{text}") };
    if text.contains([',', ';', '"']) { format!("\"{}\"", text.replace('"', "\"\"")) } else { text }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_stays_text_in_a_spreadsheet() {
        assert_eq!(
            ["Ñandú", "=1+1", "007", "Lee, \"Jo\"", "a\n=b"].map(text_cell),
            ["Ñandú", "'=1+1", "'007", "\"Lee, \"\"Jo\"\"\"", "a =b"]
        );
    }
}
