//! Runs a word on a transducer, in O(|word| × moves × log moves) at worst.
//!
//! All runs are followed at once, and one that gets furthest is kept.

use rustc_hash::FxHashSet;

use super::{Move, Transducer};
use crate::base::{Budget, Input, Verdict};
use crate::finite::StateId;

const BYTES_TO_A_STEP: usize = 16;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Run {
    /// A run that reads the whole word accepts it, and one that is stuck rejects it.
    pub verdict: Verdict,
    pub start: StateId,
    /// One move for each symbol that was read.
    pub path: Vec<Move>,
    pub steps: u64,
}

struct Visit<'a> {
    state: StateId,
    /// The visit before this one, and the move between them.
    origin: Option<(usize, &'a Move)>,
}

pub fn run(machine: &Transducer, word: &[Input], budget: &Budget) -> Run {
    let start = |&state| Visit { state, origin: None };
    let mut visits: Vec<Visit> = machine.starts.iter().map(start).collect();
    let mut active = 0..visits.len();
    let mut entered = FxHashSet::default();
    let (mut verdict, mut steps) = (Verdict::Accept, 0);
    // At least the bytes of any run's output: a short word can have an enormous one.
    let mut written = 0;
    for input in word {
        entered.clear();
        for index in active.clone() {
            let state = visits[index].state;
            let moves = input.symbol.map_or(&[][..], |symbol| machine.moves.on(state, symbol));
            let bytes: usize = moves.iter().map(|step| step.effect.len()).sum();
            steps += (moves.len().max(1) + bytes / BYTES_TO_A_STEP) as u64;
            written += bytes;
            let new = moves.iter().filter(|step| entered.insert(step.to));
            visits.extend(new.map(|step| Visit { state: step.to, origin: Some((index, step)) }));
        }
        if entered.is_empty() {
            verdict = Verdict::Reject;
            break;
        }
        if steps > budget.max_steps || budget.check_cells(visits.len() * 4 + written).is_err() {
            verdict = Verdict::Undecided;
            break;
        }
        active = active.end..visits.len();
    }

    let last = &visits[active.start];
    let origins = std::iter::successors(last.origin, |&(visit, _)| visits[visit].origin);
    let mut path: Vec<Move> = origins.map(|(_, step)| step.clone()).collect();
    path.reverse();
    Run { verdict, start: path.first().map_or(last.state, |step| step.from), path, steps }
}

impl Run {
    /// A Moore machine's start state comes first.
    pub fn output(&self, machine: &Transducer) -> String {
        let emitted = self.path.iter().map(|step| step.effect.as_str());
        std::iter::once(machine.output_of(self.start)).chain(emitted).collect()
    }
}
