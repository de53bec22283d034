use arrayvec::ArrayVec;

use crate::{Limit, Pin, Rule, Severity, Time, Word};

/// A time as measured, against the least that the datasheet allows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Span {
    /// What the source did.
    pub measured: Time,
    /// What the chip needs.
    pub required: Time,
}

/// The facts behind a finding, from which its wording is made.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Detail {
    /// The rule says it all.
    None,
    /// A timing limit was missed.
    Timing(Limit, Span),
    /// The chip was still carrying out this word, or else its power-on reset.
    Busy(Option<Word>, Span),
    /// The pin at fault.
    Pin(Pin),
    /// The byte at fault.
    Byte(u8),
    /// The character that the sender had in mind.
    Character(char),
    /// How many bits or bytes are concerned.
    Count(u16),
    /// A doubtful address.
    Address {
        /// The address used.
        sent: u8,
        /// The likeliest intention.
        meant: u8,
    },
    /// A 4-bit bus is sending text to a chip that is still in 8-bit mode.
    StillEightBit,
    /// Half a byte is waiting for its other half.
    HalfByte,
}

/// One breach of a rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Finding {
    /// The rule broken.
    pub rule: Rule,
    /// How much this breach matters.
    pub severity: Severity,
    /// When it happened.
    pub at: Time,
    /// The facts.
    pub detail: Detail,
}

impl Finding {
    /// A breach at the rule's ordinary level.
    pub const fn new(rule: Rule, at: Time, detail: Detail) -> Self {
        Self { rule, severity: rule.severity(), at, detail }
    }

    /// The measured and required times, for a timing breach.
    pub const fn span(&self) -> Option<Span> {
        match self.detail {
            Detail::Timing(_, span) | Detail::Busy(_, span) => Some(span),
            _ => None,
        }
    }
}

/// The findings of one instant, held without allocating.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Findings(ArrayVec<Finding, 12>);

impl Findings {
    /// Adds a finding. There is room for more than one instant can produce.
    #[inline]
    pub fn push(&mut self, finding: Finding) {
        let room = self.0.try_push(finding);
        debug_assert!(room.is_ok(), "too many findings in one instant");
    }

    /// Adds a breach at the rule's ordinary level.
    #[inline]
    pub fn report(&mut self, rule: Rule, at: Time, detail: Detail) {
        self.push(Finding::new(rule, at, detail));
    }
}

impl core::ops::Deref for Findings {
    type Target = [Finding];
    #[inline]
    fn deref(&self) -> &[Finding] {
        &self.0
    }
}
