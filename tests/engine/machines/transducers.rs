use std::collections::BTreeSet;

use deltahat::base::{Budget, Verdict};
use deltahat::document::Document;
use deltahat::operations::compare;
use fastrand::Rng;

use super::{NATIVE, converted, played, run, words};
use crate::{convert, document, state_count};

/// A deterministic machine as plain tables, which starts in state 0.
#[derive(Clone)]
struct Tables {
    /// For each state, on a and on b: the target, and the output if it is a Mealy machine.
    moves: Vec<[Option<(usize, &'static str)>; 2]>,
    moore: Option<Vec<&'static str>>,
}

impl Tables {
    fn random(random: &mut Rng) -> Self {
        let count = random.usize(1..=4);
        let output = |random: &mut Rng| random.choice(["0", "0", "0", "1", "01", "ε"]).unwrap();
        let mut entry = || (random.u8(..8) > 0).then(|| (random.usize(..count), output(random)));
        let moves = (0..count).map(|_| [entry(), entry()]).collect();
        Self { moves, moore: random.bool().then(|| (0..count).map(|_| output(random)).collect()) }
    }

    fn document(&self) -> Document {
        let kind = if self.moore.is_some() { "moore" } else { "mealy" };
        let mut text = format!("kind: {kind}\nstart: q0\n");
        for (from, row) in self.moves.iter().enumerate() {
            text += &format!("states: q{from}\n");
            text.extend(self.moore.iter().map(|all| format!("output q{from}: {}\n", all[from])));
            for (on, (to, output)) in
                ["a", "b"].into_iter().zip(row).filter_map(|(on, m)| Some((on, (*m)?)))
            {
                let effect =
                    if self.moore.is_some() { String::new() } else { format!("/{output}") };
                text += &format!("q{from} -> q{to}: {on}{effect}\n");
            }
        }
        document(&text)
    }

    /// The state reached unless it is stuck, and the output.
    fn run(&self, mut state: usize, word: &str, with_first: bool) -> (Option<usize>, String) {
        let mut output =
            self.moore.as_ref().filter(|_| with_first).map_or("", |all| all[state]).to_owned();
        for symbol in word.bytes() {
            let Some((to, emitted)) = self.moves[state][usize::from(symbol - b'a')] else {
                return (None, output.replace('ε', ""));
            };
            output += self.moore.as_ref().map_or(emitted, |all| all[to]);
            state = to;
        }
        (Some(state), output.replace('ε', ""))
    }

    fn behaviour(&self, state: usize, word: &str, with_first: bool) -> (Verdict, Option<String>) {
        let (end, output) = self.run(state, word, with_first);
        (end.map_or(Verdict::Reject, |_| Verdict::Accept), Some(output))
    }
}

#[test]
fn every_form_gives_the_outputs_of_the_tables() {
    let mut random = Rng::with_seed(1);
    for _ in 0..120 {
        let tables = Tables::random(&mut random);
        let source = tables.document();
        let forms =
            ["mealy", "moore", "min"].map(|target| (converted(&source, target), target != "mealy"));
        for (form, with_first) in forms.into_iter().chain([(source, true)]) {
            for word in words(4) {
                let ran = run(&form, &word);
                assert_eq!((ran.verdict, ran.output), tables.behaviour(0, &word, with_first));
            }
            assert!(played(&form, "abba").len() >= 2);
        }
    }
}

#[test]
fn the_smallest_machine_has_a_state_for_each_behaviour() {
    let mut random = Rng::with_seed(2);
    for _ in 0..500 {
        let tables = Tables::random(&mut random);
        let reached = words(3).filter_map(|word| tables.run(0, &word, true).0);
        let behaviour = |state| -> Vec<_> {
            words(4)
                .map(|word| tables.run(state, &word, true))
                .map(|(end, out)| (end.is_some(), out))
                .collect()
        };
        let behaviours: BTreeSet<_> = reached.map(behaviour).collect();
        assert_eq!(state_count(&convert(&tables.document(), "min")), behaviours.len());
    }
}

#[test]
fn a_witness_is_the_first_word_on_which_they_differ() {
    let mut random = Rng::with_seed(3);
    for _ in 0..600 {
        let one = Tables::random(&mut random);
        let mut other = if random.bool() { Tables::random(&mut random) } else { one.clone() };
        let row = random.usize(..other.moves.len());
        other.moves[row][0] = other.moves[row][0].map(|(_, output)| (0, output));
        let with_first = one.moore.is_some() && other.moore.is_some();
        let differs = |word: &String| {
            one.behaviour(0, word, with_first) != other.behaviour(0, word, with_first)
        };
        let found = compare(&one.document().body, &other.document().body, NATIVE).unwrap();
        assert_eq!(found.map(|difference| difference.word), words(8).find(differs));
    }
}

#[test]
fn a_nondeterministic_machine_shows_a_run_that_gets_through() {
    let source = document("kind: mealy\nstart: p\np -> q: a/0\np -> r: a/1\nr -> r: b/2");
    for form in [&converted(&source, "moore"), &source] {
        let ran = run(form, "ab");
        assert_eq!((ran.verdict, ran.output.unwrap()), (Verdict::Accept, "12".into()));
    }
    assert_eq!(
        compare(&source.body, &source.body, NATIVE).unwrap_err().to_string(),
        "Only a deterministic Mealy machine can be compared. p has two moves on a."
    );
}

#[test]
fn a_stuck_run_is_told_with_its_partial_output() {
    let moore = document("kind: moore\nstart: p\np -> q: a\noutput p: 0\noutput q: 11");
    assert_eq!(
        played(&moore, "aa"),
        [
            "The machine starts in p, whose output 0 comes first.",
            "Reading a takes p to q, whose output is 11.",
            "q has no move on a, so the machine is stuck. The output so far is 011.",
        ]
    );
}

#[test]
fn an_enormous_output_is_undecided_and_does_not_fill_the_memory() {
    let source = document(&format!("kind: mealy\nstart: p\np -> p: a/{}", "x".repeat(100_000)));
    let (word, budget) = ("a".repeat(100_000), &Budget::INSTANT);
    assert_eq!(
        source.body.runnable(budget).unwrap().run(&word, budget).verdict,
        Verdict::Undecided
    );
}
