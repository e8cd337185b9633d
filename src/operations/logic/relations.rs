//! Entailment, equivalence and equisatisfiability, told as the searches that decide them.

use super::questions::Pair;
use super::theory;
use crate::base::{Budget, Prose, Result, prose};
use crate::document::Body;
use crate::logic::{Values, values_in_prose};
use crate::operations::study::Inputs;
use crate::operations::{Line, Pane, Step, Working};

const LETTERS: [&str; 2] = ["φ", "ψ"];

pub fn entails(body: &Body, inputs: &Inputs, budget: &Budget) -> Result<Working> {
    let pair = pair(body, inputs)?;
    let found = pair.only(0, budget)?;
    let ending = match &found {
        None => prose!("So {} entails {}.", letter(0), letter(1)),
        Some(values) => prose!(
            "So {} does not entail {}: a counter-model is {}.",
            letter(0),
            letter(1),
            values_in_prose(values),
        ),
    };
    Ok(tell(&pair, vec![(only(0), found)], ending))
}

pub fn equivalent(body: &Body, inputs: &Inputs, budget: &Budget) -> Result<Working> {
    let pair = pair(body, inputs)?;
    let (searches, ending) = match pair.difference(budget)? {
        None => (vec![(only(0), None), (only(1), None)], "So they are equivalent.".into()),
        Some((side, values)) => {
            let witness = values_in_prose(&values);
            let ending = prose!(
                "So they are not equivalent: only {} is true under {}.",
                letter(side),
                witness
            );
            (vec![(only(side), Some(values))], ending)
        }
    };
    Ok(tell(&pair, searches, ending))
}

pub fn equisatisfiable(body: &Body, inputs: &Inputs, budget: &Budget) -> Result<Working> {
    let pair = pair(body, inputs)?;
    let (first, second) = (pair.model(0, budget)?, pair.model(1, budget)?);
    let ending = match (first.is_some(), second.is_some()) {
        (true, true) => "Both are satisfiable, so they are equisatisfiable.".into(),
        (false, false) => "Neither is satisfiable, so they are equisatisfiable.".into(),
        (_, is_second) => {
            prose!(
                "Only {} is satisfiable, so they are not equisatisfiable.",
                letter(is_second.into())
            )
        }
    };
    Ok(tell(&pair, vec![(letter(0), first), (letter(1), second)], ending))
}

fn pair(body: &Body, inputs: &Inputs) -> Result<Pair> {
    let first = theory(body)?;
    let text = inputs.text.strip_prefix("logic:").unwrap_or(&inputs.text);
    let second = first.read_after(text).map_err(|error| error.within("The second formula"))?;
    Ok(Pair { first, second })
}

fn letter(side: usize) -> Prose {
    Prose::formula(LETTERS[side])
}

fn only(side: usize) -> Prose {
    Prose::formula(&format!("{} ∧ ¬{}", LETTERS[side], LETTERS[1 - side]))
}

/// Each search is a formula and the model that was found for it.
fn tell(pair: &Pair, searches: Vec<(Prose, Option<Values>)>, ending: Prose) -> Working {
    let [first, second] = [&pair.first, &pair.second].map(|side| side.arena.prose(side.whole));
    let opening = prose!(
        "Let {} be {}, and let {} be {}.",
        letter(0),
        first.clone(),
        letter(1),
        second.clone()
    );
    let define = |side, text| Line::new(letter(side).then(Prose::formula(" :=")), text, 0);
    let (mut lines, mut steps) =
        (vec![define(0, first), define(1, second)], vec![Step::saying(opening)]);
    for (formula, model) in searches {
        let finding = model
            .map_or("no model".into(), |values| prose!("the model {}", values_in_prose(&values)));
        lines.push(Line::new(formula.clone(), prose!("has {}", finding.clone()), steps.len()));
        steps.push(Step::saying(prose!("For {}, the solver finds {}.", formula, finding)));
    }
    steps.push(Step::saying(ending));
    Working::new(Pane::NOTHING, Pane::lines("Formulas", lines), steps)
}
