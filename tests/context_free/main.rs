//! Grammars and pushdown automata, against oracles that share no code with them.
//! Every random input comes from a fixed seed.
#![cfg(not(target_arch = "wasm32"))]

mod oracle;
mod parsing;
mod pumping;
mod pushdown;
#[path = "../support/mod.rs"]
mod support;
mod tables;
mod transform;
