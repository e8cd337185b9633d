//! The examples, against the definitions of what they do.

use deltahat::base::{Budget, Verdict};

use super::{compiled, run, verdict_of};
use crate::support::{all_words, example};

fn assert_decides(title: &str, words: &[String], is_in: impl Fn(&str) -> bool) {
    let machine = compiled(&example(title));
    for word in words {
        let verdict = run(&machine, word, &Budget::INSTANT).0;
        assert_eq!(verdict, verdict_of(is_in(word)), "{title}: {word}");
    }
}

fn is_in_equal_blocks(word: &str, symbols: &str) -> bool {
    let block = |symbol: char| symbol.to_string().repeat(word.len() / symbols.len());
    word == symbols.chars().map(block).collect::<String>()
}

fn has_equal_counts(word: &str, symbols: &str) -> bool {
    symbols.chars().all(|symbol| word.matches(symbol).count() * symbols.len() == word.len())
}

#[test]
fn deciders_agree_with_their_definitions() {
    let (ab, abc) = (all_words("ab", 7), all_words("abc", 6));
    let is_palindrome = |word: &str| word.chars().eq(word.chars().rev());
    assert_decides("0ⁿ1ⁿ by crossing off", &all_words("01", 8), |w| {
        is_in_equal_blocks(w, "01")
    });
    assert_decides("aⁿbⁿcⁿ by crossing off", &abc, |word| is_in_equal_blocks(word, "abc"));
    assert_decides("w#w", &all_words("01#", 6), |word| {
        word.split_once('#').is_some_and(|(left, right)| left == right)
    });
    assert_decides("A power of two of zeros", &all_words("0", 65), |w| w.len().is_power_of_two());
    assert_decides("Palindromes on one tape", &ab, is_palindrome);
    assert_decides("Palindromes on two tapes", &ab, is_palindrome);
    assert_decides("Palindromes with a stored letter", &all_words("amz", 5), is_palindrome);
    assert_decides("As many a’s as b’s, on two tracks", &ab, |word| {
        has_equal_counts(word, "ab")
    });
    assert_decides("As many a’s as b’s as c’s, in linear space", &abc, |word| {
        has_equal_counts(word, "abc")
    });
    assert_decides("ww by guessing the middle", &ab, |word| {
        word[..word.len() / 2] == word[word.len() / 2..]
    });
}

#[test]
fn computers_leave_their_results() {
    let titles = ["Unary addition", "Unary multiplication", "Binary increment"];
    let [add, multiply, increment] = titles.map(|title| compiled(&example(title)));
    let ones = |count| "1".repeat(count);
    for number in 0..36 {
        let (m, n) = (number / 6, number % 6);
        for (machine, word, tape) in [
            (&add, format!("{}+{}", ones(m), ones(n)), ones(m + n)),
            (&multiply, format!("{}*{}", ones(m), ones(n)), ones(m * n)),
            (&increment, format!("{number:b}"), format!("{:b}", number + 1)),
        ] {
            assert_eq!(run(machine, &word, &Budget::INSTANT), (Verdict::Accept, tape), "{word}");
        }
    }
}

/// Whether some path from the last of `path` without repeats ends as wanted.
fn extends(word: &str, path: &[usize], is_wanted: &dyn Fn(&[usize], usize) -> bool) -> bool {
    let rows: Vec<&str> = word.split('#').skip(1).collect();
    let mut next = rows[path[path.len() - 1]].match_indices('1').map(|(to, _)| to);
    is_wanted(path, rows.len())
        || next.any(|to| !path.contains(&to) && extends(word, &[path, &[to]].concat(), is_wanted))
}

#[test]
fn graph_machines_agree_with_trying_every_path() {
    let mut rng = fastrand::Rng::with_seed(3);
    let graph = |index: usize| {
        let size = 1 + index % 5;
        let cell = |at: usize| {
            let edge = if rng.u8(..5) < 2 { "1" } else { "0" };
            [if at.is_multiple_of(size) { "#" } else { "" }, edge].concat()
        };
        (0..size * size).map(cell).collect()
    };
    let graphs: Vec<String> = (0..150).map(graph).collect();
    assert_decides("Graph reachability", &graphs, |word| {
        extends(word, &[0], &|path, size| path.contains(&(size - 1)))
    });
    assert_decides("Hamiltonian path by guessing", &graphs, |word| {
        let mut starts = 0..word.matches('#').count();
        starts.any(|start| extends(word, &[start], &|path, size| path.len() == size))
    });
}

#[test]
fn only_the_guessing_examples_have_a_choice() {
    for title in ["Hamiltonian path by guessing", "ww by guessing the middle"] {
        assert!(!compiled(&example(title)).machine.is_deterministic(), "{title}");
    }
    for title in ["Graph reachability", "Palindromes with a stored letter", "Unary multiplication"]
    {
        assert!(compiled(&example(title)).machine.is_deterministic(), "{title}");
    }
}
