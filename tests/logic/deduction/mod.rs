//! Natural deduction. Validity is judged by truth tables that share no code with the checker.

mod checking;
mod course;
mod editing;
mod proving;
mod soundness;

use deltahat::base::{Budget, Result, Silent};
use deltahat::logic::Arena;
use deltahat::logic::deduction::prover::{self, Method, Proof, Rules};
use deltahat::logic::deduction::{Checked, Draft, check, read_sequent};
use fastrand::Rng;

use crate::formulas::oracle::{ROWS, sample};

struct Claim {
    text: String,
    /// The rows in which the premises are true and the conclusion is false.
    refuting_rows: Vec<usize>,
}

fn claims(seed: u64) -> impl Iterator<Item = Claim> {
    let mut rng = Rng::with_seed(seed);
    (0..).map(move |index: usize| {
        let premises: Vec<_> = (0..index % 4).map(|_| sample(&mut rng, 2)).collect();
        let conclusion = sample(&mut rng, 1 + index % 3);
        let refutes =
            |&row: &usize| !conclusion.values[row] && premises.iter().all(|p| p.values[row]);
        let texts: Vec<_> = premises.iter().map(|premise| premise.text.as_str()).collect();
        Claim {
            text: format!("{} |- {}", texts.join(", "), conclusion.text),
            refuting_rows: ROWS.filter(refutes).collect(),
        }
    })
}

fn valid_sequents(seed: u64) -> impl Iterator<Item = String> {
    claims(seed).filter(|claim| claim.refuting_rows.is_empty()).map(|claim| claim.text)
}

fn prove(sequent: &str, method: Method, rules: Rules) -> Result<Proof> {
    let mut arena = Arena::default();
    let sequent = read_sequent(&mut arena, sequent)?;
    prover::prove(&mut arena, &sequent, (method, rules), &Budget::NATIVE, &mut Silent)
}

fn checked(source: &str) -> Checked {
    check(&Draft::read(source).unwrap())
}
