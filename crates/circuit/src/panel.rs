//! The parts around the display, and how they are wired to a design.

use alloc::string::String;
use alloc::vec::Vec;

use lcdlab_engine::{Bits, NodeId, RegisterId};
use lcdlab_parts::{Encoding, Part, Selects};
use serde::{Deserialize, Serialize};

use crate::InputBit;

/// Everything on the board but the display.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Panel {
    /// What the user can press, flip or type, in the order of the ports.
    pub controls: Vec<Control>,
    /// The parts that answer the design.
    pub sockets: Vec<Socket>,
    /// The groups of digits, from the right. Only a whole board has these and the LEDs.
    pub digits: Vec<DigitGroup>,
    /// The outputs that no other part takes.
    pub leds: Vec<LedGroup>,
    /// The pins of the digits and the LEDs, in sets that share no logic.
    pub partitions: Vec<Vec<NodeId>>,
    /// Each keypad, sonar and group of digits with its ports, whether or not it is run.
    pub placed: Vec<Placement>,
    /// The outputs of up to 64 bits, other than the display's.
    pub outputs: Vec<(String, NodeId)>,
    /// The value of each input while nobody touches it.
    pub rests: Vec<Bits>,
    /// The signals, or bits of them, that were asked for by name and found.
    pub watched: Vec<(String, NodeId)>,
}

/// What a port can be connected to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum PartKind {
    /// Its ports are the outputs that scan, and then the inputs.
    Keypad,
    /// Its ports are the segments, and then any selects.
    Digits,
    /// Its ports are the trigger and the echo.
    Sonar,
    /// A button for each bit.
    Button,
    /// A switch for each bit.
    Switch,
    /// An LED for each bit.
    Leds,
    /// Nothing. An input is then set by typing its value.
    None,
}

/// A part on some ports.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Placement {
    /// The part.
    pub kind: PartKind,
    /// Each is a port, `NAME[i]` or `NAME[a:b]`, or several of those joined by `+`, lowest first.
    pub ports: Vec<String>,
}

/// One bit of an input, or a whole input that is typed.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Control {
    /// As `--set` takes it.
    pub name: String,
    /// Its lowest bit.
    pub bit: InputBit,
    /// A button, a switch, or none.
    pub kind: PartKind,
}

/// A part, and the wires to it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Socket {
    /// As it is at power-on.
    pub part: Part,
    /// The simulator's output that has its pins, and the register that lets that output change.
    pub heard: Option<(usize, RegisterId)>,
    /// Each pin that it drives, with the input that takes it.
    pub drives: Vec<(u32, InputBit)>,
}

/// One static digit, or several that share their segments.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct DigitGroup {
    /// The port of the segments.
    pub name: String,
    /// The segments, and above them any selects.
    pub pins: NodeId,
    /// How the segments are lit.
    pub encoding: Encoding,
    /// How a digit is chosen, if there are several.
    pub selects: Option<Selects>,
}

/// The LEDs of one port.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct LedGroup {
    /// The port.
    pub name: String,
    /// What each is called, from the right.
    pub names: Vec<String>,
    /// A 1 for each that is lit. The port's name says whether that is a high level or a low one.
    pub lit: NodeId,
}

impl Panel {
    /// Whether a part of this kind is on the board.
    pub fn has(&self, kind: PartKind) -> bool {
        self.placed.iter().any(|placement| placement.kind == kind)
    }
}

impl PartKind {
    /// Each, in the order in which to offer them.
    pub const ALL: &[Self] =
        &[Self::Button, Self::Switch, Self::Keypad, Self::Sonar, Self::Digits, Self::Leds, Self::None];

    /// Its name in flags and in stored work.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Keypad => "keypad",
            Self::Digits => "digits",
            Self::Sonar => "sonar",
            Self::Button => "button",
            Self::Switch => "switch",
            Self::Leds => "leds",
            Self::None => "none",
        }
    }

    /// The one with this name, in any letter case.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|kind| kind.name().eq_ignore_ascii_case(name))
    }
}
