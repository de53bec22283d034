//! A circuit with logic added that only listens. The simulator jumps over its waits as before.

use std::sync::Arc;

use lcdlab_bench::Run;
use lcdlab_circuit::{Circuit, GuardId};
use lcdlab_engine::{
    Bits, Interest, Netlist, Node, NodeId, Op, Operator, Place, Register, RegisterId, Simulator, Trigger,
    Update,
};

#[derive(Clone, Debug)]
pub struct Listener {
    pub netlist: Netlist,
    pub interest: Interest,
    /// How many of the registers are the circuit's.
    own_registers: usize,
    /// For each guard, whether it and those outside it hold, once that has been built.
    guards: Vec<Option<NodeId>>,
}

impl Listener {
    pub fn new(circuit: &Circuit) -> Self {
        Self {
            netlist: Netlist::clone(&circuit.netlist),
            interest: circuit.interest.clone(),
            own_registers: circuit.netlist.registers.len(),
            guards: vec![None; circuit.source_map.guards.len()],
        }
    }

    pub fn add(&mut self, op: Op, width: u32) -> NodeId {
        self.netlist.nodes.push(Node { op, width });
        NodeId(self.netlist.nodes.len() as u32 - 1)
    }

    pub fn number(&mut self, width: u32, value: u64) -> NodeId {
        self.add(Op::Constant(Bits::new(width, value)), width)
    }

    /// A register that starts at 0 and is simulated, and the node that reads it.
    pub fn add_register(&mut self, width: u32) -> (RegisterId, NodeId) {
        let register = RegisterId(self.netlist.registers.len() as u32);
        let blank = Register {
            name: String::new(),
            place: Place::default(),
            initial: Bits::zeros(width),
            updates: Vec::new(),
        };
        self.netlist.registers.push(blank);
        let read = self.add(Op::Register(register), width);
        self.interest.kept.push(read);
        (register, read)
    }

    pub fn add_update(&mut self, register: RegisterId, trigger: Trigger, value: NodeId) {
        self.netlist.registers[register.0 as usize].updates.push(Update { trigger, value });
    }

    /// One bit that says whether a guard and all those outside it hold.
    pub fn holds(&mut self, circuit: &Circuit, innermost: Option<GuardId>) -> NodeId {
        let guards = &circuit.source_map.guards;
        let mut unbuilt = Vec::new();
        let mut next = innermost.map(|id| id.0 as usize);
        while let Some(position) = next.filter(|&position| self.guards[position].is_none()) {
            unbuilt.push(position);
            next = guards[position].outer.map(|id| id.0 as usize);
        }
        let mut all = next.and_then(|built| self.guards[built]).unwrap_or_else(|| self.number(1, 1));
        for position in unbuilt.into_iter().rev() {
            let guard = guards[position];
            let own = if guard.needs { guard.condition } else { self.add(Op::Not(guard.condition), 1) };
            all = self.add(Op::Binary(Operator::And, all, own), 1);
            self.guards[position] = Some(all);
        }
        all
    }

    /// Puts itself in the place of a run's circuit, in the state that that is in.
    pub fn take_over(&mut self, run: &mut Run) -> Option<()> {
        let simulator = run.board_mut()?.simulator_mut();
        for (position, register) in (0..).zip(&mut self.netlist.registers[..self.own_registers]) {
            register.initial = simulator.register(RegisterId(position));
        }
        *simulator = Simulator::new(Arc::new(self.netlist.clone()), self.interest.clone()).ok()?;
        Some(())
    }
}
