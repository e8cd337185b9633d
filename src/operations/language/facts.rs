//! The size of a language, its first words, and the languages of one state.

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use crate::base::{Budget, Error, Result, Silent, grouped};
use crate::document::Machine;
use crate::finite::Nfa;
use crate::finite::language::counting::counts_by_length;
use crate::finite::language::words::first_words;
use crate::finite::language::{Word, between, extent, minimal_dfa};
use crate::regex::Style;
use crate::regex::elimination::expression_of;

pub const MOST_WORDS: usize = 500;
const WORDS_OF_A_STATE: usize = 8;
const LONGEST_COUNTED: usize = 1_000;
const LENGTHS_SHOWN: usize = 11;

/// [`extent::Extent`], spelled out.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub enum Extent {
    Empty,
    Finite { first: String, longest: String },
    Infinite { first: String, pumpable: [String; 3], example: String },
}

impl Extent {
    pub(super) fn of(nfa: &Nfa) -> Self {
        let spell = |word: Word| nfa.alphabet().spell(&word);
        match extent::extent(nfa) {
            extent::Extent::Empty => Self::Empty,
            extent::Extent::Finite { first, longest } => {
                Self::Finite { first: spell(first), longest: spell(longest) }
            }
            extent::Extent::Infinite { first, pumpable } => Self::Infinite {
                first: spell(first),
                example: spell(pumpable.concat()),
                pumpable: pumpable.map(spell),
            },
        }
    }
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct WordList {
    pub words: Vec<String>,
    pub has_more: bool,
}

impl WordList {
    pub(super) fn accepted(nfa: &Nfa, count: usize, budget: &Budget) -> Result<Self> {
        let count = count.min(MOST_WORDS);
        let found = first_words(nfa, 0, count + 1, budget)?;
        let words = found.iter().take(count).map(|word| nfa.alphabet().spell(word)).collect();
        Ok(Self { words, has_more: found.len() > count })
    }

    pub(super) fn rejected(nfa: &Nfa, count: usize, budget: &Budget) -> Result<Self> {
        let dfa = minimal_dfa(nfa, budget)?.to_nfa();
        let complement = between(&dfa, dfa.starts(), |state| !dfa.is_accepting(state));
        Self::accepted(&complement, count, budget)
    }
}

/// The numbers are in decimal, so that the page needs no arithmetic of its own.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Counts {
    pub by_length: Vec<(usize, String)>,
    /// Of a finite language, all of whose lengths can be counted.
    pub total: Option<String>,
}

impl Counts {
    pub(super) fn of(nfa: &Nfa, first: usize, budget: &Budget) -> Result<Self> {
        if first > LONGEST_COUNTED {
            let most = grouped(LONGEST_COUNTED);
            return Err(Error::limit(format!("Words are counted up to a limit of length {most}.")));
        }
        let last = LONGEST_COUNTED.min(first + LENGTHS_SHOWN - 1);
        let longest = match extent::extent(nfa) {
            extent::Extent::Finite { longest, .. } => Some(longest.len()),
            _ => None,
        };
        let longest = longest.filter(|&length| length <= LONGEST_COUNTED);
        let dfa = minimal_dfa(nfa, budget)?;
        let counts = counts_by_length(&dfa, last.max(longest.unwrap_or(0)), budget)?;
        Ok(Self {
            by_length: (first..=last).map(|length| (length, decimal(&counts[length]))).collect(),
            total: longest.map(|_| decimal(&counts.iter().sum())),
        })
    }
}

/// `65,536`.
fn decimal(number: &BigUint) -> String {
    let digits = number.to_string();
    let groups = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy);
    groups.collect::<Vec<_>>().join(",")
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct StateLanguages {
    pub name: String,
    /// The words accepted from the state.
    pub onward: Description,
    /// The words that lead to it.
    pub leading: Description,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Description {
    pub expression: Result<String>,
    pub words: Result<WordList>,
}

impl StateLanguages {
    pub(super) fn of(machine: &Machine, name: &str, budget: &Budget) -> Result<Self> {
        let nfa = &machine.nfa;
        let state = nfa.states().find(|&state| machine.name(state) == name);
        let state = state.ok_or_else(|| Error::invalid(format!("There is no state {name}.")))?;
        let describe = |nfa: Nfa| Description {
            expression: expression_of(&nfa, &[], &mut Silent)
                .map(|tree| tree.print(Style::Compact, nfa.alphabet())),
            words: WordList::accepted(&nfa, WORDS_OF_A_STATE, budget),
        };
        Ok(Self {
            name: name.into(),
            onward: describe(between(nfa, &[state], |end| nfa.is_accepting(end))),
            leading: describe(between(nfa, nfa.starts(), |end| end == state)),
        })
    }
}
