//! Chooses the order of state elimination, which decides how long the expression gets.
//!
//! The greedy rule, after Delgado and Morais, removes the state that adds least to the labels'
//! total length. The order of the last few states is then improved, by moving one state at a time
//! for as long as the printed result gets shorter.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;

use super::Style;
use super::elimination::{Generalized, Step};
use super::terms::{Term, Terms};
use crate::base::{Observer, Result, Silent};
use crate::finite::StateId;

const MOST_STATES_TO_SEARCH: usize = 12;
const MOST_EFFORT_TO_SEARCH: usize = 2_000_000;

pub fn eliminate_all(
    machine: &mut Generalized,
    states: Vec<StateId>,
    terms: &mut Terms,
    observer: &mut impl Observer<Step>,
) -> Result<()> {
    let mut greedy = Greedy::new(machine, states, terms);
    greedy.eliminate_down_to(MOST_STATES_TO_SEARCH, machine, terms, observer)?;
    let greedy = greedy.eliminate_down_to(0, &mut machine.clone(), terms, &mut Silent)?;
    let order = improve(machine, greedy, terms);
    order.into_iter().try_for_each(|state| machine.eliminate(state, terms, observer))
}

struct Greedy {
    /// Of the states that are left.
    costs: FxHashMap<StateId, Cost>,
    /// Holds outdated costs too.
    queue: BinaryHeap<Reverse<(Cost, StateId)>>,
}

impl Greedy {
    fn new(machine: &Generalized, states: Vec<StateId>, terms: &mut Terms) -> Self {
        let costs: FxHashMap<StateId, Cost> =
            states.into_iter().map(|state| (state, cost(machine, state, terms))).collect();
        let queue = costs.iter().map(|(&state, &cost)| Reverse((cost, state))).collect();
        Self { costs, queue }
    }

    /// Returns the order that it took.
    fn eliminate_down_to(
        &mut self,
        left: usize,
        machine: &mut Generalized,
        terms: &mut Terms,
        observer: &mut impl Observer<Step>,
    ) -> Result<Vec<StateId>> {
        let mut order = Vec::new();
        while self.costs.len() > left
            && let Some(Reverse((queued, state))) = self.queue.pop()
        {
            if self.costs.get(&state) != Some(&queued) {
                continue;
            }
            self.costs.remove(&state);
            order.push(state);
            let neighbours: Vec<_> =
                machine.incoming(state).chain(machine.outgoing(state)).collect();
            machine.eliminate(state, terms, observer)?;
            for (neighbour, _) in neighbours {
                if let Some(known) = self.costs.get_mut(&neighbour) {
                    *known = cost(machine, neighbour, terms);
                    self.queue.push(Reverse((*known, neighbour)));
                }
            }
        }
        Ok(order)
    }
}

/// The length that removing a state adds, then the length of its labels. The second makes a long
/// chain merge pairwise, in O(n log n) and not O(n²).
type Cost = (u64, u64);

fn cost(machine: &Generalized, state: StateId, terms: &mut Terms) -> Cost {
    // An ε counts as half a symbol. Were it free, the junctions of Thompson's NFA would go first,
    // and every arrow into one would be copied for every arrow out.
    let length = |label: Term| match label {
        Term::EMPTY => 0,
        Term::EPSILON => 1,
        _ => 2 * terms.measures(label).length as u64,
    };
    let add = |(count, total): (u64, u64), (other, label): (StateId, Term)| {
        if other == state { (count, total) } else { (count + 1, total + length(label)) }
    };
    let (entries, entry_length) = machine.incoming(state).fold((0, 0), add);
    let (exits, exit_length) = machine.outgoing(state).fold((0, 0), add);
    let copies = |length: u64, uses: u64| length.saturating_mul(uses.saturating_sub(1));
    let added = copies(entry_length, exits)
        .saturating_add(copies(exit_length, entries))
        .saturating_add(copies(length(machine.label(state, state)), entries * exits));
    terms.effort += (entries + exits) as usize;
    // The end of a repeated part: its copied label gives rr*, which is written r⁺ or r*.
    let ends_repetition = (entries, exits) == (1, 2)
        && machine.incoming(state).all(|(from, _)| machine.label(state, from) == Term::EPSILON);
    (if ends_repetition { 0 } else { added }, entry_length + exit_length)
}

fn improve(machine: &Generalized, mut order: Vec<StateId>, terms: &mut Terms) -> Vec<StateId> {
    let printed_length = |order: &[StateId], terms: &mut Terms| {
        let mut trial = machine.clone();
        terms.effort += machine.state_count();
        if order.iter().any(|&state| trial.eliminate(state, terms, &mut Silent).is_err()) {
            return usize::MAX;
        }
        let tree = terms.tree(trial.result(), machine.alphabet);
        let length = tree.print(Style::Compact, machine.alphabet).chars().count();
        terms.effort += length;
        length
    };
    let mut shortest = printed_length(&order, terms);
    loop {
        let before = shortest;
        for from in 0..order.len() {
            for to in (0..order.len()).filter(|&to| to != from) {
                if terms.effort > MOST_EFFORT_TO_SEARCH {
                    return order;
                }
                let mut trial = order.clone();
                let moved = trial.remove(from);
                trial.insert(to, moved);
                let length = printed_length(&trial, terms);
                if length < shortest {
                    (shortest, order) = (length, trial);
                }
            }
        }
        if shortest == before {
            return order;
        }
    }
}
