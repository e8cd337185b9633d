//! Runs many words on one machine, sharing between them whatever its kind allows.

use super::{Ran, Runnable};
use crate::base::{Budget, Input, Silent};
use crate::finite::run::Runner;
use crate::finite::{transducer, two_way};
use crate::grammar::parsing::Earley;
use crate::pushdown::{Memory, triples};
use crate::turing::Table;

/// A pushdown automaton with more of either is quicker than its grammar.
const MOST_MOVES: usize = 100;
const MOST_RULES: usize = 300;

/// Runs one word after another, keeping its buffers.
pub type Batch<'a> = Box<dyn FnMut(&[Input], &Budget) -> Ran + 'a>;

/// A [`Batch`] for words that share an allowance. `max_steps` then stands for a length of time,
/// whatever a step costs, and each run also says how much of it was used.
pub type Metered<'a> = Box<dyn FnMut(&[Input], &Budget) -> (Ran, u64) + 'a>;

/// The grammar of a small pushdown automaton. Its parser shares the work on a prefix among words.
pub struct StandIn(Earley);

impl Runnable {
    pub fn batch(&self) -> Batch<'_> {
        match self {
            Self::Finite(machine) => {
                let mut runner = Runner::new(&machine.nfa);
                Box::new(move |word, budget| {
                    let verdict = runner.run(word, budget, &mut Silent);
                    Ran { verdict, output: None, steps: runner.steps() }
                })
            }
            Self::Transducer(machine) => Box::new(|word, budget| {
                let run = transducer::run::run(&machine.dense, word, budget);
                let output = Some(run.output(&machine.dense));
                Ran { verdict: run.verdict, output, steps: run.steps }
            }),
            Self::TwoWay(machine) => Box::new(|word, budget| {
                let run = two_way::run::run(&machine.dense, word, budget);
                Ran { verdict: run.verdict, output: None, steps: run.steps }
            }),
            Self::Grammar(grammar) => grammar.batch(),
            Self::Pushdown(machine) => Box::new(|word, budget| machine.run(word, budget)),
            Self::Turing(machine) => {
                let mut table = Table::default();
                Box::new(move |word, budget| machine.run_by(&mut table, word, budget))
            }
        }
    }

    pub fn metered(&self) -> Metered<'_> {
        let Self::Turing(machine) = self else { return by_steps(self.batch()) };
        let mut table = Table::default();
        Box::new(move |word, budget| machine.run_within(&mut table, word, budget.max_steps))
    }

    /// Making one pays only for a great many words.
    pub fn stand_in(&self, budget: &Budget) -> Option<StandIn> {
        let Self::Pushdown(machine) = self else { return None };
        if machine.pda.memory != Memory::ONE_STACK || machine.pda.moves.len() > MOST_MOVES {
            return None;
        }
        let grammar = triples::convert(&machine.pda, budget, &mut Silent).ok()?.grammar;
        (grammar.rules().len() <= MOST_RULES).then(|| StandIn(Earley::new(&grammar)))
    }
}

impl StandIn {
    /// Takes words as the automaton reads them.
    pub fn metered(&self) -> Metered<'_> {
        let terminals = self.0.grammar().terminals();
        let (mut run, mut read) = (self.0.unstarted(), Vec::new());
        by_steps(Box::new(move |word, budget| {
            let own =
                |it: &Input| Input { text: it.text.clone(), symbol: terminals.find(&it.text) };
            read.clear();
            read.extend(word.iter().map(own));
            run.turn_to(&read, budget);
            Ran { verdict: run.verdict, output: None, steps: run.steps }
        }))
    }
}

fn by_steps(mut batch: Batch<'_>) -> Metered<'_> {
    Box::new(move |word, budget| {
        let ran = batch(word, budget);
        let cost = ran.steps;
        (ran, cost)
    })
}
