use alloc::format;
use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec::Vec;

use lcdlab_engine::{Bits, Failure, Interest, Netlist, NodeId, Place};
use lcdlab_messages::{Message, message};
use lcdlab_signal::{Chip, Frequency, Time};
use serde::{Deserialize, Serialize};

use crate::{Connector, Diagnostic, Input, InputBit, NamedValue, NarrowWait, Panel, Signal, SourceMap};

/// The clock that the board supplies.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Clock {
    /// The port, or an oscillator within the design.
    pub name: String,
    /// Its rate.
    pub hz: u64,
    /// [`Circuit::rate_origin`] in English. Only `lcdlab_compiler::compile` and `compile_verilog` fill it in.
    pub reason: String,
    /// Whether the design uses more of it than its rising edge, so that a cycle takes two ticks.
    pub has_two_phases: bool,
}

/// The input that is pulsed at power-on.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Reset {
    /// The port.
    pub name: String,
    /// Its bit.
    pub bit: InputBit,
    /// The level at which it resets.
    pub level: bool,
    /// How long the pulse lasts.
    pub ticks: u64,
}

/// A design that is ready to run, and every choice that was made about it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Circuit {
    /// The logic.
    pub netlist: Arc<Netlist>,
    /// The part of it that is run.
    pub interest: Interest,
    /// The top's name.
    pub top: String,
    /// Where the top is declared.
    pub top_place: Place,
    /// Every module that could be the top, likeliest first.
    pub tops: Vec<String>,
    /// The top's parameters, with their values as written.
    pub parameters: Vec<(String, String)>,
    /// The clock.
    pub clock: Clock,
    /// The reset, if there is one.
    pub reset: Option<Reset>,
    /// The top's inputs.
    pub inputs: Vec<Input>,
    /// What a display pin could be connected to.
    pub outputs: Vec<String>,
    /// Each role of the display that is connected, and its port.
    pub pins: Vec<(String, String)>,
    /// The same, as wires.
    pub connector: Connector,
    /// The other parts on the board.
    #[serde(default)]
    pub panel: Panel,
    /// Every named signal.
    pub signals: Vec<Signal>,
    /// The positions in `signals` of the state registers, the main one first.
    pub states: Vec<usize>,
    /// The waits that may never end, among those that can reach the display.
    pub narrow_waits: Vec<NarrowWait>,
    /// What was assumed, and where a simulator would differ.
    #[serde(default)]
    pub messages: Vec<Message>,
    /// Where the clock's rate comes from.
    #[serde(default)]
    pub rate_origin: Option<Message>,
    /// The statements, conditions and editable sites behind the logic.
    #[serde(default)]
    pub source_map: Arc<SourceMap>,
    /// `messages` in English. Only `lcdlab_compiler::compile` and `compile_verilog` fill in this and the next two.
    pub notices: Vec<Diagnostic>,
    /// The line that last drove the strobe, with its file in the upper half. 0 before any has.
    pub strobe_origin: Option<NodeId>,
    /// The same for the data.
    pub data_origin: Option<NodeId>,
}

impl Circuit {
    /// The chip that it drives.
    pub fn chip(&self) -> Chip {
        if self.pins.iter().any(|(role, _)| role == "sclk") { Chip::Pcd8544 } else { Chip::Hd44780 }
    }

    /// Whether any of its ports drive a display.
    pub const fn has_display(&self) -> bool {
        !self.pins.is_empty()
    }

    /// The clock's rate.
    pub const fn rate(&self) -> Frequency {
        Frequency::hz(self.clock.hz)
    }

    /// The time from one tick of the simulator to the next.
    pub const fn tick(&self) -> Time {
        Frequency::hz(if self.clock.has_two_phases { 2 * self.clock.hz } else { self.clock.hz }).period()
    }

    /// The inputs that can affect what is run, other than the reset.
    pub fn switches(&self) -> impl Iterator<Item = &Input> {
        let is_reset =
            |input, offset| self.reset.as_ref().is_some_and(|it| it.bit == InputBit { input, offset });
        let inputs = self.inputs.iter().enumerate();
        inputs
            .filter(move |(index, input)| input.free_bits.iter().any(|&it| !is_reset(*index, it)))
            .map(|it| it.1)
    }

    /// The input that `name` is or is part of, with that part's offset and width.
    pub fn input_named(&self, name: &str) -> Option<(InputBit, u32)> {
        let matches = self.inputs.iter().enumerate().filter_map(|(input, port)| {
            let (offset, width) = port.part_named(name)?;
            Some((!name.starts_with(&port.name), InputBit { input, offset }, width))
        });
        matches.min_by_key(|(differs_in_case, ..)| *differs_in_case).map(|(_, bit, width)| (bit, width))
    }

    /// The value of each input, once these are set and pressed. One that no longer suits the source is ignored.
    /// A port that is named at all starts from [`Input::at_rest`], and any other from [`Panel::rests`].
    pub fn values_of_inputs(&self, set: &[NamedValue]) -> Vec<Bits> {
        let mut values: Vec<Bits> = self.inputs.iter().map(|input| input.at_rest.clone()).collect();
        let named = self.inputs_named_in(set);
        for (position, (value, rest)) in values.iter_mut().zip(&self.panel.rests).enumerate() {
            if !named.contains(&position) {
                value.clone_from(rest);
            }
        }
        for NamedValue { name, value } in set {
            if let Some((bit, width)) = self.input_named(name)
                && let Ok(value) = Input::read_value(value, width)
            {
                values[bit.input].set_field(bit.offset.into(), &value);
            }
        }
        for (bit, _) in set.iter().filter_map(|entry| self.input_named(entry.pressed_input()?)) {
            let value = &mut values[bit.input];
            value.set_field(bit.offset.into(), &value.field(bit.offset.into(), 1).inverted());
        }
        values
    }

    /// Gives `name` a value in `set`, so that the other bits of its port stay as they are.
    pub fn set_input_in(&self, set: &mut Vec<NamedValue>, name: &str, value: &str) {
        if let Some((bit, _)) = self.input_named(name)
            && !self.inputs_named_in(set).contains(&bit.input)
            && let Some(rest) = self.panel.rests.get(bit.input)
            && *rest != self.inputs[bit.input].at_rest
        {
            set.push(NamedValue::new(&self.inputs[bit.input].name, &format!("0x{rest:X}")));
        }
        NamedValue::set_in(set, name, Some(value));
    }

    pub(crate) fn inputs_named_in(&self, set: &[NamedValue]) -> Vec<usize> {
        set.iter().filter_map(|entry| Some(self.input_named(&entry.name)?.0.input)).collect()
    }

    pub(crate) fn message_for(&self, failure: Failure) -> Message {
        match failure {
            Failure::NeverSettles(Some(register)) => {
                let register = &self.netlist[register];
                let error = message!(CombinationalLoop, name = &register.name);
                error.at(self.source_map.range_at(register.place)).with_help(message!(AssignAtAnEdge))
            }
            Failure::NeverSettles(None) => message!(ClockLoop),
            _ => message!(SimulatorMemory),
        }
    }
}
