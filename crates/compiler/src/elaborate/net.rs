//! A net, and what drives it.

use std::ops::Range;

use lcdlab_engine::{NodeId, Trigger};
use lcdlab_source::SourceRange;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct NetId(pub(super) u32);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum NetKind {
    /// 0 if nothing drives it, as a synthesiser ties it.
    #[default]
    Wire,
    /// What a module drives on to an `inout`. It floats if nothing drives it.
    Tristate,
    PulledUp,
    PulledDown,
    WiredAnd,
    WiredOr,
    Variable,
    /// Lives only during one call or one loop, and starts at 0.
    Temporary,
}

#[derive(Default)]
pub struct Net {
    /// Its dotted path. With none, it is not shown.
    pub name: String,
    pub place: SourceRange,
    pub width: u32,
    pub kind: NetKind,
    pub range: Option<(i32, i32)>,
    pub is_memory: bool,
    /// Whether a `case` chooses by it, as by a state.
    pub is_selector: bool,
    pub labels: Vec<(u64, String)>,
    pub initial: Option<NodeId>,
    /// What its undriven bits are, if that is not the usual.
    pub undriven: Option<NodeId>,
    /// What all of it is, whatever drives it.
    pub spoilt: Option<NodeId>,
    pub(super) drivers: Vec<Driver>,
    pub(super) is_read: bool,
    /// A clock at whose edge a process assigns it at once, or another process reads it.
    pub(super) racing_write: Option<(NodeId, SourceRange)>,
    pub(super) racing_read: Option<NodeId>,
    pub(super) leaf: u32,
}

pub(super) struct Driver {
    pub bits: Range<u32>,
    pub value: NodeId,
    /// With none, it is plain logic.
    pub trigger: Option<Trigger>,
    /// For each part, logic that says which statement assigned it.
    pub origins: Vec<(Range<u32>, NodeId)>,
    pub place: SourceRange,
}

impl NetId {
    pub(super) const fn index(self) -> usize {
        self.0 as usize
    }
}
