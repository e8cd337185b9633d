//! A refutation read off a failed run of DPLL, with at most one inference for each assignment.
//!
//! A false clause is resolved with the reasons for its literals, back to the last decision. The
//! result is the reason for the opposite decision.

use rustc_hash::FxHashMap;

use super::{Derivation, Inference};
use crate::base::Budget;
use crate::logic::dpll::{Cause, Outcome, Rules, Step, dpll};
use crate::logic::{Arena, Clause, Literal, Meter};

const MOST_STEPS: usize = 20_000;

pub fn search(arena: &Arena, mut derivation: Derivation, budget: &Budget) -> Option<Derivation> {
    let clauses: Vec<Clause> = derivation.lines.iter().map(|line| line.clause.clone()).collect();
    let (rules, mut steps) = (Rules { unit_propagation: true, pure_literals: false }, Vec::new());
    let outcome = dpll(arena, &clauses, rules, MOST_STEPS, &mut Meter::new(budget), &mut steps);
    if outcome != Ok(Outcome::Unsatisfiable) {
        return None;
    }
    let mut known: FxHashMap<Clause, usize> = clauses.into_iter().zip(0..).collect();
    let mut trail: Vec<(Literal, Option<usize>)> = Vec::new();
    let mut failed = 0;
    for step in steps {
        match step {
            Step::Assign { literal, cause, .. } => trail.push(match cause {
                Cause::Unit(reason) => (literal, Some(reason)),
                Cause::Backtrack => (literal, Some(failed)),
                Cause::Decision | Cause::Pure => (literal, None),
            }),
            Step::Conflict(clause) => {
                failed = clause;
                while let Some((literal, Some(reason))) = trail.pop() {
                    if !derivation.has(reason, literal) {
                        // The first branch failed whatever this variable was.
                        failed = reason;
                    } else if derivation.has(failed, !literal) {
                        let inference =
                            Inference { parents: [reason, failed], pivot: literal.variable() };
                        let resolvent = known.entry(derivation.resolvent(inference));
                        failed = *resolvent.or_insert_with(|| derivation.infer(inference));
                    }
                }
            }
        }
    }
    Some(derivation.trimmed(failed))
}
