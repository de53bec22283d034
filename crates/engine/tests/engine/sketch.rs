//! Builds small netlists by hand.

use lcdlab_engine::*;

#[derive(Clone, Debug, Default)]
pub struct Sketch {
    pub netlist: Netlist,
    pub outputs: Vec<NodeId>,
    pub tracked: Vec<RegisterId>,
}

impl Sketch {
    pub fn node(&mut self, op: Op, width: u32) -> NodeId {
        self.netlist.nodes.push(Node { op, width });
        NodeId(self.netlist.nodes.len() as u32 - 1)
    }

    pub fn width(&self, node: NodeId) -> u32 {
        self.netlist[node].width
    }

    pub fn constant(&mut self, width: u32, value: u64) -> NodeId {
        self.node(Op::Constant(Bits::new(width, value)), width)
    }

    pub fn register(&mut self, width: u32, initial: u64) -> NodeId {
        let id = RegisterId(self.netlist.registers.len() as u32);
        let (name, initial) = (format!("r{}", id.0), Bits::new(width, initial));
        self.netlist.registers.push(Register { name, place: Place::default(), initial, updates: Vec::new() });
        self.node(Op::Register(id), width)
    }

    pub fn id(&self, register: NodeId) -> RegisterId {
        let Op::Register(id) = self.netlist[register].op else { panic!("not a register") };
        id
    }

    pub fn update(&mut self, register: NodeId, trigger: Trigger, value: NodeId) {
        let id = self.id(register);
        self.netlist.registers[id.0 as usize].updates.push(Update { trigger, value });
    }

    pub fn binary(&mut self, operator: Operator, a: NodeId, b: NodeId) -> NodeId {
        let is_comparison = matches!(operator, Operator::Equal | Operator::Less);
        self.node(Op::Binary(operator, a, b), if is_comparison { 1 } else { self.width(a) })
    }

    pub fn with(&mut self, a: NodeId, operator: Operator, constant: u64) -> NodeId {
        let is_shift = matches!(operator, Operator::ShiftLeft | Operator::ShiftRight);
        let b = self.constant(if is_shift { 8 } else { self.width(a) }, constant);
        self.binary(operator, a, b)
    }

    pub fn not(&mut self, of: NodeId) -> NodeId {
        self.node(Op::Not(of), self.width(of))
    }

    pub fn mux(&mut self, condition: NodeId, then: NodeId, otherwise: NodeId) -> NodeId {
        self.node(Op::Mux { condition, then, otherwise }, self.width(then))
    }

    pub fn slice(&mut self, of: NodeId, offset: u32, width: u32) -> NodeId {
        self.node(Op::Slice { of, offset }, width)
    }

    pub fn resize(&mut self, node: NodeId, width: u32) -> NodeId {
        let own = self.width(node);
        if own >= width {
            return if own == width { node } else { self.slice(node, 0, width) };
        }
        let zeros = self.constant(width - own, 0);
        self.node(Op::Concat(vec![node, zeros]), width)
    }

    /// Counts from 0 to `last` and round again while `enable` is 1. Returns the count and its carry.
    pub fn counter(&mut self, trigger: Trigger, enable: NodeId, last: u64) -> (NodeId, NodeId) {
        let count = self.register(32, 0);
        let is_last = self.with(count, Operator::Equal, last);
        let (zero, more) = (self.constant(32, 0), self.with(count, Operator::Add, 1));
        let next = self.mux(is_last, zero, more);
        let next = self.mux(enable, next, count);
        self.update(count, trigger, next);
        (count, self.binary(Operator::And, enable, is_last))
    }

    pub fn registers(&self) -> Vec<NodeId> {
        let ids = (0..self.netlist.nodes.len() as u32).map(NodeId);
        ids.filter(|&node| matches!(self.netlist[node].op, Op::Register(_))).collect()
    }

    /// A simulator that runs every register.
    pub fn simulator(&self) -> Simulator {
        let interest =
            Interest { outputs: self.outputs.clone(), kept: self.registers(), tracked: self.tracked.clone() };
        Simulator::new(self.netlist.clone().into(), interest).unwrap()
    }
}
