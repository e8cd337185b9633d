use deltahat::base::{Budget, ErrorKind, Verdict};
use deltahat::document::{Document, MachineKind, Runnable};
use deltahat::formats::text;
use deltahat::library::examples;
use deltahat::operations::{self, Options};
use deltahat::turing::{Ends, Machine};
use fastrand::Rng;

use super::{AMPLE, SHORT, Shape, TAPES, Tally, compiled, on_word};
use crate::support::{all_words, convert, convert_with, document, example, workings};

/// The result is compared as it reads back from its text. `fits` is given both machines.
fn assert_agreement(
    target: &str,
    shapes: &[Shape],
    each: usize,
    fits: fn(&Machine, &Machine) -> bool,
) {
    let (mut rng, mut tally) = (Rng::with_seed(5), Tally::default());
    for source in shapes.iter().flat_map(|shape| vec![shape; each]).map(|it| it.machine(&mut rng)) {
        let [old, new] =
            [&source, &document(&text::write(&convert(&source, target)))].map(compiled);
        let context = text::write(&source);
        let Runnable::Turing(one) = &old else { panic!() };
        match &new {
            Runnable::Turing(other) => assert!(fits(&one.machine, &other.machine), "{context}"),
            other => assert!(matches!(other, Runnable::Pushdown(_)) && target == "two-stacks"),
        }
        for word in all_words("ab", 2) {
            let direct = old.run(&word, &SHORT);
            let budget = match direct.verdict {
                Verdict::Accept | Verdict::Reject if direct.steps <= 8 => AMPLE,
                Verdict::Loops => Budget { max_steps: 500, ..AMPLE },
                _ => continue,
            };
            let simulated = new.run(&word, &budget);
            // A machine with stacks rejects a word on which it runs in a circle.
            let is_unproved = direct.verdict == Verdict::Loops
                && (simulated.verdict == Verdict::Undecided
                    || target == "two-stacks" && simulated.verdict == Verdict::Reject);
            assert!(
                is_unproved || simulated.verdict == direct.verdict,
                "{word}: {simulated:?}\n{context}"
            );
            if target == "one-tape"
                && direct.verdict == Verdict::Accept
                && one.machine.is_deterministic()
            {
                assert_eq!(simulated.output, direct.output, "{word}\n{context}");
            }
            tally.count(direct.verdict);
        }
    }
    tally.assert_at_least(30);
}

