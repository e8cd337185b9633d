//! The computer's play: a search of the game tree that knows a language only by its membership
//! test. Splits and exponents are searched in full, and words among the `candidates`. A search for
//! p or for a word makes O(candidates × splits × `SCREENING_I`) tests at worst. A word of n symbols
//! has O(p²) splits by the regular lemma, and O(n p³) by the context-free one.

use std::cell::OnceCell;
use std::cmp::Reverse;

use super::{Language, Lemma, MAX_I, Move, Position, Split, candidates};

/// The largest i tried while words are compared, where there are thousands to get through.
pub const SCREENING_I: usize = 6;
/// With no winning word in sight, this many are compared for the best chance of a slip.
const BLUFFS: usize = 200;

#[derive(Debug)]
pub struct Search {
    lemma: Lemma,
    language: &'static Language,
    members: Vec<String>,
    least_length: OnceCell<Option<usize>>,
}

impl Search {
    pub fn new(lemma: Lemma, language: &'static Language) -> Self {
        Self {
            lemma,
            language,
            members: candidates::members(language),
            least_length: OnceCell::new(),
        }
    }

    /// `None` once the round is over. `luck` chooses among equally good values of p.
    pub fn best_move(&self, position: &Position, luck: usize) -> Option<Move> {
        Some(match position {
            Position::AwaitsLength => Move::Length(self.length(luck)),
            Position::AwaitsWord { p } => {
                let word = self.winning_word(*p).or_else(|| self.bluff(*p));
                word.map_or(Move::NoWord, |word| Move::Word(word.into()))
            }
            Position::AwaitsSplit { p, word } => Move::Split(self.best_split(word, *p)),
            Position::AwaitsExponent { word, split, .. } => {
                Move::Exponent(self.failures(word, *split, MAX_I).next().unwrap_or(2))
            }
            Position::Pumped(_) | Position::Conceded { .. } => return None,
        })
    }

    /// The least p against which no winning word is found.
    pub fn least_length(&self) -> Option<usize> {
        *self.least_length.get_or_init(|| {
            (1..=self.lemma.terms().max_p).find(|&p| self.winning_word(p).is_none())
        })
    }

    /// The first candidate of which every split fails. It proves that `p` is no pumping length.
    pub fn winning_word(&self, p: usize) -> Option<&str> {
        // What beats p also beats every smaller number.
        if self.least_length.get().is_some_and(|least| least.is_some_and(|least| least <= p)) {
            return None;
        }
        self.words(p).find(|word| self.survivors(word, p, SCREENING_I).next().is_none())
    }

    /// The split that fails for the fewest i, and among those the one that fails latest.
    pub fn best_split(&self, word: &str, p: usize) -> Split {
        let weakness = |&split: &Split| {
            let failures: Vec<usize> = self.failures(word, split, MAX_I).collect();
            (failures.len(), Reverse(failures))
        };
        let strongest = || self.lemma.splits(word.len(), p).min_by_key(weakness);
        self.survivors(word, p, MAX_I).next().or_else(strongest).expect("p is at least 1")
    }

    /// Each i up to `most` that takes the word out of the language.
    pub fn failures(&self, word: &str, split: Split, most: usize) -> impl Iterator<Item = usize> {
        (0..=most).filter(move |&i| i != 1 && !self.language.contains(&split.pumped(word, i)))
    }

    /// Any p from the least that holds is as good as the next. Always picking the least, or the
    /// largest when none holds, would give the answer away.
    fn length(&self, luck: usize) -> usize {
        let max_p = self.lemma.terms().max_p;
        let least = self.least_length().unwrap_or(0).max(max_p / 2);
        least + luck % (max_p + 1 - least)
    }

    fn bluff(&self, p: usize) -> Option<&str> {
        self.words(p).take(BLUFFS).min_by_key(|word| self.survivors(word, p, SCREENING_I).count())
    }

    fn words(&self, p: usize) -> impl Iterator<Item = &str> {
        self.members.iter().map(String::as_str).skip_while(move |word| word.len() < p)
    }

    /// The splits that stand every i up to `most`.
    pub fn survivors(&self, word: &str, p: usize, most: usize) -> impl Iterator<Item = Split> {
        let holds = move |&split: &Split| self.failures(word, split, most).next().is_none();
        self.lemma.splits(word.len(), p).filter(holds)
    }
}
