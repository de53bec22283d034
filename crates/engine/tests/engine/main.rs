//! The simulator against plain evaluation, and its jumps against its steps.

mod arithmetic;
mod jumps;
mod random;
mod sketch;
mod steps;
