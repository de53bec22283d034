//! The types that declarations come to.

use std::rc::Rc;

#[derive(Clone, Debug)]
pub struct Type {
    pub width: u32,
    pub is_signed: bool,
    pub shape: Shape,
    pub(super) depth: u32,
}

#[derive(Clone, Debug)]
pub enum Shape {
    /// With indices from `width - 1` down to 0.
    Vector,
    Array {
        axis: Axis,
        is_packed: bool,
    },
    Struct(Vec<Member>),
    Enum(Vec<(u64, String)>),
    Real,
}

#[derive(Clone, Debug)]
pub struct Axis {
    pub left: i32,
    pub right: i32,
    pub element: Rc<Type>,
}

#[derive(Clone, Debug)]
pub struct Member {
    pub name: String,
    pub offset: u32,
    pub of_type: Rc<Type>,
}

impl Axis {
    pub const fn count(&self) -> u32 {
        self.left.abs_diff(self.right) + 1
    }

    pub const fn ascends(&self) -> bool {
        self.left < self.right
    }

    /// How many elements lie to the right of the one at `index`.
    pub fn position(&self, index: i64) -> i64 {
        let distance = index.saturating_sub(self.right.into());
        if self.ascends() { distance.saturating_neg() } else { distance }
    }

    /// From left to right.
    pub fn indices(&self) -> impl Iterator<Item = i64> + use<> {
        let (left, step) = (i64::from(self.left), if self.ascends() { 1 } else { -1 });
        (0..i64::from(self.count())).map(move |count| left + count * step)
    }
}

impl Type {
    pub fn vector(width: u32, is_signed: bool) -> Rc<Self> {
        Rc::new(Self { width, is_signed, shape: Shape::Vector, depth: 0 })
    }

    pub fn real() -> Rc<Self> {
        Rc::new(Self { width: 64, is_signed: true, shape: Shape::Real, depth: 0 })
    }

    /// The caller has checked the size.
    pub fn array(axis: Axis, is_packed: bool, is_signed: bool) -> Rc<Self> {
        let (width, depth) = (axis.count() * axis.element.width, axis.element.depth + 1);
        Rc::new(Self { width, is_signed, shape: Shape::Array { axis, is_packed }, depth })
    }

    /// What an index selects.
    pub fn axis(&self) -> Axis {
        match &self.shape {
            Shape::Array { axis, .. } => axis.clone(),
            _ => Axis { left: self.width as i32 - 1, right: 0, element: Self::vector(1, false) },
        }
    }

    pub const fn is_unpacked(&self) -> bool {
        matches!(self.shape, Shape::Array { is_packed: false, .. })
    }

    /// The indices of its two ends, unless it is a single bit.
    pub fn range(&self) -> Option<(i32, i32)> {
        let axis = self.axis();
        (self.width > 1 || matches!(self.shape, Shape::Array { .. })).then_some((axis.left, axis.right))
    }
}
