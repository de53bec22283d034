//! Which statement drives a pin.

use lcdlab_engine::{Bits, NodeId, Register, Update};
use lcdlab_source::Place;
use rustc_hash::FxHashMap;

use super::bundle::PortBit;
use super::plan::Wire;
use crate::elaborate::Flat;

/// Logic that gives the number of the statement that last assigned the pin, looking through whatever only passes it on.
/// For a register, that is one more register, which follows the same branches.
pub fn of_pin(flat: &mut Flat, wire: Option<&Wire>) -> Option<NodeId> {
    let PortBit { port, offset } = wire?.bit;
    let path = flat.logic.trace_bit(flat.ports[port].value?, offset);
    let origins = path.into_iter().rev().find_map(|(node, offset)| {
        let own = flat.origins.iter().filter(|origin| origin.of == node && origin.bits.contains(&offset));
        Some(own.cloned().collect::<Vec<_>>()).filter(|own| !own.is_empty())
    })?;
    if origins[0].trigger.is_none() {
        return Some(origins[0].statement);
    }
    let initial = Bits::zeros(flat.logic.width(origins[0].statement));
    let follower = flat.add_register(Register {
        name: String::new(),
        place: Place::default(),
        initial,
        updates: Vec::new(),
    });
    let last = flat.read(follower);
    let mut replaced = FxHashMap::from_iter([(flat.read(Flat::UNASSIGNED), last)]);
    for (trigger, statement) in origins.iter().filter_map(|origin| Some((origin.trigger?, origin.statement)))
    {
        let value = flat.logic.substitute(statement, &mut replaced);
        flat.register_mut(follower).updates.push(Update { trigger, value });
    }
    Some(last)
}
