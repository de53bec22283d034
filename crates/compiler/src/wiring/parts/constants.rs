//! Some of the values that an output can take, without running the design: the rows of its table, mostly.

use std::collections::BTreeSet;

use lcdlab_engine::{Bits, NodeId, Op, RegisterId};
use rustc_hash::FxHashSet;

use crate::elaborate::Flat;

const MAX_DEPTH: usize = 300;
const MAX_SAMPLED_NODES: usize = 8;
const MAX_FAN_IN: usize = 4000;
const SAMPLES: u64 = 48;

/// `node` has up to 64 bits.
pub fn of(flat: &mut Flat, node: NodeId) -> Vec<u64> {
    let mut search = Search { flat, seen: FxHashSet::default(), sampled: 0 };
    search.values(node, 0).into_iter().collect()
}

struct Search<'a> {
    flat: &'a mut Flat,
    seen: FxHashSet<NodeId>,
    sampled: usize,
}

impl Search<'_> {
    fn values(&mut self, node: NodeId, depth: usize) -> BTreeSet<u64> {
        if let Some(value) = self.flat.logic.value(node) {
            return [value.low()].into();
        }
        if depth > MAX_DEPTH || !self.seen.insert(node) {
            return BTreeSet::new();
        }
        let mask = u64::MAX >> (64 - self.flat.logic.width(node));
        let mut values = BTreeSet::new();
        match self.flat.logic[node].op.clone() {
            Op::Register(register) => {
                for update in self.flat.register(register).updates.clone() {
                    values.extend(self.values(update.value, depth + 1));
                }
                values.insert(self.flat.register(register).initial.low());
            }
            Op::Mux { then, otherwise, .. } => {
                values = self.values(otherwise, depth + 1);
                values.extend(self.values(then, depth + 1));
            }
            Op::Not(of) => values.extend(self.values(of, depth + 1).iter().map(|value| !value & mask)),
            Op::Slice { of, offset } if self.flat.logic.width(of) <= 64 => {
                values.extend(self.values(of, depth + 1).iter().map(|value| value >> offset & mask));
            }
            _ => values = self.samples(node),
        }
        values
    }

    /// A decoder of gates, a shift or a ROM has no rows to read, so it is tried on some values.
    fn samples(&mut self, node: NodeId) -> BTreeSet<u64> {
        let fan_in = self.flat.logic.fan_in([node]);
        let only_passes_on = fan_in.iter().all(|&it| {
            matches!(
                self.flat.logic[it].op,
                Op::Constant(_) | Op::Register(_) | Op::Not(_) | Op::Slice { .. } | Op::Concat(_)
            )
        });
        self.sampled += 1;
        if only_passes_on || fan_in.len() > MAX_FAN_IN || self.sampled > MAX_SAMPLED_NODES {
            return BTreeSet::new();
        }
        self.flat.as_netlist(|netlist| {
            let held = |sample: u64, register: RegisterId| {
                let initial = &netlist[register].initial;
                let scrambled =
                    (sample << 32 | u64::from(register.0)).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 24;
                match initial.width() {
                    65.. => initial.clone(),
                    width => Bits::new(width, if sample < 10 { sample } else { scrambled }),
                }
            };
            (0..SAMPLES)
                .map(|sample| netlist.evaluate(&[node], |register| held(sample, register))[0].low())
                .collect()
        })
    }
}
