//! The computer's moves, against every split that the lemma allows.

use std::collections::BTreeSet;

use deltahat::pumping::Lemma::ContextFree;
use deltahat::pumping::{Game, MAX_I, Move, Nature, Position, Puzzle, Side, Split};

use crate::oracle;
use crate::support::all_words;

const MAX_P: usize = 6;

fn puzzle(definition: &str) -> &'static Puzzle {
    ContextFree.puzzles().iter().find(|it| it.language.definition.contains(definition)).unwrap()
}

fn short_words(puzzle: &Puzzle) -> (Vec<String>, usize) {
    let longest = [30, 10, 7, 6][puzzle.language.alphabet.len() - 1];
    (all_words(puzzle.language.alphabet, longest), longest)
}

fn after(game: &Game, next: Move) -> Option<Game> {
    let mut game = game.clone();
    game.play(next).ok().map(|()| game)
}

/// Straight from the statement of the lemma.
fn every_split(length: usize, p: usize) -> Vec<Split> {
    let thirds =
        (0..(p + 1).pow(3)).map(|n| [n % (p + 1), n / (p + 1) % (p + 1), n / (p + 1).pow(2)]);
    let legal = thirds.filter(|[v, w, x]| v + w + x <= p.min(length) && v + x > 0);
    legal.flat_map(|[v, w, x]| (0..=length - v - w - x).map(move |u| Split([u, v, w, x]))).collect()
}

fn pumped(word: &str, Split([u, v, w, x]): Split, i: usize) -> String {
    let (a, b, c, d) = (u, u + v, u + v + w, u + v + w + x);
    [&word[..a], &word[a..b].repeat(i), &word[b..c], &word[c..d].repeat(i), &word[d..]].concat()
}

#[test]
fn the_splits_that_are_searched_give_all_that_any_split_gives() {
    for (word, p) in [("abcdefgh", 1), ("abcdefgh", 4), ("abcdef", 6)] {
        let listed = ContextFree.splits(word.len(), p).map(|it| [0, 2].map(|i| it.pumped(word, i)));
        let all =
            every_split(word.len(), p).into_iter().map(|it| [0, 2].map(|i| pumped(word, it, i)));
        assert_eq!(listed.collect::<BTreeSet<_>>(), all.collect());
    }
}

#[test]
fn the_context_free_languages_are_those_of_grammars() {
    let grammars = [
        ("{a^nb^n :", "S -> aSb | ε"),
        ("a^mb^na^nb^m", "S -> aSb | T; T -> bTa | ε"),
        ("Palindromes", "S -> aSa | bSb | a | b | ε"),
        ("m+n", "S -> aSc | T; T -> bTc | ε"),
        ("or $m = n", "S -> XC | AY; X -> aXb | ε; Y -> bYc | ε; A -> aA | ε; C -> cC | ε"),
        ("2n", "S -> aSbb | ε"),
    ];
    let in_class = ContextFree.puzzles().iter().filter(|it| it.nature == Nature::InClass);
    assert_eq!(in_class.count(), grammars.len());
    for (definition, source) in grammars {
        let puzzle = puzzle(definition);
        let (words, longest) = short_words(puzzle);
        let members = words.into_iter().filter(|word| puzzle.language.contains(word));
        assert_eq!(puzzle.nature, Nature::InClass);
        assert_eq!(
            members.collect::<BTreeSet<_>>(),
            oracle::words(&oracle::grammar(source), longest)
        );
    }
}

#[test]
fn the_other_languages_are_those_that_their_definitions_generate() {
    let blocks = |letters: &str, keep: fn([usize; 4]) -> bool| -> BTreeSet<String> {
        let counts = (0..8_usize.pow(4)).map(|n| [n % 8, n / 8 % 8, n / 64 % 8, n / 512]);
        let word = |counts: [usize; 4]| {
            letters.chars().zip(counts).map(|(letter, n)| letter.to_string().repeat(n)).collect()
        };
        counts.filter(|&counts| keep(counts)).map(word).collect()
    };
    let unary = |lengths: &[usize]| lengths.iter().map(|&n| "a".repeat(n)).collect();
    let equal = blocks("abc", |[a, b, c, _]| a == b && b == c);
    let is_shuffled = |word: &String| {
        let mut letters: Vec<char> = word.chars().collect();
        letters.sort_unstable();
        equal.contains(&String::from_iter(letters))
    };
    let generated = [
        ("equally many", all_words("abc", 6).into_iter().filter(is_shuffled).collect()),
        ("{a^nb^nc^n", equal),
        ("a^mb^na^mb^n", blocks("abab", |[a, b, c, d]| a == c && b == d)),
        ("k ≤ m ≤ n", blocks("abc", |[a, b, c, _]| a <= b && b <= c)),
        ("j = 0", blocks("abcd", |[a, b, c, d]| a == 0 || (b == c && c == d))),
        ("{ss", all_words("ab", 5).iter().map(|half| half.repeat(2)).collect()),
        ("square", unary(&[0, 1, 4, 9, 16, 25])),
        ("prime", unary(&[2, 3, 5, 7, 11, 13, 17, 19, 23, 29])),
    ];
    let others = ContextFree.puzzles().iter().filter(|it| it.nature != Nature::InClass);
    assert_eq!(others.count(), generated.len());
    for (definition, members) in generated {
        let puzzle = puzzle(definition);
        for word in short_words(puzzle).0 {
            assert_eq!(
                puzzle.language.contains(&word),
                members.contains(&word),
                "{word} in {definition}"
            );
        }
    }
}

