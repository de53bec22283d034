//! What a circuit remembers of the source that it was made from.

use alloc::vec::Vec;

use lcdlab_engine::NodeId;
use lcdlab_source::{Place, SourceRange, SourceSite, Syntax};
use serde::{Deserialize, Serialize};

/// Ties a netlist to its source.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SourceMap {
    /// One for each time that a statement was built: for each instance, call and turn of a loop. Those of one
    /// process are in the order that they run, so the last whose guards hold gives a signal its value.
    pub assignments: Vec<Assignment>,
    /// The branches that were not built, since their guards can never hold.
    pub removed: Vec<RemovedBranch>,
    /// The conditions of both.
    pub guards: Vec<Guard>,
    /// Whether some statement was built so many times that only its first copies are listed.
    pub omits_copies: bool,
    /// What can be edited, in the modules that the design uses, in the order of the source.
    pub sites: Vec<SourceSite>,
    /// The parameters, generics and constants, once for each value that they take.
    pub constants: Vec<NamedConstant>,
    /// What each `$readmemh` or `$readmemb` has loaded.
    pub data_files: Vec<DataFile>,
    /// Each assigning statement, once.
    pub statements: Vec<SourceRange>,
    /// Gives the position in `statements`, from 1, of the one that last drove the strobe. 0 before any has.
    pub strobe: Option<NodeId>,
    /// The same for the data.
    pub data: Option<NodeId>,
}

/// A guard's position in its map.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct GuardId(pub u32);

/// A condition that must have some value for a branch to run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Guard {
    /// The condition as it is written. For a `case` that is an arm's choices, and after a `break`, `exit` or
    /// `return` it is the latest such statement.
    pub source: SourceRange,
    /// One bit. It is a constant where folding has decided it. A test for a clock edge reads as at that edge.
    pub condition: NodeId,
    /// The value that it must have: false for an `else`, and for each arm that comes before.
    pub needs: bool,
    /// The guard that is tested before this one.
    pub outer: Option<GuardId>,
}

/// When an assignment takes effect.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Effect {
    /// Later statements see it.
    Blocking,
    /// When its process ends.
    NonBlocking,
    /// Once, at power-on.
    Initial,
}

/// A statement that gives a value to a signal, or to some of its bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Assignment {
    /// From its target to its end.
    pub statement: SourceRange,
    /// The target's position among the circuit's signals. A function's variable has none.
    pub signal: Option<usize>,
    /// The lowest bit that it writes, as 64 bits with a sign. It is a constant unless an index is computed.
    pub offset: NodeId,
    /// What it writes.
    pub value: NodeId,
    /// When.
    pub effect: Effect,
    /// The innermost of its guards.
    pub guard: Option<GuardId>,
}

/// Statements that are not in the netlist.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct RemovedBranch {
    /// All of them.
    pub body: SourceRange,
    /// The innermost of their guards. This or one outside it is a constant of the wrong value.
    pub guard: Option<GuardId>,
}

/// A parameter, a generic or a constant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub struct NamedConstant {
    /// Its name, where it is declared.
    pub name: SourceRange,
    /// Its value.
    pub value: NodeId,
}

/// A memory's contents, as they were read from a file.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct DataFile {
    /// The value that is assigned to the memory.
    pub contents: NodeId,
    /// The file's position.
    pub file: u32,
    /// How many bits a word has.
    pub word_width: u32,
    /// The lowest bit of each word, and its line in the file. A long file has only its first words here.
    pub words: Vec<(u32, u32)>,
}

impl NamedConstant {
    /// The constant that is declared at `name`.
    pub const fn new(name: SourceRange, value: NodeId) -> Self {
        Self { name, value }
    }
}

impl DataFile {
    /// One with no words yet.
    pub const fn new(contents: NodeId, file: u32, word_width: u32) -> Self {
        Self { contents, file, word_width, words: Vec::new() }
    }
}

impl Guard {
    /// An outermost one.
    pub const fn new(source: SourceRange, condition: NodeId, needs: bool) -> Self {
        Self { source, condition, needs, outer: None }
    }
}

impl Assignment {
    /// One with no guard and no named target.
    pub const fn new(statement: SourceRange, offset: NodeId, value: NodeId, effect: Effect) -> Self {
        Self { statement, signal: None, offset, value, effect, guard: None }
    }
}

impl RemovedBranch {
    /// A branch behind `guard`.
    pub const fn new(body: SourceRange, guard: Option<GuardId>) -> Self {
        Self { body, guard }
    }
}

impl SourceMap {
    /// `innermost` and each guard outside it, in the order that they are tested.
    pub fn guards_of(&self, innermost: Option<GuardId>) -> Vec<Guard> {
        let mut guards = Vec::new();
        let mut next = innermost;
        while let Some(GuardId(position)) = next {
            guards.push(self.guards[position as usize]);
            next = self.guards[position as usize].outer;
        }
        guards.reverse();
        guards
    }

    /// The sites that are inside `range`, in the order of the source.
    pub fn sites_in(&self, range: SourceRange) -> impl Iterator<Item = &SourceSite> {
        let first = self.sites.partition_point(|site| site.range.start() < range.start());
        let starting = self.sites[first..].iter().take_while(move |site| site.range.start() < range.end());
        starting.filter(move |site| range.contains(site.range))
    }

    /// The sites that start at `place`, shortest first.
    pub fn sites_at(&self, place: Place) -> &[SourceSite] {
        let first = self.sites.partition_point(|site| site.range.start() < place);
        let end = self.sites.partition_point(|site| site.range.start() <= place);
        &self.sites[first..end]
    }

    /// The innermost condition that holds `place` and starts on its line, or else the site at `place`.
    pub fn condition_around(&self, place: Place) -> SourceRange {
        let until_it = &self.sites[..self.sites.partition_point(|site| site.range.start() <= place)];
        let mut on_its_line = until_it
            .iter()
            .rev()
            .take_while(|site| site.range.file == place.file && site.range.line == place.line);
        let condition = on_its_line.find(|site| site.syntax == Syntax::Condition && site.range.end() > place);
        condition.map_or_else(|| self.range_at(place), |site| site.range)
    }

    /// The range of the shortest site at `place`, such as the name in a declaration.
    pub fn range_at(&self, place: Place) -> SourceRange {
        self.sites_at(place).first().map_or(SourceRange::point(place), |site| site.range)
    }
}
