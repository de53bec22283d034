//! The left side of an assignment.

use std::rc::Rc;

use lcdlab_source::SourceRange;

use super::shapes::Type;
use super::symbols::Signal;
use crate::elaborate::{NetId, Part};

/// What is assigned to: parts of nets, lowest first.
pub struct Target {
    pub parts: Vec<(NetId, Part)>,
    pub of_type: Rc<Type>,
    pub(super) place: SourceRange,
}

impl Target {
    pub fn whole(signal: &Signal, place: SourceRange) -> Self {
        let part = Part::whole(signal.of_type.width);
        Self { parts: vec![(signal.written, part)], of_type: signal.of_type.clone(), place }
    }
}
