//! Turing machines and Post’s problem, against oracles that share no code with them.
//! Every random input comes from a fixed seed.
#![cfg(not(target_arch = "wasm32"))]

mod computability;
mod machines;
mod pcp;
mod playing;
#[path = "../support/mod.rs"]
mod support;
