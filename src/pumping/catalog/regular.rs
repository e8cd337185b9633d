//! Languages for the regular lemma.

use super::{Language, Nature, Puzzle, blocks, count, is_copy, is_palindrome, is_prime, is_square};

pub static PUZZLES: [Puzzle; 18] = [
    Puzzle {
        language: Language {
            definition: "${a^nb^n : n ≥ 0}$",
            alphabet: "ab",
            test: |word| blocks(word).is_some_and(|[m, n]| m == n),
        },
        nature: Nature::DoesNotPump,
        reason: "A machine would have to remember how many $a$’s it has read, without bound.",
    },
    Puzzle {
        language: Language {
            definition: "${a^mb^n : m + n$ is even$}$",
            alphabet: "ab",
            test: |word| blocks(word).is_some_and(|[m, n]| (m + n) % 2 == 0),
        },
        nature: Nature::InClass,
        reason: "It is $(aa)*(ε ∪ ab)(bb)*$.",
    },
    Puzzle {
        language: Language {
            definition: "Palindromes over ${a, b}$",
            alphabet: "ab",
            test: is_palindrome,
        },
        nature: Nature::DoesNotPump,
        reason: "A machine would have to remember the whole first half.",
    },
    Puzzle {
        language: Language {
            definition: "${a^mb^n : m > n}$",
            alphabet: "ab",
            test: |word| blocks(word).is_some_and(|[m, n]| m > n),
        },
        nature: Nature::DoesNotPump,
        reason: "To compare the two counts, a machine would have to remember the first.",
    },
    Puzzle {
        language: Language {
            definition: "Words over ${a, b}$ with as many $a$’s as $b$’s",
            alphabet: "ab",
            test: |word| count(word, b"a") == count(word, b"b"),
        },
        nature: Nature::DoesNotPump,
        reason: "A machine would have to track the difference of the counts, which has no bound.",
    },
    Puzzle {
        language: Language {
            definition: "Words over ${a, b}$ with as many $ab$’s as $ba$’s",
            alphabet: "ab",
            test: |word| count(word, b"ab") == count(word, b"ba"),
        },
        nature: Nature::InClass,
        reason: "$ab$ and $ba$ take turns, so it is enough to compare the first symbol with the last.",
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
            definition: "${a^{3m+5n} : m, n ≥ 0}$",
            alphabet: "a",
            test: |word| (0..=word.len()).step_by(5).any(|fives| (word.len() - fives) % 3 == 0),
        },
        nature: Nature::InClass,
        reason: "It is $(aaa)*(aaaaa)*$.",
    },
    Puzzle {
        language: Language { definition: "${uu : u ∈ {a, b}*}$", alphabet: "ab", test: is_copy },
        nature: Nature::DoesNotPump,
        reason: "A machine would have to remember the whole first half.",
    },
    Puzzle {
        language: Language {
            definition: "${a^nb^n : n ≤ 3}$",
            alphabet: "ab",
            test: |word| blocks(word).is_some_and(|[m, n]| m == n && n <= 3),
        },
        nature: Nature::InClass,
        reason: "It is finite. Once $p$ passes its longest word, there is nothing left to pump.",
    },
    Puzzle {
        language: Language {
            definition: "${a^kb^mc^n :$ if $k = 1$ then $m = n}$",
            alphabet: "abc",
            test: |word| blocks(word).is_some_and(|[k, m, n]| k != 1 || m == n),
        },
        nature: Nature::PumpsAnyway,
        reason: "Any word can be pumped at its start: take $y = aa$ if $k = 2$, and else one symbol. \
                 But if $L$ were regular, so would be $L ∩ ab*c* = {ab^nc^n}$, which does not \
                 pump.",
    },
    Puzzle {
        language: Language {
            definition: "Balanced words of $[$ and $]$",
            alphabet: "[]",
            test: is_balanced,
        },
        nature: Nature::DoesNotPump,
        reason: "A machine would have to remember how many brackets are open, without bound.",
    },
    Puzzle {
        language: Language { definition: "${a^n : n$ is prime$}$", alphabet: "a", test: is_prime },
        nature: Nature::DoesNotPump,
        reason: "Steps of one size from a prime always reach a multiple of that prime.",
    },
    Puzzle {
        language: Language {
            definition: "Multiples of $3$ in binary, with $ε$ as $0$",
            alphabet: "01",
            test: |word| word.iter().fold(0, |rest, digit| (2 * rest + digit - b'0') % 3) == 0,
        },
        nature: Nature::InClass,
        reason: "A DFA needs only the remainder of what it has read so far.",
    },
    Puzzle {
        language: Language {
            definition: "${a^nb^nc^n : n ≥ 0}$",
            alphabet: "abc",
            test: |word| blocks(word).is_some_and(|[k, m, n]| k == m && m == n),
        },
        nature: Nature::DoesNotPump,
        reason: "A machine would have to remember how many $a$’s it has read, without bound.",
    },
    Puzzle {
        language: Language {
            definition: "${a^mb^n : m ≤ n}$",
            alphabet: "ab",
            test: |word| blocks(word).is_some_and(|[m, n]| m <= n),
        },
        nature: Nature::DoesNotPump,
        reason: "To compare the two counts, a machine would have to remember the first.",
    },
    Puzzle {
        language: Language {
            definition: "${uvu^R : u, v ∈ {a, b}^+}$",
            alphabet: "ab",
            test: |word| word.len() >= 3 && word.first() == word.last(),
        },
        nature: Nature::InClass,
        reason: "$v$ can take in all but the first and the last symbol, so only those must agree.",
    },
    Puzzle {
        language: Language {
            definition: "${a^n : n$ is a power of $2}$",
            alphabet: "a",
            test: |word| word.len().is_power_of_two(),
        },
        nature: Nature::DoesNotPump,
        reason: "The gaps between powers of 2 grow, while pumping takes steps of one size.",
    },
];

fn is_balanced(word: &[u8]) -> bool {
    let step = |open: usize, &sign| if sign == b'[' { Some(open + 1) } else { open.checked_sub(1) };
    word.iter().try_fold(0, step) == Some(0)
}
