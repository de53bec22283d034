//! The simulator against plain evaluation, and its faster methods against its steps.

mod arithmetic;
mod jumps;
mod machines;
mod methods;
mod parts;
mod random;
mod sketch;
mod steps;
