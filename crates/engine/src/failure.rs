use crate::RegisterId;

/// Why a netlist cannot be run, or run on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Failure {
    /// Its registers and intermediate values take more than 32 MiB.
    TooLarge,
    /// A loop of logic or of clocks goes on changing within one instant. This register is part of it.
    NeverSettles(Option<RegisterId>),
}
