//! Constructions and codes, against runs of the machines that they came from.

mod codes;
mod constructions;
mod dominoes;

use deltahat::base::{Budget, Verdict};
use deltahat::document::{Document, Runnable};
use deltahat::operations::{Argument, Options};
use fastrand::Rng;

use crate::support::document;

/// A source that needs more than this is left out of a comparison.
const SHORT: Budget = Budget { max_steps: 24, max_states: 200, progress: None };
const AMPLE: Budget = Budget { max_steps: 2_000_000, ..Budget::INSTANT };
const TAPES: [&str; 4] = ["two-way", "one-way", "marked", "bounded"];

#[derive(Clone, Copy)]
struct Shape {
    tapes: usize,
    ends: &'static str,
    has_choices: bool,
}

impl Shape {
    const TEXTBOOK: Self = Self { tapes: 1, ends: "two-way", has_choices: false };

    /// Over a and b. Its names are those that the constructions would like for themselves.
    fn machine(self, rng: &mut Rng) -> Document {
        let states = ["S", "accept", "a", "T"];
        let written = ["a", "b", "_", rng.choice(["#", "^", "L", "·", "0"]).unwrap()];
        let markers: &[&str] = match self.ends {
            "marked" => &["▷"],
            "bounded" => &["⊢", "⊣"],
            _ => &[],
        };
        let acceptance = if rng.u8(..5) == 0 { "halting" } else { "final-state" };
        let mut text = format!(
            "kind: turing\nalphabet: a, b\ntape: {}\nacceptance: {acceptance}\nstates: {}\n\
             start: {}\naccept: T\n",
            self.ends,
            states.join(", "),
            if rng.u8(..30) == 0 { "T" } else { "S" },
        );
        for from in &states[..3] {
            for first in written.iter().chain(markers) {
                // These two part the symbols of the last tape between them.
                let lasts: &[_] = if self.tapes > 1 { &["_", "!_"] } else { &[""] };
                for last in lasts {
                    let choices =
                        if self.has_choices { rng.usize(..3) } else { rng.usize(..6).min(1) };
                    for _ in 0..choices {
                        let reads = (0..self.tapes).map(|tape| match tape {
                            0 => first,
                            _ if tape + 1 == self.tapes => last,
                            _ => &"any",
                        });
                        let to = rng.choice(states).unwrap();
                        let head = |read| {
                            let way = rng.choice(["L", "L", "R", "R", "S"]).unwrap();
                            format!("{read} -> {}, {way}", rng.choice(written).unwrap())
                        };
                        text += &format!(
                            "{from} -> {to}: {}\n",
                            reads.map(head).collect::<Vec<_>>().join(" | ")
                        );
                    }
                }
            }
        }
        document(&text)
    }
}

fn compiled(document: &Document) -> Runnable {
    document.body.runnable(&Budget::NATIVE).unwrap()
}

fn on_word(word: &str) -> Options {
    Options { argument: Some(Argument::Word(word.into())), ..Options::default() }
}

/// Counts the verdicts that were compared, so that a test cannot pass on too few.
#[derive(Default)]
struct Tally {
    accepted: usize,
    others: usize,
}

impl Tally {
    fn count(&mut self, verdict: Verdict) {
        *(if verdict == Verdict::Accept { &mut self.accepted } else { &mut self.others }) += 1;
    }

    #[track_caller]
    fn assert_at_least(&self, each: usize) {
        let Self { accepted, others } = *self;
        assert!(accepted.min(others) >= each, "{accepted} accepted, and {others} others");
    }
}