fn shapes(tapes: &[usize], ends: &[&'static str], choices: &[bool]) -> Vec<Shape> {
    let mut shapes = Vec::new();
    for &tapes in tapes {
        for &ends in ends {
            shapes.extend(choices.iter().map(|&has_choices| Shape { tapes, ends, has_choices }));
        }
    }
    shapes
}

#[test]
fn one_tape_does_what_several_did() {
    let all = [shapes(&[2], &TAPES, &[false, true]), shapes(&[3], &TAPES[..1], &[false])].concat();
    assert_agreement("one-tape", &all, 4, |old, new| {
        new.tapes == 1 && (new.is_deterministic() || !old.is_deterministic())
    });
}

#[test]
fn a_deterministic_machine_does_what_a_nondeterministic_one_did() {
    let all = [shapes(&[1; 3], &TAPES, &[true]), shapes(&[2], &TAPES, &[true])].concat();
    assert_agreement("deterministic", &all, 2, |_, new| new.is_deterministic());
}

#[test]
fn a_one_way_tape_does_what_a_two_way_tape_did() {
    assert_agreement(
        "one-way-tape",
        &shapes(&[1, 1, 2], &TAPES[..1], &[false, true]),
        10,
        |old, new| new.ends == Ends::Marked && (new.is_deterministic() || !old.is_deterministic()),
    );
}

#[test]
fn two_stacks_do_what_a_tape_did() {
    let all = [shapes(&[1; 3], &TAPES, &[false, true]), shapes(&[2], &TAPES[..1], &[false])];
    assert_agreement("two-stacks", &all.concat(), 2, |_, _| false);
}

#[test]
fn the_grammar_derives_the_accepted_words_and_no_others() {
    let (mut rng, mut tally) = (Rng::with_seed(6), Tally::default());
    for shape in shapes(&[1, 1], &TAPES, &[false, true]) {
        let source = shape.machine(&mut rng);
        let (machine, grammar) = (compiled(&source), compiled(&convert(&source, "grammar")));
        for word in all_words("ab", 2) {
            let direct = machine.run(&word, &SHORT);
            let is_accepted = direct.verdict == Verdict::Accept;
            if direct.verdict == Verdict::Undecided || is_accepted && direct.steps > 6 {
                continue;
            }
            let budget =
                if is_accepted { Budget::NATIVE } else { Budget { max_steps: 50_000, ..AMPLE } };
            let is_derived = grammar.run(&word, &budget).verdict == Verdict::Accept;
            assert_eq!(is_derived, is_accepted, "{word}\n{}", text::write(&source));
            tally.count(direct.verdict);
        }
    }
    tally.assert_at_least(15);
}

#[test]
fn converted_examples_pass_the_tests_that_they_keep() {
    for (title, target) in [
        ("Palindromes on two tapes", "one-tape"),
        ("ww by guessing the middle", "deterministic"),
        ("Unary multiplication", "one-way-tape"),
        ("0ⁿ1ⁿ by crossing off", "grammar"),
    ] {
        let options = Options { steps: true, ..Options::default() };
        let outcome = convert_with(&example(title), target, &options);
        workings::assert_well_formed(&outcome.working.unwrap(), title);
        let result = compiled(&outcome.result);
        let judged: Vec<_> =
            outcome.result.words.iter().filter(|it| it.expected.is_some()).collect();
        assert!(judged.len() >= 3, "{title}");
        for word in judged {
            assert_eq!(
                word.is_met_by(&result.run(&word.text, &Budget::INSTANT)),
                Some(true),
                "{title}: {word:?}"
            );
        }
    }
}

#[test]
fn every_construction_that_is_offered_on_an_example_explains_itself() {
    let is_small = |it: &Document| it.graphs().map(|graph| graph.states.len()).sum::<usize>() <= 8;
    let machines =
        examples().filter(|it| it.body.kind() == Some(MachineKind::Turing) && is_small(it));
    for source in machines {
        for target in ["one-tape", "deterministic", "two-stacks", "grammar", "modified-pcp"] {
            let operation = operations::find(target, &source.body).unwrap();
            match operation.run(&source, &Options { steps: true, ..on_word("") }, &Budget::WORKER) {
                Ok(outcome) => {
                    assert_eq!(outcome.working.is_some(), operation.is_offered_for(&source.body));
                    outcome
                        .working
                        .iter()
                        .for_each(|it| workings::assert_well_formed(it, &source.title));
                }
                Err(error) => assert_eq!(error.kind(), ErrorKind::Limit, "{}", source.title),
            }
        }
    }
}

#[test]
fn the_mark_of_the_fold_is_kept_apart_from_the_machines_own() {
    let moves = "start: p\naccept: r\np -> q: a -> ▷, S\nq -> r: ▷ -> R\n";
    let source = document(&format!("kind: turing\nalphabet: a\n{moves}"));
    assert_eq!(
        compiled(&convert(&source, "one-way-tape")).run("a", &AMPLE).verdict,
        Verdict::Accept
    );
}

#[test]
fn without_a_declared_alphabet_a_mark_can_be_input() {
    let source = document("kind: turing\nstart: p\naccept: r\np -> q: a -> X, R\nq -> r: X -> S\n");
    for target in ["one-way-tape", "grammar"] {
        assert_eq!(compiled(&convert(&source, target)).run("aX", &AMPLE).verdict, Verdict::Accept);
    }
    let universal = convert_with(&source, "universal", &on_word("aXz")).result;
    assert_eq!(compiled(&universal).run(&universal.words[0].text, &AMPLE).verdict, Verdict::Accept);
}

#[test]
fn too_many_tapes_are_refused() {
    let label = ["_ -> R"; 9].join(" | ");
    let source = document(&format!("kind: turing\nstart: p\np -> q: {label}\n"));
    let operation = operations::find("one-tape", &source.body).unwrap();
    let error = operation.run(&source, &Options::default(), &Budget::WORKER).unwrap_err();
    assert_eq!(error.to_string(), "This has a limit of 8 tapes.");
}
