//! At which level a keypad is scanned and a digit is selected. Where the design's constants do not say, a short run does.

use lcdlab_circuit::{Circuit, NamedValue};
use lcdlab_engine::{Bits, NodeId};
use lcdlab_parts::{Encoding, Keypad, Part, Selects};

use crate::wiring::request::Request;
use crate::wiring::trial;

#[derive(Default)]
pub struct Scans {
    pub keypad: Option<KeypadScan>,
    /// One for each group of digits.
    pub digits: Vec<DigitScan>,
}

pub struct KeypadScan {
    pub socket: usize,
    pub lines: NodeId,
    /// What the lines are known to take.
    pub values: Vec<u64>,
}

/// The values that are known.
pub struct DigitScan {
    pub segments: Vec<u64>,
    pub selects: Vec<u64>,
}

impl Scans {
    pub fn nodes_mut(&mut self) -> Vec<&mut NodeId> {
        self.keypad.iter_mut().map(|keypad| &mut keypad.lines).collect()
    }

    pub fn calibrate(self, circuit: &mut Circuit, request: Request) {
        if let Some(keypad) = self.keypad {
            keypad.calibrate(circuit, request);
        }
        for (position, scan) in self.digits.into_iter().enumerate() {
            scan.calibrate(position, circuit, request);
        }
    }
}

impl KeypadScan {
    fn calibrate(self, circuit: &mut Circuit, request: Request) {
        let width = circuit.netlist[self.lines].width;
        let inputs: Vec<_> = circuit.panel.sockets[self.socket].drives.iter().map(|&(_, bit)| bit).collect();
        let is_chosen = |rest: &NamedValue| {
            circuit.input_named(&rest.name).is_some_and(|(bit, _)| bit.input == inputs[0].input)
        };
        let idle_level = if request.choices.rests.iter().any(is_chosen) {
            circuit.panel.rests[inputs[0].input].bit(inputs[0].offset)
        } else {
            // Some designs scan only once they see a key, so both levels are tried.
            let seen_at = |level: &str| {
                let name = |bit: &lcdlab_circuit::InputBit| circuit.inputs[bit.input].name_at(bit.offset);
                let set: Vec<NamedValue> =
                    inputs.iter().map(|bit| NamedValue::new(&name(bit), level)).collect();
                trial::values_seen(circuit, self.lines, &set)
            };
            let by_trial = || level_that_stands_out(&[seen_at("0"), seen_at("1")].concat(), width);
            level_that_stands_out(&self.values, width).or_else(by_trial) != Some(true)
        };
        if let Part::Keypad(keypad) = &mut circuit.panel.sockets[self.socket].part {
            *keypad = Keypad::new(keypad.columns(), idle_level);
        }
        for bit in inputs {
            circuit.panel.rests[bit.input].set_field(bit.offset.into(), &Bits::new(1, idle_level.into()));
        }
    }
}

impl DigitScan {
    fn calibrate(mut self, position: usize, circuit: &mut Circuit, request: Request) {
        let group = &circuit.panel.digits[position];
        let width = group.encoding.width();
        let count = circuit.netlist[group.pins].width - width;
        let mut level = level_that_stands_out(&self.selects, count);
        let has_table = group.encoding.is_shown_by(&self.segments);
        if !has_table || count > 0 && level.is_none() {
            let seen = trial::values_seen(circuit, group.pins, &request.choices.inputs);
            if !has_table {
                self.segments.extend(seen.iter().map(|value| value & ((1 << width) - 1)));
            }
            self.selects = seen.iter().map(|value| value >> width).collect();
            self.selects.sort_unstable();
            self.selects.dedup();
            level = level.or(level_that_stands_out(&self.selects, count));
        }
        let counts_in_binary =
            level.is_none() && count <= 3 && self.selects.len() as u32 > count.min(3) + u32::from(count > 1);
        let group = &mut circuit.panel.digits[position];
        group.encoding = Encoding::likeliest(width, &self.segments);
        group.selects = match count {
            0 => None,
            _ if counts_in_binary => Some(Selects::Number(count)),
            _ => Some(Selects::Lines { count, level: level.unwrap_or(self.selects == [(1 << count) - 1]) }),
        };
    }
}

/// The level that one line at a time has, if `values` show that. With all lines alike they show nothing.
pub fn level_that_stands_out(values: &[u64], width: u32) -> Option<bool> {
    let counts = values.iter().map(|value| value.count_ones()).filter(|&ones| ones > 0 && ones < width);
    let counts: Vec<u32> = counts.collect();
    let mostly = |ones: u32| 4 * counts.iter().filter(|&&count| count == ones).count() > 3 * counts.len();
    if width < 3 {
        None
    } else {
        [true, false].into_iter().find(|&level| mostly(if level { 1 } else { width - 1 }))
    }
}
