//! Whatever verdict a parser gives is right, and without conflicts it always gives one.

use deltahat::base::{Budget, Input, Silent, Verdict};
use deltahat::grammar::Grammar;
use deltahat::grammar::tables::{Conflicts, Lookaheads, Outcome, ll1, lr0, slr1};

use super::random_grammars;
use crate::oracle;
use crate::support::all_words;

/// A parser that loops runs out of this, and so fails the test.
const BUDGET: &Budget = &Budget { max_steps: 100_000, ..Budget::NATIVE };

fn assert_parses(
    grammar: &Grammar,
    is_sound: bool,
    parse: impl Fn(&[Input], Conflicts) -> Outcome,
) {
    let language = oracle::words(grammar, 5);
    for word in all_words("ab", 5) {
        let expected = if language.contains(&word) { Verdict::Accept } else { Verdict::Reject };
        for conflicts in [Conflicts::Stop, Conflicts::Resolve] {
            let verdict = parse(&grammar.terminals().read_word(&word), conflicts).verdict();
            let is_excused = !is_sound && verdict == Verdict::Undecided;
            assert!(verdict == expected || is_excused, "{verdict:?} for {word:?} in\n{grammar}");
        }
    }
}

#[test]
fn the_ll1_parser_agrees_with_brute_force() {
    let mut sound = 0;
    for grammar in random_grammars(2, 400) {
        let sets = Lookaheads::new(&grammar, BUDGET, &mut Silent).unwrap();
        let table = ll1::Table::new(&grammar, &sets, BUDGET).unwrap();
        let is_sound = table.cells.conflicts().next().is_none();
        sound += usize::from(is_sound);
        assert_parses(&grammar, is_sound, |word, conflicts| {
            table.parse(word, conflicts, BUDGET, &mut Silent).unwrap()
        });
    }
    assert!(sound > 50, "{sound}");
}

#[test]
fn the_slr1_parser_agrees_with_brute_force() {
    let mut sound = 0;
    for grammar in random_grammars(3, 400) {
        let automaton = lr0::Automaton::new(&grammar, BUDGET, &mut Silent).unwrap();
        let sets = Lookaheads::new(&automaton.grammar, BUDGET, &mut Silent).unwrap();
        let table = slr1::Table::new(&automaton, &sets, BUDGET).unwrap();
        let is_sound = table.cells.conflicts().next().is_none();
        sound += usize::from(is_sound);
        assert!(table.cells.conflicts().all(|(state, _)| automaton.conflict(state).is_some()));
        assert_parses(&grammar, is_sound, |word, conflicts| {
            table.parse(word, conflicts, BUDGET, &mut Silent).unwrap()
        });
    }
    assert!(sound > 100, "{sound}");
}
