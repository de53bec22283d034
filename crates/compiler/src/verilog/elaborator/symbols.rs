//! What a name can stand for.

use std::collections::BTreeMap;
use std::rc::Rc;

use lcdlab_engine::{Bits, NodeId};
use lcdlab_messages::Message;
use lcdlab_source::SourceRange;
use rustc_hash::FxHashMap;

use super::shapes::Type;
use crate::elaborate::{Direction, NetId};
use crate::verilog::syntax::{DataType, Declaration, Expression, Name, Routine};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ScopeId(pub usize);

impl ScopeId {
    /// Holds what the files declare outside their modules.
    pub const SHARED: Self = Self(0);
}

#[derive(Clone)]
pub struct Signal {
    pub read: NetId,
    /// The same net, except for an `inout`.
    pub written: NetId,
    pub of_type: Rc<Type>,
    pub direction: Option<Direction>,
}

#[derive(Clone)]
pub enum Symbol<'a> {
    /// Not yet worked out. A port can be declared twice.
    Declared(&'a Declaration<'a>, Option<&'a Declaration<'a>>),
    /// Not yet worked out: an enum, and a position in it.
    Enumerator(&'a DataType<'a>, usize),
    BeingWorkedOut,
    Broken(Rc<Message>),
    Constant(NodeId, Rc<Type>),
    Real(f64),
    Signal(Signal),
    Type(Rc<Type>),
    Routine(&'a Routine<'a>, ScopeId),
    Genvar,
    /// An instance or a named block.
    Scope(ScopeId),
    /// The turns of a `generate` loop, or an array of instances.
    Scopes(Rc<BTreeMap<i64, ScopeId>>),
}

/// A value for a parameter, and where it is to be worked out.
pub type Override<'a> = (&'a Expression<'a>, ScopeId);

#[derive(Default)]
pub struct Scope<'a> {
    pub parent: Option<ScopeId>,
    /// What the names of its signals start with. With none, they are not shown.
    pub path: Option<String>,
    pub symbols: FxHashMap<&'a str, Symbol<'a>>,
    pub imports: Vec<Name<'a>>,
    pub overrides: FxHashMap<&'a str, Override<'a>>,
    /// Each with the names that lead from this scope to the parameter.
    pub defparams: Vec<(Vec<&'a str>, Override<'a>)>,
    /// The `x` bits of each parameter that has any.
    pub unknown_bits: FxHashMap<&'a str, Bits>,
    pub allows_implicit_nets: bool,
    /// Whether it is a package, or what the files share. Only its names that are used are ever looked at.
    pub is_outside_modules: bool,
    /// Within a maker's primitive, where the user's source makes the instance.
    pub primitive_used_at: Option<SourceRange>,
    /// Whether its variables last only as long as one call.
    pub is_in_routine: bool,
}
