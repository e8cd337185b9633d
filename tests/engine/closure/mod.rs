//! The closure constructions.

mod arguments;
mod course;
mod languages;
mod steps;

use deltahat::base::{Budget, Result};
use deltahat::operations::{self, Argument, Options, Outcome};

use crate::{convert_with, document};

fn with(argument: Argument) -> Options {
    Options { argument: Some(argument), ..Options::default() }
}

fn operand(source: &str) -> Options {
    with(Argument::Operand(document(source)))
}

fn mapping(text: &str) -> Options {
    with(Argument::Mapping(text.into()))
}

fn attempt(source: &str, target: &str, options: &Options, budget: &Budget) -> Result<Outcome> {
    let source = document(source);
    operations::find(target, &source.body)?.run(&source, options, budget)
}

#[track_caller]
fn assert_gives(source: &str, target: &str, options: &Options, expected: &str) {
    let result = convert_with(&document(source), target, options).result;
    let difference = operations::compare(&result.body, &document(expected).body, &Budget::NATIVE);
    assert_eq!(difference, Ok(None), "{target} of {source}");
}
