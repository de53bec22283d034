use lcdlab_circuit::Circuit;
use lcdlab_compiler::{Choices, compile_sources};
use lcdlab_controllers::{Preset, Settings, SourceFile, Value, own};
use lcdlab_engine::{Bits, NodeId, Simulator};

/// A design in lcdlab's engine, whose first input is its clock and also drives E.
pub struct Compiled {
    circuit: Circuit,
    simulator: Simulator,
    shown: Vec<NodeId>,
}

impl Compiled {
    pub fn new(name: &str, text: &str, shown: &[String]) -> Self {
        let mut settings = Settings::new(&own::DESIGN, Preset::Safe);
        settings.set(&own::FILES, &Value::Files(vec![SourceFile::new(name, text)])).unwrap();
        for name in shown {
            settings.set_entry(&own::PROBES, name, Some("")).unwrap();
        }
        let circuit =
            compile_sources(settings.files(&own::FILES), &Choices::stored_in(&settings).unwrap()).unwrap();
        let node_of =
            |name: &String| circuit.signals.iter().find(|signal| signal.name == *name).unwrap().node;
        let shown = shown.iter().map(node_of).collect();
        let simulator = Simulator::new(circuit.netlist.clone(), circuit.interest.clone()).unwrap();
        Self { circuit, simulator, shown }
    }

    /// Sets the other inputs, and gives the shown signals.
    pub fn after_a_clock(&mut self, inputs: &[Bits]) -> Vec<Bits> {
        for (input, value) in self.circuit.inputs[1..].iter().zip(inputs) {
            self.simulator.set(input.register, value);
        }
        // E is the clock itself, so a cycle takes two ticks.
        self.simulator.step();
        self.simulator.step();
        self.simulator.values(&self.shown)
    }
}
