//! Exercises: their files, the checking of answers, and the built-in course.
#![cfg(not(target_arch = "wasm32"))]

mod course;
#[path = "../support/mod.rs"]
mod support;
