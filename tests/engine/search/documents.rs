//! Searches as documents: the player, and the working behind the DFA.

use deltahat::base::Budget;
use deltahat::document::{Document, Graph, Typed, TypedKind};
use deltahat::operations::playback::{Replay, Searching};
use deltahat::operations::{self, Options};
use fastrand::Rng;

use crate::workings::assert_steps_change_nothing;
use crate::{convert_with, document};

fn searches() -> impl Iterator<Item = Typed> {
    let mut random = Rng::with_seed(3);
    let mut word = move |lengths| {
        let length = random.usize(lengths);
        (0..length).map(|_| random.char('a'..='b')).collect::<String>()
    };
    (0..60).map(move |_| Typed::new(TypedKind::Search, &word(1..6), &(word(0..20) + "ab")))
}

#[test]
fn the_dfa_accepts_the_words_that_end_in_the_pattern() {
    for search in searches() {
        let expression = document(&format!("re: (a|b)*{}", search.source()));
        let dfa = convert_with(&Document::new("", search), "dfa", &Options::default()).result;
        assert_eq!(operations::compare(&dfa.body, &expression.body, &Budget::NATIVE), Ok(None));
    }
    assert_steps_change_nothing("dfa", searches().map(|search| Document::new("", search)));
}

#[test]
fn at_every_step_what_is_shown_as_matched_does_match() {
    for search in searches() {
        let searching = Searching::new(&search).unwrap();
        let graph = Graph::of_pattern(&searching.pattern);
        for step in 0..searching.step_count() - 1 {
            let standing = searching.standing(step).unwrap();
            assert_eq!(search.sample()[standing.matched], search.source()[..standing.state]);
            assert!(searching.lit(&graph, step).contains(&graph.states[standing.state].id));
            assert_eq!(searching.frame(step).tapes.len(), 2);
        }
    }
}
