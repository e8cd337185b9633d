//! Lambda terms, by their normal forms. Two terms for one function need not be convertible, so if
//! the exercise has tests, the terms are compared on those arguments alone.

use super::marked::Tally;
use super::sample::Sample;
use super::{Basis, Fault, Findings, Witness, for_one_run, source};
use crate::base::{Budget, Error, Prose, Result, prose};
use crate::document::{Body, TestWord};
use crate::exercise::Exercise;
use crate::lambda::{Ending, Program, Relation, Term, compare, normalize};

const SHOWN_CHARACTERS: usize = 120;

pub fn sample(exercise: &Exercise, budget: &Budget) -> Result<Sample> {
    let reference = exercise.reference.as_ref().map(|body| Program::parse(source(body)?));
    let (reference, budget) = (reference.transpose()?, &for_one_run(budget));
    let mut sample = Sample::default();
    for word in &exercise.words {
        let blame = |error: Error| error.within(format_args!("The test {}", word.text));
        let stated = word.output.as_deref().map(Program::parse).transpose().map_err(blame)?;
        let mut output = word.output.clone();
        if let Some(reference) = &reference {
            let call = applied(reference, &word.text).map_err(blame)?;
            let Ending::Normal { term, .. } = normalize(&call.term, &call.definitions, budget)?
            else {
                return Err(blame(Error::invalid("It reaches no normal form.")));
            };
            let relation = stated.map(|stated| compare([&call, &stated], budget)).transpose()?;
            if matches!(relation, Some(Relation::Different(_))) {
                sample.overruled.push(word.text.clone());
                output = None;
            }
            output
                .get_or_insert_with(|| term.numeral().map_or(term.to_string(), |n| n.to_string()));
        }
        sample.add_test(TestWord { text: word.text.clone(), expected: None, output });
    }
    Ok(sample)
}

pub fn check(
    exercise: &Exercise,
    sample: &Sample,
    answer: &Body,
    budget: &Budget,
) -> Result<Findings> {
    let (answer, budget) = (Program::parse(source(answer)?)?, &for_one_run(budget));
    let mut found = Findings::none(Basis::Tests(sample.tests));
    if sample.tests == 0 {
        let Some(reference) = &exercise.reference else {
            return Ok(Findings::none(Basis::Unchecked));
        };
        found.basis = Basis::Exact;
        match compare([&answer, &Program::parse(source(reference)?)?], budget)? {
            Relation::Different([given, _]) => {
                let sentence =
                    prose!("It {}, which is not the term asked for.", fate(given.as_ref()));
                found.faults.push(Fault::saying(sentence));
            }
            Relation::Undecided => {
                found.undecided =
                    Some(Fault::saying("It reaches no normal form within the budget."));
            }
            _ => {}
        }
        return Ok(found);
    }
    let mut tally = Tally::default();
    for TestWord { text, output, .. } in &sample.cases {
        let output = output.as_deref().unwrap_or_default();
        let on = |what: Prose| Fault {
            witness: Some(Witness::Text(text.clone())),
            sentence: prose!("Applied to {}, it {}.", Prose::formula(text), what),
        };
        let relation = compare([&applied(&answer, text)?, &Program::parse(output)?], budget)?;
        tally.count(true, !matches!(relation, Relation::Different(_) | Relation::Undecided));
        match relation {
            Relation::Different([given, _]) if found.faults.is_empty() => {
                let what =
                    prose!("{}, but should give {}", fate(given.as_ref()), Prose::formula(output));
                found.faults.push(on(what));
            }
            Relation::Undecided if found.undecided.is_none() => {
                found.undecided = Some(on("reaches no normal form within the budget".into()));
            }
            _ => {}
        }
    }
    Ok(Findings { agreement: tally.agreement(), ..found })
}

fn applied(function: &Program, arguments: &str) -> Result<Program> {
    function.beside(&format!("({}) {arguments}", function.term))
}

fn fate(normal: Option<&Term>) -> Prose {
    match normal.map(|term| (term, term.numeral())) {
        Some((_, Some(number @ 1..))) => format!("reduces to the numeral {number}").into(),
        Some((term, _)) => prose!("reduces to {}", term.excerpt(SHOWN_CHARACTERS)),
        None => "never reaches a normal form".into(),
    }
}
