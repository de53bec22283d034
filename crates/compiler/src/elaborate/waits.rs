//! Notes each comparison that a counter may be too narrow to satisfy. Only a run shows whether it matters.

use lcdlab_circuit::NarrowWait;
use lcdlab_engine::{NodeId, Op, Operator, Place};

use super::draft::{Draft, NetId};

const MAX_WAITS: usize = 64;
/// At 1 GHz a wider counter takes days to fill.
const WIDEST_COUNTER: u32 = 47;
/// A counter is compared as it is, or after a step or two of arithmetic.
const MAX_NODES_SEARCHED: usize = 24;

impl Draft {
    /// `is_equality` is false for an ordering, which the counter's largest value can fail too.
    pub fn note_comparison(&mut self, a: NodeId, b: NodeId, is_equality: bool, place: Place) {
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
        place: Place,
    ) -> Option<NarrowWait> {
        let constant = self.logic.value(limit);
        let needed_width = match constant {
            Some(value) if value.significant_width() > WIDEST_COUNTER => return None,
            Some(value) => (value.low() + u64::from(!is_equality)).checked_ilog2()? + 1,
            None => self[self.only_net_in(limit)?].width,
        };
        let net = &self[self.only_net_in(counter)?];
        (net.width < needed_width && needed_width <= WIDEST_COUNTER && net.width > 1).then(|| NarrowWait {
            place,
            counter: net.name.clone(),
            declaration: net.place,
            width: net.width,
            needed_width,
            limit: constant.map(|value| value.low()),
        })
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
