//! Finds two moves of a state that can read the same thing.
//!
//! Moves that name one symbol for each track are hashed. Each of the others is held against every
//! move of its state. A variable is taken to hold anything that some move stores in it.

use rustc_hash::{FxHashMap, FxHashSet};

use super::machine::Lane;
use super::{Glyph, Machine, Mark, MoveId};
use crate::base::{Error, Result, grouped};
use crate::finite::StateId;

const MOST_COMPARISONS: usize = 50_000_000;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Clash {
    pub moves: [MoveId; 2],
    /// For each track of each tape. [`Glyph::NONE`] stands for a symbol that no label names.
    pub on: Vec<Glyph>,
}

pub(super) fn find(machine: &Machine) -> Result<Option<Clash>> {
    let mut judge = Judge { holds: holdings(machine), comparisons: 0 };
    let lanes = |id| &machine.get(id).action.lanes;
    let is_live = |&state: &StateId| machine.state(state).mark == Mark::None;
    for state in StateId::all(machine.states.len()).filter(is_live) {
        let mut exact = FxHashMap::default();
        for one in machine.leaving(state) {
            if let Some(on) = lanes(one).iter().map(only_symbol).collect::<Option<Vec<_>>>() {
                match exact.insert(on.clone(), one) {
                    Some(other) => return Ok(Some(Clash { moves: [other, one], on })),
                    None => continue,
                }
            }
            for other in machine.leaving(state).filter(|&other| other != one) {
                let shared = lanes(one).iter().zip(lanes(other)).map(|(a, b)| judge.shared(a, b));
                if let Some(on) = shared.collect() {
                    return Ok(Some(Clash { moves: [one, other], on }));
                }
                judge.check()?;
            }
        }
    }
    Ok(None)
}

fn only_symbol(lane: &Lane) -> Option<Glyph> {
    (!lane.negated && lane.variables.is_empty() && lane.symbols.len() == 1).then(|| lane.symbols[0])
}

/// What a variable can hold: some symbols, and perhaps all but a few.
#[derive(Default, Clone)]
struct Holding {
    some: FxHashSet<Glyph>,
    all_but: Option<Vec<Glyph>>,
}

impl Holding {
    fn has(&self, glyph: Glyph) -> bool {
        self.some.contains(&glyph)
            || self.all_but.as_ref().is_some_and(|few| few.binary_search(&glyph).is_err())
    }
}

fn holdings(machine: &Machine) -> Vec<Holding> {
    let mut holds = vec![Holding::default(); machine.variables.len()];
    for lane in machine.moves.iter().flat_map(|step| &step.action.lanes) {
        let Some(holding) = lane.store.map(|variable| &mut holds[variable]) else { continue };
        if lane.negated {
            let few = holding.all_but.get_or_insert_with(|| lane.symbols.clone());
            few.retain(|glyph| lane.symbols.binary_search(glyph).is_ok());
        } else if lane.variables.is_empty() {
            holding.some.extend(&lane.symbols);
        } else {
            holding.all_but = Some(Vec::new());
        }
    }
    holds
}

struct Judge {
    holds: Vec<Holding>,
    comparisons: usize,
}

impl Judge {
    /// A symbol that both can read at once.
    fn shared(&mut self, one: &Lane, other: &Lane) -> Option<Glyph> {
        let variables = one.variables.iter().chain(&other.variables);
        let held = variables.flat_map(|&variable| &self.holds[variable].some);
        let named = one.symbols.iter().chain(&other.symbols).chain(held);
        let mut candidates = named.copied().chain([Glyph::BLANK, Glyph::NONE]);
        let mut tried = 0;
        let shared = candidates.find(|&glyph| {
            tried += 1 + one.variables.len() + other.variables.len();
            self.admits(one, glyph, other) && self.admits(other, glyph, one)
        });
        self.comparisons = self.comparisons.saturating_add(tried);
        shared
    }

    /// Whether `lane` can read `glyph` while no variable that `rival` excludes holds it.
    fn admits(&self, lane: &Lane, glyph: Glyph, rival: &Lane) -> bool {
        let is_named = lane.symbols.binary_search(&glyph).is_ok();
        let may_hold = |variable: &usize| {
            self.holds[*variable].has(glyph)
                && !(rival.negated && rival.variables.contains(variable))
        };
        if lane.negated { !is_named } else { is_named || lane.variables.iter().any(may_hold) }
    }

    fn check(&self) -> Result<()> {
        if self.comparisons > MOST_COMPARISONS {
            return Err(Error::limit(format!(
                "Telling this machine’s moves apart needs more than the limit of {} comparisons.",
                grouped(MOST_COMPARISONS)
            )));
        }
        Ok(())
    }
}
