//! A word-level netlist, and a simulator for it that jumps over waits. It knows nothing of languages,
//! displays or seconds: there are two states, and time is a count of ticks.
//!
//! ```
//! use lcdlab_engine::*;
//!
//! // A 40-bit counter, whose top bit is the output.
//! let node = |op, width| Node { op, width };
//! let nodes = vec![
//!     node(Op::Register(RegisterId(0)), 40),
//!     node(Op::Constant(Bits::new(40, 1)), 40),
//!     node(Op::Binary(Operator::Add, NodeId(0), NodeId(1)), 40),
//!     node(Op::Slice { of: NodeId(0), offset: 39 }, 1),
//! ];
//! let updates = vec![Update { trigger: Trigger::Tick, value: NodeId(2) }];
//! let count = Register { name: "count".into(), place: Place::default(), initial: Bits::zeros(40), updates };
//! let interest = Interest { outputs: vec![NodeId(3)], ..Interest::default() };
//!
//! let mut simulator = Simulator::new(Netlist { nodes, registers: vec![count] }.into(), interest).unwrap();
//! assert_eq!(simulator.advance(1 << 50).ticks, 1 << 39);
//! ```
#![no_std]

extern crate alloc;

mod bits;
mod failure;
mod hindrance;
mod jump;
mod netlist;
mod op;
mod partition;
mod printer;
mod processor;
mod program;
mod replay;
mod runner;
mod runtime;
mod simulator;
mod sorted;
mod stepper;
mod strategy;
mod transitions;
mod wasm;
mod wide;
mod words;

pub use bits::Bits;
pub use failure::Failure;
pub use lcdlab_source::Place;
pub use netlist::{Cone, Netlist, Register, Trigger, Update};
pub use op::{Node, NodeId, Op, Operator, RegisterId};
pub use printer::Printer;
pub use program::Interest;
#[doc(hidden)]
pub use runner::Method;
pub use runtime::{Instance, Loader, use_runtime};
pub use simulator::{Probe, Progress, Simulator};
pub use transitions::Transition;

type Map<K, V> = hashbrown::HashMap<K, V, rustc_hash::FxBuildHasher>;
