//! The worst time and space of a machine, for each length of input.
//!
//! Every word is run for as long as there are few. After that only some are, and the result is a
//! lower bound: each symbol repeated, the costliest shorter words with a symbol put in anywhere,
//! and any words that the caller suggests.

use smol_str::SmolStr;

use super::{Configuration, Machine, decide};
use crate::base::{Budget, Result, Verdict};

/// Of one length.
pub const MOST_WORDS: usize = 20_000;
/// For one word.
pub const MOST_STEPS: u64 = 1_000_000;
const MOST_CONFIGURATIONS: usize = 50_000;
/// For all words together.
const MOST_EFFORT: u64 = 50_000_000;
/// What it takes to start a run or to meet a configuration, in steps.
const OVERHEAD: u64 = 16;

pub type Word = Vec<SmolStr>;

/// Of the words of one length. A machine with a choice is charged for a shortest accepting branch,
/// or else for a deepest one.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Cost {
    /// The most that a halting run took, and the first word that took it.
    pub steps: Option<(u64, Word)>,
    pub cells: Option<(u64, Word)>,
    /// Whether every word was run.
    pub is_exhaustive: bool,
    pub looping: Option<Word>,
    pub undecided: Option<Word>,
}

impl Cost {
    /// Whether no word of this length can take more.
    pub fn is_exact(&self) -> bool {
        self.is_exhaustive && self.looping.is_none() && self.undecided.is_none()
    }

    /// Gives the effort that it took.
    fn add(&mut self, machine: &Machine, word: Word, budget: &Budget) -> Result<u64> {
        let start = Configuration::start(machine, std::slice::from_ref(&word))?;
        let outcome = decide(machine, start, budget);
        match outcome.verdict {
            Verdict::Loops => _ = self.looping.get_or_insert(word),
            Verdict::Undecided => _ = self.undecided.get_or_insert(word),
            Verdict::Accept | Verdict::Reject => {
                let used = [outcome.last.steps, outcome.last.cells() as u64];
                for (worst, used) in [&mut self.steps, &mut self.cells].into_iter().zip(used) {
                    if worst.as_ref().is_none_or(|(most, _)| used > *most) {
                        *worst = Some((used, word.clone()));
                    }
                }
            }
        }
        Ok(outcome.last.steps + OVERHEAD * (outcome.searched as u64 + 1))
    }
}

/// From length 0 to `longest`, or as far as the budget goes.
pub fn measure(
    machine: &Machine,
    alphabet: &[SmolStr],
    suggested: &[Word],
    longest: usize,
    budget: &Budget,
) -> Result<Vec<Cost>> {
    let for_a_word = Budget {
        max_steps: budget.max_steps.min(MOST_STEPS),
        max_states: budget.max_states.min(MOST_CONFIGURATIONS),
        progress: None,
    };
    let (mut costs, mut effort) = (Vec::<Cost>::new(), 0);
    for length in 0..=if alphabet.is_empty() { 0 } else { longest } {
        let count = alphabet.len().saturating_pow(length as u32);
        let mut cost = Cost { is_exhaustive: count <= MOST_WORDS, ..Cost::default() };
        let words = match costs.last().filter(|_| !cost.is_exhaustive) {
            Some(shorter) => promising(alphabet, shorter, suggested, length),
            None => (0..count).map(|number| numbered(alphabet, length, number)).collect(),
        };
        for word in words {
            if effort > MOST_EFFORT {
                cost.is_exhaustive = false;
                break;
            }
            effort += cost.add(machine, word, &for_a_word)?;
        }
        costs.push(cost);
        if effort > MOST_EFFORT {
            break;
        }
    }
    Ok(costs)
}

fn numbered(alphabet: &[SmolStr], length: usize, number: usize) -> Word {
    let digit = |place: usize| number / alphabet.len().pow(place as u32) % alphabet.len();
    (0..length).rev().map(|place| alphabet[digit(place)].clone()).collect()
}

fn promising(alphabet: &[SmolStr], shorter: &Cost, suggested: &[Word], length: usize) -> Vec<Word> {
    let suggested = suggested.iter().filter(|word| word.len() == length).cloned();
    let repeated = alphabet.iter().map(|symbol| vec![symbol.clone(); length]);
    let grown = shorter.steps.iter().chain(&shorter.cells).flat_map(|(_, word)| {
        let put =
            move |at, symbol| [&word[..at], std::slice::from_ref(symbol), &word[at..]].concat();
        (0..length).flat_map(move |at| alphabet.iter().map(move |symbol| put(at, symbol)))
    });
    let mut words: Vec<Word> = suggested.chain(repeated).chain(grown).take(MOST_WORDS).collect();
    words.sort_unstable();
    words.dedup();
    words
}
