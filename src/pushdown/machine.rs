use smol_str::SmolStr;

use crate::base::Alphabet;
use crate::finite::{Nfa, StateId};

pub const MOST_STACKS: usize = 4;

/// What must hold once the input is read.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Acceptance {
    FinalState,
    EmptyStack,
    Both,
}

impl Acceptance {
    pub fn holds(self, is_final: bool, is_empty: bool) -> bool {
        match self {
            Self::FinalState => is_final,
            Self::EmptyStack => is_empty,
            Self::Both => is_final && is_empty,
        }
    }

    /// As in "accepts by …".
    pub fn name(self, memory: Memory) -> &'static str {
        match (self, memory.is_counters()) {
            (Self::FinalState, _) => "final state",
            (Self::EmptyStack, false) => "empty stack",
            (Self::EmptyStack, true) => "counting down to 0",
            (Self::Both, false) => "final state and empty stack",
            (Self::Both, true) => "final state and counting down to 0",
        }
    }
}

/// What the machine has, and how many. A counter is a stack that only ever holds one symbol.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Memory {
    Stacks(usize),
    Counters(usize),
}

impl Memory {
    pub const ONE_STACK: Self = Self::Stacks(1);

    pub fn count(self) -> usize {
        let (Self::Stacks(count) | Self::Counters(count)) = self;
        count
    }

    pub fn is_counters(self) -> bool {
        matches!(self, Self::Counters(_))
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Move<S = SmolStr> {
    pub from: StateId,
    pub read: Vec<S>,
    /// One for each stack.
    pub actions: Vec<Action<S>>,
    pub to: StateId,
}

/// What a move does to one stack. Both strings have the top on the left.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Action<S = SmolStr> {
    pub pop: Vec<S>,
    pub push: Vec<S>,
    /// A counter's test for zero. Such an action pops nothing.
    pub needs_empty: bool,
}

impl<S> Action<S> {
    pub fn new(pop: Vec<S>, push: Vec<S>) -> Self {
        Self { pop, push, needs_empty: false }
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Pda {
    /// It has all that the moves read.
    pub alphabet: Alphabet,
    /// Of the states. They are distinct.
    pub names: Vec<SmolStr>,
    pub starts: Vec<StateId>,
    pub accepting: Vec<bool>,
    /// What each stack holds at first.
    pub bottom: Option<SmolStr>,
    pub acceptance: Acceptance,
    pub memory: Memory,
    pub moves: Vec<Move>,
}

impl Pda {
    /// It has one stack, accepts by final state, and has no states yet.
    pub fn new(alphabet: Alphabet, bottom: SmolStr) -> Self {
        let (names, starts, accepting, moves) = Default::default();
        let (acceptance, memory) = (Acceptance::FinalState, Memory::ONE_STACK);
        Self { alphabet, names, starts, accepting, bottom: Some(bottom), acceptance, memory, moves }
    }

    /// The same states and moves, with a stack that is never touched.
    pub fn of_nfa(nfa: &Nfa, names: Vec<SmolStr>) -> Self {
        let accepting = nfa.states().map(|state| nfa.is_accepting(state)).collect();
        let blank = Self::new(nfa.alphabet().clone(), "Z".into());
        let mut pda = Self { names, starts: nfa.starts().to_vec(), accepting, ..blank };
        for step in nfa.moves() {
            let read = step.on.map(|on| nfa.alphabet().name(on).clone());
            pda.add_move(step.from, read.as_slice(), &[], &[], step.to);
        }
        pda
    }

    pub fn states(&self) -> impl Iterator<Item = StateId> + use<> {
        StateId::all(self.names.len())
    }

    pub fn name(&self, state: StateId) -> &SmolStr {
        &self.names[state.index()]
    }

    pub fn is_accepting(&self, state: StateId) -> bool {
        self.accepting[state.index()]
    }

    /// Γ: the bottom, and all that moves pop and push.
    pub fn stack_alphabet(&self) -> Alphabet {
        let actions = self.moves.iter().flat_map(|step| &step.actions);
        let used = actions.flat_map(|action| action.pop.iter().chain(&action.push));
        used.chain(&self.bottom).cloned().collect()
    }

    /// The name must be new.
    pub fn add_state(&mut self, name: impl Into<SmolStr>) -> StateId {
        self.names.push(name.into());
        self.accepting.push(false);
        StateId::new(self.names.len() - 1)
    }

    /// For a machine with one stack.
    pub fn add_move(
        &mut self,
        from: StateId,
        read: &[SmolStr],
        pop: &[SmolStr],
        push: &[SmolStr],
        to: StateId,
    ) {
        let actions = vec![Action::new(pop.to_vec(), push.to_vec())];
        self.moves.push(Move { from, read: read.to_vec(), actions, to });
    }
}
