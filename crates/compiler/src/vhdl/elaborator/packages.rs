//! The standard packages, which are built in.

use std::rc::Rc;

use super::types::{Array, Bounds, Kind, Number, Type};

/// Each package, with the names that it gives. `standard` is always in sight.
const CONTENTS: &[(&str, &[&str])] = &[
    ("standard", &["minimum", "maximum"]),
    (
        "std_logic_1164",
        &[
            "rising_edge",
            "falling_edge",
            "to_bit",
            "to_bitvector",
            "to_stdulogic",
            "to_stdlogicvector",
            "to_stdulogicvector",
            "to_slv",
            "to_bv",
            "to_x01",
            "to_x01z",
            "to_ux01",
            "is_x",
        ],
    ),
    (
        "numeric_std",
        &[
            "to_integer",
            "to_unsigned",
            "to_signed",
            "resize",
            "shift_left",
            "shift_right",
            "rotate_left",
            "rotate_right",
            "std_match",
            "to_01",
        ],
    ),
    (
        "numeric_bit",
        &[
            "to_integer",
            "to_unsigned",
            "to_signed",
            "resize",
            "shift_left",
            "shift_right",
            "rising_edge",
            "falling_edge",
        ],
    ),
    ("numeric_std_unsigned", &["to_integer", "resize", "shift_left", "shift_right"]),
    (
        "std_logic_arith",
        &[
            "conv_integer",
            "conv_unsigned",
            "conv_signed",
            "conv_std_logic_vector",
            "ext",
            "sxt",
            "shl",
            "shr",
        ],
    ),
    ("std_logic_unsigned", &["conv_integer", "shl", "shr"]),
    ("std_logic_signed", &["conv_integer", "shl", "shr"]),
    (
        "std_logic_misc",
        &["and_reduce", "or_reduce", "xor_reduce", "nand_reduce", "nor_reduce", "xnor_reduce"],
    ),
    (
        "math_real",
        &[
            "ceil",
            "floor",
            "round",
            "trunc",
            "sqrt",
            "exp",
            "log",
            "log2",
            "log10",
            "sin",
            "cos",
            "realmax",
            "realmin",
            "math_pi",
            "math_2_pi",
            "math_e",
        ],
    ),
];

/// A set of the standard packages.
#[derive(Clone, Copy, Default)]
pub struct Packages(u16);

impl Packages {
    pub const ALL: Self = Self(u16::MAX);

    /// Says whether there is such a package.
    pub fn add(&mut self, name: &str) -> bool {
        let position = CONTENTS.iter().position(|(package, _)| *package == name);
        self.0 |= position.map_or(0, |position| 1 << position);
        position.is_some()
    }

    pub fn has(self, name: &str) -> bool {
        CONTENTS
            .iter()
            .position(|(package, _)| *package == name)
            .is_some_and(|at| at == 0 || self.0 >> at & 1 != 0)
    }

    pub const fn and(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// The function or constant called `name`, with its package.
    pub fn function(self, name: &str) -> Option<(&'static str, &'static str)> {
        let mut in_sight = CONTENTS.iter().filter(|(package, _)| self.has(package));
        in_sight.find_map(|(package, names)| Some((*names.iter().find(|it| **it == name)?, *package)))
    }

    pub fn names() -> impl Iterator<Item = &'static str> {
        let types = [
            "std_logic",
            "std_logic_vector",
            "unsigned",
            "signed",
            "integer",
            "natural",
            "boolean",
            "character",
            "string",
        ];
        CONTENTS.iter().flat_map(|(_, names)| names.iter().copied()).chain(types)
    }

    /// How a plain vector is read as a number, if it can be.
    pub fn plain_vectors(self) -> Option<Number> {
        let is_synopsys = self.has("std_logic_unsigned") || self.has("std_logic_signed");
        (is_synopsys || self.has("numeric_std_unsigned"))
            .then(|| Number { is_signed: is_synopsys && !self.has("std_logic_unsigned"), is_synopsys })
    }
}

