//! An expression for an automaton, by removing its states one by one. O(n³) operations on shared
//! terms, but the result can print exponentially long, so its length has a limit.

use std::collections::{BTreeMap, BTreeSet};

use super::terms::{Shape, Term, Terms};
use super::{Tree, elimination_order, lexer, parser};
use crate::base::{Alphabet, Error, Observer, Result, Silent, grouped, limits};
use crate::finite::{Nfa, StateId};

/// Bounds time and memory where many labels grow at once and none is over the length limit yet.
const MOST_EFFORT: usize = 50_000_000;

/// Beside the NFA's `n` states, state `n` is the new start and `n + 1` the new accepting state.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Step {
    /// The arrows, with the two new states joined on by ε.
    Prepare(Vec<(StateId, StateId, Tree)>),
    /// These states lie on no accepting run, so they simply go.
    Discard(Vec<StateId>),
    Choose(StateId),
    /// The paths through the chosen state become part of one direct arrow.
    Bypass {
        from: StateId,
        to: StateId,
        label: Tree,
    },
    Remove(StateId),
}

/// Removes the states of `first` in that order, and the rest in an order that keeps labels short.
pub fn expression_of(
    nfa: &Nfa,
    first: &[StateId],
    observer: &mut impl Observer<Step>,
) -> Result<Tree> {
    let mut terms = Terms::new();
    let mut machine = Generalized::new(nfa, &mut terms);
    let alphabet = nfa.alphabet();
    observer.observe(|| {
        let arrows = StateId::all(machine.outgoing.len())
            .flat_map(|from| machine.outgoing(from).map(move |(to, label)| (from, to, label)));
        Step::Prepare(
            arrows.map(|(from, to, term)| (from, to, terms.tree(term, alphabet))).collect(),
        )
    });

    eliminate_states(nfa, first, &mut machine, &mut terms, observer)?;
    Ok(terms.tree(machine.result(), alphabet))
}

/// The order that [`expression_of`] takes. It has only the states that lie on an accepting run.
pub(super) fn order_of(nfa: &Nfa, first: &[StateId]) -> Result<Vec<StateId>> {
    let mut terms = Terms::new();
    let mut machine = Generalized::new(nfa, &mut terms);
    eliminate_states(nfa, first, &mut machine, &mut terms, &mut Silent)?;
    Ok(machine.eliminated)
}

fn eliminate_states(
    nfa: &Nfa,
    first: &[StateId],
    machine: &mut Generalized,
    terms: &mut Terms,
    observer: &mut impl Observer<Step>,
) -> Result<()> {
    let (reachable, live) = (nfa.reachable(), nfa.live());
    let (mut rest, useless): (Vec<StateId>, Vec<StateId>) =
        nfa.states().partition(|&state| reachable.contains(state) && live.contains(state));
    useless.iter().for_each(|&state| machine.detach(state));
    if !useless.is_empty() {
        observer.observe(|| Step::Discard(useless));
    }

    for &state in first {
        if let Ok(index) = rest.binary_search(&state) {
            machine.eliminate(rest.remove(index), terms, observer)?;
        }
    }
    elimination_order::eliminate_all(machine, rest, terms, observer)
}

/// An automaton with expressions on its arrows.
#[derive(Clone)]
pub(super) struct Generalized<'a> {
    pub alphabet: &'a Alphabet,
    outgoing: Vec<BTreeMap<StateId, Term>>,
    incoming: Vec<BTreeSet<StateId>>,
    eliminated: Vec<StateId>,
}

