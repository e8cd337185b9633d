//! Answers that take words: exactly where that is decidable, and otherwise on a sample.

use super::marked::Tally;
use super::runner::Runner;
use super::sample::Sample;
use super::{Basis, Fault, Findings};
use crate::base::{Budget, Prose, Result, Verdict, prose};
use crate::document::{Body, Ran, Runnable, TestWord};
use crate::exercise::Exercise;
use crate::finite::equivalence::{Difference, distinguishing_word};
use crate::finite::language::inclusion::word_outside;
use crate::operations::bounded::{USUAL_LENGTH, compare_up_to};
use crate::operations::compare::{comparable, compare};
use crate::operations::machines::contrast;
use crate::turing::BLANK;

/// After so many words without a verdict, an answer is tried no further.
const MOST_UNDECIDED: usize = 8;
const MOST_PRUNED_WORDS: usize = 20_000;

pub fn check(
    exercise: &Exercise,
    sample: &Sample,
    answer: &Body,
    budget: &Budget,
) -> Result<Findings> {
    let answer = &sample.read(answer);
    let runnable = answer.runnable(budget)?;
    // Unless a starter gives the alphabet, the reference's Σ takes in the answer's symbols too.
    let read =
        |body: &Body| if exercise.starter.is_some() { sample.read(body) } else { body.clone() };
    let reference = exercise.reference.as_ref().map(read);
    let tried = || try_on(sample, &runnable, exercise.first_outputs(answer), budget);
    if let Some(choice) = answer.is_transducer().then(|| runnable.profile().choice).flatten() {
        let fault = Fault::saying(prose!("A word must have one output, but {}", choice));
        return Ok(Findings {
            agreement: tried().agreement,
            ..Findings::of(Basis::Exact, [fault])
        });
    }
    let Some(reference) = reference.as_ref().filter(|_| exercise.inputs.is_none()) else {
        return Ok(tried());
    };
    let faults = if reference.is_transducer() {
        outputs_differ(reference, answer, budget)?
    } else if reference.is_regular() && answer.is_regular() {
        languages_differ(reference, answer, budget)?
    } else {
        return deepened(tried(), exercise, [reference, answer], sample, budget);
    };
    let agreement = if faults.is_empty() { 1.0 } else { tried().agreement };
    Ok(Findings { agreement, ..Findings::of(Basis::Exact, faults) })
}

/// The shortest word wrongly accepted and the shortest wrongly rejected.
fn languages_differ(reference: &Body, answer: &Body, budget: &Budget) -> Result<Vec<Fault>> {
    let [right, given] = comparable(reference, answer, budget)?;
    let Some(Difference { word, in_left }) = distinguishing_word(&right, &given, budget)? else {
        return Ok(Vec::new());
    };
    let (inner, outer) = if in_left { (&given, &right) } else { (&right, &given) };
    // The verdict stands even if the search for a second witness passes the budget.
    let other = word_outside(inner, outer, budget).unwrap_or_default();
    let other = other.map(|word| misjudged(&word, !in_left));
    Ok([misjudged(&word, in_left)].into_iter().chain(other).collect())
}

fn outputs_differ(reference: &Body, answer: &Body, budget: &Budget) -> Result<Vec<Fault>> {
    let Some(Difference { word, .. }) = compare(reference, answer, budget)? else {
        return Ok(Vec::new());
    };
    let [right, given] = contrast(reference, answer, &word, budget)?;
    Ok(vec![match right.verdict {
        Verdict::Accept => wrong_output(&word, &right.output.unwrap_or_default(), &given),
        _ => Fault::on(&word, prose!("On {} it should be stuck.", Prose::word(&word))),
    }])
}

/// Context-free languages are sparse, so a search that prunes gets further than the sample does.
/// It also meets any symbol that only the answer has.
fn deepened(
    found: Findings,
    exercise: &Exercise,
    bodies: [&Body; 2],
    sample: &Sample,
    budget: &Budget,
) -> Result<Findings> {
    let can_prune = bodies.iter().all(|body| body.is_regular() || body.is_context_free());
    let longest = exercise.length.unwrap_or(USUAL_LENGTH);
    let alphabet = bodies[1].runnable(budget)?.alphabet().clone();
    let has_strays = sample.alphabet.as_ref().is_none_or(|own| own.union(&alphabet) != *own);
    let is_settled = !found.faults.is_empty() || found.undecided.is_some();
    if is_settled || !can_prune || !has_strays && sample.length == Some(longest) {
        return Ok(found);
    }
    let budget = Budget { max_states: budget.max_states.min(MOST_PRUNED_WORDS), ..*budget };
    let compared = compare_up_to(bodies, longest, &budget)?;
    let basis = match compared.length.max(sample.length) {
        _ if compared.is_equivalent() == Some(true) => Basis::Exact,
        Some(length) => Basis::Bounded { length, tests: sample.tests },
        None => found.basis,
    };
    let fault = compared.difference.map(|Difference { word, in_left }| misjudged(&word, in_left));
    Ok(Findings { basis, faults: Vec::from_iter(fault), ..found })
}

