//! The Myhill–Nerode classes of a language, and the suffixes that tell words apart.

use serde::{Deserialize, Serialize};

use super::{WordList, read_word};
use crate::base::{Budget, Result};
use crate::finite::equivalence::Difference;
use crate::finite::language::inclusion::separating_suffix;
use crate::finite::language::shortest::FirstWords;
use crate::finite::language::{Word, between, minimal_dfa};
use crate::finite::table_filling::{self, Step};
use crate::finite::{Dfa, Nfa, StateId};

const MOST_LISTED: usize = 32;
const MOST_IN_TABLE: usize = 12;
const MEMBERS_SHOWN: usize = 3;

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Classes {
    pub count: usize,
    /// The first classes, in the order of their first members.
    pub listed: Vec<Class>,
    /// For few classes: what tells each from every earlier one.
    pub suffixes: Option<Vec<Vec<String>>>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Class {
    /// Never empty.
    pub members: WordList,
    pub is_accepted: bool,
}

impl Classes {
    pub(super) fn of(nfa: &Nfa, budget: &Budget) -> Result<Self> {
        let minimal = minimal_dfa(nfa, budget)?;
        let (count, dfa) = (minimal.state_count(), minimal.to_nfa());
        let firsts = FirstWords::new(&dfa, dfa.starts());
        let spell = |word: &Word| nfa.alphabet().spell(word);
        let class = |state: StateId| {
            let members = if count <= MOST_LISTED {
                let class = between(&dfa, dfa.starts(), |end| end == state);
                WordList::accepted(&class, MEMBERS_SHOWN, budget)?
            } else {
                WordList { words: vec![spell(&firsts.to(state))], has_more: false }
            };
            Ok(Class { members, is_accepted: dfa.is_accepting(state) })
        };
        let spell_row = |row: &Vec<Word>| row.iter().map(spell).collect();
        Ok(Self {
            count,
            listed: dfa.states().take(MOST_LISTED).map(class).collect::<Result<_>>()?,
            suffixes: (count <= MOST_IN_TABLE)
                .then(|| suffix_table(&minimal).iter().map(spell_row).collect()),
        })
    }
}

/// For each state of a minimal DFA, the first suffix that tells it from each earlier state.
pub fn suffix_table(minimal: &Dfa) -> Vec<Vec<Word>> {
    let mut table: Vec<_> = minimal.states().map(|row| vec![Word::new(); row.index()]).collect();
    let mut log = Vec::new();
    table_filling::equivalent_states(minimal, &mut log);
    for step in log {
        if let Step::Mark { pair: (earlier, later), word, .. } = step {
            table[later.index()][earlier.index()] = word;
        }
    }
    table
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub enum Separation {
    SameClass,
    /// With the two words, each followed by the suffix.
    Apart {
        suffix: String,
        accepted: String,
        rejected: String,
    },
}

impl Separation {
    pub(super) fn of(nfa: &Nfa, typed: &[String; 2], budget: &Budget) -> Result<Self> {
        let alphabet = nfa.alphabet();
        let read = |text, place| read_word(text, alphabet).map_err(|error| error.within(place));
        let (left, right) = (read(&typed[0], "First word")?, read(&typed[1], "Second word")?);
        let Some(Difference { word: suffix, in_left }) =
            separating_suffix(nfa, [&left, &right], budget)?
        else {
            return Ok(Self::SameClass);
        };
        let extend = |word: &Word| {
            let separator =
                if word.is_empty() || suffix.is_empty() { "" } else { alphabet.separator() };
            [alphabet.spell(word), suffix.clone()].join(separator)
        };
        let [accepted, rejected] =
            if in_left { [&left, &right] } else { [&right, &left] }.map(extend);
        Ok(Self::Apart { suffix, accepted, rejected })
    }
}