impl<'a> Generalized<'a> {
    pub fn new(nfa: &'a Nfa, terms: &mut Terms) -> Self {
        let count = nfa.state_count();
        let (outgoing, incoming) =
            (vec![BTreeMap::new(); count + 2], vec![BTreeSet::new(); count + 2]);
        let mut machine =
            Self { alphabet: nfa.alphabet(), outgoing, incoming, eliminated: Vec::new() };
        // Interned first, so that unions list symbols in the alphabet's order.
        let symbols: Vec<Term> =
            nfa.alphabet().symbols().map(|symbol| terms.intern(Shape::Symbol(symbol))).collect();
        for from in nfa.states() {
            let mut labels: BTreeMap<StateId, Vec<Term>> = BTreeMap::new();
            for step in nfa.moves_from(from) {
                let term = step.on.map_or(Term::EPSILON, |symbol| symbols[symbol.index()]);
                labels.entry(step.to).or_default().push(term);
            }
            labels.into_iter().for_each(|(to, label)| machine.set(from, to, terms.any_of(label)));
            if nfa.is_accepting(from) {
                machine.set(from, StateId::new(count + 1), Term::EPSILON);
            }
        }
        nfa.starts()
            .iter()
            .for_each(|&start| machine.set(StateId::new(count), start, Term::EPSILON));
        machine
    }

    /// Those that are eliminated included.
    pub fn state_count(&self) -> usize {
        self.outgoing.len()
    }

    pub fn label(&self, from: StateId, to: StateId) -> Term {
        self.outgoing[from.index()].get(&to).copied().unwrap_or(Term::EMPTY)
    }

    pub fn outgoing(&self, from: StateId) -> impl Iterator<Item = (StateId, Term)> {
        self.outgoing[from.index()].iter().map(|(&to, &label)| (to, label))
    }

    pub fn incoming(&self, to: StateId) -> impl Iterator<Item = (StateId, Term)> {
        self.incoming[to.index()].iter().map(move |&from| (from, self.label(from, to)))
    }

    /// The label between the two new states.
    pub fn result(&self) -> Term {
        self.label(StateId::new(self.outgoing.len() - 2), StateId::new(self.outgoing.len() - 1))
    }

    pub fn eliminate(
        &mut self,
        state: StateId,
        terms: &mut Terms,
        observer: &mut impl Observer<Step>,
    ) -> Result<()> {
        observer.observe(|| Step::Choose(state));
        let looping = terms.star(self.label(state, state));
        let entries: Vec<_> = self.incoming(state).filter(|&(from, _)| from != state).collect();
        let exits: Vec<_> = self.outgoing(state).filter(|&(to, _)| to != state).collect();
        for &(from, entry) in &entries {
            for &(to, exit) in &exits {
                let through = terms.concat(&[entry, looping, exit]);
                let label = terms.union(self.label(from, to), through);
                check_limits(terms, label)?;
                self.set(from, to, label);
                observer.observe(|| Step::Bypass {
                    from,
                    to,
                    label: terms.tree(label, self.alphabet),
                });
            }
        }
        self.detach(state);
        self.eliminated.push(state);
        observer.observe(|| Step::Remove(state));
        Ok(())
    }

    pub fn set(&mut self, from: StateId, to: StateId, label: Term) {
        self.outgoing[from.index()].insert(to, label);
        self.incoming[to.index()].insert(from);
    }

    /// Removes an arrow, and gives its label.
    pub fn take(&mut self, from: StateId, to: StateId) -> Option<Term> {
        self.incoming[to.index()].remove(&from);
        self.outgoing[from.index()].remove(&to)
    }

    pub fn detach(&mut self, state: StateId) {
        for to in std::mem::take(&mut self.outgoing[state.index()]).into_keys() {
            self.incoming[to.index()].remove(&state);
        }
        for from in std::mem::take(&mut self.incoming[state.index()]) {
            self.outgoing[from.index()].remove(&state);
        }
    }
}

/// The limits are the parser's, so that every result can be read again.
pub(super) fn check_limits(terms: &Terms, label: Term) -> Result<()> {
    let measures = terms.measures(label);
    if measures.length > limits::EXPRESSION_LENGTH {
        return Err(lexer::too_long());
    }
    if measures.height > limits::NESTING {
        return Err(parser::too_deep());
    }
    if terms.effort > MOST_EFFORT {
        let most = grouped(MOST_EFFORT);
        return Err(Error::limit(format!(
            "The expression grows too large: working it out passes the limit of {most} steps. \
             An automaton with fewer states may give a shorter one."
        )));
    }
    Ok(())
}
