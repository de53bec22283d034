//! Turns statements into logic, by keeping what each variable holds so far. Each branch writes to a
//! layer of its own, and where branches meet, their layers are merged with multiplexers.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use lcdlab_engine::NodeId;
use lcdlab_messages::Message;
use lcdlab_source::SourceRange;

use super::draft::Draft;
use super::net::{NetId, NetKind};
use super::record::OpenGuards;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Timing {
    /// Later statements see it.
    Now,
    /// It takes effect when the process ends.
    Later,
}

pub type Variable = (NetId, Timing);

#[derive(Clone, Copy)]
pub(super) struct Piece {
    pub start: u32,
    pub end: u32,
    pub value: NodeId,
    pub origin: NodeId,
}

/// What one branch has assigned. The pieces of a variable are apart, and keyed by their ends.
#[derive(Default)]
pub struct Layer(pub(super) BTreeMap<Variable, BTreeMap<u32, Piece>>);

#[derive(Default)]
pub struct Process {
    pub(super) top: Layer,
    enclosing: Vec<Layer>,
    /// What has been written at a computed offset stays in one piece, so that it stays a memory.
    memories: BTreeMap<Variable, Vec<Range<u32>>>,
    /// What the statement in hand can leave early, outermost first.
    pub(super) exits: Vec<Exit>,
    pub(super) guards: OpenGuards,
    is_at_power_on: bool,
}

impl Layer {
    fn overlapping(&self, variable: Variable, bits: Range<u32>) -> impl Iterator<Item = Piece> {
        let pieces = self.0.get(&variable).into_iter().flat_map(move |pieces| pieces.range(bits.start + 1..));
        pieces.map(|(_, piece)| *piece).take_while(move |piece| piece.start < bits.end)
    }

    fn put(&mut self, draft: &mut Draft, variable: Variable, new: Piece) {
        let covered: Vec<Piece> = self.overlapping(variable, new.start..new.end).collect();
        let pieces = self.0.entry(variable).or_default();
        for old in covered {
            pieces.remove(&old.end);
            for rest in [old.start..new.start, new.end..old.end].into_iter().filter(|rest| !rest.is_empty()) {
                pieces.insert(rest.end, old.cut(draft, rest));
            }
        }
        pieces.insert(new.end, new);
    }
}

impl Piece {
    fn cut(self, draft: &mut Draft, bits: Range<u32>) -> Self {
        let (start, end) = (bits.start.max(self.start), bits.end.min(self.end));
        Self { start, end, value: draft.logic.slice(self.value, start - self.start, end - start), ..self }
    }
}

impl Process {
    /// One in which a variable starts with its initial value.
    pub fn at_power_on() -> Self {
        Self { is_at_power_on: true, ..Self::default() }
    }

    pub const fn is_at_power_on(&self) -> bool {
        self.is_at_power_on
    }

    pub fn read(&self, draft: &mut Draft, variable: Variable, bits: Range<u32>) -> NodeId {
        self.gather(draft, None, variable, bits).value
    }

    pub fn write(
        &mut self,
        draft: &mut Draft,
        variable: Variable,
        start: u32,
        value: NodeId,
        place: SourceRange,
    ) {
        let end = start + draft.logic.width(value);
        let mut piece = Piece { start, end, value, origin: draft.origin(place) };
        if let Some(memory) = self.memory_around(variable, start..end) {
            let (whole, offset) = (self.read(draft, variable, memory.clone()), start - memory.start);
            let offset = draft.logic.number(64, offset.into());
            let value = draft.logic.insert(whole, offset, value);
            piece = Piece { start: memory.start, end: memory.end, value, ..piece };
        }
        self.top.put(draft, variable, piece);
    }

    /// Records that the statements in `body` are left out, since their guards can never hold.
    pub fn remove(&mut self, draft: &mut Draft, body: SourceRange) {
        draft.record.add_removed(body, &mut self.guards);
    }

    /// Says that `bits` are written at computed offsets.
    pub fn keep_whole(&mut self, variable: Variable, bits: Range<u32>) {
        if self.memory_around(variable, bits.clone()).is_none() {
            self.memories.entry(variable).or_default().insert(0, bits);
        }
    }

    /// Drops a temporary whose life is over.
    pub fn forget(&mut self, net: NetId) {
        self.top.0.remove(&(net, Timing::Now));
        self.top.0.remove(&(net, Timing::Later));
    }

    pub(super) fn open_branch(&mut self) {
        self.enclosing.push(std::mem::take(&mut self.top));
    }

    pub(super) fn close_branch(&mut self) -> Layer {
        std::mem::replace(&mut self.top, self.enclosing.pop().unwrap_or_default())
    }

