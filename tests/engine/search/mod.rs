//! String search, against brute force on every short pattern.

mod documents;

use deltahat::base::{Alphabet, Budget, ErrorKind, Silent, Symbol};
use deltahat::finite::search::failure::{self, Pattern};
use deltahat::finite::search::{automaton, scan};

use crate::oracle::words_up_to;

fn words(alphabet: &Alphabet, length: usize) -> Vec<Vec<Symbol>> {
    let names: Vec<String> = alphabet.names().iter().map(ToString::to_string).collect();
    let intern = |word: Vec<String>| word.iter().map(|name| alphabet.find(name).unwrap()).collect();
    words_up_to(&names, length).into_iter().map(intern).collect()
}

/// The most symbols of `pattern` that `text` ends with.
fn overlap(pattern: &[Symbol], text: &[Symbol]) -> usize {
    (0..=pattern.len()).rfind(|&length| text.ends_with(&pattern[..length])).unwrap()
}

#[test]
fn links_and_moves_lead_to_the_longest_overlap() {
    let alphabet = Alphabet::from_iter(["a", "b", "c"]);
    for word in words(&alphabet, 7) {
        let (mut links, mut cells) = (Vec::new(), Vec::new());
        let pattern = Pattern::new(word.clone(), &mut links);
        links.retain(|step| matches!(step, failure::Step::Link { .. }));
        let expected = (1..=word.len())
            .map(|state| failure::Step::Link { state, to: overlap(&word, &word[1..state]) });
        assert_eq!(links, expected.collect::<Vec<_>>());

        let dfa = automaton::build(&pattern, &alphabet, &Budget::NATIVE, &mut cells).unwrap();
        assert_eq!(cells.len(), (word.len() + 1) * 3);
        for automaton::Step { from, on, to, .. } in cells {
            assert_eq!(to.index(), overlap(&word, &[&word[..from.index()], &[on]].concat()));
            assert_eq!(dfa.next(from, on), to);
            assert_eq!(dfa.is_accepting(to), to.index() == word.len());
        }
    }
}

#[test]
fn every_occurrence_is_found_in_linear_time() {
    let alphabet = Alphabet::from_iter(["a", "b"]);
    let texts = words(&alphabet, 9);
    for word in words(&alphabet, 5) {
        let pattern = Pattern::new(word.clone(), &mut Silent);
        for text in &texts {
            let mut steps = Vec::new();
            let expected: Vec<_> =
                (0..=text.len()).filter(|&at| text[at..].starts_with(&word)).collect();
            assert_eq!(scan::occurrences(&pattern, text, &mut steps), expected);
            steps.retain(|step| {
                matches!(step, scan::Step::Match { .. } | scan::Step::Mismatch { .. })
            });
            assert!(steps.len() <= 2 * text.len());
        }
    }
}

#[test]
fn the_steps_tell_each_comparison_and_link() {
    use failure::Step::{FallBack, Link};
    use scan::Step::{Follow, Found, Match, Mismatch};

    let mut steps = Vec::new();
    Pattern::new(b"aab".to_vec(), &mut steps);
    let fall = FallBack { state: 3, from: 1, to: 0 };
    assert_eq!(
        steps,
        [Link { state: 1, to: 0 }, Link { state: 2, to: 1 }, fall, Link { state: 3, to: 0 }]
    );

    let mut steps = Vec::new();
    scan::occurrences(&Pattern::new(b"aa".to_vec(), &mut Silent), b"aab", &mut steps);
    let expected = [
        Match { at: 0, state: 0 },
        Match { at: 1, state: 1 },
        Found { start: 0 },
        Follow { at: 2, from: 2, to: 1 },
        Mismatch { at: 2, state: 1 },
        Follow { at: 2, from: 1, to: 0 },
        Mismatch { at: 2, state: 0 },
    ];
    assert_eq!(steps, expected);
}

#[test]
fn a_pattern_past_the_budget_is_refused() {
    let alphabet = Alphabet::from_iter(["a"]);
    let pattern = Pattern::new(vec![alphabet.find("a").unwrap(); 10], &mut Silent);
    let budget = Budget { max_states: 10, ..Budget::NATIVE };
    let refusal = automaton::build(&pattern, &alphabet, &budget, &mut Silent).unwrap_err();
    assert_eq!(refusal.kind(), ErrorKind::Limit);
}
