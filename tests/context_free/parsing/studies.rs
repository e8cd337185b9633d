//! The worked solutions of parsing.

use deltahat::base::Budget;
use deltahat::operations::study::{self, Request};
use deltahat::operations::{Figure, Working};

use super::{document, random_sources};
use crate::support::show;

fn conclusion(rules: &str, name: &str, text: &str) -> String {
    let working = show(&document(rules), name, &Request::with(text));
    working.steps.last().unwrap().sentence.to_string()
}

/// The nodes that are on show at each step, in alphabetical order.
fn growth(working: &Working) -> Vec<String> {
    let Figure::Chart(chart) = &working.given.figure else { panic!("no tree") };
    let shown = |step| {
        let alive = chart.nodes.iter().filter(|node| node.life.contains(&step));
        let mut texts = Vec::from_iter(alive.map(|node| node.text()));
        texts.sort();
        texts.concat()
    };
    (0..working.steps.len() - 1).map(shown).collect()
}

#[test]
fn the_tree_grows_in_step_with_the_derivation() {
    let source = document("S -> AB; A -> a; B -> b");
    for (name, expected) in [
        ("leftmost", ["S", "ABS", "ABSa", "ABSab"]),
        ("rightmost", ["S", "ABS", "ABSb", "ABSab"]),
        ("bottom-up", ["ab", "Aab", "ABab", "ABSab"]),
    ] {
        assert_eq!(growth(&show(&source, name, &Request::with("ab"))), expected);
    }
}

#[test]
fn a_rejection_says_where_the_word_goes_wrong() {
    for (rules, word, why) in [
        ("E -> E+a | a", "a++", "after a+ must come a, not +."),
        ("E -> E+a | a", "aa", "after a must come + or the end, not a."),
        ("E -> E+a | a", "a+", "after a+ must come a, but it ends there."),
        ("E -> E+a | a", "", "a word must start with a, but this one is empty."),
        ("S -> SS | ε", "a", "the grammar derives only ε."),
        ("S -> aSb", "ab", "the grammar derives no word at all."),
    ] {
        assert_eq!(conclusion(rules, "leftmost", word), format!("The word is rejected: {why}"));
    }
}

#[test]
fn pumped_brackets_are_grouped_by_others() {
    assert!(conclusion("S -> (S) | a", "words", "1").contains("every [(]ⁿ a [)]ⁿ."));
}

#[test]
fn every_study_plays_on_random_grammars() {
    for source in random_sources(11, 40).map(|rules| document(&rules)) {
        for name in ["leftmost", "rightmost", "bottom-up", "cyk"] {
            for word in ["", "a", "abb", "ac"] {
                show(&source, name, &Request::with(word));
            }
        }
        show(&source, "words", &Request::default());
        show(&source, "ambiguity", &Request::with("5"));
    }
}

#[test]
fn what_cannot_be_shown_is_refused_with_the_reason() {
    let source = document("S -> aSb | ε");
    for (name, text, why) in [
        ("cyk", "a".repeat(41), "limit of 40 symbols"),
        ("words", "many".into(), "must be a whole number"),
        ("ambiguity", "1001".into(), "up to 1,000"),
    ] {
        let study = study::find(name, &source.body).unwrap();
        let error = study.run(&source, &Request::with(text), &Budget::NATIVE).unwrap_err();
        assert!(error.to_string().contains(why), "{error}");
    }
}
