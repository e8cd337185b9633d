//! How two documents stand to each other: inclusion both ways, and isomorphism.

use serde::{Deserialize, Serialize};

use super::deterministic::is_drawn_dfa;
use crate::base::{Budget, Prose, Result, counted, prose};
use crate::document::{Body, Machine};
use crate::finite::StateId;
use crate::finite::language::inclusion::word_outside;
use crate::finite::language::isomorphism::{Match, Mismatch, isomorphism};
use crate::operations::compare::comparable;

const MOST_MATCHES_LISTED: usize = 100;

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Relation {
    /// For each side, the first word that the other lacks. `None` if it is included in the other.
    pub extra: [Result<Option<String>>; 2],
    pub isomorphism: Isomorphism,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub enum Isomorphism {
    /// Which of the two are DFAs. At least one is not.
    NotDfas([bool; 2]),
    No(Prose),
    Yes {
        /// The first matches, by name.
        mapping: Vec<[String; 2]>,
        unlisted: usize,
        /// So many states of each machine are left out, as no word leads to them.
        unreachable: usize,
    },
}

impl Relation {
    pub(super) fn of(bodies: [&Body; 2], budget: &Budget) -> Result<Self> {
        let [left, right] = comparable(bodies[0], bodies[1], budget)?;
        let machines = [&bodies[0].compile(budget)?, &bodies[1].compile(budget)?];
        Ok(Self {
            extra: [word_outside(&left, &right, budget), word_outside(&right, &left, budget)],
            isomorphism: match [0, 1].map(|side| is_drawn_dfa(bodies[side], machines[side])) {
                [true, true] => Isomorphism::of(machines),
                are_dfas => Isomorphism::NotDfas(are_dfas),
            },
        })
    }
}

impl Isomorphism {
    fn of(machines: [&Machine; 2]) -> Self {
        let dfas = machines.map(|machine| &machine.nfa);
        let [here, there] = dfas.map(|dfa| dfa.state_count());
        if dfas[0].alphabet() != dfas[1].alphabet() {
            return Self::No("Their alphabets differ.".into());
        }
        if here != there {
            let [here, there] = [here, there].map(|count| counted(count, "state"));
            return Self::No(prose!("This one has {}, and the other has {}.", here, there));
        }
        match isomorphism(dfas) {
            Err(mismatch) => Self::No(explain(machines, mismatch)),
            Ok(matches) => {
                let names =
                    |states: &Match| [0, 1].map(|i| machines[i].name(states[i]).to_string());
                Self::Yes {
                    mapping: matches.iter().take(MOST_MATCHES_LISTED).map(names).collect(),
                    unlisted: matches.len().saturating_sub(MOST_MATCHES_LISTED),
                    unreachable: here - matches.len(),
                }
            }
        }
    }
}

fn explain(machines: [&Machine; 2], mismatch: Mismatch) -> Prose {
    // The two machines often use the same names.
    let say = |side: usize, state: StateId| {
        machines[side].say_state(state).then([" here", " there"][side])
    };
    let both = |states: Match| prose!("{} and {}", say(0, states[0]), say(1, states[1]));
    let symbol = |on| machines[0].say_symbol(Some(on));
    let (states, trouble) = match mismatch {
        Mismatch::Acceptance { states, side } => {
            (states, prose!("But only {} accepts.", say(side, states[side])))
        }
        Mismatch::Move { states, on, side } => {
            (states, prose!("But only {} has a move on {}.", say(side, states[side]), symbol(on)))
        }
        Mismatch::Taken { states, on, targets, side, partner } => {
            let trouble = prose!(
                "On {} they move to {}, but {} already matches {}.",
                symbol(on),
                both(targets),
                say(side, targets[side]),
                say(1 - side, partner)
            );
            (states, trouble)
        }
    };
    prose!("The same word leads to {}, so they must match. {}", both(states), trouble)
}
