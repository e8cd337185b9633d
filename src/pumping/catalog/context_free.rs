//! Languages for the context-free lemma.

use super::{Language, Nature, Puzzle, blocks, count, is_copy, is_palindrome, is_prime, is_square};

pub static PUZZLES: [Puzzle; 14] = [
    Puzzle {
        language: Language {
            definition: "${a^nb^nc^n : n ≥ 0}$",
            alphabet: "abc",
            test: |word| blocks(word).is_some_and(|[k, m, n]| k == m && m == n),
        },
        nature: Nature::DoesNotPump,
        reason: "In $a^pb^pc^p$, the part $vwx$ is too short to reach all three letters.",
    },
    Puzzle {
        language: Language {
            definition: "${a^nb^n : n ≥ 0}$",
            alphabet: "ab",
            test: |word| blocks(word).is_some_and(|[m, n]| m == n),
        },
        nature: Nature::InClass,
        reason: "It has the grammar $S → aSb | ε$.",
    },
    Puzzle {
        language: Language {
            definition: "${a^mb^na^nb^m : m, n ≥ 0}$",
            alphabet: "ab",
            test: |word| four_blocks(word).any(|[k, l, m, n]| k == n && l == m),
        },
        nature: Nature::InClass,
        reason: "The pairs are nested: $S → aSb | T$ and $T → bTa | ε$.",
    },
    Puzzle {
        language: Language {
            definition: "${a^mb^na^mb^n : m, n ≥ 0}$",
            alphabet: "ab",
            test: |word| four_blocks(word).any(|[k, l, m, n]| k == m && l == n),
        },
        nature: Nature::DoesNotPump,
        reason: "The pairs cross. In $a^pb^pa^pb^p$, the part $vwx$ cannot reach two blocks that \
                 must agree.",
    },
    Puzzle {
        language: Language { definition: "${ss : s ∈ {a, b}*}$", alphabet: "ab", test: is_copy },
        nature: Nature::DoesNotPump,
        reason: "In $a^pb^pa^pb^p$, the part $vwx$ cannot reach a block and its copy.",
    },
    Puzzle {
        language: Language {
            definition: "Palindromes over ${a, b}$",
            alphabet: "ab",
            test: is_palindrome,
        },
        nature: Nature::InClass,
        reason: "They have the grammar $S → aSa | bSb | a | b | ε$.",
    },
    Puzzle {
        language: Language {
            definition: "${a^kb^mc^n : k ≤ m ≤ n}$",
            alphabet: "abc",
            test: |word| blocks(word).is_some_and(|[k, m, n]| k <= m && m <= n),
        },
        nature: Nature::DoesNotPump,
        reason: "In $a^pb^pc^p$, pump up if $vx$ has no $c$, and down if it has one.",
    },
    Puzzle {
        language: Language {
            definition: "${a^n : n$ is a square$}$",
            alphabet: "a",
            test: is_square,
        },
        nature: Nature::DoesNotPump,
        reason: "The gaps between squares grow, while pumping takes steps of one size.",
    },
    Puzzle {
        language: Language {
            definition: "${a^mb^nc^{m+n} : m, n ≥ 0}$",
            alphabet: "abc",
            test: |word| blocks(word).is_some_and(|[k, m, n]| k + m == n),
        },
        nature: Nature::InClass,
        reason: "It has the grammar $S → aSc | T$ and $T → bTc | ε$.",
    },
    Puzzle {
        language: Language {
            definition: "${a^jb^kc^md^n : j = 0$ or $k = m = n}$",
            alphabet: "abcd",
            test: |word| blocks(word).is_some_and(|[j, k, m, n]| j == 0 || (k == m && m == n)),
        },
        nature: Nature::PumpsAnyway,
        reason: "Any word can be pumped at its first symbol. But if $L$ were context-free, so \
                 would be $L ∩ ab*c*d* = {ab^nc^nd^n}$, which does not pump.",
    },
    Puzzle {
        language: Language {
            definition: "Words with equally many $a$’s, $b$’s and $c$’s",
            alphabet: "abc",
            test: |word| [b"b", b"c"].iter().all(|other| count(word, other) == count(word, b"a")),
        },
        nature: Nature::DoesNotPump,
        reason: "It has $a^pb^pc^p$, where $vwx$ is too short to reach all three letters.",
    },
    Puzzle {
        language: Language {
            definition: "${a^kb^mc^n : k = m$ or $m = n}$",
            alphabet: "abc",
            test: |word| blocks(word).is_some_and(|[k, m, n]| k == m || m == n),
        },
        nature: Nature::InClass,
        reason: "It is the union of two context-free languages, each of which compares one pair.",
    },
    Puzzle {
        language: Language { definition: "${a^n : n$ is prime$}$", alphabet: "a", test: is_prime },
        nature: Nature::DoesNotPump,
        reason: "Steps of one size from a prime always reach a multiple of that prime.",
    },
    Puzzle {
        language: Language {
            definition: "${a^nb^{2n} : n ≥ 0}$",
            alphabet: "ab",
            test: |word| blocks(word).is_some_and(|[m, n]| 2 * m == n),
        },
        nature: Nature::InClass,
        reason: "It has the grammar $S → aSbb | ε$.",
    },
];

/// The ways to read the word as aᵏbˡaᵐbⁿ. There are several when some block is empty.
fn four_blocks(word: &[u8]) -> impl Iterator<Item = [usize; 4]> {
    let first_turn = word.windows(2).position(|pair| pair == b"ba");
    let cuts = first_turn.map_or(0..=word.len(), |turn| turn + 1..=turn + 1);
    cuts.filter_map(|cut| {
        let ([k, l], [m, n]) = (blocks(&word[..cut])?, blocks(&word[cut..])?);
        Some([k, l, m, n])
    })
}
