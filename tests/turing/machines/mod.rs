//! Drawn machines: their labels, their verdicts and their files.

mod compact;
mod gallery;
mod jflap;
mod labels;
mod naive;
mod random;
mod verdicts;

use deltahat::base::{Budget, Verdict};
use deltahat::document::Document;
use deltahat::document::turing::TuringRunner;

use crate::support::document;

const SMALL: Budget = Budget { max_steps: 400, max_states: 400, progress: None };

fn compiled(document: &Document) -> TuringRunner {
    document.body.drawn().unwrap().turing().unwrap()
}

/// A machine that starts in `p`.
fn machine(lines: &str) -> TuringRunner {
    compiled(&document(&format!("kind: turing\nstart: p\n{lines}")))
}

/// The verdict and the first tape.
fn run(machine: &TuringRunner, word: &str, budget: &Budget) -> (Verdict, String) {
    let ran = machine.run(&machine.read_word(word), budget);
    (ran.verdict, ran.output.unwrap())
}
