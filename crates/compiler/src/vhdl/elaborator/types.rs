//! Every type is laid out as one vector, with the leftmost element or the first field at the top.

use std::rc::Rc;

use lcdlab_engine::{Bits, NodeId};

#[derive(Clone, Debug)]
pub struct Type {
    /// That of its base type. Types are the same if they share this very string.
    pub name: Rc<str>,
    pub kind: Kind,
    /// The positions that a subtype of an enumeration, or of `character`, is limited to.
    pub positions: Option<Bounds>,
}

#[derive(Clone, Debug)]
pub enum Kind {
    /// `std_logic` or `bit`.
    Logic,
    Boolean,
    Character,
    Enum(Rc<Vec<String>>),
    Integer(Bounds),
    /// In femtoseconds.
    Time,
    /// Held as the bits of a double, and only ever constant.
    Real,
    Array(Array),
    Record(Rc<Record>),
}

#[derive(Clone, Debug)]
pub struct Array {
    pub element: Rc<Type>,
    pub index: Rc<Type>,
    pub bounds: Option<Bounds>,
    pub number: Option<Number>,
}

#[derive(Debug)]
pub struct Record {
    /// With their names in lower case.
    pub fields: Vec<(String, Rc<Type>)>,
    pub width: u64,
    pub depth: u32,
}

/// How a vector is read as a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Number {
    pub is_signed: bool,
    /// Whether it follows `std_logic_arith`, which differs from `numeric_std` in some widths.
    pub is_synopsys: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bounds {
    pub left: i64,
    pub right: i64,
    pub ascends: bool,
}

impl Bounds {
    pub const fn up(left: i64, right: i64) -> Self {
        Self { left, right, ascends: true }
    }

    /// `length - 1 downto 0`.
    pub const fn down(length: u32) -> Self {
        Self { left: length as i64 - 1, right: 0, ascends: false }
    }

    pub const fn low(self) -> i64 {
        if self.ascends { self.left } else { self.right }
    }

    pub const fn high(self) -> i64 {
        if self.ascends { self.right } else { self.left }
    }

    pub fn length(self) -> u64 {
        self.high().saturating_sub(self.low()).saturating_add(1).max(0) as u64
    }

    pub const fn reversed(self) -> Self {
        Self { left: self.right, right: self.left, ascends: !self.ascends }
    }

    /// From left to right.
    pub fn indices(self) -> impl Iterator<Item = i64> {
        (0..self.length() as i64)
            .map(move |count| if self.ascends { self.left + count } else { self.left - count })
    }

    /// How far `index` is from the left, if it is inside.
    pub fn position(self, index: i64) -> Option<usize> {
        (self.low()..=self.high()).contains(&index).then(|| index.abs_diff(self.left) as usize)
    }
}

impl Type {
    pub fn new(name: &str, kind: Kind) -> Rc<Self> {
        Rc::new(Self { name: name.into(), kind, positions: None })
    }

    pub fn with(&self, kind: Kind) -> Rc<Self> {
        Rc::new(Self { name: self.name.clone(), kind, positions: None })
    }

    /// How many bits hold it. A ranged integer has no more than it needs, and so wraps there.
    pub fn bits(&self) -> u64 {
        let bits_for = |value: i64| u64::from(64 - if value < 0 { !value } else { value }.leading_zeros());
        match &self.kind {
            Kind::Logic | Kind::Boolean => 1,
            Kind::Character => 8,
            Kind::Enum(literals) => bits_for(literals.len() as i64 - 1).max(1),
            Kind::Integer(range) if range.low() < 0 => bits_for(range.low()).max(bits_for(range.high())) + 1,
            Kind::Integer(range) => bits_for(range.high()).max(1),
            Kind::Time | Kind::Real => 64,
            Kind::Array(array) => array.bounds.map_or(0, Bounds::length).saturating_mul(array.element.bits()),
            Kind::Record(record) => record.width,
        }
    }

    /// The same, for a type that has been held to the limits.
    pub fn width(&self) -> u32 {
        self.bits() as u32
    }

    pub fn depth(&self) -> u32 {
        match &self.kind {
            Kind::Array(array) => 1 + array.element.depth(),
            Kind::Record(record) => record.depth,
            _ => 0,
        }
    }

    pub const fn array(&self) -> Option<&Array> {
        if let Kind::Array(array) = &self.kind { Some(array) } else { None }
    }

    /// How it is read, if it is a `signed` or an `unsigned`.
    pub fn numeric(&self) -> Option<Number> {
        self.array()?.number
    }

    pub fn length(&self) -> u64 {
        self.array().and_then(|array| array.bounds).map_or(0, Bounds::length)
    }

    pub fn is_constrained(&self) -> bool {
        self.array().is_none_or(|array| array.bounds.is_some() && array.element.is_constrained())
    }

    pub const fn is_integer(&self) -> bool {
        matches!(self.kind, Kind::Integer(_))
    }

    pub const fn is_bit(&self) -> bool {
        matches!(self.kind, Kind::Logic | Kind::Boolean)
    }

    pub fn is_vector(&self) -> bool {
        self.array().is_some_and(|array| array.element.is_bit())
    }

    pub fn bounded(&self, bounds: Option<Bounds>) -> Rc<Self> {
        self.with(
            self.array().map_or(self.kind.clone(), |array| Kind::Array(Array { bounds, ..array.clone() })),
        )
    }

    /// The values of a type that can be counted through.
    pub fn range(&self) -> Option<Bounds> {
        Some(match &self.kind {
            _ if self.positions.is_some() => return self.positions,
            Kind::Integer(range) => *range,
            Kind::Enum(literals) => Bounds::up(0, literals.len() as i64 - 1),
            Kind::Character => Bounds::up(0, 255),
            Kind::Logic | Kind::Boolean => Bounds::up(0, 1),
            _ => return None,
        })
    }

    /// What it starts as, unless that is all zeros: a scalar whose range has no 0 starts at its left end.
    pub fn start_value(&self) -> Option<Bits> {
        let mut bits = Bits::zeros(self.width().max(1));
        match &self.kind {
            Kind::Array(array) => {
                let element = array.element.start_value()?;
                for position in 0..self.length() as i64 {
                    bits.set_field(position * i64::from(element.width()), &element);
                }
            }
            Kind::Record(record) => {
                let mut offset = 0;
                for (_, field) in record.fields.iter().rev() {
                    if let Some(value) = field.start_value() {
                        bits.set_field(offset, &value);
                    }
                    offset += i64::from(field.width());
                }
            }
            _ => {
                let range = self.range().filter(|range| range.position(0).is_none())?;
                bits = Bits::new(self.width(), range.left as u64);
            }
        }
        (!bits.is_zero()).then_some(bits)
    }

    pub fn is_same(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.name, &other.name)
    }

    /// Whether a value of one can stand for the other. The kinds of vector are not held apart.
    pub fn is_like(&self, other: &Self) -> bool {
        match (&self.kind, &other.kind) {
            (Kind::Array(own), Kind::Array(other)) => own.element.is_like(&other.element),
            // A package's types are made again for each part of a design that mixes languages.
            (Kind::Enum(_), Kind::Enum(_)) | (Kind::Record(_), Kind::Record(_)) => {
                self.name == other.name && self.bits() == other.bits()
            }
            (own, other) => std::mem::discriminant(own) == std::mem::discriminant(other),
        }
    }
}

/// An integer has 32 bits here, or 64 if it is a constant; it is cut to its range only when it is stored.
/// An array of no elements has a node that means nothing.
#[derive(Clone)]
pub struct Value {
    pub node: NodeId,
    pub of_type: Rc<Type>,
}
