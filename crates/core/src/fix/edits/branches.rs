//! The runs of statements within processes, which are where a statement can be added or removed.

use lcdlab_source::{Place, SourceRange, Syntax};

use crate::fix::outline::{Outline, Write};

/// Statements that follow one another, with nothing but comments between.
pub struct Branch {
    pub statements: Vec<SourceRange>,
    /// The `if`, `case` or process that it is a branch of.
    pub owner: SourceRange,
    pub process: SourceRange,
    /// Whether a second statement needs `begin` and `end`.
    pub is_bare: bool,
}

impl Branch {
    /// Whether `write` is one of its own statements, and not inside one of them.
    pub fn has(&self, write: &Write) -> bool {
        self.statements.iter().any(|statement| statement.start() == write.range.start())
    }

    pub fn range(&self) -> SourceRange {
        self.statements.iter().copied().reduce(SourceRange::to).unwrap_or_default()
    }
}

pub fn all(outline: &Outline) -> Vec<Branch> {
    let mut statements: Vec<SourceRange> = outline.sites(Syntax::Statement).collect();
    statements.sort_by_key(|range| (range.start(), std::cmp::Reverse(range.end())));
    let mut branches: Vec<Branch> = Vec::new();
    // The statements around the one in hand, each with the position of its latest branch.
    let mut open: Vec<(SourceRange, Option<usize>)> = Vec::new();
    for statement in statements {
        while open.pop_if(|(outer, _)| !outer.contains(statement)).is_some() {}
        let process = open.first().map(|&(process, _)| process);
        let owner = open
            .iter()
            .map(|&(outer, _)| outer)
            .rfind(|&outer| !is_a_block(outline, outer))
            .unwrap_or(statement);
        if let Some(((parent, latest), process)) = open.last_mut().zip(process) {
            let follows = |branch: &usize| {
                is_blank(outline.text(SourceRange::new(branches[*branch].range().end(), statement.start())))
            };
            match latest.filter(follows) {
                Some(branch) => branches[branch].statements.push(statement),
                None => {
                    *latest = Some(branches.len());
                    let is_bare = !outline.is_vhdl(statement) && !is_a_block(outline, *parent);
                    branches.push(Branch { statements: vec![statement], owner, process, is_bare });
                }
            }
        }
        open.push((statement, None));
    }
    // The statements of a block are a branch of their own.
    branches.retain(|it| {
        !(it.is_bare && is_a_block(outline, it.statements[0]) && !is_empty(outline, it.statements[0]))
    });
    branches
}

/// Whether a statement does nothing, and only marks a place.
pub fn is_empty(outline: &Outline, statement: SourceRange) -> bool {
    let mut words = outline.text(statement).split_whitespace();
    match (words.next(), words.next(), words.next()) {
        (Some(only), None, _) => only == ";" || only.eq_ignore_ascii_case("null;"),
        (Some("begin"), Some("end"), None) => true,
        _ => false,
    }
}

/// What goes between a new statement and `statement`, so that it has a line of its own if that one has.
pub fn gap_before(outline: &Outline, statement: SourceRange) -> String {
    let line_start = Place { column: 1, ..statement.start() };
    let before = outline.text(SourceRange::new(line_start, statement.start()));
    if before.trim().is_empty() { format!("\n{before}") } else { " ".into() }
}

fn is_a_block(outline: &Outline, statement: SourceRange) -> bool {
    outline
        .text(statement)
        .strip_prefix("begin")
        .is_some_and(|rest| !rest.starts_with(|it: char| it.is_alphanumeric() || it == '_'))
}

fn is_blank(text: &str) -> bool {
    text.lines()
        .map(str::trim)
        .all(|line| line.is_empty() || ["//", "--", "/*", "*"].iter().any(|start| line.starts_with(start)))
}
