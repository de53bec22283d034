//! Values that move in step with loop counters: `value + k₀·slope₀ + k₁·slope₁ + …`, where each `k`
//! runs from 0 over its loop's span. A claim that does not hold for every `k` narrows the outermost span.

/// How deeply loops may nest.
pub(super) const LEVELS: usize = 6;

/// How far a value moves with each turn of each loop, outermost first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Slopes(pub [i64; LEVELS]);

impl Slopes {
    pub const STEADY: Self = Self([0; LEVELS]);

    #[inline]
    pub fn is_steady(&self) -> bool {
        self.0.iter().fold(0, |any, slope| any | slope) == 0
    }

    #[inline]
    pub fn plus(self, other: Self) -> Self {
        Self(core::array::from_fn(|level| self.0[level].wrapping_add(other.0[level])))
    }

    #[inline]
    pub fn minus(self, other: Self) -> Self {
        Self(core::array::from_fn(|level| self.0[level].wrapping_sub(other.0[level])))
    }

    #[inline]
    pub fn times(self, factor: u64) -> Self {
        Self(self.0.map(|slope| slope.wrapping_mul(factor as i64)))
    }
}

/// How many turns each loop makes. An outermost span of 0 means that nothing could be proved.
#[derive(Debug, Default)]
pub(super) struct Spans {
    pub turns: [u64; LEVELS],
    /// How many loops are open.
    pub depth: usize,
}

impl Spans {
    /// Claims that a value does not move.
    #[inline]
    pub fn hold(&mut self, slopes: Slopes) {
        if !slopes.is_steady() {
            self.confine(slopes, 0, 0);
        }
    }

    /// Claims that a value falls by at most `below` and rises by at most `above`.
    #[inline]
    pub fn confine(&mut self, slopes: Slopes, mut below: u64, mut above: u64) {
        for level in 1..self.depth {
            let slope = slopes.0[level];
            let room = if slope < 0 { &mut below } else { &mut above };
            let travel = slope.unsigned_abs().checked_mul(self.turns[level] - 1);
            let Some(left) = travel.and_then(|travel| room.checked_sub(travel)) else {
                self.turns[0] = 0;
                return;
            };
            *room = left;
        }
        let room = if slopes.0[0] < 0 { below } else { above };
        let steps = match slopes.0[0].unsigned_abs() {
            0 => return,
            1 => room,
            stride => room / stride,
        };
        self.turns[0] = self.turns[0].min(steps.saturating_add(1));
    }

    /// The slopes of a result that wraps at `width` bits, claiming that it does not wrap again.
    #[inline]
    pub fn wrap(&mut self, value: u64, slopes: Slopes, width: u32) -> Slopes {
        let spare = 64 - width;
        let slopes = Slopes(slopes.0.map(|slope| slope << spare >> spare));
        self.confine(slopes, value, (u64::MAX >> spare) - value);
        slopes
    }

    /// The slopes of the quotient and the remainder, claiming that the remainder does not wrap.
    pub fn divide(&mut self, value: u64, slopes: Slopes, divisor: u64) -> (Slopes, Slopes) {
        let mut quotient = Slopes::STEADY;
        if let Ok(divisor) = i64::try_from(divisor) {
            for level in (0..self.depth).filter(|&level| slopes.0[level].unsigned_abs() >= divisor as u64) {
                quotient.0[level] = slopes.0[level] / divisor;
            }
        }
        let remainder = slopes.minus(quotient.times(divisor));
        let rest = value % divisor;
        self.confine(remainder, rest, divisor - 1 - rest);
        (quotient, remainder)
    }

    /// The slopes of `width` bits from bit `shift`.
    pub fn slice(&mut self, value: u64, slopes: Slopes, shift: u32, width: u32) -> Slopes {
        let upper = if shift == 0 { slopes } else { self.divide(value, slopes, 1 << shift).0 };
        self.wrap(value >> shift & crate::words::mask(width), upper, width)
    }

    /// Claims that two values stay equal, or stay apart.
    #[inline]
    pub fn keep_equality(&mut self, a: (u64, Slopes), b: (u64, Slopes)) {
        let closing = self.difference(a.1, b.1);
        match a.0.cmp(&b.0) {
            core::cmp::Ordering::Less => self.confine(closing, u64::MAX, b.0 - a.0 - 1),
            core::cmp::Ordering::Equal => self.hold(closing),
            core::cmp::Ordering::Greater => self.confine(closing, a.0 - b.0 - 1, u64::MAX),
        }
    }

    /// Claims that `a` stays below `b`, or never gets there.
    #[inline]
    pub fn keep_order(&mut self, a: (u64, Slopes), b: (u64, Slopes)) {
        let closing = self.difference(a.1, b.1);
        if a.0 < b.0 {
            self.confine(closing, u64::MAX, b.0 - a.0 - 1);
        } else {
            self.confine(closing, a.0 - b.0, u64::MAX);
        }
    }

    /// A comparison needs the true difference, which must not wrap.
    #[inline]
    fn difference(&mut self, a: Slopes, b: Slopes) -> Slopes {
        if (0..self.depth).any(|level| a.0[level].checked_sub(b.0[level]).is_none()) {
            self.turns[0] = 0;
        }
        a.minus(b)
    }
}
