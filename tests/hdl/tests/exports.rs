//! Exports, run through real simulators, synthesisers and compilers.
