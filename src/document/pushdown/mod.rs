//! A drawn pushdown automaton, to and from its machine.

mod draw;
mod profile;
mod remarks;
mod slips;
mod traits;

pub use traits::Conventions;
pub(super) use traits::TRAITS;

use super::automaton::too_many_moves;
use super::{Body, Drawn, Id, MachineKind, Ran, moves};
use crate::base::{Alphabet, Budget, Error, Input, Prose, Result, Silent, limits};
use crate::finite::StateId;
use crate::grammar::{Direction, Grammar, from_nfa};
use crate::pushdown::label::{self, Vocabulary};
use crate::pushdown::{self, Memory, Move, Pda, Program, determinism, triples};

/// Its states are those of its graph, in order.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct PushdownRunner {
    pub pda: Pda,
    pub program: Program,
    /// For each move: its arrow, and its place on that arrow's label.
    pub sources: Vec<(Id, usize)>,
    /// The first clash of each state that has one.
    pub clashes: Vec<[usize; 2]>,
    vocabulary: Vocabulary,
    must_be_deterministic: bool,
}

impl Drawn<'_> {
    pub fn pushdown(self) -> Result<PushdownRunner> {
        let Conventions { acceptance, bottom, memory, must_be_deterministic } =
            Conventions::of(self.settings);
        let mut typed = Vec::new();
        for arrow in &self.graph.arrows {
            let listed = moves::read_each(&arrow.label, |text| label::parse(text, memory));
            let listed = listed.map_err(|error| self.locate(error, arrow))?;
            typed.extend(listed.into_iter().enumerate().map(|(place, step)| (arrow, place, step)));
            if typed.len() > limits::MOVES {
                return Err(too_many_moves());
            }
        }
        let declared = typed.iter().flat_map(|(.., step)| step.declared());
        let vocabulary = Vocabulary::new(self.alphabet, bottom.as_ref(), declared);

        let (mut moves, mut sources) = (Vec::new(), Vec::new());
        for (arrow, place, step) in typed {
            let read = vocabulary.input(&step.read);
            let known = |name| self.alphabet.is_none_or(|alphabet| alphabet.find(name).is_some());
            if let Some(stray) = read.iter().find(|name| !known(name.as_str())) {
                return Err(
                    self.locate(Error::invalid(format!("{stray} is not in the alphabet.")), arrow)
                );
            }
            let (from, to) = self.graph.ends(arrow);
            let [from, to] = [from, to].map(StateId::new);
            moves.push(Move { from, read, actions: step.actions(&vocabulary), to });
            sources.push((arrow.id, place));
        }

        let inferred = || moves.iter().flat_map(|step| &step.read).cloned().collect();
        let states = &self.graph.states;
        let pda = Pda {
            alphabet: self.alphabet.cloned().unwrap_or_else(inferred),
            names: states.iter().map(|state| state.name.clone()).collect(),
            starts: self.starts()?,
            accepting: states.iter().map(|state| state.accepting).collect(),
            bottom,
            acceptance,
            memory,
            moves,
        };
        let program = Program::new(&pda);
        let clashes =
            pda.states().filter_map(|state| determinism::clash_in(&program, state)).collect();
        Ok(PushdownRunner { pda, program, sources, clashes, vocabulary, must_be_deterministic })
    }
}

impl PushdownRunner {
    pub fn alphabet(&self) -> &Alphabet {
        &self.pda.alphabet
    }

    pub fn is_deterministic(&self) -> bool {
        self.pda.starts.len() == 1 && self.clashes.is_empty()
    }

    pub fn say_state(&self, state: StateId) -> Prose {
        Prose::name(self.pda.name(state))
    }

    /// As a label would spell it.
    pub fn say_move(&self, step: usize) -> Prose {
        let Move { read, actions, .. } = &self.pda.moves[step];
        Prose::formula(&label::print(read, actions, self.pda.memory, &self.vocabulary))
    }

    pub(super) fn run(&self, word: &[Input], budget: &Budget) -> Ran {
        let run = pushdown::run(&self.program, word, budget);
        Ran { verdict: run.verdict, output: None, steps: run.steps }
    }
}

impl Body {
    /// Whether it is a pushdown automaton with one stack.
    pub fn has_one_stack(&self) -> bool {
        self.drawn().is_some_and(|drawn| {
            drawn.kind == MachineKind::Pushdown
                && Conventions::of(drawn.settings).memory == Memory::ONE_STACK
        })
    }

    /// A grammar as typed, a pushdown automaton's triples, or the rules of a regular language's NFA.
    pub fn as_context_free_grammar(&self, budget: &Budget) -> Result<Grammar> {
        match self.drawn().filter(|drawn| drawn.kind == MachineKind::Pushdown) {
            Some(drawn) if self.has_one_stack() => {
                Ok(triples::convert(&drawn.pushdown()?.pda, budget, &mut Silent)?.grammar)
            }
            Some(_) => {
                Err(Error::unsupported("This needs a machine with one stack, and no counters."))
            }
            None if self.typed().is_some() => self.context_free_grammar().cloned(),
            None if self.is_regular() => {
                let machine = self.compile(budget)?;
                Ok(from_nfa::convert(&machine.nfa, machine.names(), Direction::Right, &mut Silent))
            }
            None => Err(Error::unsupported("This needs a context-free language.")),
        }
    }
}
