use serde::{Deserialize, Serialize};

use super::StateSet;
use crate::base::{Alphabet, Symbol};

/// A state of a dense machine.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct StateId(u32);

impl StateId {
    #[inline]
    pub fn new(index: usize) -> Self {
        Self(index as u32)
    }

    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }

    /// The states of a machine that has `count` of them.
    pub fn all(count: usize) -> impl DoubleEndedIterator<Item = Self> + Clone {
        (0..count as u32).map(Self)
    }
}

/// Moves sort by source, then with ε first, then by symbol.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Move {
    pub from: StateId,
    /// `None` is ε.
    pub on: Option<Symbol>,
    pub to: StateId,
}

impl Move {
    #[must_use]
    pub fn reversed(self) -> Self {
        Self { from: self.to, on: self.on, to: self.from }
    }
}

/// A witness that a machine is not deterministic.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Nondeterminism {
    Epsilon(Move),
    SeveralStarts,
    Choice(Move, Move),
}

/// A nondeterministic automaton, with ε-moves and any number of start states.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Nfa {
    alphabet: Alphabet,
    starts: Vec<StateId>,
    accepting: Vec<bool>,
    moves: Vec<Move>,
    /// State `s` owns `moves[first_move[s]..first_move[s + 1]]`.
    first_move: Vec<u32>,
}

impl Nfa {
    /// `accepting` has one entry for each state.
    pub fn new(
        alphabet: Alphabet,
        starts: Vec<StateId>,
        accepting: Vec<bool>,
        mut moves: Vec<Move>,
    ) -> Self {
        moves.sort_unstable();
        moves.dedup();
        let mut first_move = vec![0; accepting.len() + 1];
        for step in &moves {
            first_move[step.from.index() + 1] += 1;
        }
        for state in 0..accepting.len() {
            first_move[state + 1] += first_move[state];
        }
        Self { alphabet, starts, accepting, moves, first_move }
    }

    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    pub fn state_count(&self) -> usize {
        self.accepting.len()
    }

    pub fn states(&self) -> impl DoubleEndedIterator<Item = StateId> + Clone + use<> {
        StateId::all(self.state_count())
    }

    pub fn starts(&self) -> &[StateId] {
        &self.starts
    }

    #[inline]
    pub fn is_accepting(&self, state: StateId) -> bool {
        self.accepting[state.index()]
    }

    pub fn accepting_states(&self) -> impl Iterator<Item = StateId> + Clone {
        self.states().filter(|&state| self.is_accepting(state))
    }

    pub fn moves(&self) -> &[Move] {
        &self.moves
    }

    #[inline]
    pub fn moves_from(&self, state: StateId) -> &[Move] {
        let bound = |index: usize| self.first_move[index] as usize;
        &self.moves[bound(state.index())..bound(state.index() + 1)]
    }

    #[inline]
    pub fn moves_on(&self, state: StateId, on: Option<Symbol>) -> impl Iterator<Item = Move> {
        let moves = self.moves_from(state);
        let first = if on.is_some() { moves.partition_point(|step| step.on < on) } else { 0 };
        moves[first..].iter().copied().take_while(move |step| step.on == on)
    }

    /// `None` for a DFA, complete or not. An ε-move is reported before anything else.
    pub fn nondeterminism(&self) -> Option<Nondeterminism> {
        if let Some(&step) = self.moves.iter().find(|step| step.on.is_none()) {
            return Some(Nondeterminism::Epsilon(step));
        }
        if self.starts.len() > 1 {
            return Some(Nondeterminism::SeveralStarts);
        }
        let clash = |pair: &&[Move]| (pair[0].from, pair[0].on) == (pair[1].from, pair[1].on);
        self.moves.windows(2).find(clash).map(|pair| Nondeterminism::Choice(pair[0], pair[1]))
    }

    /// The symbols on which `state` has no move.
    pub fn missing_symbols(&self, state: StateId) -> impl Iterator<Item = Symbol> {
        let missing = move |&symbol: &Symbol| self.moves_on(state, Some(symbol)).next().is_none();
        self.alphabet.symbols().filter(missing)
    }

    /// The states that some word leads to.
    pub fn reachable(&self) -> StateSet {
        let mut reached = StateSet::new(self.state_count());
        reached.extend(self.starts.iter().copied());
        reached.close(|state| self.moves_from(state).iter().copied(), |_| {});
        reached
    }

    /// The states from which some word leads to acceptance.
    pub fn live(&self) -> StateSet {
        self.reversed().reachable()
    }

    /// The machine for the reversed language.
    pub fn reversed(&self) -> Self {
        let mut accepting = vec![false; self.state_count()];
        self.starts.iter().for_each(|start| accepting[start.index()] = true);
        let moves = self.moves.iter().map(|step| step.reversed()).collect();
        Self::new(self.alphabet.clone(), self.accepting_states().collect(), accepting, moves)
    }

    /// The machine without a state and its moves. Later states move up by one.
    pub fn without(&self, gone: StateId) -> Self {
        let rename = |state: StateId| {
            (state != gone).then(|| StateId::new(state.index() - usize::from(state > gone)))
        };
        let moves = self
            .moves
            .iter()
            .filter_map(|m| Some(Move { from: rename(m.from)?, on: m.on, to: rename(m.to)? }));
        let starts = self.starts.iter().filter_map(|&start| rename(start)).collect();
        let mut accepting = self.accepting.clone();
        accepting.remove(gone.index());
        Self::new(self.alphabet.clone(), starts, accepting, moves.collect())
    }

    /// The same machine over `alphabet`, which must include its own.
    pub fn widened(&self, alphabet: &Alphabet) -> Self {
        let names = self.alphabet.names().iter();
        let renamed: Vec<Symbol> = names.filter_map(|name| alphabet.find(name)).collect();
        let rename = |&m: &Move| Move { on: m.on.map(|symbol| renamed[symbol.index()]), ..m };
        let moves = self.moves.iter().map(rename).collect();
        Self::new(alphabet.clone(), self.starts.clone(), self.accepting.clone(), moves)
    }
}
