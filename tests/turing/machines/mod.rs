//! Drawn machines: their labels, their verdicts and their files.

mod compact;
mod gallery;
mod jflap;
mod labels;
mod naive;
mod random;
mod sweeps;
mod verdicts;

use deltahat::base::{Budget, Verdict};
use deltahat::document::Document;
use deltahat::document::turing::TuringRunner;
use deltahat::formats;
use deltahat::turing::{Acceptance, Ends, Machine, Mark};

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
    let word = machine.read_word(word);
    let ran = machine.report(&word, &machine.decide(&word, budget));
    (ran.verdict, ran.output.unwrap())
}

fn verdict_of(accepts: bool) -> Verdict {
    if accepts { Verdict::Accept } else { Verdict::Reject }
}

#[test]
fn version_1_opens_whole() {
    let [text, json, link] = [
        include_str!("../../frozen/v1-turing.txt"),
        include_str!("../../frozen/v1-turing.json"),
        include_str!("../../frozen/v1-turing.link"),
    ];
    let opened = document(text);
    assert_eq!([&document(json), &document(link)], [&opened; 2]);
    assert_eq!(formats::text::write(&opened), text);
    assert_eq!(formats::json::write(&opened), json.trim_end());

    let Machine { tapes, tracks, ends, acceptance, states, .. } = compiled(&opened).machine;
    assert_eq!((tapes, tracks, ends, acceptance), (2, 2, Ends::Marked, Acceptance::Halting));
    let marks = [Mark::None, Mark::Accepting, Mark::Rejecting, Mark::None];
    assert!(states.iter().map(|state| state.mark).eq(marks) && states[0].calls.is_some());
}
