//! The steps of each construction can be shown, and end in its result.

use deltahat::document::{Document, Graph};
use deltahat::formats::text;
use deltahat::operations::{self, Argument, Options, Parameter};
use fastrand::Rng;

use super::{mapping, operand, with};
use crate::workings::{assert_well_formed, logic, moves, picture};
use crate::{compile, convert_with, document, random, with_steps};

const TARGETS: &str = "epsilon-closure epsilon-free complete trim union intersection difference \
    symmetric-difference concatenation right-quotient left-quotient complement star plus power \
    reversal homomorphism inverse-homomorphism prefixes suffixes substrings";

const EDGE_CASES: [&str; 5] = [
    "re: ∅",
    "re: ε",
    "start: p",
    "start: p\np -> p: a\np -> q: b",
    "start: s, ∅\naccept: s\ns -> ∅: ε, ab",
];

fn options_for(target: &str, source: &Document, other: &Document, round: usize) -> Options {
    let first = compile(source).nfa.alphabet().names().first().cloned().unwrap_or("a".into());
    match operations::find(target, &source.body).unwrap().parameter {
        None | Some(Parameter::Word) => Options::default(),
        Some(Parameter::Operand) => with(Argument::Operand(other.clone())),
        Some(Parameter::Exponent) => with(Argument::Exponent(round % 3)),
        Some(Parameter::Mapping) => mapping(&format!("'{first}'='{first}'b, z=ε")),
    }
}

fn states(graph: &Graph) -> Vec<(&str, bool, bool, &str)> {
    graph.states.iter().map(|s| (&*s.name, s.start, s.accepting, &*s.caption)).collect()
}

#[test]
fn steps_are_well_formed_and_end_in_the_same_result() {
    let mut random = Rng::with_seed(8);
    for target in TARGETS.split(' ') {
        let mut sources = Vec::from(EDGE_CASES.map(document));
        for _ in 0..3 {
            let symbols = random::symbols(&mut random);
            sources.extend([random::dfa, random::nfa].map(|draw| draw(&mut random, symbols, 3)));
        }
        let mut shown = 0;
        for (round, source) in sources.iter().enumerate() {
            let plain = options_for(target, source, &sources[random.usize(..sources.len())], round);
            let context = format!("{target} {plain:?}\n{}", text::write(source));
            let quick = convert_with(source, target, &plain);
            let worked = convert_with(source, target, &Options { steps: true, ..plain });
            assert_eq!(logic(&worked.result), logic(&quick.result), "{context}");

            let Some(working) = worked.working else { continue };
            shown += 1;
            assert_well_formed(&working, &context);
            let last = picture(&working.built, working.steps.len() - 1);
            let result = worked.result.graph().unwrap();
            assert_eq!((states(&last), moves(&last)), (states(result), moves(result)), "{context}");
        }
        assert!(shown > 1, "{target}");
    }
}

#[test]
fn a_large_machine_gives_its_result_and_says_why_there_are_no_steps() {
    let source = document("re: a{200}(b|ε)|c∅");
    for target in TARGETS.split(' ') {
        let options =
            Options { steps: true, ..options_for(target, &source, &document("re: a"), 1) };
        let remark = convert_with(&source, target, &options).remark.unwrap();
        assert!(remark.starts_with("Steps are shown up to a limit of 150 states"), "{target}");
    }
}

fn sentences(source: &str, target: &str, options: Options) -> String {
    let outcome = convert_with(&document(source), target, &Options { steps: true, ..options });
    outcome.working.unwrap().to_string()
}

#[test]
fn the_complement_says_why_it_needs_a_complete_dfa() {
    let partial = sentences("start: p\naccept: q\np -> q: a", "complement", with_steps());
    assert!(
        partial.contains("a missing move would be rejected both before and after"),
        "{partial}"
    );
    let choice = sentences("start: p\naccept: q\np -> q: a\np -> p: a", "complement", with_steps());
    assert!(
        choice.contains("On a, p can move to p or to q. So a word can have several runs"),
        "{choice}"
    );
}

#[test]
fn a_quotient_names_a_shortest_word() {
    // The way to `bb` is shorter than the way to `a`, if ε-moves are counted.
    let source =
        "start: p\naccept: f\np -> q: ε\nq -> r: ε\nr -> f: a\np -> x: b\nx -> f: b\nf -> f: c";
    let right = sentences(source, "right-quotient", operand("re: (a|bb)c"));
    assert!(right.contains("accepts ac, which leads from p to acceptance"), "{right}");
    let left = sentences(source, "left-quotient", operand("re: (a|bb)c"));
    assert!(left.contains("accepts ac, which leads to f"), "{left}");
}
