//! Checks an answer against an exercise: its kind, its constraints, and what it means.

mod class;
mod constraints;
mod formulas;
mod languages;
mod marked;
mod mend;
mod puzzles;
pub mod queries;
pub mod report;
mod runner;
mod sample;
mod terms;

pub use class::{Marker, Row};
pub use marked::{Basis, Broken, Fault, Marked, Witness};
pub use mend::{Mend, mend};

use marked::Findings;
use sample::Sample;

use super::Family;
use super::query::Answerer;
use crate::base::{Budget, Error, Prose, Result, prose};
use crate::document::{Body, Kind, MachineKind, TestWord, TypedKind};
use crate::exercise::{Exercise, Wanted};

pub(super) const FAMILY: Family = Family {
    queries: &[
        Answerer::of::<queries::Check>(),
        Answerer::of::<queries::Publish>(),
        Answerer::of::<queries::MarkClass>(),
    ],
    ..Family::of(&[])
};

/// Steps for one word, term or formula, as a share of the budget.
const SHARE_OF_STEPS: u64 = 500;

/// An exercise, with all that is worked out once for any number of answers.
pub struct Checker {
    exercise: Exercise,
    sample: Sample,
}

impl Checker {
    pub fn new(exercise: Exercise, budget: &Budget) -> Result<Self> {
        let prepare = || {
            exercise.reference.iter().filter_map(Body::mistake).try_for_each(Err)?;
            match subject(&exercise).kind() {
                Some(Kind::Typed(TypedKind::Term)) => terms::sample(&exercise, budget),
                Some(kind) if !kind.takes_words() => Ok(Sample::default()),
                _ => Sample::of(&exercise, budget),
            }
        };
        let sample = prepare().map_err(|error| error.within("The reference"))?;
        Ok(Self { exercise, sample })
    }

    pub fn exercise(&self) -> &Exercise {
        &self.exercise
    }

    /// Fails if the answer has a mistake that leaves it without a meaning, or passes a limit.
    pub fn check(&self, answer: &Body, budget: &Budget) -> Result<Marked> {
        let Self { exercise, sample } = self;
        if let Some(broken) = self.wrong_kind(answer) {
            return Ok(Marked::of(Findings::none(Basis::Unchecked), vec![broken]));
        }
        answer.mistake().map_or(Ok(()), Err)?;
        let findings = match subject(exercise).kind() {
            Some(Kind::Typed(TypedKind::Formula | TypedKind::Circuit)) => {
                formulas::check(exercise, answer, budget)
            }
            Some(Kind::Typed(TypedKind::Term)) => terms::check(exercise, sample, answer, budget),
            Some(Kind::Typed(TypedKind::Proof)) => puzzles::proof(exercise, answer),
            Some(Kind::Typed(TypedKind::Pcp)) => puzzles::dominoes(exercise, answer),
            Some(Kind::Typed(TypedKind::Lexer)) => puzzles::lexer(exercise, answer, budget),
            _ => languages::check(exercise, sample, answer, budget),
        }?;
        let broken = constraints::broken(exercise, answer, &findings, budget)?;
        Ok(Marked::of(findings, broken))
    }

    /// What the teacher should know before setting the exercise.
    pub fn doubts(&self, budget: &Budget) -> Vec<Prose> {
        let overruled = self.sample.overruled.iter().map(|word| {
            prose!(
                "The reference does not do what the test {} expects. The reference counts.",
                Prose::word(word)
            )
        });
        let own = self.exercise.reference.iter().filter(|body| self.exercise.wanted.admits(body));
        let is_constrained = !self.exercise.constraints.is_empty();
        let marked =
            own.filter(|_| is_constrained).filter_map(|body| self.check(body, budget).ok());
        let broken = marked.flat_map(|marked| marked.broken).map(|Broken { constraint, why }| {
            prose!("The reference itself breaks “{}”. {}", constraint, why)
        });
        let unknown = self.sample.unknown.iter().map(|word| {
            prose!(
                "The reference reaches no verdict on {}. Such words are left out.",
                Prose::word(word)
            )
        });
        overruled.chain(unknown).chain(broken).collect()
    }

    /// The exercise with sample words in place of its reference.
    pub fn without_reference(&self) -> Exercise {
        let exercise = &self.exercise;
        let mut words = self.sample.excerpt();
        // The test on ε tells a Mealy answer what to leave out, even if ε is no input.
        let first = exercise.reference.as_ref().map_or("", Body::first_output);
        if !first.is_empty() && words.iter().all(|word| !word.text.is_empty()) {
            words.push(TestWord { output: Some(first.into()), ..TestWord::default() });
        }
        let ignores_first_output = exercise.has_mealy_outputs()
            && exercise.wanted != Wanted::Only(Kind::Machine(MachineKind::Mealy));
        let starter = Some(exercise.opening().body);
        let wanted = subject(exercise);
        let wanted = if exercise.wanted == Wanted::Any && !wanted.takes_words() {
            wanted
        } else {
            exercise.wanted
        };
        Exercise {
            wanted,
            words,
            ignores_first_output,
            starter,
            reference: None,
            ..exercise.clone()
        }
    }

    fn wrong_kind(&self, answer: &Body) -> Option<Broken> {
        let (wanted, given) = (self.exercise.wanted, Wanted::of(answer));
        let subject = subject(&self.exercise);
        let why = if !wanted.admits(answer) {
            format!("The exercise asks for a {}, and this is a {}.", wanted.noun(), given.noun())
        } else if !subject.is_comparable_with(given)
            || subject == Wanted::Any && !given.takes_words()
        {
            format!("A {} cannot answer this exercise.", given.noun())
        } else if wanted == Wanted::Only(Kind::Machine(MachineKind::Pushdown))
            && self.has_extra_memory(answer)
        {
            "The exercise asks for a pushdown automaton with one stack.".into()
        } else {
            return None;
        };
        Some(Broken { constraint: marked::KIND_OF_ANSWER.into(), why: why.into() })
    }

    /// Two stacks can do all that a Turing machine can.
    fn has_extra_memory(&self, answer: &Body) -> bool {
        self.exercise.opening().body.has_one_stack() && !answer.has_one_stack()
    }
}

/// The kind of document that says how answers are compared.
fn subject(exercise: &Exercise) -> Wanted {
    given(exercise).map_or(exercise.wanted, Wanted::of)
}

/// What holds the question, for a kind whose question is in the document.
fn given(exercise: &Exercise) -> Option<&Body> {
    exercise.reference.as_ref().or(exercise.starter.as_ref())
}

fn for_one_run(budget: &Budget) -> Budget<'static> {
    let max_steps = (budget.max_steps / SHARE_OF_STEPS).max(budget.max_steps.min(1_000_000));
    Budget { max_steps, max_states: budget.max_states.min(20_000), progress: None }
}

fn source(body: &Body) -> Result<&str> {
    let typed = body.typed().ok_or_else(|| Error::unsupported("This is no typed document."))?;
    Ok(typed.source())
}
