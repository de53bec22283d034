//! A value as the logic that it is wired together from.

use lcdlab_engine::{Netlist, NodeId, Op};

/// Some bits of a node that is no mere wiring, and where they start in a value.
pub struct Piece {
    pub of: NodeId,
    pub offset: u32,
    pub width: u32,
    pub start: u32,
}

impl Piece {
    /// Where a bit of its node is in the whole value, if it is there.
    pub fn place_of(&self, bit: u32) -> Option<u32> {
        bit.checked_sub(self.offset).filter(|&within| within < self.width).map(|within| self.start + within)
    }
}

/// Lowest first.
pub fn pieces_of(netlist: &Netlist, value: NodeId) -> Vec<Piece> {
    let parts = match &netlist[value].op {
        Op::Concat(parts) => parts.as_slice(),
        _ => &[value],
    };
    let mut pieces = Vec::new();
    let mut start = 0;
    for &part in parts {
        let width = netlist[part].width;
        pieces.push(match netlist[part].op {
            Op::Slice { of, offset } => Piece { of, offset, width, start },
            _ => Piece { of: part, offset: 0, width, start },
        });
        start += width;
    }
    pieces
}
