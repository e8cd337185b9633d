//! Chooses the order of state elimination, which decides how long the expression gets.
//!
//! The greedy rule, after Delgado and Morais, removes the state that adds least to the labels'
//! total length. For a small machine that order is then improved, by moving one state at a time for
//! as long as the printed result gets shorter.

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
    if states.len() > MOST_STATES_TO_SEARCH {
        return eliminate_greedily(machine, states, terms, observer).map(drop);
    }
    let greedy = eliminate_greedily(&mut machine.clone(), states, terms, &mut Silent)?;
    let order = improve(machine, greedy, terms);
    order.into_iter().try_for_each(|state| machine.eliminate(state, terms, observer))
}

/// Returns the order that it took.
fn eliminate_greedily(
    machine: &mut Generalized,
    states: Vec<StateId>,
    terms: &mut Terms,
    observer: &mut impl Observer<Step>,
) -> Result<Vec<StateId>> {
    let mut costs: FxHashMap<StateId, Cost> =
        states.into_iter().map(|state| (state, cost(machine, state, terms))).collect();
    let mut queue: BinaryHeap<_> = costs.iter().map(|(&s, &cost)| Reverse((cost, s))).collect();
    let mut order = Vec::new();
    while let Some(Reverse((queued, state))) = queue.pop() {
        if costs.get(&state) != Some(&queued) {
            continue;
        }
        costs.remove(&state);
        order.push(state);
        let neighbours: Vec<_> = machine.incoming(state).chain(machine.outgoing(state)).collect();
        machine.eliminate(state, terms, observer)?;
        for (neighbour, _) in neighbours {
            if let Some(known) = costs.get_mut(&neighbour) {
                *known = cost(machine, neighbour, terms);
                queue.push(Reverse((*known, neighbour)));
            }
        }
    }
    Ok(order)
}

/// The length that removing a state adds, then the length of its labels. The second makes a long
/// chain merge pairwise, in O(n log n) and not O(n²).
type Cost = (u64, u64);

fn cost(machine: &Generalized, state: StateId, terms: &mut Terms) -> Cost {
    let length = |label: Term| match label {
        Term::EMPTY | Term::EPSILON => 0,
        _ => terms.measures(label).length as u64,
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
    (added, entry_length + exit_length)
}

fn improve(machine: &Generalized, mut order: Vec<StateId>, terms: &mut Terms) -> Vec<StateId> {
    let printed_length = |order: &[StateId], terms: &mut Terms| {
        let mut trial = machine.clone();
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
