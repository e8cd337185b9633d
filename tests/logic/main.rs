//! Logic and the lambda calculus, against oracles that share no code with them.
//! Every random input comes from a fixed seed.
#![cfg(not(target_arch = "wasm32"))]

mod circuits;
mod deduction;
mod formulas;
mod lambda;
#[path = "../support/mod.rs"]
mod support;
