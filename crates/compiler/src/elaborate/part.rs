//! Indices, slices and members: where in a value they lie.

use std::ops::Range;

use lcdlab_circuit::{Assignment, Effect};
use lcdlab_engine::{NodeId, Operator};
use lcdlab_messages::message;
use lcdlab_source::SourceRange;

use super::draft::Draft;
use super::net::NetKind;
use super::process::{Process, Timing, Variable};

/// Some fixed bits of a value, and within those, a field at each computed offset in turn.
#[derive(Clone)]
pub struct Part {
    fixed: Range<u32>,
    /// Each offset, with the width of its field.
    computed: Vec<(NodeId, u32)>,
}

impl Part {
    pub const fn whole(width: u32) -> Self {
        Self { fixed: 0..width, computed: Vec::new() }
    }

    pub fn width(&self) -> u32 {
        self.computed.last().map_or(self.fixed.end - self.fixed.start, |field| field.1)
    }

    /// Goes on to `width` bits of itself, at a signed 64-bit offset.
    pub fn narrow(&mut self, draft: &mut Draft, offset: NodeId, width: u32, place: SourceRange) {
        let constant = draft.logic.value(offset).map(|offset| u32::try_from(offset.low()).ok());
        let start = constant.flatten().filter(|start| start.saturating_add(width) <= self.width());
        if constant.is_some() && start.is_none() {
            draft.notice(message!(IndexOutOfRange).at(place));
        }
        match start.filter(|_| self.computed.is_empty()) {
            Some(start) => self.fixed = self.fixed.start + start..self.fixed.start + start + width,
            None => self.computed.push((offset, width)),
        }
    }

    pub fn of_value(&self, draft: &mut Draft, whole: NodeId) -> NodeId {
        let fixed = draft.logic.slice(whole, self.fixed.start, self.fixed.end - self.fixed.start);
        self.within(draft, fixed)
    }

    pub fn read(&self, draft: &mut Draft, process: &Process, variable: Variable) -> NodeId {
        let fixed = process.read(draft, variable, self.fixed.clone());
        self.within(draft, fixed)
    }

    pub fn write(
        &self,
        draft: &mut Draft,
        process: &mut Process,
        variable: Variable,
        mut value: NodeId,
        place: SourceRange,
    ) {
        self.record(draft, process, variable, value, place);
        if let Some((_, outer)) = self.computed.split_last() {
            process.keep_whole(variable, self.fixed.clone());
            let mut wholes = vec![process.read(draft, variable, self.fixed.clone())];
            for (level, &(offset, width)) in outer.iter().enumerate() {
                wholes.push(draft.logic.extract(wholes[level], offset, width));
            }
            for (whole, &(offset, _)) in wholes.into_iter().zip(&self.computed).rev() {
                value = draft.logic.insert(whole, offset, value);
            }
        }
        process.write(draft, variable, self.fixed.start, value, place);
    }

    fn record(
        &self,
        draft: &mut Draft,
        process: &mut Process,
        (net, timing): Variable,
        value: NodeId,
        place: SourceRange,
    ) {
        let target = if draft[net].kind == NetKind::Temporary { None } else { Some(net) };
        if !draft.record.has_room_for(place, target) {
            return;
        }
        let mut offset = draft.logic.number(64, self.fixed.start.into());
        for &(further, _) in &self.computed {
            offset = draft.logic.binary(Operator::Add, offset, further);
        }
        let effect = match timing {
            _ if process.is_at_power_on() => Effect::Initial,
            Timing::Now => Effect::Blocking,
            Timing::Later => Effect::NonBlocking,
        };
        draft.record.add_assignment(
            Assignment::new(place, offset, value, effect),
            target,
            &mut process.guards,
        );
    }

    fn within(&self, draft: &mut Draft, fixed: NodeId) -> NodeId {
        self.computed.iter().fold(fixed, |whole, &(offset, width)| draft.logic.extract(whole, offset, width))
    }
}

impl Draft {
    /// The offset of the element at a 64-bit `index`, in an array whose rightmost element is at the bottom.
    pub fn offset_of(&mut self, index: NodeId, rightmost: i64, ascends: bool, element_width: u32) -> NodeId {
        let (rightmost, stride) =
            (self.logic.number(64, rightmost as u64), self.logic.number(64, element_width.into()));
        let (from, to) = if ascends { (rightmost, index) } else { (index, rightmost) };
        let position = self.logic.binary(Operator::Subtract, from, to);
        self.logic.binary(Operator::Multiply, position, stride)
    }
}
