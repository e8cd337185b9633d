//! The pumping game, against exhaustive and random opponents.

mod languages;
mod shorthand;

use deltahat::operations::Query;
use deltahat::operations::pumping_game::Bout;
use deltahat::pumping::Lemma::Regular;
use deltahat::pumping::{Game, MAX_I, MAX_WORD, Move, Nature, Position, Puzzle, Side, Split};
use fastrand::Rng;

use crate::oracle::words_up_to;

const MAX_P: usize = 8;

fn puzzle(definition: &str) -> &'static Puzzle {
    Regular.puzzles().iter().find(|puzzle| puzzle.language.definition.contains(definition)).unwrap()
}

fn all_words(alphabet: &str, length: usize) -> Vec<String> {
    let symbols: Vec<String> = alphabet.chars().map(String::from).collect();
    words_up_to(&symbols, length).iter().map(|word| word.concat()).collect()
}

fn short_words(alphabet: &str) -> Vec<String> {
    all_words(alphabet, [MAX_WORD, 9, 8][alphabet.len() - 1])
}

fn random_word(random: &mut Rng, alphabet: &str) -> String {
    let longest_run = random.usize(1..15);
    let run =
        |_| alphabet[random.usize(..alphabet.len())..][..1].repeat(random.usize(..=longest_run));
    (0..4 + 15 / longest_run).map(run).collect()
}

fn after(game: &Game, next: Move) -> Option<Game> {
    let mut game = game.clone();
    game.play(next).ok().map(|()| game)
}

fn played(puzzle: &'static Puzzle, side: Side, moves: &[Move]) -> Game {
    let mut game = Game::new(Regular, puzzle, side, 0);
    moves.iter().for_each(|next| game.play(next.clone()).unwrap());
    game
}

fn side_that_can_win(puzzle: &Puzzle) -> Side {
    if puzzle.nature == Nature::DoesNotPump { Side::Challenger } else { Side::Defender }
}

#[test]
fn the_computer_beats_every_defence_of_a_language_that_does_not_pump() {
    for puzzle in Regular.puzzles().iter().filter(|puzzle| puzzle.nature == Nature::DoesNotPump) {
        let opening = Game::new(Regular, puzzle, Side::Defender, 0);
        for p in 1..=MAX_P {
            let game = after(&opening, Move::Length(p)).unwrap();
            let splits = (0..=MAX_P).flat_map(|x| (0..=MAX_P).map(move |y| Split::single(x, y)));
            let ends: Vec<_> =
                splits.filter_map(|split| after(&game, Move::Split(split))).collect();
            assert_eq!(ends.len(), p * (p + 1) / 2, "{:?}", game.position());
            for end in ends {
                assert_eq!(end.winner(), Some(Side::Challenger), "{:?}", end.position());
            }
        }
    }
}

#[test]
fn the_computer_beats_every_challenge_of_a_language_that_pumps() {
    let mut random = Rng::with_seed(1);
    for puzzle in Regular.puzzles().iter().filter(|puzzle| puzzle.nature != Nature::DoesNotPump) {
        let alphabet = puzzle.language.alphabet;
        let mut words = short_words(alphabet);
        words.extend((0..300).map(|_| random_word(&mut random, alphabet)));
        // The least p that it ever picks, and another.
        for luck in [0, 3] {
            let opening = Game::new(Regular, puzzle, Side::Challenger, luck);
            assert_eq!(after(&opening, Move::NoWord).unwrap().winner(), Some(Side::Defender));
            for game in words.iter().filter_map(|word| after(&opening, Move::Word(word.clone()))) {
                for end in (0..=MAX_I).map(|i| after(&game, Move::Exponent(i)).unwrap()) {
                    assert_eq!(end.winner(), Some(Side::Defender), "{:?}", end.position());
                }
            }
        }
    }
}

