//! The languages to play on. Their order does not tell which pump.

mod context_free;
mod regular;

use super::{Language, Lemma};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Nature {
    /// It is of the class that the lemma is about.
    InClass,
    /// It has no pumping length, and so is not in the class.
    DoesNotPump,
    /// It is not in the class, and yet has a pumping length.
    PumpsAnyway,
}

/// A language and the truth about it, which only the closing explanation reads.
#[derive(Debug)]
pub struct Puzzle {
    pub language: Language,
    pub nature: Nature,
    pub reason: &'static str,
}

impl Lemma {
    pub fn puzzles(self) -> &'static [Puzzle] {
        match self {
            Self::Regular => &regular::PUZZLES,
            Self::ContextFree => &context_free::PUZZLES,
        }
    }
}

/// The numbers of a, b and so on, if the word has its letters in that order.
fn blocks<const N: usize>(word: &[u8]) -> Option<[usize; N]> {
    let end_of = |index: usize| word.partition_point(|&letter| usize::from(letter - b'a') < index);
    word.is_sorted().then(|| std::array::from_fn(|index| end_of(index + 1) - end_of(index)))
}

fn count<const N: usize>(word: &[u8], part: &[u8; N]) -> usize {
    word.windows(N).filter(|window| window == part).count()
}

fn is_palindrome(word: &[u8]) -> bool {
    word.iter().eq(word.iter().rev())
}

fn is_copy(word: &[u8]) -> bool {
    word[..word.len() / 2] == word[word.len() / 2..]
}

fn is_square(word: &[u8]) -> bool {
    word.len().isqrt().pow(2) == word.len()
}

fn is_prime(word: &[u8]) -> bool {
    word.len() > 1 && (2..=word.len().isqrt()).all(|d| !word.len().is_multiple_of(d))
}
