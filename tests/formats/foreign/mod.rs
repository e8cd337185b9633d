//! The files of other tools. Each sample is held against what its machine is meant to do.

mod automatarium;
mod designer;
mod graphviz;
mod tables;
mod turingmachine;

use deltahat::base::{Budget, Verdict};
use deltahat::document::{Document, Ran};

pub const SAMPLES: [&str; 5] = [
    include_str!("automatarium.json"),
    include_str!("designer.json"),
    include_str!("even.dot"),
    include_str!("table.md"),
    include_str!("turingmachine.yaml"),
];

fn run(document: &Document, word: &str) -> Ran {
    document.body.runnable(&Budget::NATIVE).unwrap().run(word, &Budget::INSTANT)
}

/// On every word of up to five symbols.
#[track_caller]
fn assert_accepts(document: &Document, symbols: &str, is_member: impl Fn(&str) -> bool) {
    let machine = document.body.runnable(&Budget::NATIVE).unwrap();
    let mut words = vec![String::new()];
    for _ in 0..=5 {
        for word in &words {
            let expected = if is_member(word) { Verdict::Accept } else { Verdict::Reject };
            assert_eq!(machine.run(word, &Budget::NATIVE).verdict, expected, "{word}");
        }
        words = words
            .iter()
            .flat_map(|word| symbols.chars().map(move |c| format!("{word}{c}")))
            .collect();
    }
}

fn is_a_n_b_n(word: &str) -> bool {
    word == "a".repeat(word.len() / 2) + &"b".repeat(word.len() / 2)
}

fn names(document: &Document) -> Vec<&str> {
    document.graph().unwrap().states.iter().map(|state| state.name.as_str()).collect()
}
