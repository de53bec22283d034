//! Taking words apart, joining them, and choosing between them.

use lcdlab_engine::{Bits, NodeId, Op, Operator};

use super::Logic;

/// An offset at which nothing is ever written.
const NOWHERE: u64 = 1 << 40;

impl Logic {
    /// The bits must lie within `of`.
    pub fn slice(&mut self, of: NodeId, offset: u32, width: u32) -> NodeId {
        if width == self.width(of) {
            return of;
        }
        match self[of].op {
            Op::Slice { of, offset: inner } => self.slice(of, inner + offset, width),
            Op::Concat(ref parts) => {
                let (mut start, mut overlapping) = (0, Vec::new());
                for &part in parts {
                    let end = start + self.width(part);
                    let (low, high) = (start.max(offset), end.min(offset + width));
                    if low < high {
                        overlapping.push((part, low - start, high - low));
                    }
                    start = end;
                }
                self.effort += parts.len() as u64 / 8;
                let parts: Vec<NodeId> =
                    overlapping.into_iter().map(|(of, at, width)| self.slice(of, at, width)).collect();
                self.concat(&parts)
            }
            // A few bits of a shifted table are a read of that table.
            Op::Binary(Operator::ShiftRight, table, count)
                if self.width(table) > 64 && self.width(count) < 64 =>
            {
                let (count, offset) = (self.zero_extend(count, 64), self.number(64, offset.into()));
                let offset = self.binary(Operator::Add, count, offset);
                self.extract(table, offset, width)
            }
            _ => self.make(Op::Slice { of, offset }, width),
        }
    }

    /// Joins one or more parts, lowest first.
    pub fn concat(&mut self, parts: &[NodeId]) -> NodeId {
        if let [only] = parts {
            return *only;
        }
        let mut flat = Vec::new();
        for &part in parts {
            match &self[part].op {
                Op::Concat(inner) => flat.extend(inner),
                _ => flat.push(part),
            }
        }
        self.effort += flat.len() as u64;
        let runs: Vec<&[NodeId]> = flat.chunk_by(|&low, &high| self.continues(low, high)).collect();
        let merged: Vec<NodeId> = runs.into_iter().map(|run| self.merge(run)).collect();
        match merged[..] {
            [only] => only,
            _ => self.make(Op::Concat(merged), parts.iter().map(|&part| self.width(part)).sum()),
        }
    }

    fn continues(&self, low: NodeId, high: NodeId) -> bool {
        match (&self[low].op, &self[high].op) {
            (Op::Constant(_), Op::Constant(_)) => true,
            (Op::Slice { of, offset }, Op::Slice { of: same, offset: next }) => {
                of == same && offset + self.width(low) == *next
            }
            _ => false,
        }
    }

    fn merge(&mut self, run: &[NodeId]) -> NodeId {
        let width = run.iter().map(|&part| self.width(part)).sum();
        match (run, &self[run[0]].op) {
            ([only], _) => *only,
            (_, &Op::Slice { of, offset }) => self.slice(of, offset, width),
            _ => self.make(Op::Concat(run.to_vec()), width),
        }
    }

    pub fn repeat(&mut self, part: NodeId, count: u32) -> NodeId {
        if self.width(part) == 1 && count > 1 {
            let (ones, zeros) = (self.constant(Bits::ones(count)), self.number(count, 0));
            return self.mux(part, ones, zeros);
        }
        self.concat(&vec![part; count as usize])
    }

    /// Cuts, or fills with zeros.
    pub fn zero_extend(&mut self, node: NodeId, width: u32) -> NodeId {
        let own = self.width(node);
        if own >= width {
            return self.slice(node, 0, width);
        }
        let zeros = self.number(width - own, 0);
        self.concat(&[node, zeros])
    }

