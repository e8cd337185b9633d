//! What an answer must be, besides right.

use std::fmt;
use std::str::FromStr;

use super::Wanted;
use crate::base::{Error, Result, counted};
use crate::document::{Kind, MachineKind, TypedKind};
use crate::formats::excerpt;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Constraint {
    Deterministic,
    Complete,
    Minimal,
    NoEpsilon,
    MostStates(usize),
    OneTape,
    Halts,
    Regular,
    ContextFree,
    ChomskyForm,
    GreibachForm,
    Unambiguous,
    Nnf,
    Cnf,
    Dnf,
    NandOnly,
    BasicRules,
    NormalForm,
    NoBuiltIns,
}

impl Constraint {
    /// All but [`Self::MostStates`], as files and people spell them.
    const NAMED: [(Self, &str); 18] = [
        (Self::Deterministic, "deterministic"),
        (Self::Complete, "complete"),
        (Self::Minimal, "minimal"),
        (Self::NoEpsilon, "no ε-moves"),
        (Self::OneTape, "one tape"),
        (Self::Halts, "always halts"),
        (Self::Regular, "regular"),
        (Self::ContextFree, "context-free"),
        (Self::ChomskyForm, "Chomsky form"),
        (Self::GreibachForm, "Greibach form"),
        (Self::Unambiguous, "unambiguous"),
        (Self::Nnf, "NNF"),
        (Self::Cnf, "CNF"),
        (Self::Dnf, "DNF"),
        (Self::NandOnly, "NAND only"),
        (Self::BasicRules, "basic rules"),
        (Self::NormalForm, "normal form"),
        (Self::NoBuiltIns, "no built-in names"),
    ];

    /// Those without a number that suit this kind of answer.
    pub fn offered_for(wanted: Wanted) -> impl Iterator<Item = Self> {
        Self::NAMED.into_iter().map(|(one, _)| one).filter(move |one| one.suits(wanted))
    }

    pub fn suits(self, wanted: Wanted) -> bool {
        let kind = match self {
            Self::Deterministic | Self::MostStates(_) => {
                return matches!(wanted.kind(), Some(Kind::Machine(_)));
            }
            Self::Complete | Self::Minimal | Self::NoEpsilon => Kind::AUTOMATON,
            Self::OneTape | Self::Halts => Kind::Machine(MachineKind::Turing),
            Self::Regular
            | Self::ContextFree
            | Self::ChomskyForm
            | Self::GreibachForm
            | Self::Unambiguous => Kind::Typed(TypedKind::Grammar),
            Self::Nnf | Self::Cnf | Self::Dnf => Kind::Typed(TypedKind::Formula),
            Self::NandOnly => Kind::Typed(TypedKind::Circuit),
            Self::BasicRules => Kind::Typed(TypedKind::Proof),
            Self::NormalForm | Self::NoBuiltIns => Kind::Typed(TypedKind::Term),
        };
        wanted == Wanted::Only(kind)
    }
}

impl fmt::Display for Constraint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Self::MostStates(most) = *self {
            return write!(f, "at most {}", counted(most, "state").replace(',', ""));
        }
        let mut named = Self::NAMED.iter().filter(|(one, _)| one == self);
        named.try_for_each(|(_, name)| f.write_str(name))
    }
}

impl FromStr for Constraint {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let plain = |text: &str| text.to_lowercase().replace('ε', "epsilon").replace('-', " ");
        let typed = plain(text);
        if let ["at", "most", most, "state" | "states"] =
            Vec::from_iter(typed.split_whitespace())[..]
            && let Ok(most @ 1..) = most.parse()
        {
            return Ok(Self::MostStates(most));
        }
        let found = Self::NAMED.into_iter().find(|(_, name)| plain(name) == typed);
        found.map(|(one, _)| one).ok_or_else(|| {
            let names = Self::NAMED.map(|(_, name)| name).join(", ");
            let text = excerpt(text);
            Error::invalid(format!(
                "{text} is no constraint. Choose from at most N states, {names}."
            ))
        })
    }
}
