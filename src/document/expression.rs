//! A regular expression, as it was typed.

use super::Machine;
use crate::base::{Alphabet, Budget, Result, Silent};
use crate::regex::{self, Parsed, Plus, thompson::thompson};

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Expression {
    /// One line, as typed.
    pub text: String,
    /// Inferred unless set.
    pub plus: Option<Plus>,
    /// Inferred unless set.
    pub alphabet: Option<Alphabet>,
}

impl Expression {
    pub fn new(text: impl Into<String>) -> Self {
        Self { text: text.into(), ..Self::default() }
    }

    /// The error's span is in [`Self::text`].
    pub fn parse(&self) -> Result<Parsed> {
        regex::parse(&self.text, self.plus, self.alphabet.as_ref())
    }

    /// What may have been misread, unless a declared alphabet says which symbols are meant.
    pub fn caution(&self) -> Option<String> {
        self.alphabet.is_none().then(|| regex::caution(&self.text))?
    }

    /// Like [`Self::parse`], with the place of a mistake in the message.
    pub fn parse_in_words(&self) -> Result<Parsed> {
        self.parse().map_err(|error| match error.span() {
            Some(span) if !span.is_empty() => {
                let column = self.text[..span.start].chars().count() + 1;
                error.within(format!("Character {column} of the expression"))
            }
            _ => error,
        })
    }

    /// Thompson's NFA.
    pub fn compile(&self, budget: &Budget) -> Result<Machine> {
        let Parsed { tree, alphabet, .. } = self.parse_in_words()?;
        Ok(Machine::numbered(thompson(&tree, &alphabet, budget, &mut Silent)?))
    }
}
