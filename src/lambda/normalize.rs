//! Where normal order leads. The machine finds a normal form fast, but holds no terms to compare.
//! So if it does not finish soon, stepwise reduction looks for a repeated term before it goes on.

use super::machine::{self, Halt};
use super::nameless::Nameless;
use super::{Definitions, MOST_STEPS, Stop, Strategy, Term, reduce};
use crate::base::{Budget, Result, Silent};

/// β-steps before a loop is looked for.
const SOON: usize = 100_000;
/// Nodes in all the terms among which a repeat is looked for.
const LOOP_NODES: usize = 300_000;

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Ending {
    Normal {
        term: Term,
        steps: usize,
    },
    /// After `again` β-steps the term is α-equivalent to what it was after `first`.
    Loops {
        first: usize,
        again: usize,
    },
    OutOfSteps {
        steps: usize,
    },
    /// The term has grown past [`MOST_NODES`](super::MOST_NODES).
    TooLarge {
        steps: usize,
    },
}

impl Ending {
    /// The β-steps that were made.
    pub fn steps(&self) -> usize {
        match *self {
            Self::Normal { steps, .. } | Self::OutOfSteps { steps } | Self::TooLarge { steps } => {
                steps
            }
            Self::Loops { again, .. } => again,
        }
    }
}

/// Fails only if the term is too large once its names are unfolded.
pub fn normalize(term: &Term, definitions: &Definitions, budget: &Budget) -> Result<Ending> {
    let unfolded = Nameless::unfolded(term, definitions)?;
    let most = budget.max_steps.min(MOST_STEPS as u64) as usize;
    let run = |most| match machine::run(&unfolded, most, budget.progress) {
        (Halt::Normal(normal), steps) => Ending::Normal { term: normal.named(), steps },
        (Halt::OutOfSteps, steps) => Ending::OutOfSteps { steps },
        (Halt::TooLarge, steps) => Ending::TooLarge { steps },
    };
    let soon = run(most.min(SOON));
    let Ending::OutOfSteps { .. } = soon else { return Ok(soon) };

    let (mut steps, mut nodes) = (0, 0);
    let may_take = |next: &Term| {
        (steps, nodes) = (steps + 1, nodes + next.nodes.len());
        steps <= most && nodes <= LOOP_NODES
    };
    Ok(match reduce(unfolded.named(), definitions, Strategy::NORMAL, may_take, &mut Silent) {
        Stop::Loops { first, again } => Ending::Loops { first, again },
        _ if most > SOON => run(most),
        _ => soon,
    })
}
