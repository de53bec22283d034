//! Writes the source map while statements are being built. Its nodes are the draft's until that is resolved.

use lcdlab_circuit::{Assignment, DataFile, Guard, GuardId, NamedConstant, RemovedBranch, SourceMap};
use lcdlab_source::{SourceRange, SourceSite};
use rustc_hash::{FxHashMap, FxHashSet};

use super::net::NetId;

/// Loops and calls can build one statement very many times.
const MAX_COPIES: u32 = 1024;
/// Beyond this many entries, a statement gets only one for each signal.
const MAX_ENTRIES: usize = 1 << 15;

#[derive(Default)]
pub struct Record {
    pub(super) map: SourceMap,
    /// The net of each assignment, unless it is a temporary.
    pub(super) targets: Vec<Option<NetId>>,
    copies: FxHashMap<(SourceRange, Option<NetId>), u32>,
    constants: FxHashSet<NamedConstant>,
    statement_numbers: FxHashMap<SourceRange, u32>,
}

/// The guards of the statement in hand, outermost first. They enter the map only when something behind them does.
#[derive(Default)]
pub(super) struct OpenGuards {
    guards: Vec<Guard>,
    /// Those of the first few.
    ids: Vec<GuardId>,
}

impl OpenGuards {
    pub fn push(&mut self, guard: Guard) {
        self.guards.push(guard);
    }

    pub fn innermost(&self) -> Option<Guard> {
        self.guards.last().copied()
    }

    pub fn pop(&mut self, count: usize) {
        self.guards.truncate(self.guards.len().saturating_sub(count));
        self.ids.truncate(self.guards.len());
    }
}

impl Record {
    pub fn add_sites(&mut self, sites: &[SourceSite]) {
        self.map.sites.extend(sites);
    }

    pub fn add_constant(&mut self, constant: NamedConstant) {
        if self.constants.len() < MAX_ENTRIES && self.constants.insert(constant) {
            self.map.constants.push(constant);
        }
    }

    pub fn add_data_file(&mut self, mut file: DataFile) {
        let listed: usize = self.map.data_files.iter().map(|other| other.words.len()).sum();
        file.words.truncate(MAX_ENTRIES - listed);
        if self.map.data_files.len() < MAX_COPIES as usize {
            self.map.data_files.push(file);
        }
    }

    pub fn guard_count(&self) -> usize {
        self.map.guards.len()
    }

    /// Its position among the map's statements, from 1.
    pub(super) fn number_of(&mut self, statement: SourceRange) -> u32 {
        *self.statement_numbers.entry(statement).or_insert_with(|| {
            self.map.statements.push(statement);
            self.map.statements.len() as u32
        })
    }

    /// Counts one more copy of `source`, and says whether to list it.
    pub(super) fn has_room_for(&mut self, source: SourceRange, target: Option<NetId>) -> bool {
        let entries = self.map.assignments.len() + self.map.removed.len() + self.map.guards.len();
        let allowed = if entries < MAX_ENTRIES { MAX_COPIES } else { 1 };
        let copies = self.copies.entry((source, target)).or_default();
        *copies += 1;
        self.map.omits_copies |= *copies > allowed;
        *copies <= allowed
    }

    pub(super) fn add_assignment(
        &mut self,
        mut assignment: Assignment,
        target: Option<NetId>,
        open: &mut OpenGuards,
    ) {
        assignment.guard = self.add_guards(open);
        self.map.assignments.push(assignment);
        self.targets.push(target);
    }

    pub(super) fn add_removed(&mut self, body: SourceRange, open: &mut OpenGuards) {
        if self.has_room_for(body, None) {
            let guard = self.add_guards(open);
            self.map.removed.push(RemovedBranch::new(body, guard));
        }
    }

    fn add_guards(&mut self, open: &mut OpenGuards) -> Option<GuardId> {
        for &(mut guard) in &open.guards[open.ids.len()..] {
            guard.outer = open.ids.last().copied();
            open.ids.push(GuardId(self.map.guards.len() as u32));
            self.map.guards.push(guard);
        }
        open.ids.last().copied()
    }
}
