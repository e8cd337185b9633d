//! From a number to its word and its machine, and back.

use serde::{Deserialize, Serialize};

use crate::base::{Budget, Result};
use crate::operations::Query;
use crate::turing::universal::numbering::Number;
use crate::turing::universal::{self, Code};

/// Each holds what was typed.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub enum Lookup {
    Number(String),
    Word(String),
}

/// A word or a machine's code, with its number.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Entry {
    /// In decimal, since it may have thousands of digits.
    pub number: String,
    pub bits: String,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Found {
    pub word: Entry,
    /// The machine with that number, or with that word as its code. The error says why there is none.
    pub machine: Result<Entry>,
}

impl Entry {
    pub(super) fn new(number: &Number, bits: String) -> Self {
        Self { number: number.to_string(), bits }
    }
}

impl Query for Lookup {
    type Reply = Found;

    fn answer(self, _: &Budget) -> Result<Found> {
        match self {
            Self::Number(text) => {
                let number = Number::parse(&text)?;
                let machine = number.machine().map(|code| Entry::new(&number, code.to_string()));
                Ok(Found { word: Entry::new(&number, number.word()?), machine })
            }
            Self::Word(text) => {
                let bits = universal::bits(&text)?;
                let number = Code::parse(&bits).and_then(|code| Number::of_machine(&code));
                let machine = number.map(|number| Entry::new(&number, bits.clone()));
                Ok(Found { word: Entry::new(&Number::of_word(&bits)?, bits), machine })
            }
        }
    }
}
