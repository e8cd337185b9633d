//! A document of any kind, compiled so that it runs words.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::pushdown::PushdownRunner;
use super::turing::TuringRunner;
use super::{Body, Drawn, GrammarRunner, Machine, MachineKind, Named, Problem};
use crate::base::{Alphabet, Budget, Error, Input, Result, Verdict};
use crate::finite::transducer::Transducer;
use crate::finite::two_way::TwoWay;

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Runnable {
    /// An automaton, or an expression's ε-NFA.
    Finite(Arc<Machine>),
    Transducer(Arc<Named<Transducer>>),
    TwoWay(Arc<Named<TwoWay>>),
    /// One that is not linear. A linear one runs as its NFA.
    Grammar(Arc<GrammarRunner>),
    Pushdown(Arc<PushdownRunner>),
    Turing(Arc<TuringRunner>),
}

/// What came of running a word.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Ran {
    pub verdict: Verdict,
    /// A transducer's, as far as it got, or a Turing machine's first tape.
    pub output: Option<String>,
    /// What it took from the budget.
    pub steps: u64,
}

impl Body {
    /// Takes time linear in the machine. The error says why the document cannot run.
    pub fn runnable(&self, budget: &Budget) -> Result<Runnable> {
        let finite = || Ok(Runnable::Finite(Arc::new(self.compile(budget)?)));
        if let Some(typed) = self.typed().filter(|typed| !typed.is_regular()) {
            return Ok(Runnable::Grammar(typed.runner(budget)?.into()));
        }
        let Some(drawn) = self.drawn() else { return finite() };
        Ok(match drawn.kind {
            MachineKind::Finite => return finite(),
            MachineKind::Mealy | MachineKind::Moore => {
                Runnable::Transducer(drawn.transducer()?.into())
            }
            MachineKind::TwoWay => Runnable::TwoWay(drawn.two_way()?.into()),
            MachineKind::Pushdown => Runnable::Pushdown(drawn.pushdown()?.into()),
            MachineKind::Turing => Runnable::Turing(drawn.turing()?.into()),
        })
    }

    /// `runnable` is the result of [`Self::runnable`], if that succeeded.
    pub fn problems(&self, runnable: Option<&Runnable>) -> Vec<Problem> {
        // These come first, because a misread label can be the cause of the others.
        let mut problems = runnable.map(|_| self.literal_signs()).unwrap_or_default();
        problems.extend(self.own_problems(runnable));
        problems
    }

    fn own_problems(&self, runnable: Option<&Runnable>) -> Vec<Problem> {
        match (self, runnable) {
            (Self::Device(device), None) if self.kind() == Some(MachineKind::Turing) => {
                [device.drawn().mistakes(), device.drawn().structural_mistakes()].concat()
            }
            (_, None) => self.drawn().map(Drawn::mistakes).unwrap_or_default(),
            (Self::Automaton(automaton), Some(Runnable::Finite(machine))) => {
                automaton.problems(Some(machine))
            }
            (Self::Device(device), Some(Runnable::Transducer(machine))) => {
                machine.remarks(device.drawn().graph)
            }
            (Self::Device(device), Some(Runnable::TwoWay(machine))) => {
                machine.remarks(device.drawn().graph)
            }
            (Self::Device(device), Some(Runnable::Pushdown(machine))) => {
                machine.remarks(device.drawn().graph)
            }
            (Self::Device(device), Some(Runnable::Turing(machine))) => {
                machine.remarks(device.drawn())
            }
            _ => Vec::new(),
        }
    }
}

impl Runnable {
    pub fn alphabet(&self) -> &Alphabet {
        match self {
            Self::Finite(machine) => machine.nfa.alphabet(),
            Self::Transducer(machine) => &machine.dense.alphabet,
            Self::TwoWay(machine) => &machine.dense.alphabet,
            Self::Grammar(grammar) => grammar.alphabet(),
            Self::Pushdown(machine) => machine.alphabet(),
            Self::Turing(machine) => machine.alphabet(),
        }
    }

    /// The machine, if it is an NFA as it stands.
    pub fn finite(&self) -> Result<&Machine> {
        match self {
            Self::Finite(machine) => Ok(machine),
            Self::Transducer(_) => Err(no_language()),
            Self::TwoWay(_) => {
                Err(Error::unsupported("This needs a one-way automaton. Convert to a DFA first."))
            }
            Self::Grammar(_) | Self::Pushdown(_) | Self::Turing(_) => Err(not_regular()),
        }
    }

    /// Cuts a typed word into symbols.
    pub fn read_word(&self, text: &str) -> Vec<Input> {
        match self {
            Self::Turing(machine) => machine.read_word(text),
            _ => self.alphabet().read_word(text),
        }
    }

    pub fn run(&self, word: &str, budget: &Budget) -> Ran {
        self.batch()(&self.read_word(word), budget)
    }
}

pub(super) fn no_language() -> Error {
    Error::unsupported("A Mealy or Moore machine gives outputs, and has no language.")
}

pub(super) fn not_regular() -> Error {
    Error::unsupported("This needs a finite automaton, an expression or a linear grammar.")
}
