//! What a name can stand for.

use std::rc::Rc;

use lcdlab_engine::NodeId;
use lcdlab_messages::Message;
use rustc_hash::FxHashMap;
use vhdl_lang::ast::{ComponentDeclaration, ConfigurationSpecification, SubprogramBody};

use super::packages::Packages;
use super::types::{Type, Value};
use crate::elaborate::{Direction, NetId, Part};
use crate::vhdl::library::Unit;

/// A scope, and the unit whose text is being read in it.
#[derive(Clone, Copy)]
pub(super) struct Site<'a> {
    pub(super) scope: ScopeId,
    pub(super) unit: Option<&'a Unit>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ScopeId(pub usize);

impl ScopeId {
    pub const OUTERMOST: Self = Self(0);
}

#[derive(Clone, Copy)]
pub enum Home {
    Signal {
        read: NetId,
        written: NetId,
        direction: Option<Direction>,
    },
    Variable(NetId),
    /// The bits of a constant or of a result.
    Bits(NodeId),
}

/// A signal, a variable or a composite value, or part of one.
#[derive(Clone)]
pub struct Object {
    pub home: Home,
    pub part: Part,
    pub of_type: Rc<Type>,
}

#[derive(Clone)]
pub enum Overload<'a> {
    Routine(&'a SubprogramBody, Site<'a>),
    Literal(Value),
    Builtin(&'static str),
}

#[derive(Clone)]
pub enum Symbol<'a> {
    Object(Object),
    Value(Value),
    Type(Rc<Type>),
    Overloads(Vec<Overload<'a>>),
    Component(&'a ComponentDeclaration, Site<'a>),
    Library,
    Package(ScopeId),
    Broken(Rc<Message>),
}

#[derive(Default)]
pub struct Scope<'a> {
    pub parent: Option<ScopeId>,
    /// What the names of its signals start with. With none, they are not shown.
    pub path: Option<String>,
    pub symbols: FxHashMap<String, Symbol<'a>>,
    pub used: Vec<ScopeId>,
    pub standard: Packages,
    pub bindings: Vec<&'a ConfigurationSpecification>,
    /// A package that is used and was not given, which is then the likely cause of any undeclared name.
    pub missing: Option<Message>,
    /// Whether its variables last only as long as one call.
    pub is_in_routine: bool,
}
