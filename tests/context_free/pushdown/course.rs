//! The gallery's machines against the definitions of their languages, and other tools' faults.

use super::{compile, language};
use crate::support::{all_words, document, example};

#[track_caller]
fn assert_language(title: &str, symbols: &str, longest: usize, is_member: fn(&str) -> bool) {
    let members = all_words(symbols, longest).into_iter().filter(|word| is_member(word));
    assert_eq!(language(&example(title), symbols, longest), members.collect(), "{title}");
}

/// Whether it is `letters`, each repeated equally often.
fn is_in_blocks(word: &str, letters: &str) -> bool {
    word.chars().eq(letters.chars().flat_map(|letter| vec![letter; word.len() / letters.len()]))
}

fn is_palindrome(word: &str) -> bool {
    word.chars().eq(word.chars().rev())
}

fn is_balanced(word: &str) -> bool {
    word.is_empty() || word.contains("()") && is_balanced(&word.replace("()", ""))
}

#[test]
fn the_classic_machines_accept_their_languages_both_ways() {
    for way in ["by final state", "by empty stack"] {
        assert_language(&format!("aⁿbⁿ {way}"), "ab", 8, |word| is_in_blocks(word, "ab"));
        assert_language(&format!("Balanced brackets {way}"), "()", 8, is_balanced);
        let (even, marked) =
            (format!("Even palindromes {way}"), format!("Palindromes around c {way}"));
        assert_language(&even, "ab", 8, |word| word.len() % 2 == 0 && is_palindrome(word));
        assert_language(&marked, "abc", 5, |word| {
            word.matches('c').count() == 1 && is_palindrome(word)
        });
        assert!(!compile(&example(&even)).is_deterministic());
        assert!(compile(&example(&marked)).is_deterministic());
    }
}

#[test]
fn two_stacks_and_counters_accept_their_languages() {
    assert_language("aⁿbⁿcⁿ on two stacks", "abc", 6, |word| is_in_blocks(word, "abc"));
    assert_language("Twice as many b’s on a counter", "ab", 9, |word| is_in_blocks(word, "abb"));
    assert_language("Powers of two on two counters", "a", 33, |word| word.len().is_power_of_two());
}

#[test]
fn pushing_for_ever_hides_no_verdict() {
    assert_language("A stack that grows for ever", "ab", 3, |word| word == "a");
}

#[test]
fn popping_the_last_symbol_accepts_only_by_empty_stack() {
    for (way, count) in [("final-state", 0), ("empty-stack", 1), ("both", 0)] {
        let machine =
            document(&format!("kind: pda\nacceptance: {way}\nstart: p\np -> p: a, Z → ε"));
        assert_eq!(language(&machine, "a", 2).len(), count, "{way}");
    }
}

#[test]
fn the_leftmost_pushed_symbol_ends_on_top() {
    let machine = document(
        "kind: pda\nstart: p\naccept: r\np -> q: ε, ε → AB\nq -> q: a, A → ε; b, B → ε\nq -> r: ε, Z → Z",
    );
    assert_eq!(language(&machine, "ab", 3), ["ab".into()].into());
}
