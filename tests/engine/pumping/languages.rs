//! Each membership test against a second description of its language.

use std::collections::BTreeSet;

use deltahat::pumping::{Lemma, Nature};
use deltahat::{Document, Verdict};

use super::{all_words, puzzle, short_words};

#[test]
fn the_regular_languages_are_those_of_expressions() {
    let expressions = [
        ("m + n", "(aa)*(ε|ab)(bb)*"),
        ("as many $ab$", "ε|a|b|a(a|b)*a|b(a|b)*b"),
        ("3m+5n", "(aaa|aaaaa)*"),
        ("n ≤ 3", "ε|ab|aabb|aaabbb"),
        ("binary", "(0|1(01*0)*1)*"),
        ("uvu", "a(a|b)+a|b(a|b)+b"),
    ];
    let regular = Lemma::Regular.puzzles().iter().filter(|puzzle| puzzle.nature == Nature::InClass);
    assert_eq!(regular.count(), expressions.len());
    for (definition, expression) in expressions {
        let puzzle = puzzle(definition);
        assert_eq!(puzzle.nature, Nature::InClass);
        let expression: Document = format!("re: {expression}").parse().unwrap();
        for word in short_words(puzzle.language.alphabet) {
            let expected = expression.run(&word).unwrap().verdict == Verdict::Accept;
            assert_eq!(puzzle.language.contains(&word), expected, "{word} in {definition}");
        }
    }
}

fn blocks(keep: impl Fn(usize, usize, usize) -> bool) -> Vec<String> {
    let counts = (0..1000).map(|n| (n / 100, n / 10 % 10, n % 10));
    let word = |(a, b, c)| "a".repeat(a) + &"b".repeat(b) + &"c".repeat(c);
    counts.filter(|&(a, b, c)| keep(a, b, c)).map(word).collect()
}

/// What five insertions of `pairs` can make of the empty word.
fn by_inserting(pairs: &[&str]) -> Vec<String> {
    let mut words = BTreeSet::from([String::new()]);
    for _ in 0..5 {
        for word in words.clone() {
            for (at, pair) in (0..=word.len()).flat_map(|at| pairs.iter().map(move |p| (at, p))) {
                words.insert(format!("{}{pair}{}", &word[..at], &word[at..]));
            }
        }
    }
    words.into_iter().collect()
}

#[test]
fn the_other_languages_are_those_that_their_definitions_generate() {
    let unary = |lengths: &[usize]| lengths.iter().map(|&n| "a".repeat(n)).collect::<Vec<_>>();
    let halves = all_words("ab", 4);
    let mirrored = |half: &String| {
        ["", "a", "b"]
            .map(|middle| format!("{half}{middle}{}", String::from_iter(half.chars().rev())))
    };
    let generated = [
        ("{a^nb^n : n ≥ 0}", blocks(|a, b, c| a == b && c == 0)),
        ("m > n", blocks(|a, b, c| a > b && c == 0)),
        ("m ≤ n", blocks(|a, b, c| a <= b && c == 0)),
        ("a^nb^nc^n", blocks(|a, b, c| a == b && b == c)),
        ("k = 1", blocks(|a, b, c| if a == 1 { b == c } else { true })),
        ("square", unary(&[0, 1, 4, 9, 16, 25, 36])),
        ("prime", unary(&[2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37])),
        ("power", unary(&[1, 2, 4, 8, 16, 32])),
        ("Palindromes", halves.iter().flat_map(mirrored).collect()),
        ("{uu", halves.iter().map(|half| half.repeat(2)).collect()),
        ("as many $a$", by_inserting(&["ab", "ba"])),
        ("Balanced", by_inserting(&["[]"])),
    ];
    let others = Lemma::Regular.puzzles().iter().filter(|puzzle| puzzle.nature != Nature::InClass);
    assert_eq!(others.count(), generated.len());
    for (definition, members) in generated {
        let language = &puzzle(definition).language;
        for word in short_words(language.alphabet) {
            assert_eq!(language.contains(&word), members.contains(&word), "{word} in {definition}");
        }
    }
}
