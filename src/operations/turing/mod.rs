//! Runs of Turing machines: their configurations, the words that they print, and what they cost.

mod complexity;
mod configurations;
mod enumerator;
mod long_words;

pub use self::long_words::LongWords;
use super::playback::turing::Pursuit;
use super::query::Answerer;
use super::study::Asks;
use super::{Family, Study};
use crate::base::{Error, Result, grouped};
use crate::document::turing::TuringRunner;
use crate::document::{Body, MachineKind};

const HEADING: &str = "Runs";

pub(super) const FAMILY: Family = Family {
    studies: STUDIES,
    queries: &[Answerer::of::<Pursuit>(), Answerer::of::<LongWords>()],
    ..Family::of(&[])
};

const STUDIES: &[Study] = &[
    Study {
        title: "Time and space",
        summary: "Plots the most steps and cells that a word of each length takes.",
        heading: HEADING,
        asks: Some(Asks { label: "Longest word", default: |_| "10".into() }),
        has_rival: true,
        ..Study::new("complexity", is_turing, complexity::work)
    },
    Study {
        title: "Sequence of configurations",
        summary: "The run of a word, written out with ⊢.",
        heading: HEADING,
        asks: Some(Asks::WORD),
        ..Study::new("configurations", is_turing, configurations::work)
    },
    Study {
        title: "Run as an enumerator",
        summary: "Starts on blank tape, and lists each word that is ended with # on the last tape.",
        heading: HEADING,
        asks: Some(Asks { label: "Words to list", default: |_| "20".into() }),
        ..Study::new("enumerate", is_turing, enumerator::work)
    },
];

fn is_turing(body: &Body) -> bool {
    body.kind() == Some(MachineKind::Turing)
}

pub(super) fn runner(body: &Body) -> Result<TuringRunner> {
    let drawn = body.drawn().filter(|_| is_turing(body));
    drawn.ok_or_else(|| Error::unsupported("This needs a Turing machine."))?.turing()
}

fn read_count(text: &str, what: &str, most: usize) -> Result<usize> {
    let refusal = || format!("{what} must be a number from 1 to the limit of {}.", grouped(most));
    let count = text.trim().replace(',', "").parse().ok();
    count.filter(|count| (1..=most).contains(count)).ok_or_else(|| Error::invalid(refusal()))
}
