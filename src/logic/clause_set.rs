//! The clauses that DPLL and resolution start from.

use super::clauses::{Conjuncts, Signed};
use super::distribute::distribute;
use super::nnf::{Form, nnf};
use super::{Arena, Clause, Meter, Theory, tseitin};
use crate::base::{Budget, Result, Silent};

/// Enough for the formulas that people distribute by hand.
const SMALL: Budget = Budget { max_states: 1_500, ..Budget::INSTANT };

#[derive(Debug, Clone)]
pub struct ClauseSet {
    /// It knows the names of any new variables.
    pub arena: Arena,
    pub clauses: Vec<Clause>,
    pub origin: Origin,
    /// Whether they say that a sequent fails, so that to refute them is to prove it.
    pub denies_sequent: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    Given,
    Distribution,
    /// Distribution would give too many.
    Tseitin,
}

impl ClauseSet {
    pub fn of(theory: &Theory, budget: &Budget) -> Result<Self> {
        let mut arena = theory.arena.clone();
        let roots = [(theory.whole, !theory.is_sequent)];
        let Conjuncts { mut clauses, others } = arena.conjuncts(&roots, &mut Meter::new(budget))?;
        let (more, origin) = convert(&mut arena, &others);
        clauses.extend(more);
        Ok(Self { arena, clauses, origin, denies_sequent: theory.is_sequent })
    }
}

fn convert(arena: &mut Arena, formulas: &[Signed]) -> (Vec<Clause>, Origin) {
    if formulas.is_empty() {
        return (Vec::new(), Origin::Given);
    }
    let normal = nnf(arena, formulas, Form::Conjunctive, &mut Silent);
    let whole = arena.conjunction(&normal);
    match distribute(arena, whole, Form::Conjunctive, &SMALL, &mut Silent) {
        Ok(clauses) => (clauses, Origin::Distribution),
        Err(_) => {
            let encoding = tseitin::tseitin(arena, formulas, &mut Silent);
            encoding.name_variables(arena);
            (encoding.clauses, Origin::Tseitin)
        }
    }
}
