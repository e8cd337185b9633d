//! A refutation that has the fewest inferences when unfolded to a tree, by best-first search.
//! Exponential, so it gives up early.
//!
//! A clause is ranked by the inferences that made it plus its length, since each literal takes at
//! least one more inference to remove.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashSet;

use super::{Derivation, Inference};
use crate::base::Budget;
use crate::logic::Meter;
use crate::logic::clauses::is_tautology;

const MOST_STEPS: u64 = 1_000_000;

pub fn search(mut derivation: Derivation, budget: &Budget) -> Option<Derivation> {
    let budget = Budget { max_steps: budget.max_steps.min(MOST_STEPS), ..*budget };
    let mut meter = Meter::new(&budget);
    let mut costs = vec![0; derivation.lines.len()];
    let given = derivation.lines.iter().enumerate().filter(|(_, line)| !is_tautology(&line.clause));
    let mut queue: BinaryHeap<_> =
        given.map(|(index, line)| Reverse((line.clause.len(), line.clause.len(), index))).collect();
    let (mut active, mut known) = (Vec::<usize>::new(), FxHashSet::default());
    while let Some(Reverse((_, length, chosen))) = queue.pop() {
        if length == 0 {
            return Some(derivation.trimmed(chosen));
        }
        if !known.insert(derivation.lines[chosen].clause.clone()) {
            continue;
        }
        for &other in &active {
            meter.spend(derivation.lines[other].clause.len()).ok()?;
            let parents = [other, chosen];
            // With a second pivot, the resolvent would be a tautology.
            let [pivot] = derivation.pivots(parents).collect::<Vec<_>>()[..] else { continue };
            let index = derivation.infer(Inference { parents, pivot });
            let length = derivation.lines[index].clause.len();
            meter.spend(8 + length).ok()?;
            costs.push(costs[other] + costs[chosen] + 1);
            queue.push(Reverse((costs[index] + length, length, index)));
        }
        active.push(chosen);
    }
    None
}
