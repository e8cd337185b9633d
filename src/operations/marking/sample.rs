//! The words that answers are tried on, each with what the reference does.

use rustc_hash::FxHashSet;

use super::runner::Runner;
use crate::base::{Alphabet, Budget, Result, Verdict};
use crate::document::{Body, Expression, Ran, TestWord};
use crate::exercise::Exercise;
use crate::finite::language::{everything, words::first_words};
use crate::operations::bounded::USUAL_LENGTH;

/// The length is lowered until the words are no more than this, or if it is stated, the next.
const USUAL_WORDS: usize = 4_096;
const MOST_WORDS: usize = 200_000;
/// Of each verdict, in a set without references.
const SHOWN: usize = 6;

#[derive(Default)]
pub struct Sample {
    /// The teacher's words, and then the others from the shortest. Each expects something.
    pub cases: Vec<TestWord>,
    /// How many are the teacher's.
    pub tests: usize,
    /// Up to which it has every word.
    pub length: Option<usize>,
    pub alphabet: Option<Alphabet>,
    pub is_by_output: bool,
    /// The teacher's words that expect what the reference does not do.
    pub overruled: Vec<String>,
    /// The first word that is left out because the reference gives no verdict.
    pub unknown: Option<String>,
}

impl Sample {
    pub fn of(exercise: &Exercise, budget: &Budget) -> Result<Self> {
        let (alphabet, is_by_output) = (exercise.alphabet(), exercise.is_by_output());
        let mut sample = Self { alphabet, is_by_output, ..Self::default() };
        let Some(reference) = &exercise.reference else {
            exercise.words.iter().for_each(|word| sample.add_test(word.clone()));
            return Ok(sample);
        };
        let runnable = sample.read(reference).runnable(budget)?;
        let mut runner = Runner::new(&runnable, None, budget);
        for word in &exercise.words {
            let Some(ran) = runner.run(&word.text).filter(|ran| ran.verdict != Verdict::Undecided)
            else {
                sample.add_test(word.clone());
                continue;
            };
            let expects_no = matches!(word.expected, Some(Verdict::Reject | Verdict::Loops));
            let agrees = expects_no && ran.verdict != Verdict::Accept;
            if word.is_met_by(&ran) == Some(false) && !agrees {
                sample.overruled.push(word.text.clone());
            }
            sample.add_test(sample.case(word.text.clone(), ran));
        }
        sample.sweep(exercise, runnable.alphabet(), &mut runner, budget)?;
        Ok(sample)
    }

    /// An expression that declares no alphabet gets the exercise's, which is what its Σ means.
    pub fn read(&self, body: &Body) -> Body {
        let mut declared = body.clone();
        if matches!(body, Body::Expression(expression) if expression.alphabet.is_none()) {
            declared.declare_alphabet(self.alphabet.clone());
        }
        if declared.mistake().is_none() { declared } else { body.clone() }
    }

    pub fn add_test(&mut self, word: TestWord) {
        if word.output.is_some() || word.expected.is_some_and(|it| it != Verdict::Undecided) {
            self.cases.push(word);
            self.tests += 1;
        }
    }

    /// The teacher's words, and a few others from all over the sample.
    pub fn excerpt(&self) -> Vec<TestWord> {
        let (given, others) = self.cases.split_at(self.tests);
        let mut shown = given.to_vec();
        for is_hopeful in [true, false] {
            let alike = Vec::from_iter(others.iter().filter(|it| it.is_hopeful() == is_hopeful));
            // Indices that grow threefold give the shortest words, and then longer and longer ones.
            let spread = std::iter::successors(Some(0), |index| Some(index * 3 + 1));
            shown.extend(
                spread
                    .take(SHOWN)
                    .filter_map(|index: usize| Some(TestWord::clone(alike.get(index)?))),
            );
        }
        let mut seen = FxHashSet::default();
        shown.retain(|word| seen.insert(word.text.clone()));
        shown
    }

    fn case(&self, text: String, Ran { verdict, output, .. }: Ran) -> TestWord {
        match verdict {
            Verdict::Accept if self.is_by_output => TestWord { text, expected: None, output },
            Verdict::Accept => TestWord::new(text, Some(verdict)),
            _ => TestWord::new(text, Some(Verdict::Reject)),
        }
    }

    fn sweep(
        &mut self,
        exercise: &Exercise,
        own: &Alphabet,
        runner: &mut Runner,
        budget: &Budget,
    ) -> Result<()> {
        let inputs = match &exercise.inputs {
            Some(text) => self.read(&Expression::new(text).into()).compile(budget)?.nfa,
            None => everything(self.alphabet.as_ref().unwrap_or(own)),
        };
        let most = if exercise.length.is_some() { MOST_WORDS } else { USUAL_WORDS };
        let longest = exercise.length.unwrap_or(USUAL_LENGTH);
        let mut room = most;
        for length in 0..=longest {
            // Asking for one word first spares listing the longer ones when there is none.
            let exists =
                first_words(&inputs, length, 1, budget)?.iter().any(|it| it.len() == length);
            let at_most = inputs.alphabet().len().saturating_pow(length as u32).min(room + 1);
            let mut words = first_words(&inputs, length, if exists { at_most } else { 0 }, budget)?;
            words.retain(|word| word.len() == length);
            let Some(left) = room.checked_sub(words.len()) else { break };
            let run = |word: &Vec<_>| {
                let text = inputs.alphabet().spell(word);
                Some((runner.run(&text)?, text))
            };
            let Some(runs) = words.iter().map(run).collect::<Option<Vec<_>>>() else { break };
            let unknown = runs.iter().find(|(ran, _)| ran.verdict == Verdict::Undecided);
            self.unknown = self.unknown.take().or(unknown.map(|(_, text)| text.clone()));
            // A function's answer may do as it likes outside the domain.
            let is_case = |ran: &Ran| match ran.verdict {
                Verdict::Undecided => false,
                verdict => verdict == Verdict::Accept || !self.is_by_output,
            };
            let runs = runs.into_iter().filter(|(ran, _)| is_case(ran));
            let cases: Vec<TestWord> = runs.map(|(ran, text)| self.case(text, ran)).collect();
            self.cases.extend(cases);
            room = left;
            if self.unknown.is_none() {
                self.length = Some(length);
            }
        }
        Ok(())
    }
}
