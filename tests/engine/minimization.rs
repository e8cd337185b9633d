use std::collections::HashSet;

use deltahat::base::{Budget, Silent};
use deltahat::document::Document;
use deltahat::finite::subset::determinize;
use deltahat::finite::table_filling::Step;
use deltahat::finite::{Dfa, StateId, hopcroft, refinement, table_filling};
use deltahat::formats::text;
use fastrand::Rng;

use crate::oracle::{Language, Paths, words_up_to};
use crate::{compile, convert, random, state_count};

const MOST_STATES: usize = 6;

fn dfas(seed: u64) -> impl Iterator<Item = Document> {
    let mut random = Rng::with_seed(seed);
    (0..400).map(move |index| {
        random::dfa(&mut random, if index % 4 == 0 { &["a"] } else { &["a", "b"] }, MOST_STATES)
    })
}

/// The distinct residuals. With the dead state there are at most n + 1, so words of up to n
/// symbols reach them all and tell them apart.
fn class_count(source: &Document) -> usize {
    let paths = Paths::of(source.automaton().unwrap());
    let words = words_up_to(&Language::of(source).symbols, MOST_STATES);
    let reached: HashSet<Vec<usize>> =
        words.iter().map(|word| paths.ends(&paths.starts, word).into_iter().collect()).collect();
    let residual = |states: &Vec<usize>| -> Vec<bool> {
        words.iter().map(|word| paths.accepts_from(states, word)).collect()
    };
    reached.iter().map(residual).collect::<HashSet<_>>().len()
}

#[test]
fn the_minimal_dfa_has_one_state_for_each_residual() {
    for source in dfas(1) {
        let minimal = convert(&source, "min");
        assert_eq!(state_count(&minimal), class_count(&source), "{}", text::write(&source));
        assert_eq!(convert(&source, "min-table"), minimal);
    }
}

#[test]
fn the_three_methods_find_the_same_classes() {
    let mut random = Rng::with_seed(2);
    let nfas = (0..400).map(|_| random::nfa(&mut random, &["a", "b", "c"], 9));
    for source in nfas.chain(dfas(2)) {
        let dfa = determinize(&compile(&source).nfa, &Budget::NATIVE, &mut Silent).unwrap().dfa;
        let classes = hopcroft::equivalent_states(&dfa);
        assert_eq!(table_filling::equivalent_states(&dfa, &mut Silent), classes);
        assert_eq!(refinement::equivalent_states(&dfa, &mut Silent), classes);
    }
}

#[test]
fn each_mark_has_a_shortest_word_that_tells_its_pair_apart() {
    let mut marks = 0;
    for source in dfas(3) {
        let (dfa, kept) = Dfa::from_deterministic(&compile(&source).nfa, &Budget::NATIVE).unwrap();
        let paths = Paths::of(source.automaton().unwrap());
        // The dead state comes after those that were kept, and is no state of the drawing.
        let accepts = |state: StateId, word: &[String]| {
            kept.get(state.index()).is_some_and(|drawn| paths.accepts_from(&[drawn.index()], word))
        };
        let words = words_up_to(&Language::of(&source).symbols, MOST_STATES);
        let mut steps = Vec::new();
        table_filling::equivalent_states(&dfa, &mut steps);
        for step in steps {
            let (pairs, word) = match step {
                Step::Acceptance(pairs) => (pairs, Vec::new()),
                Step::Mark { pair, word, .. } => (vec![pair], word),
            };
            let word: Vec<String> =
                word.iter().map(|&s| dfa.alphabet().name(s).to_string()).collect();
            for (p, q) in pairs {
                let first = words.iter().find(|word| accepts(p, word) != accepts(q, word));
                assert_eq!(first, Some(&word), "{}", text::write(&source));
                marks += usize::from(word.len() > 1);
            }
        }
    }
    assert!(marks > 50);
}
