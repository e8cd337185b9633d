//! Whether two documents have the same language.

use crate::base::{Alphabet, Budget, Result};
use crate::document::{Body, Expression, Machine};
use crate::finite::equivalence::{Difference, distinguishing_word};

/// `None` for the same language. An expression's `Σ` ranges over the symbols of both sides,
/// unless that expression declares its alphabet.
pub fn compare(left: &Body, right: &Body, budget: &Budget) -> Result<Option<Difference>> {
    let (one, other) = (left.compile(budget)?, right.compile(budget)?);
    let alphabet = one.nfa.alphabet().union(other.nfa.alphabet());
    let one = over(&alphabet, left, one, budget)?;
    let other = over(&alphabet, right, other, budget)?;
    distinguishing_word(&one.nfa, &other.nfa, budget)
}

fn over(alphabet: &Alphabet, body: &Body, machine: Machine, budget: &Budget) -> Result<Machine> {
    match body {
        Body::Expression(typed)
            if typed.alphabet.is_none() && machine.nfa.alphabet() != alphabet =>
        {
            Expression { alphabet: Some(alphabet.clone()), ..Expression::clone(typed) }
                .compile(budget)
        }
        _ => Ok(machine),
    }
}
