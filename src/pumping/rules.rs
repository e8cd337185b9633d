//! The positions of the game, and the moves that are legal in each.

use serde::{Deserialize, Serialize};

use super::{Language, Lemma, MAX_I, MAX_WORD, Split, Terms, shorthand};
use crate::base::{Error, Result, counted};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Side {
    /// Says that the language pumps.
    Defender,
    /// Says that it does not.
    Challenger,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub enum Move {
    Length(usize),
    Word(String),
    /// The challenger finds no word, and gives up.
    NoWord,
    Split(Split),
    Exponent(usize),
}

/// The four moves of a round that was played out.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Round {
    pub p: usize,
    pub word: String,
    pub split: Split,
    pub i: usize,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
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
    pub fn after(&self, next: Move, lemma: Lemma, language: &Language) -> Result<Self> {
        Ok(match (self.clone(), next) {
            (Self::AwaitsLength, Move::Length(p)) => {
                check_length(p, lemma.terms())?;
                Self::AwaitsWord { p }
            }
            (Self::AwaitsWord { p }, Move::Word(word)) => {
                check_word(&word, p, language)?;
                Self::AwaitsSplit { p, word }
            }
            (Self::AwaitsWord { p }, Move::NoWord) => Self::Conceded { p },
            (Self::AwaitsSplit { p, word }, Move::Split(split)) => {
                check_split(split, &word, p, lemma)?;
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

fn check_length(p: usize, Terms { growth, max_p, .. }: &Terms) -> Result<()> {
    match p {
        0 => Err(Error::invalid(format!("p must be at least 1, or {growth} would have no room."))),
        _ if p <= *max_p => Ok(()),
        _ => Err(Error::limit(format!("In this game, p is at most {max_p}."))),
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

fn check_split(split: Split, word: &str, p: usize, lemma: Lemma) -> Result<()> {
    let (Split([_, first, middle, second]), span) = (split, lemma.window(split));
    let Terms { window, growth, .. } = lemma.terms();
    let why = match lemma {
        Lemma::Regular if (middle, second) != (0, 0) => "This lemma pumps only one part.".into(),
        _ if (first, second) == (0, 0) => {
            format!("{growth} must not be empty, or pumping would change nothing.")
        }
        Lemma::Regular if span.len() > p => {
            format!("|xy| is {}, but y must end within the first p = {p} symbols.", span.len())
        }
        _ if span.len() > p => format!("|{window}| is {}, but may be at most p = {p}.", span.len()),
        _ if span.end > word.len() => "The parts are longer than the word.".into(),
        _ => return Ok(()),
    };
    Err(Error::invalid(why))
}
