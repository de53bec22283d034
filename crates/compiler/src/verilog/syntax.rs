//! The syntax tree. Chains, such as `a + b + c` and `else if`, are lists, so that their length costs no stack.

use std::rc::Rc;

use lcdlab_messages::Message;
use lcdlab_source::{SourceRange, SourceSite};

use super::literal::Number;
use crate::elaborate::{Direction, NetKind, Timing};

#[derive(Clone, Debug)]
pub struct Expression<'a> {
    pub place: SourceRange,
    pub form: Form<'a>,
}

#[derive(Clone, Debug)]
pub enum Form<'a> {
    Number(Rc<Number>),
    Real(f64),
    /// `'0`, `'1`, `'x` or `'z`, by its second character.
    Fill(u8),
    /// As written between the quotes.
    Text(&'a str),
    Name(Name<'a>),
    Select(Box<Expression<'a>>, Vec<Selector<'a>>),
    Unary(&'a str, Box<Expression<'a>>),
    /// Applied from left to right.
    Binary(Box<Expression<'a>>, Vec<(&'a str, Expression<'a>)>),
    /// Conditions with their values, and the value for none.
    Choice(Vec<(Expression<'a>, Expression<'a>)>, Box<Expression<'a>>),
    /// With the count, if it is repeated.
    Concat(Option<Box<Expression<'a>>>, Vec<Expression<'a>>),
    /// `'{...}`, with the count, and a key for each value that has one.
    Pattern(Option<Box<Expression<'a>>>, Vec<(Option<Expression<'a>>, Expression<'a>)>),
    Call(Name<'a>, Vec<Connection<'a>>),
    System(&'a str, Vec<Expression<'a>>),
    /// To a size or a type.
    Cast(Box<Expression<'a>>, Box<Expression<'a>>),
    /// Only as the right side of `inside`.
    Set(Vec<Expression<'a>>),
    /// `[low:high]`, in a set.
    Interval(Box<Expression<'a>>, Box<Expression<'a>>),
    Type(Rc<DataType<'a>>),
}

#[derive(Clone, Copy, Debug)]
pub struct Name<'a> {
    pub package: Option<&'a str>,
    pub text: &'a str,
    pub place: SourceRange,
}

#[derive(Clone, Debug)]
pub enum Selector<'a> {
    Index(Expression<'a>),
    /// With `:`, `+:` or `-:` between.
    Part(Expression<'a>, &'a str, Expression<'a>),
    Member(Name<'a>),
}

impl Selector<'_> {
    pub const fn place(&self) -> SourceRange {
        match self {
            Self::Index(first) | Self::Part(first, ..) => first.place,
            Self::Member(name) => name.place,
        }
    }
}

/// An argument, a port's connection or a parameter's value.
#[derive(Clone, Debug)]
pub struct Connection<'a> {
    pub name: Option<&'a str>,
    pub value: Option<Expression<'a>>,
    pub place: SourceRange,
}

/// `[left:right]`, or `[count]`.
#[derive(Clone, Debug)]
pub struct Dimension<'a>(pub Expression<'a>, pub Option<Expression<'a>>);

#[derive(Debug, Default)]
pub struct DataType<'a> {
    pub base: Base<'a>,
    pub is_signed: Option<bool>,
    pub packed: Vec<Dimension<'a>>,
}

#[derive(Debug, Default)]
pub enum Base<'a> {
    #[default]
    Implicit,
    Keyword(&'a str),
    Named(Name<'a>),
    Enum(Rc<DataType<'a>>, Vec<(Name<'a>, Option<Expression<'a>>)>),
    Struct(Vec<Declaration<'a>>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    /// With no kind for a port that a later declaration may complete.
    Signal(Option<Direction>, Option<NetKind>),
    /// `supply0` or `supply1`.
    Supply(bool),
    Parameter {
        is_local: bool,
    },
    Typedef,
    Genvar,
}

#[derive(Debug)]
pub struct Declaration<'a> {
    pub class: Class,
    pub name: Name<'a>,
    pub data_type: Rc<DataType<'a>>,
    pub unpacked: Vec<Dimension<'a>>,
    pub value: Option<Expression<'a>>,
}

#[derive(Debug)]
pub struct Statement<'a> {
    pub place: SourceRange,
    pub action: Action<'a>,
}

#[derive(Debug)]
pub enum Action<'a> {
    Nothing,
    Block {
        label: Option<&'a str>,
        declarations: Vec<Declaration<'a>>,
        body: Vec<Statement<'a>>,
    },
    Assign(Box<Assignment<'a>>),
    If(Vec<(Expression<'a>, Statement<'a>)>, Option<Box<Statement<'a>>>),
    Case(Box<Case<'a, Statement<'a>>>),
    Loop(Box<Loop<'a>>),
    Foreach(Box<Expression<'a>>, Vec<Name<'a>>, Box<Statement<'a>>),
    /// `@(...)`. For `@*` the list is empty.
    Wait(Vec<Event<'a>>, Box<Statement<'a>>),
    Call(Box<Expression<'a>>),
    Return(Option<Box<Expression<'a>>>),
    /// `disable` with a block's label, `break` or `continue`.
    Leave(&'a str),
    /// Something that only a simulator can do, by its keyword.
    Unsupported(&'a str),
}

#[derive(Debug)]
pub struct Assignment<'a> {
    pub place: SourceRange,
    pub target: Expression<'a>,
    pub value: Expression<'a>,
    pub timing: Timing,
}

#[derive(Debug)]
pub struct Case<'a, Body> {
    /// `case`, `casez`, `casex` or `inside`.
    pub keyword: &'a str,
    pub subject: Expression<'a>,
    pub arms: Vec<(Vec<Expression<'a>>, Body)>,
    pub default: Option<Body>,
}

#[derive(Debug)]
pub struct Loop<'a> {
    pub end: LoopEnd<'a>,
    pub body: Statement<'a>,
    pub steps: Vec<Statement<'a>>,
}

#[derive(Debug)]
pub enum LoopEnd<'a> {
    While(Expression<'a>),
    DoWhile(Expression<'a>),
    Count(Expression<'a>),
    Never,
}

#[derive(Debug)]
pub struct Event<'a> {
    /// None for any change.
    pub is_rising: Option<bool>,
    pub signal: Expression<'a>,
}

/// A function or a task.
#[derive(Debug)]
pub struct Routine<'a> {
    pub name: Name<'a>,
    pub result: Option<Rc<DataType<'a>>>,
    /// The arguments are those with a direction.
    pub declarations: Vec<Declaration<'a>>,
    pub body: Vec<Statement<'a>>,
}

#[derive(Debug)]
pub struct Instance<'a> {
    pub module: Name<'a>,
    pub name: Option<Name<'a>>,
    /// For an array of instances.
    pub range: Option<Dimension<'a>>,
    pub parameters: Rc<Vec<Connection<'a>>>,
    /// `.*` is one with that name.
    pub connections: Vec<Connection<'a>>,
}

/// The items of a module, a package or one branch of a `generate`.
#[derive(Debug, Default)]
pub struct Group<'a> {
    pub label: Option<&'a str>,
    pub items: Vec<Item<'a>>,
}

#[derive(Debug)]
pub struct GenerateFor<'a> {
    pub start: Assignment<'a>,
    pub condition: Expression<'a>,
    pub step: Assignment<'a>,
    pub body: Group<'a>,
}

#[derive(Debug)]
pub enum Item<'a> {
    Declare(Declaration<'a>),
    /// A package, and one of its names or `*`.
    Import(Name<'a>),
    Routine(Routine<'a>),
    Assign(Assignment<'a>),
    /// With the keyword that began it.
    Always(&'a str, Statement<'a>),
    Initial(Statement<'a>),
    Instance(Instance<'a>),
    Defparam(Assignment<'a>),
    If(Vec<(Expression<'a>, Group<'a>)>, Option<Group<'a>>),
    Case(Case<'a, Group<'a>>),
    For(Box<GenerateFor<'a>>),
    Block(Group<'a>),
}

#[derive(Debug, Default)]
pub struct Module<'a> {
    pub ports: Vec<Name<'a>>,
    pub body: Group<'a>,
    /// What the parser ignored.
    pub notices: Vec<Message>,
    pub sites: Vec<SourceSite>,
}

impl<'a> Module<'a> {
    /// Those of its ports and parameters.
    pub fn names(&self) -> impl Iterator<Item = &'a str> {
        self.ports.iter().chain(self.parameters().map(|parameter| &parameter.name)).map(|name| name.text)
    }

    /// Those that an instance can set, in order.
    pub fn parameters(&self) -> impl Iterator<Item = &Declaration<'a>> {
        self.body.items.iter().filter_map(|item| match item {
            Item::Declare(declaration) if declaration.class == Class::Parameter { is_local: false } => {
                Some(declaration)
            }
            _ => None,
        })
    }
}
