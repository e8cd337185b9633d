//! Proofs, dominoes and lexers, where the document itself holds the question.

use rustc_hash::FxHashSet;

use super::{Basis, Fault, Findings, Witness, given, source};
use crate::base::{Budget, Prose, Result, Silent, prose};
use crate::document::Body;
use crate::exercise::Exercise;
use crate::lexer::Lexer;
use crate::logic::deduction::{Checked, Draft, Standing, check, read_sequent, sequent_in_prose};
use crate::pcp::{self, Domino, Problem, Row};

/// Faulty lines of a proof that are named.
const SHOWN: usize = 3;

pub fn proof(exercise: &Exercise, answer: &Body) -> Result<Findings> {
    let Some(question) = given(exercise) else { return Ok(Findings::none(Basis::Unchecked)) };
    let mut checked = check(&Draft::read(source(answer)?)?);
    let asked = read_sequent(&mut checked.arena, source(question)?)?;
    let Checked { arena, sequent, standing, .. } = &checked;
    let allowed = FxHashSet::from_iter(&asked.premises);
    let is_asked = sequent.as_ref().is_ok_and(|sequent| {
        sequent.conclusion == asked.conclusion
            && sequent.premises.iter().all(|it| allowed.contains(it))
    });
    let line =
        |(line, _, why): (usize, _, &Prose)| prose!("Line {}: {}", line.to_string(), why.clone());
    let sentences = match standing {
        _ if !is_asked => {
            vec![prose!("The sequent must be {}.", sequent_in_prose(&asked, |it| arena.prose(it)))]
        }
        Standing::Proved => Vec::new(),
        Standing::Faulty => checked.faults().take(SHOWN).map(line).collect(),
        _ => vec![checked.summary()],
    };
    Ok(Findings::of(Basis::Exact, sentences.into_iter().map(Fault::saying)))
}

/// The answer lists the dominoes of a match in order, each as often as it is used.
pub fn dominoes(exercise: &Exercise, answer: &Body) -> Result<Findings> {
    let Some(question) = given(exercise) else { return Ok(Findings::none(Basis::Unchecked)) };
    let (asked, laid) = (pcp::parse(source(question)?)?, pcp::parse(source(answer)?)?);
    let spelled = |problem: &Problem, domino: &Domino| {
        Row::BOTH.map(|row| problem.alphabet().spell(domino.side(row)))
    };
    let stock = Vec::from_iter(asked.dominoes().iter().map(|domino| spelled(&asked, domino)));
    let place = |domino| stock.iter().position(|sides| *sides == spelled(&laid, domino));
    let fault: Option<Prose> = match laid
        .dominoes()
        .iter()
        .map(place)
        .collect::<Option<Vec<usize>>>()
    {
        None => Some("Only the dominoes of the exercise may be used.".into()),
        Some(order) if order.first().is_none_or(|&first| !asked.may_start_with(first)) => {
            Some("The match must start with the first domino.".into())
        }
        Some(order) => {
            let [top, bottom] =
                Row::BOTH.map(|row| asked.alphabet().spell(&asked.row(&order, row)));
            (top != bottom).then(|| {
                let [top, bottom] = [top, bottom].map(|row| Prose::word(&row));
                prose!("In the order written, the top spells {} and the bottom {}.", top, bottom)
            })
        }
    };
    Ok(Findings::of(Basis::Exact, fault.map(Fault::saying)))
}

/// The same tokens, with the same names, in the exercise's sample text.
pub fn lexer(exercise: &Exercise, answer: &Body, budget: &Budget) -> Result<Findings> {
    let Some(reference) = exercise.reference.as_ref().and_then(Body::typed) else {
        return Ok(Findings::none(Basis::Unchecked));
    };
    let text = reference.sample();
    let tokens = |source| -> Result<Vec<_>> {
        let lexer = Lexer::new(source, budget)?;
        let tokens = lexer.scan(text, budget, &mut Silent)?.into_iter();
        let kept = tokens.filter(|token| !lexer.is_skipped(token));
        Ok(kept.map(|it| (it.rule.map(|rule| lexer.rules()[rule].name.clone()), it.span)).collect())
    };
    let (right, given) = (tokens(reference.source())?, tokens(source(answer)?)?);
    let same = right.iter().zip(&given).take_while(|(right, given)| right == given).count();
    let [right, given] = [right.get(same), given.get(same)];
    let fault = right.or(given).map(|(_, span)| {
        let [right, given] = [right, given].map(|token| match token {
            Some((Some(name), span)) => {
                prose!("{} as {}", Prose::word(&text[span.clone()]), name.as_str())
            }
            Some((None, span)) => prose!("no rule for {}", Prose::word(&text[span.clone()])),
            None => "nothing".into(),
        });
        let sentence = prose!(
            "For token {} it finds {}, but should find {}.",
            (same + 1).to_string(),
            given,
            right
        );
        Fault { witness: Some(Witness::Text(text[span.clone()].into())), sentence }
    });
    Ok(Findings::of(Basis::SampleText, fault))
}
