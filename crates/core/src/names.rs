//! What the names in a piece of source stand for.

use std::cmp::Reverse;
use std::collections::HashMap;

use lcdlab_circuit::{Assignment, Circuit, Guard, NamedConstant, SourceMap};
use lcdlab_engine::{NodeId, Op};
use lcdlab_source::{SourceFile, SourceRange, SourceText, Syntax};

/// The source map has no scopes, so a name is looked up by its text, and the nearest match is taken.
pub struct Names<'a> {
    pub circuit: &'a Circuit,
    pub map: &'a SourceMap,
    pub files: &'a [SourceFile],
    pub source: SourceText<'a>,
    /// Positions in the circuit's signals, by short name in lower case.
    signals: HashMap<String, Vec<usize>>,
    /// Positions in the map's assignments, for each signal.
    assignments: Vec<Vec<usize>>,
}

impl<'a> Names<'a> {
    pub fn new(circuit: &'a Circuit, files: &'a [SourceFile]) -> Self {
        let mut signals: HashMap<String, Vec<usize>> = HashMap::new();
        for (position, signal) in circuit.signals.iter().enumerate() {
            signals.entry(signal.short_name().to_lowercase()).or_default().push(position);
        }
        let mut assignments = vec![Vec::new(); circuit.signals.len()];
        for (position, assignment) in circuit.source_map.assignments.iter().enumerate() {
            if let Some(signal) = assignment.signal {
                assignments[signal].push(position);
            }
        }
        Self { circuit, map: &circuit.source_map, files, source: SourceText::of(files), signals, assignments }
    }

    /// What is written in `range`, on one line.
    pub fn text(&self, range: SourceRange) -> String {
        self.source.get(range).unwrap_or_default().split_whitespace().collect::<Vec<_>>().join(" ")
    }

    /// The path of a signal. It is empty for a function's variable.
    pub fn path_of(&self, signal: Option<usize>) -> &'a str {
        signal.map_or("", |position| &self.circuit.signals[position].name)
    }

    /// The assignments to a signal, in the order that they run, each with its position in the map.
    pub fn assignments_to(&self, signal: usize) -> impl DoubleEndedIterator<Item = (usize, &'a Assignment)> {
        self.assignments[signal].iter().map(|&position| (position, &self.map.assignments[position]))
    }

    pub fn is_constant(&self, node: NodeId) -> bool {
        matches!(self.circuit.netlist[node].op, Op::Constant(_))
    }

    pub fn sites(&self, range: SourceRange, syntax: Syntax) -> impl Iterator<Item = SourceRange> + use<'a> {
        self.map.sites_in(range).filter(move |site| site.syntax == syntax).map(|site| site.range)
    }

    /// The signals that are named in `range`, which is in the instance that holds the signal `near`.
    pub fn signals_in(&self, range: SourceRange, near: &str) -> Vec<usize> {
        let mut found = Vec::new();
        for name in self.sites(range, Syntax::Name) {
            if let Some(signal) = self.signal_named(name, near)
                && !found.contains(&signal)
            {
                found.push(signal);
            }
        }
        found
    }

    /// The values that the constant named at `name` takes, from the likeliest declaration on.
    pub fn constants_named(&self, name: SourceRange) -> Vec<NamedConstant> {
        let text = self.source.get(name).unwrap_or_default();
        let is_it = |constant: &NamedConstant| {
            self.source.get(constant.name).is_some_and(|declared| declared.eq_ignore_ascii_case(text))
        };
        let mut constants: Vec<NamedConstant> = self.map.constants.iter().copied().filter(is_it).collect();
        constants.sort_by_key(|constant| distance(name, constant.name.file, constant.name.line));
        constants
    }

    /// Whether `name` is written where no parser saw it, in a design whose preprocessor may have skipped some text.
    pub fn may_be_in_skipped_text(&self, name: &str) -> bool {
        let mut conditional = self.files.iter().zip(0..).filter(|(file, _)| file.text.contains("`if"));
        conditional.any(|(file, position)| {
            let words = file.text.split(|character: char| !character.is_alphanumeric() && character != '_');
            let sites = self
                .map
                .sites
                .iter()
                .filter(|site| site.range.file == position && site.syntax != Syntax::Condition);
            words.filter(|&word| word == name).count()
                > sites.filter(|site| self.source.get(site.range) == Some(name)).count()
        })
    }

    /// Whether a guard is the test of an `if`, and not an arm of a `case`.
    pub fn is_an_if(&self, guard: &Guard) -> bool {
        self.sites(guard.source, Syntax::Condition).any(|condition| condition == guard.source)
    }

    /// What an `if` tests, or the selector of the `case` that an arm belongs to.
    pub fn subject_of(&self, guard: &Guard) -> SourceRange {
        if self.is_an_if(guard) {
            return guard.source;
        }
        let earlier = &self.map.sites[..self.map.sites.partition_point(|site| site.range < guard.source)];
        let case = earlier
            .iter()
            .rfind(|site| site.syntax == Syntax::Statement && site.range.contains(guard.source));
        let selector = case.and_then(|case| self.sites(case.range, Syntax::Condition).next());
        selector.filter(|selector| selector.end() <= guard.source.start()).unwrap_or(guard.source)
    }

    /// A guard's condition as it is written. The arm of a `case` reads `selector = choices`.
    pub fn text_of_guard(&self, guard: &Guard) -> String {
        let subject = self.subject_of(guard);
        if subject == guard.source {
            return self.text(subject);
        }
        format!("{} = {}", self.text(subject), self.text(guard.source))
    }

    pub fn signal_named(&self, name: SourceRange, near: &str) -> Option<usize> {
        let text = self.source.get(name)?;
        let candidates = self.signals.get(&text.to_lowercase())?.iter().copied();
        let in_its_file =
            candidates.filter(|&position| self.circuit.signals[position].place.file == name.file);
        in_its_file.min_by_key(|&position| {
            let signal = &self.circuit.signals[position];
            let differs_in_case = signal.short_name() != text;
            let shared_scopes =
                signal.name.split('.').zip(near.split('.')).take_while(|(a, b)| a == b).count();
            (distance(name, signal.place.file, signal.place.line), differs_in_case, Reverse(shared_scopes))
        })
    }
}

/// Lower is nearer. A name is declared before it is used, as a rule.
fn distance(used: SourceRange, file: u32, line: u32) -> (bool, bool, u32) {
    (file != used.file, line > used.line, line.abs_diff(used.line))
}