    /// Takes on what the first arm whose condition holds has assigned, or else what `otherwise` has.
    pub(super) fn join(
        &mut self,
        draft: &mut Draft,
        arms: Vec<(NodeId, Layer)>,
        mut otherwise: Layer,
        place: SourceRange,
    ) -> Result<(), Message> {
        for (condition, then) in arms.into_iter().rev() {
            draft.spend(place)?;
            otherwise = self.merge(draft, condition, &then, &otherwise);
        }
        for (variable, pieces) in otherwise.0 {
            for piece in pieces.into_values() {
                self.top.put(draft, variable, piece);
            }
        }
        Ok(())
    }

    fn merge(&self, draft: &mut Draft, condition: NodeId, then: &Layer, otherwise: &Layer) -> Layer {
        let mut merged = Layer::default();
        for &variable in then.0.keys().chain(otherwise.0.keys()).collect::<BTreeSet<_>>() {
            let assigned = |bits: Range<u32>| {
                then.overlapping(variable, bits.clone()).chain(otherwise.overlapping(variable, bits))
            };
            let mut boundaries = BTreeSet::new();
            for piece in assigned(0..u32::MAX) {
                let bits =
                    self.memory_around(variable, piece.start..piece.end).unwrap_or(piece.start..piece.end);
                boundaries.extend([bits.start, bits.end]);
            }
            let boundaries: Vec<u32> = boundaries.into_iter().collect();
            for bits in boundaries.windows(2).map(|pair| pair[0]..pair[1]) {
                if assigned(bits.clone()).next().is_some() {
                    let [a, b] =
                        [then, otherwise].map(|arm| self.gather(draft, Some(arm), variable, bits.clone()));
                    let value = draft.logic.mux(condition, a.value, b.value);
                    let origin = draft.logic.mux(condition, a.origin, b.origin);
                    merged.0.entry(variable).or_default().insert(bits.end, Piece { value, origin, ..a });
                }
            }
        }
        merged
    }

    fn memory_around(&self, variable: Variable, bits: Range<u32>) -> Option<Range<u32>> {
        let memories = self.memories.get(&variable)?;
        memories.iter().find(|memory| memory.start <= bits.start && bits.end <= memory.end).cloned()
    }

    /// Looks through the layers, from `arm` outwards, until every bit is accounted for.
    pub(super) fn gather(
        &self,
        draft: &mut Draft,
        arm: Option<&Layer>,
        variable: Variable,
        bits: Range<u32>,
    ) -> Piece {
        let (mut found, mut gaps) = (Vec::<Piece>::new(), Vec::from([bits.clone()]));
        for layer in arm.into_iter().chain([&self.top]).chain(self.enclosing.iter().rev()) {
            draft.logic.effort += 1;
            if gaps.is_empty() {
                break;
            } else if !layer.0.contains_key(&variable) {
                continue;
            }
            for mut gap in std::mem::take(&mut gaps) {
                for piece in layer.overlapping(variable, gap.clone()) {
                    let piece = piece.cut(draft, gap.clone());
                    gaps.push(gap.start..piece.start);
                    gap.start = piece.end;
                    found.push(piece);
                }
                gaps.push(gap);
            }
            gaps.retain(|gap| !gap.is_empty());
        }
        let origin = found.first().map_or(draft.unassigned, |piece| piece.origin);
        for gap in gaps {
            let value = self.unassigned(draft, variable.0, gap.clone());
            found.push(Piece { start: gap.start, end: gap.end, value, origin });
        }
        found.sort_by_key(|piece| piece.start);
        let values: Vec<NodeId> = found.iter().map(|piece| piece.value).collect();
        Piece { start: bits.start, end: bits.end, value: draft.logic.concat(&values), origin }
    }

    fn unassigned(&self, draft: &mut Draft, net: NetId, bits: Range<u32>) -> NodeId {
        let whole = match draft[net].kind {
            NetKind::Temporary => None,
            NetKind::Variable if self.is_at_power_on => draft[net].initial,
            _ => Some(draft.read(net)),
        };
        match whole {
            Some(whole) => draft.logic.slice(whole, bits.start, bits.end - bits.start),
            None => draft.logic.number(bits.end - bits.start, 0),
        }
    }
}

/// A block, a loop or a call that a statement within it may leave.
pub(super) struct Exit {
    /// Its keyword, and its label.
    pub(super) names: (&'static str, Option<String>),
    /// One bit that says whether it has been left. It is made when that first may happen.
    pub(super) flag: Option<NetId>,
    /// The latest statement that may have left it.
    pub(super) left_at: SourceRange,
}
