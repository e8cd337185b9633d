use std::collections::BTreeSet;

use deltahat::base::{Budget, Verdict};
use deltahat::document::Document;
use fastrand::Rng;

use super::{converted, played, run, words};
use crate::{convert, document};

/// From, the symbol read, to, and the head's step. State 0 starts, and state 4 accepts.
type Rule = (usize, char, usize, isize);

fn random_rules(random: &mut Rng) -> Vec<Rule> {
    let (most, mut rules) = (random.usize(1..=2), Vec::new());
    for (from, on) in (0..4).flat_map(|from| "⊢ab⊣".chars().map(move |on| (from, on))) {
        for _ in 0..if random.u8(..10) == 0 { 0 } else { random.usize(1..=most) } {
            let (steps, targets): (&[isize], _) = match on {
                '⊢' => (&[1, 1, 1, 0], 4),
                '⊣' => (&[-1, -1, 0], 5),
                _ => (&[1, 1, 1, -1, -1, 0], 4 + usize::from(random.u8(..6) == 0)),
            };
            rules.push((from, on, random.usize(..targets), steps[random.usize(..steps.len())]));
        }
    }
    rules
}

fn drawn(rules: &[Rule]) -> Document {
    let line = |&(from, on, to, step): &Rule| {
        format!("q{from} -> q{to}: {on}/{}\n", ["L", "S", "R"][(step + 1) as usize])
    };
    let arrows: String = rules.iter().map(line).collect();
    document(&format!("kind: two-way\nalphabet: a, b\nstart: q0\naccept: q4\n{arrows}"))
}

/// Steps all runs together. One that outlasts the number of configurations has repeated one.
fn verdict(rules: &[Rule], word: &str) -> Verdict {
    let tape: Vec<char> = format!("⊢{word}⊣").chars().collect();
    let mut now = BTreeSet::from([(0, 0)]);
    for _ in 0..=5 * tape.len() {
        if now.iter().any(|&(state, _)| state == 4) {
            return Verdict::Accept;
        }
        let apply = |&(from, on, to, step): &Rule, &(state, head): &(usize, isize)| {
            ((from, on) == (state, tape[head as usize])).then_some((to, head + step))
        };
        now = now.iter().flat_map(|at| rules.iter().filter_map(|rule| apply(rule, at))).collect();
    }
    if now.is_empty() { Verdict::Reject } else { Verdict::Loops }
}

#[test]
fn runs_and_the_dfa_agree_with_stepping_every_run() {
    let mut random = Rng::with_seed(4);
    let mut verdicts = BTreeSet::new();
    for round in 0..300 {
        let rules = random_rules(&mut random);
        let source = drawn(&rules);
        let dfa = if round % 10 == 0 { converted(&source, "dfa") } else { convert(&source, "nfa") };
        let minimal = convert(&source, "min");
        for word in words(4) {
            let expected = verdict(&rules, &word);
            assert_eq!(run(&source, &word).verdict, expected, "{word} on {rules:?}");
            let one_way = if expected == Verdict::Loops { Verdict::Reject } else { expected };
            assert_eq!([&dfa, &minimal].map(|form| run(form, &word).verdict), [one_way; 2]);
            verdicts.insert(expected.participle());
        }
        assert!(played(&source, "abab").len() >= 2);
    }
    assert!(verdicts.into_iter().eq(["accepted", "loops", "rejected"]));
}

#[test]
fn a_loop_is_told_by_its_repeated_configuration() {
    let source = document("kind: two-way\nstart: p\np -> p: |-/R, a/L");
    assert_eq!(
        played(&source, "a"),
        [
            "The machine starts in p, with its head on ⊢.",
            "Reading ⊢ takes p to p, and the head moves right.",
            "Reading a takes p to p, and the head moves left.",
            "At step 1 the machine was in p on this square too, so it loops for ever.",
        ]
    );
}

#[test]
fn a_dfa_that_blows_up_meets_the_budget_and_words_still_run() {
    let back: String = (1..30).map(|n| format!("q{n} -> q{}: a/L, b/L\n", n + 1)).collect();
    let source = document(&format!(
        "kind: two-way\nstart: q0\naccept: yes\nq0 -> q0: ⊢/R, a/R, b/R\nq0 -> q1: ⊣/L\n{back}q30 -> yes: a/S"
    ));
    let error = source.body.compile(&Budget { max_states: 500, ..Budget::NATIVE }).unwrap_err();
    assert_eq!(error.to_string(), "This needs more than the limit of 500 states.");
    assert_eq!(run(&source, &format!("a{}", "b".repeat(29))).verdict, Verdict::Accept);
    let short = Budget { max_steps: 3, ..Budget::NATIVE };
    assert_eq!(
        source.body.runnable(&short).unwrap().run("abab", &short).verdict,
        Verdict::Undecided
    );
}
