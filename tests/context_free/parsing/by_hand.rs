//! A derivation in which a person picks each variable and each rule.

use deltahat::base::Budget;
use deltahat::grammar::Printer;
use deltahat::grammar::parsing::Parser;
use deltahat::operations::parsing::{ByHand, Prospect};

use crate::oracle;

/// Each move is a place in the form, and a rule as it is printed.
fn judged(rules: &str, goal: &str, moves: &[(usize, &str)]) -> (Prospect, String) {
    let grammar = oracle::grammar(rules);
    let (printer, mut hand) = (Printer::new(&grammar), ByHand::default());
    for &(place, rule) in moves {
        assert!(hand.open_places(&grammar).contains(&place));
        hand.pick(place);
        let (_, rewrites) = hand.choices(&grammar).unwrap();
        let printed = |number: usize| printer.rule(&grammar.rules()[number]).replace(' ', "");
        hand.apply(rewrites.into_iter().find(|it| printed(it.rule) == rule).expect(rule));
    }
    let (prospect, sentence) = hand.judge(&Parser::new(&grammar), goal, &Budget::INSTANT);
    (prospect, sentence.to_string())
}

#[test]
fn each_move_is_judged_against_the_goal() {
    const RULES: &str = "S -> AB; A -> aA | ε; B -> b";
    let moves = [(0, "S→AB"), (1, "B→b"), (0, "A→aA"), (1, "A→ε")];
    for (goal, count, prospect, sentence) in [
        ("ab", 3, Prospect::Open, "ab can still be reached."),
        ("ab", 4, Prospect::Reached, "You reached ab in 4 steps."),
        ("b", 3, Prospect::Lost, "b can no longer be reached. Undo a step."),
        ("ba", 0, Prospect::Lost, "The grammar does not derive ba."),
        ("ba", 2, Prospect::Lost, "The grammar does not derive ba."),
        ("", 4, Prospect::Reached, "You derived ab in 4 steps."),
    ] {
        assert_eq!(judged(RULES, goal, &moves[..count]), (prospect, sentence.into()));
    }
}

#[test]
fn a_rule_with_context_is_offered_at_its_variable() {
    let moves = [(0, "S→aB"), (1, "aB→ab")];
    assert_eq!(judged("S -> aB | B; aB -> ab", "ab", &moves).0, Prospect::Reached);
    assert_eq!(judged("S -> aB | B; aB -> ab", "", &[(0, "S→B")]).0, Prospect::Lost);
}