#[test]
fn the_computer_beats_every_defence_of_a_language_that_does_not_pump() {
    for puzzle in ContextFree.puzzles().iter().filter(|it| it.nature == Nature::DoesNotPump) {
        let opening = Game::new(ContextFree, puzzle, Side::Defender, 0);
        for p in 1..=MAX_P {
            let game = after(&opening, Move::Length(p)).unwrap();
            let Position::AwaitsSplit { word, .. } = game.position() else { panic!("{puzzle:?}") };
            for split in every_split(word.len(), p) {
                let end = after(&game, Move::Split(split)).unwrap();
                let Position::Pumped(round) = end.position() else { panic!("{puzzle:?}") };
                assert!(!puzzle.language.contains(&pumped(word, split, round.i)), "{round:?}");
                assert_eq!(end.winner(), Some(Side::Challenger));
            }
        }
    }
}

#[test]
fn the_computer_beats_every_challenge_of_a_language_that_pumps() {
    for puzzle in ContextFree.puzzles().iter().filter(|it| it.nature != Nature::DoesNotPump) {
        let opening = Game::new(ContextFree, puzzle, Side::Challenger, 0);
        let stretched = |word: &String| word.chars().flat_map(|letter| [letter; 4]).collect();
        let short = short_words(puzzle).0;
        let words = short.iter().map(stretched).chain(short.clone());
        let games: Vec<Game> = words.filter_map(|word| after(&opening, Move::Word(word))).collect();
        assert!(games.len() > 3, "{puzzle:?}");
        for game in games {
            let Position::AwaitsExponent { p, word, split } = game.position() else { panic!() };
            assert!(every_split(word.len(), *p).contains(split));
            assert!(
                (0..=MAX_I).all(|i| puzzle.language.contains(&pumped(word, *split, i))),
                "{word}"
            );
        }
    }
}

#[test]
fn following_the_hints_wins_exactly_where_a_win_exists() {
    for (puzzle, side) in
        ContextFree.puzzles().iter().zip([Side::Challenger, Side::Defender].iter().cycle())
    {
        let mut game = Game::new(ContextFree, puzzle, *side, 1);
        while let Some(hint) = game.hint() {
            game.play(hint.suggestion).unwrap();
        }
        let closing = game.closing().unwrap();
        assert_eq!(closing.winner == Side::Challenger, puzzle.nature == Nature::DoesNotPump);
        let is_called_so = closing.truth.to_string().starts_with("L is context-free");
        assert_eq!(is_called_so, puzzle.nature == Nature::InClass);
        assert!(!closing.lesson.to_string().contains("regular"));
    }
}

#[test]
fn an_illegal_split_is_refused_with_its_reason() {
    let opening = Game::new(ContextFree, puzzle("{a^nb^nc^n"), Side::Defender, 0);
    assert!(after(&opening, Move::Length(MAX_P + 1)).is_none());
    let mut game = after(&opening, Move::Length(3)).unwrap();
    for (lengths, reason) in [
        ([1, 0, 2, 0], "vx must not be empty"),
        ([1, 1, 2, 1], "|vwx| is 4, but may be at most p = 3."),
        ([40, 1, 0, 1], "longer than the word"),
        ([usize::MAX, 1, 0, 1], "longer than the word"),
    ] {
        let refusal = game.play(Move::Split(Split(lengths))).unwrap_err().to_string();
        assert!(refusal.contains(reason), "{refusal}");
    }
}

#[test]
fn clicks_in_any_order_mark_the_parts() {
    assert_eq!(Split::between(&[4]), Split([4, 1, 0, 0]));
    assert_eq!(Split::between(&[4, 2, 6]), Split([2, 3, 1, 1]));
    assert_eq!(Split::between(&[7, 2, 2, 5]), Split([2, 1, 2, 3]));
    assert_eq!(Split::between(&[3, 3, 3, 3]), Split([3, 1, 0, 0]));
}