#[test]
fn following_the_hints_wins_exactly_where_a_win_exists() {
    for puzzle in Regular.puzzles() {
        for side in [Side::Defender, Side::Challenger] {
            let mut game = Game::new(Regular, puzzle, side, 2);
            while let Some(hint) = game.hint() {
                assert_eq!(game.closing(), None);
                assert!(!hint.reason.to_string().contains("regular"), "{}", hint.reason);
                game.play(hint.suggestion).unwrap();
            }
            let closing = game.closing().unwrap();
            assert_eq!(closing.winner, side_that_can_win(puzzle), "{:?}", game.position());
            let is_called_regular = closing.truth.to_string().starts_with("L is regular");
            assert_eq!(is_called_regular, puzzle.nature == Nature::InClass);
        }
    }
}

#[test]
fn the_computer_punishes_a_slip_from_the_losing_side() {
    let too_short = [Move::Length(2), Move::Split(Split::single(0, 2))];
    let closing = played(puzzle("m + n"), Side::Defender, &too_short).closing().unwrap();
    assert_eq!(closing.winner, Side::Challenger);
    assert_eq!(closing.decision.to_string(), "xy^2z = abab is not in L, so the split fails.");
    assert!(closing.review.to_string().ends_with("no such word for p = 3."), "{}", closing.review);

    let weak_word = [Move::Word("aaaaaa".into()), Move::Exponent(0)];
    let closing = played(puzzle("Palindromes"), Side::Challenger, &weak_word).closing().unwrap();
    assert_eq!(closing.winner, Side::Defender);
    assert!(closing.review.to_string().starts_with("No i ≤ 40 beats this split. With w = "));
}

#[test]
fn a_finite_language_leaves_the_computer_no_word() {
    let game = played(puzzle("n ≤ 3"), Side::Defender, &[Move::Length(7)]);
    assert_eq!(game.position(), &Position::Conceded { p: 7 });
    let review = game.closing().unwrap().review.to_string();
    assert_eq!(review, "The search finds no word of L with 7 to 24 symbols.");
}

#[test]
fn an_illegal_move_is_refused_with_its_reason_and_changes_nothing() {
    let challenge = played(&Regular.puzzles()[0], Side::Challenger, &[]);
    let exponent = after(&challenge, Move::Word("aaabbb".into())).unwrap();
    let defence = played(&Regular.puzzles()[0], Side::Defender, &[]);
    let split = after(&defence, Move::Length(3)).unwrap();
    let cases = [
        (&defence, Move::Length(0), "at least 1"),
        (&defence, Move::Length(9), "at most 8"),
        (&defence, Move::Exponent(2), "not the time"),
        (&challenge, Move::Word("ab".into()), "has 2 symbols, and needs at least p = 4"),
        (&challenge, Move::Word("aabbb".into()), "aabbb is not in L"),
        (&challenge, Move::Word("aaébb".into()), "é is not in the alphabet {a, b}"),
        (&challenge, Move::Word("a".repeat(41)), "at most 40 symbols"),
        (&split, Move::Split(Split::single(1, 0)), "y must not be empty"),
        (&split, Move::Split(Split::single(2, 2)), "|xy| is 4"),
        (&split, Move::Split(Split::single(usize::MAX, 2)), "first p = 3 symbols"),
        (&exponent, Move::Exponent(41), "at most 40"),
    ];
    for (before, illegal, reason) in cases {
        let mut game = before.clone();
        let refusal = game.play(illegal).unwrap_err().to_string();
        assert!(refusal.contains(reason), "{refusal}");
        assert_eq!(game.position(), before.position());
    }
}

#[test]
fn the_persons_moves_alone_give_each_turn_again() {
    for side in [Side::Defender, Side::Challenger] {
        let mut bout = Bout { lemma: Regular, language: 0, side, luck: 1, moves: Vec::new() };
        let mut game = Game::new(Regular, bout.puzzle(), side, 1);
        while let Some(hint) = game.hint() {
            game.play(hint.suggestion.clone()).unwrap();
            bout.moves.push(hint.suggestion);
            let standing = bout.clone().answer(&deltahat::base::Budget::INSTANT).unwrap();
            assert_eq!((&standing.position, standing.closing), (game.position(), game.closing()));
        }
        assert_eq!(bout.moves.len(), 2);
    }
}