pub struct Standard {
    pub boolean: Rc<Type>,
    pub logic: Rc<Type>,
    pub character: Rc<Type>,
    pub integer: Rc<Type>,
    pub real: Rc<Type>,
    pub time: Rc<Type>,
    pub string: Rc<Type>,
    pub vector: Rc<Type>,
    bit: Rc<Type>,
    bit_vector: Rc<Type>,
    integer_vector: Rc<Type>,
    /// Unsigned and signed, of `numeric_std` and then of `std_logic_arith`.
    numbers: [[Rc<Type>; 2]; 2],
}

impl Standard {
    pub fn new() -> Self {
        let integer = Type::new("integer", Kind::Integer(Bounds::up(i32::MIN.into(), i32::MAX.into())));
        let (logic, bit, character) = (
            Type::new("std_logic", Kind::Logic),
            Type::new("bit", Kind::Logic),
            Type::new("character", Kind::Character),
        );
        let array = |name: &str, element: &Rc<Type>, first: i64, number| {
            let index = integer.with(Kind::Integer(Bounds::up(first, i32::MAX.into())));
            Type::new(name, Kind::Array(Array { element: element.clone(), index, bounds: None, number }))
        };
        let number = |is_synopsys, is_signed| {
            array(
                if is_signed { "signed" } else { "unsigned" },
                &logic,
                0,
                Some(Number { is_signed, is_synopsys }),
            )
        };
        Self {
            boolean: Type::new("boolean", Kind::Boolean),
            real: Type::new("real", Kind::Real),
            time: Type::new("time", Kind::Time),
            string: array("string", &character, 1, None),
            vector: array("std_logic_vector", &logic, 0, None),
            bit_vector: array("bit_vector", &bit, 0, None),
            integer_vector: array("integer_vector", &integer, 0, None),
            numbers: [false, true]
                .map(|is_synopsys| [false, true].map(|is_signed| number(is_synopsys, is_signed))),
            logic,
            bit,
            character,
            integer,
        }
    }

    pub fn number(&self, Number { is_signed, is_synopsys }: Number) -> Rc<Type> {
        self.numbers[usize::from(is_synopsys)][usize::from(is_signed)].clone()
    }

    /// The type called `name`, with its package.
    pub fn type_named(&self, name: &str, packages: Packages) -> Option<(Rc<Type>, &'static str)> {
        let from = |first: i64| self.integer.with(Kind::Integer(Bounds::up(first, i32::MAX.into())));
        let (found, package) = match name {
            "boolean" => (self.boolean.clone(), "standard"),
            "bit" => (self.bit.clone(), "standard"),
            "bit_vector" => (self.bit_vector.clone(), "standard"),
            "character" => (self.character.clone(), "standard"),
            "string" => (self.string.clone(), "standard"),
            "integer" => (self.integer.clone(), "standard"),
            "integer_vector" => (self.integer_vector.clone(), "standard"),
            "natural" => (from(0), "standard"),
            "positive" => (from(1), "standard"),
            "real" => (self.real.clone(), "standard"),
            "time" | "delay_length" => (self.time.clone(), "standard"),
            "std_logic" | "std_ulogic" | "x01" | "x01z" | "ux01" => (self.logic.clone(), "std_logic_1164"),
            "std_logic_vector" | "std_ulogic_vector" => (self.vector.clone(), "std_logic_1164"),
            "unsigned" | "signed" => {
                let package = ["numeric_std", "numeric_bit", "std_logic_arith"]
                    .into_iter()
                    .find(|it| packages.has(it))?;
                (
                    self.number(Number {
                        is_signed: name == "signed",
                        is_synopsys: package == "std_logic_arith",
                    }),
                    package,
                )
            }
            _ => return None,
        };
        packages.has(package).then_some((found, package))
    }
}
