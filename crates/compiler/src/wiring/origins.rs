//! Which statement drives a pin.

use lcdlab_engine::{Bits, NodeId, Place, Register, Update};
use rustc_hash::FxHashMap;

use super::plan::{PortBit, Wire};
use crate::elaborate::Flat;

/// Logic that gives the line that last assigned the pin, looking through whatever only passes it on.
/// For a register, that is one more register, which follows the same branches.
pub fn of_pin(flat: &mut Flat, wire: Option<&Wire>) -> Option<NodeId> {
    let PortBit { port, offset } = wire?.bit;
    let path = flat.logic.trace_bit(flat.ports[port].value?, offset);
    let origins = path.into_iter().rev().find_map(|(node, offset)| {
        let own = flat.origins.iter().filter(|origin| origin.of == node && origin.bits.contains(&offset));
        Some(own.cloned().collect::<Vec<_>>()).filter(|own| !own.is_empty())
    })?;
    if origins[0].trigger.is_none() {
        return Some(origins[0].line);
    }
    let initial = Bits::zeros(flat.logic.width(origins[0].line));
    let follower = flat.add_register(Register {
        name: String::new(),
        place: Place::default(),
        initial,
        updates: Vec::new(),
    });
    let last_line = flat.read(follower);
    let mut replaced = FxHashMap::from_iter([(flat.read(Flat::UNASSIGNED), last_line)]);
    for (trigger, line) in origins.iter().filter_map(|origin| Some((origin.trigger?, origin.line))) {
        let value = flat.logic.substitute(line, &mut replaced);
        flat.register_mut(follower).updates.push(Update { trigger, value });
    }
    Some(last_line)
}
