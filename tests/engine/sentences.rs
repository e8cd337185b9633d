//! What the player says, word for word, on one small example of each kind.

use deltahat::base::Budget;
use deltahat::operations::Playback;

use crate::{compile, convert_with, document, with_steps};

const PARTIAL_DFA: &str = "start: p\naccept: q, r\np -> q: a\np -> r: b\nz -> p: a";
const EPSILON_NFA: &str = "start: p\naccept: r\np -> q: a\nq -> r: ε\nr -> r: b";

fn told(source: &str, target: &str) -> Vec<String> {
    let working = convert_with(&document(source), target, &with_steps()).working.unwrap();
    working.steps.iter().map(|step| step.sentence.to_string()).collect()
}

fn played(source: &str, word: &str) -> Vec<String> {
    let machine = compile(&document(source));
    let playback = Playback::new(&machine, word, &Budget::NATIVE);
    let moments = (0..playback.step_count()).map(|step| playback.moment(&machine, step).sentence);
    let trace = playback.trace(&machine, 0..9).into_iter().map(|line| line.equation);
    moments.chain(trace).map(|prose| prose.to_string()).collect()
}

#[test]
fn thompsons_construction() {
    assert_eq!(
        told("re: (a|b)*", "nfa"),
        [
            "For a, draw one arrow from state 2 to state 3.",
            "For b, draw one arrow from state 4 to state 5.",
            "For a ∪ b, ε-moves lead from state 1 into each choice, and out of each to state 6.",
            "For (a ∪ b)*, put the part between state 0 and state 7. One ε-move leads back to repeat \
         it, and another skips it.",
            "That is the whole expression. The NFA has 8 states: it starts in 0, and only 7 accepts.",
        ]
    );
}

#[test]
fn the_subset_construction_names_each_cell() {
    assert_eq!(
        told(EPSILON_NFA, "dfa")[..5],
        [
            "Begin with the set of start states, {p}. It becomes the start state A.",
            "From A on a: p moves to q. The ε-closure of {q} is {q, r}, which is new, and becomes state B.",
            "From A on b: no member has a move. The empty set is the dead state ∅.",
            "From B on a: no member has a move. The empty set is the dead state ∅.",
            "From B on b: r stays. The set {r} is new, and becomes state C.",
        ]
    );
}

#[test]
fn table_filling() {
    assert_eq!(
        told(PARTIAL_DFA, "min-table"),
        [
            "State z cannot be reached from the start, so remove it first.",
            "Some moves are missing. Send them to a new dead state ∅, so that the DFA is complete.",
            "Mark each pair with a word that tells its two states apart. First, ε marks every pair in \
         which just one state accepts.",
            "On a, p and ∅ move to q and ∅, a pair that is marked with ε. So mark p and ∅ with a.",
            "No further pair can be marked, so the states of each unmarked pair are equivalent.",
            "Merge {q, r} into one state. The minimal DFA has 3 states.",
        ]
    );
}

#[test]
fn a_split_in_three_gives_a_reason_for_each_part() {
    let source = "start: p\naccept: r\np -> q: a\np -> r: b\nq -> r: a";
    assert_eq!(
        told(source, "min")[1..3],
        [
            "Begin with two groups: the accepting states {r}, and the others {p, q, ∅}.",
            "Round 1. On a, p and ∅ move into {p, q, ∅}, while q moves into {r}. On b, p moves into \
         {r}, while q and ∅ move into {p, q, ∅}. So {p, q, ∅} splits into {p}, {q} and {∅}.",
        ]
    );
}

#[test]
fn state_elimination() {
    assert_eq!(
        told(PARTIAL_DFA, "regex")[1..],
        [
            "State z lies on no accepting run, so simply remove it.",
            "Eliminate q: each path through it becomes a direct arrow.",
            "The path from p through q to f reads aε. That simplifies to a.",
            "Eliminate r: each path through it becomes a direct arrow.",
            "The path from p through r to f reads bε. Its union with the old label a is a|b.",
            "Eliminate p: each path through it becomes a direct arrow.",
            "The path from s through p to f reads ε(a|b). That simplifies to a|b.",
            "One arrow is left, and its label is the answer: a|b",
        ]
    );
}

#[test]
fn a_run() {
    assert_eq!(
        played(EPSILON_NFA, "a"),
        [
            "The machine starts in {p}.",
            "Reading a takes {p} to {q}.",
            "ε-moves also reach {r}, so the ε-closure is {q, r}.",
            "The input is read, and r is an accepting state. So the word is accepted.",
            "δ̂(p, ε) = {p}",
            "δ̂(p, a) = {q, r}",
        ]
    );
    assert_eq!(
        played(PARTIAL_DFA, "abb")[1..4],
        [
            "Reading a takes p to q.",
            "There is no move on b from q.",
            "The machine is stuck, so the word is rejected.",
        ]
    );
}
