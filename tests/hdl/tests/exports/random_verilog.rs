//! Random Verilog that is never `x`: nothing is divided by zero, read before it is set, or out of range.

use proptest::prelude::*;
use proptest::test_runner::TestRng;

const WIDTHS: &[u32] = &[1, 2, 3, 5, 8, 8, 16, 31, 32, 33, 64, 65, 100];
const UNARY: &[&str] = &["-", "~", "!", "&", "|", "^", "~&", "~|", "~^", "+"];
const BINARY: &[&str] =
    &["+", "-", "*", "&", "|", "^", "~^", "<", "<=", ">", ">=", "==", "!=", "&&", "||", "+", "-"];

#[derive(Clone)]
pub struct Variable {
    pub name: String,
    pub width: u32,
    is_signed: bool,
    lowest: u32,
    ascends: bool,
}

impl Variable {
    pub fn declaration(&self) -> String {
        let (low, high) = (self.lowest, self.lowest + self.width - 1);
        let (left, right) = if self.ascends { (low, high) } else { (high, low) };
        format!("{}[{left}:{right}] {}", if self.is_signed { "signed " } else { "" }, self.name)
    }
}

pub struct Writer {
    pub rng: TestRng,
    pub readable: Vec<Variable>,
    /// Whether `memory`, of eight bytes, and the function `mix` exist.
    pub has_extras: bool,
}

impl Writer {
    pub fn below(&mut self, bound: u32) -> u32 {
        self.rng.next_u32() % bound
    }

    fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.below(items.len() as u32) as usize].clone()
    }

    pub fn variable(&mut self, name: String) -> Variable {
        let (width, lowest) = (self.pick(WIDTHS), self.pick(&[0, 0, 3]));
        Variable { name, width, is_signed: self.below(3) == 0, lowest, ascends: self.below(4) == 0 }
    }

    /// Often 0, all ones or small, where mistakes hide.
    pub fn bits(&mut self, width: u32) -> u128 {
        let any = u128::from(self.rng.next_u64()) << 64 | u128::from(self.rng.next_u64());
        self.pick(&[any, any, any, any % 8, 0, u128::MAX]) & u128::MAX >> (128 - width)
    }

    fn sized(&mut self) -> String {
        let width = self.pick(WIDTHS);
        format!("{width}'{}h{:x}", self.pick(&["", "s"]), self.bits(width))
    }

    fn part(&mut self, of: &Variable, depth: u32) -> String {
        let (name, start) = (&of.name, self.below(of.width));
        let (low, count) = (of.lowest + start, 1 + self.below(of.width - start));
        let (high, room) = (low + count - 1, of.width - count + 1);
        let mut moving = || format!("{{{}}} % {room}", self.operand(depth));
        match start % 5 {
            0 if depth > 0 => format!("{name}[{} + {} +: {count}]", of.lowest, moving()),
            1 if depth > 0 => format!("{name}[{} + {} -: {count}]", of.lowest + count - 1, moving()),
            2 => format!("{name}[{low}]"),
            _ if of.ascends => format!("{name}[{low}:{high}]"),
            _ => format!("{name}[{high}:{low}]"),
        }
    }

    /// An expression with a size of its own, as a concatenation needs.
    fn operand(&mut self, depth: u32) -> String {
        let variable = self.pick(&self.readable.clone());
        match self.below(if depth == 0 { 5 } else { 11 }) {
            0..=2 => variable.name,
            3 => self.sized(),
            4 | 5 => self.part(&variable, depth.saturating_sub(1)),
            6 => format!("{{{}, {}}}", self.operand(depth - 1), self.operand(depth - 1)),
            7 => format!("{{2{{{} {} {}}}}}", self.operand(0), self.pick(BINARY), self.operand(0)),
            8 if self.has_extras => format!("memory[{{{}}} % 8]", self.operand(depth - 1)),
            9 if self.has_extras => {
                format!("mix({}, {})", self.expression(depth - 1), self.expression(depth - 1))
            }
            _ => format!(
                "{}({} + {})",
                self.pick(&["$signed", "$unsigned"]),
                self.operand(depth - 1),
                self.operand(0)
            ),
        }
    }

    pub fn expression(&mut self, depth: u32) -> String {
        if depth == 0 {
            return if self.below(5) == 0 { self.below(300).to_string() } else { self.operand(0) };
        }
        let [a, b] = [(); 2].map(|()| self.expression(depth - 1));
        match self.below(14) {
            0 => self.operand(depth),
            1 | 2 => format!("({}({a}))", self.pick(UNARY)),
            3 => format!("({} ? {a} : {b})", self.expression(depth - 1)),
            4 | 5 => format!("({a} {} {{{}}} % 40)", self.pick(&["<<", ">>", "<<<", ">>>"]), self.operand(0)),
            // Icarus 11 gets a very wide value divided by 1 wrong.
            6 => format!("({a} {} ({b} | 3'sd3))", self.pick(&["/", "%"])),
            7 => format!("({a} ** 2'd{})", self.below(4)),
            8 => format!("({a} {} {b} {} {})", self.pick(BINARY), self.pick(BINARY), self.expression(0)),
            _ => format!("({a} {} {b})", self.pick(BINARY)),
        }
    }

    /// Assigns `targets`, each with its operator, and with `has_extras` the memory too.
    pub fn statement(&mut self, targets: &[(Variable, &str)], depth: u32) -> String {
        let (target, operator) = self.pick(targets);
        let inner = |writer: &mut Self| format!("begin {} end", writer.statement(targets, depth - 1));
        match self.below(if depth == 0 { 5 } else { 12 }) {
            0 | 1 => format!("{} {operator} {};", target.name, self.expression(2)),
            2 => format!("{} {operator} {};", self.part(&target, 1), self.expression(2)),
            3 if self.has_extras => format!(
                "memory[{{{}}} % 8]{} <= {};",
                self.operand(0),
                self.pick(&["", "", "[5:2]"]),
                self.expression(1)
            ),
            3 | 4 => format!("{0} {operator} {0} + 1;", target.name),
            5 | 6 => format!("if ({}) {}", self.expression(1), inner(self)),
            7 => format!(
                "if ({} & 1) {} else if ({}) {} else {}",
                self.expression(1),
                inner(self),
                self.expression(1),
                inner(self),
                inner(self)
            ),
            8 => {
                let (keyword, labels) =
                    self.pick(&[("case", ["0", "1, 2", "3'd5"]), ("casez", ["3'b1?0", "3'b??1", "3'b0z0"])]);
                let arms: String = labels.iter().map(|label| format!("{label}: {} ", inner(self))).collect();
                let default =
                    if self.below(2) == 0 { format!("default: {}", inner(self)) } else { String::new() };
                format!("{keyword} ({{{}}} % 4'd8) {arms}{default} endcase", self.operand(1))
            }
            9 => format!("repeat ({}) {}", self.below(4), inner(self)),
            _ => format!("{} {}", inner(self), inner(self)),
        }
    }
}
