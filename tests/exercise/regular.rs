//! Witnesses and hints for finite automata, against plain enumeration.

use deltahat::operations::marking::{Witness, mend};
use fastrand::Rng;

use crate::support::document;
use crate::{BUDGET, check, checker, indented};

const STATES: usize = 3;

/// A complete DFA over {a, b} that starts in state 0.
#[derive(Clone)]
struct Table {
    next: [[usize; 2]; STATES],
    accepting: [bool; STATES],
}

impl Table {
    fn random(random: &mut Rng) -> Self {
        let next = [(); STATES].map(|()| [(); 2].map(|()| random.usize(..STATES)));
        Self { next, accepting: [(); STATES].map(|()| random.bool()) }
    }

    fn accepts(&self, word: &str) -> bool {
        self.accepting[word.bytes().fold(0, |state, on| self.next[state][usize::from(on - b'a')])]
    }

    fn text(&self) -> String {
        let state = |(state, [a, b]): (usize, &[usize; 2])| {
            let mark =
                if self.accepting[state] { format!("accept: q{state}\n") } else { String::new() };
            format!("{mark}q{state} -> q{a}: a\nq{state} -> q{b}: b\n")
        };
        "states: q0, q1, q2\nstart: q0\n".to_owned()
            + &String::from_iter(self.next.iter().enumerate().map(state))
    }

    /// All that differ in one mark or one target, each with the state concerned.
    fn neighbours(&self) -> Vec<(usize, Self)> {
        let mut all = Vec::new();
        for state in 0..STATES {
            let mut other = self.clone();
            other.accepting[state] ^= true;
            all.push((state, other));
            for (on, to) in (0..2).flat_map(|on| (0..STATES).map(move |to| (on, to))) {
                let mut other = self.clone();
                other.next[state][on] = to;
                all.push((state, other));
            }
        }
        all
    }
}

/// Every word that is shorter than the product of two tables is large, in order.
fn words() -> Vec<String> {
    let longer = |words: &Vec<String>| {
        Some(words.iter().flat_map(|w| [w.clone() + "a", w.clone() + "b"]).collect())
    };
    std::iter::successors(Some(vec![String::new()]), longer)
        .take(STATES * STATES)
        .flatten()
        .collect()
}

#[test]
fn both_witnesses_are_the_shortest() {
    let (random, words) = (&mut Rng::with_seed(1), words());
    for _ in 0..40 {
        let (right, given) = (Table::random(random), Table::random(random));
        let first = |verdict| {
            words.iter().find(|w| right.accepts(w) == verdict && given.accepts(w) != verdict)
        };
        let mut expected = Vec::from_iter([true, false].into_iter().filter_map(first).cloned());
        expected.sort_by_key(|word| (word.len(), word.clone()));
        let marked = check(
            &checker(&format!("length: 4\nreference:{}", indented(&right.text()))),
            &given.text(),
        );
        let found = Vec::from_iter(marked.faults.into_iter().filter_map(|fault| fault.witness));
        assert_eq!(marked.correct, Some(expected.is_empty()));
        assert_eq!(found, Vec::from_iter(expected.into_iter().map(Witness::Word)));
    }
}

#[test]
fn a_hint_points_at_a_state_where_one_edit_mends() {
    let (random, words) = (&mut Rng::with_seed(2), words());
    let mut hints = 0;
    for _ in 0..60 {
        let right = Table::random(random);
        let (_, given) = random.choice(right.neighbours()).unwrap();
        let is_right = |table: &Table| words.iter().all(|w| table.accepts(w) == right.accepts(w));
        let checker =
            checker(&format!("answer: dfa\nlength: 0\nreference:{}", indented(&right.text())));
        let hint = mend(checker.exercise(), &document(&given.text()).body, BUDGET);
        assert_eq!(hint.is_none(), is_right(&given), "{}", given.text());
        if let Some(hint) = hint {
            let mends = |(state, table): &(usize, Table)| *state == hint.state && is_right(table);
            assert!(given.neighbours().iter().any(mends), "{}\n{}", given.text(), hint.sentence);
            hints += 1;
        }
    }
    assert!(hints > 15);
}

#[test]
fn the_score_follows_the_rule() {
    let ends_in_b =
        checker("answer: dfa\nconstraints: complete\nlength: 2\nreference: re: (a|b)*b");
    let percent = |answer| check(&ends_in_b, answer).percent;
    assert_eq!(percent("start: p\naccept: q\np -> p: a\np -> q: b\nq -> p: a\nq -> q: b"), 100);
    assert_eq!(percent("start: p\naccept: q\np -> p: a, b\np -> q: b"), 25);
    assert_eq!(percent("start: p\naccept: p\np -> p: a, b"), 0);
    assert_eq!(percent("start: p\np -> p: a, b"), 0);
    // It accepts all of b, ab and bb, and rejects three of ε, a, aa and ba: 90 × (1 + ¾ − 1).
    assert_eq!(percent("start: p\naccept: q\np -> p: a\np -> q: b\nq -> q: a, b"), 68);
    assert_eq!(percent("re: (a|b)*b"), 0);
}
