//! Notes each comparison that a counter may be too narrow to satisfy. Only a run shows whether it matters.

use lcdlab_circuit::NarrowWait;
use lcdlab_engine::{NodeId, Op, Operator};
use lcdlab_source::SourceRange;

use super::draft::Draft;
use super::net::NetId;

const MAX_WAITS: usize = 64;
/// At 1 GHz a wider counter takes days to fill.
const WIDEST_COUNTER: u32 = 47;
/// A counter is compared as it is, or after a step or two of arithmetic.
const MAX_NODES_SEARCHED: usize = 24;
const MAX_CHOICES_NESTED: u32 = 6;

impl Draft {
    /// `is_equality` is false for an ordering, which the counter's largest value can fail too.
    pub fn note_comparison(&mut self, a: NodeId, b: NodeId, is_equality: bool, place: SourceRange) {
        for (counter, limit) in [(a, b), (b, a)] {
            if let Some(wait) = self.narrow_wait(counter, limit, is_equality, place)
                && self.flat.narrow_waits.len() < MAX_WAITS
                && !self.flat.narrow_waits.contains(&wait)
            {
                self.flat.narrow_waits.push(wait);
            }
        }
    }

    fn narrow_wait(
        &self,
        counter: NodeId,
        limit: NodeId,
        is_equality: bool,
        place: SourceRange,
    ) -> Option<NarrowWait> {
        let constant = self.logic.value(self.largest_choice(limit, MAX_CHOICES_NESTED).unwrap_or(limit));
        let needed_width = match constant {
            Some(value) if value.significant_width() > WIDEST_COUNTER => return None,
            Some(value) => (value.low() + u64::from(!is_equality)).checked_ilog2()? + 1,
            None => self[self.only_net_in(limit)?].width,
        };
        let net = &self[self.only_net_in(counter)?];
        // One bit is a flag, unless its range was forgotten.
        let is_a_counter = net.width > 1 || constant.is_some() && needed_width > 4;
        (net.width < needed_width && needed_width <= WIDEST_COUNTER && is_a_counter).then(|| NarrowWait {
            place: place.start(),
            counter: net.name.clone(),
            declaration: net.place.start(),
            width: net.width,
            needed_width,
            limit: constant.map(|value| value.low()),
        })
    }

    /// The largest of the constants in `a ? 100 : b ? 5000 : 20`.
    fn largest_choice(&self, node: NodeId, depth: u32) -> Option<NodeId> {
        match self.logic[node].op {
            Op::Constant(_) => Some(node),
            Op::Mux { then, otherwise, .. } => {
                let choices = [then, otherwise].map(|it| self.largest_choice(it, depth.checked_sub(1)?));
                choices.into_iter().flatten().max_by_key(|&it| self.logic.value(it).map(|value| value.low()))
            }
            _ => None,
        }
    }

    fn only_net_in(&self, root: NodeId) -> Option<NetId> {
        let (mut pending, mut found) = (vec![root], None);
        for _ in 0..MAX_NODES_SEARCHED {
            let Some(node) = pending.pop() else { return found };
            match &self.logic[node].op {
                Op::Constant(_) => {}
                Op::Register(_) => {
                    let net = self.net_at(node)?;
                    if *found.get_or_insert(net) != net {
                        return None;
                    }
                }
                // A signed counter repeats its top bit.
                Op::Concat(parts) => pending.extend(parts.first()),
                Op::Slice { of, offset: 0 } => pending.push(*of),
                Op::Binary(Operator::Add | Operator::Subtract, a, b) => pending.extend([a, b]),
                Op::Mux { then, otherwise, .. } => pending.extend([then, otherwise]),
                _ => return None,
            }
        }
        None
    }
}
