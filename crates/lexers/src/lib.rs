//! The one lexer of each hardware language. They never fail, so they suit a fragment or a half-typed line as well as a design.

#![allow(missing_docs, reason = "a token's kind, text and place say what they are")]

pub mod verilog;
pub mod verilog_keywords;
pub mod vhdl;