/// `first_outputs` are what the expected and the given outputs start with, and is left out.
fn try_on(
    sample: &Sample,
    answer: &Runnable,
    first_outputs: [&str; 2],
    budget: &Budget,
) -> Findings {
    let mut found = Findings::none(match sample.length {
        Some(length) => Basis::Bounded { length, tests: sample.tests },
        None if sample.cases.is_empty() => Basis::Unchecked,
        None => Basis::Tests(sample.cases.len()),
    });
    let stand_in = answer.stand_in(&super::for_one_run(budget));
    let mut runner = Runner::new(answer, stand_in.as_ref(), budget);
    let (mut tally, mut undecided) = (Tally::default(), 0);
    // By what was expected: no, yes.
    let mut shortest: [Option<(usize, Fault)>; 2] = [None, None];
    for case in &sample.cases {
        let (word, expected) = (&case.text, case.is_hopeful());
        let ran = (undecided < MOST_UNDECIDED).then(|| runner.run(word)).flatten();
        let Some(ran) = ran.filter(|ran| ran.verdict != Verdict::Undecided) else {
            undecided += 1;
            found.undecided.get_or_insert_with(|| {
                let why = "It reaches no verdict on {} within the budget, and may never halt.";
                Fault::on(word, prose!(why, Prose::word(word)))
            });
            tally.count(expected, false);
            continue;
        };
        if ran.verdict == Verdict::Loops {
            found.endless.get_or_insert_with(|| word.clone());
        }
        let is_met = meets(case, &ran, answer, first_outputs);
        tally.count(expected, is_met);
        let (best, length) = (&mut shortest[usize::from(expected)], word.chars().count());
        if !is_met && best.as_ref().is_none_or(|(least, _)| length < *least) {
            *best = Some((length, fault(case, &ran, answer, first_outputs)));
        }
    }
    let mut faults: Vec<_> = shortest.into_iter().flatten().collect();
    faults.sort_by_key(|(length, _)| *length);
    found.faults = faults.into_iter().map(|(_, fault)| fault).collect();
    Findings { agreement: tally.agreement(), ..found }
}

/// The output that is wanted, if one is.
fn wanted<'c>(case: &'c TestWord, first_output: &str) -> Option<&'c str> {
    let output = case.output.as_deref().filter(|_| case.is_hopeful())?;
    Some(output.strip_prefix(first_output).unwrap_or(output))
}

/// A machine that computes a function may halt in any state.
fn has_result(ran: &Ran, answer: &Runnable) -> bool {
    ran.verdict == Verdict::Accept
        || ran.verdict == Verdict::Reject && matches!(answer, Runnable::Turing(_))
}

fn meets(case: &TestWord, ran: &Ran, answer: &Runnable, first_outputs: [&str; 2]) -> bool {
    let Some(right) = wanted(case, first_outputs[0]) else {
        return case.is_hopeful() == (ran.verdict == Verdict::Accept);
    };
    let given = ran.output.as_deref().and_then(|given| given.strip_prefix(first_outputs[1]));
    has_result(ran, answer)
        && given.is_some_and(|given| given == right || given == right.replace('_', BLANK))
}

/// For a case that is not met.
fn fault(case: &TestWord, ran: &Ran, answer: &Runnable, first_outputs: [&str; 2]) -> Fault {
    let word = &case.text;
    match wanted(case, first_outputs[0]) {
        Some(right) => {
            let verdict = if has_result(ran, answer) { Verdict::Accept } else { ran.verdict };
            let given = ran.output.as_deref().and_then(|it| it.strip_prefix(first_outputs[1]));
            wrong_output(word, right, &Ran { verdict, output: given.map(String::from), ..*ran })
        }
        None if ran.verdict == Verdict::Loops => {
            Fault::on(word, prose!("On {} it runs for ever, but should accept.", Prose::word(word)))
        }
        None => misjudged(word, case.is_hopeful()),
    }
}

fn misjudged(word: &str, should_accept: bool) -> Fault {
    let template = match should_accept {
        true => "{} is rejected, but should be accepted.",
        false => "{} is accepted, but should be rejected.",
    };
    Fault::on(word, prose!(template, Prose::word(word)))
}

fn wrong_output(word: &str, right: &str, given: &Ran) -> Fault {
    let fate = match (given.verdict, &given.output) {
        (Verdict::Loops, _) => "runs for ever".into(),
        (_, None) => "gives no output".into(),
        (Verdict::Accept, Some(output)) => prose!("gives {}", Prose::word(&clipped(output))),
        _ => "is stuck".into(),
    };
    let right = Prose::word(&clipped(right));
    Fault::on(word, prose!("On {} it {}, but should give {}.", Prose::word(word), fate, right))
}

fn clipped(output: &str) -> String {
    const SHOWN: usize = 80;
    let mut symbols = output.chars();
    let shown: String = symbols.by_ref().take(SHOWN).collect();
    shown + symbols.next().map_or("", |_| "…")
}
