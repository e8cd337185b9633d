//! The documents that a construction is given, as machines, and the names of what it builds.

use rustc_hash::FxHashSet;
use smol_str::{SmolStr, format_smolstr};

use crate::base::{Alphabet, Budget, Namer, Result};
use crate::document::{Body, Graph, Machine};
use crate::finite::{Nfa, StateId};
use crate::operations::Options;
use crate::operations::argument::blame_operand as blame;
use crate::operations::compare::Side;

pub struct Operand {
    pub machine: Machine,
    /// The person's own picture, if there is one to draw.
    pub picture: Graph,
}

impl Operand {
    pub fn read(body: &Body, budget: &Budget) -> Result<Self> {
        Ok(Self::new(body, body.compile(budget)?))
    }

    /// The document and the argument, over the symbols of both. They are read as for a comparison.
    pub fn read_both(body: &Body, options: &Options, budget: &Budget) -> Result<[Self; 2]> {
        let second = &options.operand()?.body;
        let (one, other) = (body.compile(budget)?, second.compile(budget).map_err(blame)?);
        let left = Side::read(body, one.nfa.clone(), other.nfa.alphabet())?;
        let right = Side::read(second, other.nfa.clone(), one.nfa.alphabet()).map_err(blame)?;
        let alphabet = left.symbols().union(&right.symbols());
        Ok([
            Self::over(&alphabet, body, &one, left, budget)?,
            Self::over(&alphabet, second, &other, right, budget).map_err(blame)?,
        ])
    }

    fn over(
        alphabet: &Alphabet,
        body: &Body,
        alone: &Machine,
        side: Side,
        budget: &Budget,
    ) -> Result<Self> {
        let nfa = side.over(alphabet, budget)?.widened(alphabet);
        let machine = match body {
            Body::Expression(_) => Machine::numbered(nfa),
            _ => Machine::new(nfa, alone.names().to_vec()),
        };
        Ok(Self::new(body, machine))
    }

    fn new(body: &Body, machine: Machine) -> Self {
        let picture = match body {
            Body::Automaton(automaton) if automaton.graph.is_drawable() => automaton.graph.clone(),
            _ => Graph::default(),
        };
        Self { machine, picture }
    }

    /// If any name is also one of `other`'s, all get a prime, so that the two stay easy to tell
    /// apart. Says whether they did.
    pub fn keep_apart_from(&mut self, other: &Self) -> bool {
        let taken: FxHashSet<&SmolStr> = other.machine.names().iter().collect();
        let clashes = |primes: &String| {
            self.machine
                .names()
                .iter()
                .any(|name| taken.contains(&format_smolstr!("{name}{primes}")))
        };
        let primes = (0..).map(|count| "′".repeat(count)).find(|primes| !clashes(primes));
        let Some(primes) = primes.filter(|primes| !primes.is_empty()) else { return false };
        let primed = |name: &SmolStr| format_smolstr!("{name}{primes}");
        self.picture.states.iter_mut().for_each(|state| state.name = primed(&state.name));
        let names = self.machine.names().iter().map(primed).collect();
        self.machine = Machine::new(self.machine.nfa.clone(), names);
        true
    }

    /// What a pair calls this state. A pair's name is copied so often that a long one would fill the
    /// memory, so the state's number stands in for it.
    pub fn short_name(&self, state: StateId) -> SmolStr {
        const LONGEST: usize = 64;
        let name = self.machine.name(state);
        if name.chars().nth(LONGEST).is_none() {
            name.clone()
        } else {
            format_smolstr!("{}", state.index())
        }
    }

    /// Names a machine that has these states first, and then perhaps some that take `new_names`.
    pub fn extended<Name: Into<SmolStr>>(
        &self,
        nfa: Nfa,
        new_names: impl IntoIterator<Item = Name>,
    ) -> Machine {
        named(
            nfa,
            self.machine.names().iter().cloned().chain(new_names.into_iter().map(Into::into)),
        )
    }
}

/// Takes as many names as it needs. One that is in use gets primes.
pub fn named(nfa: Nfa, wanted: impl IntoIterator<Item = SmolStr>) -> Machine {
    let mut namer = Namer::default();
    let distinct = |name: SmolStr| namer.primed(&name);
    let names = wanted.into_iter().take(nfa.state_count()).map(distinct).collect();
    Machine::new(nfa, names)
}