    /// The bits at a signed 64-bit offset. Those outside are 0.
    pub fn extract(&mut self, of: NodeId, offset: NodeId, width: u32) -> NodeId {
        let Some(start) = self.value(offset).map(|offset| offset.low() as i64) else {
            return self.make(Op::Extract { of, offset }, width);
        };
        let (low, high) = (start.max(0), start.saturating_add(width.into()).min(self.width(of).into()));
        if low >= high {
            return self.number(width, 0);
        }
        let mut inside = self.slice(of, low as u32, (high - low) as u32);
        if start < 0 {
            let below = self.number(-start as u32, 0);
            inside = self.concat(&[below, inside]);
        }
        self.zero_extend(inside, width)
    }

    pub fn insert(&mut self, into: NodeId, offset: NodeId, value: NodeId) -> NodeId {
        let width = self.width(into);
        match self.value(offset).map(|offset| offset.low() as i64) {
            Some(start) if start >= width.into() => into,
            Some(0) if self.width(value) == width => value,
            _ => self.make(Op::Insert { into, offset, value }, width),
        }
    }

    pub fn mux(&mut self, condition: NodeId, mut then: NodeId, mut otherwise: NodeId) -> NodeId {
        if let Some(truth) = self.truth(condition) {
            return if truth { then } else { otherwise };
        } else if let Op::Not(inverse) = self[condition].op {
            return self.mux(inverse, otherwise, then);
        }
        if let Op::Mux { condition: same, then: inner, .. } = self[then].op
            && same == condition
        {
            then = inner;
        }
        if let Op::Mux { condition: same, otherwise: inner, .. } = self[otherwise].op
            && same == condition
        {
            otherwise = inner;
        }
        let width = self.width(then);
        match (self.truth(then), self.truth(otherwise)) {
            _ if then == otherwise => then,
            (Some(true), Some(false)) if width == 1 => condition,
            (Some(false), Some(true)) if width == 1 => self.not(condition),
            _ => self
                .conditional_write(condition, then, otherwise)
                .unwrap_or_else(|| self.make(Op::Mux { condition, then, otherwise }, width)),
        }
    }

    /// Chooses where a memory is written, and not between two whole memories.
    fn conditional_write(&mut self, condition: NodeId, then: NodeId, otherwise: NodeId) -> Option<NodeId> {
        let write = |node: NodeId| match self[node].op {
            Op::Insert { into, offset, value } if self.width(node) > 64 && self.width(value) <= 64 => {
                Some((into, offset, value))
            }
            _ => None,
        };
        let (into, offsets, value) = match (write(then), write(otherwise)) {
            (Some((into, offset, value)), _) if into == otherwise => {
                (into, (offset, self.number(64, NOWHERE)), value)
            }
            (_, Some((into, offset, value))) if into == then => {
                (into, (self.number(64, NOWHERE), offset), value)
            }
            (Some(a), Some(b)) if a.0 == b.0 && self.width(a.2) == self.width(b.2) => {
                (a.0, (a.1, b.1), self.mux(condition, a.2, b.2))
            }
            _ => return None,
        };
        let offset = self.mux(condition, offsets.0, offsets.1);
        Some(self.insert(into, offset, value))
    }

    /// The nodes that one bit passes through unchanged, ending with the one that makes it.
    pub fn trace_bit(&self, node: NodeId, offset: u32) -> Vec<(NodeId, u32)> {
        let mut path = vec![(node, offset)];
        loop {
            let (node, mut offset) = path[path.len() - 1];
            match self[node].op {
                Op::Slice { of, offset: start } => path.push((of, start + offset)),
                Op::Concat(ref parts) => {
                    for &part in parts {
                        let Some(beyond) = offset.checked_sub(self.width(part)) else {
                            path.push((part, offset));
                            break;
                        };
                        offset = beyond;
                    }
                }
                _ => return path,
            }
        }
    }

    /// The node that makes one bit, and the bit's offset there.
    pub fn source_of_bit(&self, node: NodeId, offset: u32) -> (NodeId, u32) {
        self.trace_bit(node, offset).pop().unwrap_or((node, offset))
    }
}
