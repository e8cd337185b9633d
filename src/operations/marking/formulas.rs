//! Formulas and circuits, by equivalence. The outputs of two circuits are paired in order.

use super::marked::Tally;
use super::{Basis, Fault, Findings, Witness, source};
use crate::base::{Budget, Prose, Result, counted, prose};
use crate::document::{Body, TypedKind};
use crate::exercise::Exercise;
use crate::logic::circuit::Circuit;
use crate::logic::{Arena, Assignment, Formula, Theory, decide, values_in_prose};

/// There is partial credit if the truth table takes at most this many steps.
const MOST_TABLE_STEPS: u64 = 4_000_000;

pub fn check(exercise: &Exercise, answer: &Body, budget: &Budget) -> Result<Findings> {
    let Some(reference) = &exercise.reference else { return Ok(Findings::none(Basis::Unchecked)) };
    let (arena, right) = outputs(reference, Arena::default())?;
    let (arena, given) = outputs(answer, arena)?;
    if right.len() != given.len() {
        let why =
            format!("It has {}, but should have {}.", counted(given.len(), "output"), right.len());
        return Ok(Findings::of(Basis::Exact, [Fault::saying(why)]));
    }
    let pairs: Vec<[Formula; 2]> = right.into_iter().zip(given).map(Into::into).collect();
    for (&[right, given], number) in pairs.iter().zip(1..).filter(|([a, b], _)| a != b) {
        let subject = if pairs.len() > 1 { format!("output {number}") } else { "it".into() };
        let mut faults = Vec::new();
        for value in [true, false] {
            let found = decide::satisfy(&arena, &[(given, value), (right, !value)], budget)?;
            faults.extend(found.map(|found| {
                let values = found.named(&arena, &[right, given]);
                let [is, should] = [value, !value].map(|value| Prose::from(value.to_string()));
                let under = values_in_prose(&values);
                let sentence = prose!(
                    "Under {}, {} is {}, but should be {}.",
                    under,
                    subject.clone(),
                    is,
                    should
                );
                Fault { witness: Some(Witness::Assignment(values)), sentence }
            }));
        }
        if !faults.is_empty() {
            let agreement = agreement(&arena, &pairs);
            return Ok(Findings { agreement, ..Findings::of(Basis::Exact, faults) });
        }
    }
    Ok(Findings::none(Basis::Exact))
}

fn outputs(body: &Body, mut arena: Arena) -> Result<(Arena, Vec<Formula>)> {
    let Some(circuit) = body.typed_as(TypedKind::Circuit) else {
        let Theory { arena, whole, .. } = Theory::read_in(arena, source(body)?)?;
        return Ok((arena, vec![whole]));
    };
    let circuit = Circuit::read(circuit.source())?;
    let formulas = circuit.formulas(&mut arena);
    Ok((arena, circuit.outputs.iter().map(|&output| formulas[output]).collect()))
}

fn agreement(arena: &Arena, pairs: &[[Formula; 2]]) -> f64 {
    let roots = pairs.as_flattened();
    let variables = arena.variables_of(roots);
    let rows = 2_u64.saturating_pow(variables.len().min(64) as u32);
    let steps = arena.subformulas(roots).len().saturating_mul(roots.len()) as u64;
    if rows.saturating_mul(steps) > MOST_TABLE_STEPS {
        return 0.0;
    }
    let (mut tally, mut assignment) = (Tally::default(), Assignment::default());
    for row in 0..rows {
        for (bit, &variable) in variables.iter().enumerate() {
            assignment.set(variable, row >> bit & 1 == 1);
        }
        for pair in pairs {
            let [right, given] = pair.map(|formula| arena.evaluate(formula, &assignment));
            tally.count(right, right == given);
        }
    }
    tally.agreement()
}
