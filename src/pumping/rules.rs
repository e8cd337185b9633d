//! The positions of the game, and the moves that are legal in each.

use super::{Language, MAX_I, MAX_P, MAX_WORD, shorthand};
use crate::base::{Error, Result, counted};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Side {
    /// Says that the language pumps.
    Defender,
    /// Says that it does not.
    Challenger,
}

/// The lengths of x and y in w = xyz.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Split {
    pub x: usize,
    pub y: usize,
}

impl Split {
    /// The legal splits of a word that has at least `p` symbols, by rising |xy|.
    pub fn all(p: usize) -> impl DoubleEndedIterator<Item = Self> {
        (1..=p).flat_map(|end| (1..=end).map(move |y| Self { x: end - y, y }))
    }

    pub fn parts(self, word: &str) -> [&str; 3] {
        let (x, rest) = word.split_at(self.x);
        let (y, z) = rest.split_at(self.y);
        [x, y, z]
    }

    /// xyⁱz.
    pub fn pumped(self, word: &str, i: usize) -> String {
        let [x, y, z] = self.parts(word);
        let mut pumped = String::with_capacity(word.len() + i * y.len());
        pumped.push_str(x);
        pumped.extend(std::iter::repeat_n(y, i));
        pumped + z
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Move {
    Length(usize),
    Word(String),
    /// The challenger finds no word, and gives up.
    NoWord,
    Split(Split),
    Exponent(usize),
}

/// The four moves of a round that was played out.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Round {
    pub p: usize,
    pub word: String,
    pub split: Split,
    pub i: usize,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Position {
    AwaitsLength,
    AwaitsWord { p: usize },
    AwaitsSplit { p: usize, word: String },
    AwaitsExponent { p: usize, word: String, split: Split },
    Pumped(Round),
    Conceded { p: usize },
}

impl Position {
    /// `None` once the round is over.
    pub fn turn(&self) -> Option<Side> {
        match self {
            Self::AwaitsLength | Self::AwaitsSplit { .. } => Some(Side::Defender),
            Self::AwaitsWord { .. } | Self::AwaitsExponent { .. } => Some(Side::Challenger),
            Self::Pumped(_) | Self::Conceded { .. } => None,
        }
    }

    pub fn winner(&self, language: &Language) -> Option<Side> {
        match self {
            Self::Pumped(round)
                if !language.contains(&round.split.pumped(&round.word, round.i)) =>
            {
                Some(Side::Challenger)
            }
            Self::Pumped(_) | Self::Conceded { .. } => Some(Side::Defender),
            _ => None,
        }
    }

    /// The position after a move, or the reason why the move is illegal.
    pub fn after(&self, next: Move, language: &Language) -> Result<Self> {
        Ok(match (self.clone(), next) {
            (Self::AwaitsLength, Move::Length(p)) => {
                check_length(p)?;
                Self::AwaitsWord { p }
            }
            (Self::AwaitsWord { p }, Move::Word(word)) => {
                check_word(&word, p, language)?;
                Self::AwaitsSplit { p, word }
            }
            (Self::AwaitsWord { p }, Move::NoWord) => Self::Conceded { p },
            (Self::AwaitsSplit { p, word }, Move::Split(split)) => {
                check_split(split, p)?;
                Self::AwaitsExponent { p, word, split }
            }
            (Self::AwaitsExponent { .. }, Move::Exponent(i)) if i > MAX_I => {
                return Err(Error::limit(format!("In this game, i is at most {MAX_I}.")));
            }
            (Self::AwaitsExponent { p, word, split }, Move::Exponent(i)) => {
                Self::Pumped(Round { p, word, split, i })
            }
            _ => return Err(Error::invalid("It is not the time for that move.")),
        })
    }
}

fn check_length(p: usize) -> Result<()> {
    match p {
        0 => Err(Error::invalid("p must be at least 1, or y would have no room.")),
        1..=MAX_P => Ok(()),
        _ => Err(Error::limit(format!("In this game, p is at most {MAX_P}."))),
    }
}

fn check_word(word: &str, p: usize, language: &Language) -> Result<()> {
    if let Some(stray) = word.chars().find(|&c| !language.alphabet.contains(c)) {
        return Err(shorthand::not_a_symbol(stray, language.alphabet));
    }
    if word.len() > MAX_WORD {
        return Err(shorthand::too_long());
    }
    let why = if word.len() < p {
        format!("The word has {}, and needs at least p = {p}.", counted(word.len(), "symbol"))
    } else if !language.contains(word) {
        format!("{word} is not in L. The lemma speaks only of words in the language.")
    } else {
        return Ok(());
    };
    Err(Error::invalid(why))
}

fn check_split(Split { x, y }: Split, p: usize) -> Result<()> {
    let end = x.saturating_add(y);
    let why = if y == 0 {
        "y must not be empty, or pumping would change nothing.".into()
    } else if end > p {
        format!("|xy| is {end}, but y must end within the first p = {p} symbols.")
    } else {
        return Ok(());
    };
    Err(Error::invalid(why))
}
