//! What can still be expected of the test words, once a machine is simulated.

use super::source;
use crate::base::{Budget, Result, Verdict};
use crate::document::{Document, TestWord};
use crate::operations::Options;

/// A simulation starts with one word on its tape, and its endless runs are harder to prove so. It
/// tidies up its tape only when it accepts.
pub fn with_outputs(source: &Document, _: &Options, _: &Budget) -> Result<Vec<TestWord>> {
    let runner = source::compile(&source.body)?;
    let is_single =
        |word: &&TestWord| runner.read_word(&word.text).iter().all(|it| it.text != "\t");
    let carry = |word: &TestWord| TestWord {
        text: word.text.clone(),
        expected: word.expected.filter(|it| matches!(it, Verdict::Accept | Verdict::Reject)),
        output: word.output.clone().filter(|_| word.is_hopeful()),
    };
    Ok(source.words.iter().filter(is_single).map(carry).collect())
}

pub fn with_verdicts(
    source: &Document,
    options: &Options,
    budget: &Budget,
) -> Result<Vec<TestWord>> {
    let verdict = |TestWord { text, expected, output }| {
        TestWord::new(text, expected.or(output.map(|_| Verdict::Accept)))
    };
    Ok(with_outputs(source, options, budget)?.into_iter().map(verdict).collect())
}

/// The search for a derivation that does not exist need not end.
pub fn accepted(source: &Document, options: &Options, budget: &Budget) -> Result<Vec<TestWord>> {
    let mut words = with_verdicts(source, options, budget)?;
    for word in &mut words {
        word.expected.take_if(|verdict| *verdict != Verdict::Accept);
    }
    Ok(words)
}
