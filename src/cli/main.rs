//! `deltahat`, the command line. `docs/command-line.md` is its reference.

#[cfg(not(target_arch = "wasm32"))]
mod program;

#[cfg(not(target_arch = "wasm32"))]
fn main() -> std::process::ExitCode {
    program::main()
}

/// A browser has no command line, but Cargo builds every program for every target.
#[cfg(target_arch = "wasm32")]
fn main() {}
