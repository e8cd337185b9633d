//! A machine with its symbols numbered, and what comes of running it.

use smol_str::SmolStr;

use super::{Acceptance, Action, Move, Pda, branches, saturation};
use crate::base::{Alphabet, Budget, Input, Symbol, Verdict};
use crate::finite::StateId;

/// Moves in a [`Path`]. The shortest accepting run can be exponentially long.
pub const MOST_MOVES_KEPT: usize = 100_000;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Program {
    pub stack_alphabet: Alphabet,
    /// In the order of the [`Pda`]'s.
    pub moves: Vec<Move<Symbol>>,
    /// For each state, the places of its moves.
    outgoing: Vec<Vec<usize>>,
    pub(super) starts: Vec<StateId>,
    pub(super) bottom: Option<Symbol>,
    pub(super) stack_count: usize,
    accepting: Vec<bool>,
    acceptance: Acceptance,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Run {
    pub verdict: Verdict,
    /// A shortest accepting run, or else one that reads as far as any that was found. There is none
    /// if it is too long to keep.
    pub path: Option<Path>,
    /// What it took from the budget.
    pub steps: u64,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Path {
    pub start: StateId,
    /// By their places in [`Program::moves`].
    pub moves: Vec<usize>,
}

pub fn run(program: &Program, word: &[Input], budget: &Budget) -> Run {
    match program.stack_count {
        1 => saturation::decide(program, word, budget),
        _ => branches::search(program, word, budget),
    }
}

impl Program {
    pub fn new(pda: &Pda) -> Self {
        let stack_alphabet = pda.stack_alphabet();
        let number = |alphabet: &Alphabet, names: &[SmolStr]| -> Vec<Symbol> {
            names.iter().map(|name| alphabet.find(name).expect("the alphabets are whole")).collect()
        };
        let action = |Action { pop, push, needs_empty }: &Action| Action {
            pop: number(&stack_alphabet, pop),
            push: number(&stack_alphabet, push),
            needs_empty: *needs_empty,
        };
        let mut outgoing = vec![Vec::new(); pda.names.len()];
        let mut moves = Vec::new();
        for &Move { from, ref read, ref actions, to } in &pda.moves {
            outgoing[from.index()].push(moves.len());
            let (read, actions) =
                (number(&pda.alphabet, read), actions.iter().map(action).collect());
            moves.push(Move { from, read, actions, to });
        }
        Self {
            bottom: pda.bottom.as_ref().and_then(|name| stack_alphabet.find(name)),
            starts: pda.starts.clone(),
            stack_count: pda.memory.count(),
            accepting: pda.accepting.clone(),
            acceptance: pda.acceptance,
            stack_alphabet,
            moves,
            outgoing,
        }
    }

    pub fn moves_from(&self, state: StateId) -> &[usize] {
        &self.outgoing[state.index()]
    }

    /// For each state, whether some path from it has a move that reads.
    pub(super) fn states_that_can_read(&self) -> Vec<bool> {
        let mut sources = vec![Vec::new(); self.outgoing.len()];
        self.moves.iter().for_each(|step| sources[step.to.index()].push(step.from));
        let reading = self.moves.iter().filter(|step| !step.read.is_empty());
        let mut found: Vec<StateId> = reading.map(|step| step.from).collect();
        let mut can_read = vec![false; sources.len()];
        while let Some(state) = found.pop() {
            can_read[state.index()] = true;
            found.append(&mut sources[state.index()]);
        }
        can_read
    }

    /// For a run that has read all of its input.
    pub(super) fn accepts(&self, state: StateId, is_empty: bool) -> bool {
        self.acceptance.holds(self.accepting[state.index()], is_empty)
    }
}

impl Move<Symbol> {
    pub fn can_read(&self, rest: &[Input]) -> bool {
        self.read.len() <= rest.len()
            && self.read.iter().zip(rest).all(|(&symbol, input)| input.symbol == Some(symbol))
    }
}
