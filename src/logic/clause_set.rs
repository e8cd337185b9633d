//! The clauses that DPLL and resolution start from.

use super::clauses::{Conjuncts, Signed};
use super::distribute::{STATES_PER_LITERAL, distribute};
use super::nnf::{Form, nnf};
use super::tseitin::clausify;
use super::{Arena, Clause, Meter, Theory};
use crate::base::{Budget, Result, Silent};

/// Enough for the formulas that people distribute by hand.
const MOST_LITERALS: usize = 500;
const SMALL: Budget =
    Budget { max_states: MOST_LITERALS * STATES_PER_LITERAL, max_steps: 100_000, progress: None };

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
        let (mut arena, meter) = (theory.arena.clone(), &mut Meter::new(budget));
        let roots = [(theory.whole, !theory.is_sequent)];
        let (clauses, origin) = match distributed(&mut arena, &roots, meter)? {
            Some(found) => found,
            None => {
                let encoding = clausify(&arena, &roots, meter)?;
                encoding.name_variables(&mut arena);
                (encoding.clauses, Origin::Tseitin)
            }
        };
        Ok(Self { arena, clauses, origin, denies_sequent: theory.is_sequent })
    }
}

/// Conjunct by conjunct, so that the clauses keep the order of the text. `None` if too many.
fn distributed(
    arena: &mut Arena,
    roots: &[Signed],
    meter: &mut Meter,
) -> Result<Option<(Vec<Clause>, Origin)>> {
    let conjuncts = arena.operands(roots, true, meter)?;
    let normal = nnf(arena, &conjuncts, Form::Conjunctive, &mut Silent);
    let (mut all, mut origin, mut spent) = (Vec::new(), Origin::Given, 0);
    for (conjunct, normal) in conjuncts.into_iter().zip(normal) {
        let Conjuncts { clauses, others } = arena.conjuncts(&[conjunct], meter)?;
        all.extend(clauses);
        if !others.is_empty() {
            let Ok(clauses) = distribute(arena, normal, Form::Conjunctive, &SMALL, &mut Silent)
            else {
                return Ok(None);
            };
            spent += clauses.iter().map(Vec::len).sum::<usize>().max(1);
            if spent > MOST_LITERALS {
                return Ok(None);
            }
            all.extend(clauses);
            origin = Origin::Distribution;
        }
    }
    Ok(Some((all, origin)))
}
