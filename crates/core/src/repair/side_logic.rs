//! Logic that runs beside the display's driver and only gives it something to show, such as a counter or an LFSR.
//!
//! It cannot move a strobe. Held still, it neither slows a trial nor changes the text when a wait is made longer.

use std::sync::Arc;

use lcdlab_circuit::Circuit;
use lcdlab_engine::{Cone, Netlist, RegisterId, Trigger};
use lcdlab_signal::Pin;

use crate::analysis::Analysis;

/// Each takes a walk over the netlist.
const MAX_REGISTERS: usize = 512;

/// Its registers, by name, since an edit may number them differently.
#[derive(Clone, Default)]
pub struct SideLogic(Vec<String>);

impl SideLogic {
    /// The registers that the strobe does not depend on, and that do not depend on the driver.
    pub fn of(circuit: &Circuit) -> Self {
        let netlist = &circuit.netlist;
        let outputs = &circuit.interest.outputs;
        let strobes =
            circuit.connector.lines.iter().filter(|line| matches!(line.pin, Pin::E | Pin::Sclk | Pin::Scl));
        let strobe = netlist
            .cone(strobes.flat_map(|line| [Some(line.value), line.floating]).flatten().map(|it| outputs[it]));
        let all = netlist.cone(outputs.iter().copied());
        let cones: Vec<(RegisterId, Cone)> = all
            .registers()
            .take(MAX_REGISTERS)
            .map(|register| (register, cone_of(netlist, register)))
            .collect();

        // The driver's counters and states. A divider or a reset circuit that only feeds them is shared with the rest.
        let counters: Vec<&(RegisterId, Cone)> = cones
            .iter()
            .filter(|(register, _)| strobe.has(*register) && netlist[*register].initial.width() > 1)
            .collect();
        let only_feeds_others = |(register, cone): &(RegisterId, Cone)| {
            counters
                .iter()
                .any(|(other, of_other)| other != register && of_other.has(*register) && !cone.has(*other))
        };
        let driver: Vec<RegisterId> =
            counters.iter().filter(|it| !only_feeds_others(it)).map(|it| it.0).collect();

        let mut names = Vec::new();
        for (register, cone) in &cones {
            let is_apart = !strobe.has(*register) && !driver.iter().any(|&part| cone.has(part));
            if is_apart && !netlist[*register].updates.is_empty() && !netlist[*register].name.is_empty() {
                names.push(netlist[*register].name.clone());
            }
        }
        Self(names)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn held_still_in(&self, design: &Analysis) -> Analysis {
        let Some(circuit) = design.circuit().filter(|_| !self.is_empty()) else { return design.clone() };
        let mut circuit = Circuit::clone(circuit);
        for register in &mut Arc::make_mut(&mut circuit.netlist).registers {
            if self.0.contains(&register.name) {
                register.updates.clear();
            }
        }
        circuit.interest.kept.clear();
        Analysis::precompiled(design.settings.clone(), Some(Arc::new(circuit)))
    }
}

/// What a register's next value depends on.
fn cone_of(netlist: &Netlist, register: RegisterId) -> Cone {
    let mut roots = Vec::new();
    for update in &netlist[register].updates {
        roots.push(update.value);
        if let Trigger::Rising(clock) = update.trigger {
            roots.push(clock);
        }
    }
    netlist.cone(roots)
}
