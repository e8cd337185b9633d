//! The size and the first words of the language of a context-free grammar or a PDA.

use serde::{Deserialize, Serialize};

use super::read_number;
use crate::base::{Alphabet, Budget, Prose, Result, Symbol, counted, grouped, prose};
use crate::document::Body;
use crate::grammar::Grammar;
use crate::grammar::language::LONGEST_WORD;
use crate::grammar::language::extent::{Extent, Witness, extent};
use crate::grammar::language::words::first_words;
use crate::operations::language::{MOST_WORDS, WordList};
use crate::operations::study::Inputs;
use crate::operations::{Line, Pane, Parcel, Query, Step, Working};

pub(super) const USUAL_COUNT: usize = 10;

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct AskFacts {
    pub subject: Parcel,
    /// Of the words to list.
    pub count: usize,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Facts {
    pub size: Size,
    pub words: Result<WordList>,
}

/// [`Extent`], spelled out. A word that is missing is too long to spell.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub enum Size {
    Empty,
    Finite {
        shortest: Option<String>,
        longest: Option<String>,
    },
    Infinite {
        shortest: Option<String>,
        /// u, v, w, x and y, and then the word that has v and x once.
        pumpable: Option<([String; 5], String)>,
    },
}

impl Query for AskFacts {
    type Reply = Facts;

    fn answer(self, budget: &Budget) -> Result<Facts> {
        Facts::of(&self.subject.unpack()?.body, self.count, budget)
    }
}

impl Size {
    pub fn of(grammar: &Grammar, budget: &Budget) -> Result<Self> {
        Ok(Self::spelled(extent(grammar, budget)?, grammar.terminals()))
    }

    fn spelled(extent: Extent, alphabet: &Alphabet) -> Self {
        let spell = |word: Witness| word.map(|word| alphabet.spell(&word));
        match extent {
            Extent::Empty => Self::Empty,
            Extent::Finite { shortest, longest } => {
                Self::Finite { shortest: spell(shortest), longest: spell(longest) }
            }
            Extent::Infinite { shortest, pumpable } => Self::Infinite {
                shortest: spell(shortest),
                pumpable: pumpable.map(|parts| {
                    let example = alphabet.spell(&parts.concat());
                    (parts.map(|part| alphabet.spell(&part)), example)
                }),
            },
        }
    }

    pub fn shortest(&self) -> Option<&String> {
        match self {
            Self::Empty => None,
            Self::Finite { shortest, .. } | Self::Infinite { shortest, .. } => shortest.as_ref(),
        }
    }

    /// What it is, with its witness.
    pub fn sentence(&self) -> Prose {
        match self {
            Self::Empty => "The language is empty.".into(),
            Self::Finite { longest: Some(word), .. } => {
                prose!("The language is finite, and a longest word is {}.", Prose::word(word))
            }
            Self::Finite { .. } => prose!("The language is finite. {}", Self::too_long()),
            Self::Infinite { pumpable: Some((parts @ [u, v, w, x, y], _)), .. } => {
                let [open, close] = grouping(parts);
                let power = |part: &String| match part.chars().count() {
                    0 => String::new(),
                    1 if part.chars().all(char::is_alphanumeric) => format!("{part}ⁿ"),
                    _ => format!("{open}{part}{close}ⁿ"),
                };
                let parts = [u.clone(), power(v), w.clone(), power(x), y.clone()];
                let parts: Vec<String> = parts.into_iter().filter(|it| !it.is_empty()).collect();
                prose!("The language is infinite: it has every {}.", Prose::word(&parts.join(" ")))
            }
            Self::Infinite { .. } => prose!("The language is infinite. {}", Self::too_long()),
        }
    }

    pub fn too_long() -> String {
        format!("The witness passes the limit of {} symbols.", grouped(LONGEST_WORD))
    }
}

/// Brackets to put around a pumped part, unlike any that the parts have as symbols.
pub fn grouping(parts: &[String]) -> [&'static str; 2] {
    let is_free = |pair: &[&str; 2]| !parts.iter().any(|it| pair.iter().any(|b| it.contains(b)));
    [["(", ")"], ["[", "]"]].into_iter().find(is_free).unwrap_or(["“", "”"])
}

impl Facts {
    pub fn of(body: &Body, count: usize, budget: &Budget) -> Result<Self> {
        let grammar = &body.as_context_free_grammar(budget)?;
        let (extent, count) = (extent(grammar, budget)?, count.min(MOST_WORDS));
        let longest = match &extent {
            Extent::Empty => Some(0),
            Extent::Finite { longest, .. } => longest.as_ref().map(Vec::len),
            Extent::Infinite { .. } => None,
        };
        let list = |found: Vec<Vec<Symbol>>| WordList {
            has_more: longest.is_none() || found.len() > count,
            words: found.iter().take(count).map(|word| grammar.terminals().spell(word)).collect(),
        };
        let wanted = count + usize::from(longest.is_some());
        let words = first_words(grammar, wanted, longest.unwrap_or(LONGEST_WORD), budget).map(list);
        Ok(Self { size: Size::spelled(extent, grammar.terminals()), words })
    }

    /// `count` words were asked for.
    pub fn working(self, count: usize) -> Result<Working> {
        let (size, WordList { words, has_more }) = (self.size, self.words?);
        let listed = match (has_more, words.len() < count) {
            (false, _) => format!("It has {}.", counted(words.len(), "word")),
            (true, true) => format!("The list has a limit of length {}.", grouped(LONGEST_WORD)),
            (true, false) => format!("The list has its first {}.", counted(words.len(), "word")),
        };
        let lines = words.iter().map(|word| Line::new(Prose::default(), Prose::word(word), 0));
        let step = Step::saying(prose!("{} {}", size.sentence(), listed));
        Ok(Working::new(Pane::NOTHING, Pane::lines("Shortest words", lines.collect()), vec![step]))
    }
}

pub(super) fn work(body: &Body, inputs: &Inputs, budget: &Budget) -> Result<Working> {
    let count = read_number(&inputs.text, "number of words", MOST_WORDS)?;
    Facts::of(body, count, budget)?.working(count)
}
